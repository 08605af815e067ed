#include "code/constructions.hpp"

#include <algorithm>
#include <vector>

#include "base/integers.hpp"
#include "code/derived_codes.hpp"
#include "code/words/words.hpp"
#include "field/vector_space.hpp"

namespace codeclass {
namespace {

// The greedy construction of a parity-check matrix for an [n,k] code makes n (q - 1) passes over
// the q^(n - k) possible columns. It is tried only if n (q - 1) q^(n - k) is at most this number.
constexpr std::uint64_t max_greedy_steps = 1 << 26;

// Returns the matrix with each zero column replaced by a copy of a non-zero column. Successive zero
// columns copy successive columns, in cyclic order.
Matrix without_zero_columns(const Matrix& rows) {
  Matrix columns = transpose(rows);
  int source = 0;
  for (int j = 0; j < columns.rows(); ++j) {
    for (; weight_of(columns.row(j)) == 0; source = (source + 1) % columns.rows()) {
      if (source != j) std::ranges::copy(columns.row(source), columns.row(j).begin());
    }
  }
  return transpose(columns);
}

template <class Space>
std::optional<LinearCode> greedy_code_in(const Space& space, int n, int d) {
  // The parity-check matrix `checks` is built column by column. terms[v] is the least number of its
  // columns so far of which the vector v is a linear combination, or d if that is smaller.
  std::vector<std::uint8_t> terms(space.size(), d);
  terms[0] = 0;
  Matrix checks(space.dimension(), n);
  Vector column = 0;
  for (int j = 0; j < n; ++j) {
    while (column < space.size() && terms[column] < d - 1) ++column;
    if (column == space.size()) return std::nullopt;
    for (int i = 0; i < space.dimension(); ++i) checks(i, j) = space.entry(column, i);
    const std::vector<std::uint8_t> before = terms;
    space.for_each_multiple(column, [&](Vector multiple) {
      for (Vector v = 0; v < space.size(); ++v) {
        terms[v] = std::min<int>(terms[v], before[space.add(v, multiple)] + 1);
      }
    });
  }
  return LinearCode(space.field(), checks).dual();
}

}  // namespace

LinearCode repeated_identity(const Field& field, int n, int k) {
  Matrix rows(k, n);
  for (int j = 0; j < n; ++j) rows(j % k, j) = 1;
  for (int i = 0; k < n && n < 2 * k && i < k; ++i) rows(i, n - 1) = 1;
  return {field, rows};
}

std::optional<LinearCode> derived_code(LinearCode code, int n, int k) {
  const Field& field = code.field();
  while (code.length() > n && code.dimension() > k) code = shortened_at(code, 0);
  Matrix rows = code.generator();
  rows.resize_rows(k);
  for (code = {field, rows}; code.length() > n;) code = punctured_at(code, code.length() - 1);
  if (code.dimension() < k) return std::nullopt;
  rows = padded_to(code.generator(), n);
  for (int i = 0; field.order() == 2 && code.length() < n && i < k; ++i) {
    rows(i, n - 1) = weight_of(rows.row(i)) % 2;
  }
  return LinearCode(field, without_zero_columns(rows));
}

std::optional<LinearCode> greedy_code(const Field& field, int n, int k, int d) {
  const int q = field.order();
  const std::uint64_t vectors = saturated_power(q, n - k);
  if (d < 3 || d > UINT8_MAX || k == n || vectors > max_greedy_steps / n / (q - 1))
    return std::nullopt;
  const std::optional<LinearCode> code = q == 2
                                             ? greedy_code_in(BinarySpace(field, n - k, 1), n, d)
                                             : greedy_code_in(QarySpace(field, n - k, q - 1), n, d);
  return code ? derived_code(*code, n, k) : code;
}

}  // namespace codeclass
