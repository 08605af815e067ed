#include "code/distance/windows.hpp"

#include <bit>

#include "base/integers.hpp"

namespace codeclass {

// Each part gets a share of the positions in proportion to its degree.
std::vector<std::vector<int>> covering_windows(std::span<const int> positions, int errors,
                                               int degree, int max_size) {
  const int total = errors + 1;
  const int parts = divide_up(total, degree);
  std::vector<std::vector<int>> windows;
  for (int part = 0; part < parts; ++part) {
    const int degrees_before = total * part / parts;
    const int degrees_after = total * (part + 1) / parts;
    const std::size_t begin = positions.size() * degrees_before / total;
    const std::size_t end = positions.size() * degrees_after / total;
    const unsigned labels = (1U << (degrees_after - degrees_before)) - 1;
    for (unsigned a = 1; a <= labels; ++a) {
      std::vector<int>& window = windows.emplace_back();
      for (std::size_t i = begin; i < end && window.size() < max_size; ++i) {
        const unsigned label = 1 + (i - begin) % labels;
        if (std::popcount(a & label) % 2 == 1) window.push_back(positions[i]);
      }
    }
  }
  return windows;
}

WindowShape window_shape(int positions, int errors, int degree) {
  const int total = errors + 1;
  const int parts = divide_up(total, degree);
  // Of the parts, total % parts have the degree total / parts + 1, and the others one less. A
  // window has 2^(d - 1) of the 2^d - 1 labels of a part of degree d. The smallest windows take the
  // most time, so the size is theirs.
  const int low = total / parts;
  const double labels = (1 << low) - 1;
  return {labels * parts + (labels + 1) * (total % parts),
          1.0 * positions * low / total * (labels + 1) / (2 * labels)};
}

}  // namespace codeclass
