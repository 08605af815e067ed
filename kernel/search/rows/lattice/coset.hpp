// This file represents the integer solutions of a system of linear congruences, as a coset of a
// lattice.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/integers.hpp"
#include "base/work.hpp"

namespace codeclass {

using Residue = std::uint16_t;

// A modulus with its precomputed reciprocal, for Barrett reduction, which needs no division.
class Modulus {
 public:
  static constexpr int max_value = 128;

  explicit Modulus(int value = 1) : value_(value), reciprocal_(0xffff / value) {}

  int value() const { return value_; }

  Residue reduce(Residue number) const {
    const auto quotient = static_cast<Residue>((std::uint32_t{number} * reciprocal_) >> 16);
    const auto rest = static_cast<Residue>(number - quotient * value_);
    return rest >= value_ ? rest - value_ : rest;
  }

 private:
  Residue value_;
  Residue reciprocal_;
};

// This class holds the integer solutions of a system of linear congruences. The variables come in
// blocks of `width` variables each, and each block has a fixed sum. So the last variable of a block
// follows from the others. Those others are called the coordinates, and are numbered consecutively
// across the blocks.
//
// A congruence "ends at" the last coordinate that has a non-zero coefficient in it. The congruences
// are kept in Howell's echelon form [Howell86]: at most one ends at each coordinate j, and every
// solution of those that end before j extends to a solution of that one. Given the earlier
// coordinates, it determines coordinate j modulo a divisor of the modulus, which is called the
// pivot of j. So the lattice has a triangular basis with the pivots on its diagonal.
class LatticeCoset {
 public:
  struct Term {
    int block;
    // A term of a congruence is `factor` times one variable. The variables come in blocks of equal
    // size, and this is the index of that variable within its block.
    int place;
    Residue factor;
  };

  // Starts a system without congruences. Its solutions are all integer vectors in which the i-th
  // block of `width` consecutive entries adds up to sums[i]. The work of later calls is counted in
  // `meter`.
  void reset(std::span<const int> sums, int width, Modulus modulus, WorkMeter& meter);

  // Adds the congruence (sum of the terms) = target, where target >= 0. Returns false if the system
  // of congruences then has no solution.
  bool impose(std::span<const Term> terms, int target);

  Modulus modulus() const { return modulus_; }
  int rank() const { return static_cast<int>(pivots_.size()); }

  // Given the earlier coordinates of a solution, the linear congruences of this system determine
  // this coordinate modulo the number returned, its "pivot". The pivot is 1 if they leave the
  // coordinate free.
  int pivot(int coordinate) const { return pivots_[coordinate]; }
  // The congruences are in echelon form. For the one whose last non-zero coefficient is at the
  // coordinate `last`, these return its right side, and its coefficient of a coordinate <= last.
  // The coefficient of `last` itself is modulus / pivot(last).
  Residue right_side(int last) const { return congruence(last)[0]; }
  Residue coefficient(int last, int coordinate) const { return congruence(last)[coordinate + 1]; }

  // The solutions of the congruences form a coset of a lattice with a triangular basis. These
  // return one solution, and the basis vector whose first non-zero coordinate is `first`.
  std::vector<int> point() const;
  std::vector<int> basis_vector(int first) const;

 private:
  Residue* congruence(int last) { return &congruences_[last * (rank() + 1)]; }
  const Residue* congruence(int last) const { return &congruences_[last * (rank() + 1)]; }

  void write_new_congruence(std::span<const Term> terms, int target);
  void eliminate(int last);
  void complete(std::vector<int>& vector, bool is_point) const;

  Modulus modulus_;
  int width_ = 0;
  std::vector<int> sums_;
  std::vector<int> pivots_;
  // Row j holds the congruence whose last non-zero coefficient is at coordinate j: first its right
  // side, and then its coefficients.
  std::vector<Residue> congruences_;
  // This holds the congruence that is being added to the system: first its right side, and then its
  // coefficients.
  std::vector<Residue> new_;
  WorkMeter* meter_ = nullptr;
};

}  // namespace codeclass
