// This file is the table of the commands: their names, help texts and options.
#include "cli/commands/commands.hpp"

#include "problem/constraint.hpp"

namespace codeclass {
namespace {

// Returns the options that state a classification problem for some of these families of codes. It
// is called before main() starts, which is safe because the descriptions of the constraints are
// compile-time constants.
OptionNames options_of_problems(unsigned families) {
  OptionNames names = {"q", "n", "k"};
  for (const Constraint* constraint : all_constraints()) {
    if ((constraint->families & families) != 0) names.push_back(constraint->option.name);
  }
  return joined({names, {"form", "equivalence", "noBounds"}});
}

const OptionNames family_options = {"stabilizer", "css", "additive"};
const OptionNames linear_problem_options = options_of_problems(linear_codes);
const OptionNames problem_options =
    joined({options_of_problems(all_families), family_options, {"gates"}});
const OptionNames search_options = {"algorithm", "tree", "canonizer", "verify", "confirm"};
const OptionNames job_options = {"threads", "shard", "checkpoint", "timeLimit", "report"};
const OptionNames list_options = {"limit", "maxCodes", "attributes", "format", "output"};
const OptionNames classify_options =
    joined({problem_options, search_options, job_options, list_options});
const OptionNames reading_options = {"parityCheck", "oneCode", "from", "strict", "expect"};
const OptionNames equivalence_options =
    joined({{"q", "equivalence", "form", "colours", "canonizer", "threads", "timeLimit"},
            reading_options,
            family_options,
            {"layout", "gates"}});

OptionNames without_distance(OptionNames names) {
  std::erase_if(names,
                [](std::string_view name) { return name == "d" || name == "exactDistance"; });
  return names;
}

// These are the options of the commands that list codes on the coordinates of a given code, except
// for the dimension.
const OptionNames related_options = [] {
  OptionNames names = joined({linear_problem_options,
                              {"orbits"},
                              reading_options,
                              {"canonizer", "threads", "timeLimit"},
                              list_options});
  for (const char* const name : {"n", "k", "noBounds", "maxCodes"}) std::erase(names, name);
  return names;
}();

}  // namespace

const OptionNames shard_options = joined({problem_options, search_options, {"by"}});

const std::vector<Command> all_commands = {
    {.name = "classify",
     .summary = "List the codes with given parameters, one for each equivalence class",
     .details = R"(-d is a lower bound, and there are no zero columns unless --dual-distance is 1.
The order of the codes does not depend on the number of threads.
With --checkpoint the codes wait in FILE.spool, and are written once the search is over.

Examples:
  codeclass classify -n 24 -k 12 -d 8
  codeclass classify -q 3 -n 12 -k 6 --self-orthogonal --format plain -o ternary.txt
  codeclass classify --stabilizer -n 7 -k 1 -d 3 --format pauli)",
     .options = classify_options,
     .required = {"n", "k"},
     .run = run_classify},

    {.name = "count",
     .summary = "Count the equivalence classes, by length, dimension and invariants",
     .details = R"(-d is a lower bound, and there are no zero columns unless --dual-distance is 1.
A formula is used where one applies; --algorithm search enumerates instead.
With --shard the default format is json, which merge reads.

Examples:
  codeclass count -n 5..16 -k 2..11 -d 3
  codeclass count -n 16 -k 8 --self-orthogonal --by distance,groupOrder --verify)",
     .options = joined(
         {problem_options, search_options, job_options, {"by", "showZeros", "format", "output"}}),
     .required = {"n", "k"},
     .run = run_count},

    {.name = "find",
     .summary = "Find one code with given parameters quickly, or prove that there is none",
     .details = R"(Heuristics take turns with the exhaustive search, and each code is checked.
The status is 0 with a code, 1 if there is none, and 3 if that is undecided: it stopped early, or
searched only a shard.
With --limit it gives that many inequivalent codes, or all if there are fewer.

Example:
  codeclass find -n 32 -k 16 -d 8)",
     .options = classify_options,
     .required = {"n", "k"},
     .run = run_find},

    {.name = "estimate",
     .summary = "Estimate the number of classes and the time to count them, within seconds",
     .details =
         R"(The time is that of a plain count on this machine. With --algorithm search it is that
of the enumeration, even where a formula would count. --format takes table, csv or json.

Example:
  codeclass estimate -n 21 -k 9 -d 6 --divisor 2)",
     .options =
         joined({problem_options,
                 {"algorithm", "tree", "canonizer", "threads", "shard", "timeLimit", "format"}}),
     .required = {"n", "k"},
     .run = run_estimate},

    {.name = "optimal",
     .summary = "Find the greatest minimum distance for each length and dimension",
     .details =
         R"(Each cell gets the time limit, and one that is undecided then shows its proved interval.
--format takes table, csv, latex, or json, which adds a best code and the reason for the bound.
With --classes a cell such as 6(283) also has the number of classes with that distance, or (?).

Example:
  codeclass optimal -q 4 -n 10..16 -k 3..8 --time-limit 5)",
     .options = joined({without_distance(problem_options),
                        {"classes", "threads", "timeLimit", "format", "output"}}),
     .required = {"n", "k"},
     .run = run_optimal,
     .applies_time_limit = true},

    {.name = "extend",
     .summary = "List the classes from which one of the given codes can be derived",
     .details = R"(The given codes may be a partial list, and may repeat a class. The result is
complete for that list and has each class once.

Example:
  codeclass extend hamming.txt --as punctured -n 8 -k 4 -d 4)",
     .options = joined({{"as"},
                        linear_problem_options,
                        reading_options,
                        {"canonizer", "verify"},
                        job_options,
                        list_options}),
     .required = {"as", "n", "k"},
     .files = "FILE...",
     .run = run_extend},

    {.name = "subcodes",
     .summary = "List the subcodes of the given codes, one for each equivalence class",
     .details = R"(The subcodes keep all coordinates, so --dual-distance is 1 by default.

Example:
  codeclass subcodes golay.txt -k 4 -d 12 --orbits)",
     .options = joined({{"k"}, related_options}),
     .required = {"k"},
     .files = "FILE...",
     .run = run_subcodes},

    {.name = "supercodes",
     .summary = "List the codes that contain a given code, one for each equivalence class",
     .details = R"(The codes have the same length, and --dual-distance is 1 by default.

Example:
  codeclass supercodes reed-muller.txt -k 8 --self-dual)",
     .options = joined({{"k"}, related_options}),
     .required = {"k"},
     .files = "FILE...",
     .run = run_supercodes},

    {.name = "neighbours",
     .summary = "List the self-dual neighbours of self-dual codes, one for each class",
     .details = R"(A neighbour meets the given code in a subcode of codimension 1, and may be
equivalent to it. For the Hermitian inner product, give --self-dual hermitian.

Example:
  codeclass neighbours golay.txt -d 6)",
     .options = related_options,
     .files = "FILE...",
     .run = run_neighbours},

    {.name = "canon",
     .summary = "Write the canonical form of each code",
     .details = R"(Two codes have the same form exactly when they are equivalent.

Example:
  codeclass canon codes.txt -q 3 --format plain)",
     .options = joined({equivalence_options, {"together", "canonicalForm", "format", "output"}}),
     .files = "FILE...",
     .run = run_canon,
     .run_additive = run_additive_canon},

    {.name = "aut",
     .summary = "Write each code with its automorphism group: order, generators and orbits",
     .details = R"(A generator raises entry i of a word to the power p^frobenius, multiplies it by
scalars[i] and moves it to position permutation[i]. Positions count from 1.
For a stabilizer or additive code, it multiplies the digits of entry i by matrices[i] instead.

Examples:
  codeclass aut hexacode.g --equivalence monomial
  codeclass aut --css hx.mtx hz.mtx --logical)",
     .options = joined({equivalence_options, {"together", "logical", "tanner", "output"}}),
     .files = "FILE...",
     .run = run_aut,
     .run_additive = run_additive_aut},

    {.name = "unique",
     .summary = "Keep the first code of each equivalence class",
     .details = R"(In jsonl, each code's index is its position in the input, from 1.

Example:
  codeclass unique old.txt new.txt -o classes.jsonl)",
     .options = joined({equivalence_options, {"format", "output"}}),
     .files = "FILE...",
     .run = run_unique,
     .run_additive = run_additive_unique},

    {.name = "equiv",
     .summary = "Decide whether two codes are equivalent, and give an isometry if so",
     .details = R"(Each file holds one code. The isometry, written as by aut, maps the first to the
second. The exit status is 0 if they are equivalent, and 1 if not.

Example:
  codeclass equiv first.txt second.txt -q 4)",
     .options = joined({equivalence_options, {"together"}}),
     .files = "FILE FILE",
     .run = run_equiv,
     .run_additive = run_additive_equiv},

    {.name = "distance",
     .summary = "Find the minimum distance of each code, with a word of that weight",
     .details =
         R"(Each code gets a line of JSON with the proved bounds lower and upper, and distance once they
meet. The time limit holds for each code, and the status is 3 if one is left undecided.

Examples:
  codeclass distance codes.txt -q 3
  codeclass distance ldpc.alist --time-limit 60
  codeclass distance --stabilizer paulis.txt)",
     .options = joined({{"q", "atLeast", "threads", "timeLimit", "output"},
                        reading_options,
                        family_options,
                        {"layout"}}),
     .files = "FILE...",
     .run = run_distance,
     .applies_time_limit = true,
     .run_additive = run_additive_distance},

    {.name = "weights",
     .summary = "Find the weight distribution of each code, or its words of low weight",
     .details = R"(Each code gets a line of JSON with A_0, A_1, ... as decimal strings.
The time limit holds for each code, and the status is 3 if one is left undecided.

Examples:
  codeclass weights codes.txt
  codeclass weights golay.txt --max-weight 8 --words)",
     .options = joined({{"q", "maxWeight", "words", "threads", "timeLimit", "output"},
                        reading_options,
                        family_options,
                        {"layout"}}),
     .files = "FILE...",
     .run = run_weights,
     .applies_time_limit = true,
     .run_additive = run_additive_weights},

    {.name = "minimal",
     .summary = "List the minimal codewords of each code, one per scalar multiple",
     .details =
         R"(A word is minimal if only its own multiples have their support within its support.

Example:
  codeclass minimal hamming.txt)",
     .options = joined({{"q", "threads", "timeLimit", "output"}, reading_options}),
     .files = "FILE...",
     .run = run_minimal},

    {.name = "convert",
     .summary = "Write codes in another format",
     .details = R"(The format of the input is detected. Each matrix is put in reduced echelon form.

Example:
  codeclass convert codes.jsonl --format magma -o codes.m)",
     .options = joined({{"q"},
                        reading_options,
                        family_options,
                        {"layout", "gates", "attributes", "equivalence", "form"},
                        {"threads", "timeLimit", "format", "output"}}),
     .files = "FILE...",
     .run = run_convert,
     .run_additive = run_additive_convert},

    {.name = "merge",
     .summary = "Add up the counts of shards, or join their codes",
     .details = R"(It needs every shard of the run, once, and otherwise names those to rerun.
If the shards ran with --verify or --confirm, the whole result is checked here.

Example:
  for i in 0 1 2 3; do codeclass count -n 16 -k 8 -d 4 --shard $i/4 -o shard-$i.json; done
  codeclass merge shard-*.json)",
     .options = {"attributes", "showZeros", "format", "output", "report", "timeLimit"},
     .files = "SHARD-FILE...",
     .run = run_merge},

    {.name = "slurm",
     .summary = "Submit a count or a classification to Slurm as a job array",
     .details =
         R"(Each task runs one shard with a checkpoint, on one core unless --threads is given, and
requeues itself a minute before its time limit. A last job merges the shards into DIR/result, or
into the file of -o. After a failure, the same command carries on from the checkpoints.
Everything after -- goes to sbatch; --array=%8 there lets 8 tasks run at once. Options that hide
the job id or queue nothing, such as --quiet, --wait and --test-only, are refused there.

Example:
  codeclass slurm count -n 21 -k 9 -d 6 --divisor 2 --shards 64 --directory run -- --time=4:00:00)",
     .options = joined({shard_options, {"shards", "directory", "threads", "format", "output"}}),
     .required = {"n", "k", "shards", "directory"},
     .files = "count|classify",
     .run = run_slurm},

    {.name = "request",
     .summary = "Answer one JSON request from standard input",
     .details = R"(The reply is JSON Lines. Its last record says finished, stopped or error.
The manual's chapter "The JSON protocol" lists the commands and records.

Example:
  echo '{"protocol":1,"command":"count","options":{"n":7,"k":4,"d":3}}' | codeclass request)",
     .options = {},
     .run = run_request},

    {.name = "serve",
     .summary = "Answer JSON requests, one a line, until standard input ends",
     .details =
         R"(Each reply is as for request, and costs no new process. The GAP package uses this.

Example:
  echo '{"protocol":1,"command":"version"}' | codeclass serve)",
     .options = {"subprocess"},
     .run = run_serve},
};

}  // namespace codeclass
