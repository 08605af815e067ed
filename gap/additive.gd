# This file declares stabilizer, CSS and additive codes, and the functions that have no counterpart
# for linear codes. The others are declared by CODECLASS_DeclareForFamilies (see families.gd).

# Like a GUAVA code, such a code is in IsListOrCollection. So it reaches the methods for linear
# codes too, whose error message then names the right function.
DeclareCategory("IsAdditiveOrStabilizerCode", IsListOrCollection);
DeclareCategory("IsAdditiveCode", IsAdditiveOrStabilizerCode);
DeclareCategory("IsStabilizerCode", IsAdditiveOrStabilizerCode);
DeclareCategory("IsCSSCode", IsStabilizerCode);

CODECLASS_DeclareWithOptions("StabilizerCode", [IsObject]);
CODECLASS_DeclareWithOptions("CSSCode", [IsObject, IsObject]);
DeclareOperation("AdditiveCode", [IsObject, IsObject]);

DeclareAttribute("StabilizerMatrix", IsStabilizerCode);
DeclareAttribute("XCheckMatrix", IsCSSCode);
DeclareAttribute("ZCheckMatrix", IsCSSCode);
DeclareOperation("PauliStrings", [IsListOrCollection]);

# This attribute is a basis of the code over the prime field that depends only on the set of words.
DeclareAttribute("CODECLASS_DigitBasis", IsAdditiveOrStabilizerCode);

CODECLASS_DeclareWithOptions("NormalizerWeightDistribution", [IsListOrCollection]);

DeclareAttribute("LogicalOperators", IsStabilizerCode);
CODECLASS_DeclareWithOptions("LogicalActionHomomorphism", [IsStabilizerCode]);

DeclareGlobalFunction("OnStabilizerCodes");
DeclareGlobalFunction("OnCSSCodes");
DeclareGlobalFunction("OnAdditiveCodes");

# This filter marks a group of automorphisms of a code that need not be the whole group.
DeclareFilter("IsTannerSubgroup");
