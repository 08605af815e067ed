// Decides whether the children of a parent code should get the rows that lengthen them by filtering
// a cached list of the rows that lengthen the parent (extension_cache.hpp). That pays if the parent
// has many children, and few rows compared with the cost of finding them. The decision is stored
// with each child, so it must be made before the first child is reported. To know the number of
// rows and their cost by then, this class holds the parent's rows back instead of passing them on,
// for as long as they are few.
//
// The stored form of the children, and the order of their rows, depend on this decision, and
// checkpoints rely on both. So it rests on the fixed costs of released_rules.hpp, and never on the
// adjustable prices of ../../prices.hpp.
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

  // Runs the tree's RowEnumerator on the problem, and passes all its rows to the sink, in their
  // order. If the children could use a cached list, it meanwhile measures the number and the cost
  // of the rows, for children_use_cache().
  void enumerate(const RowProblem& problem, bool children_are_parents, RowSink& sink) {
    const Parent& parent = *problem.parent;
    can_cache_ = shortcuts_ != Shortcuts::never && children_are_parents &&
                 problem.new_columns() == 1 && parent.dimension() > 0;
    if (can_cache_) growth_ = list_growth(problem);
    is_holding_ = can_cache_ && growth_ <= released::max_list_growth;
    if (!is_holding_) return enumerator_->enumerate(problem, sink);
    sink_ = &sink;
    length_ = parent.length();
    // This estimates the cost of testing whether one cached row also lengthens a child. The test
    // checks the weights of q - 1 vectors for each word of the parent, in SIMD lines of 64. Most
    // rows fail after about a third of those lines.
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

  // Returns whether the children of the current parent should get their rows by filtering a cached
  // list of the parent's rows. It is called while a row is being passed to the sink. The answer is
  // yes if (cost of making the list) / (number of children) + (cost of filtering the list) is at
  // most what it cost to find the parent's own rows. The first time that this returns true, it adds
  // the estimated cost of making the list to `meter`.
  bool children_use_cache(const BigInt& parent_group_order, WorkMeter& meter) {
    if (shortcuts_ == Shortcuts::always) return can_cache_;
    if (!is_holding_) return false;
    // Estimate the number of children. For a parent of length n, about 1/n of the orbits of its
    // automorphism group on the rows give a code whose canonical parent it is.
    const double orbits = held_count_ * trivial_symmetries_ / parent_group_order.get_d();
    const double children = std::max(orbits / length_, 1.0);
    const double listing = cost_ * growth_;
    if (listing / children + list_size() * cost_per_row_ > cost_) return false;
    if (!std::exchange(is_charged_, true))
      meter.add(price::backtracking(static_cast<released::Cost>(listing)));
    return true;
  }

 private:
  // Estimates the ratio of the length of the parent's cached list of rows to the number of
  // solutions of `problem`. The list is longer because it distinguishes equal columns, and because
  // it ignores the parity conditions RowProblem::odd_sets, each of which halves the number of rows.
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

  // Receives a row from the enumerator, and holds it back while caching is still an option. It
  // decides against the cache, and passes on the rows held so far, as soon as the cached list would
  // be too long, or filtering it would take far longer than finding the rows did.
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
  // This is set if the children of the current problem could use a cached list, whatever its cost.
  bool can_cache_ = false;
  RowSink* sink_ = nullptr;
  std::size_t length_ = 0;
  double growth_ = 1;
  // This many automorphisms of the parent code act trivially on the rows that the enumerator lists.
  // They are made of scalars and of permutations of equal columns.
  double trivial_symmetries_ = 1;
  // This is the estimated cost of testing whether one row of the parent's cached list also
  // lengthens a given child.
  released::Cost cost_per_row_ = 0;
  // This is the cost that the enumerator has reported so far for finding the current parent's rows.
  released::Cost cost_ = 0;
  bool is_holding_ = false;
  bool is_charged_ = false;
  std::size_t held_count_ = 0;
  std::vector<Element> held_;
};

}  // namespace codeclass
