#include "io/circulant/circulants.hpp"

#include "base/hash.hpp"
#include "code/isometry.hpp"
#include "field/echelon.hpp"
#include "io/read/matrix_builder.hpp"

namespace codeclass {
namespace {

// Returns the isometry that multiplies each polynomial of a word by x, modulo x^order - constant.
Isometry multiplication_by_x(const CirculantShape& shape) {
  Isometry shift = Isometry::identity(shape.order * shape.index);
  for (int part = 0; part < shape.index; ++part) {
    for (int i = 0; i < shape.order; ++i)
      shift.permutation[shape.coordinate(part, i)] = shape.coordinate(part, (i + 1) % shape.order);
    shift.scalars[shape.coordinate(part, shape.order - 1)] = shape.constant;
  }
  return shift;
}

// Enlarges `span`, a subspace that the isometry `shift` fixes, to the least such subspace that
// holds the word. Returns the dimension of that subspace.
int add_with_shifts(Echelon<LongWord>& span, const Isometry& shift, LongWord word) {
  while (span.add(word)) {
    check_size(span.rank(), std::ssize(word.entries));
    map_word(*word.field, shift, std::vector(word.entries), word.entries);
  }
  return span.rank();
}

}  // namespace

LinearCode circulant_span(const Field& field, const CirculantShape& shape,
                          const Matrix& generators) {
  Echelon<LongWord> span;
  for (int i = 0; i < generators.rows(); ++i)
    add_with_shifts(span, multiplication_by_x(shape), {field, generators.row(i)});
  Matrix basis(0, generators.columns());
  for (const LongWord& row : span.rows()) basis.append_row(row.entries);
  return {field, std::move(basis)};
}

CirculantShape largest_circulant_shape(const LinearCode& code) {
  const int n = code.length();
  for (int order = n; order > 1; --order) {
    for (int constant = 1; n % order == 0 && constant < code.field().order(); ++constant) {
      for (const bool is_interleaved : {false, true}) {
        const CirculantShape shape{order, n / order, Element(constant), is_interleaved};
        if (maps_onto(multiplication_by_x(shape), code, code)) return shape;
      }
    }
  }
  return {1, n};
}

// The quasi-twisted code C is a module over the principal ideal domain GF(q)[x], where x acts as
// the shift that fixes C. Let S be the submodule that the generators so far span. A cyclic
// submodule of C/S of the largest dimension is a direct summand, so it takes the fewest generators
// to choose each time a word whose shifts add the most to S. A good share of all words do so. The
// first candidate is the first row of the echelon form outside S, so that an identity block tends
// to show in the output, and the others are pseudo-random words from a fixed seed.
Matrix circulant_generators(const LinearCode& code, const CirculantShape& shape) {
  constexpr int most_candidates = 64;
  const Field& field = code.field();
  const Isometry shift = multiplication_by_x(shape);
  Matrix generators(code.dimension() == 0 ? 1 : 0, code.length());
  Echelon<LongWord> span;
  Random random(0);
  for (int row = 0, largest_gain = shape.order; span.rank() < code.dimension();) {
    const int rank = span.rank();
    while (!span.add({field, code.generator().row(row)})) ++row;
    LongWord word(field, code.generator().row(row)), best = word;
    for (int i = 0, best_gain = 0; i < most_candidates; ++i) {
      span.truncate(rank);
      const int gain = add_with_shifts(span, shift, word) - rank;
      if (gain > best_gain) std::tie(best, best_gain) = std::tie(word, gain);
      if (gain >= std::min(largest_gain, code.dimension() - rank)) break;
      for (int j = 0; j < code.dimension(); ++j)
        add_multiple(field, word.entries, random.below(field.order()), code.generator().row(j));
    }
    span.truncate(rank);
    largest_gain = add_with_shifts(span, shift, best) - rank;
    generators.append_row(best.entries);
  }
  return generators;
}

}  // namespace codeclass
