# Long runs: estimates, results that go straight to files, and shards.

CODECLASS_InstallWithOptions(EstimateLinearCodes, CODECLASS_ParameterFilters,
function(n, k, d, q, opts)
  local options, finished;
  options := CODECLASS_Options(opts, CODECLASS_Parameters(n, k, d, q));
  finished := CODECLASS_Ask(rec(command := "estimate", options := options), IdFunc).finished;
  return rec(count := Int(finished.count),
             seconds := Float(Int(finished.milliseconds) / 1000),
             method := finished.method);
end);

BindGlobal("CODECLASS_InstallWriter", function(operation, command)
  CODECLASS_InstallWithOptions(operation, Concatenation([IsString], CODECLASS_ParameterFilters),
  function(file, n, k, d, q, opts)
    local arguments, answer;
    arguments := CODECLASS_Parameters(n, k, d, q);
    arguments.output := file;
    answer := CODECLASS_Ask(CODECLASS_SearchRequest(command, arguments, opts), ReturnTrue);
    return CODECLASS_Report(answer.finished).count;
  end);
end);

CODECLASS_InstallWriter(WriteLinearCodeClasses, "classify");
CODECLASS_InstallWriter(WriteLinearCodeCounts, "count");
