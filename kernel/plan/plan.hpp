// A plan says which search tree classifies the codes of each length n and dimension k of a problem,
// and holds a random sample of each tree, from which its size is estimated. When the search starts,
// the plan depends only on the problem and the options, never on threads or timing.
#pragma once

#include <string>
#include <vector>

#include "plan/sampler.hpp"
#include "search/registry.hpp"

namespace codeclass {

// This is one of the search trees that were chosen for a problem, with the pairs (n, k) of length
// and dimension whose codes it classifies.
struct PlannedTree {
  // This is the search algorithm that generates this search tree. It is null if the caller supplies
  // a tree of its own, as the command `extend` does.
  const Search* search = nullptr;
  // This is the user's problem, restricted to the lengths and dimensions that this tree classifies.
  Problem problem;
  // The search really runs on this problem. It has, besides the user's constraints, those that
  // bounds on the parameters of codes prove for all the wanted codes (see
  // Search::searched_problem).
  Problem searched;
  // The sampler estimates the size of the search tree, and owns the tree.
  std::unique_ptr<Sampler> sampler = nullptr;
  // If the run is divided into shards (independent processes), at most widths[i] of them find the
  // children of any one node at depth i of the search tree (see run/shard_assignment.hpp).
  std::vector<int> widths = {};
  // This rates how likely this search algorithm is to be the fastest, judging by the parameters of
  // the codes alone (Search::preference). It matters only while the algorithms are being chosen.
  Preference preference = Preference::most_likely;

  const SearchTree& tree() const { return sampler->tree(); }
  std::string_view search_name() const { return search ? search->name : "extension"; }
};

struct Plan {
  std::vector<PlannedTree> trees;
  // These sentences tell the user how bounds on the parameters of codes excluded some lengths and
  // dimensions, and which further constraints they proved for the wanted codes (see
  // problem/bounds/bounds.hpp).
  std::vector<std::string> deductions = {};

  // Returns the names of the families of search algorithms that were chosen, as in "columns+rows".
  // Returns "bounds" if none was needed, because bounds on the parameters of codes have shown that
  // there is no code.
  std::string method() const;
  // Returns the names of the search algorithms that were chosen for the problem, each listed once.
  std::vector<std::string> search_names() const;
  // Returns whether `search` could give an independent check of the classification for the length
  // and dimension `cell`. That is so if it shares no technique, such as backtracking
  // (Search::techniques), with the search algorithm that was chosen for those codes.
  bool is_independent_of(const Search& search, Cell cell) const;

  // Returns the estimated running time and number of codes, summed over the chosen search trees.
  // Unless has_estimate(), these are only lower bounds.
  Effort total() const;
  bool has_estimate() const;
  // Improves total(), the estimate of the running time and the number of codes, by sampling more
  // nodes of the search trees. Left alone, this goes on for about 4 times as long as the search
  // itself would take, so the caller should end it by throwing from `poll`.
  void refine(const Poll& poll);
};

// Returns a text for the user with the greatest [n,k] that the tree classifies, the number of its
// other pairs [n,k], and the name of its search, as in "[17,9] and 8 more by parity-check-columns".
std::string tree_text(const PlannedTree& tree);

}  // namespace codeclass
