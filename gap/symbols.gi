# This file numbers the symbols of stabilizer and additive codes, and the points that their
# isometries permute.
#
# A symbol is what a word has at one coordinate. It consists of digits from GF(p): the pair (x, z)
# for the Pauli operator X^x Z^z, or the coefficients of an element of GF(q) in the powers 1, Z(q),
# Z(q)^2 and so on. The number of a symbol has these digits in base p, the first being the least
# significant.
#
# If there are s non-zero symbols, then point (i-1)s + j is the word that has the j-th of them at
# coordinate i and zeros elsewhere. For a stabilizer code that is the symbol with the number j. For
# an additive code it is Z(q)^(j-1), so that a linear isometry is the same permutation as in
# isometries.gi.

# Returns the tables for the symbols with m digits from GF(p), where numbers[j] is the number of the
# j-th non-zero symbol. `places` is the inverse of that list. digits[a + 1] has the digits of the
# symbol with the number a, as integers, and their scalar product with `powers` is a.
BindGlobal("CODECLASS_SymbolTables", {p, m, numbers} -> MakeImmutable(rec(
  p := p, count := p^m - 1, numbers := numbers, places := ListPerm(PermList(numbers)^-1, p^m - 1),
  digits := List(Tuples([0 .. p - 1], m), Reversed), powers := List([0 .. m - 1], j -> p^j))));

BindGlobal("CODECLASS_PauliSymbols",
  MemoizePosIntFunction(p -> CODECLASS_SymbolTables(p, 2, [1 .. p^2 - 1])));

BindGlobal("CODECLASS_FieldSymbols", MemoizePosIntFunction(q -> CODECLASS_SymbolTables(
  SmallestRootInt(q), LogInt(q, SmallestRootInt(q)), CODECLASS_Numbering(q).numbers)));

BindGlobal("CODECLASS_Symbols", function(family, q)
  if family.isQuantum then
    return CODECLASS_PauliSymbols(q);
  fi;
  return CODECLASS_FieldSymbols(q);
end);

# Returns the numbers of the n symbols of a word, which for a stabilizer code is a vector X|Z.
BindGlobal("CODECLASS_SymbolsOfWord", function(word, family, q)
  local entries, n;
  entries := CODECLASS_EncodeVector(word, q);
  if not family.isQuantum then
    return entries;
  fi;
  n := Length(entries) / 2;
  return entries{[1 .. n]} + q * entries{[n + 1 .. 2 * n]};
end);

BindGlobal("CODECLASS_WordOfSymbols", function(numbers, family, q)
  if family.isQuantum then
    numbers := Concatenation(numbers mod q, List(numbers, a -> QuoInt(a, q)));
  fi;
  return CODECLASS_DecodeVector(numbers, q);
end);

# Returns the images of all points under the isometry that multiplies the digits of coordinate i by
# the invertible integer matrix matrices[i] from the right, and moves them to position targets[i].
BindGlobal("CODECLASS_PointImages", function(targets, matrices, symbols)
  local digits;
  digits := symbols.digits{symbols.numbers + 1};
  return Concatenation(ListN(targets, matrices, {target, M} ->
    (target - 1) * symbols.count + symbols.places{(digits * M mod symbols.p) * symbols.powers}));
end);
