// This file lists the conjugacy classes of invertible linear maps by their rational canonical
// forms. A class is given by the sizes of the Jordan blocks for each irreducible factor of the
// characteristic polynomial.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>

#include "base/big_int.hpp"
#include "formula/burnside/spectrum.hpp"

namespace codeclass {

// A JordanShape gives the sizes of the Jordan blocks of a matrix A for one eigenvalue a. They are
// stored by way of the nilpotent map N = A - a on the generalized eigenspace of a.
struct JordanShape {
  // Entry i is the nullity of N^i, where N is the nilpotent part of the Jordan blocks of a matrix
  // for one eigenvalue. The list ends when the nullities stop growing, so its last entry is the
  // total size of the blocks.
  std::vector<int> nullities;
  BigInt centralizer_order;

  int size() const { return nullities.back(); }
  int nullity(int power) const {
    return nullities[std::min<std::size_t>(power, nullities.size() - 1)];
  }
  int blocks_of_at_least(int block_size) const {
    return nullity(block_size) - nullity(block_size - 1);
  }
};

// This is a conjugacy class of invertible maps of GF(q)^dimension that are linear, or semilinear
// for one given field automorphism. It holds what Burnside's lemma needs to know of the class. Only
// classes whose eigenvalues are all roots of the polynomials from spectral_factors() are built.
struct ConjugacyClass {
  int dimension = 0;
  // Entry j is the number of projective points that g^j fixes, for a map g of this conjugacy class.
  // Entry 0 is not used.
  std::vector<std::uint64_t> fixed_points;
  // This gives the sizes of the Jordan blocks for the eigenvalue 1 of a map in this conjugacy
  // class, or of its least linear power if the map is only semilinear. It is null if 1 is not an
  // eigenvalue.
  const JordanShape* unipotent_part = nullptr;
};

// A function of this type is called for each conjugacy class `found` of invertible linear or
// semilinear maps. `weight` is c divided by the order of the centralizer of a map of the class,
// with the same constant c in all dimensions.
using ClassVisitor = std::function<void(const ConjugacyClass& found, const BigInt& weight)>;

// Calls `visit` for the conjugacy classes of the invertible maps of GF(q)^v that are semilinear for
// one field automorphism of order coset.twist, for every v from 0 to coset.dimension. A class is
// left out if it has an eigenvalue that gives no fixed projective point to any of the first
// coset.powers powers of its maps. It requires q^(coset.dimension) < 2^63.
void for_each_conjugacy_class(const Coset& coset, const ClassVisitor& visit);

BigInt general_linear_order(unsigned long field_order, int dimension);

}  // namespace codeclass
