<Section Label="algorithm-canon">
<Heading>Canonical forms and automorphism groups</Heading>

The native canonizer works in three steps.
<List>
<Mark>Reduce</Mark>
<Item>Coordinates whose columns differ by an allowed scalar, in the code or in its dual, are merged
into one coloured coordinate, until none are left. The rest is split into indecomposable summands,
and a summand is replaced by its dual if that is smaller.</Item>
<Mark>Find light words</Mark>
<Item>The words that lighter words do not span form a spanning set that every isometry preserves.
Small codes are listed; larger ones are searched from several information sets by the method of
Brouwer and Zimmermann.</Item>
<Mark>Search</Mark>
<Item>Coordinates are told apart by the supports of these words, and individualised one by one where
that does not suffice, with McKay's pruning by the automorphisms found; Leon first did this for
codes. As in Feulner's algorithm, the scalars are not searched: the coordinates fixed so far give a
basis, and linear algebra does the rest. Hashes shape the search tree, but automorphisms and
equivalences come only from equal echelon matrices.</Item>
</List>
A field automorphism acts on all summands at once, so it is chosen last.
<P/>
The canonizer <C>"nauty"</C> is a second opinion with a search of its own. It gives nauty, by McKay
and Piperno, a graph of the light words and the non-zero entries of each coordinate. The two
canonizers find the same groups and classes, but <E>different canonical forms</E>.
<P/>
The native form has version 1. It is the same on every machine, and can be stored as a key:
a release keeps the form of every code unless it raises the version. nauty's form may change with
the release of nauty. Every generator and isometry that the equivalence functions and commands
return has been checked against the code.
</Section>
