# This file declares the functions that list the subcodes, the supercodes and the self-dual
# neighbours of a code. Each takes one code or generator matrix, or a list of them.

CODECLASS_DeclareWithOptions("LinearCodeSubcodes", [IsListOrCollection, IsObject, IsInt]);
CODECLASS_DeclareWithOptions("LinearCodeSupercodes", [IsListOrCollection, IsObject, IsInt]);
CODECLASS_DeclareWithOptions("SelfDualNeighbours", [IsListOrCollection, IsInt]);
