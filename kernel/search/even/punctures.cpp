#include "search/even/punctures.hpp"

#include "search/columns/column_tree.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

std::vector<int> zero_columns(const Matrix& matrix) {
  std::vector<int> columns;
  for (int j = 0; j < matrix.columns(); ++j) {
    if (matrix.find_pivot(0, j) == matrix.rows()) columns.push_back(j);
  }
  return columns;
}

}  // namespace

Punctures::Punctures(const Problem& problem, CanonizerKind canonizer)
    : problem_(problem), orbits_(canonizer), punctured_orbits_(canonizer) {
  is_parent = needs_column_step(problem);
  is_result = !is_parent;
}

// Reports to the visitor the code `even` punctured at one coordinate from each orbit of its
// automorphism group.
//
// The step is verified by counting in two ways the pairs of an even code and a coordinate that may
// be punctured. Each punctured code belongs to exactly one pair. The count over the even codes
// takes the orders of their automorphism groups from the search that found them, and the count over
// the punctured codes takes them from orbits_, which computes them afresh.
void Punctures::visit(FoundClass& even, Visitor& visitor) {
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
    if (orbits_.sizes()[coordinate_] == 0 || (!zeros.empty() && zeros[0] != coordinate_)) continue;
    if (is_result && visitor.counts_flags()) check_group_order(visitor);
    visitor.found(*this);
  }
}

// Checks the order of the punctured code's automorphism group, which was derived from an orbit of
// the even code's group, against an order that is computed afresh. This catches a fault that the
// double count misses: if the canonizer wrongly split an orbit of coordinates in two, one class
// would be reported twice with too large a group order, and the count would still balance. Orbits
// from BinarySymmetries need no such check. That method multiplies the sizes of orbits to get the
// order of the group, so a lost generator changes that order, and the double count then fails.
void Punctures::check_group_order(Visitor& visitor) {
  if (!orbits_.used_canonizer() || group_order() == 1) return;
  visitor.charge(punctured_orbits_.find(code()));
  ensure(punctured_orbits_.group_order() == group_order(),
         "a punctured code's group is the stabilizer of a coordinate in the even code's group");
}

Node Punctures::node() {
  Node node = generator_side_node(code());
  node.insert(node.end(), {static_cast<std::uint32_t>(cell.k), column_stage});
  return node;
}

// Returns the order of the automorphism group of the punctured code. The even code is the punctured
// one with a parity bit, so that group is the stabilizer of the punctured coordinate in the group
// of the even code.
const BigInt& Punctures::group_order() {
  const int orbit_size = orbits_.sizes()[coordinate_];
  if (orbit_size == 1) return orbits_.group_order();
  order_ = orbits_.group_order();
  divide_exactly(order_, orbit_size);
  return order_;
}

}  // namespace codeclass
