"""Turns the arguments of `solve` into a problem."""

from __future__ import annotations

import os
from typing import Any, Callable, Optional, Union

import numpy as np

from . import _solver
from ._ase_forces import Message
from ._potentials import LiveCalculator, LiveFunction
from ._progress import Progress
from ._result import Result, Trajectory
from ._solver import InvalidProblem
from ._structures import detached, is_atoms, structure_file

#: Keys of a potential that may stand beside the problem's own.
POTENTIAL_KEYS = (
    "formula variables parameters definitions domain units engine charge spin noise energy_noise "
    "method solvent solvation electronic_temperature iterations"
).split()


def solve(
    reactant: Any,
    product: Any,
    calculator: Any = None,
    *,
    potential: Union[Callable[..., Any], Message, str, None] = None,
    gradient: Optional[Callable[..., Any]] = None,
    hessian: Optional[Callable[..., Any]] = None,
    progress: bool = True,
    checkpoint: Union[str, os.PathLike[str], None] = None,
    calls: Union[str, os.PathLike[str], None] = None,
    jobs: Optional[int] = None,
    prove: bool = False,
    **keys: Any,
) -> Result:
    """Finds the trajectories that join two ASE Atoms, or two arrays of coordinates.

    calculator: an ASE calculator; by default the reactant's. It is called in this process.
    potential: instead, a function of an array with its `gradient` and perhaps its `hessian`,
        or whatever a problem file takes: "muller-brown", {"engine": "xtb"}, {"formula": ...}.
    progress: whether a long run reports on standard error.
    checkpoint: a file that keeps the work, so that the same call resumes it.
    calls: a file of force calls, to start from and add to, for an engine that birkhoff starts.
    jobs: how many copies of such an engine to run.
    keys: those of a problem file, in snake case: within, kinetic_energy, above_barrier, time, count...

    Raises InvalidProblem or SolverError, or whatever the calculator or the function raises.
    """
    keys = {key: value for key, value in keys.items() if value is not None}
    problem = ends_of(reactant, product)
    template = detached(reactant) if is_atoms(reactant) else None
    shape = np.shape(reactant if template is None else template.positions)
    order: Message = {"problem": problem, "usualWithin": template is not None and "within" not in keys}
    settings = {key: keys.pop(key) for key in POTENTIAL_KEYS if key in keys}
    named = potential is not None or "formula" in settings or "engine" in settings
    live: Union[LiveCalculator, LiveFunction, None] = None
    if calculator is not None and (named or template is None):
        raise InvalidProblem("A calculator needs ends that are Atoms, and no other potential beside it.")
    if isinstance(potential, tuple) and gradient is None:
        potential, gradient = potential
    if callable(potential):
        if settings:
            raise InvalidProblem(f"{', '.join(settings)} has no meaning where the potential is a function.")
        live = LiveFunction(potential, gradient, hessian, shape)
        order["function"] = live.description
        problem["potential"] = live.description["name"]
    elif gradient or hessian:
        raise InvalidProblem("gradient and hessian belong to a potential that is a function.")
    elif named:
        problem["potential"] = named_potential(potential, settings)
    else:
        calculator = getattr(reactant, "calc", None) if calculator is None else calculator
        if calculator is None:
            raise InvalidProblem("Give a calculator for Atoms, or a potential for arrays.")
        live = LiveCalculator(calculator, reactant)
        order["holdsCalculator"] = True
        problem["potential"] = {**live.source, **settings}
    if live and calls is not None:
        raise InvalidProblem(
            "calls needs an engine that birkhoff starts, since it cannot tell whether yours has changed. "
            'Give potential={"engine": "ase", "calculator": "module:Class"}, or use checkpoint.'
        )
    paths = {key: paths_of(key, keys.pop(key)) for key in ("waypoints", "guesses") if key in keys}
    if keys.keys() & problem.keys():
        raise InvalidProblem("The two ends are the first two arguments. Leave out from and to.")
    problem.update(keys)
    options = {"jobs": jobs, "prove": prove, "checkpoint": checkpoint, "calls": calls}
    given = {key: value for key, value in options.items() if value is not None}
    outcome = _solver.run({**order, **given, "problem": {**problem, **paths}}, live, Progress(progress))
    if isinstance(live, LiveCalculator) and live.failure and outcome["result"]["status"] == "failed":
        raise live.failure
    _solver.raise_unless_usable(outcome["result"])
    if template is not None and "mass" in keys:
        template.set_masses(np.broadcast_to(np.asarray(keys["mass"], dtype=float), len(template)))
    return Result(outcome, shape, template, order, live if isinstance(live, LiveFunction) else None)


def ends_of(reactant: Any, product: Any) -> Message:
    if is_atoms(reactant) and is_atoms(product):
        if not (len(reactant) and len(product)):
            raise InvalidProblem("The reactant or the product has no atoms.")
        return {"from": structure_file("reactant", [reactant]), "to": structure_file("product", [product])}
    if any(is_atoms(end) or isinstance(end, (str, os.PathLike)) for end in (reactant, product)):
        raise TypeError("Give both ends as Atoms, or both as arrays. ase.io.read makes Atoms of a file.")
    return {"from": np.array(reactant, dtype=float).ravel(), "to": np.array(product, dtype=float).ravel()}


def named_potential(potential: Any, settings: Message) -> Any:
    if isinstance(potential, str):
        if not settings:
            return potential
        potential = {"formula" if "variables" in settings else "name": potential}
    return {**(potential or {}), **settings}


def paths_of(key: str, given: Any) -> Any:
    """`waypoints` or `guesses`, where Atoms, lists of them and earlier results may stand too."""
    if is_atoms(given) or isinstance(given, (Result, Trajectory, dict, str, os.PathLike)):
        given = [given]
    if len(given) and all(map(is_atoms, given)):
        return [structure_file(key, given)]
    if key == "waypoints":
        return [point if isinstance(point, (str, os.PathLike)) else np.ravel(point) for point in given]
    return [path for i, guess in enumerate(given) for path in guess_paths(f"guess-{i + 1}", guess)]


def guess_paths(name: str, guess: Any) -> list[Any]:
    if isinstance(guess, Result):
        return [path for trajectory in guess.trajectories for path in guess_paths(name, trajectory)]
    if isinstance(guess, Trajectory):
        return [{"positions": guess.positions.reshape(len(guess.times), -1), "times": guess.times}]
    if isinstance(guess, (dict, str, os.PathLike)):
        return [guess]
    if is_atoms(guess) or all(map(is_atoms, guess)):
        return [structure_file(name, [guess] if is_atoms(guess) else guess)]
    return [{"positions": np.reshape(guess, (len(guess), -1))}]
