#include "search/subtraction/special_vector.hpp"

#include <algorithm>
#include <bit>
#include <climits>
#include <functional>
#include <numeric>

#include "base/bits.hpp"
#include "base/hash.hpp"
#include "base/orbit.hpp"
#include "search/prices.hpp"

namespace codeclass {

SpecialVector::SpecialVector(const SubtractionStep& step, LightWords& light_words)
    : step_(step), field_(step.field), light_words_(light_words) {
  for (int a = 0; a < field_.order(); ++a) {
    for (int b = 0; b < field_.order(); ++b) {
      const bool counts = a != 0 && (b != 0) == (step.block_size == 3) && step.is_isotropic(a, b);
      place_in_block_.push_back(counts ? per_block_++ : -1);
    }
  }
  const int n = step.length;
  for (int i = 0; i < (step.has_negative_coordinate ? 1 : n); ++i) {
    for (int j = 0; j < n; ++j) {
      first_of_pair_.push_back(vectors_.size());
      if (i < j && step.block_size == 2) list_vectors_on(i, j, 0);
      for (int l = j + 1; i < j && step.block_size == 3 && l < n; ++l) list_vectors_on(i, j, l);
    }
  }
  agreements_.resize(vectors_.size());
  counted_.resize(vectors_.size() + 1);
}

void SpecialVector::list_vectors_on(std::uint8_t i, std::uint8_t j, std::uint8_t l) {
  for (int ratios = 0; ratios < place_in_block_.size(); ++ratios) {
    const auto a = static_cast<Element>(ratios / field_.order());
    const auto b = static_cast<Element>(ratios % field_.order());
    if (place_in_block_[ratios] >= 0) vectors_.push_back({{i, j, l}, {1, a, b}});
  }
}

// Takes each subset of `support` that has step_.block_size coordinates and contains the first
// coordinate of `support`. If the restriction of `word` to that subset is isotropic, this calls
// visit(v), where v is the index in vectors_ of a multiple of that restriction.
template <class Visit>
void SpecialVector::for_each_agreeing(std::span<const Element> word, std::uint64_t support,
                                      Visit visit) const {
  const int i = std::countr_zero(support);
  // Over GF(2), the only isotropic vector on a pair of coordinates {i, j} is (1, 1). So every
  // further coordinate j of the support gives one vector to visit.
  if (field_.order() == 2) {
    const Number first = first_of_pair_[i * step_.length + i + 1] - (i + 1);
    for (const int j : Bits(support & (support - 1))) visit(first + j);
    return;
  }
  const Element factor = field_.invert(word[i]);
  std::array<int, 64> positions;
  std::array<Element, 64> ratios;
  int others = 0;
  for (const int j : Bits(support & (support - 1))) {
    positions[others] = j;
    ratios[others++] = field_.multiply(word[j], factor);
  }
  const int per_block = per_block_;
  for (int j = 0; j < others; ++j) {
    const Number first = first_of_pair_[i * step_.length + positions[j]];
    const int* const places = &place_in_block_[std::size_t{ratios[j]} * field_.order()];
    if (step_.block_size == 2) {
      if (places[0] >= 0) visit(first + places[0]);
      continue;
    }
    for (int l = j + 1; l < others; ++l) {
      const int place = places[ratios[l]];
      if (place >= 0) visit(first + (positions[l] - positions[j] - 1) * per_block + place);
    }
  }
}

// Lists the code's words of weight minimum_weight_ in supports_. For each isotropic vector u in
// vectors_, it counts in agreements_ those words that are non-zero multiples of u on the support of
// u. If `only_first` is set, it counts only for the u whose support contains coordinate 0. Returns
// false as soon as it meets a non-zero word of smaller weight, or a count exceeds `most`.
bool SpecialVector::count_agreements(int most, bool only_first, WorkMeter& meter) {
  for (; counted_size_ > 0; --counted_size_) agreements_[counted_[counted_size_ - 1]] = 0;
  supports_.clear();
  // This is the mask of the coordinates at which the support of a counted isotropic vector may
  // start. If coordinate 0 enters the inner product with a minus sign, then every vector that can
  // be subtracted has that coordinate in its support.
  const std::uint64_t starts = only_first || step_.has_negative_coordinate ? 1 : ~std::uint64_t{0};
  const auto count = [&](std::span<const Element> word, std::uint64_t support) {
    if (std::popcount(support) < minimum_weight_) return false;
    supports_.push_back(support);
    if ((support & starts) == 0) return true;
    meter.add(price::agreements(minimum_weight_, step_.block_size - (only_first ? 1 : 0)));
    bool exceeds = false;
    for (std::uint64_t rest = support;
         std::popcount(rest) >= step_.block_size && (rest & starts) != 0; rest &= rest - 1) {
      for_each_agreeing(word, rest, [this, most, &exceeds](Number vector) {
        // This appends the isotropic vector to counted_ if agreements_, its count of matching
        // words, is still 0. The processor cannot predict that, so the entry is always written and
        // only the size of the list depends on the count.
        counted_[counted_size_] = vector;
        counted_size_ += agreements_[vector] == 0;
        exceeds |= ++agreements_[vector] > most;
      });
    }
    return !exceeds;
  };
  return light_words_.list(minimum_weight_, std::cref(count), meter);
}

// Applies one more invariant in the parent test. That test picks the isotropic vector to subtract
// from a code. tied_ lists the vectors whose invariants have been the best so far, own_ is the
// vector under test, and score(v) is the new invariant of vectors_[v]. Returns whether own_ is in
// tied_ and has the greatest score there. If so, it removes the vectors with a smaller score from
// tied_.
template <class Score>
bool SpecialVector::keep_best(Score score) {
  if (std::ranges::find(tied_, own_) == tied_.end()) return false;
  const auto own_score = score(own_);
  std::size_t kept = 0;
  for (const Number vector : tied_) {
    const auto other_score = score(vector);
    if (other_score > own_score) return false;
    tied_[kept] = vector;
    kept += other_score == own_score;
  }
  tied_.resize(kept);
  return true;
}

bool SpecialVector::keep_best_by_colours() {
  return keep_best([&](Number vector) {
    const auto [a, b, c] = vectors_[vector].positions;
    return colours_[a] + colours_[b] + (step_.block_size == 3 ? colours_[c] : 0);
  });
}

// Does one round of colour refinement on the invariants colours_ of the coordinates. Each word of
// minimum weight gets a hash of the colours on its support, and each coordinate adds to its colour
// the hashes of the words that are not zero there.
void SpecialVector::refine_colours() {
  std::array<std::uint64_t, 64> next = colours_;
  for (const std::uint64_t support : supports_) {
    std::uint64_t colour_of_word = 0;
    for (const int i : Bits(support)) colour_of_word += scramble(colours_[i]);
    for (const int i : Bits(support)) next[i] += scramble(colour_of_word);
  }
  colours_ = next;
}

// Decides, in the parent test, between the isotropic vectors whose invariants are equal so far, by
// the words just above the minimum weight d. The score of an isotropic vector u in tied_ is the
// number of words w with wt(w) <= d + step_.weight_divisor that are non-zero multiples of u on the
// support of u. Returns whether the vector under test has the greatest score.
bool SpecialVector::compare_heavier_words(WorkMeter& meter) {
  std::vector<std::uint64_t> blocks;
  for (const Number vector : tied_) {
    const auto [a, b, c] = vectors_[vector].positions;
    blocks.push_back(bit(a) | bit(b) | (step_.block_size == 3 ? bit(c) : 0));
  }
  const auto agrees = [&](std::span<const Element> word, const Sparse& vector) {
    for (int j = 1; j < step_.block_size; ++j) {
      if (word[vector.positions[j]] !=
          field_.multiply(word[vector.positions[0]], vector.entries[j]))
        return false;
    }
    return true;
  };
  std::vector<int> scores(vectors_.size());
  const LightWords::Visit visit = [&](std::span<const Element> word, std::uint64_t support) {
    for (std::size_t i = 0; i < blocks.size(); ++i) {
      if ((blocks[i] & ~support) == 0) scores[tied_[i]] += agrees(word, vectors_[tied_[i]]);
    }
    meter.add(price::elementary_steps(20 + 3 * tied_.size()));
    return true;
  };
  light_words_.list(minimum_weight_ + step_.weight_divisor, visit, meter);
  return keep_best([&](Number vector) { return scores[vector]; });
}

bool SpecialVector::has_best_invariants(const SubtractionStep::Isotropic& u, int least, int most,
                                        WorkMeter& meter) {
  own_ = place_in_block_[u.entries[1] * field_.order() + u.entries[2]];
  minimum_weight_ = least;
  // The code is rejected if some isotropic vector matches, on its support, more than `most` words
  // of weight `least`. A first pass counts only for the vectors whose support contains coordinate
  // 0, which rejects most codes with many such words sooner. If most <= 2, the full count is as
  // quick.
  if (most > 2 && most != INT_MAX && !count_agreements(most, true, meter)) return false;
  if (!count_agreements(most, false, meter)) return false;
  // If no word has weight `least`, the minimum weight of the code is greater, and this loop finds
  // it. The caller's bound `most`, on the number of words that match one isotropic vector on its
  // support, concerns only words of weight `least`. So it is not applied here.
  while (supports_.empty()) {
    minimum_weight_ += step_.weight_divisor;
    count_agreements(INT_MAX, false, meter);
  }
  tied_.assign(counted_.begin(), counted_.begin() + counted_size_);
  if (tied_.empty()) {
    tied_.resize(vectors_.size());
    std::iota(tied_.begin(), tied_.end(), 0);
  }
  meter.add(price::elementary_steps(5 * tied_.size()));
  if (!keep_best([&](Number vector) { return agreements_[vector]; })) return false;

  // The next invariant of an isotropic vector is the sum of c_i^2 over its support, where c_i is
  // the number of words of minimum weight that are non-zero at coordinate i. The greatest sum wins,
  // as the coordinates that lie in the most words are the easiest to tell apart.
  colours_.fill(0);
  for (const std::uint64_t support : supports_) {
    for (const int i : Bits(support)) ++colours_[i];
  }
  for (std::uint64_t& colour : colours_) colour *= colour;
  if (!keep_best_by_colours()) return false;
  for (int round = 0; round < 2 && tied_.size() > 1; ++round) {
    meter.add(price::elementary_steps(5 * supports_.size() * minimum_weight_));
    refine_colours();
    if (!keep_best_by_colours()) return false;
  }
  // If several isotropic vectors still have the best invariants, they are compared on the words
  // just above the minimum weight. That is skipped if the code has more words of minimum weight
  // than coordinates, since the heavier words are then costly to list and seldom tell the vectors
  // apart.
  return tied_.size() == 1 || supports_.size() > step_.length || compare_heavier_words(meter);
}

SpecialVector::Sparse SpecialVector::image_of(const Sparse& vector,
                                              const Isometry& isometry) const {
  std::array<std::pair<int, Element>, 3> moved;
  moved.fill({INT_MAX, 0});
  for (int j = 0; j < step_.block_size; ++j) {
    const int from = vector.positions[j];
    moved[j] = {isometry.permutation[from],
                field_.multiply(isometry.scalars[from],
                                field_.frobenius(vector.entries[j], isometry.frobenius))};
  }
  std::ranges::sort(moved);
  Sparse result{};
  for (int j = 0; j < step_.block_size; ++j) {
    result.positions[j] = moved[j].first;
    result.entries[j] = field_.divide(moved[j].second, moved[0].second);
  }
  return result;
}

// Completes the parent test. Among the isotropic vectors in tied_, which have the best invariants,
// it takes the one whose image in the canonical form of the code is least. Returns whether an
// automorphism of the code maps the vector under test to a multiple of that one.
bool SpecialVector::is_special(const Labelling& labelling) {
  const Sparse first = vectors_[*std::ranges::min_element(tied_, std::less(), [&](Number vector) {
    return image_of(vectors_[vector], labelling.to_canonical);
  })];
  return in_same_orbit(vectors_[own_], first, labelling.generators,
                       std::bind_front(&SpecialVector::image_of, this));
}

}  // namespace codeclass
