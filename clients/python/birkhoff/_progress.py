"""Shows on standard error how a long run is going."""

from __future__ import annotations

import sys
import time

from ._ase_forces import Message

#: In seconds: the length of a run that shows nothing, and the pause between the lines of a log.
SHORT_RUN = 2
LOG_PAUSE = 15


class Progress:
    """One line that is drawn over itself in a terminal or a notebook, and now and then a line in a log."""

    def __init__(self, shown: bool) -> None:
        self.shown = shown
        self.redraws = "ipykernel" in sys.modules or bool(sys.stderr and sys.stderr.isatty())
        self.due = time.monotonic() + SHORT_RUN
        self.width = 0

    def take(self, message: Message) -> None:
        if not self.shown:
            return
        if "log" in message:
            self.clear()
            print(message["log"], file=sys.stderr, flush=True)
        elif time.monotonic() >= self.due:
            text = "birkhoff: {stage}: {evaluations} evaluations, {found} found".format(**message["progress"])
            if self.redraws:
                self.width = max(self.width, len(text))
                print("\r" + text.ljust(self.width), end="", file=sys.stderr, flush=True)
            else:
                self.due = time.monotonic() + LOG_PAUSE
                print(text, file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self.width:
            print("\r" + " " * self.width, end="\r", file=sys.stderr, flush=True)
        self.width = 0
