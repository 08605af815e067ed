// This search extends codes that the user gives. Its tree has two levels. A root is the equivalence
// class of a given code, together with one wanted pair (n, k) of a length and a dimension. Its
// children are the [n, k] codes that extend it, from which equivalent ones are removed by comparing
// canonical forms. A code that extends several given classes is reported only under the first of
// them, so no parent test is needed.
//
// A check by double counting tests that each longer code is met in every way in which it extends a
// given class. These ways are called "flags". For residual codes, a flag is a code together with
// the support of a word whose deletion gives a given class. For puncturing, it is a code with any
// set of coordinates whose deletion does so, one of which is marked. For shortening, it is a code,
// one of its non-zero coordinates, and a given class that can be reached by shortening at that
// coordinate first.
#include "search/extension/extension_tree.hpp"

#include <algorithm>
#include <array>
#include <functional>

#include "base/error.hpp"
#include "code/derived_codes.hpp"
#include "code/distance/weight_distribution.hpp"
#include "problem/bounds/bounds.hpp"
#include "problem/constraint.hpp"
#include "search/extension/candidates.hpp"
#include "search/extension/given_codes.hpp"
#include "search/known_class.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

const char* derivation_name(Derivation derivation) {
  constexpr std::array names = {"punctured", "shortened", "residual"};
  return names[static_cast<int>(derivation)];
}

// Returns the constraints that a code with the length and dimension `cell` must meet if it arises
// by shortening a code that meets those of `target`. The constraints on weights and
// self-orthogonality carry over, and each deleted coordinate may lower the dual distance by 1.
Problem shortened_problem(const Problem& target, Cell cell) {
  Problem problem = with_cells(target, {cell});
  const int deleted = target.cells.front().n - cell.n;
  problem.constraints.dual_distance = std::max(1, target.constraints.dual_distance - deleted);
  problem.constraints.max_multiplicity.reset();
  problem.constraints.hull_dimension.reset();
  return problem;
}

// This class receives candidate codes, and passes on to `receiver` the first one from each
// equivalence class that meets the problem's constraints. It drops all others.
class DistinctSolutions final : public CandidateSink {
 public:
  using Receiver = std::function<void(const LinearCode&, const Labelling&)>;

  DistinctSolutions(const Problem& problem, ChargedCanonizer& canonizer, Receiver receiver)
      : problem_(problem), canonizer_(canonizer), receiver_(std::move(receiver)) {}

  void take(const LinearCode& code, CoordinateRange added) override {
    ChargedCanonizer::Result result = canonizer_.canonize(code);
    const auto [form, is_new] = solves_problem_.try_emplace(std::move(result.form));
    if (is_new) form->second = !violation(problem_, code);
    if (is_new && form->second) receiver_(code, result.labelling);
    if (flag_receiver && form->second && added.size > 0) take_flag(code, added);
  }
  void charge(Work work) override { canonizer_.sink.charge(work); }

  // Setting this turns on the check by double counting. It is then called once for each equivalence
  // class of pairs (C, S), where C is a candidate code that meets the constraints, and S is the set
  // of coordinates that were added to make it. It gets the order of the stabilizer of S in Aut(C).
  std::function<void(CoordinateRange added, const BigInt& group_order)> flag_receiver;

 private:
  void take_flag(const LinearCode& code, CoordinateRange added) {
    std::vector<int> colours(code.length());
    std::fill_n(colours.begin() + added.first, added.size, 1);
    ChargedCanonizer::Result result = canonizer_.canonize(code, colours);
    std::vector<int> canonical_colours = colours;
    for (int j = 0; j < code.length(); ++j)
      canonical_colours[result.labelling.to_canonical.permutation[j]] = colours[j];
    if (flags_.emplace(std::move(result.form), std::move(canonical_colours)).second) {
      flag_receiver(added, result.labelling.group_order);
    }
  }

  const Problem& problem_;
  ChargedCanonizer& canonizer_;
  Receiver receiver_;
  // This maps the canonical form of each code received so far to whether it meets the problem's
  // constraints.
  std::map<Matrix, bool> solves_problem_;
  std::set<std::pair<Matrix, std::vector<int>>> flags_;
};

// Returns, up to equivalence, the codes with the length and dimension `cell` that can be shortened
// to `code`, and that meet the constraints which a shortened code inherits from `target`. Of the
// deleted coordinates, `steps` lower the dimension, and once these are gone the others are zero
// columns. So the zero columns are put back first, and then the rows are added one at a time.
std::vector<LinearCode> classes_shortening_to(const LinearCode& code, Cell cell,
                                              const Problem& target, ChargedCanonizer& canonizer) {
  const int steps = cell.k - code.dimension();
  std::vector<LinearCode> level = {{code.field(), padded_to(code.generator(), cell.n - steps)}};
  if (violation(shortened_problem(target, cell_of(level[0])), level[0])) return {};
  for (int left = steps - 1; left >= 0; --left) {
    const Problem problem = shortened_problem(target, {cell.n - left, cell.k - left});
    std::vector<LinearCode> next;
    DistinctSolutions solutions(
        problem, canonizer,
        [&](const LinearCode& longer, const Labelling&) { next.push_back(longer); });
    for (const LinearCode& shorter : level) offer_lengthenings(shorter, problem, solutions);
    level = std::move(next);
  }
  return level;
}

// Returns the distinct images of a code under the field automorphisms of the group. The first is
// the code itself.
std::vector<LinearCode> conjugates(const LinearCode& code, IsometryGroup group) {
  std::vector<LinearCode> images = {code};
  Isometry map = Isometry::identity(code.length());
  while (++map.frobenius < group.field_automorphisms && image(code, map) != code)
    images.push_back(image(code, map));
  return images;
}

// Passes to `sink` candidates for the codes of `target` that give `code` by shortening, by
// puncturing or as a residual code. In the last two cases, it first classifies the possible
// subcodes K of the words whose support lies in the deleted coordinates, and then completes the
// generator matrix. For a residual code, K must have a word that is non-zero at all those
// coordinates. A field automorphism acts on all coordinates at once, and not on K alone, so every
// conjugate of K must be completed.
void offer_extensions(const LinearCode& code, Derivation derivation, const Problem& target,
                      ChargedCanonizer& canonizer, CandidateSink& sink) {
  const Cell cell = target.cells.front();
  if (derivation != Derivation::shortened) {
    const Cell deleted = {cell.n - code.length(), cell.k - code.dimension()};
    const LinearCode zero_code(code.field(), Matrix(0, 0));
    for (const LinearCode& subcode : classes_shortening_to(zero_code, deleted, target, canonizer)) {
      if (derivation == Derivation::residual && weight_distribution(subcode).back() == 0) continue;
      for (const LinearCode& conjugate : conjugates(subcode, target.group))
        offer_completions(code, conjugate, target, sink);
    }
  } else if (cell.k == code.dimension()) {
    sink.take({code.field(), padded_to(code.generator(), cell.n)}, {0, 0});
  } else {
    for (const LinearCode& last :
         classes_shortening_to(code, {cell.n - 1, cell.k - 1}, target, canonizer)) {
      offer_lengthenings(last, target, sink);
    }
  }
}

// This class finds the extensions of the codes that the user has given. A node of its search tree
// has two entries: the index of a given code's class, and the index of the wanted length and
// dimension in the problem's list.
class ExtensionExpander final : public Expander {
 public:
  ExtensionExpander(const Problem& problem, const GivenCodes& given, CanonizerKind kind)
      : problem_(problem), given_(given), canonizer_(make_canonizer(kind)) {}

  void visit_roots(Visitor& visitor) override {
    ChargedCanonizer canonizer = {*canonizer_, problem_.group, visitor};
    visitor.charge(price::report);
    for (std::uint32_t index = 0; index < given_.size(); ++index) {
      const LinearCode code(*problem_.field, given_.form(index));
      const BigInt group_order = canonizer.canonize(code).labelling.group_order;
      for (std::uint32_t cell = 0; cell < problem_.cells.size(); ++cell) {
        if (!is_derivable(given_.derivation(), cell_of(code), problem_.cells[cell])) continue;
        KnownClass root(code, group_order, {index, cell});
        root.is_parent = true;
        visitor.found(root);
      }
    }
  }

  void visit_children(const Node& parent, Visitor& visitor) override {
    const int index = static_cast<int>(parent[0]);
    const Problem& problem = target(parent[1]);
    const LinearCode code(*problem.field, given_.form(index));
    ChargedCanonizer canonizer = {*canonizer_, problem.group, visitor};
    visitor.charge(price::node(code.length(), code.dimension()));
    if (visitor.counts_flags())
      visitor.parent_group(canonizer.canonize(code).labelling.group_order);
    if (problem.cells.empty()) return;
    const int level = static_cast<int>(parent[1]);
    DistinctSolutions solutions(
        problem, canonizer, [&](const LinearCode& longer, const Labelling& labelling) {
          // The next call of the canonizer overwrites the labelling.
          const BigInt group_order = labelling.group_order;
          const std::vector<int> orbits = labelling.orbits;
          if (given_.has_earlier(longer, orbits, index, canonizer)) return;
          const Flags flags = {level,
                               visitor.counts_flags() ? given_.flag_count(longer, canonizer) : 0};
          KnownClass found(longer, group_order, {}, flags);
          found.is_result = true;
          visitor.found(found);
        });
    if (visitor.counts_flags()) {
      solutions.flag_receiver = [&](CoordinateRange added, const BigInt& group_order) {
        visitor.flags_to_children(
            {level, given_.derivation() == Derivation::punctured ? added.size : 1}, group_order);
      };
    }
    offer_extensions(code, given_.derivation(), problem, canonizer, solutions);
  }

 private:
  // Returns the problem restricted to its pair (n, k) with the index `cell`, with the constraints
  // added that follow from bounds on codes. If the bounds show that no such code exists, the result
  // has no pair.
  const Problem& target(std::uint32_t cell) {
    if (!targets_.contains(cell))
      targets_[cell] = tightened(with_cells(problem_, {problem_.cells[cell]}));
    return targets_[cell];
  }

  const Problem& problem_;
  const GivenCodes& given_;
  std::unique_ptr<Canonizer> canonizer_;
  std::map<std::uint32_t, Problem> targets_;
};

void check_extension(const Problem& problem, const std::vector<LinearCode>& given,
                     Derivation derivation) {
  const Field& field = *problem.field;
  std::set<Cell> given_cells;
  for (const LinearCode& code : given) {
    if (&code.field() != &field) {
      throw InputError("a code over GF(", code.field().order(), ") has no extension over GF(",
                       field.order(), ")");
    }
    given_cells.insert(cell_of(code));
  }
  bool any_fits = given.empty() || problem.cells.empty();
  for (const Cell shorter : given_cells) {
    for (const Cell cell : problem.cells) {
      if (!is_derivable(derivation, shorter, cell)) continue;
      any_fits = true;
      const bool is_within_limits = derivation == Derivation::shortened
                                        ? can_lengthen_to(field, cell)
                                        : can_complete_to(field, cell, cell.n - shorter.n);
      if (is_within_limits || why_impossible(problem, cell)) continue;
      throw InputError(cell_text(cell), " codes over GF(", field.order(),
                       ") have too many words to be found from a ", derivation_name(derivation),
                       " code");
    }
  }
  if (any_fits) return;
  throw InputError("no given code has the length and dimension of a ", derivation_name(derivation),
                   " code of those asked for: the first is a ", cell_text(cell_of(given[0])),
                   " code");
}

}  // namespace

std::unique_ptr<SearchTree> make_extension_tree(const Problem& problem,
                                                const std::vector<LinearCode>& given,
                                                Derivation derivation, CanonizerKind canonizer) {
  check_extension(problem, given, derivation);
  GivenCodes classes(given, derivation, problem.group, *make_canonizer(canonizer));
  const std::string rule =
      text("extend-", derivation_name(derivation), "-", std::hex, classes.digest(), "/1");
  return tree_from(rule, [problem, classes = std::move(classes), canonizer] {
    return std::make_unique<ExtensionExpander>(problem, classes, canonizer);
  });
}

}  // namespace codeclass
