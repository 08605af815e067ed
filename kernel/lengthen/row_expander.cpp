#include "lengthen/row_expander.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/integers.hpp"
#include "lengthen/bequest.hpp"
#include "lengthen/demand_check.hpp"
#include "lengthen/found_code.hpp"
#include "lengthen/heritage.hpp"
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
  Node node() override { return empty_code_node(); }
  const PointMultiset& points() override { return points_; }
  void compute_group_order(BigInt& order) override { order = group_.field_automorphisms; }
  void compute_links(Links& /*links*/) override {}

  IsometryGroup group_;
  PointMultiset points_;
};

// Passes charges on, or only the calls.
class Relay final : public Meter {
 public:
  Relay(Visitor& visitor, bool is_free) : visitor_(visitor), is_free_(is_free) {}
  void charge(Work work) override { visitor_.charge(is_free_ ? 0 : work); }

 private:
  Visitor& visitor_;
  bool is_free_;
};

// By Ward's theorem, the part of a divisor that is prime to q divides every multiplicity.
int replication(const Problem& problem) {
  int factor = problem.constraints.divisor;
  while (factor % problem.field->characteristic() == 0) factor /= problem.field->characteristic();
  return factor;
}

class RowExpander final : public Expander, private RowSink, private FoundCode {
 public:
  RowExpander(const RowSearch& search, CanonizerKind canonizer)
      : FoundCode(*search.problem.field, search.problem.group),
        problem_(search.problem),
        method_(search.method),
        prospects_(*search.prospects),
        canonizer_(make_canonizer(canonizer)),
        enumerator_(method_.make_enumerator()),
        heritage_(problem_),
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

  void prepare(const Node& node, Visitor& visitor) override {
    if (generations_of(node) > 0) decode(node, Relay(visitor, false));
  }

  void visit_children(const Node& node, Visitor& visitor) override {
    visitor_ = &visitor;
    counts_links_ = visitor.counts_links();
    work_ = 100 + node.size() * node.front();
    decode(node, Relay(visitor, true));
    if (!inherits_nothing()) {
      load();
      const int most = prospects_.longest_tail(shape_);
      for (int size = replication(problem_); size <= most; size += replication(problem_)) {
        add_rows(size);
      }
    }
    visitor.charge(work_);
  }

 private:
  void decode(const Node& node, Relay meter) {
    node_ = &node;
    decode_node(*problem_.field, node, decoded_);
    if (decoded_.generations > 0) heritage_.prepare(decoded_, meter);
    is_heir_ = decoded_.generations > 0 && heritage_.is_available();
  }

  // Most heirs end here, before any table is made for them.
  bool inherits_nothing() {
    if (!is_heir_ || heritage_.inherit(*this)) return false;
    const Cell own = {decoded_.code.length(), decoded_.code.points.rows()};
    return prospects_.longest_tail({.cell = own, .least_multiplicity = 1}) <= 1;
  }

  void load() {
    const Field& field = *problem_.field;
    const int k = decoded_.code.points.rows();
    const Work words = saturated_power(field.order(), k);
    visitor_->charge(400 + decoded_.code.points.columns() * (40 + 10 * k + words / 16));
    parent_.assign(decoded_.code, is_heir_ ? 1 : problem_.constraints.distance);
    child_.set_parent(parent_, problem_.group.scalar_step(field) == 1);
    demand_check_.forget_parent();
    parent_test_.forget_parent();
    has_group_ = false;
    shape_ = child_.parent_shape();
    if (method_.eligible == Eligible::heaviest && shape_.greatest_multiplicity == 1) {
      shape_.dual_distance = demand_check_.parent_dual_distance(child_, work_);
    }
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
    task_.least_count = are_apart ? demand_.least_multiplicity : 1;
    task_.count_step = are_apart ? replication(problem_) : 1;
    task_.scalars = k > 0 && parent_.start(k) == k ? problem_.group.scalars : 1;
    task_.tail.assign(tail_size, 1);
    for (int weight = static_cast<int>(task_.allowed_weights.size()); weight <= length; ++weight) {
      task_.allowed_weights.push_back(constraints.allows_weight(weight));
    }
    task_.allowed_weights.resize(length + 1);
    task_.odd_sets.clear();
    if (demand_.tail_is_most_dependent && shape_.dual_distance > 2 &&
        problem_.field->order() == 2 && parent_.length() <= 64) {
      list_dependencies(parent_, shape_.dual_distance, task_.odd_sets, work_);
    }
    work_ += 150 + length;
    return true;
  }

  // Finds the children whose tail has this size.
  void add_rows(int tail_size) {
    const int k = parent_.dimension();
    const Cell child_cell = {parent_.length() + tail_size, k + 1};
    const std::optional<Demand> demand = prospects_.demand(shape_, tail_size);
    if (!demand) return;
    demand_ = *demand;
    if (!set_task(tail_size)) return;
    result_lengths_ = prospects_.result_lengths(child_cell);
    orbits_.start(task_);
    links_.ways = 0;
    do {
      find_rows();
      charge(10 + tail_size);
    } while (advance_tail());
    if (links_.ways != 0) {
      links_.stage = k + 1;
      require_group();
      visitor_->links_to_children(links_, parent_order_);
    }
  }

  void find_rows() {
    const bool is_unit = task_.tail.size() == 1;
    may_bequeath_ = false;
    if (parent_.dimension() == 0) {
      if (task_.allowed_weights.back() && is_candidate(task_, {})) take({});
    } else if (is_unit && is_heir_) {
      heritage_.enumerate(task_, *this);
    } else if (is_unit && method_.inheritance != Inheritance::never && demand_.steps > 0 &&
               prospects_.longest() <= Heritage::max_length) {
      may_bequeath_ = true;
      bequest_.enumerate(*enumerator_, task_, *this);
    } else {
      enumerator_->enumerate(task_, *this);
    }
  }

  int generations_of_child() {
    if (is_heir_ && child_.tail_size() == 1) return decoded_.generations + 1;
    if (may_bequeath_ && method_.inheritance == Inheritance::always) return 1;
    const auto share = may_bequeath_ ? bequest_.share_of_child(parent_order_) : std::nullopt;
    work_ += share.value_or(0);
    return share ? 1 : 0;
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
    orbits_.set_generators(label_points(*canonizer_, field, parent_.code(), problem_.group,
                                        parent_.code().multiplicities, parent_order_, work_)
                               .generators);
  }

  void charge(Work work) override {
    work_ += work;
    if (work_ >= expander_instalment) visitor_->charge(std::exchange(work_, 0));
  }

  void take(std::span<const Element> row) override { take_counted(row, nullptr); }

  // The demand is the dearer test and comes second, except that links count all who meet it.
  void take_counted(std::span<const Element> row, const Line* zeros) override {
    charge(zeros != nullptr ? 20 : 20 + row.size() * (1 + parent_.lanes() / 256));
    child_.assign(row, task_.tail, zeros);
    if (child_.parent_has_proportional_points() && !child_.has_multiplicities(demand_)) return;
    if (!parent_test_.is_eligible(child_, demand_)) return;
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
        (demand_.steps == 0 || demand_check_.is_met(prospects_.demand_on_results(), child_, work_));
    work_ += 100;
    if (demand_.steps > 0) {
      child_generations_ = generations_of_child();
      kinship = static_cast<int>(child_.parts().size());
    }
    report(*visitor_, child_.cell(), demand_.steps > 0,
           result_lengths_.first(is_wanted ? result_lengths_.size() : 0));
  }

  Node node() override {
    return child_node(*node_, parent_, child_.row(), child_.tail(), child_generations_);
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

  // A link joins a code to its shortening at any eligible point.
  void compute_links(Links& links) override {
    links.ways = orbits_.unit() * parent_test_.eligible_points(child_);
  }

  const Problem& problem_;
  const RowMethod& method_;
  const Prospects& prospects_;
  std::unique_ptr<Canonizer> canonizer_;
  std::unique_ptr<RowEnumerator> enumerator_;
  Heritage heritage_;
  Bequest bequest_;
  std::vector<Element> tail_values_;  // one from each coset of the scalars, ascending

  Visitor* visitor_ = nullptr;
  bool counts_links_ = false;
  Work work_ = 0;  // not charged yet

  const Node* node_ = nullptr;
  RowNode decoded_;
  bool is_heir_ = false;
  bool may_bequeath_ = false;
  int child_generations_ = 0;
  Parent parent_;
  ParentShape shape_;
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

RowSearch::RowSearch(const Problem& stated, RowMethod row_method)
    : problem(stated),
      method(std::move(row_method)),
      prospects(method.eligible == Eligible::lightest ? make_lightest_prospects(stated)
                                               : make_heaviest_prospects(stated)) {
  for (int weight = 1; weight <= prospects->longest(); ++weight) {
    if (problem.constraints.allows_weight(weight)) weights.push_back(weight);
  }
}

std::unique_ptr<Expander> make_row_expander(const RowSearch& search, CanonizerKind canonizer) {
  return std::make_unique<RowExpander>(search, canonizer);
}

}  // namespace codeclass
