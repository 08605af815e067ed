# This file declares the functions that find the greatest minimum distance of an [n, k] code over
# GF(q).

CODECLASS_DeclareForFamilies("LinearCodeDistanceBounds", [IsInt, IsInt, IsObject]);
CODECLASS_DeclareForFamilies("OptimalLinearCode", [IsInt, IsInt, IsObject]);
