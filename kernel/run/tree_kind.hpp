// The kinds of tree among which the planner chooses.
#pragma once

#include "run/job.hpp"

namespace codeclass {

// The cells that a search passes on its way to a cell, and so serves at little further cost.
enum class Reach {
  column,    // those with the same k
  diagonal,  // those with the same n - k
  block,     // those with no greater k or n - k; one such tree can serve any set of cells
};

// A way to get the codes of a problem from those of an easier one.
struct Reduction {
  std::optional<std::string> (*obstacle)(const Problem&);
  Problem (*easier)(const Problem&);
  std::unique_ptr<SearchTree> (*lift)(const Problem&, std::unique_ptr<SearchTree>, CanonizerKind);
};

struct TreeKind {
  std::string name;  // for the option tree, and in checkpoints
  Algorithm algorithm;
  Reach reach;
  std::optional<std::string> (*obstacle)(const Problem&);
  std::unique_ptr<SearchTree> (*make)(const Problem&, CanonizerKind);
  double (*odds)(const Problem&);  // see odds.hpp
  // If there is one, the three functions above are for the easier problem.
  const Reduction* reduction = nullptr;

  bool is_permitted_by(const RunOptions& options) const;
  std::optional<std::string> obstacle_to(const Problem& problem) const;
  bool passes(Cell cell, Cell goal) const;

  // A tree for `problem`. `searched` is that or the easier problem, with any constraints it
  // implies.
  std::unique_ptr<SearchTree> tree(const Problem& problem, const Problem& searched,
                                   CanonizerKind canonizer) const;
};

const std::vector<TreeKind>& tree_kinds();
std::vector<std::string_view> tree_kind_names();

}  // namespace codeclass
