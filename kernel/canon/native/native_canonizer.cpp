// This is the canonizer that works on the code itself, without nauty. It merges coordinates with
// proportional columns into sets called bundles, and splits the resulting code into indecomposable
// direct summands (reduced_code.hpp). It finds the canonical form and the group of each summand
// (labelling_search.hpp), and assembles the results here.
//
// The canonical form lists the summands in sorted order, within a summand its bundles in canonical
// order, and within a bundle its members by colour. A coordinate of that form is called a slot.
// Equivalent summands, and members of equal colour, fill adjacent runs of slots, which
// automorphisms permute without any scaling. So the group is built from those of the summands by
// wreath products [Slepian60].
//
// Users store canonical forms, and the checkpoints of a classification depend on them. A change to
// this folder keeps the forms if it keeps the sets of coordinates that refine partitions, the
// hashes, and the order of the cells of a partition and of the leaves of the search tree. Any other
// change alters them, as the test that compares them with recorded values will show, and belongs in
// a new version of the form.
#include <algorithm>
#include <array>
#include <compare>
#include <iterator>
#include <numeric>
#include <tuple>

#include "base/check.hpp"
#include "base/orbit.hpp"
#include "canon/canonizer.hpp"
#include "canon/native/labelling_search.hpp"
#include "canon/native/linear_structure.hpp"
#include "canon/native/reduced_code.hpp"

namespace codeclass {
namespace {

constexpr int max_native_length = 65535;
constexpr std::size_t max_generator_entries = std::size_t{1} << 27;

struct Summand {
  Component component;
  SearchResult found;
  // Entry i is the colour of the coordinate at position i in the canonical form of the direct
  // summand.
  std::vector<int> sorted_colours;
};

// Compares two direct summands of a code, a after the field automorphism x -> x^(p^frobenius_a) and
// b after x -> x^(p^frobenius_b). The order is by the length n, then by min(k, n - k) and by k for
// the dimension k, and then by the colours of the coordinates and the entries of the canonical
// forms.
std::weak_ordering compare_summands(const Summand& a, int frobenius_a, const Summand& b,
                                    int frobenius_b) {
  const auto outline = [](const Component& component) {
    return std::tuple(component.basis.columns(), component.basis.rows(), component.is_dual);
  };
  if (const auto order = outline(a.component) <=> outline(b.component); order != 0) return order;
  return std::tie(a.sorted_colours, a.found.forms[frobenius_a].entries) <=>
         std::tie(b.sorted_colours, b.found.forms[frobenius_b].entries);
}

class NativeCanonizer final : public Canonizer {
 public:
  explicit NativeCanonizer(const LabellingRules& rules)
      : structure_(rules), search_(rules.work_limit) {}

  const Labelling& label(const LinearCode& code, IsometryGroup group,
                         std::span<const int> colours) override {
    if (code.length() > max_native_length) {
      throw LimitError("canonical forms need a length of at most ", max_native_length, ", not ",
                       code.length());
    }
    ensure(colours.empty() || colours.size() == code.length(), "each coordinate has a colour");
    ensure(group.field_automorphisms <= orders_.size(), "a field has at most 8 automorphisms");
    field_ = &code.field();
    group_ = group;
    length_ = code.length();
    reduced_.assign(code, group, colours);
    const int count = reduced_.component_count();
    if (summands_.size() < count) summands_.resize(count);
    result_.search_nodes = 0;
    for (int i = 0; i < count; ++i) label_summand(i);

    lay_out(0, result_.to_canonical);
    coordinates_.resize(length_);
    for (int i = 0; i < length_; ++i) coordinates_[result_.to_canonical.permutation[i]] = i;
    std::ranges::move(result_.generators, std::back_inserter(spare_generators_));
    result_.generators.clear();
    result_.group_order = 1;
    orbits_.reset(length_);
    add_linear_automorphisms();
    try_field_automorphisms();
    result_.orbits.resize(length_);
    for (int i = 0; i < length_; ++i) result_.orbits[i] = orbits_.find(i);
    return result_;
  }

 private:
  void label_summand(int index) {
    Summand& summand = summands_[index];
    Component& component = summand.component;
    reduced_.extract(index, component);
    structure_.assign(component.basis, group_);
    search_.run(structure_, component.colours, summand.found);
    result_.search_nodes += summand.found.nodes;
    summand.sorted_colours.resize(component.colours.size());
    for (int point = 0; point < component.colours.size(); ++point) {
      summand.sorted_colours[summand.found.forms[0].positions[point]] = component.colours[point];
    }
  }

  // Converts a scalar for a coordinate of summand.component.basis into the scalar for that
  // coordinate of the code. If that basis spans the dual of the direct summand, this is the
  // inverse.
  Element on_code(const Summand& summand, Element scalar) const {
    return summand.component.is_dual ? field_->invert(scalar) : scalar;
  }

  // Makes `layout` the isometry that applies the field automorphism x -> x^(p^frobenius) and then
  // maps the code to the canonical form of that image under monomial maps. This form lists the
  // canonical forms of the direct summands in sorted order, and the order is stored in
  // orders_[frobenius].
  void lay_out(int frobenius, Isometry& layout) {
    std::vector<int>& order = orders_[frobenius];
    order.resize(reduced_.component_count());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](int a, int b) {
      const auto sign = compare_summands(summands_[a], frobenius, summands_[b], frobenius);
      return sign != 0 ? sign < 0 : a < b;
    });
    layout.permutation.resize(length_);
    layout.scalars.resize(length_);
    layout.frobenius = frobenius;
    int slot = 0;
    for (const int index : order) {
      const Summand& summand = summands_[index];
      const NormalForm& form = summand.found.forms[frobenius];
      for (const int point : points_in_order(form)) {
        place(summand.component.bundles[point], on_code(summand, form.scalars[point]), slot,
              layout);
      }
    }
  }

  // Returns the inverse of the permutation form.positions: entry i is the coordinate of the direct
  // summand that goes to position i of the form.
  std::span<const int> points_in_order(const NormalForm& form) {
    points_.resize(form.positions.size());
    for (int point = 0; point < points_.size(); ++point) points_[form.positions[point]] = point;
    return points_;
  }

  // A bundle is one coordinate, or a set of coordinates that were merged because their columns were
  // proportional. This makes `layout` send the coordinates of the bundle to the positions `slot`,
  // `slot` + 1, ..., and advances `slot` past them. Each is multiplied by `scalar`, divided by the
  // ratio of its column to that of the bundle.
  void place(int bundle, Element scalar, int& slot, Isometry& layout) const {
    if (bundle < length_) {
      layout.permutation[bundle] = slot++;
      layout.scalars[bundle] = scalar;
      return;
    }
    for (const BundleMember& member : reduced_.members(reduced_.bundles()[bundle])) {
      const Element ratio = field_->frobenius(member.ratio, layout.frobenius);
      place(member.bundle, field_->divide(scalar, ratio), slot, layout);
    }
  }

  // Appends the identity to the generators of the automorphism group. The caller then changes it
  // into the automorphism that it wants.
  void new_generator() {
    check_stop();
    if (result_.generators.size() * length_ > max_generator_entries) {
      throw LimitError("the group of a code of length ", length_,
                       " needs too many generators: over ", result_.generators.size(),
                       ", and their number times the length may be 2^27. Take its direct summands "
                       "one at a time, or tell equal columns apart by colours");
    }
    if (spare_generators_.empty()) spare_generators_.emplace_back();
    Isometry& generator = result_.generators.emplace_back(std::move(spare_generators_.back()));
    spare_generators_.pop_back();
    generator.permutation.resize(length_);
    std::iota(generator.permutation.begin(), generator.permutation.end(), 0);
    generator.scalars.assign(length_, 1);
    generator.frobenius = 0;
  }

  // Defines a part of the last generator of the automorphism group. On the canonical form, it is to
  // send coordinate from + i to coordinate to + i and multiply it by `scalar`, for each i < size.
  // The generator is stored as the corresponding map on the given code.
  void move_slots(int from, int to, int size, Element scalar) {
    Isometry& generator = result_.generators.back();
    const std::vector<Element>& scalars = result_.to_canonical.scalars;
    for (int i = 0; i < size; ++i) {
      const int source = coordinates_[from + i];
      const int target = generator.permutation[source] = coordinates_[to + i];
      orbits_.unite(source, target);
      if (field_->order() > 2)
        generator.scalars[source] =
            field_->multiply(scalar, field_->divide(scalars[source], scalars[target]));
    }
  }

  // The canonical form has `count` adjacent runs of `size` coordinates each, from coordinate
  // `first_slot` on, and every permutation of these runs is an automorphism. This adds a
  // transposition and a cycle that generate that symmetric group.
  void add_symmetric_group(int first_slot, int size, int count) {
    const auto add_cycle = [&](int runs) {
      new_generator();
      move_slots(first_slot, first_slot + size, (runs - 1) * size, 1);
      move_slots(first_slot + (runs - 1) * size, first_slot, size, 1);
    };
    if (count >= 2) add_cycle(2);
    if (count >= 3) add_cycle(count);
  }

  // Calls visit(first, count) for each maximal run of equal items among the items 0 to size - 1.
  template <class Equal, class Visit>
  static void for_each_run(int size, const Equal& equal, const Visit& visit) {
    for (int first = 0, end = 1; first < size; first = end++) {
      while (end < size && equal(first, end)) ++end;
      visit(first, end - first);
    }
  }

  // Computes generators and the order of the group of the monomial automorphisms of the code. If m
  // direct summands are equivalent, each with group G, they contribute the wreath product of G and
  // S_m. Its order is |G|^m m!, and it is generated by S_m and the G of the first summand.
  // Coordinates that were merged because their columns were proportional contribute symmetric
  // groups in the same way.
  void add_linear_automorphisms() {
    const std::vector<int>& order = orders_[0];
    int slot = 0;
    const auto equal = [&](int a, int b) {
      return compare_summands(summands_[order[a]], 0, summands_[order[b]], 0) == 0;
    };
    for_each_run(reduced_.component_count(), equal, [&](int first, int count) {
      const Summand& summand = summands_[order[first]];
      const int size = add_summand_automorphisms(summand, slot);
      add_symmetric_group(slot, size, count);
      slot += size * count;
      for (int copy = 1; copy <= count; ++copy) {
        result_.group_order *= copy * group_.scalars;
        for (const int orbit_size : summand.found.orbit_sizes) result_.group_order *= orbit_size;
      }
    });
    for (const Bundle& bundle : reduced_.bundles().subspan(length_)) {
      for_each_run_of_members(bundle, [&](const Bundle& /*member*/, int count) {
        for (int factor = 2; factor <= count; ++factor) result_.group_order *= factor;
      });
    }
  }

  // Adds generators for the monomial automorphisms of one direct summand, which begins at
  // coordinate `first_slot` of the canonical form, and returns its length. They are a scalar
  // multiplication, the automorphisms that the backtrack search found, and the permutations within
  // sets of coordinates that were merged for having proportional columns. Of each orbit of the
  // summand's group on such sets, one set is enough.
  int add_summand_automorphisms(const Summand& summand, int first_slot) {
    const NormalForm& form = summand.found.forms[0];
    const auto bundle_of = [&](int point) -> const Bundle& {
      return reduced_.bundles()[summand.component.bundles[point]];
    };
    const int points = summand.component.basis.columns();
    int slot = first_slot;
    slots_.resize(points);
    for (const int point : points_in_order(form)) {
      slots_[point] = slot;
      slot += bundle_of(point).size;
    }

    if (group_.scalars > 1) {
      new_generator();
      move_slots(first_slot, first_slot, slot - first_slot,
                 field_->exp(group_.scalar_step(*field_)));
    }
    const SearchResult& found = summand.found;
    const auto generators = static_cast<int>(found.generator_images.size() / points);
    for (int g = 0; g < generators; ++g) {
      new_generator();
      for (int point = 0; point < points; ++point) {
        const int image = found.generator_images[g * points + point];
        const Element scalar =
            field_->multiply(found.generator_scalars[g * points + point],
                             field_->divide(form.scalars[image], form.scalars[point]));
        move_slots(slots_[point], slots_[image], bundle_of(point).size, on_code(summand, scalar));
      }
    }
    if (slot - first_slot == points) return points;

    // Some coordinates of the summand stand for bundles, which are sets of merged coordinates with
    // proportional columns. The permutations within a bundle are added for one bundle of each orbit
    // of the summand's group: the one that comes first in the canonical form. So the orbits are
    // computed on the positions in that form.
    std::vector<int> numbers(generators);
    std::iota(numbers.begin(), numbers.end(), 0);
    const std::vector<int> orbits = orbit_partition(points, numbers, [&](int position, int g) {
      return form.positions[found.generator_images[g * points + points_[position]]];
    });
    for (int point = 0; point < points; ++point) {
      if (orbits[form.positions[point]] == form.positions[point])
        add_twin_automorphisms(bundle_of(point), slots_[point]);
    }
    return slot - first_slot;
  }

  template <class Visit>
  void for_each_run_of_members(const Bundle& bundle, const Visit& visit) const {
    const auto member = [&](int i) -> const Bundle& {
      return reduced_.bundles()[reduced_.members(bundle)[i].bundle];
    };
    for_each_run(
        bundle.member_count, [&](int a, int b) { return member(a).colour == member(b).colour; },
        [&](int first, int count) { visit(member(first), count); });
  }

  void add_twin_automorphisms(const Bundle& bundle, int slot) {
    for_each_run_of_members(bundle, [&](const Bundle& member, int count) {
      add_twin_automorphisms(member, slot);
      add_symmetric_group(slot, member.size, count);
      slot += member.size * count;
    });
  }

  std::weak_ordering compare_conjugates(int a, int b) const {
    for (int i = 0; i < orders_[a].size(); ++i) {
      const auto sign = compare_summands(summands_[orders_[a][i]], a, summands_[orders_[b][i]], b);
      if (sign != 0) return sign;
    }
    return std::weak_ordering::equivalent;
  }

  // Extends the canonical form and the group from monomial maps to semilinear ones. This comes
  // last, because a field automorphism acts on all direct summands at once. The canonical form is
  // the least of the forms of the images of the code under x -> x^(p^f). The least f > 0 that gives
  // the same form as f = 0 yields one more generator of the group, and greater f only repeat
  // earlier forms.
  void try_field_automorphisms() {
    int least = 0;
    for (int frobenius = 1; frobenius < group_.field_automorphisms; ++frobenius) {
      lay_out(frobenius, conjugate_layout_);
      if (compare_conjugates(frobenius, 0) == 0) {
        new_generator();
        result_.generators.back() =
            compose(*field_, conjugate_layout_, inverse(*field_, result_.to_canonical));
        for (int i = 0; i < length_; ++i)
          orbits_.unite(i, result_.generators.back().permutation[i]);
        result_.group_order *= group_.field_automorphisms / frobenius;
        break;
      }
      if (compare_conjugates(frobenius, least) < 0) least = frobenius;
    }
    if (least != 0) lay_out(least, result_.to_canonical);
  }

  const Field* field_ = nullptr;
  IsometryGroup group_;
  int length_ = 0;
  ReducedCode reduced_;
  LinearStructure structure_;
  LabellingSearch search_;
  // The first reduced_.component_count() entries are the direct summands of the current code. The
  // vector never shrinks, so that the memory of its entries is reused.
  std::vector<Summand> summands_;
  // orders_[f] lists the indices of the direct summands, sorted by the canonical forms of their
  // images under the field automorphism x -> x^(p^f).
  std::array<std::vector<int>, 8> orders_;
  // This holds the last result of points_in_order(): the coordinates of a direct summand, in the
  // order that they have in its canonical form.
  std::vector<int> points_;
  // coordinates_[s] is the coordinate of the given code that goes to position s of its canonical
  // form under monomial maps.
  std::vector<int> coordinates_;
  // Coordinate p of the current direct summand may stand for several merged coordinates of the
  // code. slots_[p] is the first of the positions that they take in the canonical form.
  std::vector<int> slots_;
  // These are the orbits on the coordinates of the code under the automorphisms found so far.
  DisjointSets orbits_;
  // The generators of the automorphism groups of earlier codes are kept here, so that their memory
  // is reused.
  std::vector<Isometry> spare_generators_;
  Isometry conjugate_layout_;
  Labelling result_;
};

}  // namespace

std::unique_ptr<Canonizer> make_native_canonizer(const LabellingRules& rules) {
  return std::make_unique<NativeCanonizer>(rules);
}

}  // namespace codeclass
