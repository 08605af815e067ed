// This file lists the hyperplanes (subcodes of codimension 1) of a code that contain few of some
// given words.
#include "code/derived_codes.hpp"
#include "search/related/steps.hpp"

namespace codeclass {
namespace {

// For an m x N matrix A without zero columns, this calls visit(x) for the non-zero vectors x, up to
// scalars, for which x A has at most `most` zeros. It brings (A | I) to echelon form, and chooses
// the coefficient of each row in turn. That settles the entries of x A before the pivot of the next
// row. Over GF(2), if no zero is allowed, this amounts to solving a linear system.
void visit_if_few_zeros(const Field& field, const Matrix& matrix, long most, const auto& visit) {
  const int m = matrix.rows();
  Matrix rows = padded_to(matrix, matrix.columns() + m);
  for (int i = 0; i < m; ++i) rows(i, matrix.columns() + i) = 1;
  reduce_rows(field, rows);
  // Row i settles the columns j of A with starts[i] <= j < starts[i + 1].
  std::vector<int> starts = pivot_columns(rows);
  starts.push_back(matrix.columns());
  for (int& start : starts) start = std::min(start, matrix.columns());
  // From column starts[i] on, row i of `sums` is the chosen combination of the first i rows.
  Matrix sums(m + 1, rows.columns());
  const auto choose = [&](const auto& self, int i, long zeros_left, bool is_zero) -> void {
    const std::span<const Element> before = sums.row(i).subspan(starts[i]);
    if (i == m) return is_zero ? void() : visit(before);
    const std::span<Element> sum = sums.row(i + 1).subspan(starts[i]);
    for (int a = 0; a < (is_zero ? 2 : field.order()); ++a) {
      std::ranges::copy(before, sum.begin());
      add_multiple(field, sum, a, rows.row(i).subspan(starts[i]));
      const auto zeros = std::ranges::count(sum.first(starts[i + 1] - starts[i]), Element{0});
      if (zeros <= zeros_left) self(self, i + 1, zeros_left - zeros, is_zero && a == 0);
    }
  };
  choose(choose, 0, most, true);
}

// For each vector x of the binary `space`, indexed by the integer with those bits, this returns the
// sum of (-1)^(x.v) over the rows v of `points`. That is the Walsh-Hadamard transform [MS77,
// Chapter 14].
std::vector<int> character_sums(const Quotient& space, const Matrix& points) {
  std::vector<int> sums(space.size);
  for (int i = 0; i < points.rows(); ++i) ++sums[space.pack(points.row(i))];
  for (std::size_t bit = 1; bit < sums.size(); bit *= 2) {
    check_stop();
    for (std::size_t x = 0; x < sums.size(); x = (x + bit + 1) & ~bit)
      sums[x] += std::exchange(sums[x + bit], sums[x] - sums[x + bit]);
  }
  return sums;
}

}  // namespace

void for_each_hyperplane(const LinearCode& code, const Matrix& words, long most,
                         std::vector<Isometry> generators,
                         const std::function<void(const Matrix&)>& visit) {
  // Two parity checks give the same hyperplane if they differ by a dual word, or by a scalar.
  const Field& field = code.field();
  const Quotient checks = {code.dual(), LinearCode(field, Matrix(0, code.length())).dual()};
  const Matrix points = product(field, words, transpose(checks.basis));
  for (Isometry& generator : generators) generator = on_duals(field, std::move(generator));
  std::optional<CosetOrbits> orbits;
  if (checks.size <= max_tabulated_cosets) orbits.emplace(checks, generators);

  if (orbits && field.order() == 2 && most > 0) {
    const std::vector<int> sums = character_sums(checks, points);
    for (Vector x = 1; x < checks.size; ++x) {
      if (words.rows() + sums[x] <= 2 * most && orbits->label(x) == x) visit(checks.word(x));
    }
    return;
  }
  visit_if_few_zeros(field, transpose(points), most, [&](std::span<const Element> x) {
    if (orbits && orbits->label(checks.pack(x)) != checks.pack(x)) return;
    Matrix coordinates(0, code.dimension());
    coordinates.append_row(x);
    visit(product(field, coordinates, checks.basis));
  });
}

}  // namespace codeclass
