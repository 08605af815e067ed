// This constraint asks that the code is equivalent to one that contains the all-ones word. So it
// must have a word whose entries are all among the scalars that the equivalence allows.
#include "base/error.hpp"
#include "base/text.hpp"
#include "problem/constraint.hpp"
#include "problem/prescribed_group.hpp"

namespace codeclass {
namespace {

// Tries to add multiples of the rows of the generator matrix, from `row` on, to the word so that
// all its entries are allowed scalars. The coefficient of a row is the entry at its pivot, so it
// must be such a scalar, and the first may be taken to be 1.
bool complete_unit_word(const LinearCode& code, IsometryGroup group, int row,
                        std::vector<Element>& word, Work& work) {
  const Field& field = code.field();
  const Matrix& rows = code.generator();
  work += rows.entries().size();
  for (int j = 0; j < code.length(); ++j) {
    if (!group.has_scalar(field, word[j]) && rows.find_pivot(row, j) == rows.rows()) return false;
  }
  if (row == rows.rows()) return true;
  for (int i = 0; i < (row == 0 ? 1 : group.scalars); ++i) {
    const Element factor = field.exp(i * group.scalar_step(field));
    add_multiple(field, word, factor, rows.row(row));
    if (complete_unit_word(code, group, row + 1, word, work)) return true;
    add_multiple(field, word, field.negate(factor), rows.row(row));
  }
  return false;
}

bool has_unit_word(const Problem& problem, const Numbers& /*value*/, CheckedCode& checked) {
  std::vector<Element> word(checked.code.length());
  return complete_unit_word(checked.code, problem.group, 0, word, checked.work);
}

LinearCode scaled_to_all_ones(const Problem& problem, const LinearCode& code) {
  Isometry scaling = Isometry::identity(code.length());
  std::ranges::fill(scaling.scalars, 0);
  Work work = 0;
  ensure(complete_unit_word(code, problem.group, 0, scaling.scalars, work),
         "a wanted code has a word of full weight");
  return image(code, inverse(code.field(), scaling));
}

// Adding the all-ones word to a binary word of weight w < n gives a non-zero word of weight n - w.
Reason bound_all_ones(const Problem& problem, const Numbers& /*value*/, Cell cell,
                      Constraints& limits) {
  if (cell.k == 0) return "the zero code has no word of full weight";
  if (!limits.allows_weight(cell.n))
    return text("the all-ones word has the weight ", cell.n, ", which is not allowed");
  limits.dual_distance = std::max(limits.dual_distance, 2);
  if (problem.field->order() != 2) return std::nullopt;
  std::vector<int> weights;
  bool is_narrowed = false;
  for (int w = 1; w <= cell.n; ++w) {
    if (!limits.allows_weight(w)) continue;
    if (w == cell.n || limits.allows_weight(cell.n - w)) {
      weights.push_back(w);
    } else {
      is_narrowed = true;
    }
  }
  if (is_narrowed) limits.weights = std::move(weights);
  return std::nullopt;
}

}  // namespace

extern const Constraint all_ones_constraint = {
    .option = {"allOnes", ValueType::flag, "",
               "The code is equivalent to one with the all-ones word"},
    .accept =
        [](Numbers& /*value*/, Problem& problem) {
          if (problem.group.scalars == 1 || !has_prescribed_group(problem)) return;
          throw InputError(
              "allOnes takes a prescribed group only under an equivalence without scalars, since "
              "scaling a code would change its group");
        },
    .check = has_unit_word,
    .representative = scaled_to_all_ones,
    .phrase = "with the all-ones word up to equivalence",
    .bound = bound_all_ones,
    .narrowing_reason =
        "since the all-ones word has no zero, and over GF(2) turns the weight w into n - w",
};

}  // namespace codeclass
