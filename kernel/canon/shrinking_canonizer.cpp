// Canonical forms of version 2 depend on every number in this file.
#include "canon/shrinking_canonizer.hpp"

#include <algorithm>
#include <optional>
#include <set>

#include "canon/invariant_words.hpp"
#include "canon/smaller_side.hpp"
#include "code/words/words.hpp"
#include "field/echelon.hpp"

namespace codeclass {
namespace {

// The code (I A) is a generalized Reed-Solomon code exactly if A is a Cauchy matrix, up to scalars
// [RS85]. Then 1 / A_ij = det(P_i, Q_j), where P_i and Q_j are the points of the projective line
// that belong to row i and to column j. Returns the code of dimension 2 that has these points as
// its columns, or nothing if the code is too small or not of this kind.
std::optional<LinearCode> points_on_line(const LinearCode& code) {
  const Field& field = code.field();
  const int n = code.length();
  const int k = code.dimension();
  if (n < 16 || n > field.order() + 1 || std::min(k, n - k) < 3) return std::nullopt;
  Matrix inverses(k, n - k);
  for (int i = 0; i < k; ++i) {
    const std::span<const Element> row = code.generator().row(i);
    if (row[i] == 0 || weight_of(row) != n - k + 1) return std::nullopt;
    for (int j = k; j < n; ++j) inverses(i, j - k) = field.invert(row[j]);
  }
  const Matrix span = LinearCode(field, inverses).generator();
  if (span.rows() != 2 || span(0, 1) != 0) return std::nullopt;
  Matrix points(2, n);
  std::set<int> ratios;
  for (int i = 0; i < n; ++i) {
    points(0, i) = i < k ? inverses(i, 1) : span(0, i - k);
    points(1, i) = i < k ? field.negate(inverses(i, 0)) : span(1, i - k);
    ratios.insert(points(1, i) == 0 ? -1 : field.divide(points(0, i), points(1, i)));
  }
  if (ratios.size() < n) return std::nullopt;
  return LinearCode(field, std::move(points));
}

// Returns the isometry followed by the scaling that makes the first row and the first column of A
// all 1, where (I A) generates the image of the code. The code must be MDS, so that A has no zero
// entry.
Isometry with_normal_scalars(const LinearCode& code, const Isometry& isometry) {
  const Field& field = code.field();
  const int k = code.dimension();
  const Matrix rows = image(code, isometry).generator();
  Isometry scaling = Isometry::identity(code.length());
  for (int j = k; j < code.length(); ++j) scaling.scalars[j] = field.invert(rows(0, j));
  for (int i = 1; i < k; ++i) scaling.scalars[i] = field.divide(rows(i, k), rows(0, k));
  return compose(field, isometry, scaling);
}

// Returns a basis of the span of the entrywise products of a row of `left` and a row of `right`,
// over GF(2).
Matrix schur_product(const Matrix& left, const Matrix& right) {
  const Field& field = Field::of(2);
  Echelon<LongWord> span;
  Matrix basis(0, left.columns());
  for (int pair = 0; pair < left.rows() * right.rows() && span.rank() < left.columns(); ++pair) {
    LongWord word(field, left.row(pair / right.rows()));
    std::ranges::transform(word.entries, right.row(pair % right.rows()), word.entries.begin(),
                           std::bit_and());
    if (span.add(std::move(word))) basis.append_row(span.rows().back().entries);
  }
  return basis;
}

// Let C be the smaller of a binary code and its dual. Returns the dual of the first Schur power of
// C, up to the fifth, for which that dual is not large (invariant_words.hpp). Returns nothing if
// there is none, or if it has fewer than n words, too few to tell n coordinates apart.
std::optional<LinearCode> small_dual_of_power(const LinearCode& code) {
  const Field& field = code.field();
  const int n = code.length();
  const int k = std::min(code.dimension(), n - code.dimension());
  if (field.order() != 2 || n > 1024 || k > 128 || !is_large(field, n, k)) return std::nullopt;
  const Matrix basis = SmallerSide(code).code.generator();
  Matrix power = basis;
  for (int exponent = 2; exponent <= 5; ++exponent) {
    power = schur_product(power, basis);
    const int rest = n - power.rows();
    if (is_large(field, n, rest)) continue;
    if (std::uint64_t{1} << rest < n) break;
    return LinearCode(field, power).dual();
  }
  return std::nullopt;
}

class ShrinkingCanonizer final : public Canonizer {
 public:
  explicit ShrinkingCanonizer(std::unique_ptr<Canonizer> inner) : inner_(std::move(inner)) {}

  const Labelling& label(const LinearCode& code, IsometryGroup group,
                         std::span<const int> colours) override {
    const Field& field = code.field();
    if (const auto line =
            group.scalars == field.order() - 1 ? points_on_line(code) : std::nullopt) {
      result_ = inner_->label(*line, group, colours);
      lift_from_line(code, group);
      return result_;
    }
    if (const std::optional<LinearCode> smaller = small_dual_of_power(code)) {
      const Labelling& labelling = inner_->label(*smaller, group, colours);
      const auto fixes_code = [&](const Isometry& generator) {
        return maps_onto(generator, code, code);
      };
      if (std::ranges::all_of(labelling.generators, fixes_code)) return labelling;
    }
    return inner_->label(code, group, colours);
  }

 private:
  // Turns the labelling of the points on the line into one of the code. Every collineation that
  // permutes the points is an automorphism of the code, with scalars that are unique up to a common
  // factor. So the permutations and the group order stay, and only the scalars are replaced.
  void lift_from_line(const LinearCode& code, IsometryGroup group) {
    const Field& field = code.field();
    const SmallerSide side(code);
    const auto normalised = [&](const Isometry& isometry) {
      return side.translate(with_normal_scalars(side.code, isometry));
    };
    Isometry scalar = Isometry::identity(code.length());
    const Isometry from_normal = inverse(field, normalised(scalar));
    result_.to_canonical = normalised(result_.to_canonical);
    std::erase_if(result_.generators, [&](const Isometry& g) {
      return g.permutation == scalar.permutation && g.frobenius == 0;
    });
    for (Isometry& generator : result_.generators)
      generator = compose(field, normalised(generator), from_normal);
    std::ranges::fill(scalar.scalars, field.exp(group.scalar_step(field)));
    result_.generators.push_back(scalar);
  }

  std::unique_ptr<Canonizer> inner_;
  Labelling result_;
};

}  // namespace

std::unique_ptr<Canonizer> make_shrinking_canonizer(std::unique_ptr<Canonizer> inner) {
  return std::make_unique<ShrinkingCanonizer>(std::move(inner));
}

}  // namespace codeclass
