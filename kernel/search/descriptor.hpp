// The planner is the part of the program that chooses a search algorithm for each classification
// problem. A descriptor tells it which problems one search can solve, and when that search is
// likely to be the fastest. Each family of searches has its own file descriptor.hpp, and
// registry.cpp lists all the searches.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "canon/canonizer.hpp"
#include "problem/hereditary.hpp"
#include "search/tree.hpp"

namespace codeclass {

// This says how likely a search algorithm is to be the fastest for a classification problem, from
// the most likely down. The planner, which chooses the algorithm, estimates the time of a last
// resort only if no other search can solve the problem. The ratings are rules of thumb, chosen on
// the same problems as the constants of plan/tuning.hpp. They never affect which classes are found.
enum class Preference { most_likely, very_likely, likely, unlikely, last_resort };

// These are the names of the constraints on codes that the searches by adding columns (columns/)
// and by adding rows (rows/) enforce themselves.
constexpr std::string_view engine_constraints[] = {
    "d",         "dualDistance",    "divisor",        "weights",
    "maxWeight", "maxMultiplicity", "selfOrthogonal", "hullDimension"};

// Returns whether the wanted codes are self-orthogonal, or have weights divisible by a number above
// 2. Both conditions are congruences on a new row of the generator matrix, so they help the
// searches that add rows. They hardly restrict a single new column.
inline bool has_congruences(const Problem& problem) {
  return problem.constraints.divisor > 2 || problem.constraints.self_orthogonal;
}

// A classification problem, with the facts that are needed to judge how well one search suits it.
// The inherited members n and k are the greatest pair of a length and a dimension that the problem
// asks for.
struct RatedProblem : Cell {
  const Problem& problem;
  // This is the problem that the search would actually solve: `problem`, or the corresponding
  // problem for even codes (Search::searched_problem).
  const Problem& searched;
  // This says whether the wanted codes are binary, and can be obtained from a classification of
  // even codes by puncturing (even/).
  bool reduces_to_even_codes = false;
  // This says whether the search whose speed is being rated obtains the wanted binary codes by
  // puncturing even codes.
  bool goes_through_even_codes = false;

  // A search for binary codes can have two variants: one classifies the wanted codes directly, and
  // the other derives them from even codes. This returns whether the search whose speed is being
  // rated is the better variant. That is the second if it applies and `pays` is true, and otherwise
  // the first. The even codes are far fewer, but each must be punctured, and extended again if d is
  // even. For a search that adds rows, the second variant pays if k >= 6.
  bool fits_parity(bool pays) const {
    return goes_through_even_codes == (reduces_to_even_codes && pays);
  }
  bool fits_parity() const { return fits_parity(k >= 6); }
};

// These are the arguments from which a search tree is constructed.
struct TreeRequest {
  // This is the classification problem that the search must solve. It includes the constraints that
  // follow from bounds on codes (Search::searched_problem).
  const Problem& problem;
  CanonizerKind canonizer;
  // If a run is resumed from a checkpoint, this is the name and version of the search that wrote
  // the checkpoint, such as "lengthen/1" (SearchTree::rule). Otherwise it is empty.
  std::string_view stored_rule;

  // Returns the problem with only the constraints that the searches by adding rows enforce, which
  // include the hereditary ones.
  Problem problem_for_rows() const {
    return HereditaryConditions(problem).added_to(relaxed_to(problem, engine_constraints));
  }

  // For a search that exists in the versions 1 and 2, this returns 1 if the checkpoint being
  // resumed was written by version 1, and otherwise 2.
  int version() const {
    return stored_rule.substr(0, stored_rule.find(' ')).ends_with("/1") ? 1 : 2;
  }
};

// This says for which problems a search is made.
enum class Scope {
  general,
  // The search is made for a special kind of code, such as the self-dual codes, and is by far the
  // fastest for that kind. So when an algorithm is chosen for a problem of that kind, all
  // general-purpose searches are rated as unlikely to be the fastest.
  best_for_one_kind,
  // The search suits a special kind of code, but the general searches often beat it even there.
  good_for_one_kind,
  // The search is for codes with prescribed automorphisms. No other search takes a prescribed
  // group.
  automorphisms,
};

struct SearchDescriptor {
  // This is the name of the family of searches to which this one belongs, such as "rows". Reports
  // print it, and the option `algorithm` accepts it to select the whole family.
  std::string_view family;
  // This is false if the search is for additive or stabilizer codes.
  bool is_for_linear_codes = true;
  Scope scope = Scope::general;
  // These name the methods by which the search lists the extensions of a code and picks canonical
  // parents, such as "backtracking". The option `confirm` repeats a classification with a second
  // search, and regards two searches as independent if they have no method in common.
  std::vector<std::string_view> techniques;
  // These name the constraints on codes that the search enforces itself. Any other constraint is
  // tested afterwards on each code that it finds (filter.hpp).
  std::vector<std::string_view> constraints = {std::begin(engine_constraints),
                                               std::end(engine_constraints)};
  // This is set if the search drops each code on its way that violates a hereditary constraint
  // (problem/hereditary.hpp).
  bool prunes_by_hereditary = false;
  // If this function is set, one run of the search can classify several pairs (n, k) of a length
  // and a dimension only if the function has the same value on them all. For example, a search that
  // adds columns needs a common k. If it is null, one run can classify any set of pairs.
  int (*same_for_all_cells)(Cell) = nullptr;
  // Before the main search, small auxiliary searches may be run to prove that certain codes do not
  // exist (plan/small_searches.hpp). This is false if such proofs are of little help to this
  // search.
  bool gains_from_small_searches = true;

  // This returns why the search cannot solve the problem, or nothing if it can.
  std::function<Reason(const Problem&)> why_unsupported;
  std::function<std::unique_ptr<SearchTree>(const TreeRequest&)> make_tree;
  // A search for a special kind of code may set `is_of_its_kind`, which tells whether a problem
  // asks for that kind. The search is rated most_likely to be the fastest if that holds and it can
  // solve the problem, and last_resort otherwise. Every other search sets `rate`, which returns its
  // rating. Both functions may be called for a problem that the search cannot solve.
  bool (*is_of_its_kind)(const RatedProblem&) = [](const RatedProblem&) { return true; };
  std::function<Preference(const RatedProblem&)> rate;
};

}  // namespace codeclass
