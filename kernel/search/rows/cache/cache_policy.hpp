// Decides whether the children of a parent code in the search tree should get the rows that
// lengthen them by filtering a cached list of the rows that lengthen the parent
// (extension_cache.hpp). That pays if the parent has many children, and few rows compared with the
// cost of finding them. The decision is stored with each child, so it must be made before the first
// child is reported. To know the number of rows and their cost by then, this class holds the
// parent's rows back instead of passing them on, for as long as they are few.
//
// The stored form of the children, and the order of their rows, depend on this decision, and
// checkpoints rely on both. So it rests on the fixed costs of released_rules.hpp, and never on the
// adjustable estimates of running time in ../../prices.hpp.
#pragma once

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "base/big_int.hpp"
#include "base/integers.hpp"
#include "search/prices.hpp"
#include "search/rows/cache/extension_cache.hpp"

namespace codeclass {

class CachePolicy final : private RowSink {
 public:
  explicit CachePolicy(const RowTree& tree)
      : shortcuts_(tree.bounds->max_length() <= ExtensionCache::max_length ? tree.method.shortcuts
                                                                           : Shortcuts::never),
        enumerator_(tree.method.make_enumerator()) {}

  // Lists the rows that can be added to the parent code of `problem`, and passes them all to `sink`
  // in the order in which they are found. If the codes that they give could use a cached list of
  // these rows, it meanwhile measures the number of the rows and the cost of finding them, for
  // children_use_cache().
  void enumerate(const RowProblem& problem, bool children_are_parents, RowSink& sink) {
    const Parent& parent = *problem.parent;
    can_cache_ = shortcuts_ != Shortcuts::never && children_are_parents &&
                 problem.new_columns() == 1 && parent.dimension() > 0;
    if (can_cache_) growth_ = list_growth(problem);
    is_holding_ = can_cache_ && growth_ <= released::max_list_growth;
    if (!is_holding_) return enumerator_->enumerate(problem, sink);
    sink_ = &sink;
    length_ = parent.length();
    // This estimates the cost of testing whether one cached row that lengthens the parent code also
    // lengthens a child of it. The test checks the weights of q - 1 vectors for each word of the
    // parent, in SIMD lines of 64. Most rows fail after about a third of those lines.
    const int lines = divide_up(parent.word_count() * (parent.field().order() - 1), Line::size);
    cost_per_row_ = released::cached_row_test(length_, std::min(lines, 2 + lines / 3));
    trivial_symmetries_ = problem.scalars;
    for (const int multiplicity : parent.code().multiplicities) {
      for (int factor = 2; factor <= multiplicity; ++factor) trivial_symmetries_ *= factor;
    }
    is_charged_ = false;
    cost_ = held_count_ = 0;
    held_.clear();
    enumerator_->enumerate(problem, *this);
    if (is_holding_) release();
  }

  // Returns whether the children of the current parent code should get the rows that lengthen them
  // by filtering a cached list of the rows that lengthen the parent. It is called while enumerate()
  // is passing a row on. The answer is yes if the cost of making the list, divided by the number of
  // children, plus the cost of filtering it once, is at most what it cost to find the parent's own
  // rows. The first time that this returns true, it adds the estimated cost of making the list to
  // `meter`.
  bool children_use_cache(const BigInt& parent_group_order, WorkMeter& meter) {
    if (shortcuts_ == Shortcuts::always) return can_cache_;
    if (!is_holding_) return false;
    // Estimate the number of the parent code's children in the search tree. For a parent of length
    // n, about 1/n of the orbits of its automorphism group on the rows that lengthen it give a code
    // whose canonical parent it is.
    const double orbits = held_count_ * trivial_symmetries_ / parent_group_order.get_d();
    const double children = std::max(orbits / length_, 1.0);
    const double listing = cost_ * growth_;
    if (listing / children + list_size() * cost_per_row_ > cost_) return false;
    if (!std::exchange(is_charged_, true))
      meter.add(price::backtracking(static_cast<released::Cost>(listing)));
    return true;
  }

 private:
  // Estimates the ratio of two numbers of rows that lengthen the parent code: those in a list
  // cached for its descendants, and those that solve `problem`. The list is longer because it
  // distinguishes equal columns, and because it ignores the parity conditions RowProblem::odd_sets,
  // each of which halves the number of rows.
  static double list_growth(const RowProblem& problem) {
    const Parent& parent = *problem.parent;
    const double q = parent.field().order();
    double growth = 1 << std::min<std::size_t>(problem.odd_sets.size(), 30);
    for (int point = 0; point < parent.point_count(); ++point) {
      for (int copy = 1; copy < parent.multiplicity(point) && growth <= released::max_list_growth;
           ++copy) {
        growth *= q * (copy + 1) / (problem.counts.most == 1 ? std::max(q - copy, 1.0) : q + copy);
      }
    }
    return growth;
  }

  double list_size() const { return static_cast<double>(held_count_) * growth_; }

  // Receives a row that lengthens the parent code, and holds it back while it may still pay to
  // cache all such rows for the code's children. It decides against the cache, and passes on the
  // rows held so far, as soon as the cached list would be too long, or filtering it would take far
  // longer than finding the rows did.
  void take(std::span<const Element> row, const Line* zeros) override {
    if (!is_holding_) return sink_->take(row, zeros);
    held_.insert(held_.end(), row.begin(), row.end());
    const bool is_slow =
        ++held_count_ > released::warm_up_rows && list_size() * cost_per_row_ > 4 * cost_;
    if (!is_slow && 2 * list_size() < released::max_cached_rows) return;
    is_holding_ = false;
    release();
  }

  void spend(released::Cost cost) override {
    cost_ += cost;
    sink_->spend(cost);
  }
  void charge(Work work) override { sink_->charge(work); }

  void release() {
    for (std::size_t i = 0; i < held_count_; ++i) {
      sink_->take(std::span(held_).subspan(i * length_, length_), nullptr);
    }
  }

  Shortcuts shortcuts_;
  std::unique_ptr<RowEnumerator> enumerator_;
  // This is set if the codes that are now being made from the parent code could get their own new
  // rows from a cached list of the parent's, whatever its cost.
  bool can_cache_ = false;
  RowSink* sink_ = nullptr;
  std::size_t length_ = 0;
  double growth_ = 1;
  // This many automorphisms of the parent code act trivially on the rows that are listed for
  // lengthening it. They are made of scalars and of permutations of equal columns.
  double trivial_symmetries_ = 1;
  // This is the estimated cost of testing whether one row from the cached list of the rows that
  // lengthen the parent code also lengthens a given child of that code.
  released::Cost cost_per_row_ = 0;
  // This is the cost so far, in the fixed units of released_rules.hpp, of finding the rows that
  // lengthen the current parent code.
  released::Cost cost_ = 0;
  bool is_holding_ = false;
  bool is_charged_ = false;
  std::size_t held_count_ = 0;
  std::vector<Element> held_;
};

}  // namespace codeclass
