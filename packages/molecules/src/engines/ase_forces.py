"""Asks an ASE calculator for forces. The ase engine and the Python client both use it."""

from __future__ import annotations

import numbers
import re
import subprocess
import traceback
from typing import Any, Dict, Optional

import numpy as np

Message = Dict[str, Any]

#: Calculators have no common error for an SCF that fails, but their words agree.
NOT_CONVERGED = re.compile(r"CalculationFailed|(?i:converg)|SC[FC]")
#: Packages whose models read the multiplicity from ``info["spin"]``.
SPIN_IS_MULTIPLICITY = ("fairchem", "mace", "orb_models")
ELECTRONIC_NAMES = ("charge", "spin", "uhf", "multiplicity", "mult")


def answer(atoms: Any, positions: Any) -> Message:
    """The energy and its gradient at the given 3N coordinates, in eV and Å."""
    atoms.positions = np.reshape(positions, (-1, 3))
    forces = np.asarray(atoms.calc.get_forces(atoms), dtype=float)
    if forces.shape != atoms.positions.shape:
        raise ValueError(f"the forces on {len(atoms)} atoms have the shape {forces.shape}")
    return encoded(consistent_energy(atoms), -forces)


def consistent_energy(atoms: Any) -> Any:
    """With smearing, the forces are the slope of the free energy, and not of the energy."""
    calculator = atoms.calc
    free_energy = getattr(calculator, "results", {}).get("free_energy")
    if free_energy is not None:
        return free_energy
    if "free_energy" in getattr(calculator, "implemented_properties", ()):
        try:
            return calculator.get_potential_energy(atoms, force_consistent=True)
        except (NotImplementedError, KeyError):
            pass
    return calculator.get_potential_energy(atoms)


def encoded(energy: Any, gradient: Any) -> Message:
    energy = np.asarray(energy, dtype=float).item()
    if not (np.isfinite(energy) and np.isfinite(gradient).all()):
        return {"failure": "an energy or a force is not finite"}
    return {"energy": energy, "gradient": gradient.ravel().tolist()}


def is_failed_calculation(error: Exception) -> bool:
    """Whether the geometry is at fault, so that the calculator may well answer the next call."""
    names = " ".join(kind.__name__ for kind in type(error).__mro__)
    return isinstance(error, subprocess.CalledProcessError) or bool(NOT_CONVERGED.search(f"{names} {error}"))


def describe(error: Exception, ours: str) -> str:
    """The error and the line that raised it, without the calls that led there."""
    last = traceback.extract_tb(error.__traceback__)[-1]
    known = last.filename in (ours, __file__) or last.filename.startswith("<")
    place = "" if known else f" ({last.filename}, line {last.lineno})"
    return f"{type(error).__name__}: {error}{place}"


def electronic_keys(charge: Optional[float], spin: Optional[float]) -> dict[str, float]:
    """The charge and the number of unpaired electrons, where stated, under each of their usual names."""
    keys = {} if charge is None else {"charge": charge}
    if spin is not None:
        keys.update(spin=spin, uhf=spin, multiplicity=spin + 1, mult=spin + 1)
    return keys


def electronic_settings(calculator: Any) -> dict[str, Any]:
    """What a calculator has been told of the charge and the spin, or assumes."""
    parameters = getattr(calculator, "parameters", None)
    held = {**getattr(calculator, "__dict__", {}), **(parameters if isinstance(parameters, dict) else {})}
    return {
        name: value
        for name, value in held.items()
        if name in ELECTRONIC_NAMES and isinstance(value, numbers.Real) and not isinstance(value, bool)
    }


def state_electrons(atoms: Any, keys: dict[str, float]) -> None:
    """Puts the charge and spin wherever calculators look, and refuses one that is set up for others."""
    own = electronic_settings(atoms.calc)
    for name in own.keys() & keys.keys():
        if own[name] != keys[name] and not (name == "spin" and own[name] == keys["multiplicity"]):
            raise ValueError(
                f"the calculator has {name}={own[name]}, but the structures have {name}={keys[name]}. "
                "Set it up for the same, or it would compute another system."
            )
    for name, value in keys.items():
        atoms.info.setdefault(name, value)
    packages = {kind.__module__.partition(".")[0] for kind in type(atoms.calc).__mro__}
    if "spin" in keys and packages.intersection(SPIN_IS_MULTIPLICITY):
        atoms.info["spin"] = keys["multiplicity"]
    if keys.get("charge") and "charge" not in own and not atoms.get_initial_charges().any():
        atoms.set_initial_charges(shared_out(keys["charge"], atoms))
    if keys.get("spin") and own.keys() <= {"charge"} and not atoms.get_initial_magnetic_moments().any():
        atoms.set_initial_magnetic_moments(shared_out(keys["spin"], atoms))


def shared_out(total: float, atoms: Any) -> Any:
    """Nearly equal shares, as binary fractions whose sum is exact."""
    shares = np.full(len(atoms), np.trunc(1024 * total / len(atoms)) / 1024)
    shares[atoms.numbers.argmax()] += total - shares.sum()
    return shares
