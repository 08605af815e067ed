// A bound on the multiplicities of a shortened code (the parent), from the variance of the weights.
// It is the second of the Pless power moments [HP03, Section 7.3], taken on one coset of the parent
// in the longer code (the child). The words of that coset are called the new words.
//
// Let the parent have n columns and the multiplicities m(P), and let the new row have the entry a
// in x(P, a) of the columns at the point P. The entries of a random word at two different
// projective points are uniform and independent. So the number z of zeros of a random new word in
// these n columns has the mean n / q, and
//
//     q^2 variance = q (sum of all x(P, a)^2) - (sum of all m(P)^2).
//
// If no z that gives an allowed weight lies strictly between two integers a and b, then
// (z - a)(z - b) is never negative, and the variance is at least (mean - a)(b - mean). So where the
// allowed weights are far apart, as in a divisible code, a child with few repeated points has a
// parent with few.
#pragma once

#include <algorithm>

#include "problem/problem.hpp"

namespace codeclass {

// Suppose that a code of this length has a point of multiplicity r, that its weights are allowed by
// the problem, and that the squares of its multiplicities add up to at most `square_sum`. This
// returns an upper bound on that sum for the code shortened at the point. The bound is negative if
// there is no such code. The length is at most 512, so an int holds every product.
inline int square_sum_of_parent(const Problem& problem, int length, int r, int square_sum) {
  const int q = problem.field->order();
  const int n = length - r;
  const auto is_allowed = [&](int zeros) {
    return problem.constraints.allows_weight(length - zeros);
  };
  int a = n / q;
  int b = (n + q - 1) / q;
  while (a >= 0 && !is_allowed(a)) --a;
  while (b <= n && !is_allowed(b)) ++b;
  if (a < 0 || b > n) return -1;
  return std::min(q * (square_sum - r * r) - (n - q * a) * (q * b - n), n * n);
}

}  // namespace codeclass
