<Chapter Label="citing">
<Heading>Citing a count</Heading>

<Section Label="citing-checks">
<Heading>Check it</Heading>

By default a count rests on one search, and on the bounds that shorten it. Before you cite a count, repeat the call
with the options below. For a count of zero use all three options, if time allows. Section
<Ref Sect="algorithm-verification"/> says exactly what each check takes on trust.

<List>
<Mark><C>verify</C></Mark>
<Item>Where a <E>mass formula</E> gives the number of all such codes, the sizes of the classes must add up to it. This
proves that no class is missing, provided that the group orders are right and no class is listed twice. The option also
counts, in two ways, the pairs of a code and a larger code built from it, and tests codes against the constraints again. Those two checks are evidence,
but no proof.</Item>
<Mark><C>confirm</C></Mark>
<Item>The classes are counted a second time, by another search and with another program for canonical forms. Both
counts use the same bounds.</Item>
<Mark><C>noBounds</C></Mark>
<Item>No bound on codes, such as Griesmer's, may settle or narrow the question before the search. This can be far slower.</Item>
</List>
</Section>

<Section Label="citing-report">
<Heading>Keep the report</Heading>

The option <C>report</C> turns on <C>verify</C> and writes an account of the run to a file. The file starts with the
release of &CodeClass; and a command that repeats the run. Here is the rest of it, with long lines folded, for the binary self-dual
<M>[16,8,4]</M> codes; it calls a smaller code <Q>expanded</Q> once the search has tried the ways to extend it to larger ones.

<Example><![CDATA[
gap> file := Filename(DirectoryTemporary(), "report.txt");;
gap> NrLinearCodes(16, 8, 4, 2 : selfDual, report := file);
3
gap> text := StringFile(file);;
gap> Print(text{[PositionSublist(text, "Problem") .. Length(text)]});
Problem
  [16,8] codes over GF(2), up to permutation equivalence
  with d at least 4, dualDistance at least 2, selfOrthogonal euclidean

Classes found
  n\k  8
   16  3
  total 3

Deductions
  in any self-orthogonal [16,8,4] code over GF(2) without zero columns,
      the dual distance is at least 4: the code is self-orthogonal, and n
      = 2k makes it self-dual
  in any self-orthogonal [16,8,4] code over GF(2) without zero columns,
      all weights are multiples of 2, because the code is self-orthogonal
      [HP03, Section 1.4]
  in any self-orthogonal [16,8,4] code over GF(2) without zero columns, no
      word has weight 14: with such a word the MacWilliams identities have
      no non-negative solution [MacWilliams63] [Delsarte73]
  so the search for [16,8] keeps to the weights 4, 6, 8, 10, 12, 16; dual
      distance at least 4

Search
  subtraction, with the canonizer native/1

Classes expanded on the way, by length and dimension
  n\k  1  2  3  4  5  6  7
    2  1
    4     1
    6        1
    8           2
   10              2
   12                 3
   14                    4
  expanded in all: 14

Checks
  parents were all expanded, with the group orders that were reported (14
      in all)
    on trust: the canonizer
  double counting holds on 7 levels: 4663/6720 = 4663/6720
    on trust: the roots, the lists of extensions and the bounds, which
        both sides share
  recheck passes for all that it tested: the constraints of 2 of 3 codes,
      and the group order of 0
    on trust: the codes that it did not test, the canonizer, and for large
        codes the search for words of low weight
  no mass formula: CodeClass has none for this problem

Checksum
  none: the classes were counted, and no list of codes was made

References
  [Delsarte73] P. Delsarte, An algebraic approach to the association
      schemes of coding theory, Philips Res. Rep. Suppl. 10 (1973)
  [HP03] W. C. Huffman and V. Pless, Fundamentals of Error-Correcting
      Codes, Cambridge University Press (2003)
  [MacWilliams63] F. J. MacWilliams, A theorem on the distribution of
      weights in a systematic code, Bell System Tech. J. 42 (1963), 79-94
]]></Example>

In a report, <Q>Deductions</Q> lists what was proved about the codes before the search, and <Q>Classes expanded</Q>
counts the smaller codes from which the search built them. Under <Q>Checks</Q>, each line <Q>on trust</Q> names what
that check assumes. The <Q>recheck</Q> of a count tests only a sample of the codes.
<P/>
Each deduction cites the theorems that it names, and <Q>References</Q> lists those works. Steps that the report does not
spell out have no citations. These are the <Q>further deductions</Q> about smaller codes, and the steps that a run with
more than 32 pairs <M>(n,k)</M> leaves out.
<P/>
<Index>LaTeX</Index>If the name of the file ends in <F>.tex</F>, the report is a whole LaTeX document, ready for
<C>pdflatex</C>. It shows a byte outside ASCII, as in a file name, in the form <C>\xc3</C>.
</Section>

<Section Label="citing-checksum">
<Heading>Publish the list with its checksum</Heading>

<Index>checksum</Index>The report on a classification has the SHA-256 checksum of its list of codes, as the format
<C>plain</C> writes it. So the checksum depends on the matrices and their order, but not on the format in which you keep
them, nor on the number of threads. A reader of your list can recompute it:

<Listing Type="Example"><![CDATA[
codeclass classify -q 3 -n 10 -k 4 -d 5 --report report.tex -o codes.jsonl
codeclass convert codes.jsonl -q 3 --format plain | sha256sum
]]></Listing>

For a file in the format <C>plain</C>, the program <C>sha256sum</C> alone will do. In &GAP; the checksum is also
a component of <Ref Func="LastLinearCodeReport"/>.
<P/>
The checksum identifies one list, and not its classes. Another search, canonizer or release, or a run in shards, may give
other codes of the same classes or another order, and so another checksum. With the option <C>filter</C>, it is that of the list
before the filter. The report says that there is none for a count, for an empty list, and for the command <C>find</C>, whose
order may depend on the threads.
</Section>

<Section Label="citing-sentence">
<Heading>State it</Heading>

A sentence in a paper should give the equivalence, say whether <M>d</M> is exact and whether zero columns are allowed, and
name only the checks that the report lists. After the run below you could write the sentences that follow it, with your release in
place of X.

<Example><![CDATA[
gap> NrLinearCodes(16, 8, 4, 2 : selfDual, report := file, confirm);
3
]]></Example>

<Q>Up to permutation of the coordinates, there are exactly three binary self-dual codes of length 16 with minimum distance at
least 4. We classified them with the &GAP; package &CodeClass;, release X, by canonical augmentation. The search passed a check
by double counting, and a second search by another algorithm gave the same number.</Q>
<P/>
If the report lists a mass formula, add <Q>The orders of their automorphism groups satisfy the mass formula.</Q> In &GAP;,
<C>Cite("CodeClass")</C> prints a reference to the package. For the methods, cite <Cite Key="BBK21"/> and the sources that
Chapter <Ref Chap="algorithms"/> gives for the search in your report.
</Section>
</Chapter>
