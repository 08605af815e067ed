// The user gives some codes, and constraints for longer ones. This search classifies the longer
// codes that can be punctured or shortened to one of the given codes, or that have one as a
// residual code. README.md lists the files of this folder.
#pragma once

#include <vector>

#include "canon/canonizer.hpp"
#include "search/tree.hpp"

namespace codeclass {

// A derivation makes a shorter code from a code by deleting a set of coordinates.
enum class Derivation {
  // Any set of coordinates is deleted.
  punctured,
  // Any set is deleted, and only the words that are zero on it are kept.
  shortened,
  // The support of a non-zero word is deleted.
  residual,
};

// Returns a search that classifies those codes of `problem` that give, by the operation
// `derivation`, a code equivalent to one of `given`. The given codes may differ in length and
// dimension, some may be equivalent, and the list may be empty. The name under which checkpoints
// record the search includes a hash of their classes. Throws InputError for a code over another
// field, or for a request that is too large.
std::unique_ptr<SearchTree> make_extension_tree(const Problem& problem,
                                                const std::vector<LinearCode>& given,
                                                Derivation derivation, CanonizerKind canonizer);

}  // namespace codeclass
