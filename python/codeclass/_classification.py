"""These functions search for codes with given parameters.

The length n and the dimension k may each be several numbers, such as a range. The distance d is a
lower bound. The options `stabilizer`, `css` and `additive` switch a function to that kind of code.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Union

import numpy as np

from ._additive import AdditiveCode
from ._code import Code, request_on
from ._errors import InputError, StoppedError
from ._kinds import code_of_record
from ._linear import LinearCode
from ._notation import Record, checked_integer, integer_of
from ._protocol import Request, ask
from ._search import Search
from ._stabilizer import CSSCode, StabilizerCode

Numbers = Union[int, Iterable[int]]


def search_request(
    command: str, options: dict[str, Any], given: Sequence[Code[Any]] = (), may_stop: bool = False
) -> Request:
    """Returns a request whose questions the user's function hereditary_filter answers."""
    user_filter = options.get("hereditary_filter")
    if "hereditaryFilter" in options or not (user_filter is None or callable(user_filter)):
        raise InputError("a filter must be a function, given as the option hereditary_filter")
    if user_filter is None:
        return request_on(given, command, options, may_stop=may_stop)

    def answer(record: Record) -> bool:
        verdict = user_filter(code_of_record(record))
        if not isinstance(verdict, (bool, np.bool_)):
            raise InputError(f"the hereditary_filter must return True or False, not {verdict!r}")
        return bool(verdict)

    options = {**options, "hereditary_filter": getattr(user_filter, "__name__", "a function")}
    return request_on(given, command, options, may_stop=may_stop, answer=answer)


def _search(command: str, options: dict[str, Any], given: Sequence[Code[Any]] = ()) -> Search[Any]:
    if options.get("output") is not None:
        raise InputError("with the option output the iterator would be empty: use write()")
    return Search(search_request(command, options, given), code_of_record)


def classify(n: Numbers, k: Numbers, d: int = 1, q: int = 2, **options: Any) -> Search[LinearCode]:
    """Returns an iterator over the [n,k,>=d] codes over GF(q), one for each equivalence class.

    The codes have no zero column unless `dual_distance` is 1. Equivalence is semilinear unless
    `equivalence` is "monomial" or "permutation".

    The option `hereditary_filter` is a function that selects codes and prunes the search. It must
    give equivalent codes the same answer, and hold for every shortened code of a wanted one.
    Otherwise classes are lost without notice.
    """
    return _search("classify", dict(n=n, k=k, d=d, q=q, **options))


def count(n: Numbers, k: Numbers, d: int = 1, q: int = 2, **options: Any) -> int:
    """Returns the number of codes that classify() gives, by a formula if one applies."""
    _, last = ask(search_request("count", dict(n=n, k=k, d=d, q=q, **options)))
    return integer_of(last["count"])


def classify_stabilizer(
    n: Numbers, k: Numbers, d: int = 1, q: int = 2, **options: Any
) -> Search[StabilizerCode]:
    """Returns an iterator over the [[n,k,>=d]] stabilizer codes, one for each class."""
    return _search("classify", dict(n=n, k=k, d=d, q=q, stabilizer=True, **options))


def count_stabilizer(n: Numbers, k: Numbers, d: int = 1, q: int = 2, **options: Any) -> int:
    """Returns the number of codes that classify_stabilizer() gives."""
    return count(n, k, d, q, stabilizer=True, **options)


def classify_css(n: Numbers, k: Numbers, d: int = 1, q: int = 2, **options: Any) -> Search[CSSCode]:
    """Returns an iterator with one [[n,k,>=d]] CSS code for each class that contains one."""
    return _search("classify", dict(n=n, k=k, d=d, q=q, css=True, **options))


def count_css(n: Numbers, k: Numbers, d: int = 1, q: int = 2, **options: Any) -> int:
    """Returns the number of codes that classify_css() gives."""
    return count(n, k, d, q, css=True, **options)


def classify_additive(
    n: Numbers, k: Numbers, d: int = 1, q: int = 2, **options: Any
) -> Search[AdditiveCode]:
    """Returns an iterator over the additive (n, p^k, >=d) codes over GF(q), one for each class."""
    return _search("classify", dict(n=n, k=k, d=d, q=q, additive=True, **options))


def count_additive(n: Numbers, k: Numbers, d: int = 1, q: int = 2, **options: Any) -> int:
    """Returns the number of codes that classify_additive() gives."""
    return count(n, k, d, q, additive=True, **options)


def find(n: Numbers, k: Numbers, d: int = 1, q: int = 2, **options: Any) -> Code[Any] | None:
    """Returns one such code, which heuristics may find quickly, or None if none exists."""
    codes = find_several(1, n, k, d, q, **options)
    return codes[0] if codes else None


def find_several(
    number: int, n: Numbers, k: Numbers, d: int = 1, q: int = 2, **options: Any
) -> list[Code[Any]]:
    """Returns this number of inequivalent codes, or one of each class if there are fewer."""
    if "limit" in options:
        raise InputError("find takes no limit: give the number of codes to find_several")
    search = _search("find", dict(n=n, k=k, d=d, q=q, limit=number, **options))
    codes = list(search)
    if len(codes) < number and not (search.report and search.report["complete"]):
        raise StoppedError("this shard has too few codes, but others may have more", "shard")
    return codes


def optimal(n: int, k: int, q: int = 2, **options: Any) -> Code[Any] | None:
    """Returns a code whose minimum distance is proved to be the greatest, or None if there is none.

    If the greatest distance is left undecided, this raises an error; optimal_table() gives bounds.
    """
    parameters = dict(n=checked_integer(n, "n"), k=checked_integer(k, "k"), q=q)
    codes = list(_search("optimal", dict(**parameters, **options)))
    return codes[0] if codes else None


@dataclass(frozen=True)
class Estimate:
    """A sample suggests this number of classes, and this time to count them by this method.

    The count is None if the sample met no code.
    """

    count: int | None
    seconds: float
    method: str


def estimate(n: Numbers, k: Numbers, d: int = 1, q: int = 2, **options: Any) -> Estimate:
    """Estimates the result and the time of count(), within seconds."""
    _, last = ask(search_request("estimate", dict(n=n, k=k, d=d, q=q, **options)))
    classes = integer_of(last["count"]) if last["metCodes"] else None
    return Estimate(classes, float(last["milliseconds"]) / 1000, last["method"])


def _listed(codes: LinearCode | Iterable[LinearCode]) -> list[LinearCode]:
    return list(codes) if isinstance(codes, Iterable) else [codes]


def extend(
    codes: LinearCode | Iterable[LinearCode], n: Numbers, k: Numbers, d: int = 1, **options: Any
) -> Search[LinearCode]:
    """Returns an iterator over the classes from which one of the given codes can be derived.

    The option `as_` says how: "punctured", "shortened" or "residual".
    """
    return _search("extend", dict(n=n, k=k, d=d, **options), _listed(codes))


def subcodes(
    codes: LinearCode | Iterable[LinearCode], k: Numbers, d: int = 1, **options: Any
) -> Search[LinearCode]:
    """Returns an iterator over subcodes, one for each class, or with `orbits` for each orbit."""
    return _search("subcodes", dict(k=k, d=d, **options), _listed(codes))


def supercodes(
    codes: LinearCode | Iterable[LinearCode], k: Numbers, d: int = 1, **options: Any
) -> Search[LinearCode]:
    """Does what subcodes() does, for the codes that contain a given one."""
    return _search("supercodes", dict(k=k, d=d, **options), _listed(codes))


def neighbours(
    codes: LinearCode | Iterable[LinearCode], d: int = 1, **options: Any
) -> Search[LinearCode]:
    """Does what subcodes() does, for the self-dual neighbours of self-dual codes."""
    return _search("neighbours", dict(d=d, **options), _listed(codes))
