<Section Label="options">
<Heading>Options that select codes</Heading>

These options work in every function and command that classifies or counts, alone or together: a
code must meet all that are given. On the command line <C>maxWeight</C> is <C>--max-weight</C>. An unknown option is an error that
suggests the nearest name. Options that no code can meet give the count 0. Two different values for one
thing, such as <C>lcd</C> with a <C>hullDimension</C> of 1, are an error.

<Subsection Label="options-weights">
<Heading>Weights</Heading>

<List>
<Mark><C>exactDistance</C></Mark>
<Item><Index>exactDistance</Index>The minimum distance is exactly <M>d</M>, and not just at least
<M>d</M>. The zero code is left out.</Item>
<Mark><C>divisor</C>, <C>even</C></Mark>
<Item><Index>divisor</Index><Index>even</Index>Every weight is a multiple of the divisor: 4 gives
doubly even codes. The option <C>even</C> is short for the divisor 2, over any field.</Item>
<Mark><C>weights</C>, <C>maxWeight</C></Mark>
<Item><Index>weights</Index><Index>maxWeight</Index>The option <C>weights</C> lists the non-zero weights that may occur,
and <C>maxWeight</C> bounds them from above.</Item>
<Mark><C>weightDistribution</C></Mark>
<Item><Index>weightDistribution</Index>The list <M>A_0, \ldots, A_n</M> of the numbers of words of
each weight. It has <M>n + 1</M> entries, of which the first is 1.</Item>
<Mark><C>minimal</C></Mark>
<Item><Index>minimal</Index>Every non-zero word is minimal: only its own multiples have their support
within its support.</Item>
<Mark><C>generalizedWeights</C></Mark>
<Item><Index>generalizedWeights</Index>A list of lower bounds on the generalized Hamming weights <M>d_1, d_2, \ldots</M>, where
<M>d_r</M> is the least number of coordinates that support a subcode of dimension <M>r</M> <Cite Key="Wei91"/>. A bound on
<M>d_r</M> with <M>r > k</M> is ignored.</Item>
<Mark><C>formallySelfDual</C></Mark>
<Item><Index>formallySelfDual</Index>The code has the same weight distribution as its dual.</Item>
<Mark><C>allOnes</C></Mark>
<Item><Index>allOnes</Index>The code is equivalent to one that contains the all-ones word, and such a code is returned.
But the commands <C>subcodes</C>, <C>supercodes</C> and <C>neighbours</C> keep the given coordinates, and do not rescale their results.
Together with prescribed automorphisms, this option needs an equivalence without scalars.</Item>
</List>

<Example><![CDATA[
gap> NrLinearCodes(8, 4, 3, 2);
5
gap> NrLinearCodes(8, 4, 3, 2, rec(exactDistance := true));
4
gap> A := [1, 0, 0, 0, 28, 0, 0, 0, 198, 0, 0, 0, 28, 0, 0, 0, 1];;
gap> NrLinearCodes(16, 8, 1, 2, rec(weightDistribution := A));
2
gap> List([8, 9], n -> NrLinearCodes(n, 4, 1, 2, rec(minimal := true)));
[ 0, 1 ]
]]></Example>
</Subsection>

<Subsection Label="options-columns">
<Heading>Columns and cosets</Heading>

<List>
<Mark><C>dualDistance</C>, <C>projective</C></Mark>
<Item><Index>dualDistance</Index><Index>projective</Index>A lower bound on the distance of the dual
code. The default, 2, forbids zero columns, and 1 allows them. The option <C>projective</C> is short for a dual
distance of at least 3: no two columns are multiples of each other.</Item>
<Mark><C>maxDualDistance</C></Mark>
<Item><Index>maxDualDistance</Index>An upper bound on the dual distance: the dual code has a non-zero word of at
most this weight.</Item>
<Mark><C>maxMultiplicity</C></Mark>
<Item><Index>maxMultiplicity</Index>The most non-zero columns that may be multiples of one
another.</Item>
<Mark><C>complete</C></Mark>
<Item><Index>complete</Index>No column can be added without the dual distance falling below
<C>dualDistance</C>, which must be at least 3.</Item>
<Mark><C>indecomposable</C></Mark>
<Item><Index>indecomposable</Index>The code is no direct sum of two shorter codes. A zero column
counts as a summand.</Item>
<Mark><C>locality</C></Mark>
<Item><Index>locality</Index>With <C>locality := r</C>, each coordinate lies in the support of a dual word of weight at most
<M>r+1</M>.</Item>
<Mark><C>maxCoveringRadius</C></Mark>
<Item><Index>maxCoveringRadius</Index>Every vector is within this distance of a word of the
code.</Item>
</List>

</Subsection>

<Subsection Label="options-forms">
<Heading>Inner products</Heading>

With an option on an inner product, an isometry may use only the scalars that preserve that product (Section
<Ref Sect="meanings"/>). For the Euclidean product over <M>GF(4)</M> the only such scalar is 1, so there can be very many classes. A message
says before the run if scalars are excluded. In &GAP; it is shown from
<C>InfoCodeClass</C> level 1 on, and always if a hull is prescribed without <C>form</C> over a field
that has a Hermitian product.

<List>
<Mark><C>selfOrthogonal</C></Mark>
<Item><Index>selfOrthogonal</Index>The code lies in its dual. The value is <K>false</K> (the
default), <C>"euclidean"</C> or <K>true</K>, or <C>"hermitian"</C>.</Item>
<Mark><C>selfDual</C></Mark>
<Item><Index>selfDual</Index>Short for <C>selfOrthogonal</C> with the same value, for those of the
given lengths and dimensions that have <M>n = 2k</M>.</Item>
<Mark><C>hullDimension</C>, <C>lcd</C></Mark>
<Item><Index>hullDimension</Index><Index>lcd</Index>The exact dimension of the hull
<M>C \cap C^\perp</M>. The option <C>lcd</C> is short for the dimension 0. Its value is <K>true</K>, or the
inner product, as in <C>lcd := "hermitian"</C> and <C>--lcd hermitian</C>.</Item>
<Mark><C>triorthogonal</C></Mark>
<Item><Index>triorthogonal</Index>The code is binary, and the coordinatewise product of any three words, equal or not, has even
weight <Cite Key="NH22"/>.</Item>
<Mark><C>form</C></Mark>
<Item><Index>form</Index>The inner product of the hull: <C>"euclidean"</C> (the default) or
<C>"hermitian"</C>.</Item>
</List>

</Subsection>

<Subsection Label="options-groups">
<Heading>Groups</Heading>

<List>
<Mark><C>equivalence</C></Mark>
<Item><Index>equivalence</Index><C>"semilinear"</C> (the default), <C>"monomial"</C> or
<C>"permutation"</C>.</Item>
<Mark><C>minGroupOrder</C>, <C>maxGroupOrder</C></Mark>
<Item><Index>minGroupOrder</Index><Index>maxGroupOrder</Index>Bounds, of any size, on the order of
the automorphism group under the chosen <C>equivalence</C>. The group includes the scalar multiplications that
the equivalence allows, so with all scalars its order is at least <M>q - 1</M>.</Item>
</List>

<Example><![CDATA[
gap> NrLinearCodes(8, 4, 3, 2, rec(minGroupOrder := 1000));
1
gap> NrLinearCodes(25, [1, 2], 1, 2, rec(minGroupOrder := Factorial(25)));
1
]]></Example>
</Subsection>

<Subsection Label="options-prescribed">
<Heading>Prescribed automorphisms</Heading>

Prescribing automorphisms makes the search smaller (Section <Ref Sect="algorithm-orbits"/>), so that far longer
codes come within reach. Codes are still compared under all the isometries of the equivalence. With <C>permutations</C>, <C>automorphisms</C>,
<C>cyclic</C> or <C>quasiCyclic</C>, a class is counted if one of its codes is fixed by all that is prescribed, and that code is
returned.

<List>
<Mark><C>permutations</C></Mark>
<Item><Index>permutations</Index>A group of permutations of the coordinates, or a list of generators. On
the command line it is written as in <C>--permutations '(1,2,3)(4,5,6);(1,4)(2,5)(3,6)'</C>.</Item>
<Mark><C>automorphisms</C></Mark>
<Item><Index>automorphisms</Index>A group or list of isometries that the equivalence allows, as
<Ref Oper="LinearCodeAutomorphismGroup"/> gives them. On the command line it is a record that the command <C>aut</C>
wrote, or a file with one.</Item>
<Mark><C>cyclic</C>, <C>quasiCyclic</C></Mark>
<Item><Index>cyclic</Index><Index>quasiCyclic</Index>The option <C>cyclic</C> prescribes the shift of coordinate <M>i</M> to
<M>i + 1</M> modulo <M>n</M>, and <C>quasiCyclic := l</C> the shift by <M>l</M> places. The latter fixes the same codes
as the shift by <M>\gcd(l, n)</M> places, so there is a warning if <M>l</M> does not divide <M>n</M>, or
equals it.</Item>
<Mark><C>automorphismOrder</C></Mark>
<Item><Index>automorphismOrder</Index>A prime <M>p</M>. Some automorphism of the code permutes the coordinates with order <M>p</M>,
with any number of cycles.</Item>
</List>

<Example><![CDATA[
gap> NrLinearCodes(31, [1 .. 30], 1, 2 : cyclic);
26
gap> NrLinearCodes(32, 16, 8, 2 : divisor := 4, automorphismOrder := 7);
3
]]></Example>
</Subsection>

<Subsection Label="options-hereditary">
<Heading>A condition of your own</Heading>

<Index>hereditaryFilter</Index>
In &GAP;, the option <C>hereditaryFilter := f</C> selects the codes <C>C</C> for which <C>f(C)</C> is <K>true</K>. Unlike the option
<C>filter</C>, it prunes the search: a code that fails is not extended. So <E>you must be sure</E> that whenever <C>f</C> holds for a code, it holds for all its
shortened codes, and that equivalent codes get the same answer. Otherwise classes are lost without notice. The
function gets &GUAVA; codes of any smaller length and dimension, but never the zero code. It cannot be stored, so the option rules out
checkpoints and shards.
<P/>
This example counts the binary <M>[10,4]</M> codes in which any two non-zero words share a coordinate.

<Example><![CDATA[
gap> isIntersecting := C -> ForAll(Combinations(AsList(C), 2), pair ->
>      NullWord(C) in pair or
>      Intersection(Support(pair[1]), Support(pair[2])) <> []);;
gap> NrLinearCodes(10, 4, 1, 2 : hereditaryFilter := isIntersecting);
3
]]></Example>
</Subsection>

<Subsection Label="options-cost">
<Heading>What a selection costs</Heading>

These options make a search smaller: <M>d</M>, <C>dualDistance</C>, <C>divisor</C>, <C>weights</C>,
<C>maxWeight</C>, <C>maxMultiplicity</C>, <C>selfOrthogonal</C>, <C>hullDimension</C>, their short
forms, and prescribed automorphisms. The options <C>minimal</C>, <C>triorthogonal</C>, <C>generalizedWeights</C> and
<C>hereditaryFilter</C> are inherited by shortened codes, so they prune at every step of the searches that add rows to a generator matrix, unless automorphisms are
prescribed. Every other option is tested on each code that the search finds, and saves little
time, however few codes pass. Any option that is not named in the first sentence rules out a count by formula and a mass formula.
<P/>
Some options also have consequences that &CodeClass; uses before the search. The option
<C>noBounds</C> turns off all those below, except that a weight distribution fixes the weights.

<List>
<Item>A <C>weightDistribution</C> fixes the weights, and by the MacWilliams identities the dual distance.</Item>
<Item>A <C>minimal</C> code has <M>n \geq (q+1)(k-1)</M>, and each weight <M>w</M> has
<M>(q-1)(k-1) &lt; w \leq n-k+1</M> <Cite Key="ABNR22"/>.</Item>
<Item>A projective <C>triorthogonal</C> code has <M>n \geq 11k/4</M> <Cite Key="MZ15"/>, and no word of weight 2, 4, 6 or 10.</Item>
<Item>The options <C>generalizedWeights</C> and <C>locality</C> give lower bounds on the length <Cite Key="HKLY95"/>
<Cite Key="CM15"/>.</Item>
<Item>A <C>formallySelfDual</C> code has <M>n = 2k</M>, and its distance and dual distance are equal. If it is binary and even, it
contains the all-ones word. In a binary code with <C>allOnes</C>, the weight <M>w</M> occurs only if <M>n-w</M> does.</Item>
<Item>An <C>indecomposable</C> code with <M>n &gt; 1</M> has <M>0 &lt; k &lt; n</M>, and its distance and dual distance are at least 2.</Item>
<Item>The option <C>maxGroupOrder</C> limits the number of columns that are multiples of each other, since these can be
permuted. No code is sought if that order is less than the number of allowed scalars, or if <C>minGroupOrder</C> exceeds
the number of isometries.</Item>
<Item>The radius <C>maxCoveringRadius</C> must meet the sphere-covering bound, and so must the dual of a <C>complete</C> code,
with radius <C>dualDistance</C> minus 2.</Item>
<Item>The option <C>maxDualDistance</C> speeds up the search <C>cliques</C> (Section <Ref Sect="algorithm-families"/>).</Item>
</List>
</Subsection>

</Section>
