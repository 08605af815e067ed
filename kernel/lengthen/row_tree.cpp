#include "lengthen/row_tree.hpp"

#include "base/integers.hpp"
#include "base/text.hpp"
#include "lengthen/row_expander.hpp"

namespace codeclass {
namespace {

constexpr std::uint64_t max_parent_words = std::uint64_t{1} << 22;
constexpr std::uint64_t max_parent_bytes = std::uint64_t{1} << 30;

class RowTree final : public SearchTree {
 public:
  RowTree(const Problem& problem, CanonizerKind canonizer, std::string method,
          RowEnumeratorFactory make_enumerator)
      : search_(problem),
        canonizer_(canonizer),
        method_(std::move(method)),
        make_enumerator_(std::move(make_enumerator)) {}

  std::unique_ptr<Expander> make_expander() const override {
    return make_row_expander(search_, canonizer_, make_enumerator_());
  }

  std::string rule() const override { return method_ + "/1"; }

 private:
  RowSearch search_;
  CanonizerKind canonizer_;
  std::string method_;
  RowEnumeratorFactory make_enumerator_;
};

}  // namespace

std::optional<std::string> row_tree_obstacle(const Problem& problem) {
  const int q = problem.field->order();
  for (const Cell& cell : problem.cells) {
    if (cell.k == 0) continue;
    const std::uint64_t words = saturated_power(q, cell.k - 1);
    const std::uint64_t bytes_per_word = std::uint64_t(cell.n) * (3 + q / 8);
    if (words > max_parent_words || words * bytes_per_word > max_parent_bytes) {
      return text("it lists the words of each code, and a [", cell.n, ",", cell.k,
                  "] code over GF(", q, ") has too many");
    }
  }
  return std::nullopt;
}

std::unique_ptr<SearchTree> make_row_tree(const Problem& problem, CanonizerKind canonizer) {
  return make_row_tree(problem, canonizer, "lengthen", make_backtracking_enumerator);
}

std::unique_ptr<SearchTree> make_row_tree(const Problem& problem, CanonizerKind canonizer,
                                          const std::string& method,
                                          RowEnumeratorFactory make_enumerator) {
  return std::make_unique<RowTree>(problem, canonizer, method, std::move(make_enumerator));
}

}  // namespace codeclass
