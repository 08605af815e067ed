# This file declares the iterators that return one code from each equivalence class of codes with
# given parameters.

CODECLASS_DeclareForFamilies("IteratorOfLinearCodes", CODECLASS_ParameterFilters);

DeclareCategory("IsIteratorOfLinearCodes", IsIterator);
DeclareOperation("CloseLinearCodeIterator", [IsIteratorOfLinearCodes]);
