gap> START_TEST("conditions.tst");
gap> ReadPackage("codeclass", "tst/helpers.g");;
gap> t := CodeClassTest;;

# The constraints of papers, with published counts.
gap> List([16, 24, 28], n -> NrLinearCodes(n, [1 .. n], 1, 2 : triorthogonal, allOnes, projective));
[ 1, 1, 2 ]
gap> Set(ClassifyLinearCodes(13, 5, 1, 2 : minimal), C -> Size(LinearCodeAutomorphismGroup(C)));
[ 8, 48 ]
gap> NrLinearCodes(20, 10, 6, 2 : even, formallySelfDual);
7
gap> List([13, 14], n -> OneLinearCode(n, 7, 4, 2 : locality := 2) <> fail);
[ false, true ]
gap> LinearCodeAttributes(HammingCode(3, 2) : attributes := ["generalizedWeights"]);
rec( generalizedWeights := [ 3, 5, 6, 7 ] )
gap> NrLinearCodes(7, 4, 1, 2 : generalizedWeights := [3, 5, 6, 7]);
1
gap> t.refuses("is for binary codes", NrLinearCodes, 6, 2, 1, 3, rec(triorthogonal := true));
true

# Under allOnes the codes themselves have that word, also those that a heuristic finds.
gap> hasOnes := C -> Codeword(List([1 .. WordLength(C)], i -> 1), C) in C;;
gap> ForAll(ClassifyLinearCodes(7, 3, 3, 5 : allOnes), hasOnes) and hasOnes(OneLinearCode(16, 6, 7, 7 : allOnes));
true
gap> t.refuses("without scalars", NrLinearCodes, 8, 4, 1, 3, rec(allOnes := true, cyclic := true));
true

# The user's own hereditary condition gives what a filter gives, with fewer calls.
gap> calls := 0;;
gap> isFar := function(C) calls := calls + 1; return MinimumDistance(C) >= 4; end;;
gap> expected := NrLinearCodes(11, 5, 1, 2 : filter := isFar);; unpruned := calls;; calls := 0;;
gap> [NrLinearCodes(11, 5, 1, 2 : hereditaryFilter := isFar) = expected, 2 * calls < unpruned];
[ true, true ]
gap> Length(ClassifyLinearCodes(11, 5, 1, 2 : hereditaryFilter := isFar, threads := 2, verify)) = expected;
true
gap> isFar(NextIterator(IteratorOfLinearCodes(11, 5, 1, 2 : hereditaryFilter := isFar)));
true
gap> t.refuses("must be a function", NrLinearCodes, 7, 4, 1, 2, rec(hereditaryFilter := true));
true
gap> t.refuses("must return true or false", NrLinearCodes, 7, 4, 1, 2, rec(hereditaryFilter := C -> 1));
true
gap> t.refuses("no file can hold", NrLinearCodes, 7, 4, 1, 2, rec(hereditaryFilter := ReturnTrue, shard := [0, 2]));
true

# Zero columns count for the filter, and an answer that comes too late is not taken for the next one.
gap> isShort := C -> WordLength(C) <= 2 * MinimumDistance(C);;
gap> List(["rows-min-multiplicity", "generator-columns"], a -> NrLinearCodes(10, 2, 1, 2 : hereditaryFilter := isShort, dualDistance := 1, algorithm := a))
>    = ListWithIdenticalEntries(2, NrLinearCodes(10, 2, 1, 2 : filter := isShort, dualDistance := 1));
true
gap> isSlowlyEven := function(C) MicroSleep(20000); return ForAll(GeneratorMat(C), row -> IsEvenInt(WeightVecFFE(row))); end;;
gap> MinimumDistance(OptimalLinearCode(7, 4, 2 : hereditaryFilter := isSlowlyEven));
2

# A time limit that passes while GAP is answering leaves the kernel usable.
gap> t.refuses("time limit", NrLinearCodes, 12, 6, 1, 2, rec(timeLimit := 1/20, hereditaryFilter := function(C) MicroSleep(100000); return true; end));
true
gap> NrLinearCodes(7, 4, 3, 2);
1

#
gap> STOP_TEST("conditions.tst");
