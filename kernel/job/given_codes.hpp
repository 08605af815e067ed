// These functions support the commands whose input is a list of codes, such as those that compute
// canonical forms or extend given codes.
#pragma once

#include "canon/equivalence.hpp"
#include "run/job_description.hpp"
#include "search/extension/extension_tree.hpp"

namespace codeclass {

// This describes the isometries under which given codes are compared: their kind, and the inner
// product and the colours of coordinates that they must preserve.
struct EquivalenceRelation {
  Equivalence equivalence;
  std::optional<Form> form;
  // An isometry may move a coordinate only to one of the same colour. This list has the colour of
  // each coordinate, or is empty if there is no such restriction.
  std::vector<int> colours;

  // Returns the group of isometries, over the code's field, that are of the chosen kind and
  // preserve the inner product if one is given. It does not take the colours of coordinates into
  // account.
  IsometryGroup group(const LinearCode& code) const;
};

// The user gives each coordinate a label, which is its colour. This replaces the labels by 0, 1, 2,
// ... in the order of their first occurrence, so that a canonical form does not depend on how the
// colours are named. Throws InputError for an empty label.
std::vector<int> numbered_colours(const std::vector<std::string>& labels);

// The canonical form of a code with coloured coordinates may have its colours in another order than
// the user's list `colours`. This permutes the coordinates of `form` back into that order of
// colours. The isometry from the given code to its form then preserves the colour of every
// position.
void restore_colours(CanonicalForm& form, const std::vector<int>& colours);

// Returns the values of the invariants for the code. If the order of its automorphism group is
// among them, `tester` computes it, and throws if the code is beyond its limits.
std::vector<InvariantValue> invariant_values(const LinearCode& code,
                                             const std::vector<Invariant>& invariants,
                                             const EquivalenceRelation& relation,
                                             EquivalenceTester& tester);

// Restricts the job to those codes from which a code equivalent to one of the given codes can be
// got by `derivation`: by puncturing, by shortening, or as a residual code.
void restrict_to_extensions(Job& job, const std::vector<LinearCode>& given, Derivation derivation);

}  // namespace codeclass
