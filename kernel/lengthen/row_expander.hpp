#pragma once

#include "canon/canonizer.hpp"
#include "lengthen/prospects.hpp"
#include "lengthen/row_enumerator.hpp"

namespace codeclass {

// What the threads of a row tree share.
struct RowSearch {
  explicit RowSearch(const Problem& stated);

  Problem problem;
  Prospects prospects;
  std::vector<int> weights;  // the allowed non-zero ones, ascending
};

// `search` must outlive the expander.
std::unique_ptr<Expander> make_row_expander(const RowSearch& search, CanonizerKind canonizer,
                                            std::unique_ptr<RowEnumerator> enumerator);

}  // namespace codeclass
