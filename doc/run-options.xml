<Section Label="run-options">
<Heading>Options that govern a run</Heading>

These options change how the classes are found, and not which classes there are.

<List>
<Mark><C>algorithm</C></Mark>
<Item><Index>algorithm</Index>The default, <C>"auto"</C>, counts by a formula if one applies, and otherwise takes
the search that it estimates to be cheapest. The value <C>"search"</C> rules out the formula. The value
<C>"formula"</C>, or the name of a search or family of searches (Section <Ref Sect="planner"/>), asks for that method,
and is an error if the method does not apply.</Item>
<Mark><C>canonizer</C></Mark>
<Item><Index>canonizer</Index>The program for canonical forms and groups: <C>"native"</C> (the default) or <C>"nauty"</C>.</Item>
<Mark><C>verify</C>, <C>confirm</C>, <C>noBounds</C></Mark>
<Item><Index>verify</Index><Index>confirm</Index><Index>noBounds</Index>The option <C>verify</C> checks the search,
<C>confirm</C> counts again by another search, and <C>noBounds</C> turns off bounds such as Griesmer's (Section
<Ref Sect="citing-checks"/>). It is an error if a check fails, or if <C>confirm</C> has no second search for the
problem.</Item>
<Mark><C>report</C></Mark>
<Item><Index>report</Index>A file for an account of the finished run (Section <Ref Sect="citing-report"/>). It is written as
LaTeX if its name ends in <F>.tex</F>. This option turns on <C>verify</C>. For a run in shards, give <C>verify</C> to the shards and <C>report</C> to the command that merges them.
With the option <C>filter</C>, the report quotes the filter function, describes the search <Q>before the filter</Q>, and
ends with the number of classes kept.</Item>
<Mark><C>threads</C></Mark>
<Item><Index>threads</Index>The number of threads; by default, one for each available core.</Item>
<Mark><C>timeLimit</C></Mark>
<Item><Index>timeLimit</Index>The number of seconds after which the run ends in an error.</Item>
<Mark><C>checkpoint</C></Mark>
<Item><Index>checkpoint</Index>A file in which progress is saved. After a time limit, <B>Ctrl-C</B> or
a crash, the same call resumes from it.</Item>
<Mark><C>shard</C></Mark>
<Item><Index>shard</Index>A pair <C>[i, m]</C> with <M>0 \leq i &lt; m</M>. The run is divided into <M>m</M> shares, or shards, and
only shard <M>i</M> is computed. With prescribed automorphisms the shards may overlap, so merge them rather
than add their counts. A shard without a code does not prove that no code exists, so the command <C>find</C> then ends with
status 3, and <Ref Oper="OneLinearCode"/> and <Ref Oper="SomeLinearCodes"/> with an error.</Item>
</List>
</Section>
