// Tests the constraints that every subcode of a wanted code meets: the allowed weights and
// self-orthogonality.
#pragma once

#include <algorithm>
#include <memory>
#include <optional>

#include "code/words/forbidden_weights.hpp"
#include "code/words/words.hpp"
#include "problem/problem.hpp"
#include "search/prescribed/lifts.hpp"
#include "search/prices.hpp"

namespace codeclass {

// Returns whether a code of this dimension has so few words that the search tests it for every
// forbidden weight. A larger code is tested only for weights below the wanted minimum distance.
inline bool has_few_words(const Field& field, int dimension) {
  return projective_word_count(field, dimension) < 1 << 14;
}

class SubcodeTest {
 public:
  // Makes a test of the weights and the self-orthogonality that `constraints` ask for, on codes of
  // at most this length.
  SubcodeTest(const Field& field, const Constraints& constraints, int length)
      : field_(field), is_allowed_(length + 1), form_(constraints.self_orthogonal) {
    if (!form_) form_ = form_of_divisible_codes(field.order(), constraints.divisor);
    divisor_ = certain_divisor(field.order(), constraints.divisor, form_);
    std::vector<int> forbidden;
    for (int weight = divisor_; weight <= length; weight += divisor_) {
      is_allowed_[weight] = constraints.allows_weight(weight);
      if (!is_allowed_[weight]) forbidden.push_back(weight);
    }
    all_forbidden_ = forbid_weights(field, length, forbidden);
    std::erase_if(forbidden, [&](int weight) { return weight >= constraints.distance; });
    below_distance_ = forbid_weights(field, length, forbidden);
  }

  // Returns the inner product under which the wanted codes are self-orthogonal, if the constraints
  // ask for that or it follows from the divisor of the weights. This class does not test whether a
  // new word is orthogonal to the code that it extends, so the caller must pass this form to Lifts,
  // which then lists only such words.
  std::optional<Form> form() const { return form_; }

  // Prepares for testing the words in `lifts`, each of which extends `code` together with its
  // images under the prescribed group. The code itself must have passed this class's test of
  // weights and self-orthogonality.
  void start(const LinearCode& code, const Lifts& lifts) {
    lifts_ = &lifts;
    rows_.reset(lifts.factor().dimension(), code.length());
    forbidden_ =
        (has_few_words(field_, code.dimension() + rows_.rows()) ? all_forbidden_ : below_distance_)
            .get();
    forbidden_->set_subcode(code);
  }

  // Makes the quick checks on a word that is to be added to the code. Returns whether its weight is
  // allowed and, if the codes must be self-orthogonal, whether it is orthogonal to itself and to
  // its images under the prescribed group.
  bool admits_word(std::span<const Element> lift, WorkMeter& meter) {
    meter.charge(price::lift(lift.size()));
    return is_allowed_[weight_of(lift)] && admits_images(lift, meter);
  }

  // Returns false if it finds a forbidden weight in the code extended by the word that
  // admits_word() has just accepted and by the images of that word under the prescribed group. If
  // that code is large, only the weights below the wanted minimum distance are looked for.
  bool admits_code(WorkMeter& meter) { return !forbidden_->occur_with(rows_, meter); }
  // Returns the span of the code given to start(), the word that admits_word() has just accepted,
  // and the images of that word under the prescribed group.
  LinearCode code() const { return lifts_->code_with(rows_); }

  // Returns whether the extended codes have so few words that admits_code() looks for every
  // forbidden weight in them.
  bool tests_all_weights() const { return forbidden_ == all_forbidden_.get(); }
  // Returns whether the code extended by this word passes those tests of admits_word() and
  // admits_code() that depend on the extended code alone. So the answer is the same for all words
  // in one orbit of the code's automorphisms.
  bool admits_orbit(std::span<const Element> lift, WorkMeter& meter) {
    meter.charge(price::lift(lift.size()));
    const int weight = weight_of(lift);
    return (tests_all_weights() ? is_allowed_[weight] : weight % divisor_ == 0) &&
           admits_images(lift, meter) && admits_code(meter);
  }

 private:
  // Let v = `lift` be a word that is to be added to the code C. The rows of rows_ become v and
  // those of its images under the prescribed group that span the extended code modulo C. Returns
  // false if that code must be self-orthogonal and is not. The word v is known to be orthogonal to
  // C. If it is orthogonal to these rows too, then it is orthogonal to the whole extended code, and
  // so are its images, because the group preserves that code and the form.
  bool admits_images(std::span<const Element> lift, WorkMeter& meter) {
    std::ranges::copy(lift, rows_.row(0).begin());
    for (int i = 0; i < rows_.rows(); ++i) {
      if (i > 0) lifts_->make_row(rows_, i);
      meter.add(price::lift_row(lift.size()));
      if (form_ && inner_product(field_, *form_, lift, rows_.row(i)) != 0) return false;
    }
    return true;
  }

  // Returns a number that is certain to divide every weight of a code built by the search, so that
  // only the forbidden weights that are multiples of it need to be looked for. The search checks
  // that the weight of each basis word is a multiple of the wanted `divisor`, and that the code is
  // self-orthogonal if a form is given. For example, a binary self-orthogonal code with a basis of
  // doubly even words is doubly even.
  static int certain_divisor(int q, int divisor, std::optional<Form> form) {
    if (q == 2) return divisor % 4 == 0 ? 4 : divisor % 2 == 0 || form ? 2 : 1;
    if (q == 3 && form) return 3;
    return q == 4 && form == Form::hermitian ? 2 : 1;
  }

  const Field& field_;
  // is_allowed_[w] says whether a word may have weight w.
  std::vector<bool> is_allowed_;
  std::optional<Form> form_;
  // This is certain to divide every weight of a code that the search builds.
  int divisor_;
  std::unique_ptr<ForbiddenWeights> all_forbidden_;
  std::unique_ptr<ForbiddenWeights> below_distance_;
  // This points to all_forbidden_, which looks for every forbidden weight, if the extended code has
  // few words. Otherwise it points to below_distance_, which looks only for weights below the
  // wanted minimum distance.
  ForbiddenWeights* forbidden_ = nullptr;
  const Lifts* lifts_ = nullptr;
  Matrix rows_;
};

}  // namespace codeclass
