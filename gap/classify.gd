CODECLASS_DeclareWithOptions("ClassifyLinearCodes", CODECLASS_ParameterFilters);
CODECLASS_DeclareWithOptions("NrLinearCodes", CODECLASS_ParameterFilters);
CODECLASS_DeclareWithOptions("IteratorOfLinearCodes", CODECLASS_ParameterFilters);
CODECLASS_DeclareWithOptions("OneLinearCode", CODECLASS_ParameterFilters);
CODECLASS_DeclareWithOptions("ExtendLinearCodes",
                             [IsListOrCollection, IsString, IsObject, IsObject, IsInt]);

DeclareGlobalFunction("LastLinearCodeReport");
