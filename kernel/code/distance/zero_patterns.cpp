#include "code/distance/zero_patterns.hpp"

#include <algorithm>
#include <numeric>

#include "code/words/row_sums.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

// A ZeroChooser finds the words of weight at most `bound` in the subcode that some rows of a
// systematic generator matrix span. It branches on whether the word is zero in each column that
// the information set does not own. Each zero lowers the dimension of the subcode of the remaining
// candidates by 1, until one word spans it. A branch is abandoned once more than `bound` columns
// must be non-zero.
struct ZeroChooser {
  void decide(int dimension, std::size_t first_column) {
    const Matrix& subcode = subcodes[dimension];
    if (dimension == 1) return offer(subcode.row(0));
    const std::size_t known = non_zero.size();
    for (std::size_t i = first_column; std::ssize(non_zero) <= bound; ++i) {
      if (i == columns.size()) {
        for_each_projective_word({field, subcode}, [&](auto word) { offer(word); });
        break;
      }
      if (!shorten(dimension, columns[i])) continue;
      decide(dimension - 1, i + 1);
      non_zero.push_back(columns[i]);
    }
    non_zero.resize(known);
  }

  // Sets subcodes[dimension - 1] to a basis of those words in the span of subcodes[dimension] that
  // are zero in the column. Returns false, and changes nothing, if every word of that span is zero
  // there.
  bool shorten(int dimension, int column) {
    const Matrix& from = subcodes[dimension];
    Matrix& to = subcodes[dimension - 1];
    const int pivot = from.find_pivot(0, column);
    if (pivot == dimension) return false;
    for (int i = 0; i < to.rows(); ++i) {
      const std::span<const Element> row = from.row(i < pivot ? i : i + 1);
      std::ranges::copy(row, to.row(i).begin());
      add_multiple(field, to.row(i), field.negate(field.divide(row[column], from(pivot, column))),
                   from.row(pivot));
    }
    return true;
  }

  // Passes the word to the visitor if its weight is at most `bound`. The word is skipped if it is
  // zero in a column that the current branch of the search has declared non-zero, since another
  // branch finds it.
  void offer(std::span<const Element> word) {
    const int weight = weight_of(word);
    const auto is_set = [word](int column) { return word[column] != 0; };
    if (weight <= bound && std::ranges::all_of(non_zero, is_set)) bound = visit(word, weight);
  }

  const Field& field;
  int& bound;
  const LowWeightVisitor& visit;
  std::vector<int> columns;
  // On the current branch of the search, the words that are sought must be non-zero in all these
  // columns.
  std::vector<int> non_zero;
  // subcodes[d] is a basis of the subcode of dimension d that is left on the current branch of the
  // search. It arises from subcodes[d + 1] by requiring a zero in one more column.
  std::vector<Matrix> subcodes;
};

// Lists the words of the level whose first row with an owned pivot is `first_row`.
void list_from_row(const InformationSet& set, int level, int first_row, WordTask& task) {
  const int owned = set.basis.rows() - set.shared;
  const int dimension = level + set.shared;
  int bound = task.bound();
  const LowWeightVisitor visit = [&](std::span<const Element> word, int weight) {
    task.offer(word, weight);
    return task.bound();
  };
  ZeroChooser chooser = {set.basis.field(), bound, visit, std::vector<int>(set.basis.columns()),
                         std::vector<int>(level)};
  std::iota(chooser.columns.begin(), chooser.columns.end(), 0);
  for (int row = 0; row < owned; ++row) chooser.columns[set.pivots[row]] = -1;
  std::erase(chooser.columns, -1);
  for (int i = 0; i <= dimension; ++i) chooser.subcodes.emplace_back(i, set.basis.columns());

  const auto choose_row = [&](int chosen, int row, int /*scalar*/) {
    std::ranges::copy(set.basis.row(row), chooser.subcodes[dimension].row(chosen).begin());
    if (row < owned) chooser.non_zero[chosen - set.shared] = set.pivots[row];
    return chosen + 1;
  };
  for (int i = 0; i < set.shared; ++i) choose_row(i, owned + i, 0);
  const Terms rest = {.count = level - 1, .end_row = owned, .first_row = first_row + 1};
  for_each_sum(choose_row(set.shared, first_row, 0), rest, choose_row,
               [&](int /*chosen*/, int /*next_row*/) {
                 chooser.decide(dimension, 0);
                 bound = task.bound();
                 return bound >= level;
               });
}

}  // namespace

double work_by_zeros(const InformationSet& set, int level, int bound) {
  const int dimension = level + set.shared;
  const int owned = set.basis.rows() - set.shared;
  const int errors = std::max(bound - level, 0);
  return rough_binomial(owned, std::min(level, owned - level)) *
         rough_binomial(errors + dimension - 1, std::min(errors, dimension - 1)) *
         (60 + 2 * set.basis.columns());
}

void list_by_zeros(const InformationSet& set, int level, int& bound, const LowWeightVisitor& visit,
                   WordEffort& effort) {
  const int owned = set.basis.rows() - set.shared;
  const double work = work_by_zeros(set, level, bound);
  int next_row = 0;
  run_word_tasks(effort.threads_for(work), bound, visit, [&](WordTask& task) {
    int row = 0;
    const auto take = [&] {
      if (next_row + level > owned) return false;
      row = next_row++;
      effort.charge(work * rough_binomial(owned - next_row, level - 1) /
                    rough_binomial(owned, level));
      return true;
    };
    while (task.next(take)) list_from_row(set, level, row, task);
  });
}

}  // namespace codeclass
