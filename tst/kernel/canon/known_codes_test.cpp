#include "base/error.hpp"
#include "canon/equivalence.hpp"
#include "code/distance/least_weight.hpp"
#include "code/distance/weight_distribution.hpp"
#include "code/words/words.hpp"
#include "support/catch.hpp"
#include "support/matrices.hpp"
#include "support/named_codes.hpp"
#include "support/random_codes.hpp"
#include "support/vector_code.hpp"

namespace codeclass {
namespace {

IsometryGroup semilinear(const LinearCode& code) {
  return IsometryGroup::of(code.field(), Equivalence::semilinear);
}

// Also checks that a random image is recognised.
BigInt checked_order(EquivalenceTester& tester, const LinearCode& code, IsometryGroup group) {
  Random random(code.length());
  const Isometry g = random_isometry(random, code.field(), group, code.length());
  CHECK(tester.isometry(code, image(code, g), group));
  return tester.automorphism_group(code, group).group_order;
}

BigInt checked_order(EquivalenceTester& tester, const LinearCode& code) {
  return checked_order(tester, code, semilinear(code));
}

LinearCode direct_sum(const LinearCode& a, const LinearCode& b) {
  Matrix rows(a.dimension() + b.dimension(), a.length() + b.length());
  for (int i = 0; i < a.dimension(); ++i) {
    std::copy_n(a.generator().row(i).begin(), a.length(), rows.row(i).begin());
  }
  for (int i = 0; i < b.dimension(); ++i) {
    std::copy_n(b.generator().row(i).begin(), b.length(), &rows(a.dimension() + i, a.length()));
  }
  return {a.field(), rows};
}

// Every point of the projective space, `copies` times.
LinearCode simplex_code(const Field& field, int k, int copies) {
  Matrix columns(0, k);
  for_each_projective_word(LinearCode(field, Matrix(0, k)).dual(), [&](auto point) {
    for (int copy = 0; copy < copies; ++copy) {
      columns.resize_rows(columns.rows() + 1);
      std::copy(point.begin(), point.end(), columns.row(columns.rows() - 1).begin());
    }
  });
  return {field, transpose(columns)};
}

BigInt semilinear_group_order(const Field& field, int k) {
  BigInt order = field.degree();
  for (int i = 0; i < k; ++i) order *= big_power(field.order(), k) - big_power(field.order(), i);
  return order;
}

// Folds the forms of seeded codes of all kinds into one number.
std::uint64_t digest_of_forms(int q, int max_length, int max_dimension) {
  const Field& field = Field::of(q);
  Random random(q);
  EquivalenceTester tester;
  std::uint64_t digest = 0;
  for (int trial = 0; trial < 200; ++trial) {
    const IsometryGroup group = random_group(random, field);
    const int n = random.between(max_dimension, max_length);
    const int k = random.between(1, max_dimension);
    const LinearCode code = trial % 2 == 0 ? random_code(random, field, n, k)
                                           : structured_code(random, field, group, n, k);
    std::vector<int> colours(trial % 5 == 0 ? n : 0);
    for (int& colour : colours) colour = random.between(0, 2);
    for (const unsigned char byte : tester.class_key(code, group, colours)) {
      digest = scramble(digest + byte);
    }
  }
  return digest;
}

}  // namespace

TEST_CASE("famous codes have their known groups") {
  EquivalenceTester tester(GENERATE(CanonizerKind::native, CanonizerKind::nauty));
  CHECK(checked_order(tester, named_code("golay24", 2)) == 244823040);
  CHECK(checked_order(tester, named_code("golay12", 3)) == 190080);
  CHECK(checked_order(tester, named_code("hexacode", 4)) == 2160);
  CHECK(checked_order(tester, named_code("hexacode", 4), {3, 1}) == 1080);
}

TEST_CASE("the extended quadratic residue codes have the groups PSL(2,47) and PSL(2,71)",
          "[slow]") {
  EquivalenceTester tester;
  CHECK(checked_order(tester, named_code("qr48", 2)) == 51888);
  CHECK(checked_order(tester, named_code("qr72", 2)) == 178920);
}

TEST_CASE("small codes that are easy to get wrong") {
  EquivalenceTester tester(GENERATE(CanonizerKind::native, CanonizerKind::nauty));
  const Field& binary = Field::of(2);
  const Field& ternary = Field::of(3);

  SECTION("monomially equivalent, but not by a permutation") {
    const LinearCode a(ternary, matrix_of({{1, 1}}));
    const LinearCode b(ternary, matrix_of({{1, 2}}));
    CHECK(tester.isometry(a, b, {2, 1}));
    CHECK_FALSE(tester.isometry(a, b, {1, 1}));
  }
  SECTION("one weight distribution, two classes") {
    const LinearCode a(binary,
                       matrix_of({{1, 1, 0, 0, 0, 0}, {0, 0, 1, 1, 0, 0}, {0, 0, 0, 0, 1, 1}}));
    const LinearCode b(binary,
                       matrix_of({{1, 1, 0, 0, 0, 0}, {1, 0, 1, 0, 0, 0}, {1, 1, 1, 1, 1, 1}}));
    CHECK_FALSE(tester.isometry(a, b, {}));
    CHECK(checked_order(tester, a) == 48);
    CHECK(checked_order(tester, b) == 36);
  }
  SECTION("the zero code and the whole space") {
    CHECK(checked_order(tester, LinearCode(binary, Matrix(0, 3))) == 6);
    const LinearCode zero(Field::of(4), Matrix(0, 5));
    CHECK(checked_order(tester, zero) == semilinear(zero).order(5));
    CHECK(checked_order(tester, zero.dual()) == semilinear(zero).order(5));
  }
  SECTION("zero and repeated columns") {
    const LinearCode code(ternary, matrix_of({{0, 1, 2, 1, 0, 0, 1}, {0, 0, 0, 0, 1, 0, 1}}));
    CHECK(checked_order(tester, code) == 8 * 6 * 2 * 2);
  }
  SECTION("a single word of minimum weight") {
    Random random(11);
    while (true) {
      const LinearCode code = random_code(random, binary, 24, 11);
      const std::vector<BigInt> weights = weight_distribution(code);
      if (minimum_distance(code) < 4 || weights[4] != 1) continue;
      CHECK(checked_order(tester, code) == 1);
      break;
    }
  }
  SECTION("colours") {
    const LinearCode code(binary, matrix_of({{1, 1, 0}}));
    const std::vector<int> first{5, 0, 0};
    const std::vector<int> middle{0, 5, 0};
    const std::vector<int> third{0, 0, 5};
    const std::vector<int> other_value{6, 0, 0};
    CHECK(tester.isometry(code, code, {}, first, middle));
    CHECK_FALSE(tester.isometry(code, code, {}, first, third));
    CHECK_FALSE(tester.isometry(code, code, {}, first, other_value));
    CHECK(tester.automorphism_group(code, {}, first).group_order == 1);
    CHECK_THROWS_WITH(tester.canonical_form(code, {}, std::vector{1, 2}), mentions("2 colours"));
  }
}

TEST_CASE("Frobenius acts on all summands at once") {
  EquivalenceTester tester(GENERATE(CanonizerKind::native, CanonizerKind::nauty));
  // The five points of the line with multiplicities 0 to 4: no monomial map gives its conjugate.
  const LinearCode code(
      Field::of(4), matrix_of({{0, 1, 1, 1, 1, 1, 1, 1, 1, 1}, {1, 1, 1, 2, 2, 2, 3, 3, 3, 3}}));
  Isometry frobenius = Isometry::identity(code.length());
  frobenius.frobenius = 1;
  const LinearCode conjugate = image(code, frobenius);
  REQUIRE_FALSE(tester.isometry(code, conjugate, {3, 1}));

  const LinearCode alike = direct_sum(code, code);
  const LinearCode mixed = direct_sum(code, conjugate);
  CHECK(tester.isometry(alike, direct_sum(conjugate, conjugate), {3, 2}));
  CHECK_FALSE(tester.isometry(alike, mixed, {3, 2}));
  constexpr int each = 3 * 2 * 6 * 24;
  CHECK(checked_order(tester, mixed) == 2 * each * each);
  CHECK(checked_order(tester, mixed, {3, 1}) == each * each);
  CHECK(checked_order(tester, alike) == 2 * each * each);
}

TEST_CASE("long codes and their duals", "[slow]") {
  EquivalenceTester tester;
  using Shape = std::tuple<int, int, int>;
  const auto [q, k, copies] = GENERATE(Shape{2, 10, 1}, Shape{2, 4, 100}, Shape{3, 6, 3},
                                       Shape{16, 3, 4}, Shape{256, 2, 5});
  const Field& field = Field::of(q);
  const LinearCode code = simplex_code(field, k, copies);
  BigInt order = semilinear_group_order(field, k);
  for (int point = 0; point < code.length() / copies; ++point) order *= big_factorial(copies);
  CHECK(checked_order(tester, code) == order);
  CHECK(checked_order(tester, code.dual()) == order);
}

TEST_CASE("large codes without symmetry", "[slow]") {
  EquivalenceTester tester;
  using Shape = std::tuple<int, int, int>;
  const auto [q, n, k] = GENERATE(Shape{2, 70, 35}, Shape{3, 40, 20}, Shape{2, 1000, 18},
                                  Shape{256, 1000, 3}, Shape{256, 60, 2});
  Random random(n);
  const LinearCode code = random_code(random, Field::of(q), n, k);
  const LinearCode other = random_code(random, Field::of(q), n, k);
  CHECK(checked_order(tester, code) ==
        tester.automorphism_group(code.dual(), semilinear(code)).group_order);
  CHECK_FALSE(tester.isometry(code, other, semilinear(code)));
}

TEST_CASE("a direct sum is labelled though its words are too many to list") {
  const LinearCode golay = named_code("golay24", 2);
  LinearCode sum = golay;
  for (int copies = 1; copies < 8; ++copies) sum = direct_sum(sum, golay);
  EquivalenceTester tester;
  CHECK(checked_order(tester, sum) == big_power(244823040, 8) * big_factorial(8));
}

TEST_CASE("codes beyond the limits are refused, and the tester works on") {
  EquivalenceTester tester;
  Random random(1);
  const Field& field = Field::of(2);
  CHECK_THROWS_AS(tester.canonical_form(random_code(random, field, 200, 100), {}), InputError);
  CHECK_THROWS_WITH(tester.canonical_form(random_code(random, field, 70000, 2), {}),
                    mentions("65535"));
  CHECK(checked_order(tester, named_code("golay24", 2)) == 244823040);
}

// Users store these forms. If this fails, the change must go or get a canonizer of its own.
TEST_CASE("a canonizer's identity has its name and its version") {
  CHECK(canonizer_identity(CanonizerKind::native) == "native/1");
  const std::string nauty = canonizer_identity(CanonizerKind::nauty);
  CHECK(nauty.starts_with("nauty/2."));
  CHECK(nauty.find(' ') == std::string::npos);
}

TEST_CASE("canonical forms are pinned") {
  REQUIRE(canonical_form_version == 1);
  const auto digest_of_named = [](const std::string& name, int q) {
    const LinearCode code = named_code(name, q);
    const CanonicalForm form = EquivalenceTester().canonical_form(code, semilinear(code));
    std::uint64_t digest = 0;
    for (const Element entry : form.code.generator().entries()) digest = scramble(digest + entry);
    return digest;
  };
  for (const bool vector_code : {false, true}) {
    use_vector_code(vector_code);
    CHECK(digest_of_forms(2, 26, 13) == 0xa544d28e11dbace0);
    CHECK(digest_of_forms(2, 100, 8) == 0x8ef5462d036253e1);
    CHECK(digest_of_forms(3, 20, 8) == 0x9e49291b0c6d769f);
    CHECK(digest_of_forms(4, 20, 6) == 0x1f5356c1e5741f97);
    CHECK(digest_of_forms(5, 14, 5) == 0x7c608c7030d4cb4e);
    CHECK(digest_of_forms(9, 10, 4) == 0x886c27c203398fb5);
    CHECK(digest_of_forms(256, 9, 3) == 0x75708742e71f343b);
    CHECK(digest_of_named("golay24", 2) == 0xeb9e3d933f0302f4);
    CHECK(digest_of_named("golay12", 3) == 0x2e6cb67cc4613b6a);
    CHECK(digest_of_named("qr72", 2) == 0xa9c5ce4af8152985);
  }
  const LinearCode hexacode = named_code("hexacode", 4);
  CHECK(EquivalenceTester().canonical_form(hexacode, {3, 2}).code.generator() ==
        matrix_of({{1, 0, 0, 1, 1, 1}, {0, 1, 0, 1, 2, 3}, {0, 0, 1, 1, 3, 2}}));
}

}  // namespace codeclass
