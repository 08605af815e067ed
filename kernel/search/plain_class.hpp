// A PlainClass presents a bare code, such as one that was read from a file, as a result of a
// search. The order of its automorphism group is computed when it is first asked for.
#pragma once

#include <functional>

#include "problem/constraint.hpp"
#include "search/tree.hpp"

namespace codeclass {

class PlainClass : public FoundClass {
 public:
  PlainClass(const LinearCode& code, IsometryGroup group,
             CanonizerKind canonizer = CanonizerKind::native)
      : code_(code), group_(group), canonizer_(canonizer) {
    cell = {code.length(), code.dimension()};
    is_result = true;
  }
  // This presents a code of the problem, which may be of any kind.
  PlainClass(const LinearCode& code, const Problem& problem, CanonizerKind canonizer)
      : PlainClass(code, problem.group, canonizer) {
    cell = problem.cell_of(code);
    compute_order = [&, canonizer] {
      return automorphism_group_order(problem, code, *make_canonizer(canonizer));
    };
  }
  virtual ~PlainClass() = default;

  Node node() override { return {}; }
  LinearCode code() override { return code_; }
  const BigInt& group_order() override {
    if (order_ == 0 && compute_order) order_ = compute_order();
    if (order_ == 0) order_ = make_canonizer(canonizer_)->label(code_, group_, {}).group_order;
    return order_;
  }
  const Flags& flags_to_parents() override { return no_flags_; }

  // If this function is set, it is called for the order of the code's automorphism group, which is
  // otherwise found by canonical labelling.
  std::function<BigInt()> compute_order;

 private:
  const LinearCode& code_;
  IsometryGroup group_;
  CanonizerKind canonizer_;
  BigInt order_;
  Flags no_flags_;
};

}  // namespace codeclass
