#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "field/vector_space.hpp"

namespace codeclass {

// Keeps a table for every prefix of a list of columns, each made from the one before. A depth-first
// search changes only the end of its list, so most nodes cost one step.
template <class Table>
class PrefixCache {
 public:
  explicit PrefixCache(Table for_no_columns) { tables_.push_back(std::move(for_no_columns)); }

  std::size_t steps_needed(std::span<const Vector> columns) const {
    return columns.end() - std::ranges::mismatch(path_, columns).in2;
  }

  // step(from, column, to) overwrites `to`, which starts out as Table(from.size()).
  template <class Step>
  const Table& table_for(std::span<const Vector> columns, Step step) {
    path_.resize(columns.size() - steps_needed(columns));
    for (std::size_t depth = path_.size(); depth < columns.size(); ++depth) {
      if (tables_.size() == depth + 1) tables_.emplace_back(tables_.front().size());
      step(tables_[depth], columns[depth], tables_[depth + 1]);
      path_.push_back(columns[depth]);
    }
    return tables_[columns.size()];
  }

 private:
  std::vector<Vector> path_;
  std::vector<Table> tables_;
};

}  // namespace codeclass
