gap> START_TEST("weights.tst");
gap> ReadPackage("codeclass", "tst/helpers.g");;
gap> t := CodeClassTest;;
gap> source := RandomSource(IsMersenneTwister, 24);;
gap> distribution := C -> DistancesDistributionMatFFEVecFFE(GeneratorMat(C), LeftActingDomain(C), Zero(GeneratorMat(C)[1]));;

# Distances, words and weights agree with GAP's own list of all words.
gap> codes := List([[30, 14, 2], [17, 9, 3], [14, 7, 4], [11, 6, 5], [9, 5, 8], [8, 4, 9], [6, 2, 256]],
>                  p -> t.randomCode(source, p[1], p[2], p[3]));;
gap> expected := List(codes, distribution);;
gap> distances := List(expected, A -> First([1 .. Length(A) - 1], w -> A[w + 1] > 0));;
gap> LinearCodeWeightDistribution(codes) = expected and LinearCodeMinimumDistance(codes) = distances;
true
gap> ForAll(codes, C -> HasMinimumDistance(C) and HasWeightDistribution(C));
true
gap> words := LinearCodeMinimumWord(codes);;
gap> List(words, WeightCodeword) = distances and ForAll([1 .. 7], i -> words[i] in codes[i]);
true
gap> ForAll([1 .. 7], function(i)
>      local words;
>      words := LinearCodeLowWeightWords(codes[i], distances[i] + 1);
>      return IsDuplicateFree(words) and ForAll(words, word -> word in codes[i]) and
>        Length(words) * (Size(LeftActingDomain(codes[i])) - 1) = Sum(expected[i]{distances[i] + [1, 2]});
>    end);
true

# Matrices, the empty list, the zero code, and the beginning of a distribution.
gap> [LinearCodeMinimumDistance([[1, 1, 1], [0, 1, 2]] : q := 3), LinearCodeMinimumDistance([])];
[ 2, [  ] ]
gap> C := NullCode(3, GF(2));;
gap> [LinearCodeMinimumDistance(C), LinearCodeMinimumWord(C), LinearCodeWeightDistribution(C), LinearCodeLowWeightWords(C, 3)];
[ 0, fail, [ 1, 0, 0, 0 ], [  ] ]
gap> C := t.code(["1100", "0011"], 2);;
gap> [LinearCodeWeightDistribution(C : maxWeight := 2), HasWeightDistribution(C)];
[ [ 1, 0, 2 ], false ]
gap> t.refuses("must not be negative", LinearCodeLowWeightWords, C, -1);
true
gap> t.refuses("atLeast is not an option", LinearCodeMinimumDistance, C, rec(atLeast := 2));
true

# A time limit gives bounds or an error, and stores nothing.
gap> hard := t.randomCode(source, 400, 200, 2);;
gap> bounds := LinearCodeMinimumDistanceBounds([hard, C] : timeLimit := 1/10);;
gap> [bounds[1].lower < bounds[1].upper, WeightCodeword(bounds[1].word) = bounds[1].upper, bounds[2].lower];
[ true, true, 2 ]
gap> t.refuses("undecided at the time limit", LinearCodeMinimumDistance, hard, rec(timeLimit := 1/10));
true
gap> t.refuses("time limit has passed", LinearCodeWeightDistribution, t.randomCode(source, 110, 55, 2), rec(timeLimit := 1/10));
true
gap> t.refuses("beyond the limit of work", LinearCodeWeightDistribution, hard);
true
gap> [HasMinimumDistance(hard), List([4, 100], d -> LinearCodeMinimumDistanceBounds(hard : atLeast := d).atLeast)];
[ false, [ true, false ] ]

# GUAVA's functions use the kernel.
gap> fresh := C -> GeneratorMatCode(GeneratorMat(C), LeftActingDomain(C));;
gap> List(codes, C -> MinimumDistance(fresh(C))) = distances and List(codes, C -> WeightDistribution(fresh(C))) = expected;
true
gap> C := ReadLinearCodes(t.data("qr72.txt"))[1];;
gap> [MinimumDistance(C), WeightDistribution(C)[13], LowerBoundMinimumDistance(C)];
[ 12, 2982, 12 ]
gap> WeightDistribution(t.code(["10", "01"], 3));
[ 1, 4, 4 ]
gap> [CoveringRadius(OneLinearCode(6, 3, 4, 4)), CoveringRadius(fresh(HammingCode(2, 8))), CoveringRadius(fresh(ExtendedBinaryGolayCode()))];
[ 2, 1, 4 ]

# What GUAVA knows from a construction, or finds at once, needs no kernel.
gap> t.mockKernel("exit 1");
gap> [MinimumDistance(ReedMullerCode(3, 8)), MinimumDistance(t.code(["110", "011"], 2)), CoveringRadius(HammingCode(5, 2))];
[ 32, 2, 1 ]
gap> Unbind(CODECLASS_Overrides.kernel);

#
gap> STOP_TEST("weights.tst");
