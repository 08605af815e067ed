#include "verify/verification.hpp"

#include <map>

#include "base/error.hpp"
#include "base/wording.hpp"
#include "formula/mass/mass.hpp"

namespace codeclass {
namespace {

void require_equal(const char* name, const std::string& scope, const Rational& left,
                   const Rational& right) {
  if (left == right) return;
  throw Fault("verification failed: ", name, " fails at ", scope, ": ", left, " is not ", right);
}

// Checks the mass formula for each length and dimension. By the orbit-stabilizer theorem, the class
// of C has |G| / |Aut(C)| codes, where G is the group of isometries that defines equivalence. The
// sum of these sizes over the classes found must equal the number of codes that a formula gives.
void verify_masses(const Problem& problem, const TallySums& sums, Verification& verification) {
  // For each length and dimension (n, k), `sides` holds the sum of the sizes of the classes found,
  // and the number of codes by the mass formula. The latter stays 0 for an (n, k) that was not
  // asked for, so a class found there makes the check fail.
  std::map<Cell, std::pair<Rational, Rational>> sides;
  for (const Cell cell : problem.cells) sides[cell].second = number_of_codes(problem, cell);
  for (const auto& [cell, mass] : sums.masses) {
    sides[cell].first = mass.value() * problem.group.order(cell.n);
  }
  if (sides.empty()) return;
  for (const auto& [cell, both] : sides) {
    require_equal("the mass formula", cell_text(cell), both.first, both.second);
    verification.left += both.first;
    verification.right += both.second;
  }
  verification.identity =
      "mass formula: the sum of |G|/|Aut(C)| over the classes equals the number of codes";
  verification.checks.push_back({"mass formula",
                                 text("holds, which proves that no class is missing: ",
                                      verification.left, " = ", verification.right),
                                 "the orders of the groups, and that no class is listed twice"});
}

void verify_flags(const TallySums& sums, Verification& verification) {
  const std::size_t levels = sums.flags.size();
  Rational left;
  Rational right;
  for (const auto& [key, sides] : sums.flags) {
    const std::string scope = text("level ", key.level, " of tree ", key.tree);
    require_equal("double counting", scope, sides.parents.value(), sides.children.value());
    left += sides.parents.value();
    right += sides.children.value();
  }
  if (levels == 0) return;
  verification.checks.push_back(
      {"double counting", text("holds on ", counted(levels, "level"), ": ", left, " = ", right),
       "the roots, the lists of extensions and the bounds, which both sides share"});
  if (!verification.identity.starts_with("none")) return;
  verification.identity =
      "double counting: between consecutive levels of the search, the sum of flags/|Aut(C)| over "
      "the parents equals that over the children";
  verification.left = left;
  verification.right = right;
}

void verify_parents(const CheckCounts& counts, Verification& verification) {
  if (counts.pieces_without_counts > 0) return;
  if (counts.parents_expanded != counts.parents_reported || counts.unexpanded_hashes != 0) {
    throw Fault("verification failed: the ", counts.parents_expanded,
                " parents that were expanded are not the ", counts.parents_reported,
                " that were reported");
  }
  if (counts.parents_reported == 0) return;
  verification.checks.push_back(
      {"parents",
       text("were all expanded, with the group orders that were reported (",
            counts.parents_reported, " in all)"),
       "the canonizer"});
}

}  // namespace

Verification verify(const Problem& problem, const Tally& tally) {
  Verification verification;
  const TallySums& sums = tally.sums();
  const CheckCounts& counts = sums.checks;
  verify_parents(counts, verification);
  const bool has_formula = tally.sums_masses();
  if (has_formula) verify_masses(problem, sums, verification);
  // Check that the pairs of a code and a smaller code that it extends give the same count from both
  // ends. This is skipped if the problem has a mass formula and release 1.0.0 did some of the run,
  // because that release did not then count the pairs.
  if (!has_formula || counts.pieces_without_counts == 0) verify_flags(sums, verification);
  if (const std::uint64_t rechecked = counts.codes_rechecked + sums.keys.size(); rechecked > 0) {
    verification.checks.push_back(
        {"recheck",
         text("passes for all that it tested: the constraints of ", rechecked, " of ",
              counted(tally.total(), "code"), ", and the group order of ",
              counts.groups_recomputed),
         text(sums.keys.size() == 0
                  ? ""
                  : "that the search under the prescribed group missed no class, ",
              rechecked < tally.total() ? "the codes that it did not test, " : "",
              "the canonizer, and for large codes the search for words of low weight")});
  }
  return verification;
}

}  // namespace codeclass
