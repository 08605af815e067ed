// This is the search for words of low weight in a code of any length over any field.
#pragma once

#include "base/work.hpp"
#include "code/words/row_combiner.hpp"

namespace codeclass {

// This is the default limit on the work of one search for words of low weight. The unit of work is
// one operation on 16 bytes, and this many take some seconds.
constexpr double max_word_search_work = 8e9;

// Lists the non-zero words of low weight of the code by the Brouwer-Zimmermann algorithm, and calls
// visit(c, wt(c)) for one scalar multiple c of each. Each call returns the greatest weight that the
// caller still wants. Every word up to the weight that is returned last is visited, and perhaps
// some heavier ones. Throws LimitError if the search would take more than `max_work` operations.
// Returns the number of operations that it counted.
Work visit_low_weight_words(const LinearCode& code, const LowWeightVisitor& visit,
                            double max_work = max_word_search_work);

// Returns a set of words of low weight that spans the code, and that every automorphism of the code
// permutes. A non-zero word c belongs to it if c is not in the span of the words of weight less
// than wt(c), or if there are fewer than `quota` non-zero words of weight less than wt(c), counted
// up to scalars. The result has one multiple of each such c as a row, in ascending order of weight.
// Throws LimitError if the words are too many or too hard to find.
Matrix low_weight_words(const LinearCode& code, int quota, WorkMeter* meter = nullptr);

}  // namespace codeclass
