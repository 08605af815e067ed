#include "support/methods.hpp"

#include "support/random_problem.hpp"

namespace codeclass {

std::vector<Search> plain_searches() {
  std::vector<Search> searches(searches_for({}).begin(), searches_for({}).end());
  std::erase_if(searches, [](const Search& search) { return search.scope != Scope::general; });
  return searches;
}

std::vector<ServedPart> trees_for(const Problem& problem, const Search& search,
                                  CanonizerKind canonizer, bool tightened,
                                  std::string_view stored_rule) {
  const Side side = search.uses("generator column") ? Side::generator : Side::parity_check;
  std::vector<ServedPart> parts;
  for (const Problem& part :
       search.takes_any_cells() ? std::vector{problem} : slices(problem, side)) {
    Problem stated = part;
    stated.uses_bounds = part.uses_bounds && tightened;
    Problem searched = search.searched_problem(stated);
    searched.uses_bounds = part.uses_bounds;
    if (search.unsupported_reason(part, searched)) return {};
    parts.push_back({part, search.tree(part, searched, canonizer, stored_rule)});
  }
  return parts;
}

}  // namespace codeclass
