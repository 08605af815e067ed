<Chapter Label="longruns">
<Heading>Long runs</Heading>

A classification can take weeks. Every search can be estimated beforehand, stopped and
resumed, and spread over many machines. In &GAP;, use the options <C>checkpoint</C>, <C>timeLimit</C> and
<C>shard</C> for the flags below.

<Section Label="longruns-estimates">
<Heading>Estimates and progress</Heading>

<Listing Type="Command"><![CDATA[
codeclass estimate -n 21 -k 9 -d 6 --divisor 2
]]></Listing>

The command <C>estimate</C> and <Ref Oper="EstimateLinearCodes"/> sample the search tree for a few seconds. They
give the number of classes and the time of a plain count on this machine, with the given number of
threads. Writing codes and the options <C>by</C> and <C>verify</C> take further time. Where a formula would
do the count, ask for <C>--algorithm search</C> to get the time of the enumeration.
<P/>
An estimate is no bound. When a wide search leads to very few codes, as for optimal ones, the sample of its branches
may meet none of them. The count is then unknown, and the time may be far too low. If the sample cannot reach the wanted
length and dimension in time, the command gives a lower bound on the time and stops with status 3; a <C>--time-limit</C>
lets it try for longer.
<P/>
After two seconds a run shows the codes found, their rate and the time remaining, or a lower bound on
that time. A terminal shows one line that is redrawn, and a log gets a line at least every ten minutes.
The flag <C>--quiet</C> turns this display off. In &GAP;, level 1 of <Ref InfoClass="InfoCodeClass"/> prints such lines.
</Section>

<Section Label="longruns-stopping">
<Heading>Time limits and signals</Heading>

<Index>time limit</Index>
A call stops within a second of its <C>--time-limit</C>, of Ctrl-C or of <C>SIGTERM</C>, whatever it is doing. It exits with
status 3 and says how far it got:

<Listing Type="Message"><![CDATA[
stopped at the time limit while searching, with 203 codes found so far and,
by the estimate, 7% done: the result is incomplete
]]></Listing>

A stopped call writes no table of counts, and the figures in its message are no answer. A list on standard output keeps
the codes or results that came before the stop, and ends with a mark that it is incomplete. The limit covers the whole
call, from reading to writing, but the command <C>optimal</C> applies it to each length and dimension separately.
<P/>
Two things can make a call end later. If its output goes into a pipe, it waits until the receiving program has read it,
though for no more than 20 seconds after a signal. And a call with a checkpoint saves the checkpoint before it ends, and
may overrun the limit in a step that cannot be saved halfway, such as writing the codes.
</Section>

<Section Label="longruns-checkpoints">
<Heading>Checkpoints</Heading>

<Listing Type="Command"><![CDATA[
codeclass classify -n 20 -k 8 -d 6 --divisor 2 --checkpoint even.saved -o even.jsonl
]]></Listing>

A run saves its state in the checkpoint file about once a minute, and when it is
stopped by Ctrl-C, <C>SIGTERM</C> or <C>--time-limit</C>. The same call resumes it. The threads, the
time limit, the format and the output may differ from call to call.
<P/>
The codes that are found wait in a spool file, named like the checkpoint with <C>.spool</C> appended. They go to the
output file, to standard output or to &GAP; only when the search is over. So however often the run is killed, even by
<C>SIGKILL</C>, it ends with exactly the codes of an undisturbed run, in the same order.
<P/>
The checkpoint and its spool file stay until you delete them. Repeating a finished call answers from them without a search.
<P/>
The option <C>confirm</C> counts the codes a second time, and that count has its own checkpoint, whose name ends in <C>.confirm</C>. A
finished run can be confirmed later, by repeating its call with that option.
<P/>
A checkpoint is refused, and left as it is, if it or its spool is damaged, or if a running process is
using it. So is one that belongs to another problem, shard, algorithm or canonizer, or to another
version of nauty. An empty file counts as a new checkpoint. The file system must support <C>flock</C>.
<P/>
A checkpoint is one line: <C>codeclass checkpoint</C>, the version of its layout, a checksum and a JSON
object. The object holds the problem, the searches chosen, the codes still to be extended and the counts so far. It also
names each search's rule for picking a code's parent in the search tree and ordering its children. A
resumed run keeps that rule, whatever a later release would choose. Layout 2 is written, and layout 1
of release 1.0.0 is read too. For a run begun under 1.0.0, the option <C>verify</C> checks only the mass formula or else
double counting, and rechecks only the codes still to come. For one begun under 1.1.0 or earlier, it uses no mass formula for codes with a given hull
dimension, and under a prescribed group it makes only the recheck and the check of distinctness.
<P/>
The searches <C>propagation-...</C> and <C>cliques</C> split the work on a code with very many extensions into parts, between which a
checkpoint can be saved. In other
searches, the step from one code to its extensions cannot be saved halfway, so a time limit that is shorter than one
such step makes no progress.
<P/>
The steps around the search cannot be saved halfway: reading given codes, choosing the algorithm, a count by formula, the final checks
and writing the codes. They may take half a second beyond the time limit. A call that is stopped in one of them says so,
and writes twice its allowed time to a file named like the checkpoint with <C>.overtime</C> appended. The next call may
take that long for these steps, whatever its own limit, so repeating a call always gets past them. Delete the file to
withdraw that permission. The search itself always keeps to the limit.
</Section>

<Section Label="longruns-shards">
<Heading>Shards</Heading>

The flag <C>--shard i/m</C> runs part <M>i</M> of <M>m</M>, for <M>0 \le i &lt; m</M>. These shards need no contact with
each other, since each chooses the same searches. They find disjoint sets of classes, unless automorphisms are
prescribed (Section <Ref Sect="algorithm-orbits"/>). With GNU parallel:

<Listing Type="Commands"><![CDATA[
seq 0 63 | parallel codeclass count -n 20 -k 8 -d 6 --divisor 2 --verify \
    --threads 1 --shard {}/64 --checkpoint {}.saved -o shard-{}.json
codeclass merge shard-*.json
]]></Listing>

The command <C>merge</C> adds up the shards' counts, or joins the codes from <C>classify</C> or
<C>extend</C>. It writes any <C>--format</C>, and only the <C>--attributes</C> that you give to <C>merge</C> itself. The
shards must be in their default formats, <C>json</C> for counts and <C>jsonl</C> for codes, because <C>merge</C> reads
the member <C>state</C> of their last record. If they ran with <C>--verify</C> or <C>--confirm</C>, <C>merge</C>
completes those checks; a single shard cannot.
<P/>
The command <C>merge</C> refuses a set in which a shard is missing, repeated, unfinished or damaged, and names the
shards to rerun. It also refuses shards that differ in the problem, the searches chosen,
the canonizer or its version, or the order in which they met their shared nodes of the search tree. Start all shards with the same release,
since releases may choose different searches. Shards of release 1.0.0 do not name their canonizer. They merge with a
warning, and the result is right only if all used the same canonizer.
<P/>
In &GAP;, <Ref Oper="WriteLinearCodeCounts"/> and <Ref Oper="WriteLinearCodeClasses"/> save the result of a shard (one share of a run),
and <Ref Oper="MergeLinearCodeShards"/> merges.
<P/>
A shard always enumerates, even where a formula would count the whole. Shards take similar times when the
search tree has many more nodes than there are shards, and no node leads to a large part of the work.
Otherwise use more shards than machines. Each shard starts and chooses its searches by itself, so it should have
at least a second of work.
</Section>

<#Include SYSTEM "slurm.xml">
</Chapter>
