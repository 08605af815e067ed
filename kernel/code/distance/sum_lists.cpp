#include "code/distance/sum_lists.hpp"

#include <algorithm>
#include <cmath>

#include "base/check.hpp"
#include "code/words/row_combiner.hpp"

namespace codeclass {
namespace {

// A rectangle is not divided further once its larger list is at most this many times the smaller.
constexpr double max_imbalance = 8;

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
    for (int group = slots_[slot].end - 1; group >= begin; --group) {
      const std::uint64_t choices_of_term = end_term(slot, group) - terms.groups()[group].first;
      std::uint64_t& count = counts[group - begin];
      if (__builtin_mul_overflow(choices_of_term, ways(slot + 1, next_group(slot, group)),
                                 &count) ||
          __builtin_add_overflow(count, counts[group + 1 - begin], &count))
        throw LimitError("the search for words would have to form over 2^64 of them");
    }
  }
}

// Goes through the ways to fill the slots from `slot` on, where that slot may not use the groups
// before `group`. It passes over the first `skipped` of them, and ends after `left` more; both
// numbers are counted down. It calls step(s, first, end) if slot s takes the terms from `first` to
// end - 1 in turn. Except in the last slot, that is a single term.
template <class Step>
void SumList::walk(int slot, int group, std::uint64_t& skipped, std::size_t& left,
                   const Step& step) const {
  const bool is_last = slot + 1 == slots_.size();
  for (group = std::max(group, slots_[slot].begin); group < slots_[slot].end && left > 0; ++group) {
    int term = terms_.groups()[group].first;
    int end = end_term(slot, group);
    if (is_last && !slots_[slot].is_projective) {
      // The terms of all the remaining groups have consecutive numbers.
      group = slots_[slot].end - 1;
      end = end_term(slot, group);
    }
    const std::uint64_t each = ways(slot + 1, next_group(slot, group));
    if (skipped >= each * (end - term)) {
      skipped -= each * (end - term);
      continue;
    }
    if (skipped > 0) {
      term += static_cast<int>(skipped / each);
      skipped %= each;
    }
    if (is_last) {
      const int count = static_cast<int>(std::min<std::size_t>(end - term, left));
      step(slot, term, term + count);
      left -= count;
      continue;
    }
    for (; term < end && left > 0; ++term) {
      step(slot, term, term + 1);
      walk(slot + 1, next_group(slot, group), skipped, left, step);
    }
  }
}

void SumList::fill(const DigitList& packed, std::uint64_t first, std::size_t count,
                   DigitList& sums) const {
  sums.reset(count, packed.digits());
  const std::size_t width = sums.width();
  if (slots_.empty()) return void(std::fill_n(sums[0], width, 0));

  // Word s of `partial` is the sum of the terms in the slots before slot s.
  DigitList partial;
  partial.reset(slots_.size(), packed.digits());
  const Field& field = *terms_.format().sums;
  const Element p = field.characteristic();
  const bool has_chunks = adds_in_chunks(field);
  std::uint8_t* next = sums[0];
  walk(0, 0, first, count, [&, width, p](int slot, int term, int end) {
    const std::uint8_t* const start = partial[slot];
    const std::uint8_t* const terms = packed[term];
    const std::size_t size = (end - term) * width;
    std::uint8_t* const results =
        slot + 1 < slots_.size() ? partial[slot + 1] : std::exchange(next, next + size);
    for (std::size_t i = 0; i < size; i += width) {
      if (has_chunks) {
        for (std::size_t j = 0; j < width; j += chunk_size)
          store_chunk(add_chunks(load_chunk(start + j), load_chunk(terms + i + j), p),
                      results + i + j);
      } else {
        for (int j = 0, digits = packed.digits(); j < digits; ++j)
          results[i + j] = field.add(start[j], terms[i + j]);
      }
    }
  });
}

void SumList::add_sum(std::uint64_t index, std::span<Element> word) const {
  if (slots_.empty()) return;
  std::size_t count = 1;
  walk(0, 0, index, count,
       [&](int /*slot*/, int term, int /*end*/) { terms_.add_term(term, word); });
}

// To take the words of a code up to scalars, one term is taken up to scalars: the first non-zero
// term of a free group if there is one, and otherwise the first term of a pivot group.
SumRectangles::SumRectangles(const SetTerms& terms, int level) : terms_(terms) {
  const int pivot_groups = terms.pivot_groups();
  Choices choices;
  if (level > 0) choices.push_back({0, pivot_groups, level});
  for (int group = static_cast<int>(terms.groups().size()) - 1; group >= pivot_groups; --group) {
    choices.push_back({group, group + 1, 1});
    if (terms.is_coset()) continue;
    pending_.push_back(choices);
    pending_.back().back().is_projective = true;
  }
  if (terms.is_coset()) {
    pending_.push_back(choices);
  } else if (level > 0) {
    pending_.push_back({{0, pivot_groups, level, true}});
  }
}

// Returns about how many sums the choice describes. This is exact if its groups are equally large.
double SumRectangles::size_of(const TermChoice& choice) const {
  const TermGroup& group = terms_.groups()[choice.begin];
  const double terms = group.end - group.first;
  const double first_terms = choice.is_projective ? group.projective_end - group.first : terms;
  return rough_binomial(choice.end - choice.begin, choice.count) * first_terms *
         std::pow(terms, choice.count - 1);
}

// Divides the range of groups of the choice in two halves, and stores one part of the level for
// each number of terms that the first half can supply. Each part also has the `others`.
void SumRectangles::split(Choices others, const TermChoice& choice) {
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
    split(std::move(larger), choice);
  }
  return std::nullopt;
}

}  // namespace codeclass
