// This file lists the low-weight words of a maximal self-orthogonal code N that contains an
// isotropic vector u of weight 2 or 3 on its first coordinates. It does the same for each neighbour
// of N that does not contain u, which is a maximal self-orthogonal code that meets N in codimension
// 1 (subtraction_step.hpp).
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

  // Makes list() visit the words of the code N that the rows span. N must be maximal
  // self-orthogonal and contain the isotropic vector u, of which only the first 2 or 3 entries, the
  // non-zero ones, are given.
  virtual void set_code(const Matrix& rows, std::span<const Element> u, WorkMeter& meter) = 0;
  // Let N and u be the code and the vector that were given to set_code(). This makes list() visit
  // the words of the code that the rows span, which must be self-orthogonal and meet N in
  // codimension 1. The first row y must have <y, u> = 1.
  virtual void set_neighbour(const Matrix& rows) = 0;
  // Calls `visit` for one multiple of each non-zero word v with wt(v) <= weight, in the code that
  // was last given to set_code() or set_neighbour(). Returns false if `visit` ended the listing by
  // returning false.
  virtual bool list(int weight, const Visit& visit, WorkMeter& meter) = 0;
};

// Returns an object that lists the low-weight words of codes of length step.length, which must be
// at most 64.
std::unique_ptr<LightWords> make_light_words(const SubtractionStep& step);

}  // namespace codeclass
