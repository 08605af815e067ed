// The ways to add one composition factor V_t / V_(t-1) to a submodule X of V_(t-1).
//
// Let u generate the factor. A submodule of V_t that meets V_(t-1) in X, and is not X, is generated
// by X and a word v = u + x with x in V_(t-1). This lift v is unique modulo X. A word of that shape
// is a lift exactly if it satisfies, modulo X, the relations that u satisfies modulo V_(t-1). These
// are linear over the prime field, so the lifts form an affine space. Every submodule of the whole
// space arises once by taking or skipping each factor in turn, as every subspace has one
// echelon form. That holds whether or not the characteristic divides the order of the group.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/work.hpp"
#include "code/form.hpp"
#include "search/prescribed/ambient_module.hpp"

namespace codeclass {

// The lifts whose numbers differ from `first` in the lowest digits only, which are 0 in `first`.
struct LiftRange {
  std::uint64_t first = 0;
  int digits = 0;
};

class Lifts {
 public:
  // The last coordinates of the code, and of all words here, are those of the factor's orbit. If a
  // form is given, only the lifts that are orthogonal to the code are included.
  Lifts(const AmbientModule& module, const LinearCode& code, int factor, std::optional<Form> form,
        WorkMeter& meter);

  bool exist() const { return !origin_.empty(); }
  // A lift is the origin plus a linear combination of the directions over the prime field GF(p).
  // Its coefficients are the base-p digits of its "number", with the first direction as the lowest
  // digit.
  std::span<const Element> origin() const { return origin_; }
  const Matrix& directions() const { return directions_; }
  std::vector<Element> lift(std::uint64_t number) const;

  // Calls visit(number, lift) for each lift in the range.
  template <class Visit>
  void for_each(LiftRange range, Visit visit) const {
    const Field& field = module_.field;
    std::vector<Element> word = lift(range.first);
    std::vector<int> digits(range.digits);
    for (std::uint64_t number = range.first;; ++number) {
      visit(number, std::span<const Element>(word));
      for (int i = 0;; digits[i++] = 0) {
        if (i == range.digits) return;
        add_multiple(field, word, 1, directions_.row(i));
        if (++digits[i] < field.characteristic()) break;
      }
    }
  }

  // Finds the coefficients of the directions in a word that is, modulo the code, a lift or a
  // combination of directions. It reduces the word modulo the code.
  void find_coefficients(std::span<Element> word, std::span<Element> coefficients) const;

  const CompositionFactor& factor() const { return factor_; }
  // The lift in row 0 and its images form a basis of the factor. This computes row i > 0 of that
  // basis, as the image of an earlier row under a generator.
  void make_row(Matrix& rows, int i) const {
    const auto [word, generator] = factor_.definitions[i - 1];
    map_word(module_.field, module_.generators[generator], rows.row(word), rows.row(i));
  }

  // Returns the code spanned by the given code and the rows of such a basis.
  LinearCode code_with(const Matrix& rows) const;

 private:
  void reduce(std::span<Element> word) const {
    reduce_modulo(module_.field, code_.generator(), word);
  }
  void list_defects(std::span<const Element> word, std::optional<Form> form,
                    std::vector<Element>& defects);
  Matrix words_below(int factor) const;

  const AmbientModule& module_;
  const LinearCode& code_;
  const CompositionFactor& factor_;
  // This is a workspace of list_defects.
  Matrix rows_;

  // The origin and the directions are reduced modulo the code. Write a word as the sequence of the
  // base-p digits of its entries. Then digit own_digits_[i] is 1 in direction i, and 0 in the other
  // directions and in the origin.
  std::vector<Element> origin_;
  Matrix directions_;
  std::vector<int> own_digits_;
};

}  // namespace codeclass
