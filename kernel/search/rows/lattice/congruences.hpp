// When a row is added to a code, let x(P, a) count the columns at the point P in which the row has
// the value a. This file derives the linear congruences that divisibility and self-orthogonality
// impose on the x(P, a). It shares no code with backtrack/congruences.hpp, so that the two ways of
// finding rows are a check on each other.
#pragma once

#include <map>
#include <numeric>
#include <utility>
#include <vector>

#include "search/rows/lattice/coset.hpp"
#include "search/rows/lattice/polytope.hpp"

namespace codeclass {

class LatticeCongruences {
 public:
  // Makes `coset` the set of integer solutions of the congruences that divisibility and
  // self-orthogonality impose on a new row, and returns false if there are none. The common modulus
  // of the congruences is at most 128. If the required divisor of the weights does not divide it,
  // only the greatest common divisor of the two is imposed here, and WeightCheck later tests the
  // weights for the full divisor.
  bool solve(const Polytope& polytope, LatticeCoset& coset, WorkSink& sink) {
    meter_.start(sink);
    sums_.clear();
    for (const PointVariables& block : polytope.blocks()) sums_.push_back(block.size);
    coset.reset(sums_, polytope.q(), modulus_of(polytope.problem()), meter_);
    const bool solvable = impose_form(polytope, coset) && impose_divisor(polytope, coset);
    meter_.flush();
    return solvable;
  }

 private:
  // Returns the common modulus for the congruences on a new row. They can all be written modulo M,
  // the least common multiple of the required divisor of the weights and, if the code must be
  // self-orthogonal, the field's characteristic. The result is the largest divisor of M that is at
  // most Modulus::max_value.
  static Modulus modulus_of(const RowProblem& problem) {
    const int wanted =
        std::lcm(problem.divisor, problem.form ? problem.parent->field().characteristic() : 1);
    int modulus = std::min(wanted, Modulus::max_value);
    while (wanted % modulus != 0) --modulus;
    return Modulus(modulus);
  }

  static int digit_sum(int number, int base) {
    return number == 0 ? 0 : number % base + digit_sum(number / base, base);
  }

  // Returns a set of words w of the divisible code `parent` that suffices to test a new row: if
  // `divisor` divides wt(row + w) for these w, it does so for all words w of `parent`. A word is
  // given by its number, whose base-q digits are its coefficients in the generator matrix.
  //
  // Let q = p^h, and let the divisor be p^e. As a function on the code with the new row, the weight
  // modulo p^e has degree at most D = (h + e - 1)(p - 1) [AM21]. It vanishes on the old code, so
  // w -> wt(row + w) is a finite difference of it, and has degree at most D - 1. Such a function is
  // determined by its values at the words whose numbers have a base-p digit sum of at most D - 1.
  // If the divisor is not a power of p, all words are returned.
  const std::vector<int>& deciding_words(const Parent& parent, int divisor) {
    std::vector<int>& words = words_[{parent.dimension(), divisor}];
    if (!words.empty()) return words;
    const int p = parent.field().characteristic();
    int exponent = 0;
    while (saturated_power(p, exponent) < divisor) ++exponent;
    const int degree = (parent.field().degree() + exponent - 1) * (p - 1) - 1;
    const bool is_power = saturated_power(p, exponent) == divisor;
    for (int word = 0; word < parent.word_count(); ++word) {
      if (!is_power || digit_sum(word, p) <= degree) words.push_back(word);
    }
    return words;
  }

  // Adds to `coset` the congruences which say that all weights stay divisible when a new row is
  // added, and returns false if they have no solution. There is one congruence on wt(row - w) for
  // each codeword w from deciding_words(). Let w have the entry w(P) at the point P, and let
  // x(P, a) count the columns at P where the row has the value a. Then wt(row - w) is the new
  // length minus the sum of all x(P, w(P)). Each congruence is multiplied by modulus / divisor, so
  // that all have the same modulus.
  bool impose_divisor(const Polytope& polytope, LatticeCoset& coset) {
    const int divisor = std::gcd(polytope.problem().divisor, coset.modulus().value());
    if (divisor == 1) return true;
    const int factor = coset.modulus().value() / divisor;
    const Parent& parent = polytope.parent();
    const std::vector<PointVariables>& blocks = polytope.blocks();
    terms_.clear();
    for (int index = 0; index < blocks.size(); ++index)
      terms_.push_back({index, 0, Residue(blocks[index].unit % divisor * factor)});

    for (const int word : deciding_words(parent, divisor)) {
      int length = polytope.child_length();
      for (const int point : polytope.fixed_points()) {
        if (parent.entries(point)[word] == 0) length -= parent.multiplicity(point);
      }
      for (LatticeCoset::Term& term : terms_)
        term.place = parent.entries(blocks[term.block].point)[word];
      if (!coset.impose(terms_, length * factor)) return false;
    }
    return true;
  }

  // Adds to `coset` the congruences which say that the code stays self-orthogonal when a new row is
  // added, and returns false if they have no solution. The variable x(P, a) counts the columns at
  // the point P where the row has the value a. The inner product of the new row with an old row is
  // linear in these variables, and so is that of the new row with itself.
  bool impose_form(const Polytope& polytope, LatticeCoset& coset) {
    const RowProblem& problem = polytope.problem();
    const Field& field = polytope.parent().field();
    if (!problem.form || coset.modulus().value() % field.characteristic() != 0) return true;
    const Matrix& points = polytope.parent().code().points;
    for (int i = 0; i < points.rows(); ++i) {
      const auto with_row = [&](int point, Element value) {
        return field.multiply(value, form_twist(field, *problem.form, points(i, point)));
      };
      if (!impose_zero_sum(polytope, coset, 0, with_row)) return false;
    }
    const auto with_itself = [&](int, Element value) {
      return field.multiply(value, form_twist(field, *problem.form, value));
    };
    return impose_zero_sum(
        polytope, coset,
        inner_product(field, *problem.form, problem.new_entries, problem.new_entries), with_itself);
  }

  // Adds to `coset` the equation constant + (sum of x(P, a) product(P, a)) = 0 in GF(q), for the
  // integer variables x(P, a), where P runs over the code's points and a over the field. For
  // q = p^h that gives h congruences modulo p, one for each base-p digit of a field element.
  // Returns false if no solution is left.
  template <class Product>
  bool impose_zero_sum(const Polytope& polytope, LatticeCoset& coset, Element constant,
                       Product product) {
    const Field& field = polytope.parent().field();
    const int p = field.characteristic();
    const int factor = coset.modulus().value() / p;
    for (int place = 1; place < field.order(); place *= p) {
      terms_.clear();
      for (int index = 0; index < polytope.blocks().size(); ++index) {
        const PointVariables& block = polytope.blocks()[index];
        for (int value = 0; value < field.order(); ++value) {
          const int digit = product(block.point, value) / place * block.unit % p;
          if (digit != 0) terms_.push_back({index, value, Residue(digit * factor)});
        }
      }
      if (!coset.impose(terms_, field.negate(constant) / place % p * factor)) return false;
    }
    return true;
  }

  // This caches the codewords that suffice to test a new row for divisibility (deciding_words), for
  // each pair of a dimension and a divisor of the weights.
  std::map<std::pair<int, int>, std::vector<int>> words_;
  std::vector<int> sums_;
  std::vector<LatticeCoset::Term> terms_;
  WorkMeter meter_;
};

}  // namespace codeclass
