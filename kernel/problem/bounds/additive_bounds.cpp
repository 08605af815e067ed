#include "problem/bounds/additive_bounds.hpp"

#include <cmath>

#include "problem/bounds/linear_programme.hpp"

namespace codeclass {
namespace {

// Beyond this length, floating point is too coarse to solve the linear programme.
constexpr int max_additive_programme_length = 100;

// The unknowns of this linear programme are the numbers A_0, ..., A_n of words of each weight in an
// additive code or a stabilizer S. With the Krawtchouk polynomials K_j for the number of symbols,
// the dual of S has B_j = (the sum of K_j(i) A_i) / |S| words of weight j.
class WeightProgramme {
 public:
  WeightProgramme(const Problem& problem, Cell cell)
      : n_(cell.n),
        krawtchouk_(problem.kind.symbols(*problem.field), n_, n_),
        size_(big_power(problem.field->order(), problem.kind.rank(cell.n, cell.k))) {
    const bool is_quantum = problem.kind.is_quantum();
    const int d = problem.constraints.distance;
    const bool is_pure = !is_quantum || cell.k == 0 || problem.other_constraints.contains("pure");
    for (int i = 0; i <= n_; ++i) {
      if (i == 0 || i >= d || !is_pure) weights_.push_back(i);
    }
    // B_0 = 1 and B_j >= 0 [Delsarte73]. The normalizer of a stabilizer code contains S, so B_j >=
    // A_j, with equality for j < d, and for all j if k = 0 [SL97].
    for (int j = 0; j <= n_; ++j) {
      add(j == 0 || (is_quantum && (j < d || cell.k == 0)), [&](int i) -> BigInt {
        return krawtchouk_.value<BigInt>(j, i) - (i == j && (is_quantum || j == 0) ? size_ : 0);
      });
    }
  }

  // Adds the conditions that hold for qubits [Rains99]. The shadow has a non-negative number of
  // words of each weight. The words of even weight form a subcode of S, which has this index.
  void add_shadow(int even_index) {
    for (int j = 0; j <= n_; ++j) {
      add(false,
          [&](int i) -> BigInt { return krawtchouk_.value<BigInt>(j, i) * (i % 2 == 0 ? 1 : -1); });
    }
    add(true, [&](int i) -> BigInt { return (i % 2 == 0 ? even_index : 0) - 1; });
  }

  bool is_infeasible() const {
    // The unknown A_i is divided by about its size in a random code, so that all are alike.
    std::vector<BigInt> scales;
    for (const int i : weights_)
      scales.emplace_back(1 + krawtchouk_.value<BigInt>(i, 0) * size_ / space_size());
    const auto exact = [&](int j, int i) -> BigInt { return rows_[j][i] * scales[i]; };
    const auto rounded = [&](int j, int i) { return exact(j, i).get_d(); };
    std::vector<WeightedSum> sums = sums_;
    for (int j = 0; j < sums.size(); ++j) {
      for (int i = 0; i < weights_.size(); ++i)
        sums[j].magnitude = std::max(sums[j].magnitude, std::abs(rounded(j, i)));
    }
    return farkas_multipliers(sums, weights_.size(), rounded, exact).has_value();
  }

 private:
  // Adds the condition that the sum of coefficient(i) A_i is zero, or is not negative.
  void add(bool is_zero, const std::function<BigInt(int)>& coefficient) {
    sums_.push_back({1, is_zero});
    std::vector<BigInt>& row = rows_.emplace_back();
    for (const int i : weights_) row.push_back(coefficient(i));
  }

  BigInt space_size() const {
    BigInt size = 0;
    for (int j = 0; j <= n_; ++j) size += krawtchouk_.value<BigInt>(j, 0);
    return size;
  }

  int n_;
  mutable Krawtchouk krawtchouk_;
  BigInt size_;
  // These are the weights that may occur, one for each unknown.
  std::vector<int> weights_;
  std::vector<WeightedSum> sums_;
  std::vector<std::vector<BigInt>> rows_;
};

}  // namespace

Reason why_no_additive_code(const Problem& problem, Cell cell) {
  const auto [n, k] = cell;
  const int d = problem.constraints.distance;
  const CodeKind kind = problem.kind;
  if (d == 1 || (!kind.is_quantum() && k == 0)) return std::nullopt;
  if (kind.is_quantum() && n - k < 2 * (d - 1))
    return "the quantum Singleton bound needs n - k >= 2 (d - 1) (Knill and Laflamme; Rains)";
  if (!kind.is_quantum() && k > kind.digits * (n - d + 1))
    return "the Singleton bound allows at most q^(n - d + 1) words";
  if (n > max_additive_programme_length) return std::nullopt;

  const WeightProgramme programme(problem, cell);
  if (programme.is_infeasible()) {
    return kind.is_quantum()
               ? "linear programming finds no weight enumerators for it (Shor and Laflamme)"
               : "Delsarte's linear programme has no solution";
  }
  if (!kind.is_quantum() || problem.field->order() != 2) return std::nullopt;
  for (const int even_index : {1, 2}) {
    WeightProgramme with_shadow = programme;
    with_shadow.add_shadow(even_index);
    if (!with_shadow.is_infeasible()) return std::nullopt;
  }
  return "linear programming finds no weight enumerators for it and its shadow (Rains)";
}

}  // namespace codeclass
