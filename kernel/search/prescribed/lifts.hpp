// Let 0 = V_0 < V_1 < ... be a composition series of GF(q)^n as a module for the prescribed group.
// This file lists the ways to add one factor V_t / V_(t-1) to a submodule X of V_(t-1).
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

// A range of lifts, which are the numbered candidate words for extending a code. It consists of the
// p^digits numbers from `first` on, where p is the characteristic. `first` is a multiple of
// p^digits.
struct LiftRange {
  std::uint64_t first = 0;
  int digits = 0;
};

class Lifts {
 public:
  // Finds the "lifts" of the composition factor V_t / V_(t-1) of GF(q)^n with the index `factor`.
  // These are the words that, with their images under the prescribed group, extend `code` by
  // exactly that factor. The code and all words here end with the orbit of coordinates on which the
  // factor lies. If a form is given, only the lifts that are orthogonal to the code are included.
  Lifts(const AmbientModule& module, const LinearCode& code, int factor, std::optional<Form> form,
        WorkMeter& meter);

  bool exist() const { return !origin_.empty(); }
  // The lifts, which are the words that can extend the code, form an affine space over the prime
  // field GF(p). Each is origin() + sum_i c_i b_i, where b_i is row i of directions() and
  // 0 <= c_i < p. The "number" of that lift is sum_i c_i p^i.
  std::span<const Element> origin() const { return origin_; }
  const Matrix& directions() const { return directions_; }
  std::vector<Element> lift(std::uint64_t number) const;

  // Calls visit(number, word) for each number in the range, in ascending order, where `word` is
  // lift(number), the candidate word with that number for extending the code. Each word is computed
  // from the one before by adding rows of directions(), which span the differences of the candidate
  // words.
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

  // The words that can extend the code form an affine space over GF(p). This sets `coefficients` to
  // the c_i in GF(p) for which, modulo the code, `word` is either origin() + sum_i c_i b_i or
  // sum_i c_i b_i, where b_i is row i of directions(). The word must have one of these forms, and
  // is reduced modulo the code in place.
  void find_coefficients(std::span<Element> word, std::span<Element> coefficients) const;

  const AmbientModule& module() const { return module_; }
  const LinearCode& code() const { return code_; }
  const CompositionFactor& factor() const { return factor_; }
  // Row 0 of `rows` is a word that is to be added to the code, and the later rows are those of its
  // images under the prescribed group that complete a basis of the larger code modulo the old one.
  // This function computes row i > 0, as the image of an earlier row under a generator of the
  // group.
  void make_row(Matrix& rows, int i) const {
    const auto [word, generator] = factor_.definitions[i - 1];
    map_word(module_.field, module_.generators[generator], rows.row(word), rows.row(i));
  }

  // Returns the code spanned by `rows` and the code that was given to the constructor.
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
  // This is a workspace in which list_defects holds a word and its images under the prescribed
  // group.
  Matrix rows_;

  // The words that can extend the code form an affine space over GF(p), with the base point origin_
  // and the rows of directions_ as a basis. All these are reduced modulo the code, and are in
  // reduced echelon form over GF(p): if a word is written as the sequence of the base-p digits of
  // its entries, then digit own_digits_[i] is 1 in row i, and 0 in the other rows and in origin_.
  std::vector<Element> origin_;
  Matrix directions_;
  std::vector<int> own_digits_;
};

}  // namespace codeclass
