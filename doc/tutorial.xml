<Chapter Label="tutorial">
<Heading>Tutorial</Heading>

Start with <C>LoadPackage("codeclass")</C>, which loads &GUAVA; too.

<Section Label="tutorial-classify">
<Heading>A first classification</Heading>

<Ref Oper="ClassifyLinearCodes"/> takes the length, the dimension, a lower bound on the distance and the size of the field,
and returns one code from each equivalence class. The extended Golay
code is the only binary <M>[24,12,8]</M> code, and its group is the one that &GUAVA; finds.

<Example><![CDATA[
gap> codes := ClassifyLinearCodes(24, 12, 8, 2);;
gap> Length(codes);
1
gap> WeightDistribution(codes[1]){[0, 8, 12, 16, 24] + 1};
[ 1, 759, 2576, 759, 1 ]
gap> G := LinearCodeAutomorphismGroup(codes[1]);;
gap> Size(G);
244823040
gap> G = AutomorphismGroup(codes[1]);
true
]]></Example>

<Ref Oper="NrLinearCodes"/> only counts the classes. Further conditions go in a record or after a colon. Here we count the
binary self-dual codes of length 16, and then those that are doubly even.

<Example><![CDATA[
gap> NrLinearCodes(16, 8, 1, 2 : selfDual);
7
gap> NrLinearCodes(16, 8, 1, 2, rec(selfDual := true, divisor := 4));
2
]]></Example>
</Section>

<Section Label="tutorial-research">
<Heading>A piece of research</Heading>

A cyclic code has a group that is transitive on its coordinates, but there is no binary cyclic code
of length 18 with distance 6 and dimension 7 or more. Are there other transitive codes with these
parameters? There are many classes to look through:

<Example><![CDATA[
gap> NrLinearCodes(18, [7 .. 9], 6, 2);
77866
]]></Example>

A group that is transitive on 18 coordinates has order at least 18. The option <C>minGroupOrder</C> quickly selects the codes with
so large a group, so that only a few hundred reach &GAP;. There the option <C>filter</C> applies our own test of transitivity.

<Example><![CDATA[
gap> IsTransitiveCode := C ->
>      IsTransitive(LinearCodeAutomorphismGroup(C), [1 .. 18]);;
gap> opts := rec(minGroupOrder := 18, filter := IsTransitiveCode);;
gap> codes := ClassifyLinearCodes(18, [7 .. 9], 6, 2, opts);;
gap> SortedList(List(codes, Dimension));
[ 7, 7, 7, 9 ]
]]></Example>

The automorphism group of a code is an ordinary permutation group. The list <C>codes</C> holds the four transitive binary codes
of length 18, dimension 7 to 9 and distance at least 6. For the one of dimension 9 the group suggests the
extended quadratic residue code, and a test of equivalence agrees.

<Example><![CDATA[
gap> C := First(codes, C -> Dimension(C) = 9);;
gap> StructureDescription(LinearCodeAutomorphismGroup(C));
"PSL(2,17)"
gap> IsEquivalent(C, ExtendedCode(QRCode(17, GF(2))));
true
]]></Example>

Finally we make a LaTeX table, by group order and distance, of the binary codes of length 18, dimension 7 to 9 and distance
at least 6 that the record <C>opts</C> selects: those whose automorphism group has order at least 18 and is transitive on the coordinates.

<Example><![CDATA[
gap> table := LinearCodeTable(18, [7 .. 9], 6, 2, opts :
>                     by := ["groupOrder", "distance"]);;
gap> Print(FormatLinearCodeTable(table, "latex"));
\begin{tabular}{r|rrrr}
$n$ & $k$ & groupOrder & distance & count \\
\hline
18 & 7 & 144 & 6 & 1 \\
18 & 7 & 2160 & 6 & 1 \\
18 & 7 & 4320 & 6 & 1 \\
18 & 8 & - & - & 0 \\
18 & 9 & 2448 & 6 & 1 \\
\end{tabular}
]]></Example>
</Section>

<Section Label="tutorial-optimal">
<Heading>All optimal codes of a size</Heading>

First find the best distance of a binary <M>[24,7]</M> code, then list the codes that reach it.

<Example><![CDATA[
gap> d := MinimumDistance(OptimalLinearCode(24, 7, 2));
10
gap> codes := ClassifyLinearCodes(24, 7, d, 2);;
gap> SortedList(List(LinearCodeAutomorphismGroup(codes), Size));
[ 2, 8, 12, 48, 240, 384 ]
]]></Example>
</Section>

<Section Label="tutorial-symmetry">
<Heading>Good codes from symmetry</Heading>

The binary <M>[48,12]</M> codes are far too many to classify. But <Ref Oper="OneLinearCode"/> quickly finds one of distance
16 among those that the cyclic shift by four places fixes.

<Example><![CDATA[
gap> C := OneLinearCode(48, 12, 16, 2 : quasiCyclic := 4);;
gap> MinimumDistance(C);
16
gap> shift := PermList(Concatenation([2 .. 48], [1]));;
gap> OnLinearCodes(C, shift^4) = C;
true
]]></Example>

Any permutation group can be prescribed. These are the binary codes that the alternating group on 8 points fixes, when
the coordinates are the 28 pairs of points.

<Example><![CDATA[
gap> pairs := Combinations([1 .. 8], 2);;
gap> G := Action(AlternatingGroup(8), pairs, OnSets);;
gap> codes := ClassifyLinearCodes(28, [1 .. 27], 1, 2 : permutations := G);;
gap> SortedList(List(codes, Dimension));
[ 1, 6, 7, 7, 7, 8, 20, 21, 21, 21, 22, 27 ]
gap> MinimumDistance(First(codes, C -> Dimension(C) = 6));
12
]]></Example>
</Section>

<Section Label="tutorial-all">
<Heading>Every binary code up to length 10</Heading>

Lengths and dimensions may be lists. To get every code, put no condition on the distance with <M>d = 1</M>, and allow zero
columns with <C>dualDistance := 1</C>.

<Example><![CDATA[
gap> all := ClassifyLinearCodes([1 .. 10], [0 .. 10], 1, 2,
>                               rec(dualDistance := 1));;
gap> List(Collected(List(all, WordLength)), pair -> pair[2]);
[ 2, 4, 8, 16, 32, 68, 148, 342, 848, 2297 ]
]]></Example>

When there are too many codes to keep, an iterator gives them one at a time. This counts the <M>[10,5,3]</M> codes that
hold the word of all ones.

<Example><![CDATA[
gap> found := 0;;
gap> for C in IteratorOfLinearCodes(10, 5, 3, 2) do
>      if WeightDistribution(C)[11] = 1 then found := found + 1; fi;
>    od;
gap> found;
6
]]></Example>
</Section>

<Section Label="tutorial-table">
<Heading>A table</Heading>

<Ref Oper="LinearCodeTable"/> counts the classes for each length and dimension, and splits the counts by the invariants in
the option <C>by</C>. It stores no code, so a table may cover billions of them.

<Example><![CDATA[
gap> table := LinearCodeTable([7 .. 12], [2 .. 8], 3, 2);;
gap> Display(table);
n\k   2    3    4     5    6   7  8
  7   4    4    1
  8   6   10    5
  9   8   23   23     5
 10  10   42   76    41    4
 11  12   71  207   227   60   3
 12  15  115  509  1012  636  86  2
total 3217
gap> table[12, 6];
636
gap> table := LinearCodeTable(10, 5, 3, 2,
>                rec(by := ["distance", "hullDimension"]));;
gap> Print(FormatLinearCodeTable(table, "csv"));
n,k,distance,hullDimension,count
10,5,3,0,9
10,5,3,1,13
10,5,3,2,8
10,5,3,3,6
10,5,3,4,1
10,5,4,1,2
10,5,4,3,1
10,5,4,4,1
]]></Example>
</Section>

<Section Label="tutorial-thin">
<Heading>Thinning a list of matrices</Heading>

Of the 81 ternary matrices <M>[I \mid A]</M> with two rows and four columns, keep one for each class.

<Example><![CDATA[
gap> matrices := List(Tuples([0, 1, 2], 4), a ->
>      [[1, 0, a[1], a[2]], [0, 1, a[3], a[4]]] * One(GF(3)));;
gap> kept := LinearCodeClassRepresentatives(matrices);;
gap> List(kept, M -> MinimumDistance(GeneratorMatCode(M, GF(3))));
[ 1, 1, 1, 2, 2, 2, 3 ]
gap> IsEquivalentLinearCode(Last(kept), HammingCode(2, 3));
true
]]></Example>

For matrices in a file, start from <Ref Oper="ReadLinearCodes"/>. To recognise a class later, store
its <Ref Oper="CanonicalLinearCode"/>.
</Section>

<Section Label="tutorial-orbits">
<Heading>The orbits of a group on the words</Heading>

The group of the hexacode, over <M>GF(4)</M>, is transitive on the words of each weight.

<Example><![CDATA[
gap> hexacode := OneLinearCode(6, 3, 4, 4);;
gap> G := LinearCodeAutomorphismGroup(hexacode);;
gap> Size(G);
2160
gap> orbits := Orbits(G, AsList(hexacode), OnCodewords);;
gap> Set(orbits, orbit -> [Weight(orbit[1]), Length(orbit)]);
[ [ 0, 1 ], [ 4, 45 ], [ 6, 18 ] ]
gap> StructureDescription(Image(CoordinateActionHomomorphism(G)));
"S6"
]]></Example>
</Section>

<Section Label="tutorial-quantum">
<Heading>Quantum codes</Heading>

A stabilizer code is given by Pauli strings. Unless you choose other <C>gates</C>, its automorphisms permute the qubits and apply
a Clifford gate to each.

<Example><![CDATA[
gap> five := StabilizerCode(["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"]);
[[5,1]] stabilizer code over GF(2)
gap> MinimumDistance(five);
3
gap> Size(StabilizerCodeAutomorphismGroup(five));
360
]]></Example>

A CSS code is given by its X checks and its Z checks. The automorphisms of Steane's code carry out all six Clifford gates, up to Pauli
gates, on its logical qubit.

<Example><![CDATA[
gap> H := CheckMat(HammingCode(3));;
gap> steane := CSSCode(H, H);;
gap> Size(Image(LogicalActionHomomorphism(steane)));
6
]]></Example>

Searches take the parameters <M>[[n,k,d]]</M> and the dimension of a qudit. Steane's code is one of 19 classes, and there is no
<M>[[7,2,3]]</M> code.

<Example><![CDATA[
gap> codes := ClassifyStabilizerCodes(7, 1, 3, 2);;
gap> Length(codes);
19
gap> Number(codes, C -> IsEquivalentStabilizerCode(C, steane));
1
gap> OneStabilizerCode(7, 2, 3, 2);
fail
]]></Example>

Chapter <Ref Chap="additive"/> has the conventions and the file formats, and Section <Ref Sect="gap-additive"/> has all the functions.
</Section>

<Section Label="tutorial-python">
<Heading>From a shell, Python or Sage</Heading>

The command <C>codeclass</C> (Chapter <Ref Chap="commands"/>) takes the options of the &GAP; functions as flags.

<Listing Type="Shell"><![CDATA[
codeclass classify -q 3 -n 12 -k 6 -d 6 --format magma
codeclass count -n 16 -k 8 --self-dual --divisor 4
]]></Listing>

<Index>Python</Index><Index>Sage</Index>
The command <C>pip install .</C> in a checkout installs the Python package <C>codeclass</C>, which needs no &GAP;. It takes matrices
from NumPy, SciPy, galois and Sage. Its guide is the file <F>python/README.md</F>.

<Listing Type="Python"><![CDATA[
import codeclass as cc

for code in cc.classify(12, 6, 6, q=3):
    print(code, code.automorphism_group().order)
]]></Listing>

Other programs talk to <C>codeclass</C> in JSON (Chapter <Ref Chap="protocol"/>).
</Section>
</Chapter>
