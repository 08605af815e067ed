#include "code/distance/windows.hpp"

#include <bit>
#include <cmath>

#include "base/integers.hpp"

namespace codeclass {

namespace {

// Returns the degrees of the parts, which are as equal as possible.
std::vector<int> degrees_of_parts(int errors, int degree) {
  const int parts = divide_up(errors + 1, degree);
  std::vector<int> degrees(parts);
  for (int part = 0; part < parts; ++part) degrees[part] = (errors + 1 + part) / parts;
  return degrees;
}

// A window has 2^(d - 1) of the 2^d - 1 labels of a part of degree d. So that part needs this many
// positions for each position of its windows.
double positions_per_window(int degree) { return 2 - 2.0 / (1 << degree); }

}  // namespace

// The positions are shared among the parts so that all windows have about the same size.
std::vector<std::vector<int>> covering_windows(std::span<const int> positions, int errors,
                                               int degree, int max_size) {
  const double size = window_shape(static_cast<int>(positions.size()), errors, degree).size;
  std::vector<std::vector<int>> windows;
  double used = 0;
  for (const int d : degrees_of_parts(errors, degree)) {
    const std::size_t begin = std::lround(used);
    const std::size_t end = std::lround(used += size * positions_per_window(d));
    const unsigned labels = (1U << d) - 1;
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
  double count = 0;
  double demand = 0;
  for (const int d : degrees_of_parts(errors, degree)) {
    count += (1 << d) - 1;
    demand += positions_per_window(d);
  }
  return {count, positions / demand};
}

}  // namespace codeclass
