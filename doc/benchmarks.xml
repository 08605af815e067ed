<Chapter Label="benchmarks">
<Heading>Benchmarks</Heading>

The times of &CodeClass; in this chapter are seconds on one thread of a virtual machine with two AMD EPYC cores, AVX-512 and
Debian 12. Runs on such machines differ by up to half. The scripts in <F>bench/</F> print these figures and many more
for your own machine.

<Section Label="benchmarks-searches">
<Heading>Searches</Heading>

The script <F>bench/run</F> times whole commands and checks their results; <F>bench/cases.tsv</F> has their options.
Times below 0.2 s are medians of nine runs, and the others are single runs. The last column quotes the preprint of
<Cite Key="BBK21"/>, whose times are <E>from other hardware</E>: two Intel Xeon E5-2620 v4 for its program Generation, and an
Intel Core i7-7600U for its program LinCode.

<Table Align="lrrl">
<Row><Item><E>codes</E></Item><Item><E>classes</E></Item><Item><E>seconds</E></Item><Item><E>other program</E></Item></Row>
<HorLine/>
<Row><Item>binary [24,12,8]</Item><Item>1</Item><Item>0.014</Item><Item>Generation: 0.09 s</Item></Row>
<Row><Item>self-dual [32,16,8]</Item><Item>8</Item><Item>0.091</Item><Item>Generation: 184.49 s</Item></Row>
<Row><Item>even [20,8,6]</Item><Item>39994046</Item><Item>10.7</Item><Item>LinCode: 250 hours</Item></Row>
<Row><Item>binary [17,9,3]</Item><Item>34053980</Item><Item>3.81</Item><Item></Item></Row>
<Row><Item>binary [46,9,20]</Item><Item>1</Item><Item>195</Item><Item></Item></Row>
<Row><Item>self-dual, length 36</Item><Item>519492</Item><Item>59.8</Item><Item></Item></Row>
<Row><Item>self-dual [60,30,12], order 29</Item><Item>3</Item><Item>15.4</Item><Item></Item></Row>
<Row><Item>(21,3)-arcs of PG(2,11)</Item><Item>2</Item><Item>8.90</Item><Item></Item></Row>
</Table>

In the table of searches, the even and the self-dual codes are binary, and <Q>order 29</Q> prescribes an automorphism of that
order. The other programs also ran on one thread. The time of LinCode is a rough one, for the single step from its
<M>[19,7,6]</M> codes to its <M>[20,8,6]</M> codes.
</Section>

<Section Label="benchmarks-large">
<Heading>Groups and canonical forms</Heading>

The script <F>bench/run</F> times the first two lines of this table within &GAP;, for the group of coordinate permutations,
and &GUAVA;'s own method on the same machine. It times the third line as a whole command. The script
<F>bench/large-codes</F> times the others.

<Table Align="lrl">
<Row><Item><E>task</E></Item><Item><E>seconds</E></Item><Item><E>other program</E></Item></Row>
<HorLine/>
<Row><Item>group of the Golay code [24,12]</Item><Item>0.001</Item><Item>&GUAVA;: 0.04 s</Item></Row>
<Row><Item>group of the ternary Golay code [12,6]</Item><Item>0.001</Item><Item>&GUAVA;: over 10 s</Item></Row>
<Row><Item><C>unique</C> on a million random binary [18,9] codes</Item><Item>6.99</Item><Item></Item></Row>
<Row><Item>group of the X checks of the toric code, <M>n = 1800</M></Item><Item>0.21</Item><Item></Item></Row>
<Row><Item>group of a random binary [1000,500] code</Item><Item>0.21</Item><Item></Item></Row>
<Row><Item>group of the Reed-Muller code RM(3,7)</Item><Item>10.24</Item><Item></Item></Row>
</Table>
</Section>

<Section Label="benchmarks-distances">
<Heading>Distances and weights</Heading>

The script <F>bench/distances</F> times these commands, among others, and checks their results. This table is from a slower
machine than the rest of the chapter, with AVX2 and no AVX-512. The other programs are Qubitserf and Algorithm 994
<Cite Key="HIQ19"/>, which were built for that machine and ran there on one thread. The last column has the faster of the two.

<Table Align="lrl">
<Row><Item><E>task</E></Item><Item><E>seconds</E></Item><Item><E>other program</E></Item></Row>
<HorLine/>
<Row><Item>distance of a random binary [120,60,15] code</Item><Item>0.049</Item><Item>Algorithm 994: 2.7 s</Item></Row>
<Row><Item>distance of the extended quadratic residue code [104,52,20]</Item><Item>0.072</Item><Item>both: over 6 s</Item></Row>
<Row><Item>distance of the BCH code [127,64,21]</Item><Item>4.1</Item><Item>both: over 24 s</Item></Row>
<Row><Item>weight distribution of a random ternary [40,20] code</Item><Item>0.11</Item><Item></Item></Row>
</Table>
</Section>

<Section Label="benchmarks-quantum">
<Heading>Stabilizer codes</Heading>

These times are from the slower machine of Section <Ref Sect="benchmarks-distances"/>. The scripts <F>bench/run</F> and
<F>bench/distances</F> have the cases.

<Table Align="lr">
<Row><Item><E>task</E></Item><Item><E>seconds</E></Item></Row>
<HorLine/>
<Row><Item>all 754006 codes on at most 9 qubits, with <C>verify</C></Item><Item>20</Item></Row>
<Row><Item>the 1323363 codes <M>[[12,0]]</M>, with <C>verify</C></Item><Item>278</Item></Row>
<Row><Item>the 2131 codes <M>[[10,4,3]]</M></Item><Item>3.0</Item></Row>
<Row><Item>distance of the bivariate bicycle code <M>[[144,12,12]]</M></Item><Item>0.03</Item></Row>
<Row><Item>distance of the bivariate bicycle code <M>[[288,12,18]]</M></Item><Item>11</Item></Row>
<Row><Item>distance of the toric code <M>[[800,2,20]]</M></Item><Item>0.04</Item></Row>
</Table>

Of the 365 codes of the qLDPC Challenge of the Unitary Foundation (the repository <C>unitaryfoundation/qldpc-challenge</C>), the command
<C>canon --css</C> gives a canonical form to 355 within two seconds each.
</Section>

<Section Label="benchmarks-python">
<Heading>Calls from Python</Heading>

The script <F>bench/python-calls</F> measures these figures on the same slower machine. A call of <C>canonical_form</C> on one binary
<M>[14,6]</M> code returns after 107 microseconds, which is 2.3 times its share of one call of <C>canonical_forms</C> on 3000 codes. In
processor time, of Python and the kernel together, the ratio is 3.1. The function <C>unique</C> thins a million such codes, of 979 classes,
in about a minute. Python then takes 42 MB of memory, against 41 MB for ten thousand codes.
</Section>

<Section Label="benchmarks-scripts">
<Heading>Further measurements</Heading>

<Table Align="ll">
<Row><Item><F>bench/compare</F></Item><Item>the chosen search against the others, or two builds</Item></Row>
<Row><Item><F>bench/long-runs</F></Item><Item>threads, shards, memory, and the error of estimates</Item></Row>
<Row><Item><F>bench/guava-bounds</F></Item><Item>how much of &GUAVA;'s tables is found or proved</Item></Row>
<Row><Item><F>bench/gap-calls</F></Item><Item>the cost of passing codes to &GAP;</Item></Row>
<Row><Item><F>bench/reading</F></Item><Item>the reading of files</Item></Row>
</Table>
</Section>

</Chapter>
