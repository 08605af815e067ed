// The rest of the kernel ignores the signs of stabilizers. A circuit cannot, since the gates of an
// isometry may turn a stabilizer into its negative. This file finds the Pauli gates that turn it
// back. It serves qubits only.
#pragma once

#include "code/additive/additive_code.hpp"

namespace codeclass {

// A QubitGate is a Clifford gate U on one qubit, under the name that Stim has for it. The symbols
// 0 to 3 stand for the Hermitian operators I, X, Z and Y. If P is the operator of the symbol s,
// then U P U^-1 is signs[s] times that of images[s].
struct QubitGate {
  std::string_view name;
  std::array<Element, 4> images;
  std::array<int, 4> signs;
};

// Each Clifford gate on one qubit is one of these, followed by a Pauli gate.
constexpr QubitGate qubit_gates[] = {
    {"I", {0, 1, 2, 3}, {1, 1, 1, 1}},     {"H", {0, 2, 1, 3}, {1, 1, 1, -1}},
    {"S", {0, 3, 2, 1}, {1, 1, 1, -1}},    {"SQRT_X", {0, 1, 3, 2}, {1, 1, -1, 1}},
    {"C_XYZ", {0, 3, 1, 2}, {1, 1, 1, 1}}, {"C_ZYX", {0, 2, 3, 1}, {1, 1, 1, 1}}};

// A GateLayer applies gates[i] to each qubit i, and then moves that qubit to permutation[i].
struct GateLayer {
  std::vector<QubitGate> gates;
  std::vector<int> permutation;
};

// These are commuting generators of a stabilizer group, which may be dependent. Generator i is
// signs[i], which is 1 or -1, times the product of the Hermitian operators in row i of `symbols`.
struct SignedStabilizers {
  Matrix symbols;
  std::vector<int> signs;
};

// Returns the symbols of a Pauli operator such that the layer, followed by that operator, maps the
// group `from` onto the group `to`, with all signs. Throws InputError if there is none, or if the
// signs of either list are contradictory, so that it generates -I.
std::vector<Element> pauli_correction(const SignedStabilizers& from, const GateLayer& layer,
                                      const SignedStabilizers& to);

}  // namespace codeclass
