<Chapter Label="formats">
<Heading>Files of codes</Heading>

A file holds any number of generator matrices. Its format is detected on reading, and the option
<C>format</C> chooses it on writing. Files of any size are read as a stream;
only UTF-16 files are held in memory.
Rows may be dependent; a generator matrix is written in reduced echelon form, except in the format <C>circulant</C>.
<P/>
An element of <M>GF(q)</M>, of characteristic <M>p</M>, is written as the integer whose base-<M>p</M> digits are its
coefficients in powers of <C>Z(q)</C>, the root of the Conway polynomial. Over <M>GF(4)</M>, 2 is
<C>Z(4)</C> and 3 is <C>Z(4)^2</C>. If <M>p</M> is odd, a minus sign may precede an element of the
prime field.

<Section Label="formats-receipt">
<Heading>What was read, and what was not</Heading>

Nothing in a file is ever run. Each part of it is understood, or is quoted to you as not read, or
else the file is refused. After each file, a <E>receipt</E> on standard error says what was read.

<Listing Type="Example"><![CDATA[
$ codeclass convert h.txt -o h.jsonl
h.txt, line 1: not read: 'C is the null space of'
Read 1 code from h.txt: [7,3] over GF(2) (assumed); rows taken as generators.
]]></Listing>

In this example, the file's unread text, which is quoted on standard error, shows that the flag
<C>--parity-check</C> was needed. Comments are quoted too. At most ten unread lines are shown, and of lines that differ only in their digits just the first; the others are
counted. A line that starts with <C>warning:</C> says which of two readings was chosen.
The flag <C>--quiet</C> leaves out the receipt (the summary of what was read), but no quotation or warning. &GAP; shows the receipt if
<C>InfoCodeClass</C> is at least 1, and quotations and warnings through <C>InfoWarning</C>.
<P/>
Every command that reads files takes these options, and so does <Ref Oper="ReadLinearCodes"/>.

<List>
<Mark><C>q</C></Mark>
<Item>The order of the field (<Ref Sect="formats-field"/>).</Item>
<Mark><C>parityCheck</C></Mark>
<Item><Index>parityCheck</Index>The matrices are parity-check matrices. If the file says so too,
the dual is still taken only once.</Item>
<Mark><C>oneCode</C></Mark>
<Item><Index>oneCode</Index>Blank lines, ruled lines and empty rows of a spreadsheet do not separate
codes. Titles and brackets still do.</Item>
<Mark><C>from</C></Mark>
<Item><Index>from</Index>The name of a format below. A matrix in another format is refused. With the value <C>plain</C>,
every line of entries is a row: none is taken for a header or an index.</Item>
<Mark><C>strict</C></Mark>
<Item><Index>strict</Index>A file with any text that is not read is refused.</Item>
<Mark><C>expect</C></Mark>
<Item><Index>expect</Index>A length and a dimension, as in <C>--expect 7,4</C> or
<C>expect := [7, 4]</C>. A code with other parameters is refused.</Item>
</List>
</Section>

<Section Label="formats-list">
<Heading>The formats</Heading>

Each listing shows the same code over <M>GF(4)</M>.

<List>
<Mark><C>jsonl</C></Mark>
<Item>The default format has one JSON object a line. A line is a code exactly if it has the member
<C>generator</C>. A member that &CodeClass; does not write itself is quoted as not read. The header carries the format's
version, and the last record says how the run ended (Section <Ref Sect="protocol-records"/>).
<Listing Type="jsonl"><![CDATA[
{"type":"header","format":"codeclass","version":1}
{"q":4,"n":3,"k":2,"generator":[[1,0,2],[0,1,3]]}
{"type":"finished","count":"1"}
]]></Listing>
After a header, the file is refused unless a last record says <C>finished</C> and counts the codes
correctly. Lines of codes alone are accepted too, and need only the member <C>generator</C>. So to use a part
of a list, or the list of a run that stopped early, pass it through <C>grep generator</C>. Files
may be joined with <C>cat</C>.</Item>

<Mark><C>plain</C></Mark>
<Item>One row a line, and a blank line between codes. Digits run together, or spaces, tabs, commas
or semicolons separate the entries; elements above 9 need separators. The file does not state its
field. The zero code is a zero row.
<Listing Type="plain"><![CDATA[
102
013
]]></Listing></Item>

<Mark><C>qext</C></Mark>
<Item>The format of the programs Q-Extension and Generation: a header <C>? k n q index</C>, then
<M>k</M> rows. Under a header <C>! k n q</C> the entries are read as exponents of <C>Z(q)</C>, with
<M>q</M> for zero. Lines between codes are not read, and are refused if they look like rows.
<Listing Type="qext"><![CDATA[
? 2 3 4 1
102
013
]]></Listing></Item>

<Mark><C>magma</C></Mark>
<Item>One expression a line.
<Listing Type="magma"><![CDATA[
LinearCode<GF(4), 3 | [1,0,GF(4).1^1], [0,1,GF(4).1^2]>;
]]></Listing></Item>

<Mark><C>gap</C></Mark>
<Item>A list of matrices.
<Listing Type="gap"><![CDATA[
[
[[Z(4)^0,0*Z(4),Z(4)^1],
 [0*Z(4),Z(4)^0,Z(4)^2]],
]
]]></Listing></Item>

<Mark><C>sage</C></Mark>
<Item>A list of codes.
<Listing Type="sage"><![CDATA[
codes = [
LinearCode(matrix(GF(4), [[1,0,GF(4).gen()**1], [0,1,GF(4).gen()**2]])),
]
]]></Listing></Item>

<Mark><C>latex</C></Mark>
<Item>One displayed matrix for each code; <C>\omega</C> is <C>Z(q)</C>.
<Listing Type="latex"><![CDATA[
% GF(4)
\[\left(\begin{array}{*{3}{c}}
1 & 0 & \omega^{1} \\
0 & 1 & \omega^{2}
\end{array}\right)\]
]]></Listing></Item>

<Mark><C>mtx</C></Mark>
<Item>Matrix Market, with the line <C>% Field:</C> of the package <Package>QDistRnd</Package>.
Under that line the entries are residues over a prime field, and otherwise exponents of <C>Z(q)</C>
with -1 for zero. In that line, the key <C>Format:</C> may choose residues (<C>AdditiveInt</C>), exponents
(<C>PowerInt</C>) or &CodeClass;'s usual integers (<C>VectorInt</C>) over any field. The key <C>PrimitiveP(x):</C>
may give a primitive polynomial whose root replaces <C>Z(q)</C>. Without the line, the entries are
the usual integers. Matrices of the kinds <C>pattern</C>, <C>real</C>, <C>array</C> and,
for coordinates, <C>symmetric</C> are read too.
<Listing Type="mtx"><![CDATA[
%%MatrixMarket matrix coordinate integer general
% Field: GF(4) Format: PowerInt
% The rows generate a linear code.
2 3 4
1 1 0
1 3 1
2 2 0
2 3 2
]]></Listing></Item>

<Mark><C>alist</C></Mark>
<Item>MacKay's format, which always holds a parity-check matrix: its numbers of columns and rows,
the largest weights, the weights of the columns and of the rows, then the places of the non-zero
entries in each column and in each row. The lists may be padded with zeros. For a code that is not
binary the first line ends with <M>q</M>, and each place is followed by its entry.
<Listing Type="alist"><![CDATA[
3 1 4
1 3
1 1 1
3
1 1
1 2
1 3
1 1 2 2 3 3
]]></Listing></Item>

<Mark><C>circulant</C></Mark>
<Item>Polynomials, or the first rows of circulants (Section <Ref Sect="formats-circulant"/>).
<Listing Type="circulant"><![CDATA[
circulant version=1 q=4 n=3 k=2 order=3 constant=1
x + w^1
]]></Listing></Item>
</List>

In the formats mtx and alist, several codes stand one after another, although other programs expect one matrix in
a file. In every format but jsonl, the list of a run that stopped early ends with the comment
<C>INCOMPLETE:</C>, and such a file is refused. Only in jsonl, gap and sage can a file that was cut
between two codes be told from a complete one. Keep results in jsonl.
</Section>

<Section Label="formats-circulant">
<Heading>Cyclic and quasi-cyclic codes</Heading>

<Index>circulant</Index><Index>generator polynomial</Index><Index>quasi-twisted code</Index>
In the format <C>circulant</C>, a word of length <M>n</M> is a list of <M>n/m</M> polynomials modulo <M>x^m - a</M>. The code
is spanned by some words, its <E>generators</E>, and their multiples by powers of <M>x</M>. So it is quasi-twisted:
quasi-cyclic if <M>a = 1</M>, constacyclic if <M>m = n</M>, and cyclic if both hold. The coefficients of a
polynomial, from the constant term upwards, are the first row of a circulant of order <M>m</M>. Each further row is
the row above it shifted to the right, where the entry that returns to the front is multiplied by <M>a</M>.
<P/>
This file holds the binary Golay code, the tetracode as a negacyclic code, and a code that is given by two generators.

<Listing Type="circulant"><![CDATA[
circulant q=2 n=23 k=12 order=23 constant=1 coefficients=octal
5343
circulant q=3 n=4 k=2 order=4 constant=-1
g(x) = x^2 + x - 1
circulant q=2 n=14 k=4 order=7 constant=1 generators=2
1110100, 0111010
0000000, 1111111
]]></Listing>

Each code starts with a line of the word <C>circulant</C> and these settings. The first four are required.

<List>
<Mark><C>q</C>, <C>n</C>, <C>order</C>, <C>constant</C></Mark>
<Item>The order of the field, the length, <M>m</M> and <M>a</M>.</Item>
<Mark><C>k</C></Mark>
<Item>The dimension of the span, which is checked. State it if you know it: a mistyped polynomial usually
generates a larger code.</Item>
<Mark><C>generators</C></Mark>
<Item>The number of generators, by default 1.</Item>
<Mark><C>columns</C></Mark>
<Item>With <C>blocks</C>, the default, the circulants stand side by side. With <C>interleaved</C>, their first columns
come first, then their second columns, and so on, as in the codes that the option <C>quasiCyclic</C> finds.</Item>
<Mark><C>coefficients</C></Mark>
<Item>How a string of coefficients is read. Without this setting it is a whole first row. With <C>ascending</C> it
starts with the constant term, with <C>descending</C> it ends with it, and in both cases it may be shorter than <M>m</M>.
With <C>octal</C>, it is the value of a binary polynomial at 2, in base 8. So <M>x^3 + x + 1</M> is <C>1101</C>,
<C>1011</C> and <C>13</C> in turn. Authors differ in this, so look up the convention of your source.</Item>
<Mark><C>version</C></Mark>
<Item>The version of the format, which is 1.</Item>
</List>

The polynomials follow, one generator after another, and exactly as many as the header announces. Commas, semicolons,
<C>|</C>, <C>&amp;</C> or line ends separate them, and a label such as <C>g(x) =</C> or <C>g2 =</C> may precede each.
A comment starts with <C>#</C>, and any other text is an error.
<P/>
If <C>x</C> occurs in a code, all its polynomials are expressions, such as <C>(x - 1)^2 (x^{3} + wx + 2)</C>. Exponents are at
most <M>m</M>, and may be raised digits. Otherwise all are strings, such as <C>10w1</C>, <C>1 0 12 1</C> or
<C>(1,0,-1,1)</C>. In both cases the coefficients are spelt like the entries of a matrix, so 2 is <C>Z(4)</C> over <M>GF(4)</M>.
<P/>
On writing, &CodeClass; takes the largest order <M>m</M> of circulants that describes the code, with any constant <M>a</M>, and with
the columns either in blocks or interleaved.
It never permutes the coordinates, so the file gives the same code back, and a code that is only equivalent to a cyclic one is
not recognised. If no such shift of the columns fixes a code, then <M>m = 1</M>, and the circulants are the entries of its generator matrix.
A constacyclic code with <M>0 &lt; k &lt; n</M> is written as its monic generator polynomial. Other codes are written as
first rows, nearly always with the fewest generators possible.

<Listing Type="Example"><![CDATA[
$ codeclass classify -n 7 -k 4 --cyclic --format circulant --quiet
circulant version=1 q=2 n=7 k=4 order=7 constant=1
x^3 + x^2 + 1
]]></Listing>
</Section>

<Section Label="formats-field">
<Heading>The field</Heading>

The first of these sources that applies gives a matrix's field, and a message after reading says which it was.

<Enum>
<Item>A statement about the matrix: <C>q</C> in a record or header, a field in its constructor, the
heading that Magma prints, or a line <C>GF(q)</C> or <C># GF(q)</C> anywhere above it. It is an
error if the option <C>q</C> names another field.</Item>
<Item>The option <C>q</C>. There is a warning if the text names another field.</Item>
<Item>The field that the text named last, as in <Q>over GF(3)</Q>, <Q>Field: F_3</Q>,
<Q>q = 3</Q>, <Q>ternary</Q> or <Q>[4,2,3]_3</Q>. There is a warning if all entries are 0 and 1, and
the field was named for an earlier matrix or only mentioned in passing, as in <Q>a root in GF(8)</Q>. Such a matrix stays binary if the
field that was only mentioned has characteristic 2.</Item>
<Item>The least field that holds the <C>Z(q)</C> among the entries. &GAP; prints each element in
its least field, so give <C>q</C> if they may all lie in a subfield.</Item>
<Item><M>GF(2)</M>.</Item>
</Enum>

In an entry, the names <C>w</C>, <C>z</C>, <C>a</C>, <C>o</C>, <C>x</C>, <C>t</C>, <C>g</C>, <C>u</C>, <C>omega</C>,
<C>alpha</C>, <C>zeta</C> and <C>$.1</C>, and LaTeX's <C>\omega</C>, stand for <C>Z(q)</C>, as in Magma's and Sage's
default fields. For square <M>q</M>, a bar over an element <M>y</M> gives its conjugate <M>y^{{\sqrt{{q}}}}</M>. Over
<M>GF(4)</M>, the names <C>W</C>, <C>wb</C>, <C>wbar</C> and <C>v</C> stand for <C>Z(4)^2</C>. If source code defines
the field by a modulus, the field's generator is the least power of <C>Z(q)</C> that is a root of the modulus. A modulus
in prose is not read. A ring such as the integers modulo 4 is an error.
</Section>

<Section Label="formats-variants">
<Heading>Files from other sources</Heading>

These variations make no difference: UTF-8, UTF-16 or an 8-bit code page; a byte-order mark; any line ends; a
terminal's colours; spreadsheet cells in quotes; trailing separators; empty columns at either side; <C>1.0</C> for
1, and a dot for 0.

<List>
<Mark>Source code</Mark>
<Item>Literals of Magma, &GAP;, Sage, NumPy, Oscar, Matlab, Mathematica, R, C and JSON are read:
nested lists, flat lists with a size, and rows in strings. Names of fields, elements, rows and
matrices may be used in later statements, but a matrix's name expires after a thousand more matrices.
A function that is applied to a matrix must be listed in <F>kernel/io/read/source/functions.hpp</F>,
which has the usual constructors, transposes, duals, and questions such as the minimum distance. Any
other function is an error. If several codes are made from one matrix, only the first is read.</Item>

<Mark>Transcripts</Mark>
<Item>Prompts are removed. A program's answers, such as a distance, are not read, and a code that is shown twice
in succession is read once.</Item>

<Mark>Tables</Mark>
<Item>A blank line, a title or a ruled line starts a new code. Labels of rows, a header and index as
pandas and R write them, and a first line with the size are removed. Groups of columns as Matlab and
R print them are joined.</Item>

<Mark>LaTeX</Mark>
<Item>The matrix environments, <C>array</C> and <C>tabular</C> are read, with or without ampersands,
and transposed if <C>^T</C> follows. Among the entries, dots, other LaTeX commands and blocks such as <C>I_4</C> are
errors.</Item>

<Mark>Titles</Mark>
<Item>A title is the text above a matrix in a file. In it, only the name of a field, parameters <M>[n,k,d]</M>, and the
phrases <Q>generator matrix</Q> and <Q>check matrix</Q> are understood. They take effect even among other words; a message
then quotes the line as not read, except for them. Under <Q>check matrix</Q> the code is the matrix's null space, with a
warning. A generator matrix and a check matrix of one code, one after the other, give that code once. A matrix named <C>H</C> is
read as a generator matrix, with a warning.</Item>
</List>

Each error below is reported with the file, the line and the cause.

<List>
<Item>A file is refused for rows of different lengths, matrices side by side, an empty spreadsheet cell, or an entry
outside the field.</Item>
<Item>An entry other than 0 and 1 is an error if no field is known. So is -1 in characteristic 2, unless source
code puts it into that field.</Item>
<Item>A row with up to three stray words or letters, such as <C>1 0 l 1</C>, is an error.</Item>
<Item>A title such as <Q>[7,4] code</Q> is an error if the matrix below it gives another length or dimension. If the
title also has unknown words, this is only a warning.</Item>
<Item>A blank line is an error if the rows below it continue the echelon form of those above. So is a short number such as
<C>10</C> alone between longer matrices, since it could be either a serial number or a matrix of one row. In a file laid out
exactly as the format <C>plain</C>, both draw only a warning, as do other single rows between blank lines.</Item>
<Item>A stabilizer code is refused as a linear code, and the message names the option that reads it (Section <Ref Sect="additive-files"/>). So
are commuting rows <C>X|Z</C> with a bar in the middle, unless one half is an identity matrix or <C>from</C> names the format <C>plain</C>.
A code that Magma prints as additive or quantum is always refused: give its rows alone.</Item>
<Item>A file is refused if it is empty, cut off, not text, or from a run that did not finish.</Item>
<Item>A length above 100000 is refused, as are brackets nested more than 64 deep, and a line above 256 MB that is not a list in
brackets. So is a matrix of more than <M>2^{28}</M> entries that is given in a sparse format or by circulants, or computed as a null space.</Item>
</List>
</Section>
</Chapter>
