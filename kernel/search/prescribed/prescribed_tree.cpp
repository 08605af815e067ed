#include "search/prescribed/prescribed_tree.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "base/error.hpp"
#include "base/integers.hpp"
#include "base/orbit.hpp"
#include "canon/canonizer.hpp"
#include "canon/invariant_words.hpp"
#include "code/derived_codes.hpp"
#include "problem/bounds/bounds.hpp"
#include "problem/prescribed_group.hpp"
#include "problem/request.hpp"
#include "search/code_node.hpp"
#include "search/plain_class.hpp"
#include "search/prescribed/centralizer.hpp"
#include "search/prescribed/dimension_bounds.hpp"
#include "search/prescribed/isotropy_sieve.hpp"
#include "search/prescribed/lift_census.hpp"
#include "search/prescribed/lift_orbits.hpp"
#include "search/prescribed/multipliers.hpp"
#include "search/prescribed/prime_order_groups.hpp"
#include "search/prescribed/subcode_test.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

// A "lift" is a candidate word for extending a code (lifts.hpp). If a node of the search tree has
// more than max_undivided_lifts lifts to try, they are divided into at least least_parts ranges,
// each of which becomes a node. Such a node then takes some milliseconds, which is far longer than
// setting it up. For self-orthogonal codes, the sieve of isotropy_sieve.hpp rejects most lifts
// quickly, so where it is used the limit is max_sieved_lifts.
constexpr std::uint64_t max_undivided_lifts = 1 << 17;
constexpr std::uint64_t max_sieved_lifts = 1 << 21;
constexpr std::uint64_t least_parts = 16;
// A sieve (isotropy_sieve.hpp) quickly discards those candidate words for extending a code that are
// not orthogonal to their own images under the prescribed group. With fewer candidates than this,
// setting it up takes longer than testing them one by one.
constexpr std::uint64_t least_sieved_lifts = 1 << 10;
constexpr std::uint64_t max_lifts = std::uint64_t{1} << 56;
// No orbit of the prescribed group may have more coordinates than this. Computing a composition
// series of the module on a longer orbit would take minutes.
constexpr int max_orbit_length = 1024;
constexpr std::size_t max_kept_modules = 64;

struct PrescribedProblem {
  Problem problem;
  int length;
  bool builds_dual;
  // The search builds either the wanted code or, if builds_dual is set, its dual. `built` has the
  // constraints on the code that is built, and `other` has those on the dual of that code.
  Constraints built;
  Constraints other;
  // Under the option automorphismOrder, these are the types of automorphism of that prime order,
  // and the search prescribes each in turn. The list is empty if the problem gives the group
  // itself.
  std::vector<PrimeOrderType> types = {};
  // If this is set, the codes are cyclic of prime length p, and the search reports only those that
  // are the least among their images under the multipliers i -> a i (mod p).
  bool uses_multipliers = false;

  int group_count() const {
    return has_prescribed_group(problem) ? 1 : static_cast<int>(types.size());
  }

  // Returns the generators of the prescribed group with this index. If the search builds the duals
  // of the wanted codes, each generator is replaced by the isometry that it induces on dual codes.
  std::vector<Isometry> generators(int group) const {
    std::vector<Isometry> list =
        has_prescribed_group(problem)
            ? prescribed_generators(problem, length)
            : std::vector{types.at(group).isometry(prescribed_order(problem))};
    for (Isometry& generator : list) {
      if (builds_dual) generator = on_duals(*problem.field, generator);
    }
    return list;
  }

  DimensionBounds::Goal goal(bool is_self_orthogonal) const {
    std::vector<int> dimensions;
    for (const Cell cell : problem.cells)
      dimensions.push_back(builds_dual ? cell.n - cell.k : cell.k);
    if (!problem.uses_bounds) return {dimensions};
    return {dimensions, built.distance, other.distance, is_self_orthogonal};
  }
};

// This is a node of the search tree. It holds a code that the prescribed group fixes, which is a
// submodule of GF(q)^n, and names the composition factor of GF(q)^n that is to be added to it next.
struct PrescribedNode {
  // This is the index of the prescribed group in the search's list of groups. The list has several
  // under the option automorphismOrder, which tries each type of automorphism of a given prime
  // order.
  int group;
  SeriesPosition position;
  // This is the code built so far. It ends with the orbit of coordinates on which the next
  // composition factor lies. At the root of the search tree for a prescribed group, it has length
  // 0.
  LinearCode code;
  // If this is set, this node of the search tree does only a share of the listing of a code's
  // children: of the numbered words (lifts) that can extend the code, it tries only those in this
  // range.
  std::optional<LiftRange> part = {};

  // A node of the search tree is stored as a list of integers, in this order: the index of the
  // prescribed group; the members factor, gain and last_gain of its SeriesPosition; 0, or 1
  // followed by its LiftRange; the length and the entries of SeriesPosition::taken; and then the
  // code.
  Node stored() const {
    Node node;
    for (const int number : {group, position.factor, position.gain, position.last_gain})
      node.push_back(number);
    node.push_back(part.has_value());
    if (part) {
      for (const std::uint64_t number : {part->first, part->first >> 32}) node.push_back(number);
      node.push_back(part->digits);
    }
    node.push_back(position.taken.size());
    node.insert(node.end(), position.taken.begin(), position.taken.end());
    return node_of_code(code, std::move(node));
  }

  static PrescribedNode read(const Field& field, const Node& stored) {
    std::size_t place = 0;
    const auto next = [&] { return static_cast<int>(stored.at(place++)); };
    const auto next_long = [&] {
      place += 2;
      return stored.at(place - 2) | std::uint64_t{stored.at(place - 1)} << 32;
    };
    const int group = next();
    SeriesPosition position = {next(), next(), next(), {}};
    std::optional<LiftRange> part;
    if (next() != 0) part = {next_long(), next()};
    position.taken.resize(next());
    for (int& count : position.taken) count = next();
    return {group, position, code_in_node(field, std::span(stored).subspan(place)), part};
  }
};

// This is a wanted code or a node of the search tree, as the search reports it. Under the option
// `verify` each is counted as it is received, to check that none is lost or repeated.
class CountedReport : public PlainClass {
 public:
  using PlainClass::PlainClass;

  const Flags& flags_to_parents() override {
    static const Flags one = {reports_level, 1};
    return one;
  }
};

class FoundNode final : public CountedReport {
 public:
  explicit FoundNode(const PrescribedNode& node) : CountedReport(node.code, {}), node_(node) {
    is_result = false;
    is_parent = true;
    is_part = node.part.has_value();
    // To estimate the running time, the nodes of the search tree are divided into sets (strata)
    // that are sampled separately. A node with many candidate words for extending its code is split
    // into parts, each with a range of the words' numbers. The search keeps the word of least
    // number in each orbit of the code's automorphisms. So the part that starts at number 0 has a
    // larger subtree than the others, and gets a stratum of its own.
    stratum = is_part && node.part->first == 0
                  ? -1
                  : node.position.factor + node.group * max_problem_length;
  }

  Node node() override { return node_.stored(); }

 private:
  const PrescribedNode& node_;
};

class PrescribedExpander final : public Expander {
 public:
  explicit PrescribedExpander(const PrescribedProblem& task)
      : task_(task), field_(*task.problem.field), test_(field_, task.built, task.length) {}

  void visit_roots(Visitor& visitor) override {
    start(visitor);
    for (int group = 0; group < task_.group_count(); ++group)
      report({group, {}, {field_, Matrix()}});
    meter_.flush();
  }

  void visit_children(const Node& stored, Visitor& visitor) override {
    start(visitor);
    // This search computes no automorphism group for the codes that it extends, so it gives the
    // order as 0, which means unknown.
    if (visitor.counts_flags()) visitor.parent_group(0);
    const PrescribedNode node = PrescribedNode::read(field_, stored);
    if (kept_.size() > max_kept_modules) kept_.clear();
    group_ = node.group;
    tables_ = &kept_.try_emplace(group_, task_, group_, test_.form().has_value()).first->second;
    if (node.code.length() == 0) {
      meter_.charge(price::composition_series(tables_->module.orbits[0].end));
      advance(node.code, tables_->bounds.start(), false);
    } else {
      add_factor(node);
    }
    meter_.flush();
  }

 private:
  struct GroupTables {
    GroupTables(const PrescribedProblem& task, int group, bool is_self_orthogonal)
        : module(*task.problem.field, task.problem.group, task.generators(group)),
          bounds(module, task.goal(is_self_orthogonal)) {}

    AmbientModule module;
    DimensionBounds bounds;
  };

  void start(Visitor& visitor) {
    visitor_ = &visitor;
    meter_.start(visitor);
  }

  void report(const PrescribedNode& node) {
    FoundNode found(node);
    meter_.charge(price::prescribed_node(node.code.generator().entries().size()));
    hand_over(found);
  }

  void hand_over(CountedReport& found) {
    if (visitor_->counts_flags()) visitor_->flags_to_children({reports_level, 1}, 1);
    visitor_->found(found);
  }

  // Extends the code in a node of the search tree, in all ways, by the next composition factor of
  // GF(q)^n under the prescribed group (steps 1 and 2 of canonical augmentation, ../tree.hpp). It
  // lists the words that add this factor (the lifts), and tests the larger codes for their weights
  // and self-orthogonality. Of those that pass, it hands to advance() one from each orbit of the
  // code's automorphisms that commute with that group and fix the last orbit of coordinates
  // pointwise.
  void add_factor(const PrescribedNode& node) {
    const AmbientModule& module = tables_->module;
    const int factor = node.position.factor;
    const Lifts lifts(module, node.code, factor, test_.form(), meter_);
    if (!lifts.exist()) return;
    const LiftRange range = node.part.value_or(LiftRange{0, lifts.directions().rows()});
    const std::uint64_t count = saturated_power(field_.characteristic(), range.digits);
    if (count > max_lifts) {
      throw LimitError(
          "the prescribed group leaves more than 2^56 choices for one step of the search: "
          "prescribe a larger group, or use find for single codes");
    }
    const bool is_sieved =
        test_.form() && lifts.factor().dimension() > 2 && count >= least_sieved_lifts;
    if (count > (is_sieved ? max_sieved_lifts : max_undivided_lifts))
      return divide(node, range, count);

    // The candidate words for extending the code (lifts) are numbered. Only the one of least number
    // in each orbit under the code's automorphisms is needed, but computing those automorphisms is
    // costly and is put off. If a lift leads to a wanted code, then its whole orbit passes the
    // tests of weights and self-orthogonality below. So if the range of numbers to try starts at 0,
    // the first lift to pass is the least of its orbit or else leads to no result, and the
    // automorphisms are computed only when a second lift passes.
    std::optional<LiftOrbits> orbits;
    bool needs_orbits = range.first > 0;
    test_.start(node.code, lifts);
    const int orbit = module.factors[factor].orbit;
    const auto keeps = [&](std::uint64_t number, std::span<const Element> lift) {
      if (!test_.admits_word(lift, meter_)) return false;
      if (orbits && !orbits->is_representative(number, meter_)) return false;
      if (!test_.admits_code(meter_)) return false;
      if (orbits || !std::exchange(needs_orbits, true)) return true;
      orbits.emplace(field_, lifts,
                     symmetries_fixing_last_orbit(module, orbit, node.code, meter_).generators);
      return orbits->is_representative(number, meter_);
    };
    std::optional<LiftCensus> census;
    if (visitor_->counts_flags()) census.emplace(lifts, orbit, test_, *visitor_, meter_);
    const auto try_lift = [&](std::uint64_t number, std::span<const Element> lift) {
      const bool is_kept = keeps(number, lift);
      if (is_kept) advance(test_.code(), node.position, true);
      if (census) census->count(number, lift, is_kept);
    };
    if (!is_sieved) return lifts.for_each(range, try_lift);
    for (const std::uint64_t number :
         isotropic_lifts(field_, lifts, *test_.form(), range, meter_)) {
      try_lift(number, lifts.lift(number));
    }
  }

  // Splits a node of the search tree that has too many candidate words for extending its code to
  // try at once. The range of the `count` numbers of those words is cut into at least least_parts
  // equal ranges, and each is reported as a node to be expanded later.
  void divide(PrescribedNode node, LiftRange range, std::uint64_t count) {
    std::uint64_t size = count;
    for (; count / size < least_parts; size /= field_.characteristic()) --range.digits;
    for (std::uint64_t offset = 0; offset < count; offset += size) {
      node.part = {range.first + offset, range.digits};
      report(node);
    }
  }

  // Reports the children of a code (steps 3 and 4 of canonical augmentation, ../tree.hpp). It goes
  // through the composition factors of GF(q)^n from `position` on, skipping each for as long as the
  // bounds on the dimension allow. It reports a node of the search tree for each factor that may be
  // added to the code next, and the code itself as a result if all remaining factors may be
  // skipped. At the end of each orbit of coordinates it applies the parent test, and stops if that
  // fails. `has_taken` is set if the factor at `position` has just been added to the code.
  void advance(LinearCode code, SeriesPosition position, bool has_taken) {
    const AmbientModule& module = tables_->module;
    DimensionBounds& bounds = tables_->bounds;
    for (;; has_taken = false) {
      const auto& [orbit, simple] = module.factors[position.factor];
      if (code.length() < module.orbits[orbit].end) {
        code = {field_, padded_to(code.generator(), module.orbits[orbit].end)};
      }
      if (!has_taken) {
        if (bounds.allow(position, true, meter_)) report({group_, position, code});
        if (!bounds.allow(position, false, meter_)) return;
      }
      const int rank = position.gain + (has_taken ? simple->dimension() : 0);
      position = bounds.after(position, has_taken);
      if (!module.starts_orbit(position.factor)) continue;
      // When the code has its full length, the parent test compares only the dimensions of the
      // code's restrictions to the prescribed group's orbits on the coordinates. A class of codes
      // may then be reported twice, but removing the duplicate costs one canonical form, which is
      // no more than the exact parent test would cost.
      const bool is_whole = code.length() == task_.length;
      if (dual_has_forbidden_weight(code)) return;
      if (!has_canonical_last_orbit(module, orbit, code, rank, !is_whole, meter_)) {
        if (visitor_->counts_flags() && !has_other_parent(module, orbit, code, !is_whole, meter_))
          throw Fault("verification failed: the search rejected a code that has no other parent");
        return;
      }
      if (is_whole) return report_result(code);
    }
  }

  // Returns whether the dual of `code` has a word of weight w > 0 such that none of w, ..., w + r
  // is an allowed weight of the dual, where r coordinates are still to be added. Then `code` is not
  // a shortening of any code X that the search wants to build, because the dual of X shortened is
  // the dual of X punctured.
  bool dual_has_forbidden_weight(const LinearCode& code) {
    const int length = code.length();
    const auto [entry, is_new] = dual_tests_.try_emplace(length);
    if (is_new) {
      const std::vector<int> allowed = allowed_weights(task_.other, task_.length);
      std::vector<int> forbidden;
      for (int weight = 1; weight <= length; ++weight) {
        const auto next = std::ranges::lower_bound(allowed, weight);
        if (next == allowed.end() || *next - weight > task_.length - length)
          forbidden.push_back(weight);
      }
      if (!forbidden.empty()) {
        entry->second = forbid_weights(field_, length, forbidden);
        entry->second->set_subcode({field_, Matrix(0, length)});
      }
    }
    return entry->second && entry->second->occur_with(null_space(field_, code.generator()), meter_);
  }

  void report_result(const LinearCode& built) {
    LinearCode code = image(built, tables_->module.to_given);
    if (task_.builds_dual) code = code.dual();
    meter_.charge(price::class_key(code.length(), code.smaller_dimension(), field_.order()));
    if (task_.uses_multipliers && !is_least_under_multipliers(code)) return;
    CountedReport found(code, task_.problem.group);
    found.is_canonical = task_.uses_multipliers;
    hand_over(found);
  }

  const PrescribedProblem& task_;
  const Field& field_;
  SubcodeTest test_;
  // For each length, this caches the object with which dual_has_forbidden_weight() looks for words
  // of forbidden weight in a dual code. It is null if no weight is forbidden at that length.
  std::map<int, std::unique_ptr<ForbiddenWeights>> dual_tests_;
  // For each prescribed group, by its index, this caches GF(q)^n as a module for the group, and the
  // bounds on which composition factors a code of a wanted dimension can have.
  std::map<int, GroupTables> kept_;

  // The remaining members describe the search node whose children are being listed.
  Visitor* visitor_ = nullptr;
  WorkMeter meter_;
  int group_ = 0;
  GroupTables* tables_ = nullptr;
};

int longest_orbit(const Problem& problem, int length) {
  if (!has_prescribed_group(problem)) return std::min(prescribed_order(problem), length);
  return std::ranges::max(
      orbit_sizes(coordinate_orbits(length, prescribed_generators(problem, length))));
}

std::optional<std::vector<PrimeOrderType>> types_for(const Problem& problem) {
  if (has_prescribed_group(problem)) return std::vector<PrimeOrderType>();
  return prime_order_types(*problem.field, problem.group, problem.cells.back().n,
                           prescribed_order(problem));
}

}  // namespace

std::optional<std::string> prescribed_tree_unsupported_reason(const Problem& problem) {
  if (!has_prescribed_group(problem) && prescribed_order(problem) == 0)
    return "it needs a prescribed group";
  if (problem.cells.front().n != problem.cells.back().n) return "it takes one length at a time";
  const int length = problem.cells.back().n;
  if (longest_orbit(problem, length) > max_orbit_length) {
    return text("the group has an orbit of more than ", max_orbit_length, " coordinates");
  }
  if (!types_for(problem)) return "there are too many types of automorphisms of that order";
  return std::nullopt;
}

std::unique_ptr<SearchTree> make_prescribed_tree(const Problem& problem, AddedOrbits added,
                                                 int version) {
  const Constraints on_dual = {.distance = problem.constraints.dual_distance};
  PrescribedProblem task = {problem,
                            problem.cells.back().n,
                            added == AddedOrbits::generator_columns,
                            problem.constraints,
                            on_dual,
                            types_for(problem).value()};
  // Canonical forms may be too costly for large codes. So if the problem has such codes and they
  // are cyclic of prime length, equivalence is decided by the multipliers i -> a i instead.
  const auto has_large_codes = [&](Cell cell) {
    return is_large(*problem.field, cell.n, std::min(cell.k, cell.n - cell.k));
  };
  task.uses_multipliers = version >= 2 && std::ranges::any_of(problem.cells, has_large_codes) &&
                          is_classified_by_multipliers(problem);
  if (task.builds_dual) {
    std::swap(task.built, task.other);
    if (!has_few_words(*problem.field, problem.cells.back().k)) task.other = {task.other.distance};
  }
  // The canonical parent of a code depends on nauty's canonical labelling, whichever canonizer the
  // run uses otherwise. So the name of the search, which is recorded in the files of a saved or
  // distributed run, includes that of nauty.
  const std::string rule =
      text(task.builds_dual ? "generator-orbits/" : "parity-check-orbits/",
           task.uses_multipliers ? 2 : 1, " with ", canonizer_identity(CanonizerKind::nauty));
  auto make = [task = std::move(task)] { return std::make_unique<PrescribedExpander>(task); };
  return tree_from(rule, std::move(make), /*repeats=*/true);
}

}  // namespace codeclass
