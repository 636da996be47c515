"""Reads a structure file with ASE, and prints it as extended XYZ for birkhoff.

Standard input holds JSON: the file's `path`, ASE's name for its `format` if
known, and its decoded `text` unless it is binary. Standard output gets JSON:
the `text` in XYZ, and notes on the `conversion`. What ASE's readers pass over
(charges, PDB atom names, LAMMPS types) is read here, or refused.
"""

from __future__ import annotations

import contextlib
import json
import numbers
import os
import re
import sys
import tempfile
import warnings
from typing import Any

NO_ASE = 78

try:
    import ase.io
    import numpy as np
    from ase import Atoms
    from ase.data import atomic_masses, chemical_symbols
except ImportError:
    sys.exit(NO_ASE)

PASSED_ON = ("masses", "initial_magmoms", "initial_charges", "tags")
AXIS_CONSTRAINTS = ("FixAtoms", "FixCartesian", "FixScaled", "FixedPlane", "FixedLine")
ALWAYS_PERIODIC = ("vasp", "cif", "proteindatabank", "lammps-data", "aims", "eon")
LAMMPS_STYLES = {5: "atomic", 6: "charge", 7: "full", 8: "atomic", 9: "charge", 10: "full"}


class Refusal(Exception):
    """The file says something that cannot be honoured."""


def read_frames(path: str, kind: str | None, text: str | None, notes: list[str]) -> list[Atoms]:
    if text is None:
        return ase.io.read(path, ":", kind, do_not_split_by_at_sign=True)
    if kind == "mol":
        records = re.split(r"^\${4}.*\n?", text, flags=re.M)
        return [read_molfile(record) for record in records if record.strip()]
    if kind == "proteindatabank":
        return read_pdb(text, notes)
    if kind == "lammps-data":
        return [read_lammps_data(text, notes)]
    if kind == "gaussian-in":
        return [read_gaussian(text)]
    if kind == "lammps-dump-text" and not re.search(r"^ITEM: ATOMS.* element\b", text, re.M):
        raise Refusal("its atoms have LAMMPS type numbers, but no column of elements")
    if kind == "vasp" and not re.search(r"[A-Za-z]", "".join(text.split("\n")[5:6])):
        # The elements of an old POSCAR may be in a POTCAR beside it.
        frames = ase.io.read(path, ":", kind, do_not_split_by_at_sign=True)
        notes.append("line 6 names no elements, so ASE took them from the title or a POTCAR")
        return frames
    frames = read_text(text, kind, os.path.basename(path))
    if kind == "turbomole":
        for key, value in re.findall(r"(charge|unpaired|chrg|spin)[ =]+([+-]?\d+)", text):
            frames[0].info["charge" if key.startswith("ch") else "uhf"] = int(value)
        if "$periodic" in text and not frames[0].pbc.any():
            raise Refusal("ASE does not read its $periodic cell")
    return frames


def read_text(text: str, kind: str | None, name: str = "structure", **options: Any) -> list[Atoms]:
    """From a clean copy, since ASE's readers expect UTF-8 and some want a file's name."""
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, name)
        with open(path, "w", encoding="utf-8") as file:
            file.write(text)
        return ase.io.read(path, ":", kind, do_not_split_by_at_sign=True, **options)


def read_molfile(text: str) -> Atoms:
    if "V3000" in text:
        raise Refusal("ASE reads only the V2000 form")
    if re.search(r"^M  ISO", text, re.M):
        raise Refusal("it names isotopes (M  ISO), whose masses go in a masses column of an XYZ file")
    [atoms] = read_text(text, "mol")

    def values(name: str) -> list[int]:
        lines = re.findall(rf"^M  {name}(.*)", text, re.M)
        return [int(word) for line in lines for word in line.split()[2::2]]

    # The older place for a charge is a code on the atom's line: 1 to 7 stand for +3 to -3.
    codes = [int(line[36:39].strip() or 0) for line in text.split("\n")[4 : 4 + len(atoms)]]
    charges = values("CHG") or [4 - code for code in codes if code]
    if charges:
        atoms.info["charge"] = sum(charges)
    if values("RAD"):
        atoms.info["uhf"] = sum(state - 1 for state in values("RAD") if state)
    return atoms


def read_pdb(text: str, notes: list[str]) -> list[Atoms]:
    lines = [line.ljust(80) for line in text.split("\n")]
    charges: list[int] = []
    for index, line in enumerate(lines):
        if re.match(r"CRYST1( +1\.0+){3} ", line):
            lines[index] = ""  # The format's way to say that there is no cell.
        if not line.startswith(("ATOM", "HETATM")):
            continue
        if line[16] not in " A":
            raise Refusal(f"line {index + 1} is an atom's alternate location; keep one place for each atom")
        charge = re.fullmatch(r"(\d)([+-])", line[78:80])
        charges.append(int(charge[2] + charge[1]) if charge else 0)
        if not line[76:78].strip():
            lines[index] = f"{line[:76]}{pdb_element(line):>2}"
            notes.append("columns 77-78 name no elements, so these were taken from the atom names")
    frames = read_text("\n".join(lines), "proteindatabank")
    for atoms in frames:
        own, charges = charges[: len(atoms)], charges[len(atoms) :]
        if any(own):
            atoms.info["charge"] = sum(own)
    return frames


def pdb_element(line: str) -> str:
    """A name that starts in column 13 has a two-letter element: " CA " is carbon, and "CA  " calcium."""
    name, residue = line[12:16], line[17:20].strip()
    letters = re.sub("[^A-Za-z]", "", name)
    organic = letters[:1] in "HCNOSP" and letters.isupper() and letters not in ("CL", residue)
    if name[0].isalpha() and not organic and letters[:2].title() in chemical_symbols:
        return letters[:2]
    return letters[:1]


def read_lammps_data(text: str, notes: list[str]) -> Atoms:
    section = re.search(r"^ *Atoms *(?:# *(\w+))?.*\n\s*([^#\n]*)", text, re.M)
    if not section or not re.search(r"^ *Masses", text, re.M):
        raise Refusal("it needs the sections Atoms and Masses, since LAMMPS type numbers are not elements")
    style = section[1] or LAMMPS_STYLES.get(len(section[2].split()))
    keyword = "style" if tuple(map(int, ase.__version__.split(".")[:2])) < (3, 23) else "atom_style"
    [atoms] = read_text(text, "lammps-data", "data", sort_by_id=True, **{keyword: style})
    misfits = np.abs(atoms.get_masses()[:, None] - atomic_masses[None, 1:])
    if misfits.min(axis=1).max() > 0.06:
        raise Refusal("one of its Masses is that of no element, and LAMMPS type numbers are not elements")
    atoms.numbers = 1 + misfits.argmin(axis=1)
    notes.append("the elements were told from the Masses, and all three axes are taken as periodic")
    return atoms


def read_gaussian(text: str) -> Atoms:
    [atoms] = read_text(text, "gaussian-in")
    if re.search(r"iso *=|modred|readiso|units *[=(]", text, re.I):
        raise Refusal("its isotopes, units or frozen coordinates would be lost")
    state = re.search(r"\n\s*\n *([+-]?\d+)[ ,]+(\d+)[ ,\d+-]*\n *\w", text)
    if state:
        atoms.info.update(charge=int(state[1]), multiplicity=int(state[2]))
    return atoms


def move_mask(atoms: Atoms) -> Any:
    """Which of x, y and z each atom may move along: what the constraints leave of a push along each."""
    for constraint in atoms.constraints:
        name = type(constraint).__name__
        if name not in AXIS_CONSTRAINTS:
            raise Refusal(f"it has the constraint {name}, and birkhoff fixes only atoms and axes")
    left = np.tile(np.eye(3)[:, None, :], (1, len(atoms), 1))
    for forces in left:
        for constraint in atoms.constraints:
            constraint.adjust_forces(atoms, forces)
    mask = np.einsum("iai->ai", left) > 0.5
    oblique = np.abs(left - np.eye(3)[:, None, :] * mask).max(axis=(0, 2)) > 1e-6
    if oblique.any():
        raise Refusal(f"atom {oblique.argmax() + 1} is fixed along a direction that is not x, y or z")
    return mask


def frame_text(atoms: Atoms, tells_pbc: bool, notes: list[str]) -> str:
    shares = [share for site in atoms.info.get("occupancy", {}).values() for share in site.values()]
    if any(isinstance(share, numbers.Real) and share < 0.99 for share in shares):
        raise Refusal("it has sites that are only partly occupied")
    columns = {"species": np.array(atoms.get_chemical_symbols()), "pos": atoms.positions}
    columns.update({name: atoms.arrays[name] for name in PASSED_ON if name in atoms.arrays})
    if atoms.constraints:
        columns["move_mask"] = np.where(move_mask(atoms), "T", "F")
    unused = [name for name in atoms.arrays if name not in ("numbers", "positions", *PASSED_ON)]
    if unused:
        notes.append(f"no use is made of the {', '.join(unused)}")
    tables = {name: column.reshape(len(atoms), -1).tolist() for name, column in columns.items()}
    header = ["Properties=" + ":".join(f"{name}:S:{len(rows[0])}" for name, rows in tables.items())]
    if atoms.pbc.any():
        header.append(f'Lattice="{" ".join(map(str, np.array(atoms.cell).ravel().tolist()))}"')
    if tells_pbc or not atoms.pbc.all():
        header.append(f'pbc="{" ".join("T" if axis else "F" for axis in atoms.pbc)}"')
    for key, value in atoms.info.items():
        if re.fullmatch(r"\w+", str(key)) and re.fullmatch(r"[\w.+-]+", str(value)):
            header.append(f"{key}={value}")
    rows = (" ".join(str(word) for words in row for word in words) for row in zip(*tables.values()))
    return "\n".join([str(len(atoms)), " ".join(header), *rows, ""])


def main() -> None:
    order = json.loads(sys.stdin.buffer.read())
    notes: list[str] = []
    warnings.simplefilter("ignore")
    with contextlib.redirect_stdout(sys.stderr):
        frames = read_frames(order["path"], order.get("format"), order.get("text"), notes)
        tells_pbc = order.get("format") not in ALWAYS_PERIODIC
        text = "".join(frame_text(atoms, tells_pbc, notes) for atoms in frames if len(atoms))
    if not text:
        raise Refusal("no atoms were found in it")
    json.dump({"text": text, "conversion": list(dict.fromkeys(notes))}, sys.stdout)


if __name__ == "__main__":
    try:
        main()
    except Refusal as refusal:
        sys.exit(str(refusal))
    except Exception as error:
        sys.exit(" ".join(f"{type(error).__name__} {error}".split())[:300].rstrip("."))
