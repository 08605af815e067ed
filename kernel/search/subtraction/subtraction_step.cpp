#include "search/subtraction/subtraction_step.hpp"

#include <algorithm>
#include <map>

namespace codeclass {

int subtraction_period(const Field& field, Form form) {
  return form == Form::euclidean && field.order() % 4 == 3 ? 4 : 2;
}

int witt_index(const Field& field, Form form, int length) {
  return length / 2 - (length % subtraction_period(field, form) == 2 ? 1 : 0);
}

SubtractionStep::SubtractionStep(const Field& ground_field, Form inner_form, int child_length,
                                 int goal_length)
    : field(ground_field),
      form(inner_form),
      length(child_length),
      dimension(witt_index(field, form, goal_length) - (goal_length - length) / 2) {
  const int scalars = scalars_preserving(field, form);
  if (subtraction_period(field, form) == 4) {
    has_negative_coordinate = (goal_length - length) % 4 == 2;
    block_size = has_negative_coordinate ? 2 : 3;
  }
  block_isometries = scalars * scalars * (has_negative_coordinate ? 1 : block_size == 2 ? 2 : 6);
  if (block_size == 3) list_isotropic_triples();
  for (Element a = 1; isotropic.empty(); ++a) {
    if (is_isotropic(a, 0)) isotropic.push_back({{1, a, 0}, scalars});
  }
  // If every non-zero scalar preserves the form, the inner product of a word with itself is its
  // weight modulo the characteristic p. So p divides every weight of a self-orthogonal code, unless
  // one coordinate enters the product with a minus sign.
  meets_every_word = scalars == field.order() - 1 && !has_negative_coordinate;
  if (meets_every_word) weight_divisor = field.characteristic();
}

// Lists one isotropic vector (1, a, b) with a, b != 0 from each orbit under permutations, sign
// changes and scaling of the three coordinates, and counts the vectors of this shape in each orbit.
// Two vectors are in one orbit if the squares of their entries are proportional, in some order.
void SubtractionStep::list_isotropic_triples() {
  std::map<std::array<Element, 3>, Isotropic> classes;
  for (int a = 1; a < field.order(); ++a) {
    for (int b = 1; b < field.order(); ++b) {
      if (!is_isotropic(a, b)) continue;
      const std::array<Element, 3> u = {1, static_cast<Element>(a), static_cast<Element>(b)};
      std::array<Element, 3> least = {2};
      for (const Element divisor : u) {
        std::array<Element, 3> squares = u;
        for (Element& entry : squares)
          entry = field.exp(2 * field.log(field.divide(entry, divisor)));
        std::ranges::sort(squares);
        least = std::min(least, squares);
      }
      ++classes.try_emplace(least, Isotropic{u, 0}).first->second.copies;
    }
  }
  for (const auto& [squares, u] : classes) isotropic.push_back(u);
}

bool SubtractionStep::is_isotropic(Element a, Element b) const {
  const std::array<Element, 3> u = {1, a, b};
  return product(u, u) == 0;
}

Element SubtractionStep::product(std::span<const Element> a, std::span<const Element> b) const {
  const Element sum = inner_product(field, form, a, b);
  if (!has_negative_coordinate) return sum;
  const Element first = field.multiply(a[0], b[0]);
  return field.subtract(sum, field.add(first, first));
}

void SubtractionStep::functional(std::span<const Element> b, std::span<Element> result) const {
  for (int i = 0; i < length; ++i) result[i] = form_twist(field, form, b[i]);
  if (has_negative_coordinate) result[0] = field.negate(result[0]);
}

LinearCode SubtractionStep::neighbour(const LinearCode& parent, const Isotropic& u) const {
  Matrix rows(parent.dimension() + 1, length);
  std::copy_n(u.entries.begin(), block_size, rows.row(0).begin());
  for (int i = 0; i < parent.dimension(); ++i) {
    const std::span<Element> row = rows.row(i + 1);
    std::ranges::copy(parent.generator().row(i), row.begin() + 2);
    if (block_size == 2) continue;
    // The parent's first coordinate enters its inner product with a minus sign. In the longer code,
    // the unit vector at that coordinate is replaced by (0, b, -a), which is orthogonal to
    // u = (1, a, b) and has the inner product a^2 + b^2 = -1 with itself.
    row[1] = field.multiply(row[2], u.entries[2]);
    row[2] = field.multiply(row[2], field.negate(u.entries[1]));
  }
  return {field, std::move(rows)};
}

LinearCode SubtractionStep::root() const {
  if (length < block_size) return {field, Matrix(0, length)};
  return neighbour({field, Matrix(0, 0)}, isotropic[0]);
}

std::vector<int> SubtractionStep::colours() const {
  if (!has_negative_coordinate) return {};
  std::vector<int> result(length);
  result[0] = 1;
  return result;
}

}  // namespace codeclass
