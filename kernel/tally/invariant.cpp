#include "tally/invariant.hpp"

#include <optional>

#include "canon/additive/additive_equivalence.hpp"
#include "code/additive/additive_weights.hpp"
#include "code/covering_radius.hpp"
#include "code/distance/least_weight.hpp"
#include "code/distance/weight_distribution.hpp"
#include "code/words/generalized_weights.hpp"
#include "code/words/minimal_words.hpp"
#include "code/words/weights.hpp"

namespace codeclass {
namespace {

int dual_distance_of(const LinearCode& code, const WorkLimit& limit) {
  // If the code has few words, or its dual has a huge generator matrix, the MacWilliams identities
  // give the weights of the dual sooner than a search does.
  const int redundancy = code.length() - code.dimension();
  if (redundancy <= 12 || (!is_quickly_weighed(code) && redundancy <= 2000))
    return minimum_distance(code.dual(), limit);
  return least_weight_in(
      macwilliams_transform(code.field().order(), weight_distribution(code, limit)));
}

InvariantValue weight_hierarchy(const LinearCode& code) {
  InvariantValue weights(code.dimension() == 0 ? 1 : 0);
  Work work = 0;
  for (int r = 1; r <= code.dimension(); ++r)
    weights.emplace_back(generalized_weight(code, r, code.length() - code.dimension() + r, work));
  return weights;
}

bool is_defined(Invariant invariant, Family family) {
  using enum Invariant;
  if (invariant == distance_x || invariant == distance_z) return family == Family::css;
  if (invariant == dual_distance) return family == Family::linear || family == Family::additive;
  return family == Family::linear || invariant == distance || invariant == group_order ||
         invariant == weight_distribution;
}

}  // namespace

void check_invariant(Invariant invariant, CodeKind kind) {
  if (!is_defined(invariant, kind.family))
    throw InputError(invariant_name(invariant), " does not apply to ", kind.name(), " codes");
}

InvariantValue additive_invariant(const AdditiveCode& code, Invariant invariant,
                                  const WorkLimit& limit) {
  if (invariant == Invariant::weight_distribution) return weight_distribution(code, limit);
  if (invariant == Invariant::group_order) return {automorphism_group(code, limit).order};
  if (invariant == Invariant::distance) return {minimum_distance(code, limit)};
  if (invariant == Invariant::dual_distance) return {minimum_distance(additive_dual(code), limit)};
  return {lightest_css_word(code, invariant == Invariant::distance_x ? 0 : 1, limit).upper};
}

void measure_invariants(FoundClass& found, const std::vector<Invariant>& invariants, Form hull_form,
                        std::vector<InvariantValue>& values, const WorkLimit& limit,
                        CodeKind kind) {
  std::optional<LinearCode> built;
  const auto code = [&]() -> const LinearCode& {
    return built ? *built : built.emplace(found.code());
  };
  if (values.size() != invariants.size()) values.assign(invariants.size(), InvariantValue(1));
  for (std::size_t i = 0; i < invariants.size(); ++i) {
    if (!kind.is_linear() && invariants[i] != Invariant::group_order) {
      values[i] = additive_invariant({kind, code()}, invariants[i], limit);
      continue;
    }
    switch (invariants[i]) {
      case Invariant::distance:
        values[i][0] = minimum_distance(code(), limit);
        break;
      case Invariant::dual_distance:
        values[i][0] = dual_distance_of(code(), limit);
        break;
      case Invariant::group_order:
        values[i][0] = found.group_order();
        break;
      case Invariant::hull_dimension:
        values[i][0] = found.cell.k - gram_rank(code().field(), hull_form, code().generator());
        break;
      case Invariant::weight_distribution:
        values[i] = weight_distribution(code(), limit);
        break;
      case Invariant::minimal_codewords:
        values[i][0] = to_big(count_minimal_codewords(code()));
        break;
      case Invariant::covering_radius:
        values[i][0] = covering_radius(code());
        break;
      case Invariant::generalized_weights:
        values[i] = weight_hierarchy(code());
        break;
      default:
        fail_check("each invariant applies to the code");
    }
  }
}

}  // namespace codeclass
