#include "search/prescribed/subcode_test.hpp"

#include <algorithm>

#include "code/words/words.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

// Returns a number that is certain to divide every weight of a code built by the search, so that
// only the forbidden weights that are multiples of it need to be looked for. The search checks that
// the weight of each basis word is a multiple of the wanted `divisor`, and that the code is
// self-orthogonal if a form is given. For example, a binary self-orthogonal code with a basis of
// doubly even words is doubly even.
int certain_divisor(int q, int divisor, std::optional<Form> form) {
  if (q == 2) return divisor % 4 == 0 ? 4 : divisor % 2 == 0 || form ? 2 : 1;
  if (q == 3 && form) return 3;
  return q == 4 && form == Form::hermitian ? 2 : 1;
}

}  // namespace

bool has_few_words(const Field& field, int dimension) {
  return projective_word_count(field, dimension) < 1 << 14;
}

SubcodeTest::SubcodeTest(const Field& field, const Constraints& constraints, int length)
    : field_(field), is_allowed_(length + 1), form_(constraints.self_orthogonal) {
  if (!form_) form_ = form_of_divisible_codes(field.order(), constraints.divisor);
  const int divisor = certain_divisor(field.order(), constraints.divisor, form_);
  std::vector<int> forbidden;
  for (int weight = divisor; weight <= length; weight += divisor) {
    is_allowed_[weight] = constraints.allows_weight(weight);
    if (!is_allowed_[weight]) forbidden.push_back(weight);
  }
  all_forbidden_ = forbid_weights(field, length, forbidden);
  std::erase_if(forbidden, [&](int weight) { return weight >= constraints.distance; });
  below_distance_ = forbid_weights(field, length, forbidden);
}

void SubcodeTest::start(const LinearCode& code, const Lifts& lifts) {
  lifts_ = &lifts;
  rows_.reset(lifts.factor().dimension(), code.length());
  forbidden_ =
      (has_few_words(field_, code.dimension() + rows_.rows()) ? all_forbidden_ : below_distance_)
          .get();
  forbidden_->set_subcode(code);
}

// Checks the weight of the word v = `lift` that is to extend a code C, and for self-orthogonal
// codes its inner products. The rows of rows_ become v and those of its images under the prescribed
// group that span the extended code modulo C. The word v is known to be orthogonal to C. If it is
// orthogonal to these rows too, then it is orthogonal to the whole extended code, and so are its
// images, because the group preserves that code and the form.
bool SubcodeTest::admits_word(std::span<const Element> lift, WorkMeter& meter) {
  meter.charge(price::lift(lift.size()));
  if (!is_allowed_[weight_of(lift)]) return false;
  std::ranges::copy(lift, rows_.row(0).begin());
  for (int i = 0; i < rows_.rows(); ++i) {
    if (i > 0) lifts_->make_row(rows_, i);
    meter.add(price::lift_row(lift.size()));
    if (form_ && inner_product(field_, *form_, lift, rows_.row(i)) != 0) return false;
  }
  return true;
}

}  // namespace codeclass
