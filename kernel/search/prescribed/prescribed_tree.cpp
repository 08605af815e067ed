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
#include "search/plain_class.hpp"
#include "search/prescribed/centralizer.hpp"
#include "search/prescribed/isotropy_sieve.hpp"
#include "search/prescribed/lift_orbits.hpp"
#include "search/prescribed/multipliers.hpp"
#include "search/prescribed/prescribed_node.hpp"
#include "search/prescribed/prime_order_groups.hpp"
#include "search/prescribed/subcode_test.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

// A range of more than max_undivided_lifts lifts is divided into at least least_parts parts, each
// of which becomes a node. A part then takes some milliseconds, which is far longer than setting it
// up. The isotropy sieve rejects most lifts quickly, so where it is used the limit is
// max_sieved_lifts.
constexpr std::uint64_t max_undivided_lifts = 1 << 17;
constexpr std::uint64_t max_sieved_lifts = 1 << 21;
constexpr std::uint64_t least_parts = 16;
// With fewer lifts than this, setting up the sieve takes longer than testing them all.
constexpr std::uint64_t least_sieved_lifts = 1 << 10;
constexpr std::uint64_t max_lifts = std::uint64_t{1} << 56;
// The composition series of a longer orbit would take minutes.
constexpr int max_orbit_length = 1024;
constexpr std::size_t max_kept_modules = 64;

struct PrescribedProblem {
  Problem problem;
  int length;
  bool builds_dual;
  // `built` has the constraints on the submodule X that the search builds, and `other` those on its
  // dual.
  Constraints built;
  Constraints other;
  // This list is empty unless the option automorphismOrder is given.
  std::vector<PrimeOrderType> types = {};
  // Version 2 of the rule reports only the codes that are least under multipliers.
  bool uses_multipliers = false;

  int group_count() const {
    return has_prescribed_group(problem) ? 1 : static_cast<int>(types.size());
  }

  // Returns the generators of a group as they act on X, which may be the dual of the wanted code.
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

class FoundNode final : public PlainClass {
 public:
  explicit FoundNode(const PrescribedNode& node) : PlainClass(node.code, {}), node_(node) {
    is_result = false;
    is_parent = true;
    is_part = node.part.has_value();
    // The least lifts of their orbits are concentrated at the start of a range, so the first part
    // has a larger subtree than the others, and gets a stratum of its own for estimates.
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
    for (group_ = 0; group_ < task_.group_count(); ++group_) {
      report({group_, {}, {field_, Matrix()}});
    }
    meter_.flush();
  }

  void visit_children(const Node& stored, Visitor& visitor) override {
    start(visitor);
    const PrescribedNode node = PrescribedNode::read(field_, stored);
    select_group(node.group);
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

  void select_group(int group) {
    if (kept_.size() > max_kept_modules) kept_.clear();
    group_ = group;
    tables_ = &kept_.try_emplace(group, task_, group, test_.form().has_value()).first->second;
  }

  void report(const PrescribedNode& node) {
    FoundNode found(node);
    meter_.charge(price::prescribed_node(node.code.generator().entries().size()));
    visitor_->found(found);
  }

  // Steps 1 and 2 of ../tree.hpp: this lists the lifts of the node's factor that meet the
  // constraints, and keeps one from each orbit.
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

    // If a lift leads to a wanted code, then its whole orbit passes the tests. So if the range
    // starts at 0, the first lift to pass is the least of its orbit or else leads to no result. The
    // symmetries are then computed only when a second lift passes.
    std::optional<LiftOrbits> orbits;
    bool needs_orbits = range.first > 0;
    test_.start(node.code, lifts);
    const auto try_lift = [&](std::uint64_t number, std::span<const Element> lift) {
      if (!test_.admits_word(lift, meter_)) return;
      if (orbits && !orbits->is_representative(number, meter_)) return;
      if (!test_.admits_code(meter_)) return;
      if (!orbits && std::exchange(needs_orbits, true)) {
        orbits.emplace(
            field_, lifts,
            symmetries_fixing_last_orbit(module, module.factors[factor].orbit, node.code, meter_));
        if (!orbits->is_representative(number, meter_)) return;
      }
      advance(test_.code(), node.position, true);
    };
    if (!is_sieved) return lifts.for_each(range, try_lift);
    for (const std::uint64_t number :
         isotropic_lifts(field_, lifts, *test_.form(), range, meter_)) {
      try_lift(number, lifts.lift(number));
    }
  }

  // Reports the range, which has `count` lifts, as at least least_parts nodes with shorter ranges.
  void divide(PrescribedNode node, LiftRange range, std::uint64_t count) {
    std::uint64_t size = count;
    for (; count / size < least_parts; size /= field_.characteristic()) --range.digits;
    for (std::uint64_t offset = 0; offset < count; offset += size) {
      node.part = {range.first + offset, range.digits};
      report(node);
    }
  }

  // Steps 3 and 4 of ../tree.hpp: this applies the parent test at the end of each orbit, and
  // reports. It reports a node for each factor that may be added to the code next, and the code
  // itself as a result if all remaining factors may be skipped. `has_taken` is set if the factor at
  // `position` has just been added.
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
      // At the full length only the ranks are compared. A repeated result costs one canonical form,
      // which is no more than the exact parent test would.
      const bool is_whole = code.length() == task_.length;
      if (dual_has_forbidden_weight(code) ||
          !has_canonical_last_orbit(module, orbit, code, rank, !is_whole, meter_)) {
        return;
      }
      if (is_whole) return report_result(code);
    }
  }

  // Returns whether the dual of the code has a non-zero word that cannot reach an allowed weight
  // with the coordinates that are still to come. That excludes the code, because the dual of X
  // shortened is the dual of X punctured.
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
    meter_.charge(price::class_key(code.length(),
                                   std::min(code.dimension(), code.length() - code.dimension()),
                                   field_.order()));
    if (task_.uses_multipliers && !is_least_under_multipliers(code)) return;
    PlainClass found(code, task_.problem.group);
    found.is_canonical = task_.uses_multipliers;
    visitor_->found(found);
  }

  const PrescribedProblem& task_;
  const Field& field_;
  SubcodeTest test_;
  // This holds the test of dual_has_forbidden_weight for each length, or null if no weight is
  // forbidden.
  std::map<int, std::unique_ptr<ForbiddenWeights>> dual_tests_;
  std::map<int, GroupTables> kept_;

  // The remaining members describe the expansion that is under way.
  Visitor* visitor_ = nullptr;
  WorkMeter meter_;
  int group_ = 0;
  GroupTables* tables_ = nullptr;
};

class PrescribedTree final : public SearchTree {
 public:
  explicit PrescribedTree(PrescribedProblem task) : task_(std::move(task)) {}

  std::unique_ptr<Expander> make_expander() const override {
    return std::make_unique<PrescribedExpander>(task_);
  }
  // The parent test always uses nauty, whichever canonizer the run has, so the rule names it.
  std::string rule() const override {
    return text(task_.builds_dual ? "generator-orbits/" : "parity-check-orbits/",
                task_.uses_multipliers ? 2 : 1, " with ", canonizer_identity(CanonizerKind::nauty));
  }
  bool repeats_classes() const override { return true; }

 private:
  PrescribedProblem task_;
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
  // Canonical forms may be out of reach for large codes.
  const auto has_large_codes = [&](Cell cell) {
    return is_large(*problem.field, cell.n, std::min(cell.k, cell.n - cell.k));
  };
  task.uses_multipliers = version >= 2 && std::ranges::any_of(problem.cells, has_large_codes) &&
                          is_classified_by_multipliers(problem);
  if (task.builds_dual) {
    std::swap(task.built, task.other);
    if (!has_few_words(*problem.field, problem.cells.back().k)) task.other = {task.other.distance};
  }
  return std::make_unique<PrescribedTree>(std::move(task));
}

}  // namespace codeclass
