# This file has the functions for long classifications: estimating their size and time, writing
# their results to files, merging the results of shards (independent shares of one run), and
# submitting jobs to a cluster.

CODECLASS_Install(EstimateLinearCodes, CODECLASS_ParameterFilters,
rec(usage := "<n>, <k>, <d>, <q>", command := "estimate", with := ["progress"],
    without := ["n", "k", "d", "q", "format"]),
function(n, k, d, q, opts)
  local request, last, estimate;
  request := CODECLASS_SearchRequest("estimate", CODECLASS_Parameters(n, k, d, q, opts), opts);
  last := CODECLASS_Ask(request, ReturnFail).last;
  estimate := rec(count := fail, seconds := Float(Int(last.milliseconds) / 1000),
                  threads := last.threads, method := last.method, search := last.search);
  if last.metCodes then
    estimate.count := Int(last.count);
  fi;
  return estimate;
end);

BindGlobal("CODECLASS_InstallWriter", function(operation, command)
  CODECLASS_InstallSearch(operation, Concatenation([IsString], CODECLASS_ParameterFilters),
  rec(usage := "<file>, <n>, <k>, <d>, <q>", command := command, with := ["progress"],
      without := ["n", "k", "d", "q", "output"]),
  function(file, n, k, d, q, opts)
    local arguments, request;
    arguments := CODECLASS_Parameters(n, k, d, q, opts);
    arguments.output := file;
    request := CODECLASS_SearchRequest(command, arguments, opts);
    return CODECLASS_Report(CODECLASS_Ask(request, ReturnFail).last, fail).count;
  end);
end);

CODECLASS_InstallWriter(WriteLinearCodeClasses, "classify");
CODECLASS_InstallWriter(WriteLinearCodeCounts, "count");

CODECLASS_InstallSearch(MergeLinearCodeShards, [IsDenseList],
rec(usage := "<files>", command := "merge", with := ["filter", "matrices", "progress"],
    without := ["output", "format"]),
function(files, opts)
  local request, decode, answer, last;
  request := CODECLASS_SearchRequest("merge", rec(), opts);
  request.files := List(files, CODECLASS_FileName);
  decode := CODECLASS_ClassDecoder(1, opts);
  answer := CODECLASS_Ask(request, function(line)
    if CODECLASS_IsCodeLine(line) then
      return decode(line);
    fi;
    return CODECLASS_Parse(line);
  end);
  last := answer.last;
  if last.holds = "codes" then
    CODECLASS_Report(last, CODECLASS_CountIfFiltered(opts, Length(answer.results)));
    return answer.results;
  elif IsBound(opts.filter) then
    CODECLASS_Error("the shards hold counts, so they cannot be filtered");
  fi;
  return CODECLASS_WithLayout(
    CODECLASS_Table(answer.results, CODECLASS_Report(last, fail), last, last.by), opts);
end);

CODECLASS_Install(SubmitLinearCodeJobs, Concatenation([IsString], CODECLASS_ParameterFilters),
rec(usage := "<command>, <n>, <k>, <d>, <q>", command := "slurm", with := ["progress", "sbatch"],
    without := ["n", "k", "d", "q"]),
function(command, n, k, d, q, opts)
  local request, last, jobs;
  request := rec(command := "slurm", files := [command],
                 options := CODECLASS_Options(opts, CODECLASS_Parameters(n, k, d, q, opts)));
  Unbind(request.options.progress);
  if IsBound(opts.sbatch) then
    if not (IsDenseList(opts.sbatch) and ForAll(opts.sbatch, CODECLASS_IsText)) then
      CODECLASS_Error("the option sbatch must be a list of strings");
    fi;
    Append(request.files, opts.sbatch);
  fi;
  # The idle process of the C++ kernel is stopped, so that a new one submits the cluster jobs. The
  # jobs inherit that process's environment variables, and a new process has GAP's present ones.
  # Also, a request is sent again if a reused process dies, but not if a new one does, so the jobs
  # cannot be submitted twice.
  CODECLASS_StopKernels(CODECLASS_IsIdle);
  last := CODECLASS_Ask(request, ReturnFail).last;
  jobs := rec(array := last.array, merge := last.merge, result := last.result);
  if IsBound(last.cluster) then
    jobs.cluster := last.cluster;
  fi;
  return jobs;
end);
