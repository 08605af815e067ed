# This file declares the functions that apply isometries of GF(q)^n to words and codes, and that
# convert them between permutations, monomial matrices and records of their components.

DeclareGlobalFunction("OnLinearCodes");
DeclareGlobalFunction("OnCodewords");

# In the next four operations, the first argument is an isometry of GF(q)^n or a group of them, as
# permutations of the n(q-1) vectors of weight 1. The other two are n, and GF(q) or its order q.
DeclareOperation("IsometryComponents", [IsPerm, IsPosInt, IsObject]);
DeclareOperation("MonomialMatrixOfIsometry", [IsPerm, IsPosInt, IsObject]);
DeclareOperation("CoordinateActionHomomorphism", [IsPermGroup, IsPosInt, IsObject]);
DeclareOperation("MonomialMatrixGroup", [IsPermGroup, IsPosInt, IsObject]);

DeclareOperation("IsometryFromComponents", [IsRecord, IsObject]);
DeclareOperation("IsometryOfMonomialMatrix", [IsMatrix, IsObject]);

# An automorphism group that this package returns stores the length n and the field size q of its
# code, as the list [n, q]. So the two operations below can take such a group without n and q.
DeclareAttribute("CODECLASS_LengthAndField", IsPermGroup);
DeclareOperation("CoordinateActionHomomorphism", [IsPermGroup and HasCODECLASS_LengthAndField]);
DeclareOperation("MonomialMatrixGroup", [IsPermGroup and HasCODECLASS_LengthAndField]);

# The automorphism group of a stabilizer or additive code stores that code instead.
DeclareAttribute("CODECLASS_CodeOfGroup", IsPermGroup);
