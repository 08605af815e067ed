#include "code/words/words.hpp"

#include "base/check.hpp"
#include "base/integers.hpp"

namespace codeclass {

std::uint64_t projective_word_count(const Field& field, int dimension) {
  return (saturated_power(field.order(), dimension) - 1) / (field.order() - 1);
}

int weight_of(std::span<const Element> word) {
  int weight = 0;
  for (const Element entry : word) weight += entry != 0;
  return weight;
}

int block_weight(std::span<const Element> word, int block_size) {
  if (block_size == 1) return weight_of(word);
  int weight = 0;
  for (std::size_t first = 0; first < word.size(); first += block_size)
    weight += leading_position(word.subspan(first, block_size)) < block_size;
  return weight;
}

std::uint64_t support_mask(std::span<const Element> word) {
  ensure(word.size() <= 64, "a support fits its bit mask");
  std::uint64_t mask = 0;
  for (std::size_t i = 0; i < word.size(); ++i) mask |= std::uint64_t{word[i] != 0} << i;
  return mask;
}

Matrix additive_basis(const Field& field, const Matrix& basis) {
  Matrix result(basis.rows() * field.degree(), basis.columns());
  for (int i = 0; i < result.rows(); ++i) {
    add_multiple(field, result.row(i), field.exp(i % field.degree()),
                 basis.row(i / field.degree()));
  }
  return result;
}

}  // namespace codeclass
