gap> START_TEST("longruns.tst");
gap> ReadPackage("codeclass", "tst/helpers.g");;
gap> t := CodeClassTest;;

# An estimate of the 3048590 codes [16,8,3].
gap> estimate := EstimateLinearCodes(16, 8, 3, 2, rec(algorithm := "search"));;
gap> estimate.count in [10^6 .. 10^7] and estimate.seconds > 0.;
true

# An estimate that met no code has no count.
gap> t.mockKernel("""echo '{"type":"finished","milliseconds":"5000","method":"rows","threads":1,"search":[],"count":"0","metCodes":false}'""");
gap> EstimateLinearCodes(72, 36, 16, 2);
rec( count := fail, method := "rows", search := [  ], seconds := 5., threads := 1 )
gap> Unbind(CODECLASS_Overrides.kernel);

# The shards partition the classes.
gap> matrices := opts -> List(ClassifyLinearCodes(11, 5, 3, 2, opts), GeneratorMat);;
gap> whole := matrices(rec());;
gap> SortedList(Concatenation(List([0 .. 2], i -> matrices(rec(shard := [i, 3]))))) = SortedList(whole);
true
gap> t.refuses("shard", NrLinearCodes, 11, 5, 3, 2, rec(shard := [3, 3]));
true

# Their files merge to the list, or to the table, which is then verified.
gap> files := List(["a", "b", "c"], t.temporary);;
gap> Sum([1 .. 3], i -> WriteLinearCodeClasses(files[i], 11, 5, 3, 2, rec(shard := [i - 1, 3])));
227
gap> SortedList(List(MergeLinearCodeShards(files), GeneratorMat)) = SortedList(whole);
true
gap> Sum([1 .. 3], i -> WriteLinearCodeCounts(files[i], [10, 11], [5, 9], 3, 2,
>                         rec(shard := [i - 1, 3], by := ["distance"], verify := true)));
268
gap> table := MergeLinearCodeShards(files);;
gap> [table[10, 5], table[11, 5], table[11, 9], IsBound(ReportOfLinearCodeTable(table).verification)];
[ 41, 227, 0, true ]
gap> DisplayString(table) = DisplayString(LinearCodeTable([10, 11], [5, 9], 3, 2, rec(by := ["distance"])));
true
gap> EndsWith(FormatLinearCodeTable(MergeLinearCodeShards(files : showZeros), "csv"), "11,9,-,0\n");
true
gap> t.refuses("missing", MergeLinearCodeShards, files{[1, 3]});
true

# A whole classification goes to a file in any format.
gap> WriteLinearCodeClasses(files[1], 11, 5, 3, 2, rec(format := "magma"));
227
gap> List(ReadLinearCodes(files[1]), GeneratorMat) = whole;
true

# A time limit is an error in every function.
gap> opts := rec(timeLimit := 1/20, algorithm := "columns", threads := 1);;
gap> List([NrLinearCodes, LinearCodeTable, {n, k, d, q, opts} -> ClassifyLinearCodes(n, k, d, q, opts : maxCodes := infinity)],
>         func -> t.refuses("time limit", func, 22, 11, 3, 2, opts));
[ true, true, true ]
gap> t.refuses("time limit", OneLinearCode, 36, 14, 12, 2, rec(timeLimit := 0.05));
true

# With a checkpoint, the same call carries on.
gap> opts := rec(checkpoint := t.temporary("checkpoint"), algorithm := "search", timeLimit := 0);;
gap> ForAny([1 .. 8], try -> t.refuses("time limit", NrLinearCodes, 16, 8, 3, 2, opts) and
>                            IsExistingFile(opts.checkpoint));  # a slow machine needs several tries to plan
true
gap> t.refuses("another", NrLinearCodes, 16, 7, 3, 2, opts);
true
gap> Unbind(opts.timeLimit);
gap> NrLinearCodes(16, 8, 3, 2, opts);
3048590
gap> matrices(rec(checkpoint := t.temporary("checkpoint"))) = whole;
true

# Slurm gets the array with the user's options, and then the merge.
gap> directory := DirectoryTemporary();;
gap> FileString(Filename(directory, "sbatch"), "#!/bin/sh\necho \"$@\" >>\"$0.log\"; echo 42\n");;
gap> FileString(Filename(directory, "scontrol"), "#!/bin/sh\necho MaxArraySize = 1001\n");;
gap> for name in ["sbatch", "scontrol"] do IO_chmod(Filename(directory, name), IO.S_IRWXU); od;
gap> t.mockKernel(StringFormatted("PATH='{}':$PATH exec '{}' \"$@\"",
>                                 Filename(directory, ""), CODECLASS_KernelPath()));
gap> SubmitLinearCodeJobs("count", 16, 8, 4, 2, rec(shards := 4, directory := Filename(directory, "run"),
>                                                   format := "csv", sbatch := ["--time=5"])).array;
"42"
gap> Unbind(CODECLASS_Overrides.kernel);
gap> calls := List(SplitString(StringFile(Filename(directory, "sbatch.log")), "\n"), line -> SplitString(line, " "));;
gap> [IsSubset(calls[1], ["--array=0-3", "--time=5", "count"]), IsSubset(calls[2], ["merge", "csv"])];
[ true, true ]

#
gap> STOP_TEST("longruns.tst");
