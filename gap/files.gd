# This file declares the functions that read and write files of codes.

CODECLASS_DeclareForFamilies("ReadLinearCodes", [IsString]);
CODECLASS_DeclareForFamilies("WriteLinearCodes", [IsString, IsListOrCollection]);
