// The words of a code, tabulated for finding the weights in many of its cosets.
#pragma once

#include <span>
#include <vector>

#include "search/rows/zero_counter.hpp"

namespace codeclass {

class CosetWeights {
 public:
  void assign(const Field& field, const Matrix& code);
  const WordTable& words() const { return words_; }
  int lines() const { return words_.lanes() / Line::size; }

  // Returns the number of vectors of this weight in the coset of `vector`.
  int count(const Element* vector, int weight);

  // Chooses an information set among `columns`, which must contain one, and sorts the words by
  // their weights on it. A vector that is zero on that set agrees there most often with the first
  // words, so these are the most likely to give a low weight in its coset.
  void sort_by_information_set(std::span<const int> columns);
  // Both of these lists are empty until sort_by_information_set has been called.
  std::span<const int> information_set() const { return information_set_; }
  std::span<const int> other_columns() const { return other_columns_; }
  // Replaces the vector by the one in its coset that is zero on the information set.
  void reduce(std::span<Element> vector) const;

 private:
  const Field* field_ = nullptr;
  // Once the words are sorted, this generator matrix is the identity on the information set.
  Matrix basis_;
  std::vector<int> information_set_;
  std::vector<int> other_columns_;
  WordTable words_;

  ZeroCounter counter_;
  std::vector<Line> zeros_;
  std::vector<int> order_;
};

}  // namespace codeclass
