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

// This class finds the codes that give `code` when they are shortened at one coordinate, for a code
// with few enough words to tabulate. It gets the new rows from the solvers of
// search/rows/row_problem.hpp. They extend the code without its zero columns, by columns in which
// only the new row is non-zero. Those are the added column and any number of the code's zero
// columns.
class Lengthener {
 public:
  Lengthener(const LinearCode& code, const Problem& target, CandidateSink& sink)
      : target_(target), field_(code.field()), sink_(sink), parent_(field_), builder_(target) {
    const int length = code.length() + 1;
    const int k = code.dimension();
    sink.charge(price::given_code_tables(length, saturated_power(field_.order(), k)));
    const bool propagates = suits_propagation(target);
    enumerator_ = propagates ? make_propagation_enumerator() : make_backtracking_enumerator();
    parent_.assign(
        group_columns(field_, code.generator(), target.group.scalar_step(field_)).multiset,
        propagates ? PointOrder::residuals : PointOrder::multiplicities);
    parent_.code().expand(rows_);
    rows_ = padded_to(rows_, length);
    rows_.resize_rows(k + 1);
    const Constraints& constraints = target.constraints;
    counts_.most =
        constraints.dual_distance >= 3 ? 1 : constraints.max_multiplicity.value_or(length);
  }

  // Passes on the longer codes whose new row has exactly the non-zero entries new_entries_ in the
  // columns where all old rows are zero. It then recurses to the lists of entries that begin with
  // new_entries_. These entries matter only up to their order, and up to the scalars that
  // isometries may use. So their discrete logarithms are taken in ascending order, and the next is
  // at least `least_logarithm`.
  void offer_new_entries(int least_logarithm) {
    if (new_entries_.size() > counts_.most) return;
    const bool leaves_no_zero_column = parent_.length() + new_entries_.size() == rows_.columns();
    sink_.charge(price::row_problem(new_entries_.size()));
    if (leaves_no_zero_column || target_.constraints.dual_distance == 1) offer_rows();
    if (leaves_no_zero_column) return;
    for (int i = least_logarithm; i < target_.group.scalar_step(field_); ++i) {
      new_entries_.push_back(field_.exp(i));
      offer_new_entries(i);
      new_entries_.pop_back();
    }
  }

 private:
  void offer_rows() {
    RowProblem& problem = builder_.build(parent_, static_cast<int>(new_entries_.size()), counts_);
    problem.new_entries = new_entries_;
    RowCallback offer(sink_, [&](std::span<const Element> row, const Line* /*zeros*/) {
      const std::span<Element> last = rows_.row(rows_.rows() - 1);
      const auto new_columns = std::ranges::copy(row, last.begin()).out;
      std::fill(std::ranges::copy(new_entries_, new_columns).out, last.end(), 0);
      sink_.take({field_, rows_}, {parent_.length(), 1});
    });
    enumerator_->enumerate(problem, offer);
  }

  const Problem& target_;
  const Field& field_;
  CandidateSink& sink_;
  Parent parent_;
  RowProblemBuilder builder_;
  std::unique_ptr<RowEnumerator> enumerator_;
  CountLimits counts_;
  std::vector<Element> new_entries_ = {1};
  // This is the generator matrix of the longer code. Its last row is the new one.
  Matrix rows_;
};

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
    Lengthener(code, target, sink).offer_new_entries(0);
  }
}

}  // namespace codeclass
