"""Replays the trajectories of an XYZ file with ASE's integrator and xtb's library, and prints JSON.

Standard input names that file, the file of the two ends, the spin and the barrier's positions.
"""

import ctypes
import ctypes.util
import json
import sys
from itertools import groupby
from typing import Any

import ase.io
import numpy as np
from ase import Atoms, units
from ase.calculators.calculator import Calculator
from ase.md.verlet import VelocityVerlet
from scipy.spatial.transform import Rotation

STEP_IN_FS = 0.05
# xtb 6.5 gives wrong forces where two atoms share a coordinate exactly.
TURN = Rotation.from_rotvec([0.3, 0.5, 0.7]).as_matrix()

xtb = ctypes.CDLL(ctypes.util.find_library("xtb"))


def new(kind: str, *arguments: Any) -> ctypes.c_void_p:
    maker = getattr(xtb, f"xtb_new{kind}")
    maker.restype = ctypes.c_void_p
    return ctypes.c_void_p(maker(*arguments))


def in_bohr(atoms: Atoms) -> Any:
    return np.ctypeslib.as_ctypes((atoms.positions @ TURN / units.Bohr).ravel())


class Gfn2(Calculator):
    implemented_properties = ["energy", "forces"]

    def __init__(self, atoms: Atoms, spin: int) -> None:
        super().__init__()
        self.environment, self.method, self.answer = new("Environment"), new("Calculator"), new("Results")
        count, charge, unpaired = ctypes.c_int(len(atoms)), ctypes.c_double(0), ctypes.c_int(spin)
        numbers = np.ctypeslib.as_ctypes(atoms.numbers.astype(np.intc))
        electrons = ctypes.byref(charge), ctypes.byref(unpaired)
        self.molecule = new(
            "Molecule", self.environment, ctypes.byref(count), numbers, in_bohr(atoms), *electrons, None, None
        )
        xtb.xtb_setVerbosity(self.environment, 0)
        xtb.xtb_loadGFN2xTB(self.environment, self.molecule, self.method, None)
        xtb.xtb_setAccuracy(self.environment, self.method, ctypes.c_double(1e-3))

    def calculate(self, atoms: Atoms, properties: list[str], system_changes: list[str]) -> None:
        super().calculate(atoms, properties, system_changes)
        energy, gradient = ctypes.c_double(), np.zeros(atoms.positions.size)
        xtb.xtb_updateMolecule(self.environment, self.molecule, in_bohr(atoms), None)
        xtb.xtb_singlepoint(self.environment, self.molecule, self.method, self.answer)
        if xtb.xtb_checkEnvironment(self.environment):
            raise RuntimeError("xtb did not converge")
        xtb.xtb_getEnergy(self.environment, self.answer, ctypes.byref(energy))
        xtb.xtb_getGradient(self.environment, self.answer, np.ctypeslib.as_ctypes(gradient))
        forces = -gradient.reshape(-1, 3) @ TURN.T * units.Hartree / units.Bohr
        self.results = {"energy": energy.value * units.Hartree, "forces": forces}


def distance_change(one: Atoms, other: Atoms) -> float:
    """No rigid motion changes this, and it is at most twice the gap."""
    return float(abs(one.get_all_distances() - other.get_all_distances()).max())


def replay(frames: list[Atoms], ends: list[Atoms], calculator: Gfn2) -> dict[str, Any]:
    atoms = frames[0].copy()
    atoms.calc = calculator
    seen = {
        "energy": atoms.get_total_energy(),
        "momentum": np.linalg.norm(atoms.get_momenta().sum(axis=0)),
        "angularMomentum": np.linalg.norm(atoms.get_angular_momentum()),
        "startOffset": np.linalg.norm(atoms.positions - ends[0].positions, axis=1).max(),
    }
    steps = round(atoms.info["flight_time"] / STEP_IN_FS)
    VelocityVerlet(atoms, atoms.info["flight_time"] * units.fs / steps).run(steps)
    miss = np.linalg.norm(atoms.positions - frames[-1].positions, axis=1).max()
    return {**seen, "miss": miss, "endDistanceChange": distance_change(frames[-1], ends[1])}


def main() -> None:
    request = json.load(sys.stdin)
    ends = ase.io.read(request["ends"], ":")
    calculator = Gfn2(ends[0], request["spin"])
    saddle = Atoms(ends[0].numbers, np.reshape(request["barrier"], (-1, 3)))
    barrier = {
        "height": calculator.get_potential_energy(saddle) - calculator.get_potential_energy(ends[0]),
        "force": np.linalg.norm(calculator.get_forces(saddle), axis=1).max(),
    }
    paths = groupby(ase.io.read(request["path"], ":"), lambda frame: frame.info["trajectory"])
    flights = [replay(list(path), ends, calculator) for _, path in paths]
    print(json.dumps({"barrier": barrier, "flights": flights}))


main()
