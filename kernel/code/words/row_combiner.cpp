#include "code/words/row_combiner.hpp"

#include <algorithm>
#include <cmath>

#include "base/integers.hpp"
#include "base/stop.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

double rough_binomial(int n, int k) {
  double result = 1;
  for (int i = 1; i <= k; ++i) result = std::min(1e100, result * (n - i + 1) / i);
  return result;
}

std::vector<int> columns_outside(const InformationSet& set) {
  std::vector<bool> is_pivot(set.basis.columns());
  for (const int pivot : set.pivots) is_pivot[pivot] = true;
  std::vector<int> columns;
  for (int column = 0; column < is_pivot.size(); ++column) {
    if (!is_pivot[column]) columns.push_back(column);
  }
  return columns;
}

// The columns outside the information set are packed into machine words. Most combinations are
// already too heavy in the first machine word, so the others are seldom read.
class BinaryCombiner {
 public:
  BinaryCombiner(const InformationSet& set, int rows, int& bound, const LowWeightVisitor& visit)
      : basis_(set.basis),
        k_(basis_.rows()),
        rows_(rows),
        bound_(bound),
        visit_(visit),
        width_(std::max(1, divide_up(basis_.columns() - k_, 64))),
        packed_(width_ * k_),
        sums_(width_ * rows),
        chosen_(rows),
        word_(basis_.columns()) {
    const std::vector<int> columns = columns_outside(set);
    for (std::size_t first = 0; first < columns.size(); first += 64) {
      const std::size_t end = std::min(first + 64, columns.size());
      for (int i = 0; i < k_; ++i) {
        const std::span<const Element> row = basis_.row(i);
        std::uint64_t bits = 0;
        for (std::size_t j = first; j < end; ++j) bits = 2 * bits + row[columns[j]];
        packed_[first / 64 * k_ + i] = bits;
      }
    }
  }

  void extend(int depth, int first_row) {
    if (depth + 1 == rows_) return finish(first_row);
    check_stop();
    std::uint64_t* const sum = &sums_[depth * width_];
    for (int row = first_row; row <= k_ - (rows_ - depth); ++row) {
      chosen_[depth] = row;
      for (std::size_t b = 0; b < width_; ++b) sum[width_ + b] = sum[b] ^ packed_[b * k_ + row];
      depth + 2 == rows_ ? finish(row + 1) : extend(depth + 1, row + 1);
    }
  }

 private:
  [[gnu::always_inline]] void finish(int first_row) {
    const std::uint64_t* const sum = &sums_[(rows_ - 1) * width_];
    const std::uint64_t* const packed = packed_.data();
    const std::uint64_t leading = sum[0];
    const int most = bound_ - rows_;
    for (int row = first_row, k = k_; row < k; ++row) {
      int weight = std::popcount(leading ^ packed[row]);
      if (weight > most) continue;
      for (std::size_t b = 1; b < width_; ++b)
        weight += std::popcount(sum[b] ^ packed[b * k + row]);
      if (weight + rows_ <= bound_) report(row, weight + rows_);
    }
  }

  void report(int last_row, int weight) {
    chosen_.back() = last_row;
    std::ranges::fill(word_, 0);
    for (const int row : chosen_) add_multiple(basis_.field(), word_, 1, basis_.row(row));
    bound_ = visit_(word_, weight);
  }

  const PaddedMatrix& basis_;
  int k_;
  int rows_;
  int& bound_;
  const LowWeightVisitor& visit_;
  std::size_t width_;
  // This holds the first machine word of every row, then the second of every row, and so on.
  std::vector<std::uint64_t> packed_;
  // This holds, for each i, the sum of the first i chosen rows.
  std::vector<std::uint64_t> sums_;
  std::vector<int> chosen_;
  std::vector<Element> word_;
};

class CoefficientCombiner {
 public:
  CoefficientCombiner(const PaddedMatrix& basis, int rows, int& bound,
                      const LowWeightVisitor& visit)
      : units_(basis.field().order() - 1), rows_(rows), bound_(bound), visit_(visit) {
    sums_.reset(basis.field(), rows + 1, basis.columns());
    multiples_.reset(basis.field(), basis.rows() * units_, basis.columns());
    for (int i = 0; i < multiples_.rows(); ++i) {
      add_multiple(basis.field(), multiples_.row(i), 1 + i % units_, basis.row(i / units_));
    }
  }

  // `flatten` keeps the row operations inline.
  [[gnu::flatten]] void extend(int depth, int first_row) {
    check_stop();
    const int end = multiples_.rows() - (rows_ - depth - 1) * units_;
    // The first chosen row gets only the coefficient 1.
    const int stride = depth == 0 ? units_ : 1;
    for (int multiple = first_row * units_; multiple < end; multiple += stride) {
      sums_.assign_sum(depth + 1, depth, multiples_, multiple);
      if (depth + 1 < rows_) {
        extend(depth + 1, multiple / units_ + 1);
      } else if (const int weight = sums_.count_nonzero(rows_); weight <= bound_) {
        bound_ = visit_(sums_.row(rows_), weight);
      }
    }
  }

 private:
  int units_;
  int rows_;
  int& bound_;
  const LowWeightVisitor& visit_;
  PaddedMatrix multiples_;
  PaddedMatrix sums_;  // Row i is the sum of the first i chosen multiples.
};

// For each choice of rows, this class branches on whether the word is zero in each column outside
// the information set. Each zero lowers the dimension of the subcode that is left by 1, until that
// subcode is spanned by one word.
class ZeroCombiner {
 public:
  ZeroCombiner(const InformationSet& set, int rows, int& bound, const LowWeightVisitor& visit)
      : set_(set),
        field_(set.basis.field()),
        rows_(rows),
        bound_(bound),
        visit_(visit),
        columns_(columns_outside(set)) {
    for (int dimension = 0; dimension <= rows; ++dimension)
      subcodes_.emplace_back(dimension, set.basis.columns());
  }

  void extend(int depth, int first_row) {
    check_stop();
    if (depth == rows_) return decide(rows_, 0);
    for (int row = first_row; row <= set_.basis.rows() - (rows_ - depth); ++row) {
      std::ranges::copy(set_.basis.row(row), subcodes_[rows_].row(depth).begin());
      non_zero_.push_back(set_.pivots[row]);
      extend(depth + 1, row + 1);
      non_zero_.pop_back();
    }
  }

 private:
  void decide(int dimension, std::size_t first_column) {
    const Matrix& subcode = subcodes_[dimension];
    if (dimension == 1) return offer(subcode.row(0));
    const std::size_t known = non_zero_.size();
    for (std::size_t i = first_column; std::ssize(non_zero_) <= bound_; ++i) {
      if (i == columns_.size()) {
        for_each_projective_word({field_, subcode},
                                 [&](std::span<const Element> word) { offer(word); });
        break;
      }
      if (!shorten(dimension, columns_[i])) continue;
      decide(dimension - 1, i + 1);
      non_zero_.push_back(columns_[i]);
    }
    non_zero_.resize(known);
  }

  // Sets subcodes_[dimension - 1] to the words of subcodes_[dimension] that are zero in the column.
  // Returns false if all of them are, so that the column offers no choice.
  bool shorten(int dimension, int column) {
    const Matrix& from = subcodes_[dimension];
    Matrix& to = subcodes_[dimension - 1];
    int pivot = 0;
    while (pivot < dimension && from(pivot, column) == 0) ++pivot;
    if (pivot == dimension) return false;
    for (int i = 0; i < to.rows(); ++i) {
      const std::span<const Element> row = from.row(i < pivot ? i : i + 1);
      std::ranges::copy(row, to.row(i).begin());
      add_multiple(field_, to.row(i),
                   field_.negate(field_.divide(row[column], from(pivot, column))), from.row(pivot));
    }
    return true;
  }

  // Visits the word if it is light enough. If it is zero in a column of non_zero_, it is skipped,
  // since another branch finds it.
  void offer(std::span<const Element> word) {
    const int weight = weight_of(word);
    if (weight <= bound_ &&
        std::ranges::all_of(non_zero_, [&](int column) { return word[column] != 0; })) {
      bound_ = visit_(word, weight);
    }
  }

  const InformationSet& set_;
  const Field& field_;
  int rows_;
  int& bound_;
  const LowWeightVisitor& visit_;
  std::vector<int> columns_;
  // subcodes_[d] is a basis of the subcode of dimension d on the current branch.
  std::vector<Matrix> subcodes_;
  // On the current branch, the word must not be zero in these columns.
  std::vector<int> non_zero_;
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
  if (set.basis.field().order() == 2) return BinaryCombiner(set, rows, bound, visit).extend(0, 0);
  CoefficientCombiner(set.basis, rows, bound, visit).extend(0, 0);
}

void combine_by_zeros(const InformationSet& set, int rows, int& bound,
                      const LowWeightVisitor& visit) {
  ZeroCombiner(set, rows, bound, visit).extend(0, 0);
}

}  // namespace codeclass
