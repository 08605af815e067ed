#include "verify/verification.hpp"

#include <algorithm>
#include <map>

#include "base/error.hpp"
#include "base/integers.hpp"
#include "base/wording.hpp"
#include "code/words/packed_code.hpp"
#include "formula/mass/mass.hpp"
#include "search/prescribed/lift_census.hpp"

namespace codeclass {
namespace {

// The option `verify` computes the canonical form of a code again, by a second program, only if it
// or its dual has at most this many words. For a larger code nauty may take far longer than the
// whole search.
constexpr std::uint64_t max_compared_words = 1 << 20;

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
    sides[cell].first = mass.value() * problem.isometry_count(cell.n);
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

// Checks the double counts of the searches under a prescribed group, which
// search/prescribed/lift_census.hpp explains.
void verify_lifts(const TallySums& sums, Verification& verification) {
  std::map<int, Rational> totals;
  for (const auto& [key, sides] : sums.flags) {
    if (key.level > reports_level) continue;
    const Rational singly = sides.parents.value();
    totals[key.level] += singly;
    if (key.level == repeated_lifts_level && singly <= sides.children.value()) continue;
    const char* const scope = key.level == reports_level ? "the reports" : "the extensions";
    require_equal("double counting", scope, singly, sides.children.value());
  }
  const Rational exact = totals[lifts_level];
  const Rational covered = totals[repeated_lifts_level];
  if (exact + covered == 0) return;
  verification.checks.push_back(
      {"double counting",
       text("holds under the prescribed group: the orbits that were kept have exactly ", exact,
            " extensions", covered == 0 ? "" : text(", and at least the other ", covered),
            ", and each rejected code has another parent"),
       "the list of groups, the lists of extensions, their tests and the bounds"});
  if (exact == 0) return;
  verification.identity =
      "double counting: the sizes of the orbits that were kept add up to the number of extensions";
  verification.left = verification.right = exact;
}

// A search under a prescribed group tells its classes apart by their canonical forms, which are the
// strings `keys`. The program `used` computed them. This checks by the other program for canonical
// forms that no two of them stand for the same class. It leaves out the codes that are too large
// for that.
void verify_distinctness(const Problem& problem, const ClassSieve& keys, CanonizerKind used,
                         Verification& verification) {
  const auto other = used == CanonizerKind::native ? CanonizerKind::nauty : CanonizerKind::native;
  const std::unique_ptr<Canonizer> canonizer = make_canonizer(other);
  ClassSieve forms;
  for (std::string_view key : keys.keys()) {
    check_stop();
    const LinearCode code = unpack_code(*problem.field, key).value();
    if (saturated_power(problem.field->order(), code.smaller_dimension()) > max_compared_words)
      continue;
    try {
      if (!forms.insert(canonical_key(*canonizer, code, problem.group)))
        throw Fault("verification failed: a class of codes was counted twice");
    } catch (const LimitError&) {
      // The code is too large for the second program for canonical forms, and is not counted among
      // those compared.
    }
  }
  if (forms.size() < 2) return;
  verification.checks.push_back(
      {"distinctness",
       text("holds for ", forms.size(), " of ", counted(keys.size(), "code"), ", by the canonizer ",
            canonizer_identity(other)),
       "any codes that it did not compare, and the search for words of low weight"});
}

void verify_flags(const TallySums& sums, Verification& verification) {
  std::size_t levels = 0;
  Rational left;
  Rational right;
  for (const auto& [key, sides] : sums.flags) {
    if (key.level <= reports_level) continue;
    ++levels;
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

void verify_parents(const CheckCounts& counts, bool has_orders, Verification& verification) {
  if (counts.pieces_without_counts > 0) return;
  if (counts.parents_expanded != counts.parents_reported || counts.unexpanded_hashes != 0) {
    throw Fault("verification failed: the ", counts.parents_expanded,
                " parents that were expanded are not the ", counts.parents_reported,
                " that were reported");
  }
  if (counts.parents_reported == 0) return;
  verification.checks.push_back(
      {"parents",
       text("were all expanded", has_orders ? ", with the group orders that were reported" : "",
            " (", counts.parents_reported, " in all)"),
       "the canonizer"});
}

}  // namespace

Verification verify(const Problem& problem, const Tally& tally, CanonizerKind canonizer) {
  Verification verification;
  const TallySums& sums = tally.sums();
  const CheckCounts& counts = sums.checks;
  // If a release up to 1.1.0 did some of the run, it left out the double counts of a search under a
  // prescribed group, and the sums for the mass formula with a given hull dimension, so those two
  // checks are skipped.
  const bool is_recent = counts.older_pieces == 0;
  const bool is_prescribed =
      std::ranges::any_of(sums.flags, [](const auto& sum) { return sum.first.level < 0; });
  if (is_recent || !is_prescribed) verify_parents(counts, !is_prescribed, verification);
  if (is_recent) verify_lifts(sums, verification);
  const bool has_formula =
      tally.sums_masses() && (is_recent || !problem.constraints.hull_dimension);
  if (has_formula) verify_masses(problem, sums, verification);
  // Check that the pairs of a code and a smaller code that it extends give the same count from both
  // ends. This is skipped if the problem has a mass formula and release 1.0.0 did some of the run,
  // because that release did not then count the pairs.
  if (!has_formula || counts.pieces_without_counts == 0) verify_flags(sums, verification);
  verify_distinctness(problem, sums.keys, canonizer, verification);
  if (const std::uint64_t rechecked = counts.codes_rechecked + sums.keys.size(); rechecked > 0) {
    verification.checks.push_back(
        {"recheck",
         text("passes for all that it tested: the constraints of ", rechecked, " of ",
              counted(tally.total(), "code"), ", and the group order of ",
              counts.groups_recomputed),
         text(sums.keys.size() == 0 || is_recent
                  ? ""
                  : "that the search under the prescribed group missed no class, ",
              rechecked < tally.total() ? "the codes that it did not test, " : "",
              "the canonizer, and for large codes the search for words of low weight")});
  }
  return verification;
}

}  // namespace codeclass
