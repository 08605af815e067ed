// Let T be a wanted subcode of codimension r in a code P, and let P have N words of forbidden
// weights. None of them lies in T. So each lies in the fraction (q^(r-1) - 1)/(q^r - 1) of the
// hyperplanes of P that contain T, and one of those hyperplanes has at most that fraction of the N
// words. The search descends only to such hyperplanes. For r = 1 they avoid all N words.
#include "search/related/steps.hpp"

namespace codeclass {

// Every supercode of a code that meets one of these constraints meets it too.
constexpr std::string_view passed_to_supercodes[] = {"dualDistance", "maxCoveringRadius"};

void descend(const LinearCode& code, const Matrix& forbidden, int k, const WordRules& rules,
             Sifter& sifter) {
  const int q = code.field().order();
  const int r = code.dimension() - k;
  // Passing to a subcode of codimension 1 lowers the rank of the Gram matrix by at most 2, and r
  // such steps must bring it to 0 if the wanted codes are self-orthogonal.
  const std::optional<Form> form = rules.form();
  if (form && gram_rank(code.field(), *form, code.generator()) > 2 * r) return;
  const BigInt most = forbidden.rows() * (big_power(q, r - 1) - 1) / (big_power(q, r) - 1);
  const auto children = [&](const CodeVisitor& visit) {
    for_each_hyperplane(
        code, forbidden, most.get_si(), sifter.stabilizer(code),
        [&](const Matrix& check) { visit(orthogonal_subcode(code, check.row(0))); });
  };
  if (r == 1) return sifter.report(children);
  sifter.expand_new(children, passed_to_supercodes, [&](const LinearCode& child) {
    const Matrix outside = remainders(forbidden, child);
    Matrix inside(0, code.length());
    for (int i = 0; i < forbidden.rows(); ++i) {
      if (weight_of(outside.row(i)) == 0) inside.append_row(forbidden.row(i));
    }
    descend(child, inside, k, rules, sifter);
  });
}

}  // namespace codeclass
