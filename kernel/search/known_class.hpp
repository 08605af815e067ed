// A KnownClass is a FoundClass whose data are all computed in advance. It suits the classes that
// are few or costly anyway, such as roots.
#pragma once

#include <utility>

#include "search/tree.hpp"

namespace codeclass {

class KnownClass final : public FoundClass {
 public:
  // The caller sets is_result and is_parent.
  KnownClass(LinearCode code, BigInt group_order, Node node = {}, Flags flags = {})
      : code_(std::move(code)),
        group_order_(std::move(group_order)),
        node_(std::move(node)),
        flags_(std::move(flags)) {
    cell = {code_.length(), code_.dimension()};
  }

  Node node() override { return node_; }
  LinearCode code() override { return code_; }
  const BigInt& group_order() override { return group_order_; }
  const Flags& flags_to_parents() override { return flags_; }

 private:
  LinearCode code_;
  BigInt group_order_;
  Node node_;
  Flags flags_;
};

}  // namespace codeclass
