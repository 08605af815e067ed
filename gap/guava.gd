# This file declares the user preference that decides whether GUAVA's operations for equivalence,
# automorphism groups, distances and weights are computed by this package.

DeclareUserPreference(rec(
  package := "CodeClass",
  name := "UseInGuava",
  description := [
    "If true, GUAVA's IsEquivalent, CodeIsomorphism, AutomorphismGroup, \
PermutationAutomorphismGroup, MinimumDistance, WeightDistribution and \
CoveringRadius use CodeClass for linear codes. If false, they use GUAVA's own \
methods."],
  default := true,
  values := [true, false],
  multi := false));
