// Solves a row problem as a PackingProblem in the counts x(P, a) of [BBK21, Lemma 7].
//
// The PackingProblem states the upper bounds on the zeros of the new words, those of
// subspace_bounds.hpp, and as much of the normal form as is cheap to state. Each of its solutions
// is then tested against the whole row problem. So this solver suits problems whose difficulty lies
// in the minimum distance, and not in congruences.
#include <algorithm>

#include "base/bits.hpp"
#include "code/words/words.hpp"
#include "search/prices.hpp"
#include "search/rows/propagation/row_packing.hpp"
#include "search/rows/propagation/triple_limit.hpp"
#include "search/rows/propagation/weight_test.hpp"
#include "search/rows/row_problem.hpp"

namespace codeclass {
namespace {

class PropagationEnumerator final : public RowEnumerator {
  void solve(const RowProblem& problem, RowSink& sink) override {
    const Parent& parent = *problem.parent;
    problem_ = &problem;
    meter_.start(sink);
    const auto least_weight =
        std::ranges::find(problem.allowed_weights, true) - problem.allowed_weights.begin();
    const NewWords wanted = {problem.child_length(),
                             problem.child_length() - static_cast<int>(least_weight),
                             problem.divisor, problem.odd_sets.empty() ? problem.dual_distance : 0};
    packing_.reset(parent.field().order(), parent.code().multiplicities, problem.counts.most);
    bound_basis_points();
    bound_first_entry();
    bound_odd_sets();
    if (problem.dual_distance == 3 && triples_.assign(parent, meter_)) packing_.triples = &triples_;
    weights_.assign(parent.field(), parent.words(), problem.allowed_weights, parent.length());

    search_.assign(parent.field(), parent.words(), wanted,
                   [this](int point, std::span<const int> counts) {
                     return has_normal_counts(point, counts);
                   });
    RowPacking::Postpone postpone;
    if (problem.may_split) postpone = [&](const PartialSolution& part) { sink.postpone(part); };
    search_.solve(
        problem.part ? *problem.part : start_,
        [&](std::span<const int> counts) { report(counts, sink); }, postpone);
    meter_.flush();
  }

  // By rule 2 of the normal form, no value is more frequent than 0 at a basis point.
  void bound_basis_points() {
    start_.raised.clear();
    for (int point = 0; point < problem_->parent->dimension(); ++point) {
      const int zeros = divide_up(packing_.multiplicities[point], packing_.q);
      start_.raised.insert(start_.raised.end(), zeros, packing_.variable(point, 0));
      packing_.ranks[point] = -1;
    }
  }

  // States rule 3 of the normal form as bounds. If the row is zero at the first i points of
  // multiplicity 1 beyond the basis, its entry at the next one must be 0 or satisfy
  // RowProblem::may_lead.
  void bound_first_entry() {
    const Parent& parent = *problem_->parent;
    std::vector<int> earlier;
    for (int point = parent.dimension(); point < parent.point_count(); ++point) {
      if (problem_->scalars == 1 || earlier.size() == released::scaled_points) return;
      if (parent.multiplicity(point) > 1) continue;
      const int bound = packing_.add_bounds(1, static_cast<int>(earlier.size()));
      for (const int zero : earlier) packing_.sets.set(bound, zero);
      for (int a = 1; a < packing_.q; ++a) {
        if (!problem_->may_lead(a)) packing_.sets.set(bound, packing_.variable(point, a));
      }
      if (earlier.size() + 1 < released::scaled_points) packing_.ranks[point] = -1;
      earlier.push_back(packing_.variable(point, 0));
    }
  }

  // The row has odd weight on a set exactly if it differs there from each vector of even weight. So
  // each such vector gives one bound.
  void bound_odd_sets() {
    for (const std::uint64_t set : problem_->odd_sets) {
      const int size = std::popcount(set);
      if (packing_.sets.rows() + bit(size - 1) > released::max_odd_set_bounds) return;
      for (std::uint64_t ones = set;; ones = (ones - 1) & set) {
        if (std::popcount(ones) % 2 == 0) {
          const int bound = packing_.add_bounds(1, size - 1);
          for (const int point : Bits(set))
            packing_.sets.set(bound, packing_.variable(point, ones >> point & 1));
        }
        if (ones == 0) break;
      }
    }
  }

  bool has_normal_counts(int point, std::span<const int> counts) {
    const CountLimits limits = problem_->counts;
    const auto is_allowed = [&](int count) {
      return count == 0 || (count >= limits.least && count % limits.step == 0);
    };
    if ((limits.least > 1 || limits.step > 1) && !std::ranges::all_of(counts, is_allowed))
      return false;
    if (point >= problem_->parent->dimension()) return true;
    write_entries(counts, packing_.q, row_);
    return least_translation(problem_->parent->field(), row_) == 0;
  }

  void report(std::span<const int> counts, RowSink& sink) {
    meter_.charge(price::packing_solution);
    write_entries(counts, packing_.q, row_);
    if (!problem_->allowed_weights[weight_of(row_) + problem_->new_columns()]) return;
    if (!is_candidate(*problem_, row_)) return;
    if (const Line* zeros = weights_.zeros_if_allowed(counts, meter_)) sink.take(row_, zeros);
  }

  const RowProblem* problem_ = nullptr;
  WorkMeter meter_;
  RowPacking search_{meter_};
  PackingProblem& packing_ = search_.problem;
  PartialSolution start_;
  TripleLimit triples_;
  WeightTest weights_;
  std::vector<Element> row_;
};

}  // namespace

std::unique_ptr<RowEnumerator> make_propagation_enumerator() {
  return std::make_unique<PropagationEnumerator>();
}

}  // namespace codeclass
