#include "tally/invariant.hpp"

#include <optional>

#include "code/covering_radius.hpp"
#include "code/words/minimal_words.hpp"
#include "code/words/weights.hpp"

namespace codeclass {
namespace {

int dual_distance_of(const LinearCode& code) {
  // If the dual code has a large dimension, it is cheaper to get its weights from the MacWilliams
  // identities than to build it.
  if (code.length() - code.dimension() <= 12) return minimum_distance(code.dual());
  const std::vector<BigInt> dual_weights =
      macwilliams_transform(code.field().order(), weight_distribution(code));
  int distance = 1;
  while (dual_weights[distance] == 0) ++distance;
  return distance;
}

}  // namespace

void measure_invariants(FoundClass& found, const std::vector<Invariant>& invariants, Form hull_form,
                        std::vector<InvariantValue>& values) {
  std::optional<LinearCode> built;
  const auto code = [&]() -> const LinearCode& {
    return built ? *built : built.emplace(found.code());
  };
  if (values.size() != invariants.size()) values.assign(invariants.size(), InvariantValue(1));
  for (std::size_t i = 0; i < invariants.size(); ++i) {
    switch (invariants[i]) {
      case Invariant::distance:
        values[i][0] = minimum_distance(code());
        break;
      case Invariant::dual_distance:
        values[i][0] = dual_distance_of(code());
        break;
      case Invariant::group_order:
        values[i][0] = found.group_order();
        break;
      case Invariant::hull_dimension:
        values[i][0] = found.cell.k - gram_rank(code().field(), hull_form, code().generator());
        break;
      case Invariant::weight_distribution:
        values[i] = weight_distribution(code());
        break;
      case Invariant::minimal_codewords:
        values[i][0] = to_big(count_minimal_codewords(code()));
        break;
      case Invariant::covering_radius:
        values[i][0] = covering_radius(code());
        break;
    }
  }
}

}  // namespace codeclass
