#pragma once

#include <cstdint>
#include <vector>

namespace codeclass {

// A Trace prunes the search tree for a canonical form. Along a path from the root, a partition of
// the coordinates is refined step by step. The trace of the path is the sequence of the hashes of
// these steps, which isometries preserve [MP14]. The canonical form comes from a leaf with the
// lexicographically greatest trace, and an automorphism can map the first leaf only to a leaf with
// the same trace. So a path is abandoned as soon as its trace can become neither the greatest one
// nor that of the first leaf.
class Trace {
 public:
  // A path in the search tree has a trace, the sequence of the hashes of its refinement steps. This
  // records the length of the current trace, and whether it agrees so far with the trace of the
  // first leaf and with the greatest trace found.
  struct Comparison {
    std::size_t length = 0;
    bool equals_first = true;
    bool equals_best = true;
  };

  void reset() {
    first_.clear();
    best_.clear();
  }

  // record_step appends the hash of one refinement step to the trace (the sequence of such hashes)
  // of the current path in the search tree, and record_leaf ends that trace at a leaf. Both return
  // false if the trace now differs from that of the first leaf and is less than the greatest one
  // found, so that the path is to be abandoned.
  bool record_step(Comparison& comparison, std::uint32_t hash) {
    return record(comparison, hash | 1);
  }
  bool record_leaf(Comparison& comparison) {
    leaf_is_new_best_ = comparison.equals_best && comparison.length == best_.size();
    const bool is_worth_following = record(comparison, 0);
    if (first_.empty()) first_ = best_;
    return is_worth_following;
  }

  // Returns whether the sequence of hashes that the last record_leaf() ended is lexicographically
  // greater than those of all earlier leaves of the search tree.
  bool leaf_is_new_best() const { return leaf_is_new_best_; }

 private:
  bool record(Comparison& comparison, std::uint32_t value) {
    const std::size_t place = comparison.length++;
    if (comparison.equals_first && !first_.empty())
      comparison.equals_first = first_[place] == value;
    if (comparison.equals_best) {
      if (place == best_.size() || value > best_[place]) {
        best_.resize(place);
        best_.push_back(value);
      }
      comparison.equals_best = best_[place] == value;
    }
    return comparison.equals_first || comparison.equals_best;
  }

  // These are the sequences of hashes along the path to the first leaf of the search tree, and the
  // greatest such sequence so far. A refinement step is recorded as an odd value and a leaf as 0,
  // so no complete sequence is a prefix of another.
  std::vector<std::uint32_t> first_;
  std::vector<std::uint32_t> best_;
  bool leaf_is_new_best_ = false;
};

}  // namespace codeclass
