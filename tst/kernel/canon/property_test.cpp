#include <algorithm>
#include <set>
#include <tuple>

#include "canon/class_sieve.hpp"
#include "canon/equivalence.hpp"
#include "support/catch.hpp"
#include "support/random_codes.hpp"

namespace codeclass {
namespace {

std::vector<int> random_colours(Random& random, int n) {
  std::vector<int> colours(random.below(3) == 0 ? n : 0);
  for (int& colour : colours) colour = random.below(4) == 0 ? random.between(-1, 1) * 1000 : 7;
  return colours;
}

std::vector<int> permuted(const std::vector<int>& colours, const Isometry& isometry) {
  std::vector<int> result(colours.size());
  for (std::size_t i = 0; i < colours.size(); ++i) result[isometry.permutation[i]] = colours[i];
  return result;
}

std::size_t generated_order(const Field& field, int n, const std::vector<Isometry>& generators) {
  const auto key = [](const Isometry& g) {
    return std::tuple(g.permutation, g.scalars, g.frobenius);
  };
  std::vector<Isometry> elements{Isometry::identity(n)};
  std::set seen{key(elements[0])};
  for (std::size_t i = 0; i < elements.size(); ++i) {
    for (const Isometry& generator : generators) {
      const Isometry product = compose(field, elements[i], generator);
      if (seen.insert(key(product)).second) elements.push_back(product);
    }
  }
  return elements.size();
}

int stabilizer_by_brute_force(const LinearCode& code, IsometryGroup group,
                              const std::vector<int>& colours) {
  const Field& field = code.field();
  const int scalings = static_cast<int>(big_power(group.scalars, code.length()).get_si());
  Isometry g = Isometry::identity(code.length());
  int order = 0;
  do {
    if (permuted(colours, g) != colours) continue;
    for (int index = 0; index < scalings * group.field_automorphisms; ++index) {
      int digits = index;
      for (Element& scalar : g.scalars) {
        scalar = field.exp(digits % group.scalars * group.scalar_step(field));
        digits /= group.scalars;
      }
      g.frobenius = digits;
      order += image(code, g) == code;
    }
  } while (std::next_permutation(g.permutation.begin(), g.permutation.end()));
  return order;
}

struct Sizes {
  int q;
  int max_length;
  int max_dimension;
  int trials;
};

}  // namespace

TEST_CASE("group orders equal stabilizers found by brute force") {
  const int q = GENERATE(2, 3, 4, 5, 7, 8, 9, 13, 16, 25, 27, 64, 131, 256);
  const Field& field = Field::of(q);
  Random random(q);
  EquivalenceTester native;
  EquivalenceTester nauty(CanonizerKind::nauty);
  for (int scalars = 1; scalars < q; ++scalars) {
    if ((q - 1) % scalars != 0) continue;
    for (int trial = 0; trial < (q < 64 ? 6 : 2); ++trial) {
      const IsometryGroup group{scalars, trial % 2 == 0 ? field.degree() : 1};
      int n = 1;
      while (group.order(n + 1) <= 6000) ++n;
      const LinearCode code = structured_code(random, field, group, n, random.between(1, n));
      const std::vector<int> colours = random_colours(random, n);
      const int expected = stabilizer_by_brute_force(code, group, colours);
      CAPTURE(q, scalars, trial);
      REQUIRE(native.automorphism_group(code, group, colours).group_order == expected);
      REQUIRE(nauty.automorphism_group(code, group, colours).group_order == expected);
    }
  }
}

TEST_CASE("isometries keep the form, and the canonizers agree on groups") {
  const Sizes sizes =
      GENERATE(Sizes{2, 24, 12, 600}, Sizes{2, 90, 7, 40}, Sizes{3, 14, 6, 400},
               Sizes{3, 70, 4, 20}, Sizes{4, 12, 5, 400}, Sizes{5, 10, 4, 150}, Sizes{7, 9, 4, 80},
               Sizes{8, 8, 4, 60}, Sizes{9, 8, 3, 60}, Sizes{16, 7, 3, 30}, Sizes{27, 6, 2, 15});
  const Field& field = Field::of(sizes.q);
  Random random(sizes.q * 100 + sizes.max_length);
  EquivalenceTester native;
  EquivalenceTester nauty(CanonizerKind::nauty);
  for (int trial = 0; trial < sizes.trials; ++trial) {
    const IsometryGroup group = random_group(random, field);
    const int n = random.between(sizes.max_length / 3, sizes.max_length);
    const LinearCode code =
        structured_code(random, field, group, n, random.between(1, sizes.max_dimension));
    const std::vector<int> colours = random_colours(random, n);
    const Isometry g = random_isometry(random, field, group, n);
    CAPTURE(sizes.q, n, trial);
    REQUIRE(native.isometry(code, image(code, g), group, colours, permuted(colours, g)));
    REQUIRE(nauty.isometry(code, image(code, g), group, colours, permuted(colours, g)));

    const Labelling found = native.automorphism_group(code, group, colours);
    const Labelling expected = nauty.automorphism_group(code, group, colours);
    REQUIRE(found.group_order == expected.group_order);
    REQUIRE(found.orbits == expected.orbits);
    if (found.group_order <= 200)
      REQUIRE(found.group_order == generated_order(field, n, found.generators));
  }
}

TEST_CASE("isometries keep the form over large fields") {
  const int q = GENERATE(32, 49, 81, 127, 128, 243, 251, 256);
  const Field& field = Field::of(q);
  Random random(q);
  EquivalenceTester tester;
  for (int trial = 0; trial < 20; ++trial) {
    const IsometryGroup group = random_group(random, field);
    const int n = random.between(4, 11);
    const LinearCode code = structured_code(random, field, group, n, random.between(1, 3));
    const LinearCode other = image(code, random_isometry(random, field, group, n));
    CAPTURE(q, trial);
    REQUIRE(tester.isometry(code, other, group));
    REQUIRE(tester.automorphism_group(code, group).group_order ==
            tester.automorphism_group(other, group).group_order);
  }
}

TEST_CASE("the sieves of both canonizers keep the same codes") {
  const int q = GENERATE(2, 3, 4, 5, 9);
  const Field& field = Field::of(q);
  Random random(q);
  const IsometryGroup group = IsometryGroup::of(field, Equivalence::semilinear);
  EquivalenceTester native;
  EquivalenceTester nauty(CanonizerKind::nauty);
  ClassSieve native_sieve;
  ClassSieve nauty_sieve;
  constexpr int trials = 300;
  for (int trial = 0; trial < trials; ++trial) {
    const int n = q == 2 ? 8 : 5;
    const LinearCode code = structured_code(random, field, group, n, random.between(1, 4));
    const std::vector<int> colours = random_colours(random, n);
    REQUIRE(native_sieve.insert(native.class_key(code, group, colours)) ==
            nauty_sieve.insert(nauty.class_key(code, group, colours)));
  }
  CHECK(native_sieve.size() > 30);
  CHECK(native_sieve.size() < trials - 30);
}

}  // namespace codeclass
