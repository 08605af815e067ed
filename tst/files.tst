gap> START_TEST("files.tst");
gap> ReadPackage("codeclass", "tst/helpers.g");;
gap> t := CodeClassTest;;

# One code, as different programs save it. The text that is not read is quoted with the file's path.
gap> SetInfoOutput(InfoWarning, OutputTextNone());
gap> names := ["hamming.txt", "hamming-dependent-rows.txt", "hamming-gap-display.txt", "hamming-sage.txt",
>              "hamming-spreadsheet.csv"];;
gap> codes := Concatenation(List(names, name -> ReadLinearCodes(t.data(name))));;
gap> [Length(codes), Set(CanonicalLinearCode(codes)) = [CanonicalLinearCode(HammingCode(3, 2))]];
[ 5, true ]
gap> codes := Concatenation(List(["hexacode.g", "hexacode-magma.txt", "hexacode-twice.4"],
>                                name -> ReadLinearCodes(t.data(name))));;
gap> List(LinearCodeAutomorphismGroup(codes), Size);
[ 2160, 2160, 2160, 2160 ]
gap> UnbindInfoOutput(InfoWarning);
gap> List(ReadLinearCodes(t.data("tetracode-signed.txt"), rec(q := GF(3))), t.weights);
[ [ 3 ] ]

# A bad file is an error with its name.
gap> List(["bad-ragged.txt", "bad-truncated.2"], name -> t.refuses(name, ReadLinearCodes, t.data(name)));
[ true, true ]
gap> t.refuses("no-such-file", ReadLinearCodes, t.temporary("no-such-file"));
true

# The options for reading, and a warning at GAP's default level.
gap> List(ReadLinearCodes(t.data("layouts/hamming.mtx"), rec(parityCheck := true)), Dimension);
[ 4 ]
gap> List(ReadLinearCodes(t.data("layouts/double-spaced.txt"), rec(oneCode := true)), Dimension);
[ 4 ]
gap> shown := "";;
gap> stream := OutputTextString(shown, true);;
gap> SetPrintFormattingStatus(stream, false);
gap> SetInfoOutput(InfoWarning, stream);
gap> List(ReadLinearCodes(t.data("layouts/parity-check-titled.txt")), Dimension);
[ 4 ]
gap> UnbindInfoOutput(InfoWarning);
gap> PositionSublist(shown, "warning: ") <> fail and PositionSublist(shown, "parity-check-titled") <> fail;
true

# The receipt is at the info level 1, and text that is not read is shown by default.
gap> shown := "";;
gap> stream := OutputTextString(shown, true);;
gap> SetPrintFormattingStatus(stream, false);
gap> SetInfoOutput(InfoWarning, stream);
gap> SetInfoOutput(InfoCodeClass, stream);
gap> codes := ReadLinearCodes(t.data("reading/null-space.txt"));;
gap> List(["not read: 'C is the null space of'", "Read 1 code"], part -> PositionSublist(shown, part) <> fail);
[ true, false ]
gap> SetInfoLevel(InfoCodeClass, 1);
gap> codes := ReadLinearCodes(t.data("hamming.txt"), rec(from := "plain", strict := true, expect := [7, 4]));;
gap> SetInfoLevel(InfoCodeClass, 0);
gap> UnbindInfoOutput(InfoWarning);
gap> UnbindInfoOutput(InfoCodeClass);
gap> PositionSublist(shown, "[7,4] over GF(2) (assumed); rows taken as generators") <> fail;
true
gap> t.refuses("null space", ReadLinearCodes, t.data("reading/null-space.txt"), rec(strict := true));
true
gap> t.refuses("[7,3]", ReadLinearCodes, t.data("hamming.txt"), rec(expect := [7, 3]));
true
gap> t.refuses("format magma", ReadLinearCodes, t.data("hamming.txt"), rec(from := "magma"));
true

# Every element survives the way to the kernel and back, in every format that holds it.
gap> file := t.temporary("a \"name\" with $(spaces); é");;
gap> survives := function(q, format)
>   local C, read;
>   C := GeneratorMatCode(List(IdentityMat(2, GF(q)), e -> Concatenation(e, AsSSortedList(GF(q)))), GF(q));
>   WriteLinearCodes(file, [C, C], rec(format := format));
>   read := ReadLinearCodes(file, rec(q := q));
>   return List(read, D -> [LeftActingDomain(D), GeneratorMat(D)]) = List([1, 2], i -> [GF(q), GeneratorMat(C)]);
> end;;
gap> ForAll([2, 7, 8, 9, 16, 25, 256], q -> ForAll(["jsonl", "plain", "magma", "gap", "sage", "latex", "mtx", "circulant"], f -> survives(q, f)));
true
gap> ForAll([2, 3, 4], q -> survives(q, "qext") and survives(q, "alist"));
true

# In the format circulant, a polynomial as GAP prints it gives the cyclic code that GUAVA makes of it.
gap> cyclicCodes := function(n, q)
>   local factors;
>   factors := Factors(PolynomialRing(GF(q)), Indeterminate(GF(q))^n - 1);
>   return List(Difference(Combinations(factors), [[], SortedList(factors)]), f -> GeneratorPolCode(Product(f), n, GF(q)));
> end;;
gap> cyclic := Concatenation(cyclicCodes(15, 2), cyclicCodes(12, 3), cyclicCodes(5, 4), cyclicCodes(4, 9));;
gap> header := C -> StringFormatted("circulant q={1} n={2} order={2} constant=1\n", Size(LeftActingDomain(C)), WordLength(C));;
gap> polynomial := C -> StringUnivariateLaurent(FamilyObj(GeneratorPol(C)), CoefficientsOfUnivariatePolynomial(GeneratorPol(C)), 0, "x");;
gap> FileString(file, Concatenation(List(cyclic, C -> Concatenation(header(C), polynomial(C), "\n"))));;
gap> echelon := codes -> List(codes, C -> TriangulizedMat(GeneratorMat(C)));;
gap> [Length(cyclic), echelon(ReadLinearCodes(file, rec(from := "circulant"))) = echelon(cyclic)];
[ 112, true ]
gap> WriteLinearCodes(file, BinaryGolayCode(), rec(format := "circulant"));
gap> Print(StringFile(file));
circulant version=1 q=2 n=23 k=12 order=23 constant=1
x^11 + x^10 + x^6 + x^5 + x^4 + x^2 + 1
gap> GeneratorPol(BinaryGolayCode()) = UnivariatePolynomial(GF(2), [1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1] * Z(2));
true
gap> codes := ClassifyLinearCodes(15, 5, 4, 2 : quasiCyclic := 3);;
gap> WriteLinearCodes(file, codes, rec(format := "circulant"));
gap> [Length(codes) > 1, echelon(ReadLinearCodes(file)) = echelon(codes)];
[ true, true ]

# The kernel multiplies as GAP does: it reduces the rows in its own arithmetic.
gap> source := RandomSource(IsMersenneTwister, 4);;
gap> codes := List(Filtered([2 .. 256], IsPrimePowerInt), q -> t.randomCode(source, 8, 3, q));;
gap> WriteLinearCodes(file, codes);
gap> List(ReadLinearCodes(file), GeneratorMat) = List(codes, C -> TriangulizedMat(GeneratorMat(C)));
true

# One code, and the zero code.
gap> WriteLinearCodes(file, NullCode(3, 4));
gap> List(ReadLinearCodes(file), C -> [WordLength(C), Dimension(C), LeftActingDomain(C)]);
[ [ 3, 0, GF(2^2) ] ]
gap> t.refuses("jsonl", WriteLinearCodes, file, codes, rec(format := "jsonll"));
true
gap> t.refuses("nowhere", WriteLinearCodes, Concatenation(file, "/nowhere"), codes);
true

#
gap> STOP_TEST("files.tst");
