gap> START_TEST("optimal.tst");
gap> ReadPackage("codeclass", "tst/helpers.g");;
gap> t := CodeClassTest;;

# GUAVA's tables, which have no gap in this range, are an outside check.
gap> agrees := function(n, k, q)
>   local C;
>   C := OptimalLinearCode(n, k, q);
>   return [WordLength(C), Dimension(C), t.weights(C)[1], MinimumDistance(C)] =
>          Concatenation([n, k], [1, 1] * BoundsMinimumDistance(n, k, GF(q)).upperBound);
> end;;
gap> ForAll([[18, 2], [12, 3], [9, 4]], p -> ForAll([1 .. p[1] - 1], k -> agrees(p[1], k, p[2])));
true
gap> bounds := LinearCodeDistanceBounds(16, 6, GF(3));; [bounds.lower, bounds.upper];
[ 7, 7 ]
gap> StartsWith(bounds.reason, "no [16,6,8] code");
true

# Other constraints apply, and may leave no code.
gap> MinimumDistance(OptimalLinearCode(16, 8, 2 : selfDual := true));
4
gap> [OptimalLinearCode(12, 6, 2 : divisor := 4), OptimalLinearCode(9, 4, 2 : selfDual := true)];
[ fail, fail ]
gap> IsMatrix(OptimalLinearCode(7, 4, 2 : matrices := true));
true

# An undecided cell is an interval, or an error that gives it.
gap> bounds := LinearCodeDistanceBounds(32, 14, 2, rec(timeLimit := 1/10));;
gap> [bounds.lower < bounds.upper, t.weights(bounds.code)[1] = bounds.lower];
[ true, true ]
gap> t.refuses("the greatest distance is from", OptimalLinearCode, 32, 14, 2, rec(timeLimit := 0));
true
gap> t.refuses("<k> must be from 1 to <n>", OptimalLinearCode, 4, 7, 2);
true

# A table has the best distances, and the numbers of classes that attain them.
gap> table := OptimalLinearCodeTable([6 .. 8], [2 .. 4], 2);
<table of optimal linear codes>
gap> Display(table);
n\k     2     3     4
  6  4(1)  3(1)  2(5)
  7  4(2)  4(1)  3(1)
  8  5(1)  4(3)  4(1)
gap> ForAll(RowsOfLinearCodeTable(OptimalLinearCodeTable([5 .. 8], [2 .. 4], GF(3))), function(row)
>      local distances;
>      distances := List(ClassifyLinearCodes(row.n, row.k, 1, 3), C -> t.weights(C)[1]);
>      return [row.lower, row.classes] = Last(Collected(distances)) and t.weights(row.code)[1] = row.upper;
>    end);
true
gap> [table[8, 3].lower, table[8, 3].classes, LinearCodeDistanceBounds(8, 3, 2 : classes).classes];
[ 4, 3, 3 ]
gap> table[9, 3];
Error, OptimalLinearCodeTable: the table does not cover n = 9, k = 3
gap> List([["csv", "8,3,4,4,3\n"], ["latex", "8 & 5(1) & 4(3)"], ["json", "\"classes\":\"3\""]],
>         pair -> PositionSublist(FormatLinearCodeTable(table, pair[1]), pair[2]) <> fail);
[ true, true, true ]
gap> t.refuses("csv, json, latex, table", FormatLinearCodeTable, table, "tex");
true
gap> Display(OptimalLinearCodeTable([7, 8], 4, 2 : classes := false));
n\k  4
  7  3
  8  4
gap> table := OptimalLinearCodeTable([15, 16], 8, 2 : selfDual);;
gap> [table[15, 8].classes, table[16, 8].classes, ReportOfLinearCodeTable(table).group.scalars];
[ 0, 3, 1 ]
gap> t.refuses("classes is not an option", OptimalLinearCode, 7, 4, 2, rec(classes := true));
true

# A number of classes that is unknown is marked.
gap> table := OptimalLinearCodeTable(30, 22, 2 : timeLimit := 1/2);
#I  OptimalLinearCodeTable: stopped at the time limit: 1 cell is undecided
<table of optimal linear codes, with undecided entries>
gap> Display(table);
n\k    22
 30  4(?)
gap> table[30, 22].classes;
fail

# A report in LaTeX ends after the result of a filter, and its checksum is that of the unfiltered list.
gap> file := t.temporary("report.tex");;
gap> NrLinearCodes(8, 4, 3, 2 : report := file, filter := C -> MinimumDistance(C) = 4);
1
gap> text := StringFile(file);; checksum := LastLinearCodeReport().checksum;;
gap> Print(text{[PositionSublist(text, "\\section*{Result}") .. Length(text)]});
\section*{Result}
the filter kept 1 of 5

total 1
\end{document}
gap> PositionSublist(text, "\\end{document}") > PositionSublist(text, "Result}");
true
gap> PositionSublist(text, checksum) > PositionSublist(text, "Checksum, before the filter");
true
gap> list := t.temporary("list");;
gap> WriteLinearCodes(list, ClassifyLinearCodes(8, 4, 3, 2 : report := file) : format := "plain");
gap> HexSHA256(StringFile(list)) = checksum;
true

# A report gives the command line that repeats the search.
gap> file := Filename(DirectoryTemporary(), "report.txt");;
gap> NrLinearCodes(13, 6, 5, 2 : report := file);
0
gap> PositionSublist(StringFile(file), "codeclass count -d 5 -k 6 -n 13 -q 2") <> fail;
true

#
gap> STOP_TEST("optimal.tst");
