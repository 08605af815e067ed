// The orbits of a group of automorphisms on the lifts of a factor (lifts.hpp). Each orbit is
// represented by its lift of least number. That needs no table of earlier lifts, so a range of
// lifts can be searched on its own.
#pragma once

#include <cstdint>
#include <vector>

#include "search/prescribed/lifts.hpp"

namespace codeclass {

class LiftOrbits {
 public:
  // The generators must fix the code, commute with the prescribed group, and fix every word on the
  // factor's orbit of coordinates.
  LiftOrbits(const Field& field, const Lifts& lifts, const std::vector<Isometry>& generators);

  // Returns true for the least lift of each orbit. It may also do so for other lifts of a very long
  // orbit.
  bool is_representative(std::uint64_t number, WorkMeter& meter);

 private:
  std::uint64_t image_of(std::uint64_t number, const Matrix& map);

  const Field& prime_field_;
  // Each matrix gives the affine map of one generator on the coefficients of the lifts. Row i has
  // the coefficients of the image of direction i, and the last row has those of the image of the
  // origin.
  std::vector<Matrix> maps_;
  std::vector<Element> coefficients_;
  std::vector<std::uint64_t> orbit_;
};

}  // namespace codeclass
