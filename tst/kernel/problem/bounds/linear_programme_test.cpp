#include "problem/bounds/linear_programme.hpp"

#include "base/hash.hpp"
#include "support/catch.hpp"

namespace codeclass {
namespace {

// With two types, the unknown fractions are x and 1 - x. If the entries are at most 3 in absolute
// value and there is a solution, then there is one in which x is a multiple of 1/60.
TEST_CASE("multipliers are found exactly if a small programme has no solution") {
  Random random(3);
  int refuted = 0;
  for (int trial = 0; trial < 500; ++trial) {
    std::vector<WeightedSum> sums(random.between(1, 4));
    std::vector<std::array<int, 2>> entries;
    for (WeightedSum& sum : sums) {
      sum = {1.0 * random.between(1, 5), random.below(4) == 0};
      entries.push_back({random.between(0, 6) - 3, random.between(0, 6) - 3});
    }
    bool has_solution = false;
    for (int x = 0; x <= 60 && !has_solution; ++x) {
      has_solution = true;
      for (std::size_t j = 0; j < sums.size(); ++j) {
        const int value = x * entries[j][0] + (60 - x) * entries[j][1];
        has_solution &= sums[j].is_zero ? value == 0 : value >= 0;
      }
    }
    const auto entry = [&](int j, int i) { return entries[j][i]; };
    const auto multipliers = farkas_multipliers(sums, 2, entry, entry);
    REQUIRE(multipliers.has_value() == !has_solution);
    if (!multipliers) continue;
    ++refuted;
    for (const int i : {0, 1}) {
      BigInt total;
      for (std::size_t j = 0; j < sums.size(); ++j) {
        CHECK((sums[j].is_zero || (*multipliers)[j] >= 0));
        total += (*multipliers)[j] * entries[j][i];
      }
      CHECK(total < 0);
    }
  }
  CHECK(refuted > 100);
  CHECK(refuted < 400);
}

TEST_CASE("multipliers that fail in integers are not returned") {
  const auto rounded = [](int, int) { return -1.0; };
  CHECK(farkas_multipliers({{1}}, 1, rounded, [](int, int) { return -1; }).has_value());
  CHECK_FALSE(farkas_multipliers({{1}}, 1, rounded, [](int, int) { return 0; }).has_value());
}

}  // namespace
}  // namespace codeclass
