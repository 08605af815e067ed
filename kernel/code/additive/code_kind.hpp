// Besides linear codes, the kernel knows three families of codes that are closed under addition
// only. Such a code has m digits from GF(p) at each coordinate, which together are called a symbol.
// It is held as its expansion: the linear code over GF(p) of length m n whose columns m i to
// m i + m - 1 are the digits of coordinate i. The weight of a word is its number of non-zero
// symbols.
//
// - An additive code over GF(p^m) has the coefficients of a field element as its digits.
// - A stabilizer code [CRSS98] is held as its stabilizer S, without signs. The symbol (x, z) stands
//   for the Pauli operator X^x Z^z, and S is self-orthogonal under the symplectic form.
// - A CSS code is a stabilizer code with a basis in which each word has only x or only z digits.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "base/big_int.hpp"
#include "code/linear_code.hpp"

namespace codeclass {

// Stored files identify a family, and a set of gates, by its position in the enumeration.
enum class Family { linear, additive, stabilizer, css };
constexpr std::array<std::string_view, 4> family_names = {"linear", "additive", "stabilizer",
                                                          "css"};

// Two stabilizer codes are equivalent if a permutation of the qudits and such gates map one to the
// other. The gates are any Clifford gate on each qudit, any power of the Hadamard gate on each
// qudit, one power of the Hadamard gate on all qudits at once, or none. For p > 2 the Hadamard gate
// is the Fourier gate (x, z) -> (-z, x), which has the order 4.
enum class Gates { clifford, hadamard, xz_swap, permutation };
constexpr std::array<std::string_view, 4> gates_names = {"clifford", "hadamard", "xz-swap",
                                                         "permutation"};

// A CodeKind says how to understand a LinearCode: as itself, or as the expansion of another code.
struct CodeKind {
  Family family = Family::linear;
  // This is the number m of digits in a symbol.
  int digits = 1;
  // This applies to stabilizer and CSS codes. An isometry of additive codes may apply any
  // invertible linear map to the digits of each coordinate.
  Gates gates = Gates::clifford;

  bool is_linear() const { return family == Family::linear; }
  bool is_quantum() const { return family == Family::stabilizer || family == Family::css; }
  std::string_view name() const { return family_names[static_cast<int>(family)]; }
  std::string_view noun() const {
    return std::array{"code", "additive code", "stabilizer code",
                      "CSS code"}[static_cast<int>(family)];
  }

  // These return the parameters n, k and q that users know a code by. For a stabilizer code, k is
  // the number of logical qudits. `field` is the field of the expansion.
  int length_of(const LinearCode& expansion) const { return expansion.length() / digits; }
  int dimension_of(const LinearCode& expansion) const {
    return is_quantum() ? length_of(expansion) - expansion.dimension() : expansion.dimension();
  }
  int field_order(const Field& field) const {
    return is_quantum() ? field.order() : symbols(field);
  }

  // Returns the dimension of the expansion of a code with the parameters n and k.
  int rank(int n, int k) const { return is_quantum() ? n - k : k; }
  int greatest_dimension(int n) const { return family == Family::additive ? digits * n : n; }
  // Returns the number of different symbols, including zero.
  int symbols(const Field& field) const;

  // Returns the order of the group that defines equivalence, for a family other than linear codes.
  BigInt isometry_count(const Field& field, int n) const;
  // Returns "[n,k]", "(n,p^k)" or "[[n,k]]", with the distance d as a third entry if d > 1.
  std::string parameters_text(const Field& field, int n, int k, int d = 1) const;

  bool operator==(const CodeKind&) const = default;
};

// Returns the kind of the codes of this family whose parameter q is the order of `field`.
CodeKind kind_over(const Field& field, Family family, Gates gates);

}  // namespace codeclass
