#include "search/cliques/dual_word_test.hpp"

#include <algorithm>
#include <bit>

#include "base/bits.hpp"
#include "base/hash.hpp"
#include "base/orbit.hpp"
#include "code/point_multiset.hpp"
#include "search/prices.hpp"

namespace codeclass {

bool DualWordTest::is_eligible(const LinearCode& child, int new_columns, int t) {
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

const Labelling* DualWordTest::label_if_special(const LinearCode& child) {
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
  const auto [n, k] = Cell{child.length(), child.dimension()};
  meter_.add(price::labelling(n * k, bit(std::min(k, n - k)), labelling.search_nodes));
  const BinaryWord special = std::ranges::min(
      tied_, {}, [&](BinaryWord set) { return permuted(set, labelling.to_canonical.permutation); });
  const auto act = [](BinaryWord set, const Isometry& g) { return permuted(set, g.permutation); };
  return in_same_orbit(new_set_, special, labelling.generators, act) ? &labelling : nullptr;
}

}  // namespace codeclass
