"""CodeClass classifies linear, additive and stabilizer codes, and compares given ones.

This package is a client of the C++ kernel, which does all the mathematics. Coordinates count from
0. Each option of the manual is a keyword in snake_case, as in `count(16, 8, self_dual=True)`.
"""

from ._additive import AdditiveCode
from ._classification import (
    Estimate,
    classify,
    classify_additive,
    classify_css,
    classify_stabilizer,
    count,
    count_additive,
    count_css,
    count_stabilizer,
    estimate,
    extend,
    find,
    find_several,
    neighbours,
    optimal,
    subcodes,
    supercodes,
)
from ._code import Code, DistanceBounds
from ._errors import (
    CodeClassError,
    CodeClassWarning,
    InputError,
    KernelError,
    LimitError,
    StoppedError,
)
from ._files import read, write
from ._foreign import to_field
from ._groups import AutomorphismGroup, KnownSubgroup
from ._isometries import AdditiveIsometry, CliffordIsometry, Isometry, LinearIsometry
from ._linear import LinearCode
from ._lists import Classes, canonical_forms, canonical_keys, classes, unique
from ._protocol import version
from ._search import Search
from ._stabilizer import CSSCode, StabilizerCode
from ._tables import OptimalTable, Table, optimal_table, table

__all__ = [
    "AdditiveCode",
    "AdditiveIsometry",
    "AutomorphismGroup",
    "CSSCode",
    "Classes",
    "CliffordIsometry",
    "Code",
    "CodeClassError",
    "CodeClassWarning",
    "DistanceBounds",
    "Estimate",
    "InputError",
    "Isometry",
    "KernelError",
    "KnownSubgroup",
    "LimitError",
    "LinearCode",
    "LinearIsometry",
    "OptimalTable",
    "Search",
    "StabilizerCode",
    "StoppedError",
    "Table",
    "canonical_forms",
    "canonical_keys",
    "classes",
    "classify",
    "classify_additive",
    "classify_css",
    "classify_stabilizer",
    "count",
    "count_additive",
    "count_css",
    "count_stabilizer",
    "estimate",
    "extend",
    "find",
    "find_several",
    "neighbours",
    "optimal",
    "optimal_table",
    "read",
    "subcodes",
    "supercodes",
    "table",
    "to_field",
    "unique",
    "version",
    "write",
]
