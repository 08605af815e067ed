// Version 2 of the canonical form of a code (the option canonicalForm) depends on the words that
// this file selects. So a change to any constant here can change forms that users have stored.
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

// Returns a basis of the hull of the code, its intersection with its dual. Let G be the generator
// matrix and M its Gram matrix. After row reduction of (M | G), that basis consists of the right
// parts of the rows whose left part is zero. The right parts of the other rows go to
// `coefficients`. If the hull is zero, column i of that matrix (conjugated, for the Hermitian form)
// expresses in the rows of G the codeword w_i with <c, w_i> = c[i] for all codewords c. In general
// the same holds for each linear combination of the functions c[i] that vanishes on the hull.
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

// Calls visit(w, wt(w)) for each codeword w for which c -> <c, w> is, up to a scalar, one of these
// functions on the code: c[i], where the hull is zero at coordinate i, or c[i] - a c[j], where
// column i of the hull's generator matrix is a times column j. `points` tells which of those
// columns are proportional. One such w for each function is the corresponding combination of rows i
// and j of `words`, and the others differ from it by the words of the hull.
//
// `least_weights` has an entry for each of these cosets of the hull that an earlier call has seen,
// and gets the others. A coset is skipped if its entry exceeds `bound`.
template <class Visit>
void for_each_hull_word(const LinearCode& hull, Form form, const GroupedColumns& points,
                        Matrix words, std::vector<int>& least_weights, int bound,
                        const Visit& visit) {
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
  // Two rows of working space are added to the n rows of `words`. The codewords to be visited form
  // cosets of the hull (the intersection of the code and its dual). Row n holds one word of the
  // current coset, and row n + 1 runs through all words of that coset.
  words.resize_rows(n + 2);
  PaddedMatrix rows;
  rows.assign(field, words);
  std::size_t cosets_seen = 0;
  // This visits the codewords w with <c, w> = a c[i] - b c[j] for all codewords c. They form a
  // coset of the hull, the intersection of the code and its dual.
  const auto visit_coset = [&](Element a, int i, Element b, int j) {
    if (cosets_seen == least_weights.size()) least_weights.push_back(n);
    int& least_weight = least_weights[cosets_seen++];
    if (least_weight > bound) return;
    check_stop();
    std::ranges::fill(rows.row(n), 0);
    rows.add_multiple(n, form_twist(field, form, a), i);
    rows.add_multiple(n, form_twist(field, form, field.negate(b)), j);
    for (int row = 0; row < whole_hull.rows(); ++row) {
      rows.assign_sum(n + 1, n, whole_hull, row);
      const int weight = rows.count_nonzero(n + 1);
      least_weight = std::min(least_weight, weight);
      visit(rows.row(n + 1), weight);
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
  std::vector<int> least_weights;
  for_each_hull_word(hull, form, points, words, least_weights, n,
                     [&](auto /*word*/, int weight) { ++counts[weight]; });
  int bound = 0;
  std::size_t count = 0;
  while (bound < n && count < 2 * n) count += counts[++bound];
  if (count > 16 * n) return std::nullopt;
  Matrix lightest(0, n);
  for_each_hull_word(hull, form, points, words, least_weights, bound, [&](auto word, int weight) {
    if (0 < weight && weight <= bound) lightest.append_row(word);
  });
  if (2 * LinearCode(field, lightest).dimension() < code.dimension()) return std::nullopt;
  return lightest;
}

}  // namespace codeclass
