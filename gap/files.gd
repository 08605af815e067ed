CODECLASS_DeclareWithOptions("ReadLinearCodes", [IsString]);
CODECLASS_DeclareWithOptions("WriteLinearCodes", [IsString, IsListOrCollection]);
