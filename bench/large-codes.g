# Writes the codes of bench/large-codes into the directory that CODECLASS_SCRATCH names. Each is
# there as it is usually given, and as a scrambled copy in a random dense basis. Prints a line for
# each: its file, its field, the order of its group or "-" if that is not known beforehand, and its
# name.

SetPrintFormattingStatus("*stdout*", false);
CaseNumber := 0;

WriteRows := function(file, rows, q)
  local stream, row;
  file := Concatenation(GAPInfo.SystemEnvironment.CODECLASS_SCRATCH, "/", file);
  stream := OutputTextFile(file, false);
  for row in rows do
    WriteLine(stream, JoinStringsWithSeparator(CODECLASS_EncodeVector(row, q), " "));
  od;
  CloseStream(stream);
end;

AddCase := function(name, rows, q, order)
  local columns, mixed;
  CaseNumber := CaseNumber + 1;
  rows := ImmutableMatrix(q, rows * Z(q)^0);
  columns := Shuffle(List(TransposedMat(rows), column -> Z(q)^Random(1, q) * column));
  mixed := ImmutableMatrix(q, RandomMat(Length(rows) + 20, Length(rows), GF(q))) *
           ImmutableMatrix(q, TransposedMat(columns));
  WriteRows(String(CaseNumber), rows, q);
  WriteRows(Concatenation(String(CaseNumber), "-scrambled"), mixed, q);
  Print(CaseNumber, "\t", q, "\t", order, "\t", name, "\n");
end;

# The checks (A B) of a bivariate bicycle code. A monomial x^i y^j is given as [i, j].
Bicycle := function(l, m, a, b)
  return List(Cartesian([1 .. l], [1 .. m]), function(place)
    local row, index;
    index := term -> (place[1] + term[1]) mod l * m + (place[2] + term[2]) mod m + 1;
    row := ListWithIdenticalEntries(2 * l * m, 0);
    row{List(a, index)} := List(a, term -> 1);
    row{List(b, index) + l * m} := List(b, term -> 1);
    return row;
  end);
end;

# Three random permutations of the checks for each half of the columns.
RegularChecks := function(checks)
  local rows, half, layer, images, i;
  rows := NullMat(checks, 2 * checks);
  for half in [0, checks] do
    for layer in [1 .. 3] do
      repeat
        images := Shuffle([1 .. checks]) + half;
      until ForAll([1 .. checks], i -> rows[i][images[i]] = 0);
      for i in [1 .. checks] do
        rows[i][images[i]] := 1;
      od;
    od;
  od;
  return rows;
end;

# The values of the polynomials of degree below k at the non-zero elements.
ReedSolomon := {q, k} -> List([0 .. k - 1], i -> List([1 .. q - 1], j -> Z(q)^(i * j)));

GoppaChecks := function(m, t)
  local points, g, basis;
  points := AsList(GF(2^m));
  repeat
    g := RandomPol(GF(2^m), t, 1);
  until ForAll(points, x -> not IsZero(Value(g, x)));
  basis := CanonicalBasis(GF(2^m));
  return Concatenation(List([0 .. t - 1], i ->
    TransposedMat(List(points, x -> Coefficients(basis, x^i / Value(g, x))))));
end;

for side in [14, 30] do
  AddCase(Concatenation("toric, side ", String(side)),
          Bicycle(side, side, [[0, 0], [1, 0]], [[0, 0], [0, 1]]), 2, 8 * side^2);
od;
AddCase("bicycle [[72,12,6]]",
        Bicycle(6, 6, [[3, 0], [0, 1], [0, 2]], [[0, 3], [1, 0], [2, 0]]), 2, "-");
AddCase("bicycle [[144,12,12]]",
        Bicycle(12, 6, [[3, 0], [0, 1], [0, 2]], [[0, 3], [1, 0], [2, 0]]), 2, "-");
AddCase("bicycle [[288,12,18]]",
        Bicycle(12, 12, [[3, 0], [0, 2], [0, 7]], [[0, 3], [1, 0], [2, 0]]), 2, "-");
AddCase("bicycle [[360,12]]",
        Bicycle(30, 6, [[9, 0], [0, 1], [0, 2]], [[0, 3], [25, 0], [26, 0]]), 2, "-");
AddCase("bicycle [[756,16]]",
        Bicycle(21, 18, [[3, 0], [0, 10], [0, 17]], [[0, 5], [3, 0], [19, 0]]), 2, "-");
AddCase("random binary [120,60]", RandomMat(60, 120, GF(2)), 2, 1);
AddCase("random binary [1000,500]", RandomMat(500, 1000, GF(2)), 2, 1);
AddCase("random ternary [500,250]", RandomMat(250, 500, GF(3)), 3, 2);
AddCase("random [30,15] over GF(31)", RandomMat(15, 30, GF(31)), 31, 30);
AddCase("Goppa, n = 256, t = 12", GoppaChecks(8, 12), 2, "-");
AddCase("(3,6)-regular LDPC, n = 1008", RegularChecks(504), 2, 1);
AddCase("RM(2,8)", GeneratorMat(ReedMullerCode(2, 8)), 2, 2^8 * Size(GL(8, 2)));
AddCase("RM(3,7)", GeneratorMat(ReedMullerCode(3, 7)), 2, 2^7 * Size(GL(7, 2)));
# The scalars, the field automorphisms, and the maps x -> a x and x -> a / x.
AddCase("Reed-Solomon [31,15]", ReedSolomon(32, 15), 32, 31 * 5 * 62);
AddCase("Reed-Solomon [255,223]", ReedSolomon(256, 223), 256, 255 * 8 * 510);
AddCase("Reed-Solomon [255,251]", ReedSolomon(256, 251), 256, 255 * 8 * 510);
AddCase("BCH [127,64]", GeneratorMat(BCHCode(127, 21, GF(2))), 2, 127 * 7);
AddCase("extended QR [104,52]", GeneratorMat(ReadLinearCodes(
  Filename(DirectoriesPackageLibrary("codeclass", "tst/data/distances"), "qr-104.txt"))[1]),
  2, Size(PSL(2, 103)));
QUIT;
