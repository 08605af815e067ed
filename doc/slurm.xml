<Section Label="longruns-slurm">
<Heading>Slurm</Heading>

<Listing Type="Command"><![CDATA[
codeclass slurm count -n 21 -k 9 -d 6 --divisor 2 --verify \
    --shards 64 --directory even21 -- --time=4:00:00 --partition=short
]]></Listing>

The command <C>slurm</C> submits a job array with one task for each shard (share of the run), and a job that merges their results. It
prints their ids. Write <C>classify</C> in place of <C>count</C> to get the codes. Everything after <C>--</C>
goes to <C>sbatch</C>, for both jobs, except <C>--array</C>. In &GAP; use
<Ref Oper="SubmitLinearCodeJobs"/>.
<List>
<Mark><C>--shards</C></Mark>
<Item><Index>shards</Index>The number of tasks. If it exceeds the cluster's setting <C>MaxArraySize</C>, the tasks
are spread over several arrays, with comma-separated ids.</Item>
<Mark><C>--directory</C></Mark>
<Item><Index>directory</Index>The directory for the files of the run. Once a job is queued, the directory
belongs to that problem and is refused for another.</Item>
<Mark><C>-- --array=0-63%8</C>, or <C>--array=%8</C></Mark>
<Item><Index>sbatch</Index>At most 8 tasks run at once; several arrays then run one after another.
Other lists of tasks, such as <C>--array=3,7</C>, run just those shards, and are refused where there
is more than one array.</Item>
</List>
If Slurm names a cluster, as it does under the option <C>-M</C> of <C>sbatch</C>, all the jobs go there, and the name is printed with
the ids. If Slurm refuses one job after it has queued others, the error gives their ids.
<P/>
The job that merges the results must know the id of the job array. So these options are refused, because they keep <C>sbatch</C> from
queueing the array and printing its id at once: <C>--quiet</C>, <C>--wait</C> (and the variable
<C>SBATCH_WAIT</C>), <C>--test-only</C>, <C>--wrap</C>, <C>--help</C>, <C>--usage</C> and <C>--version</C>. If
<C>sbatch</C> still succeeds without an id, the error says that a job may be queued.
<P/>
A task has one core, or as many as <C>--threads</C> says. A minute before Slurm's time limit, the task saves its
checkpoint and requeues itself, so the limit should be at least several minutes. All nodes of the cluster must see
the program <C>codeclass</C> and the directory of the run, which receives these files:

<Table Align="ll">
<Row><Item><F>result</F></Item><Item>the merged result, unless <C>-o</C> names another file</Item></Row>
<Row><Item><F>merge.log</F></Item><Item>the verification, or the shards that are missing</Item></Row>
<Row><Item><F>shard-I.log</F></Item><Item>the progress of shard number I</Item></Row>
<Row><Item><F>shard-I.checkpoint</F>, <F>shard-I.json</F></Item><Item>that shard's checkpoint and result</Item></Row>
<Row><Item><F>shard.sh</F>, <F>merge.sh</F></Item><Item>the batch scripts</Item></Row>
</Table>

If the shards (shares of the run) are spread over several job arrays, a log is named by its array's first shard and an offset. In an array that starts at shard 1001,
 the log of shard 1005 is <F>shard-1001+4.log</F>.
<P/>
If tasks have failed or were cancelled, give the same <C>slurm</C> command again: finished tasks answer at once,
and the others resume.
</Section>
