// This file proves that linear programmes of the kind in delsarte.hpp and split_programme.hpp are
// infeasible, and so that certain codes do not exist.
//
// Both programmes have the following form. The words of a code fall into types, such as their
// weights, and an unknown fraction x_i >= 0 of them has the type i. For a known matrix M,
// constraint j says that the sum of x_i M(j, i) over i is non-negative, or that it is zero. Suppose
// that there are multipliers y_j such that the sum of y_j M(j, i) over j is negative for every i,
// where y_j >= 0 unless constraint j is an equation. Then no such code exists, and by Farkas' lemma
// this is the only way in which the programme can be infeasible.
#pragma once

#include <functional>
#include <optional>
#include <tuple>
#include <vector>

#include "base/big_int.hpp"

namespace codeclass {

// This class tabulates the Krawtchouk polynomials K_j(w) for j <= degree and w <= length, both as
// doubles and exactly. Each table is filled when it is first needed.
class Krawtchouk {
 public:
  Krawtchouk(int q, int length, int degree) : q_(q), length_(length), degree_(degree) {}

  template <class Number>
  const Number& value(int j, int w) {
    Table<Number>& table = std::get<Table<Number>>(tables_);
    if (table.empty()) fill(table);
    return table[j][w];
  }

 private:
  template <class Number>
  using Table = std::vector<std::vector<Number>>;

  template <class Number>
  [[gnu::noinline]] void fill(Table<Number>& table) const {
    table.assign(degree_ + 1, std::vector<Number>(length_ + 1, 1));
    for (int j = 1; j <= degree_; ++j) {
      table[j][0] = table[j - 1][0] * ((length_ - j + 1) * (q_ - 1)) / j;
      for (int w = 1; w <= length_; ++w)
        table[j][w] = table[j][w - 1] - table[j - 1][w - 1] - table[j - 1][w] * (q_ - 1);
    }
  }

  int q_;
  int length_;
  int degree_;
  std::tuple<Table<double>, Table<BigInt>> tables_;
};

// This describes constraint j of a linear programme with the matrix M and the unknowns x_i >= 0. It
// says that the sum of x_i M(j, i) over i is zero if `is_zero` is set, and otherwise non-negative.
struct WeightedSum {
  // The coefficients of the constraint are divided by this positive number, so that all constraints
  // have about the same size in floating-point arithmetic.
  double magnitude;
  bool is_zero = false;
};

// Tries to prove that no x_i >= 0 with total 1, for 0 <= i < types, meet the linear constraints
// `sums`. Constraint j has the coefficients M(j, i), which `rounded` gives as doubles and `exact`
// as integers. The proof that is returned is a list of integers y_j, non-negative for the
// inequalities, such that the sum of y_j M(j, i) over j is negative for every i (Farkas' lemma). It
// is found in floating point and then checked exactly. If none is found, nothing is returned.
std::optional<std::vector<BigInt>> farkas_multipliers(
    const std::vector<WeightedSum>& sums, std::size_t types,
    const std::function<double(int, int)>& rounded, const std::function<BigInt(int, int)>& exact);

}  // namespace codeclass
