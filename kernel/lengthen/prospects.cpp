#include "lengthen/prospects.hpp"

#include <algorithm>

namespace codeclass {

Prospects::Prospects(const Problem& problem)
    : field_order_(problem.field->order()), constraints_(problem.constraints) {
  for (const Cell& cell : problem.cells) {
    if (lengths_.size() <= cell.k) lengths_.resize(cell.k + 1);
    lengths_[cell.k].push_back(cell.n);
    longest_ = std::max(longest_, cell.n);
  }
}

std::span<const int> Prospects::lengths_from(Cell cell) const {
  if (cell.k >= lengths_.size()) return {};
  const std::vector<int>& lengths = lengths_[cell.k];
  return {std::lower_bound(lengths.begin(), lengths.end(), cell.n), lengths.end()};
}

std::optional<Demand> Prospects::demand(Cell cell, int least_multiplicity) const {
  for (int steps = static_cast<int>(lengths_.size()) - 1 - cell.k; steps >= 0; --steps) {
    const std::span<const int> lengths = lengths_from({cell.n + steps, cell.k + steps});
    // The last rows make projective codes, so each of them adds one column.
    const int single = std::clamp(constraints_.dual_distance - 2, 0, steps);
    const int reach = cell.n + single + (steps - single) * least_multiplicity;
    if (lengths.empty() || (lengths.front() > reach && constraints_.dual_distance > 1)) continue;
    const Demand weakest = demand_after(steps);
    if (least_multiplicity > weakest.max_multiplicity) break;
    return weakest;
  }
  return std::nullopt;
}

Demand Prospects::demand_after(int steps) const {
  int most = std::min(constraints_.max_multiplicity.value_or(longest_), longest_);
  if (constraints_.dual_distance > 2) most = 1;
  for (int step = 1; step <= steps && most < longest_; ++step) {
    if (constraints_.dual_distance - step <= 2) most *= field_order_;
  }
  return {.steps = steps,
          .dual_distance = constraints_.dual_distance - steps,
          .max_multiplicity = most,
          .hull_dimension = constraints_.hull_dimension};
}

std::span<const int> Prospects::result_lengths(Cell cell) const {
  const std::span<const int> lengths = lengths_from(cell);
  if (constraints_.dual_distance == 1) return lengths;
  return lengths.first(!lengths.empty() && lengths.front() == cell.n ? 1 : 0);
}

}  // namespace codeclass
