"""The solver's result, with its keys in snake case and its lists as arrays."""

from __future__ import annotations

import functools
import html
import os
import re
import tempfile
from pathlib import Path
from types import SimpleNamespace
from typing import Any, Callable, Optional, Union

import numpy as np
from numpy.typing import NDArray

from . import _solver
from ._ase_forces import Message
from ._progress import Progress
from ._structures import detached

Array = NDArray[np.float64]


class Record(SimpleNamespace):
    """Part of a result: each of its keys is an attribute."""

    def __init__(self, keys: Optional[Message] = None) -> None:
        super().__init__(**{snake_case(key): converted(value) for key, value in (keys or {}).items()})


def snake_case(key: str) -> str:
    return re.sub(r"(?<=[a-z])[A-Z]", r"_\g<0>", key).lower()


def converted(value: Any) -> Any:
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return [Record(entry) for entry in value]
    return Record(value) if isinstance(value, dict) else value


class Evidence(Record):
    """Why a trajectory is believed. The three errors are relative, and each is within the tolerance."""

    tolerance: float
    error_estimate: float
    energy_drift: float
    check_miss: float
    check_legs: int
    amplification: float
    nodes: int


class Barrier:
    """The highest saddle on the route, or a minimum on it. Its height is counted from the start."""

    def __init__(self, data: Message, shape: tuple[int, ...], template: Any) -> None:
        self.height: float = data["height"]
        self.positions: Array = np.reshape(np.array(data["positions"], dtype=float), shape)
        self.intermediates = [Barrier(minimum, shape, template) for minimum in data.get("intermediates", ())]
        #: The structure there, where the ends were Atoms.
        self.atoms: Any = None if template is None else placed(template, self.positions)

    def __repr__(self) -> str:
        return f"Barrier(height={self.height:.6g})"


class Trajectory:
    """One true motion. Its arrays have a row for each sample, in the shape of the start."""

    def __init__(self, data: Message, shape: tuple[int, ...], template: Any) -> None:
        self._template = template
        self.time: float = data["time"]
        self.energy: float = data["energy"]
        self.action: float = data["action"]
        self.gap: tuple[float, ...] = tuple(data.get("gap", (0.0, 0.0)))
        self.morse_index: int = data["morseIndex"]
        self.isolated: bool = data["isolated"]
        self.source: str = data["source"]
        self.evidence = Evidence(data["evidence"])
        self.times: Array = np.array(data["times"], dtype=float)
        self.positions: Array = np.array(data["positions"], dtype=float).reshape(-1, *shape)
        self.velocities: Array = np.array(data["velocities"], dtype=float).reshape(-1, *shape)
        self.potential_energies: Array = np.array(data["potentialEnergies"], dtype=float)
        for key, value in data.items():
            vars(self).setdefault(snake_case(key), converted(value))

    @functools.cached_property
    def frames(self) -> list[Any]:
        """Atoms for each sample, with the momenta that ASE's integrators need, and ``info["time"]`` in fs."""
        if self._template is None:
            raise AttributeError("There are frames only where the ends are Atoms. Use positions.")
        from ase.calculators.singlepoint import SinglePointCalculator
        from ase.units import fs

        frames = [placed(self._template, positions) for positions in self.positions]
        samples = zip(frames, self.times, self.velocities, self.potential_energies)
        for atoms, time, velocities, energy in samples:
            atoms.set_momenta(atoms.get_masses()[:, None] * velocities / fs, apply_constraint=False)
            atoms.info.update(time=float(time), flight_time=self.time, total_energy=self.energy)
            atoms.calc = SinglePointCalculator(atoms, energy=float(energy))
        return frames

    def __repr__(self) -> str:
        return f"Trajectory(time={self.time:.8g}, action={self.action:.8g}, morse_index={self.morse_index})"


def placed(template: Any, positions: Array) -> Any:
    atoms = detached(template)
    atoms.positions = positions
    atoms.arrays.pop("momenta", None)
    return atoms


class Result:
    """What `solve` found. Its status is "solved", or else its message says why not and what to try."""

    def __init__(
        self,
        outcome: Message,
        shape: tuple[int, ...],
        template: Any,
        order: Message,
        function: Optional[Callable[[Message], Any]],
    ) -> None:
        data = outcome["result"]
        self._summary: str = outcome["summary"]
        self._order, self._function = order, function
        #: The whole result, as the command's --json prints it.
        self.data: Message = data
        self.status: str = data["status"]
        self.message: Optional[str] = data.get("message")
        self.energy: Optional[float] = data.get("energy")
        self.evaluations: int = data["evaluations"]
        self.notes: list[str] = data.get("notes", [])
        self.barrier = Barrier(data["barrier"], shape, template) if "barrier" in data else None
        self.trajectories = [
            Trajectory({"energy": self.energy, **found}, shape, template) for found in data["trajectories"]
        ]
        for key in data.keys() - vars(self).keys():
            setattr(self, snake_case(key), converted(data[key]))

    def write(self, file: Union[str, os.PathLike[str]]) -> None:
        """Writes a .json, .csv, .html, .svg or .xyz file, as the command's --out does."""
        order = {**self._order, "write": {"result": self.data, "file": file}}
        _solver.raise_unless_usable(_solver.run(order, self._function, Progress(False))["result"])

    def __repr__(self) -> str:
        return self._summary

    def _repr_html_(self) -> str:
        text = f"<pre>{html.escape(self._summary)}</pre>"
        if not self.trajectories:
            return text
        with tempfile.TemporaryDirectory(prefix="birkhoff-") as folder:
            self.write(Path(folder, "result.html"))
            page = html.escape(Path(folder, "result.html").read_text(encoding="utf-8"))
        frame = 'title="birkhoff" sandbox="allow-scripts" style="width: 100%; height: 720px; border: 0"'
        # A notebook that is not trusted drops the frame, and keeps the text.
        return f'<iframe {frame} srcdoc="{page}"></iframe><details><summary>As text</summary>{text}</details>'
