#include "code/distance/sum_lists.hpp"

#include <algorithm>
#include <cmath>

#include "base/check.hpp"
#include "code/words/row_combiner.hpp"

namespace codeclass {
namespace {

// A rectangle is not divided further once its larger list is at most this many times the smaller.
// On random codes of rates 1/2 and 3/4, the time is within a tenth of its least for any value from
// 8 to 24.
constexpr double max_imbalance = 16;

}  // namespace

SumList::SumList(const SetTerms& terms, std::span<const TermChoice> choices) : terms_(terms) {
  for (const TermChoice& choice : choices) {
    for (int i = 0; i < choice.count; ++i) {
      slots_.push_back(
          {choice.begin, choice.end, choice.is_projective && i == 0, i + 1 < choice.count});
    }
  }
  ways_.resize(slots_.size());
  for (int slot = static_cast<int>(slots_.size()) - 1; slot >= 0; --slot) {
    const int begin = slots_[slot].begin;
    std::vector<std::uint64_t>& counts = ways_[slot];
    counts.resize(slots_[slot].end - begin + 1);
    for (int family = slots_[slot].end - 1; family >= begin; --family) {
      const std::uint64_t choices_of_term = end_term(slot, family) - terms.families()[family].first;
      std::uint64_t& count = counts[family - begin];
      if (__builtin_mul_overflow(choices_of_term, ways(slot + 1, next_family(slot, family)),
                                 &count) ||
          __builtin_add_overflow(count, counts[family + 1 - begin], &count))
        throw LimitError("the search for words would have to form over 2^64 of them");
    }
  }
}

// Goes through the ways to fill the slots from `slot` on, where that slot may not use the families
// before `family`. It calls choose(s, t) when slot s takes the term t. Once all slots before
// state.end_slot have terms, it calls finish(first, count). That stands for the `count` ways, from
// number `first` on, to fill the other slots. They are consecutive among all the ways to fill those
// slots, since the order is lexicographic.
template <class Choose, class Finish>
void SumList::walk(Walk& state, int slot, int family, const Choose& choose,
                   const Finish& finish) const {
  if (slot == state.end_slot) {
    const std::uint64_t rest = ways(slot, family) - std::exchange(state.skipped, 0);
    const std::size_t count = std::min<std::uint64_t>(rest, state.left);
    finish(ways(slot, 0) - rest, count);
    state.left -= count;
    return;
  }
  for (family = std::max(family, slots_[slot].begin); family < slots_[slot].end && state.left > 0;
       ++family) {
    int term = terms_.families()[family].first;
    const int end = end_term(slot, family);
    const std::uint64_t each = ways(slot + 1, next_family(slot, family));
    if (state.skipped >= each * (end - term)) {
      state.skipped -= each * (end - term);
      continue;
    }
    if (state.skipped > 0) {
      term += static_cast<int>(state.skipped / each);
      state.skipped %= each;
    }
    for (; term < end && state.left > 0; ++term) {
      choose(slot, term);
      walk(state, slot + 1, next_family(slot, family), choose, finish);
    }
  }
}

// Sets `endings` to all the sums of terms for the last few slots, and returns the first of those
// slots. It takes as many slots as give at most `max_size` sums, but at least one.
int SumList::tabulate_endings(const DigitList& packed, std::size_t max_size,
                              DigitList& endings) const {
  endings = {};
  endings.reset(1, packed.digits());
  int slot = static_cast<int>(slots_.size());
  for (DigitList longer; slot > 0 && (slot == slots_.size() || ways(slot - 1, 0) <= max_size);
       std::swap(endings, longer)) {
    longer.reset(ways(--slot, 0), packed.digits());
    std::uint8_t* next = longer[0];
    for (int family = slots_[slot].begin; family < slots_[slot].end; ++family) {
      const std::size_t count = ways(slot + 1, next_family(slot, family));
      for (int term = terms_.families()[family].first; term < end_term(slot, family); ++term)
        next = terms_.format().add(packed[term], endings.rows(endings.size() - count, count),
                                   packed.digits(), next);
    }
  }
  return slot;
}

void SumList::fill(const DigitList& packed, std::uint64_t first, std::size_t count,
                   DigitList& sums) const {
  // A table of this many words stays in the processor's cache.
  constexpr std::size_t max_endings = 1 << 13;
  DigitList endings;
  Walk state = {tabulate_endings(packed, std::min(max_endings, count / 2), endings), first, count};

  // Word s of `partial` is the sum of the terms in the slots before slot s.
  const int digits = packed.digits();
  DigitList partial;
  partial.reset(state.end_slot + 1, digits);
  sums.reset(count, digits);
  std::uint8_t* next = sums[0];
  const DigitFormat& format = terms_.format();
  walk(
      state, 0, 0,
      [&](int slot, int term) {
        format.add(partial[slot], packed.rows(term, 1), digits, partial[slot + 1]);
      },
      [&](std::uint64_t ending, std::size_t size) {
        next = format.add(partial[state.end_slot], endings.rows(ending, size), digits, next);
      });
}

void SumList::add_sum(std::uint64_t index, std::span<Element> word) const {
  Walk state = {static_cast<int>(slots_.size()), index, 1};
  walk(
      state, 0, 0, [&](int /*slot*/, int term) { terms_.add_term(term, word); },
      [](std::uint64_t /*first*/, std::size_t /*count*/) {});
}

// To take the words of a code up to scalars, one term is taken up to scalars: the first non-zero
// term of a free family if there is one, and otherwise the first term of a pivot family.
SumRectangles::SumRectangles(const SetTerms& terms, int level) : terms_(terms) {
  const int pivot_families = terms.pivot_families();
  Choices choices;
  if (level > 0) choices.push_back({0, pivot_families, level});
  for (int family = static_cast<int>(terms.families().size()) - 1; family >= pivot_families;
       --family) {
    choices.push_back({family, family + 1, 1});
    if (terms.is_coset()) continue;
    pending_.push_back(choices);
    pending_.back().back().is_projective = true;
  }
  if (terms.is_coset()) {
    pending_.push_back(choices);
  } else if (level > 0) {
    pending_.push_back({{0, pivot_families, level, true}});
  }
}

// Returns about how many sums the choice describes. This is exact if its families are equally
// large.
double SumRectangles::size_of(const TermChoice& choice) const {
  const TermFamily& family = terms_.families()[choice.begin];
  const double terms = family.end - family.first;
  const double first_terms = choice.is_projective ? family.projective_end - family.first : terms;
  return rough_binomial(choice.end - choice.begin, choice.count) * first_terms *
         std::pow(terms, choice.count - 1);
}

// Divides the range of families of the choice in two halves, and stores one part of the level for
// each number of terms that the first half can supply. Each part also has the `others`.
void SumRectangles::split(const Choices& others, const TermChoice& choice) {
  const auto [begin, end, count, is_projective] = choice;
  const int middle = (begin + end) / 2;
  for (int i = std::max(0, count - (end - middle)); i <= std::min(count, middle - begin); ++i) {
    Choices& part = pending_.emplace_back(others);
    if (i > 0) part.push_back({begin, middle, i, is_projective});
    if (i < count) part.push_back({middle, end, count - i, is_projective && i == 0});
  }
}

std::optional<SumRectangle> SumRectangles::next() {
  while (!pending_.empty()) {
    std::vector<std::pair<double, TermChoice>> sized;
    for (const TermChoice& choice : pending_.back()) sized.emplace_back(size_of(choice), choice);
    pending_.pop_back();
    std::ranges::stable_sort(sized, std::greater(), [](const auto& entry) { return entry.first; });

    // Each choice, from the largest on, goes to the list that is smaller so far. It is put in
    // front, because SumList::fill() is fastest if the last choice is a large one.
    Choices smaller;
    Choices larger;
    double smaller_size = 1;
    double larger_size = 1;
    for (const auto& [size, choice] : sized) {
      smaller.insert(smaller.begin(), choice);
      if ((smaller_size *= size) <= larger_size) continue;
      std::swap(smaller, larger);
      std::swap(smaller_size, larger_size);
    }

    const auto divisible = std::find_if(larger.rbegin(), larger.rend(),
                                        [](const TermChoice& choice) { return choice.count > 1; });
    if (divisible == larger.rend() ||
        larger_size <= std::max<double>(DigitTile::max_words, max_imbalance * smaller_size))
      return SumRectangle{{terms_, smaller}, {terms_, larger}};
    const TermChoice choice = *divisible;
    larger.erase(std::next(divisible).base());
    larger.insert(larger.end(), smaller.begin(), smaller.end());
    split(larger, choice);
  }
  return std::nullopt;
}

}  // namespace codeclass
