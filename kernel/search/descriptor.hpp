// A descriptor tells the planner what a search can do, and when it is likely to be the fastest.
// Each engine has a file descriptor.hpp that describes its searches, and registry.cpp lists them.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "canon/canonizer.hpp"
#include "problem/constraint.hpp"
#include "search/tree.hpp"

namespace codeclass {

// This says how likely a search is to be the fastest, from the most likely down. A last resort is
// sampled only if no other search can serve. Preferences rest on rules of thumb, which were chosen
// on the same problems as the constants of plan/tuning.hpp. They never affect a count.
enum class Preference { most_likely, very_likely, likely, unlikely, last_resort };

// The column and row engines enforce these constraints.
constexpr std::string_view engine_constraints[] = {
    "d",         "dualDistance",    "divisor",        "weights",
    "maxWeight", "maxMultiplicity", "selfOrthogonal", "hullDimension"};

// Divisibility and self-orthogonality are congruences on a new row, which the row searches solve.
// They say little about a single new column.
inline bool has_congruences(const Problem& problem) {
  return problem.constraints.divisor > 2 || problem.constraints.self_orthogonal;
}

// This is what a search is rated for. It has the length n and the dimension k of the problem's
// greatest cell.
struct RatedProblem : Cell {
  const Problem& problem;
  // This is the value of Search::searched_problem.
  const Problem& searched;
  // The first says whether the problem can be reduced to even binary codes (even/), and the second
  // whether the search that is rated does so.
  bool reduces_to_even_codes = false;
  bool goes_through_even_codes = false;

  // Returns whether the search goes through the even codes exactly if that is possible and pays.
  // The even codes are far fewer than the codes that they give, but each must be punctured, and
  // lengthened again if d is even. For a search that adds rows, this pays if k >= 6.
  bool fits_parity(bool pays) const {
    return goes_through_even_codes == (reduces_to_even_codes && pays);
  }
  bool fits_parity() const { return fits_parity(k >= 6); }
};

// This is what a search tree is made from.
struct TreeRequest {
  // This is the value of Search::searched_problem.
  const Problem& problem;
  CanonizerKind canonizer;
  // A resumed run passes the rule from its checkpoint (SearchTree::rule). Otherwise this is empty.
  std::string_view stored_rule;

  // Returns the version to use of a rule that has the two versions 1 and 2.
  int version() const {
    return stored_rule.substr(0, stored_rule.find(' ')).ends_with("/1") ? 1 : 2;
  }
};

// This says for which problems a search is made.
enum class Scope {
  general,
  // The search suits a special kind of code, such as the self-dual codes. It is by far the best
  // for that kind, so the general searches count as unlikely wherever it is rated most_likely.
  best_for_one_kind,
  // The search suits a special kind of code, but the general searches often beat it even there.
  good_for_one_kind,
  // The search is for codes with prescribed automorphisms. No other search takes a prescribed
  // group.
  automorphisms,
};

struct SearchDescriptor {
  // The option `algorithm` selects all the searches of a family by this name, and reports give it.
  std::string_view family;
  Scope scope = Scope::general;
  // These name the ways in which the stages of the search list extensions and pick parents. The
  // option `confirm` takes two searches as independent if they have none of them in common.
  std::vector<std::string_view> techniques;
  // The tree enforces these constraints. Its results are checked against all others (filter.hpp).
  std::vector<std::string_view> constraints = {std::begin(engine_constraints),
                                               std::end(engine_constraints)};
  // If this function is set, it must have the same value on all the cells of one tree. Otherwise
  // one tree can classify any set of cells.
  int (*same_for_all_cells)(Cell) = nullptr;
  // This is false if the bounds that plan/small_searches.hpp proves are of little help to the
  // search.
  bool gains_from_small_searches = true;

  // This returns why the search cannot solve the problem, or nothing if it can.
  std::function<Reason(const Problem&)> why_unsupported;
  std::function<std::unique_ptr<SearchTree>(const TreeRequest&)> make_tree;
  // A search for one kind of code may set `is_of_its_kind`. It is rated most_likely for a problem
  // of its kind that it can solve, and last_resort for any other. Every other search sets `rate`.
  // Both functions may be called for a problem that the search cannot solve.
  bool (*is_of_its_kind)(const RatedProblem&) = [](const RatedProblem&) { return true; };
  std::function<Preference(const RatedProblem&)> rate;
};

}  // namespace codeclass
