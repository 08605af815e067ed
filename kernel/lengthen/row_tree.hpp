// Canonical augmentation row by row, working with the code's own words. The parent of a code is
// the code shortened at one of its points of least multiplicity.
#pragma once

#include <optional>
#include <string>

#include "canon/canonizer.hpp"
#include "lengthen/row_enumerator.hpp"
#include "search/tree.hpp"

namespace codeclass {

// Why this tree cannot serve the problem, or nothing if it can. It takes any set of cells.
std::optional<std::string> row_tree_obstacle(const Problem& problem);

// The problem has no obstacle.
std::unique_ptr<SearchTree> make_row_tree(const Problem& problem, CanonizerKind canonizer);

// The same tree with another source of rows. `method` goes into the name of its rule.
std::unique_ptr<SearchTree> make_row_tree(const Problem& problem, CanonizerKind canonizer,
                                          const std::string& method,
                                          RowEnumeratorFactory make_enumerator);

}  // namespace codeclass
