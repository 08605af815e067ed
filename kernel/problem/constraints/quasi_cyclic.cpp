// This constraint asks that the cyclic shift by L places fixes the code, for a given L; see
// problem/prescribed_group.hpp.
#include <algorithm>
#include <numeric>

#include "base/error.hpp"
#include "base/wording.hpp"
#include "problem/constraint.hpp"
#include "problem/prescribed_group.hpp"
#include "problem/request.hpp"

namespace codeclass {
namespace {

// The codes are to be fixed by the cyclic shift by L = value[0] places. This returns a warning if L
// does not divide one of the problem's lengths n, or if L = n > 1. The shifts by L and by gcd(L, n)
// places generate the same group.
std::optional<std::string> quasi_cyclic_warning(const Problem& problem, const Numbers& value) {
  const int places = first_int(value);
  const auto cell = std::ranges::find_if(problem.cells, [&](Cell each) {
    return each.n % places != 0 || (each.n == places && places > 1);
  });
  if (cell == problem.cells.end()) return std::nullopt;
  const int index = std::gcd(places, cell->n);
  if (index == cell->n) {
    return text("quasiCyclic ", places, " prescribes nothing at length ", cell->n,
                ", where that shift is the identity");
  }
  return text("quasiCyclic ", places, " does not divide the length ", cell->n,
              ", so the codes of that length are those fixed by the shift by ",
              counted(index, "place"), index == 1 ? ": the cyclic codes" : "");
}

}  // namespace

extern const Constraint quasi_cyclic_constraint = {
    .option = {"quasiCyclic", ValueType::integer, "L", "Fixed by the cyclic shift by L places"},
    .least = 1,
    .accept =
        [](Numbers& value, Problem&) {
          if (value.at(0) <= max_problem_length) return;
          throw InputError("quasiCyclic must be at most ", max_problem_length);
        },
    .warning = quasi_cyclic_warning,
    .check = is_fixed_by<cyclic_shift_in>,
    .describe = [](const Problem&, const Numbers& value) -> Hypothesis {
      return {.phrase = "fixed by the cyclic shift by " + counted(value.at(0).get_ui(), "place")};
    },
    .prescribes = cyclic_shift_in,
};

}  // namespace codeclass
