"""ASE's climbing-image nudged elastic band, on forces that it asks of whoever started it.

Reads one JSON request a line. Until it prints the outcome, each line that it prints holds the free
coordinates of one structure, and the next line that it reads holds their energy and gradient.
"""

import json
import platform
import sys
from typing import Any

import ase
import numpy as np
from ase.build import minimize_rotation_and_translation
from ase.calculators.calculator import Calculator
from ase.optimize import BFGS

try:
    from ase.mep import NEB
except ImportError:  # before ASE 3.23
    from ase.neb import NEB

MOVING_IMAGES = 5
MOST_STEPS = 300


class EngineFailed(Exception):
    pass


class Relayed(Calculator):
    """A fixed coordinate feels no force, and is the same in every image, so it never moves."""

    implemented_properties = ["energy", "forces"]
    calls = 0

    def __init__(self, free: list[int]) -> None:
        super().__init__()
        self.free = free

    def calculate(self, atoms: ase.Atoms, properties: list[str], system_changes: list[str]) -> None:
        super().calculate(atoms, properties, system_changes)
        Relayed.calls += 1
        print(json.dumps({"point": atoms.positions.ravel()[self.free].tolist()}), flush=True)
        answer = json.loads(sys.stdin.readline())
        if "failure" in answer:
            raise EngineFailed(answer["failure"])
        forces = np.zeros(atoms.positions.size)
        forces[self.free] = np.negative(answer["gradient"])
        self.results = {"energy": answer["energy"], "forces": forces.reshape(-1, 3)}


def first_band(request: dict[str, Any]) -> NEB:
    """A free molecule is superposed and interpolated by IDPP. Others start on the straight line."""
    start, end = (ase.Atoms(request["numbers"], np.reshape(request[key], (-1, 3))) for key in ("from", "to"))
    if request["isFree"]:
        minimize_rotation_and_translation(start, end)
    band = NEB([start, *(start.copy() for _ in range(MOVING_IMAGES)), end], climb=True)
    band.interpolate("idpp" if request["isFree"] else "linear")
    for image in band.images:
        image.calc = Relayed(request["free"])
    return band


def measure(request: dict[str, Any]) -> dict[str, Any]:
    """The calls that bring the largest force under each limit in turn, those at the two ends included."""
    Relayed.calls = 0
    band = first_band(request)
    optimizer = BFGS(band, logfile=None)
    stages: list[dict[str, float]] = []
    try:
        for limit in request["limits"]:
            if not optimizer.run(fmax=limit, steps=MOST_STEPS):
                return {"stages": stages, "failure": f"Not converged in {MOST_STEPS} steps."}
            energies = [image.get_potential_energy() for image in band.images]
            stages.append({"limit": limit, "calls": Relayed.calls, "barrier": max(energies) - energies[0]})
    except EngineFailed as failure:
        return {"stages": stages, "failure": str(failure)}
    return {"stages": stages}


if __name__ == "__main__":
    print(json.dumps({"python": platform.python_version(), "ase": ase.__version__}), flush=True)
    while line := sys.stdin.readline():
        print(json.dumps(measure(json.loads(line))), flush=True)
