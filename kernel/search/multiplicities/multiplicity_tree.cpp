#include "search/multiplicities/multiplicity_tree.hpp"

#include <algorithm>

#include "base/bits.hpp"
#include "base/integers.hpp"
#include "search/multiplicities/small_geometry.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

using Subgroup = std::vector<const SmallGeometry::Permutation*>;

// The search builds a multiset of points of PG(k - 1, q) one point at a time, with multiplicities
// that do not increase. This structure holds the stabilizer of one such multiset in the
// collineation group, and says which points may be added next. It depends only on the order in
// which the points were added, and on which of them have equal multiplicities. Below, m is the
// multiplicity of the last point.
struct Symmetries {
  // This is the index of the point that was added to the multiset last.
  int point = 0;
  // This is true if the point added last has a smaller multiplicity than all earlier points.
  bool starts_set = true;
  // This is the set of the points that have the least non-zero multiplicity in the multiset.
  PointSet least_points = 0;
  // These are all the collineations that preserve the multiset of points.
  Subgroup stabilizer;
  // Let m be the least multiplicity so far. If the point P is added with multiplicity m, then
  // orders_in_set[P] is the number of collineations that preserve the new multiset. It is 0 if
  // orderly generation rejects that multiset as not canonical. orders_of_sets[P] is the same for P
  // added with any multiplicity below m.
  std::vector<std::size_t> orders_in_set;
  std::vector<std::size_t> orders_of_sets;
};

// This class lists the children of a multiset of points of PG(k - 1, q), each of which has one
// further point. A node of the search tree consists of the number of zero columns of the code,
// followed by the index and the multiplicity of each point, in the order in which the points were
// added.
class MultiplicityExpander final : public Expander, private FoundClass {
 public:
  MultiplicityExpander(const Problem& problem, const SmallGeometry& geometry)
      : problem_(problem),
        geometry_(geometry),
        size_(geometry.size()),
        longest_(problem.cells.back().n),
        most_(problem.constraints.dual_distance > 2
                  ? 1
                  : problem.constraints.max_multiplicity.value_or(longest_)),
        weights_(size_) {
    next_allowed_.assign(longest_ + 2, longest_ + 1);
    for (int weight = longest_; weight >= 0; --weight) {
      const bool is_allowed = weight > 0 && problem.constraints.allows_weight(weight);
      next_allowed_[weight] = is_allowed ? weight : next_allowed_[weight + 1];
    }
  }

  void visit_roots(Visitor& visitor) override {
    const int most_zeros =
        problem_.constraints.dual_distance > 1 ? 0 : longest_ - problem_.cells.back().k;
    for (int zeros = 0; zeros <= most_zeros; ++zeros) {
      node_.assign(1, zeros);
      cell = {};
      stratum = 0;
      is_result = false;
      is_parent = true;
      stabilizer_order_ = geometry_.collineations.size();
      least_count_ = 0;
      visitor.found(*this);
    }
    visitor.charge(price::report);
  }

  void prepare(const Node& parent, Visitor& visitor) override {
    visitor.charge(find_symmetries(parent));
  }

  void visit_children(const Node& parent, Visitor& visitor) override {
    meter_.start(visitor);
    meter_.add(price::multiset_parent(size_));
    find_symmetries(parent);
    load(parent);
    const Symmetries& symmetries = path_[parent.size() / 2];
    const int least = parent.size() > 1 ? static_cast<int>(parent.back()) : most_ + 1;
    const int shortest = std::ranges::upper_bound(problem_.cells, length_, {}, &Cell::n)->n;
    const int free = size_ - std::popcount(used_);
    const bool counts_flags = visitor.counts_flags();
    std::uint64_t flags = 0;
    node_.insert(node_.end(), 2, 0);
    for (int m = std::min({least, most_, longest_ - length_});
         m >= divide_up(shortest - length_, free); --m) {
      const auto& orders = m == least ? symmetries.orders_in_set : symmetries.orders_of_sets;
      least_count_ = m == least ? std::popcount(symmetries.least_points) + 1 : 1;
      for (const int point : Bits(all_points() & ~used_)) {
        stabilizer_order_ = orders[point];
        if ((stabilizer_order_ == 0 && !counts_flags) || !judge(point, m)) continue;
        ++flags;
        if (stabilizer_order_ > 0) visitor.found(*this);
      }
    }
    meter_.flush();
    if (!counts_flags) return;
    node_ = parent;
    stabilizer_order_ = symmetries.stabilizer.size();
    visitor.parent_group(group_order());
    visitor.flags_to_children({static_cast<int>(parent.size() / 2) + 1, to_big(flags)},
                              group_order());
  }

 private:
  PointSet all_points() const { return ~PointSet{0} >> (64 - size_); }

  void load(const Node& parent) {
    node_ = parent;
    length_ = static_cast<int>(parent[0]);
    used_ = 0;
    std::ranges::fill(weights_, 0);
    for (std::size_t i = 1; i < parent.size(); i += 2) {
      used_ |= bit(static_cast<int>(parent[i]));
      length_ += static_cast<int>(parent[i + 1]);
      // This adds the point's multiplicity to the weight of each hyperplane that does not contain
      // it. supports[h] is defined as the set of the points off hyperplane h. But point i and
      // hyperplane i have the same coordinate vector, so supports[P] is also the set of the
      // hyperplanes that miss the point P.
      for (const int h : Bits(geometry_.supports[parent[i]]))
        weights_[h] += static_cast<int>(parent[i + 1]);
    }
  }

  // Adds `point` with multiplicity m to the multiset of points being extended, and stores the
  // result, the "child", in node_. Returns whether the child is a wanted code (is_result) or may
  // still be extended to one (is_parent). Every later point has multiplicity at most m, which
  // bounds the length and the weights that an extension can reach.
  bool judge(int point, int m) {
    meter_.charge(price::multiset_child(size_));
    node_.end()[-2] = point;
    node_.back() = m;
    const int length = length_ + m;
    const PointSet free = all_points() & ~used_ & ~bit(point);
    const auto next = std::ranges::upper_bound(problem_.cells, length, {}, &Cell::n);
    is_result = next != problem_.cells.begin() && next[-1].n == length;
    is_parent = next != problem_.cells.end() && length + m * std::popcount(free) >= next->n;
    for (int h = 0; h < size_ && (is_result || is_parent); ++h) {
      const PointSet support = geometry_.supports[h];
      const int weight = weights_[h] + ((support & bit(point)) != 0 ? m : 0);
      const int greatest_gain = std::min(longest_ - length, m * std::popcount(support & free));
      is_result = is_result && next_allowed_[weight] == weight;
      is_parent = is_parent && next_allowed_[weight] <= weight + greatest_gain;
    }
    // Only a multiset that is a wanted code is given a length and a dimension. Any other need not
    // span the space, so its pair (n, k), `cell`, stays empty.
    cell = is_result ? next[-1] : Cell();
    stratum = static_cast<int>(std::bit_width(static_cast<unsigned>(longest_ - length)));
    return is_result || is_parent;
  }

  // Makes path_[i] hold the stabilizer, in the collineation group, of the multiset of the first i
  // points that this node of the search tree lists, for every i. Entries that the previous node
  // shares with this one are kept. Returns a measure of the effort that it took.
  Work find_symmetries(const Node& node) {
    Work work = 0;
    if (path_.empty()) {
      Subgroup& all = path_.emplace_back().stabilizer;
      for (const SmallGeometry::Permutation& collineation : geometry_.collineations)
        all.push_back(&collineation);
      work += find_children(0, 0);
    }
    PointSet used = 0;
    for (std::size_t depth = 1; 2 * depth < node.size(); ++depth) {
      const int point = static_cast<int>(node[2 * depth - 1]);
      const bool starts_set = depth == 1 || node[2 * depth] < node[2 * depth - 2];
      used |= bit(point);
      if (depth < path_.size() && path_[depth].point == point &&
          path_[depth].starts_set == starts_set)
        continue;
      path_.resize(depth);
      path_.push_back(
          {point, starts_set, bit(point) | (starts_set ? 0 : path_.back().least_points)});
      Symmetries& last = path_.back();
      for (const auto* collineation : group_of_greater(depth)) {
        if (image_of(last.least_points, *collineation) == last.least_points)
          last.stabilizer.push_back(collineation);
      }
      work += find_children(depth, used);
    }
    return work;
  }

  // For the multiset of points that path_[depth] describes, returns the group of the collineations
  // that preserve what remains when the points of the least multiplicity are removed.
  const Subgroup& group_of_greater(std::size_t depth) const {
    return path_[depth - std::popcount(path_[depth].least_points)].stabilizer;
  }

  static PointSet image_of(PointSet set, const SmallGeometry::Permutation& permutation) {
    PointSet result = 0;
    for (const int point : Bits(set)) result |= bit(permutation[point]);
    return result;
  }

  // If the set of points is the lexicographically least in its orbit under `group`, this returns
  // the order of its stabilizer in that group. Otherwise it returns 0. It adds a measure of its
  // effort to `work`.
  static std::size_t stabilizer_if_least(PointSet set, const Subgroup& group, Work& work) {
    std::size_t order = 0;
    for (const auto* collineation : group) {
      work += price::point_set_images(1);
      const PointSet difference = image_of(set, *collineation) ^ set;
      if (difference != 0 && (set & bit(std::countr_zero(difference))) == 0) return 0;
      order += difference == 0;
    }
    return order;
  }

  // Decides for each point outside `used`, the set of the points already in the multiset at
  // path_[depth], whether adding it gives a canonical multiset. It stores the order of the new
  // stabilizer, or 0 if the multiset is not canonical: in orders_in_set for a point that gets the
  // least multiplicity so far, and in orders_of_sets for one that gets a smaller one. Returns a
  // measure of the effort that it took.
  Work find_children(std::size_t depth, PointSet used) {
    Symmetries& at = path_[depth];
    const Subgroup& greater = group_of_greater(depth);
    Work work = price::multiset_parent(size_) + price::point_set_images(greater.size());
    at.orders_in_set.resize(size_);
    at.orders_of_sets.resize(size_);
    for (const int point : Bits(all_points() & ~used)) {
      at.orders_of_sets[point] = stabilizer_if_least(bit(point), at.stabilizer, work);
      if (depth == 0 || point < at.point) continue;
      at.orders_in_set[point] = stabilizer_if_least(at.least_points | bit(point), greater, work);
    }
    return work;
  }

  Node node() override { return node_; }
  LinearCode code() override {
    Matrix rows(cell.k, cell.n);
    int column = 0;
    for (std::size_t step = 1; step < node_.size(); step += 2) {
      const std::span<const Element> point = geometry_.points.row(static_cast<int>(node_[step]));
      for (int i = 0; i < cell.k; ++i)
        std::fill_n(rows.row(i).begin() + column, node_[step + 1], point[i]);
      column += static_cast<int>(node_[step + 1]);
    }
    return {*problem_.field, std::move(rows)};
  }
  // Returns the order of the automorphism group of the current code. It is the number of
  // collineations that preserve its multiset of points, times q - 1 for the scalars, times m! for
  // each point of multiplicity m, times z! (q - 1)^z for the z zero columns.
  const BigInt& group_order() override {
    order_ = to_big(stabilizer_order_) * big_power(problem_.group.scalars, node_[0] + 1);
    for (std::size_t i = 0; i < node_.size(); i += 2) order_ *= big_factorial(node_[i]);
    return order_;
  }
  // Returns the current code's term in the double count that verifies the search. That counts the
  // pairs of a multiset and one of its points of the least multiplicity m. The code's automorphism
  // group also permutes the m columns of such a point, so the number of these points is multiplied
  // by m! to cancel that factor of the group's order.
  const Flags& flags_to_parents() override {
    flags_ = {static_cast<int>(node_.size() / 2), least_count_ * big_factorial(node_.back())};
    return flags_;
  }

  const Problem& problem_;
  const SmallGeometry& geometry_;
  int size_;
  int longest_;
  // most_ is the greatest multiplicity that a point may have among the columns of a wanted code.
  int most_;
  // next_allowed_[w] is the least allowed weight that is at least w.
  std::vector<int> next_allowed_;
  // path_[i] holds the stabilizer, and the canonical ways to add a point, for the multiset of the
  // first i points of the node of the search tree that was last given to find_symmetries().
  std::vector<Symmetries> path_;

  // These members describe the multiset of points whose children are being listed.
  WorkMeter meter_;
  int length_ = 0;
  PointSet used_ = 0;
  // weights_[h] is the number of columns, in the multiset being extended, that lie outside
  // hyperplane h. That is the weight of the codewords that correspond to h.
  std::vector<int> weights_;

  // These members describe the multiset of points that is being tested or reported.
  Node node_;
  std::size_t stabilizer_order_ = 0;
  int least_count_ = 0;
  BigInt order_;
  Flags flags_;
};

}  // namespace

std::optional<std::string> multiplicity_tree_unsupported_reason(const Problem& problem) {
  const int k = problem.cells.back().k;
  if (std::ranges::count(problem.cells, k, &Cell::k) != std::ssize(problem.cells))
    return "it takes one dimension at a time";
  if (problem.group.scalars != problem.field->order() - 1)
    return "it needs an equivalence with all scalars";
  if (problem.constraints.dual_distance > 3) return "it needs a dual distance of at most 3";
  if (!SmallGeometry::exists(*problem.field, k, problem.group)) {
    return "it needs k >= 2, and a space with at most 64 points and 2^18 collineations";
  }
  return std::nullopt;
}

std::unique_ptr<SearchTree> make_multiplicity_tree(const Problem& problem) {
  SmallGeometry geometry(*problem.field, problem.cells.back().k, problem.group);
  return tree_from("multiplicities/1", [problem, geometry = std::move(geometry)] {
    return std::make_unique<MultiplicityExpander>(problem, geometry);
  });
}

}  // namespace codeclass
