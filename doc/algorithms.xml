<Chapter Label="algorithms">
<Heading>Algorithms</Heading>

This chapter is for a reader who must judge a result, such as a referee. Each folder of <F>kernel/search</F> has a
<F>README.md</F> that leads into the source.
<P/>
<Index>canonical augmentation</Index>
Nearly all the searches use <E>canonical augmentation</E> <Cite Key="McKay98"/>. A rule assigns to
each class of codes one smaller class, its <E>parent</E>. The search extends a parent in all ways, up to
the parent's automorphisms, and keeps a larger code only if the rule leads back to that parent. So
each class is found exactly once, although codes from different parents are never compared. The memory
does not grow with the number of classes, and the branches of the search can run on different machines.

<Section Label="planner">
<Heading>Choosing a search</Heading>
<Index>planner</Index>

&CodeClass; has several searches, which give the same classes at very different speeds. Before a run it
estimates the time of each suitable search from a random sample of its branches <Cite Key="Knuth75"/>
<Cite Key="Chen92"/>, and picks the cheapest. The sample has a fixed seed, and its cost is measured by
counting operations, so a problem gets the same search on every machine.
<P/>
The flag <C>--verbose</C>, or level 2 of <Ref InfoClass="InfoCodeClass"/>, shows the estimates and the choice of search.
To override the choice, set the option
<C>algorithm</C> to a search or a family from the table below. A sample can mislead, so that the chosen
search is several times slower than the best. Before a long run, therefore, compare the estimates
(Section <Ref Sect="longruns-estimates"/>) for a few values of <C>algorithm</C>.

<Table Align="lll">
<Row><Item><E>search</E></Item><Item><E>family</E></Item><Item><E>suits</E></Item></Row>
<HorLine/>
<Row><Item><C>generator-columns</C></Item><Item><C>columns</C></Item><Item>small <M>k</M></Item></Row>
<Row><Item><C>cross-ratio-columns</C></Item><Item><C>columns</C></Item><Item>arcs and caps</Item></Row>
<Row><Item><C>parity-check-columns</C></Item><Item><C>rows</C></Item><Item>small <M>n-k</M></Item></Row>
<Row><Item><C>rows-min-multiplicity</C></Item><Item><C>rows</C></Item><Item>divisible, optimal codes</Item></Row>
<Row><Item><C>lattice-min-multiplicity</C></Item><Item><C>lattice</C></Item><Item>a second opinion</Item></Row>
<Row><Item><C>propagation-min-multiplicity</C></Item><Item><C>propagation</C></Item><Item>optimal codes, small <M>k</M></Item></Row>
<Row><Item><C>cliques</C></Item><Item></Item><Item>optimal binary codes</Item></Row>
<Row><Item><C>subtraction</C></Item><Item></Item><Item>self-dual codes</Item></Row>
<Row><Item><C>multiplicities</C></Item><Item></Item><Item>long codes, very small <M>k</M></Item></Row>
<Row><Item><C>generator-orbits</C></Item><Item><C>orbits</C></Item><Item>a prescribed group</Item></Row>
<Row><Item><C>parity-check-orbits</C></Item><Item><C>orbits</C></Item><Item>a prescribed group</Item></Row>
</Table>

Each search in the table whose name has <C>min</C> also exists with <C>max</C> in its place. The search
<C>cliques</C> and those of the families <C>rows</C> and <C>propagation</C> also exist with <C>even-</C>
before their names; asking for a family leaves these out.
</Section>

<Section Label="algorithm-points">
<Heading>Adding columns</Heading>

The search <C>generator-columns</C> starts from the identity matrix and appends one column at a time
to a generator matrix. The search <C>parity-check-columns</C> does the same to a parity-check matrix,
which gives the generator matrix one more row and column. These are Algorithms 1 and 2 of
<Cite Key="BBK21" Where="Section II"/>. A table of the weights in each coset of the matrix's null space shows which columns may
be appended. The same table ranks the columns of a matrix, and a canonical form breaks ties. A matrix is accepted only as an extension of the
matrix without its top-ranked column.
</Section>

<Section Label="algorithm-rows">
<Heading>Adding rows</Heading>

The searches whose names end in <C>-multiplicity</C> build a code by <E>lengthening</E>
<Cite Key="BBK21" Where="Section III"/>: a step adds a row to the generator matrix, and one or more
columns that are zero in the old rows. Conversely, the parent of a code is the code shortened at a
column and all its multiples. The <C>min</C> searches shorten at a column with the fewest multiples in the
matrix, and the <C>max</C> searches at one with the most. Numbers of words of low weight, and at last a
canonical form, break the ties. A code is dropped if its repeated columns, its dual distance or its hull
show that no wanted code can descend from it, for example by the power moments <Cite Key="Pless63"/>.
<P/>
When a search adds a row to a generator matrix, it describes that row by integers <M>x(P,a)</M>: the number of columns that equal the
vector <M>P</M> in the old rows and have the entry <M>a</M> in the new one. The weight of each new word
is linear in these integers. So bounds on the weights are linear inequalities, and divisibility and
self-orthogonality are linear congruences. Three kinds of search solve this system.
<List>
<Mark><C>rows-...</C></Mark>
<Item>These searches backtrack over the new row's entries, with the congruences for divisibility and self-orthogonality
in echelon form
<Cite Key="Howell86"/>. With <C>verify</C> they must also generate codes that they would otherwise skip, which can take several
times as long.</Item>
<Mark><C>lattice-...</C></Mark>
<Item>The new rows that meet the congruences for divisibility and self-orthogonality are a coset of a lattice, and the bounds on the weights define a polytope.
These searches list the points of the coset in the polytope, as in <Cite Key="BBK21" Where="Lemma 7"/>, by
backtracking along a triangular basis or along a reduced basis <Cite Key="LLL82"/> <Cite Key="FP85"/>
<Cite Key="Wassermann02"/>. Floating point serves only to discard branches, with a margin above its
worst error, and each solution is tested in integers.</Item>
<Mark><C>propagation-...</C></Mark>
<Item>In a code of length <M>n</M> and distance <M>d</M>, at most <M>n-d</M> columns lie in a hyperplane,
and the argument of Griesmer's bound gives such a limit for every smaller subspace. These searches
backtrack over the column multiplicities after a row is added, and after each choice discard the values that would exceed one of
the limits.</Item>
</List>
</Section>

<Section Label="algorithm-families">
<Heading>Searches for special codes</Heading>

<List>
<Mark><C>even-...</C></Mark>
<Item>For odd <M>d</M>, a parity bit turns a binary <M>[n,k,d]</M> code into an even <M>[n+1,k,d+1]</M>
code. These searches classify the even codes, which are fewer, and puncture each at one coordinate from
every orbit of its group. For even <M>d</M>, they append a column to the <M>[n-1,k,d-1]</M> codes so
found. They are for <M>d \geq 3</M>, when no constraint but the distance is asked for.</Item>
<Mark><C>cliques</C></Mark>
<Item>Shortening a projective binary <M>[n,k,d]</M> code on the support of a dual word of least weight <M>t</M> leaves an
<M>[n-t,k-t+1,d]</M> code <Cite Key="MS77" Where="Chapter 18"/>. This search classifies those shorter codes
and then adds all <M>t</M> columns in one step. The new rows form a clique in a graph on the cosets of the
shorter code; compare <Cite Key="BJ10"/>. The greatest <M>t</M> costs the most, so the option
<C>maxDualDistance</C> can bring a problem within reach.</Item>
<Mark><C>subtraction</C></Mark>
<Item>Let <M>C</M> be a self-dual or maximal self-orthogonal code, and <M>u</M> a vector of weight 2, or where necessary 3, that is
orthogonal to itself. The words of <M>C</M> that are orthogonal to <M>u</M> give, modulo <M>u</M>, a shorter code of the
same kind, which is the parent of <M>C</M>. This search extends the binary method of <Cite Key="BB12"/> to every field.</Item>
<Mark><C>cross-ratio-columns</C></Mark>
<Item>All arcs of one size give codes with the same weights, so weights hardly tell their points apart. This
search appends columns as <C>generator-columns</C> does, but ranks the points of an arc or cap by the
cross-ratios of their projections to lines, in the spirit of <Cite Key="CS09"/>.</Item>
<Mark><C>multiplicities</C></Mark>
<Item>If the projective space <M>PG(k-1,q)</M> has few points, a code of dimension <M>k</M> is best described by
the number of its columns at each point. This search chooses those numbers, from the greatest down, by
orderly generation <Cite Key="Read78"/>. Its time for a class does not grow with the length.</Item>
</List>
</Section>

<Section Label="algorithm-orbits">
<Heading>Codes that a group fixes</Heading>
<Index>orbits</Index>

A code that a group <M>H</M> fixes is a submodule of <M>GF(q)^n</M>. The search <C>parity-check-orbits</C>
builds it by adding one orbit of coordinates at a time, and <C>generator-orbits</C> builds its dual in that
way; compare <Cite Key="BKW05"/>. Both follow a composition series of <M>GF(q)^n</M>, which the MeatAxe
<Cite Key="HR94"/> provides. Each step either skips a composition factor or adds it to the code by means of one new
word, called a <E>lift</E>. This reaches every submodule, even if the characteristic divides <M>|H|</M>. For
the option <C>automorphismOrder</C>, one such search runs for each type of automorphism of that order,
unless it is cheaper to classify all the codes and test their groups.
<P/>
A search under a prescribed group can find two equivalent codes, such as two cyclic codes that differ by a
multiplier. So it stores the canonical form of each class, except for some cyclic codes of prime length (Section
<Ref Sect="limits-midrun"/>), and its memory and checkpoints grow with the
number of classes. An estimate counts the codes before the repeats are removed. Two shards may find the
same class, which <C>merge</C> then counts once.
</Section>

<Section Label="extension">
<Heading>Extending given codes</Heading>

<Ref Oper="ExtendLinearCodes"/> adds rows to a shortened code, and fills in the missing entries of a
punctured or residual code row by row. It puts the given classes in a fixed order, and reports a new code
only under the first given class that it extends. So the answer has no repeats, whatever list is given. All
the extensions of one given class are found on one thread and held in memory together.
</Section>

<Section Label="algorithm-related">
<Heading>Subcodes, supercodes and neighbours</Heading>

These searches change the dimension by one at each step, and keep one code <M>D</M> from each orbit of the group of the given code
<M>C</M>. They tell orbits apart by the canonical form of the pair <M>(C,D)</M>.
<P/>
Supercodes of the given code, and subcodes of at most half its dimension, are built by adding one coset at a time. The group's orbits on the cosets that may be added are
put in order, and the cosets are added in that order. A coset is dropped once it has a word of a forbidden weight, or is not orthogonal to a
code that must be self-orthogonal. A code is dropped once too few cosets are left for it, or if it must be minimal and is not.
<P/>
Subcodes of more than half the given code's dimension are reached through a chain of hyperplanes. If a wanted code has codimension <M>r</M> in a code <M>D</M>, then by averaging it lies in a hyperplane
of <M>D</M> with at most the fraction <M>(q^{{r-1}}-1)/(q^r-1)</M> of the light words of forbidden weights. Only such
hyperplanes are followed, and only if they meet the constraints <C>dualDistance</C> and <C>maxCoveringRadius</C>.
<P/>
A self-dual neighbour lies between a hyperplane of the given code and the dual of that hyperplane. Hyperplanes with a light word of a forbidden weight are skipped.
All other constraints are tested on the results alone.
</Section>

<Section Label="bounds">
<Heading>What the parameters imply</Heading>
<Index>deductions</Index>

Before a search, each length and dimension is tested against the Singleton, Griesmer and
sphere-packing bounds for the code and its dual, the theorems on the lengths and dimensions of divisible
codes <Cite Key="KK20"/> <Cite Key="Kurz21"/>, the possible dimensions of self-orthogonal codes and hulls, and
Delsarte's linear programme <Cite Key="Delsarte73"/>, whose refutations are checked in integers. No table of
codes is used. For an <M>[n,k,d]</M> code that passes, these <E>deductions</E> are then repeated until none
gives anything new.

<List>
<Item>No word has weight <M>w</M> if the residual code of such a word cannot exist, or if the linear programme
has no solution with such a word. For even binary codes up to length 96, a finer programme also counts
the ones of each word inside and outside the support of the word of weight <M>w</M> <Cite Key="Jaffe00"/>.</Item>
<Item>No dual word has weight <M>s</M> if there is no <M>[n-s,k-s+1,d]</M> code. No <M>m</M> columns are multiples
of each other if there is no <M>[n-m,k-1,d]</M> code. The dual distance is below <M>e</M> if there is no
<M>[n,n-k,e]</M> code.</Item>
<Item>The weights have a common divisor if the code meets the Griesmer bound and a theorem of Ward
<Cite Key="Ward98"/> applies. For <M>q \leq 4</M> they also have one if the linear programme excludes the
share of words of indivisible weight that the code would otherwise have <Cite Key="Ward90"/>.</Item>
<Item>A binary code with even <M>d</M> exists only if an even one does. In an even code without a large doubly
even subcode, about half of the weights are multiples of 4 <Cite Key="Brouwer93"/>, which is a further condition
for the linear programme.</Item>
</List>

A deduction about the wanted codes often asks whether some smaller code exists. If the bounds leave that open and the main
search is long, a <E>small search</E> for the smaller code may settle it.
<P/>
The option <C>report</C>, the flag <C>--verbose</C> and info level 2 give each deduction about the wanted codes with its
hypotheses and its reason. A deduction may use those before it. If it rests on a smaller problem, the same
command with those parameters shows that problem's deductions. A run with several pairs <M>(n,k)</M> may deduce less,
and one with over 32 pairs lists no deductions.
<P/>
The option <C>noBounds</C> turns off the bounds and deductions before a search. The searches then also do without
Griesmer's bound on the ancestors of a code, Ward's theorem on repeated columns <Cite Key="Ward81"/>, and Delsarte's
bound in <C>subtraction</C>. They keep counting arguments such as the power moments (Section <Ref Sect="algorithm-rows"/>).
</Section>

<Section Label="algorithm-find">
<Heading>A quick search for some codes</Heading>

<Ref Oper="OneLinearCode"/>, <Ref Oper="SomeLinearCodes"/> and the command <C>find</C> let heuristics take
turns with an exhaustive search. The heuristics try a random matrix, Varshamov's greedy code, and random
constacyclic and quasi-twisted codes, which they may also shorten, puncture or extend. Each code that they find is
tested against the constraints. Heuristics never prove non-existence.
<P/>
The heuristics that look for a code have a fixed seed, so on one thread a call always gives the same codes. The
options <C>algorithm</C>, <C>shard</C> and <C>checkpoint</C> turn them off. If the parameters are beyond every
exhaustive search, the heuristics run until the <C>timeLimit</C>, or for about ten seconds without one.
</Section>

<Section Label="algorithm-optimal">
<Heading>The optimal distance</Heading>

<Ref Oper="OptimalLinearCode"/> and the command <C>optimal</C> keep a lower and an upper bound on the best
distance of an <M>[n,k]</M> code, and search for one code at distances between the two.
<P/>
The reason that <Ref Oper="LinearCodeDistanceBounds"/> gives for its upper bound names the codes that were excluded, and
gives every deduction if bounds excluded them. It may speak of codes <Q>without zero columns</Q>. Where only a
distance is asked for, that is no restriction, since a zero column can be replaced by a copy of another column.
</Section>

<Section Label="algorithm-formula">
<Heading>Counts by formula</Heading>

A class of <M>[n,k]</M> codes is an orbit of the linear or semilinear group on the multisets of <M>n</M> points
that span a projective space; the points are the columns of a generator or parity-check matrix. The algorithm
<C>"formula"</C> counts these orbits by Burnside's lemma, in exact arithmetic and without finding a code
<Cite Key="Slepian60"/> <Cite Key="BBFKKW06"/> <Cite Key="Shintani76"/>. It needs monomial or semilinear
equivalence, and the constraints of one line of this table. Its time grows exponentially with the dimension
in that line, and quadratically with <M>n</M>.

<Table Align="ll">
<Row><Item><E>constraints</E></Item><Item><E>dimension</E></Item></Row>
<HorLine/>
<Row><Item><M>d \leq 2</M>, <C>dualDistance</C> up to 3, <C>maxMultiplicity</C></Item><Item><M>k</M></Item></Row>
<Row><Item><M>d \leq 3</M>, <C>dualDistance</C> up to 2</Item><Item><M>n-k</M></Item></Row>
<Row><Item>binary and even, <M>d \leq 4</M>, <C>dualDistance</C> up to 2</Item><Item><M>n-k-1</M></Item></Row>
</Table>
</Section>

<Section Label="algorithm-distance">
<Heading>Minimum distance and weights</Heading>

The upper bound on the minimum distance of a given code is the weight of a word, which is checked against the code. A random
search <Cite Key="LB88"/> helps to lower it. The lower bound comes only from an exhaustive search, and of the searches below the one with
the least estimated work is taken.
<List>
<Mark>Information sets</Mark>
<Item>The algorithm of Brouwer and Zimmermann <Cite Key="BBFKKW06"/> goes through the words that are light on one of several
disjoint information sets. Such a word is written as <M>u - v</M>, for <M>u</M> and <M>v</M> from two short lists. If it is
light, then <M>u</M> and <M>v</M> agree on one of a few fixed sets of coordinates <Cite Key="Pagh16"/>, so sorting the lists
skips most pairs and loses no word. For a code of high rate, this is a meeting of syndromes in the middle. Over a large field,
the zeros of a word are chosen in place of its coefficients.</Item>
<Mark>Clusters</Mark>
<Item>With sparse parity checks, a word is built one coordinate at a time, each from a check that is still violated
<Cite Key="DKP17"/>. If the checks are not given, a random search looks for them.</Item>
<Mark>Shortest cycles</Mark>
<Item>A binary code with at most two checks on each coordinate is the cycle space of a graph <Cite Key="Thomassen90"/>.</Item>
</List>
The searches for light words skip the weights that divisibility by 2, 3 or 4 excludes. They also use the cyclic shifts that
fix the code as it is written, such as those of a quasi-cyclic or an extended cyclic code <Cite Key="Chen70"/>.
<P/>
A weight distribution comes from all the words of the code or of its dual, or, if that is cheaper, from only the light words
of both. The MacWilliams identities <Cite Key="MacWilliams63"/> then give the other weights, in exact arithmetic. For a binary
code, the words of weight near <M>n</M> are used too.
</Section>

<Section Label="algorithm-canon">
<Heading>Canonical forms and automorphism groups</Heading>

The default canonizer, <C>"native"</C>, merges repeated coordinates and splits a code into indecomposable summands
<Cite Key="Slepian60"/>. For each summand it lists a spanning set of words of low weight, if need be by the method of
Brouwer and Zimmermann <Cite Key="BBFKKW06"/>. It then orders the coordinates by a backtracking search, in which the
supports of those words tell coordinates apart <Cite Key="Leon82"/> <Cite Key="MP14"/> and linear algebra finds the
scalars <Cite Key="Feulner09"/>. Hashes guide this search, but two codes count as equivalent only if it brings them to the
same echelon matrix.
<P/>
The canonizer <C>"nauty"</C> is a second opinion. It turns the words of low weight into a graph for the program
nauty <Cite Key="MP14"/>. It finds the same groups and classes as the default canonizer, but <E>different canonical
forms</E>, which may also change with the release of nauty.
</Section>

<Section Label="algorithm-large">
<Heading>Large codes</Heading>

Version 1 of the canonical form always starts from the words of low weight, which in a large code may be too
hard to list. Version 2, which also serves for groups and tests of equivalence, has further means. It recognises a generalized
Reed-Solomon code <Cite Key="RS85"/>, and may replace a binary code by a smaller one with the same group. If the hull has at most 4096 words, it
uses words such as the orthogonal projections of the unit vectors onto the code <Cite Key="BOS19"/> <Cite Key="Sendrier00"/>. Otherwise it lists the words of low
weight of the code or its dual, unless a short random search <Cite Key="LB88"/> shows that this would take too long. The choice of method depends only
on the class of the code, never on its basis.
</Section>

<#Include SYSTEM "verification.xml">

</Chapter>
