// This file lists the options of all commands, with their types and help texts. The options that
// state constraints on the codes are described in problem/constraints/ instead.
#include "base/error.hpp"
#include "cli/options/options.hpp"
#include "io/additive/additive_matrices.hpp"
#include "io/write/code_writer.hpp"
#include "plan/planner.hpp"
#include "problem/constraint.hpp"
#include "tally/invariant.hpp"

namespace codeclass {
namespace {

// These names are in the order of the enumerations Form, CanonizerKind and Derivation.
constexpr std::string_view form_names[] = {"euclidean", "hermitian"};
constexpr std::string_view canonizer_names[] = {"native", "nauty"};
constexpr std::string_view derivation_names[] = {"punctured", "shortened", "residual"};

// Returns the values of the option `tree`, which names one search algorithm, and is kept for old
// scripts; `algorithm` has replaced it. It accepts both the present name of each algorithm and the
// name under which checkpoints store it.
std::vector<std::string_view> tree_names() {
  std::vector<std::string_view> names;
  for (const Search& search : all_searches())
    names.insert(names.end(), {search.name, search.stored_name});
  return names;
}

// These options say how files are read and written.
// clang-format off
constexpr OptionSpec file_options[] = {
  {"format", ValueType::text, "F",
   "Codes: jsonl (default), plain, qext, magma, gap, sage, latex, mtx, alist\n"
   "or circulant; for stabilizer codes jsonl, pauli, xz or mtx\n"
   "Counts: table (default), csv, json or latex"},
  {"output", ValueType::text, "FILE", "Write there; an existing file survives a failed run", {},
   'o'},
  {"parityCheck", ValueType::flag, "", "The matrices in the files are parity-check matrices"},
  {"oneCode", ValueType::flag, "", "Blank lines in the files do not separate codes"},
  {"from", ValueType::choice, "F", "Read the files in this format, and refuse any other",
   code_format_names},
  {"layout", ValueType::choice, "L", "Columns of a symplectic matrix: xz, zx or interleaved", layout_names},
  {"strict", ValueType::flag, "", "Refuse a file with any text that is not read"},
  {"expect", ValueType::integers, "N,K", "Refuse a code of another length or dimension"},
};
// clang-format on

// Returns the options that say what to compute, and how.
std::span<const OptionSpec> computing_options() {
  static const std::vector<std::string_view> algorithms = algorithm_names();
  static const std::vector<std::string_view> trees = tree_names();
  // clang-format off
  static const OptionSpec specs[] = {
    {"q", ValueType::integer, "Q", "Order of the field (default: what the file states, else 2)"},
    {"stabilizer", ValueType::flag, "", "Take [[n,k,d]]_q stabilizer codes, for a prime q"},
    {"css", ValueType::flag, "", "Take CSS codes; matrices come in pairs, X then Z checks"},
    {"additive", ValueType::flag, "", "Take additive codes over GF(q), with p^k words"},
    {"gates", ValueType::choice, "G",
     "For quantum codes: clifford (default), hadamard, xz-swap or permutation", gates_names},
    {"logical", ValueType::flag, "", "Also give logical operators, and the action on them"},
    {"tanner", ValueType::flag, "", "Only the subgroup that permutes the given generators"},
    {"colours", ValueType::text, "C,...", "One label per coordinate, to be preserved"},
    {"together", ValueType::flag, "", "The codes are one object, to be mapped by one isometry"},
    {"canonicalForm", ValueType::integer, "V", "1 (default), or 2, which reaches more large codes"},
    {"as", ValueType::choice, "HOW", "punctured, shortened or residual", derivation_names},
    {"orbits", ValueType::flag, "", "One code for each orbit of the given code's group, not class"},
    {"atLeast", ValueType::integer, "D", "Only decide whether the minimum distance is at least D"},
    {"words", ValueType::flag, "", "Also write the words, up to scalar multiples"},

    {"subprocess", ValueType::flag, "", "Ignore Ctrl-C, and end when the parent process does"},
    {"progress", ValueType::flag, "", "Report progress"},
    {"quiet", ValueType::flag, "", "Print only errors, warnings and text that was not read"},
    {"verbose", ValueType::flag, "", "Also explain the plan on standard error"},

    {"n", ValueType::integers, "N", "Length, or several: 7 or 5..16 or 8,16,24"},
    {"k", ValueType::integers, "K", "Dimension, or several"},
    {"form", ValueType::choice, "FORM",
     "euclidean or hermitian: for the hull, or to compare given codes under", form_names},
    {"equivalence", ValueType::choice, "E", "semilinear (default), monomial or permutation",
     equivalence_names},
    {"noBounds", ValueType::flag, "", "Let no bound exclude a cell or imply a constraint"},

    {"algorithm", ValueType::choice, "A",
     "auto (default), search, formula, columns, rows, lattice,\n"
     "propagation, cliques, orbits, or one search as --verbose names it", algorithms},
    {"tree", ValueType::choice, "NAME", "", trees},
    {"canonizer", ValueType::choice, "C", "native (default) or nauty", canonizer_names},
    {"threads", ValueType::integer, "T", "Number of threads (default: all cores)"},
    {"shard", ValueType::shard, "I/M", "Only part I of M, for 0 <= I < M; merge joins them"},
    {"checkpoint", ValueType::text, "FILE", "Save progress there; the same call resumes from it"},
    {"timeLimit", ValueType::seconds, "SECONDS", "Stop early after this time"},
    {"limit", ValueType::integer, "N", "Stop early after N codes"},
    {"shards", ValueType::integer, "M", "Number of tasks in the array"},
    {"directory", ValueType::text, "DIR", "For checkpoints, logs and results; all nodes must see it"},
    {"maxCodes", ValueType::integer, "N", "Refuse a list that is shown to be far longer than N"},
    {"verify", ValueType::flag, "", "Check the result by double counting, and any mass formula"},
    {"confirm", ValueType::flag, "", "Count again by an independent search and the other canonizer"},
    {"report", ValueType::text, "FILE", "Write an account of the search there; implies --verify"},
    // Only a JSON request may have this option. Its text describes a filter by which the calling
    // program will discard some of the codes (see ReportedCall in io/write/report.hpp).
    {"filteredBy", ValueType::text, "TEXT", ""},
    {"by", ValueType::choices, "NAME,...",
     "Count by distance, dualDistance, groupOrder, hullDimension,\n"
     "weightDistribution, minimalCodewords, coveringRadius,\n"
     "generalizedWeights, distanceX or distanceZ", invariant_names},
    {"attributes", ValueType::choices, "NAME,...", "Give these with each code in jsonl; as for --by",
     invariant_names},

    {"classes", ValueType::flag, "", "Also count the classes that attain each best distance"},
    {"showZeros", ValueType::flag, "", "Write the zeros of a table"},
  };
  // clang-format on
  return specs;
}

}  // namespace

const OptionSpec& option_spec(std::string_view name) {
  for (const std::span<const OptionSpec> specs :
       {computing_options(), std::span<const OptionSpec>(file_options)}) {
    const auto spec = std::ranges::find(specs, name, &OptionSpec::name);
    if (spec != specs.end()) return *spec;
  }
  if (const Constraint* constraint = constraint_named(name)) return constraint->option;
  throw Fault("the option ", name, " is not in the vocabulary");
}

}  // namespace codeclass
