<Section Label="algorithm-lattice">
<Heading>Lattice points, bounds and extension</Heading>

<Subsection Label="lattice-points">
<Heading>New rows as lattice points</Heading>

The algorithm <C>"lattice"</C> is the method of Section III of Bouyukliev, Bouyuklieva and Kurz,
<E>Computer classification of linear codes</E>. It shares the search trees of the row-by-row
algorithm (<Ref Sect="algorithm-rows"/>), in which orbits and a parent test take the place of a list
of codes already seen. It differs in how it finds the
new rows of a parent.
<P/>
For each point of the parent and each field element, one variable counts the columns of that point
in which the new row has that element. The variables of a point add up to its multiplicity, and the
weight of every new word is linear in them. So the divisor and self-orthogonality are congruences,
whose solutions are a coset of a lattice, and the other conditions cut out a polytope. A parent is
dealt with in four steps, and dropped at the first that leaves nothing.
<Enum>
<Item>The multiplicities must be splittable within their bounds. The mean of the new weights is
fixed, and their variance is proportional to the squared distance of a solution from the centre of
the polytope, so the allowed weights confine the solutions to a spherical shell.</Item>
<Item>The congruences are solved, for any modulus, into a triangular basis. When the divisor is a
power of the characteristic, a bound of Aichinger and Moosbauer on the degree of functions between
abelian groups shows that few words decide all of them.</Item>
<Item>The points in the polytope are enumerated along that basis, in integers, and met in the middle
by a growing table of the choices at the last points. This ends most parents in less time than a reduction of the basis would take.</Item>
<Item>If it does not, the basis is LLL-reduced by <Package>fplll</Package>, and the enumeration of
Fincke and Pohst runs alongside the first until one of them ends. It prunes by the Euclidean norm,
by the maximum norm and, after Wassermann, by the largest inner product that a projection can have with a point of the
polytope.</Item>
</Enum>
Rounding cannot lose a solution: the Gram-Schmidt data are computed exactly, every comparison has a
margin above its worst error, and each point is tested in integers. The rows come in lexicographic
order whichever enumeration finds them.
</Subsection>

<Subsection Label="bounds">
<Heading>What the parameters imply</Heading>

Before a search, each length and dimension is tested against the Singleton, Griesmer and
sphere-packing bounds for the code and its dual, the possible lengths of divisible codes (Kiermaier
and Kurz), Ward's bound for divisible codes, the dimensions of self-orthogonal codes and hulls, and
Delsarte's linear programme, whose refutations are checked in integers. No table of codes is used.
<P/>
The same bounds, applied to the codes that an answer would have as shortened or residual codes,
raise the dual distance (Construction Y1), limit the multiplicities and exclude weights. Ward's
theorem adds the divisor of a code that meets the Griesmer bound. For example, a binary
<M>[24,12,8]</M> code is known to have dual distance 8 and weights among 8, 12, 16 and 24 before the
search begins.
</Subsection>

<Subsection Label="extension">
<Heading>Extending given codes</Heading>

From a shortened code, rows are added one at a time, keeping one code of each class after each.
From a punctured or residual code, the words that lie within the deleted coordinates are classified
first, and then the missing entries of the other rows are filled in row by row, so that each step is
a subcode whose weights can be tested.
<P/>
The given classes are sorted by canonical form. Each finds all its extensions and reports those from
which no earlier given class can be derived. So the answer is complete and free of duplicates for
any list, and the given classes can be spread over threads and shards. The extensions of one given
class are found on one thread and held in memory together.
</Subsection>

</Section>
