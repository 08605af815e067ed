<Chapter Label="protocol">
<Heading>The JSON protocol</Heading>

The command <C>codeclass request</C> reads one JSON object from standard input, to its end, and answers on
standard output with one JSON object a line. The &GAP; functions use only this protocol, whose version is 1. Later
releases may add members and record types, so ignore those that you do not know.

<Listing Type="Example"><![CDATA[
$ echo '{"protocol":1,"command":"classify","options":{"n":7,"k":4,"d":3}}' | codeclass request
{"q":2,"n":7,"k":4,"generator":[[1,0,0,0,0,1,1],[0,1,0,0,1,0,1],...]}
{"type":"finished","count":"1",...}
]]></Listing>

<Section Label="protocol-requests">
<Heading>Requests</Heading>

A request has these members:

<Table Align="ll">
<Row><Item><C>protocol</C></Item><Item>1</Item></Row>
<Row><Item><C>command</C></Item><Item>the name of a command (Section <Ref Sect="protocol-commands"/>)</Item></Row>
<Row><Item><C>options</C></Item><Item>an object, if there are options</Item></Row>
<Row><Item><C>codes</C></Item><Item>a list of codes, for the commands that take them</Item></Row>
<Row><Item><C>files</C></Item><Item>a list of file names, in place of <C>codes</C></Item></Row>
<Row><Item><C>rows</C></Item><Item>a list of records with counts, for the command <C>table</C></Item></Row>
<Row><Item><C>circuit</C></Item><Item>an object with gates and signs, for the command <C>circuit</C></Item></Row>
</Table>

The options are the flags of the command line (Chapter <Ref Chap="commands"/>) in camelCase, including <C>q</C>, <C>n</C>, <C>k</C> and
<C>d</C>. A value is an integer, a string, <C>true</C>, <C>false</C> or a list:
<C>"n":[5,6,7]</C>, <C>"shard":[0,4]</C>, <C>"by":["distance"]</C>, <C>"colours":[1,1,2]</C>.
A string may also hold what the flag would take, as in <C>"n":"5..7"</C> and
<C>"timeLimit":"0.5"</C>. An integer beyond 64 bits must be such a string. The kernel checks every
name and value.
<P/>
A file name need not be UTF-8. A byte outside ASCII may stand in a string as it is, or as an escape
from <C>\udc80</C> to <C>\udcff</C>, which is how Python writes such names <Cite Key="PEP383"/>.
<P/>
A code is <C>{"q":4,"n":3,"generator":[[1,0,2],[0,1,3]]}</C>. The rows may be dependent, or the list empty.
A parity-check matrix may stand in the member <C>checkMatrix</C>, in place of <C>generator</C>.
An element of a field of characteristic <M>p</M> is the integer whose base-<M>p</M> digits are its coefficients in powers of
<C>Z(q)</C>. Under the option <C>stabilizer</C>, <C>css</C> or <C>additive</C>, a code is one of the JSON objects of Section
<Ref Sect="additive-files"/>, and Section <Ref Sect="additive-given"/> describes the replies.
</Section>

<Section Label="protocol-records">
<Heading>Records</Heading>

A reply has no white space between tokens, no <C>null</C> and no fractions. Numbers that can be
large (counts, group orders) are decimal strings. Strings use only the escapes <C>\"</C>,
<C>\\</C>, <C>\n</C>, <C>\u00XX</C>, and <C>\udcXX</C> for a byte that is not part of any UTF-8
character. Coordinates are numbered from 1.
<P/>
Each line of a reply is a <E>record</E>. A code is the record <C>{"q":2,"n":3,"k":1,"generator":[[1,1,1]]}</C>, with the
members in this order and the matrix in reduced echelon form. Every other record starts with the member <C>type</C>. Two
types may come at any time:

<Listing Type="Records"><![CDATA[
{"type":"info","level":2,"message":"..."}
{"type":"progress","message":"...","count":"1200000","permille":370}
]]></Listing>

Progress records are sent only with the option <C>progress</C>. An info record of level 0 is a warning, which a user should always
see. Level 1 is for information, and level 2 for the choice of search. The last record has
one of three types. <E>A reply without one was cut off and proves nothing.</E>

<Listing Type="Last records"><![CDATA[
{"type":"finished",...}
{"type":"stopped","reason":"timeLimit","message":"..."}
{"type":"error","cause":"input","message":"..."}
]]></Listing>

In the record <C>stopped</C>, the member <C>reason</C> is <C>"limit"</C>, <C>"timeLimit"</C> or <C>"signal"</C>, and the
message says how far the work got. The codes sent so far are right, but there may be others. In the record <C>error</C>,
the member <C>cause</C> is <C>"input"</C> for a bad request or one beyond the limits, and <C>"fault"</C> for a failed
verification or a failure of the system. An error with the cause <C>"input"</C> has the member <C>"limit":true</C> if the request was valid, but the computation met a
limit on its size or effort. The exit status is as on the command line. The kernel stops when its standard
output is closed.
<P/>
These members occur in several records:

<List>
<Mark>group</Mark>
<Item>The object <C>{"equivalence":"semilinear","scalars":3,"fieldAutomorphisms":2}</C> names the equivalence that
was used, and how many scalars and field automorphisms it allows.</Item>
<Mark>isometry</Mark>
<Item>The isometry <C>{"permutation":[2,3,1],"scalars":[1,2,1],"frobenius":0}</C> raises entry <M>i</M> of a word
to the power <M>p^{frobenius}</M>, for the characteristic <M>p</M>, multiplies it by <C>scalars[i]</C> and moves it to position
<C>permutation[i]</C>.</Item>
<Mark>verification</Mark>
<Item>A list of objects <C>{"identity":"...","left":"...","right":"..."}</C>. The string <C>identity</C> names an equation that was
checked, such as the mass formula, or starts with the word <Q>none</Q> if there was nothing to compare. The other two members are
the equation's sides, as integers or fractions.</Item>
</List>
</Section>

<Section Label="protocol-commands">
<Heading>Commands</Heading>

<List>
<Mark><C>classify</C></Mark>
<Item>The reply has one code for each class, with a further member for each invariant in the option <C>attributes</C>,
written as by the command <C>count</C>. The record <C>finished</C> has the number of classes in the member <C>count</C>.
Its members <C>method</C>, <C>search</C> and <C>group</C> name the algorithms, searches and isometries used. The options
<C>verify</C> and <C>confirm</C> add the outcome of the checks, in the members <C>verification</C>, <C>confirmation</C>
and <C>checks</C> (see <Ref Func="LastLinearCodeReport"/>).
<P/>
A caller that will filter the codes describes its filter in the option <C>filteredBy</C>. The file named by the option
<C>report</C> then mentions the filter, and the caller appends a section <Q>Result</Q> to that file. In a LaTeX report, the section goes before the
last line. If the report has a checksum of the list of codes, so has the record <C>finished</C>, in its member <C>checksum</C>.</Item>

<Mark><C>find</C></Mark>
<Item>This command answers like <C>classify</C>, but finishes once it has as many codes as the option <C>limit</C> says,
by default one. The record <C>finished</C> has the member <C>complete</C>, which is true if there are no other classes.
If it is false, only the members <C>count</C> and <C>method</C> are sure to be present. A run with the option <C>shard</C>, for one share of several, always
finishes with <C>"complete":false</C> and status 0, even without a code.</Item>

<Mark><C>count</C></Mark>
<Item>The reply has a record <C>{"type":"row","n":7,"k":4,"distance":3,"count":"1"}</C> for each length, dimension
and combination of invariants that occurs. Each invariant in the option <C>by</C> is a member.
The members <C>groupOrder</C> and <C>minimalCodewords</C> are decimal strings, and <C>weightDistribution</C> is
a list of such strings, for the weights 0 to <M>n</M>. So is <C>generalizedWeights</C>, for the dimensions 1 to <M>k</M>. The record <C>finished</C> is as for <C>classify</C>, with the
total count.</Item>

<Mark><C>table</C></Mark>
<Item>This command lays out the request's <C>rows</C>, which are records that the command <C>count</C> wrote. It takes
the options <C>by</C>, <C>format</C>, <C>n</C>, <C>k</C>, <C>shard</C> and <C>showZeros</C>, and for additive codes, whose <M>k</M> may
exceed <M>n</M>, also <C>q</C> and <C>additive</C>. The record <C>finished</C> has the table in
the member <C>text</C>.</Item>

<Mark><C>estimate</C></Mark>
<Item>In the record <C>finished</C>, the decimal strings <C>count</C> and <C>milliseconds</C> estimate the number of
classes and the time. The members <C>method</C>, <C>search</C> and <C>threads</C> say what run is assumed. If the sample
met no code, the member <C>metCodes</C> is false, and the count of 0 is no answer. If time runs out, the last record is
<C>stopped</C>, and its message gives a lower bound on the time of the run.</Item>

<Mark><C>optimal</C></Mark>
<Item>For each length and dimension, the reply has the best code, if there is one, and then bounds on the best distance:
<C>{"type":"bounds","n":7,"k":4,"lower":3,"upper":3,"reason":"..."}</C>. If some lower bound is below its upper bound, the last record is
<C>stopped</C>. That record gives the reason <C>"limit"</C> if no time limit was set,
and the parameters are beyond the searches.
<P/>
With the option <C>classes</C> of the command <C>optimal</C>, each record of type <C>bounds</C> has the Boolean member <C>decided</C>.
It is true if the best distance and its number of classes are known, and the member <C>classes</C> then has that number.
The last record names the equivalence used in its member <C>group</C>, and has the type <C>stopped</C> if any <C>decided</C> is false. With
<C>"format":"all"</C>, its member <C>texts</C> has the table in each format, by name.</Item>

<Mark><C>extend</C></Mark>
<Item>This command takes codes and the options <C>as</C>, <C>n</C>, <C>k</C> and <C>d</C>, and answers
like <C>classify</C>.</Item>

<Mark><C>subcodes</C>, <C>supercodes</C>, <C>neighbours</C></Mark>
<Item>These commands take codes, and the first two need the option <C>k</C>. The reply has one code for each class, or with
the option <C>orbits</C> for each orbit, written as by <C>classify</C>. The record <C>finished</C> counts them in its member
<C>count</C>.</Item>

<Mark><C>canon</C></Mark>
<Item>The reply has the canonical form of each given code, in order. The member <C>isometry</C> maps the code to its form.
In the record <C>finished</C>, the member <C>count</C> is the number of codes,
<C>canonizer</C> names the program used, and <C>canonicalForm</C> is the version of the form.</Item>

<Mark><C>aut</C></Mark>
<Item>The reply repeats the given codes, in order. Further members describe each automorphism group: its <C>order</C>,
its <C>generators</C> (a list of isometries) and its <C>orbits</C> (lists of coordinates). The member <C>group</C> names
the equivalence.</Item>

<Mark><C>equiv</C></Mark>
<Item>This command compares two codes, or with the option <C>together</C> the two halves of the list of codes. The record
<C>finished</C> has the Boolean member <C>equivalent</C>, and the member <C>group</C>, which names the equivalence. For
equivalent codes, the member <C>isometry</C> maps the first to the second.</Item>

<Mark><C>unique</C></Mark>
<Item>The reply has the first given code of each class. The member <C>index</C> is the code's position
in the list, from 1. The record <C>finished</C> counts the classes in its member <C>count</C>.</Item>

<Mark><C>distance</C>, <C>weights</C></Mark>
<Item>For each given code, the reply has a record whose type is the name of the command, with the members that Section
<Ref Sect="commands-codes"/> describes. The last record is <C>stopped</C> if the time limit, which holds for each code, has
left one of them undecided. Its member <C>count</C> is the number of codes.</Item>

<Mark><C>minimal</C></Mark>
<Item>For each given code, a record <C>{"type":"words","count":"3","words":[[1,1,0],...]}</C> lists
the minimal codewords, up to scalars.</Item>

<Mark><C>convert</C></Mark>
<Item>Given files (Chapter <Ref Chap="formats"/>), this command replies with their codes; the option <C>q</C> supplies a field that
they do not state. Given codes and the options <C>output</C>
and <C>format</C>, it writes the output file. The option <C>attributes</C> adds invariants to each code. The record
<C>finished</C> counts the codes in its member <C>count</C>.</Item>

<Mark><C>merge</C></Mark>
<Item>This command takes the files that all the shards of a run wrote with the option <C>output</C>. It answers as the
undivided run of <C>count</C> or <C>classify</C> would. The record <C>finished</C> also has the member <C>holds</C>,
which is the string <C>"counts"</C> or <C>"codes"</C>. Its lists <C>n</C>, <C>k</C> and <C>by</C> repeat those options
of the run.</Item>

<Mark><C>slurm</C></Mark>
<Item>The request's list <C>files</C> starts with the string <C>"count"</C> or <C>"classify"</C>, followed by any
arguments for <C>sbatch</C>. The record <C>finished</C> has the strings <C>array</C>, <C>merge</C>, <C>result</C> and
perhaps <C>cluster</C>. They give the job ids, the result file and the cluster, as <Ref Oper="SubmitLinearCodeJobs"/>
returns them.</Item>

<Mark><C>field</C></Mark>
<Item>This command takes the option <C>q</C>. The record <C>finished</C> has the <C>characteristic</C> <M>p</M> and three tables
as lists of rows, whose indices count from 0: <C>sums[a][b]</C> is <M>a + b</M>, <C>products[a][b]</C> is <M>ab</M>, and
<C>frobenius[f][a]</C> is <M>a</M> raised to the power <M>p^f</M>.</Item>

<Mark><C>basis</C></Mark>
<Item>The reply repeats each given additive, stabilizer or CSS code with its reduced echelon basis over the prime field, so
equal codes get equal rows. With the option <C>logical</C>, the member <C>logicals</C> lists logical operators, as for the
command <C>aut</C>.</Item>

<Mark><C>circuit</C></Mark>
<Item>This command takes two stabilizer or CSS codes on qubits, and a member of the request such as
<C>"circuit":{"permutation":[2,1],"gates":["H","I"],"signs":[[1,-1],[1,1]]}</C>. The permutation and the gates must map the
first code onto the second, and the two lists of signs belong to the stabilizers of the two codes as they were given. In the
record <C>finished</C>, the member <C>text</C> is a circuit in Stim's format. It applies the gates, swaps the qubits, and ends
with Pauli gates that give the stabilizers the signs of the second code.</Item>

<Mark><C>version</C></Mark>
<Item>In the record <C>finished</C>, the members <C>version</C> and <C>protocol</C> are the versions of the kernel and
the protocol. The member <C>options</C> lists the option names of each command.</Item>
</List>
</Section>

<Section Label="protocol-serve">
<Heading>Many requests to one process</Heading>

<Index>serve</Index>
The command <C>codeclass serve</C> reads one request from each line of standard input, and skips blank lines. It
writes the whole reply, down to its last record, before it reads the next request. Requests share
nothing, and none may name the file <C>-</C>. At the end of its input it exits with status 0.
<P/>
The server goes on after a finished request, an error with the cause <C>"input"</C>, or a stop by the option
<C>limit</C> or <C>timeLimit</C>. After any other ending it may exit, so start a new server.
<P/>
A request with the option <C>hereditaryFilter</C>, whose value is any text that describes the caller's test, makes the server ask
questions. Each is a record <C>{"type":"question","code":{...}}</C>, and the caller answers it with the line <C>true</C> or
<C>false</C> (Section <Ref Subsect="options-hereditary"/>). Send no further request until the reply has ended.

<Table Align="ll">
<Row><Item><C>SIGTERM</C></Item><Item>stops the request, saves its checkpoint, and exits</Item></Row>
<Row><Item><C>SIGUSR1</C></Item><Item>pauses the request, until <C>SIGCONT</C></Item></Row>
</Table>

<Index>subprocess</Index>
<C>SIGINT</C> acts as <C>SIGTERM</C> does. The flag <C>--subprocess</C> leaves <B>Ctrl-C</B> to the calling program: the
server ignores <C>SIGINT</C>, and stops when that program has ended. It also ignores <C>SIGCONT</C> from other
processes, so a shell's <C>fg</C> does not resume a paused request.
</Section>
</Chapter>
