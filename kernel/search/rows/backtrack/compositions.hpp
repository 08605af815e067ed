// The choices that a row which is added to a code has in the m equal columns of one point P, up to
// their order. They are the compositions of m: the ways to write m as a sum of counts x(P, a) >= 0,
// where x(P, a) columns get the field element a.
#pragma once

#include <algorithm>
#include <map>
#include <span>
#include <vector>

#include "search/rows/row_problem.hpp"

namespace codeclass {

// This says that a new row has the entry `value` in `count` > 0 of the equal columns of one point.
struct ValueCount {
  Element value;
  int count;
};

// A list of choices for a new row's entries in the equal columns of one point. Each choice, called
// a composition, is a sequence of pairs (value, count) with ascending values.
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

  // This is the cost of making this list of choices, in the fixed units of released_rules.hpp. It
  // is counted again at each use, so that the cost of finding the new rows for one code does not
  // depend on which codes came before.
  released::Cost cost = 0;

 private:
  std::vector<ValueCount> runs_;
  std::vector<int> starts_ = {0};
};

// Expands the pairs (value, count) into `entries`, where each value is repeated `count` times.
inline void write_composition(std::span<const ValueCount> composition, Element* entries) {
  for (const ValueCount& run : composition) {
    *entries = run.value;
    if (run.count > 1) std::fill_n(entries, run.count, run.value);
    entries += run.count;
  }
}

// Lists the choices (compositions) for a new row's entries in the equal columns of each point. Only
// those are listed that obey the limits on how often an entry may occur at a point (CountLimits),
// and rules 1 and 2 of the normal form of a row (row_problem.hpp). The lists are kept from one
// problem to the next.
class CompositionLists {
 public:
  // Returns, for each point of the parent code, the list of the choices for the new row's entries
  // there. The lists are valid until the next call. It throws LimitError if one is too long.
  const std::vector<const Compositions*>& of(const RowProblem& problem, RowSink& sink);

 private:
  // The list of the choices for a new row's entries in the equal columns of one point depends only
  // on these data. `is_basic` says that the point is one of the unit vectors, where the normal form
  // of a row (row_problem.hpp) allows fewer choices.
  struct Kind {
    int field_order;
    int multiplicity;
    CountLimits counts;
    bool is_basic;

    auto operator<=>(const Kind&) const = default;
  };
  class Lister;

  std::map<Kind, Compositions> lists_;
  std::size_t stored_ = 0;
  std::vector<const Compositions*> by_point_;
};

}  // namespace codeclass
