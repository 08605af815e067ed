# Long runs: estimates, results that go straight to files, and shards.

CODECLASS_InstallWithOptions(EstimateLinearCodes, CODECLASS_ParameterFilters,
function(n, k, d, q, opts)
  local options, finished;
  options := CODECLASS_Options(opts, CODECLASS_Parameters(n, k, d, q));
  finished := CODECLASS_Ask(rec(command := "estimate", options := options), IdFunc).finished;
  return rec(count := Int(finished.count),
             seconds := Float(Int(finished.milliseconds) / 1000),
             threads := finished.threads,
             method := finished.method);
end);

BindGlobal("CODECLASS_InstallWriter", function(operation, command)
  CODECLASS_InstallWithOptions(operation, Concatenation([IsString], CODECLASS_ParameterFilters),
  function(file, n, k, d, q, opts)
    local arguments, request;
    arguments := CODECLASS_Parameters(n, k, d, q);
    arguments.output := file;
    request := rec(command := command,
                   options := CODECLASS_FileOptions(opts, CODECLASS_BeginSearch(arguments)));
    return CODECLASS_Report(CODECLASS_Ask(request, ReturnTrue).finished).count;
  end);
end);

CODECLASS_InstallWriter(WriteLinearCodeClasses, "classify");
CODECLASS_InstallWriter(WriteLinearCodeCounts, "count");

InstallMethod(MergeLinearCodeShards, "for a list of file names", [IsDenseList], function(files)
  local request, answer;
  request := rec(command := "merge", files := List(files, CODECLASS_FileName),
                 options := CODECLASS_BeginSearch(rec()));
  answer := CODECLASS_Ask(request, function(record)
    if IsBound(record.generator) then
      return CODECLASS_DecodeClass(record, 1);
    fi;
    return record;
  end);
  if answer.finished.holds = "counts" then
    return CODECLASS_Table(answer, answer.finished.n, answer.finished.k, answer.finished.by);
  fi;
  CODECLASS_Report(answer.finished);
  return answer.results;
end);

InstallMethod(SubmitLinearCodeJobs, "for a command, parameters and options",
Concatenation([IsString], CODECLASS_ParameterFilters, [IsRecord]),
function(command, n, k, d, q, opts)
  local request, finished;
  request := rec(command := "slurm", files := [command]);
  opts := ShallowCopy(opts);
  if IsBound(opts.sbatch) then
    if not (IsDenseList(opts.sbatch) and ForAll(opts.sbatch, CODECLASS_IsText)) then
      ErrorNoReturn("CodeClass: the option sbatch must be a list of strings");
    fi;
    Append(request.files, opts.sbatch);
    Unbind(opts.sbatch);
  fi;
  request.options := CODECLASS_FileOptions(opts, CODECLASS_Parameters(n, k, d, q));
  finished := CODECLASS_Ask(request, IdFunc).finished;
  return rec(array := finished.array, merge := finished.merge, result := finished.result);
end);
