// This file lists the low-weight words of the code N of subtraction_step.hpp, and of the children
// whose neighbour through u is N.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>

#include "base/work.hpp"
#include "field/matrix.hpp"
#include "search/subtraction/subtraction_step.hpp"

namespace codeclass {

class LightWords {
 public:
  // The function receives a word and the bit mask of its support. It returns whether the listing
  // should continue.
  using Visit = std::function<bool(std::span<const Element> word, std::uint64_t support)>;

  virtual ~LightWords() = default;

  // Sets N to the span of the rows. From now on, list() visits the words of N.
  virtual void set_code(const Matrix& rows, std::span<const Element> u, WorkMeter& meter) = 0;
  // Makes list() visit the words of a neighbour of N, which the rows span. The first row y must
  // have <y, u> = 1.
  virtual void set_neighbour(const Matrix& rows, WorkMeter& meter) = 0;
  // Visits one multiple of each non-zero word v with wt(v) <= weight. Returns false if a visit
  // ended the listing.
  virtual bool list(int weight, const Visit& visit, WorkMeter& meter) = 0;
};

// The length of the codes must be at most 64.
std::unique_ptr<LightWords> make_light_words(const SubtractionStep& step);

}  // namespace codeclass
