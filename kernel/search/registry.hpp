// This file lists every search that can classify a problem. The planner, the option `algorithm` and
// the tests all use this list.
#pragma once

#include <algorithm>
#include <span>

#include "problem/bounds/bounds.hpp"
#include "search/descriptor.hpp"

namespace codeclass {

struct Search : SearchDescriptor {
  std::string_view name;
  // Checkpoints store this name, and the older option `tree` takes it. It differs from `name` for
  // the searches that release 1.0.0 had.
  std::string_view stored_name = name;
  // In a search whose name starts with "even-", the descriptor's tree classifies the even codes,
  // and the wanted codes are derived from those (even/).
  bool goes_through_even_codes = name.starts_with("even-");

  bool takes_any_cells() const { return same_for_all_cells == nullptr; }
  bool serves_one_kind() const { return scope != Scope::general && scope != Scope::automorphisms; }
  // Returns whether the search for the cell `goal` meets the codes of the smaller `cell` on its
  // way, and so can classify that cell too at little extra cost.
  bool passes(Cell cell, Cell goal) const;
  // A search that goes through the even codes ends with a step of the column engine.
  bool uses(std::string_view technique) const {
    return std::ranges::count(techniques, technique) > 0 ||
           (goes_through_even_codes && technique == "coset table");
  }
  bool shares_technique_with(const Search& other) const;

  // Returns the problem that the descriptor's tree solves. That is the given problem or the one for
  // the even codes, with the constraints added that the bounds imply. The three functions after
  // this one take its result as `searched`, though the first two also accept it without those
  // constraints.
  Problem searched_problem(const Problem& problem, Deductions* deductions = nullptr) const;
  // Returns the reason why the search cannot solve the problem, or nothing if it can.
  Reason unsupported_reason(const Problem& problem, const Problem& searched) const;
  Preference preference(const Problem& problem, const Problem& searched) const;
  // Makes a tree whose results are exactly the classes of `problem`. A resumed run passes the rule
  // from its checkpoint as `stored_rule`, which may name an earlier version of the search's rule.
  std::unique_ptr<SearchTree> tree(const Problem& problem, const Problem& searched,
                                   CanonizerKind canonizer,
                                   std::string_view stored_rule = {}) const;
};

std::span<const Search> all_searches();

// Returns the families of all_searches(), each once.
std::vector<std::string_view> search_families();

// Returns the search with this name or stored name, or null.
const Search* search_named(std::string_view name);

}  // namespace codeclass
