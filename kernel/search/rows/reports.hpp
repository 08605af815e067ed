// These functions report the classes of codes that the searches by lengthening and by cliques find.
// They call a Visitor, the object that receives the output of a search.
#pragma once

#include <span>
#include <utility>

#include "code/derived_codes.hpp"
#include "search/known_class.hpp"
#include "search/rows/parent.hpp"

namespace codeclass {

// This is the equivalence class of codes that results from appending zero columns, up to the given
// length, to the class `shorter`, which has none.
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
  // Returns the order of the automorphism group. The z added zero columns can be permuted and
  // scaled freely, which multiplies the order by z! s^z if isometries may use s scalars.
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

// Reports a class of codes without zero columns, the only kind that the searches by lengthening and
// by cliques generate, to the visitor, which receives their output. The class is output as a wanted
// code at each of `lengths`, with zero columns appended where needed. The lengths must be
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

// Reports `node` as a part (FoundClass::is_part): a node of the search tree that stands for only
// some of the extensions of the code `parent`, which will be listed later. It is reported with that
// code, and with the `order` of that code's automorphism group.
inline void report_part(Visitor& visitor, const Parent& parent, const BigInt& order, Node node) {
  KnownClass part({parent.field(), parent.code().expanded()}, order, std::move(node));
  part.is_parent = part.is_part = true;
  part.stratum = -1;
  visitor.found(part);
}

}  // namespace codeclass
