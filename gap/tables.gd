# This file declares the tables that hold the numbers of inequivalent codes by length and dimension,
# and the tables of the greatest minimum distances.

DeclareCategory("IsLinearCodeTable", IsComponentObjectRep and IsAttributeStoringRep);
DeclareCategory("IsOptimalLinearCodeTable", IsLinearCodeTable);

CODECLASS_DeclareForFamilies("LinearCodeTable", CODECLASS_ParameterFilters);
CODECLASS_DeclareWithOptions("OptimalLinearCodeTable", [IsObject, IsObject, IsObject]);

DeclareAttribute("RowsOfLinearCodeTable", IsLinearCodeTable);
DeclareAttribute("ReportOfLinearCodeTable", IsLinearCodeTable);
CODECLASS_DeclareWithOptions("FormatLinearCodeTable", [IsLinearCodeTable, IsString]);
DeclareOperation("[,]", [IsLinearCodeTable, IsInt, IsInt]);
