#pragma once

#include "code/isometry.hpp"

namespace codeclass {

// This holds a code or its dual, whichever has the smaller dimension, and the code itself in a tie.
// Either serves to find the automorphism group: an automorphism of the one becomes an automorphism
// of the other when the scalar at each coordinate is inverted.
struct SmallerSide {
  explicit SmallerSide(const LinearCode& given)
      : is_dual(2 * given.dimension() > given.length()), code(is_dual ? given.dual() : given) {}

  // Turns an isometry of the original code into the corresponding one of the member `code`, or the
  // reverse. If that member is the dual, this inverts the scalars, and otherwise it changes
  // nothing.
  Isometry translate(Isometry isometry) const {
    return is_dual ? on_duals(code.field(), std::move(isometry)) : std::move(isometry);
  }

  bool is_dual;
  LinearCode code;
};

}  // namespace codeclass
