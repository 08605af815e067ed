// When a row is added to a parent code, row + w must have an allowed weight for every word w of the
// parent. This file restates that as bounds on the number of zeros of row + w in the first columns,
// so that partial rows can be tested. What the congruences for divisibility enforce anyway is left
// out.
#pragma once

#include <algorithm>
#include <vector>

#include "search/rows/row_problem.hpp"

namespace codeclass {

// Returns the probability that none of q^dimension independent random vectors of length `columns`
// over GF(q) has more than `most_zeros` zeros.
double chance_of_few_zeros(int q, int dimension, int columns, int most_zeros);

class ZeroBounds {
 public:
  // Computes, for the rows that `problem` may add to a code, the bounds on the number of zeros of
  // row + w in the first columns, where w is any codeword. The caller guarantees that every row to
  // be tested gives only weights divisible by `modulus`. This returns false if no such weight is
  // allowed.
  bool assign(const RowProblem& problem, int modulus);

  // Returns the interval for the number of zeros that (new row) + w may have in the columns of the
  // first `points` points, where w is any word of the parent code.
  CountRange range(int points) const {
    const int columns = parent_->start(points);
    return {std::max(0, range_.low - (parent_->length() - columns)), prefixes_[points].most_zeros};
  }
  bool restricts(int points) const {
    return range(points).low > 0 || range(points).high < parent_->start(points);
  }
  // Estimates the fraction of the ways to fill in a new row on the first `points` points of the
  // parent code for which no sum with a word of that code has too many zeros for the minimum
  // distance.
  double survival(int points) const { return prefixes_[points].survival; }

  // Returns the numbers of zeros in the parent code's columns that give a word (new row) + w a
  // forbidden weight, although they lie in the interval that range() allows for a whole row.
  const std::vector<int>& gaps() const { return gaps_; }

  bool needs_counts() const { return restricts(parent_->point_count()) || !gaps_.empty(); }

 private:
  struct Prefix {
    int most_zeros = 0;
    double survival = 1;
  };

  void bound_prefixes();

  const Parent* parent_ = nullptr;
  std::vector<Prefix> prefixes_;
  CountRange range_;
  std::vector<int> gaps_;
};

}  // namespace codeclass
