#include "base/orbit.hpp"

#include <algorithm>
#include <numeric>

#include "base/hash.hpp"
#include "support/catch.hpp"

namespace codeclass {
namespace {

using Permutation = std::vector<int>;

int image_under(int x, const Permutation& permutation) { return permutation[x]; }

// Lists the whole group, by multiplying all pairs of its known elements until none is new.
std::set<Permutation> whole_group(const Permutation& identity,
                                  const std::vector<Permutation>& generators) {
  std::set<Permutation> group(generators.begin(), generators.end());
  group.insert(identity);
  for (std::size_t size = 0; std::exchange(size, group.size()) != group.size();) {
    for (const Permutation& first : std::set(group)) {
      for (Permutation product : generators) {
        for (int& x : product) x = first[x];
        group.insert(product);
      }
    }
  }
  return group;
}

}  // namespace

TEST_CASE("orbits agree with the images under every element of the group") {
  Random random(1);
  for (int trial = 0; trial < 100; ++trial) {
    const int n = random.between(1, 6);
    Permutation identity(n);
    std::iota(identity.begin(), identity.end(), 0);
    std::vector generators(random.below(3), identity);
    for (Permutation& generator : generators) {
      for (int swaps = 0; swaps < 2; ++swaps)
        std::swap(generator[random.below(n)], generator[random.below(n)]);
    }
    const std::set<Permutation> group = whole_group(identity, generators);
    const std::vector<int> partition = orbit_partition(n, generators, image_under);
    for (int x = 0; x < n; ++x) {
      std::set<int> expected;
      for (const Permutation& element : group) expected.insert(element[x]);
      std::vector points = {x};
      std::set known = {x};
      orbit(points, generators, image_under, [&](int y) { return known.insert(y).second; });
      REQUIRE(std::ranges::is_permutation(points, expected));
      REQUIRE(partition[x] == *expected.begin());
      REQUIRE(orbit_sizes(partition)[x] == (partition[x] == x ? std::ssize(expected) : 0));
      for (int y = 0; y < n; ++y)
        REQUIRE(in_same_orbit(x, y, generators, image_under) == expected.contains(y));
    }
  }
}

TEST_CASE("the search of an orbit is breadth first, and ends at a sought point or a given size") {
  const auto search = [](int sought, std::size_t max_size) {
    std::vector points = {0};
    std::set known = {0};
    const bool found = search_orbit(
        points, std::vector{1, 10}, [](int x, int step) { return (x + step) % 100; },
        [&](int y) { return known.insert(y).second; }, [&](int y) { return y == sought; },
        max_size);
    return std::pair(found, points);
  };
  REQUIRE(search(20, 100) == std::pair(true, std::vector{0, 1, 10, 2, 11}));
  REQUIRE(search(20, 4) == std::pair(false, std::vector{0, 1, 10, 2, 11}));
}

}  // namespace codeclass
