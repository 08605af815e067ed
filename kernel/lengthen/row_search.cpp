#include "lengthen/row_search.hpp"

namespace codeclass {

RowSearch::RowSearch(const Problem& stated, RowMethod row_method)
    : problem(stated),
      method(std::move(row_method)),
      prospects(method.eligible == Eligible::lightest ? make_lightest_prospects(stated)
                                                      : make_heaviest_prospects(stated)) {
  for (int weight = 1; weight <= prospects->longest(); ++weight) {
    if (problem.constraints.allows_weight(weight)) weights.push_back(weight);
  }
}

}  // namespace codeclass
