// These are the loops of coset_passes.hpp, over all cosets of a code, that use no SIMD
// instructions.
#include "field/simd/coset_passes.hpp"

#include <vector>

#include "base/stop.hpp"

namespace codeclass {
namespace {

// Computes the weight enumerators and the sets of weights of q cosets, after a column x is appended
// to the parity-check matrix. `line` lists their syndromes y + a x, for a in GF(q). Each new coset
// has the words of the old coset with its syndrome, and those of the other q - 1 with the weight
// raised by 1. `once` and `twice` are the sets of weights that occur in at least one and in at
// least two of the q old cosets.
void mix_line(CosetArrays from, std::span<const Vector> line, CosetArrays to) {
  std::uint32_t sum = 0;
  std::uint32_t once = 0;
  std::uint32_t twice = 0;
  for (const Vector y : line) {
    sum += from.enumerators[y];
    twice |= once & from.weight_sets[y];
    once |= from.weight_sets[y];
  }
  for (const Vector y : line) {
    const std::uint32_t weights = from.weight_sets[y];
    to.enumerators[y] = from.enumerators[y] + enumerator_argument * (sum - from.enumerators[y]);
    to.weight_sets[y] = weights | (twice | (once & ~weights)) << 1;
  }
}

}  // namespace

// Updates the weight enumerators and the sets of weights of all cosets of a code for a new column x
// of the parity-check matrix, by calling mix_line on each line {y + a x : a in GF(q)} of syndromes.
// To list the lines quickly, a syndrome is split into its first (low) and its second (high) half of
// entries, which add independently. The low halves of the lines are tabulated once, and each is
// combined with each high half.
void append_by_lines(const QarySpace& space, CosetArrays from, std::span<const Vector> multiples,
                     CosetArrays to) {
  const std::size_t q = multiples.size();
  const Vector low_values = space.unit(space.dimension() / 2);
  // Each line {y + a x} in the direction of the new column x has exactly one vector that is zero at
  // the first non-zero position of x. The line is listed from that vector, and so only once.
  const std::uint32_t support = space.support(multiples[0]);
  const auto starts_line = [&](Vector y) { return (space.support(y) & support & -support) == 0; };
  std::vector<Vector> low_lines;
  for (Vector low = 0; low < low_values; ++low) {
    if (!starts_line(low)) continue;
    for (const Vector v : multiples) low_lines.push_back(space.add(low, v % low_values));
  }
  std::array<Vector, Field::max_order> high_line;
  std::array<Vector, Field::max_order> line;
  for (Vector high = 0; high < space.size(); high += low_values) {
    if (!starts_line(high)) continue;
    check_stop();
    for (std::size_t j = 0; j < q; ++j)
      high_line[j] = space.add(high, multiples[j] - multiples[j] % low_values);
    for (std::size_t first = 0; first < low_lines.size(); first += q) {
      for (std::size_t j = 0; j < q; ++j) line[j] = high_line[j] + low_lines[first + j];
      mix_line(from, {line.data(), q}, to);
    }
  }
}

std::size_t select_cosets(const QarySpace& space, const std::uint32_t* weight_sets,
                          std::uint32_t forbidden, Vector* selected) {
  std::size_t count = 0;
  for (const Vector y : space.representatives()) {
    selected[count] = y;
    count += (weight_sets[y] & forbidden) == 0;
  }
  return count;
}

}  // namespace codeclass
