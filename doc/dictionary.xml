<Chapter Label="dictionary">
<Heading>From your words to options</Heading>

This chapter translates terms of the literature into the arguments <M>n</M>, <M>k</M>, <M>d</M>, <M>q</M> and the
options of <Ref Oper="ClassifyLinearCodes"/> and <Ref Oper="NrLinearCodes"/>. Where an entry does not mention <M>d</M>, give
any lower bound on the distance, or 1 for none. Section <Ref Sect="options"/> defines the options.

<Section Label="dictionary-weights">
<Heading>Distance and weights</Heading>

<List>
<Mark>MDS</Mark>
<Item><Index>MDS</Index>For codes that meet the Singleton bound, take <M>d = n-k+1</M>.</Item>
<Mark>almost MDS, near-MDS</Mark>
<Item><Index>near-MDS</Index>For almost MDS codes take <M>d = n-k</M> and <C>exactDistance</C>, which leaves out the MDS
codes. For near-MDS codes, whose duals are almost MDS too, add <C>dualDistance := k</C>.</Item>
<Mark>optimal</Mark>
<Item><Ref Oper="OptimalLinearCode"/> finds the greatest distance of an <M>[n,k]</M> code. Classify with that <M>d</M>.
<Ref Oper="OptimalLinearCodeTable"/> tabulates these distances with their numbers of classes.</Item>
<Mark>two-weight</Mark>
<Item><Index>two-weight code</Index>Take <C>weights := [w1, w2]</C> for the two non-zero weights, and add <C>projective</C> for the codes of strongly
regular graphs. A code in which only one of the weights occurs is counted too.</Item>
<Mark>intersecting, minimal</Mark>
<Item><Index>intersecting code</Index>Take <C>minimal</C>. A binary code is minimal exactly if it is intersecting.</Item>
<Mark>weight hierarchy, higher weights</Mark>
<Item><Index>weight hierarchy</Index>The option <C>generalizedWeights</C> bounds them from below, and the invariant of that name in the
option <C>by</C> tabulates them.</Item>
<Mark>locally recoverable, LRC</Mark>
<Item><Index>locally recoverable code</Index>Take <C>locality := r</C> if each symbol must be a function of <M>r</M> others.</Item>
<Mark>self-complementary</Mark>
<Item><Index>self-complementary code</Index>Take <M>q = 2</M> and <C>allOnes</C>.</Item>
<Mark>divisible, even, doubly even, triply even</Mark>
<Item><Index>divisible code</Index><C>divisor := m</C> makes every weight a multiple of <M>m</M>. Even, doubly even and triply
even binary codes have <M>m = 2</M>, 4 and 8.</Item>
</List>

The examples count the MDS and the near-MDS codes of length 8 and dimension 4 over <M>GF(7)</M>, the projective binary
<M>[27,6]</M> codes with weights 12 and 16, and the projective triply even <M>[15,4]</M> codes.

<Example><![CDATA[
gap> NrLinearCodes(8, 4, 5, 7);
1
gap> NrLinearCodes(8, 4, 4, 7 : exactDistance, dualDistance := 4);
1086
gap> NrLinearCodes(27, 6, 1, 2 : weights := [12, 16], projective);
5
gap> NrLinearCodes(15, 4, 1, 2 : divisor := 8, projective);
1
]]></Example>
</Section>

<Section Label="dictionary-duality">
<Heading>Duality</Heading>

<List>
<Mark>self-dual of Type II</Mark>
<Item><Index>Type I, II, III, IV</Index>For the doubly even self-dual codes, take <M>q = 2</M>, <C>selfDual</C> and <C>divisor := 4</C>.</Item>
<Mark>self-dual of Type I</Mark>
<Item>With <M>q = 2</M>, <C>selfDual</C> gives Types I and II together. To keep only the codes that are not doubly even, add
the <C>filter</C> of the example below. It is needed only if 8 divides <M>n</M>.</Item>
<Mark>self-dual of Types III and IV</Mark>
<Item>For Type III take <M>q = 3</M> and <C>selfDual</C>. For Type IV take <M>q = 4</M> and
<C>selfDual := "hermitian"</C>, and add <C>equivalence := "monomial"</C> if your source does not count conjugate codes as
equivalent.</Item>
<Mark>LCD, Hermitian LCD</Mark>
<Item><Index>LCD code</Index>Take <C>lcd</C> for the Euclidean inner product, and <C>lcd := "hermitian"</C> for the Hermitian
one. For <M>q > 3</M>, scaling a coordinate can change whether a code is Euclidean LCD. So only the scalars 1 and <M>-1</M>
then count for equivalence, and the classes can be far more numerous.</Item>
<Mark>formally self-dual, even formally self-dual</Mark>
<Item>Take <C>formallySelfDual</C>, and for the second kind add <C>even</C>. The self-dual codes are counted too.</Item>
<Mark>neighbour</Mark>
<Item><Ref Oper="SelfDualNeighbours"/> lists the self-dual codes that meet a given one in a subcode of codimension 1.</Item>
<Mark>unital triorthogonal space</Mark>
<Item>Take <M>q = 2</M>, <C>triorthogonal</C>, <C>allOnes</C> and <C>projective</C>.</Item>
<Mark>graph state, self-dual additive code, non-degenerate code</Mark>
<Item>Graph states up to local complementation, and the additive codes over <M>GF(4)</M> that are self-dual under the trace-Hermitian
product, are the stabilizer codes with <M>k = 0</M> (Chapter <Ref Chap="additive"/>). Add <C>indecomposable</C> for connected graphs,
and <C>even</C> for Type II. A non-degenerate quantum code is <C>pure</C>.</Item>
<Mark>dual-containing</Mark>
<Item>The <M>[n,k,d]</M> codes that contain their duals are the duals of the <M>[n,n-k]</M> codes with <C>selfOrthogonal</C>
and <C>dualDistance := d</C>.</Item>
</List>

The examples count the self-dual codes of length 24 of Type II and of Type I, and the Hermitian LCD <M>[8,4,4]</M> codes over
<M>GF(4)</M>.

<Example><![CDATA[
gap> NrLinearCodes(24, 12, 1, 2 : selfDual, divisor := 4);
9
gap> NrLinearCodes(24, 12, 1, 2 : selfDual,
>                  filter := C -> not IsDoublyEvenCode(C));
46
gap> NrLinearCodes(8, 4, 4, 4 : lcd := "hermitian");
5
]]></Example>
</Section>

<Section Label="dictionary-geometry">
<Heading>Finite geometry</Heading>

The columns of a generator matrix of an <M>[n,k]</M> code are <M>n</M> points that span the projective space
<M>PG(k-1,q)</M>; <Ref Oper="PointsOfLinearCode"/> returns them. So a classification of codes is one of spanning
multisets of points, up to collineations. With <C>equivalence := "monomial"</C> it is up to projectivities, and with
<C>projective</C> no point is repeated.

<List>
<Mark>arc</Mark>
<Item><Index>arc</Index>An <M>n</M>-arc of <M>PG(k-1,q)</M> has every <M>k</M> of its points independent. Take
<C>dualDistance := k + 1</C>, and add <C>complete</C> for the arcs to which no point can be added.</Item>
<Mark><M>(n,r)</M>-arc</Mark>
<Item>For <M>n</M> points of a plane with at most <M>r</M> on a line, take <M>k = 3</M>, <M>d = n-r</M> and
<C>projective</C>. Add <C>exactDistance</C> if some line must have <M>r</M> of them.</Item>
<Mark>cap</Mark>
<Item><Index>cap</Index>An <M>n</M>-cap of <M>PG(k-1,q)</M> has no three points on a line. Take <C>dualDistance := 4</C>,
and add <C>complete</C> for the caps to which no point can be added.</Item>
<Mark>strong blocking set</Mark>
<Item><Index>strong blocking set</Index>For a set of points that meets each hyperplane in a spanning set of that hyperplane,
take <C>minimal</C> and <C>projective</C>.</Item>
<Mark>saturating set, covering code</Mark>
<Item><Index>saturating set</Index><Index>covering code</Index>A set of <M>n</M> points of <M>PG(r-1,q)</M> is
<M>s</M>-saturating if each point of the space lies in the span of at most <M>s+1</M> of them. Such points are the columns of a
<E>parity-check</E> matrix. Take <M>k = n-r</M>, <M>d = 3</M>, <C>maxCoveringRadius := s + 1</C> and
<C>dualDistance := 1</C>. The last option allows zero coordinates, which covering codes may have. Without it, you lose the
sets in which one point lies outside the span of the others.</Item>
</List>

The examples count the complete arcs of <M>PG(2,11)</M> with 7 to 12 points, the <M>(15,3)</M>-arcs of <M>PG(2,7)</M>, and the
20-caps of <M>PG(4,3)</M>. The last two count the 1-saturating sets of five points in <M>PG(2,3)</M>, first rightly and then
without the set that consists of a line and a point.

<Example><![CDATA[
gap> arcs := rec(dualDistance := 4, complete := true);;
gap> List([7 .. 12], n -> NrLinearCodes(n, 3, 1, 11, arcs));
[ 1, 9, 3, 1, 0, 1 ]
gap> NrLinearCodes(15, 3, 12, 7 : projective);
1
gap> NrLinearCodes(20, 5, 1, 3 : dualDistance := 4);
9
gap> NrLinearCodes(5, 2, 3, 3 : maxCoveringRadius := 2, dualDistance := 1);
3
gap> NrLinearCodes(5, 2, 3, 3 : maxCoveringRadius := 2);
2
]]></Example>
</Section>

<Section Label="dictionary-symmetry">
<Heading>Symmetry</Heading>

<List>
<Mark>cyclic, quasi-cyclic</Mark>
<Item>Take <C>cyclic</C>, or <C>quasiCyclic := l</C> for the codes that the cyclic shift by <M>l</M> places fixes.
The format <C>circulant</C> reads and writes their polynomials (Section <Ref Sect="formats-circulant"/>).</Item>
<Mark>constacyclic</Mark>
<Item><Index>constacyclic code</Index>In the option <C>automorphisms</C>, give the cyclic shift that multiplies one coordinate
by the constant. The example below
counts the negacyclic ternary <M>[10,6,4]</M> codes.</Item>
<Mark>an automorphism of prime order <M>p</M></Mark>
<Item>Take <C>automorphismOrder := p</C>, which covers every cycle type. For one cycle type, give a permutation of that
type in the option <C>permutations</C>.</Item>
</List>

<Example><![CDATA[
gap> shift := IsometryFromComponents(rec(
>      permutation := (1,2,3,4,5,6,7,8,9,10), frobenius := 0,
>      scalars := [1, 1, 1, 1, 1, 1, 1, 1, 1, -1] * One(GF(3))), 3);;
gap> NrLinearCodes(10, 6, 4, 3 : automorphisms := [shift]);
1
]]></Example>
</Section>
</Chapter>
