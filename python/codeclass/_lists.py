"""These functions compare many codes of one kind at once, on all cores.

They take the options of Code.canonical_form().
"""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ._code import Code, CodeType, key_of_form, kind_of, request_on
from ._errors import CodeClassError, InputError
from ._kinds import code_of_record
from ._linear import LinearCode
from ._notation import Record
from ._protocol import ask

# unique() sends the codes in batches of about this many matrix entries.
_ENTRIES_PER_BATCH = 1 << 17


class Classes(NamedTuple):
    """These are the equivalence classes of a list of codes, numbered as they first occur.

    Code i lies in the class labels[i], whose first code is representatives[labels[i]]. The isometry
    isometries[i] maps code i onto that representative.
    """

    labels: list[int]
    representatives: list[Any]
    isometries: list[Any]


def canonical_forms(codes: Iterable[CodeType], **options: Any) -> list[CodeType]:
    """Returns the canonical form of each code, by one request."""
    codes = list(codes)
    forms = ask(request_on(codes, "canon", options))[0] if codes else []
    return [code_of_record(form) for form in forms]


def canonical_keys(codes: Iterable[Code[Any]], **options: Any) -> list[str]:
    """Returns the canonical key of each code. The kernel gets one request for each kind of code."""
    codes = list(codes)
    keys = {}
    for kind in set(map(kind_of, codes)):
        positions = [i for i, code in enumerate(codes) if code._kind == kind]
        forms, last = ask(request_on([codes[i] for i in positions], "canon", options))
        for position, form in zip(positions, forms):
            keys[position] = key_of_form(code_of_record(form), last, options)
    return [keys[position] for position in range(len(codes))]


def classes(codes: Iterable[Code[Any]], **options: Any) -> Classes:
    """Sorts the codes into equivalence classes, by one request."""
    codes = list(codes)
    result = Classes([], [], [])
    labels: dict[object, int] = {}
    # Entry i maps the canonical form of class i back onto its representative.
    from_forms = []
    for code, (key, isometry_record) in zip(codes, _class_keys(codes, options)):
        to_form = code._isometry(isometry_record)
        if key not in labels:
            labels[key] = len(labels)
            result.representatives.append(code)
            from_forms.append(to_form.inverse())
        result.labels.append(labels[key])
        result.isometries.append(to_form.then(from_forms[labels[key]]))
    return result


def unique(codes: Iterable[CodeType], **options: Any) -> Iterator[CodeType]:
    """Yields the first code of each equivalence class.

    The codes may come from a generator, since only one batch of them and a key for each class are
    held in memory. A `time_limit` holds for each batch.
    """
    seen = set()
    start = 0
    for batch in _batches(codes):
        try:
            keys = _class_keys(batch, options)
        except CodeClassError as error:
            if start > 0:
                error.args = (f"among the codes after the first {start}: {error}",)
            raise
        for code, (key, _) in zip(batch, keys):
            if key not in seen:
                seen.add(key)
                yield code
        start += len(batch)


def _batches(codes: Iterable[CodeType]) -> Iterator[list[CodeType]]:
    """Yields the codes in lists. All must be of one kind, since keys of two cannot be compared."""
    batch: list[CodeType] = []
    entries = 0
    kind = None
    for code in codes:
        kind = kind or kind_of(code)
        if kind_of(code) != kind:
            raise InputError(f"unique cannot mix {kind} and {code._kind} codes")
        batch.append(code)
        entries += code._rows.size + code.n
        if entries >= _ENTRIES_PER_BATCH:
            yield batch
            batch, entries = [], 0
    if batch:
        yield batch


def _class_keys(
    codes: Sequence[Code[Any]], options: Mapping[str, Any]
) -> list[tuple[object, Record]]:
    """Returns a key for the class of each code, and the record of an isometry to its form.

    The keys are never stored, so linear codes get the version of the form that reaches furthest.
    """
    if not codes:
        return []
    if isinstance(codes[0], LinearCode):
        options = {"canonical_form": 2, **options}
    forms, _ = ask(request_on(codes, "canon", options))
    member = codes[0]._rows_member
    return [
        ((form["q"], form["n"], bytes(itertools.chain(*form[member]))), form["isometry"])
        for form in forms
    ]
