#include "field/matrix.hpp"

#include <algorithm>

#include "base/hash.hpp"
#include "field/padded_matrix.hpp"
#include "field/simd/ranker.hpp"
#include "support/catch.hpp"

namespace codeclass {
namespace {

Matrix random_rows(const Field& field, int rows, int columns, Random& random) {
  Matrix matrix(rows, columns);
  for (int i = 0; i < rows; ++i) {
    for (Element& entry : matrix.row(i)) entry = random.below(field.order());
  }
  return matrix;
}

}  // namespace

TEST_CASE("row operations agree with the arithmetic of single entries") {
  const Field& field = Field::of(GENERATE(2, 3, 4, 9, 127, 131, 256));
  const int n = GENERATE(1, 15, 16, 17, 64, 80, 500);
  Random random(n);
  const Matrix given = random_rows(field, 3, n, random);
  const Element factor = random.between(1, field.order() - 1);
  Matrix plain = given;
  add_multiple(field, plain.row(0), factor, plain.row(1));
  PaddedMatrix padded;
  padded.assign(field, given);
  padded.add_multiple(0, factor, 1);
  padded.assign_sum(2, 1, padded, 2);
  for (int j = 0; j < n; ++j) {
    plain(2, j) = field.add(given(1, j), given(2, j));
    REQUIRE(plain(0, j) == field.add(given(0, j), field.multiply(factor, given(1, j))));
  }
  REQUIRE(padded.first_rows(3) == plain);
  REQUIRE(padded.count_nonzero(2) == n - std::ranges::count(plain.row(2), 0));
}

TEST_CASE("elimination recovers a reduced basis from combinations of its rows") {
  const Field& field = Field::of(GENERATE(2, 3, 4, 9, 127, 131, 256));
  const int n = GENERATE(15, 16, 17, 64, 80);
  Random random(n);
  constexpr int k = 5;
  Matrix basis = random_rows(field, k, n, random);
  for (int i = 0; i < k; ++i) {
    for (int j = 0; j < k; ++j) basis(i, j) = i == j;
  }
  Matrix rows = product(field, random_rows(field, 30, k, random), basis);
  PaddedMatrix padded;
  padded.assign(field, rows);
  for (int column = 0; column <= k; ++column)
    REQUIRE(padded.try_pivot(column, column) == (column < k));
  REQUIRE(padded.first_rows(k) == basis);
  reduce_rows(field, rows);
  REQUIRE(rows == basis);
}

TEST_CASE("the rank of a key is the number of smaller keys") {
  Random random(1);
  for (const int size : {0, 3, 4, 13, 128, 129}) {
    std::vector<int> keys(size);
    for (int& key : keys) key = random.between(-20, 20);
    std::vector<int> ranks(size);
    rank_keys(keys, ranks);
    for (int i = 0; i < size; ++i)
      REQUIRE(ranks[i] == std::ranges::count_if(keys, [&](int key) { return key < keys[i]; }));
  }
}

}  // namespace codeclass
