# This file declares the functions that classify, count, find and extend codes.

CODECLASS_DeclareForFamilies("ClassifyLinearCodes", CODECLASS_ParameterFilters);
CODECLASS_DeclareForFamilies("NrLinearCodes", CODECLASS_ParameterFilters);
CODECLASS_DeclareForFamilies("OneLinearCode", CODECLASS_ParameterFilters);
CODECLASS_DeclareWithOptions("SomeLinearCodes",
                             Concatenation([IsCyclotomic], CODECLASS_ParameterFilters));
CODECLASS_DeclareWithOptions("ExtendLinearCodes",
                             [IsListOrCollection, IsString, IsObject, IsObject, IsInt]);

DeclareGlobalFunction("LastLinearCodeReport");

# This operation returns invariants of a code, such as its weight distribution. It computes those
# that the option `attributes` names. Without that option it returns the invariants that were
# computed along with the code, as by ClassifyLinearCodes. It is not a GAP attribute, because an
# attribute would return its stored value whatever the options ask for.
CODECLASS_DeclareForFamilies("LinearCodeAttributes", [IsListOrCollection]);
DeclareAttribute("CODECLASS_KnownAttributes", IsListOrCollection);
DeclareSynonym("HasLinearCodeAttributes", HasCODECLASS_KnownAttributes);
DeclareSynonym("SetLinearCodeAttributes", SetCODECLASS_KnownAttributes);
