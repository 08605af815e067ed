// This file expands the nodes of the search by cliques.
#pragma once

#include <memory>

#include "canon/canonizer.hpp"
#include "search/cliques/steps.hpp"
#include "search/tree.hpp"

namespace codeclass {

// In the first stage of the search, the tree `parents` classifies the parents of the steps. It is
// null if there are no steps. The second stage leads from each parent to its results. The arguments
// must outlive the expander.
std::unique_ptr<Expander> make_clique_expander(const Problem& problem, const CliqueSteps& steps,
                                               const SearchTree* parents, CanonizerKind canonizer);

}  // namespace codeclass
