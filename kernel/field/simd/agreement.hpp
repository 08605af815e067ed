// This file tests whether the coset v + C of a code C avoids given weights, by comparing the vector
// v with many codewords at once. If v and a codeword c agree in a of the n positions, then v - c
// has weight n - a. So the forbidden weights are given as forbidden numbers of agreements.
#pragma once

#include "base/check.hpp"
#include "field/simd/counters.hpp"

namespace codeclass {

struct AgreementTest {
  static constexpr int max_columns = 127;

  // These are the codewords with which a vector is compared. Codeword number u has the entry
  // entries[j * stride + u] in column j.
  const Element* entries;
  int stride;
  int columns;
  // This is the number of codewords with which a vector is compared. It must be a multiple of
  // Line::size, which is 64.
  int lanes;
  // If bit i of byte j is set, the vector must not agree with any codeword in exactly 8j + i
  // positions.
  std::array<std::uint8_t, 16> forbidden;

  void forbid(int agreements) {
    ensure(agreements <= max_columns, "a number of agreements fits its bit mask");
    forbidden[agreements / 8] |= 1 << agreements % 8;
  }
};

// A function of this type returns whether, for every codeword in `test`, the number of positions in
// which it agrees with the vector is not in test.forbidden. As a measure of work that is the same
// on every CPU, it adds to `lines` how many groups of 64 codewords it has read. The groups are
// counted in pairs, and a pair counts in full once it is begun.
using AgreementKernel = bool (*)(const AgreementTest& test, const Element* vector, int& lines);
AgreementKernel agreement_kernel();

}  // namespace codeclass
