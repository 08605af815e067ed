gap> START_TEST("prescribed.tst");
gap> ReadPackage("codeclass", "tst/helpers.g");;
gap> t := CodeClassTest;;
gap> isFixed := {C, G} -> ForAll(GeneratorsOfGroup(G), g -> OnLinearCodes(C, g) = C);;

# The cyclic codes are those that the divisors of x^n - 1 generate, up to equivalence.
gap> F := fail;; R := fail;;
gap> for p in [[15, 2], [14, 2], [8, 3], [9, 3], [5, 4], [6, 4]] do
>      F := GF(p[2]); R := PolynomialRing(F, 1); f := R.1^p[1] - 1;
>      divisors := Difference(List(Combinations(Factors(R, f)), part -> Product(part, One(R))), [f]);
>      theirs := List(divisors, g -> GeneratorPolCode(g, p[1], F));
>      ours := ClassifyLinearCodes(p[1], [1 .. p[1]], 1, p[2] : cyclic);
>      Print(Length(ours) = Length(LinearCodeClassRepresentatives(theirs)) and ForAll(ours, IsCyclicCode), " ");
>    od; Print("\n");
true true true true true true 

# A group, a list and a single permutation; the codes are fixed by the group as it is given.
gap> G := Group((1,5,3)(2,8,7), (1,5)(2,8)(4,6));;
gap> codes := ClassifyLinearCodes(8, 4, 2, 2 : permutations := G);;
gap> Length(codes) > 3 and ForAll(codes, C -> isFixed(C, G));
true
gap> NrLinearCodes(8, 4, 2, 2 : permutations := GeneratorsOfGroup(G)) = Length(codes);
true
gap> NrLinearCodes(8, 4, 2, 2 : permutations := (1,3,5,7)(2,4,6,8)) = NrLinearCodes(8, 4, 2, 2 : quasiCyclic := 2);
true
gap> NrLinearCodes(8, 4, 2, 2 : permutations := Group(())) = NrLinearCodes(8, 4, 2, 2);
true

# The group of a code, with scalars and a field automorphism, leads back to that code.
gap> hexacode := OneLinearCode(6, 3, 4, 4);; G := LinearCodeAutomorphismGroup(hexacode);;
gap> ClassifyLinearCodes(6, [1 .. 5], 1, 4 : automorphisms := G) = [hexacode];
true
gap> G := SylowSubgroup(G, 2);; codes := ClassifyLinearCodes(6, 3, 1, 4 : automorphisms := G);;
gap> ForAny(codes, C -> IsEquivalentLinearCode(C, hexacode));
true
gap> ForAll(codes, C -> isFixed(C, G)) and isFixed(OneLinearCode(6, 3, 4, 4 : automorphisms := G), G);
true

# An order is a filter on the groups.
gap> hasOrder := C -> Size(Image(CoordinateActionHomomorphism(LinearCodeAutomorphismGroup(C)))) mod 2 = 0;;
gap> NrLinearCodes(8, 3, 4, 5 : automorphismOrder := 2) = NrLinearCodes(8, 3, 4, 5 : filter := hasOrder);
true

# The option verify checks a search under a group.
gap> NrLinearCodes(15, 5, 4, 2 : quasiCyclic := 3, verify) = NrLinearCodes(15, 5, 4, 2 : quasiCyclic := 3);
true
gap> NrLinearCodes(15, 5, 4, 2 : quasiCyclic := 3, verify);;
gap> List(LastLinearCodeReport().checks, check -> check.name);
[ "parents", "double counting", "distinctness", "recheck" ]

# Mistakes.
gap> t.refuses("acts on 9 coordinates", NrLinearCodes, 8, 4, 2, 2, rec(permutations := [(1,9)]));
true
gap> t.refuses("permutation group", NrLinearCodes, 8, 4, 2, 2, rec(permutations := GL(2, 2)));
true
gap> t.refuses("no isometry", NrLinearCodes, 8, 4, 2, 3, rec(automorphisms := [(1,3)]));
true
gap> t.refuses("prime", NrLinearCodes, 8, 4, 2, 2, rec(automorphismOrder := 4));
true
gap> STOP_TEST("prescribed.tst");
