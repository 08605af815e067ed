#include "search/rows/lattice/lattice_tree.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "code/words/words.hpp"

namespace codeclass {

std::optional<std::string> lattice_tree_unsupported_reason(const Problem& problem,
                                                           Shortening shortening) {
  // The rows that can be added to a code are found as points of a lattice, which has up to q
  // variables for each distinct column of that code. With v variables, a basis has about v^2
  // entries, and the search recurses to a depth of about v, so v is limited.
  constexpr std::uint64_t max_variables = 4096;
  const Field& field = *problem.field;
  for (const Cell cell : problem.cells) {
    if (cell.k < 2) continue;
    const std::uint64_t points =
        std::min<std::uint64_t>(cell.n - 1, projective_word_count(field, cell.k - 1));
    const std::uint64_t columns =
        std::min<std::uint64_t>(cell.n - 1, points * problem.group.scalar_step(field));
    if (columns * field.order() > max_variables) {
      return text("the lattices for ", cell_text(cell), " codes over GF(", field.order(),
                  ") would have more than ", max_variables, " coordinates");
    }
  }
  return row_tree_unsupported_reason(problem, shortening);
}

// The searches that find new rows as lattice points omit two speed-ups, so that they are a check on
// them. They do not store the rows that can be added to a code for use by its descendants
// (../cache/), and they do not order a code's points by residual codes. The names "lattice" and
// "heavy-lattice" are stored in checkpoints, and must not change.
std::unique_ptr<SearchTree> make_lattice_tree(const Problem& problem, CanonizerKind canonizer,
                                              Shortening shortening, int version) {
  const char* const name =
      shortening == Shortening::at_min_multiplicity ? "lattice" : "heavy-lattice";
  const auto make_enumerator = [] { return make_lattice_enumerator(); };
  return std::make_unique<RowTree>(
      problem, canonizer,
      RowMethod{name, shortening, make_enumerator, Shortcuts::never, false, version});
}

}  // namespace codeclass
