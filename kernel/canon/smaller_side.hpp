#pragma once

#include "code/isometry.hpp"

namespace codeclass {

// This is whichever of a code and its dual has the smaller dimension, and the code itself in a tie.
// The two have the same automorphisms, except that the scalars are inverted.
struct SmallerSide {
  explicit SmallerSide(const LinearCode& given)
      : is_dual(2 * given.dimension() > given.length()), code(is_dual ? given.dual() : given) {}

  // Turns an isometry that acts on the given code into one that acts on `code`, or the reverse.
  Isometry translate(Isometry isometry) const {
    return is_dual ? on_duals(code.field(), std::move(isometry)) : std::move(isometry);
  }

  bool is_dual;
  LinearCode code;
};

}  // namespace codeclass
