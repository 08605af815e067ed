#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "field/vector_space.hpp"

namespace codeclass {

// This cache computes a table that depends on a list of matrix columns, by updating it for one
// column after another, and keeps the table of every prefix of the list. A depth-first search
// changes only the end of its list, so most of its requests need only one update.
template <class Table>
class PrefixCache {
 public:
  explicit PrefixCache(Table for_no_columns) { tables_.push_back(std::move(for_no_columns)); }

  std::size_t steps_needed(std::span<const Vector> columns) const {
    return columns.end() - std::ranges::mismatch(path_, columns).in2;
  }

  // Returns the table for this list of columns, starting from that of the longest prefix that is
  // stored. The call step(from, column, to) must overwrite `to` with the table `from` updated for
  // one more column. A new `to` is constructed as Table(from.size()).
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
