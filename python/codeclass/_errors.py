"""These exceptions tell bad input, a limit, a stopped run and a failure from each other."""

from __future__ import annotations

import sys
import warnings


class CodeClassError(Exception):
    """This is the base of all exceptions of the package."""


class InputError(CodeClassError, ValueError):
    """A matrix, an option or a file is not valid. The message names the cause."""


class LimitError(CodeClassError):
    """The input is valid, but exceeds a limit on size or effort. The message names the limit."""


class StoppedError(CodeClassError):
    """A run has stopped early. The codes that it gave are right, but there may be others.

    The attribute `reason` is "time_limit", "limit" for the option of that name, "signal", "shard"
    if only the other shards could decide, or "closed" for an iterator that had ended before.
    """

    def __init__(self, message: str, reason: str = "") -> None:
        super().__init__(message)
        self.reason = reason


class KernelError(CodeClassError):
    """The kernel is missing or has crashed, or one of its checks has failed."""


class CodeClassWarning(UserWarning):
    """The kernel has a doubt about the input or the result, but has gone on."""


def warn(message: str) -> None:
    """Issues a warning, and attributes it to the line of the user's code that led to it."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, CodeClassWarning, stacklevel=level)
