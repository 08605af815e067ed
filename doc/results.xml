<Chapter Label="results">
<Heading>Results</Heading>

The tables named here are those of Bouyukliev, Bouyuklieva and Kurz, <E>Computer classification of
linear codes</E>. Times are processor times on the machine of Chapter <Ref Chap="benchmarks"/>, with
both cores busy.

<Section Label="results-paper">
<Heading>The paper, recomputed</Heading>

The resumable command <F>bench/known-counts</F> recomputes the paper's counts by enumeration and
compares them with <F>tst/data/known-counts.tsv</F>. On two cores all 381 rows take 11 minutes,
of which Table I takes 131 s. For Table IX see Section
<Ref Subsect="algorithm-invariants"/>.

<Table Align="llr">
<Row><Item><E>table</E></Item><Item><E>codes</E></Item><Item><E>seconds</E></Item></Row>
<HorLine/>
<Row><Item>I</Item><Item>binary, <M>d \geq 3</M>, <M>n \leq 18</M></Item><Item>250</Item></Row>
<Row><Item>II</Item><Item>even, <M>d \geq 4</M>, <M>n \leq 19</M></Item><Item>56</Item></Row>
<Row><Item>III</Item><Item>even, <M>d \geq 6</M>, <M>n \leq 21</M></Item><Item>580</Item></Row>
<Row><Item>IV</Item><Item>ternary, 9-divisible</Item><Item>0.9</Item></Row>
<Row><Item>V</Item><Item>quaternary, 4-divisible</Item><Item>56</Item></Row>
<Row><Item>VI</Item><Item>binary self-orthogonal, <M>n = 27</M></Item><Item>94</Item></Row>
<Row><Item>VII</Item><Item>ternary self-orthogonal</Item><Item>25</Item></Row>
<Row><Item>VIII</Item><Item>quaternary Hermitian self-orthogonal, <M>d \geq 12</M></Item><Item>172</Item></Row>
<Row><Item>text</Item><Item>self-orthogonal binary, <M>29 \leq n \leq 37</M></Item><Item>10</Item></Row>
</Table>

The same file has six results from D. B. Jaffe, <E>Optimal binary linear codes of length
<M>\leq 30</M></E>, among them the eleven <M>[28,10,10]</M> codes. <C>bench/known-counts Jaffe</C>
recomputes these.
</Section>

<Section Label="results-misprints">
<Heading>Misprints</Heading>

For each of these values, two algorithms agree against the paper and a mass identity holds. The
generator rows and the lattice find their rows in unrelated ways, but share one parent test.

<Table Align="llrrl">
<Row><Item><E>table</E></Item><Item><E>cell</E></Item><Item><E>printed</E></Item><Item><E>right</E></Item><Item><E>found by</E></Item></Row>
<HorLine/>
<Row><Item>I</Item><Item>[18,11,3]</Item><Item>27333440</Item><Item>22912106</Item><Item>formula, search</Item></Row>
<Row><Item>I</Item><Item>[18,12,3]</Item><Item>293458</Item><Item>164576</Item><Item>formula, search</Item></Row>
<Row><Item>I</Item><Item>[18,13,3]</Item><Item>226</Item><Item>113</Item><Item>formula, search</Item></Row>
<Row><Item>II</Item><Item>even, <M>n \leq 19</M>, <M>k=7</M></Item><Item>16021319</Item><Item>16024430</Item><Item>formula, search</Item></Row>
<Row><Item>III</Item><Item>even, <M>n \leq 21</M>, <M>k=7</M></Item><Item>246537467</Item><Item>245712502</Item><Item>check points, generator rows</Item></Row>
<Row><Item>III</Item><Item>even, <M>n \leq 21</M>, <M>k=8</M></Item><Item>1697180017</Item><Item>1700231972</Item><Item>check points, generator rows</Item></Row>
<Row><Item>text</Item><Item>even [21,8,6]</Item><Item>1656768624</Item><Item>1659820579</Item><Item>check points, generator rows</Item></Row>
<Row><Item>V</Item><Item>[28,8]</Item><Item>244</Item><Item>247</Item><Item>generator rows, lattice</Item></Row>
<Row><Item>V</Item><Item>[29,8]</Item><Item>2366</Item><Item>2363</Item><Item>generator rows, lattice</Item></Row>
<Row><Item>V</Item><Item>[30,8]</Item><Item>24565</Item><Item>23221</Item><Item>generator rows, lattice</Item></Row>
</Table>

The whole error in Table III at <M>k=8</M> is that of length 21. The option <C>tree</C> repeats any
of these searches.
</Section>

<Section Label="results-new">
<Heading>Beyond the paper</Heading>

All these counts passed <C>verify</C>.
<P/>
There are <E>1752152909</E> even binary <M>[21,9,6]</M> codes, 5707389 of length 20 and 1694 of
length 19. So the entry that Table III leaves out is 1757861992. It took 478 s:

<Listing Type="Command"><![CDATA[
codeclass count -n 1..21 -k 9 -d 6 --divisor 2 --verify
]]></Listing>

The paper poses the extension of its Table IV, the 9-divisible ternary codes, as an open problem.
Up to length 60, a whole length takes under three minutes. The slowest cells beyond are <M>[62,8]</M>
with 460 s and <M>[63,6]</M> with 549 s; <M>[63,7]</M> is the first to need over ten minutes.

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

</Chapter>
