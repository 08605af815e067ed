"""This module has what linear, additive and stabilizer codes share."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

import numpy as np

from ._errors import InputError
from ._fields import Elements, Integers
from ._groups import AutomorphismGroup, IsometryType, KnownSubgroup
from ._matrices import matrix_of_reply
from ._notation import Record, camel_case, decoded, integer_of
from ._protocol import Request, ask

CodeType = TypeVar("CodeType", bound="Code[Any]")

# A record of a code has these members and its rows. Any others are the option `attributes`.
_OWN_MEMBERS = frozenset(["q", "n", "k", "kind", "generator", "basis", "stabilizers", "isometry"])


class DistanceBounds(NamedTuple):
    """The minimum distance is proved to lie between these two numbers, or to equal one of them."""

    lower: int
    upper: int


class Code(ABC, Generic[IsometryType]):
    """This is the base of LinearCode, AdditiveCode and StabilizerCode.

    A code is immutable. Two codes are equal if they have the same words, whatever their generators.
    The methods take the options of the kernel's commands, such as `time_limit`. Those that compare
    codes take `equivalence`, `form` and `colours` for linear codes, and `gates` for quantum codes.
    """

    # This is the kernel's name for the kind of the code.
    _kind: ClassVar[str]
    # In the record of a code, this member holds the rows.
    _rows_member: ClassVar[str]
    # A word has this many entries for each coordinate.
    _columns_per_coordinate: ClassVar[int] = 1

    def __init__(self, q: int, rows: Elements, k: int | None = None) -> None:
        self._q = q
        # The rows are kept as they were given, since the kernel profits from sparse ones.
        self._rows = rows
        # The dimension and the reduced echelon basis are asked of the kernel when first needed.
        self._k = k
        self._known_basis: Elements | None = None
        self._attributes: dict[str, Any] = {}

    @classmethod
    def _of_rows(cls: type[CodeType], q: int, rows: Elements, k: int | None = None) -> CodeType:
        """Returns the code of rows that need no check."""
        code = cls.__new__(cls)
        Code.__init__(code, q, rows, k)
        return code

    @classmethod
    def _of_record(cls: type[CodeType], record: Record) -> CodeType:
        rows = matrix_of_reply(record[cls._rows_member], record["n"] * cls._columns_per_coordinate)
        code = cls._of_rows(record["q"], rows, record["k"])
        if not _OWN_MEMBERS.issuperset(record):
            code._attributes = decoded(
                {name: record[name] for name in record if name not in _OWN_MEMBERS}
            )
        return code

    def _record(self) -> Record:
        return {
            "q": self.q,
            "n": self.n,
            "kind": self._kind,
            self._rows_member: self._rows.tolist(),
        }

    def _result(self, command: str, options: Mapping[str, Any], may_stop: bool = False) -> Record:
        """Returns the one record by which a command answers for this code."""
        (result,), _ = ask(request_on([self], command, options, may_stop=may_stop))
        return result

    def _basis(self) -> Elements:
        if self._known_basis is None:
            record = self._result("convert" if self._kind == "linear" else "basis", {})
            self._k = record["k"]
            self._known_basis = matrix_of_reply(record[self._rows_member], self._rows.shape[1])
        return self._known_basis

    def _mapped(self, images_of: Callable[[Elements], Elements]) -> Code[IsometryType]:
        """Returns the image of this code under an isometry, given by its action on rows."""
        return self._of_rows(self.q, images_of(self._rows), self._k)

    @abstractmethod
    def _isometry(self, record: Record) -> IsometryType:
        """Returns the isometry of codes like this one that the kernel's record describes."""

    @property
    def q(self) -> int:
        """This is the order of the field."""
        return self._q

    @property
    def n(self) -> int:
        """This is the length."""
        return int(self._rows.shape[1]) // self._columns_per_coordinate

    @property
    def k(self) -> int:
        """This is the dimension, or for a stabilizer code the number of logical qudits."""
        if self._k is None:
            self._k = int(self._result("convert", {})["k"])
        return self._k

    @property
    def generator_matrix(self) -> Integers:
        """This is a new array with the reduced echelon basis, so equal codes have equal ones."""
        return self._basis().astype(np.int64)

    @property
    def attributes(self) -> dict[str, Any]:
        """This has the invariants that the option `attributes` of a search or of read() named."""
        return self._attributes

    def _identity(self) -> tuple[str, int, int, bytes]:
        return self._rows_member, self.q, self.n, self._basis().tobytes()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Code):
            return NotImplemented
        return self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def distance(self, **options: Any) -> int:
        """Returns the minimum distance. A `time_limit` that is met raises StoppedError."""
        return int(self._result("distance", _without_at_least(options))["distance"])

    def distance_bounds(self, **options: Any) -> DistanceBounds:
        """Returns the bounds on the minimum distance that are proved within the `time_limit`."""
        record = self._result("distance", options, may_stop=True)
        return DistanceBounds(record["lower"], record["upper"])

    def has_distance_at_least(self, d: int, **options: Any) -> bool:
        """Decides whether the minimum distance is at least d, often sooner than distance()."""
        return bool(self._result("distance", dict(at_least=d, **options))["atLeast"])

    def minimum_word(self, **options: Any) -> Integers:
        """Returns a word whose weight is the minimum distance."""
        return np.array(self._result("distance", _without_at_least(options))["word"], np.int64)

    def weight_distribution(self, **options: Any) -> list[int]:
        """Returns the numbers of words of the weights 0 to n, or to the option `max_weight`."""
        return list(map(integer_of, self._result("weights", options)["weightDistribution"]))

    def invariant(self, name: str, **options: Any) -> Any:
        """Returns an invariant that the option `by` takes, such as "covering_radius"."""
        return decoded(self._result("convert", dict(attributes=name, **options))[camel_case(name)])

    def automorphism_group(
        self, **options: Any
    ) -> AutomorphismGroup[IsometryType] | KnownSubgroup[IsometryType]:
        """Returns the automorphism group.

        For a code that is not linear, the result is a KnownSubgroup under the option `tanner`, and
        also, with a warning, if the whole group is out of reach.
        """
        record = self._result("aut", options)
        generators = [self._isometry(generator) for generator in record["generators"]]
        orbits = [[position - 1 for position in orbit] for orbit in record["orbits"]]
        logicals = actions = None
        if "logicals" in record:
            size = len(record["logicals"])
            logicals = matrix_of_reply(record["logicals"], 2 * self.n).astype(np.int64)
            actions = [
                matrix_of_reply(generator["logicalAction"], size).astype(np.int64)
                for generator in record["generators"]
            ]
        if "order" in record:
            order = integer_of(record["order"])
            return AutomorphismGroup(generators, orbits, logicals, actions, order)
        order = integer_of(record["subgroupOrder"])
        return KnownSubgroup(generators, orbits, logicals, actions, order)

    def isometry_to(self, other: Code[IsometryType], **options: Any) -> IsometryType | None:
        """Returns an isometry that maps this code onto the other, or None if there is none."""
        _, last = ask(request_on([self, other], "equiv", options))
        return self._isometry(last["isometry"]) if last["equivalent"] else None

    def canonical_form(self: CodeType, **options: Any) -> CodeType:
        """Returns an equivalent code, which is the same for all codes of this kind and class."""
        return self._of_record(self._result("canon", options))

    def canonical_isometry(self, **options: Any) -> IsometryType:
        """Returns an isometry that maps this code onto its canonical form."""
        return self._isometry(self._result("canon", options)["isometry"])

    def canonical_key(self, **options: Any) -> str:
        """Returns a string that two codes of one kind share exactly if they are equivalent.

        It names the kind, the version of the canonical form and the equivalence, and then spells
        out that form. It is the same on every machine and in later releases, unless the option
        `canonizer` is "nauty".
        """
        (form,), last = ask(request_on([self], "canon", options))
        return key_of_form(self._of_record(form), last, options)


def _without_at_least(options: Mapping[str, Any]) -> Mapping[str, Any]:
    if "at_least" in options:
        raise InputError("the option at_least leaves the distance open: use has_distance_at_least")
    return options


def kind_of(value: object) -> str:
    """Returns the kind of a code, or raises InputError if the user has given something else."""
    if not isinstance(value, Code):
        raise InputError(f"expected a code such as LinearCode(G), but got {type(value).__name__}")
    return value._kind


def request_on(
    codes: Sequence[Code[Any]], command: str, options: Mapping[str, Any], **more: Any
) -> Request:
    """Returns a request about codes of one kind, with the option that names that kind.

    CSS codes count as stabilizer codes if they stand among such codes.
    """
    kinds = set(map(kind_of, codes))
    if "stabilizer" in kinds:
        kinds.discard("css")
    if len(kinds) > 1:
        raise InputError(f"{' and '.join(sorted(kinds))} codes cannot be mixed")
    if kinds and "linear" not in kinds:
        options = {**options, kinds.pop(): True}
    return Request(command, options, (code._record() for code in codes), **more)


def key_of_form(form: Code[Any], last: Record, options: Mapping[str, Any]) -> str:
    """Returns the key of a canonical form. `last` ended the reply of the command canon.

    Users store these keys, so the key of a given code must never change.
    """
    group = last.get("group", {})
    kind = group.get("kind", "linear")
    parts = ["codeclass", kind, f"v{last['canonicalForm']}"]
    if kind == "linear":
        parts.append(options.get("equivalence") or "semilinear")
        if options.get("form"):
            parts.append(options["form"])
        if options.get("colours") is not None:
            parts.append(f"colours={','.join(map(str, options['colours']))}")
        if last["canonizer"] != "native":
            parts.append(last["canonizer"])
    elif "gates" in group:
        parts.append(group["gates"])
    # An entry is one hexadecimal digit if that is enough for the field, and otherwise two.
    digits = slice(1, None, 2) if form.q <= 16 else slice(None)
    rows = ".".join(row.tobytes().hex()[digits] for row in form._rows)
    return "/".join([*parts, f"q{form.q}", f"n{form.n}", rows])
