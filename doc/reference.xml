<Chapter Label="reference">
<Heading>&GAP; functions</Heading>

Throughout, <A>n</A> and <A>k</A> are integers or lists of integers, <A>d</A> is a lower bound on
the minimum distance, <A>q</A> is a prime power up to 256 or such a field, and <A>opts</A> is a
record of options.

<Section Label="gap-arguments">
<Heading>Codes and options as arguments</Heading>

<Index>generator matrix</Index>
A code is a linear code of &GUAVA; or a generator matrix, whose rows may be dependent.
<Index>q</Index>
For a matrix, the option <C>q</C> gives the field. Without it, the field is the one over which
&GAP; has compressed the matrix, or else the least that holds its entries. So give <C>q</C> for a matrix of integers, and for a matrix
of zeros and ones that is meant over <M>GF(4)</M>, such as &GUAVA;'s <C>CheckMat</C> can return. A call that mixes codes over a field with a
matrix over a subfield asks for <C>q</C>.
<P/>
<Index>options after a colon</Index>
Options go in the record <A>opts</A>, after a colon, or both. The value <K>infinity</K> lifts an
upper limit such as <C>timeLimit</C>. It is an error to give one option two different values, or to put an unknown name in the
record. An unknown name after the colon may be meant for another function, so it only draws a warning, unless it looks like
a misspelt option, such as <C>selfDaul</C>.
<P/>
As everywhere in &GAP;, options after a colon also reach the calls that a function makes. After an error that opens no break
loop, &GAP; would even leave them in force for later calls, so the functions of &CodeClass; remove them when they end in an error. If your
program catches such errors, do not rely on options that an outer call has set after a colon: give them in the record.
</Section>

<Section Label="classification">
<Heading>Classification</Heading>

<ManSection>
<Oper Name="ClassifyLinearCodes" Arg="n, k, d, q[, opts]"/>
<Returns>a list of codes, one for each class.</Returns>
<Description>
This function lists the linear codes of length <A>n</A> and dimension <A>k</A> over <M>GF(q)</M>, up to
equivalence. Unless the options (Section <Ref Sect="options"/>) say otherwise, these conventions (Section <Ref Sect="meanings"/>) hold:
<List>
<Item><A>d</A> is a <E>lower bound</E>, so codes of greater minimum distance are listed too;</Item>
<Item>no code has a <E>zero column</E>, a coordinate that is zero in every word;</Item>
<Item>equivalence is <E>semilinear</E>: coordinates may be permuted and scaled, and one field
automorphism may be applied to all of them.</Item>
</List>
The result is the same on every call. Both <A>n</A> and <A>k</A> may be lists. If even the greatest length is less than
<A>d</A>, or than every dimension, the result is empty and a warning says why.
<P/>
<Index>maxCodes</Index>
A list of codes is refused if it would fill more than half of what is left of &GAP;'s workspace, whose size is set by
<C>gap -o</C>. The refusal comes before the search if a mass formula or a sample shows too many codes: more than
the option <C>maxCodes</C>, or for a sample ten times as many. That option is by default the number that would fit. With
<C>maxCodes := infinity</C> or a <C>filter</C>, the refusal comes only when the memory has been used.
<Example><![CDATA[
gap> List(ClassifyLinearCodes(12, 6, 6, 3), WeightDistribution);
[ [ 1, 0, 0, 0, 0, 0, 264, 0, 0, 440, 0, 0, 24 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="NrLinearCodes" Arg="n, k, d, q[, opts]"/>
<Returns>the number of classes, over all the given lengths and dimensions.</Returns>
<Description>
This function counts the codes that <Ref Oper="ClassifyLinearCodes"/> would list, without storing them. Where a formula
applies, no search runs.
</Description>
</ManSection>

<ManSection>
<Oper Name="IteratorOfLinearCodes" Arg="n, k, d, q[, opts]"/>
<Returns>an iterator over the list of <Ref Oper="ClassifyLinearCodes"/>.</Returns>
<Description>
The iterator needs constant memory, since the search waits while you use a code. It cannot be copied. It survives
<B>Ctrl-C</B>, but a saved workspace or a forked &GAP; cannot read it to its end.
</Description>
</ManSection>

<ManSection>
<Oper Name="CloseLinearCodeIterator" Arg="iter"/>
<Filt Name="IsIteratorOfLinearCodes" Arg="obj" Type="Category"/>
<Description>
This function ends the search behind an iterator, which then gives no more codes. If you merely abandon an iterator, its search ends
at the first call of &CodeClass; after &GAP; has collected it as garbage, or else when &GAP; ends.
</Description>
</ManSection>

<ManSection>
<Oper Name="SomeLinearCodes" Arg="m, n, k, d, q[, opts]"/>
<Returns><A>m</A> inequivalent codes, or all of them if there are fewer.</Returns>
<Description>
The arguments after <A>m</A> are those of <Ref Oper="ClassifyLinearCodes"/>.
The codes are the first that are found (Section <Ref Sect="algorithm-find"/>), not a random sample.
</Description>
</ManSection>

<ManSection>
<Oper Name="OneLinearCode" Arg="n, k, d, q[, opts]"/>
<Returns>one <M>[n,k,d]</M> code, or <K>fail</K> if there is none.</Returns>
<Description>
This function looks for one code, also by heuristics that reach far beyond a classification (Section <Ref Sect="algorithm-find"/>).
The result <K>fail</K> is proved by bounds such as Griesmer's or an exhaustive search. With several threads, the code may differ from call to
call.
<Example><![CDATA[
gap> MinimumDistance(OneLinearCode(32, 16, 8, 2));
8
gap> OneLinearCode(16, 8, 6, 2);
fail
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="OptimalLinearCode" Arg="n, k, q[, opts]"/>
<Returns>a code of the greatest possible minimum distance.</Returns>
<Description>
Here <A>n</A> and <A>k</A> are integers. Optimality is proved, not looked up (Section <Ref Sect="algorithm-optimal"/>).
If <C>timeLimit</C> runs out first, the error gives the proved bounds on the distance. The other options are
<C>threads</C>, <C>noBounds</C>, <C>matrices</C> and the constraints; the result is <K>fail</K> if no code meets the
constraints.
<Example><![CDATA[
gap> MinimumDistance(OptimalLinearCode(16, 6, 3));
7
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="LinearCodeDistanceBounds" Arg="n, k, q[, opts]"/>
<Returns>a record of bounds on the best distance.</Returns>
<Description>
This function searches as <Ref Oper="OptimalLinearCode"/> does, but running out of time is no error. The components
<C>lower</C> and <C>upper</C> are the proved bounds. The component <C>code</C> is a code of distance <C>lower</C>, and
the string <C>reason</C> says why no distance exceeds <C>upper</C>. While no code is known, the lower bound is 0 and the
component <C>code</C> is <K>fail</K>. The option <C>classes</C> adds the component <C>classes</C>, which is the number of
classes with the best distance, or <K>fail</K> if that is unknown.
<Example><![CDATA[
gap> bounds := LinearCodeDistanceBounds(14, 4, 2 : timeLimit := 10);;
gap> [bounds.lower, bounds.upper];
[ 7, 7 ]
gap> for part in SplitString(bounds.reason, ":") do Print(part, "\n"); od;
no [14,4,8] code over GF(2) without zero columns
 distance 8 is beyond the Griesmer bound
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="ExtendLinearCodes" Arg="codes, how, n, k, d[, opts]"/>
<Returns>a list of codes, one for each class.</Returns>
<Description>
This function finds the classes of <M>[n,k,d]</M> codes that have one of the given <A>codes</A>, up to equivalence, as a
<C>"punctured"</C>, <C>"shortened"</C> or <C>"residual"</C> code; <A>how</A> is one of these three strings. The list <A>codes</A> may be
partial, and may hold equivalent codes. The options apply to the results; the options <C>algorithm</C> and
<C>confirm</C> are not accepted.
<P/>
An extension of given codes is a full classification only if the given list has every class of the smaller codes, under the
equivalence of the results. A constraint such as <C>selfOrthogonal</C> can allow fewer scalars, and so split those classes.
<Example><![CDATA[
gap> codes := ExtendLinearCodes([HammingCode(3, 2)],
>                               "punctured", 8, 4, 3);;
gap> Set(codes, MinimumDistance);
[ 3, 4 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LastLinearCodeReport" Arg=""/>
<Returns>a record about the last count or classification, or <K>fail</K> if it did not run to its
end.</Returns>
<Description>
The record has these components:
<List>
<Mark><C>count</C></Mark>
<Item>The number of classes. With the option <C>filter</C> it counts those that were kept, and the component
<C>unfilteredCount</C> counts all. The checks of <C>verify</C> and <C>confirm</C> concern all classes.</Item>
<Mark><C>method</C></Mark>
<Item>The algorithms that were used, or <C>"bounds"</C> if a bound excluded every code.</Item>
<Mark><C>search</C></Mark>
<Item>The names of the searches that ran, each a value of the option <C>algorithm</C>.</Item>
<Mark><C>group</C></Mark>
<Item>A record. Its component <C>equivalence</C> names the equivalence used. The components <C>scalars</C> and
<C>fieldAutomorphisms</C> say how many of each it allows.</Item>
<Mark><C>shard</C></Mark>
<Item>The value of the option <C>shard</C>, if given. The count is then that of the shard alone.</Item>
<Mark><C>verification</C></Mark>
<Item>With the option <C>verify</C>, a list of records. The string <C>identity</C> names an equation that was checked,
such as the mass formula, or starts with the word <Q>none</Q> if there was nothing to compare. The components
<C>left</C> and <C>right</C> are the equation's sides.</Item>
<Mark><C>confirmation</C></Mark>
<Item>With the option <C>confirm</C>, a record whose components <C>search</C> and <C>canonizer</C> name the search and the
program for canonical forms of the second count.</Item>
<Mark><C>checks</C></Mark>
<Item>With the option <C>verify</C> or <C>confirm</C>, a record for each check that ran. The strings <C>name</C> and
<C>result</C> give the check and its outcome, and <C>trusts</C> says what it assumes.</Item>
<Mark><C>checksum</C></Mark>
<Item>With the option <C>report</C>, the checksum of the list of codes, if there is one (Section
<Ref Sect="citing-checksum"/>).</Item>
</List>
<Example><![CDATA[
gap> NrLinearCodes(16, 8, 1, 2 : selfDual, verify);
7
gap> check := LastLinearCodeReport().verification[1];;
gap> [check.left, check.right, Product([1 .. 7], i -> 2^i + 1)];
[ 635037975, 635037975, 635037975 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<InfoClass Name="InfoCodeClass"/>
<Description>
At level 1 of this info class, a run prints lines on its progress, also in scripts, and names a bound that excludes all codes.
Level 2 adds the choice of the search, and the messages between &GAP; and the C++ kernel.
</Description>
</ManSection>
</Section>

<#Include SYSTEM "constraints.xml">
<#Include SYSTEM "run-options.xml">

<Section Label="gap-results">
<Heading>Options that shape the results</Heading>

<List>
<Mark><C>filter</C></Mark>
<Item><Index>filter</Index>
A function of one code that returns <K>true</K> or <K>false</K>. Only the codes for which it is
<K>true</K> are listed or counted. It sees only one code of each class, so it should give equivalent codes the same answer.
Every code must first reach &GAP;, so a built-in constraint (Section <Ref Sect="options"/>) is far quicker.
Estimates, and the functions that write files or submit jobs, refuse a filter.</Item>
<Mark><C>matrices</C></Mark>
<Item><Index>matrices</Index>
If <K>true</K>, each code is given, also to the filter, as its compressed generator matrix in reduced
echelon form. This takes less time and memory. The zero code has one zero row.</Item>
<Mark><C>attributes</C></Mark>
<Item><Index>attributes</Index>
A list of invariants, such as <C>"distance"</C> (see <Ref Oper="LinearCodeTable"/>). Each code then comes with their values, which
<Ref Oper="LinearCodeAttributes"/> returns. Asking for <C>hullDimension</C> restricts the equivalence to the scalars that preserve the
inner product. The option cannot be combined with <C>matrices</C>.</Item>
<Mark><C>progress</C></Mark>
<Item><Index>progress</Index>
Whether a search of more than two seconds shows how far it is and how long it will take. By default
it does at the prompt of a terminal, and not in a script, a test or a file that is being read.</Item>
</List>

<ManSection>
<Oper Name="LinearCodeAttributes" Arg="C[, opts]"/>
<Returns>a record of invariants.</Returns>
<Description>
This function computes the invariants named in the option <C>attributes</C> for the code or matrix <A>C</A>, or for each
in a list. The option <C>equivalence</C> chooses the group of isometries, and <C>form</C> the inner product of the hull. Without
options, it returns the values that came with <A>C</A> from the call that made it, under that call's equivalence. The
values also set &GUAVA;'s <C>MinimumDistance</C>, <C>WeightDistribution</C> and <C>CoveringRadius</C>.
<Example><![CDATA[
gap> C := OneLinearCode(24, 12, 8, 2 :
>                       attributes := ["distance", "groupOrder"]);;
gap> LinearCodeAttributes(C);
rec( distance := 8, groupOrder := 244823040 )
gap> HasMinimumDistance(C);
true
gap> LinearCodeAttributes(HammingCode(3, 2) :
>                         attributes := ["coveringRadius"]);
rec( coveringRadius := 1 )
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="gap-interrupts">
<Heading>Interrupts and processes</Heading>

<Index>Ctrl-C</Index>
<B>Ctrl-C</B> opens a break loop and pauses the search. Then <C>return;</C> resumes it, and
<C>quit;</C> ends it, after saving the checkpoint if there is one. The pause counts towards the time limit.
<P/>
One process of the C++ kernel stays alive between calls, so that a call need not start a new one. It is replaced
after a crash, a fork, a change of directory or the loading of a workspace, and it ends with &GAP;.
Each open iterator has a process of its own.
</Section>

<Section Label="tables">
<Heading>Tables</Heading>

<ManSection>
<Oper Name="LinearCodeTable" Arg="n, k, d, q[, opts]"/>
<Filt Name="IsLinearCodeTable" Arg="obj" Type="Category"/>
<Returns>a table.</Returns>
<Description>
<Index>by</Index><Index>coveringRadius</Index>
This function counts the classes by length, dimension and the invariants listed in the option <C>by</C>:
<C>"distance"</C>, <C>"dualDistance"</C>, <C>"groupOrder"</C>, <C>"hullDimension"</C>,
<C>"weightDistribution"</C>, <C>"generalizedWeights"</C>, <C>"coveringRadius"</C> and <C>"minimalCodewords"</C> (their number, up to scalars).
The distance of the zero code and the dual distance of the whole space are given as 0. Counting by <C>"hullDimension"</C>
restricts the equivalence to the scalars that preserve the inner product.
The function <C>Display</C> lays the table out, and <C>table[n, k]</C> is the number of classes of <M>[n,k]</M> codes.
<P/>
As text or LaTeX, a table shows every length and dimension that was asked for. The entry for a pair <M>(n,k)</M> without a code is blank,
unless that would leave a whole row or column blank; then all the zeros with <M>k \leq n</M> are written.
With the option <C>by</C>, such a pair has a line with the count 0. By default, CSV and JSON have only the counts that are not 0.
<Index>showZeros</Index>With the option <C>showZeros</C>, every format writes all the zeros with <M>k \leq n</M>.
</Description>
</ManSection>

<ManSection>
<Oper Name="OptimalLinearCodeTable" Arg="n, k, q[, opts]"/>
<Filt Name="IsOptimalLinearCodeTable" Arg="obj" Type="Category"/>
<Returns>a table of the best distances, with their numbers of classes.</Returns>
<Description>
Here <A>n</A> and <A>k</A> are integers or lists of integers, and the options are those of
<Ref Oper="LinearCodeDistanceBounds"/>. The entry <C>4(3)</C> says that the greatest minimum distance is 4, and that 3
classes attain it. As in any count, codes with zero columns are left out unless <C>dualDistance</C> is 1. With
<C>classes := false</C> the table has only the distances.
<Example><![CDATA[
gap> table := OptimalLinearCodeTable([6 .. 8], [2 .. 4], 2);;
gap> Display(table);
n\k     2     3     4
  6  4(1)  3(1)  2(5)
  7  4(2)  4(1)  3(1)
  8  5(1)  4(3)  4(1)
gap> table[8, 3].classes;
3
]]></Example>
The option <C>timeLimit</C> applies to each entry. An entry that stays undecided gives a warning, and shows as
<C>6(?)</C> or <C>8-9(?)</C>. The value of <C>table[n, k]</C> is a record as <Ref Oper="LinearCodeDistanceBounds"/>
returns it, and the rows of the table are such records with the further components <C>n</C> and <C>k</C>. The table's
report has the Boolean component <C>decided</C>, true if every entry is known, and the component <C>group</C>, which names the equivalence used.
</Description>
</ManSection>

<ManSection>
<Attr Name="RowsOfLinearCodeTable" Arg="table"/>
<Attr Name="ReportOfLinearCodeTable" Arg="table"/>
<Description>
A row is a record with the length <C>n</C>, the dimension <C>k</C> and a component for each invariant. Its component
<C>count</C> is the number of classes, and is never 0. The report describes the run that made the table, as
<Ref Func="LastLinearCodeReport"/> does.
<Example><![CDATA[
gap> table := LinearCodeTable(7, 3, 3, 2,
>                             rec(by := ["distance"]));
<table of 4 classes of linear codes>
gap> RowsOfLinearCodeTable(table);
[ rec( count := 3, distance := 3, k := 3, n := 7 ),
  rec( count := 1, distance := 4, k := 3, n := 7 ) ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="FormatLinearCodeTable" Arg="table, format[, opts]"/>
<Returns>a string.</Returns>
<Description>
The argument <A>format</A> is <C>"table"</C>, <C>"csv"</C>, <C>"json"</C> or <C>"latex"</C>. To save the string,
use <C>FileString</C>. For a table of <Ref Oper="LinearCodeTable"/>, the option <C>showZeros</C> may also be given here.
</Description>
</ManSection>
</Section>

<Section Label="own-codes">
<Heading>Canonical forms, groups and equivalence</Heading>

<Index>colours</Index>
<Index>together</Index><Index>CSS code</Index>
The functions on equivalence take the options <C>equivalence</C>, <C>canonizer</C>, <C>threads</C>,
<C>progress</C> and <C>timeLimit</C>. With a time limit they keep working until that time on a code that they would otherwise refuse as too hard
(Section <Ref Sect="limits-codes"/>). The option <C>form</C>, either <C>"euclidean"</C> or <C>"hermitian"</C>, admits
only the scalars that preserve the named inner product. The option <C>colours</C> gives each coordinate a label, which
the isometries must preserve.
<P/>
With the option <C>together</C>, a list of codes of one length is treated as a single object: an isometry between two such lists
must map the first code to the first, the second to the second, and so on. The canonical form is then a list too, and comes from nauty.
This gives the permutation group of a CSS code from its <M>X</M> and <M>Z</M> checks, here for Shor's code.

<Example><![CDATA[
gap> Checks := sets -> List(sets, S -> List([1 .. 9], i -> Number(S, j -> j = i)));;
gap> HX := Checks([[1 .. 6], [4 .. 9]]);;
gap> HZ := Checks([[1, 2], [2, 3], [4, 5], [5, 6], [7, 8], [8, 9]]);;
gap> Size(LinearCodeAutomorphismGroup([HX, HZ] : together, q := 2));
1296
]]></Example>

<ManSection>
<Oper Name="CanonicalLinearCode" Arg="C[, opts]"/>
<Returns>the canonical code of the class of <A>C</A>.</Returns>
<Description>
With the same options, two codes have equal canonical codes exactly if they are equivalent. With the default
canonizer you may store the generator matrix of the result as a key: each version of the form gives the same matrix on
every machine and in later releases. <Index>canonicalForm</Index>The option <C>canonicalForm</C> chooses the version of
the form. The default is 1; version 2 reaches far more large codes. Never compare forms of different versions or
canonizers.
<P/>
<A>C</A> may also be a list of codes. That gives the list of their canonical codes, and uses all the cores. A code of &GUAVA;
remembers its result for each set of options. With the option <C>matrices</C> the result is a matrix.
</Description>
</ManSection>

<ManSection>
<Oper Name="IsometryToCanonicalLinearCode" Arg="C[, opts]"/>
<Returns>an isometry that maps <A>C</A> to its canonical code.</Returns>
<Description>
<Example><![CDATA[
gap> C := HammingCode(2, 4);;
gap> g := IsometryToCanonicalLinearCode(C);;
gap> OnLinearCodes(C, g) = CanonicalLinearCode(C);
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="LinearCodeAutomorphismGroup" Arg="C[, opts]"/>
<Returns>the group of the isometries that fix <A>C</A>, with its size known.</Returns>
<Description>
For a binary code the group is &GUAVA;'s <C>AutomorphismGroup</C>. For <M>q > 2</M> it includes the
scalars, and acts on <M>n(q-1)</M> points (Section <Ref Sect="isometries"/>). A list of codes gives a list of groups.
<Example><![CDATA[
gap> Size(LinearCodeAutomorphismGroup(ExtendedTernaryGolayCode()));
190080
gap> Size(LinearCodeAutomorphismGroup(HammingCode(3, 2),
>                                     rec(colours := "abbbbbb")));
24
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="LinearCodeIsometry" Arg="C, D[, opts]"/>
<Oper Name="IsEquivalentLinearCode" Arg="C, D[, opts]"/>
<Description>
<C>LinearCodeIsometry</C> returns an isometry that maps <A>C</A> to <A>D</A>, or <K>fail</K> if they are
inequivalent. <C>IsEquivalentLinearCode</C> returns <K>true</K> or <K>false</K>.
<Example><![CDATA[
gap> C := GeneratorMatCode([[1, 1]] * Z(3)^0, GF(3));;
gap> D := GeneratorMatCode([[1, 2]] * Z(3)^0, GF(3));;
gap> OnLinearCodes(C, LinearCodeIsometry(C, D)) = D;
true
gap> IsEquivalentLinearCode(C, D : equivalence := "permutation");
false
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="LinearCodeClassRepresentatives" Arg="codes[, opts]"/>
<Returns>the first code of each class in the list <A>codes</A>, in their order.</Returns>
<Description>
The codes may differ in length, dimension and field.
</Description>
</ManSection>

<ManSection>
<Attr Name="MinimalCodewords" Arg="C[, opts]"/>
<Returns>the minimal codewords of <A>C</A>, up to scalars.</Returns>
<Description>
A non-zero word is minimal if its support does not properly contain that of another non-zero word.
<Example><![CDATA[
gap> Collected(List(MinimalCodewords(HammingCode(3, 2)), Weight));
[ [ 3, 7 ], [ 4, 7 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="PointsOfLinearCode" Arg="C[, opts]"/>
<Oper Name="LinearCodeOfPoints" Arg="points[, opts]"/>
<Description>
<Index>multiset of points</Index>
The points of a code, in <M>PG(k-1,q)</M>, are the columns of its generator matrix, in their order
and with their repeats. Each is scaled so that its first non-zero entry is 1, and a zero column stays
the zero vector. <C>LinearCodeOfPoints</C> returns the code that has the vectors <A>points</A> as
columns. The only option is <C>q</C>.
<Example><![CDATA[
gap> conic := Filtered(NormedRowVectors(GF(5)^3),
>                      x -> x[1] * x[3] = x[2]^2);;
gap> C := LinearCodeOfPoints(conic);;
gap> [WordLength(C), Dimension(C), MinimumDistance(C)];
[ 6, 3, 4 ]
gap> PointsOfLinearCode(C) = conic;
true
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="gap-related">
<Heading>Subcodes, supercodes and neighbours</Heading>

The functions of this section take a code or generator matrix <A>C</A>, and return codes on the same coordinates, with a
minimum distance of at least <A>d</A>. They return one code for each equivalence class. If <A>C</A> is a list of codes, a class
is returned once, however many of them lead to it.
<P/>
<Index>orbits</Index>With the option <C>orbits := true</C> they return one code for each orbit of the automorphism group of
<A>C</A>, and if <A>C</A> is a list they do so for each member in turn. A class may split into several orbits. The group consists of the
automorphisms that the equivalence allows, so a constraint such as <C>selfOrthogonal</C> can make it smaller.
<P/>
The options that select codes (Section <Ref Sect="options"/>) apply to the results, except for a prescribed group. The default
of <C>dualDistance</C> is 1 here, which allows zero columns. The other options are <C>attributes</C>, <C>filter</C>,
<C>matrices</C>, <C>canonizer</C>, <C>threads</C>, <C>timeLimit</C>, <C>progress</C>, <C>q</C> for a matrix, and <C>limit</C>.
With <C>limit := m</C> the search ends after <C>m</C> codes, which are counted before any <C>filter</C>. After a whole search,
<Ref Func="LastLinearCodeReport"/> has only the counts.

<ManSection>
<Oper Name="LinearCodeSubcodes" Arg="C, k, d[, opts]"/>
<Oper Name="LinearCodeSupercodes" Arg="C, k, d[, opts]"/>
<Returns>a list of the codes of dimension <A>k</A> that lie in <A>C</A>, or that contain it.</Returns>
<Description>
The argument <A>k</A> may also be a list of dimensions.
<Example><![CDATA[
gap> golay := ExtendedBinaryGolayCode();;
gap> Length(LinearCodeSubcodes(golay, 4, 12));
4
gap> Length(LinearCodeSubcodes(golay, 4, 12 : orbits));
14
gap> Length(LinearCodeSupercodes(ReedMullerCode(1, 4), 8, 4 : selfDual));
3
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="SelfDualNeighbours" Arg="C, d[, opts]"/>
<Returns>a list of the self-dual codes that meet the self-dual code <A>C</A> in a subcode of codimension 1.</Returns>
<Description>
<Index>neighbour</Index>A neighbour differs from <A>C</A>, but may be equivalent to it. The inner product is Euclidean, unless the option
<C>selfDual</C> or <C>form</C> is <C>"hermitian"</C>.
<Example><![CDATA[
gap> SortedList(List(SelfDualNeighbours(golay, 1), MinimumDistance));
[ 2, 4, 6, 8 ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="gap-weights">
<Heading>Minimum distance and weights</Heading>

Each function of this section takes one code or generator matrix <A>C</A>, or a list of them, for which it returns the list
of results. The options are <C>threads</C>, <C>progress</C>, <C>q</C> for a matrix, and <C>timeLimit</C>, which holds for
each code. A distance or a whole weight distribution that was found is also stored in the &GUAVA; code.

<ManSection>
<Oper Name="LinearCodeMinimumDistance" Arg="C[, opts]"/>
<Oper Name="LinearCodeMinimumWord" Arg="C[, opts]"/>
<Returns>the minimum distance of <A>C</A>, or a codeword of that weight.</Returns>
<Description>
Both results are proved. For the zero code they are 0 and <K>fail</K>. If the time limit passes first, that is an error.
<Example><![CDATA[
gap> C := BCHCode(63, 11, GF(2));;
gap> LinearCodeMinimumDistance([C, DualCode(C)]);
[ 11, 14 ]
gap> WeightCodeword(LinearCodeMinimumWord(C));
11
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="LinearCodeMinimumDistanceBounds" Arg="C[, opts]"/>
<Returns>a record with the components <C>lower</C>, <C>upper</C> and <C>word</C>.</Returns>
<Description>
The numbers <C>lower</C> and <C>upper</C> are the bounds on the minimum distance of <A>C</A> that were proved within the time
limit, and <C>word</C> is a codeword of weight <C>upper</C>. With the option <C>atLeast := d</C>, the search stops as soon as
it knows whether the minimum distance is at least <C>d</C>, and the component <C>atLeast</C> has the answer.
<Example><![CDATA[
gap> LinearCodeMinimumDistanceBounds(C : atLeast := 9).atLeast;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="LinearCodeWeightDistribution" Arg="C[, opts]"/>
<Oper Name="LinearCodeLowWeightWords" Arg="C, w[, opts]"/>
<Returns>the list <M>A_0, \ldots, A_n</M> of the numbers of words of each weight, or a list of codewords.</Returns>
<Description>
The option <C>maxWeight</C> cuts the weight distribution off at that weight, which may save nearly all the work.
<C>LinearCodeLowWeightWords</C> lists the non-zero words of weight at most <A>w</A> whose first non-zero entry is 1, by
ascending weight.
<Example><![CDATA[
gap> LinearCodeWeightDistribution(C : maxWeight := 12);
[ 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 5670, 24570 ]
gap> Length(LinearCodeLowWeightWords(TernaryGolayCode(), 5));
66
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="gap-guava">
<Heading>&GUAVA;'s own functions</Heading>

<Index>IsEquivalent</Index><Index>CodeIsomorphism</Index>
<Index>AutomorphismGroup</Index><Index>PermutationAutomorphismGroup</Index>
With &CodeClass; loaded, its C++ kernel answers &GUAVA;'s <C>IsEquivalent</C>, <C>CodeIsomorphism</C>,
<C>AutomorphismGroup</C> and <C>PermutationAutomorphismGroup</C> for linear codes over every field
with at most 256 elements. They keep &GUAVA;'s meaning, in which the isometries are the
<E>permutations of the coordinates</E>, and take no options. &GUAVA;'s methods still serve for other codes, and for
those too large for the kernel (Section <Ref Sect="limits-codes"/>).
<P/>
&CodeClass;'s generators of an automorphism group, and its choice among several isomorphisms, may differ from &GUAVA;'s own.
But &GUAVA; still chooses the isomorphism for a binary code with <M>n \leq 16</M> and <M>k \leq 8</M> that is spanned by its words of minimum
weight, because its tests expect that choice.

<Example><![CDATA[
gap> C := TernaryGolayCode();;
gap> Size(AutomorphismGroup(C));
660
gap> Size(LinearCodeAutomorphismGroup(C));
15840
]]></Example>

<Index>MinimumDistance</Index><Index>WeightDistribution</Index><Index>CoveringRadius</Index>
The C++ kernel also answers &GUAVA;'s <C>MinimumDistance</C>, <C>WeightDistribution</C> and <C>CoveringRadius</C> for linear
codes. &GUAVA; still gives the values that it knows from the construction of a code, and the distance and weights of a code
with at most 1024 words, for which it is as quick.
<P/>
<Index>UseInGuava</Index>
<C>SetUserPreference("CodeClass", "UseInGuava", false)</C> gives all the work back to &GUAVA;.
</Section>

<Section Label="isometries">
<Heading>Isometries</Heading>

In &GAP;, an isometry of <M>GF(q)^n</M> is represented by a permutation of <M>n(q-1)</M> points. Point
<M>(i-1)(q-1) + j + 1</M> stands for the vector with <C>Z(q)^j</C> at coordinate <M>i</M> and zeros
elsewhere. For <M>q = 2</M> the points are the coordinates. A permutation that is no
isometry is an error in each of these functions.

<ManSection>
<Func Name="OnLinearCodes" Arg="C, g[, opts]"/>
<Func Name="OnCodewords" Arg="w, g[, q]"/>
<Returns>the image under the isometry <A>g</A>.</Returns>
<Description>
<C>OnLinearCodes</C> maps a code to a code, and a matrix to a matrix in reduced echelon form. So start an
orbit of matrices from a matrix in that form.
<P/>
<C>OnCodewords</C> maps a codeword to a codeword, and a vector to a vector. The size <A>q</A> of the field may also be an option after a colon. If it is
left out, the field is the only one over which the permutation <A>g</A> is an isometry, or else the one over which &GAP; has
compressed the word <A>w</A>
(compression over <M>GF(2)</M> is ignored for a plain vector). If that does not determine the image, an error asks for <A>q</A>. Always give <A>q</A> for a code whose
generator matrix was written over a subfield, since &GUAVA; leaves its words compressed over that subfield.
<Example><![CDATA[
gap> C := HammingCode(3, 2);;
gap> Length(Orbit(SymmetricGroup(7), C, OnLinearCodes));
30
gap> SortedList(OrbitLengths(LinearCodeAutomorphismGroup(C),
>                            AsList(C), OnCodewords));
[ 1, 1, 7, 7 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="IsometryComponents" Arg="g, n, q"/>
<Oper Name="IsometryFromComponents" Arg="components, q"/>
<Description>
<C>IsometryComponents</C> returns a record, and
<C>IsometryFromComponents</C> is its inverse. The record's components are the integer <C>frobenius</C>, the list
<C>scalars</C> and the permutation <C>permutation</C>. The isometry raises entry <M>i</M> of a word to the power
<C>p^frobenius</C>, where <C>p</C> is the characteristic, multiplies it by <C>scalars[i]</C>, and moves it to position
<C>i^permutation</C>.
<Example><![CDATA[
gap> IsometryComponents((1,4,2,3), 2, 3);
rec( frobenius := 0, permutation := (1,2), scalars := [ Z(3), Z(3)^0 ] )
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="CoordinateActionHomomorphism" Arg="G[, n, q]"/>
<Returns>the homomorphism from the group <A>G</A> of isometries onto its action on the <A>n</A>
coordinates.</Returns>
<Description>
A group from <Ref Oper="LinearCodeAutomorphismGroup"/> knows <A>n</A> and <A>q</A>. Give them for any
other, such as a subgroup.
<Example><![CDATA[
gap> G := LinearCodeAutomorphismGroup(ExtendedTernaryGolayCode());;
gap> action := CoordinateActionHomomorphism(G);;
gap> [Size(Kernel(action)), Transitivity(Image(action))];
[ 2, 5 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="MonomialMatrixOfIsometry" Arg="g, n, q"/>
<Oper Name="IsometryOfMonomialMatrix" Arg="M, q"/>
<Oper Name="MonomialMatrixGroup" Arg="G[, n, q]"/>
<Description>
The monomial matrix <M>M</M> of the isometry <A>g</A> maps each word <M>w</M> to its image <M>wM</M>. <C>MonomialMatrixGroup</C>
returns the group of the matrices of <A>G</A>. An isometry with a field automorphism has no
matrix, so over a field that is not prime ask for the group with <C>equivalence := "monomial"</C>.
<Example><![CDATA[
gap> G := LinearCodeAutomorphismGroup(HammingCode(2, 4) :
>                                     equivalence := "monomial");;
gap> H := MonomialMatrixGroup(G);;
gap> [DimensionOfMatrixGroup(H), Size(H)];
[ 5, 180 ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="gap-files">
<Heading>Files</Heading>

<ManSection>
<Oper Name="ReadLinearCodes" Arg="file[, opts]"/>
<Oper Name="WriteLinearCodes" Arg="file, codes[, opts]"/>
<Description>
<C>ReadLinearCodes</C> detects the file's format (Chapter <Ref Chap="formats"/>)
and returns a list of codes. It needs the option <C>q</C> if the file does not state its field and
is not binary. It also takes options for reading, such as <C>parityCheck</C> (Section <Ref Sect="formats-receipt"/>),
and the options <C>filter</C>, <C>matrices</C>, <C>attributes</C>, <C>equivalence</C> and <C>form</C>. The text of the
file is never evaluated, and the file's name may be any bytes. Doubtful readings and unread text are shown through
<C>InfoWarning</C>.
<P/>
<Index>format</Index>
<C>WriteLinearCodes</C> takes the option <C>format</C>: <C>"jsonl"</C> (the default),
<C>"plain"</C>, <C>"qext"</C>, <C>"magma"</C>, <C>"gap"</C>, <C>"sage"</C>, <C>"latex"</C>,
<C>"mtx"</C>, <C>"alist"</C> or <C>"circulant"</C>. It replaces the file only if it succeeds.
<Example><![CDATA[
gap> file := Filename(DirectoryTemporary(), "codes.txt");;
gap> WriteLinearCodes(file, [HammingCode(2, 3)],
>                     rec(format := "plain"));
gap> ReadLinearCodes(file, rec(q := 3)) = [HammingCode(2, 3)];
true
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="gap-longruns">
<Heading>Long runs</Heading>

Chapter <Ref Chap="longruns"/> explains estimates, checkpoints, shards and job arrays.

<ManSection>
<Oper Name="EstimateLinearCodes" Arg="n, k, d, q[, opts]"/>
<Returns>a record of estimates.</Returns>
<Description>
This function samples a classification for a few seconds at most. If that is too short, it raises an error that gives a
lower bound on the time. The record has these components:
<List>
<Mark><C>count</C></Mark>
<Item>The estimated number of classes. It is <K>fail</K> if the sample met no code, though codes may still exist.</Item>
<Mark><C>seconds</C></Mark>
<Item>The estimated time of a count. A list takes much longer, since passing a code to &GAP; costs more than finding it.</Item>
<Mark><C>threads</C>, <C>method</C>, <C>search</C></Mark>
<Item>The number of threads, the algorithms and the searches that the estimate assumes.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="WriteLinearCodeClasses" Arg="file, n, k, d, q[, opts]"/>
<Oper Name="WriteLinearCodeCounts" Arg="file, n, k, d, q[, opts]"/>
<Returns>the number of classes.</Returns>
<Description>
These functions work like <Ref Oper="ClassifyLinearCodes"/> and <Ref Oper="LinearCodeTable"/>, but write the result
straight to <A>file</A>. The option <C>format</C> chooses the format; <Ref Oper="MergeLinearCodeShards"/> needs shards
in the default one.
</Description>
</ManSection>

<ManSection>
<Oper Name="MergeLinearCodeShards" Arg="files[, opts]"/>
<Returns>a table if the <A>files</A> hold counts, and a list if they hold codes.</Returns>
<Description>
This function joins the results of the shards of one run. It refuses an incomplete or mismatched set, and completes the
checks of the option <C>verify</C>. Its options include <C>filter</C> and <C>matrices</C>.
<Example><![CDATA[
gap> files := List(["a", "b", "c"],
>                  name -> Filename(DirectoryTemporary(), name));;
gap> for i in [0 .. 2] do
>      WriteLinearCodeCounts(files[i + 1], 14, 6, 4, 2,
>                            rec(shard := [i, 3]));
>    od;
gap> table := MergeLinearCodeShards(files);;
gap> table[14, 6] = NrLinearCodes(14, 6, 4, 2);
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="SubmitLinearCodeJobs" Arg="command, n, k, d, q, opts"/>
<Returns>a record about the submitted jobs.</Returns>
<Description>
<Index>sbatch</Index>
This function submits a Slurm job array, and a job that merges its results. The argument <A>command</A> is <C>"count"</C> or
<C>"classify"</C>. The options <C>shards</C> (their number) and <C>directory</C> (for
their files) are required. The options <C>output</C> and <C>format</C> give the result file and its format, and
<C>sbatch</C> is a list of options for Slurm. The returned record has these strings:
<List>
<Mark><C>array</C></Mark>
<Item>The id of the job array, or several ids with commas between them.</Item>
<Mark><C>merge</C></Mark>
<Item>The id of the merging job.</Item>
<Mark><C>result</C></Mark>
<Item>The name of the result file.</Item>
<Mark><C>cluster</C></Mark>
<Item>The name of the cluster, if Slurm gives one.</Item>
</List>
<Log><![CDATA[
gap> SubmitLinearCodeJobs("count", 21, 9, 6, 2, rec(divisor := 2,
>      shards := 64, directory := "run",
>      sbatch := ["--time=4:00:00"]));
]]></Log>
</Description>
</ManSection>
</Section>

<#Include SYSTEM "additive-reference.xml">
</Chapter>
