"""The potentials that live in this process, and answer the solver's questions."""

from __future__ import annotations

from typing import Any, Callable, Optional

import numpy as np

from . import _ase_forces
from ._ase_forces import Message
from ._solver import InvalidProblem
from ._structures import detached

#: What a calculator has when it has been told nothing.
NEUTRAL = {"charge": 0, "spin": 0, "uhf": 0, "multiplicity": 1, "mult": 1}


class LiveCalculator:
    """An ASE calculator, at work on a copy of the user's atoms."""

    def __init__(self, calculator: Any, atoms: Any) -> None:
        kind = type(calculator)
        if isinstance(calculator, type) or not hasattr(calculator, "get_forces"):
            raise TypeError(f"calculator is {calculator!r}. Give an ASE calculator, such as EMT().")
        if kind.__name__.startswith("SinglePoint"):
            raise InvalidProblem("The calculator only holds stored results. Give one that computes forces.")
        self.atoms = detached(atoms)
        self.atoms.set_constraint()
        self.atoms.calc = calculator
        self.started = False
        #: Why the latest call failed, if it did.
        self.failure: Optional[Exception] = None
        settings = _ase_forces.electronic_settings(calculator)
        self.source: Message = {
            "engine": "ase",
            "calculator": f"{kind.__module__}:{kind.__name__}",
            "arguments": {name: value for name, value in settings.items() if value != NEUTRAL[name]},
        }

    def __call__(self, question: Message) -> Message:
        if not self.started:
            electrons = _ase_forces.electronic_keys(question.get("charge"), question.get("spin"))
            _ase_forces.state_electrons(self.atoms, electrons)
            self.started = True
        self.failure = None
        try:
            return _ase_forces.answer(self.atoms, question["at"])
        except Exception as error:
            if not _ase_forces.is_failed_calculation(error):
                raise
            self.failure = error
            return {"failure": _ase_forces.describe(error, __file__)}


class LiveFunction:
    """A function of an array. Without a gradient, it returns its value and its gradient as a pair."""

    def __init__(
        self,
        value: Callable[..., Any],
        gradient: Optional[Callable[..., Any]],
        hessian: Optional[Callable[..., Any]],
        shape: tuple[int, ...],
    ) -> None:
        self.functions = {"value": value, "gradient": gradient, "hessian": hessian}
        self.shape = shape
        self.last: tuple[Any, Any] = (None, None)
        name = getattr(value, "__name__", "")
        self.description: Message = {
            "name": name if name.isidentifier() else "potential",
            "dimension": int(np.prod(shape)),
            "hasHessian": hessian is not None,
        }

    def __call__(self, question: Message) -> list[Optional[float]]:
        quantity, at = question["ask"], question["at"]
        paired = self.functions["gradient"] is None and quantity != "hessian"
        answer = self.pair(at)[quantity == "gradient"] if paired else self.call(quantity, at)
        entries = np.asarray(answer, dtype=float).ravel()
        size = len(at) ** list(self.functions).index(quantity)
        if entries.size != size:
            raise InvalidProblem(f"The potential's {quantity} has {entries.size} entries, and not {size}.")
        return [entry if entry - entry == 0 else None for entry in entries.tolist()]

    def call(self, quantity: str, at: list[float]) -> Any:
        function = self.functions[quantity]
        assert function
        return function(np.array(at, dtype=float).reshape(self.shape))

    def pair(self, at: list[float]) -> Any:
        if at != self.last[0]:
            self.last = (at, self.call("value", at))
        if not (isinstance(self.last[1], (tuple, list)) and len(self.last[1]) == 2):
            raise InvalidProblem("Give gradient= too, or have the potential return (value, gradient).")
        return self.last[1]
