// The search by lengthening, or "row tree", which is a canonical augmentation [BBK21, Section III].
// A child's generator matrix has one more row than its parent's and one or more new columns, and
// the parent of a code is the code shortened at one of its points. README.md describes the files of
// this folder, and row_expander.cpp has the algorithm.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "canon/canonizer.hpp"
#include "problem/hereditary.hpp"
#include "search/rows/bounds/ancestor_bounds.hpp"
#include "search/rows/row_problem.hpp"
#include "search/tree.hpp"

namespace codeclass {

// This says when to use two optional speed-ups: reusing the list of rows that can be added to a
// code for its descendants (cache/), and ordering the columns of a code along its residual codes
// (parent.hpp). `always` lets tests reach them with tiny codes.
enum class Shortcuts { never, when_they_pay, always };

// The searches that get a code's parent by shortening at a point of maximum multiplicity have two
// versions. Version 2 also prunes by a bound on the sum of the squares of the multiplicities
// (bounds/square_sums.hpp), and by the dual words of minimum weight while a new row is being filled
// in (RowProblem::dual_distance). Version 1 serves only to resume runs that began with it. The
// searches that shorten at minimum multiplicity have one version.
constexpr int latest_row_version = 2;

struct RowMethod {
  // Checkpoints identify the search by this name and by `version` (SearchTree::rule).
  std::string name;
  Shortening shortening = Shortening::at_min_multiplicity;
  std::function<std::unique_ptr<RowEnumerator>()> make_enumerator = make_backtracking_enumerator;
  Shortcuts shortcuts = Shortcuts::when_they_pay;
  // If this is set, a long search for the rows that can be added to one code is split into
  // independent tasks, each of which becomes a node of the search tree.
  bool splits = false;
  int version = latest_row_version;
};

// A search that classifies codes by adding one row at a time to a generator matrix. `method` says
// how the rows are found. All threads share this object.
struct RowTree final : SearchTree {
  RowTree(const Problem& stated, CanonizerKind kind, RowMethod row_method);

  std::unique_ptr<Expander> make_expander() const override;
  std::string rule() const override {
    return method.name + '/' + std::to_string(method.version) +
           std::string(hereditary.rule_suffix());
  }

  // Returns the order in which to put the points of a code of this length and dimension before the
  // search for a further row fills in its entries.
  PointOrder point_order(Cell parent) const;

  // The problem is held without its hereditary constraints, which are in `hereditary`.
  Problem problem;
  HereditaryConditions hereditary;
  CanonizerKind canonizer;
  RowMethod method;
  std::unique_ptr<const AncestorBounds> bounds;
  // These are the non-zero weights that the problem allows for a codeword, in ascending order.
  std::vector<int> weights;
};

// Returns the reason why the search by lengthening, which builds generator matrices row by row,
// cannot solve the classification problem, or nothing if it can. The problem may ask for any set of
// pairs (n, k) of a length and a dimension.
std::optional<std::string> row_tree_unsupported_reason(const Problem& problem,
                                                       Shortening shortening);

// Makes the search by lengthening that finds each new row of a generator matrix by backtracking.
std::unique_ptr<SearchTree> make_row_tree(const Problem& problem, CanonizerKind canonizer,
                                          Shortening shortening, int version = latest_row_version);

// Returns whether constraint propagation is likely to be faster than backtracking at finding the
// last row of a generator matrix for the problem's greatest length and dimension.
bool suits_propagation(const Problem& problem);

// Makes the search by lengthening that finds each new row of a generator matrix by constraint
// propagation (propagation/). It accepts the same problems as make_row_tree.
std::unique_ptr<SearchTree> make_propagation_tree(const Problem& problem, CanonizerKind canonizer,
                                                  Shortening shortening,
                                                  int version = latest_row_version);

}  // namespace codeclass
