<Chapter Label="introduction">
<Heading>Introduction</Heading>

&CodeClass; lists the linear codes with given parameters, one for each equivalence class. For codes
of your own it finds minimum distances, weight distributions, canonical forms, automorphism groups and isometries. It works over every field
with at most 256 elements, and its codes are those of &GUAVA;. It does the same for quantum stabilizer codes and
additive codes (Chapter <Ref Chap="additive"/>). The work is done by a C++ program, the
<E>kernel</E>, which is also a command for use without &GAP;. Its methods start from the paper <E>Computer
classification of linear codes</E> by Bouyukliev, Bouyuklieva and Kurz <Cite Key="BBK21"/>.
<P/>
A new user needs the first five chapters of this manual. After the installation and a tutorial, Chapter
<Ref Chap="dictionary"/> translates terms such as <Q>near-MDS</Q> or <Q>cap</Q> into options, and Chapter
<Ref Chap="citing"/> shows how to check a count and state it in a paper.
The file <F>CHANGES.md</F> says what each release changed, and what later releases promise to keep.

<Section Label="meanings">
<Heading>Conventions</Heading>

Published counts of codes differ in their conventions. Check these before you compare.

<List>
<Mark>Distance</Mark>
<Item><M>d</M> is a <E>lower bound</E>: an <M>[n,k,d]</M> code has minimum distance at least
<M>d</M>. The option <C>exactDistance</C> asks for equality.</Item>

<Mark>Length</Mark>
<Item><Index>effective length</Index>
<M>n</M> is the <E>effective length</E>: no coordinate is zero in every word. The option
<C>dualDistance := 1</C> admits such zero columns.</Item>

<Mark>Equivalence</Mark>
<Item><Index>equivalence</Index>
Two codes are equivalent if an isometry maps one to the other. By default the isometries are
<C>"semilinear"</C>: they permute the coordinates, scale each by a non-zero element, and apply one
field automorphism to all of them. The option <C>equivalence := "monomial"</C> leaves out the field automorphism, and
<C>"permutation"</C> the scaling as well. Over <M>GF(2)</M> the three agree, and over a prime field
the first two.</Item>

<Mark>Inner products</Mark>
<Item>If you ask for self-orthogonal, self-dual or LCD codes, or for the dimension of the hull, an isometry may scale a
coordinate only by an element <M>a</M> that preserves the inner product: <M>a^2 = 1</M> for the Euclidean one, and
<M>a^{{r+1}} = 1</M> with <M>q = r^2</M> for the Hermitian one. This changes nothing over <M>GF(2)</M>, over <M>GF(3)</M>, and for
Hermitian codes over <M>GF(4)</M>.</Item>
</List>
</Section>

<Section Label="guarantees">
<Heading>What you can rely on</Heading>

<List>
<Item>A classification that stops early, for whatever reason, is an error. It never gives a count, a shorter
list or <K>fail</K>.</Item>
<Item>The codes of a classification, their matrices and their order do not depend on the number of threads or on the
processor.</Item>
<Item>Every isometry and every generator of a group is checked against the code before you get
it.</Item>
</List>
</Section>
</Chapter>
