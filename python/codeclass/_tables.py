"""These tables hold numbers of classes or greatest distances. The kernel lays them out."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ._classification import Numbers, search_request
from ._errors import InputError, warn
from ._kinds import code_of_record
from ._notation import Record, checked_integer, decoded
from ._protocol import Request, ask

# These options of a count also determine its layout.
_LAYOUT_OPTIONS = ("n", "k", "q", "additive", "by", "shard", "show_zeros")


class Table:
    """This holds the numbers of classes, as table() returns them.

    `table[n, k]` is the number for one length and dimension, and `total` their sum. Each of the
    `rows` is a dictionary with n, k, the invariants of the option `by`, and a count that is not 0.
    The dictionary `report` has the methods, the equivalence, and the outcome of any checks.
    """

    def __init__(self, records: list[Record], last: Record, options: dict[str, Any]) -> None:
        self.rows: list[dict[str, Any]] = decoded(records)
        self.report: dict[str, Any] = decoded(last)
        self.total: int = self.report["count"]
        self._records = records
        self._layout = {name: options.get(name) for name in _LAYOUT_OPTIONS}

    def __getitem__(self, cell: tuple[int, int]) -> int:
        n, k = cell
        if n not in (self._layout["n"] or ()) or k not in (self._layout["k"] or ()):
            raise KeyError(f"n = {n}, k = {k} was not counted")
        return sum(row["count"] for row in self.rows if (row["n"], row["k"]) == cell)

    def format(self, format: str = "table", **options: Any) -> str:
        """Returns the text of the table, in the format "table", "csv", "json" or "latex"."""
        options = {**self._layout, "format": format, **options}
        _, last = ask(Request("table", options, rows=self._records))
        return str(last["text"])

    def __repr__(self) -> str:
        return self.format().rstrip("\n")


def table(n: Numbers, k: Numbers, d: int = 1, q: int = 2, **options: Any) -> Table:
    """Counts as count() does, by length, dimension, and the invariants in the option `by`."""
    _refuse_output(options)
    options.update(n=_listed(n, "n"), k=_listed(k, "k"), d=d, q=q)
    records, last = ask(search_request("count", options))
    return Table([record for record in records if record.get("type") == "row"], last, options)


class OptimalTable:
    """This holds the greatest minimum distances, as optimal_table() returns them.

    Each of the `rows`, and `table[n, k]`, is a dictionary. It has n, k, the proved bounds `lower`
    and `upper`, the `reason` for the upper one, and a `code` that attains the lower one, or None.
    With the option `classes` it also has the number of classes with that distance, if decided.
    """

    def __init__(self, records: list[Record], last: Record) -> None:
        self.rows: list[dict[str, Any]] = []
        self._texts: dict[str, str] = last["texts"]
        code = None
        for record in records:
            if "type" not in record:
                code = code_of_record(record)
            elif record["type"] == "bounds":
                self.rows.append({**decoded(record), "code": code})
                code = None

    def __getitem__(self, cell: tuple[int, int]) -> dict[str, Any]:
        return {(row["n"], row["k"]): row for row in self.rows}[cell]

    def format(self, format: str = "table") -> str:
        """Returns the text of the table, in the format "table", "csv", "json" or "latex"."""
        if format not in self._texts:
            raise InputError(f"the format must be one of {', '.join(self._texts)}")
        return self._texts[format]

    def __repr__(self) -> str:
        return self.format().rstrip("\n")


def optimal_table(n: Numbers, k: Numbers, q: int = 2, **options: Any) -> OptimalTable:
    """Finds the greatest minimum distance for each length and dimension.

    A `time_limit` holds for each cell. Cells that are left undecided cause a warning.
    """
    _refuse_output(options)
    options.update(n=n, k=k, q=q, format="all")
    records, last = ask(search_request("optimal", options, may_stop=True))
    if last["type"] == "stopped":
        warn(last["message"])
    return OptimalTable(records, last)


def _listed(numbers: Numbers, name: str) -> list[int]:
    several = numbers if isinstance(numbers, Iterable) else [numbers]
    return [checked_integer(number, name) for number in several]


def _refuse_output(options: dict[str, Any]) -> None:
    if "output" in options or "format" in options:
        raise InputError("a table takes no output and no format: call its method format")
