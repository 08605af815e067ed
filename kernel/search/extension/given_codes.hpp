// This file holds the given classes, which are to be extended, and finds out which of them can be
// derived from a longer code.
#pragma once

#include <map>
#include <set>

#include "search/extension/extension_tree.hpp"

namespace codeclass {

inline Cell cell_of(const LinearCode& code) { return {code.length(), code.dimension()}; }

// Returns whether the parameters allow a code in the cell `shorter` to be derived from one in
// `longer`.
bool is_derivable(Derivation derivation, Cell shorter, Cell longer);

// This wraps a canonizer, and charges the work of each call to a sink.
class ChargedCanonizer {
 public:
  ChargedCanonizer(Canonizer& canonizer, IsometryGroup group, WorkSink& sink)
      : canonizer_(canonizer), group_(group), sink_(sink) {}

  struct Result {
    // Two codes have the same `form` exactly if they are equivalent.
    Matrix form;
    // The labelling is valid until the next call of canonize().
    const Labelling& labelling;
  };
  Result canonize(const LinearCode& code, std::span<const int> colours = {});
  void charge(Work work) { sink_.charge(work); }

 private:
  Canonizer& canonizer_;
  IsometryGroup group_;
  WorkSink& sink_;
};

class GivenCodes {
 public:
  // Keeps one code of each class, in an order that depends on the classes alone.
  GivenCodes(const std::vector<LinearCode>& codes, Derivation derivation, IsometryGroup group,
             Canonizer& canonizer);

  Derivation derivation() const { return derivation_; }
  int size() const { return static_cast<int>(forms_.size()); }
  const Matrix& form(int index) const { return forms_[index]; }
  std::uint64_t digest() const;

  // Returns whether a given class with an index below `index` can be derived from the code.
  // orbits[j] is the coordinate that represents the orbit of coordinate j under the code's group.
  bool has_earlier(const LinearCode& code, const std::vector<int>& orbits, int index,
                   ChargedCanonizer& canonizer) const;

  // Returns the number of flags of a code, as extension_tree.cpp defines them.
  BigInt flag_count(const LinearCode& code, ChargedCanonizer& canonizer) const;

 private:
  // This maps the index of a given class to the number of sequences of deletions that lead to it.
  using Derivations = std::map<int, BigInt>;

  // Returns the index of the class with this canonical form, or size() if it is not a given one.
  int index_of(const Matrix& form) const;
  const Derivations& derivations(const LinearCode& code, ChargedCanonizer& canonizer,
                                 std::map<Matrix, Derivations>& known) const;

  bool has_earlier_in(Cell cell, int index) const;
  bool leads_to_earlier_cell(Cell cell, int index) const;
  bool has_earlier_by_deletion(const LinearCode& code, const std::vector<int>& orbits, int index,
                               ChargedCanonizer& canonizer, std::set<Matrix>& seen) const;
  int count_residuals(const LinearCode& code, int end, int enough,
                      ChargedCanonizer& canonizer) const;

  Derivation derivation_;
  // These are the canonical forms of the given classes, in ascending order.
  std::vector<Matrix> forms_;
  // This maps each cell to the index of its first given class.
  std::map<Cell, int> first_in_cell_;
};

}  // namespace codeclass
