gap> START_TEST("isometries.tst");
gap> ReadPackage("codeclass", "tst/helpers.g");;
gap> t := CodeClassTest;;

# Point (i-1)(q-1) + j + 1 is the vector with Z(q)^j at coordinate i.
gap> IsometryComponents((1,3)(2,4), 2, 3);
rec( frobenius := 0, permutation := (1,2), scalars := [ Z(3)^0, Z(3)^0 ] )
gap> IsometryComponents((1,5,2,4)(3,6), 2, GF(4));
Error, CodeClass: the permutation is not an isometry of GF(4)^2
gap> IsometryComponents((2,3)(4,5), 2, GF(4));
rec( frobenius := 1, permutation := (), scalars := [ Z(2)^0, Z(2^2) ] )
gap> OnCodewords([Z(4), Z(4)], (2,3)(4,5), GF(4));
[ Z(2^2)^2, Z(2)^0 ]
gap> OnCodewords(Codeword("1100", GF(2)), (1,2,3), 2);
[ 0 1 1 0 ]

# Permutations that are no isometries.
gap> ForAll([[(2,3), 2, 3], [(1,4), 3, 2], [(4,5), 3, 2], [(2,3), 2, 4], [(2,4), 1, 5]],
>           p -> t.refuses("not an isometry", IsometryComponents, p[1], p[2], p[3]) = true);
true
gap> t.refuses("vector over GF(2)", OnCodewords, [Z(4), Z(4)], (), 2);
true

# Both are right actions, and agree with the action on the points.
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> for q in [2, 3, 4, 5, 8, 9] do
>   G := t.isometries(4, q, "semilinear");
>   for i in [1 .. 5] do
>     g := Random(source, G); h := Random(source, G);
>     C := t.randomCode(source, 4, 2, q); w := GeneratorMat(C)[1];
>     Assert(0, OnCodewords(OnCodewords(w, g, q), h, q) = OnCodewords(w, g * h, q));
>     Assert(0, OnLinearCodes(OnLinearCodes(C, g), h) = OnLinearCodes(C, g * h));
>     Assert(0, t.pointSets(OnLinearCodes(C, g)) = OnSetsSets(t.pointSets(C), g));
>   od;
> od;

# Orbit and Stabilizer, also for codes that GUAVA stores in other ways.
gap> List([HammingCode(3, 2), QRCode(7, GF(2)), NullCode(7, 2), WholeSpaceCode(7, 2)],
>         C -> Length(Orbit(SymmetricGroup(7), C, OnLinearCodes)));
[ 30, 30, 1, 1 ]
gap> Size(Stabilizer(t.isometries(4, 3, "monomial"), HammingCode(2, 3), OnLinearCodes));
48

#
gap> STOP_TEST("isometries.tst");
