#include "field/field.hpp"

#include "base/error.hpp"
#include "base/hash.hpp"
#include "code/form.hpp"
#include "support/catch.hpp"

namespace codeclass {

TEST_CASE("the 70 prime powers up to 256 give fields") {
  int fields = 0;
  Random random(1);
  for (int q = 0; q <= 300; ++q) {
    try {
      const Field& f = Field::of(q);
      ++fields;
      for (int trial = 0; trial < 50; ++trial) {
        const Element a = random.between(1, q - 1), b = random.below(q), c = random.below(q);
        REQUIRE(f.multiply(a, f.add(b, c)) == f.add(f.multiply(a, b), f.multiply(a, c)));
        REQUIRE(f.multiply(a, f.invert(a)) == 1);
        REQUIRE(f.add(b, f.negate(b)) == 0);
        REQUIRE(f.exp(f.log(a)) == a);
        const int times = f.degree() - 1;
        REQUIRE(f.frobenius(f.add(b, c), times) ==
                f.add(f.frobenius(b, times), f.frobenius(c, times)));
      }
    } catch (const InputError& error) {
      REQUIRE_THAT(error.what(), mentions("prime power"));
    }
  }
  CHECK(fields == 70);
}

TEST_CASE("a null space has the complementary dimension and is orthogonal to the rows") {
  const Field& field = Field::of(GENERATE(2, 3, 4, 9, 251));
  Random random(2);
  for (int trial = 0; trial < 20; ++trial) {
    Matrix rows(random.between(0, 6), random.between(1, 7));
    for (int i = 0; i < rows.rows(); ++i) {
      for (Element& entry : rows.row(i)) entry = random.below(field.order());
    }
    Matrix reduced = rows;
    reduce_rows(field, reduced);
    Matrix kernel = null_space(field, reduced);
    reduce_rows(field, kernel);
    REQUIRE(kernel.rows() + reduced.rows() == rows.columns());
    for (int i = 0; i < rows.rows(); ++i) {
      for (int j = 0; j < kernel.rows(); ++j) {
        REQUIRE(inner_product(field, Form::euclidean, rows.row(i), kernel.row(j)) == 0);
      }
    }
  }
}

}  // namespace codeclass
