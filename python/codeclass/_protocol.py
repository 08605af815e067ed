"""This module sends a request to the kernel and reads its reply, as doc/protocol.xml describes."""

from __future__ import annotations

import functools
import json
import logging
import re
import time
from collections.abc import Callable, Generator, Iterable, Mapping
from typing import Any

from ._errors import CodeClassError, InputError, KernelError, LimitError, StoppedError, warn
from ._notation import Record, encoded_options, snake_case
from ._process import Process, await_turn, give_back, take_process
from ._progress import ProgressDisplay, interactive_stream

_LAST_TYPES = ("finished", "stopped", "error")
# If a reused process ends within this many seconds of a request without a word, it most likely died
# while it was idle. The request is then sent to another.
_TIME_TO_NOTICE_DEATH = 0.25
# A process that has run longer than this many seconds may hold much memory, and is not kept.
_LONG_RUN = 2.0

_json_of = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode
_first_json_value = json.JSONDecoder().raw_decode
_log = logging.getLogger("codeclass")


class Request:
    """This is one request, ready to be sent.

    The `options` have their Python names, and `members` are further members of the JSON object. If
    `may_stop` is set, a run that meets its time limit is no error. The function `answer` gets the
    record of each code that the kernel asks about under the option hereditary_filter.
    """

    def __init__(
        self,
        command: str,
        options: Mapping[str, Any],
        codes: Iterable[Record] = (),
        *,
        may_stop: bool = False,
        answer: Callable[[Record], bool] | None = None,
        **members: Any,
    ) -> None:
        self.options = encoded_options(options)
        if "progress" not in self.options and interactive_stream():
            self.options["progress"] = True
        self.may_stop = may_stop
        self.answer = answer
        # The codes are encoded one at a time, since their texts take less memory than their lists.
        texts = [_json_of(code) for code in codes]
        self.has_one_code = len(texts) == 1
        if self.options:
            members["options"] = self.options
        others = "".join([f',"{name}":{_json_of(value)}' for name, value in members.items()])
        self.text = f'{{"protocol":1,"command":"{command}"{others},"codes":[{",".join(texts)}]}}'


def ask(request: Request) -> tuple[list[Record], Record]:
    """Returns the results of a request, and the record that ends its reply."""
    turn = await_turn()
    try:
        records = list(records_of(request))
    finally:
        if turn:
            turn.release()
    last = records.pop()
    return records, last


def records_of(request: Request) -> Generator[Record, None, None]:
    """Yields the results of a request as they come, and then the record that ends its reply.

    If the generator is dropped or interrupted before then, the kernel's process is stopped.
    """
    started = time.monotonic()
    display = ProgressDisplay()
    process, line = _begin(request)
    is_reusable = False
    try:
        while (record := _record_of(line, process)).get("type") not in _LAST_TYPES:
            if _is_result(record, request, process, display):
                yield record
            line = process.receive()
        goes_on = record.get("cause") != "fault" and record.get("reason") != "signal"
        is_reusable = goes_on and time.monotonic() - started < _LONG_RUN
    finally:
        if is_reusable:
            give_back(process)
        else:
            process.stop()
        display.erase()
    if record["type"] == "error" or (
        record["type"] == "stopped" and not (request.may_stop and goes_on)
    ):
        raise _exception_of(record, request)
    yield record


def _begin(request: Request) -> tuple[Process, str]:
    """Sends the request to a process, and returns that with the first line of its reply."""
    process = take_process()
    try:
        process.has_checkpoint = "checkpoint" in request.options
        process.send(request.text)
        sent = time.monotonic()
        line = process.receive()
    except BaseException:
        process.stop()
        raise
    if not line and process.is_reused and time.monotonic() - sent < _TIME_TO_NOTICE_DEATH:
        process.stop()
        return _begin(request)
    return process, line


def _record_of(line: str, process: Process) -> Record:
    if not line:
        status = process.stop()
        how = f"was killed by signal {-status}" if status < 0 else f"exited with status {status}"
        raise KernelError(f"the kernel {how} before it finished")
    try:
        record: Record = _first_json_value(line)[0]
    except ValueError:
        raise KernelError(f"the kernel's reply is garbled: {line[:200]!r}") from None
    return record


def _is_result(
    record: Record, request: Request, process: Process, display: ProgressDisplay
) -> bool:
    """Returns whether the record is a result. If it is a message or a question, it is handled."""
    record_type = record.get("type")
    if record_type == "progress":
        display.show(record["message"])
    elif record_type == "question" and request.answer:
        process.send(_json_of(request.answer(record["code"])))
    elif record_type == "info" and record["level"] > 0:
        _log.log(logging.INFO if record["level"] == 1 else logging.DEBUG, record["message"])
    elif record_type == "info":
        display.erase()
        warn(_reworded(record["message"].removeprefix("warning: "), request))
    else:
        display.erase()
        return True
    return False


def _exception_of(last: Record, request: Request) -> CodeClassError:
    if last.get("cause") == "fault":
        return KernelError(last["message"])
    message = _reworded(last["message"], request)
    # The reason "limit" stands both for the option of that name and for the limits of the searches.
    if last.get("limit") or (last.get("reason") == "limit" and "limit" not in request.options):
        return LimitError(message)
    if last["type"] == "stopped":
        return StoppedError(message, snake_case(last["reason"]))
    return InputError(message)


def _reworded(message: str, request: Request) -> str:
    """Returns a message of the kernel with the names of options as a Python user writes them."""
    if request.has_one_code:
        message = re.sub("^code 1( of the request)?: ", "", message)

    def python_name(word: re.Match[str]) -> str:
        is_option = word[0] in request.options or word[0] in _option_names()
        return snake_case(word[0]) if is_option else word[0]

    return re.sub(r"(?<![\w/])[a-z]+[A-Z]\w*\b(?!/|\.\w)", python_name, message)


@functools.cache
def _option_names() -> frozenset[str]:
    _, last = ask(Request("version", {}))
    return frozenset(name for names in last["options"].values() for name in names)


def version() -> str:
    """Returns the version of the kernel, which is the one to cite."""
    _, last = ask(Request("version", {}))
    return str(last["version"])
