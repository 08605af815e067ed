gap> START_TEST("kernel.tst");
gap> ReadPackage("codeclass", "tst/helpers.g");;
gap> t := CodeClassTest;;

# The kernel belongs to this version of the package.
gap> CODECLASS_Ask(rec(command := "version"), IdFunc).finished.version =
>    InstalledPackageVersion("codeclass");
true

# A missing kernel.
gap> CODECLASS_Overrides.kernel := t.temporary("nothing");;
gap> t.refuses("./configure && make", NrLinearCodes, 7, 4, 3, 2);
true

# A kernel that dies after a code, in the middle of a line, or before it reads a large request.
gap> code := """echo '{"q":2,"n":1,"k":1,"generator":[[1]]}'; """;;
gap> t.mockKernel(Concatenation(code, "kill -9 $$"));
gap> ClassifyLinearCodes(1, 1, 1, 2);
Error, CodeClass: the kernel was killed by signal 9 before it finished
gap> t.mockKernel("""printf '{"type":"finished","count":"1'""");
gap> NrLinearCodes(1, 1, 1, 2);
Error, CodeClass: the kernel exited with status 0 before it finished
gap> t.mockKernel("exit 7");
gap> OneLinearCode(1, 1, 1, 2);
Error, CodeClass: the kernel exited with status 7 before it finished
gap> C := WholeSpaceCode(200, 2);;
gap> LinearCodeIsometry(C, C);
Error, CodeClass: the kernel exited with status 7 before it finished
gap> t.mockKernel("echo Hello");
gap> NrLinearCodes(1, 1, 1, 2);
Error, CodeClass: the kernel's reply is garbled: Hello

# An iterator whose kernel has died is never done, however often it is asked.
gap> t.mockKernel(code);
gap> iter := IteratorOfLinearCodes(1, 1, 1, 2);;
gap> Dimension(NextIterator(iter));
1
gap> IsDoneIterator(iter);
Error, CodeClass: the kernel exited with status 0 before it finished
gap> IsDoneIterator(iter);
Error, CodeClass: the kernel exited with status 0 before it finished

# An interrupt that reaches GAP alone ends the kernel too, and gives no list.
gap> file := t.temporary("pid");;
gap> t.mockKernel(Concatenation(code, "echo $$ >'", file, "'; sleep 0.1; kill -INT $PPID; exec sleep 60"));
gap> t.refuses("user interrupt", ClassifyLinearCodes, 1, 1, 1, 2);
true
gap> t.isAlive(Int(Chomp(StringFile(file))));
false

# Progress shows at level 1.
gap> t.mockKernel("""echo '{"type":"progress","message":"half way"}'
> echo '{"type":"info","level":2,"message":"the plan"}'
> echo '{"type":"finished","count":"0","method":"rows","group":{}}'""");
gap> ClassifyLinearCodes(1, 1, 1, 2);
[  ]
gap> SetInfoLevel(InfoCodeClass, 1);
gap> ClassifyLinearCodes(1, 1, 1, 2);
#I  half way
[  ]
gap> SetInfoLevel(InfoCodeClass, 0);
gap> Unbind(CODECLASS_Overrides.kernel);

# A list too large for GAP's memory is refused, and the kernel is stopped.
gap> open := Length(CODECLASS_OpenReplies);;
gap> CODECLASS_Overrides.memory := 10^6;;
gap> ClassifyLinearCodes(19, 10, 3, 2);
Error, CodeClass: the result is too large for GAP's memory:
use IteratorOfLinearCodes or NrLinearCodes, or start GAP with a larger -o
gap> Unbind(CODECLASS_Overrides.memory);
gap> Length(CODECLASS_OpenReplies) <= open;
true

# The memory that codes take is not underestimated.
gap> live := function() CollectGarbage(true); return 1024 * GasmanStatistics().full.livekb; end;;
gap> before := live();;
gap> codes := ClassifyLinearCodes(12, 6, 3, 2);;
gap> live() - before < Length(codes) * CODECLASS_Footprint(ListWithIdenticalEntries(6 * 26 + 33, ' '));
true

#
gap> STOP_TEST("kernel.tst");
