gap> START_TEST("iterator.tst");
gap> ReadPackage("codeclass", "tst/helpers.g");;
gap> t := CodeClassTest;;

# The iterator gives the list, and then stays done.
gap> iter := IteratorOfLinearCodes(10, [3, 4], 3, 2);;
gap> matrices := [];; for C in iter do Add(matrices, GeneratorMat(C)); od;
gap> LastLinearCodeReport().count;
118
gap> matrices = List(ClassifyLinearCodes(10, [3, 4], 3, 2), GeneratorMat);
true
gap> IsDoneIterator(iter);
true
gap> NextIterator(iter);
Error, CodeClass: the iterator is exhausted
gap> ShallowCopy(iter);
Error, CodeClass: an iterator of linear codes cannot be copied
gap> IsDoneIterator(IteratorOfLinearCodes(12, 5, 5, 2));
true
gap> t.refuses("divisor", IteratorOfLinearCodes, 7, 4, 3, 2, rec(divisor := 0));
true

# Memory stays flat: keeping 5000 lines alone would take a megabyte.
gap> iter := IteratorOfLinearCodes(17, 6, 3, 2, rec(threads := 1));;
gap> kilobytesAfter := function(steps)
>   local i;
>   for i in [1 .. steps] do NextIterator(iter); od;
>   CollectGarbage(true);
>   return GasmanStatistics().full.livekb;
> end;;
gap> before := kilobytesAfter(100);;
gap> kilobytesAfter(5000) - before < 500;
true

# Other calls go on while an iterator waits.
gap> NrLinearCodes(7, 4, 3, 2);
1
gap> Dimension(NextIterator(iter));
6

# Iterators that have become garbage lose their processes; this one keeps its own.
gap> pids := List([1 .. 20], i -> IteratorOfLinearCodes(17, 6, 3, 2, rec(threads := 1))!.reply.pid);;
gap> Number(pids, t.isAlive) <= 16;
true
gap> t.isAlive(iter!.reply.pid);
true
gap> CODECLASS_CloseAll();
gap> ForAny(pids, t.isAlive);
false

# An abandoned iterator leaves no process behind when GAP exits.
gap> session := StringFormatted("""SetPackagePath("codeclass", "{}");;
> LoadPackage("codeclass", false : OnlyNeeded);;
> iter := IteratorOfLinearCodes(17, 6, 3, 2);;
> Print(iter!.reply.pid);
> """, GAPInfo.PackagesLoaded.codeclass[1]);;
gap> output := "";;
gap> Process(DirectoryCurrent(), GAPInfo.KernelInfo.COMMAND_LINE[1],
>            InputTextString(session), OutputTextString(output, true),
>            ["-A", "-q", "--quitonbreak", "-l", JoinStringsWithSeparator(GAPInfo.RootPaths, ";")]);
0
gap> t.isAlive(Int(output));
false

#
gap> STOP_TEST("iterator.tst");
