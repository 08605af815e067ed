// A plan says which search tree classifies the codes of each length n and dimension k of a problem,
// and holds a random sample of each tree, from which its size is estimated. When the search starts,
// the plan depends only on the problem and the options, never on threads or timing.
#pragma once

#include <string>
#include <vector>

#include "plan/sampler.hpp"
#include "search/registry.hpp"

namespace codeclass {

// This is one search tree of a plan, with the pairs (n, k) of length and dimension whose codes it
// classifies.
struct PlannedTree {
  // This is the algorithm that the tree belongs to. It is null if the caller supplies a tree of its
  // own, as the command `extend` does.
  const Search* search = nullptr;
  // This is the user's problem, restricted to the lengths and dimensions that this tree classifies.
  Problem problem;
  // The search really runs on this problem. It has, besides the user's constraints, those that
  // bounds prove for all the wanted codes (see Search::searched_problem).
  Problem searched;
  // The sampler estimates the size of the search tree, and owns the tree.
  std::unique_ptr<Sampler> sampler = nullptr;
  // If the run is divided into shards (independent processes), at most widths[i] of them find the
  // children of any one node of depth i (see run/shard_assignment.hpp).
  std::vector<int> widths = {};
  // This rates how likely the search is to be the fastest, judging by the parameters of the codes
  // alone (Search::preference). It matters only while the plan is being made.
  Preference preference = Preference::most_likely;

  const SearchTree& tree() const { return sampler->tree(); }
  std::string_view search_name() const { return search ? search->name : "extension"; }
};

struct Plan {
  std::vector<PlannedTree> trees;
  // These sentences tell the user how bounds excluded some lengths and dimensions, and which
  // further constraints they proved for the wanted codes (see problem/bounds/bounds.hpp).
  std::vector<std::string> deductions = {};

  // Returns the names of the families of algorithms that the plan uses, as in "columns+rows".
  // Returns "bounds" if the plan has no search tree, because bounds have shown that there is no
  // code.
  std::string method() const;
  // Returns the names of the plan's searches, each listed once.
  std::vector<std::string> search_names() const;
  // Returns whether `search` could give an independent check of this plan for the length and
  // dimension `cell`. That is so if it shares none of its listed techniques with the search that
  // the plan uses for those codes.
  bool is_independent_of(const Search& search, Cell cell) const;

  // Returns the estimated work and number of codes, summed over the plan's search trees. Unless
  // has_estimate(), these are only lower bounds.
  Effort total() const;
  bool has_estimate() const;
  // Improves the estimate of total() by sampling the search trees further. Left alone, this goes on
  // for about 4 times as long as the search itself would take, so the caller should end it by
  // throwing from `poll`.
  void refine(const Poll& poll);
};

// Returns a text for the user with the greatest [n,k] that the tree classifies, the number of its
// other pairs [n,k], and the name of its search, as in "[17,9] and 8 more by parity-check-columns".
std::string tree_text(const PlannedTree& tree);

}  // namespace codeclass
