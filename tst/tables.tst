gap> START_TEST("tables.tst");
gap> ReadPackage("codeclass", "tst/helpers.g");;
gap> t := CodeClassTest;;

# Cells, rows and layouts.
gap> table := LinearCodeTable([6 .. 8], [2 .. 4], 3, 2);
<table of 34 classes of linear codes>
gap> List([6 .. 8], n -> List([2 .. 4], k -> table[n, k]));
[ [ 3, 1, 0 ], [ 4, 4, 1 ], [ 6, 10, 5 ] ]
gap> table[9, 2];
Error, LinearCodeTable: the table does not cover n = 9, k = 2
gap> RowsOfLinearCodeTable(table)[1];
rec( count := 3, k := 2, n := 6 )
gap> ReportOfLinearCodeTable(table).method;
"formula"
gap> Display(table);
n\k  2   3  4
  6  3   1
  7  4   4  1
  8  6  10  5
total 34
gap> Print(FormatLinearCodeTable(LinearCodeTable(7, [3, 4], 3, 2), "csv"));
n,k,count
7,3,4
7,4,1
gap> PositionSublist(FormatLinearCodeTable(table, "latex"), "\\begin{tabular}") <> fail;
true
gap> Length(CODECLASS_Parse(Filtered(FormatLinearCodeTable(table, "json"), c -> not c in " \n")).rows);
8
gap> t.refuses("latex", FormatLinearCodeTable, table, "tex");
true
gap> Print(FormatLinearCodeTable(LinearCodeTable(12, 5, 5, 2), "csv"));
n,k,count

# Each invariant agrees with its value on the listed codes.
gap> codes := ClassifyLinearCodes(7, 3, 2, 3);;
gap> agrees := {name, invariant} -> Collected(List(codes, invariant)) =
>      Set(RowsOfLinearCodeTable(LinearCodeTable(7, 3, 2, 3, rec(by := [name]))), row -> [row.(name), row.count]);;
gap> agrees("distance", C -> t.weights(C)[1]);
true
gap> agrees("dualDistance", C -> t.weights(DualCode(C))[1]);
true
gap> agrees("groupOrder", C -> Size(LinearCodeAutomorphismGroup(C)));
true
gap> agrees("hullDimension", C -> 3 - RankMat(GeneratorMat(C) * TransposedMat(GeneratorMat(C))));
true
gap> agrees("weightDistribution", WeightDistribution);
true
gap> agrees("minimalCodewords", C -> Length(MinimalCodewords(C)));
true

# Several invariants at once.
gap> table := LinearCodeTable(7, 4, 3, 2, rec(by := ["groupOrder", "weightDistribution"], verify := true));;
gap> RowsOfLinearCodeTable(table);
[ rec( count := 1, groupOrder := 168, k := 4, n := 7,
      weightDistribution := [ 1, 0, 0, 7, 7, 0, 0, 1 ] ) ]
gap> StartsWith(FormatLinearCodeTable(table, "csv"), "n,k,groupOrder,weightDistribution,count\n7,4,168,");
true
gap> IsBound(ReportOfLinearCodeTable(table).verification);
true
gap> t.refuses("distance", LinearCodeTable, 7, 4, 3, 2, rec(by := ["distanse"]));
true

# Lengths and dimensions without a code are shown, as their zeros are results.
gap> Print(FormatLinearCodeTable(LinearCodeTable([12, 13], [5, 6], 1, 2, rec(minimal := true)), "latex"));
\begin{tabular}{r|rr}
$n \backslash k$ & 5 & 6 \\
\hline
12 & 0 & 0 \\
13 & 2 & 0 \\
\end{tabular}
gap> Display(LinearCodeTable([6, 7], [3, 4], 3, 2, rec(filter := ReturnFalse)));
n\k  3  4
  6  0  0
  7  0  0
total 0

# The option showZeros writes every zero, in every format.
gap> table := LinearCodeTable([6, 7], [3, 4], 3, 2 : showZeros);;
gap> Display(table);
n\k  3  4
  6  1  0
  7  4  1
total 6
gap> Print(FormatLinearCodeTable(table, "csv"));
n,k,count
6,3,1
6,4,0
7,3,4
7,4,1
gap> plain := LinearCodeTable([6, 7], [3, 4], 3, 2);;
gap> filtered := LinearCodeTable([6, 7], [3, 4], 3, 2 : showZeros, filter := ReturnTrue);;
gap> ForAll(["table", "csv", "json", "latex"], function(format)
>      local text;
>      text := FormatLinearCodeTable(table, format);
>      return text = FormatLinearCodeTable(plain, format : showZeros) and
>             text = FormatLinearCodeTable(filtered, format) and text <> FormatLinearCodeTable(plain, format) and
>             FormatLinearCodeTable(table, format, rec(showZeros := false)) = FormatLinearCodeTable(plain, format);
>    end);
true

# The table of a shard does not pass for the whole.
gap> table := LinearCodeTable(7, 4, 4, 2, rec(shard := [1, 2]));
<table of 0 classes of linear codes in shard 1/2>
gap> Display(table);
n\k  4
  7  0
shard 1/2 alone: 0

#
gap> STOP_TEST("tables.tst");
