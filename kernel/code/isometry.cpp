#include "code/isometry.hpp"

#include <numeric>

namespace codeclass {

Isometry Isometry::identity(int length) {
  Isometry result{std::vector<int>(length), std::vector<Element>(length, 1)};
  std::iota(result.permutation.begin(), result.permutation.end(), 0);
  return result;
}

Isometry compose(const Field& field, const Isometry& first, const Isometry& next) {
  Isometry result = first;
  result.frobenius = (first.frobenius + next.frobenius) % field.degree();
  for (std::size_t i = 0; i < first.permutation.size(); ++i) {
    const int middle = first.permutation[i];
    result.permutation[i] = next.permutation[middle];
    result.scalars[i] =
        field.multiply(next.scalars[middle], field.frobenius(first.scalars[i], next.frobenius));
  }
  return result;
}

Isometry inverse(const Field& field, const Isometry& isometry) {
  Isometry result = isometry;
  result.frobenius = (field.degree() - isometry.frobenius) % field.degree();
  for (std::size_t i = 0; i < isometry.permutation.size(); ++i) {
    const int target = isometry.permutation[i];
    result.permutation[target] = static_cast<int>(i);
    result.scalars[target] = field.frobenius(field.invert(isometry.scalars[i]), result.frobenius);
  }
  return result;
}

void map_word(const Field& field, const Isometry& isometry, std::span<const Element> word,
              std::span<Element> result) {
  if (field.order() == 2) {
    const int* const images = isometry.permutation.data();
    for (std::size_t i = 0; i < word.size(); ++i) result[images[i]] = word[i];
    return;
  }
  for (std::size_t i = 0; i < word.size(); ++i) {
    result[isometry.permutation[i]] =
        field.multiply(isometry.scalars[i], field.frobenius(word[i], isometry.frobenius));
  }
}

Isometry on_duals(const Field& field, Isometry isometry) {
  for (Element& scalar : isometry.scalars) scalar = field.invert(scalar);
  return isometry;
}

LinearCode image(const LinearCode& code, const Isometry& isometry) {
  Matrix rows(code.dimension(), code.length());
  for (int i = 0; i < rows.rows(); ++i) {
    map_word(code.field(), isometry, code.generator().row(i), rows.row(i));
  }
  return {code.field(), std::move(rows)};
}

IsometryGroup IsometryGroup::of(const Field& field, Equivalence equivalence) {
  return {.scalars = equivalence == Equivalence::permutation ? 1 : field.order() - 1,
          .field_automorphisms = equivalence == Equivalence::semilinear ? field.degree() : 1};
}

bool maps_onto(const Isometry& isometry, const LinearCode& from, const LinearCode& to) {
  std::vector<Element> word(to.length());
  for (int i = 0; i < from.dimension(); ++i) {
    map_word(to.field(), isometry, from.generator().row(i), word);
    reduce_modulo(to.field(), to.generator(), word);
    if (leading_position(word) != to.length()) return false;
  }
  return true;
}

}  // namespace codeclass
