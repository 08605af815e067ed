// This file finds the rows that can be added to a code (../row_problem.hpp), by listing the points
// of a lattice coset in a polytope.
//
// Two searches can do that, and neither is always faster. The "triangular search" uses the
// triangular basis of the lattice. It starts at once, and reports its solutions as it goes. If it
// works for long without finding many, it alternates with the "reduced search", which uses an
// LLL-reduced basis and gets a fixed fraction of the computing time. If the reduced search finishes
// first, it supplies the remaining solutions. Both give their solutions in lexicographic order, so
// the rows and their order do not depend on which search finishes.
#include <cstdint>
#include <numeric>
#include <optional>

#include "search/prices.hpp"
#include "search/rows/lattice/congruences.hpp"
#include "search/rows/lattice/lattice_tree.hpp"
#include "search/rows/lattice/reduced_search.hpp"
#include "search/rows/lattice/triangular_search.hpp"

namespace codeclass {
namespace {

class LatticeEnumerator final : public RowEnumerator, private WorkSink {
 public:
  LatticeEnumerator(Work head_start, long* solved_by_reduction)
      : head_start_(head_start), solved_by_reduction_(solved_by_reduction) {}

 private:
  using State = ReducedSearch::State;
  struct ReducedSearchFinished {};

  // Two enumerations of the same lattice points take turns, one along a triangular basis and one
  // along an LLL-reduced basis. The second gets one unit of work (estimated running time) for this
  // many units of the first. It gets little if divisibility is the only condition on the weights,
  // because even with a ratio of 3 it never finished first on Table IV of [BBK21]. It does finish
  // first where few weights are allowed, as for the two-weight codes in bench/cases.tsv.
  Work work_ratio() const { return check_.is_needed() ? 3 : 8; }
  // Two enumerations of the same lattice points take turns, along a triangular and along an
  // LLL-reduced basis. Each point that the first finds takes this much work (in nominal
  // nanoseconds) from the budget of the second, which would have to find that point too.
  static constexpr Work work_per_solution = 1'000;
  static constexpr Work work_per_turn = 200'000;

  void solve(const RowProblem& problem, RowSink& sink) override {
    sink_ = &sink;
    sink.charge(price::polytope(problem.parent->point_count()));
    if (!polytope_.assign(problem) || !congruences_.solve(polytope_, coset_, sink)) return;

    check_.reset(polytope_, std::gcd(problem.divisor, coset_.modulus().value()));
    reduced_.reset();
    last_solution_.clear();
    budget_ = head_start_;
    try {
      advance_reduced_search();
      triangular_.run(polytope_, coset_, check_, *this,
                      [this](auto solution) { solved(solution); });
    } catch (const ReducedSearchFinished&) {
      if (solved_by_reduction_ != nullptr) ++*solved_by_reduction_;
      for (const std::vector<int>& solution : reduced_->solutions()) {
        if (solution > last_solution_) solved(solution);
      }
    }
  }

  void solved(std::span<const int> solution) {
    budget_ -= work_per_solution;
    last_solution_.assign(solution.begin(), solution.end());
    polytope_.write_row(solution, row_);
    sink_->charge(price::lattice_row(solution.size()));
    if (is_candidate(polytope_.problem(), row_)) sink_->take(row_, nullptr);
  }

  // The enumeration of lattice points along a triangular basis reports its work (estimated running
  // time) here. A fixed fraction of that amount is granted to a second enumeration of the same
  // points, along an LLL-reduced basis, which then takes its turn.
  void charge(Work work) override {
    sink_->charge(work);
    budget_ += work / work_ratio();
    advance_reduced_search();
  }

  void advance_reduced_search() {
    if (coset_.rank() == 0 || coset_.rank() > ReducedSearch::max_rank) return;
    if (!reduced_) {
      const Work preparation = price::reduction(coset_.rank());
      if (budget_ < static_cast<std::int64_t>(preparation)) return;
      sink_->charge(preparation);
      reduced_.emplace(polytope_, coset_, check_);
    }
    while (budget_ > 0 && reduced_->state() == State::running) {
      const Work work = reduced_->advance(work_per_turn);
      budget_ -= work;
      sink_->charge(work);
    }
    if (reduced_->state() == State::finished) throw ReducedSearchFinished();
  }

  Work head_start_;
  long* solved_by_reduction_;
  RowSink* sink_ = nullptr;
  Polytope polytope_;
  LatticeCongruences congruences_;
  LatticeCoset coset_;
  WeightCheck check_;
  TriangularSearch triangular_;
  std::optional<ReducedSearch> reduced_;
  // The enumeration of lattice points along an LLL-reduced basis may do this much more work (in
  // nominal nanoseconds) before it must give way to the one along a triangular basis.
  std::int64_t budget_ = 0;
  std::vector<int> last_solution_;
  std::vector<Element> row_;
};

}  // namespace

std::unique_ptr<RowEnumerator> make_lattice_enumerator(Work head_start, long* solved_by_reduction) {
  return std::make_unique<LatticeEnumerator>(head_start, solved_by_reduction);
}

}  // namespace codeclass
