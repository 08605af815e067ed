// This class holds what a problem demands of the single words of a code: their weights, and their
// inner products. A code that breaks these rules lies in no wanted code.
#pragma once

#include <numeric>

#include "code/distance/weight_distribution.hpp"
#include "code/words/forbidden_weights.hpp"
#include "code/words/words.hpp"
#include "problem/constraint.hpp"

namespace codeclass {

class WordRules final : private WorkSink {
 public:
  WordRules(const Problem& problem, int length)
      : field_(*problem.field), limits_(restated_limits(problem)) {
    std::vector<int> weights;
    for (int weight = divisor_; weight <= length; weight += divisor_) {
      if (!limits_.allows_weight(weight)) weights.push_back(weight);
    }
    forbidden_ = forbid_weights(field_, length, weights);
    set_subcode({field_, Matrix(0, length)});
    meter_.start(*this);
  }

  // Returns a form under which every wanted code is self-orthogonal, if one is known.
  std::optional<Form> form() const {
    return limits_.self_orthogonal ? limits_.self_orthogonal
                                   : form_of_divisible_codes(q_, limits_.divisor);
  }
  bool are_binary_and_even() const { return q_ == 2 && (form() || divisor_ > 1); }

  // Returns, up to scalars, the words of the code that have a forbidden weight of at most w. The
  // bound w depends only on the parameters: a random [n,k] code has about V/q^(n-k) words in a ball
  // of V vectors around 0, and w is limited so that for the radius w these words, up to scalars,
  // have at most 2^24 entries in all.
  Matrix forbidden_words(const LinearCode& code, const WorkLimit& limit) const {
    const int n = code.length();
    BigInt room = big_power(q_, n - code.dimension()) * (q_ - 1) * (1 << 24) / n;
    int heaviest = 0;
    for (int w = 1; w <= n && (room -= big_binomial(n, w) * big_power(q_ - 1, w)) >= 0; ++w) {
      if (!limits_.allows_weight(w)) heaviest = w;
    }
    const Matrix words = words_up_to_weight(code, heaviest, limit, default_max_weighing_work);
    Matrix forbidden(0, n);
    for (int i = 0; i < words.rows(); ++i) {
      if (!limits_.allows_weight(weight_of(words.row(i)))) forbidden.append_row(words.row(i));
    }
    return forbidden;
  }

  // allow() returns false only if no wanted code contains both the rows of `words` and the code of
  // the last call of set_subcode(), which is at first the zero code. That code must meet the
  // problem's conditions on weights and inner products, and the rows must be independent modulo it.
  void set_subcode(const LinearCode& subcode) { forbidden_->set_subcode(subcode); }
  bool allow(const Matrix& words) {
    for (int i = 0; i < words.rows(); ++i) {
      if (weight_of(words.row(i)) % divisor_ != 0) return false;
    }
    if (const auto known = form(); known && gram_rank(field_, *known, words) != 0) return false;
    return words.rows() == 0 || !forbidden_->occur_with(words, meter_);
  }

 private:
  void charge(Work /*work*/) override {}

  const Field& field_;
  const int q_ = field_.order();
  Constraints limits_;
  // This divides all weights of the wanted codes. It is one of the small numbers for which
  // divisibility follows from that of a basis and from orthogonality [HP03, Section 1.4].
  int divisor_ = std::gcd(limits_.divisor, q_ == 2 ? 4 : q_ == 3 ? 3 : q_ == 4 ? 2 : 1);
  std::unique_ptr<ForbiddenWeights> forbidden_;
  WorkMeter meter_;
};

}  // namespace codeclass
