#include "search/rows/propagation/packing_solver.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <numeric>

#include "base/bits.hpp"
#include "search/prices.hpp"
#include "search/rows/propagation/triple_limit.hpp"

namespace codeclass {
namespace {

// Each point has q variables, which the solver raises by 1 at a time until they add up to its
// multiplicity. It branches at the point with the least sum of its "freedom" and its rank, a
// priority that the problem supplies. If the variables of a point must still be raised m times in
// all, and that can be done in N ways, its freedom is freedom_of_one_bit * log2(N) / m. The
// negative constants put first the points that cannot be finished, then those without a choice, and
// then those of negative rank.
constexpr int freedom_of_one_bit = 1024;
constexpr int first_rank = -(1 << 20);
constexpr int forced_freedom = -(1 << 22);
constexpr int infeasible_freedom = -(1 << 24);
// The priorities in PackingProblem::ranks are scaled to lie between 0 and this number. So in the
// choice of a point to branch at, they weigh at most as much as a factor of 2 in its number of
// choices per step.
constexpr int rank_span = 1024;

// Approximates log2, exactly at the powers of 2 and linearly between them. Unlike std::log2, it
// gives the same result on every machine.
double rough_log2(double number) {
  int exponent = 0;
  return 2 * std::frexp(number, &exponent) + exponent - 2;
}

// Sets the bits from `first` to `end` - 1.
void set_bits(BitMatrix::Word* words, int first, int end) {
  for (; first < end; first = (first | 63) + 1) {
    words[first / 64] |= ~BitMatrix::Word{0} >> (64 - std::min(end - first, 64)) << first % 64;
  }
}

}  // namespace

void PackingSolver::load(const PackingProblem& problem, PointTest test) {
  problem_ = &problem;
  test_ = std::move(test);
  q_ = problem.q;
  const int depths = std::reduce(problem.multiplicities.begin(), problem.multiplicities.end()) + 2;
  meter_.charge(price::packing_tables(problem.sets.rows(), problem.variables()));
  tabulate_freedoms();
  transpose_bits(problem.sets, problem.variables(), bounds_of_variable_);
  // open_ holds the bit set of the variables that may still be raised. It has a row for each depth
  // of the search, and a spare one, because open_count may read a few bytes beyond the end of a
  // row.
  open_.reset(depths + 1, problem.variables());
  raised_.resize(depths);
  has_negative_limit_ = std::ranges::any_of(problem.runs, [](auto run) { return run.limit < 0; });
  if (!has_negative_limit_) fill_counters();
}

void PackingSolver::start_from(const PartialSolution& start) {
  const PackingProblem& problem = *problem_;
  meter_.charge(price::packing_start(problem.variables()));
  counts_.assign(problem.variables(), 0);
  points_.clear();
  for (int point = 0; point < problem.points(); ++point) {
    const int rank = problem.ranks[point];
    points_.push_back({&freedoms_[problem.multiplicities[point] * (q_ + 1)], point * q_,
                       rank < 0 ? first_rank + point : rank * rank_span / problem.points(), point});
  }
  open_points_ = problem.points();

  start_place_ = infeasible;
  if (has_negative_limit_) return;
  // The solver's state at depth 0, where all variables are 0, must be kept for later calls, so the
  // search begins at depth 1 with a copy.
  start_depth_ = 1;
  std::copy(open_.row(0), open_.row(1), open_.row(1));
  std::copy(slack_.row(0), slack_.row(1), slack_.row(1));
  for (const int variable : start.raised) {
    const auto place =
        std::ranges::find(points_, variable / q_, &OpenPoint::point) - points_.begin();
    if (place >= open_points_ || !is_open(start_depth_, variable) ||
        raise(start_depth_++, static_cast<int>(place), variable % q_) == infeasible) {
      return;
    }
  }
  for (const int variable : start.closed)
    open_.row(start_depth_)[variable / 64] &= ~bit(variable % 64);
  start_place_ = next_place(start_depth_);
}

void PackingSolver::tabulate_freedoms() {
  const int most = problem_->most;
  const int largest = std::ranges::max(problem_->multiplicities);
  freedoms_.assign((largest + 1) * (q_ + 1), infeasible_freedom);
  for (int open = 1; open <= q_; ++open) {
    // `bits` becomes log2 of the number of ways to choose `need` of the `open` variables that a
    // point may still raise, with repetition unless `most` is 1.
    double bits = 0;
    for (int need = 1; need <= std::min(largest, open * most); ++need) {
      bits += rough_log2(most == 1 ? open - need + 1 : open + need - 1) - rough_log2(need);
      const bool is_forced = open == 1 || need == open * most;
      freedoms_[need * (q_ + 1) + open] =
          is_forced ? forced_freedom : static_cast<int>(freedom_of_one_bit * bits / need);
    }
  }
}

void PackingSolver::fill_counters() {
  const BitMatrix& sets = problem_->sets;
  int greatest = 1;
  for (const auto& run : problem_->runs) greatest = std::max(greatest, run.limit - 1);
  counters_ = {static_cast<int>(std::bit_width<unsigned>(greatest)), bounds_of_variable_.width(),
               &sets};
  step_cost_ = released::packing_step(counters_.bits * counters_.width, problem_->points());
  if (problem_->triples != nullptr) step_cost_ += released::triple_step(problem_->points());
  slack_.reset(0, 64 * counters_.bits * counters_.width);
  slack_.resize_rows(static_cast<int>(raised_.size()));
  set_bits(open_.row(0), 0, problem_->variables());
  int first = 0;
  for (const auto [end, limit] : problem_->runs) {
    for (int i = 0; i < counters_.bits; ++i) {
      if (((limit - 1) >> i & 1) != 0) set_bits(slack_.row(0) + i * counters_.width, first, end);
    }
    for (; limit == 0 && first < end; ++first) {
      for (int j = 0; j < sets.width(); ++j) open_.row(0)[j] &= ~sets.row(first)[j];
    }
    first = end;
  }
}

// Counts how many of the q variables of a point, from `first_variable` on, are in the bit set
// `open` of those that may still be raised. An unaligned load of eight bytes holds at least 56 bits
// from any position on, provided that words are little-endian.
inline int PackingSolver::open_count(const Word* open, int first_variable) const {
  static_assert(std::endian::native == std::endian::little);
  constexpr int piece = 56;
  const auto count = [open](unsigned first, int size) {
    Word bits = 0;
    std::memcpy(&bits, reinterpret_cast<const char*>(open) + first / 8, sizeof bits);
    return std::popcount(bits >> first % 8 & (bit(size) - 1));
  };
  if (q_ <= piece) return count(first_variable, q_);
  int sum = 0;
  for (int a = 0; a < q_; a += piece) sum += count(first_variable + a, std::min(piece, q_ - a));
  return sum;
}

// Chooses the point to branch at, among those whose variables do not yet add up to their
// multiplicity. It is the one with the fewest ways to raise its variables, after allowing for its
// priority (`rank`). Returns its index (`place`) in points_, or `solved` if no such point is left,
// or `infeasible` if one cannot be finished. The index is packed into the low bits of the number
// that is minimised, so that the loop needs no branch.
inline int PackingSolver::next_place(int depth) const {
  if (open_points_ == 0) return solved;
  const Word* const open = open_.row(depth);
  std::int64_t least = INT64_MAX;
  for (int place = 0; place < open_points_; ++place) {
    const OpenPoint& point = points_[place];
    const std::int64_t key = point.freedoms[open_count(open, point.first_variable)] + point.rank;
    least = std::min(least, key << 32 | place);
  }
  return least >> 32 < infeasible_freedom / 2 ? infeasible : static_cast<int>(least & UINT32_MAX);
}

// Takes one step of the search, from `depth` to depth + 1. It adds 1 to the variable x(P, value) of
// the point P = points_[place], and removes from the set of open variables those that may then not
// grow any further. Returns the index in points_ of the next point to branch at, or else `solved`
// or `infeasible`.
inline int PackingSolver::raise(int depth, int place, int value) {
  OpenPoint& point = points_[place];
  const int variable = raised_[depth] = point.first_variable + value;
  Word* const open = open_.row(depth + 1);
  for (int j = 0; j < open_.width(); j += BitMatrix::chunk_words) {
    std::memcpy(open + j, open_.row(depth) + j, BitMatrix::chunk_bits / 8);
  }
  const bool is_full = ++counts_[variable] == problem_->most;
  const int filled = count_down_(counters_, slack_.row(depth), bounds_of_variable_.row(variable),
                                 slack_.row(depth + 1), open);
  const released::Cost cost = step_cost_ + released::filled_bounds(filled);
  spent_ += cost;
  meter_.charge(price::packing(cost));

  TripleLimit* const triples = problem_->triples;
  bool passes = !triples || triples->choose({&raised_[1], std::size_t(depth - 1)}, variable, open);
  point.freedoms -= q_ + 1;
  if (point.freedoms != freedoms_.data()) {
    if (is_full) open[variable / 64] &= ~bit(variable % 64);
    return passes ? next_place(depth + 1) : infeasible;
  }
  passes = passes && (problem_->multiplicities[point.point] == 1 ||
                      test_(point.point, {&counts_[point.first_variable], std::size_t(q_)}));
  std::swap(point, points_[--open_points_]);
  return passes ? next_place(depth + 1) : infeasible;
}

// Undoes the call of raise() with the same arguments, which added 1 to a variable of a point. If
// that made the point's variables add up to its multiplicity, the point stands in points_ just
// after the unfinished ones, and is swapped back.
inline void PackingSolver::lower(int depth, int place, int value) {
  --counts_[raised_[depth]];
  if (open_points_ < points_.size() &&
      points_[open_points_].first_variable + value == raised_[depth]) {
    std::swap(points_[place], points_[open_points_++]);
  }
  points_[place].freedoms += q_ + 1;
}

// Branches at points_[place], by raising in turn each of its variables that may still grow. Unless
// that at once leaves no solution, it calls `visit` with the index of the next point to branch at
// (or `solved`), and it stops if `visit` returns false. A variable that has been tried may not be
// raised in the later branches. Returns false if branches are left untried.
template <class Visit>
bool PackingSolver::for_each_step(int depth, int place, Visit visit) {
  Word* const open = open_.row(depth);
  const int first = points_[place].first_variable;
  const int* const freedoms = points_[place].freedoms;
  for (int left = open_count(open, first), variable = first; freedoms[left] != infeasible_freedom;
       --left) {
    while (open[variable / 64] >> variable % 64 == 0) variable = (variable | 63) + 1;
    variable += std::countr_zero(open[variable / 64] >> variable % 64);
    const int next = raise(depth, place, variable - first);
    const bool goes_on = next == infeasible || visit(next);
    lower(depth, place, variable - first);
    open[variable / 64] &= ~bit(variable % 64);
    if (!goes_on) return freedoms[left - 1] == infeasible_freedom;
  }
  return true;
}

// Branches at points_[place] by raising each of its variables in turn, as for_each_step does, but
// then restores the set of the variables that may be raised at `depth`, from which branching
// removes those that it has tried. So the same state can be searched again.
template <class Visit>
void PackingSolver::try_each_step(int depth, int place, Visit visit) {
  const std::size_t size = saved_.size();
  saved_.insert(saved_.end(), open_.row(depth), open_.row(depth + 1));
  for_each_step(depth, place, visit);
  std::copy(saved_.begin() + size, saved_.end(), open_.row(depth));
  saved_.resize(size);
}

released::Cost PackingSolver::solve(released::Cost budget, const Receiver& receiver,
                                    std::vector<PartialSolution>& left) {
  const std::size_t earlier = left.size();
  spent_ = 0;
  budget_ = budget;
  left_ = &left;
  if (start_place_ != infeasible) descend(start_depth_, start_place_, receiver);
  std::reverse(left.begin() + earlier, left.end());
  return spent_;
}

void PackingSolver::descend(int depth, int place, const Receiver& receiver) {
  if (place == solved) return receiver(counts_);
  const bool is_finished = for_each_step(depth, place, [&](int next) {
    descend(depth + 1, next, receiver);
    return spent_ <= budget_;
  });
  if (!is_finished) left_->push_back(state_at(depth));
}

PartialSolution PackingSolver::state_at(int depth) const {
  meter_.add(price::packing_start(problem_->variables()));
  PartialSolution state = {{raised_.begin() + 1, raised_.begin() + depth}, {}};
  for (const OpenPoint& point : std::span(points_).first(open_points_)) {
    for (int variable = point.first_variable; variable < point.first_variable + q_; ++variable) {
      if (!is_open(depth, variable)) state.closed.push_back(variable);
    }
  }
  return state;
}

double PackingSolver::estimate(int probes) {
  double sum = 0;
  Random random(0);
  for (int i = 0; i < probes && start_place_ != infeasible; ++i) {
    sum += probe(start_depth_, start_place_, random);
  }
  return sum / probes;
}

// Estimates the cost of the search below the current state. It follows one random branch, and
// multiplies that branch's cost by the number of branches.
double PackingSolver::probe(int depth, int place, Random& random) {
  if (place == solved) return released::packing_solution;
  spent_ = 0;
  int branches = 0;
  try_each_step(depth, place, [&](int /*next*/) { return ++branches; });
  auto cost = static_cast<double>(spent_);
  if (branches == 0) return cost;
  int skipped = random.between(0, branches - 1);
  try_each_step(depth, place, [&](int next) {
    if (skipped-- == 0) cost += branches * probe(depth + 1, next, random);
    return skipped >= 0;
  });
  return cost;
}

std::vector<PartialSolution> PackingSolver::split(int wanted) {
  std::vector<PartialSolution> parts;
  bool is_cut = start_place_ != infeasible;
  for (int steps = 1; is_cut && parts.size() < wanted; ++steps) {
    parts.clear();
    is_cut = collect(start_depth_, start_place_, steps, parts);
  }
  return parts;
}

// Adds to `parts` every state of the search that is `steps` steps below the current one, and every
// solution that is reached sooner. Returns false if all that it adds are complete solutions.
bool PackingSolver::collect(int depth, int place, int steps, std::vector<PartialSolution>& parts) {
  if (place == solved || steps == 0) {
    parts.push_back(state_at(depth));
    return place != solved;
  }
  bool is_cut = false;
  try_each_step(depth, place, [&](int next) {
    is_cut |= collect(depth + 1, next, steps - 1, parts);
    return true;
  });
  return is_cut;
}

}  // namespace codeclass
