<Chapter Label="algorithms">
<Heading>Algorithms</Heading>

The searches follow I. Bouyukliev, S. Bouyuklieva and S. Kurz, <E>Computer classification of linear
codes</E>, called <Q>the paper</Q> in this manual. All are instances of B. D. McKay's canonical
augmentation. Each class has one canonical parent, a smaller code. A search extends each parent in
one way per orbit of its group, and keeps a child only if that parent is its canonical one. It
never compares two results, so its memory is flat and its branches are independent.

<Section Label="planner">
<Heading>Choosing a search</Heading>

<Table Align="lll">
<Row><Item><E>tree</E></Item><Item><C>algorithm</C></Item><Item><E>suits</E></Item></Row>
<HorLine/>
<Row><Item>generator points</Item><Item><C>columns</C></Item><Item>small <M>k</M>, few constraints</Item></Row>
<Row><Item>check points</Item><Item><C>rows</C></Item><Item>small <M>n-k</M></Item></Row>
<Row><Item>generator rows</Item><Item><C>rows</C></Item><Item>optimal codes</Item></Row>
<Row><Item>heavy generator rows</Item><Item><C>rows</C></Item><Item>self-orthogonal, divisible and low-rate codes</Item></Row>
<Row><Item>lattice points</Item><Item><C>lattice</C></Item><Item>long codes with few weights</Item></Row>
<Row><Item>heavy lattice points</Item><Item><C>lattice</C></Item><Item>the same</Item></Row>
<Row><Item>... of even codes</Item><Item><C>search</C> only</Item><Item>binary codes given by <M>d</M> alone</Item></Row>
</Table>

The last line stands for three trees: the check points and both kinds of generator rows, followed by
these words. The option <C>tree</C> takes any of the names.
<P/>
The planner races the trees that the option <C>algorithm</C> permits. It estimates each by
expanding a random sample of every level, a variant of Knuth's estimator in which every length and
every number of distinct columns gets its share. The effort doubles until one tree leads clearly;
those that seldom suit such parameters get less of it. The seed is fixed and effort is counted, not
timed, so a problem gets the same plan on every machine. Different cells of a table may get
different trees. Info level 2 and <C>--verbose</C> show the race.
<P/>
A few rare nodes can lead to most of a tree, and then the race may pick a tree that is two or three
times slower than the best. Before a long run, compare the <C>estimate</C> of the close rivals.
</Section>

<Section Label="algorithm-points">
<Heading>Adding points</Heading>

The paper's first algorithm adds columns to a generator matrix, and its second adds columns to a
check matrix. One engine does both: it adds points to a spanning multiset in <M>GF(q)^m</M>, with
<M>m = k</M> or <M>m = n-k</M>.
<P/>
For each vector <M>y</M> it keeps the weight enumerator <M>W(y)</M> of the combinations of the
points that sum to <M>y</M>, evaluated at a fixed <M>t</M> modulo <M>2^{32}</M>. This is the
Fourier transform of an exponential function of the weights of the row space, so it factors over
the points, and a new point <M>x</M> turns it into
<Display>W'(y) = W(y) + t \sum_{a \neq 0} W(y + ax).</Display>
A parent therefore costs one pass over the space, in vector code, and any value of any child costs
<M>q</M> look-ups. The same pass keeps the set of weights of each coset, from which the admissible
points are read off.
<P/>
The canonical parent lacks a point <M>p</M> with the greatest <M>W'(p)</M>. Ties are broken by the
values of <M>W'</M> on the lines from <M>p</M> to the other points, and only then by a canonical
form. Over <M>GF(2)</M> those values also drive a small search for automorphisms, which settles
nearly all ties and parents' groups without a canonizer. A child's group order follows from its
parent's by the orbit-stabilizer theorem.
</Section>

<Section Label="algorithm-parity">
<Heading>Through the even codes</Heading>

For odd <M>d</M>, a parity bit turns a binary <M>[n,k,d]</M> code into an even
<M>[n+1,k,d+1]</M> code with a marked coordinate. So the classes are the coordinate orbits of the
even codes, which are about <M>n</M> times fewer and have far fewer ancestors. For even <M>d</M>,
one step of the column algorithm leads on from the <M>[n-1,k,d-1]</M> codes.
</Section>

<#Include SYSTEM "algorithm-rows.xml">
<#Include SYSTEM "algorithm-lattice.xml">
<#Include SYSTEM "algorithm-canon.xml">
<#Include SYSTEM "algorithm-counting.xml">

</Chapter>
