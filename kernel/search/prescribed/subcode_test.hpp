// Tests the constraints that every subcode of a wanted code meets: the allowed weights and
// self-orthogonality.
#pragma once

#include <memory>
#include <optional>

#include "code/words/forbidden_weights.hpp"
#include "problem/problem.hpp"
#include "search/prescribed/lifts.hpp"

namespace codeclass {

// Returns whether a code is small enough to be tested for every forbidden weight. A larger one is
// tested only for weights below the distance.
bool has_few_words(const Field& field, int dimension);

class SubcodeTest {
 public:
  // The codes to be tested have at most this length.
  SubcodeTest(const Field& field, const Constraints& constraints, int length);

  // Returns the form under which the codes are self-orthogonal, if that was asked for or follows
  // from their divisor. The test relies on Lifts being given this form, so that each lift is
  // orthogonal to the code.
  std::optional<Form> form() const { return form_; }

  // Prepares for testing the lifts of a code that has itself passed the test.
  void start(const LinearCode& code, const Lifts& lifts);
  // This is the quick half of the test. It checks the lift's own weight, and its inner products
  // with its images.
  bool admits_word(std::span<const Element> lift, WorkMeter& meter);
  // This is the other half, for the last lift that admits_word has accepted. It checks the weights
  // of the other new words.
  bool admits_code(WorkMeter& meter) { return !forbidden_->occur_with(rows_, meter); }
  // Returns the code spanned by the code given to start(), that lift and its images.
  LinearCode code() const { return lifts_->code_with(rows_); }

 private:
  const Field& field_;
  // is_allowed_[w] says whether a word may have weight w.
  std::vector<bool> is_allowed_;
  std::optional<Form> form_;
  std::unique_ptr<ForbiddenWeights> all_forbidden_;
  std::unique_ptr<ForbiddenWeights> below_distance_;
  // This points to whichever of the two tests above suits the dimension.
  ForbiddenWeights* forbidden_ = nullptr;
  const Lifts* lifts_ = nullptr;
  Matrix rows_;
};

}  // namespace codeclass
