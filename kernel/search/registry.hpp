// This file lists every search algorithm that classifies codes. The automatic choice of an
// algorithm, the option `algorithm` and the tests all use this list.
#pragma once

#include <algorithm>
#include <span>

#include "problem/bounds/bounds.hpp"
#include "search/descriptor.hpp"

namespace codeclass {

struct Search : SearchDescriptor {
  std::string_view name;
  // This is the name of the search in checkpoint files, and for the older option `tree`. It differs
  // from `name` for the searches that release 1.0.0 had.
  std::string_view stored_name = name;
  // A search whose name starts with "even-" first classifies even binary codes, and then derives
  // the wanted codes from those by puncturing (even/).
  bool goes_through_even_codes = name.starts_with("even-");

  bool takes_any_cells() const { return same_for_all_cells == nullptr; }
  bool serves_one_kind() const { return scope != Scope::general && scope != Scope::automorphisms; }
  // `cell` and `goal` are pairs of a length and a dimension. This returns whether the search for
  // codes with the parameters `goal` meets codes with the smaller parameters `cell` on its way, and
  // so can classify those too at little extra cost.
  bool passes(Cell cell, Cell goal) const;
  // Returns whether the search uses the named method, such as "backtracking"
  // (SearchDescriptor::techniques). A search that punctures even codes counts as using the "coset
  // table", the table of the weights in all cosets of a code (columns/), because its last step may
  // add a column with that table.
  bool uses(std::string_view technique) const {
    return std::ranges::count(techniques, technique) > 0 ||
           (goes_through_even_codes && technique == "coset table");
  }
  bool shares_technique_with(const Search& other) const;

  // Returns the problem that the search actually solves. That is the given problem or, for a search
  // that derives binary codes by puncturing even codes, the corresponding problem for even codes.
  // The constraints that follow from bounds on codes are added to it. The next three functions take
  // the result as their argument `searched`, though the first two also accept it without the added
  // constraints.
  Problem searched_problem(const Problem& problem, Deductions* deductions = nullptr) const;
  // Returns the reason why the search cannot solve the problem, or nothing if it can.
  Reason unsupported_reason(const Problem& problem, const Problem& searched) const;
  Preference preference(const Problem& problem, const Problem& searched) const;
  // Returns a search tree whose results are exactly the equivalence classes that `problem` asks
  // for. A run that resumes from a checkpoint passes as `stored_rule` the name and version of the
  // search that wrote it (SearchTree::rule), and gets that version even if it is not the latest.
  std::unique_ptr<SearchTree> tree(const Problem& problem, const Problem& searched,
                                   CanonizerKind canonizer,
                                   std::string_view stored_rule = {}) const;
};

std::span<const Search> all_searches();
// Returns the searches for linear codes, or those for the other families.
std::span<const Search> searches_for(CodeKind kind);

// Returns the names of the families of search algorithms, such as "rows" and "columns", each once.
std::vector<std::string_view> search_families();

// Returns the search that has this name, either now or in checkpoint files (stored_name), or null
// if there is none.
const Search* search_named(std::string_view name);

}  // namespace codeclass
