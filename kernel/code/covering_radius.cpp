// The covering radius is the greatest weight of a coset leader, and that weight is the least number
// of columns of a parity-check matrix of which the coset's syndrome is a linear combination. This
// number is first tabulated, for every syndrome, using only the n - k columns that are unit
// vectors. The table is then updated for one further column at a time, as in the syndrome trellis
// [Wolf78].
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
  // The table sums[y] = y + shift is filled one coordinate at a time, where a vector y is numbered
  // by its base-q digits. With size = q^t, sums[y] is already y plus the first t entries of
  // `shift`, for each y < size.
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

  // Let q = p^e, and let h be column j of the parity-check matrix. Rows j e to j e + e - 1 of
  // `steps` are a basis over GF(p) of the scalar multiples of h. So far the weights of the coset
  // leaders take account only of the columns of the parity-check matrix that are unit vectors. The
  // columns that remain are those at the pivots of the generator matrix.
  const Matrix steps = additive_basis(field, transpose(null_space(field, code.generator())));
  std::vector<std::uint32_t> next(syndromes);
  // least[y] is the minimum of leader_weights[y + a h] over all scalars a, where y is a syndrome
  // and h is the next column of the parity-check matrix. leader_weights[y] is the least number of
  // the columns before h of which y is a linear combination.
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
