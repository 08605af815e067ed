// Tests the constraints that every subcode of a wanted code meets: the allowed weights and
// self-orthogonality.
#pragma once

#include <memory>
#include <optional>

#include "code/words/forbidden_weights.hpp"
#include "problem/problem.hpp"
#include "search/prescribed/lifts.hpp"

namespace codeclass {

// Returns whether a code of this dimension has so few words that the search tests it for every
// forbidden weight. A larger code is tested only for weights below the wanted minimum distance.
bool has_few_words(const Field& field, int dimension);

class SubcodeTest {
 public:
  // Makes a test of the weights and the self-orthogonality that `constraints` ask for, on codes of
  // at most this length.
  SubcodeTest(const Field& field, const Constraints& constraints, int length);

  // Returns the inner product under which the wanted codes are self-orthogonal, if the constraints
  // ask for that or it follows from the divisor of the weights. This class does not test whether a
  // new word is orthogonal to the code that it extends, so the caller must pass this form to Lifts,
  // which then lists only such words.
  std::optional<Form> form() const { return form_; }

  // Prepares for testing the words in `lifts`, each of which extends `code` together with its
  // images under the prescribed group. The code itself must have passed this test.
  void start(const LinearCode& code, const Lifts& lifts);
  // Makes the quick checks on a word that is to be added to the code. Returns whether its weight is
  // allowed and, if the codes must be self-orthogonal, whether it is orthogonal to itself and to
  // its images under the prescribed group.
  bool admits_word(std::span<const Element> lift, WorkMeter& meter);
  // Returns false if it finds a forbidden weight in the code extended by the word that
  // admits_word() has just accepted and by the images of that word under the prescribed group. If
  // that code is large, only the weights below the wanted minimum distance are looked for.
  bool admits_code(WorkMeter& meter) { return !forbidden_->occur_with(rows_, meter); }
  // Returns the span of the code given to start(), the word that admits_word() has just accepted,
  // and the images of that word under the prescribed group.
  LinearCode code() const { return lifts_->code_with(rows_); }

 private:
  const Field& field_;
  // is_allowed_[w] says whether a word may have weight w.
  std::vector<bool> is_allowed_;
  std::optional<Form> form_;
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
