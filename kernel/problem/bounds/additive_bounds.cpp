#include "problem/bounds/additive_bounds.hpp"

#include <cmath>

#include "problem/bounds/linear_programme.hpp"
#include "problem/description.hpp"

namespace codeclass {
namespace {

// Beyond this length, floating point is too coarse to solve the linear programme.
constexpr int max_additive_programme_length = 64;

// A row c of a system of congruences stands for c[0] + c[1] x_1 + c[2] x_2 + ... = 0.
using Congruence = std::vector<BigInt>;

// Returns whether the congruences have a solution modulo a prime power. Each step eliminates an
// unknown by a coefficient whose greatest common divisor g with the modulus is least. That g
// divides all other coefficients, so it must divide the constant of its row too.
bool has_solution_modulo(std::vector<Congruence> rows, const BigInt& modulus) {
  while (true) {
    check_stop();
    BigInt least = modulus;
    auto pivot_row = rows.end();
    std::size_t pivot = 0;
    for (auto row = rows.begin(); row != rows.end(); ++row) {
      for (std::size_t j = 1; j < row->size() && least > 1; ++j) {
        const BigInt divisor = gcd((*row)[j], modulus);
        if (divisor < least) std::tie(least, pivot_row, pivot) = std::tie(divisor, row, j);
      }
    }
    if (pivot_row == rows.end())
      return std::ranges::all_of(rows,
                                 [&](const Congruence& row) { return row[0] % modulus == 0; });
    const Congruence source = std::move(*pivot_row);
    rows.erase(pivot_row);
    if (source[0] % least != 0) return false;
    const BigInt unit = source[pivot] / least;
    for (Congruence& row : rows) {
      const BigInt factor = row[pivot] / least;
      for (std::size_t j = 0; j < row.size(); ++j)
        row[j] = (unit * row[j] - factor * source[j]) % modulus;
    }
  }
}

// The unknowns of this programme are the numbers A_0 = 1, A_1, ..., A_n of words of each weight in
// an additive code or a stabilizer S. With the Krawtchouk polynomials K_j for the number of
// symbols, the dual of S has B_j = (the sum of K_j(i) A_i) / |S| words of weight j.
class WeightProgramme {
 public:
  // The programme also asks that every non-zero check has a weight of at least `check_weight`.
  WeightProgramme(const Problem& problem, Cell cell, int check_weight)
      : n_(cell.n),
        krawtchouk_(problem.kind.symbols(*problem.field), n_, n_),
        size_(big_power(problem.field->order(), problem.kind.rank(cell.n, cell.k))) {
    const bool is_quantum = problem.kind.is_quantum();
    const int d = problem.constraints.distance;
    const bool is_pure = !is_quantum || cell.k == 0 || problem.other_constraints.contains("pure");
    const int least_weight = std::max(is_pure ? d : 1, is_quantum ? check_weight : 1);
    const BigInt vectors = big_power(problem.kind.symbols(*problem.field), n_);
    for (int i = 0; i <= n_; ++i) {
      if (i > 0 && i < least_weight) continue;
      weights_.push_back(i);
      scales_.emplace_back(1 + krawtchouk_.value<BigInt>(i, 0) * size_ / vectors);
    }
    // B_0 = 1 and B_j >= 0 [Delsarte73]. The normalizer of a stabilizer code contains S, so B_j >=
    // A_j, with equality for j < d, and for all j if k = 0 [SL97].
    for (int j = 0; j <= n_; ++j) {
      add(is_quantum ? j < d || cell.k == 0 : j < check_weight, [&](int i) -> BigInt {
        return krawtchouk_.value<BigInt>(j, i) - (i == j && (is_quantum || j == 0) ? size_ : 0);
      });
    }
  }

  // Adds the conditions that hold for qubits [Rains99]. The words of even weight form a subcode of
  // S, which has this index. The shadow is a coset of the normalizer, and has (the sum of (-1)^i
  // K_j(i) A_i) / |S| words of weight j.
  void add_shadow(int even_index) {
    for (int j = 0; j <= n_; ++j)
      add(false,
          [&](int i) -> BigInt { return krawtchouk_.value<BigInt>(j, i) * (i % 2 == 0 ? 1 : -1); });
    add(true, [&](int i) -> BigInt { return (i % 2 == 0 ? even_index : 0) - 1; });
  }

  // Returns true only if there is no solution in non-negative integers. It tests whether there is
  // one in non-negative reals, and whether there is one in integers modulo |S|^2.
  bool is_infeasible() const {
    const auto exact = [&](int j, int i) -> BigInt { return rows_[j][i] * scales_[i]; };
    const auto rounded = [&](int j, int i) { return rows_[j][i].get_d() * scales_[i].get_d(); };
    if (farkas_multipliers(sums_, weights_.size(), rounded, exact)) return true;
    std::vector<Congruence> congruences = rows_;
    for (int j = 0; j < congruences.size(); ++j) {
      for (BigInt& entry : congruences[j]) entry *= sums_[j].is_zero ? 1 : size_;
    }
    return !has_solution_modulo(std::move(congruences), size_ * size_);
  }

 private:
  // Adds the condition that the sum of coefficient(i) A_i is zero. Unless `is_zero` is set, it asks
  // only that the sum is |S| times a number of words.
  void add(bool is_zero, const std::function<BigInt(int)>& coefficient) {
    WeightedSum& sum = sums_.emplace_back(WeightedSum{1, is_zero});
    std::vector<BigInt>& row = rows_.emplace_back();
    for (int i = 0; i < weights_.size(); ++i) {
      row.push_back(coefficient(weights_[i]));
      sum.magnitude = std::max(sum.magnitude, std::abs(row[i].get_d() * scales_[i].get_d()));
    }
  }

  int n_;
  Krawtchouk krawtchouk_;
  BigInt size_;
  // These are the weights that may occur, one for each unknown. In floating point, each unknown is
  // measured in units of its scale, which is about its size in a random code, so that all are
  // alike.
  std::vector<int> weights_;
  std::vector<BigInt> scales_;
  std::vector<WeightedSum> sums_;
  std::vector<std::vector<BigInt>> rows_;
};

// Returns why no wanted code has only non-zero checks of at least this weight, if the programme
// shows that.
Reason refute_weights(const Problem& problem, Cell cell, int check_weight) {
  const WeightProgramme programme(problem, cell, check_weight);
  if (programme.is_infeasible()) {
    return problem.kind.is_quantum()
               ? "no numbers of words fit the weight enumerators of Shor and Laflamme"
               : "no numbers of words fit the MacWilliams identities";
  }
  if (!problem.kind.is_quantum() || problem.field->order() != 2) return std::nullopt;
  for (const int even_index : {1, 2}) {
    WeightProgramme with_shadow = programme;
    with_shadow.add_shadow(even_index);
    if (!with_shadow.is_infeasible()) return std::nullopt;
  }
  return "no numbers of words fit the weight enumerators of Shor and Laflamme and the shadow of "
         "Rains";
}

}  // namespace

Reason why_no_additive_code(const Problem& problem, Cell cell) {
  const auto [n, k] = cell;
  const int d = problem.constraints.distance;
  const CodeKind kind = problem.kind;
  if (d == 1 || (!kind.is_quantum() && k == 0)) return std::nullopt;
  if (kind.is_quantum() && n - k < 2 * (d - 1))
    return "the bound of Knill and Laflamme needs n - k >= 2 (d - 1)";
  if (!kind.is_quantum() && k > kind.digits * (n - d + 1))
    return "the Singleton bound allows at most q^(n - d + 1) words";
  if (n > max_additive_programme_length) return std::nullopt;
  return refute_weights(problem, cell, 1);
}

void bound_lightest_check(Problem& problem, Deductions* deductions) {
  if (problem.cells.empty() || problem.cells.size() > max_cells_explained ||
      problem.constraints.distance == 1 || problem.cells.back().n > max_additive_programme_length)
    return;
  int zeros = problem.cells.back().n;
  for (const Cell cell : problem.cells) {
    // Some non-zero check has at most this weight, unless it is the length, which says nothing.
    int weight = 1;
    Reason reason;
    while (weight < cell.n && !(reason = refute_weights(problem, cell, weight + 1))) ++weight;
    zeros = std::min(zeros, cell.n - weight);
    if (deductions == nullptr || !reason) continue;
    deductions->steps.push_back(text("any ", code_text(problem, cell), " has a non-zero ",
                                     problem.kind.is_quantum() ? "stabilizer" : "dual word",
                                     " of weight at most ", weight, ", since otherwise ", *reason));
  }
  if (zeros > 0) problem.other_constraints["maxDualDistance"] = {problem.cells.back().n - zeros};
}

}  // namespace codeclass
