#include "search/additive/short_code.hpp"

#include <algorithm>

#include "base/orbit.hpp"
#include "search/prices.hpp"
#include "search/released_rules.hpp"

namespace codeclass {

std::span<const Packed> ShortCodeAnalysis::words_up_to(int weight) {
  if (weight == listed_weight_) return {words_.data(), listed_};
  if (listed_weight_ < 0) {
    // The inner loop below gets about 2^8 words, so that it is long and its list is short.
    const std::span<const Packed> basis = code_->basis;
    const std::size_t inner = std::min<std::size_t>(basis.size(), 7 / packing_.digit_bits() + 1);
    packing_.list_span(basis.subspan(inner), spans_[0]);
    packing_.list_span(basis.first(inner), spans_[1]);
  }
  const std::span<const Packed> subtrahends = spans_[1];
  const auto weigh = packing_.weigher();
  std::size_t count = 0;
  for (const Packed first : spans_[0]) {
    check_stop();
    if (words_.size() < count + subtrahends.size()) words_.resize(2 * (count + subtrahends.size()));
    // Each entry is stored, and is then overwritten unless the word is light. That needs no branch.
    Packed* const kept = &words_[count];
    std::size_t size = 0;
#pragma GCC unroll 4
    for (const Packed other : subtrahends.subspan(first == 0 ? 1 : 0)) {
      kept[size] = other;
      size += weigh(first ^ other) <= weight;
    }
    for (std::size_t i = 0; i < size; ++i) kept[i] = packing_.subtract(first, kept[i]);
    count += size;
  }
  work_.add(price::short_code + price::short_word * spans_[0].size() * subtrahends.size());
  listed_weight_ = weight;
  listed_ = count;
  return {words_.data(), listed_};
}

// Returns the least weight up to which a random code of this length and rank is expected to have
// released::scored_words words for each coordinate, up to scalars. It is at most the length.
int ShortCodeAnalysis::first_weight() {
  const int n = code_->length;
  std::uint8_t& weight = first_weights_[n][code_->rank()];
  if (weight > 0) return weight;
  const int p = packing_.field().order();
  const BigInt wanted =
      big_power(p, n * packing_.digits() - code_->rank()) * (released::scored_words * n * (p - 1));
  for (BigInt vectors = 0; weight < n && vectors < wanted;) {
    ++weight;
    vectors += big_binomial(n, weight) * big_power(packing_.symbols() - 1, weight);
  }
  return weight;
}

// The canonizer gets the words that are outside the span of all lighter words.
const SymbolCanonizer& ShortCodeAnalysis::labelling() {
  if (is_labelled_) return canonizer_;
  const int n = code_->length;
  spanning_words_.reset(0, n + 1);
  PackedEchelon span;
  const auto weigh = packing_.weigher();
  for (int weight = 1; span.rank() < code_->rank(); ++weight) {
    const int lighter = span.rank();
    for (const Packed word : words_up_to(std::max({weight, listed_weight_, first_weight()}))) {
      if (weigh(word) != weight) continue;
      const PackedRow rest = span.reduce({&packing_, word}, 0, lighter);
      if (rest.bits == 0) continue;
      if (span.rank() < code_->rank()) span.add_reduced(span.reduce(rest, lighter, span.rank()));
      const int row = spanning_words_.rows();
      spanning_words_.resize_rows(row + 1);
      for (int i = 0; i < n; ++i) spanning_words_(row, i) = packing_.symbol(word, i);
    }
  }
  canonizer_.label(spanning_words_);
  work_.add((canonizer_.search_nodes() + 2) * (spanning_words_.rows() + n) * n *
            price::symbol_refinement);
  is_labelled_ = true;
  return canonizer_;
}

// This is one round of colour refinement. Each word gets a hash of its weight in the first round,
// and later of the scores of its points. Each point then gets a hash of the words that have it, and
// of those that have the other points of its coordinate. Unless `scores_symbols` is set, the points
// of one coordinate all get the same score.
void ShortCodeAnalysis::score_points(std::span<const Packed> words, bool is_first_round,
                                     bool scores_symbols) {
  const int n = code_->length;
  const int bits = packing_.symbol_bits();
  const Packed mask = packing_.coordinate_mask(0);
  sums_.assign(n << bits, 0);
  scores_.resize(sums_.size());
  std::uint32_t* const sums = sums_.data();
  std::uint32_t* const scores = scores_.data();
  const auto for_each_place = [=](Packed word, auto visit) {
    for (Packed first = 0, end = n << bits; first < end; first += mask + 1, word >>= bits)
      visit(first + (word & mask));
  };
  for (const Packed word : words) {
    std::uint32_t hash = packing_.weight(word);
    if (!is_first_round) for_each_place(word, [&](Packed place) { hash += scores[place]; });
    for_each_place(word, [sums, term = stir(hash)](Packed place) { sums[place] += term; });
  }
  for (Packed first = 0; first < sums_.size(); first += mask + 1) {
    std::uint32_t common = 0;
    for (Packed a = 1; a <= mask; ++a) common += sums[first + a] = stir(sums[first + a]);
    scores[first] = 0;
    for (Packed a = 1; a <= mask; ++a)
      scores[first + a] = stir(stir(common) + (scores_symbols ? sums[first + a] : 0));
  }
  work_.add(price::scored_symbol * (words.size() + mask) * n);
}

// The canonical removal is among those with the greatest scores, round by round. Of those that tie,
// it is the one whose point comes first in the canonical order.
bool ShortCodeAnalysis::is_canonical(Removal undo,
                                     const std::function<bool(int, Element)>& is_removal) {
  const int n = code_->length;
  const int symbols = packing_.symbols();
  int weight = first_weight();
  while (words_up_to(weight).size() < n && weight < n) ++weight;

  const auto is_undo = [&](int i, Element a) {
    return i == undo.coordinate &&
           (undo.symbol == 0 || canonizer_.local_group().product(a, undo.symbol) == 0);
  };
  const auto score = [&](Removal each) {
    return scores_[(each.coordinate << packing_.symbol_bits()) +
                   packing_.word_with(0, std::max<int>(each.symbol, 1))];
  };
  rivals_.clear();
  score_points(words_up_to(weight), /*is_first_round=*/true, undo.symbol != 0);
  const std::uint32_t own = score(undo);
  for (int i = 0; i < n; ++i) {
    for (int a = 1; a < symbols; ++a) {
      const Removal rival = {i, static_cast<Element>(a)};
      if (score(rival) < own || is_undo(i, a) || !is_removal(i, a)) continue;
      if (score(rival) > own) return false;
      rivals_.push_back(rival);
    }
  }
  if (rivals_.empty()) return true;
  score_points(words_up_to(weight), /*is_first_round=*/false, undo.symbol != 0);
  std::erase_if(rivals_, [&](Removal rival) { return score(rival) < score(undo); });
  if (std::ranges::any_of(rivals_, [&](Removal rival) { return score(rival) > score(undo); }))
    return false;
  if (rivals_.empty()) return true;

  const SymbolCanonizer& labelled = labelling();
  for (int a = 1; a < symbols; ++a) {
    if (is_undo(undo.coordinate, a)) rivals_.push_back({undo.coordinate, static_cast<Element>(a)});
  }
  const auto point = [&](Removal each) { return labelled.point(each.coordinate, each.symbol); };
  const Removal first = std::ranges::min(
      rivals_, {}, [&](Removal each) { return labelled.positions()[point(each)]; });
  const std::vector<int> orbits = orbit_partition(
      n * (symbols - 1), labelled.generators(), [](int each, auto images) { return images[each]; });
  return std::ranges::any_of(rivals_, [&](Removal each) {
    return is_undo(each.coordinate, each.symbol) && orbits[point(each)] == orbits[point(first)];
  });
}

}  // namespace codeclass
