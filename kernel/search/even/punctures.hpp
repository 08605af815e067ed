// This file punctures an even binary code in all inequivalent ways. That is the second stage of the
// search that derives binary codes from the even ones (even_tree.hpp).
#pragma once

#include "code/derived_codes.hpp"
#include "search/even/coordinate_orbits.hpp"
#include "search/tree.hpp"

namespace codeclass {

// The search for binary codes of minimum distance d by way of even codes has three stages: it
// classifies the even codes, punctures them, and for even d adds a last column. Each stored node of
// that search ends with the number of the stage that lists its children.
enum EvenSearchStage : std::uint32_t {
  even_stage,
  puncture_stage,
  column_stage,
  even_search_stages
};

// The double count that verifies a search compares two sums for each numbered level. This function
// turns a level of one stage of the search into a number that no level of another stage gets.
constexpr int level_of(EvenSearchStage stage, int level) {
  return level * even_search_stages + stage;
}

inline bool needs_column_step(const Problem& problem) {
  return problem.constraints.distance % 2 == 0;
}

// This class punctures an even binary code at one coordinate from each orbit of its automorphism
// group, and reports each punctured code to a visitor. During a report, the object itself describes
// the punctured code through the interface FoundClass.
class Punctures final : private FoundClass {
 public:
  Punctures(const Problem& problem, CanonizerKind canonizer);

  void visit(FoundClass& even, Visitor& visitor);

 private:
  void check_group_order(Visitor& visitor);

  Node node() override;
  LinearCode code() override { return punctured_at(*even_, coordinate_); }
  const BigInt& group_order() override;
  const Flags& flags_to_parents() override { return flags_; }

  const Problem& problem_;
  // These are the orbits of the even code's automorphism group on its coordinates.
  CoordinateOrbits orbits_;
  // This computes the automorphism group of a punctured code afresh. Only check_group_order() uses
  // it, to confirm the order that was derived from the even code.
  CoordinateOrbits punctured_orbits_;
  const LinearCode* even_ = nullptr;
  int coordinate_ = 0;
  BigInt order_;
  Flags flags_;
};

}  // namespace codeclass
