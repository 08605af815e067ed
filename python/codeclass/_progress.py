"""This module shows the progress of a long run, in a terminal, a notebook or a log."""

from __future__ import annotations

import os
import shutil
import sys
import time
from typing import TextIO

# In a log, the gap between two messages grows with the time of the run, up to this many seconds.
_LONGEST_GAP = 600


def interactive_stream() -> TextIO | None:
    """Returns the stream on which a user would see one line being overwritten, if there is one."""
    # A notebook shows standard error in red, like a failure.
    if "ipykernel" in sys.modules:
        return sys.stdout
    is_terminal = hasattr(sys.stderr, "isatty") and sys.stderr.isatty()
    return sys.stderr if is_terminal and os.environ.get("TERM") != "dumb" else None


class ProgressDisplay:
    """This shows the messages of one run. On a screen, each of them overwrites the last."""

    def __init__(self) -> None:
        self._started = time.monotonic()
        self._quiet_seconds = 0.0
        self._drawn = ""

    def show(self, message: str) -> None:
        seconds = time.monotonic() - self._started
        if stream := interactive_stream():
            # A line that has wrapped in a terminal could not be overwritten.
            width = shutil.get_terminal_size().columns - 1 if stream.isatty() else None
            self._drawn = message.ljust(len(self._drawn))[:width]
            print(f"\r{self._drawn}", end="", file=stream, flush=True)
        elif seconds >= self._quiet_seconds:
            self._quiet_seconds = seconds + min(seconds, _LONGEST_GAP)
            print(message, file=sys.stderr, flush=True)

    def erase(self) -> None:
        if self._drawn:
            print(f"\r{' ' * len(self._drawn)}\r", end="", file=interactive_stream(), flush=True)
            self._drawn = ""
