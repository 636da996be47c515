"""SciPy's solve_bvp on birkhoff's problems, set up as a careful user would.

Reads one JSON request a line and answers each with one line. The state is (q, v) over the scaled
time s = t / T, with the flight time T as an unknown parameter and the energy as a fifth boundary
condition. Every function is vectorised over the mesh, and every Jacobian is analytic.
"""

import json
import platform
import statistics
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
import scipy
from numpy.typing import NDArray
from scipy.integrate import solve_bvp
from scipy.optimize import OptimizeResult

Array = NDArray[Any]
Arrays = Sequence[Array]
Json = dict[str, Any]

TOLERANCES = [float(f"{digit}e-{power}") for power in range(1, 11) for digit in (3, 1)]
MESHES = (5, 10, 20, 40)
MOST_NODES = 1000
ACCURACY = 1e-8
# A run that meets this tolerance is on a true trajectory, whichever it may be.
SETTLED = 1e-6


class LinearH:
    inverse_mass = np.eye(2)

    def __init__(self, alpha: float) -> None:
        self.alpha = alpha

    def value(self, x: Array, y: Array) -> Array:
        return -np.exp(-2 * self.alpha * y) / 2

    def gradient(self, x: Array, y: Array) -> Arrays:
        return np.zeros_like(x), self.alpha * np.exp(-2 * self.alpha * y)

    def hessian(self, x: Array, y: Array) -> Arrays:
        zero = np.zeros_like(x)
        return zero, zero, -2 * self.alpha**2 * np.exp(-2 * self.alpha * y)


class MullerBrown:
    inverse_mass = np.eye(2)
    A, a, b, c, X, Y = np.array(
        [
            [-200, -100, -170, 15],
            [-1, -1, -6.5, 0.7],
            [0, 0, 11, 0.6],
            [-10, -10, -6.5, 0.7],
            [1, 0, -0.5, -1],
            [0, 0.5, 1.5, 1],
        ]
    )[:, :, None]

    def terms(self, x: Array, y: Array) -> Arrays:
        """Each Gaussian, and the two derivatives of its exponent."""
        dx, dy = x - self.X, y - self.Y
        px, py = 2 * self.a * dx + self.b * dy, self.b * dx + 2 * self.c * dy
        return self.A * np.exp((px * dx + py * dy) / 2), px, py

    def value(self, x: Array, y: Array) -> Array:
        return self.terms(x, y)[0].sum(0)

    def gradient(self, x: Array, y: Array) -> Arrays:
        term, px, py = self.terms(x, y)
        return (term * px).sum(0), (term * py).sum(0)

    def hessian(self, x: Array, y: Array) -> Arrays:
        term, px, py = self.terms(x, y)
        parts = px * px + 2 * self.a, px * py + self.b, py * py + 2 * self.c
        return [(term * part).sum(0) for part in parts]


class Leps:
    """V = sum(Q) - W, where W^2 = sum(J^2) - sum over pairs(J J). In Angstrom, eV and fs."""

    D, beta, r0, S = 4.746, 1.942, 0.742, 0.18
    inverse_mass = np.array([[2, -1], [-1, 2]]) / (1.00782503 * 10.180505710774742**2)

    def integrals(self, x: Array, y: Array, order: int) -> Iterator[Arrays]:
        """Q and J of the three distances, and their derivatives up to `order`."""
        u = np.exp(-self.beta * (np.array([x, y, x + y]) - self.r0))
        scale, S = self.D / (4 * (1 + self.S)), self.S
        for k in range(order + 1):
            square, single = scale * (-2 * self.beta) ** k * u * u, scale * (-self.beta) ** k * u
            yield (3 + S) * square - (2 + 6 * S) * single, (1 + 3 * S) * square - (6 + 2 * S) * single

    @staticmethod
    def root(J: Array) -> Arrays:
        """W, and its derivative by each J."""
        half = (3 * J - J.sum(0)) / 2
        W = np.sqrt((J * half).sum(0))
        return W, half / W

    def value(self, x: Array, y: Array) -> Array:
        ((Q, J),) = self.integrals(x, y, 0)
        return Q.sum(0) - self.root(J)[0]

    def gradient(self, x: Array, y: Array) -> Arrays:
        (_, J), (dQ, dJ) = self.integrals(x, y, 1)
        slope: Array = dQ - self.root(J)[1] * dJ
        return slope[0] + slope[2], slope[1] + slope[2]

    def hessian(self, x: Array, y: Array) -> Arrays:
        (_, J), (_, dJ), (ddQ, ddJ) = self.integrals(x, y, 2)
        W, dW = self.root(J)
        same = np.eye(3)[:, :, None]
        ddW = (1.5 * same - 0.5 - dW * dW[:, None]) / W
        H = same * (ddQ - dW * ddJ) - ddW * dJ * dJ[:, None]
        return [H[i, j] + H[i, 2] + H[2, j] + H[2, 2] for i, j in ((0, 0), (0, 1), (1, 1))]


POTENTIALS = {"linear-h": LinearH, "muller-brown": MullerBrown, "leps": Leps}


class OutOfTime(Exception):
    pass


class Problem:
    def __init__(self, problem: Json, deadline: float) -> None:
        source = problem["potential"]
        self.potential = POTENTIALS[source["name"]](**source.get("parameters", {}))
        self.mass = np.linalg.inv(self.potential.inverse_mass)
        self.start, self.end = np.array(problem["from"], float), np.array(problem["to"], float)
        self.energy = problem["energy"]
        self.kinetic = self.energy - self.potential.value(*self.start[:, None])[0]
        self.deadline = deadline
        self.force_points = 0

    def acceleration(self, y: Array) -> Array:
        return -self.potential.inverse_mass @ np.array(self.potential.gradient(y[0], y[1]))

    def rates(self, s: Array, y: Array, p: Array) -> Array:
        if time.monotonic() > self.deadline:
            raise OutOfTime
        self.force_points += s.size
        return p[0] * np.vstack([y[2:], self.acceleration(y)])

    def rates_jacobian(self, s: Array, y: Array, p: Array) -> Arrays:
        xx, xy, yy = self.potential.hessian(y[0], y[1])
        by_state = np.zeros((4, 4, s.size))
        by_state[0, 2] = by_state[1, 3] = p[0]
        by_state[2:, :2] = -p[0] * np.einsum("ik,kjm->ijm", self.potential.inverse_mass, [[xx, xy], [xy, yy]])
        return by_state, np.vstack([y[2:], self.acceleration(y)])[:, None]

    def conditions(self, first: Array, last: Array, p: Array) -> Array:
        excess = first[2:] @ self.mass @ first[2:] / (2 * self.kinetic) - 1
        return np.concatenate([first[:2] - self.start, last[:2] - self.end, [excess]])

    def conditions_jacobian(self, first: Array, last: Array, p: Array) -> Arrays:
        by_first, by_last = np.zeros((5, 4)), np.zeros((5, 4))
        by_first[0, 0] = by_first[1, 1] = by_last[2, 0] = by_last[3, 1] = 1
        by_first[4, 2:] = self.mass @ first[2:] / self.kinetic
        return by_first, by_last, np.zeros((5, 1))

    def solve(self, nodes: int, tolerance: float) -> OptimizeResult:
        """From the straight line, at the speed that the energy allows, or slowly where it allows none."""
        self.force_points = 0
        chord = self.end - self.start
        q = self.start[:, None] + chord[:, None] * np.linspace(0, 1, nodes)
        kinetic = np.maximum(self.energy - self.potential.value(*q), self.kinetic / 10)
        pace = np.sqrt(2 * kinetic / (chord @ self.mass @ chord))
        times = np.concatenate([[0], np.cumsum(1 / pace[1:] + 1 / pace[:-1])]) / (2 * (nodes - 1))
        return solve_bvp(
            self.rates,
            self.conditions,
            times / times[-1],
            np.vstack([q, chord[:, None] * pace]),
            p=[times[-1]],
            fun_jac=self.rates_jacobian,
            bc_jac=self.conditions_jacobian,
            tol=tolerance,
            max_nodes=MOST_NODES,
        )

    def action(self, solution: OptimizeResult) -> float:
        v = solution.sol((np.arange(4000) + 0.5) / 4000)[2:]
        return solution.p[0] * np.mean((v * (self.mass @ v)).sum(0))


def median_seconds(work: Callable[[], object], seconds: float) -> float:
    end = time.perf_counter() + seconds
    times: list[float] = []
    while not times or time.perf_counter() < end:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def loosest(problem: Problem, nodes: int, flight_time: float) -> Json:
    """The loosest tolerance that gives the flight time from this mesh, or else what became of the run."""
    for tolerance in TOLERANCES:
        solution = problem.solve(nodes, tolerance)
        if solution.status != 0:
            return {"outcome": "failed", "reason": solution.message}
        error = abs(solution.p[0] / flight_time - 1)
        if error <= ACCURACY:
            settings = {"tolerance": tolerance, "startNodes": nodes}
            return {"outcome": "solved", **settings, "error": error, "evaluations": problem.force_points}
        if tolerance <= SETTLED and error > 1e-3:
            if solution.p[0] <= 0:
                return {"outcome": "failed", "reason": "The flight time is not positive."}
            return {"outcome": "other", "action": problem.action(solution)}
    return {"outcome": "failed", "reason": "No tolerance gives the flight time."}


def measure(request: Json) -> Json:
    """Tries every starting mesh. The time is the fastest one's, and the count the most frugal one's."""
    problem = Problem(request["problem"], time.monotonic() + request["seconds"])
    tries = []
    for nodes in MESHES:
        try:
            tries.append(loosest(problem, nodes, request["time"]))
        except OutOfTime:
            tries.append({"outcome": "unfinished"})
    problem.deadline = float("inf")
    solved = [one for one in tries if one["outcome"] == "solved"]
    if not solved:
        rank = ["other", "unfinished", "failed"]
        return min(tries, key=lambda one: (rank.index(one["outcome"]), one.get("action", 0)))

    def run(one: Json) -> Callable[[], object]:
        return lambda: problem.solve(one["startNodes"], one["tolerance"])

    best = min(solved, key=lambda one: median_seconds(run(one), request["timing"] / 4))
    seconds = median_seconds(run(best), request["timing"])
    return {**best, "seconds": seconds, "evaluations": min(one["evaluations"] for one in solved)}


if __name__ == "__main__":
    np.seterr(all="ignore")
    versions = {"python": platform.python_version(), "scipy": scipy.__version__, "numpy": np.__version__}
    print(json.dumps(versions), flush=True)
    for line in sys.stdin:
        print(json.dumps(measure(json.loads(line))), flush=True)
