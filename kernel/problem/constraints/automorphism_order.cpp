// This constraint asks for an automorphism, within the problem's group of isometries, whose
// permutation of the coordinates has a given prime order.
#include "base/error.hpp"
#include "canon/canonizer.hpp"
#include "problem/constraint.hpp"
#include "problem/description.hpp"

namespace codeclass {
namespace {

// Returns whether an automorphism of the code C permutes the coordinates with the prime order
// value[0]. By Cauchy's theorem, there is one exactly if that prime divides the order of the
// permutation group that Aut(C) induces on the coordinates. That order is |Aut(C)| / |K|, where K
// is the subgroup that fixes every coordinate. K is computed as the automorphism group of C with a
// different colour on each coordinate.
bool has_automorphism_of_order(const Problem& problem, const Numbers& value, CheckedCode& checked) {
  const BigInt& prime = value.at(0);
  const BigInt order = checked.group_order();
  if (order % prime != 0) return false;
  if (problem.group.scalars * problem.group.field_automorphisms % prime != 0) return true;
  thread_local const auto canonizer = make_canonizer(CanonizerKind::native);
  const std::vector<int> colours = Isometry::identity(checked.code.length()).permutation;
  checked.work += 10'000;
  return order / canonizer->label(checked.code, problem.group, colours).group_order % prime == 0;
}

}  // namespace

extern const Constraint automorphism_order_constraint = {
    .option = {"automorphismOrder", ValueType::integer, "P",
               "An automorphism permutes the coordinates with prime order P"},
    .accept =
        [](Numbers& value, Problem&) {
          if (value.at(0).fits_sint_p() && mpz_probab_prime_p(value[0].get_mpz_t(), 25) != 0)
            return;
          throw InputError("automorphismOrder must be a prime below 2^31, not ", value[0]);
        },
    .check = has_automorphism_of_order,
    .describe = [](const Problem& problem, const Numbers& value) -> Hypothesis {
      return {.phrase = text(whose_group_has(problem),
                             " an element that permutes the coordinates with order ", value.at(0))};
    },
    .bound = [](const Problem&, const Numbers& value, Cell cell, Constraints&) -> Reason {
      if (value.at(0) <= cell.n) return std::nullopt;
      return text("no permutation of ", cell.n, " coordinates has order ", value[0]);
    },
};

}  // namespace codeclass
