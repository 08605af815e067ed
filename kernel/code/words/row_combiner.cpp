#include "code/words/row_combiner.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "code/words/row_sums.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

std::vector<int> columns_outside(const InformationSet& set) {
  std::vector<int> columns(set.basis.columns());
  std::iota(columns.begin(), columns.end(), 0);
  for (const int pivot : set.pivots) columns[pivot] = -1;
  std::erase(columns, -1);
  return columns;
}

// Packs a binary generator matrix, without the columns of its information set, into 64-bit
// integers. With k rows, entry b k + i of the result holds row i in the b-th group of 64 of the
// remaining columns.
std::vector<std::uint64_t> packed_columns(const InformationSet& set) {
  const std::vector<int> columns = columns_outside(set);
  std::vector<std::uint64_t> packed;
  packed.reserve((columns.size() / 64 + 1) * set.basis.rows());
  for (std::size_t first = 0; first == 0 || first < columns.size(); first += 64) {
    const std::size_t end = std::min(first + 64, columns.size());
    for (int i = 0; i < set.basis.rows(); ++i) {
      const std::span<const Element> row = set.basis.row(i);
      std::uint64_t bits = 0;
      for (std::size_t j = first; j < end; ++j) bits = 2 * bits + row[columns[j]];
      packed.push_back(bits);
    }
  }
  return packed;
}

// Calls bound = visit(c, wt(c)) for each sum c of exactly `rows` rows of a binary generator matrix
// with wt(c) <= bound. The weight is first counted on the information set and on 64 further columns
// only. That nearly always exceeds the bound already, so the other columns are seldom read.
void combine_binary(const InformationSet& set, int rows, int& bound,
                    const LowWeightVisitor& visit) {
  const std::vector<std::uint64_t> packed = packed_columns(set);
  const int k = set.basis.rows();
  const std::size_t width = packed.size() / k;
  // The sum of the first t rows of the current combination, outside the information set, is stored
  // in `width` 64-bit integers from sums[t * width] on.
  std::vector<std::uint64_t> sums(width * rows);
  std::vector<int> chosen(rows);
  std::vector<Element> word(set.basis.columns());
  const auto add = [width, k, columns = packed.data(), all_sums = sums.data(), &chosen](
                       int terms, int row, int /*scalar*/) {
    std::uint64_t* const sum = all_sums + terms * width;
    for (std::size_t b = 0; b < width; ++b) sum[width + b] = sum[b] ^ columns[b * k + row];
    chosen[terms] = row;
    return terms + 1;
  };
  const auto offer = [&](int last_row, int weight) {
    for (std::size_t b = 1; b < width; ++b)
      weight += std::popcount(sums[(rows - 1) * width + b] ^ packed[b * k + last_row]);
    if (weight > bound) return;
    chosen.back() = last_row;
    std::ranges::fill(word, 0);
    for (const int row : chosen) add_multiple(set.basis.field(), word, 1, set.basis.row(row));
    bound = visit(word, weight);
  };
  for_each_sum(0, {rows - 1, k - 1}, add, [&, k, rows, width](int terms, int first_row) {
    const std::uint64_t leading = sums[terms * width];
    const std::uint64_t* const last_rows = packed.data();
    for (int row = first_row, most = bound - rows; row < k; ++row) {
      const int weight = std::popcount(leading ^ last_rows[row]);
      if (weight <= most) offer(row, rows + weight);
    }
    return bound >= rows;
  });
}

void combine_bytes(const PaddedMatrix& basis, int rows, int& bound, const LowWeightVisitor& visit) {
  const int units = basis.field().order() - 1;
  PaddedMatrix multiples;
  multiples.reset(basis.field(), basis.rows() * units, basis.columns());
  for (int i = 0; i < multiples.rows(); ++i)
    add_multiple(basis.field(), multiples.row(i), 1 + i % units, basis.row(i / units));
  // Row t of `sums` is the sum of the first t terms of the current linear combination of rows of
  // `basis`.
  PaddedMatrix sums;
  sums.reset(basis.field(), rows + 1, basis.columns());
  const auto add = [&sums, &multiples, units](int terms, int row, int scalar) {
    sums.assign_sum(terms + 1, terms, multiples, row * units + scalar);
    return terms + 1;
  };
  for_each_sum(0, {rows, basis.rows(), units, true}, add, [&](int terms, int /*next_row*/) {
    const int weight = sums.count_nonzero(terms);
    if (weight > bound) [[likely]]
      return true;
    bound = visit(sums.row(terms), weight);
    return bound >= rows;
  });
}

}  // namespace

double rough_binomial(int n, int k) {
  double result = 1;
  for (int i = 1; i <= k; ++i) result = std::min(1e100, result * (n - i + 1) / i);
  return result;
}

double row_combinations(int q, int k, int rows) {
  return std::min(1e100, rough_binomial(k, rows) * std::pow(q - 1, rows - 1));
}

void combine_by_coefficients(const InformationSet& set, int rows, int& bound,
                             const LowWeightVisitor& visit) {
  if (rows == 0) return;
  if (set.basis.field().order() == 2) return combine_binary(set, rows, bound, visit);
  combine_bytes(set.basis, rows, bound, visit);
}

}  // namespace codeclass
