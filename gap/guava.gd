# This file declares the user preference that decides whether GUAVA's operations for equivalence and
# automorphism groups are computed by this package.

DeclareUserPreference(rec(
  package := "CodeClass",
  name := "UseInGuava",
  description := [
    "If true, GUAVA's IsEquivalent, CodeIsomorphism, AutomorphismGroup and \
PermutationAutomorphismGroup use CodeClass for linear codes. If false, they \
use GUAVA's own methods."],
  default := true,
  values := [true, false],
  multi := false));
