// Canonical forms of version 2 depend on every number in this file.
#include "code/words/hull_words.hpp"

#include <algorithm>

#include "base/integers.hpp"
#include "code/form.hpp"
#include "code/point_multiset.hpp"
#include "code/words/words.hpp"
#include "field/padded_matrix.hpp"

namespace codeclass {
namespace {

constexpr std::uint64_t max_hull_words = 4096;
constexpr double max_entries_weighed = 3e10;

Matrix conjugate_transpose(const Field& field, Form form, Matrix matrix) {
  for (int i = 0; i < matrix.rows(); ++i) {
    for (Element& entry : matrix.row(i)) entry = form_twist(field, form, entry);
  }
  return transpose(matrix);
}

// Let G be the generator matrix and M its Gram matrix. Row reduction of (M | G) leaves a basis of
// the hull in the rows whose left half becomes zero, and this function returns that basis. The
// right halves of the other rows go to `coefficients`. Its column i then expresses the word of
// coordinate i in the basis G, conjugated if the form is Hermitian.
Matrix hull_of(const LinearCode& code, Form form, Matrix& coefficients) {
  const Field& field = code.field();
  const int k = code.dimension();
  const Matrix& basis = code.generator();
  const Matrix gram = product(field, basis, conjugate_transpose(field, form, basis));
  Matrix system(0, k + code.length());
  for (int i = 0; i < k; ++i) {
    system.append_row(gram.row(i));
    std::ranges::copy(basis.row(i), system.row(i).begin() + k);
  }
  reduce_rows(field, system);
  Matrix hull(0, code.length());
  coefficients.reset(k, code.length());
  for (int i = 0; i < k; ++i) {
    const int pivot = leading_position(system.row(i));
    const std::span<const Element> right = system.row(i).subspan(k);
    if (pivot < k) std::ranges::copy(right, coefficients.row(pivot).begin());
    if (pivot >= k) hull.append_row(right);
  }
  return hull;
}

// Calls visit(c, wt(c)) for each word c that hull_words.hpp describes. Row i of `words` is the word
// of coordinate i, and `points` groups the columns of the hull.
template <class Visit>
void for_each_hull_word(const LinearCode& hull, Form form, const GroupedColumns& points,
                        Matrix words, const Visit& visit) {
  const Field& field = hull.field();
  const int n = hull.length();
  Matrix multiples(1, n);
  for_each_projective_word(hull, [&](std::span<const Element> word) {
    for (int scalar = 1; scalar < field.order(); ++scalar) {
      multiples.append_row(word);
      scale(field, multiples.row(multiples.rows() - 1), scalar);
    }
  });
  PaddedMatrix whole_hull;
  whole_hull.assign(field, multiples);
  // Below the words, row n holds a word of the current coset of the hull, and row n + 1 runs
  // through that coset.
  words.resize_rows(n + 2);
  PaddedMatrix rows;
  rows.assign(field, words);
  // This visits the words that give the linear function a c[i] - b c[j].
  const auto visit_coset = [&](Element a, int i, Element b, int j) {
    check_stop();
    std::ranges::fill(rows.row(n), 0);
    rows.add_multiple(n, form_twist(field, form, a), i);
    rows.add_multiple(n, form_twist(field, form, field.negate(b)), j);
    for (int row = 0; row < whole_hull.rows(); ++row) {
      rows.assign_sum(n + 1, n, whole_hull, row);
      visit(rows.row(n + 1), rows.count_nonzero(n + 1));
    }
  };
  for (int i = 0; i < n; ++i) {
    const auto [first, factor] = points.columns[i];
    if (first < 0) visit_coset(1, i, 0, i);
    for (int j = first; 0 <= j && j < i; ++j) {
      if (points.columns[j].first == first) visit_coset(points.columns[j].factor, i, factor, j);
    }
  }
}

}  // namespace

std::optional<Matrix> hull_words(const LinearCode& code, IsometryGroup group) {
  const Field& field = code.field();
  const int n = code.length();
  const bool may_be_hermitian = field.degree() % 2 == 0 && !group.preserves(field, Form::euclidean);
  const Form form = may_be_hermitian ? Form::hermitian : Form::euclidean;
  if (!group.preserves(field, form)) return std::nullopt;
  Matrix coefficients;
  const LinearCode hull(field, hull_of(code, form, coefficients));
  const std::uint64_t hull_size = saturated_power(field.order(), hull.dimension());
  if (hull_size > max_hull_words) return std::nullopt;
  const GroupedColumns points = group_columns(field, hull.generator());
  double cosets = n - points.multiset.length();
  for (const int copies : points.multiset.multiplicities) cosets += copies * (copies - 1.0) / 2;
  if (cosets * hull_size * n > max_entries_weighed) return std::nullopt;

  const Matrix words =
      product(field, conjugate_transpose(field, form, coefficients), code.generator());
  std::vector<std::size_t> counts(n + 1);
  for_each_hull_word(hull, form, points, words,
                     [&](auto /*word*/, int weight) { ++counts[weight]; });
  int bound = 0;
  std::size_t count = 0;
  while (bound < n && count < 2 * n) count += counts[++bound];
  if (count > 16 * n) return std::nullopt;
  Matrix lightest(0, n);
  for_each_hull_word(hull, form, points, words, [&](auto word, int weight) {
    if (0 < weight && weight <= bound) lightest.append_row(word);
  });
  if (2 * LinearCode(field, lightest).dimension() < code.dimension()) return std::nullopt;
  return lightest;
}

}  // namespace codeclass
