<Chapter Label="benchmarks">
<Heading>Benchmarks</Heading>

<F>bench/run</F> times whole commands on one thread and checks their results. The unit G is the time
of <C>nauty-geng -u 10</C> in the same run, here 2.27 s. The machine is a virtual one with two AMD
EPYC cores (AVX-512) and Debian 12. Times below 0.2 s are medians of nine runs, and the others are
single runs; on this machine runs differ by up to half.

<Section Label="benchmarks-searches">
<Heading>Searches</Heading>

<Table Align="lrrrrr">
<Row><Item><E>case</E></Item><Item><E>result</E></Item><Item><E>seconds</E></Item><Item><E>MB</E></Item><Item><E>G</E></Item><Item><E>target</E></Item></Row>
<HorLine/>
<Row><Item>binary [17,9,3]</Item><Item>34053980</Item><Item>3.07</Item><Item>8</Item><Item>1.4</Item><Item>10</Item></Row>
<Row><Item>even [20,7,6]</Item><Item>17927353</Item><Item>6.92</Item><Item>9</Item><Item>3</Item><Item>8</Item></Row>
<Row><Item>even [20,8,6]</Item><Item>39994046</Item><Item>10.6</Item><Item>10</Item><Item>4.7</Item><Item>30</Item></Row>
<Row><Item>self-dual [32,16,8]</Item><Item>8</Item><Item>0.132</Item><Item>13</Item><Item>0.058</Item><Item>1</Item></Row>
<Row><Item>binary [24,12,8]</Item><Item>1</Item><Item>0.02</Item><Item>8</Item><Item>0.009</Item><Item>0.01</Item></Row>
<Row><Item>doubly even, n = 26, zero columns allowed</Item><Item>494271</Item><Item>3.17</Item><Item>8</Item><Item>1.4</Item><Item>4</Item></Row>
<Row><Item>ternary self-orthogonal [20,6,6]</Item><Item>2851808</Item><Item>5.94</Item><Item>12</Item><Item>2.6</Item><Item>8</Item></Row>
<Row><Item>Hermitian self-orthogonal [20,5,12], q = 4</Item><Item>886576</Item><Item>12.9</Item><Item>35</Item><Item>5.7</Item><Item>8</Item></Row>
<Row><Item>self-orthogonal [30,10,10]</Item><Item>573</Item><Item>2.88</Item><Item>10</Item><Item>1.3</Item><Item>50</Item></Row>
<Row><Item>binary [28,7,12]</Item><Item>129</Item><Item>0.107</Item><Item>8</Item><Item>0.047</Item><Item></Item></Row>
<Row><Item>binary [28,10,10]</Item><Item>11</Item><Item>14.2</Item><Item>21</Item><Item>6.2</Item><Item></Item></Row>
<Row><Item>binary [28,14,8]</Item><Item>1</Item><Item>0.645</Item><Item>11</Item><Item>0.28</Item><Item></Item></Row>
<Row><Item>binary [32,11,12]</Item><Item>2</Item><Item>0.107</Item><Item>8</Item><Item>0.047</Item><Item></Item></Row>
<Row><Item>binary [33,8,14]</Item><Item>2</Item><Item>0.139</Item><Item>9</Item><Item>0.061</Item><Item></Item></Row>
<Row><Item>binary [36,8,16]</Item><Item>2</Item><Item>0.027</Item><Item>8</Item><Item>0.012</Item><Item></Item></Row>
<Row><Item>binary [38,9,16]</Item><Item>47</Item><Item>4.7</Item><Item>29</Item><Item>2.1</Item><Item></Item></Row>
<Row><Item>binary [40,7,18]</Item><Item>172</Item><Item>1.58</Item><Item>15</Item><Item>0.69</Item><Item></Item></Row>
<Row><Item>ternary [22,6,12]</Item><Item>701</Item><Item>0.509</Item><Item>12</Item><Item>0.22</Item><Item></Item></Row>
<Row><Item>ternary [28,5,17]</Item><Item>3</Item><Item>1.33</Item><Item>12</Item><Item>0.58</Item><Item></Item></Row>
<Row><Item>quaternary [17,5,10]</Item><Item>3522</Item><Item>1.5</Item><Item>12</Item><Item>0.66</Item><Item></Item></Row>
<Row><Item>quaternary [18,9,8]</Item><Item>1</Item><Item>0.066</Item><Item>16</Item><Item>0.029</Item><Item></Item></Row>
<Row><Item>GF(5) [12,6,6]</Item><Item>31</Item><Item>0.03</Item><Item>8</Item><Item>0.013</Item><Item></Item></Row>
<Row><Item>GF(5) [15,4,10]</Item><Item>1628</Item><Item>0.173</Item><Item>11</Item><Item>0.076</Item><Item></Item></Row>
<Row><Item>GF(7) [14,4,10]</Item><Item>3</Item><Item>0.111</Item><Item>9</Item><Item>0.049</Item><Item></Item></Row>
<Row><Item>Table IV, by the lattice</Item><Item>5058</Item><Item>4.67</Item><Item>67</Item><Item>2.1</Item><Item>10</Item></Row>
<Row><Item>Table I, by the formula</Item><Item>3024660608</Item><Item>0.052</Item><Item>9</Item><Item>0.023</Item><Item></Item></Row>
</Table>

Half of the time for <M>[24,12,8]</M> is the start of the process. The optimal codes, from
<M>[28,7,12]</M> to <M>[14,4,10]</M>, have no target. Those of dimension 4 or 5 and a greater length
are much harder: ternary <M>[34,5,21]</M> and <M>[20,4,14]</M> over <M>GF(5)</M> take more than a
minute, nearly all of it in finding the last row.
<P/>
The lattice misses its target of 100 G for the paper's Table V: with one search for each
dimension, that table is unfinished after 420 s, or 185 G. The generator rows are several times faster (Section
<Ref Sect="results-paper"/>).
</Section>

<Section Label="benchmarks-canonizer">
<Heading>Canonical forms and groups</Heading>

<Table Align="lrrrrr">
<Row><Item><E>case</E></Item><Item><E>result</E></Item><Item><E>seconds</E></Item><Item><E>MB</E></Item><Item><E>G</E></Item><Item><E>target</E></Item></Row>
<HorLine/>
<Row><Item>unique, 1000000 random [18,9] codes, q = 2</Item><Item>999741</Item><Item>5.72</Item><Item>53</Item><Item>2.5</Item><Item>4</Item></Row>
<Row><Item>unique, 10000 random [20,8] codes, q = 3</Item><Item>10000</Item><Item>0.129</Item><Item>7</Item><Item>0.057</Item><Item></Item></Row>
<Row><Item>unique, 10000 random [20,6] codes, q = 4</Item><Item>10000</Item><Item>0.097</Item><Item>7</Item><Item>0.043</Item><Item></Item></Row>
<Row><Item>group: hexacode</Item><Item>2160</Item><Item>0.019</Item><Item>7</Item><Item>0.008</Item><Item></Item></Row>
<Row><Item>group: golay12</Item><Item>190080</Item><Item>0.019</Item><Item>7</Item><Item>0.009</Item><Item></Item></Row>
<Row><Item>group: golay24</Item><Item>244823040</Item><Item>0.019</Item><Item>7</Item><Item>0.008</Item><Item></Item></Row>
<Row><Item>group: qr48</Item><Item>51888</Item><Item>0.054</Item><Item>8</Item><Item>0.024</Item><Item></Item></Row>
<Row><Item>group: qr72</Item><Item>178920</Item><Item>0.033</Item><Item>7</Item><Item>0.014</Item><Item></Item></Row>
</Table>

From within &GAP;, the groups of coordinate permutations take these times.

<Table Align="lrr">
<Row><Item><E>code</E></Item><Item>&CodeClass;</Item><Item>&GUAVA;</Item></Row>
<HorLine/>
<Row><Item>Hamming [15,11]</Item><Item>34 ms</Item><Item>85 ms</Item></Row>
<Row><Item>Golay [24,12]</Item><Item>29 ms</Item><Item>58 ms</Item></Row>
<Row><Item>Reed-Muller [32,16]</Item><Item>31 ms</Item><Item>61 ms</Item></Row>
<Row><Item>ternary Golay [12,6]</Item><Item>30 ms</Item><Item>over 10 s</Item></Row>
<Row><Item>random binary [18,9]</Item><Item>27 ms</Item><Item>over 10 s</Item></Row>
</Table>
</Section>

<Section Label="benchmarks-long-runs">
<Heading>Threads, shards, memory and estimates</Heading>

<F>bench/long-runs</F> measures these, on the binary <M>[17,9,3]</M> codes unless stated.

<Table Align="lrr">
<Row><Item><E>ratio</E></Item><Item><E>measured</E></Item><Item><E>target</E></Item></Row>
<HorLine/>
<Row><Item>time of one thread to that of two</Item><Item>1.97</Item><Item>at least 1.8</Item></Row>
<Row><Item>64 shards: slowest to mean</Item><Item>1.19</Item><Item>at most 1.5</Item></Row>
<Row><Item>64 shards: all together to the undivided run</Item><Item>1.43</Item><Item>at most 1.2</Item></Row>
<Row><Item>64 shards of [18,10,3]: slowest to mean</Item><Item>1.06</Item><Item>at most 1.5</Item></Row>
<Row><Item>64 shards of [18,10,3]: all together to the undivided run</Item><Item>1.09</Item><Item>at most 1.2</Item></Row>
<Row><Item>memory of a count: 34 million codes (8.6 MB) to 3 million</Item><Item>1.06</Item><Item>at most 1.2</Item></Row>
<Row><Item>memory of a list: 34 million codes (13.7 MB) to 3 million</Item><Item>1.17</Item><Item>at most 1.2</Item></Row>
<Row><Item>estimated to true count, on 11 problems</Item><Item>0.96 to 1.33</Item><Item>0.5 to 2</Item></Row>
<Row><Item>estimated to true time, on the same</Item><Item>0.68 to 1.69</Item><Item>0.5 to 2</Item></Row>
</Table>

The shards of <M>[17,9,3]</M> miss one target. Each has only 50 ms of the search, and spends about
9 ms on starting, 7 on planning and 5 on the top of the tree.
</Section>

</Chapter>
