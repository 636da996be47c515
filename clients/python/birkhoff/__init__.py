"""Finds the Newtonian trajectory that joins two structures, with the evidence that it is right."""

from ._result import Barrier, Evidence, Record, Result, Trajectory
from ._solve import solve
from ._solver import InvalidProblem, SolverError

__all__ = ["Barrier", "Evidence", "InvalidProblem", "Record", "Result", "SolverError", "Trajectory", "solve"]
__version__ = "0.1.0"
