// For codes L <= U, the codes between them are the subspaces of the quotient space U/L. This file
// gives that space coordinates, and finds the orbits of a group of isometries on its points.
#pragma once

#include "base/integers.hpp"
#include "base/orbit.hpp"
#include "code/isometry.hpp"
#include "field/affine_map.hpp"

namespace codeclass {

// A table with an entry for each coset of one code in another may have this many entries.
constexpr std::uint64_t max_tabulated_cosets = 1 << 26;

// Returns the subcode of the words that are orthogonal to `word`.
inline LinearCode orthogonal_subcode(const LinearCode& code, std::span<const Element> word,
                                     Form form = Form::euclidean) {
  const Field& field = code.field();
  Matrix products(1, code.dimension());
  for (int i = 0; i < code.dimension(); ++i)
    products(0, i) = inner_product(field, form, code.generator().row(i), word);
  reduce_rows(field, products);
  return {field, product(field, null_space(field, products), code.generator())};
}

// Returns the code that is spanned by `code` and the rows.
inline LinearCode with_rows(const LinearCode& code, Matrix rows) {
  for (int i = 0; i < code.dimension(); ++i) rows.append_row(code.generator().row(i));
  return {code.field(), std::move(rows)};
}

// Returns the rows, each minus the word of the code that agrees with it in the code's pivot
// columns.
inline Matrix remainders(Matrix rows, const LinearCode& code) {
  for (int i = 0; i < rows.rows(); ++i) reduce_modulo(code.field(), code.generator(), rows.row(i));
  return rows;
}

// A Quotient is the space U/L, for a code U = `upper` and its subcode L = `lower`. A coset of L is
// "packed" as the integer whose base-q digits are its coordinates, the first least significant.
struct Quotient {
  // Returns the coordinates in U/L of the cosets of the rows, which must be words of U = `upper`.
  Matrix coordinates(const Matrix& words) const {
    const Matrix columns = transpose(remainders(words, lower));
    Matrix at_pivots(0, words.rows());
    for (const int pivot : pivot_columns(basis)) at_pivots.append_row(columns.row(pivot));
    return transpose(at_pivots);
  }
  Vector pack(std::span<const Element> digits) const {
    Vector coset = 0;
    for (std::size_t i = digits.size(); i-- > 0;) coset = coset * field.order() + digits[i];
    return coset;
  }
  // Returns a matrix whose only row is a word in the coset of `lower` whose coordinates are the
  // base-q digits of `coset`.
  Matrix word(Vector coset) const {
    Matrix sum(1, basis.columns());
    for (int i = 0; coset != 0; ++i, coset /= field.order())
      add_multiple(field, sum.row(0), coset % field.order(), basis.row(i));
    return sum;
  }

  LinearCode lower;
  LinearCode upper;
  const Field& field = upper.field();
  // The cosets of these rows are the basis of U/L. The matrix is in reduced echelon form, and is
  // zero in the pivot columns of L.
  Matrix basis = LinearCode(field, remainders(upper.generator(), lower)).generator();
  // This is the number of cosets of `lower` in `upper`, or 2^64 - 1 if there are more.
  std::uint64_t size = saturated_power(field.order(), basis.rows());
};

// This class finds the orbits on a quotient U/L of two codes, under the non-zero scalars and under
// isometries that fix both codes. It needs a table with an entry for each coset. An orbit is traced
// when it is first asked for, and is labelled by the packed coset that was asked for.
class CosetOrbits {
 public:
  CosetOrbits(const Quotient& space, std::vector<Isometry> generators)
      : size_(space.size), vectors_(space.field, space.basis.rows()) {
    Matrix images = space.basis;
    generators.push_back(Isometry::identity(images.columns()));
    scale(space.field, generators.back().scalars, space.field.exp(1));
    const std::vector<Element> no_shift(images.rows());
    for (const Isometry& generator : generators) {
      for (int i = 0; i < images.rows(); ++i)
        map_word(space.field, generator, space.basis.row(i), images.row(i));
      maps_.emplace_back(vectors_, no_shift, space.coordinates(images), generator.frobenius);
    }
  }

  // Returns the label of the orbit of a non-zero packed coset.
  Vector label(Vector coset) {
    if (labels_.empty()) assign_zeros(labels_, size_);
    if (labels_[coset] != 0) return labels_[coset];
    std::vector<Vector> members = {labels_[coset] = coset};
    const auto act = [](Vector x, const AffineMap& map) { return map(x); };
    orbit(members, maps_, act, [&](Vector x) { return std::exchange(labels_[x], coset) == 0; });
    return coset;
  }

 private:
  std::uint64_t size_;
  SpreadVectors vectors_;
  std::vector<AffineMap> maps_;
  // Entry x is the label of the packed coset x, or 0 if its orbit has not been traced.
  std::vector<Vector> labels_;
};

}  // namespace codeclass
