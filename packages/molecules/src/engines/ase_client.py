"""Serves the forces of one ASE calculator to birkhoff, a line of JSON for each call.

The only argument is a JSON file that names the calculator, its parameters,
the structure, the folder to work in, a private folder and the server's address.
"""

from __future__ import annotations

import functools
import importlib
import inspect
import json
import os
import socket
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

NO_ASE = 78
#: How far to look inside calculators that hold others, as sums and dispersion corrections do.
DEEPEST_NESTING = 4

try:
    import numpy as np
    from ase import Atoms
except ImportError as error:
    print(error, file=sys.stderr)
    sys.exit(NO_ASE)

import ase_forces  # noqa: E402


def create_calculator(order: ase_forces.Message, electrons: dict[str, float]) -> Any:
    os.chdir(order["directory"])
    # Only now, so that a file beside the problem cannot stand in for a module that ASE needs.
    sys.path.insert(0, os.getcwd())
    module, name = order["calculator"].split(":")
    create: Any = functools.reduce(getattr, name.split("."), importlib.import_module(module))
    given = order["parameters"]
    names = electrons.keys() & (parameter_names(create) | given.keys())
    # Some calculators take the spin under two names, and refuse to be given both.
    spin_names = sorted(names - {"charge"})
    wanted = names & {"charge"} | set(spin_names[:1] if given.keys().isdisjoint(spin_names) else ())
    return create(**{**{name: electrons[name] for name in wanted}, **given})


def parameter_names(create: Any) -> set[str]:
    names = set(getattr(create, "default_parameters", ()))
    try:
        return names.union(inspect.signature(create).parameters)
    except ValueError:  # A class written in C shows none.
        return names


def calculators_in(value: Any, depth: int = DEEPEST_NESTING) -> Iterator[Any]:
    if isinstance(value, (list, tuple)):
        parts = list(value[:10])
    elif hasattr(value, "get_forces") or hasattr(value, "calcs"):
        yield value
        parts = list(getattr(value, "__dict__", {}).values())
    else:
        return
    for part in parts if depth else ():
        yield from calculators_in(part, depth - 1)


def separate_files(calculator: Any, folder: str, shared: bool) -> None:
    """Copies that write files must not share a folder, or they read one another's answers."""
    for part in {id(part): part for part in calculators_in(calculator)}.values():
        directory = getattr(part, "directory", None)
        if not isinstance(directory, (str, os.PathLike)):
            continue
        if Path(directory).resolve() == Path.cwd():
            own = folder
        elif shared:
            os.makedirs(directory, exist_ok=True)
            own = tempfile.mkdtemp(prefix="copy-", dir=directory)
        else:
            continue
        part.directory = own if isinstance(directory, str) else Path(own)


def connect(address: ase_forces.Message) -> socket.socket:
    if "path" not in address:
        return socket.create_connection((address["host"], address["port"]))
    connection = socket.socket(socket.AF_UNIX)
    connection.connect(address["path"])
    return connection


def serve(order: ase_forces.Message) -> None:
    atoms = Atoms(**order["atoms"])
    for name, rows in order["columns"].items():
        atoms.set_array(name, np.array(rows, dtype=int if name == "tags" else float))
    electrons = ase_forces.electronic_keys(order.get("charge"), order.get("spin"))
    atoms.calc = create_calculator(order, electrons)
    separate_files(atoms.calc, order["folder"], order["shared"])
    ase_forces.state_electrons(atoms, electrons)
    with connect(order["address"]) as connection:
        for line in connection.makefile("rb"):
            try:
                reply = ase_forces.answer(atoms, json.loads(line))
            except Exception as error:
                if not ase_forces.is_failed_calculation(error):
                    raise
                reply = {"failure": ase_forces.describe(error, __file__)}
            connection.sendall(json.dumps(reply).encode() + b"\n")


if __name__ == "__main__":
    try:
        with open(sys.argv[1], encoding="utf-8") as file:
            serve(json.load(file))
    except Exception as error:
        sys.exit(ase_forces.describe(error, __file__))
