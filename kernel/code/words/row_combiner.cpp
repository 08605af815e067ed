#include "code/words/row_combiner.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "code/words/row_sums.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

double rough_binomial(int n, int k) {
  double result = 1;
  for (int i = 1; i <= k; ++i) result = std::min(1e100, result * (n - i + 1) / i);
  return result;
}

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

// A ZeroChooser finds the words of weight at most `bound` in the subcode that some rows of a
// systematic generator matrix span. It branches on whether the word is zero in each column outside
// the information set. Each zero lowers the dimension of the subcode of the remaining candidates by
// 1, until one word spans it. A branch is abandoned once more than `bound` columns must be
// non-zero.
struct ZeroChooser {
  void decide(int dimension, std::size_t first_column) {
    const Matrix& subcode = subcodes[dimension];
    if (dimension == 1) return offer(subcode.row(0));
    const std::size_t known = non_zero.size();
    for (std::size_t i = first_column; std::ssize(non_zero) <= bound; ++i) {
      if (i == columns.size()) {
        for_each_projective_word({field, subcode}, [&](auto word) { offer(word); });
        break;
      }
      if (!shorten(dimension, columns[i])) continue;
      decide(dimension - 1, i + 1);
      non_zero.push_back(columns[i]);
    }
    non_zero.resize(known);
  }

  // Sets subcodes[dimension - 1] to a basis of those words in the span of subcodes[dimension] that
  // are zero in the column. Returns false, and changes nothing, if every word of that span is zero
  // there.
  bool shorten(int dimension, int column) {
    const Matrix& from = subcodes[dimension];
    Matrix& to = subcodes[dimension - 1];
    const int pivot = from.find_pivot(0, column);
    if (pivot == dimension) return false;
    for (int i = 0; i < to.rows(); ++i) {
      const std::span<const Element> row = from.row(i < pivot ? i : i + 1);
      std::ranges::copy(row, to.row(i).begin());
      add_multiple(field, to.row(i), field.negate(field.divide(row[column], from(pivot, column))),
                   from.row(pivot));
    }
    return true;
  }

  // Passes the word to the visitor if its weight is at most `bound`. The word is skipped if it is
  // zero in a column that the current branch of the search has declared non-zero, since another
  // branch finds it.
  void offer(std::span<const Element> word) {
    const int weight = weight_of(word);
    const auto is_set = [word](int column) { return word[column] != 0; };
    if (weight <= bound && std::ranges::all_of(non_zero, is_set)) bound = visit(word, weight);
  }

  const Field& field;
  int& bound;
  const LowWeightVisitor& visit;
  std::vector<int> columns;
  // On the current branch of the search, the words that are sought must be non-zero in all these
  // columns.
  std::vector<int> non_zero;
  // subcodes[d] is a basis of the subcode of dimension d that is left on the current branch of the
  // search. It arises from subcodes[d + 1] by requiring a zero in one more column.
  std::vector<Matrix> subcodes;
};

}  // namespace

double row_combinations(int q, int k, int rows) {
  return std::min(1e100, rough_binomial(k, rows) * std::pow(q - 1, rows - 1));
}

double zero_patterns(int rows, int bound) {
  return rough_binomial(std::max(bound, rows) - 1, rows - 1);
}

void combine_by_coefficients(const InformationSet& set, int rows, int& bound,
                             const LowWeightVisitor& visit) {
  if (rows == 0) return;
  if (set.basis.field().order() == 2) return combine_binary(set, rows, bound, visit);
  combine_bytes(set.basis, rows, bound, visit);
}

void combine_by_zeros(const InformationSet& set, int rows, int& bound,
                      const LowWeightVisitor& visit) {
  ZeroChooser chooser = {set.basis.field(), bound, visit, columns_outside(set),
                         std::vector<int>(rows)};
  for (int dimension = 0; dimension <= rows; ++dimension)
    chooser.subcodes.emplace_back(dimension, set.basis.columns());
  const auto choose_row = [&](int chosen, int row, int /*scalar*/) {
    std::ranges::copy(set.basis.row(row), chooser.subcodes[rows].row(chosen).begin());
    chooser.non_zero[chosen] = set.pivots[row];
    return chosen + 1;
  };
  for_each_sum(0, {rows, set.basis.rows()}, choose_row, [&](int /*chosen*/, int /*next_row*/) {
    chooser.decide(rows, 0);
    return bound >= rows;
  });
}

}  // namespace codeclass
