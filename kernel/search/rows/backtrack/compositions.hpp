// The choices that a new row has at one point P of multiplicity m. They are the compositions of m:
// the ways to write m as a sum of counts x(P, a) >= 0, one for each field element a.
#pragma once

#include <algorithm>
#include <map>
#include <span>
#include <vector>

#include "search/rows/row_problem.hpp"

namespace codeclass {

// A non-zero count x(P, value).
struct ValueCount {
  Element value;
  int count;
};

// A list of compositions, each with ascending values.
class Compositions {
 public:
  int size() const { return static_cast<int>(starts_.size()) - 1; }
  std::span<const ValueCount> operator[](int index) const {
    return {runs_.data() + starts_[index], runs_.data() + starts_[index + 1]};
  }

  void append(std::span<const ValueCount> composition) {
    runs_.insert(runs_.end(), composition.begin(), composition.end());
    starts_.push_back(static_cast<int>(runs_.size()));
  }

 private:
  std::vector<ValueCount> runs_;
  std::vector<int> starts_ = {0};
};

// Writes a composition out as entries of a row.
inline void write_composition(std::span<const ValueCount> composition, Element* entries) {
  for (const ValueCount& run : composition) {
    *entries = run.value;
    if (run.count > 1) std::fill_n(entries, run.count, run.value);
    entries += run.count;
  }
}

// Lists the compositions that obey a row problem's CountLimits and rules 1 and 2 of the normal form
// (row_problem.hpp). The lists are kept from one problem to the next.
class CompositionLists {
 public:
  // Returns one list for each point of the parent, valid until the next call. It throws LimitError
  // if a list is too long.
  const std::vector<const Compositions*>& of(const RowProblem& problem, RowSink& sink);

 private:
  // A list of compositions depends only on these data.
  struct Kind {
    int field_order;
    int multiplicity;
    CountLimits counts;
    bool is_basic;

    auto operator<=>(const Kind&) const = default;
  };
  struct List {
    Compositions compositions;
    // This is the cost of making the list. It is charged again at each use, so that the cost
    // counted for a problem does not depend on earlier problems.
    released::Cost cost = 0;
  };
  class Lister;

  std::map<Kind, List> lists_;
  std::size_t stored_ = 0;
  std::vector<const Compositions*> by_point_;
};

}  // namespace codeclass
