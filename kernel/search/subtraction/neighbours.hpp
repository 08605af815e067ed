// Let N be a maximal self-orthogonal code that contains an isotropic vector u of weight 2 or 3.
// This file lists the maximal self-orthogonal codes C that do not contain u, and whose words
// orthogonal to u span N together with u (subtraction_step.hpp).
//
// Such a code has a word y with <y, u> = 1, and is spanned by y and the words v - <v, y> u for v in
// N. The coset y + N is identified by its syndrome: the inner products of y with a basis of the
// dual of N. The entries of a syndrome are called its digits. Each coset gives one code for each
// scalar c such that y + c u is isotropic.
#pragma once

#include <functional>
#include <vector>

#include "base/work.hpp"
#include "canon/canonizer.hpp"
#include "field/affine_map.hpp"
#include "search/subtraction/subtraction_step.hpp"

namespace codeclass {

class Neighbours {
 public:
  // Every non-zero weight of a wanted code is at least `least` and is a multiple of `divisor`.
  struct Weights {
    int least;
    // This is 4 for doubly even codes, and otherwise 1.
    int divisor;
  };
  // A function of this type receives a basis of a code, and the number of equivalent codes for
  // which this one stands in the listing.
  using Visit = std::function<void(const Matrix& rows, std::uint64_t copies)>;

  Neighbours(const SubtractionStep& step, Canonizer& canonizer, IsometryGroup group);

  // Visits the neighbours of the maximal self-orthogonal code N = `code` that do not contain its
  // isotropic vector u: one from each orbit of the automorphisms of N that fix the support of u as
  // a set. It leaves out many of the neighbours that have a non-zero word v with
  // wt(v) < weights.least, and all those with a weight that weights.divisor does not divide. It may
  // visit an orbit several times, and the values of `copies` then add up over those visits. The
  // rows of `light` must be the words v of N with wt(v) < weights.least.
  void for_each(const LinearCode& code, std::span<const Element> u, const Matrix& light,
                Weights weights, const Visit& visit, WorkMeter& meter);

 private:
  // A condition on the first entries s_0, s_1, ... of the syndrome of a coset. It holds if
  // allows[x] is non-zero for the field element x = sum_i coefficients[i] s_i.
  struct Condition {
    std::vector<Element> coefficients;
    std::vector<char> allows;
  };

  void choose_basis(std::span<const Element> u, const Matrix& light);
  void find_dual_basis();
  void add_condition(std::span<const Element> word);
  void choose_digit(int digit, Vector prefix);
  void find_symmetries();
  void append_images(const AffineMap& symmetry, std::size_t first, std::size_t end);
  std::uint64_t mark_orbit(Vector syndrome);
  void visit_coset(Vector syndrome, std::uint64_t copies);
  bool allows(std::span<const Element> word) const;

  const SubtractionStep& step_;
  const Field& field_;
  Canonizer& canonizer_;
  IsometryGroup group_;
  // This is the number n - k of entries, or "digits", of the syndrome of a vector y with respect to
  // the given code. Digit 0 is the inner product of y with the isotropic vector u, and is always 1.
  // The other digits are packed into one integer of type Vector, in base q, with the last digit
  // least significant.
  int digits_;
  SpreadVectors vectors_;

  // The remaining members describe the call of for_each() that is in progress, which lists the
  // neighbours of the self-orthogonal code *code_.
  const LinearCode* code_ = nullptr;
  Weights weights_{};
  const Visit* visit_ = nullptr;
  WorkMeter* meter_ = nullptr;
  // The rows are a basis of the dual of the self-orthogonal code N = *code_, and syndromes are
  // taken with respect to it. They start with the isotropic vector u and with low-weight words of
  // N, and the first dim N of them span N.
  Matrix basis_;
  // Row i is a vector whose syndrome is the i-th unit vector: its inner product with row j of
  // basis_ is 1 if j = i, and otherwise 0.
  Matrix dual_basis_;
  // conditions_[i] holds those conditions on a syndrome that keep forbidden weights out of the
  // neighbouring code that it gives, and can be tested as soon as its entries 0, ..., i are chosen.
  std::vector<std::vector<Condition>> conditions_;
  int last_conditioned_digit_ = 0;
  std::vector<Element> syndrome_;
  std::vector<AffineMap> symmetries_;
  // is_marked_[s] says whether the syndrome that is packed into the integer s has already been
  // listed in an orbit of the code's automorphisms, whose actions on syndromes are the maps in
  // symmetries_. The vector is empty until find_symmetries() has computed those maps.
  std::vector<std::uint8_t> is_marked_;
  // The first orbit_size_ entries are the syndromes found so far in the orbit, under the code's
  // automorphisms, that mark_orbit() is listing. There is room for all syndromes.
  std::vector<Vector> orbit_;
  std::size_t orbit_size_ = 0;
  std::size_t largest_orbit_ = 0;
  // The rows span the code that was visited last, a neighbour of the self-orthogonal code *code_.
  // The first row is its word y that has the inner product 1 with the isotropic vector u.
  Matrix rows_;
  std::vector<Element> y_syndrome_;
};

}  // namespace codeclass
