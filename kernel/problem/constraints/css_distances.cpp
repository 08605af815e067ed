// These two constraints ask for lower bounds on the X distance and the Z distance of a CSS code. If
// the gates can exchange X and Z, a class meets them if one of its CSS codes meets both, and that
// code stands for the class.
#include <set>

#include "code/additive/additive_weights.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

constexpr std::string_view css_distance_names[] = {"distanceX", "distanceZ"};

// Returns a code of the class that meets both bounds, if there is one. Clifford gates can exchange
// X and Z on each direct summand, and xz-swap on the whole code. A lightest word lies in one
// summand. If it is too light, that summand must be exchanged, which is of no use a second time.
std::optional<LinearCode> oriented_code(const Problem& problem, LinearCode code) {
  std::vector<int> leaders(code.length() / 2);
  if (problem.kind.gates == Gates::clifford) leaders = summand_leaders(code, 2);
  std::set<int> exchanged;
  for (int digit = 0; digit < 2;) {
    const WeightBounds lightest = lightest_css_word({problem.kind, code}, digit);
    if (lightest.upper == 0 ||
        lightest.upper >= stated_number(problem, css_distance_names[digit], 1)) {
      ++digit;
      continue;
    }
    const int leader = leaders[leading_position(lightest.word)];
    if (problem.kind.gates == Gates::permutation || !exchanged.insert(leader).second)
      return std::nullopt;
    Matrix rows = code.generator();
    for (int i = 0; i < rows.rows(); ++i) {
      for (int j = 0; j < leaders.size(); ++j) {
        if (leaders[j] == leader) std::swap(rows(i, 2 * j), rows(i, 2 * j + 1));
      }
    }
    code = LinearCode(code.field(), std::move(rows));
    digit = 0;
  }
  return code;
}

bool meets_css_distances(const Problem& problem, const Numbers& /*value*/, CheckedCode& checked) {
  checked.work += 50 * checked.code.generator().entries().size();
  return oriented_code(problem, checked.code).has_value();
}

LinearCode code_with_css_distances(const Problem& problem, const LinearCode& code) {
  return oriented_code(problem, code).value();
}

}  // namespace

extern const Constraint distance_x_constraint = {
    .option = {css_distance_names[0], ValueType::integer, "D",
               "Lower bound on the weights of the logical X operators"},
    .least = 1,
    .is_lower_bound = true,
    .check = meets_css_distances,
    .representative = code_with_css_distances,
    .phrase = "with X distance at least {}",
    .families = css_codes,
};

extern const Constraint distance_z_constraint = {
    .option = {css_distance_names[1], ValueType::integer, "D",
               "Lower bound on the weights of the logical Z operators"},
    .least = 1,
    .is_lower_bound = true,
    // The minimum distance is the lesser of the two distances, so a search can prune by that.
    .accept =
        [](Numbers& value, Problem& problem) {
          const int lesser = std::min(first_int(value), stated_number(problem, "distanceX", 1));
          problem.constraints.distance = std::max(problem.constraints.distance, lesser);
        },
    .check = meets_css_distances,
    .representative = code_with_css_distances,
    .phrase = "with Z distance at least {}",
    .families = css_codes,
};

}  // namespace codeclass
