"""Runs the solver, which is a Node program, and answers its questions over a pipe."""

from __future__ import annotations

import contextlib
import dataclasses
import functools
import json
import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import IO, Any, Callable, Optional

from ._ase_forces import Message
from ._progress import Progress

LEAST_NODE = (20, 19)
GET_NODE = "Get it from https://nodejs.org, or with: conda install -c conda-forge nodejs"
#: Seconds for the solver to save its checkpoint and stop its engine, when it is told to end.
GRACE = 3


class InvalidProblem(ValueError):
    """The problem is at fault. The message says where, and what to change."""


class SolverError(RuntimeError):
    """The solver could not be run, or an engine broke down."""


@dataclasses.dataclass(frozen=True)
class StructureFile:
    """Stands in a problem where the solver expects the name of an XYZ file."""

    name: str
    text: str


def run(order: Message, answer: Optional[Callable[[Message], Any]], progress: Progress) -> Message:
    """The solver's last message. However this ends, the solver has ended too."""
    command = [node(shutil.which("node")), str(program())]
    with tempfile.TemporaryDirectory(prefix="birkhoff-") as folder, tempfile.TemporaryFile() as errors:
        first = order_text(order, folder)
        # In a session of its own, Ctrl-C reaches Python alone, which then ends it in order.
        process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=errors, start_new_session=True
        )
        assert process.stdin and process.stdout
        try:
            send(process.stdin, first)
            for line in process.stdout:
                message = json.loads(line.decode().replace(json.dumps(folder + os.sep)[1:-1], ""))
                if "result" in message:
                    return message
                if "ask" in message and answer:
                    send(process.stdin, json.dumps(answer(message)))
                else:
                    progress.take(message)
        finally:
            stop(process)
            progress.clear()
        errors.seek(0)
        words = errors.read().decode(errors="replace")[-2000:]
        raise SolverError(f"The solver ended with code {process.returncode} and no answer.\n{words}".strip())


def raise_unless_usable(result: Message) -> None:
    message = re.sub(r"\b(kinetic|above)(Energy|Barrier)\b", snake_case_of, result.get("message", ""))
    if result.get("status") == "invalid":
        raise InvalidProblem(message)
    if result.get("status") == "failed":
        raise SolverError(message)


def snake_case_of(match: re.Match[str]) -> str:
    return f"{match[1]}_{match[2].lower()}"


def order_text(order: Message, folder: str) -> str:
    text = functools.partial(json.dumps, default=functools.partial(plain, folder=folder), allow_nan=False)
    for key, value in order["problem"].items():
        try:
            text(value)
        except ValueError:
            raise InvalidProblem(f"{key} holds a number that is not finite.") from None
    return text(order)


def plain(value: Any, folder: str) -> Any:
    """What JSON should hold for a value that it does not know."""
    if isinstance(value, StructureFile):
        file = Path(folder, value.name)
        file.write_text(value.text, encoding="utf-8")
        return str(file)
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(f"A problem cannot hold a {type(value).__name__}. Give numbers, text, lists and dicts.")


def send(pipe: IO[bytes], line: str) -> None:
    # If the solver has died, reading from it tells why.
    with contextlib.suppress(BrokenPipeError):
        pipe.write(line.encode() + b"\n")
        pipe.flush()


def stop(process: subprocess.Popen[bytes]) -> None:
    try:
        for pipe in filter(None, (process.stdin, process.stdout)):
            with contextlib.suppress(BrokenPipeError):
                pipe.close()
        process.terminate()
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(GRACE)
    finally:
        process.kill()
        process.wait()


@functools.lru_cache
def node(path: Optional[str]) -> str:
    needed = "birkhoff needs Node.js {}.{} or newer".format(*LEAST_NODE)
    if path is None:
        raise SolverError(f"{needed}, and there is no node on the PATH. {GET_NODE}")
    version = subprocess.run([path, "--version"], capture_output=True, text=True).stdout.strip()
    if tuple(map(int, re.findall(r"\d+", version))) < LEAST_NODE:
        raise SolverError(f"{needed}, but {path} is {version or 'broken'}. {GET_NODE}")
    return path


def program() -> Path:
    """The solver that the wheel carries, or else that of the checkout."""
    package = Path(__file__).resolve().parent
    for folder in (package / "solver", package.parent.parent.parent / "dist"):
        if (folder / "python.js").exists():
            return folder / "python.js"
    raise SolverError("This birkhoff has no solver. Install its wheel, or in a checkout run: npm run build")
