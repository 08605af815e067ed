#include "search/rows/lattice/triangular_search.hpp"

#include <algorithm>

#include "search/prices.hpp"

namespace codeclass {
namespace {

// The search fills in a new row point by point. Once it has reached a point visits_before_run
// times, it tabulates all assignments for a "run" of consecutive points that starts there, and from
// then on assigns the run in one step. A run has at most max_run_choices assignments. On Tables IV
// and V of [BBK21], 8 and 32 visits took about the same time, as did 64 assignments.
constexpr Work visits_before_run = 16;
constexpr double max_run_choices = 128;

// Returns an upper bound on the number of assignments to a block of q variables with the fixed sum
// s = block.size. The bound is binomial(s + q - 1, q - 1), the number of ways to write s as an
// ordered sum of q non-negative integers.
double most_choices(const PointVariables& block, int q) {
  const int total = block.size + q - 1;
  double count = 1;
  for (int i = 1; i <= std::min(block.size, q - 1); ++i) count = count * (total + 1 - i) / i;
  return count;
}

}  // namespace

void TriangularSearch::run(const Polytope& polytope, const LatticeCoset& coset, WeightCheck& check,
                           WorkSink& sink, const Receiver& receiver) {
  polytope_ = &polytope;
  coset_ = &coset;
  check_ = &check;
  receiver_ = &receiver;
  q_ = polytope.q();
  blocks_ = static_cast<int>(polytope.blocks().size());
  solution_.assign(blocks_ * q_, 0);
  infeasible_prefix_ = WeightCheck::passed;
  meter_.start(sink);
  work_ = check_work_ = 0;
  syndromes_.assign(coset);
  room_for(workspace_, coset.rank() * syndromes_.stride());
  for (BlockRun& block_run : std::span(room_for(block_runs_, blocks_), blocks_))
    block_run.visits = block_run.end = 0;
  spend(price::syndrome_columns(coset.rank(), syndromes_.open(0)));

  enter_block(0, {syndromes_.start(), polytope.problem().scalars == 1});
  meter_.flush();
}

// Continues the search for a new row after its entries at the first `block` points have been
// chosen. Every complete row is tested for words of forbidden weight. On a partial row that test
// may or may not prune, so it is made only while its total work is at most half that of the search
// itself. Twice that share was slower on the two-weight codes of bench/cases.tsv.
void TriangularSearch::enter_block(int block, const Prefix& prefix) {
  const bool is_complete = block == blocks_;
  if (check_->is_needed() && (is_complete || 2 * check_work_ <= work_)) {
    infeasible_prefix_ = check_->infeasible_prefix(solution_, block);
    const Work work = check_->take_work();
    check_work_ += work;
    meter_.charge(work);
    if (infeasible_prefix_ != WeightCheck::passed) return;
  }
  if (is_complete) return (*receiver_)(solution_);

  BlockRun& block_run = block_runs_[block];
  if (++block_run.visits == visits_before_run) form_run(block);
  if (block_run.end > 0 && prefix.is_scaled) return assign_run(block, prefix);
  choose_variable(block, 0, polytope_->blocks()[block].size, prefix);
}

// Continues the search for a new row after its entries at the points first, ..., end - 1 have been
// chosen. On return, infeasible_prefix_ is reset so that the caller tries other entries there,
// unless the entries at the earlier points alone force a word of forbidden weight.
void TriangularSearch::leave_blocks(int first, int end, const Prefix& prefix) {
  enter_block(end, prefix);
  if (infeasible_prefix_ > first) infeasible_prefix_ = WeightCheck::passed;
}

// Tries each count that the congruences for divisibility and self-orthogonality allow for
// x(P, value), and continues the search with it. That variable counts the columns at the point P of
// `block` where the new row has this value. It and the later variables of P must add up to `left`.
// So the last variable of P is determined, and is set together with the one before it.
void TriangularSearch::choose_variable(int block, int value, int left, const Prefix& prefix) {
  const int index = block * (q_ - 1) + value;
  const int pivot = coset_->pivot(index);
  const PointVariables& own = polytope_->blocks()[block];
  const int cap = own.is_basic && value > 0 ? solution_[block * q_] : own.most;
  const int most = std::min(left, cap);
  spend(price::triangular_node);

  // If the variable x with this index is the last one of some congruence in the system being
  // solved, then the earlier variables have reduced that congruence to c x = s, where s is its
  // entry of the syndrome (the right sides minus the terms of the earlier variables). So the least
  // solution is s / c, and the others follow in steps of `pivot`.
  const int entry = Syndromes::entries(prefix.syndrome)[syndromes_.open(index + 1)];
  const int least = pivot == 1 ? 0 : entry / coset_->coefficient(index, index);
  for (int count = least; count <= most && infeasible_prefix_ > block; count += pivot) {
    const int later_cap = own.is_basic && value == 0 ? count : cap;
    const int rest = left - count;
    if (!own.admits(count) || rest > (q_ - 1 - value) * later_cap) continue;
    Prefix next = prefix;
    if (!set_variable(block, value, count, next)) continue;
    const bool ends_block = value == q_ - 2;
    if (ends_block && !(own.admits(rest) && set_variable(block, value + 1, rest, next))) continue;
    if (count > 0) {
      const int width = syndromes_.width(index);
      syndromes_.advance(workspace(index), prefix.syndrome, index, count, width);
      next.syndrome = workspace(index);
      spend(price::syndromes(1, width));
    }
    if (ends_block) {
      leave_blocks(block, block + 1, next);
    } else {
      choose_variable(block, value + 1, rest, next);
    }
  }
}

// Sets the variable that counts how often the new row has the entry `value` at the point of
// `block`. Rows are wanted only up to scalars, so the first non-zero entry at a point of
// multiplicity 1 must be a chosen representative. If the count violates that, this returns false,
// and the search lists a multiple of the row instead.
bool TriangularSearch::set_variable(int block, int value, int count, Prefix& prefix) {
  const PointVariables& own = polytope_->blocks()[block];
  if (!prefix.is_scaled && value != 0 && count != 0 && own.is_simple()) {
    if (!polytope_->problem().may_lead(value)) return false;
    prefix.is_scaled = true;
  }
  solution_[block * q_ + value] = count;
  return true;
}

// Tabulates all ways to fill in the new row at as many consecutive points of the code, from number
// `first` on, as fit in a small table. The search then assigns this "run" of points in one step. It
// cannot test for forbidden weights in the middle of a run, so if that test is needed, the run has
// only one point.
void TriangularSearch::form_run(int first) {
  const int greatest_end = check_->is_needed() ? first + 1 : blocks_;
  const int open = syndromes_.open(first * (q_ - 1));
  double choices = 1;
  int end = first;
  for (; end < greatest_end; ++end) {
    choices *= most_choices(polytope_->blocks()[end], q_);
    const int congruences = open - syndromes_.open((end + 1) * (q_ - 1));
    if (choices > max_run_choices || congruences > BlockChoices::max_indexed_congruences) break;
  }
  if (end == first) return;
  BlockRun& block_run = block_runs_[first];
  spend(block_run.choices.list(*polytope_, syndromes_, first, end));
  block_run.end = end;
}

// Fills in the new row at several consecutive points of the code, from number `first` on, in one
// step. It looks up in a precomputed table each assignment at these points that satisfies the
// congruences for divisibility and self-orthogonality, and continues the search with it.
void TriangularSearch::assign_run(int first, const Prefix& prefix) {
  const BlockChoices& choices = block_runs_[first].choices;
  const int end = block_runs_[first].end;
  const int width = syndromes_.width(end * (q_ - 1));
  Chunk* const after = workspace(end * (q_ - 1) - 1);
  spend(price::syndromes(1, 0));
  choices.for_each_fitting(prefix.syndrome, [&](int choice) {
    syndromes_.add(after, prefix.syndrome, choices.syndrome(choice), width);
    spend(price::syndromes(1, width));
    choices.write(choice, solution_);
    leave_blocks(first, end, {after, true});
    return infeasible_prefix_ > first;
  });
}

void TriangularSearch::spend(Work work) {
  work_ += work;
  meter_.charge(work);
}

}  // namespace codeclass
