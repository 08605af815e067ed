// Canonical form 2, and several codes under one isometry.
#include <set>

#include "canon/equivalence.hpp"
#include "code/words/hull_words.hpp"
#include "code/words/words.hpp"
#include "support/catch.hpp"
#include "support/named_codes.hpp"
#include "support/random_codes.hpp"

namespace codeclass {
namespace {

EquivalenceTester latest_tester() {
  return EquivalenceTester(CanonizerKind::native, {latest_canonical_form_version});
}

IsometryGroup widest_group(const LinearCode& code) {
  return IsometryGroup::of(code.field(), Equivalence::semilinear);
}

// The order of the group, after a check that a random image has the same form.
BigInt order_in_form_2(const LinearCode& code, IsometryGroup group) {
  Random random(code.length());
  EquivalenceTester tester = latest_tester();
  const LinearCode other = image(code, random_isometry(random, code.field(), group, code.length()));
  CHECK((tester.canonical_form(code, group).code == tester.canonical_form(other, group).code));
  CHECK(tester.isometry(code, other, group));
  return tester.automorphism_group(other, group).group_order;
}

BigInt order_in_form_2(const LinearCode& code) { return order_in_form_2(code, widest_group(code)); }

// The checks at the vertices of a square grid on the torus, or those at its faces. The coordinates
// are the edges.
LinearCode toric_checks(int side, bool at_faces) {
  Matrix rows(side * side, 2 * side * side);
  const auto edge = [side](int x, int y, int direction) {
    return 2 * ((x + side) % side * side + (y + side) % side) + direction;
  };
  for (int i = 0; i < rows.rows(); ++i) {
    const int x = i / side;
    const int y = i % side;
    rows(i, edge(x, y, 0)) = rows(i, edge(x, y, 1)) = 1;
    rows(i, at_faces ? edge(x, y + 1, 0) : edge(x - 1, y, 0)) = 1;
    rows(i, at_faces ? edge(x + 1, y, 1) : edge(x, y - 1, 1)) = 1;
  }
  return {Field::of(2), rows};
}

// The values of the polynomials of degree below k at the first n non-zero elements.
LinearCode reed_solomon(int q, int n, int k) {
  Matrix rows(k, n);
  for (int i = 0; i < k; ++i) {
    for (int j = 0; j < n; ++j) rows(i, j) = Field::of(q).exp(i * j);
  }
  return {Field::of(q), rows};
}

LinearCode reed_muller(int degree, int variables) {
  Matrix rows(0, 1 << variables);
  for (unsigned monomial = 0; monomial < rows.columns(); ++monomial) {
    if (std::popcount(monomial) > degree) continue;
    rows.resize_rows(rows.rows() + 1);
    for (int x = 0; x < rows.columns(); ++x)
      rows(rows.rows() - 1, x) = (x & monomial) == monomial ? 1 : 0;
  }
  return {Field::of(2), rows};
}

// Spanned by the shifts of a random word, in each of several blocks.
LinearCode random_quasi_cyclic(Random& random, const Field& field, int period, int blocks) {
  const Matrix word = random_matrix(random, field, blocks, period);
  Matrix rows(period, period * blocks);
  for (int i = 0; i < period; ++i) {
    for (int j = 0; j < rows.columns(); ++j) rows(i, j) = word(j / period, (i + j) % period);
  }
  return {field, rows};
}

TEST_CASE("toric codes are found from their words of weight 4, on either side") {
  CHECK(order_in_form_2(toric_checks(14, false)) == 8 * 14 * 14);
  CHECK(order_in_form_2(toric_checks(9, true).dual()) == 8 * 9 * 9);
  CHECK(EquivalenceTester().automorphism_group(toric_checks(14, false), {}).group_order ==
        8 * 14 * 14);
}

TEST_CASE("random codes are told apart by their hulls") {
  const auto [q, n, k] =
      GENERATE(table<int, int, int>({{2, 200, 100}, {2, 190, 120}, {3, 150, 70}, {4, 120, 60}}));
  Random random(n);
  for (int trial = 0; trial < 4; ++trial) {
    const LinearCode code = random_code(random, Field::of(q), n, k);
    CHECK(order_in_form_2(code) == q - 1);
    CHECK_FALSE(latest_tester().isometry(code, random_code(random, Field::of(q), n, k),
                                         widest_group(code)));
  }
}

TEST_CASE("every isometry permutes the words that the hull singles out") {
  const Field& field = Field::of(GENERATE(2, 3, 4, 5, 9));
  Random random(field.order());
  const IsometryGroup group = {field.order() == 9   ? 4
                               : field.order() == 5 ? 2
                                                    : field.order() - 1,
                               field.degree()};
  const auto supports = [](const Matrix& words, const std::vector<int>& places) {
    std::multiset<std::uint64_t> masks;
    for (int i = 0; i < words.rows(); ++i) {
      std::uint64_t mask = 0;
      for (int j = 0; j < words.columns(); ++j)
        mask |= std::uint64_t{words(i, j) != 0} << places[j];
      masks.insert(mask);
    }
    return masks;
  };
  int with_hull = 0;
  for (int trial = 0; trial < 40; ++trial) {
    const LinearCode code = random_code(random, field, 30, 12);
    const Isometry isometry = random_isometry(random, field, group, 30);
    const Matrix words = hull_words(code, group).value();
    CHECK(supports(words, isometry.permutation) ==
          supports(hull_words(image(code, isometry), group).value(),
                   Isometry::identity(30).permutation));
    with_hull += words.rows() > 30;
  }
  CHECK(with_hull > 0);
}

TEST_CASE("both versions give the same groups of large codes", "[slow]") {
  Random random(2);
  EquivalenceTester first;
  for (const auto& [q, period, blocks] :
       {std::tuple{2, 37, 2}, {2, 40, 2}, {2, 31, 3}, {3, 23, 2}, {4, 17, 2}, {13, 9, 2}}) {
    for (int trial = 0; trial < 3; ++trial) {
      const LinearCode code = random_quasi_cyclic(random, Field::of(q), period, blocks);
      const BigInt order = order_in_form_2(code);
      CHECK(order == first.automorphism_group(code, widest_group(code)).group_order);
      CHECK(order % period == 0);
    }
  }
  for (const auto& [q, n, k] :
       {std::tuple{17, 16, 4}, {19, 17, 14}, {25, 16, 3}, {16, 15, 3}, {27, 26, 3}}) {
    const LinearCode code = reed_solomon(q, n, k);
    CHECK(order_in_form_2(code) == first.automorphism_group(code, widest_group(code)).group_order);
  }
}

TEST_CASE("algebraic codes are labelled by way of smaller ones") {
  CHECK(order_in_form_2(reed_solomon(32, 31, 15)) == 31 * 5 * 62);
  CHECK(order_in_form_2(reed_solomon(256, 255, 251)) == 255 * 8 * 510);
  CHECK(order_in_form_2(reed_solomon(64, 63, 30), {63, 1}) == 63 * 126);
  CHECK(order_in_form_2(reed_muller(2, 8)) == BigInt("1369104324918194995200"));
  // This subcode has the same Schur powers, but a smaller group.
  Matrix rows = reed_muller(2, 7).generator();
  rows.resize_rows(rows.rows() - 1);
  const LinearCode subcode(Field::of(2), rows);
  CHECK(order_in_form_2(subcode) ==
        EquivalenceTester().automorphism_group(subcode, {}).group_order);
}

TEST_CASE("a random search for words can prove equivalence, and nothing else", "[slow]") {
  // Two circulants that commute give a self-orthogonal code. With 11 terms its rows have weight 20,
  // and the random search finds them, whereas listing all such words takes far longer. With 13
  // terms, neither way succeeds.
  constexpr int period = 150;
  const auto code_with = [](int terms) {
    Matrix rows(110, 2 * period);
    for (int term = 0; term < terms; ++term) {
      const int shift = (term * term * 7 + term / 3) % period;
      for (int i = 0; i < rows.rows(); ++i)
        rows(i, (i + shift) % period) = rows(i, period + (i + period - shift) % period) = 1;
    }
    return LinearCode(Field::of(2), rows);
  };
  Random random(3);
  const Isometry disguise = random_isometry(random, Field::of(2), {}, 2 * period);
  EquivalenceTester tester = latest_tester();
  CHECK(tester.isometry(code_with(11), image(code_with(11), disguise), {}));
  CHECK_THROWS_AS(tester.isometry(code_with(13), image(code_with(13), disguise), {}),
                  WorkLimitError);
  CHECK_THROWS_WITH(tester.automorphism_group(code_with(13).dual(), {}),
                    mentions("[300,190]") && mentions("timeLimit"));
}

TEST_CASE("canonical forms of version 2 are pinned, and are those of version 1 for small codes") {
  Random random(5);
  const LinearCode golay = named_code("golay24", 2);
  CHECK((latest_tester().canonical_form(golay, {}).code ==
         EquivalenceTester().canonical_form(golay, {}).code));
  std::uint64_t digest = 0;
  for (const LinearCode& code :
       {toric_checks(8, false), reed_solomon(32, 20, 9), reed_muller(2, 7), named_code("qr72", 2),
        random_code(random, Field::of(2), 200, 90), random_code(random, Field::of(3), 120, 70)}) {
    const CanonicalForm form = latest_tester().canonical_form(code, widest_group(code));
    for (const Element entry : form.code.generator().entries()) digest = scramble(digest + entry);
  }
  CHECK(digest == 0xc808f26e7244e994);
}

TEST_CASE("the form of a code of rate 1/2 does not depend on the order of its coordinates") {
  const LinearCode code = named_code("random56", 2);
  Random random(1);
  std::set<Matrix> forms;
  for (int trial = 0; trial < 12; ++trial) {
    const LinearCode other = image(code, random_isometry(random, code.field(), {}, code.length()));
    forms.insert(latest_tester().canonical_form(other, {}).code.generator());
  }
  CHECK(forms.size() == 1);
}

// The lightest word that the hull of this [150,68] code singles out has weight n - k + 1.
TEST_CASE("a code is not taken for MDS by the words of its hull") {
  CHECK(order_in_form_2(named_code("random150", 3)) == 2);
}

TEST_CASE("a repeated column doubles the common group of large codes, and no more") {
  Random random(GENERATE(1, 2, 3));
  Matrix rows = random_matrix(random, Field::of(2), 100, 200);
  for (int i = 0; i < rows.rows(); ++i) rows(i, 1) = rows(i, 0);
  CHECK(EquivalenceTester()
            .common_group(std::vector{LinearCode(Field::of(2), rows)}, {})
            .group_order == 2);
}

TEST_CASE("codes that are taken together have the group of the isometries that fix each") {
  const EquivalenceTester tester;
  CHECK(tester.common_group(std::vector{toric_checks(10, false), toric_checks(10, true)}, {})
            .group_order == 8 * 10 * 10);

  const Field& field = Field::of(GENERATE(2, 3, 4));
  const IsometryGroup group = IsometryGroup::of(field, Equivalence::semilinear);
  const int n = field.order() == 2 ? 6 : 4;
  Random random(field.order());
  for (int trial = 0; trial < 8; ++trial) {
    const std::vector codes = {structured_code(random, field, group, n, 2),
                               structured_code(random, field, group, n, 2)};
    long order = 0;
    Isometry each = Isometry::identity(n);
    do {
      for (long choice = 0; choice < big_power(group.scalars, n) * field.degree(); ++choice) {
        long rest = choice;
        for (Element& scalar : each.scalars)
          scalar = 1 + std::exchange(rest, rest / group.scalars) % group.scalars;
        each.frobenius = static_cast<int>(rest);
        order += image(codes[0], each) == codes[0] && image(codes[1], each) == codes[1];
      }
    } while (std::next_permutation(each.permutation.begin(), each.permutation.end()));
    CHECK(tester.common_group(codes, group).group_order == order);

    const Isometry isometry = random_isometry(random, field, group, n);
    CHECK(tester.common_isometry(
        codes, std::vector{image(codes[0], isometry), image(codes[1], isometry)}, group));
    CHECK(tester.common_isometry(codes, std::vector{codes[0], codes[0]}, group).has_value() ==
          (codes[0] == codes[1]));
  }
}

}  // namespace
}  // namespace codeclass
