#include "search/subtraction/subtraction_tree.hpp"

#include <climits>
#include <map>
#include <set>

#include "base/integers.hpp"
#include "base/text.hpp"
#include "search/code_node.hpp"
#include "search/known_class.hpp"
#include "search/prices.hpp"
#include "search/subtraction/levels.hpp"
#include "search/subtraction/neighbours.hpp"
#include "search/subtraction/special_vector.hpp"

namespace codeclass {
namespace {

// To list the children of a code that have length n and dimension k, the search goes through
// q^(n-k-1) syndromes and needs five bytes for each. So it refuses problems with more syndromes
// than this.
constexpr std::uint64_t max_syndromes = std::uint64_t{1} << 24;

// Returns the form under which the codes are self-orthogonal, if there is one. Either a constraint
// names it, or it follows from the divisor of the weights.
std::optional<Form> form_of_subtraction(const Problem& problem) {
  const Constraints& constraints = problem.constraints;
  if (constraints.self_orthogonal || !problem.uses_bounds) return constraints.self_orthogonal;
  return form_of_divisible_codes(problem.field->order(), constraints.divisor);
}

// These objects list the maximal self-orthogonal codes of one length that are children of a given
// code, and apply the parent test to them. They keep their tables from one parent to the next.
struct SubtractionTools {
  SubtractionTools(const SubtractionStep& step, Canonizer& canonizer, IsometryGroup group)
      : light_words(make_light_words(step)),
        neighbours(step, canonizer, group),
        special(step, *light_words) {}

  std::unique_ptr<LightWords> light_words;
  Neighbours neighbours;
  SpecialVector special;
};

class SubtractionExpander final : public Expander {
 public:
  SubtractionExpander(const SubtractionLevels& levels, IsometryGroup group, CanonizerKind canonizer)
      : levels_(levels), group_(group), canonizer_(make_canonizer(canonizer)) {}

  void visit_roots(Visitor& visitor) override {
    const SubtractionLevel& level = levels_[0];
    const LinearCode code = level.step.root();
    KnownClass root(code, canonizer_->label(code, group_, level.step.colours()).group_order,
                    node_of_code(code));
    root.is_result = code.dimension() == 0 ? level.results.any() : level.results[2];
    root.is_parent = levels_.size() > 1;
    visitor.found(root);
    visitor.charge(price::report);
  }

  void visit_children(const Node& stored, Visitor& visitor) override {
    const LinearCode parent = code_in_node(levels_[0].step.field, stored);
    const int level = (parent.length() + 1) / 2;
    visitor_ = &visitor;
    meter_.start(visitor);
    children_.clear();
    flags_to_children_ = 0;
    for (const SubtractionStep::Isotropic& u : levels_[level].step.isotropic) {
      visit_candidates(level, parent, u, [&](const Matrix& rows, std::uint64_t copies) {
        offer(level, rows, copies);
      });
    }
    meter_.flush();
    if (!visitor.counts_flags()) return;
    const BigInt order =
        canonizer_->label(parent, group_, levels_[level - 1].step.colours()).group_order;
    visitor.parent_group(order);
    visitor.flags_to_children({levels_[level].step.length, to_big(flags_to_children_)}, order);
  }

 private:
  SubtractionTools& tools(int level) {
    return tools_.try_emplace(level, levels_[level].step, *canonizer_, group_).first->second;
  }

  // Visits the maximal self-orthogonal codes, of the length with the index `level`, from which
  // subtracting the isotropic vector u gives `parent`, and in which no other such vector has better
  // invariants than u. This covers steps 1 and 2 of canonical augmentation (../tree.hpp), and as
  // much of the parent test as needs no canonizer. During each visit, tools(level).special
  // describes the visited code. Below, N (the variable `neighbour`) is the span of u and the
  // parent, and the "block" is the support of u.
  void visit_candidates(int level, const LinearCode& parent, const SubtractionStep::Isotropic& u,
                        const Neighbours::Visit& visit) {
    const SubtractionStep& step = levels_[level].step;
    LightWords& light_words = *tools(level).light_words;
    SpecialVector& special = tools(level).special;
    const LinearCode neighbour = step.neighbour(parent, u);
    const Matrix& rows = neighbour.generator();
    const std::span<const Element> block = std::span(u.entries).first(step.block_size);
    light_words.set_code(rows, block, meter_);
    const int divisor = levels_[level].divisor;
    int least = levels_[level].least_weight();
    // The code N, which the parent and the isotropic vector u span, is itself a child of the
    // parent. In the binary case u has weight 2, so N is left out if the children must be doubly
    // even.
    if (divisor == 1 && special.has_best_invariants(u, least, INT_MAX, meter_))
      visit(rows, u.copies);

    // Let N be the span of the parent and the isotropic vector u. This finds the only minimum
    // weight that a child other than N can have. Let B be the support of u, and b = |B|. A word of
    // the child that has weight w and is a non-zero multiple of u on B comes from a word of N that
    // has weight w - b and vanishes on B. If every vector of weight b is isotropic
    // (step.meets_every_word), the parent test accepts u only if some word of minimum weight is
    // such a multiple on B. So the minimum weight must be w0 + b, where w0 is the least weight of a
    // non-zero word of N that vanishes on B.
    if (step.meets_every_word) {
      int weight = step.weight_divisor;
      while (weight < step.length && words_off_block(level, weight) == 0)
        weight += step.weight_divisor;
      if (weight + step.block_size < least || weight + step.block_size > step.length) return;
      least = weight + step.block_size;
    }
    const int most = words_off_block(level, least - step.block_size);
    if (levels_.agreements_are_too_few(level, least, most)) return;

    Matrix light(0, step.length);
    const auto keep = [&](std::span<const Element> word, std::uint64_t /*support*/) {
      light.append_row(word);
      return true;
    };
    light_words.list(least - step.weight_divisor, keep, meter_);
    tools(level).neighbours.for_each(
        neighbour, block, light, {least, divisor},
        [&](const Matrix& child, std::uint64_t copies) {
          light_words.set_neighbour(child);
          if (special.has_best_invariants(u, least, most, meter_)) visit(child, copies * u.copies);
        },
        meter_);
  }

  // Let N be the span of the parent and the isotropic vector u. Returns the number, up to scalars,
  // of the non-zero words v of N that vanish on the support of u and have wt(v) <= weight.
  int words_off_block(int level, int weight) {
    int words = 0;
    const auto count = [&](std::span<const Element> word, std::uint64_t /*support*/) {
      words += leading_position(word) >= levels_[level].step.block_size;
      return true;
    };
    tools(level).light_words->list(weight, count, meter_);
    return words;
  }

  // Completes the parent test for the child code that the rows span, and reports the child if it
  // passes and no equivalent child of this parent has been reported. `copies` is the number of
  // children for which this one stands.
  //
  // The function also keeps the double count that verifies the search. That counts, once from the
  // parents and once from the children, the pairs of a code and an isotropic vector that has the
  // best invariants among those that can be subtracted from it.
  void offer(int level, const Matrix& rows, std::uint64_t copies) {
    SpecialVector& special = tools(level).special;
    const SubtractionStep& step = levels_[level].step;
    const int weight = special.minimum_weight();
    const bool is_result = levels_[level].results[weight];
    const bool is_parent = levels_.can_be_parent(level, weight, special.minimum_words());
    if (!is_result && !is_parent) return;
    LinearCode code(step.field, rows);
    if (!is_result && levels_.looks_ahead_to(level + 1) && !has_candidate(level + 1, code)) return;
    flags_to_children_ += copies;

    const Labelling& labelling = canonizer_->label(code, group_, step.colours());
    meter_.charge(price::self_dual_labelling(step.length, step.dimension, labelling.search_nodes));
    if (!special.is_special(labelling)) return;
    if (!children_.insert(image(code, labelling.to_canonical).generator()).second) return;
    Node node = is_parent ? node_of_code(code) : Node();
    KnownClass child(std::move(code), labelling.group_order, std::move(node),
                     {step.length, to_big(special.tied_vectors() * step.block_isometries)});
    child.is_result = is_result;
    child.is_parent = is_parent;
    child.stratum = weight;
    visitor_->found(child);
  }

  bool has_candidate(int level, const LinearCode& parent) {
    bool is_found = false;
    const auto note = [&](const Matrix& /*rows*/, std::uint64_t /*copies*/) { is_found = true; };
    for (const SubtractionStep::Isotropic& u : levels_[level].step.isotropic)
      visit_candidates(level, parent, u, note);
    return is_found;
  }

  SubtractionLevels levels_;
  IsometryGroup group_;
  std::unique_ptr<Canonizer> canonizer_;
  // Entry i holds the objects that list and test the child codes of the length that levels_[i]
  // describes. It is made when it is first needed.
  std::map<int, SubtractionTools> tools_;

  // These members describe the parent code whose children are being listed.
  Visitor* visitor_ = nullptr;
  WorkMeter meter_;
  // These are the canonical forms of the children of the current parent that have been reported.
  // They keep an equivalent child from being reported again.
  std::set<Matrix> children_;
  std::uint64_t flags_to_children_ = 0;
};

}  // namespace

std::optional<std::string> subtraction_tree_unsupported_reason(const Problem& problem) {
  const Field& field = *problem.field;
  const std::optional<Form> form = form_of_subtraction(problem);
  const Cell goal = problem.cells.back();
  for (const auto [n, k] : problem.cells) {
    if (!form || k != witt_index(field, *form, n))
      return "it is for self-dual and maximal self-orthogonal codes";
    if ((goal.n - n) % subtraction_period(field, *form) != 0)
      return text("the lengths must differ by multiples of ", subtraction_period(field, *form));
  }
  if (problem.group.scalars != scalars_preserving(field, *form)) {
    return "it needs an equivalence with just the scalars that preserve the form";
  }
  if (goal.n > max_subtraction_length ||
      saturated_power(field.order(), goal.n - goal.k - 1) > max_syndromes) {
    return "q^(n-k-1) is above 2^24";
  }
  return std::nullopt;
}

std::unique_ptr<SearchTree> make_subtraction_tree(const Problem& problem, CanonizerKind canonizer,
                                                  int version) {
  const SubtractionLevels levels(problem, *form_of_subtraction(problem), version);
  return tree_from(text("subtraction/", version), [levels, group = problem.group, canonizer] {
    return std::make_unique<SubtractionExpander>(levels, group, canonizer);
  });
}

}  // namespace codeclass
