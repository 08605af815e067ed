#include "code/additive/additive_weights.hpp"

#include "base/integers.hpp"
#include "base/wording.hpp"
#include "code/distance/word_searches.hpp"
#include "code/words/weights.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

// A code with at most this many words, or dual words, is weighed whole. That is quicker than
// setting up a search for its light words.
constexpr std::uint64_t max_words_weighed = 1 << 16;

bool has_few_words(const LinearCode& expansion) {
  return saturated_power(expansion.field().order(), expansion.smaller_dimension()) <=
         max_words_weighed;
}

// Replaces each symbol by its word in the simplex code of dimension m = `digits`. All non-zero
// words of that code have the weight p^(m-1), so each weight is multiplied by this number.
LinearCode simplex_concatenation(const LinearCode& expansion, int digits) {
  const Field& field = expansion.field();
  Matrix identity(digits, digits);
  for (int i = 0; i < digits; ++i) identity(i, i) = 1;
  Matrix points(0, digits);
  for_each_projective_word(LinearCode(field, identity),
                           [&](std::span<const Element> point) { points.append_row(point); });
  const Matrix simplex = transpose(points);
  const Matrix& basis = expansion.generator();
  Matrix rows(basis.rows(), basis.columns() / digits * simplex.columns());
  for (int i = 0; i < basis.rows(); ++i) {
    for (int j = 0; j < basis.columns(); ++j) {
      add_multiple(field, rows.row(i).subspan(j / digits * simplex.columns(), simplex.columns()),
                   basis(i, j), simplex.row(j % digits));
    }
  }
  return {field, std::move(rows)};
}

// The words with only x digits, or only z digits, of a CSS code and of its normalizer.
struct CssHalf {
  CssHalf(const AdditiveCode& code, const std::array<Matrix, 2>& checks, int digit)
      : stabilizers(code.field(), checks[digit]),
        normalizer(LinearCode(code.field(), checks[1 - digit]).dual()) {
    normalizer.keep_sparse_checks(sparse_rows(checks[1 - digit]));
  }

  // For k = 0 the two codes are equal, and all their non-zero words count.
  WordProblem problem() const {
    return {normalizer, normalizer.dimension() > stabilizers.dimension() ? &stabilizers : nullptr};
  }

  LinearCode stabilizers;
  LinearCode normalizer;
};

// Calls find() and then finish(), the latter even if a time limit or a signal stops the former.
void find_and_finish(const std::function<void()>& find, const std::function<void()>& finish) {
  try {
    find();
  } catch (const Stopped&) {
    finish();
    throw;
  }
  finish();
}

// A lightest word that counts for the distance of a CSS code has only x or only z digits, since one
// of those two parts of any such word counts too. So two smaller searches suffice.
void find_css_distance(const AdditiveCode& code, std::optional<int> at_least,
                       const WorkLimit& limit, WeightBounds& bounds) {
  const auto halves = [&] {
    const Uninterrupted first_bounds_are_due;
    const std::array<Matrix, 2> checks = css_checks(code.rows());
    return std::array{CssHalf(code, checks, 0), CssHalf(code, checks, 1)};
  }();
  const std::array problems = {halves[0].problem(), halves[1].problem()};
  std::array<WeightBounds, 2> found;
  const auto take_lighter = [&] {
    bounds = {};
    for (const int digit : {0, 1}) {
      const auto& [lower, upper, word] = found[digit];
      check_lightest_word(problems[digit], found[digit]);
      if (upper == 0) continue;
      bounds.lower = bounds.upper == 0 ? lower : std::min(bounds.lower, lower);
      if (bounds.upper > 0 && upper >= bounds.upper) continue;
      bounds.upper = upper;
      bounds.word.assign(2 * word.size(), 0);
      for (int j = 0; j < word.size(); ++j) bounds.word[2 * j + digit] = word[j];
    }
  };
  find_and_finish([&] { find_least_weight_of_all(problems, at_least, limit, found); },
                  take_lighter);
}

}  // namespace

AdditiveCode additive_dual(const AdditiveCode& code) {
  return {{Family::additive, code.kind.digits}, code.expansion.dual()};
}

std::vector<BigInt> weight_distribution(const AdditiveCode& code, const WorkLimit& limit,
                                        double max_work) {
  const int symbols = code.kind.symbols(code.field());
  if (code.expansion.dimension() > code.expansion.smaller_dimension())
    return macwilliams_transform(symbols,
                                 weight_distribution(additive_dual(code), limit, max_work));
  const std::vector<BigInt> multiplied =
      weight_distribution(simplex_concatenation(code.expansion, code.kind.digits), limit, max_work);
  std::vector<BigInt> distribution(code.length() + 1);
  for (int weight = 0; weight <= code.length(); ++weight)
    distribution[weight] = multiplied[weight * (symbols / code.field().order())];
  return distribution;
}

std::vector<BigInt> symbol_weights_up_to(const LinearCode& expansion, int digits, int max_weight,
                                         const WorkLimit& limit, double max_work) {
  if (!has_few_words(expansion) && max_weight < expansion.length() / digits) {
    WordSearches searches({expansion, nullptr, digits}, WordPurpose::counting);
    WordSearch& search = searches.prepared_for(max_weight);
    const double work = search.work(max_weight);
    if (work < work_to_list_smaller_side(expansion)) {
      if (work > max_work && !limit.is_unlimited) {
        throw WorkLimitError("to count these words would take about ", work_text(work),
                             ". Give a lower maxWeight, or a timeLimit to lift the limit");
      }
      WordEffort effort(limit);
      effort.expect(work, [&] { return text("counting the words up to weight ", max_weight); });
      return distribution_of_counts(expansion.field(), search.count(max_weight, effort));
    }
  }
  std::vector<BigInt> distribution =
      weight_distribution(AdditiveCode{{Family::additive, digits}, expansion}, limit, max_work);
  distribution.resize(max_weight + 1);
  return distribution;
}

void find_distance(const AdditiveCode& code, std::optional<int> at_least, const WorkLimit& limit,
                   WeightBounds& bounds) {
  if (code.kind.is_quantum() && is_css(code.expansion))
    return find_css_distance(code, at_least, limit, bounds);
  const bool has_logicals = code.kind.is_quantum() && code.dimension() > 0;
  const LinearCode words = [&] {
    const Uninterrupted first_bounds_are_due;
    return code.kind.is_quantum() ? normalizer(code) : code.expansion;
  }();
  const WordProblem problem = {words, has_logicals ? &code.expansion : nullptr, code.kind.digits};
  find_and_finish([&] { find_least_weight(problem, at_least, limit, bounds); },
                  [&] { check_lightest_word(problem, bounds); });
}

int minimum_distance(const AdditiveCode& code, const WorkLimit& limit) {
  if (!has_few_words(code.expansion)) {
    WeightBounds bounds;
    find_distance(code, std::nullopt, limit, bounds);
    return bounds.upper;
  }
  const std::vector<BigInt> distribution = weight_distribution(code, limit);
  if (!code.kind.is_quantum() || code.dimension() == 0) return least_weight_in(distribution);
  // The normalizer has the dual weight distribution [SL97].
  std::vector<BigInt> logical =
      macwilliams_transform(code.kind.symbols(code.field()), distribution);
  for (int weight = 0; weight < logical.size(); ++weight) logical[weight] -= distribution[weight];
  return least_weight_in(logical);
}

WeightBounds lightest_css_word(const AdditiveCode& code, int digit, const WorkLimit& limit) {
  const CssHalf half(code, css_checks(code.rows()), digit);
  WeightBounds bounds;
  find_least_weight(half.problem(), std::nullopt, limit, bounds);
  check_lightest_word(half.problem(), bounds);
  return bounds;
}

}  // namespace codeclass
