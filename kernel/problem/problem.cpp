#include "problem/problem.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace codeclass {

bool Constraints::allows_weight(int weight) const {
  return weight >= distance && weight % divisor == 0 && weight <= max_weight.value_or(weight) &&
         (!weights || std::binary_search(weights->begin(), weights->end(), weight));
}

Problem with_cells(Problem problem, std::vector<Cell> cells) {
  problem.cells = std::move(cells);
  return problem;
}

int stated_number(const Problem& problem, std::string_view name, int otherwise) {
  const auto entry = problem.other_constraints.find(name);
  return entry == problem.other_constraints.end() ? otherwise : first_int(entry->second);
}

std::string cell_text(Cell cell) { return text('[', cell.n, ',', cell.k, ']'); }

}  // namespace codeclass
