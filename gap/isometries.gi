# An isometry of GF(q)^n is a permutation of n(q-1) points: point (i-1)(q-1) + j + 1 is the vector
# with Z(q)^j at coordinate i. In components, it raises entry i of a word to the power p^frobenius,
# multiplies it by Z(q)^logs[i] and moves it to position targets[i].

BindGlobal("CODECLASS_IsometryImages", function(targets, logs, frobenius, q)
  local exponents;
  exponents := [0 .. q - 2] * SmallestRootInt(q)^frobenius;
  return Concatenation(List([1 .. Length(targets)],
    i -> (targets[i] - 1) * (q - 1) + (exponents + logs[i]) mod (q - 1) + 1));
end);

BindGlobal("CODECLASS_DecodeIsometry", function(record, q)
  local logs;
  logs := List(CODECLASS_DecodeVector(record.scalars, q), x -> LogFFE(x, Z(q)));
  return PermList(CODECLASS_IsometryImages(record.permutation, logs, record.frobenius, q));
end);

InstallMethod(IsometryComponents, "for a permutation, a length and a field",
[IsPerm, IsPosInt, IsObject], function(g, n, field)
  local q, ones, targets, logs, images, frobenius;
  field := CODECLASS_Field(field);
  q := Size(field);
  ones := OnTuples([0 .. n - 1] * (q - 1) + 1, g) - 1;
  targets := List(ones, point -> QuoInt(point, q - 1) + 1);
  logs := ones mod (q - 1);
  images := ListPerm(g, n * (q - 1));
  frobenius := First([0 .. DegreeOverPrimeField(field) - 1],
                     f -> CODECLASS_IsometryImages(targets, logs, f, q) = images);
  if frobenius = fail or LargestMovedPoint(g) > n * (q - 1) then
    ErrorNoReturn("CodeClass: the permutation is not an isometry of GF(", q, ")^", n);
  fi;
  return rec(permutation := PermList(targets), scalars := List(logs, j -> Z(q)^j),
             frobenius := frobenius);
end);

BindGlobal("CODECLASS_MapVector", function(vector, components, q)
  local power, image;
  power := SmallestRootInt(q)^components.frobenius;
  image := Permuted(ListN(vector, components.scalars, {x, scalar} -> scalar * x^power),
                    components.permutation);
  ConvertToVectorRepNC(image, q);
  return image;
end);

InstallGlobalFunction(OnCodewords, function(w, g, field)
  field := CODECLASS_Field(field);
  if IsCodeword(w) then
    return Codeword(OnCodewords(VectorCodeword(w), g, field), field);
  elif not (IsRowVector(w) and IsFFECollection(w) and IsSubset(field, w)) then
    ErrorNoReturn("CodeClass: <w> must be a codeword or a vector over GF(", Size(field), ")");
  fi;
  return CODECLASS_MapVector(w, IsometryComponents(g, Length(w), field), Size(field));
end);

# The image is in reduced echelon form, so equal codes have equal generator matrices.
InstallGlobalFunction(OnLinearCodes, function(C, g)
  local q, components, rows;
  q := CODECLASS_FieldSize(C);
  components := IsometryComponents(g, WordLength(C), q);
  rows := List(GeneratorMat(C), row -> CODECLASS_MapVector(row, components, q));
  TriangulizeMat(rows);
  return CODECLASS_Code(rows, WordLength(C), q, "isometric image");
end);
