gap> START_TEST("related.tst");
gap> ReadPackage("codeclass", "tst/helpers.g");;
gap> t := CodeClassTest;;
gap> forms := codes -> SortedList(List(CanonicalLinearCode(codes), GeneratorMat));;

# The subcodes of the Golay code with distance 12.
gap> golay := ExtendedBinaryGolayCode();;
gap> List([1 .. 6], k -> Length(LinearCodeSubcodes(golay, k, 12)));
[ 3, 5, 6, 4, 1, 0 ]
gap> codes := LinearCodeSubcodes(golay, [1 .. 6], 12 : orbits);;
gap> Collected(List(codes, Dimension));
[ [ 1, 3 ], [ 2, 5 ], [ 3, 9 ], [ 4, 14 ], [ 5, 3 ] ]
gap> LastLinearCodeReport().count;
34
gap> ForAll(codes, C -> IsSubset(golay, C) and t.weights(C)[1] >= 12);
true

# The orbits are those that GAP finds on all subspaces.
gap> C := HammingCode(3, 2);;
gap> G := AutomorphismGroup(C);;
gap> orbits := k -> OrbitsDomain(G, Set(Subspaces(VectorSpace(GF(2), GeneratorMat(C)), k), AsSet),
>                                {words, g} -> Set(words, w -> Permuted(w, g)));;
gap> ForAll([1 .. 4], k -> Length(LinearCodeSubcodes(C, k, 1 : orbits)) = Length(orbits(k)));
true

# The subcodes of the whole space are all codes, and a list of given codes gives each class once.
gap> forms(LinearCodeSubcodes(WholeSpaceCode(6, GF(3)), [2 .. 4], 2 : dualDistance := 2)) =
>    forms(ClassifyLinearCodes(6, [2 .. 4], 2, 3));
true
gap> forms(LinearCodeSupercodes(ClassifyLinearCodes(7, 2, 3, 4 : dualDistance := 1), 3, 3)) =
>    forms(ClassifyLinearCodes(7, 3, 3, 4 : dualDistance := 1));
true

# The light words decide among the 2^57 - 1 hyperplanes.
gap> List(LinearCodeSubcodes(HammingCode(6, 2), 56, 4), IsEvenCode);
[ true ]

# Neighbours lead from one self-dual code to all of its length.
gap> codes := [DirectSumCode(ExtendedCode(C), ExtendedCode(C))];;
gap> for i in [1 .. 4] do codes := SelfDualNeighbours(codes, 1); od;
gap> forms(codes) = forms(ClassifyLinearCodes(16, 8, 1, 2 : selfDual));
true
gap> List(SelfDualNeighbours(golay, 6 : exactDistance), D -> Dimension(IntersectionCode(D, golay)));
[ 11 ]
gap> hexacode := OneLinearCode(6, 3, 4, 4 : selfDual := "hermitian");;
gap> Set(SelfDualNeighbours(hexacode, 1 : form := "hermitian"), D -> t.weights(D)[1]);
[ 2, 4 ]

# Further options.
gap> Length(LinearCodeSubcodes(golay, 4, 8 : limit := 3)); LastLinearCodeReport();
3
fail
gap> List(LinearCodeSubcodes(golay, 1, 1 : filter := D -> t.weights(D)[1] > 16),
>         t.weights);
[ [ 24 ] ]
gap> List(LinearCodeSubcodes(golay, 5, 12 : attributes := ["distance"]), LinearCodeAttributes);
[ rec( distance := 12 ) ]
gap> LinearCodeSubcodes(C, 5, 1); LinearCodeSupercodes(C, 3, 1); SelfDualNeighbours([], 1);
[  ]
[  ]
[  ]

# Refusals.
gap> t.refuses("not self-dual", SelfDualNeighbours, C, 1);
true
gap> t.refuses("prescribed group", LinearCodeSubcodes, C, 3, 1, rec(cyclic := true));
true
gap> t.refuses("<k> must be", LinearCodeSubcodes, C, 1/2, 1);
true
gap> t.refuses("2^26", LinearCodeSupercodes, RepetitionCode(40, GF(2)), 2, 1);
true
gap> t.refuses("time limit", LinearCodeSubcodes, golay, 6, 1, rec(timeLimit := 1/100));
true

#
gap> STOP_TEST("related.tst");
