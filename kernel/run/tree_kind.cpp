#include "run/tree_kind.hpp"

#include "augment/point_tree.hpp"
#include "lattice/lattice_tree.hpp"
#include "lengthen/row_tree.hpp"
#include "parity/parity_tree.hpp"
#include "run/odds.hpp"

namespace codeclass {
namespace {

constexpr Reduction to_even_codes = {parity_tree_obstacle, even_problem, make_parity_tree};

template <Side side>
TreeKind point_tree_kind(const std::string& name, Algorithm algorithm, Reach reach,
                         double (*odds)(const Problem&)) {
  return {name,
          algorithm,
          reach,
          [](const Problem& problem) { return point_tree_obstacle(problem, side); },
          [](const Problem& problem, CanonizerKind canonizer) {
            return make_point_tree(problem, side, canonizer);
          },
          odds};
}

TreeKind through_even_codes(TreeKind kind) {
  kind.name += " of even codes";
  kind.reduction = &to_even_codes;
  return kind;
}

std::vector<TreeKind> list_tree_kinds() {
  const TreeKind columns = point_tree_kind<Side::generator>(
      "generator points", Algorithm::columns, Reach::column, odds_against_generator_points);
  const TreeKind checks = point_tree_kind<Side::check>("check points", Algorithm::rows,
                                                       Reach::diagonal, odds_against_check_points);
  const TreeKind rows = {"generator rows",  Algorithm::rows, Reach::block,
                         row_tree_obstacle, make_row_tree,   odds_against_rows};
  const TreeKind heavy_rows = {"heavy generator rows", Algorithm::rows,
                               Reach::block,           heavy_row_tree_obstacle,
                               make_heavy_row_tree,    odds_against_heavy_rows};
  const TreeKind lattice = {"lattice points",      Algorithm::lattice, Reach::block,
                            lattice_tree_obstacle, make_lattice_tree,  odds_against_lattice};
  const TreeKind heavy_lattice = {
      "heavy lattice points",      Algorithm::lattice,      Reach::block,
      heavy_lattice_tree_obstacle, make_heavy_lattice_tree, odds_against_heavy_lattice};
  return {columns,
          checks,
          rows,
          lattice,
          through_even_codes(checks),
          through_even_codes(rows),
          heavy_rows,
          through_even_codes(heavy_rows),
          heavy_lattice};
}

}  // namespace

// A named algorithm runs as it is, so that it can serve as a check on the others.
bool TreeKind::is_permitted_by(const RunOptions& options) const {
  if (!options.tree.empty()) return options.tree == name;
  return options.algorithm == Algorithm::automatic || options.algorithm == Algorithm::search ||
         (options.algorithm == algorithm && !reduction);
}

std::optional<std::string> TreeKind::obstacle_to(const Problem& problem) const {
  if (!reduction) return obstacle(problem);
  const std::optional<std::string> reason = reduction->obstacle(problem);
  return reason ? reason : obstacle(reduction->easier(problem));
}

bool TreeKind::passes(Cell cell, Cell goal) const {
  const int fewer_rows = goal.k - cell.k;
  const int fewer_checks = (goal.n - goal.k) - (cell.n - cell.k);
  return fewer_rows >= 0 && fewer_checks >= 0 && (reach != Reach::column || fewer_rows == 0) &&
         (reach != Reach::diagonal || fewer_checks == 0);
}

std::unique_ptr<SearchTree> TreeKind::tree(const Problem& problem, const Problem& searched,
                                           CanonizerKind canonizer) const {
  if (!reduction) return make(searched, canonizer);
  return reduction->lift(problem, make(searched, canonizer), canonizer);
}

const std::vector<TreeKind>& tree_kinds() {
  static const std::vector<TreeKind> kinds = list_tree_kinds();
  return kinds;
}

std::vector<std::string_view> tree_kind_names() {
  std::vector<std::string_view> names;
  for (const TreeKind& kind : tree_kinds()) names.emplace_back(kind.name);
  return names;
}

}  // namespace codeclass
