// Groups, forms, isometries and weights of given codes. Tiny ones are compared with the brute
// force. For larger ones, equivalent codes must give the same results.
#include <map>

#include "additive/samples.hpp"
#include "canon/additive/additive_equivalence.hpp"
#include "code/additive/additive_weights.hpp"

namespace codeclass {
namespace {

bool maps_to(const AdditiveIsometry& isometry, const AdditiveCode& from, const AdditiveCode& to) {
  const int p = from.field().order();
  return is_allowed_isometry(from.kind, p, isometry) &&
         spans_alike(p, moved_rows(p, from.rows(), isometry), to.rows());
}

// Returns a random equivalent code. It has other generators if `is_mixed` is set.
AdditiveCode disguised(const AdditiveCode& code, Random& random, bool is_mixed = true) {
  const int p = code.field().order();
  const Matrix rows =
      moved_rows(p, code.rows(), random_additive_isometry(code.kind, p, code.length(), random));
  return given_code(code.kind, p, is_mixed ? other_generators(p, rows, random) : rows);
}

// Returns whether the products of the rows are those of X_1, ..., X_k, Z_1, ..., Z_k.
bool is_symplectic_basis(int p, const Matrix& rows) {
  for (int i = 0; i < rows.rows(); ++i) {
    for (int j = i; j < rows.rows(); ++j) {
      if (commutator(p, rows.row(i), rows.row(j)) != (j == i + rows.rows() / 2 ? 1 : 0))
        return false;
    }
  }
  return true;
}

void check_logical_action(const AdditiveCode& code, const AdditiveGroup& group) {
  const Field& field = code.field();
  const int p = field.order();
  const Matrix logicals = logical_operators(code);
  REQUIRE(logicals.rows() == 2 * code.dimension());
  bool is_right = is_symplectic_basis(p, logicals);
  for (int i = 0; i < logicals.rows(); ++i)
    is_right &= is_logical_operator(p, code.rows(), logicals.row(i));
  for (const AdditiveIsometry& generator : group.generators) {
    // The matrix is symplectic exactly if it maps a symplectic basis to another.
    const Matrix claimed = product(field, logical_action(field, logicals, generator), logicals);
    is_right &= is_symplectic_basis(p, claimed);
    Matrix images = moved_rows(p, logicals, generator);
    for (int i = 0; i < images.rows(); ++i) {
      add_multiple(field, images.row(i), p - 1, claimed.row(i));
      is_right &= is_in_span(p, code.expansion.generator(), images.row(i));
    }
  }
  CHECK(is_right);
}

void check_group(const AdditiveCode& code, const AdditiveGroup& group) {
  CHECK(std::ranges::all_of(group.generators, [&](const AdditiveIsometry& generator) {
    return maps_to(generator, code, code);
  }));
  if (group.order <= 500)
    CHECK(generated_order(code.field().order(), group.generators) == group.order);
}

void check_weights(const AdditiveCode& code, const OracleClass& expected) {
  const auto big = [](const std::vector<long>& v) {
    return std::vector<BigInt>(v.begin(), v.end());
  };
  CHECK(weight_distribution(code) == big(expected.weights));
  CHECK(weight_distribution(additive_dual(code)) == big(expected.dual_weights));
  CHECK(minimum_distance(code) == expected.distance);
  if (expected.distance == 0) return;
  WeightBounds bounds;
  find_distance(code, std::nullopt, {}, bounds);
  const int p = code.field().order();
  CHECK(symbol_weight(bounds.word, code.kind.digits) == expected.distance);
  CHECK((code.kind.is_quantum() && expected.k > 0 ? is_logical_operator(p, code.rows(), bounds.word)
                                                  : is_in_span(p, code.rows(), bounds.word)));
}

void check_against_oracle(CodeKind kind, int p, int n) {
  const AdditiveOracle oracle(kind, p, n, 99);
  Random random(n);
  std::optional<AdditiveCode> previous;
  for (int index = 0; index < oracle.classes().size(); ++index) {
    INFO(flags_of(kind, p) << " -n " << n << ", class " << index);
    const OracleClass& expected = oracle.classes()[index];
    const AdditiveCode code = given_code(kind, p, expected.rows);
    const std::vector<Matrix>& members = expected.css_codes;
    const AdditiveCode other = disguised(
        members.empty() ? code : given_code(kind, p, members[random.below(members.size())]),
        random);
    // A form that lies in the class of its code cannot be that of another class.
    const AdditiveForm form = canonical_form(other);
    CHECK(oracle.class_of(form.code.rows()) == index);
    CHECK(canonical_form(code).code.expansion == form.code.expansion);
    CHECK(maps_to(form.isometry, other, form.code));
    CHECK(maps_to(isometry_between(code, other).value(), code, other));
    if (previous) CHECK(!isometry_between(*previous, other));
    previous = code;

    const AdditiveGroup group = automorphism_group(other);
    CHECK(group.order == expected.group_order);
    check_group(other, group);
    const AdditiveGroup subgroup = tanner_group(other);
    check_group(other, subgroup);
    CHECK(group.order % subgroup.order == 0);
    if (kind.is_quantum()) check_logical_action(other, group);
    check_weights(other, expected);
    if (kind.family != Family::css) continue;
    CHECK(std::pair(lightest_css_word(other, 0).upper, lightest_css_word(other, 1).upper) ==
          oracle.css_distances(other.rows()));
  }
}

TEST_CASE("tiny quantum codes have the groups, forms and weights of the brute force") {
  for (const Gates gates : all_gates) {
    for (int n = 1; n <= 3; ++n) check_against_oracle(stabilizer_kind(gates), 2, n);
    check_against_oracle(css_kind(gates), 2, 4);
    check_against_oracle(css_kind(gates), 3, 3);
    for (const int p : {3, 5}) check_against_oracle(stabilizer_kind(gates), p, 2);
    check_against_oracle(css_kind(gates), 5, 2);
  }
  check_against_oracle(stabilizer_kind(), 2, 4);
  check_against_oracle(stabilizer_kind(), 3, 3);
}

TEST_CASE("tiny additive codes have the groups, forms and weights of the brute force") {
  check_against_oracle(additive_kind(1), 2, 5);
  check_against_oracle(additive_kind(1), 3, 4);
  check_against_oracle(additive_kind(2), 2, 3);
  check_against_oracle(additive_kind(3), 2, 2);
  check_against_oracle(additive_kind(2), 3, 2);
}

TEST_CASE("longer given codes agree with the brute force", "[slow]") {
  for (const Gates gates : all_gates) {
    check_against_oracle(stabilizer_kind(gates), 2, 4);
    check_against_oracle(stabilizer_kind(gates), 3, 3);
    check_against_oracle(css_kind(gates), 5, 3);
    if (gates != Gates::clifford) check_against_oracle(css_kind(gates), 2, 5);
  }
  check_against_oracle(additive_kind(2), 2, 4);
  check_against_oracle(additive_kind(2), 3, 3);
}

// Checks that an equivalent code has the same form and an equally large group, and that an isometry
// to it is found, with the code's own generators and with others. Returns the order of the group.
BigInt check_invariance(const AdditiveCode& code, Random& random) {
  INFO(flags_of(code.kind, code.field().order()) << ' ' << code.parameters_text());
  const AdditiveCode other = disguised(code, random);
  const AdditiveForm form = canonical_form(other);
  CHECK(canonical_form(code).code.expansion == form.code.expansion);
  CHECK(maps_to(form.isometry, other, form.code));
  if (code.kind.family == Family::css) CHECK(is_css(form.code.expansion));
  CHECK(maps_to(isometry_between(code, other).value(), code, other));
  const AdditiveCode relabelled = disguised(code, random, false);
  CHECK(maps_to(isometry_between(code, relabelled).value(), code, relabelled));
  const AdditiveGroup group = automorphism_group(other);
  CHECK(automorphism_group(code).order == group.order);
  if (code.length() < 40) check_group(other, group);
  if (code.kind.is_quantum() && code.length() < 40) check_logical_action(other, group);
  return group.order;
}

// A copy of a CSS code with other gates on each qudit takes the path for all stabilizer codes.
void check_css_code(int p, const Matrix& rows) {
  Random random(rows.columns());
  for (const Gates gates : all_gates) {
    const BigInt order = check_invariance(given_code(css_kind(gates), p, rows), random);
    const AdditiveCode code = given_code(stabilizer_kind(gates), p, rows);
    CHECK(check_invariance(code, random) == order);
    if (gates == Gates::clifford)
      CHECK(minimum_distance(disguised(code, random)) == minimum_distance(code));
  }
}

Matrix with_x_and_z_exchanged(Matrix rows) {
  for (int i = 0; i < rows.rows(); ++i) {
    for (int j = 0; j < rows.columns(); j += 2) std::swap(rows(i, j), rows(i, j + 1));
  }
  return rows;
}

TEST_CASE("medium CSS codes have invariant forms, and the groups of their rotated copies") {
  check_css_code(2, steane_rows());
  check_css_code(2, shor_rows());
  check_css_code(2, colour_rows(5));
  check_css_code(2, reed_muller_rows(1, 2, 4, true));
  check_css_code(2, toric_rows(2, 3));
  check_css_code(3, toric_rows(3, 3));
  check_css_code(2, random_css_rows(2, 18, 7, 8, Random(1)));
  check_css_code(5, random_css_rows(5, 8, 3, 4, Random(2)));
  // This has two idle qubits, and two that are fixed by stabilizers of weight 1.
  check_css_code(2,
                 direct_sum(direct_sum(toric_rows(2, 3), steane_rows()), pauli_rows("XIII IZII")));
}

TEST_CASE("larger CSS codes have the groups of their rotated copies", "[slow]") {
  check_css_code(2, colour_rows(7));
  check_css_code(2, reed_muller_rows(1, 2, 5, false));
  check_css_code(2, toric_rows(2, 5));
  check_css_code(5, toric_rows(5, 3));
  check_css_code(2, gross_rows(6));
  check_css_code(2, random_css_rows(2, 20, 14, 0, Random(3)));
  check_css_code(3, random_css_rows(3, 14, 7, 7, Random(4)));
}

TEST_CASE("X and Z may be exchanged on one summand only by gates on single qudits") {
  const Matrix half = random_css_rows(2, 12, 4, 6, Random(5));
  const Matrix alike = direct_sum(half, half);
  const Matrix unlike = direct_sum(half, with_x_and_z_exchanged(half));
  check_css_code(2, unlike);
  for (const Gates gates : all_gates) {
    const bool are_equivalent = gates == Gates::clifford || gates == Gates::hadamard;
    const AdditiveCode left = given_code(css_kind(gates), 2, alike);
    const AdditiveCode right = given_code(css_kind(gates), 2, unlike);
    CHECK(isometry_between(left, right).has_value() == are_equivalent);
    CHECK((canonical_form(left).code.expansion == canonical_form(right).code.expansion) ==
          are_equivalent);
  }
}

TEST_CASE("medium stabilizer and additive codes have invariant forms") {
  Random random(6);
  for (const Gates gates : all_gates) {
    for (const auto& [p, n, k] :
         {std::tuple{2, 10, 2}, {2, 18, 3}, {2, 15, 0}, {3, 10, 1}, {7, 6, 1}})
      check_invariance(
          given_code(stabilizer_kind(gates), p, random_stabilizer_rows(p, n, k, Random(n))),
          random);
    const Matrix thrice = direct_sum(direct_sum(five_qubit_rows(), five_qubit_rows()),
                                     direct_sum(pauli_rows("YYI XZI"), five_qubit_rows()));
    check_invariance(given_code(stabilizer_kind(gates), 2, thrice), random);
  }
  for (const auto& [p, digits, n, k] : {std::tuple{2, 2, 15, 14},
                                        {2, 2, 12, 19},
                                        {2, 3, 10, 13},
                                        {3, 2, 10, 9},
                                        {2, 4, 5, 7},
                                        {3, 1, 20, 9}})
    check_invariance(given_code(additive_kind(digits), p, random_digits(p, k, digits * n, random)),
                     random);
}

TEST_CASE("large codes with the same parameters are told apart") {
  for (const CodeKind kind : {css_kind(), stabilizer_kind()}) {
    const AdditiveCode left = given_code(kind, 2, random_css_rows(2, 24, 10, 10, Random(7)));
    const AdditiveCode right = given_code(kind, 2, random_css_rows(2, 24, 10, 10, Random(8)));
    REQUIRE(left.dimension() == right.dimension());
    REQUIRE(weight_distribution(left) != weight_distribution(right));
    CHECK(!isometry_between(left, right));
  }
}

// These CSS codes are labelled by each kind of words. The first has light checks. The next two take
// words from the inner product, and the others the light words of their hulls. Those determine the
// fourth code under permutations. They have a few more automorphisms than the fifth, so codes are
// compared too. For the sixth they have too many, and light words of the checks are listed after
// all.
std::vector<std::pair<int, Matrix>> large_css_samples() {
  return {{2, toric_rows(2, 7)},
          {2, random_css_rows(2, 140, 66, 62, Random(9))},
          {3, random_css_rows(3, 80, 38, 36, Random(10))},
          {2, css_rows_with_hull(128, 60, 0, Random(1))},
          {2, css_rows_with_hull(128, 60, 3, Random(12))},
          {2, css_rows_with_hull(128, 60, 18, Random(13))}};
}

TEST_CASE("large CSS codes have invariant forms, by each kind of words", "[slow]") {
  Random random(14);
  for (const auto& [p, rows] : large_css_samples()) {
    for (const Gates gates : {Gates::xz_swap, Gates::permutation})
      check_invariance(given_code(css_kind(gates), p, rows), random);
    const AdditiveCode code = given_code(css_kind(), p, rows);
    CHECK(canonical_form(disguised(code, random)).code.expansion ==
          canonical_form(code).code.expansion);
  }
}

std::string digest_of_forms(CodeKind kind, const std::vector<std::pair<int, Matrix>>& codes) {
  std::uint64_t digest = 0;
  for (const auto& [p, rows] : codes) {
    const AdditiveForm form = canonical_form(given_code(kind, p, rows));
    for (const Element entry : form.code.expansion.generator().entries())
      digest = scramble(digest ^ entry);
  }
  return text(std::hex, digest);
}

// Users key their databases on these forms. If one changes, the form needs a new version.
TEST_CASE("version 1 of the canonical form is pinned") {
  REQUIRE(additive_form_version == 1);
  const std::vector<std::pair<int, Matrix>> css_codes = {
      {2, shor_rows()},
      {2, colour_rows(5)},
      {2, direct_sum(reed_muller_rows(1, 2, 4, true), pauli_rows("XII IZI"))},
      {2, random_css_rows(2, 20, 12, 5, Random(15))},
      {3, toric_rows(3, 3)},
      {5, random_css_rows(5, 6, 2, 3, Random(16))}};
  std::vector<std::pair<int, Matrix>> codes = css_codes;
  for (const auto& [p, n, k] : {std::tuple{2, 7, 1}, {2, 18, 3}, {3, 5, 2}, {3, 10, 1}, {7, 4, 0}})
    codes.emplace_back(p, random_stabilizer_rows(p, n, k, Random(n)));
  std::string digests;
  for (const Gates gates : all_gates) {
    digests += text(gates_names[static_cast<int>(gates)], ' ',
                    digest_of_forms(stabilizer_kind(gates), codes), ' ',
                    digest_of_forms(css_kind(gates), css_codes), '\n');
  }
  Random random(17);
  for (const auto& [p, digits] : {std::pair{2, 1}, {2, 2}, {2, 3}, {3, 2}}) {
    codes.clear();
    const int medium = p == 2 ? 13 : 9;
    for (const auto& [n, k] :
         {std::pair{5, 3}, {5, 5 * digits - 2}, {2 * medium / digits + 2, medium}})
      codes.emplace_back(p, random_digits(p, k, n * digits, random));
    digests += text(p, '^', digits, ' ', digest_of_forms(additive_kind(digits), codes), '\n');
  }
  CHECK(digests ==
        "clifford 614d1b7710d6ddf8 1ab3f1b3c5c722ea\n"
        "hadamard f059322c7e399ad ab4a22c2074c62c9\n"
        "xz-swap 972e0dbf702a39d6 a929c87896bd9317\n"
        "permutation 80c0919e85fdce26 48a8f62b5e9ffd8b\n"
        "2^1 2dc47da5a64b19f3\n"
        "2^2 797bba6acd80dc91\n"
        "2^3 241a61843845d92c\n"
        "3^2 a33178d0304b1fad\n");
}

TEST_CASE("version 1 of the canonical form of large CSS codes is pinned", "[slow]") {
  std::string digests;
  for (const std::pair<int, Matrix>& code : large_css_samples()) {
    digests += text(digest_of_forms(css_kind(), {code}), ' ',
                    digest_of_forms(css_kind(Gates::permutation), {code}), '\n');
  }
  CHECK(digests ==
        "65531224ab972598 577ca7fc7faf394b\n"
        "a25490569e5e2951 bcf21e93b91c424c\n"
        "ab8ec8d9e395c4e1 213c33edc65fc37b\n"
        "123c8df148932773 b8764a432c4b4d0a\n"
        "9ce8bc6a37ebae41 92a59fe9fb446aca\n"
        "6e1847a8845ca331 b981bde4f22709fb\n");
}

TEST_CASE("well-known codes have their published groups") {
  const auto order = [](CodeKind kind, const Matrix& rows) {
    return automorphism_group(given_code(kind, 2, rows)).order;
  };
  CHECK(order(stabilizer_kind(), five_qubit_rows()) == 360);
  CHECK(order(stabilizer_kind(Gates::hadamard), five_qubit_rows()) == 20);
  CHECK(order(stabilizer_kind(Gates::permutation), five_qubit_rows()) == 10);
  for (const CodeKind kind : {stabilizer_kind(), css_kind()}) {
    CHECK(order(kind, pauli_rows("XXXX ZZZZ")) == 144);
    CHECK(order(kind, steane_rows()) == 1008);
    CHECK(order(kind, gross_rows(6)) == 864);
    CHECK(order(kind, gross_rows(12)) == 288);
  }
  // The dodecacode is generated by the cyclic shifts of w 1 0 1 0 0 1 0 0 1 0 1 [CRSS98].
  std::string shifts, word = "ZXIXIIXIIXIX";
  for (int i = 0; i < 12; ++i, word = word.back() + word.substr(0, 11))
    shifts += (i > 0 ? " " : "") + word;
  CHECK(order(stabilizer_kind(), pauli_rows(shifts)) == 648);
  CHECK(minimum_distance(given_code(stabilizer_kind(), 2, pauli_rows(shifts))) == 6);
}

TEST_CASE("well-known codes have their published distances") {
  const auto check = [](const Matrix& rows, const std::string& parameters, int distance) {
    const AdditiveCode code = given_code(css_kind(), 2, rows);
    CHECK(code.parameters_text() == parameters);
    WeightBounds bounds;
    find_distance(code, std::nullopt, {.is_unlimited = true}, bounds);
    CHECK((bounds.lower == distance && symbol_weight(bounds.word, 2) == distance));
    CHECK(is_logical_operator(2, rows, bounds.word));
  };
  check(shor_rows(), "[[9,1]]", 3);
  check(reed_muller_rows(1, 2, 4, true), "[[15,1]]", 3);
  check(colour_rows(7), "[[37,1]]", 7);
  check(gross_rows(6), "[[72,12]]", 6);
  check(bicycle_rows(2, 15, 3, {{9, 0}, {0, 1}, {0, 2}}, {{0, 0}, {2, 0}, {7, 0}}), "[[90,8]]", 10);
  check(gross_rows(9), "[[108,8]]", 10);
  check(gross_rows(12), "[[144,12]]", 12);
  check(toric_rows(2, 16), "[[512,2]]", 16);
  check(toric_rows(2, 20), "[[800,2]]", 20);
  CHECK(minimum_distance(given_code(css_kind(), 3, toric_rows(3, 5))) == 5);
  CHECK(lightest_css_word(given_code(css_kind(), 2, reed_muller_rows(1, 2, 4, true)), 0).upper ==
        7);
}

}  // namespace
}  // namespace codeclass
