# This file declares the tables that hold the numbers of inequivalent codes by length and dimension.

DeclareCategory("IsLinearCodeTable", IsComponentObjectRep and IsAttributeStoringRep);

CODECLASS_DeclareWithOptions("LinearCodeTable", CODECLASS_ParameterFilters);

DeclareAttribute("RowsOfLinearCodeTable", IsLinearCodeTable);
DeclareAttribute("ReportOfLinearCodeTable", IsLinearCodeTable);
DeclareOperation("FormatLinearCodeTable", [IsLinearCodeTable, IsString]);
DeclareOperation("[,]", [IsLinearCodeTable, IsInt, IsInt]);
