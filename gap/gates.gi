# This file splits the isometries of stabilizer and additive codes into a permutation of the
# coordinates and a local map on each coordinate, and applies them to codes. symbols.gi defines the
# points that such an isometry permutes.

# These are the names that the program Stim has for the Clifford gates on one qubit, up to Pauli
# gates. The row is the number of the image of X, and the column is that of the image of Z.
BindGlobal("CODECLASS_GateNames",
           MakeImmutable([[, "I", "SQRT_X"], ["H", , "C_ZYX"], ["C_XYZ", "S"]]));

# Returns whether the matrix M over GF(p) may act on one coordinate of the code C. The matrix of a
# Clifford gate has the determinant 1, since it keeps the symplectic form.
BindGlobal("CODECLASS_IsLocalMap", function(M, C)
  if IsStabilizerCode(C) then
    return IsOne(DeterminantMat(M));
  fi;
  return not IsZero(DeterminantMat(M));
end);

# Splits g, an isometry of the space that the code C lies in, into a `permutation` of the
# coordinates and a list of `matrices` over GF(p), one for each coordinate. For qubits the record
# also has the names of the `gates`. It is an error if g is not such an isometry.
BindGlobal("CODECLASS_LocalComponents", function(g, C)
  local symbols, starts, targets, images, matrices, components;
  if not IsPerm(g) then
    CODECLASS_UsageError("<g> must be a permutation");
  fi;
  symbols := CODECLASS_Symbols(C!.family, C!.q);
  starts := symbols.count * [0 .. WordLength(C) - 1];
  targets := List(starts, start -> QuoInt((start + 1)^g - 1, symbols.count) + 1);
  # The rows of a matrix are the images of the symbols that have one digit 1 and the others 0.
  images := List(starts, start -> symbols.numbers{
    (OnTuples(start + symbols.places{symbols.powers}, g) - 1) mod symbols.count + 1});
  matrices := List(images, numbers -> symbols.digits{numbers + 1});
  components := rec(permutation := PermList(targets),
    matrices := List(matrices, M -> ImmutableMatrix(symbols.p, M * Z(symbols.p)^0)));
  if not (LargestMovedPoint(g) <= WordLength(C) * symbols.count and
          ForAll(components.matrices, M -> CODECLASS_IsLocalMap(M, C)) and
          CODECLASS_PointImages(targets, matrices, symbols) =
          ListPerm(g, WordLength(C) * symbols.count)) then
    CODECLASS_Error("the permutation is not an isometry of ", C!.family.noun, "s of length ",
                    WordLength(C), " over GF(", C!.q, ")");
  elif IsStabilizerCode(C) and C!.q = 2 then
    components.gates := List(images, numbers -> CODECLASS_GateNames[numbers[1]][numbers[2]]);
  fi;
  return components;
end);

BindGlobal("CODECLASS_IsometryFromLocalComponents", function(components, C)
  local symbols, m, n, isLocalMap;
  symbols := CODECLASS_Symbols(C!.family, C!.q);
  m := Length(symbols.powers);
  n := WordLength(C);
  isLocalMap := M -> IsMatrix(M) and Length(M) = m and
    ForAll(M, row -> Length(row) = m and CODECLASS_LiesIn(row, symbols.p)) and
    CODECLASS_IsLocalMap(M, C);
  if not (IsSubset(RecNames(components), ["permutation", "matrices"]) and
          IsPerm(components.permutation) and LargestMovedPoint(components.permutation) <= n and
          IsDenseList(components.matrices) and Length(components.matrices) = n and
          ForAll(components.matrices, isLocalMap)) then
    CODECLASS_Error("expected a permutation of [1 .. ", n, "], and ", n, " matrices in GL(", m, ",",
                    symbols.p, "),\nwhich for a stabilizer code must have the determinant 1");
  fi;
  return PermList(CODECLASS_PointImages(ListPerm(components.permutation, n),
    List(components.matrices, M -> List(M, row -> List(row, IntFFE))), symbols));
end);

# Installs method(x, C) for an operation of isometries.gd, whose other methods are for linear codes.
# The stabilizer or additive code C only says which space the isometries act on.
BindGlobal("CODECLASS_InstallWithCode", function(operation, filter, usage, method)
  InstallOtherMethod(operation, "with an additive or stabilizer code",
    [filter, IsAdditiveOrStabilizerCode],
    CODECLASS_Entry(CODECLASS_Signature(NameFunction(operation), rec(usage := usage)), 2,
                    {x, C, opts} -> method(x, C)));
end);

CODECLASS_InstallWithCode(IsometryComponents, IsPerm, "<g>, <C>", CODECLASS_LocalComponents);
CODECLASS_InstallWithCode(IsometryFromComponents, IsRecord, "<components>, <C>",
                          CODECLASS_IsometryFromLocalComponents);
CODECLASS_InstallWithCode(CoordinateActionHomomorphism, IsPermGroup, "<G>, <C>",
  {G, C} -> CODECLASS_CoordinateAction(G, g -> CODECLASS_LocalComponents(g, C)));

InstallOtherMethod(CoordinateActionHomomorphism, "for the group of an additive or stabilizer code",
  [IsPermGroup and HasCODECLASS_CodeOfGroup],
  G -> CoordinateActionHomomorphism(G, CODECLASS_CodeOfGroup(G)));

# Returns the images of words of the space of the code C under g, which must be an isometry.
BindGlobal("CODECLASS_MapWords", function(words, g, C)
  local symbols;
  symbols := CODECLASS_Symbols(C!.family, C!.q);
  return List(words, function(word)
    local numbers, image, i, point;
    numbers := CODECLASS_SymbolsOfWord(word, C!.family, C!.q);
    image := 0 * numbers;
    for i in PositionsProperty(numbers, IsPosInt) do
      point := ((i - 1) * symbols.count + symbols.places[numbers[i]])^g - 1;
      image[QuoInt(point, symbols.count) + 1] := symbols.numbers[point mod symbols.count + 1];
    od;
    return CODECLASS_WordOfSymbols(image, C!.family, C!.q);
  end);
end);

# Returns the code whose rows are the images of those of C. Local gates may take a CSS code to a
# stabilizer code that is not CSS, and the result is then not in IsCSSCode.
BindGlobal("CODECLASS_ImageOfCode", function(C, g)
  local rows, codeIn, image;
  CODECLASS_LocalComponents(g, C);
  rows := CODECLASS_MapWords(GeneratorMat(C), g, C);
  codeIn := family -> CODECLASS_AdditiveCode(family, List(rows, ShallowCopy), WordLength(C), C!.q);
  image := codeIn(C!.family);
  if IsCSSCode(C) and
     Sum([0, 1], half -> RankMat(CODECLASS_Halves(image, half))) > WordLength(C) - Dimension(C) then
    return codeIn(CODECLASS_Families.stabilizer);
  fi;
  return image;
end);

BindGlobal("CODECLASS_InstallAction", function(action, family)
  InstallGlobalFunction(action, CODECLASS_Entry(CODECLASS_Signature(NameFunction(action),
  rec(usage := "<C>, <g>", linearName := "OnLinearCodes")), 2, function(C, g, opts)
    CODECLASS_CheckFamily(C, family);
    return CODECLASS_ImageOfCode(C, g);
  end));
end);

CODECLASS_InstallAction(OnStabilizerCodes, CODECLASS_Families.stabilizer);
CODECLASS_InstallAction(OnCSSCodes, CODECLASS_Families.css);
CODECLASS_InstallAction(OnAdditiveCodes, CODECLASS_Families.additive);
