"""Hands ASE's Atoms to the solver, as extended XYZ with every digit."""

from __future__ import annotations

import copy
import numbers
import re
from collections.abc import Iterable
from typing import Any

import numpy as np

from ._solver import InvalidProblem, StructureFile

ELECTRONIC_KEY = re.compile(r"\w*(charge|chrg|spin|uhf|unpaired|mult)\w*", re.IGNORECASE)
#: Constraints that hold single atoms, and so may amount to fixing coordinates.
FIXING = ("FixAtoms", "FixCartesian", "FixScaled", "FixedLine", "FixedPlane")


def is_atoms(value: Any) -> bool:
    return hasattr(value, "get_chemical_symbols")


def detached(atoms: Any) -> Any:
    """A copy that shares nothing with the user's own, and has no calculator."""
    own = atoms.copy()
    own.info = copy.deepcopy(atoms.info)
    return own


def structure_file(name: str, frames: Iterable[Any]) -> StructureFile:
    return StructureFile(f"{name}.xyz", "".join(frame_text(name, atoms) for atoms in frames))


def frame_text(name: str, atoms: Any) -> str:
    columns = {"species:S": atoms.get_chemical_symbols(), "pos:R": atoms.positions}
    columns["masses:R"] = atoms.get_masses()
    if atoms.constraints:
        columns["move_mask:L"] = np.where(free_coordinates(name, atoms), "T", "F")
    for array in ("initial_charges", "initial_magmoms"):
        if atoms.has(array):
            columns[f"{array}:R"] = atoms.arrays[array]
    tables = {key: np.reshape(values, (len(atoms), -1)).tolist() for key, values in columns.items()}
    header = ["Properties=" + ":".join(f"{key}:{len(table[0])}" for key, table in tables.items())]
    if atoms.cell.any():
        header.append(f'Lattice="{words(atoms.cell.array.ravel().tolist())}"')
    header.append(f'pbc="{words(np.where(atoms.pbc, "T", "F"))}"')
    for key, value in atoms.info.items():
        if ELECTRONIC_KEY.fullmatch(str(key)) and isinstance(value, (numbers.Real, str)):
            header.append(f'{key}="{words(str(value).replace(chr(34), "").split())}"')
    rows = [words(map(words, row)) for row in zip(*tables.values())]
    return "\n".join([str(len(atoms)), words(header), *rows, ""])


def words(values: Iterable[Any]) -> str:
    return " ".join(map(str, values))


def free_coordinates(name: str, atoms: Any) -> Any:
    """Which coordinates may move. Versions of ASE store masks in opposite senses, so this tries them out."""
    free = np.ones((len(atoms), 3), dtype=bool)
    trial = np.tile([1.0, np.e, np.pi], (len(atoms), 1))
    for constraint in atoms.constraints:
        kind = type(constraint).__name__
        forces = trial.copy()
        if kind in FIXING:
            constraint.adjust_forces(atoms, forces)
        kept = np.abs(forces - trial) < 1e-12
        if kind not in FIXING or not (kept | (np.abs(forces) < 1e-12)).all():
            raise InvalidProblem(
                f"The {name} has a {kind} constraint, which birkhoff cannot honour. "
                "It can only fix atoms, or their x, y or z: use FixAtoms or FixCartesian, or remove it."
            )
        free &= kept
    return free
