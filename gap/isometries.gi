# This file converts isometries between their representations, and applies them to words and codes.
#
# An isometry of GF(q)^n is stored as a permutation of n(q-1) points: point (i-1)(q-1) + j + 1 is
# the vector with Z(q)^j at coordinate i and zeros elsewhere. In terms of its components, the
# isometry raises entry i of a word to the power p^frobenius, where p is the characteristic,
# multiplies it by Z(q)^logs[i] and moves it to position targets[i].

BindGlobal("CODECLASS_IsometryImages", function(targets, logs, frobenius, q)
  local exponents;
  exponents := [0 .. q - 2] * SmallestRootInt(q)^frobenius;
  return Concatenation(List([1 .. Length(targets)],
    i -> (targets[i] - 1) * (q - 1) + (exponents + logs[i]) mod (q - 1) + 1));
end);

# Returns the permutation for the C++ kernel's record of an isometry. The record `space` has the
# `family` of the codes that it acts on, and their field size q.
BindGlobal("CODECLASS_DecodeIsometry", function(record, space)
  local q, logs;
  q := space.q;
  if space.family.kind <> "linear" then
    return PermList(CODECLASS_PointImages(record.permutation, record.matrices,
                                          CODECLASS_Symbols(space.family, q)));
  elif q = 2 then
    return PermList(record.permutation);
  fi;
  logs := CODECLASS_Numbering(q).logs{record.scalars};
  return PermList(CODECLASS_IsometryImages(record.permutation, logs, record.frobenius, q));
end);

# Splits g, a permutation of the n(q-1) vectors of weight 1 in GF(q)^n, into a `permutation` of the
# coordinates, n `scalars`, and the exponent `frobenius` of a field automorphism
# x -> x^(p^frobenius), where p is the characteristic. Returns these as a record, or fail if g is
# not an isometry.
BindGlobal("CODECLASS_ComponentsOrFail", function(g, n, q)
  local ones, targets, logs, images, frobenius;
  if LargestMovedPoint(g) > n * (q - 1) then
    return fail;
  fi;
  ones := OnTuples([0 .. n - 1] * (q - 1) + 1, g) - 1;
  targets := List(ones, point -> QuoInt(point, q - 1) + 1);
  logs := ones mod (q - 1);
  images := ListPerm(g, n * (q - 1));
  frobenius := First([0 .. DegreeOverPrimeField(GF(q)) - 1],
                     f -> CODECLASS_IsometryImages(targets, logs, f, q) = images);
  if frobenius = fail then
    return fail;
  fi;
  return rec(permutation := PermList(targets), scalars := List(logs, j -> Z(q)^j),
             frobenius := frobenius);
end);

BindGlobal("CODECLASS_Components", function(g, n, q)
  local components;
  if not IsPerm(g) then
    CODECLASS_UsageError("<g> must be a permutation");
  fi;
  components := CODECLASS_ComponentsOrFail(g, n, q);
  if components = fail then
    CODECLASS_Error("the permutation is not an isometry of GF(", q, ")^", n);
  fi;
  return components;
end);

CODECLASS_Install(IsometryComponents, [IsPerm, IsPosInt, IsObject], rec(usage := "<g>, <n>, <q>"),
  {g, n, q, opts} -> CODECLASS_Components(g, n, CODECLASS_FieldOrder(q)));

BindGlobal("CODECLASS_IsometryFromComponents", function(components, q)
  local scalars, n;
  if not (IsSubset(RecNames(components), ["permutation", "scalars", "frobenius"]) and
          IsDenseList(components.scalars) and CODECLASS_LiesIn(components.scalars, q) and
          not ForAny(components.scalars, IsZero) and IsPerm(components.permutation) and
          LargestMovedPoint(components.permutation) <= Length(components.scalars) and
          components.frobenius in [0 .. DegreeOverPrimeField(GF(q)) - 1]) then
    CODECLASS_Error("expected n non-zero scalars of GF(", q, "), a permutation of [1 .. n],\n",
                    "and an integer frobenius from 0 to ", DegreeOverPrimeField(GF(q)) - 1);
  fi;
  scalars := components.scalars;
  n := Length(scalars);
  return PermList(CODECLASS_IsometryImages(ListPerm(components.permutation, n),
                                           List(scalars, x -> LogFFE(x, Z(q))),
                                           components.frobenius, q));
end);

CODECLASS_Install(IsometryFromComponents, [IsRecord, IsObject], rec(usage := "<components>, <q>"),
  {components, q, opts} -> CODECLASS_IsometryFromComponents(components, CODECLASS_FieldOrder(q)));

BindGlobal("CODECLASS_MonomialMatrix", function(g, n, q)
  local components, M, i;
  components := CODECLASS_Components(g, n, q);
  if components.frobenius <> 0 then
    CODECLASS_Error("an isometry with a field automorphism has no matrix:\n",
                    "ask for the group with equivalence := \"monomial\"");
  fi;
  M := NullMat(n, n, GF(q));
  for i in [1 .. n] do
    M[i, i^components.permutation] := components.scalars[i];
  od;
  return ImmutableMatrix(q, M);
end);

CODECLASS_Install(MonomialMatrixOfIsometry, [IsPerm, IsPosInt, IsObject],
  rec(usage := "<g>, <n>, <q>"),
  {g, n, q, opts} -> CODECLASS_MonomialMatrix(g, n, CODECLASS_FieldOrder(q)));

CODECLASS_Install(IsometryOfMonomialMatrix, [IsMatrix, IsObject], rec(usage := "<M>, <q>"),
function(M, q, opts)
  local span, targets;
  span := CODECLASS_Span(M, rec(q := q));
  targets := List(span.rows, PositionNonZero);
  if SortedList(targets) <> [1 .. span.n] or ForAny(span.rows, row -> WeightVecFFE(row) <> 1) then
    CODECLASS_UsageError("<M> must have one non-zero entry in each row and each column");
  fi;
  return CODECLASS_IsometryFromComponents(
    rec(permutation := PermList(targets), scalars := List(span.rows, Sum), frobenius := 0), span.q);
end);

# Installs method(G, n, q) for an operation on a group G of isometries of GF(q)^n. It also installs
# a method with G as its only argument, for an automorphism group that this package has computed,
# since such a group stores n and q.
BindGlobal("CODECLASS_InstallForGroups", function(operation, method)
  CODECLASS_Install(operation, [IsPermGroup, IsPosInt, IsObject], rec(usage := "<G>[, <n>, <q>]"),
    {G, n, q, opts} -> method(G, n, CODECLASS_FieldOrder(q)));
  InstallMethod(operation, "for the group of a code", [IsPermGroup and HasCODECLASS_LengthAndField],
    G -> operation(G, CODECLASS_LengthAndField(G)[1], CODECLASS_LengthAndField(G)[2]));
end);

# Returns the action of G on the coordinates, where componentsOf(g) splits an isometry g.
BindGlobal("CODECLASS_CoordinateAction", function(G, componentsOf)
  local images, homomorphism;
  images := List(GeneratorsOfGroup(G), g -> componentsOf(g).permutation);
  homomorphism := GroupHomomorphismByImagesNC(G, Group(images, ()), GeneratorsOfGroup(G), images);
  SetIsSurjective(homomorphism, true);
  return homomorphism;
end);

CODECLASS_InstallForGroups(CoordinateActionHomomorphism,
  {G, n, q} -> CODECLASS_CoordinateAction(G, g -> CODECLASS_Components(g, n, q)));

CODECLASS_InstallForGroups(MonomialMatrixGroup, function(G, n, q)
  local group;
  group := Group(List(GeneratorsOfGroup(G), g -> CODECLASS_MonomialMatrix(g, n, q)),
                 CODECLASS_MonomialMatrix((), n, q));
  SetSize(group, Size(G));
  return group;
end);

BindGlobal("CODECLASS_MapVector", function(vector, components, q)
  local power, image;
  power := SmallestRootInt(q)^components.frobenius;
  image := Permuted(ListN(vector, components.scalars, {x, scalar} -> scalar * x^power),
                    components.permutation);
  ConvertToVectorRepNC(image, q);
  return image;
end);

# Returns the field size q for which the permutation g is to be read as an isometry of GF(q)^n, in
# order to apply it to `vector`. Neither g nor the vector stores q. The candidates are the fields
# that contain the entries of the vector and over which g is an isometry, and there is seldom more
# than one.
#
# If GAP stores the vector in compressed form over a candidate field, that field is chosen.
# Compression over GF(2) counts only for a GUAVA codeword, because GAP compresses plain vectors of
# zeros and ones without being asked. Otherwise g must map the vector to the same image over all
# candidate fields, or an error is raised.
BindGlobal("CODECLASS_FieldOfAction", function(vector, g, isCodeword)
  local least, last, n, orders;
  least := Characteristic(vector)^DegreeFFE(vector);
  last := LargestMovedPoint(g);
  n := Length(vector);
  # This finds the q for which the permutation g is an isometry of GF(q)^n, acting on the n(q-1)
  # vectors of weight 1, which are numbered as points. Such a g permutes n blocks of q - 1
  # consecutive points, one block for each coordinate. Without a field automorphism it moves all
  # points of a block or none, and with one it moves some point of every block. So its largest moved
  # point `last` ends a block or lies in block n. This cheap condition on `last` is tested before
  # the full test for an isometry.
  orders := Filtered(List([1 .. LogInt(256, least)], m -> least^m), q ->
    (last mod (q - 1) = 0 or last > (n - 1) * (q - 1)) and
    CODECLASS_ComponentsOrFail(g, n, q) <> fail);
  if Is8BitVectorRep(vector) and Q_VEC8BIT(vector) in orders then
    return Q_VEC8BIT(vector);
  elif IsGF2VectorRep(vector) and isCodeword and 2 in orders then
    return 2;
  elif IsEmpty(orders) then
    CODECLASS_Error("the permutation is not an isometry of a space that holds the word");
  elif Length(Set(orders,
                  q -> CODECLASS_MapVector(vector, CODECLASS_Components(g, n, q), q))) > 1 then
    CODECLASS_Error("the word may be over GF(", orders[1], ") or GF(", orders[2], "):\n",
                    "give the option q, as in Orbits(G, words, OnCodewords : q := ",
                    orders[1], ")");
  fi;
  return orders[1];
end);

BindGlobal("CODECLASS_OnCodewords", function(w, g, opts)
  local vector, q;
  vector := w;
  if IsCodeword(w) then
    vector := VectorCodeword(w);
  fi;
  if not (IsRowVector(vector) and IsFFECollection(vector) and IsPerm(g)) then
    CODECLASS_UsageError("<w> must be a codeword or a vector over a field, and <g> a permutation");
  elif IsBound(opts.q) then
    q := CODECLASS_FieldOrder(opts.q);
  elif g = () then
    return w;
  else
    q := CODECLASS_FieldOfAction(vector, g, IsCodeword(w));
  fi;
  if not CODECLASS_LiesIn(vector, q) then
    CODECLASS_Error("<w> must be a codeword or a vector over GF(", q, ")");
  fi;
  vector := CODECLASS_MapVector(vector, CODECLASS_Components(g, Length(vector), q), q);
  if IsCodeword(w) then
    return Codeword(vector, GF(q));
  fi;
  return vector;
end);

InstallGlobalFunction(OnCodewords, CallFuncList(function()
  local entry;
  entry := CODECLASS_Entry(
    CODECLASS_Signature("OnCodewords", rec(usage := "<w>, <g>[, <q>]", with := ["q"])),
    2, CODECLASS_OnCodewords);
  return function(arguments...)
    if Length(arguments) = 3 then
      arguments[3] := rec(q := arguments[3]);
    fi;
    return CallFuncList(entry, arguments);
  end;
end, []));

# Returns the image of the code or generator matrix C under the isometry g. The generator matrix of
# the image is in reduced echelon form, so equal images have equal generator matrices.
InstallGlobalFunction(OnLinearCodes, CODECLASS_Entry(
CODECLASS_Signature("OnLinearCodes",
  rec(usage := "<C>, <g>[, <opts>]", with := ["q"], linearName := "OnLinearCodes")), 2,
function(C, g, opts)
  local span, components, rows;
  span := CODECLASS_Span(C, opts);
  components := CODECLASS_Components(g, span.n, span.q);
  rows := CODECLASS_EchelonBasis(
    List(span.rows, row -> CODECLASS_MapVector(row, components, span.q)));
  if IsCode(C) then
    return CODECLASS_Code(rows, span.n, span.q, "isometric image");
  fi;
  return CODECLASS_Matrix(rows, span.n, span.q);
end));
