// The problem of adding a row to a code [BBK21, Lemma 7]. With G the generator matrix of that code
// (the parent), each larger code (a child) is spanned by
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

// These are limits on x(P, a), the number of columns at a point P of a code in which an added row
// has the entry a. A non-zero x(P, a) must be a multiple of `step` between `least` and `most`.
struct CountLimits {
  int least = 1;
  int most = 1;
  // Among the equal columns of one point, each entry of an added row must occur a multiple of
  // `step` times. The step is prime to the field size q. It also divides the number of columns that
  // are added together with the row.
  int step = 1;

  bool allows(int count) const {
    return count >= least && count <= most && (step == 1 || count % step == 0);
  }
  auto operator<=>(const CountLimits&) const = default;
};

// A solver that lists the rows which can be added to a code calls this with a partly filled row
// whose completions it does not list now. The callee must arrange for them to be listed later.
using Postpone = std::function<void(const PartialSolution&)>;

// The task of listing the rows that can be added to the generator matrix of `parent`, together with
// some new columns that are zero in the old rows. The larger code is called the child.
struct RowProblem {
  const Parent* parent = nullptr;
  // These are the entries of the new row in the columns that are added together with it. There is
  // at least one, and none is 0.
  std::vector<Element> new_entries;
  // For 0 <= w <= child_length(), allowed_weights[w] says whether a word of the lengthened code
  // that involves the new row may have weight w.
  std::vector<bool> allowed_weights;
  // The divisor divides every allowed weight, and every weight of the parent, the code to which the
  // row is added.
  int divisor = 1;
  CountLimits counts;
  // If this is set, the parent code is self-orthogonal for this form, and must remain so when the
  // new row is added.
  std::optional<Form> form;
  // The new row must have odd weight on each of these sets of columns, which are given as bit
  // masks. They are supports of dual words of the parent, and the condition raises the dual
  // distance. There are such sets only if the parent is binary and projective, with at most 64
  // columns.
  std::vector<std::uint64_t> odd_sets;
  // A solver may omit a new row that is not orthogonal to each row of this matrix, which has one
  // column for each projective point among the columns of the code that is being extended. There
  // are such rows only over a prime field.
  Matrix orthogonal_words;
  // The new row is listed only up to multiplication by the subgroup of this order in GF(q)^* (rule
  // 3 at has_normal_form). The order is 1 unless each unit vector occurs just once among the
  // parent's columns.
  int scalars = 1;
  // With each new row, a solver may pass on the number of zeros of row + w for every word w of the
  // parent code (the argument `zeros` of RowSink::take). This is false if the receiver of the rows
  // has no use for those numbers.
  bool wants_zeros = true;
  // Only the solver in propagation/ reads the remaining members. If `postpone` is set, the solver
  // may split a long search for new rows, and pass partly filled rows to that function instead of
  // completing them. If `part` is set, it lists only the completions of that partial row.
  Postpone postpone = nullptr;
  const PartialSolution* part = nullptr;
  // If this number t is positive, the new row comes with one new column, and the solver in
  // propagation/ may omit a row in two cases: if the lengthened code does not have dual distance t,
  // or if one of its columns lies in the supports of more dual words of weight t than the new
  // column does.
  int dual_distance = 0;

  int new_columns() const { return static_cast<int>(new_entries.size()); }
  int child_length() const { return parent->length() + new_columns(); }
  // Returns whether a new row may have a as its first non-zero entry in the columns that are not
  // repeated. This holds for one a in each coset of the subgroup of order `scalars` in GF(q)^*, and
  // so picks one of the row's multiples by that subgroup.
  bool may_lead(Element a) const {
    return parent->field().log(a) * scalars < parent->field().order() - 1;
  }
};

// Translates the constraints of a classification into a RowProblem, the conditions on a row that is
// added to one given code. The searches that add rows, their cache of rows (cache/) and
// search/extension use it.
class RowProblemBuilder {
 public:
  explicit RowProblemBuilder(const Problem& problem);

  // Returns the conditions on a row that is added to `parent` together with r new columns. The
  // row's entries in those columns are all set to 1, and the caller may change them.
  RowProblem& build(const Parent& parent, int r, CountLimits counts);
  const RowProblem& problem() const { return problem_; }

  // Moves on to the next choice of the entries that the new row has in the added columns, and
  // returns false after the last. These entries matter only up to their order and up to the scalars
  // that isometries may use, and the first can be taken to be 1. So if isometries may use all
  // scalars, there is only one choice.
  bool advance_new_entries();

  // Adds linear conditions on the new row (RowProblem::odd_sets) which say that the lengthened code
  // has dual distance `distance`. It does nothing unless the parent is binary with at most 64
  // columns, and `distance` > 3. The row must come with one new column, and the parent code must be
  // projective with dual distance `distance` - 1.
  void require_dual_distance(int distance, WorkMeter& meter);

 private:
  const Constraints& constraints_;
  int scalars_;
  // The scalars that isometries may use form a subgroup of GF(q)^*. This holds one element from
  // each of its cosets, in ascending order. They are the values that the new row may take in an
  // added column.
  std::vector<Element> entry_values_;
  RowProblem problem_;
};

// A row that is added to a code (the parent) has one entry for each of its columns. Many rows give
// the same larger code up to an obvious isometry, so only rows in normal form are listed. The
// parent's first k points are the unit vectors, called its basis points, and a point of
// multiplicity 1 is called simple. The normal form has three rules.
//
// Rule 1: The entries ascend within the equal columns of each point. This accounts for permutations
// of equal columns.
//
// Rule 2: At each basis point, adding a constant to the entries and sorting them gives nothing
// lexicographically smaller. This accounts for adding words of the parent to the row, except where
// several constants give the same sorted entries.
//
// Rule 3: The first non-zero entry at a simple point, if there is one, has a discrete logarithm
// below (q - 1) / scalars. This accounts for multiplying the row by a scalar.
//
// This function checks those rules, and that the row obeys RowProblem::counts and
// RowProblem::odd_sets.
bool has_normal_form(const RowProblem& problem, std::span<const Element> row);
// Returns whether a row that is to be added to a code meets all conditions of the problem except
// those on weights: it passes has_normal_form, and it keeps the code self-orthogonal if that is
// required.
bool is_candidate(const RowProblem& problem, std::span<const Element> row);

// Returns the constant c for which the entries + c, once sorted, are lexicographically least. The
// `entries` must ascend. If several constants give that least list, it returns the one whose
// negative comes first among the entries.
Element least_translation(const Field& field, std::span<const Element> entries);
// Returns whether adding the constant to each of the `entries` leaves their multiset unchanged.
bool is_period(const Field& field, std::span<const Element> entries, Element constant);

// Calls visit(value, count) for each run of equal entries.
template <class Visit>
void for_each_run(std::span<const Element> entries, Visit&& visit) {
  for (std::size_t first = 0, last = 0; first < entries.size(); first = last) {
    while (++last < entries.size() && entries[last] == entries[first]) continue;
    visit(entries[first], static_cast<int>(last - first));
  }
}

// Receives the rows that a RowEnumerator finds for lengthening a code. Any of its functions may
// throw to abandon the enumeration, and the enumerator can then be used again.
class RowSink : public WorkSink {
 public:
  // Receives one row that can be added to the parent code. `zeros` is either null, or holds for
  // each word w of the parent the number of zeros of row + w in the parent's columns. These counts
  // are packed as for the SIMD routines counter_kernels(parent.length()).
  virtual void take(std::span<const Element> row, const Line* zeros) = 0;
  // The backtracking solver reports here how much it has computed, in the fixed units of
  // released_rules.hpp, because the decision to cache rows depends on that cost. By default the
  // cost is converted to an estimated running time (Work) and passed to charge().
  virtual void spend(released::Cost cost) { charge(price::backtracking(cost)); }

 protected:
  ~RowSink() = default;
};

// This receiver of the rows that can be added to a code passes each row to the function `take`. It
// passes the estimated time spent on finding them to `meter`, which is a WorkSink or a WorkMeter.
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

// Lists the rows that can be added to a code under the conditions of a RowProblem. The
// implementations are in backtrack/, lattice/ and propagation/. Each thread needs its own object.
class RowEnumerator {
 public:
  virtual ~RowEnumerator() = default;

  // Lists the rows that can be added to the parent code. It passes to `sink`, once each, exactly
  // the rows that pass is_candidate (the conditions other than on weights) and for which row + w
  // has an allowed weight for every word w of the parent code. Their order depends on the problem
  // alone.
  void enumerate(const RowProblem& problem, RowSink& sink);

 private:
  // Lists the rows that can be added to the parent code, as enumerate() specifies, if that code has
  // dimension at least 1.
  virtual void solve(const RowProblem& problem, RowSink& sink) = 0;
};

std::unique_ptr<RowEnumerator> make_backtracking_enumerator();
std::unique_ptr<RowEnumerator> make_propagation_enumerator();

}  // namespace codeclass
