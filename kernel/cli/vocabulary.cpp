#include <algorithm>

#include "base/error.hpp"
#include "cli/options.hpp"
#include "io/records.hpp"
#include "run/tree_kind.hpp"
#include "tally/invariant.hpp"

namespace codeclass {
namespace {

// clang-format off
const std::vector<OptionSpec> all_option_specs = {
    {"q", ValueKind::integer, "Q", "Order of the field (default: what the file states, else 2)"},
    {"n", ValueKind::integers, "N", "Length, or several: 7 or 5..16 or 8,16,24"},
    {"k", ValueKind::integers, "K", "Dimension, or several"},
    {"d", ValueKind::integer, "D", "Lower bound on the minimum distance (default 1)"},

    {"dualDistance", ValueKind::integer, "D",
     "Lower bound: 1 allows zero columns, 3 is projective (default 2)"},
    {"divisor", ValueKind::integer, "M", "Every weight is a multiple of M"},
    {"weights", ValueKind::integers, "W,...", "The allowed non-zero weights"},
    {"maxWeight", ValueKind::integer, "W", "Upper bound on the weights"},
    {"maxMultiplicity", ValueKind::integer, "M",
     "Most columns that may be multiples of one another"},
    {"selfOrthogonal", ValueKind::choice, "[FORM]", "euclidean (if given alone) or hermitian",
     {"false", "true", "euclidean", "hermitian"}},
    {"hullDimension", ValueKind::integer, "H", "Exact dimension of the hull; 0 is LCD"},
    {"form", ValueKind::choice, "FORM",
     "euclidean or hermitian: the inner product that scalars preserve",
     {"euclidean", "hermitian"}},
    {"equivalence", ValueKind::choice, "E", "semilinear (default), monomial or permutation",
     {equivalence_names.begin(), equivalence_names.end()}},
    {"colours", ValueKind::labels, "C,...", "One label per coordinate, to be preserved"},
    {"as", ValueKind::choice, "HOW", "punctured, shortened or residual",
     {"punctured", "shortened", "residual"}},

    {"algorithm", ValueKind::choice, "A", "auto (default), search, columns, rows, lattice or formula",
     {algorithm_names.begin(), algorithm_names.end()}},
    {"tree", ValueKind::choice, "NAME",
     "One kind of search, named as --verbose names it, for a second opinion", tree_kind_names()},
    {"canonizer", ValueKind::choice, "C", "native (default) or nauty", {"native", "nauty"}},
    {"threads", ValueKind::integer, "T", "Number of threads (default: all cores)"},
    {"shard", ValueKind::shard, "I/M", "Only part I of M, for 0 <= I < M; merge joins them"},
    {"checkpoint", ValueKind::text, "FILE", "Save progress there; the same call resumes from it"},
    {"timeLimit", ValueKind::seconds, "SECONDS", "Stop early after this time"},
    {"limit", ValueKind::integer, "N", "Stop early after N codes"},
    {"shards", ValueKind::integer, "M", "Number of tasks in the array"},
    {"directory", ValueKind::text, "DIR", "For checkpoints, logs and results; all nodes must see it"},
    {"verify", ValueKind::flag, "", "Check the finished result by a mass identity"},

    {"by", ValueKind::choices, "NAME,...",
     "Count by distance, dualDistance, groupOrder, hullDimension,\n"
     "weightDistribution or minimalCodewords",
     {invariant_names.begin(), invariant_names.end()}},
    {"format", ValueKind::text, "F",
     "Codes: jsonl (default), plain, qext, magma or gap\n"
     "Counts: table (default), csv, json or latex"},
    {"output", ValueKind::text, "FILE", "Write there; an existing file survives a failed run", {},
     'o'},
    {"progress", ValueKind::flag, "", "Report progress"},
    {"quiet", ValueKind::flag, "", "Print nothing but errors on standard error"},
    {"verbose", ValueKind::flag, "", "Also explain the plan on standard error"},
};
// clang-format on

}  // namespace

const OptionSpec& option_spec(std::string_view name) {
  const auto spec = std::find_if(all_option_specs.begin(), all_option_specs.end(),
                                 [&](const OptionSpec& entry) { return entry.name == name; });
  if (spec == all_option_specs.end()) throw Fault("the option ", name, " is not in the vocabulary");
  return *spec;
}

}  // namespace codeclass
