// Supplies the rows that can be added to a code. It takes them from an ancestor's cached list if
// the code's RowNode::cache_depth is positive, and otherwise searches for them with a
// RowEnumerator.
#pragma once

#include <memory>

#include "search/rows/cache/cache_policy.hpp"
#include "search/rows/cache/extension_cache.hpp"

namespace codeclass {

class RowSource {
 public:
  explicit RowSource(const RowTree& tree)
      : shortcuts_(tree.bounds->max_length() <= ExtensionCache::max_length ? tree.method.shortcuts
                                                                           : Shortcuts::never),
        enumerator_(tree.method.make_enumerator()),
        cache_(tree) {}

  // This must be called first for each code. If the code takes its rows from an ancestor's cached
  // list, this rebuilds whichever lists are no longer stored. So the work that it charges depends
  // on which codes came before.
  void prepare(const RowNode& node, WorkSink& sink) {
    depth_ = node.cache_depth > 0 && cache_.prepare(node, sink) ? node.cache_depth : 0;
  }
  bool uses_cache() const { return depth_ > 0; }
  // If uses_cache(), this must be called after prepare(). It filters the cached rows for the
  // current code, and returns false if none is left, so that the code has no child with one new
  // column. Unless `needs_all_rows` is set, rows that give a code with a different canonical parent
  // may be left out.
  bool cache_has_rows(bool needs_all_rows, WorkMeter& meter) {
    return cache_.make_own_list(needs_all_rows, meter);
  }

  void enumerate(const RowProblem& problem, bool children_are_parents, RowSink& sink) {
    const bool can_cache = problem.new_columns() == 1 && problem.parent->dimension() > 0;
    if (can_cache && uses_cache()) {
      origin_ = Origin::cache;
      cache_.enumerate(problem, sink);
    } else if (can_cache && children_are_parents && shortcuts_ != Shortcuts::never) {
      origin_ = Origin::policy;
      policy_.enumerate(*enumerator_, problem, sink);
    } else {
      origin_ = Origin::enumerator;
      enumerator_->enumerate(problem, sink);
    }
  }

  // For the child whose row is being passed to the sink, this returns how many steps back the
  // ancestor is from whose cached list it should take its own rows, or 0 if it should search for
  // them.
  int cache_depth_of_child(const BigInt& parent_group_order, WorkMeter& meter) {
    if (origin_ == Origin::enumerator) return 0;
    if (origin_ == Origin::cache || shortcuts_ == Shortcuts::always) return depth_ + 1;
    return policy_.children_use_cache(parent_group_order, meter) ? 1 : 0;
  }

 private:
  enum class Origin { enumerator, policy, cache };

  Shortcuts shortcuts_;
  std::unique_ptr<RowEnumerator> enumerator_;
  ExtensionCache cache_;
  CachePolicy policy_;
  int depth_ = 0;
  Origin origin_ = Origin::enumerator;
};

}  // namespace codeclass
