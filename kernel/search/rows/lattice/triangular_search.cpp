#include "search/rows/lattice/triangular_search.hpp"

#include <algorithm>

#include "search/prices.hpp"

namespace codeclass {
namespace {

// A run is formed at a block once the search has entered that block visits_before_run times, and it
// has at most max_run_choices choices. On Tables IV and V of [BBK21], 8 and 32 visits took about
// the same time, as did 64 choices.
constexpr Work visits_before_run = 16;
constexpr double max_run_choices = 128;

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

// The weights are checked for every complete solution. For partial solutions the check may or may
// not prune, so it is made only while its total work is at most half that of the search itself.
// Twice that share was slower on the two-weight codes of bench/cases.tsv.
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

// Continues the search after the blocks first, ..., end - 1 have been assigned. If the earlier
// blocks alone do not force a forbidden weight, backtracking stops here.
void TriangularSearch::leave_blocks(int first, int end, const Prefix& prefix) {
  enter_block(end, prefix);
  if (infeasible_prefix_ > first) infeasible_prefix_ = WeightCheck::passed;
}

// Tries each count for the variable x(P, value) of the block that the congruences allow. This
// variable and the later ones of the block must add up to `left`. The block's last variable is set
// together with the one before it.
void TriangularSearch::choose_variable(int block, int value, int left, const Prefix& prefix) {
  const int index = block * (q_ - 1) + value;
  const int pivot = coset_->pivot(index);
  const PointVariables& own = polytope_->blocks()[block];
  const int cap = own.is_basic && value > 0 ? solution_[block * q_] : own.most;
  const int most = std::min(left, cap);
  spend(price::triangular_node);

  // If a congruence ends at this coordinate, its least value is s / c, where s is that congruence's
  // entry of the syndrome and c is the coordinate's coefficient. The others follow in steps of
  // `pivot`.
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

// Returns false if the count violates rule 3 of the normal form. A scalar multiple of the row is
// then listed instead.
bool TriangularSearch::set_variable(int block, int value, int count, Prefix& prefix) {
  const PointVariables& own = polytope_->blocks()[block];
  if (!prefix.is_scaled && value != 0 && count != 0 && own.is_simple()) {
    if (!polytope_->problem().may_lead(value)) return false;
    prefix.is_scaled = true;
  }
  solution_[block * q_ + value] = count;
  return true;
}

// The check of the weights can prune only between runs. So where that check is needed, a run has
// only one block.
void TriangularSearch::form_run(int first) {
  const int greatest_end = check_->is_needed() ? first + 1 : blocks_;
  const int open = syndromes_.open(first * (q_ - 1));
  double choices = 1;
  int end = first;
  for (; end < greatest_end; ++end) {
    choices *= BlockChoices::most_choices(polytope_->blocks()[end], q_);
    const int congruences = open - syndromes_.open((end + 1) * (q_ - 1));
    if (choices > max_run_choices || congruences > BlockChoices::max_indexed_congruences) break;
  }
  if (end == first) return;
  BlockRun& block_run = block_runs_[first];
  spend(block_run.choices.list(*polytope_, syndromes_, first, end));
  block_run.end = end;
}

// Tries each choice for the run that starts at block `first`.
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
