# This file declares the functions for the minimal codewords of a code, and for converting between a
# code and the multiset of projective points that the columns of its generator matrix form.

# An argument with the filter IsListOrCollection is a code or a generator matrix.
DeclareAttribute("MinimalCodewords", IsListOrCollection);
DeclareOperation("MinimalCodewords", [IsListOrCollection, IsRecord]);

CODECLASS_DeclareWithOptions("PointsOfLinearCode", [IsListOrCollection]);
CODECLASS_DeclareWithOptions("LinearCodeOfPoints", [IsListOrCollection]);
