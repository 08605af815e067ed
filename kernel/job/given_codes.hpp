// These functions serve the commands on codes that the user has given.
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
  // This list is empty, or has one colour for each coordinate.
  std::vector<int> colours;

  // Returns the group for the code's field. It does not take the colours into account.
  IsometryGroup group(const LinearCode& code) const;
};

// Numbers the labels by their first occurrence, so that a canonical form does not depend on how
// the colours are named. Throws InputError for an empty label.
std::vector<int> numbered_colours(const std::vector<std::string>& labels);

// The canonizer may move a colour to other positions. This puts each colour back where the user
// gave it, so that an isometry that preserves the colours maps the code to its form.
void restore_colours(CanonicalForm& form, const std::vector<int>& colours);

// Returns the values of the invariants for the code. The order of its automorphism group comes from
// the tester, so the tester's limits apply.
std::vector<InvariantValue> invariant_values(const LinearCode& code,
                                             const std::vector<Invariant>& invariants,
                                             const EquivalenceRelation& relation,
                                             EquivalenceTester& tester);

// Restricts the job to the classes from which one of the given codes can be derived.
void restrict_to_extensions(Job& job, const std::vector<LinearCode>& given, Derivation derivation);

}  // namespace codeclass
