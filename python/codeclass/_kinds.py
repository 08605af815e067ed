"""This module turns the kernel's record of a code of any kind into an object of the right class."""

from __future__ import annotations

from typing import Any

from ._additive import AdditiveCode
from ._code import Code
from ._linear import LinearCode
from ._notation import Record
from ._stabilizer import CSSCode, StabilizerCode

_CLASSES: dict[str, type[Code[Any]]] = {
    "linear": LinearCode,
    "additive": AdditiveCode,
    "stabilizer": StabilizerCode,
    "css": CSSCode,
}


def code_of_record(record: Record) -> Any:
    """Returns the code. Its type is left open, since the options of a request decide it."""
    return _CLASSES[record.get("kind", "linear")]._of_record(record)
