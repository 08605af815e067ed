"""This module has the iterator that gives the codes of a search as the kernel finds them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from ._errors import StoppedError
from ._notation import Record, decoded
from ._protocol import Request, records_of

Result = TypeVar("Result", covariant=True)


class Search(Iterator[Result]):
    """This is a lazy iterator over codes.

    The kernel starts when the first code is asked for, and then runs only a little ahead of the
    codes that were taken. It stops when the iterator is closed or dropped, or its `with` block
    ends. A search that has ended early raises an error each time, so it never reads as complete.

    After the last code, `report` is a dictionary with the count, the methods, the equivalence, and
    the outcome of the options `verify` and `confirm`. Until then it is None.
    """

    def __init__(self, request: Request, result_of: Callable[[Record], Result]) -> None:
        self.report: dict[str, Any] | None = None
        self._records = records_of(request)
        self._result_of = result_of

    def __next__(self) -> Result:
        if self.report is not None:
            raise StopIteration
        try:
            for record in self._records:
                # Only the records of codes have no type.
                if "type" not in record:
                    return self._result_of(record)
                if record["type"] == "finished":
                    self.report = decoded(record)
                    raise StopIteration
        except BaseException:
            # Ctrl-C may have come while a code was being converted. That code is lost, so the
            # search must not go on.
            self.close()
            raise
        raise StoppedError("the search has ended early, so there may be other codes", "closed")

    def close(self) -> None:
        """Stops the search, if it is still running."""
        self._records.close()

    def __enter__(self) -> Search[Result]:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
