# This file has the tables that hold the numbers of inequivalent codes by length and dimension, and
# the tables of the greatest minimum distances. The C++ kernel formats both kinds as text.

BindGlobal("CODECLASS_TablesFamily", NewFamily("LinearCodeTablesFamily"));
BindGlobal("CODECLASS_TableType", NewType(CODECLASS_TablesFamily, IsLinearCodeTable));
BindGlobal("CODECLASS_OptimalTableType", NewType(CODECLASS_TablesFamily, IsOptimalLinearCodeTable));

# Returns a table of numbers of inequivalent codes. Each of the `records` is one row: it has a
# length, a dimension, values of the invariants that the list `by` names, and the number of classes
# with these values. The record `scope` has the lengths n and the dimensions k that were counted,
# and the field size q.
BindGlobal("CODECLASS_Table", {records, report, scope, by} -> ObjectifyWithAttributes(
  rec(lengths := Immutable(scope.n), dimensions := Immutable(scope.k), q := scope.q,
      family := CODECLASS_FamilyOfRecord(report.group), by := Immutable(by), showZeros := false),
  CODECLASS_TableType,
  RowsOfLinearCodeTable, List(records, CODECLASS_DecodeInvariants),
  ReportOfLinearCodeTable, report));

# Returns the table, after storing in it the user's option showZeros, which then applies whenever
# the table is laid out.
BindGlobal("CODECLASS_WithLayout", function(table, opts)
  table!.showZeros := IsBound(opts.showZeros) and opts.showZeros;
  return table;
end);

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
  return CODECLASS_Table(rows, report, arguments, by);
end);

CODECLASS_InstallSearch(LinearCodeTable, CODECLASS_ParameterFilters,
CODECLASS_SearchSignature("count", []), function(n, k, d, q, opts)
  local arguments, by, answer;
  arguments := CODECLASS_Parameters(n, k, d, q, opts);
  by := CODECLASS_InvariantNames(opts, "by");
  if IsBound(opts.filter) then
    return CODECLASS_WithLayout(CODECLASS_FilteredTable(arguments, by, opts), opts);
  fi;
  answer := CODECLASS_Ask(CODECLASS_SearchRequest("count", arguments, opts), CODECLASS_Parse);
  return CODECLASS_WithLayout(
    CODECLASS_Table(answer.results, CODECLASS_Report(answer.last, fail), arguments, by), opts);
end);

CODECLASS_Install(OptimalLinearCodeTable, [IsObject, IsObject, IsObject],
CODECLASS_OptimalSignature([]), function(n, k, q, opts)
  local arguments, answer, report;
  arguments := CODECLASS_Parameters(n, k, 1, q, opts);
  Unbind(arguments.d);
  arguments.format := "all";
  if not IsBound(opts.classes) then
    arguments.classes := true;
  fi;
  answer := CODECLASS_AskOptimal(arguments, opts);
  report := rec(decided := answer.last.type = "finished");
  if not report.decided then
    CODECLASS_Warn(answer.last.message);
  fi;
  if IsBound(answer.last.group) then
    report.group := answer.last.group;
  fi;
  return ObjectifyWithAttributes(
    rec(lengths := Immutable(n), dimensions := Immutable(k), q := arguments.q,
        family := CODECLASS_FamilyOfOptions(opts), answer := MakeImmutable(answer)),
    CODECLASS_OptimalTableType,
    RowsOfLinearCodeTable, answer.rows, ReportOfLinearCodeTable, report);
end);

# Returns the text of a table of the greatest minimum distances. The C++ kernel has sent it in every
# format.
BindGlobal("CODECLASS_OptimalTableText", function(table, format, opts)
  local texts;
  texts := table!.answer.last.texts;
  if IsBound(opts.showZeros) then
    CODECLASS_Error("showZeros applies only to the tables of LinearCodeTable");
  elif not format in RecNames(texts) then
    CODECLASS_UsageError("<format> must be one of ",
                         JoinStringsWithSeparator(Set(RecNames(texts)), ", "));
  fi;
  return ShallowCopy(texts.(format));
end);

CODECLASS_Install(FormatLinearCodeTable, [IsLinearCodeTable, IsString],
rec(usage := "<table>, <format>", with := ["showZeros"]), function(table, format, opts)
  local request;
  if IsOptimalLinearCodeTable(table) then
    return CODECLASS_OptimalTableText(table, format, opts);
  fi;
  request := rec(command := "table", rows := RowsOfLinearCodeTable(table),
                 options := CODECLASS_Options(opts, rec(n := table!.lengths, k := table!.dimensions,
                                                        by := table!.by, format := format)));
  if not IsBound(opts.showZeros) then
    request.options.showZeros := table!.showZeros;
  fi;
  if table!.family.kind = "additive" then
    request.options.additive := true;
    request.options.q := table!.q;
  fi;
  if IsBound(ReportOfLinearCodeTable(table).shard) then
    request.options.shard := ReportOfLinearCodeTable(table).shard;
  fi;
  return ShallowCopy(CODECLASS_Ask(request, ReturnFail).last.text);
end);

BindGlobal("CODECLASS_RequireCovered", function(name, table, n, k)
  if k > CODECLASS_GreatestDimension(table!.family, n, table!.q) or
     not (n in CODECLASS_AsList(table!.lengths) and k in CODECLASS_AsList(table!.dimensions)) then
    CODECLASS_OnBehalfOf(rec(name := name),
                         {} -> CODECLASS_Error("the table does not cover n = ", n, ", k = ", k));
  fi;
end);

# For a table of the greatest minimum distances, table[n, k] is the record that
# LinearCodeDistanceBounds would return.
InstallMethod(\[\,\], "for a table of optimal codes, a length and a dimension",
[IsOptimalLinearCodeTable, IsInt, IsInt], function(table, n, k)
  CODECLASS_RequireCovered("OptimalLinearCodeTable", table, n, k);
  return CODECLASS_BoundsIn(table!.answer, n, k);
end);

# table[n, k] is the number of classes of [n, k] codes in the table. It is an error if the length n
# allows the dimension k but the table does not cover them, because the answer 0 would claim that
# there is no such code.
InstallMethod(\[\,\], "for a table, a length and a dimension", [IsLinearCodeTable, IsInt, IsInt],
function(table, n, k)
  if k <= CODECLASS_GreatestDimension(table!.family, n, table!.q) then
    CODECLASS_RequireCovered("LinearCodeTable", table, n, k);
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
                       " of ", table!.family.noun, "s", scope, ">");
end);

InstallMethod(PrintString, "for a table of optimal codes", [IsOptimalLinearCodeTable],
function(table)
  if ReportOfLinearCodeTable(table).decided then
    return Concatenation("<table of optimal ", table!.family.noun, "s>");
  fi;
  return Concatenation("<table of optimal ", table!.family.noun, "s, with undecided entries>");
end);

InstallMethod(PrintObj, "for a table of linear codes", [IsLinearCodeTable], function(table)
  Print(PrintString(table));
end);

InstallMethod(DisplayString, "for a table of linear codes", [IsLinearCodeTable],
  table -> FormatLinearCodeTable(table, "table"));
