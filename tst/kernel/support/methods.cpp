#include "support/methods.hpp"

#include "augment/point_tree.hpp"
#include "lattice/lattice_tree.hpp"
#include "lengthen/row_tree.hpp"
#include "parity/parity_tree.hpp"
#include "support/random_problem.hpp"

namespace codeclass {
namespace {

// Null if the method has an obstacle.
std::unique_ptr<SearchTree> tree_for(const Problem& problem, Method method, CanonizerKind kind) {
  if (method == Method::generator_points || method == Method::check_points) {
    const Side side = method == Method::generator_points ? Side::generator : Side::check;
    return point_tree_obstacle(problem, side) ? nullptr : make_point_tree(problem, side, kind);
  }
  if (method == Method::rows) {
    return row_tree_obstacle(problem) ? nullptr : make_row_tree(problem, kind);
  }
  if (method == Method::heavy_rows) {
    return heavy_row_tree_obstacle(problem) ? nullptr : make_heavy_row_tree(problem, kind);
  }
  if (method == Method::eager_rows || method == Method::eager_heavy_rows) {
    const RowMethod eager = {
        .eligible = method == Method::eager_rows ? Eligible::lightest : Eligible::heaviest,
        .shortcuts = Shortcuts::always};
    return heavy_row_tree_obstacle(problem) ? nullptr : make_row_tree(problem, kind, eager);
  }
  if (method == Method::lattice) {
    return lattice_tree_obstacle(problem) ? nullptr : make_lattice_tree(problem, kind);
  }
  if (parity_tree_obstacle(problem)) return nullptr;
  const Problem even = even_problem(problem);
  if (even.cells.empty()) return nullptr;
  auto even_tree =
      tree_for(even, method == Method::parity_rows ? Method::rows : Method::check_points, kind);
  return even_tree ? make_parity_tree(problem, std::move(even_tree), kind) : nullptr;
}

std::vector<Problem> parts_for(const Problem& problem, Method method) {
  if (method == Method::generator_points) return slices(problem, Side::generator);
  if (method == Method::check_points || method == Method::parity_check_points) {
    return slices(problem, Side::check);
  }
  return {problem};
}

}  // namespace

const char* method_name(Method method) {
  constexpr std::array names = {
      "generator points", "check points", "rows",       "lattice",         "parity on check points",
      "parity on rows",   "heavy rows",   "eager rows", "eager heavy rows"};
  return names[static_cast<int>(method)];
}

std::vector<ServedPart> trees_for(const Problem& problem, Method method, CanonizerKind canonizer) {
  std::vector<ServedPart> parts;
  for (const Problem& part : parts_for(problem, method)) {
    parts.push_back({part, tree_for(part, method, canonizer)});
    if (!parts.back().tree) return {};
  }
  return parts;
}

}  // namespace codeclass
