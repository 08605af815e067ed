// This is the search for words of low weight in a code of any length over any field.
#pragma once

#include "base/work.hpp"
#include "code/words/row_combiner.hpp"

namespace codeclass {

// This much work takes some seconds. The unit is an operation on 16 bytes.
constexpr double max_word_search_work = 8e9;

// Visits every non-zero word up to the last weight that the visitor returns, and perhaps some
// heavier ones. Of the scalar multiples of a word it visits one, once. Throws LimitError where the
// search would take more than `max_work`. Returns the work that it did.
Work visit_low_weight_words(const LinearCode& code, const LowWeightVisitor& visit,
                            double max_work = max_word_search_work);

}  // namespace codeclass
