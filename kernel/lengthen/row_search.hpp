#pragma once

#include "lengthen/prospects.hpp"
#include "lengthen/row_enumerator.hpp"

namespace codeclass {

// Whether codes take their rows from those of an ancestor (see Heritage). Tests ask for always.
enum class Inheritance { never, when_it_pays, always };

struct RowMethod {
  std::string name;  // goes into the rule
  Eligible eligible = Eligible::lightest;
  RowEnumeratorFactory make_enumerator = make_backtracking_enumerator;
  Inheritance inheritance = Inheritance::when_it_pays;
};

// What the threads of a row tree share.
struct RowSearch {
  RowSearch(const Problem& stated, RowMethod row_method);

  Problem problem;
  RowMethod method;
  std::unique_ptr<const Prospects> prospects;
  std::vector<int> weights;  // the allowed non-zero ones, ascending
};

}  // namespace codeclass
