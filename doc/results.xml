<Chapter Label="results">
<Heading>Results</Heading>

This chapter records counts that &CodeClass; has computed. Tables I to IX are those of the preprint of <Cite Key="BBK21"/>; the
journal version has not been compared, and may differ. Times are rough processor times on the kind of machine of Chapter
<Ref Chap="benchmarks"/>, most of them with both cores busy.

<Section Label="results-paper">
<Heading>Published counts, recomputed</Heading>

The script <F>bench/known-counts</F> recomputes the counts of <Cite Key="BBK21"/>, and six of Jaffe <Cite Key="Jaffe00"/>, by
enumeration and compares them with the file <F>tst/data/known-counts.tsv</F>. It takes about a quarter of an hour on two cores, and can
be resumed. The script <F>bench/minimal-codewords</F> recomputes Table IX of the preprint, the least numbers of minimal
codewords of projective binary codes, and finds no difference. The benchmarks include the result of Kurz <Cite Key="Kurz21b"/>
that the binary <M>[46,9,20]</M> code is unique.
</Section>

<Section Label="results-misprints">
<Heading>Corrections to the preprint</Heading>

For each count below, two algorithms agree with each other and differ from the preprint of <Cite Key="BBK21"/>. For Tables I
and II the two algorithms are Burnside's lemma and a search, which share no method. The other counts come from two searches, and passed
double counting; &CodeClass; has no mass formula for them.

<Table Align="llrrl">
<Row><Item><E>table</E></Item><Item><E>codes</E></Item><Item><E>printed</E></Item><Item><E>right</E></Item><Item><E>found by</E></Item></Row>
<HorLine/>
<Row><Item>I</Item><Item>[18,11,3]</Item><Item>27333440</Item><Item>22912106</Item><Item>formula, search</Item></Row>
<Row><Item>I</Item><Item>[18,12,3]</Item><Item>293458</Item><Item>164576</Item><Item>formula, search</Item></Row>
<Row><Item>I</Item><Item>[18,13,3]</Item><Item>226</Item><Item>113</Item><Item>formula, search</Item></Row>
<Row><Item>II</Item><Item>even, <M>n \leq 19</M>, <M>k=7</M></Item><Item>16021319</Item><Item>16024430</Item><Item>formula, search</Item></Row>
<Row><Item>III</Item><Item>even, <M>n \leq 21</M>, <M>k=7</M></Item><Item>246537467</Item><Item>245712502</Item><Item>columns, rows</Item></Row>
<Row><Item>III</Item><Item>even, <M>n \leq 21</M>, <M>k=8</M></Item><Item>1697180017</Item><Item>1700231972</Item><Item>columns, rows</Item></Row>
<Row><Item>text</Item><Item>even [21,8,6]</Item><Item>1656768624</Item><Item>1659820579</Item><Item>columns, rows</Item></Row>
<Row><Item>V</Item><Item>[28,8]</Item><Item>244</Item><Item>247</Item><Item>rows, lattice</Item></Row>
<Row><Item>V</Item><Item>[29,8]</Item><Item>2366</Item><Item>2363</Item><Item>rows, lattice</Item></Row>
<Row><Item>V</Item><Item>[30,8]</Item><Item>24565</Item><Item>23221</Item><Item>rows, lattice</Item></Row>
</Table>

In the table of corrections, the word <Q>columns</Q> stands for the search <C>parity-check-columns</C>, and <Q>rows</Q>
and <Q>lattice</Q> for two families of searches that add rows. The preprint's error in Table III at <M>k=8</M> lies
entirely in the codes of length 21.
<P/>
The three corrections to Table V of the preprint rest on less evidence than the others. The two searches behind them
find new rows in unrelated ways, but shared the bounds on codes, the program for canonical forms and the routine that picks
the shortened code from which each code is built. They have not
been repeated in full with the options <C>confirm</C> and <C>noBounds</C>.
</Section>

<Section Label="results-gaps">
<Heading>Codes that do not exist</Heading>

No linear code has the parameters below. Each line is the result of a command such as
<C>codeclass count -q 4 -n 22 -k 6 -d 13 --verify --confirm</C>, and its time includes the checks that it names.

<Table Align="rllr">
<Row><Item><M>q</M></Item><Item><M>[n,k,d]</M></Item><Item><E>checks</E></Item><Item><E>seconds</E></Item></Row>
<HorLine/>
<Row><Item>2</Item><Item>[33,18,8]</Item><Item><C>verify</C></Item><Item>170</Item></Row>
<Row><Item>2</Item><Item>[35,16,10]</Item><Item><C>verify</C></Item><Item>120</Item></Row>
<Row><Item>2</Item><Item>[36,10,14]</Item><Item><C>verify</C></Item><Item>140</Item></Row>
<Row><Item>2</Item><Item>[37,23,7]</Item><Item><C>verify</C></Item><Item>6</Item></Row>
<Row><Item>2</Item><Item>[38,12,14]</Item><Item><C>verify</C></Item><Item>1</Item></Row>
<Row><Item>2</Item><Item>[41,14,14]</Item><Item><C>verify</C></Item><Item>87</Item></Row>
<Row><Item>3</Item><Item>[22,8,10]</Item><Item><C>verify</C></Item><Item>330</Item></Row>
<Row><Item>3</Item><Item>[23,8,11]</Item><Item><C>verify</C></Item><Item>4</Item></Row>
<Row><Item>3</Item><Item>[27,12,11]</Item><Item><C>verify</C></Item><Item>2</Item></Row>
<Row><Item>3</Item><Item>[32,7,18]</Item><Item><C>verify</C></Item><Item>1200</Item></Row>
<Row><Item>4</Item><Item>[19,7,10]</Item><Item><C>verify</C></Item><Item>1</Item></Row>
<Row><Item>4</Item><Item>[21,14,6]</Item><Item><C>verify</C></Item><Item>6</Item></Row>
<Row><Item>4</Item><Item>[22,6,13]</Item><Item><C>verify</C>, <C>confirm</C></Item><Item>710</Item></Row>
<Row><Item>4</Item><Item>[26,5,17]</Item><Item><C>verify</C></Item><Item>6</Item></Row>
<Row><Item>5</Item><Item>[21,5,14]</Item><Item><C>verify</C>, <C>confirm</C></Item><Item>620</Item></Row>
<Row><Item>7</Item><Item>[21,4,16]</Item><Item><C>verify</C></Item><Item>74</Item></Row>
</Table>

&GUAVA;'s tables of the best distances are Brouwer's <Cite Key="Brouwer98"/> of May 2006. Up to length 40 for <M>q = 2</M> and
28 for <M>q = 3, 4</M>, they leave the best distance open for 166 pairs <M>(n,k)</M>. The non-existence results above with <M>q \leq 4</M> were
all open in &GUAVA;'s tables, and by shortening and puncturing they settle 62 of the 166 pairs. The search also finds an <M>[18,7,9]</M>
code over <M>GF(4)</M>, which settles another pair.
<P/>
None of these proofs of non-existence is claimed as new. Araya and Harada <Cite Key="AH13"/> first proved that there is no
<M>[21,5,14]</M> code over <M>GF(5)</M>. Bouyukliev and Jacobsson <Cite Key="BJ10"/> excluded the binary
<M>[33,18,8]</M> codes, and also the <M>[33,14,10]</M> codes, to which a <M>[35,16,10]</M> code would shorten.
Bouyuklieva and Bouyukliev <Cite Key="BB20"/> excluded the <M>[41,14,14]</M> codes. Their paper is also
quoted as excluding the <M>[37,12,13]</M> codes, to which a <M>[38,12,14]</M> code would puncture. The other results may well be
published too: see Grassl's tables
<Cite Key="Grassl07"/> before you cite one.
<P/>
&GUAVA;'s tables also serve as an outside test. They give the best distance <M>d</M> for 1187 pairs with
<M>2 \leq k \leq n-2</M> and <M>n \leq 40</M> for <M>q = 2</M>, or <M>n \leq 28</M> for <M>q = 3, 4</M>. Given ten
seconds on one thread for each, the script <C>bench/guava-bounds closed 10</C> proves for 1178 of them that no code has
distance <M>d+1</M>, and contradicts none.
</Section>

<Section Label="results-new">
<Heading>Further classifications</Heading>

The counts in this section are not in <Cite Key="BBK21"/>, but need not be new. All but the count of arcs passed the
checks of the option <C>verify</C>.
<P/>
There are 3606 binary <M>[75,7,36]</M> codes, of which all but two are doubly even. Both of &CodeClass;'s programs for canonical forms
find them inequivalent.
<P/>
There are <E>1752152909</E> even binary <M>[21,9,6]</M> codes, 5707389 of length 20 and 1694 of
length 19. Their sum, 1757861992, is the entry that Table III of the preprint leaves out. The count took 478 s:

<Listing Type="Command"><![CDATA[
codeclass count -n 1..21 -k 9 -d 6 --divisor 2 --verify
]]></Listing>

The Hermitian self-dual codes of length 22 over <M>GF(4)</M> fall into <E>578446</E> classes under monomial
equivalence: 3427 of distance 2, 197282 of distance 4, 377014 of distance 6 and 723 of distance 8. The mass formula
holds. The codes of distance 2 are the direct sums of the <M>[2,1,2]</M> code with the codes of length 20. Harada and
Munemasa <Cite Key="HM11"/> classified length 20, where the sequence A001646 of the OEIS ends. Their paper may already
have the codes of distance 8, so see it before you cite those as new. The count took 331 s:

<Listing Type="Command"><![CDATA[
codeclass count -q 4 -n 22 -k 11 --self-dual hermitian --equivalence monomial \
    --by distance --verify
]]></Listing>

The ternary self-dual codes of length 28 fall into <E>2251754</E> classes: 129844 of distance 3, 2114979 of
distance 6 and 6931 of distance 9. Those of distance 9 were classified by Harada, Munemasa and Venkov <Cite Key="HMV09"/>.
The mass formula holds. The count took 64 minutes:

<Listing Type="Command"><![CDATA[
codeclass count -q 3 -n 28 -k 14 --self-orthogonal --by distance --verify
]]></Listing>

The 94343 doubly even self-dual codes of length 40 of Betsumiya, Harada and Munemasa <Cite Key="BHM12"/>
are found again in 13 minutes, and the mass formula holds:

<Listing Type="Command"><![CDATA[
codeclass count -n 40 -k 20 --divisor 4 --verify
]]></Listing>

The complete arcs of <M>PG(2,23)</M> took 38 minutes on one thread. Their numbers are those that are quoted
from Coolsaet and Sticker <Cite Key="CS09"/>.

<Listing Type="Command"><![CDATA[
codeclass count -q 23 -n 10..24 -k 3 --dual-distance 4 --complete
]]></Listing>

<Table Align="l|rrrrrrrr">
<Row><Item>size</Item><Item>10</Item><Item>12</Item><Item>13</Item><Item>14</Item><Item>15</Item><Item>16</Item><Item>17</Item><Item>24</Item></Row>
<HorLine/>
<Row><Item>classes</Item><Item>1</Item><Item>112449</Item><Item>4341514</Item><Item>1828196</Item><Item>58361</Item><Item>564</Item><Item>5</Item><Item>1</Item></Row>
</Table>

The projective triorthogonal codes with the all-ones word <Cite Key="NH22"/> have 1, 1, 2, 10 and 1 classes of lengths 16, 24, 28,
32 and 34, and <E>16</E> classes of length 36: 1, 6, 6 and 3 of the dimensions 7 to 10. Length 38 has 8 classes: 5, 2 and 1 of the
dimensions 9 to 11. It takes 17 s, and length 40 takes over an hour.

<Listing Type="Command"><![CDATA[
codeclass count -n 36 -k 1..36 --triorthogonal --all-ones --projective --verify
]]></Listing>

The least length of a minimal binary code of dimension 8 is 24 <Cite Key="CK23"/>. There are <E>45250</E> such codes, of which 43125 have
no automorphism but the identity. The count took 46 minutes:

<Listing Type="Command"><![CDATA[
codeclass count -n 24 -k 8 --minimal --by groupOrder --verify
]]></Listing>

The next two tables count the ternary <M>[n,k]</M> codes whose weights are all multiples of 9. They extend Table IV of the preprint,
which poses its extension as an open problem. Up to length 60, a whole length takes under three minutes. The slowest entries beyond are
<M>[62,8]</M> with 460 s and <M>[63,6]</M> with 549 s; <M>[63,7]</M> is the first to need over ten minutes. A question mark is an entry
that was not computed.

<Listing Type="Command"><![CDATA[
codeclass count -q 3 -n 60 -k 2..8 --divisor 9 --verify
]]></Listing>

<Table Align="r|rrrrrrrrrrrrr">
<Row><Item><M>n</M></Item><Item>35</Item><Item>37</Item><Item>38</Item><Item>39</Item><Item>40</Item><Item>43</Item><Item>44</Item><Item>45</Item><Item>46</Item><Item>47</Item><Item>48</Item><Item>49</Item><Item>50</Item></Row>
<HorLine/>
<Row><Item><M>k=7</M></Item><Item>1</Item><Item>1</Item><Item>3</Item><Item>8</Item><Item>10</Item><Item>3</Item><Item>6</Item><Item>13</Item><Item>18</Item><Item>36</Item><Item>128</Item><Item>219</Item><Item>149</Item></Row>
<Row><Item><M>k=8</M></Item><Item></Item><Item></Item><Item>1</Item><Item>2</Item><Item>1</Item><Item></Item><Item>1</Item><Item></Item><Item>3</Item><Item>8</Item><Item>28</Item><Item>37</Item><Item>40</Item></Row>
</Table>

<Table Align="r|rrrrrrr">
<Row><Item><M>n</M></Item><Item><M>k=2</M></Item><Item>3</Item><Item>4</Item><Item>5</Item><Item>6</Item><Item>7</Item><Item>8</Item></Row>
<HorLine/>
<Row><Item>51</Item><Item>3</Item><Item>54</Item><Item>572</Item><Item>2405</Item><Item>2263</Item><Item>712</Item><Item>165</Item></Row>
<Row><Item>52</Item><Item></Item><Item>18</Item><Item>333</Item><Item>1828</Item><Item>2909</Item><Item>1595</Item><Item>448</Item></Row>
<Row><Item>53</Item><Item></Item><Item>6</Item><Item>116</Item><Item>1008</Item><Item>3512</Item><Item>3018</Item><Item>815</Item></Row>
<Row><Item>54</Item><Item>8</Item><Item>91</Item><Item>1427</Item><Item>11121</Item><Item>23835</Item><Item>16641</Item><Item>2718</Item></Row>
<Row><Item>55</Item><Item></Item><Item>19</Item><Item>651</Item><Item>4682</Item><Item>5839</Item><Item>1789</Item><Item>212</Item></Row>
<Row><Item>56</Item><Item></Item><Item>6</Item><Item>228</Item><Item>1450</Item><Item>2023</Item><Item>989</Item><Item>239</Item></Row>
<Row><Item>57</Item><Item>6</Item><Item>126</Item><Item>3190</Item><Item>53094</Item><Item>188389</Item><Item>59068</Item><Item>2639</Item></Row>
<Row><Item>58</Item><Item></Item><Item>37</Item><Item>1807</Item><Item>26137</Item><Item>61033</Item><Item>24789</Item><Item>3117</Item></Row>
<Row><Item>59</Item><Item></Item><Item>6</Item><Item>448</Item><Item>6396</Item><Item>15047</Item><Item>9436</Item><Item>2444</Item></Row>
<Row><Item>60</Item><Item>5</Item><Item>160</Item><Item>7536</Item><Item>306150</Item><Item>2986095</Item><Item>2307056</Item><Item>118319</Item></Row>
<Row><Item>61</Item><Item></Item><Item>49</Item><Item>4405</Item><Item>153476</Item><Item>827374</Item><Item>528461</Item><Item>70374</Item></Row>
<Row><Item>62</Item><Item></Item><Item>15</Item><Item>1325</Item><Item>42817</Item><Item>273924</Item><Item>344999</Item><Item>80095</Item></Row>
<Row><Item>63</Item><Item>10</Item><Item>249</Item><Item>18800</Item><Item>1879475</Item><Item>50793824</Item><Item>?</Item><Item>?</Item></Row>
</Table>
</Section>

<Section Label="results-quantum">
<Heading>Stabilizer codes</Heading>

Cross and Vandeth <Cite Key="CV25"/> classified the stabilizer codes on at most 9 qubits, under permutations and local Clifford gates.
There are <E>58217368</E> classes on 10 qubits. We know of no paper with these numbers, except that for <M>k = 0</M> <Cite Key="DP06"/>. The
count took 25 minutes:

<Listing Type="Command"><![CDATA[
codeclass count --stabilizer -n 10 -k 0..10 --verify
]]></Listing>

<Table Align="r|r">
<Row><Item><M>k</M></Item><Item>classes of <M>[[10,k]]</M> codes</Item></Row>
<HorLine/>
<Row><Item>0</Item><Item>3990</Item></Row>
<Row><Item>1</Item><Item>345049</Item></Row>
<Row><Item>2</Item><Item>7708447</Item></Row>
<Row><Item>3</Item><Item>29545493</Item></Row>
<Row><Item>4</Item><Item>18326571</Item></Row>
<Row><Item>5</Item><Item>2197201</Item></Row>
<Row><Item>6</Item><Item>87636</Item></Row>
<Row><Item>7</Item><Item>2834</Item></Row>
<Row><Item>8</Item><Item>136</Item></Row>
<Row><Item>9</Item><Item>10</Item></Row>
<Row><Item>10</Item><Item>1</Item></Row>
</Table>

The mass formula holds for each <M>k</M>. That is, the sum of <M>6^n n! / |Aut(C)|</M> over the classes is the number of all
<M>[[n,k]]</M> stabilizer codes without signs, which is the product of <M>(4^{{n-i}} - 1) / (2^{{i+1}} - 1)</M> over <M>0 \leq i &lt; n - k</M>.
For <M>n = 10</M>, these numbers add up to 7195749108579906565351.
<P/>
There is no <M>[[13,5,4]]</M> code, as Bierbrauer, Fears, Marcugini and Pambianco proved <Cite Key="BFMP11"/>. &CodeClass; finds that again
in under two minutes, and finds in five minutes that there is no <M>[[14,3,5]]</M> code. We do not claim that the second result is new. Both
searches allow impure codes and passed the checks of the option <C>verify</C>, but neither was repeated by another search.

<Listing Type="Command"><![CDATA[
codeclass count --stabilizer -n 13 -k 5 -d 4 --verify
codeclass count --stabilizer -n 14 -k 3 -d 5 --verify
]]></Listing>
</Section>

</Chapter>
