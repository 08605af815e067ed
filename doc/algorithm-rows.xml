<Section Label="algorithm-rows">
<Heading>Row by row with the words of the code</Heading>

When the check side has too many points, <C>"rows"</C> works with the <M>q^k</M> words of the code
itself. This is the usual choice for self-orthogonal, divisible, low-rate and optimal codes, and one
run covers any set of lengths and dimensions.

<Subsection Label="rows-tree">
<Heading>The tree</Heading>

A node is a code without zero columns. A child has one more row and <M>r \geq 1</M> new columns,
which are zero in the old rows; codes with zero columns are padded copies. The parent of a code is
the code shortened at a point of least multiplicity on which the fewest light words vanish. These
are the canonical and lexicographic lengthening of Bouyukliev, Bouyuklieva and Kurz, <E>Computer
classification of linear codes</E>, used here as the parent test of McKay's canonical augmentation.
Most children fail after a few counts of bits. Ties go to an invariant of pairs of points, and only
then to the canonical form. No search is needed among the points of one word of weight 2, of weight
3 in a self-orthogonal ternary code, or of weight 4 in a self-orthogonal binary code: these points
always lie in one orbit.
<P/>
Of the rows that pass the first counts, one is kept from each orbit of the parent's group. The size
of that orbit gives the order of the child's group.
<P/>
Shortening never lowers the least multiplicity, multiplies the greatest by at most <M>q</M>, lowers
the dual distance by at most 1, and changes the dimension of the hull by at most 1. A code that
cannot reach one of the cells within these limits is not generated.
</Subsection>

<Subsection Label="rows-heavy">
<Heading>Shortening at the heaviest point</Heading>

The <Q>heavy</Q> trees shorten at a point of greatest multiplicity instead, and a projective code at
a point that lies in the most dual words of least weight. That lowers the dual distance by exactly 1,
so a repeated column appears within a few steps, and takes two or more coordinates with it. As in
Construction Y1, the ancestors are then short for their dimension, and few.
<P/>
Before the search, the multiplicities and dual distances that are needed at each length and dimension
are traced back from the results, within the bounds of Section <Ref Subsect="bounds"/>. A row that adds
one column to a projective code must break all its lightest dual words. Over <M>GF(2)</M> these are
linear equations.
</Subsection>

<Subsection Label="rows-enumeration">
<Heading>Finding the new rows</Heading>

A row is described by how often it takes each value at each point. Self-orthogonality, and the
power of the characteristic in the divisor, are linear congruences in these counts; by a theorem of
Ward, the rest of the divisor divides every count. The congruences are brought to Howell form, so
that each is decided as early as possible.
<P/>
The search backtracks over blocks of points, whose sizes come from a model of the costs. The pieces
of row that fit a block are tabulated by what they add to the congruences, so those that can follow
a partial row are looked up. For each word of the parent, one counter holds the zeros of its sum
with the partial row, and vector instructions compare all counters with the allowed weights. Where
few congruences and a large distance leave a wide search, the last block is tested in bit slices:
512 pieces at a time, against only the words that are close to the bound.
<P/>
Near the Griesmer bound, the points of the residual code of a lightest word come first, and among them
those of its own residual code. The partial row must already make a good code of each, which prunes
long before any word is too light.
</Subsection>

<Subsection Label="rows-inherited">
<Heading>Inherited rows</Heading>

If a code has one column more than its parent, a row that lengthens it by one column can be made zero
there, and then lengthens the parent too. So where a parent has few rows for the work of finding
them, they are listed once. Each child keeps those that pass its new words, and hands them on in
turn. This is what makes the wide, nearly barren levels of a search for optimal codes cheap. The
lattice trees use neither this nor the residual order, so that they remain a check on both.
</Subsection>
</Section>
