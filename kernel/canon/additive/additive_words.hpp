// These functions choose the words by which the symbols of an additive code are told apart. Each
// set has all the non-zero multiples of its words. The first two choices fix version 1 of the
// canonical form of such codes, which users may have stored.
#pragma once

#include "canon/additive/symbol_canonizer.hpp"

namespace codeclass {

// Returns the words of the code that are outside the span of all lighter words. They span the code.
// Throws WorkLimitError if listing them would take over a minute, unless limit.is_unlimited is set.
LabelledWords lightest_spanning_words(const AdditiveCode& code, const WorkLimit& limit);

// Returns words of a CSS code and of its normalizer that the monomial gates and the permutations
// (LocalMaps::monomial) permute if they fix the code. For each direct summand, they are the
// lightest words that span the linear code of its X checks or the dual of that, and likewise for
// its Z checks. Unless `must_span` is set, words that come from the hull of such a linear code may
// take their place. Those are far easier to find for a large code, but need not determine it.
LabelledWords css_words(const AdditiveCode& code, bool must_span, const WorkLimit& limit);

// Returns the generators by which the user gave the code. They are the checks of its Tanner graph.
LabelledWords given_words(const AdditiveCode& code);

}  // namespace codeclass
