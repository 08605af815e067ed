// This file lists the children of a parent in which the subtracted vector u has the best
// invariants. It covers steps 1 and 2 of canonical augmentation (search/tree.hpp), and as much of
// step 3 as needs no canonizer. The vector u, its block and the code N are defined in
// subtraction_step.hpp.
#pragma once

#include <memory>

#include "search/subtraction/levels.hpp"
#include "search/subtraction/neighbours.hpp"
#include "search/subtraction/special_vector.hpp"

namespace codeclass {

class Candidates {
 public:
  // The function receives a basis of a child, and the number of children that this one represents.
  using Visit = Neighbours::Visit;

  // The children are codes of the given level.
  Candidates(SubtractionLevels& levels, int level, Canonizer& canonizer, IsometryGroup group);

  void for_each(const LinearCode& parent, const Visit& visit, WorkMeter& meter);
  // The returned object describes the child that is being visited.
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
