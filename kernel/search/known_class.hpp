// A KnownClass is an equivalence class of codes, as a search reports it (FoundClass), whose
// representative, group order and node are all computed in advance and not on demand. It suits
// classes that are few, such as the roots of a search tree, or that are costly to find anyway.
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
