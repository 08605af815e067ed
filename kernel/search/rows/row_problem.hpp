// The problem of adding a row to a code [BBK21, Lemma 7]. With G the parent's generator matrix,
// each child is spanned by
//
//     G     0
//     row   new entries
//
// The r new columns are the child's "new point", and shortening there gives the parent back. The
// "new words" are row + w for the words w of the parent; every word of the child outside the parent
// is a multiple of one. In the terms of [BBK21], the number of columns of a point P in which the
// row has the value a is the multiplicity x(P, a) of the child's point (P | a).
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "base/check.hpp"
#include "base/work.hpp"
#include "problem/problem.hpp"
#include "search/prices.hpp"
#include "search/released_rules.hpp"
#include "search/rows/parent.hpp"
#include "search/rows/propagation/packing_problem.hpp"

namespace codeclass {

// A non-zero x(P, a) must be a multiple of `step` between `least` and `most`.
struct CountLimits {
  int least = 1;
  int most = 1;
  // The step is prime to q, and also divides the number r of new columns.
  int step = 1;

  bool allows(int count) const {
    return count >= least && count <= most && (step == 1 || count % step == 0);
  }
  auto operator<=>(const CountLimits&) const = default;
};

// This receives a part of a row problem whose rows are not listed now.
using Postpone = std::function<void(const PartialSolution&)>;

// The whole input of a RowEnumerator.
struct RowProblem {
  const Parent* parent = nullptr;
  // These are the entries of the new row in the new columns. There is at least one, and none is 0.
  std::vector<Element> new_entries;
  // allowed_weights[w] says whether a new word may have weight w, for 0 <= w <= child_length().
  std::vector<bool> allowed_weights;
  // The divisor divides every allowed weight, and every weight of the parent.
  int divisor = 1;
  CountLimits counts;
  // If this is set, the parent is self-orthogonal for this form, and the child must be so too.
  std::optional<Form> form;
  // The row must have odd weight on each of these sets of columns, which are given as bit masks.
  // There are such sets only if the parent is binary and projective, with at most 64 columns.
  std::vector<std::uint64_t> odd_sets;
  // This is the order of the group of scalars in rule 3 of the normal form below. It is 1 unless
  // all basis points have multiplicity 1.
  int scalars = 1;
  // This is false if the sink ignores the argument `zeros` of RowSink::take.
  bool wants_zeros = true;
  // Only the solver in propagation/ reads the remaining members. If `postpone` is set, it may hand
  // parts of a hard problem to that function. If `part` is set, it lists only the rows of that
  // part.
  Postpone postpone = nullptr;
  const PartialSolution* part = nullptr;
  // If this number t is positive, there is one new column, and the solver in propagation/ may omit
  // a row in two cases: if the child's dual distance is not t, or if some point lies in more dual
  // words of weight t than the new point does.
  int dual_distance = 0;

  int new_columns() const { return static_cast<int>(new_entries.size()); }
  int child_length() const { return parent->length() + new_columns(); }
  // Returns whether rule 3 of the normal form below allows a as the first non-zero entry.
  bool may_lead(Element a) const {
    return parent->field().log(a) * scalars < parent->field().order() - 1;
  }
};

// Builds the row problems for the searches by lengthening, for their cache and for
// search/extension.
class RowProblemBuilder {
 public:
  explicit RowProblemBuilder(const Problem& problem);

  // Returns the problem for r new columns, with all new entries 1. The caller may change those
  // entries.
  RowProblem& build(const Parent& parent, int r, CountLimits counts);
  const RowProblem& problem() const { return problem_; }

  // Moves on to the next choice of the new entries, and returns false after the last. The entries
  // matter only up to their order and up to the scalars that isometries may use, and the first can
  // be taken to be 1. So if isometries may use all scalars, there is only one choice.
  bool advance_new_entries();

  // The problem must have one new column, and a projective parent of dual distance `distance` - 1.
  // If the parent is binary and short enough, this adds the RowProblem::odd_sets which say that the
  // child has dual distance `distance`.
  void require_dual_distance(int distance, WorkMeter& meter);

 private:
  const Constraints& constraints_;
  int scalars_;
  // This holds one element from each coset of the isometries' scalars in GF(q)^*, in ascending
  // order.
  std::vector<Element> entry_values_;
  RowProblem problem_;
};

// A row has one entry for each column of the parent. Many rows give the same child up to an obvious
// isometry, so only rows in normal form are listed. The parent's first k points are the unit
// vectors, called its basis points, and a point of multiplicity 1 is called simple. The normal form
// has three rules.
//
// Rule 1: The entries ascend at each point. This accounts for permutations of equal columns.
//
// Rule 2: At each basis point, adding a constant to the entries and sorting them gives nothing
// lexicographically smaller. This accounts for adding words of the parent to the row, except where
// several constants give the same sorted entries.
//
// Rule 3: The first non-zero entry at a simple point, if there is one, has a discrete logarithm
// below (q - 1) / scalars. This accounts for multiplying the row by a scalar.
//
// This function checks those rules, the limits on the x(P, a), and RowProblem::odd_sets.
bool has_normal_form(const RowProblem& problem, std::span<const Element> row);
// Checks has_normal_form and self-orthogonality, which is all of the problem except the weights.
bool is_candidate(const RowProblem& problem, std::span<const Element> row);

// Returns the first constant whose addition makes the ascending `entries` obey rule 2.
Element least_translation(const Field& field, std::span<const Element> entries);
// Returns whether adding the constant leaves the multiset of the `entries` unchanged. Rule 2 cannot
// tell such a constant from 0.
bool is_period(const Field& field, std::span<const Element> entries, Element constant);

// Calls visit(value, count) for each run of equal entries.
template <class Visit>
void for_each_run(std::span<const Element> entries, Visit&& visit) {
  for (std::size_t first = 0, last = 0; first < entries.size(); first = last) {
    while (++last < entries.size() && entries[last] == entries[first]) continue;
    visit(entries[first], static_cast<int>(last - first));
  }
}

// Receives the output of a RowEnumerator. Any of its functions may throw to abandon the
// enumeration, and the enumerator can then be used again.
class RowSink : public WorkSink {
 public:
  // Receives one row. `zeros` is null unless the enumerator has counted the zeros of each new word
  // in the parent's columns. Then it holds those counts, in the format of
  // counter_kernels(parent.length()).
  virtual void take(std::span<const Element> row, const Line* zeros) = 0;
  // The backtracking search reports what it has done by this function, and not by charge().
  virtual void spend(released::Cost cost) { charge(price::backtracking(cost)); }

 protected:
  ~RowSink() = default;
};

// The sink that passes rows to a function, and work to a WorkSink or a WorkMeter.
template <class Meter, class Take>
class RowCallback final : public RowSink {
 public:
  RowCallback(Meter& meter, Take take) : meter_(meter), take_(std::move(take)) {}
  void take(std::span<const Element> row, const Line* zeros) override { take_(row, zeros); }
  void charge(Work work) override { meter_.charge(work); }

 private:
  Meter& meter_;
  Take take_;
};

// A solver of row problems; see backtrack/, lattice/ and propagation/. Each thread needs its own.
class RowEnumerator {
 public:
  virtual ~RowEnumerator() = default;

  // Reports, once each, exactly the rows that pass is_candidate and whose new words all have
  // allowed weights. Their order depends on the problem alone.
  void enumerate(const RowProblem& problem, RowSink& sink);

 private:
  // Does the work of enumerate() for a parent of dimension at least 1.
  virtual void solve(const RowProblem& problem, RowSink& sink) = 0;
};

std::unique_ptr<RowEnumerator> make_backtracking_enumerator();
std::unique_ptr<RowEnumerator> make_propagation_enumerator();

}  // namespace codeclass
