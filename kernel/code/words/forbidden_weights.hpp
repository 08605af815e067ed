// This file tests whether a code has a word whose weight is in a given list of forbidden weights.
// It is made for many codes that contain one common subcode, and of which most do have such a word.
// It lists the words of low weight, and stops at the first one of a forbidden weight.
#pragma once

#include <memory>
#include <vector>

#include "base/work.hpp"
#include "code/linear_code.hpp"

namespace codeclass {

class ForbiddenWeights {
 public:
  virtual ~ForbiddenWeights() = default;

  // Sets the subcode that all codes in later calls of occur_with() contain. It must have their
  // length, and no word of a forbidden weight.
  virtual void set_subcode(const LinearCode& subcode) = 0;
  // Returns whether the code that is spanned by `rows` and by the subcode from set_subcode() has a
  // word of a forbidden weight. The rows must be independent modulo that subcode. Throws LimitError
  // if the question is too hard to decide.
  virtual bool occur_with(const Matrix& rows, WorkMeter& meter) = 0;
};

// Returns an object that tests whether codes of at most this length have a word whose weight is in
// `weights`. The weights must be positive and ascending.
std::unique_ptr<ForbiddenWeights> forbid_weights(const Field& field, int length,
                                                 const std::vector<int>& weights);

}  // namespace codeclass
