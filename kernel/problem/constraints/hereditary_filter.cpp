// This constraint asks that the code passes a test of the user's own, Problem::user_filter. The
// user promises that whenever a code passes it, all its shortened codes do. The value of the option
// only describes that test.
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

bool passes_user_filter(const Problem& problem, const Numbers& /*value*/, CheckedCode& checked) {
  // The test runs in another program, such as GAP, and a question and its answer take about this
  // long.
  checked.work += 100'000;
  ensure(problem.user_filter != nullptr, "a problem with a filter has its function");
  return checked.code.dimension() == 0 || (*problem.user_filter)(checked.code);
}

}  // namespace

extern const Constraint hereditary_filter_constraint = {
    .option = {"hereditaryFilter", ValueType::text, "TEXT", ""},
    .check = passes_user_filter,
    .is_inherited = passes_user_filter,
    .phrase = "that passes the hereditaryFilter",
};

}  // namespace codeclass
