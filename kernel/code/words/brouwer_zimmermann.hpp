#pragma once

#include "base/work.hpp"
#include "code/words/row_combiner.hpp"

namespace codeclass {

// Visits every non-zero word up to the last weight that the visitor returns, and perhaps some
// heavier ones. Of the scalar multiples of a word it visits one, once. Throws LimitError where the
// search would take more than some seconds. Returns the work that it did.
Work visit_low_weight_words(const LinearCode& code, const LowWeightVisitor& visit);

}  // namespace codeclass
