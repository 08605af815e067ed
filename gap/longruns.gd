# This file declares the functions for long classifications: estimating their size and time, writing
# their results to files, merging the results of shards (independent shares of one run), and
# submitting jobs to a cluster.

CODECLASS_DeclareForFamilies("EstimateLinearCodes", CODECLASS_ParameterFilters);

# The first argument of the next two operations is the name of the file to write.
CODECLASS_DeclareWithOptions("WriteLinearCodeClasses",
                             Concatenation([IsString], CODECLASS_ParameterFilters));
CODECLASS_DeclareWithOptions("WriteLinearCodeCounts",
                             Concatenation([IsString], CODECLASS_ParameterFilters));

CODECLASS_DeclareWithOptions("MergeLinearCodeShards", [IsDenseList]);

# This operation submits a search for codes as batch jobs to a Slurm cluster. Its first argument,
# "count" or "classify", says whether the jobs count the classes of codes or list them.
CODECLASS_DeclareWithOptions("SubmitLinearCodeJobs",
                             Concatenation([IsString], CODECLASS_ParameterFilters));
