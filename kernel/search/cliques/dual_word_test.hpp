// This file has the parent test of the search by cliques: a binary code is accepted only if the
// columns that were just added lie in one canonically chosen orbit of sets of columns, the "special
// orbit". The sets that are eligible for it are, in a projective code, the supports of the dual
// words of minimum weight. In any other code they are the largest sets of equal columns. The orbit
// is chosen in two steps.
//
//   1. Keep the sets with the least hash of the sizes of their intersections with all the others.
//   2. Take the orbit of the set that is least as a bit mask in the canonical form.
//
// Checkpoints rely on this choice, so changing it needs a new version of the search
// (SearchTree::rule).
#pragma once

#include <algorithm>
#include <bit>
#include <vector>

#include "base/bits.hpp"
#include "base/hash.hpp"
#include "base/orbit.hpp"
#include "canon/canonizer.hpp"
#include "code/point_multiset.hpp"
#include "code/words/binary_words.hpp"
#include "search/prices.hpp"

namespace codeclass {

class DualWordTest {
 public:
  DualWordTest(IsometryGroup group, Canonizer& canonizer, WorkMeter& meter)
      : group_(group), canonizer_(canonizer), meter_(meter) {}

  // Returns whether the last `new_columns` columns of the binary code `child` are eligible to be
  // the ones at which it is shortened to give its canonical parent. If t = 2, they are equal
  // columns, and are eligible unless the code has a larger set of equal columns. Otherwise they are
  // the support of a dual word of weight t, and are eligible unless the code has a dual word of
  // smaller weight.
  bool is_eligible(const LinearCode& child, int new_columns, int t) {
    new_set_ = bit(child.length()) - bit(child.length() - new_columns);
    eligible_.clear();
    if (t == 2) {
      const GroupedColumns points = group_columns(child.field(), child.generator());
      eligible_.resize(child.length());
      for (int j = 0; j < child.length(); ++j) eligible_[points.columns[j].first] |= bit(j);
      std::erase_if(eligible_, [&](BinaryWord set) { return std::popcount(set) < new_columns; });
    } else {
      meter_.charge(price::elementary_steps(list_dual_words(child.generator(), t, eligible_)));
    }
    return std::ranges::all_of(eligible_,
                               [&](BinaryWord set) { return std::popcount(set) == new_columns; });
  }

  // After is_eligible() has returned true for a code, this returns its number of dual words of
  // minimum weight or, if it has equal columns, of largest sets of equal columns.
  std::size_t eligible_sets() const { return eligible_.size(); }

  // After is_eligible() has returned true for the code, this canonically picks one orbit of the
  // code's automorphism group on the supports of its dual words of minimum weight or, if it has
  // equal columns, on the largest sets of those. It returns the code's canonical labelling if the
  // new columns form a set in that orbit, and otherwise null.
  const Labelling* label_if_special(const LinearCode& child) {
    const auto key_of = [&](BinaryWord set) {
      std::uint64_t key = 0;
      for (const BinaryWord other : eligible_) key += scramble(std::popcount(set & other));
      meter_.charge(price::intersections(eligible_.size(), 0));
      return key;
    };
    const std::uint64_t new_key = key_of(new_set_);
    tied_.clear();
    for (const BinaryWord set : eligible_) {
      const std::uint64_t key = key_of(set);
      if (key < new_key) return nullptr;
      if (key == new_key) tied_.push_back(set);
    }

    const Labelling& labelling = canonizer_.label(child, group_, {});
    meter_.add(price::labelling(child.length() * child.dimension(), bit(child.smaller_dimension()),
                                labelling.search_nodes));
    const BinaryWord special = std::ranges::min(tied_, {}, [&](BinaryWord set) {
      return permuted(set, labelling.to_canonical.permutation);
    });
    const auto act = [](BinaryWord set, const Isometry& g) { return permuted(set, g.permutation); };
    return in_same_orbit(new_set_, special, labelling.generators, act) ? &labelling : nullptr;
  }

 private:
  IsometryGroup group_;
  Canonizer& canonizer_;
  WorkMeter& meter_;
  BinaryWord new_set_ = 0;
  std::vector<BinaryWord> eligible_;
  std::vector<BinaryWord> tied_;
};

}  // namespace codeclass
