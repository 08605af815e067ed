// The planner assigns a search algorithm to each cell of a problem, that is, to each pair (n, k) of
// a length and a dimension. It chooses a search for the lexicographically greatest cell that has
// none yet (choice.hpp). That search also classifies the smaller cells whose codes it meets on its
// way.
#pragma once

#include "base/listener.hpp"
#include "plan/choice.hpp"

namespace codeclass {

// Returns the values of the option `algorithm`: auto, search, formula, and the name of each family
// of searches and of each search.
std::vector<std::string_view> algorithm_names();

// This says which search algorithms may be chosen for a classification.
struct PermittedSearches {
  std::string algorithm;
  // If this is set, a search is permitted for a length and dimension only if it shares no
  // technique, such as backtracking, with the search that was chosen for them in the earlier run
  // that this points to. The option `confirm` needs this to check a first run by an independent
  // second one.
  const Plan* independent_of = nullptr;

  bool contains(const Search& search, Cell cell) const;
};

// Returns the problem without the lengths and dimensions (n, k) for which bounds on the parameters
// of codes prove that no code meets the constraints. The reasons are shown to the user through
// `listener`, and appended to deductions.steps.
Problem possible_cells(const Problem& problem, Listener& listener, Deductions& deductions);

// Returns an error message for the first length and dimension of the problem that no search
// algorithm permitted by the options can classify, or nothing if each of them has such a search.
Reason why_unserved(const Problem& possible, const PermittedSearches& permitted);

// Chooses a search for each length and dimension of the problem. If one of them has no permitted
// search, it throws LimitError with the message of why_unserved. The running time of a search that
// was the only candidate may not have been estimated, so the result may lack that estimate.
Plan make_plan(Problem possible, const PermittedSearches& permitted, CanonizerKind canonizer,
               const SamplingRules& rules, Listener& listener);

// Returns a text for the user with the estimated time and number of codes of the sampler's search
// tree, as in "about 2 s and 5 million codes" or "at least 3 h".
std::string estimate_text(const Sampler& sampler);

}  // namespace codeclass
