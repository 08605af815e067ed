<Chapter Label="limits">
<Heading>Limits</Heading>

A request beyond a limit is refused with a message that names it, never answered wrongly. The
refusal is immediate, except for limits that depend on the codes met (Section <Ref Sect="limits-midrun"/>) or given.
Within the limits, time is what bounds a classification: see Section <Ref Sect="longruns-estimates"/>.
Section <Ref Sect="additive-limits"/> has the limits for stabilizer and additive codes.

<Section Label="limits-classification">
<Heading>Classification</Heading>

<Table Align="ll">
<Row><Item>field</Item><Item><M>q \leq 256</M></Item></Row>
<Row><Item>length</Item><Item><M>1 \leq n \leq 5000</M></Item></Row>
<Row><Item>pairs <M>(n,k)</M> in a run</Item><Item>100000</Item></Row>
<Row><Item>threads, shards</Item><Item>1024, <M>10^6</M></Item></Row>
</Table>

Each pair <M>(n,k)</M> must also be within the reach of one algorithm below, unless about a second's work with
bounds proves that it has no code.

<Table Align="ll">
<Row><Item><C>generator-columns</C></Item>
  <Item><M>q^k \leq 2^{24}</M> and <M>(n-k) q^k \leq 2^{26}</M></Item></Row>
<Row><Item><C>parity-check-columns</C></Item><Item>the same, for the dual code</Item></Row>
<Row><Item><C>rows-min-multiplicity</C></Item>
  <Item><M>q^{{k-1}} \leq 2^{22}</M>, and 1 GB of tables</Item></Row>
<Row><Item><C>propagation-min-multiplicity</C></Item><Item>the same</Item></Row>
<Row><Item><C>lattice-min-multiplicity</C></Item>
  <Item>the same, and at most <M>4096/q</M> distinct columns</Item></Row>
<Row><Item><C>...-max-multiplicity</C></Item><Item>as these three, and <M>n \leq 512</M></Item></Row>
<Row><Item><C>cliques</C></Item><Item><M>q = 2</M>, <M>d \geq 3</M>, <M>n &lt; 64</M>, shortened codes of dimension at most 18</Item></Row>
<Row><Item><C>cross-ratio-columns</C></Item><Item><M>k \leq 8</M>, <M>n \leq 256</M> and <M>q^k \leq 2^{24}</M></Item></Row>
<Row><Item><C>subtraction</C></Item><Item><M>q^{{n-k-1}} \leq 2^{24}</M></Item></Row>
<Row><Item><C>multiplicities</C></Item><Item>at most 64 points and <M>2^{18}</M> collineations in <M>PG(k-1,q)</M></Item></Row>
<Row><Item><C>...-orbits</C></Item><Item>orbits of at most 1024 coordinates</Item></Row>
<Row><Item><C>formula</C></Item><Item>an estimated ten minutes</Item></Row>
</Table>

The searches <C>cross-ratio-columns</C>, <C>subtraction</C> and <C>multiplicities</C> need an equivalence with all the
scalars that the constraints allow.
<P/>
A thread needs about 1 GB for the largest parameters that a search accepts, and tens of megabytes for the problems of Chapter
<Ref Chap="benchmarks"/>, however many codes there are.
<P/>
The constraint <C>complete</C> needs <M>q^k \leq 2^{24}</M>.
Extension from punctured or residual codes needs <M>(t+1) q^{{k-1}} \leq 2^{27}</M> for <M>t</M> new
columns. It takes no prescribed group.
</Section>

<Section Label="limits-midrun">
<Heading>Limits that a search meets on its way</Heading>

The limits below apply to the codes that a search meets, so they can end it with an error in
mid-run. A search that hits a limit while its time is being estimated is not chosen.

<List>
<Mark>Searches that add rows</Mark>
<Item>The rows that can extend one code may take at most 1 GB, as may each table of the search. There may be at most <M>2^{22}</M> ways to
fill in the new row on one set of equal columns. Try another <C>algorithm</C>, or <C>maxMultiplicity</C>.</Item>
<Mark><C>cliques</C></Mark>
<Item>The graph on the cosets of a shortened code may have at most <M>2^{24}</M> vertices. Try another <C>algorithm</C>.</Item>
<Mark>Searches by orbits</Mark>
<Item>One step may have at most <M>2^{56}</M> choices for the word that it adds to the code; a larger prescribed group gives fewer. The MeatAxe makes 2000
attempts at one composition factor; if they fail, give other generators of the group.</Item>
<Mark>Canonical forms and groups</Mark>
<Item>A search uses version 1 of the canonical form, which must list a spanning set of words of low weight (Section
<Ref Sect="limits-codes"/>). If one code is enough, use the command <C>find</C>.</Item>
<Mark>Distances and weights</Mark>
<Item>The words of low weight that a search itself needs must be listed within some seconds. The minimum distance or weight
distribution of a code that it has found may take an estimated minute. Both are easier if <M>k</M> is nearer to 0 or
<M>n</M>.</Item>
<Mark><C>maxCoveringRadius</C>, <C>coveringRadius</C></Mark>
<Item>A covering radius needs <M>q^{{n-k}} \leq 2^{24}</M>.</Item>
<Mark><C>minimal</C>, <C>minimalCodewords</C></Mark>
<Item>The code must have fewer than <M>2^{30}</M> words.</Item>
</List>

The limits of this section count words up to scalars, and the option <C>timeLimit</C> lifts none of them.
<P/>
The need to list words of low weight for a canonical form matters under a prescribed group, which reaches far larger codes than the other searches do.
The codes found are compared by their canonical forms, so a long code of middle rate with no words of low weight ends
the run, as among the binary cyclic <M>[217,106]</M> codes. Cyclic codes of prime length <M>p</M> need no forms if the
equivalence has only permutations, as it does for <M>q = 2</M>: by Sylow's theorem, two of them are equivalent exactly
if a multiplier <M>i \mapsto ai \bmod p</M> maps one to the other.
</Section>

<Section Label="limits-codes">
<Heading>Given codes</Heading>

Canonical forms and groups take lengths up to 65535. Groups, isometries and version 2 of the canonical form reach these
codes, in whatever basis they are given (Section <Ref Sect="algorithm-large"/>).
<List>
<Item>Codes that are spanned by words of low weight, or whose duals are, if all the words up to that weight can be
listed in about a minute. The number of those words times the length may be at most <M>2^{27}</M>.</Item>
<Item>Codes with a small hull (at most 4096 words), such as random codes and most Goppa codes, if the equivalence preserves an inner
product. Every equivalence does for <M>q \leq 4</M>.</Item>
<Item>Generalized Reed-Solomon codes, if the equivalence has all scalars, and many binary Reed-Muller codes.</Item>
</List>
Version 1 of the canonical form needs words of low weight that span the code or its dual, whichever has the smaller
dimension. Neither version reaches codes with a large hull and no words of low weight, such as the BCH code
<M>[255,131]</M>. Nor does either reach random codes of more than some dozens of coordinates for <M>q \geq 5</M>. If such a code is spanned
by words that a short random search finds, it can still be proved equivalent to another, but it gets no group and no
proof that it is inequivalent.
<P/>
A code with too many words of low weight to list is refused a canonical form or group within a second or two. A code whose words tell its coordinates apart too
poorly, such as a long MDS code that is not Reed-Solomon, is refused after about ten seconds of search. With the option
<C>timeLimit</C>, the work goes on for the given time in both cases.
<P/>
The canonizer <C>"nauty"</C>
and the option <C>together</C> turn codes into graphs, of up to <M>3 \cdot 10^7</M> edges, and have no bound on the time for a
graph. The canonizer <C>"nauty"</C> refuses a single code whose words of low weight would take more than some seconds
to list. The default canonizer refuses a code if the number of generators of its automorphism group, times its length,
exceeds <M>2^{27}</M>. If the equivalence lacks some scalars, it also refuses a code whose words of low weight
need a table of over 256 MB.
<P/>
The command <C>distance</C> has no limit of work. The command <C>weights</C> refuses work that it estimates at over a day, and
the option <C>attributes</C> at over a minute, unless a <C>timeLimit</C> is given. A list of light words may have
<M>2^{27}</M> entries. A search for light words takes up to about 300 MB on each thread.
<P/>
A search for the supercodes of an <M>[n,m]</M> code needs <M>q^{{n-m}} \leq 2^{26}</M>, or <M>q^{{n-2m}} \leq 2^{26}</M> if they must be
self-orthogonal. Its subcodes of dimension at most <M>m/2</M> need <M>q^m \leq 2^{26}</M>. Larger subcodes and neighbours have no such
limit. But for <M>q^m > 2^{26}</M> the code's automorphism group does not reduce the hyperplanes to be tried, so the search ends only if light words exclude nearly all of
them, or if the option <C>limit</C> stops it. These searches take up to about 1 GB for tables, and further memory for each orbit that they meet. They have no shards and no
checkpoints. If a given code and a code that is met both have too many automorphisms to run through, the pair goes to nauty, as under the option <C>together</C>.
<P/>
To list its minimal codewords, a code must have fewer than <M>2^{30}</M> words up to scalars, and the list may have
<M>2^{28}</M> entries.
</Section>

</Chapter>
