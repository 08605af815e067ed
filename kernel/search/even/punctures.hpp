// This file punctures an even binary code in all inequivalent ways. That is the second stage of the
// search that derives binary codes from the even ones (even_tree.hpp).
#pragma once

#include <vector>

#include "code/derived_codes.hpp"
#include "search/columns/column_tree.hpp"
#include "search/even/coordinate_orbits.hpp"
#include "search/prices.hpp"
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

// The double count that verifies a search compares two sums for each numbered level of the search
// tree. This search has three stages: classifying even codes, puncturing them and adding a column.
// This function turns a level of one stage into a number that no level of another stage gets.
constexpr int level_of(EvenSearchStage stage, int level) {
  return level * even_search_stages + stage;
}

inline bool needs_column_step(const Problem& problem) {
  return problem.constraints.distance % 2 == 0;
}

// This class punctures an even binary code at one coordinate from each orbit of its automorphism
// group, and reports each punctured code to a Visitor, which takes the output of the search. During
// a report, the object itself describes the punctured code through the interface FoundClass.
class Punctures final : private FoundClass {
 public:
  Punctures(const Problem& problem, CanonizerKind canonizer)
      : problem_(problem), orbits_(canonizer), punctured_orbits_(canonizer) {
    is_parent = needs_column_step(problem);
    is_result = !is_parent;
  }

  // Reports to the visitor the code `even` punctured at one coordinate from each orbit of its
  // automorphism group.
  //
  // The step is verified by counting in two ways the pairs of an even code and a coordinate that
  // may be punctured. Each punctured code belongs to exactly one pair. The count over the even
  // codes takes the orders of their automorphism groups from the search that found them, and the
  // count over the punctured codes takes them from orbits_, which computes them afresh.
  void visit(FoundClass& even, Visitor& visitor) {
    const LinearCode even_code = even.code();
    even_ = &even_code;
    cell = {even.cell.n - 1, even.cell.k};
    // If the results may have no zero column, then a zero column of the even code must be the one
    // that is punctured.
    const std::vector<int> zeros = problem_.constraints.dual_distance > 1
                                       ? zero_columns(even_code.generator())
                                       : std::vector<int>{};
    if (zeros.size() > 1) return;

    flags_.level = level_of(puncture_stage, cell.n * (cell.n + 1) / 2 + cell.k);
    if (visitor.counts_flags()) {
      flags_.count = zeros.empty() ? even.cell.n : 1;
      visitor.flags_to_children(flags_, even.group_order());
      flags_.count = 1;
    }
    visitor.charge(orbits_.find(even_code) + price::even_code_punctures(even.cell.n));
    for (coordinate_ = 0; coordinate_ < even.cell.n; ++coordinate_) {
      if (orbits_.sizes()[coordinate_] == 0 || (!zeros.empty() && zeros[0] != coordinate_))
        continue;
      if (is_result && visitor.counts_flags()) check_group_order(visitor);
      visitor.found(*this);
    }
  }

 private:
  static std::vector<int> zero_columns(const Matrix& matrix) {
    std::vector<int> columns;
    for (int j = 0; j < matrix.columns(); ++j) {
      if (matrix.find_pivot(0, j) == matrix.rows()) columns.push_back(j);
    }
    return columns;
  }

  // Checks the order of the punctured code's automorphism group, which was derived from an orbit of
  // the even code's group, against an order that is computed afresh. This catches a fault that the
  // double count misses: if the canonizer wrongly split an orbit of coordinates in two, one class
  // would be reported twice with too large a group order, and the count would still balance. Orbits
  // from BinarySymmetries need no such check. That method multiplies the sizes of orbits to get the
  // order of the group, so a lost generator changes that order, and the double count then fails.
  void check_group_order(Visitor& visitor) {
    if (!orbits_.used_canonizer() || group_order() == 1) return;
    visitor.charge(punctured_orbits_.find(code()));
    ensure(punctured_orbits_.group_order() == group_order(),
           "a punctured code's group is the stabilizer of a coordinate in the even code's group");
  }

  Node node() override {
    Node node = generator_side_node(code());
    node.insert(node.end(), {static_cast<std::uint32_t>(cell.k), column_stage});
    return node;
  }

  LinearCode code() override { return punctured_at(*even_, coordinate_); }

  // Returns the order of the automorphism group of the punctured code. The even code is the
  // punctured one with a parity bit, so that group is the stabilizer of the punctured coordinate in
  // the group of the even code.
  const BigInt& group_order() override {
    const int orbit_size = orbits_.sizes()[coordinate_];
    if (orbit_size == 1) return orbits_.group_order();
    order_ = orbits_.group_order();
    divide_exactly(order_, orbit_size);
    return order_;
  }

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
