#include "problem/bounds/split_programme.hpp"

#include "code/distance/least_weight.hpp"
#include "code/distance/weight_distribution.hpp"
#include "problem/bounds/bounds.hpp"
#include "search/rows/row_tree.hpp"
#include "support/catch.hpp"
#include "support/problem_request.hpp"
#include "support/random_problem.hpp"
#include "support/walk.hpp"

namespace codeclass {
namespace {

// Kurz [Kurz21b] shows that an even [46,9,20] code has no word of weight 22, and is doubly even.
TEST_CASE("without the weight 22, an even [46,9,20] code is doubly even") {
  ProblemRequest request = cell_request(2, 46, 9, 20);
  request.weights = {{20, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46}};
  std::vector<int> refuted = weights_refuted_by_splitting(make_problem(request), [] {});
  std::ranges::sort(refuted);
  CHECK(refuted == std::vector{26, 30, 34, 38, 40, 42, 44, 46});
}

// The programme is hardest pressed if it is told the dual distance, and few weights too many.
TEST_CASE("splitting refutes no weight that a code has") {
  Random random(50);
  int codes = 0;
  std::size_t refuted = 0;
  const auto check = [&](FoundClass& found) {
    const LinearCode code = found.code();
    const std::vector<BigInt> distribution = weight_distribution(code);
    ProblemRequest request = cell_request(2, code.length(), code.dimension(), 1);
    request.dual_distance = std::max(1, minimum_distance(code.dual()));
    request.weights.emplace();
    for (int weight = 1; weight <= code.length(); ++weight) {
      if (distribution[weight] != 0 || random.below(8) == 0) request.weights->push_back(weight);
    }
    const Problem problem = make_problem(request);
    INFO(describe(problem));
    for (const int weight : weights_refuted_by_splitting(problem, [] {})) {
      CHECK(distribution[weight] == 0);
      ++refuted;
    }
    ++codes;
  };
  for (const auto& [longest, d, divisor] :
       {std::tuple{9, 2, 1}, {14, 5, 1}, {18, 8, 2}, {24, 12, 2}, {16, 4, 4}, {32, 16, 4}}) {
    const Problem problem = make_problem(
        {.lengths = {{1, longest}}, .dimensions = {{1, 8}}, .distance = d, .divisor = divisor});
    walk(*make_row_tree(problem, CanonizerKind::native, Shortening::at_min_multiplicity),
         {false, check});
  }
  CHECK(codes > 1000);
  CHECK(refuted > 500);
}

}  // namespace
}  // namespace codeclass
