// This file expands the nodes of the search by cliques.
#pragma once

#include <memory>

#include "canon/canonizer.hpp"
#include "search/cliques/steps.hpp"
#include "search/tree.hpp"

namespace codeclass {

// Returns the object that expands the nodes of the search by cliques. In the first stage, the
// search `parents` classifies shorter codes. In the second, each of those is extended to wanted
// codes, by cliques of its cosets, as `steps` says. `parents` is null if there are no steps. The
// arguments must outlive the expander.
std::unique_ptr<Expander> make_clique_expander(const Problem& problem, const CliqueSteps& steps,
                                               const SearchTree* parents, CanonizerKind canonizer);

}  // namespace codeclass
