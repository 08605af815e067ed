<Section Label="gap-additive">
<Heading>Stabilizer, CSS and additive codes</Heading>

Chapter <Ref Chap="additive"/> defines these codes, their equivalence and their options. In &GAP; they are objects of
their own, and not codes of &GUAVA;. Most functions for linear codes have a counterpart for each family, with
<C>Stabilizer</C>, <C>CSS</C> or <C>Additive</C> in place of <C>Linear</C> in its name. A function that gets a code of
another family raises an error that names the right function.

<ManSection>
<Oper Name="StabilizerCode" Arg="stabilizers[, opts]"/>
<Oper Name="CSSCode" Arg="HX, HZ[, opts]"/>
<Oper Name="AdditiveCode" Arg="G, F"/>
<Filt Name="IsStabilizerCode" Arg="obj" Type="Category"/>
<Filt Name="IsCSSCode" Arg="obj" Type="Category"/>
<Filt Name="IsAdditiveCode" Arg="obj" Type="Category"/>
<Filt Name="IsAdditiveOrStabilizerCode" Arg="obj" Type="Category"/>
<Returns>the code that the rows generate.</Returns>
<Description>
The <A>stabilizers</A> are a list of dense or sparse Pauli strings, or a matrix over a prime field. A matrix needs the option
<C>layout</C>. The option <C>n</C> gives the number of qubits, for sparse strings that leave the last ones idle. With the option
<C>css</C> the stabilizers must generate a CSS code, and the result is one.
<P/>
The rows of <A>HX</A> and <A>HZ</A> are the X checks and the Z checks, and one of the two may be the empty list. Here and for
<A>stabilizers</A>, a matrix of integers needs the option <C>q</C>. Every CSS code is a stabilizer code.
An additive code consists of the sums of the rows of <A>G</A>, and <A>F</A> is its field or the order of that field.
<P/>
The rows may be dependent. A code keeps them as they are, so give sparse checks if you have them. Two codes are equal if they have the
same words, and codes can be sorted.
<Example><![CDATA[
gap> five := StabilizerCode(["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"]);
[[5,1]] stabilizer code over GF(2)
gap> H := CheckMat(HammingCode(3));;
gap> steane := CSSCode(H, H);
[[7,1]] CSS code over GF(2)
gap> StabilizerCode([[1, 1, 1, 0, 0, 0]] : q := 3, layout := "xz");
[[3,2]] stabilizer code over GF(3)
gap> AdditiveCode([[1, 1, 0], [0, 1, 1], [Z(4), 0, Z(4)]] * Z(2), GF(4));
(3,2^3) additive code over GF(4)
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="StabilizerMatrix" Arg="C"/>
<Attr Name="XCheckMatrix" Arg="C"/>
<Attr Name="ZCheckMatrix" Arg="C"/>
<Oper Name="PauliStrings" Arg="C"/>
<Returns>the rows of a stabilizer code.</Returns>
<Description>
The stabilizer matrix has the form <M>X|Z</M>. The check matrices of a CSS code consist of the non-zero X halves and Z halves of its
rows. A matrix that would have no rows has one zero row. <C>PauliStrings</C> takes a code on qubits, or a list of rows <M>X|Z</M>.
<P/>
All three families have <C>GeneratorMat</C>, <C>WordLength</C>, <C>Dimension</C>, <C>MinimumDistance</C>,
<C>WeightDistribution</C>, and <C>BaseDomain</C> for the field. The dimension is the <M>k</M> of the parameters
<M>[[n,k]]</M> or <M>(n,p^k)</M>. An additive code also has a <C>Size</C>.
<Example><![CDATA[
gap> PauliStrings(CSSCode([[1, 1, 1, 1]], [[1, 1, 1, 1]] : q := 2));
[ "XXXX", "ZZZZ" ]
gap> [WordLength(five), Dimension(five), MinimumDistance(five)];
[ 5, 1, 3 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="ClassifyStabilizerCodes" Arg="n, k, d, q[, opts]"/>
<Oper Name="ClassifyCSSCodes" Arg="n, k, d, q[, opts]"/>
<Oper Name="ClassifyAdditiveCodes" Arg="n, k, d, q[, opts]"/>
<Oper Name="NrStabilizerCodes" Arg="n, k, d, q[, opts]"/>
<Oper Name="NrCSSCodes" Arg="n, k, d, q[, opts]"/>
<Oper Name="NrAdditiveCodes" Arg="n, k, d, q[, opts]"/>
<Oper Name="IteratorOfStabilizerCodes" Arg="n, k, d, q[, opts]"/>
<Oper Name="IteratorOfCSSCodes" Arg="n, k, d, q[, opts]"/>
<Oper Name="IteratorOfAdditiveCodes" Arg="n, k, d, q[, opts]"/>
<Oper Name="OneStabilizerCode" Arg="n, k, d, q[, opts]"/>
<Oper Name="OneCSSCode" Arg="n, k, d, q[, opts]"/>
<Oper Name="OneAdditiveCode" Arg="n, k, d, q[, opts]"/>
<Oper Name="StabilizerCodeTable" Arg="n, k, d, q[, opts]"/>
<Oper Name="CSSCodeTable" Arg="n, k, d, q[, opts]"/>
<Oper Name="AdditiveCodeTable" Arg="n, k, d, q[, opts]"/>
<Oper Name="EstimateStabilizerCodes" Arg="n, k, d, q[, opts]"/>
<Oper Name="EstimateCSSCodes" Arg="n, k, d, q[, opts]"/>
<Oper Name="EstimateAdditiveCodes" Arg="n, k, d, q[, opts]"/>
<Oper Name="OptimalStabilizerCode" Arg="n, k, q[, opts]"/>
<Oper Name="OptimalCSSCode" Arg="n, k, q[, opts]"/>
<Oper Name="OptimalAdditiveCode" Arg="n, k, q[, opts]"/>
<Oper Name="StabilizerCodeDistanceBounds" Arg="n, k, q[, opts]"/>
<Oper Name="CSSCodeDistanceBounds" Arg="n, k, q[, opts]"/>
<Oper Name="AdditiveCodeDistanceBounds" Arg="n, k, q[, opts]"/>
<Description>
These are the counterparts of <Ref Oper="ClassifyLinearCodes"/> and the other searches. For stabilizer codes <A>k</A> may be 0, and
the option <C>css</C> gives the same result as the function for CSS codes. For additive codes <A>k</A> may exceed <A>n</A>.
With the option <C>matrices</C>, each code is returned as its <C>GeneratorMat</C>.
<P/>
Every search for linear codes of given parameters also takes one of the options <C>stabilizer</C>, <C>css</C> and <C>additive</C>,
and then works on that family. Use these with <Ref Oper="SomeLinearCodes"/>, <Ref Oper="OptimalLinearCodeTable"/>,
<Ref Oper="WriteLinearCodeClasses"/>, <Ref Oper="WriteLinearCodeCounts"/> and <Ref Oper="SubmitLinearCodeJobs"/>.
The functions <Ref Oper="MergeLinearCodeShards"/> and <Ref Func="LastLinearCodeReport"/>, and those that take a table or an
iterator, serve every family.
<Example><![CDATA[
gap> List([0 .. 4], k -> NrStabilizerCodes(5, k, 1, 2));
[ 11, 36, 40, 19, 5 ]
gap> ClassifyStabilizerCodes(7, 1, 3, 2 : css);
[ [[7,1]] CSS code over GF(2) ]
gap> NrAdditiveCodes(5, 5, 3, 4);
9
gap> Display(OptimalLinearCodeTable([4, 5], [0, 1], 2 : stabilizer));
n\k     0     1
  4  2(3)  2(2)
  5  3(1)  3(1)
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="CanonicalStabilizerCode" Arg="C[, opts]"/>
<Oper Name="CanonicalCSSCode" Arg="C[, opts]"/>
<Oper Name="CanonicalAdditiveCode" Arg="C[, opts]"/>
<Oper Name="IsometryToCanonicalStabilizerCode" Arg="C[, opts]"/>
<Oper Name="IsometryToCanonicalCSSCode" Arg="C[, opts]"/>
<Oper Name="IsometryToCanonicalAdditiveCode" Arg="C[, opts]"/>
<Oper Name="StabilizerCodeIsometry" Arg="C, D[, opts]"/>
<Oper Name="CSSCodeIsometry" Arg="C, D[, opts]"/>
<Oper Name="AdditiveCodeIsometry" Arg="C, D[, opts]"/>
<Oper Name="IsEquivalentStabilizerCode" Arg="C, D[, opts]"/>
<Oper Name="IsEquivalentCSSCode" Arg="C, D[, opts]"/>
<Oper Name="IsEquivalentAdditiveCode" Arg="C, D[, opts]"/>
<Oper Name="StabilizerCodeClassRepresentatives" Arg="codes[, opts]"/>
<Oper Name="CSSCodeClassRepresentatives" Arg="codes[, opts]"/>
<Oper Name="AdditiveCodeClassRepresentatives" Arg="codes[, opts]"/>
<Description>
These are the counterparts of the functions of Section <Ref Sect="own-codes"/>. For stabilizer and CSS codes, the option <C>gates</C>
chooses the equivalence. The functions for CSS codes take any stabilizer code that is CSS as it is written. Do not compare a
canonical CSS code with a canonical stabilizer code, since the two forms of one code may differ.
<Example><![CDATA[
gap> other := OneStabilizerCode(5, 1, 3, 2);;
gap> OnStabilizerCodes(five, StabilizerCodeIsometry(five, other)) = other;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="StabilizerCodeAutomorphismGroup" Arg="C[, opts]"/>
<Oper Name="CSSCodeAutomorphismGroup" Arg="C[, opts]"/>
<Oper Name="AdditiveCodeAutomorphismGroup" Arg="C[, opts]"/>
<Filt Name="IsTannerSubgroup" Arg="G"/>
<Returns>a permutation group that knows its order, or a list of them for a list of codes.</Returns>
<Description>
The group acts on the points of <Ref Func="OnStabilizerCodes"/>. With the option <C>tanner</C>, the result is only the subgroup that
permutes the rows of the code. That subgroup is also returned, with a warning, if the whole group is out of reach. In both cases it is
named as a subgroup, and <C>IsTannerSubgroup</C> is <K>true</K> for it.
<Example><![CDATA[
gap> Size(StabilizerCodeAutomorphismGroup(five));
360
gap> Size(StabilizerCodeAutomorphismGroup(five : gates := "permutation"));
10
gap> IsTannerSubgroup(CSSCodeAutomorphismGroup(steane : tanner));
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="OnStabilizerCodes" Arg="C, g"/>
<Func Name="OnCSSCodes" Arg="C, g"/>
<Func Name="OnAdditiveCodes" Arg="C, g"/>
<Returns>the image of the code <A>C</A> under the isometry <A>g</A>.</Returns>
<Description>
An isometry permutes the words of weight 1. On qudits of dimension <M>p</M>, the operator <M>X^x Z^z</M> on qudit <M>i</M> is the point
<M>(i-1)(p^2-1) + x + pz</M>. So the points 1, 2 and 3 are <M>X</M>, <M>Z</M> and <M>Y</M> on the first qubit. An additive code has the
same points as a linear code over its field (Section <Ref Sect="isometries"/>).
The image of a CSS code is in <C>IsCSSCode</C> only if it is CSS.
</Description>
</ManSection>

<ManSection>
<Meth Name="IsometryComponents" Arg="g, C" Label="for a stabilizer or additive code"/>
<Meth Name="IsometryFromComponents" Arg="components, C" Label="for a stabilizer or additive code"/>
<Meth Name="CoordinateActionHomomorphism" Arg="G[, C]" Label="for a stabilizer or additive code"/>
<Description>
The components of an isometry are a record with a <C>permutation</C> of the coordinates and a list of <C>matrices</C> over the prime
field. The isometry multiplies the symbol at coordinate <M>i</M> by matrix <M>i</M> from the right, and then moves it to the image of
<M>i</M>. A symbol is the row <M>(x,z)</M>, or the row of the coefficients of a field element in the powers of <C>Z(q)</C>. For qubits,
<C>IsometryComponents</C> adds the names of the <C>gates</C>.
<P/>
The code <A>C</A> only gives the family, the length and the field. It is not needed for a group that &CodeClass; has returned.
<Example><![CDATA[
gap> IsometryComponents((1,2)(4,6), five).gates;
[ "H", "S", "I", "I", "I" ]
gap> G := StabilizerCodeAutomorphismGroup(five);;
gap> Size(Image(CoordinateActionHomomorphism(G)));
120
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="LogicalOperators" Arg="C"/>
<Oper Name="LogicalActionHomomorphism" Arg="C[, opts]"/>
<Description>
The logical operators of an <M>[[n,k]]</M> code are <M>2k</M> rows <M>X|Z</M>, in the order
<M>X_1, \ldots, X_k, Z_k, \ldots, Z_1</M>. In this order their symplectic products are the antidiagonal form that &GAP;'s
<C>Sp(2k,q)</C> preserves.
<P/>
The homomorphism maps the automorphism group of <A>C</A> into <C>Sp(2k,q)</C>. Row <M>i</M> of the matrix of an automorphism has the
coefficients of the image of operator <M>i</M>, modulo the stabilizer. The options are those of
<Ref Oper="StabilizerCodeAutomorphismGroup"/>, so the source may be a subgroup as described there. For <M>k = 0</M> the list of
operators is empty, and asking for the homomorphism is an error.
<Example><![CDATA[
gap> Image(LogicalActionHomomorphism(steane)) = Sp(2, 2);
true
gap> PauliStrings(LogicalOperators(StabilizerCode(["ZI"])));
[ "IX", "IZ" ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="StabilizerCodeMinimumDistance" Arg="C[, opts]"/>
<Oper Name="CSSCodeMinimumDistance" Arg="C[, opts]"/>
<Oper Name="AdditiveCodeMinimumDistance" Arg="C[, opts]"/>
<Oper Name="StabilizerCodeMinimumDistanceBounds" Arg="C[, opts]"/>
<Oper Name="CSSCodeMinimumDistanceBounds" Arg="C[, opts]"/>
<Oper Name="AdditiveCodeMinimumDistanceBounds" Arg="C[, opts]"/>
<Oper Name="StabilizerCodeMinimumWord" Arg="C[, opts]"/>
<Oper Name="CSSCodeMinimumWord" Arg="C[, opts]"/>
<Oper Name="AdditiveCodeMinimumWord" Arg="C[, opts]"/>
<Oper Name="StabilizerCodeWeightDistribution" Arg="C[, opts]"/>
<Oper Name="CSSCodeWeightDistribution" Arg="C[, opts]"/>
<Oper Name="AdditiveCodeWeightDistribution" Arg="C[, opts]"/>
<Oper Name="StabilizerCodeAttributes" Arg="C[, opts]"/>
<Oper Name="CSSCodeAttributes" Arg="C[, opts]"/>
<Oper Name="AdditiveCodeAttributes" Arg="C[, opts]"/>
<Oper Name="NormalizerWeightDistribution" Arg="C[, opts]"/>
<Description>
These are the counterparts of the functions of Section <Ref Sect="gap-weights"/> and of <Ref Oper="LinearCodeAttributes"/>. Each
takes a code or a list of codes. A word of a stabilizer code is a vector <M>X|Z</M>, and one of an additive code is a codeword of
&GUAVA;. The weight distribution of a stabilizer code is that of its stabilizer, and the last function gives that of its normalizer.
<Example><![CDATA[
gap> StabilizerCodeWeightDistribution(five);
[ 1, 0, 0, 0, 15, 0 ]
gap> NormalizerWeightDistribution(five);
[ 1, 0, 0, 30, 15, 18 ]
gap> CSSCodeAttributes(steane : attributes := ["distanceX", "distanceZ"]);
rec( distanceX := 3, distanceZ := 3 )
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="ReadStabilizerCodes" Arg="file[, opts]"/>
<Oper Name="ReadCSSCodes" Arg="file[, opts]"/>
<Oper Name="ReadAdditiveCodes" Arg="file[, opts]"/>
<Oper Name="WriteStabilizerCodes" Arg="file, codes[, opts]"/>
<Oper Name="WriteCSSCodes" Arg="file, codes[, opts]"/>
<Oper Name="WriteAdditiveCodes" Arg="file, codes[, opts]"/>
<Description>
These are the counterparts of the functions of Section <Ref Sect="gap-files"/>, for the formats of Chapter <Ref Chap="additive"/>.
<Example><![CDATA[
gap> file := Filename(DirectoryTemporary(), "five.txt");;
gap> WriteStabilizerCodes(file, five : format := "pauli");
gap> ReadStabilizerCodes(file);
[ [[5,1]] stabilizer code over GF(2) ]
]]></Example>
</Description>
</ManSection>
</Section>
