// This is the loop over the linear combinations of a given number of rows of a matrix. It does not
// know how the rows are stored.
#pragma once

#include "base/stop.hpp"

namespace codeclass {

// This describes a set of linear combinations of the rows of a matrix: the sums of `count` terms,
// each a non-zero multiple of a row. The rows of a sum are distinct, and their indices i lie in the
// range first_row <= i < end_row.
struct Terms {
  int count;
  int end_row;
  // This is q - 1, the number of non-zero scalars of GF(q) by which a row may be multiplied. They
  // are numbered from 0.
  int units = 1;
  // If this is set, the first row of each linear combination always has scalar number 0 as its
  // coefficient, so that no two combinations are proportional.
  bool is_projective = false;
  int first_row = 0;
};

// Calls visit(s, i) for each s that is `start` plus one of the linear combinations of rows that
// `terms` describes. Here i is 1 more than the index of the last row used. The order is
// lexicographic in the pairs (row, number of its scalar). The loop ends, and returns false, as soon
// as a visit returns false.
//
// add(s, i, j) must return s plus row i times scalar number j. A Sum may be a word, or the index of
// the place where the caller keeps that word. The attribute `flatten` makes the compiler inline
// both `add` and `visit`.
template <class Sum, class Add, class Visit>
[[gnu::flatten]] bool for_each_sum(Sum start, Terms terms, const Add& add, const Visit& visit) {
  if (terms.count == 0) return visit(start, terms.first_row);
  check_stop();
  const int scalars = terms.is_projective ? 1 : terms.units;
  for (int row = terms.first_row; row + terms.count <= terms.end_row; ++row) {
    for (int scalar = 0; scalar < scalars; ++scalar) {
      const Sum sum = add(start, row, scalar);
      const Terms rest = {terms.count - 1, terms.end_row, terms.units, false, row + 1};
      if (!(rest.count == 0 ? visit(sum, row + 1) : for_each_sum(sum, rest, add, visit)))
        return false;
    }
  }
  return true;
}

}  // namespace codeclass
