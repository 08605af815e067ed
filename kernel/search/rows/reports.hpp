// These functions pass what the searches by lengthening and by cliques find to a Visitor.
#pragma once

#include <span>
#include <utility>

#include "code/derived_codes.hpp"
#include "search/known_class.hpp"
#include "search/rows/parent.hpp"

namespace codeclass {

// This is the class that results from adding zero columns to a class without any.
class PaddedClass final : public FoundClass {
 public:
  PaddedClass(FoundClass& shorter, int length, IsometryGroup group)
      : shorter_(shorter), scalars_(group.scalars) {
    cell = {length, shorter.cell.k};
    is_result = true;
  }

  Node node() override { return {}; }
  LinearCode code() override {
    const LinearCode shorter = shorter_.code();
    return {shorter.field(), padded_to(shorter.generator(), cell.n)};
  }
  // The zero columns can be permuted and scaled freely.
  const BigInt& group_order() override {
    const int added = cell.n - shorter_.cell.n;
    return order_ = shorter_.group_order() * big_factorial(added) * big_power(scalars_, added);
  }
  const Flags& flags_to_parents() override { return flags_ = {cell.k, 0}; }

 private:
  FoundClass& shorter_;
  int scalars_;
  BigInt order_;
  Flags flags_;
};

// These search trees hold only codes without zero columns. This reports such a class, and makes it
// a result at each of `lengths`, with zero columns added where needed. The lengths must be
// ascending, and not below that of the class.
inline void report_at_lengths(Visitor& visitor, FoundClass& found, std::span<const int> lengths,
                              IsometryGroup group) {
  found.is_result = !lengths.empty() && lengths.front() == found.cell.n;
  if (found.is_parent || found.is_result || visitor.counts_flags()) visitor.found(found);
  for (const int length : lengths.subspan(found.is_result ? 1 : 0)) {
    PaddedClass padded(found, length, group);
    visitor.found(padded);
  }
}

// Reports a share of one parent's expansion that is a node of its own (FoundClass::is_part). It has
// the code and the group order of that parent.
inline void report_part(Visitor& visitor, const Parent& parent, const BigInt& order, Node node) {
  Matrix rows;
  parent.code().expand(rows);
  KnownClass part({parent.field(), std::move(rows)}, order, std::move(node));
  part.is_parent = part.is_part = true;
  part.stratum = -1;
  visitor.found(part);
}

}  // namespace codeclass
