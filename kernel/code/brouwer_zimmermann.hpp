#pragma once

#include <functional>
#include <span>

#include "code/linear_code.hpp"

namespace codeclass {

// Takes a word and its weight. Returns the greatest weight that is still wanted; it never rises.
using LightWordVisitor = std::function<int(std::span<const Element> word, int weight)>;

// Visits, once each and one per scalar multiple, at least the non-zero words up to the weight that
// is wanted in the end. Throws InputError where that would take more than some seconds.
void visit_light_words(const LinearCode& code, const LightWordVisitor& visit);

}  // namespace codeclass
