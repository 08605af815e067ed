#include "code/additive/pauli_correction.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace codeclass {
namespace {

// The product of the operators of the symbols a and b is that of a xor b, times i to the power
// pauli_phases[a][b]. For example, X Z = -i Y.
constexpr int pauli_phases[4][4] = {{0, 0, 0, 0}, {0, 0, 3, 1}, {0, 1, 0, 3}, {0, 3, 1, 0}};

// Multiplies one generator by another. Since they commute, the phase of the product is 1 or -1.
void multiply_generator(SignedStabilizers& group, int target, int factor) {
  check_stop();
  int phase = 0;
  for (int j = 0; j < group.symbols.columns(); ++j) {
    phase += pauli_phases[group.symbols(target, j)][group.symbols(factor, j)];
    group.symbols(target, j) ^= group.symbols(factor, j);
  }
  group.signs[target] *= phase % 4 == 0 ? group.signs[factor] : -group.signs[factor];
}

// Returns the generators of the same group whose digits form a reduced echelon basis. This is
// Gauss-Jordan elimination, in which each row operation also updates a sign.
SignedStabilizers signed_echelon_basis(SignedStabilizers group) {
  const int rows = group.symbols.rows();
  int rank = 0;
  for (int column = 0; column < 2 * group.symbols.columns(); ++column) {
    const auto has_one = [&](int i) { return (group.symbols(i, column / 2) >> column % 2) % 2; };
    int pivot = rank;
    while (pivot < rows && !has_one(pivot)) ++pivot;
    if (pivot == rows) continue;
    // This puts a 1 into the row `rank`, as an exchange of the two rows would.
    if (pivot != rank) multiply_generator(group, rank, pivot);
    for (int i = 0; i < rows; ++i) {
      if (i != rank && has_one(i)) multiply_generator(group, i, rank);
    }
    ++rank;
  }
  if (std::count(group.signs.begin() + rank, group.signs.end(), -1) > 0)
    throw InputError("the signs of the stabilizers are contradictory: a product of them is -I");
  group.symbols.resize_rows(rank);
  group.signs.resize(rank);
  return group;
}

SignedStabilizers conjugated(const SignedStabilizers& group, const GateLayer& layer) {
  SignedStabilizers result = group;
  for (int i = 0; i < group.symbols.rows(); ++i) {
    for (int j = 0; j < group.symbols.columns(); ++j) {
      const Element symbol = group.symbols(i, j);
      result.symbols(i, layer.permutation[j]) = layer.gates[j].images[symbol];
      result.signs[i] *= layer.gates[j].signs[symbol];
    }
  }
  return result;
}

}  // namespace

// The two echelon bases can differ only in their signs. No other generator has a 1 in the pivot
// column of generator i. So if that is the x digit of a qubit, then Z on this qubit changes the
// sign of generator i alone, and if it is the z digit, then X does.
std::vector<Element> pauli_correction(const SignedStabilizers& from, const GateLayer& layer,
                                      const SignedStabilizers& to) {
  const SignedStabilizers reached = signed_echelon_basis(conjugated(from, layer));
  const SignedStabilizers wanted = signed_echelon_basis(to);
  if (reached.symbols != wanted.symbols)
    throw InputError("the isometry does not map the code onto the target code");
  constexpr Element pauli_x = 1, pauli_z = 2;
  std::vector<Element> correction(wanted.symbols.columns());
  for (int i = 0; i < wanted.symbols.rows(); ++i) {
    if (reached.signs[i] == wanted.signs[i]) continue;
    const int qubit = leading_position(wanted.symbols.row(i));
    correction[qubit] ^= (wanted.symbols(i, qubit) & pauli_x) != 0 ? pauli_z : pauli_x;
  }
  return correction;
}

}  // namespace codeclass
