#include "plan/preference.hpp"

#include <algorithm>

#include "base/integers.hpp"
#include "code/words/words.hpp"
#include "plan/tuning.hpp"
#include "problem/prescribed_group.hpp"
#include "search/arcs/arc_tree.hpp"
#include "search/cliques/clique_tree.hpp"
#include "search/even/even_tree.hpp"
#include "search/rows/row_tree.hpp"

namespace codeclass {
namespace {

// Divisibility and self-orthogonality are congruences on a new row, which the row searches solve.
// They say little about a single new column.
bool has_congruences(const Problem& problem) {
  return problem.constraints.divisor > 2 || problem.constraints.self_orthogonal;
}

// The search by cross-ratios suits MDS codes (d = n - k + 1) and caps (dual distance > 3) over
// large fields. It does not prune by the minimum distance of a cap.
bool suits_cross_ratios(const Problem& problem, const Problem& searched) {
  const auto [n, k] = problem.cells.back();
  const bool is_wanted =
      problem.constraints.distance == n - k + 1 || problem.constraints.dual_distance > 3;
  return is_wanted && problem.field->order() >= tuning::least_field_for_cross_ratios &&
         !has_congruences(problem) && !arc_tree_unsupported_reason(searched);
}

// Whether the problem lies in the special family of codes for which this search was made. Such a
// search is by far the best within its family, and is not worth sampling elsewhere.
bool suits_family(const Search& search, const Problem& problem, const Problem& searched) {
  if (search.source == ExtensionSource::free_points) return suits_cross_ratios(problem, searched);
  if (search.source == ExtensionSource::cliques) return suits_cliques(searched);
  const auto [n, k] = problem.cells.back();
  const bool is_long =
      n / tuning::least_mean_multiplicity >= projective_word_count(*problem.field, k);
  return (search.source == ExtensionSource::neighbours || is_long) &&
         !search.unsupported_reason(problem, searched);
}

// Whether a search for a special family suits the problem. The search by multiplicities is left
// out, since the row searches often beat it on long optimal codes.
bool has_search_for_family(const Problem& problem, const Problem& searched) {
  return std::ranges::any_of(all_searches(), [&](const Search& search) {
    return search.serves_one_family() && !search.goes_through_even_codes &&
           search.source != ExtensionSource::multiplicities &&
           suits_family(search, problem, searched);
  });
}

// For each node, a column search tabulates q^k vectors if it extends the generator matrix, and
// q^(n-k) if it extends the parity-check matrix. In the first case it prunes well only if the dual
// distance exceeds 3, as for arcs and caps.
bool suits_columns(ParentRule rule, const Problem& problem, const Problem& searched) {
  const Cell goal = searched.cells.back();
  if (has_congruences(searched)) return false;
  if (rule == ParentRule::generator_column) {
    return problem.constraints.dual_distance > 3 && 2 * goal.k <= goal.n;
  }
  const int q = problem.field->order();
  return saturated_power(q, goal.n - goal.k) <= tuning::small_coset_table / (q - 1);
}

// Whether it pays to classify the even binary codes first. They are far fewer than the codes that
// they give, but each must be punctured, and lengthened again if d is even. For a column search
// this pays only if d is odd.
bool suits_even_codes(const Search& search, const Problem& problem) {
  if (even_tree_unsupported_reason(problem)) return false;
  if (search.source != ExtensionSource::coset_table)
    return problem.cells.back().k >= tuning::least_dimension_for_even_rows;
  return search.parent_rule == ParentRule::parity_check_column &&
         problem.constraints.distance % 2 == 1;
}

// If a projective code has few columns compared with the points of its space, each column lies in
// few collinear triples. The parent is then obtained by shortening at a column in the most triples.
// That bounds the triples of a child, and the search by propagation prunes by this bound.
bool suits_triple_limit(const Problem& searched) {
  const auto [n, k] = searched.cells.back();
  const Field& field = *searched.field;
  return field.order() > 2 && k > 3 && searched.constraints.dual_distance > 2 &&
         !has_congruences(searched) &&
         saturated_power(field.order(), n - k) >= tuning::least_rows_for_triple_limit &&
         (n - 1) * (n - 2) / 2 / tuning::most_pairs_per_point <=
             projective_word_count(field, k - 1);
}

}  // namespace

Preference preference_for(const Search& search, const Problem& problem, const Problem& searched) {
  using enum Preference;
  if (search.source == ExtensionSource::submodules) {
    if (!has_prescribed_group(problem) && prescribed_order(problem) == 0) return last_resort;
    // A step has up to q^k choices if it adds columns to the generator matrix, and up to q^(n-k) if
    // it adds them to the parity-check matrix. The second way prunes better.
    const auto [n, k] = problem.cells.back();
    const bool suits_generator = 3 * k < n && !has_congruences(problem);
    return suits_generator == (search.parent_rule == ParentRule::generator_orbit) ? most_likely
                                                                                  : likely;
  }
  if (prescribed_order(problem) > 0) return unlikely;
  const bool fits_parity = search.goes_through_even_codes == suits_even_codes(search, problem);
  if (search.serves_one_family()) {
    const bool has_other_parity = search.source == ExtensionSource::cliques && !fits_parity;
    return !has_other_parity && suits_family(search, problem, searched) ? most_likely : last_resort;
  }
  if (search.source == ExtensionSource::propagation) {
    const auto [n, k] = problem.cells.back();
    const bool has_few_rows =
        saturated_power(problem.field->order(), n - k) < tuning::least_rows_for_propagation;
    if (has_few_rows || (!fits_parity && !search.goes_through_even_codes)) return last_resort;
  }
  if (!fits_parity) return unlikely;
  const bool is_max = search.parent_rule == ParentRule::max_multiplicity;
  if (search.source == ExtensionSource::lattice)
    return has_congruences(problem) && !is_max ? last_resort : unlikely;
  if (has_search_for_family(problem, searched)) return unlikely;
  if (search.source == ExtensionSource::coset_table)
    return suits_columns(search.parent_rule, problem, searched) ? most_likely : unlikely;
  const bool limits_triples = suits_triple_limit(searched);
  const bool is_hard = limits_triples || suits_propagation(searched);
  if (search.source == ExtensionSource::propagation) {
    return !is_hard ? unlikely : is_max == limits_triples ? very_likely : likely;
  }
  // For optimal codes it is usually better to shorten at a point of least multiplicity.
  const bool suits_max =
      has_congruences(problem) || problem.cells.back().k <= tuning::greatest_dimension_with_repeats;
  return suits_max == is_max && !is_hard ? very_likely : likely;
}

}  // namespace codeclass
