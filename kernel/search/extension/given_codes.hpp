// This file holds the codes that the user has given to be extended, one from each equivalence
// class. It also finds out which of them arise from a longer code by puncturing, by shortening or
// as a residual code.
#pragma once

#include <map>
#include <set>

#include "search/extension/extension_tree.hpp"

namespace codeclass {

inline Cell cell_of(const LinearCode& code) { return {code.length(), code.dimension()}; }

// Returns whether a code with the length and dimension `longer` could give one with those of
// `shorter`, by puncturing, by shortening or as a residual code, according to `derivation`.
bool is_derivable(Derivation derivation, Cell shorter, Cell longer);

// This class computes canonical forms of codes, and reports the estimated work of each computation
// to `sink`.
struct ChargedCanonizer {
  struct Result {
    // Two codes have the same `form` exactly if they are equivalent.
    Matrix form;
    // The labelling is valid until the next call of canonize().
    const Labelling& labelling;
  };
  Result canonize(const LinearCode& code, std::span<const int> colours = {});

  Canonizer& canonizer;
  IsometryGroup group;
  WorkSink& sink;
};

class GivenCodes {
 public:
  // Keeps the canonical form of each equivalence class among the codes. The forms are sorted, so
  // their indices do not depend on the order or the representatives in which the codes were given.
  GivenCodes(const std::vector<LinearCode>& codes, Derivation derivation, IsometryGroup group,
             Canonizer& canonizer);

  Derivation derivation() const { return derivation_; }
  int size() const { return static_cast<int>(forms_.size()); }
  const Matrix& form(int index) const { return forms_[index]; }
  std::uint64_t digest() const;

  // Returns whether one of the user's codes with an index below `index` arises from `code`, up to
  // equivalence, by the operation that is being inverted (puncturing, shortening or taking a
  // residual code). orbits[j] is the coordinate that represents the orbit of coordinate j under the
  // automorphism group of `code`.
  bool has_earlier(const LinearCode& code, const std::vector<int>& orbits, int index,
                   ChargedCanonizer& canonizer) const;

  // Returns the number of ways in which `code` extends the user's codes, for the check by double
  // counting. The head of extension_tree.cpp says what counts as one way for puncturing, for
  // shortening and for residual codes.
  BigInt flag_count(const LinearCode& code, ChargedCanonizer& canonizer) const;

 private:
  // For one longer code, this maps the index of each of the user's codes to the number of sequences
  // of coordinates whose deletion leads to a code equivalent to it.
  using Derivations = std::map<int, BigInt>;

  // Returns the index of the user's code with this canonical form, or size() if there is none.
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
  // These are the distinct canonical forms of the codes to be extended, in ascending order.
  std::vector<Matrix> forms_;
  // This maps a length and dimension to the index in forms_ of the first code that has them.
  std::map<Cell, int> first_in_cell_;
};

}  // namespace codeclass
