#include "search/arcs/arc_tree.hpp"

#include <algorithm>

#include "base/integers.hpp"
#include "base/orbit.hpp"
#include "canon/special_orbit.hpp"
#include "code/words/words.hpp"
#include "search/arcs/free_points.hpp"
#include "search/arcs/point_invariants.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

// This is the greatest number of points in an arc or cap. With more, the 64-bit sums of hashed
// cross-ratios in cross_ratios.cpp could overflow.
constexpr int max_arc_length = 256;

// Returns the dual distance that a set of points must keep when a point is added. Under the
// constraint `complete`, which asks that no point can be added, this is the dual distance that the
// user stated, even if bounds have proved that the wanted codes have a greater one.
int dual_distance_of_arcs(const Problem& problem) {
  return stated_number(problem, "complete", problem.constraints.dual_distance);
}

// This class lists the children of an arc or cap in PG(k - 1, q), each of which has one more point.
// A set always contains the k unit vectors, so its node of the search tree lists only its other
// points, each by its point_number(). In this file the "sum" of a point is a sum of hashed
// cross-ratios (point_invariants.hpp). Its least image under the field automorphisms,
// least_rotation(), is the "first invariant" of the point.
class ArcExpander final : public Expander, private FoundClass {
 public:
  ArcExpander(const Problem& problem, CanonizerKind canonizer)
      : problem_(problem),
        field_(*problem.field),
        k_(problem.cells.back().k),
        wants_complete_(problem.other_constraints.contains("complete")),
        canonizer_(make_canonizer(canonizer)),
        free_points_(field_, k_, dual_distance_of_arcs(problem)),
        invariants_(field_, k_, problem.group.field_automorphisms) {}

  void visit_roots(Visitor& visitor) override {
    start({}, visitor);
    sums_.assign(k_, 0);
    flags_ = {};
    order_ = 0;
    report(free_points_.of(set_, meter_).size());
    meter_.flush();
  }

  void prepare(const Node& parent, Visitor& visitor) override {
    start(parent, visitor);
    free_points_.of(std::span(set_).first(std::max<std::size_t>(k_, set_.size() - 1)), meter_);
    meter_.flush();
  }

  void visit_children(const Node& parent, Visitor& visitor) override {
    start(parent, visitor);
    const std::vector<ArcPoint>& candidates = free_points_.of(set_, uncharged_);
    invariants_.set_parent(set_, candidates, sums_, meter_);
    const BigInt order = find_orbits(candidates);

    std::uint64_t flags = 0;
    for (int i = 0; i < candidates.size(); ++i) {
      if (orbit_sizes_[i] == 0) continue;
      set_.push_back(candidates[i]);
      if (try_child(i, candidates)) flags += orbit_sizes_[i];
      set_.pop_back();
    }
    meter_.flush();
    if (!visitor.counts_flags()) return;
    visitor.parent_group(order);
    visitor.flags_to_children({static_cast<int>(set_.size()) + 1, to_big(flags)}, order);
  }

 private:
  using Sum = PointInvariants::Sum;
  struct FreeWork final : WorkSink {
    void charge(Work /*work*/) override {}
  };

  void start(const Node& node, Visitor& visitor) {
    visitor_ = &visitor;
    meter_.start(visitor);
    uncharged_.start(free_work_);
    set_.assign(k_, {});
    for (int i = 0; i < k_; ++i) set_[i][i] = 1;
    for (const std::uint32_t number : node) set_.push_back(numbered_point(field_, number));
  }

  // Returns whether the invariants of its points prove that the current arc or cap has no
  // automorphisms but the scalars. sums_[i] is a hash of point i that linear maps preserve, and on
  // which field automorphisms act by rotating its bits. If the invariants tell all points apart,
  // every automorphism of the set fixes each point. If also some sums_[i] is moved by every
  // non-trivial field automorphism, every automorphism is linear. And a linear map that fixes the
  // unit points and a point with no zero coordinate is a scalar.
  bool is_rigid(WorkMeter& meter) {
    const CrossRatios& ratios = invariants_.ratios();
    if (std::ranges::none_of(set_, [&](const ArcPoint& point) { return weight_of(point) == k_; }) ||
        std::ranges::none_of(sums_,
                             [&](Sum sum) { return ratios.is_moved_by_all_automorphisms(sum); })) {
      return false;
    }
    sorted_.clear();
    for (int i = 0; i < set_.size(); ++i) sorted_.emplace_back(ratios.least_rotation(sums_[i]), i);
    std::ranges::sort(sorted_);
    for (std::size_t first = 0, end = 1; first < sorted_.size(); first = end++) {
      while (end < sorted_.size() && sorted_[end].first == sorted_[first].first) ++end;
      if (end == first + 1) continue;
      const std::span tied = std::span(sorted_).subspan(first, end - first);
      for (auto& [invariant, point] : tied)
        invariant = invariants_.second_invariant(set_, sums_, point, meter);
      std::ranges::sort(tied);
      if (std::ranges::adjacent_find(tied, {}, &std::pair<Sum, int>::first) != tied.end())
        return false;
    }
    return true;
  }

  const Labelling& label(WorkMeter& meter) {
    std::vector<int> colours;
    for (const Sum sum : sums_)
      colours.push_back(static_cast<int>(invariants_.ratios().least_rotation(sum) % (1 << 30)));
    const Labelling& labelling = canonizer_->label(code(), problem_.group, colours);
    meter.add(price::arc_labelling(set_.size(), k_, labelling.search_nodes));
    return labelling;
  }

  // Finds the orbits of the automorphism group of the current arc or cap on the candidates, which
  // are the points that can be added to it. Returns the order of that group. orbit_sizes_[i]
  // becomes the size of the orbit of candidate i if i is the first in its orbit, and 0 otherwise.
  BigInt find_orbits(const std::vector<ArcPoint>& candidates) {
    const int count = static_cast<int>(candidates.size());
    orbit_sizes_.assign(count, 1);
    if (is_rigid(meter_)) return problem_.group.scalars;
    const Labelling& labelling = label(meter_);
    std::vector<std::uint32_t> numbers;
    numbers.reserve(count);
    for (const ArcPoint& point : candidates) numbers.push_back(point_number(field_, k_, point));
    const auto act = [&](int i, const Isometry& generator) {
      const std::uint32_t number = point_number(field_, k_, image_of(candidates[i], generator));
      const auto place = std::ranges::lower_bound(numbers, number);
      ensure(place != numbers.end() && *place == number,
             "an automorphism permutes the free points");
      meter_.charge(price::point_image(k_));
      return static_cast<int>(place - numbers.begin());
    };
    orbit_sizes_ = orbit_sizes(orbit_partition(count, labelling.generators, act));
    return labelling.group_order;
  }

  // Returns the image of a point of PG(k - 1, q) under the collineation that an automorphism of the
  // current code induces. The first k columns of the generator matrix are the unit vectors, so the
  // columns to which `isometry` moves them determine that collineation.
  ArcPoint image_of(const ArcPoint& point, const Isometry& isometry) const {
    ArcPoint result{};
    for (int i = 0; i < k_; ++i) {
      const Element factor =
          field_.divide(field_.frobenius(point[i], isometry.frobenius), isometry.scalars[i]);
      add_multiple(field_, result, factor, set_[isometry.permutation[i]]);
    }
    return result;
  }

  // Applies the parent test of canonical augmentation to the current arc or cap: is the point just
  // added, candidates[candidate], the canonical one to delete? If so, the set is reported.
  //
  // Returns whether the set and that point count in the double count that verifies the search. They
  // do if no point whose deletion leaves a spanning set has a greater first invariant (a hash of
  // cross-ratios), and the set has a wanted size or enough addable points to reach one.
  bool try_child(int candidate, const std::vector<ArcPoint>& candidates) {
    const int last = static_cast<int>(set_.size()) - 1;
    // A point is eligible for deletion if the others still span the space. For unit vector i, that
    // needs a later point whose coordinate i is not zero.
    is_eligible_.assign(last, 1);
    for (int i = 0; i < k_; ++i) {
      is_eligible_[i] = std::any_of(set_.begin() + k_, set_.end(),
                                    [i](const ArcPoint& point) { return point[i] != 0; });
    }
    if (!invariants_.is_greatest(candidate, is_eligible_, sums_, meter_)) return false;
    const CrossRatios& ratios = invariants_.ratios();
    tied_.clear();
    for (int i = 0; i < last; ++i) {
      if (is_eligible_[i] != 0 &&
          ratios.least_rotation(sums_[i]) == ratios.least_rotation(sums_[last]))
        tied_.push_back(i);
    }
    flags_.level = last + 1;
    flags_.count = tied_.size() + 1;
    order_ = 0;
    if (!tied_.empty() && !wins_tie())
      return visitor_->counts_flags() && !rejected_child_is_dead_end(candidates);
    const bool is_longest = last + 1 == problem_.cells.back().n;
    still_free_.clear();
    if (!is_longest || wants_complete_) free_points_.filter(set_, candidates, still_free_, meter_);
    const bool gives_flags = !is_dead_end(still_free_.size());
    if (!gives_flags) flags_.count = 0;
    report(still_free_.size());
    return gives_flags;
  }

  // Returns whether the current arc or cap S is a dead end: its size is not a wanted length, and
  // its `free_points` addable points are too few to reach one. Such a set is not expanded, so the
  // double count, which counts pairs (S, P) of a set and a member from both S and S - {P}, leaves
  // it out on both sides. Every other pair is seen from both sides: P and all points that can be
  // added to S can be added to S - {P}, so if S is not a dead end, then S - {P} is expanded.
  bool is_dead_end(std::size_t free_points) const {
    const int n = static_cast<int>(set_.size());
    const auto next = std::ranges::lower_bound(problem_.cells, Cell{n, k_});
    return next == problem_.cells.end() || n + free_points < next->n;
  }

  // Returns whether the current arc or cap, which canonical augmentation has rejected, can reach no
  // wanted size even if all its addable points are added. Only the double count that verifies the
  // search needs to know, so this does not add to the estimated running time that the run counts.
  bool rejected_child_is_dead_end(const std::vector<ArcPoint>& candidates) {
    if (!is_dead_end(0)) return false;
    free_points_.filter(set_, candidates, still_free_, uncharged_);
    return is_dead_end(still_free_.size());
  }

  // Completes the parent test of canonical augmentation, and returns whether the newly added point
  // is the canonical one to delete from the current arc or cap. The points in tied_ have the same
  // first invariant (a hash of cross-ratios) as the new point. The greatest value of the finer
  // second_invariant() decides between them, and after that the canonical labelling.
  bool wins_tie() {
    const int last = static_cast<int>(set_.size()) - 1;
    const Sum own = invariants_.second_invariant(set_, sums_, last, meter_);
    std::size_t kept = 0;
    for (const int point : tied_) {
      const Sum other = invariants_.second_invariant(set_, sums_, point, meter_);
      if (other > own) return false;
      if (other == own) tied_[kept++] = point;
    }
    if (kept == 0) return true;
    const Labelling& labelling = label(meter_);
    order_ = labelling.group_order;
    return new_coordinate_is_special(labelling, std::span(tied_).first(kept), last);
  }

  void report(std::size_t free_points) {
    cell = {static_cast<int>(set_.size()), k_};
    const auto next = std::ranges::upper_bound(problem_.cells, cell);
    is_result = next != problem_.cells.begin() && next[-1] == cell &&
                (!wants_complete_ || free_points == 0);
    is_parent = next != problem_.cells.end() && cell.n + free_points >= next->n;
    stratum = static_cast<int>(std::bit_width(free_points));
    meter_.charge(price::report);
    if (is_result || is_parent || visitor_->counts_flags()) visitor_->found(*this);
  }

  Node node() override {
    Node numbers(set_.size() - k_);
    for (std::size_t i = 0; i < numbers.size(); ++i)
      numbers[i] = point_number(field_, k_, set_[k_ + i]);
    return numbers;
  }
  LinearCode code() override {
    Matrix rows(k_, static_cast<int>(set_.size()));
    for (int j = 0; j < rows.columns(); ++j) {
      for (int i = 0; i < k_; ++i) rows(i, j) = set_[j][i];
    }
    return {field_, std::move(rows)};
  }
  // Returns the order of the automorphism group of the current code, and computes it if it is not
  // known yet. That effort is not counted, because the estimated running time that a run counts
  // must not depend on whether the run asks for group orders.
  const BigInt& group_order() override {
    if (order_ == 0)
      order_ =
          is_rigid(uncharged_) ? BigInt(problem_.group.scalars) : label(uncharged_).group_order;
    return order_;
  }
  const Flags& flags_to_parents() override { return flags_; }

  const Problem& problem_;
  const Field& field_;
  int k_;
  bool wants_complete_;
  std::unique_ptr<Canonizer> canonizer_;
  FreePoints free_points_;
  PointInvariants invariants_;

  Visitor* visitor_ = nullptr;
  WorkMeter meter_;
  // A run adds up an estimate of its running time in meter_. This second meter discards what is
  // added to it, and serves the computations that must not affect that estimate.
  WorkMeter uncharged_;
  FreeWork free_work_;
  // The automorphism group of the arc or cap being extended permutes the points that can be added
  // to it. orbit_sizes_[i] is the size of the orbit of the i-th such point if that point is the
  // first in its orbit, and otherwise 0.
  std::vector<int> orbit_sizes_;

  // These members describe the current set of points, which is the arc or cap being expanded or one
  // of its children.
  std::vector<ArcPoint> set_;
  std::vector<Sum> sums_;
  std::vector<char> is_eligible_;
  std::vector<int> tied_;
  std::vector<std::pair<Sum, int>> sorted_;
  std::vector<ArcPoint> still_free_;
  // order_ is the order of the set's automorphism group, or 0 if that is not known yet.
  BigInt order_;
  Flags flags_;
};

}  // namespace

std::optional<std::string> arc_tree_unsupported_reason(const Problem& problem) {
  const int q = problem.field->order();
  const auto [n, k] = problem.cells.back();
  const int dual_distance = dual_distance_of_arcs(problem);
  if (dual_distance < 4 || dual_distance > k + 1) return "it needs a dual distance from 4 to k + 1";
  if (std::ranges::count(problem.cells, k, &Cell::k) != std::ssize(problem.cells))
    return "it takes one dimension at a time";
  if (problem.group.scalars != q - 1) return "it needs an equivalence with all scalars";
  if (k > max_arc_dimension || n > max_arc_length || saturated_power(q, k) > 1 << max_space_bits) {
    return "it needs k <= 8, n <= 256 and q^k <= 2^24";
  }
  return std::nullopt;
}

std::unique_ptr<SearchTree> make_arc_tree(const Problem& problem, CanonizerKind canonizer) {
  return tree_from("cross-ratio-columns/1", [problem, canonizer] {
    return std::make_unique<ArcExpander>(problem, canonizer);
  });
}

}  // namespace codeclass
