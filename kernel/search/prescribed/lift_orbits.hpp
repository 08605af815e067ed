// The words that can be added to a code in one step of the search are called lifts, and are
// numbered from 0 (lifts.hpp). This file picks one lift from each orbit of a group of automorphisms
// of the code, namely the one with the least number. That needs no table of earlier lifts, so a
// range of lifts can be searched on its own.
#pragma once

#include <cstdint>
#include <vector>

#include "search/prescribed/lifts.hpp"

namespace codeclass {

class LiftOrbits {
 public:
  // Prepares the action of the generators on `lifts`, the words that can extend a code by one
  // composition factor. Each generator must be an automorphism of that code, commute with the
  // prescribed group, and act as the identity on the orbit of coordinates on which the factor lies.
  LiftOrbits(const Field& field, const Lifts& lifts, const std::vector<Isometry>& generators);

  // Returns true if the candidate word (lift) with this number has the least number in its orbit
  // under the generators. It may also return true for other members of a very long orbit, since it
  // lists only a bounded part of an orbit.
  bool is_representative(std::uint64_t number, WorkMeter& meter);

 private:
  std::uint64_t image_of(std::uint64_t number, const Matrix& map);

  const Field& prime_field_;
  // The candidate words (lifts) form an affine space o + <b_0, b_1, ...> over the prime field. Each
  // matrix gives the action of one automorphism g of the code on that space. Row i has the
  // coefficients of g(b_i) in the basis b_0, b_1, ..., and the last row has those of g(o) - o.
  std::vector<Matrix> maps_;
  std::vector<Element> coefficients_;
  std::vector<std::uint64_t> orbit_;
};

}  // namespace codeclass
