// This is a test of many codes for words of forbidden weights, where most of the codes have such
// words and all contain one subcode. It runs a WordEnumerator, and ends it at the first such word.
#pragma once

#include <memory>
#include <vector>

#include "base/work.hpp"
#include "code/linear_code.hpp"

namespace codeclass {

class ForbiddenWeights {
 public:
  virtual ~ForbiddenWeights() = default;

  // The subcode must have the length of the codes to be tested, and no word of a forbidden weight.
  virtual void set_subcode(const LinearCode& subcode) = 0;
  // Returns whether the span of the subcode and these rows, which are independent modulo it, has a
  // word of a forbidden weight. Throws LimitError if that is too hard to decide.
  virtual bool occur_with(const Matrix& rows, WorkMeter& meter) = 0;
};

// Makes a test for codes of at most this length. The weights must be positive and ascending.
std::unique_ptr<ForbiddenWeights> forbid_weights(const Field& field, int length,
                                                 const std::vector<int>& weights);

}  // namespace codeclass
