gap> START_TEST("classify.tst");
gap> ReadPackage("codeclass", "tst/helpers.g");;
gap> t := CodeClassTest;;

# Codes that are known to be unique.
gap> codes := ClassifyLinearCodes(24, 12, 8, 2);;
gap> List(codes, t.weights);
[ [ 8, 12, 16, 24 ] ]
gap> LinearCodeIsometry(codes[1], ExtendedBinaryGolayCode()) <> fail;
true
gap> List(ClassifyLinearCodes(12, 6, 6, 3), t.weights);
[ [ 6, 9, 12 ] ]
gap> List(ClassifyLinearCodes(6, 3, 4, GF(4)), t.weights);
[ [ 4, 6 ] ]
gap> codes := ClassifyLinearCodes(32, 16, 8, 2, rec(selfOrthogonal := true));;
gap> [Length(codes), ForAll(codes, IsSelfDualCode), Number(codes, IsDoublyEvenCode)];
[ 8, true, 5 ]

# Lists of lengths and dimensions, and every algorithm.
gap> List([2 .. 6], k -> NrLinearCodes(10, k, 3, 2));
[ 10, 42, 76, 41, 4 ]
gap> List(["auto", "search", "columns", "rows", "lattice", "formula"],
>         algorithm -> NrLinearCodes([9, 7], [2 .. 5], 3, 2, rec(algorithm := algorithm)));
[ 68, 68, 68, 68, 68, 68 ]
gap> List(["check points of even codes", "heavy generator rows"],
>         tree -> NrLinearCodes([9, 7], [2 .. 5], 3, 2, rec(tree := tree)));
[ 68, 68 ]
gap> Collected(List(ClassifyLinearCodes([7, 9], [3, 4], 3, 2), C -> [WordLength(C), Dimension(C)]));
[ [ [ 7, 3 ], 4 ], [ [ 7, 4 ], 1 ], [ [ 9, 3 ], 23 ], [ [ 9, 4 ], 23 ] ]

# The list is the same, in the same order, with any number of threads.
gap> matrices := threads -> List(ClassifyLinearCodes(11, 5, 3, 2, rec(threads := threads)), GeneratorMat);;
gap> matrices(1) = matrices(3);
true

# Against the orbits of all subspaces, computed by GAP.
gap> orbits := function(n, k, q, equivalence)
>   local spaces;
>   spaces := List(Subspaces(GF(q)^n, k), V -> t.pointSets(GeneratorMatCode(BasisVectors(Basis(V)), GF(q))));
>   return Length(OrbitsDomain(t.isometries(n, q, equivalence), spaces, OnSetsSets));
> end;;
gap> ForAll([[5, 2, 2], [4, 2, 3], [4, 2, 4], [3, 1, 8], [3, 2, 9]], p ->
>      ForAll(["semilinear", "monomial", "permutation"], e -> orbits(p[1], p[2], p[3], e) =
>        Length(ClassifyLinearCodes(p[1], p[2], 1, p[3], rec(dualDistance := 1, equivalence := e)))));
true

# Each constraint selects what GUAVA would select from the whole list.
gap> all := ClassifyLinearCodes(9, 3, 1, 2);;
gap> agrees := {opts, test} -> Number(all, test) in [1 .. Length(all) - 1] and
>      Set(CanonicalLinearCode(ClassifyLinearCodes(9, 3, 1, 2, opts)), GeneratorMat) =
>      Set(CanonicalLinearCode(Filtered(all, test)), GeneratorMat);;
gap> gram := C -> GeneratorMat(C) * TransposedMat(GeneratorMat(C));;
gap> agrees(rec(divisor := 2), IsEvenCode);
true
gap> agrees(rec(weights := [3, 5, 6, 8]), C -> IsSubset([3, 5, 6, 8], t.weights(C)));
true
gap> agrees(rec(maxWeight := 6), C -> Last(t.weights(C)) <= 6);
true
gap> agrees(rec(maxMultiplicity := 2), C -> ForAll(Collected(TransposedMat(GeneratorMat(C))), c -> c[2] <= 2));
true
gap> agrees(rec(hullDimension := 1), C -> RankMat(gram(C)) = 2);
true
gap> Set(ClassifyLinearCodes(10, 4, 1, 2, rec(selfOrthogonal := "euclidean")), C -> IsZero(gram(C)));
[ true ]
gap> NrLinearCodes(7, 3, 1, 2, rec(dualDistance := 3));
1
gap> NrLinearCodes(6, 3, 1, 4, rec(selfOrthogonal := "hermitian"));
2

# The edges: k = 0, k = n, and no code at all.
gap> List(ClassifyLinearCodes(3, 0, 1, 4, rec(dualDistance := 1)), C -> [WordLength(C), Size(C), LeftActingDomain(C)]);
[ [ 3, 1, GF(2^2) ] ]
gap> [NrLinearCodes(3, 0, 1, 2), NrLinearCodes(3, 3, 1, 5), NrLinearCodes(3, [3, 4], 2, 2)];
[ 0, 1, 0 ]
gap> ClassifyLinearCodes(12, 5, 5, 2);
[  ]
gap> OneLinearCode(12, 5, 5, 2);
fail
gap> t.weights(OneLinearCode(13, 5, 5, 2))[1];
5

# A count beyond machine integers.
gap> NrLinearCodes(30, 10, 1, 2) > 2^64;
true

# The report names the method and the group, and gives both sides of each identity.
gap> NrLinearCodes(8, 4, 1, 2, rec(selfOrthogonal := true, verify := true));
2
gap> checks := LastLinearCodeReport().verification;;
gap> ForAll(checks, check -> check.left = check.right) and ForAny(checks, check -> check.left = 135);
true
gap> NrLinearCodes(13, 6, 1, 2, rec(lcd := true, dualDistance := 1, verify := true));
9036
gap> LastLinearCodeReport().verification[1].left = 2^24 * Size(Subspaces(GF(4)^6, 3));
true
gap> NrLinearCodes(6, 2, 1, 5, rec(selfOrthogonal := true));;
gap> LastLinearCodeReport().group.scalars;
2
gap> NrLinearCodes(12, 5, 3, 2);; LastLinearCodeReport().method;
"formula"

# Bad arguments name their cause, and leave no report behind.
gap> t.refuses("prime power up to 256, or such a field, not 6", ClassifyLinearCodes, 7, 4, 3, 6);
true
gap> LastLinearCodeReport();
fail
gap> t.refuses("prime power", NrLinearCodes, 7, 4, 3, Rationals);
true
gap> t.refuses("-7", ClassifyLinearCodes, -7, 4, 3, 2);
true
gap> t.refuses("<n> and <k>", ClassifyLinearCodes, 7/2, 4, 3, 2);
true
gap> t.refuses("dualDistance", ClassifyLinearCodes, 7, 4, 3, 2, rec(dualdistanse := 3));
true
gap> t.refuses("square", ClassifyLinearCodes, 7, 4, 3, 3, rec(selfOrthogonal := "hermitian"));
true
gap> t.refuses("divisor", NrLinearCodes, 7, 4, 3, 2, rec(divisor := fail));
true
gap> t.refuses("d is not an option", NrLinearCodes, 7, 4, 3, 2, rec(d := 4));
true
gap> t.refuses("output is not an option", ClassifyLinearCodes, 7, 4, 3, 2, rec(output := "codes"));
true
gap> t.refuses("heavy generator rows", NrLinearCodes, 9, 4, 3, 2, rec(tree := "oak"));
true
gap> t.refuses("formula", NrLinearCodes, 16, 5, 6, 2, rec(algorithm := "formula"));
true
gap> ForAll([10^9, 10^30, [1 .. 10^9], [1, 3 .. 10^9 + 1]], n -> t.error(NrLinearCodes, n, 4, 3, 2) <> fail);
true

# A list cut short by a limit is no list.
gap> t.refuses("limit", ClassifyLinearCodes, 10, 4, 3, 2, rec(limit := 5));
true

#
gap> STOP_TEST("classify.tst");
