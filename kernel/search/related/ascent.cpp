// This file finds the wanted codes between two codes L <= U, which the automorphism group G of the
// given code fixes. The orbits of G on the cosets in U/L get distinct positive ranks, except that a
// coset which lies in no wanted code gets the rank 0. Every wanted code T can be built from L
// greedily, by always adding a coset of the least rank among those of T that are not yet spanned.
// So a code D on that way is followed only by cosets whose rank is at least that of the last one
// added. That bound is the least r for which the cosets of rank at most r span D, so it does not
// depend on the way to D, and one code D of each orbit of G is enough.
#include "base/integers.hpp"
#include "search/related/steps.hpp"

namespace codeclass {
namespace {

// Every subcode of a code that meets one of these constraints meets it too.
constexpr std::string_view passed_to_subcodes[] = {"minimal", "triorthogonal",
                                                   "generalizedWeights"};

// This describes a code D that the search has reached. `space` is W/D, where the code W contains
// all wanted codes above D.
struct RankedCosets {
  Quotient space;
  // The code D may be enlarged only by cosets whose rank, their entry in `ranks`, is at least this.
  Vector least_rank = 1;
  // The search starts from a subcode L of D, whose cosets have "ranks" that fix the order in which
  // they are added. Entry x is the least rank of the cosets of L within the coset number x of D.
  std::vector<Vector> ranks = std::vector<Vector>(space.size, UINT32_MAX);
};

// Returns the cosets of `code` with their ranks (see the top of this file). That code is spanned by
// the code D of `parent` and one more word w. A coset y + <D, w> is the union of the q cosets y + a
// w + D.
RankedCosets next_ranks(const RankedCosets& parent, const LinearCode& code,
                        std::optional<Form> form) {
  const Quotient& old = parent.space;
  const Matrix word = Quotient{old.lower, code}.basis;
  const Matrix step = old.coordinates(word);
  RankedCosets child = {
      {code, form ? orthogonal_subcode(old.upper, word.row(0), *form) : old.upper},
      parent.ranks[old.pack(step.row(0))]};
  const SpreadVectors vectors(old.field, step.columns());
  for (int a = 0; a < old.field.order(); ++a) {
    std::vector<Element> shift(step.columns());
    add_multiple(old.field, shift, a, step.row(0));
    const AffineMap lift(vectors, shift, old.coordinates(child.space.basis), 0);
    for (Vector y = 0; y < child.ranks.size(); ++y)
      child.ranks[y] = std::min(child.ranks[y], parent.ranks[lift(y)]);
  }
  return child;
}

// Returns the greatest r such that at least `count` of the ranks are at least r.
Vector rank_reached_by(std::ptrdiff_t count, std::vector<Vector> ranks) {
  std::ranges::nth_element(ranks, ranks.end() - count);
  return ranks.end()[-count];
}

void ascend_from(const RankedCosets& node, int k, std::optional<Form> form, Sifter& sifter) {
  const Quotient& space = node.space;
  if (space.upper.dimension() < k) return;
  // A wanted code contains q^steps - 1 non-zero cosets of the current code, and the next one to be
  // added has the least rank (entry of node.ranks) among them. That bounds its rank from above.
  const int steps = k - space.lower.dimension();
  const Vector cosets = saturated_power(space.field.order(), steps) - 1;
  const Vector greatest_rank = rank_reached_by(cosets, node.ranks);
  if (greatest_rank < node.least_rank) return;
  const auto children = [&](const CodeVisitor& visit) {
    CosetOrbits orbits(space, sifter.stabilizer(space.lower));
    for (Vector x = 1; x < space.size; ++x) {
      const bool fits = node.least_rank <= node.ranks[x] && node.ranks[x] <= greatest_rank;
      if (fits && orbits.label(x) == x) visit(with_rows(space.lower, space.word(x)));
    }
  };
  if (steps == 1) return sifter.report(children);
  sifter.expand_new(children, passed_to_subcodes, [&](const LinearCode& child) {
    ascend_from(next_ranks(node, child, form), k, form, sifter);
  });
}

// Ranks the cosets of the code L from which the search starts. A coset gets the least number of a
// coset in its orbit under scalars and the given code's automorphisms, or 0 if `rules` forbid
// adding it to L.
RankedCosets first_ranks(const Quotient& space, WordRules& rules, const Sifter& sifter) {
  RankedCosets root = {space};
  root.ranks[0] = 0;
  CosetOrbits orbits(space, sifter.stabilizer(space.lower));
  rules.set_subcode(space.lower);
  for (Vector x = 1; x < space.size; ++x) {
    const Vector first = orbits.label(x);
    root.ranks[x] = x != first ? root.ranks[first] : rules.allow(space.word(x)) ? x : 0;
  }
  return root;
}

}  // namespace

void ascend(const Quotient& space, int k, WordRules& rules, Sifter& sifter) {
  if (space.size > max_tabulated_cosets) {
    throw LimitError("for k = ", k, " there are ", space.field.order(), "^", space.basis.rows(),
                     " choices for a word to add, and the limit is 2^26");
  }
  ascend_from(first_ranks(space, rules, sifter), k, rules.form(), sifter);
}

}  // namespace codeclass
