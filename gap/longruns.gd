# This file declares the functions for long classifications: estimating their size and time, writing
# their results to files, merging the results of shards (independent shares of one run), and
# submitting jobs to a cluster.

CODECLASS_DeclareWithOptions("EstimateLinearCodes", CODECLASS_ParameterFilters);

# The first argument of the next two operations is the name of the file to write.
CODECLASS_DeclareWithOptions("WriteLinearCodeClasses",
                             Concatenation([IsString], CODECLASS_ParameterFilters));
CODECLASS_DeclareWithOptions("WriteLinearCodeCounts",
                             Concatenation([IsString], CODECLASS_ParameterFilters));

CODECLASS_DeclareWithOptions("MergeLinearCodeShards", [IsDenseList]);

# The first argument says what the cluster jobs are to do: it is "count" or "classify".
CODECLASS_DeclareWithOptions("SubmitLinearCodeJobs",
                             Concatenation([IsString], CODECLASS_ParameterFilters));
