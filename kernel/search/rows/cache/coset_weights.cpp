#include "search/rows/cache/coset_weights.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "base/bits.hpp"
#include "base/check.hpp"
#include "field/echelon.hpp"

namespace codeclass {

void CosetWeights::assign(const Field& field, const Matrix& code) {
  field_ = &field;
  basis_ = code;
  information_set_.clear();
  other_columns_.clear();
  words_.assign(field, code);
}

int CosetWeights::count(const Element* vector, int weight) {
  const int length = basis_.columns();
  if (weight > length) return 0;
  matches_.resize(length);
  for (int j = 0; j < length; ++j) matches_[j] = {words_.entries(j), vector[j], 1};
  marks_.resize(lines());
  const CounterKernels& bytes = counter_kernels(length);
  bytes.tally(matches_, words_.lanes(), room_for(agreements_, lines()));
  bytes.mark_equal(agreements_.data(), length - weight, words_.lanes(), marks_.data());
  if (words_.word_count() < words_.lanes()) marks_.back() &= bit(words_.word_count() % 64) - 1;
  int count = 0;
  for (const std::uint64_t marks : marks_) count += std::popcount(marks);
  return count;
}

void CosetWeights::sort_by_information_set(std::span<const int> columns) {
  for (const int j : columns) {
    if (try_pivot(*field_, basis_, information_set_.size(), j)) information_set_.push_back(j);
  }
  ensure(information_set_.size() == basis_.rows(), "the columns contain an information set");
  for (int j = 0; j < basis_.columns(); ++j) {
    if (std::ranges::count(information_set_, j) == 0) other_columns_.push_back(j);
  }

  // The entries of a word on the information set are now the digits of its number. So the order
  // depends on the size of the table alone, and is kept for the next code.
  words_.assign(*field_, basis_);
  if (order_.size() != words_.word_count()) {
    const int q = field_->order();
    std::vector<int> weights(words_.word_count());
    for (int u = 1; u < weights.size(); ++u) weights[u] = weights[u / q] + (u % q != 0 ? 1 : 0);
    order_.resize(weights.size());
    std::iota(order_.begin(), order_.end(), 0);
    std::ranges::stable_sort(order_, {}, [&](int u) { return weights[u]; });
  }
  words_.reorder(order_);
}

void CosetWeights::reduce(std::span<Element> vector) const {
  for (int i = 0; i < information_set_.size(); ++i)
    add_multiple(*field_, vector, field_->negate(vector[information_set_[i]]), basis_.row(i));
}

}  // namespace codeclass
