// This constraint asks that the code is binary, and that the coordinatewise product of any three of
// its words, equal or not, has even weight. Such codes give protocols for distilling magic states
// [NH22].
#include "base/error.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

// The parity of the weight of a product is linear in each factor, so it suffices to test products
// of three rows of the generator matrix.
bool is_triorthogonal(const Problem& /*problem*/, const Numbers& /*value*/, CheckedCode& checked) {
  const Matrix& rows = checked.code.generator();
  std::vector<Element> both(rows.columns());
  for (int a = 0; a < rows.rows(); ++a) {
    for (int b = 0; b <= a; ++b) {
      std::ranges::transform(rows.row(a), rows.row(b), both.begin(), std::bit_and<Element>());
      checked.work += (b + 1) * (4 + rows.columns() / 16);
      for (int c = 0; c <= b; ++c) {
        if (inner_product(checked.code.field(), Form::euclidean, both, rows.row(c)) != 0)
          return false;
      }
    }
  }
  return true;
}

void add_products_of_rows(const Matrix& generator, Matrix& words) {
  for (int a = 0; a < generator.rows(); ++a) {
    for (int b = 0; b < a; ++b) {
      words.resize_rows(words.rows() + 1);
      std::ranges::transform(generator.row(a), generator.row(b),
                             words.row(words.rows() - 1).begin(), std::bit_and<Element>());
    }
  }
}

// The products of two words of the code C span a code C^2 that is orthogonal to C. Split C^2 into
// indecomposable summands, and let the restriction of C to the m coordinates of one of them have
// the dimension j. By the analogue of Kneser's theorem [MZ15], that summand has a dimension of at
// least 2j - 1, so m >= 3j - 1. If no column is zero or repeated, then m < 2^j, so j >= 4 and m >=
// 11j / 4. The numbers j add up to at least k.
Reason bound_triorthogonal(const Problem& /*problem*/, const Numbers& /*value*/, Cell cell,
                           Constraints& limits) {
  if (limits.dual_distance < 3) return std::nullopt;
  if (4 * cell.n < 11 * cell.k)
    return "a projective triorthogonal code has n >= 11k / 4, by the dimension of its square "
           "(Mirandola and Zemor)";
  // On the support of a word, the code is self-orthogonal, projective and has the all-ones word. So
  // it lies in a self-dual code of minimum distance at least 4, and none has the length 2, 4, 6 or
  // 10 [Pless72].
  std::vector<int> weights;
  for (int w = 8; w <= cell.n; w += 2) {
    if (w != 10 && limits.allows_weight(w)) weights.push_back(w);
  }
  limits.distance = std::max(limits.distance, 8);
  limits.weights = std::move(weights);
  return std::nullopt;
}

}  // namespace

extern const Constraint triorthogonal_constraint = {
    .option = {"triorthogonal", ValueType::flag, "",
               "The product of any three words has even weight"},
    .accept =
        [](Numbers& /*value*/, Problem& problem) {
          if (problem.field->order() != 2) throw InputError("triorthogonal is for binary codes");
        },
    .check = is_triorthogonal,
    .is_inherited = is_triorthogonal,
    .add_orthogonal_words = add_products_of_rows,
    .adjective = "triorthogonal",
    .restate = [](const Numbers& /*value*/,
                  Constraints& limits) { limits.self_orthogonal = Form::euclidean; },
    .bound = bound_triorthogonal,
    .narrowing_reason =
        "since a projective triorthogonal code, restricted to the support of a word, lies in a "
        "self-dual code of distance at least 4",
};

}  // namespace codeclass
