<Chapter Label="glossary">
<Heading>Glossary</Heading>

This chapter defines the terms of the manual, of the messages and of the kernel's source. For kinds of codes see Chapter
<Ref Chap="dictionary"/>, and for the general theory <Cite Key="HP03"/>.

<List>
<Mark>canonical form, canonizer</Mark>
<Item><Index>canonical form</Index>The canonical form of a code is the member of its class that a fixed rule picks. A canonizer
computes it, and the automorphism group with it.</Item>
<Mark>cell</Mark>
<Item><Index>cell</Index>A pair of a length and a dimension: one entry of a table of counts.</Item>
<Mark>class</Mark>
<Item>All the codes that are equivalent to one code.</Item>
<Mark>constraint</Mark>
<Item>A condition that selects codes, and that holds for all of a class or for none of it.</Item>
<Mark>engine</Mark>
<Item>The source code that several searches share. The two main engines add columns and rows.</Item>
<Mark>extension, candidate</Mark>
<Item>An extension is a column or a row that a search adds to a code. The larger code is a candidate until it has passed the
parent test.</Item>
<Mark>flag</Mark>
<Item>In double counting, a pair of a code and a smaller code that it extends.</Item>
<Mark>hull</Mark>
<Item><Index>hull</Index>The intersection of a code with its dual. It is zero for an LCD code, and the
whole of a self-orthogonal one.</Item>
<Mark>invariant</Mark>
<Item>A value, of a code or of one of its coordinates, that isometries preserve. Different values
prove two things inequivalent; equal values prove nothing.</Item>
<Mark>isometry, automorphism</Mark>
<Item><Index>isometry</Index>An isometry is a permutation of the coordinates, with a non-zero scalar for each and one
field automorphism. An automorphism of a code is an isometry that maps it to itself.</Item>
<Mark>node, level, part</Mark>
<Item>A node of the search tree is a class of codes as a search stores it, and to <E>expand</E> a node is to find its children. A level consists of the
nodes that are equally many steps from the start. A node with very many extensions may be split into parts, each a node of
its own.</Item>
<Mark>parent, child</Mark>
<Item>The parent of a class is the one smaller class from which a search accepts it as a child (Chapter
<Ref Chap="algorithms"/>). Parents of parents are <E>ancestors</E>, and a class without a parent is a <E>root</E>.</Item>
<Mark>parent test, special orbit</Mark>
<Item><Index>parent test</Index>A search picks one orbit of a code's automorphism group on its coordinates or points, the
special orbit. A new code
passes the parent test if what was just added to it lies in that orbit.</Item>
<Mark>plan</Mark>
<Item>The choice of a search for each length and dimension of a problem. A counting formula is used for all of them or for
none.</Item>
<Mark>point, multiplicity</Mark>
<Item><Index>multiplicity</Index>A point of a code is a non-zero column of its generator matrix, up to scalars
<Cite Key="DS98"/>. Its multiplicity is the number of columns that are multiples of it.</Item>
<Mark>puncturing, shortening, residual code</Mark>
<Item><Index>residual code</Index><Index>lengthening</Index>Puncturing deletes some coordinates from every word. Shortening
first keeps only the words that are zero there, and <E>lengthening</E> is its inverse. A residual code is the code punctured on
the support of one of its words.</Item>
<Mark>rule</Mark>
<Item>The way in which a search picks parents, stores nodes and orders children. It has a name and a version,
because checkpoints and shards rely on it.</Item>
<Mark>shard, window</Mark>
<Item>A shard is one of several shares of a run that need no contact with each other, and whose results are
merged afterwards. The window of a node of the search tree is the range of shards each of which computes that node's children.</Item>
<Mark>stratum</Mark>
<Item>A set of nodes of a search that are likely to have similar subtrees. An estimate samples each stratum.</Item>
<Mark>work, price</Mark>
<Item>Work is the effort of a search, counted from its operations and not timed, so that it is the same on
every machine. The price of an operation is the work that it counts for.</Item>
</List>
</Chapter>
