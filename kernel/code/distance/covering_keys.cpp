#include "code/distance/covering_keys.hpp"

#include <bit>
#include <cmath>

#include "base/integers.hpp"

namespace codeclass {

namespace {

// Returns the degrees of the segments, which are as equal as possible.
std::vector<int> degrees_of_segments(int errors, int degree) {
  const int segments = divide_up(errors + 1, degree);
  std::vector<int> degrees(segments);
  for (int segment = 0; segment < segments; ++segment)
    degrees[segment] = (errors + 1 + segment) / segments;
  return degrees;
}

// A key has 2^(d - 1) of the 2^d - 1 labels of a segment of degree d. So that segment needs this
// many positions for each position of its keys.
double positions_per_key(int degree) { return 2 - 2.0 / (1 << degree); }

}  // namespace

// The positions are shared among the segments so that all keys have about the same size.
std::vector<std::vector<int>> covering_keys(std::span<const int> positions, int errors, int degree,
                                            int max_size) {
  const double size = key_shape(static_cast<int>(positions.size()), errors, degree).size;
  std::vector<std::vector<int>> keys;
  double used = 0;
  for (const int d : degrees_of_segments(errors, degree)) {
    const std::size_t begin = std::lround(used);
    const std::size_t end = std::lround(used += size * positions_per_key(d));
    const unsigned labels = (1U << d) - 1;
    for (unsigned a = 1; a <= labels; ++a) {
      std::vector<int>& key = keys.emplace_back();
      for (std::size_t i = begin; i < end && key.size() < max_size; ++i) {
        const unsigned label = 1 + (i - begin) % labels;
        if (std::popcount(a & label) % 2 == 1) key.push_back(positions[i]);
      }
    }
  }
  return keys;
}

KeyShape key_shape(int positions, int errors, int degree) {
  double count = 0;
  double demand = 0;
  for (const int d : degrees_of_segments(errors, degree)) {
    count += (1 << d) - 1;
    demand += positions_per_key(d);
  }
  return {count, positions / demand};
}

}  // namespace codeclass
