# This file has the logical operators of a stabilizer code, and the action of its automorphisms on
# them.

# The C++ kernel lists logical operators only along with a group, so it is asked for the subgroup
# that is quick to find. Its order of the operators is X_1, ..., X_k, Z_1, ..., Z_k. The Z operators
# are reversed here, because GAP's Sp(2k, q) preserves an antidiagonal form.
CODECLASS_Install(LogicalOperators, [IsStabilizerCode], rec(usage := "<C>"), function(C, opts)
  local k, options, rows;
  k := Dimension(C);
  if k = 0 then
    return [];
  fi;
  options := CODECLASS_WithFamily(rec(logical := true, tanner := true), C!.family);
  rows := CODECLASS_Ask(CODECLASS_RequestOnCodes("aut", CODECLASS_Spans([C], options), options),
    line -> CODECLASS_FurtherMembers(line, CODECLASS_Layout(line)).logicals).results[1];
  rows := rows{Concatenation([1 .. k], [2 * k, 2 * k - 1 .. k + 1])};
  return CODECLASS_Matrix(List(rows, row -> CODECLASS_DecodeVector(row, C!.q)),
                          2 * WordLength(C), C!.q);
end);

# Row i of the matrix of an automorphism has the coefficients of the image of logical operator i,
# modulo the stabilizer. They are read off from the symplectic products of that image with the
# logical operators, since the stabilizer commutes with all of these.
CODECLASS_Install(LogicalActionHomomorphism, [IsStabilizerCode],
rec(usage := "<C>", command := "aut", with := ["progress"],
    without := Concatenation(["logical"], CODECLASS_FamilyOptions, CODECLASS_FileOptionNames)),
function(C, opts)
  local n, group, logicals, products, coefficients, generators;
  if Dimension(C) = 0 then
    CODECLASS_Error("a code with k = 0 has no logical operators");
  fi;
  n := WordLength(C);
  group := CODECLASS_AutomorphismGroups(C, CODECLASS_WithFamily(opts, C!.family));
  logicals := LogicalOperators(C);
  products := ImmutableMatrix(C!.q, TransposedMat(
    List(logicals, row -> Concatenation(row{[n + 1 .. 2 * n]}, -row{[1 .. n]}))));
  coefficients := products / (logicals * products);
  generators := GeneratorsOfGroup(group);
  return GroupHomomorphismByImagesNC(group, Sp(2 * Dimension(C), C!.q), generators, List(generators,
    g -> ImmutableMatrix(C!.q, CODECLASS_MapWords(logicals, g, C) * coefficients)));
end);
