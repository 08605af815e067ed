#include "formula/mass/mass.hpp"

#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/random_problem.hpp"

namespace codeclass {
namespace {

// Returns whether there is a formula to compare.
bool compare_with_brute_force(const ProblemRequest& request) {
  const Problem problem = make_problem(request);
  if (!has_mass_formula(problem)) return false;
  std::map<Cell, BigInt> codes;
  for (const Orbit& orbit : brute_force(problem)) {
    const Cell cell = {orbit.representative.length(), orbit.representative.dimension()};
    codes[cell] += problem.group.order(cell.n) / orbit.group_order;
  }
  INFO(describe(problem));
  for (const Cell cell : problem.cells) CHECK(number_of_codes(problem, cell) == codes[cell]);
  return true;
}

std::vector<std::optional<Form>> no_form_and_each_form(std::int64_t q) {
  std::vector<std::optional<Form>> forms = {std::nullopt, Form::euclidean};
  if (q == 4 || q == 9) forms.emplace_back(Form::hermitian);
  return forms;
}

TEST_CASE("the mass formulas agree with brute force") {
  int served = 0;
  for (ProblemRequest request : tiny_table_requests()) {
    for (const std::optional<Form> form : no_form_and_each_form(request.q)) {
      request.self_orthogonal = form;
      served += compare_with_brute_force(request);
    }
  }
  CHECK(served > 130);
}

TEST_CASE("so do those for each dimension of the hull") {
  int served = 0;
  for (ProblemRequest request : tiny_table_requests()) {
    for (const std::optional<Form> hull_form : no_form_and_each_form(request.q)) {
      if (!hull_form) continue;
      request.form = *hull_form;
      for (int hull = 0; hull <= 3; ++hull) {
        request.hull_dimension = hull;
        request.self_orthogonal = std::nullopt;
        const bool is_served = compare_with_brute_force(request);
        if (request.distance <= 2 && request.dual_distance <= 2 && request.divisor == 1)
          CHECK(is_served);
        request.self_orthogonal = Form::euclidean;
        served += is_served + compare_with_brute_force(request);
      }
    }
  }
  CHECK(served > 300);
}

TEST_CASE("the numbers of binary LCD codes are the products of [CMTQ19]") {
  const auto subspaces = [](int n, int k) {
    return k > n ? 0 : number_of_codes(make_problem({.q = 4, .dual_distance = 1}), {n, k});
  };
  const Problem lcd = make_problem({.dual_distance = 1, .hull_dimension = 0});
  for (int n = 2; n <= 30; ++n) {
    for (int k = 1; k < n; ++k) {
      BigInt expected = subspaces((n - 1) / 2, k / 2);
      if (n % 2 == 0 && k % 2 == 0)
        expected += big_power(2, n - k) * subspaces(n / 2 - 1, k / 2 - 1);
      const int exponent = (k * (n - k) + (k % 2 == 0   ? n % 2 * k
                                           : n % 2 == 0 ? n - 1
                                                        : n - k)) /
                           2;
      CHECK(number_of_codes(lcd, {n, k}) == big_power(2, exponent) * expected);
    }
  }
}

TEST_CASE("the mass formulas give the classical numbers of self-dual codes") {
  // Each is a product of terms base^e + 1, with e in arithmetic progression.
  const auto check = [](ProblemRequest request, int base, int first, int step, int factors) {
    BigInt expected = 1;
    for (int i = 0; i < factors; ++i) expected *= big_power(base, first + i * step) + 1;
    request.lengths = {{24, 24}};
    request.dimensions = {{12, 12}};
    CHECK(number_of_codes(make_problem(request), {24, 12}) == expected);
  };
  ProblemRequest request;
  request.self_orthogonal = Form::euclidean;
  check(request, 2, 1, 1, 11);
  request.divisor = 4;
  check(request, 2, 0, 1, 11);
  request.q = request.divisor = 3;
  check(request, 3, 0, 1, 12);
  request.q = 4;
  request.divisor = 1;
  request.self_orthogonal = Form::hermitian;
  check(request, 2, 1, 2, 12);
}

}  // namespace
}  // namespace codeclass
