// The weight of a coset leader is the least number of columns of a parity-check matrix that combine
// to its syndrome. This number is tabulated for the unit vectors among the columns, and is then
// updated for one further column at a time, as in the syndrome trellis [Wolf78].
#include "code/covering_radius.hpp"

#include <algorithm>
#include <span>
#include <vector>

#include "base/error.hpp"
#include "base/integers.hpp"
#include "base/stop.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

// Sets sums[y] to y + shift for each vector y, where a vector is numbered by its base-q digits.
void tabulate_translation(const Field& field, std::span<const Element> shift,
                          std::vector<std::uint32_t>& sums) {
  sums[0] = 0;
  // The entries sums[y] with y < size are done.
  std::uint32_t size = 1;
  for (const Element entry : shift) {
    for (int digit = field.order() - 1; digit >= 0; --digit) {
      const std::uint32_t high = field.add(digit, entry) * size;
      for (std::uint32_t low = 0; low < size; ++low) sums[digit * size + low] = high + sums[low];
    }
    size *= field.order();
  }
}

}  // namespace

int covering_radius(const LinearCode& code) {
  const Field& field = code.field();
  const std::uint32_t q = field.order();
  const std::uint64_t syndromes = saturated_power(q, code.length() - code.dimension());
  if (syndromes > max_covering_syndromes) {
    throw LimitError("the covering radius needs a code with at most ", max_covering_syndromes,
                     " cosets, but a [", code.length(), ",", code.dimension(), "] code over GF(", q,
                     ") has more: ask for a dimension nearer to n");
  }
  std::vector<std::uint8_t> leader_weights(syndromes);
  for (std::uint32_t y = 1; y < syndromes; ++y) {
    leader_weights[y] = leader_weights[y / q] + (y % q != 0);
  }

  // Every multiple of column j is a sum of copies of the rows j e to j e + e - 1 of `steps`, where
  // e is the degree of the field. The columns that are not unit vectors are at the code's pivots.
  const Matrix steps = additive_basis(field, transpose(null_space(field, code.generator())));
  std::vector<std::uint32_t> next(syndromes);
  // least[y] is the least of leader_weights[y + a h] over all scalars a, for the current column h.
  std::vector<std::uint8_t> least;
  for (const int column : pivot_columns(code.generator())) {
    least = leader_weights;
    for (int i = 0; i < field.degree(); ++i) {
      check_stop();
      tabulate_translation(field, steps.row(column * field.degree() + i), next);
      for (std::uint32_t y = 0; y < syndromes; ++y) {
        for (std::uint32_t z = next[y]; least[z] > least[y]; z = next[z]) least[z] = least[y];
      }
    }
    for (std::uint32_t y = 0; y < syndromes; ++y) {
      leader_weights[y] = std::min<std::uint8_t>(leader_weights[y], least[y] + 1);
    }
  }
  return std::ranges::max(leader_weights);
}

}  // namespace codeclass
