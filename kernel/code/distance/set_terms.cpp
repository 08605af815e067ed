#include "code/distance/set_terms.hpp"

#include <algorithm>

#include "base/hash.hpp"

namespace codeclass {

SetTerms::SetTerms(const InformationSet& set, int block_size, std::span<const Element> member)
    : set_(set),
      block_size_(block_size),
      format_(field(), block_size),
      member_(member.begin(), member.end()) {
  const int k = set.basis.rows();
  const int owned = k - set.shared;
  for (int first = 0, end = 0; first < owned; first = end) {
    owned_blocks_.push_back(set.pivots[first] / block_size);
    while (end < owned && set.pivots[end] / block_size == owned_blocks_.back()) ++end;
    add_family(first, end - first, /*has_zero=*/false);
  }
  for (int i = owned; i < k; ++i) add_family(i, 1, /*has_zero=*/true);
  if (is_coset()) {
    for (int i = 0; i < k; ++i)
      add_multiple(field(), member_, field().negate(member_[set.pivots[i]]), row(i));
    const int term = static_cast<int>(terms_.size());
    terms_.push_back({k, 1});
    families_.push_back({term, term + 1, term + 1});
  }

  std::vector<Element> is_used(set.basis.columns());
  for (int i = 0; i < k + is_coset(); ++i)
    std::ranges::transform(is_used, row(i), is_used.begin(), std::bit_or<Element>());
  for (const int block : owned_blocks_) std::fill_n(&is_used[block * block_size], block_size, 0);
  for (int column = 0; column < is_used.size(); ++column) {
    if (is_used[column] == 0) continue;
    if (outside_blocks_.empty() || outside_blocks_.back() != column / block_size)
      outside_blocks_.push_back(column / block_size);
  }
  // Neighbouring columns of a structured code are often equal or dependent, and a word that is
  // light on some of them would then too often be light on the next ones.
  Random(0).shuffle(outside_blocks_);
}

void SetTerms::add_family(int first_row, int rows, bool has_zero) {
  const int q = field().order();
  TermFamily family = {static_cast<int>(terms_.size())};
  // The last non-zero coefficient of a term is `leading`, and belongs to row first_row + i.
  for (int leading = 1; leading < q; ++leading) {
    for (int i = 0, power = 1; i < rows; ++i, power *= q) {
      for (int rest = 0; rest < power; ++rest)
        terms_.push_back({first_row, leading * power + rest});
    }
    if (leading == 1) family.projective_end = static_cast<int>(terms_.size());
  }
  if (has_zero) terms_.push_back({first_row, 0});
  family.end = static_cast<int>(terms_.size());
  families_.push_back(family);
}

int SetTerms::level_of(std::span<const Element> word) const {
  int level = 0;
  for (int i = 0, last_block = -1; i < set_.basis.rows() - set_.shared; ++i) {
    if (word[set_.pivots[i]] == 0) continue;
    level += set_.pivots[i] / block_size_ != last_block;
    last_block = set_.pivots[i] / block_size_;
  }
  return level;
}

void SetTerms::add_term(int term, std::span<Element> word) const {
  const int q = field().order();
  for (auto [i, rest] = terms_[term]; rest > 0; ++i, rest /= q)
    add_multiple(field(), word, rest % q, row(i));
}

void SetTerms::pack(std::span<const int> blocks, DigitList& packed, DigitList& negated) const {
  const int q = field().order();
  const int digits = format_.digits_for(static_cast<int>(blocks.size()));
  const int entries_per_digit = format_.symbols_per_digit * format_.entries_per_symbol;
  std::vector<int> columns(digits * entries_per_digit, -1);
  for (int i = 0; i < blocks.size(); ++i) {
    for (int j = 0; j < format_.entries_per_symbol && blocks[i] >= 0; ++j)
      columns[i * format_.entries_per_symbol + j] = blocks[i] * block_size_ + j;
  }

  packed.reset(terms_.size(), digits);
  negated.reset(terms_.size(), digits);
  for (int term = 0; term < terms_.size(); ++term) {
    check_stop();
    std::fill_n(packed[term], packed.width(), 0);
    for (auto [i, rest] = terms_[term]; rest > 0; ++i, rest /= q) {
      const std::span<const Element> entries = row(i);
      const Element factor = rest % q;
      for (int digit = 0; digit < digits; ++digit) {
        int value = 0;
        for (const int column :
             std::span(columns).subspan(digit * entries_per_digit, entries_per_digit))
          value = value * q + (column < 0 ? 0 : field().multiply(factor, entries[column]));
        packed[term][digit] = format_.addition->add(packed[term][digit], value);
      }
    }
    for (int digit = 0; digit < packed.width(); ++digit)
      negated[term][digit] = format_.addition->negate(packed[term][digit]);
  }
}

}  // namespace codeclass
