#include "search/rows/row_problem.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "code/words/binary_words.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

// Counts how often each field element occurs among some entries.
class ValueCounts {
 public:
  ValueCounts(const Field& field, std::span<const Element> entries) : field_(field) {
    std::fill_n(counts_.begin(), field.order(), 0);
    for (const Element entry : entries) ++counts_[entry];
  }

  // Compares two translates of the counted entries. The result is positive if subtracting `a` from
  // each entry gives a lexicographically smaller sorted list than subtracting `b`, zero if the
  // lists are equal, and otherwise negative.
  int compare(Element a, Element b) const {
    for (int value = 0; value < field_.order(); ++value) {
      const int difference = counts_[field_.add(value, a)] - counts_[field_.add(value, b)];
      if (difference != 0) return difference;
    }
    return 0;
  }

 private:
  const Field& field_;
  std::array<int, Field::max_order> counts_;
};

bool is_orthogonal(const RowProblem& problem, std::span<const Element> row) {
  const Parent& parent = *problem.parent;
  const Field& field = parent.field();
  const Form form = *problem.form;
  if (field.add(inner_product(field, form, row, row),
                inner_product(field, form, problem.new_entries, problem.new_entries)) != 0) {
    return false;
  }
  for (int i = 0; i < parent.dimension(); ++i) {
    Element product = 0;
    for (int point = 0; point < parent.point_count(); ++point) {
      const Element factor = form_twist(field, form, parent.code().points(i, point));
      for (const Element entry : parent.at(point, row)) {
        product = field.add(product, field.multiply(entry, factor));
      }
    }
    if (product != 0) return false;
  }
  return true;
}

}  // namespace

RowProblemBuilder::RowProblemBuilder(const Problem& problem)
    : constraints_(problem.constraints),
      scalars_(problem.group.scalars),
      problem_{.divisor = constraints_.divisor, .form = constraints_.self_orthogonal} {
  const Field& field = *problem.field;
  for (int i = 0; i < problem.group.scalar_step(field); ++i) entry_values_.push_back(field.exp(i));
  std::ranges::sort(entry_values_);
}

RowProblem& RowProblemBuilder::build(const Parent& parent, int r, CountLimits counts) {
  const int k = parent.dimension();
  problem_.parent = &parent;
  problem_.new_entries.assign(r, 1);
  problem_.counts = counts;
  problem_.odd_sets.clear();
  problem_.scalars = k > 0 && parent.start(k) == k ? scalars_ : 1;
  std::vector<bool>& allowed = problem_.allowed_weights;
  while (allowed.size() <= problem_.child_length()) {
    allowed.push_back(constraints_.allows_weight(static_cast<int>(allowed.size())));
  }
  allowed.resize(problem_.child_length() + 1);
  return problem_;
}

bool RowProblemBuilder::advance_new_entries() {
  std::vector<Element>& entries = problem_.new_entries;
  const auto largest = std::ranges::find(entries, entry_values_.back());
  if (largest - entries.begin() <= 1) return false;
  const Element next = *std::ranges::upper_bound(entry_values_, largest[-1]);
  std::fill(largest - 1, entries.end(), next);
  return true;
}

// Imposes on the new row that adding it to the parent code, with one new column, raises the dual
// distance by 1. A dual word of the parent code stays a dual word if it is orthogonal to the row,
// and else gains the new coordinate. So the row must be orthogonal to no dual word of minimum
// weight. Over GF(2) this says that the row has odd weight on the support of each such word.
void RowProblemBuilder::require_dual_distance(int distance, WorkMeter& meter) {
  const Parent& parent = *problem_.parent;
  if (distance <= 3 || parent.field().order() != 2 || parent.length() > max_binary_length) return;
  ensure(parent.length() == parent.point_count(), "a projective parent has no repeated column");
  meter.add(price::elementary_steps(
      list_dual_words(parent.code().points, distance - 1, problem_.odd_sets)));
}

void RowEnumerator::enumerate(const RowProblem& problem, RowSink& sink) {
  if (problem.parent->dimension() > 0) return solve(problem, sink);
  if (problem.allowed_weights.back() && is_candidate(problem, {})) sink.take({}, nullptr);
}

Element least_translation(const Field& field, std::span<const Element> entries) {
  if (entries.front() == entries.back()) return field.negate(entries.front());
  const ValueCounts counts(field, entries);
  Element best = entries.front();
  for_each_run(entries, [&](Element value, int /*count*/) {
    if (value != best && counts.compare(value, best) > 0) best = value;
  });
  return field.negate(best);
}

bool is_period(const Field& field, std::span<const Element> entries, Element constant) {
  return ValueCounts(field, entries).compare(constant, 0) == 0;
}

bool is_candidate(const RowProblem& problem, std::span<const Element> row) {
  return has_normal_form(problem, row) && (!problem.form || is_orthogonal(problem, row));
}

bool has_normal_form(const RowProblem& problem, std::span<const Element> row) {
  const Parent& parent = *problem.parent;
  const Field& field = parent.field();
  Element leader = 0;
  const bool allows_simple_points = problem.counts.allows(1);
  for (int point = 0; point < parent.point_count(); ++point) {
    const std::span<const Element> entries = parent.at(point, row);
    const bool is_basic = point < parent.dimension();
    if (entries.size() == 1) {
      if (!allows_simple_points || (is_basic && entries[0] != 0)) return false;
      if (leader == 0) leader = entries[0];
      continue;
    }
    bool fits = std::is_sorted(entries.begin(), entries.end());
    for_each_run(entries, [&](Element /*value*/, int count) {
      fits = fits && problem.counts.allows(count);
    });
    if (!fits || (is_basic && least_translation(field, entries) != 0)) return false;
  }

  if (leader != 0 && !problem.may_lead(leader)) return false;
  const auto is_odd = [&](std::uint64_t set) { return std::popcount(set & support_mask(row)) % 2; };
  return std::ranges::all_of(problem.odd_sets, is_odd);
}

}  // namespace codeclass
