#include "lengthen/row_expander.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/integers.hpp"
#include "lengthen/demand_check.hpp"
#include "lengthen/found_code.hpp"
#include "lengthen/parent_test.hpp"
#include "lengthen/point_labelling.hpp"
#include "lengthen/row_node.hpp"
#include "lengthen/row_orbits.hpp"
#include "problem/classical_bounds.hpp"

namespace codeclass {
namespace {

constexpr Work expander_instalment = 20'000;

// The root of the tree: the code of length 0.
class EmptyCode final : public FoundCode {
 public:
  explicit EmptyCode(const Problem& problem)
      : FoundCode(*problem.field, problem.group), group_(problem.group) {}

 private:
  const PointMultiset& points() override { return points_; }
  void compute_group_order(BigInt& order) override { order = group_.field_automorphisms; }
  void compute_links(Links& /*links*/) override {}

  IsometryGroup group_;
  PointMultiset points_;
};

// By Ward's theorem, the part of a divisor that is prime to q divides every multiplicity.
int replication(const Problem& problem) {
  int factor = problem.constraints.divisor;
  while (factor % problem.field->characteristic() == 0) factor /= problem.field->characteristic();
  return factor;
}

class RowExpander final : public Expander, private RowSink, private FoundCode {
 public:
  RowExpander(const RowSearch& search, CanonizerKind canonizer,
              std::unique_ptr<RowEnumerator> enumerator)
      : FoundCode(*search.problem.field, search.problem.group),
        problem_(search.problem),
        prospects_(search.prospects),
        canonizer_(make_canonizer(canonizer)),
        enumerator_(std::move(enumerator)),
        parent_(*problem_.field),
        demand_check_(problem_.constraints.hull_form),
        parent_test_(problem_, search.weights, *canonizer_, work_),
        orbits_(parent_, problem_.group) {
    const Field& field = *problem_.field;
    task_.parent = &parent_;
    task_.divisor = problem_.constraints.divisor;
    task_.form = problem_.constraints.self_orthogonal;
    for (int i = 0; i < problem_.group.scalar_step(field); ++i) {
      tail_values_.push_back(field.exp(i));
    }
    std::sort(tail_values_.begin(), tail_values_.end());
  }

  void visit_roots(Visitor& visitor) override {
    visitor.charge(100);
    const bool is_wanted = problem_.constraints.hull_dimension.value_or(0) == 0;
    EmptyCode(problem_).report(visitor, {0, 0}, true,
                               is_wanted ? prospects_.result_lengths({0, 0}) : std::span<int>());
  }

  void visit_children(const Node& node, Visitor& visitor) override {
    visitor_ = &visitor;
    counts_links_ = visitor.counts_links();
    work_ = 0;
    load(node);
    const int most =
        std::min(child_.parent_least_multiplicity(), prospects_.longest() - parent_.length());
    for (int size = replication(problem_); size <= most; size += replication(problem_)) {
      add_rows(size);
    }
    visitor.charge(work_);
  }

 private:
  void load(const Node& node) {
    const Field& field = *problem_.field;
    decode_node(field, node, decoded_);
    const int k = decoded_.points.rows();
    const Work words = saturated_power(field.order(), k);
    visitor_->charge(500 + decoded_.points.columns() * (40 + 12 * k + words / 16));
    parent_.assign(decoded_);
    child_.set_parent(parent_, problem_.group.scalar_step(field) == 1);
    demand_check_.forget_parent();
    parent_test_.forget_parent();
    has_group_ = false;
  }

  // False if no child can have a tail of this size.
  bool set_task(int tail_size) {
    const Constraints& constraints = problem_.constraints;
    const int k = parent_.dimension();
    const int length = parent_.length() + tail_size;
    // Shortening the child at any point leaves a code of dimension k.
    const auto shortest = griesmer_length(problem_.field->order(), k, constraints.distance);
    task_.most_count = std::min(demand_.max_multiplicity, length - static_cast<int>(shortest));
    if (task_.most_count < tail_size) return false;

    const bool are_apart = !child_.parent_has_proportional_points();
    task_.least_count = are_apart ? tail_size : 1;
    task_.count_step = are_apart ? replication(problem_) : 1;
    task_.scalars = k > 0 && parent_.start(k) == k ? problem_.group.scalars : 1;
    task_.tail.assign(tail_size, 1);
    for (int weight = static_cast<int>(task_.allowed_weights.size()); weight <= length; ++weight) {
      task_.allowed_weights.push_back(constraints.allows_weight(weight));
    }
    task_.allowed_weights.resize(length + 1);
    work_ += 150 + length;
    return true;
  }

  // Finds the children whose tail has this size.
  void add_rows(int tail_size) {
    const int k = parent_.dimension();
    const Cell child_cell = {parent_.length() + tail_size, k + 1};
    const std::optional<Demand> demand = prospects_.demand(child_cell, tail_size);
    if (!demand) return;
    demand_ = *demand;
    if (!set_task(tail_size)) return;
    result_lengths_ = prospects_.result_lengths(child_cell);
    orbits_.start(task_);
    links_.ways = 0;
    do {
      if (k > 0) {
        enumerator_->enumerate(task_, *this);
      } else if (task_.allowed_weights[tail_size] && is_candidate(task_, {})) {
        take({});
      }
      charge(10 + tail_size);
    } while (advance_tail());
    if (links_.ways != 0) {
      links_.stage = k + 1;
      require_group();
      visitor_->links_to_children(links_, parent_order_);
    }
  }

  // The tails are the ascending lists of tail_values_ that start with 1. False after the last.
  bool advance_tail() {
    std::vector<Element>& tail = task_.tail;
    const auto last = std::find(tail.begin(), tail.end(), tail_values_.back());
    if (last - tail.begin() <= 1) return false;
    const Element next = *std::upper_bound(tail_values_.begin(), tail_values_.end(), last[-1]);
    std::fill(last - 1, tail.end(), next);
    return true;
  }

  void require_group() {
    if (std::exchange(has_group_, true)) return;
    const Field& field = *problem_.field;
    if (parent_.dimension() == 0) {
      parent_order_ = problem_.group.field_automorphisms;
      const Isometry frobenius = {.frobenius = problem_.group.field_automorphisms > 1 ? 1 : 0};
      orbits_.set_generators({frobenius});
      return;
    }
    charge(point_labelling_work(field, parent_.code()));
    orbits_.set_generators(label_points(*canonizer_, field, parent_.code(), problem_.group,
                                        parent_.code().multiplicities, parent_order_)
                               .generators);
  }

  void charge(Work work) override {
    work_ += work;
    if (work_ >= expander_instalment) visitor_->charge(std::exchange(work_, 0));
  }

  void take(std::span<const Element> row) override { take_counted(row, nullptr); }

  // The demand is the dearer test and comes second, except that links count all who meet it.
  void take_counted(std::span<const Element> row, const Line* zeros) override {
    charge(zeros != nullptr ? 30 : 30 + row.size() * (2 + parent_.lanes() / 128));
    child_.assign(row, task_.tail, zeros);
    if (child_.parent_has_proportional_points() &&
        !child_.has_multiplicities_up_to(demand_.max_multiplicity)) {
      return;
    }
    if (counts_links_) {
      if (!demand_check_.is_met(demand_, child_, work_)) return;
      orbits_.add_ways(row, task_.tail, links_.ways);
    }
    if (!parent_test_.may_pass(child_)) return;
    if (!counts_links_ && !demand_check_.is_met(demand_, child_, work_)) return;
    require_group();
    if (!orbits_.is_first(row, task_.tail, *this) || !parent_test_.passes(child_)) return;

    const bool is_wanted =
        !result_lengths_.empty() &&
        (demand_.steps == 0 || demand_check_.is_met(prospects_.demand_after(0), child_, work_));
    work_ += 100;
    report(*visitor_, child_.cell(), demand_.steps > 0,
           result_lengths_.first(is_wanted ? result_lengths_.size() : 0));
  }

  const PointMultiset& points() override { return child_.code(); }

  // Within the child's group, the stabilizer of the tail is that of the row in the parent's.
  void compute_group_order(BigInt& order) override {
    if (parent_test_.group_order() != nullptr) {
      order = *parent_test_.group_order();
    } else {
      order = parent_order_ * orbits_.unit();
      order *= parent_test_.orbit_size();
      mpz_divexact(order.get_mpz_t(), order.get_mpz_t(), orbits_.orbit_ways().get_mpz_t());
    }
  }

  // A link joins a code to its shortening at any point of least multiplicity.
  void compute_links(Links& links) override {
    int columns = child_.tail_size();
    for (const ChildPart& part : child_.parts()) {
      if (part.multiplicity == child_.tail_size()) columns += part.count;
    }
    links.ways = orbits_.unit() * (columns / child_.tail_size());
  }

  const Problem& problem_;
  const Prospects& prospects_;
  std::unique_ptr<Canonizer> canonizer_;
  std::unique_ptr<RowEnumerator> enumerator_;
  std::vector<Element> tail_values_;  // one from each coset of the scalars, ascending

  Visitor* visitor_ = nullptr;
  bool counts_links_ = false;
  Work work_ = 0;  // not charged yet

  PointMultiset decoded_;
  Parent parent_;
  bool has_group_ = false;
  BigInt parent_order_;

  RowTask task_;
  Demand demand_;
  std::span<const int> result_lengths_;
  Links links_;

  Child child_;
  DemandCheck demand_check_;
  RowParentTest parent_test_;
  RowOrbits orbits_;
};

}  // namespace

RowSearch::RowSearch(const Problem& stated) : problem(stated), prospects(stated) {
  for (int weight = 1; weight <= prospects.longest(); ++weight) {
    if (problem.constraints.allows_weight(weight)) weights.push_back(weight);
  }
}

std::unique_ptr<Expander> make_row_expander(const RowSearch& search, CanonizerKind canonizer,
                                            std::unique_ptr<RowEnumerator> enumerator) {
  return std::make_unique<RowExpander>(search, canonizer, std::move(enumerator));
}

}  // namespace codeclass
