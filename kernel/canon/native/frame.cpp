#include "canon/native/frame.hpp"

#include <algorithm>
#include <numeric>

#include "code/point_multiset.hpp"
#include "field/simd/incidence.hpp"

namespace codeclass {
namespace {

// Sets out[i] = factor * row[points[i]]^(p^frobenius), where p is the characteristic. Here and in
// scale_columns, __restrict saves the compiler from reloading the field's tables after each byte
// that is written.
void gather_row(const Field& field, const Element* row, std::span<const int> points, int frobenius,
                Element factor, Element* __restrict out) {
  for (const int point : points)
    *out++ = field.multiply(factor, field.frobenius(row[point], frobenius));
}

// Normalises the columns of the matrix `entries`, which is stored row by row. Let Z(q) be the
// primitive element. Each non-zero column is multiplied by the power of Z(q)^scalar_step that makes
// its first non-zero entry Z(q)^r with r < scalar_step, which is 1 if scalar_step is 1. The factor
// for column i is stored in scalars[points[i]].
void scale_columns(const Field& field, int scalar_step, std::span<const int> points, int rows,
                   Element* __restrict entries, Element* __restrict scalars) {
  const std::size_t size = points.size();
  for (std::size_t place = 0; place < size; ++place) {
    Element* column = entries + place;
    Element top = 0;
    for (int row = rows - 1; row >= 0; --row)
      top = column[row * size] != 0 ? column[row * size] : top;
    const Element factor = top == 0 ? 1 : field.invert(allowed_part(field, scalar_step, top));
    scalars[points[place]] = factor;
    for (int row = 0; row < rows; ++row)
      column[row * size] = field.multiply(factor, column[row * size]);
  }
}

}  // namespace

void Frame::assign(PaddedMatrix& basis, IsometryGroup group) {
  basis_ = &basis;
  field_ = &basis.field();
  scalar_step_ = group.scalar_step(*field_);
  conjugates_ = group.field_automorphisms;
  unit_point_.assign(basis.rows(), -1);
}

void Frame::fix(std::span<const int> points) {
  const int rows = basis_->rows();
  int rank = 0;
  for (const int point : points) {
    if (rank == rows) break;
    const int row = basis_->find_pivot(rank, point);
    if (row == rows) continue;
    basis_->swap_rows(rank, row);
    std::swap(unit_point_[rank], unit_point_[row]);
    if (unit_point_[rank] != point) basis_->eliminate(rank, point);
    unit_point_[rank++] = point;
  }
  rank_ = rank;
}

// Fixes the ratio of the scalars of the rows `top` and `row` of the generator matrix. Rows with
// equal values of trees_ form a set, called a tree, within which these ratios are fixed already.
// This multiplies the scalars of all rows in the tree of `row` by `factor`, and merges that tree
// into the tree of `top`.
void Frame::join_trees(int top, int row, Element factor) {
  const int tree = trees_[row];
  for (int i = 0; i < rank_; ++i) {
    if (trees_[i] != tree) continue;
    trees_[i] = trees_[top];
    row_scalars_[i] = field_->multiply(factor, row_scalars_[i]);
  }
}

// Chooses row_scalars_, the factors by which the rows of the generator matrix are multiplied in its
// normal form. It goes through the columns in the order `points`. Suppose that a column has its
// first non-zero entry in row i and another in row j, and that the ratio of the scalars of these
// rows is still free. Then that ratio is chosen so that the two entries, after the field
// automorphism `frobenius`, have the same allowed_part() (code/point_multiset.hpp). If scalar_step
// is 1, this makes the entries equal.
void Frame::scale_rows(std::span<const int> points, int frobenius, int scalar_step) {
  const Field& field = *field_;
  row_scalars_.assign(rank_, 1);
  trees_.resize(rank_);
  std::iota(trees_.begin(), trees_.end(), 0);
  const auto scaled_part = [&](int row, int point) {
    const Element value = field.frobenius(entry(row, point), frobenius);
    return field.multiply(row_scalars_[row], allowed_part(field, scalar_step, value));
  };
  int tree_count = rank_;
  for (int place = 0, pivots = 0; place < points.size() && tree_count > 1; ++place) {
    const int point = points[place];
    if (pivots < rank_ && unit_point_[pivots] == point) {
      ++pivots;
      continue;
    }
    const int top = basis_->find_pivot(0, point);
    for (int row = top + 1; row < pivots; ++row) {
      if (trees_[row] == trees_[top] || entry(row, point) == 0) continue;
      join_trees(top, row, field.divide(scaled_part(top, point), scaled_part(row, point)));
      --tree_count;
    }
  }
}

void Frame::normal_form(std::span<const int> points, int frobenius, NormalForm& form) {
  check_stop();
  const Field& field = *field_;
  const int size = static_cast<int>(points.size());
  const int rank = rank_;
  form.positions.resize(size);
  for (int place = 0; place < size; ++place) form.positions[points[place]] = place;
  form.scalars.assign(size, 1);
  form.entries.resize(static_cast<std::size_t>(rank) * size);
  Element* out = form.entries.data();
  if (field.order() == 2) {
    for (int row = 0; row < rank; ++row) {
      const Element* source = basis_->row(row).data();
      for (const int point : points) *out++ = source[point];
    }
    return;
  }

  scale_rows(points, frobenius, scalar_step_);
  for (int row = 0; row < rank; ++row) {
    gather_row(field, basis_->row(row).data(), points, frobenius, row_scalars_[row],
               out + row * size);
  }
  scale_columns(field, scalar_step_, points, rank, out, form.scalars.data());
}

// The rows of the generator matrix G are being multiplied by scalars to normalise it. This fixes
// ratios of these scalars that scale_rows() has left free, so that the hashes of the columns tell
// more columns apart. For a row i, sum G[i][j] / G[0][j] over the columns j that have G[0][j] != 0
// and lie in the span of the columns given to fix(). This sum depends neither on the order of the
// columns nor on their scalars. If it is not zero, row i is scaled to make it 1, which can save the
// search for the canonical form one level of branching.
void Frame::scale_rows_by_sums() {
  const Field& field = *field_;
  for (int row = 1; row < rank_; ++row) {
    if (trees_[row] == trees_[0]) continue;
    Element sum = 0;
    for (int point = 0; point < basis_->columns(); ++point) {
      if (entry(0, point) == 0 || !is_in_span(point)) continue;
      sum = field.add(sum, field.divide(entry(row, point), entry(0, point)));
    }
    if (sum == 0) continue;
    join_trees(0, row, field.divide(row_scalars_[0], field.multiply(sum, row_scalars_[row])));
  }
}

// Sets hashes[f] to a hash of column `point` of the generator matrix under the field automorphism
// x -> x^(p^f). It uses only what is unchanged when columns are multiplied by scalars from the
// subgroup S that the equivalence allows: the coset of each entry modulo S, and the ratios of
// entries in rows whose relative scaling has been fixed (equal values of trees_). A column outside
// the span of those given to fix() is skipped.
void Frame::hash_column(int point, std::uint32_t* hashes) {
  const Field& field = *field_;
  if (!is_in_span(point)) return;
  tree_factors_.assign(rank_, 0);
  for (int row = 0; row < rank_; ++row) {
    const Element value = entry(row, point);
    if (value == 0) continue;
    const Element scaled = field.multiply(row_scalars_[row], value);
    Element& factor = tree_factors_[trees_[row]];
    if (factor == 0) factor = field.invert(scaled);
    const Element ratio = field.multiply(factor, scaled);
    for (int f = 0; f < conjugates_; ++f) {
      const int coset = scalar_step_ == 1 ? 0 : field.log(field.frobenius(value, f)) % scalar_step_;
      hashes[f] = stir(hashes[f] + (row << 16 | coset << 8 | field.frobenius(ratio, f)));
    }
  }
}

// The hash of a column of the generator matrix is a sum with one term for each field automorphism
// that the equivalence allows, so it does not change if such an automorphism is applied to the
// whole code. Each term hashes the image of the column under its automorphism, together with the
// images of the columns listed in `points`. Without the latter, two columns that are conjugates of
// each other would always get the same hash.
void Frame::hash_coordinates(std::span<const int> points, std::span<std::uint32_t> hashes) {
  scale_rows(points, 0, 1);
  scale_rows_by_sums();
  column_hashes_.assign(hashes.size() * conjugates_, 0);
  for (int point = 0; point < hashes.size(); ++point) {
    hash_column(point, &column_hashes_[point * conjugates_]);
  }
  std::fill(hashes.begin(), hashes.end(), 0);
  for (int f = 0; f < conjugates_; ++f) {
    std::uint32_t fixed = 0;
    for (const int point : points) fixed = stir(fixed + column_hashes_[point * conjugates_ + f]);
    for (int point = 0; point < hashes.size(); ++point) {
      hashes[point] += stir(fixed + column_hashes_[point * conjugates_ + f]);
    }
  }
}

}  // namespace codeclass
