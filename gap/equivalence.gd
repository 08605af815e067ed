# Each takes one code or a list of codes.
CODECLASS_DeclareWithOptions("CanonicalLinearCode", [IsListOrCollection]);
CODECLASS_DeclareWithOptions("LinearCodeAutomorphismGroup", [IsListOrCollection]);

CODECLASS_DeclareWithOptions("LinearCodeIsometry", [IsCode, IsCode]);
CODECLASS_DeclareWithOptions("LinearCodeClassRepresentatives", [IsList]);

DeclareFilter("CODECLASS_IsCanonical");

# The forms and groups known for a code, as records with `command`, `options` and `result`.
# GUAVA's AutomorphismGroup means another group when q > 2, so it is never set.
DeclareAttribute("CODECLASS_KnownResults", IsCode, "mutable");
