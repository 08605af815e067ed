// These searches do canonical augmentation column by column, by Algorithms 1 and 2 of [BBK21]. See
// column_expander.hpp.
#pragma once

#include <optional>
#include <string>

#include "canon/canonizer.hpp"
#include "search/tree.hpp"

namespace codeclass {

// The side says which matrix of an [n, k] code gets the new columns. A new column of the generator
// matrix keeps k (Algorithm 1 of [BBK21]). A new column of the parity-check matrix keeps n - k, and
// so raises k by 1 (Algorithm 2).
enum class Side { generator, parity_check };

// Returns why the problem cannot be solved by adding columns to the generator or parity-check
// matrix that `side` names, or nothing if it can.
std::optional<std::string> column_tree_unsupported_reason(const Problem& problem, Side side);

// Returns the search that adds columns to a generator or a parity-check matrix, according to
// `side`. The problem must ask for at least one pair (n, k). All its pairs must have the same k in
// the first case, and the same n - k in the second.
std::unique_ptr<SearchTree> make_column_tree(const Problem& problem, Side side,
                                             CanonizerKind canonizer);

// Returns the node of the search tree from which the search that adds generator columns can extend
// this code. The node lists the columns of A, each packed into an integer, where (I | A) generates
// an equivalent code.
Node generator_side_node(const LinearCode& code);

}  // namespace codeclass
