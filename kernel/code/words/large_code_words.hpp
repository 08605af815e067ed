// LargeCodeWords finds the spanning set of words of low weight that low_weight_words() defines, for
// a code with too many words to list. It returns that set for the dual code instead, if that is
// found sooner.
//
// One step lists all words up to some weight, of the code or of its dual (the two sides), by any
// search of code/distance/. The weight rises from step to step until the words span. The side whose
// next step has the lower formal cost goes first. That cost is a fixed formula for the work of the
// plain Brouwer-Zimmermann algorithm, and is the same for equivalent codes. So the side that
// finishes first does not depend on how the code was given.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "base/work.hpp"
#include "base/work_limit.hpp"
#include "code/linear_code.hpp"

namespace codeclass {

// This is a set of words of a code or of its dual, one in each row, that the automorphisms of the
// code permute up to scalars. A canonizer tells coordinates apart by them.
struct InvariantWords {
  Matrix words;
  bool are_of_dual = false;
  // This is true if the words come from a search for words of low weight, and false if hull_words()
  // has derived them from the inner product.
  bool are_lightest = true;
};

class LargeCodeWords {
 public:
  LargeCodeWords(const LinearCode& code, int quota, bool may_use_dual);
  ~LargeCodeWords();

  // Returns a spanning set of words of low weight, of the code or of its dual, which it finds by
  // listing all words up to ever greater weights. Returns nothing as soon as the next listing alone
  // would need more than `work`. A later call resumes with that listing.
  std::optional<InvariantWords> find_within(double work, const WorkLimit& work_limit = {});
  // Returns a spanning set of words of low weight, of the code or of its dual, which it finds by
  // listing all words up to ever greater weights. Unless work_limit.is_unlimited is set, it throws
  // WorkLimitError if a short random search suggests that this would take over a minute.
  InvariantWords find(const WorkLimit& work_limit);
  // Returns the words of low weight, of the code or of its dual, that a random search finds. Others
  // of the same weights may be missing, so automorphisms need not permute them.
  InvariantWords guess();

 private:
  class Side;
  void add_dual();

  const LinearCode& code_;
  int quota_;
  bool may_use_dual_;
  std::vector<std::unique_ptr<Side>> sides_;
};

}  // namespace codeclass
