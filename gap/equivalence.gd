# This file declares the functions for canonical forms, automorphism groups and equivalence.

# Each of the next three operations takes one code or generator matrix, or a list of them.
CODECLASS_DeclareForFamilies("CanonicalLinearCode", [IsListOrCollection]);
CODECLASS_DeclareForFamilies("IsometryToCanonicalLinearCode", [IsListOrCollection]);
CODECLASS_DeclareForFamilies("LinearCodeAutomorphismGroup", [IsListOrCollection]);

# Each of the next two operations compares two codes, given as GUAVA codes or generator matrices.
CODECLASS_DeclareForFamilies("LinearCodeIsometry", [IsListOrCollection, IsListOrCollection]);
CODECLASS_DeclareForFamilies("IsEquivalentLinearCode", [IsListOrCollection, IsListOrCollection]);

CODECLASS_DeclareForFamilies("LinearCodeClassRepresentatives", [IsList]);

DeclareFilter("CODECLASS_IsCanonical");

# This attribute caches the canonical forms and automorphism groups that have been computed for a
# code. It is a list of records, each with the `command` ("canon" or "aut") and the `options` that
# were sent to the C++ kernel, and the `result` that came back. A result depends on the options,
# such as the kind of equivalence, so it cannot be an ordinary attribute.
DeclareAttribute("CODECLASS_KnownResults", IsListOrCollection, "mutable");
