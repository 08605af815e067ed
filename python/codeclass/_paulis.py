"""This module converts between Pauli strings on qubits and rows X|Z. Signs play no part."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ._fields import Elements
from ._notation import Record, checked_integer
from ._protocol import Request, ask


def record_of_paulis(paulis: Sequence[str], n: int | None) -> Record:
    """Returns the kernel's record of the code that these strings generate, with a row for each."""
    code: Record = {"paulis": list(paulis)}
    if n is not None:
        code["n"] = checked_integer(n, "n")
    (record,), _ = ask(Request("convert", {"stabilizer": True}, [code]))
    return record


def pauli_string(row: Elements) -> str:
    x_digits, z_digits = np.split(row, 2)
    return "".join("IXZY"[symbol] for symbol in x_digits + 2 * z_digits)
