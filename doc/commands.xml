<Chapter Label="commands">
<Heading>The command line</Heading>

The kernel is the program <C>codeclass</C>, in <F>bin/</F><A>GAParch</A><F>/</F> of the package. It
needs no &GAP;. <C>codeclass</C> <A>command</A> <C>--help</C> lists a command's options, and
<C>codeclass --version</C> gives the release.
<P/>
Results go to standard output; progress and messages go to standard error. A file named <C>-</C> is
standard input. The exit status is:

<List>
<Mark>0</Mark>
<Item>the command finished</Item>
<Mark>1</Mark>
<Item>the command <C>equiv</C> found the codes inequivalent, or <C>find</C> proved that there is no code</Item>
<Mark>2</Mark>
<Item>bad input, or a request beyond the limits</Item>
<Mark>3</Mark>
<Item>stopped early, by <C>--limit</C>, <C>--time-limit</C> or a signal, or the command <C>optimal</C>, <C>distance</C> or
<C>weights</C> left something undecided, or <C>find</C> searched only a shard and found no code</Item>
<Mark>4</Mark>
<Item>a failed check, a failed write or another fault</Item>
</List>

<Section Label="commands-options">
<Heading>Options</Heading>

The options that select codes (Section <Ref Sect="options"/>) or govern a run (Section <Ref Sect="run-options"/>) are
flags in kebab-case: <C>--dual-distance 3</C>, <C>--weights 8,12,16</C>, <C>--shard 0/4</C>, <C>--time-limit 0.5</C>. A
Boolean option takes no value, as in <C>--projective --no-bounds --confirm</C>. Without a value,
<C>--self-orthogonal</C> and <C>--self-dual</C> use the Euclidean inner product, and <C>--lcd</C> uses the one that
<C>--form</C> names. There are also these flags:

<List>
<Mark><C>-q</C></Mark>
<Item><Index>q</Index>The order of the field. By default it is the one that an input file states, or else 2.</Item>
<Mark><C>-n</C>, <C>-k</C></Mark>
<Item><Index>n</Index><Index>k</Index>The length and the dimension: a number, a range <C>5..16</C>, or a list such as
<C>8,16,20..24</C>.</Item>
<Mark><C>-d</C></Mark>
<Item><Index>d</Index>A lower bound on the minimum distance, 1 by default.</Item>
<Mark><C>--format</C></Mark>
<Item><Index>format</Index>For codes, a format such as <C>jsonl</C> or <C>magma</C> (Chapter <Ref Chap="formats"/>). For
counts, <C>table</C>, <C>csv</C>, <C>json</C> or <C>latex</C>.</Item>
<Mark><C>-o</C>, <C>--output</C></Mark>
<Item><Index>output</Index>A file for the result. It grows under a name that ends in <F>.partial</F>, and takes its own
name only when the run has finished or reached <C>--limit</C>. A failed run leaves an existing file
as it was.</Item>
<Mark><C>--quiet</C>, <C>--verbose</C></Mark>
<Item><Index>quiet</Index><Index>verbose</Index>
The flag <C>--quiet</C> leaves out progress, summaries and the notes on what was read. The flag <C>--verbose</C> adds
what the bounds imply about the wanted codes, and the choice of search.</Item>
</List>
</Section>

<Section Label="commands-search">
<Heading>Classifying and counting</Heading>

<List>
<Mark><C>classify -n N -k K</C></Mark>
<Item>Writes one code for each class, in an order that does not depend on the number of threads.
<Index>limit</Index>The flag <C>--limit M</C> stops after <C>M</C> codes, and <C>--max-codes M</C> refuses the
list in advance if a mass formula shows more than <C>M</C> codes, or a sample ten times as many. The flag <C>--attributes</C> names invariants, such as <C>distance</C>, and
adds their values to each code in the format jsonl.
<Listing Type="Example"><![CDATA[
codeclass classify -q 3 -n 12 -k 6 -d 6 --format magma
]]></Listing></Item>

<Mark><C>count -n N -k K</C></Mark>
<Item>Counts the classes for each length and dimension.
<Listing Type="Example"><![CDATA[
$ codeclass count -n 5..8 -k 2..4 -d 3 --quiet
n\k  2   3  4
  5  1
  6  3   1
  7  4   4  1
  8  6  10  5
total 35
]]></Listing>
<Index>by</Index>The flag <C>--by</C> splits the counts by any of the invariants <C>distance</C>, <C>dualDistance</C>,
<C>groupOrder</C>, <C>hullDimension</C>, <C>weightDistribution</C>, <C>generalizedWeights</C>, <C>coveringRadius</C> and <C>minimalCodewords</C>.
The table then has a line for each combination of values, with the columns <C>n</C>, <C>k</C>, the invariants and
<C>count</C>. CSV always has this layout, but by default omits counts of 0. A weight distribution appears as
<C>0^1 3^7 4^7 7^1</C>. JSON is one object: its member <C>rows</C> lists the counts, and the other members give the
total and the method (Section <Ref Sect="protocol-commands"/>). With <C>--show-zeros</C>, every format writes the counts
of 0.</Item>

<Mark><C>find -n N -k K</C></Mark>
<Item>Writes one code as soon as it can (Section <Ref Sect="algorithm-find"/>), or proves that there is
none. With <C>--limit M</C> it writes <C>M</C> inequivalent codes, or all if there are fewer.
<Listing Type="Example"><![CDATA[
codeclass find -n 32 -k 16 -d 8
]]></Listing></Item>

<Mark><C>optimal -n N -k K</C></Mark>
<Item>Finds the greatest minimum distance for each length and dimension (Section
<Ref Sect="algorithm-optimal"/>), under any other constraints; 0 means that no code meets them. The
<C>--time-limit</C> applies to each entry of the table, and an undecided entry shows its proved interval, as in
<C>8-9</C>.
<Listing Type="Example"><![CDATA[
$ codeclass optimal -q 4 -n 12..14 -k 4..7
n\k  4  5  6  7
 12  7  6  6  4
 13  8  7  6  5
 14  9  8  7  6
]]></Listing>
CSV has the columns <C>n</C>, <C>k</C>, <C>lower</C> and <C>upper</C>; the last two bound the distance. In JSON, each of
the <C>rows</C> also has the members <C>code</C>, which attains the lower bound, and <C>reason</C>, which explains the
upper.
<P/>
<Index>classes</Index>The flag <C>--classes</C> adds the number of classes that attain each best distance. As in any count,
codes with zero columns are left out unless <C>--dual-distance</C> is 1.
<Listing Type="Example"><![CDATA[
$ codeclass optimal -n 6..8 -k 2..4 --classes
n\k     2     3     4
  6  4(1)  3(1)  2(5)
  7  4(2)  4(1)  3(1)
  8  5(1)  4(3)  4(1)
]]></Listing>
The time limit covers the distance and the count of an entry together. An unknown number is written as in <C>6(?)</C>, and
the exit status is then 3. CSV has the further column <C>classes</C>, which may hold <C>?</C>. In JSON each row has the
Boolean member <C>decided</C>, and if that is true, the member <C>classes</C>.</Item>

<Mark><C>extend FILE... --as HOW -n N -k K</C></Mark>
<Item><Index>as</Index>Writes the classes that have one of the given codes as a <C>punctured</C>, <C>shortened</C> or
<C>residual</C> code.
<Listing Type="Example"><![CDATA[
codeclass extend hamming.txt --as punctured -n 8 -k 4 -d 4
]]></Listing></Item>

<Mark><C>subcodes FILE... -k K</C>, <C>supercodes FILE... -k K</C>, <C>neighbours FILE...</C></Mark>
<Item>Write one code for each class among the subcodes, the supercodes or the self-dual neighbours of the given codes, on
the same coordinates (Section <Ref Sect="gap-related"/>). They take the options that select codes, and allow zero columns.
With <C>--orbits</C> they write, for each given code in turn, one code for each orbit of its automorphism group.
<Listing Type="Example"><![CDATA[
codeclass subcodes golay.txt -k 1..5 -d 12 --orbits
codeclass neighbours hexacode.txt -q 4 --self-dual hermitian
]]></Listing></Item>

<Mark><C>estimate</C>, <C>merge</C>, <C>slurm</C></Mark>
<Item>Estimate a run, join its shards (separately computed shares), and submit it to a cluster: see
<Ref Chap="longruns"/>.</Item>
</List>
</Section>

<Section Label="commands-codes">
<Heading>Your own codes</Heading>

The commands of this section read any number of files as one list, share the work among threads, and keep the
order of the list. They take <C>--time-limit</C> and, like <C>extend</C>, the options for
reading files (Section <Ref Sect="formats-receipt"/>).
<P/>
The commands <C>canon</C>, <C>aut</C>, <C>unique</C> and <C>equiv</C>
also take <C>--equivalence</C> and <C>--canonizer</C>.
<Index>colours</Index>The flag <C>--colours a,a,b,...</C> gives each coordinate a label that isometries must
preserve. The flag <C>--form euclidean</C> or <C>--form hermitian</C> allows only the scalars that preserve
the named inner product. With <C>--time-limit</C>, these commands keep working until that time on a code that they would otherwise
refuse as too hard (Section <Ref Sect="limits-codes"/>).
<P/>
With <C>--together</C>, the commands <C>canon</C> and <C>aut</C> take all the codes as one tuple, on which a single isometry acts (Section
<Ref Sect="own-codes"/>), and write each with the common isometry or group. The command <C>equiv</C> then compares the codes in the
first half of its files with those in the second.

<Listing Type="Example"><![CDATA[
codeclass aut --together hx.mtx hz.mtx
codeclass equiv --together hx.mtx hz.mtx other-hx.mtx other-hz.mtx
]]></Listing>

<List>
<Mark><C>canon FILE...</C></Mark>
<Item>Writes each code's canonical form. Under the same options, two forms are equal exactly when
the codes are equivalent. With <C>--colours</C>, each coordinate of the form keeps its given colour. The flag
<C>--canonical-form 2</C> chooses version 2 of the form. In the format jsonl, the last record names the version and the
canonizer.</Item>

<Mark><C>aut FILE...</C></Mark>
<Item>Writes each code as JSON, with members for its automorphism group: the <C>order</C> (a decimal string),
the <C>generators</C> (isometries, written as in Section <Ref Sect="protocol-records"/>) and the <C>orbits</C> on the
coordinates.</Item>

<Mark><C>unique FILE...</C></Mark>
<Item>Keeps the first code of each class. In the format jsonl, the member <C>index</C> is the code's position in the input, from
1. Memory grows with the number of classes.</Item>

<Mark><C>equiv FILE FILE</C></Mark>
<Item>Compares two files of one code each. It prints a JSON object with the Boolean member <C>equivalent</C>. If
that is true, the member <C>isometry</C> maps the first code to the second.</Item>

<Mark><C>distance FILE...</C></Mark>
<Item>Writes one line of JSON for each code, with bounds <C>lower</C> and <C>upper</C> on its minimum distance and a
<C>word</C> of weight <C>upper</C>. Both bounds are proved (Section <Ref Sect="algorithm-distance"/>), and once they meet,
the line has the member <C>distance</C>. The zero code has the distance 0.
<Listing Type="Example"><![CDATA[
$ codeclass distance hamming.txt --quiet
{"type":"distance","q":2,"n":7,"k":4,"lower":3,"upper":3,"distance":3,"word":[...]}
]]></Listing>
<Index>atLeast</Index>With <C>--at-least D</C>, the command stops as soon as it knows whether every non-zero word has a
weight of at least <C>D</C>, and says so in the member <C>atLeast</C>. The <C>--time-limit</C> holds for each code, and if
it passes, the bounds proved so far are written, also to a file named by <C>-o</C>. A long run shows its bounds and an estimate of the time left. For a
sparse code, give the parity checks, with <C>--parity-check</C> or in the format <C>alist</C>.</Item>

<Mark><C>weights FILE...</C></Mark>
<Item>Writes one line of JSON for each code. Its member <C>weightDistribution</C> lists the numbers
<M>A_0, A_1, \ldots</M> of words of each weight as decimal strings, up to the weight <C>--max-weight</C> if that is given.
<Index>words</Index>With <C>--words</C>, the member <C>words</C> lists the non-zero words that were counted, each with the
first non-zero entry 1, by ascending weight. The <C>--time-limit</C> holds for each code, and if it passes, that code's line has
neither member.</Item>

<Mark><C>minimal FILE...</C></Mark>
<Item>Writes a JSON record for each code. The member <C>words</C> lists the minimal codewords up to scalars, and
<C>count</C> is their number.</Item>

<Mark><C>convert FILE...</C></Mark>
<Item>Writes the codes in the chosen <C>--format</C>. In jsonl it adds the invariants that <C>--attributes</C> names, under the chosen
<C>--equivalence</C> and <C>--form</C>.</Item>
</List>

</Section>

<Section Label="commands-programs">
<Heading>For other programs</Heading>

<Index>subprocess</Index>The command <C>request</C> answers one request in JSON, and the command <C>serve</C> answers
many in one process. Chapter <Ref Chap="protocol"/> describes both, and the flag <C>--subprocess</C> for a server that
another program starts.
</Section>
</Chapter>
