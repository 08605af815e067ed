// This file lists the candidate children of a maximal self-orthogonal code. A child C is two
// coordinates longer, and has an isotropic vector u of weight 2 or 3 on its first coordinates whose
// subtraction from C gives the parent (subtraction_step.hpp). C is a candidate if no other vector
// that could be subtracted from it has better invariants than u. This covers steps 1 and 2 of
// canonical augmentation (search/tree.hpp), and as much of the parent test as needs no canonizer.
#pragma once

#include <memory>

#include "search/subtraction/levels.hpp"
#include "search/subtraction/neighbours.hpp"
#include "search/subtraction/special_vector.hpp"

namespace codeclass {

class Candidates {
 public:
  // A function of this type receives a basis of a child code, and the number of equivalent children
  // of the same parent for which this one stands.
  using Visit = Neighbours::Visit;

  // Prepares to list the children whose length and allowed minimum weights levels[level] describes.
  Candidates(SubtractionLevels& levels, int level, Canonizer& canonizer, IsometryGroup group);

  void for_each(const LinearCode& parent, const Visit& visit, WorkMeter& meter);
  // During a call of `visit` by for_each(), the returned object gives the minimum weight of the
  // visited child code, and can complete the parent test for it.
  SpecialVector& special() { return special_; }

 private:
  void extend(const LinearCode& parent, const SubtractionStep::Isotropic& u, const Visit& visit,
              WorkMeter& meter);
  int words_off_block(int weight, WorkMeter& meter);

  SubtractionLevels& levels_;
  int level_;
  const SubtractionStep& step_;
  std::unique_ptr<LightWords> light_words_;
  Neighbours neighbours_;
  SpecialVector special_;
};

}  // namespace codeclass
