# This file makes stabilizer, CSS and additive codes from the user's rows, and has the methods that
# show them, compare them and return their rows. records.gi describes the objects.

BindGlobal("CODECLASS_MatrixArgument", function(M, name, opts)
  if not CODECLASS_IsMatrix(M) then
    CODECLASS_UsageError(name, " must be a matrix");
  fi;
  return CODECLASS_SpanOfMatrix(M, opts);
end);

# The C++ kernel reads the Pauli strings, sorts the columns of a matrix, and checks that the
# stabilizers commute.
CODECLASS_Install(StabilizerCode, [IsObject],
rec(usage := "<stabilizers>", with := ["css", "layout", "n", "q"]), function(given, opts)
  local options, code, span;
  options := CODECLASS_Options(opts, rec(stabilizer := true));
  if CODECLASS_IsMatrix(given) then
    if not IsBound(opts.layout) then
      CODECLASS_Error("the order of the columns is not known:\n",
                      "give the option layout, as \"xz\", \"zx\" or \"interleaved\"");
    fi;
    span := CODECLASS_SpanOfMatrix(given, opts);
    code := rec(q := span.q,
                stabilizers := List(span.rows, row -> CODECLASS_EncodeVector(row, span.q)));
  elif IsDenseList(given) and ForAll(given, CODECLASS_IsText) then
    code := rec(paulis := List(given, IdFunc));
  else
    CODECLASS_UsageError("<stabilizers> must be a list of Pauli strings, or a matrix");
  fi;
  Perform(Intersection(["n", "q"], RecNames(options)), function(name)
    code.(name) := options.(name);
    Unbind(options.(name));
  end);
  return CODECLASS_Ask(rec(command := "convert", options := options, codes := [code]),
                       CODECLASS_CodeOfLine).results[1];
end);

CODECLASS_Install(CSSCode, [IsObject, IsObject], rec(usage := "<HX>, <HZ>", with := ["q"]),
function(HX, HZ, opts)
  local spanOf, x, z, i, j, zero;
  # An empty list of checks takes its length and its field from the other matrix.
  spanOf := function(M, name, other)
    local span;
    if not (IsList(M) and IsEmpty(M) and CODECLASS_IsMatrix(other)) then
      return CODECLASS_MatrixArgument(M, name, opts);
    fi;
    span := CODECLASS_SpanOfMatrix(other, opts);
    span.rows := [];
    return span;
  end;
  x := spanOf(HX, "<HX>", HZ);
  z := spanOf(HZ, "<HZ>", HX);
  if x.q <> z.q or not IsPrimeInt(x.q) then
    CODECLASS_Error("the checks must be over one prime field");
  elif x.n <> z.n then
    CODECLASS_Error("the X checks have ", x.n, " columns, but the Z checks have ", z.n);
  fi;
  for i in [1 .. Length(x.rows)] do
    j := PositionProperty(z.rows, row -> not IsZero(x.rows[i] * row));
    if j <> fail then
      CODECLASS_Error("the X check number ", i, " and the Z check number ", j, " do not commute");
    fi;
  od;
  zero := ListWithIdenticalEntries(x.n, 0 * Z(x.q));
  return CODECLASS_AdditiveCode(CODECLASS_Families.css, Concatenation(
    List(x.rows, row -> CODECLASS_VectorOver(Concatenation(row, zero), x.q)),
    List(z.rows, row -> CODECLASS_VectorOver(Concatenation(zero, row), x.q))), x.n, x.q);
end);

CODECLASS_Install(AdditiveCode, [IsObject, IsObject], rec(usage := "<G>, <F>"), function(G, F, opts)
  local span;
  span := CODECLASS_MatrixArgument(G, "<G>", rec(q := F));
  return CODECLASS_AdditiveCode(CODECLASS_Families.additive, span.rows, span.n, span.q);
end);

InstallMethod(CODECLASS_DigitBasis, "for an additive or stabilizer code",
[IsAdditiveOrStabilizerCode], function(C)
  local symbols;
  symbols := CODECLASS_Symbols(C!.family, C!.q);
  return CODECLASS_EchelonBasis(List(GeneratorMat(C), row -> CODECLASS_DecodeVector(
    Concatenation(symbols.digits{CODECLASS_SymbolsOfWord(row, C!.family, C!.q) + 1}), symbols.p)));
end);

InstallOtherMethod(Dimension, "for an additive code", [IsAdditiveCode],
  C -> Length(CODECLASS_DigitBasis(C)));

InstallOtherMethod(Dimension, "for a stabilizer code", [IsStabilizerCode],
  C -> WordLength(C) - Length(CODECLASS_DigitBasis(C)));

InstallMethod(Size, "for an additive code", [IsAdditiveCode],
  C -> SmallestRootInt(C!.q)^Dimension(C));

InstallOtherMethod(BaseDomain, "for an additive or stabilizer code", [IsAdditiveOrStabilizerCode],
  C -> GF(C!.q));

BindGlobal("CODECLASS_SortingKey",
  C -> [C!.family.member, C!.q, WordLength(C), CODECLASS_DigitBasis(C)]);

InstallMethod(\=, "for two additive or stabilizer codes",
  [IsAdditiveOrStabilizerCode, IsAdditiveOrStabilizerCode],
  {C, D} -> CODECLASS_SortingKey(C) = CODECLASS_SortingKey(D));

InstallMethod(\<, "for two additive or stabilizer codes",
  [IsAdditiveOrStabilizerCode, IsAdditiveOrStabilizerCode],
  {C, D} -> CODECLASS_SortingKey(C) < CODECLASS_SortingKey(D));

InstallMethod(StabilizerMatrix, "for a stabilizer code", [IsStabilizerCode], GeneratorMat);

# Returns the non-zero X halves (if `half` is 0) or Z halves (if it is 1) of the rows of a
# stabilizer code, as a matrix. For a CSS code they span its X checks or its Z checks.
BindGlobal("CODECLASS_Halves", function(C, half)
  local n, rows;
  n := WordLength(C);
  rows := List(GeneratorMat(C), row -> row{half * n + [1 .. n]});
  return CODECLASS_Matrix(Filtered(rows, row -> not IsZero(row)), n, C!.q);
end);

InstallMethod(XCheckMatrix, "for a CSS code", [IsCSSCode], C -> CODECLASS_Halves(C, 0));
InstallMethod(ZCheckMatrix, "for a CSS code", [IsCSSCode], C -> CODECLASS_Halves(C, 1));

CODECLASS_Install(PauliStrings, [IsListOrCollection], rec(usage := "<C>"), function(rows, opts)
  if IsStabilizerCode(rows) then
    rows := GeneratorMat(rows);
  fi;
  if not (IsDenseList(rows) and ForAll(rows, row ->
          IsList(row) and CODECLASS_LiesIn(row, 2) and IsEvenInt(Length(row)))) then
    CODECLASS_UsageError("<C> must be a stabilizer code on qubits, or a list of binary rows X|Z");
  fi;
  return List(rows,
              row -> "IXZY"{CODECLASS_SymbolsOfWord(row, CODECLASS_Families.stabilizer, 2) + 1});
end);

InstallMethod(ViewString, "for an additive or stabilizer code", [IsAdditiveOrStabilizerCode],
  C -> StringFormatted("{} {} over GF({})",
    CODECLASS_ParametersText(C!.family, WordLength(C), Dimension(C), C!.q), C!.family.noun, C!.q));

# The string of a code is a call that makes it again, with the same rows.
InstallMethod(String, "for an additive or stabilizer code", [IsAdditiveOrStabilizerCode],
function(C)
  local text;
  text := M -> String(List(M, row -> List(row, IdFunc)));
  if IsAdditiveCode(C) then
    return StringFormatted("AdditiveCode({}, GF({}))", text(GeneratorMat(C)), C!.q);
  elif IsCSSCode(C) then
    return StringFormatted("CSSCode({}, {})", text(XCheckMatrix(C)), text(ZCheckMatrix(C)));
  elif C!.q = 2 then
    return StringFormatted("StabilizerCode({})", String(PauliStrings(C)));
  fi;
  return StringFormatted("StabilizerCode({}, rec(layout := \"xz\"))", text(GeneratorMat(C)));
end);

InstallMethod(PrintObj, "for an additive or stabilizer code", [IsAdditiveOrStabilizerCode],
function(C)
  Print(String(C));
end);

InstallMethod(Display, "for an additive or stabilizer code", [IsAdditiveOrStabilizerCode],
function(C)
  Print(ViewString(C), "\n");
  if IsStabilizerCode(C) and C!.q = 2 then
    Print(JoinStringsWithSeparator(PauliStrings(C), "\n"), "\n");
  else
    Display(GeneratorMat(C));
  fi;
end);
