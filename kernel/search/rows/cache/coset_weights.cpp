#include "search/rows/cache/coset_weights.hpp"

#include <algorithm>
#include <numeric>

#include "base/check.hpp"
#include "field/echelon.hpp"

namespace codeclass {

void CosetWeights::assign(const Field& field, const Matrix& code) {
  field_ = &field;
  basis_ = code;
  information_set_.clear();
  other_columns_.clear();
  words_.assign(field, code);
  counter_.assign(field, words_, std::vector(code.columns(), 1));
}

int CosetWeights::count(const Element* vector, int weight) {
  const int length = basis_.columns();
  return counter_.words_with(counter_.count(std::span(vector, length), zeros_), length - weight);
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
  counter_.assign(*field_, words_, std::vector(basis_.columns(), 1));
}

void CosetWeights::reduce(std::span<Element> vector) const {
  for (int i = 0; i < information_set_.size(); ++i)
    add_multiple(*field_, vector, field_->negate(vector[information_set_[i]]), basis_.row(i));
}

}  // namespace codeclass
