<Section Label="algorithm-verification">
<Heading>What is checked, and what is taken on trust</Heading>
<Index>mass formula</Index>
<Index>double counting</Index>

Every run makes cheap tests, such as that the size of an orbit divides the order of the group. The
options <C>verify</C> and <C>confirm</C> add the checks below, in exact arithmetic.

<Subsection Label="verification-verify">
<Heading>The option verify</Heading>

<List>
<Mark>mass formula</Mark>
<Item>If <M>G</M> is the group of all isometries, the class of a code <M>C</M> holds <M>|G|/|Aut(C)|</M> codes. For
each <M>n</M> and <M>k</M>, the sum over the classes is compared with a formula for the number of codes, which shares
nothing with the search or the bounds. This is the only check that is a proof: if the group orders are right and no
class is listed twice, then none is missing.
<P/>
&CodeClass; has a mass formula for all codes, for <M>d \geq 2</M>, for self-orthogonal codes under either inner
product, and for even and doubly even binary codes <Cite Key="Pless65"/> <Cite Key="Gaborit96"/>, with or without zero
columns. Up to length 64 it also has one for projective codes, for <M>d \geq 3</M>, and for even binary codes with
<M>d \geq 4</M>.
<P/>
The mass formulas that hold at every length may be narrowed to LCD codes or to any other dimension of the hull, Euclidean or Hermitian,
over every field <Cite Key="Sendrier97"/> <Cite Key="CMTQ19"/>. Then <M>k</M> or <M>n-k</M> must be at most 32, and
self-orthogonality must refer to the same inner product as the hull. There is no formula for a given hull of projective codes or
of codes with <M>d \geq 3</M>.
<P/>
Nor is there a mass formula for a greater distance, for any further constraint, or for the extensions of given codes.</Item>
<Mark>double counting</Mark>
<Item>The pairs of a code and a smaller code that it extends are counted twice for each step of the search, once
from the smaller codes and once from the larger <Cite Key="KO06"/>. The sums differ if the search wrongly rejects a
class or keeps it twice. But both sums come from the same extensions, so a code that the search never generates can be
missing from both. The starting codes, the lists of extensions and the bounds on codes are therefore taken on trust. The search for
arcs and caps leaves out of both sums the sets that cannot grow to a wanted size.</Item>
<Mark>parents</Mark>
<Item>The search derives the order of a code's group from that of its parent, the smaller code that it extends. When it extends the code in turn, it
computes the order afresh, and the two must agree. For the codes of the last step it does so wherever a missed automorphism
could have let a class through twice. A count and a 64-bit checksum test that each code that was to be extended was
extended exactly once. The program for canonical forms is taken on trust.</Item>
<Mark>recheck</Mark>
<Item>The codes that were found are tested against the definitions of the constraints: all of them in a list or under a
prescribed group, and otherwise the first extension of each smaller code and one in 64 of the rest. For one code in 64 the
order of the group is computed afresh too, unless the search is of the family <C>orbits</C> or the code is beyond the canonizer's limits.
<P/>
The recheck of a code lists its weights by routines that no search uses to discard codes, with two exceptions. If the
distance or the dual distance would need over a million words to be listed, the recheck uses the method of Brouwer and
Zimmermann, as the canonizers and some searches do. And a constraint that is only tested on the results (Section
<Ref Subsect="options-cost"/>) is rechecked by that same test.</Item>
</List>
</Subsection>

<Subsection Label="verification-prescribed">
<Heading>The option verify under a prescribed group</Heading>

The searches of the family <C>orbits</C> serve a prescribed group <M>H</M>, or each group that <C>automorphismOrder</C> stands for. They
build a code that <M>H</M> fixes on one orbit of coordinates after another. A step extends a code by a word and its images under
<M>H</M>. Such a search may meet a class several times, and counts the distinct canonical forms. Besides the recheck, it
gets the following checks. They are evidence, but no proof.

<List>
<Mark>double counting</Mark>
<Item>Let <M>A(C)</M> be the group of the linear automorphisms of a code <M>C</M> that commute with <M>H</M> and act as the identity
on the last orbit of coordinates. The search must keep one extension <M>D</M> of <M>C</M> from each orbit of <M>A(C)</M>. So the sum of
<M>|A(C)|/|A(D)|</M> over the kept extensions must equal the number of all extensions that pass the tests of weights and
self-orthogonality. The sums differ if an orbit is lost or kept twice.
<P/>
There are two exceptions, in which a repeat goes unnoticed. If <M>H</M> has a field automorphism, or an orbit may have over <M>2^{{18}}</M>
extensions, the search may rightly keep several from one orbit. Those steps are added up apart, and their sum by orbits need only be at least their
number of extensions, so a repeat there can hide a loss. And if an extension has <M>2^{{14}}</M> or more words up to scalars, only the first
of its orbit is counted.
<P/>
At the end of an orbit of coordinates, the search rejects a code that it should reach from another parent. For each
rejected code, the check finds such a parent. A parent is got by removing one orbit of coordinates. So the check looks for another orbit, on which <M>H</M> acts as on the last one,
whose removal the search prefers: either the code has a greater rank on it, or the search accepts the code when that orbit is moved to the last place. Finally, the codes that the search reports are counted again where they are received.</Item>
<Mark>parents</Mark>
<Item>A count and a checksum test that each code that was to be extended was extended exactly once. No group orders are compared.</Item>
<Mark>distinctness</Mark>
<Item><Index>distinctness</Index>At the end, one thread labels every class again with the other program for canonical forms. The check fails if two
classes turn out to be the same. It leaves out a code if that program cannot label it, or if both the code and its dual have over
<M>2^{{20}}</M> words. The report says how many it compared.</Item>
</List>

A code that the search never generates is missing from both sums of the double counting. So these checks take on trust the list of groups for
<C>automorphismOrder</C>, the lists of extensions, the tests of weights and self-orthogonality, the bounds on the dimensions of
subcodes, and the test by multipliers for large cyclic codes of prime length. They examine every extension, not one from each orbit, so they can take many times as long as
the search, most of all for a small group.
</Subsection>

<Subsection Label="verification-confirm">
<Heading>The options confirm and noBounds</Heading>

The option <C>confirm</C> counts the classes again, with the other program for canonical forms, and with a search that both
finds a code's extensions and picks its parent (the code that it extends) in another way. Any search can confirm a count by formula. The two runs must agree on
every number in the table of counts; the codes themselves are not compared. If a group is prescribed there is no such
second search, and <C>confirm</C> is refused. With <C>automorphismOrder</C>, a search through all the codes serves.
<P/>
The two runs of the option <C>confirm</C> share the bounds on codes (Section <Ref Sect="bounds"/>), so parameters that
the bounds exclude are searched by neither. Only the first run draws conclusions from searches for smaller codes, so the
second checks those too. With <C>noBounds</C> the runs still share the arithmetic of the field, the search for words of
low weight in both programs for canonical forms, and the routines that drive a search. Two searches that add rows also share the routine for the orbits of a
code's group on new rows, and the invariants that pick where to shorten a code.
</Subsection>
</Section>
