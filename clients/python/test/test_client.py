"""The client as a user meets it. apps/cli/test/python.slow.test.ts runs this on an installed wheel."""

import contextlib
import io
import os
import pickle
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path
from unittest import mock

import numpy as np
from ase import Atoms, units
from ase.build import add_adsorbate, fcc100
from ase.calculators.calculator import CalculationFailed
from ase.calculators.emt import EMT
from ase.constraints import FixAtoms, FixBondLength, FixCartesian, FixedLine
from ase.md.verlet import VelocityVerlet
from numpy.testing import assert_allclose, assert_array_equal

import birkhoff

#: Two ends on a unit spring, a right angle apart.
SPRING = {"reactant": np.array([1.0, 0.0]), "product": np.array([0.0, 1.0]), "energy": 1.25}
#: The closed form: E sin²t = 1, for such ends.
SPRING_TIME = np.arcsin(np.sqrt(1 / 1.25))


def gold_hop():
    start = fcc100("Al", size=(2, 2, 2))
    add_adsorbate(start, "Au", 1.7, "hollow")
    start.center(axis=2, vacuum=4)
    start.info = {"name": "hop"}
    start.set_constraint(FixAtoms(range(8)))
    end = start.copy()
    end.positions[-1, 0] += start.cell[0, 0] / 2
    return start, end


class Watched(EMT):
    """EMT that shows each call, with its number, to a function first."""

    def __init__(self, watch):
        super().__init__()
        self.watch, self.calls = watch, 0

    def calculate(self, atoms, *rest):
        self.calls += 1
        self.watch(self.calls, atoms)
        super().calculate(atoms, *rest)


def hop(calculator, ends=None, **keys):
    return birkhoff.solve(*(ends or gold_hop()), calculator, **{"kinetic_energy": 1.5, **keys})


def children():
    return Path(f"/proc/self/task/{os.getpid()}/children").read_text().split()


class WithAtoms(unittest.TestCase):
    def test_frames_replay_and_the_ends_are_left_alone(self):
        start, end = gold_hop()
        for atoms in (start, end):
            atoms.set_masses([27] * 8 + [150])

        def state():
            return [(pickle.dumps(atoms.copy()), atoms.calc) for atoms in (start, end)]

        before = state()
        result = hop(EMT(), (start, end), within=0)
        self.assertEqual(state(), before)
        [trajectory] = result.trajectories
        self.assertLess(trajectory.evidence.check_miss, trajectory.evidence.tolerance)
        atoms = trajectory.frames[0]
        self.assertEqual(atoms.info["name"], "hop")
        self.assertAlmostEqual(atoms.get_kinetic_energy(), 1.5, 3)
        atoms.calc = EMT()
        VelocityVerlet(atoms, trajectory.time * units.fs / 300).run(300)
        assert_allclose(atoms.positions, end.positions, atol=5e-3)
        self.assertIn("<iframe", result._repr_html_())
        self.assertIn("Solved", repr(result))
        self.assertEqual(pickle.loads(pickle.dumps(result)).energy, result.energy)
        self.assertEqual(hop(EMT(), (start, end), guesses=result).status, "solved")

    @unittest.skipUnless(shutil.which("xtb") or os.environ.get("CI"), "xtb is not installed")
    def test_a_reaction_needs_only_its_two_ends(self):
        cyanide = Atoms("HCN", [[0, 0, -1.06], [0, 0, 0], [0, 0, 1.14]])
        isocyanide = Atoms("HCN", [[0, 0, 2.16], [0, 0, 0], [0, 0, 1.16]])
        result = birkhoff.solve(cyanide, isocyanide, engine="xtb")
        last = result.trajectories[0].frames[-1]
        self.assertAlmostEqual(last.get_distance(0, 2), 1.0, delta=0.4)
        # At the saddle the hydrogen bridges the two others.
        self.assertTrue(all(1 < result.barrier.atoms.get_distance(0, other) < 1.5 for other in (1, 2)))
        self.assertGreater(result.system.kinetic_energy, result.barrier.height)

    def test_single_axes_are_fixed_and_other_constraints_refused(self):
        def first_calls(constraint):
            start, end = gold_hop()
            for atoms in (start, end):
                atoms.constraints.append(constraint)
            seen = []
            watch = Watched(lambda _, atoms: seen.append(atoms.positions[-1].copy()))
            hop(watch, (start, end), within=0, budget={"evaluations": 12})
            return np.ptp(seen, axis=0) > 0

        assert_array_equal(first_calls(FixCartesian(8, [False, False, True]))[[0, 2]], [True, False])
        for constraint in (FixBondLength(0, 8), FixedLine(8, [1, 1, 0])):
            with self.assertRaisesRegex(birkhoff.InvalidProblem, "constraint, which birkhoff cannot honour"):
                first_calls(constraint)

    def test_charge_and_spin_reach_the_calculator(self):
        ends = [Atoms("O2", [[0, 0, 0], [x, 0, 0]], info={"charge": 1}) for x in (1.2, 2.2)]
        seen = []
        hop(Watched(lambda _, atoms: seen.append(atoms)), ends, spin=3, budget={"evaluations": 2})
        self.assertEqual([seen[0].info[key] for key in ("charge", "multiplicity")], [1, 4])
        self.assertEqual(seen[0].get_initial_magnetic_moments().sum(), 3)
        self.assertEqual(ends[0].info, {"charge": 1})

    def test_an_error_comes_back_as_itself(self):
        for error in (KeyError("mine"), CalculationFailed("always"), KeyboardInterrupt()):
            def fail(call, _):
                if call > (0 if isinstance(error, CalculationFailed) else 4):
                    raise error

            with self.assertRaises(type(error)) as caught:
                hop(Watched(fail))
            self.assertIs(caught.exception, error)
            self.assertEqual(children(), [])

    def test_one_failed_scf_does_not_stop_the_run(self):
        def fail(call, _):
            if call == 7:
                raise CalculationFailed("once")

        self.assertEqual(hop(Watched(fail)).status, "solved")

    def test_a_checkpoint_keeps_the_calls_of_an_interrupted_run(self):
        def interrupt(call, _):
            if call == 16:
                raise KeyboardInterrupt

        whole, resumed = Watched(lambda *_: None), Watched(lambda *_: None)
        hop(whole)
        with tempfile.TemporaryDirectory() as folder:
            with self.assertRaises(KeyboardInterrupt):
                hop(Watched(interrupt), checkpoint=Path(folder, "work"))
            self.assertEqual(hop(resumed, checkpoint=Path(folder, "work"), progress=False).status, "solved")
        self.assertLess(resumed.calls, whole.calls - 5)

    def test_a_long_run_shows_progress(self):
        with contextlib.redirect_stderr(io.StringIO()) as shown:
            hop(Watched(lambda *_: time.sleep(0.25)), budget={"evaluations": 16})
        self.assertRegex(shown.getvalue(), r"birkhoff: .* \d+ evaluations")


class WithArrays(unittest.TestCase):
    def test_functions_and_formulas_give_the_closed_form(self):
        for keys in (
            {"potential": lambda q: q @ q / 2, "gradient": lambda q: q},
            {"potential": lambda q: (q @ q / 2, q), "hessian": lambda q: np.eye(2)},
            {"formula": "k * (x^2 + y^2) / 2", "variables": ["x", "y"], "parameters": {"k": np.int64(1)}},
        ):
            result = birkhoff.solve(**SPRING, **keys)
            trajectory = result.trajectories[0]
            self.assertAlmostEqual(trajectory.time, SPRING_TIME, 7)
            assert_allclose(trajectory.positions[[0, -1]], np.eye(2), atol=1e-8)
            self.assertIn("&lt;svg", result._repr_html_())

    def test_faults_are_named(self):
        with self.assertRaisesRegex(birkhoff.InvalidProblem, 'Did you mean "kinetic_energy"'):
            birkhoff.solve([0, 0], [1, 1], potential="muller-brown", kinetic_enrgy=1)
        with self.assertRaisesRegex(birkhoff.InvalidProblem, "gradient has 3 entries, and not 2"):
            birkhoff.solve(**SPRING, potential=lambda q: 0, gradient=lambda q: [0, 0, 0])
        with self.assertRaises(ZeroDivisionError):
            birkhoff.solve(**SPRING, potential=lambda q: 1 / 0, gradient=lambda q: q)

    def test_without_node_the_error_says_how_to_get_it(self):
        with mock.patch.dict(os.environ, PATH=""), self.assertRaisesRegex(birkhoff.SolverError, "nodejs.org"):
            birkhoff.solve(**SPRING, potential="muller-brown")

    def test_the_solver_ends_with_python_however_python_ends(self):
        script = """if True:
            import birkhoff, os, time
            def stall(q):
                print(open(f"/proc/self/task/{os.getpid()}/children").read(), flush=True)
                time.sleep(100)
            birkhoff.solve([0], [1], potential=stall, energy=1)"""
        for ending in (signal.SIGINT, signal.SIGKILL):
            pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
            with subprocess.Popen([sys.executable, "-c", script], **pipes) as python:
                solver = int(python.stdout.readline())
                python.send_signal(ending)
            for _ in range(300):
                state = subprocess.run(["ps", "-o", "stat=", "-p", str(solver)], capture_output=True).stdout
                if state.strip()[:1] in (b"", b"Z"):
                    break
                time.sleep(0.1)
            else:
                self.fail(f"The solver outlived {ending!r}.")
