# Tables of counts. A table keeps the kernel's own records, and the kernel lays them out.

BindGlobal("CODECLASS_TableType",
  NewType(NewFamily("LinearCodeTablesFamily"), IsLinearCodeTable));

# Large numbers travel as strings.
DeclareGlobalName("CODECLASS_DecodeNumbers");
BindGlobal("CODECLASS_DecodeNumbers", function(value)
  if IsInt(value) or CODECLASS_IsText(value) then
    return Int(value);
  fi;
  return List(value, CODECLASS_DecodeNumbers);
end);

BindGlobal("CODECLASS_DecodeRow", function(record)
  local row, name;
  row := rec();
  for name in Difference(RecNames(record), ["type"]) do
    row.(name) := CODECLASS_DecodeNumbers(record.(name));
  od;
  return row;
end);

# The table of the rows in `answer`, from a count with these n, k and `by`.
BindGlobal("CODECLASS_Table", {answer, n, k, by} -> ObjectifyWithAttributes(
  rec(records := answer.results, lengths := Immutable(n), dimensions := Immutable(k),
      by := Immutable(by)),
  CODECLASS_TableType,
  RowsOfLinearCodeTable, List(answer.results, CODECLASS_DecodeRow),
  ReportOfLinearCodeTable, CODECLASS_Report(answer.finished)));

CODECLASS_InstallWithOptions(LinearCodeTable, CODECLASS_ParameterFilters, function(n, k, d, q, opts)
  local request, by;
  request := CODECLASS_SearchRequest("count", CODECLASS_Parameters(n, k, d, q), opts);
  by := [];
  if IsBound(opts.by) then
    by := opts.by;
  fi;
  return CODECLASS_Table(CODECLASS_Ask(request, IdFunc), n, k, by);
end);

InstallMethod(FormatLinearCodeTable, "for a table and a format", [IsLinearCodeTable, IsString],
function(table, format)
  local request;
  request := rec(command := "table", rows := table!.records,
                 options := rec(by := table!.by, format := format));
  return CODECLASS_Ask(request, IdFunc).finished.text;
end);

# A cell that was not counted must not read as empty.
InstallMethod(\[\,\], "for a table, a length and a dimension", [IsLinearCodeTable, IsInt, IsInt],
function(table, n, k)
  local covers;
  covers := {given, x} -> x = given or (IsList(given) and x in given);
  if k <= n and not (covers(table!.lengths, n) and covers(table!.dimensions, k)) then
    ErrorNoReturn("CodeClass: the table does not cover n = ", n, ", k = ", k);
  fi;
  return Sum(Filtered(RowsOfLinearCodeTable(table), row -> row.n = n and row.k = k),
             row -> row.count);
end);

InstallMethod(PrintString, "for a table of linear codes", [IsLinearCodeTable], function(table)
  local count;
  count := ReportOfLinearCodeTable(table).count;
  return Concatenation("<table of ", Pluralize(count, "class", "classes"), " of linear codes>");
end);

InstallMethod(PrintObj, "for a table of linear codes", [IsLinearCodeTable], function(table)
  Print(PrintString(table));
end);

InstallMethod(DisplayString, "for a table of linear codes", [IsLinearCodeTable],
  table -> FormatLinearCodeTable(table, "table"));
