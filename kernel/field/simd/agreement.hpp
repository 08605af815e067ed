// Tests a vector against many words of a code at once. A vector agrees with a word where their
// difference is zero, so forbidding numbers of agreements forbids weights in the vector's coset.
#pragma once

#include "base/check.hpp"
#include "field/simd/counters.hpp"

namespace codeclass {

struct AgreementTest {
  static constexpr int max_columns = 127;

  // Word u has the entry entries[j * stride + u] in column j.
  const Element* entries;
  int stride;
  int columns;
  // This is the number of words, a multiple of Line::size.
  int lanes;
  // If bit i of byte j is set, then 8j + i agreements are forbidden.
  std::array<std::uint8_t, 16> forbidden;

  void forbid(int agreements) {
    ensure(agreements <= max_columns, "a number of agreements fits its bit mask");
    forbidden[agreements / 8] |= 1 << agreements % 8;
  }
};

// Returns whether the vector has an allowed number of agreements with every word. As a measure of
// its work, it adds to `lines` how many lines of words it has read, which is the same on every CPU.
// The lines are counted in pairs, and a pair counts in full once it is begun.
using AgreementKernel = bool (*)(const AgreementTest& test, const Element* vector, int& lines);
AgreementKernel agreement_kernel();

}  // namespace codeclass
