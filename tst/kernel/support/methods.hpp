// Every kind of search tree behind one call.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "canon/canonizer.hpp"
#include "search/tree.hpp"

namespace codeclass {

enum class Method {
  generator_points,
  check_points,
  rows,
  lattice,
  parity_check_points,
  parity_rows,
  heavy_rows,
  eager_rows,
  eager_heavy_rows
};

inline constexpr std::array all_methods = {
    Method::generator_points, Method::check_points,        Method::rows,
    Method::lattice,          Method::parity_check_points, Method::parity_rows,
    Method::heavy_rows,       Method::eager_rows,          Method::eager_heavy_rows};

const char* method_name(Method method);

struct ServedPart {
  Problem problem;
  std::unique_ptr<SearchTree> tree;
};

// Trees whose cells partition the problem's; none if the method has an obstacle.
std::vector<ServedPart> trees_for(const Problem& problem, Method method,
                                  CanonizerKind canonizer = CanonizerKind::native);

}  // namespace codeclass
