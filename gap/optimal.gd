# This file declares the functions that find the greatest minimum distance of an [n, k] code over
# GF(q).

CODECLASS_DeclareWithOptions("LinearCodeDistanceBounds", [IsInt, IsInt, IsObject]);
CODECLASS_DeclareWithOptions("OptimalLinearCode", [IsInt, IsInt, IsObject]);
