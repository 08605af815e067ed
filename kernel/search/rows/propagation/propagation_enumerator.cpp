// Lists the rows that can be added to a parent code by solving an integer programme
// (PackingProblem). As in [BBK21, Lemma 7], the variable x(P, a) is the number of columns at the
// parent's point P in which the row has the entry a.
//
// The programme states the upper bounds that the minimum distance puts on the zeros of row + w for
// each word w of the parent, those from residual codes (subspace_bounds.hpp), and as much of the
// row's normal form under adding codewords and scaling (../row_problem.hpp) as is cheap to state.
// Each of its solutions is then tested against the whole RowProblem. So this solver suits problems
// whose difficulty lies in the minimum distance, and not in divisibility or self-orthogonality.

#include "base/bits.hpp"
#include "code/words/words.hpp"
#include "search/rows/propagation/row_packing.hpp"
#include "search/rows/propagation/triple_limit.hpp"
#include "search/rows/row_problem.hpp"

namespace codeclass {
namespace {

class PropagationEnumerator final : public RowEnumerator {
  void solve(const RowProblem& problem, RowSink& sink) override {
    const Parent& parent = *problem.parent;
    problem_ = &problem;
    meter_.start(sink);
    search_.reset(parent.field(), parent.words(), parent.code().multiplicities, problem.counts);
    for (int point = 0; point < parent.dimension(); ++point) search_.make_basis_point(point);
    if (problem.part != nullptr) search_.start = *problem.part;
    bound_first_entry();
    bound_odd_sets();
    if (problem.dual_distance == 3 && triples_.assign(parent, meter_)) packing_.triples = &triples_;

    const auto report = [&](std::span<const Element> row) {
      if (!problem.allowed_weights[weight_of(row) + problem.new_columns()]) return;
      if (!is_candidate(problem, row)) return;
      if (const Line* zeros = search_.zeros_if_allowed()) sink.take(row, zeros);
    };
    const int dual_distance = problem.odd_sets.empty() ? problem.dual_distance : 0;
    search_.solve({problem.allowed_weights, problem.divisor, dual_distance}, report,
                  problem.postpone);
    meter_.flush();
  }

  // Adds inequalities that exclude most scalar multiples of each new row (rule 3 in
  // row_problem.hpp). Consider the parent code's first few points of multiplicity 1 other than the
  // unit vectors. If the row is zero at the first i of them, its entry at the next one must be 0 or
  // the chosen representative of its class modulo the allowed scalars (RowProblem::may_lead).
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

  // Adds inequalities which say that the row added to a binary code has odd weight on each set of
  // columns in RowProblem::odd_sets. That holds exactly if it differs on the set from each vector
  // of even weight. So for each such vector, the row may agree with it in at most
  // (size of the set) - 1 columns.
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

  const RowProblem* problem_ = nullptr;
  WorkMeter meter_;
  RowPacking search_{meter_};
  PackingProblem& packing_ = search_.problem;
  TripleLimit triples_;
};

}  // namespace

std::unique_ptr<RowEnumerator> make_propagation_enumerator() {
  return std::make_unique<PropagationEnumerator>();
}

}  // namespace codeclass
