<Chapter Label="formats">
<Heading>Files of codes</Heading>

A file holds any number of generator matrices. Its format is detected on reading, and the option
<C>format</C> chooses it on writing. Files are read as a stream, so their size does not matter.
Rows may be dependent; what is written is always in reduced echelon form.
<P/>
An element of <M>GF(q)</M> is written as the integer whose base-<M>p</M> digits are its
coefficients in powers of <C>Z(q)</C>, the root of the Conway polynomial. Over <M>GF(4)</M>, 2 is
<C>Z(4)</C> and 3 is <C>Z(4)^2</C>. A minus sign may precede an element of the prime field.

<Section Label="formats-list">
<Heading>The formats</Heading>

Each listing shows the same code over <M>GF(4)</M>.

<List>
<Mark><C>jsonl</C></Mark>
<Item>One JSON object a line, and the default. A line is a code exactly if it has
<C>generator</C>. The header carries the format's version, and the last record is that of
<Ref Sect="protocol-records"/>.
<Listing Type="jsonl"><![CDATA[
{"type":"header","format":"codeclass","version":1}
{"q":4,"n":3,"k":2,"generator":[[1,0,2],[0,1,3]]}
{"type":"finished","count":"1"}
]]></Listing>
After a header, the file is refused unless a last record says <C>finished</C> and counts the codes
correctly. Lines of codes alone are accepted too, and need only <C>generator</C>. So to use a part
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
<M>k</M> rows. Lines between codes are skipped, unless they look like rows.
<Listing Type="qext"><![CDATA[
? 2 3 4 1
102
013
]]></Listing></Item>

<Mark><C>magma</C></Mark>
<Item>One expression a line. The reader also takes codes as Magma prints them, under a heading such
as <C>[3, 2, 2] Linear Code over GF(2^2)</C>, with <C>w</C>, <C>$.1</C> or <C>F.1</C> for the
primitive element.
<Listing Type="magma"><![CDATA[
LinearCode<GF(4), 3 | [1,0,GF(4).1^1], [0,1,GF(4).1^2]>;
]]></Listing></Item>

<Mark><C>gap</C></Mark>
<Item>A list of matrices. The reader also takes a single matrix, integer entries, an assignment
such as <C>G := [[1,2]] * Z(3);</C>, and matrices as &GAP;'s <C>Display</C>, Sage and NumPy print
them. Nothing in a file is ever evaluated.
<Listing Type="gap"><![CDATA[
[
[[Z(4)^0,0*Z(4),Z(4)^1],
 [0*Z(4),Z(4)^0,Z(4)^2]],
]
]]></Listing></Item>
</List>

In the last four formats, an empty list has a comment that says so, and the list of a run that
stopped early ends with the comment <C>INCOMPLETE:</C>, which the reader refuses. A plain, qext or
magma file that was cut between two codes cannot be told from a complete one, nor can a plain file
that was cut between two rows. Keep results in jsonl.
</Section>

<Section Label="formats-field">
<Heading>The field</Heading>

The field is the one that the file states: by <C>q</C> in a record or header, by <C>GF(q)</C> in a
heading or an expression, or by a line <C># GF(q)</C> for all matrices below it. It is an error if
the option <C>q</C> names another. Where the file states none, the option decides. Without the
option, the field is the least one that holds the <C>Z(q)</C> among the entries, and otherwise
<M>GF(2)</M>.
<P/>
&GAP; prints each element in its least field, so give <C>q</C> for a printed matrix whose entries
may all lie in a subfield. A letter (<C>w</C>, <C>z</C>, <C>a</C>, <C>z2</C>) is always taken for
<C>Z(q)</C>, as it is in Magma's and Sage's default fields.
</Section>

<Section Label="formats-variants">
<Heading>What is tolerated, and what is not</Heading>

These make no difference: UTF-8, UTF-16 or an 8-bit code page; a byte-order mark; any line ends;
titles above and remarks below a matrix; comments after <C>#</C> and a space, or <C>//</C>; quoted
cells; trailing separators; empty columns at either side; <C>1.0</C> for 1. A blank line inside a
plain matrix does make a difference, since it starts a new code, so the commands report how many
codes they read.
<P/>
These are errors, reported with the file, the line and the cause:

<List>
<Item>rows of different lengths, an empty cell, or an entry outside the field;</Item>
<Item>an entry other than 0 and 1 when no field is known;</Item>
<Item>text between two rows, or a title with so many entries that it might be a row;</Item>
<Item>a file that is empty, cut off, or from a run that did not finish;</Item>
<Item>a length above 100000, or a line above 256 MB.</Item>
</List>
</Section>
</Chapter>
