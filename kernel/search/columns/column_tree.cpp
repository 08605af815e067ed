#include "search/columns/column_tree.hpp"

#include "base/integers.hpp"
#include "base/text.hpp"
#include "search/columns/column_expander.hpp"
#include "search/known_class.hpp"

namespace codeclass {
namespace {

// The search adds columns from GF(q)^m to an identity matrix. For each added column, a thread keeps
// tables of ten bytes for each of the q^m vectors. To limit that memory, q^m times the number of
// added columns may be at most 2^max_table_bits.
constexpr int max_table_bits = 26;

std::uint64_t space_size(const Problem& problem, Side side) {
  return saturated_power(problem.field->order(), matrix_rows(problem.cells.front(), side));
}

// This class reports the root of the search tree, the identity matrix, at once. It makes the
// ColumnExpander, which adds columns and has large tables, only when a matrix is first extended.
// The estimated time for making those tables is reported with the root, so a caller whose limit on
// that estimate is too small stops before they are allocated.
template <class Space>
class LazyColumnExpander final : public Expander {
 public:
  LazyColumnExpander(const ColumnRules& rules, CanonizerKind canonizer)
      : rules_(rules), canonizer_(canonizer) {}

  void visit_roots(Visitor& visitor) override {
    const std::uint64_t vectors = space_size(rules_.problem(), rules_.side());
    visitor.charge(price::column_tables(vectors, Space::is_binary));
    // The search starts from the identity matrix. As a generator matrix it gives the whole space,
    // and as a parity-check matrix it gives the zero code.
    const LinearCode zero(*rules_.problem().field, Matrix(0, rules_.rows()));
    KnownClass root(rules_.side() == Side::generator ? zero.dual() : zero,
                    rules_.problem().group.order(rules_.rows()));
    root.is_result = rules_.root_is_result(root.code());
    root.is_parent = rules_.rows() < rules_.max_length();
    if (root.is_result || root.is_parent) visitor.found(root);
  }

  void prepare(const Node& parent, Visitor& visitor) override {
    expander().prepare(parent, visitor);
  }
  void visit_children(const Node& parent, Visitor& visitor) override {
    expander().visit_children(parent, visitor);
  }

 private:
  ColumnExpander<Space>& expander() {
    if (!expander_) expander_.emplace(rules_, make_canonizer(canonizer_));
    return *expander_;
  }

  const ColumnRules& rules_;
  CanonizerKind canonizer_;
  std::optional<ColumnExpander<Space>> expander_;
};

std::unique_ptr<Expander> make_column_expander(const ColumnRules& rules, CanonizerKind canonizer) {
  if (rules.problem().field->order() == 2)
    return std::make_unique<LazyColumnExpander<BinarySpace>>(rules, canonizer);
  return std::make_unique<LazyColumnExpander<QarySpace>>(rules, canonizer);
}

}  // namespace

std::optional<std::string> column_tree_unsupported_reason(const Problem& problem, Side side) {
  const int dimension = matrix_rows(problem.cells.front(), side);
  const std::uint64_t size = space_size(problem, side);
  const int levels = std::max(1, problem.cells.back().n - dimension);
  const std::uint64_t limit = std::min<std::uint64_t>(saturated_power(2, max_space_bits),
                                                      saturated_power(2, max_table_bits) / levels);
  if (size <= limit) return std::nullopt;
  return text("it would tabulate ",
              side == Side::generator ? "q^k = " : "q^(n-k) = ", problem.field->order(), '^',
              dimension, " vectors, and its limit at this length is ", limit);
}

std::unique_ptr<SearchTree> make_column_tree(const Problem& problem, Side side,
                                             CanonizerKind canonizer) {
  for (const Cell cell : problem.cells) {
    ensure(matrix_rows(cell, side) == matrix_rows(problem.cells.front(), side),
           "the cells of a column search share k, or share n - k");
  }
  const ColumnRules rules(problem, side);
  return tree_from(text(side == Side::generator ? "generator-points/1" : "check-points/1",
                        rules.hereditary().rule_suffix()),
                   [rules, canonizer] { return make_column_expander(rules, canonizer); });
}

Node generator_side_node(const LinearCode& code) {
  const Matrix& generator = code.generator();
  Node added;
  for (int j = 0, rank = 0; j < code.length(); ++j) {
    if (rank < code.dimension() && generator(rank, j) != 0) {
      ++rank;
      continue;
    }
    Vector column = 0;
    for (int i = rank - 1; i >= 0; --i) column = column * code.field().order() + generator(i, j);
    added.push_back(column);
  }
  return added;
}

}  // namespace codeclass
