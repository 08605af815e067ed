# This file has the tables that hold the numbers of inequivalent codes by length and dimension. The
# C++ kernel formats these tables as text.

BindGlobal("CODECLASS_TableType",
  NewType(NewFamily("LinearCodeTablesFamily"), IsLinearCodeTable));

# Returns a table of numbers of inequivalent codes. Each of the `records` is one row: it has a
# length, a dimension, values of the invariants that the list `by` names, and the number of classes
# with these values. n and k are the lengths and dimensions that were counted.
BindGlobal("CODECLASS_Table", {records, report, n, k, by} -> ObjectifyWithAttributes(
  rec(lengths := Immutable(n), dimensions := Immutable(k), by := Immutable(by)),
  CODECLASS_TableType,
  RowsOfLinearCodeTable, List(records, CODECLASS_DecodeInvariants),
  ReportOfLinearCodeTable, report));

# Returns the table of the numbers of classes of codes that the user's function opts.filter keeps,
# by length, dimension and the invariants that `by` names. The C++ kernel cannot run a GAP function,
# so it sends every code with those invariants, and GAP does the counting.
BindGlobal("CODECLASS_FilteredTable", function(arguments, by, opts)
  local keys, rows, report;
  keys := [];
  rows := [];
  report := CODECLASS_CountFiltered(arguments, opts, function(line)
    local layout, values, key, position;
    layout := CODECLASS_Layout(line);
    values := CODECLASS_FurtherMembers(line, layout);
    key := Concatenation([layout.n, layout.k],
                         List(by, name -> CODECLASS_DecodeNumbers(values.(name))));
    position := PositionSorted(keys, key);
    if not IsBound(keys[position]) or keys[position] <> key then
      Add(keys, key, position);
      Add(rows, rec(n := layout.n, k := layout.k, count := 0), position);
      Perform(by, function(name) rows[position].(name) := values.(name); end);
    fi;
    rows[position].count := rows[position].count + 1;
  end);
  return CODECLASS_Table(rows, report, arguments.n, arguments.k, by);
end);

CODECLASS_InstallSearch(LinearCodeTable, CODECLASS_ParameterFilters,
CODECLASS_SearchSignature("count", []), function(n, k, d, q, opts)
  local arguments, by, answer;
  arguments := CODECLASS_Parameters(n, k, d, q);
  by := CODECLASS_InvariantNames(opts, "by");
  if IsBound(opts.filter) then
    return CODECLASS_FilteredTable(arguments, by, opts);
  fi;
  answer := CODECLASS_Ask(CODECLASS_SearchRequest("count", arguments, opts), CODECLASS_Parse);
  return CODECLASS_Table(answer.results, CODECLASS_Report(answer.last, fail), n, k, by);
end);

CODECLASS_Install(FormatLinearCodeTable, [IsLinearCodeTable, IsString],
rec(usage := "<table>, <format>"), function(table, format, opts)
  local request;
  request := rec(command := "table", rows := RowsOfLinearCodeTable(table),
                 options := CODECLASS_Options(rec(n := table!.lengths, k := table!.dimensions),
                                              rec(by := table!.by, format := format)));
  if IsBound(ReportOfLinearCodeTable(table).shard) then
    request.options.shard := ReportOfLinearCodeTable(table).shard;
  fi;
  return ShallowCopy(CODECLASS_Ask(request, ReturnFail).last.text);
end);

# table[n, k] is the number of classes of [n, k] codes in the table. It is an error if k <= n and
# the table does not cover that length and dimension, because the answer 0 would claim that there is
# no such code.
InstallMethod(\[\,\], "for a table, a length and a dimension", [IsLinearCodeTable, IsInt, IsInt],
function(table, n, k)
  if k <= n and not (n in CODECLASS_AsList(table!.lengths) and
                     k in CODECLASS_AsList(table!.dimensions)) then
    CODECLASS_OnBehalfOf(rec(name := "LinearCodeTable"),
                         {} -> CODECLASS_Error("the table does not cover n = ", n, ", k = ", k));
  fi;
  return Sum(Filtered(RowsOfLinearCodeTable(table), row -> row.n = n and row.k = k),
             row -> row.count);
end);

InstallMethod(PrintString, "for a table of linear codes", [IsLinearCodeTable], function(table)
  local report, scope;
  report := ReportOfLinearCodeTable(table);
  scope := "";
  if IsBound(report.shard) then
    scope := StringFormatted(" in shard {}/{}", report.shard[1], report.shard[2]);
  fi;
  return Concatenation("<table of ", Pluralize(report.count, "class", "classes"),
                       " of linear codes", scope, ">");
end);

InstallMethod(PrintObj, "for a table of linear codes", [IsLinearCodeTable], function(table)
  Print(PrintString(table));
end);

InstallMethod(DisplayString, "for a table of linear codes", [IsLinearCodeTable],
  table -> FormatLinearCodeTable(table, "table"));
