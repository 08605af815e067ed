// The planner assigns a search to each cell (n, k) of a problem. It chooses a search for the
// greatest cell that has none (choice.hpp), and that search also serves the smaller cells that lie
// in its tree.
#pragma once

#include "base/listener.hpp"
#include "plan/choice.hpp"

namespace codeclass {

// Returns the values of the option `algorithm`: auto, search, formula, and the name of each family
// of searches and of each search.
std::vector<std::string_view> algorithm_names();

// This says which searches a plan may use.
struct PermittedSearches {
  std::string algorithm;
  // If this is set, only searches that are independent of that plan are permitted. The option
  // `confirm` needs this for its second run.
  const Plan* independent_of = nullptr;

  bool contains(const Search& search, Cell cell) const;
};

// Returns the problem without the cells that the bounds exclude. The listener is told the reasons,
// and they are added to the deductions.
Problem possible_cells(const Problem& problem, Listener& listener, Deductions& deductions);

// Returns the message for a cell that no permitted search supports, or nothing if there is none.
Reason why_unserved(const Problem& possible, const PermittedSearches& permitted);

// Chooses the searches, or throws LimitError with the message of why_unserved. A search that had no
// competitor may not have been sampled.
Plan make_plan(Problem possible, const PermittedSearches& permitted, CanonizerKind canonizer,
               const SamplingRules& rules, Listener& listener);

// Describes the sampler's estimate, as in "about 2 s and 5 million codes" or "at least 3 h".
std::string estimate_text(const Sampler& sampler);

}  // namespace codeclass
