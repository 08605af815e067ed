gap> START_TEST("additive.tst");
gap> ReadPackage("codeclass", "tst/helpers.g");;
gap> refuses := CodeClassTest.refuses;;

# The objects keep the user's rows, and compare as sets of words.
gap> five := StabilizerCode(["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"]);
[[5,1]] stabilizer code over GF(2)
gap> four := StabilizerCode(["X0*X1*X2*X3", "Z0Z1Z2Z3", "-YYYY"]);
[[4,2]] stabilizer code over GF(2)
gap> Display(four);
[[4,2]] stabilizer code over GF(2)
XXXX
ZZZZ
YYYY
gap> H := CheckMat(HammingCode(3));;
gap> steane := CSSCode(H, H);
[[7,1]] CSS code over GF(2)
gap> [IsStabilizerCode(steane), IsCSSCode(four), XCheckMatrix(steane) = H, ZCheckMatrix(steane) = H];
[ true, false, true, true ]
gap> four = CSSCode([[1, 1, 1, 1]], [[1, 1, 1, 1]] : q := 2);
true
gap> XCheckMatrix(StabilizerCode(["XX", "YY"] : css)) = [[1, 1], [1, 1]] * Z(2);
true
gap> List(["xz", "zx", "interleaved"], layout ->
>      PauliStrings(StabilizerCode([[1, 1, 0, 1]] * Z(2), rec(layout := layout))));
[ [ "XY" ], [ "ZY" ], [ "YZ" ] ]
gap> [StabilizerCode(["X0"] : n := 3), StabilizerCode([] : n := 2), CSSCode([], H)];
[ [[3,2]] stabilizer code over GF(2), [[2,2]] stabilizer code over GF(2), 
  [[7,4]] CSS code over GF(2) ]
gap> qutrits := StabilizerCode([[1, 1, 1, 0, 0, 0], [0, 0, 0, 1, 1, 1]] : q := 3, layout := "xz");
[[3,1]] stabilizer code over GF(3)
gap> A := AdditiveCode([[1, 1, 0], [0, 1, 1], [1, 0, 1], [Z(4), 0, Z(4)^2]] * Z(2), GF(4));
(3,2^3) additive code over GF(4)
gap> [WordLength(A), Dimension(A), Size(A), BaseDomain(A), Length(GeneratorMat(A))];
[ 3, 3, 8, GF(2^2), 4 ]
gap> codes := [five, four, steane, qutrits, A, AdditiveCode([[0, 0]], 9)];;
gap> [Length(Set(Concatenation(codes, codes))), List(codes, C -> EvalString(String(C))) = codes];
[ 6, true ]

# These are the published orders of some groups.
gap> bicycle := function(l, m)
>   local x, y, A, B;
>   x := KroneckerProduct(PermutationMat(CycleFromList([1 .. l]), l), IdentityMat(m));
>   y := KroneckerProduct(IdentityMat(l), PermutationMat(CycleFromList([1 .. m]), m));
>   A := x^3 + y + y^2;
>   B := y^3 + x + x^2;
>   return CSSCode(ListN(A, B, Concatenation),
>                  ListN(TransposedMat(B), TransposedMat(A), Concatenation) : q := 2);
> end;;
gap> dodecacode := OneStabilizerCode(12, 0, 6, 2);;
gap> gross := bicycle(12, 6);
[[144,12]] CSS code over GF(2)
gap> List(StabilizerCodeAutomorphismGroup([four, five, steane, dodecacode, bicycle(6, 6), gross]), Size);
[ 144, 360, 1008, 648, 864, 288 ]
gap> List(["hadamard", "permutation"], gates ->
>      Size(StabilizerCodeAutomorphismGroup(five, rec(gates := gates))));
[ 20, 10 ]
gap> G := StabilizerCodeAutomorphismGroup(five);;
gap> [Size(Group(GeneratorsOfGroup(G))), Size(Image(CoordinateActionHomomorphism(G)))];
[ 360, 120 ]
gap> [IsTannerSubgroup(G), IsIdenticalObj(G, StabilizerCodeAutomorphismGroup(five))];
[ false, true ]
gap> T := CSSCodeAutomorphismGroup(steane : tanner);;
gap> [IsTannerSubgroup(T), StartsWith(Name(T), "<subgroup of order"),
>     IsSubgroup(CSSCodeAutomorphismGroup(steane), T), Size(CSSCodeAutomorphismGroup(steane))];
[ true, true, true, 1008 ]

# If the kernel can give only a subgroup, there is a warning, and the subgroup is not cached.
gap> C := StabilizerCode(["Z"]);;
gap> CODECLASS_StopKernels(ReturnTrue);
gap> CodeClassTest.mockKernel(Concatenation("read request; echo '",
>   "{\"q\":2,\"n\":1,\"k\":0,\"kind\":\"stabilizer\",\"stabilizers\":[[0,1]],",
>   "\"subgroupOrder\":\"1\",\"generators\":[]}\n{\"type\":\"finished\"}'"));
gap> StabilizerCodeAutomorphismGroup(C);
#I  StabilizerCodeAutomorphismGroup: the group of the [[1,0]] stabilizer code over GF(2) is out of reach, so this is only a subgroup
<subgroup of order 1 of the automorphism group>
gap> Unbind(CODECLASS_Overrides.kernel); CODECLASS_StopKernels(ReturnTrue);
gap> Size(StabilizerCodeAutomorphismGroup(C));
2

# GAP's own Stabilizer agrees. The points and the isometries are built here from their definitions.
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> spaceOf := function(C)
>   local n, F, p, basis, symbols, maps, split;
>   n := WordLength(C);
>   F := BaseDomain(C);
>   p := Characteristic(F);
>   if IsStabilizerCode(C) then
>     symbols := List([1 .. p^2 - 1], a -> [a, QuoInt(a, p)] * One(F));
>     split := word -> List([1 .. n], i -> word{[i, n + i]});
>     maps := SL(2, p);
>   else
>     basis := Basis(F);
>     symbols := List([0 .. Size(F) - 2], j -> Coefficients(basis, Z(Size(F))^j));
>     split := word -> List(word, x -> Coefficients(basis, x));
>     maps := GL(Length(basis), p);
>   fi;
>   return rec(group := WreathProduct(Action(maps, symbols), SymmetricGroup(n)),
>     words := D -> Set(Tuples(AsList(GF(p)), Length(GeneratorMat(D))), function(factors)
>       local places;
>       places := List(split(factors * GeneratorMat(D)), symbol -> Position(symbols, symbol));
>       return List(PositionsProperty(places, IsInt), i -> (i - 1) * Length(symbols) + places[i]);
>     end));
> end;;
gap> agrees := function(C, word)
>   local call, space, g, D, h, form;
>   call := name -> ValueGlobal(ReplacedString(name, "*", word));
>   space := spaceOf(C);
>   g := Random(source, space.group);
>   D := call("On*Codes")(C, g);
>   h := call("*CodeIsometry")(C, D);
>   form := call("Canonical*Code")(C);
>   return call("*CodeAutomorphismGroup")(C) =
>            Stabilizer(space.group, Difference(space.words(C), [[]]), OnSetsSets)
>     and space.words(D) = OnSetsSets(space.words(C), g)
>     and space.words(D) = OnSetsSets(space.words(C), h)
>     and form = call("Canonical*Code")(D)
>     and form = call("On*Codes")(D, call("IsometryToCanonical*Code")(D))
>     and IsometryFromComponents(IsometryComponents(g, C), C) = g
>     and call("*CodeWeightDistribution")(C) =
>         List([0 .. WordLength(C)], w -> Number(space.words(C), points -> Length(points) = w));
> end;;
gap> ForAll(Concatenation(ClassifyStabilizerCodes(3, [0 .. 3], 1, 2), [qutrits],
>                         ClassifyStabilizerCodes(2, [0, 1], 1, 3)), C -> agrees(C, "Stabilizer"));
true
gap> ForAll(Cartesian([3, 4, 8, 9], [1 .. 3]), pair -> agrees(AdditiveCode(
>      List([1 .. pair[2]], i -> List([1 .. 3], j -> Random(source, AsList(GF(pair[1]))))), pair[1]),
>      "Additive"));
true

# A linear isometry is the same permutation for a linear code and for an additive one.
gap> M := [[1, 0, Z(9)], [0, 1, Z(9)^2]] * Z(3)^0;;
gap> IsSubgroup(AdditiveCodeAutomorphismGroup(AdditiveCode(Concatenation(M, Z(9) * M), 9)),
>               LinearCodeAutomorphismGroup(M));
true

# Local gates may destroy the CSS form.
gap> g := (1,2);;
gap> IsometryComponents(g, four).gates;
[ "H", "I", "I", "I" ]
gap> List([(), (1,2), (1,3), (2,3), (1,3,2), (1,2,3)], g -> IsometryComponents(g, four).gates[1]);
[ "I", "H", "S", "SQRT_X", "C_XYZ", "C_ZYX" ]
gap> D := OnCSSCodes(steane, g);
[[7,1]] stabilizer code over GF(2)
gap> [IsEquivalentStabilizerCode(steane, D), IsEquivalentStabilizerCode(steane, D : gates := "permutation"),
>     StabilizerCodeIsometry(five, four)];
[ true, false, fail ]
gap> StabilizerCodeClassRepresentatives([steane, five, D]) = [steane, five];
true
gap> D := OnCSSCodes(steane, (1,4)(2,5)(3,6));;
gap> [IsCSSCode(D), OnCSSCodes(steane, CSSCodeIsometry(steane, D)) = D,
>     CanonicalCSSCode(D) = CanonicalCSSCode(steane), DimensionsMat(CanonicalCSSCode(D : matrices))];
[ true, true, true, [ 6, 14 ] ]

# The logical action is a homomorphism into GAP's symplectic group, and acts as it is said to.
gap> actsRightly := function(C)
>   local hom, L, S, image;
>   hom := LogicalActionHomomorphism(C);
>   L := LogicalOperators(C);
>   S := StabilizerMatrix(C);
>   image := {row, g} -> StabilizerMatrix(OnStabilizerCodes(StabilizerCode([row] : layout := "xz"), g))[1];
>   return IsSubgroup(Sp(2 * Dimension(C), Size(BaseDomain(C))), Image(hom))
>     and CallFuncList(GroupHomomorphismByImages,
>           Concatenation([Source(hom), Image(hom)], MappingGeneratorsImages(hom))) <> fail
>     and ForAll(List([1 .. 3], i -> Random(source, Source(hom))), g ->
>           ForAll(List(L, row -> image(row, g)) - g^hom * L, row -> SolutionMat(S, row) <> fail));
> end;;
gap> List([five, four, steane, qutrits, OneStabilizerCode(4, 2, 2, 3)], actsRightly);
[ true, true, true, true, true ]
gap> List([five, four, steane], C -> Size(Image(LogicalActionHomomorphism(C))));
[ 6, 36, 6 ]
gap> Size(Image(LogicalActionHomomorphism(four : gates := "permutation")));
6
gap> ForAll(GeneratorsOfGroup(Image(LogicalActionHomomorphism(gross))), M -> M in Sp(24, 2));
true

# These are distances and weights.
gap> [StabilizerCodeMinimumDistance([five, dodecacode]), CSSCodeMinimumDistance(steane),
>     AdditiveCodeMinimumDistance(A), MinimumDistance(qutrits)];
[ [ 3, 6 ], 3, 2, 2 ]
gap> Number(PauliStrings([StabilizerCodeMinimumWord(dodecacode)])[1], letter -> letter <> 'I');
6
gap> [Weight(AdditiveCodeMinimumWord(A)), CSSCodeMinimumDistanceBounds(steane : atLeast := 4).atLeast];
[ 2, false ]
gap> [WeightDistribution(five), NormalizerWeightDistribution(five)];
[ [ 1, 0, 0, 0, 15, 0 ], [ 1, 0, 0, 30, 15, 18 ] ]
gap> CSSCodeAttributes(steane : attributes := ["distanceX", "groupOrder"]);
rec( distanceX := 3, groupOrder := 1008 )

# These are published counts.
gap> List([0 .. 4], k -> NrStabilizerCodes(5, k, 1, 2));
[ 11, 36, 40, 19, 5 ]
gap> [Length(ClassifyStabilizerCodes(7, 1, 3, 2)), NrStabilizerCodes(7, 1, 3, 2 : indecomposable)];
[ 19, 16 ]
gap> codes := ClassifyStabilizerCodes(9, 1, 3, 2 : css, indecomposable);;
gap> [Length(codes), ForAll(codes, IsCSSCode), NrCSSCodes(9, 1, 3, 2 : indecomposable)];
[ 19, true, 19 ]
gap> NrStabilizerCodes(7, 0, 1, 3);
121
gap> [NrAdditiveCodes(4, 4, 1, 4), Length(ClassifyAdditiveCodes(5, 5, 3, GF(4)))];
[ 70, 9 ]

# The other searches return such codes too.
gap> [OneStabilizerCode(4, 1, 3, 2), MinimumDistance(OptimalStabilizerCode(6, 0, 2)),
>     OptimalAdditiveCode(2, 3, 4), EstimateStabilizerCodes(5, 1, 1, 2).count];
[ fail, 4, (2,2^3) additive code over GF(4), 36 ]
gap> StabilizerCodeAttributes(ClassifyStabilizerCodes(5, 1, 3, 2 : attributes := "groupOrder"));
[ rec( groupOrder := 360 ) ]
gap> NrStabilizerCodes(4, 1, 1, 2 : filter := C -> MinimumDistance(C) = 2) = NrStabilizerCodes(4, 1, 2, 2);
true
gap> NextIterator(IteratorOfCSSCodes(4, 2, 2, 2)) = four;
true
gap> SomeLinearCodes(1, 5, 1, 3, 2 : stabilizer);
[ [[5,1]] stabilizer code over GF(2) ]
gap> List(ClassifyStabilizerCodes(3, [0, 3], 1, 2 : matrices), DimensionsMat);
[ [ 3, 6 ], [ 3, 6 ], [ 3, 6 ], [ 1, 6 ] ]
gap> table := AdditiveCodeTable(2, [1 .. 3], 1, 4);
<table of 6 classes of additive codes>
gap> [table[2, 3], table[2, 5], refuses("does not cover", {} -> table[2, 4])];
[ 2, 0, true ]
gap> Display(StabilizerCodeTable([4, 5], 0, 1, 2));
n\k   0
  4   6
  5  11
total 17
gap> table := OptimalLinearCodeTable(2, [3, 4], 4 : additive);
<table of optimal additive codes>
gap> table[2, 3].classes;
2

# Files and shards hold such codes.
gap> file := CodeClassTest.temporary("codes");;
gap> ForAll(["jsonl", "pauli", "xz"], function(format)
>   WriteStabilizerCodes(file, [five, four], rec(format := format));
>   return ReadStabilizerCodes(file) = [five, four];
> end);
true
gap> WriteCSSCodes(file, steane); ReadCSSCodes(file);
[ [[7,1]] CSS code over GF(2) ]
gap> WriteAdditiveCodes(file, A); ReadAdditiveCodes(file) = [A];
true
gap> files := List([0, 1], i -> CodeClassTest.temporary("shard"));;
gap> for i in [0, 1] do
>   WriteLinearCodeClasses(files[i + 1], 5, 1, 1, 2 : stabilizer, shard := [i, 2]);
> od;
gap> Length(Set(CanonicalStabilizerCode(MergeLinearCodeShards(files))));
36
gap> for i in [0, 1] do
>   WriteLinearCodeCounts(files[i + 1], 2, [1 .. 4], 1, 4 : additive, shard := [i, 2]);
> od;
gap> MergeLinearCodeShards(files)[2, 3];
2

# Bad input is refused.
gap> refuses("1 and 2 do not commute", StabilizerCode, ["XI", "ZI"]);
true
gap> refuses("give the option layout", StabilizerCode, StabilizerMatrix(five));
true
gap> refuses("list of Pauli strings", StabilizerCode, "XZZXI");
true
gap> refuses("X check number 1 and the Z check number 2", CSSCode, [[1, 1]] * Z(2), [[1, 1], [0, 1]] * Z(2));
true
gap> refuses("one prime field", CSSCode, [[Z(4)]], [[Z(4)]]);
true
gap> refuses("must be a matrix", AdditiveCode, HammingCode(3), 2);
true
gap> refuses("CSS", CanonicalCSSCode, five);
true
gap> refuses("use StabilizerCodeAutomorphismGroup", LinearCodeAutomorphismGroup, five);
true
gap> refuses("use CanonicalCSSCode", CanonicalLinearCode, [H, steane]);
true
gap> refuses("use CanonicalStabilizerCode", CanonicalLinearCode, H, rec(stabilizer := true));
true
gap> refuses("use ReadAdditiveCodes", ReadLinearCodes, file, rec(additive := true));
true
gap> refuses("use AdditiveCodeMinimumDistance", StabilizerCodeMinimumDistance, A);
true
gap> refuses("use LinearCodeMinimumDistance", AdditiveCodeMinimumDistance, HammingCode(3));
true
gap> refuses("use OnStabilizerCodes", OnLinearCodes, five, ());
true
gap> refuses("not for stabilizer codes", MinimalCodewords, five);
true
gap> refuses("such as StabilizerCode returns", CanonicalStabilizerCode, H);
true
gap> refuses("not an isometry", OnStabilizerCodes, five, (1,4));
true
gap> refuses("not an isometry", OnStabilizerCodes, qutrits, (1,2)(4,5)(7,8));  # its determinant is -1
true
gap> refuses("no logical operators", LogicalActionHomomorphism, dodecacode);
true
gap> STOP_TEST("additive.tst");
