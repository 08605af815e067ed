"""This module starts and stops the processes of the kernel, which run `codeclass serve`.

A process answers one request at a time. A caller takes the spare process, or starts one if there is
none, and gives it back after the reply. So one process serves all ordinary calls, while an open
iterator or a long call in another thread keeps a process to itself.
"""

from __future__ import annotations

import atexit
import contextlib
import os
import subprocess
import sys
import threading
import weakref
from typing import IO, cast

from ._errors import KernelError

# A thread waits this many seconds for another thread's call, before it starts a process of its own.
_WAIT_FOR_TURN = 0.1
# A process has this many seconds to end by itself before it is killed. It gets the second, longer
# time if it has to save a checkpoint.
_TIME_TO_END = 0.5
_TIME_TO_SAVE = 10.0


def kernel_path() -> str:
    """Returns the program that CODECLASS_KERNEL names, or else the one in this package."""
    if path := os.environ.get("CODECLASS_KERNEL"):
        return path
    # An editable installation spreads the package over two directories.
    for directory in sys.modules["codeclass"].__path__:
        if os.path.exists(path := os.path.join(directory, "bin", "codeclass")):
            return path
    raise KernelError(
        "the kernel is not built: install the package with pip, "
        "or set CODECLASS_KERNEL to the path of the command codeclass"
    )


def _current_directory() -> str | None:
    try:
        return os.getcwd()
    except FileNotFoundError:
        return None


class Process:
    """This is a running kernel, with pipes to its standard input and output."""

    def __init__(self) -> None:
        # Under --subprocess the kernel leaves Ctrl-C to Python, and ends when Python does.
        arguments = [kernel_path(), "serve", "--subprocess"]
        try:
            self._child = subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        except OSError as error:
            raise KernelError(f"cannot start the kernel: {error}") from error
        self._input = cast(IO[bytes], self._child.stdin)
        self._output = cast(IO[bytes], self._child.stdout)
        self._parent = os.getpid()
        self.directory = _current_directory()
        self.is_reused = False
        self.has_checkpoint = False
        _running.add(self)

    def send(self, line: str) -> None:
        """Writes a line. If the process has died, that shows only when its reply is read."""
        unsent = memoryview(f"{line}\n".encode())
        try:
            while unsent:
                unsent = unsent[os.write(self._input.fileno(), unsent) :]
        except BrokenPipeError:
            pass

    def receive(self) -> str:
        """Returns the next line of the reply, or an empty string if the process has died."""
        if self._parent != os.getpid():
            raise KernelError("this search was started before a fork, and belongs to the parent")
        line = self._output.readline()
        return line.decode() if line.endswith(b"\n") else ""

    def stop(self) -> int:
        """Ends the process, and returns its exit status, or minus the signal that killed it.

        After a fork the process still serves the parent, so the child only closes its own pipes.
        """
        _running.discard(self)
        try:
            if self._parent == os.getpid() and self._child.returncode is None:
                self._terminate()
        finally:
            self._input.close()
            self._output.close()
        return self._child.poll() or 0

    def _terminate(self) -> None:
        try:
            self._child.terminate()
            # The rest of the reply is read and discarded, so that a full pipe cannot block it.
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._child.communicate(
                    timeout=_TIME_TO_SAVE if self.has_checkpoint else _TIME_TO_END
                )
        finally:
            self._child.kill()
            self._child.wait()


_running: weakref.WeakSet[Process] = weakref.WeakSet()
# This list has at most one entry for long. Threads need no lock for it, since they only use its
# atomic methods append and pop.
_spare: list[Process] = []
_turn = threading.RLock()


def _pop_spare() -> Process | None:
    try:
        return _spare.pop()
    except IndexError:
        return None


def take_process() -> Process:
    """Returns an idle process that resolves relative file names as Python now does."""
    while process := _pop_spare():
        if process.directory == _current_directory():
            return process
        process.stop()
    return Process()


def give_back(process: Process) -> None:
    """Keeps a process that has finished its reply for the next request."""
    process.is_reused = True
    process.has_checkpoint = False
    _spare.append(process)
    if len(_spare) > 1 and (surplus := _pop_spare()):
        surplus.stop()


def await_turn() -> threading.RLock | None:
    """Waits briefly for other threads, so that those with short requests share one process.

    If the wait succeeds, this returns a lock that the caller must release after its request.
    """
    return _turn if _turn.acquire(timeout=0 if _spare else _WAIT_FOR_TURN) else None


def _forget_parent() -> None:
    global _turn
    _turn = threading.RLock()
    _running.clear()
    while process := _pop_spare():
        process.stop()


def _stop_all() -> None:
    for process in list(_running):
        process.stop()
    _spare.clear()


os.register_at_fork(after_in_child=_forget_parent)
atexit.register(_stop_all)
