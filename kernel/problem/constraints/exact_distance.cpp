// This constraint asks that the minimum distance is exactly d. The constraint `d` already excludes
// lower weights, so this one asks only for a word of weight d. The zero code has no such word.
#include "base/text.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

// A word of weight d combines at most d rows of the echelon basis, and is often a single row.
bool has_exact_distance(const Problem& /*problem*/, const Numbers& value, CheckedCode& checked) {
  const int d = first_int(value);
  if (!checked.kind.is_linear()) return checked.additive_distance() == d;
  const auto is_d = [d](int weight) { return weight == d; };
  return checked.has_weight(1, is_d) || checked.has_weight(d, is_d);
}

Reason bound_exact_distance(const Problem& /*problem*/, const Numbers& value, Cell cell,
                            Constraints& limits) {
  if (cell.k == 0) return "the zero code has no non-zero word";
  if (limits.allows_weight(first_int(value))) return std::nullopt;
  return text("the other constraints allow no word of weight ", value.at(0));
}

}  // namespace

extern const Constraint exact_distance_constraint = {
    .option = {"exactDistance", ValueType::flag, "", "The minimum distance is exactly d"},
    // The constraint keeps the minimum distance d that the user stated as its value, because
    // Constraints::distance may later be raised to a greater lower bound that has been proved.
    .accept = [](Numbers& value, Problem& problem) { value = {problem.constraints.distance}; },
    .check = has_exact_distance,
    .describe = [](const Problem& problem, const Numbers& value) -> Hypothesis {
      return {.phrase = text(
                  problem.kind.is_quantum() ? "of distance exactly " : "with a word of weight ",
                  value.at(0))};
    },
    .bound = bound_exact_distance,
    .families = all_families,
};

}  // namespace codeclass
