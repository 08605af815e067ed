// This file inverts shortening: it adds one row and one column to a code.
#include <algorithm>
#include <numeric>
#include <utility>

#include "base/integers.hpp"
#include "code/derived_codes.hpp"
#include "problem/constraint.hpp"
#include "search/extension/candidates.hpp"
#include "search/prices.hpp"
#include "search/rows/row_problem.hpp"
#include "search/rows/row_tree.hpp"

namespace codeclass {
namespace {

// A new row for a code is found either with a table of all its words, or by trying all its cosets.
// The first constant limits the entries of that table, and so the memory. The second limits the
// number of cosets, and so the time for one code.
constexpr std::uint64_t max_tabulated_entries = 1 << 28;
constexpr std::uint64_t max_listed_cosets = 1 << 26;

bool can_tabulate_words(const Field& field, int n, int k) {
  return saturated_power(field.order(), k) <= max_tabulated_entries / n;
}

// Passes to `sink` the codes that meet the constraints of `target`, and arise from `code` by adding
// one row and one column. It tries one new row from each coset of the code, namely the one that is
// zero in the pivot columns. So it suits a code of high rate.
void offer_cosets(const LinearCode& code, const Problem& target, CandidateSink& sink) {
  const int n = code.length();
  const int k = code.dimension();
  std::vector<int> free_columns(n);
  std::iota(free_columns.begin(), free_columns.end(), 0);
  for (const int pivot : pivot_columns(code.generator())) std::erase(free_columns, pivot);

  Matrix rows = padded_to(code.generator(), n + 1);
  rows.resize_rows(k + 1);
  rows(k, n) = 1;
  const int q = code.field().order();
  for (std::uint64_t coset = saturated_power(q, n - k); coset-- > 0;) {
    std::uint64_t digits = coset;
    for (const int j : free_columns) rows(k, j) = std::exchange(digits, digits / q) % q;
    const LinearCode longer(code.field(), rows);
    sink.charge(price::constraint_check(n, k, target.constraints.distance));
    if (!violation(target, longer)) sink.take(longer, {n, 1});
  }
}

// `entries` lists the non-zero entries of a new row in the columns where all old rows are zero.
// This replaces it by the next such list in lexicographic order of the discrete logarithms, or
// returns false after the last. The lists have at most `longest` entries and start with 1, and
// their logarithms never decrease and are below `scalar_step`.
bool advance_entries(const Field& field, int scalar_step, int longest,
                     std::vector<Element>& entries) {
  if (entries.size() < longest) {
    entries.push_back(entries.back());
    return true;
  }
  while (entries.size() > 1 && field.log(entries.back()) + 1 == scalar_step) entries.pop_back();
  entries.back() = field.exp(field.log(entries.back()) + 1);
  return entries.size() > 1;
}

// Passes to `sink` the codes that give `code` when they are shortened at one coordinate, for a code
// with few enough words to tabulate. It gets the new rows from the solvers of
// search/rows/row_problem.hpp. They extend the code without its zero columns, by columns in which
// only the new row is non-zero. Those are the added column and any number of the code's zero
// columns.
void offer_solved_rows(const LinearCode& code, const Problem& target, CandidateSink& sink) {
  const Field& field = code.field();
  const int length = code.length() + 1;
  const int k = code.dimension();
  const int scalar_step = target.group.scalar_step(field);
  sink.charge(price::given_code_tables(length, saturated_power(field.order(), k)));
  const bool propagates = suits_propagation(target);
  const auto enumerator =
      propagates ? make_propagation_enumerator() : make_backtracking_enumerator();
  Parent parent(field);
  parent.assign(group_columns(field, code.generator(), scalar_step).multiset,
                propagates ? PointOrder::residuals : PointOrder::multiplicities);
  Matrix rows = padded_to(parent.code().expanded(), length);
  rows.resize_rows(k + 1);

  // These are the non-zero entries of the new row in the columns where all old rows are zero. They
  // matter only up to their order, and up to the scalars that isometries may use.
  std::vector<Element> new_entries = {1};
  RowCallback offer(sink, [&](std::span<const Element> row, const Line* /*zeros*/) {
    const auto new_columns = std::ranges::copy(row, rows.row(k).begin()).out;
    std::fill(std::ranges::copy(new_entries, new_columns).out, rows.row(k).end(), 0);
    sink.take({field, rows}, {parent.length(), 1});
  });
  const Constraints& constraints = target.constraints;
  const int most =
      constraints.dual_distance >= 3 ? 1 : constraints.max_multiplicity.value_or(length);
  if (most < 1) return;
  const int free_columns = length - parent.length();
  RowProblemBuilder builder(target);
  do {
    const int count = static_cast<int>(new_entries.size());
    sink.charge(price::row_problem(count));
    if (count < free_columns && constraints.dual_distance != 1) continue;
    RowProblem& problem = builder.build(parent, count, {.most = most});
    problem.new_entries = new_entries;
    enumerator->enumerate(problem, offer);
  } while (advance_entries(field, scalar_step, std::min(most, free_columns), new_entries));
}

}  // namespace

bool can_lengthen_to(const Field& field, Cell cell) {
  return can_tabulate_words(field, cell.n, cell.k - 1) ||
         saturated_power(field.order(), cell.n - cell.k) <= max_listed_cosets;
}

void offer_lengthenings(const LinearCode& code, const Problem& target, CandidateSink& sink) {
  const int n = code.length();
  const int k = code.dimension();
  if (2 * (n - k) < k || !can_tabulate_words(code.field(), n + 1, k)) {
    offer_cosets(code, target, sink);
  } else {
    offer_solved_rows(code, target, sink);
  }
}

}  // namespace codeclass
