// A constraint is called hereditary if every shortened code of a code that meets it meets it too
// (Constraint::is_inherited). The searches that add rows to a generator matrix reach each code by
// way of its shortened codes. So they may drop any code on the way that violates such a constraint,
// with all its descendants.
#pragma once

#include "problem/constraint.hpp"

namespace codeclass {

// The name of a search (SearchTree::rule) ends in this if it prunes by hereditary constraints.
// Release 1.1.0 did not, and its checkpoints must be continued in the same way.
constexpr std::string_view pruning_mark = " pruned";

// This holds the hereditary constraints of a problem, apart from those that the struct Constraints
// has.
class HereditaryConditions {
 public:
  explicit HereditaryConditions(const Problem& problem);

  bool empty() const { return constraints_.empty(); }
  std::string_view rule_suffix() const { return empty() ? "" : pruning_mark; }

  // Returns whether the code meets all the conditions, and adds the work of that to `meter`.
  bool hold_for(const LinearCode& code, WorkMeter& meter) const;

  // Sets `words` to some vectors to which any row must be orthogonal, if it is to be added to
  // `generator` and the conditions are to hold afterwards. Columns that are added with the row
  // count as zero in these vectors.
  void find_orthogonal_words(const Matrix& generator, Matrix& words) const;

  // Returns the problem with these conditions added.
  Problem added_to(Problem problem) const;

 private:
  Problem problem_;
  std::vector<const Constraint*> constraints_;
};

// Returns the problem without its hereditary constraints, but with the limits that follow from them
// at once.
Problem without_hereditary(const Problem& problem);

}  // namespace codeclass
