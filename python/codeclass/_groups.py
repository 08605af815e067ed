"""These classes describe groups of automorphisms by their generators."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from typing import Generic, NoReturn, TypeVar

from ._errors import LimitError
from ._fields import Integers

IsometryType = TypeVar("IsometryType")


@dataclass(frozen=True, eq=False, repr=False)
class _Group(Generic[IsometryType]):
    generators: list[IsometryType]
    # These are the orbits on the coordinates.
    orbits: list[list[int]]
    # Under the option `logical`, the rows of this matrix are the operators X_1, ..., X_k, Z_1, ...,
    # Z_k of a stabilizer code. Row j of logical_actions[i] has the coefficients of the image of
    # operator j under generator i. Both are None without that option.
    logical_operators: Integers | None
    logical_actions: list[Integers] | None


@dataclass(frozen=True, eq=False, repr=False)
class AutomorphismGroup(_Group[IsometryType]):
    """This is the whole automorphism group of a code, with `order`, `generators` and `orbits`."""

    order: int

    def __repr__(self) -> str:
        # Python refuses to print an int of over 4300 digits, but not a Decimal.
        return f"<automorphism group of order {Decimal(self.order)}>"


@dataclass(frozen=True, eq=False, repr=False)
class KnownSubgroup(_Group[IsometryType]):
    """This is the group of those automorphisms of a code that permute its given generators.

    It has a `subgroup_order`, but no `order`, so that it cannot be taken for the whole group.
    """

    subgroup_order: int

    @property
    def order(self) -> NoReturn:
        raise LimitError("only a subgroup of the automorphism group is known: see subgroup_order")

    def __repr__(self) -> str:
        return f"<subgroup of order {Decimal(self.subgroup_order)} of an automorphism group>"
