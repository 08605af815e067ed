// A plan says which search tree classifies which cells (n, k) of a problem, and holds a sample of
// each tree. When the search starts, the plan depends on the job alone, never on threads or timing.
#pragma once

#include <string>
#include <vector>

#include "plan/sampler.hpp"
#include "search/registry.hpp"

namespace codeclass {

// This is one search tree of a plan, with the cells that it classifies.
struct PlannedTree {
  // The search is null if the job supplies its own tree, as `extend` does.
  const Search* search = nullptr;
  // This is the job's problem, restricted to the cells of this tree.
  Problem problem;
  // The search really runs on this problem, which includes the constraints that the bounds imply
  // (see Search::searched_problem).
  Problem searched;
  // The sampler holds the tree itself.
  std::unique_ptr<Sampler> sampler = nullptr;
  // At most widths[i] shards expand a node of depth i (see run/shard_assignment.hpp).
  std::vector<int> widths = {};
  // This is the value of Search::preference. It matters only while the plan is being made.
  Preference preference = Preference::most_likely;

  const SearchTree& tree() const { return sampler->tree(); }
  std::string_view search_name() const { return search ? search->name : "extension"; }
};

struct Plan {
  std::vector<PlannedTree> trees;
  // These sentences say how cells were excluded and further constraints were derived (see
  // problem/bounds/bounds.hpp).
  std::vector<std::string> deductions = {};

  // Returns the families of the plan's searches, as in "columns+rows", or "bounds" if the plan has
  // no tree.
  std::string method() const;
  // Returns the names of the plan's searches, each listed once.
  std::vector<std::string> search_names() const;
  // Returns whether `search` shares no technique with the search of this plan that serves the cell.
  bool is_independent_of(const Search& search, Cell cell) const;

  // Returns the estimated effort of the run. Unless has_estimate(), this is only a lower bound.
  Effort total() const;
  bool has_estimate() const;
  // Improves the estimate. It goes on for about 4 times as long as the search would take, so the
  // caller should end it by throwing from `poll`.
  void refine(const Poll& poll);
};

// Describes the tree for a message, as in "[17,9] and 8 more by parity-check-columns".
std::string tree_text(const PlannedTree& tree);

}  // namespace codeclass
