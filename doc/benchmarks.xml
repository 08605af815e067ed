<Chapter Label="benchmarks">
<Heading>Benchmarks</Heading>

<F>bench/run</F> times whole commands on one thread and checks their results. The unit G is the time
of <C>nauty-geng -u 10</C> in the same run, here 2.45 s. The machine is a virtual one with two AMD
EPYC cores (AVX-512) and Debian 12. The figures are from a single run; on this machine runs differ
by up to half.

<Section Label="benchmarks-searches">
<Heading>Searches</Heading>

<Table Align="lrrrrr">
<Row><Item><E>case</E></Item><Item><E>result</E></Item><Item><E>seconds</E></Item><Item><E>MB</E></Item><Item><E>G</E></Item><Item><E>target</E></Item></Row>
<HorLine/>
<Row><Item>binary [17,9,3]</Item><Item>34053980</Item><Item>3.43</Item><Item>8</Item><Item>1.4</Item><Item>10</Item></Row>
<Row><Item>even [20,7,6]</Item><Item>17927353</Item><Item>7.34</Item><Item>8</Item><Item>3</Item><Item>8</Item></Row>
<Row><Item>even [20,8,6]</Item><Item>39994046</Item><Item>11.6</Item><Item>9</Item><Item>4.7</Item><Item>30</Item></Row>
<Row><Item>self-dual [32,16,8]</Item><Item>8</Item><Item>0.528</Item><Item>15</Item><Item>0.22</Item><Item>1</Item></Row>
<Row><Item>binary [24,12,8]</Item><Item>1</Item><Item>0.036</Item><Item>8</Item><Item>0.015</Item><Item>0.01</Item></Row>
<Row><Item>doubly even, n = 26, zero columns allowed</Item><Item>494271</Item><Item>5.14</Item><Item>45</Item><Item>2.1</Item><Item>4</Item></Row>
<Row><Item>ternary self-orthogonal [20,6,6]</Item><Item>2851808</Item><Item>11.4</Item><Item>12</Item><Item>4.6</Item><Item>8</Item></Row>
<Row><Item>Hermitian self-orthogonal [20,5,12], q = 4</Item><Item>886576</Item><Item>20.3</Item><Item>27</Item><Item>8.3</Item><Item>8</Item></Row>
<Row><Item>self-orthogonal [30,10,10]</Item><Item>573</Item><Item>4.7</Item><Item>11</Item><Item>1.9</Item><Item>50</Item></Row>
<Row><Item>binary [28,7,12]</Item><Item>129</Item><Item>0.151</Item><Item>9</Item><Item>0.062</Item><Item></Item></Row>
<Row><Item>binary [28,14,8]</Item><Item>1</Item><Item>0.884</Item><Item>14</Item><Item>0.36</Item><Item></Item></Row>
<Row><Item>binary [33,8,14]</Item><Item>2</Item><Item>0.789</Item><Item>12</Item><Item>0.32</Item><Item></Item></Row>
<Row><Item>binary [36,8,16]</Item><Item>2</Item><Item>0.132</Item><Item>11</Item><Item>0.054</Item><Item></Item></Row>
<Row><Item>ternary [22,6,12]</Item><Item>701</Item><Item>1.01</Item><Item>11</Item><Item>0.41</Item><Item></Item></Row>
<Row><Item>quaternary [18,9,8]</Item><Item>1</Item><Item>0.094</Item><Item>21</Item><Item>0.038</Item><Item></Item></Row>
<Row><Item>GF(5) [12,6,6]</Item><Item>31</Item><Item>0.058</Item><Item>8</Item><Item>0.024</Item><Item></Item></Row>
<Row><Item>GF(7) [14,4,10]</Item><Item>3</Item><Item>0.176</Item><Item>8</Item><Item>0.072</Item><Item></Item></Row>
<Row><Item>Table IV, by the lattice</Item><Item>5058</Item><Item>2.78</Item><Item>37</Item><Item>1.1</Item><Item>10</Item></Row>
<Row><Item>Table I, by the formula</Item><Item>3024660608</Item><Item>0.091</Item><Item>9</Item><Item>0.037</Item><Item></Item></Row>
</Table>

Two targets are missed in this run. The time for <M>[24,12,8]</M> is nearly all the start of the
process, and that for the Hermitian codes straddles its target from run to run. The optimal codes,
from <M>[28,7,12]</M> to <M>[14,4,10]</M>, have no target.
<P/>
The lattice is slower than the generator rows on the paper's Table V: it takes 344 s of processor
time, against a target of 100 G.
</Section>

<Section Label="benchmarks-canonizer">
<Heading>Canonical forms and groups</Heading>

<Table Align="lrrrrr">
<Row><Item><E>case</E></Item><Item><E>result</E></Item><Item><E>seconds</E></Item><Item><E>MB</E></Item><Item><E>G</E></Item><Item><E>target</E></Item></Row>
<HorLine/>
<Row><Item>unique, 1000000 random [18,9] codes, q = 2</Item><Item>999741</Item><Item>7.96</Item><Item>53</Item><Item>3.2</Item><Item>4</Item></Row>
<Row><Item>unique, 10000 random [20,8] codes, q = 3</Item><Item>10000</Item><Item>0.146</Item><Item>7</Item><Item>0.059</Item><Item></Item></Row>
<Row><Item>unique, 10000 random [20,6] codes, q = 4</Item><Item>10000</Item><Item>0.138</Item><Item>7</Item><Item>0.056</Item><Item></Item></Row>
<Row><Item>group: hexacode</Item><Item>2160</Item><Item>0.033</Item><Item>6</Item><Item>0.013</Item><Item></Item></Row>
<Row><Item>group: golay12</Item><Item>190080</Item><Item>0.035</Item><Item>6</Item><Item>0.014</Item><Item></Item></Row>
<Row><Item>group: golay24</Item><Item>244823040</Item><Item>0.033</Item><Item>6</Item><Item>0.014</Item><Item></Item></Row>
<Row><Item>group: qr48</Item><Item>51888</Item><Item>0.068</Item><Item>8</Item><Item>0.028</Item><Item></Item></Row>
<Row><Item>group: qr72</Item><Item>178920</Item><Item>0.054</Item><Item>7</Item><Item>0.022</Item><Item></Item></Row>
</Table>

From within &GAP;, the groups of coordinate permutations take these times.

<Table Align="lrr">
<Row><Item><E>code</E></Item><Item>&CodeClass;</Item><Item>&GUAVA;</Item></Row>
<HorLine/>
<Row><Item>Hamming [15,11]</Item><Item>37 ms</Item><Item>103 ms</Item></Row>
<Row><Item>Golay [24,12]</Item><Item>37 ms</Item><Item>70 ms</Item></Row>
<Row><Item>Reed-Muller [32,16]</Item><Item>37 ms</Item><Item>68 ms</Item></Row>
<Row><Item>ternary Golay [12,6]</Item><Item>30 ms</Item><Item>over 10 s</Item></Row>
<Row><Item>random binary [18,9]</Item><Item>32 ms</Item><Item>over 10 s</Item></Row>
</Table>
</Section>

<Section Label="benchmarks-long-runs">
<Heading>Threads and shards</Heading>

<F>bench/long-runs</F> measures these on the binary <M>[17,9,3]</M> codes. Two threads take 2.1 s,
where one takes 3.4 to 4.6 s. Of 64 shards, the slowest takes 1.37 times the mean, and all together
2.3 times the undivided run: each shard spends some 70 ms on starting and planning, which is more
than its share of so short a search.
</Section>

</Chapter>
