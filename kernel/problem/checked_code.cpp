#include "problem/checked_code.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <span>
#include <string_view>

#include "base/error.hpp"
#include "code/additive/additive_weights.hpp"
#include "code/words/brouwer_zimmermann.hpp"

namespace codeclass {
namespace {

using WeightCounts = std::vector<std::uint64_t>;

// Adds 1 to counts[wt(word + s)] for each sum s of 1 to `max_rows` of the `rows`. All of these are
// binary words, stored as bit masks.
void count_binary_sums(std::span<const std::uint64_t> rows, std::uint64_t word, int max_rows,
                       WeightCounts& counts) {
  if (max_rows > 2 && rows.size() > 8) check_stop();  // The other calls are short, and many.
  for (std::size_t i = 0; i < rows.size(); ++i) {
    ++counts[std::popcount(word ^ rows[i])];
    if (max_rows > 1) count_binary_sums(rows.subspan(i + 1), word ^ rows[i], max_rows - 1, counts);
  }
}

// Counts by weight, in `counts`, the linear combinations of at most words.rows() rows of a basis
// over GF(q), by recursion. `multiples` lists the q - 1 non-zero multiples of each row of the basis
// in turn. Row `used` of `words` is a combination of `used` rows, and each multiple from index
// `first` on is subtracted from it. The first row of a combination gets only one coefficient, so
// words are counted up to scalars.
void count_combinations(const Field& field, const Matrix& multiples, int first, Matrix& words,
                        int used, WeightCounts& counts) {
  check_stop();
  const int units = field.order() - 1;
  const std::span<const Element> word = words.row(used);
  for (int i = first; i < multiples.rows(); i += used == 0 ? units : 1) {
    const std::span<const Element> multiple = multiples.row(i);
    int weight = 0;
    for (std::size_t j = 0; j < word.size(); ++j) weight += word[j] != multiple[j];
    ++counts[weight];

    const int next_row = (i / units + 1) * units;
    if (used + 1 == words.rows() || next_row == multiples.rows()) continue;
    std::transform(word.begin(), word.end(), multiple.begin(), words.row(used + 1).begin(),
                   [&](Element a, Element b) { return field.subtract(a, b); });
    count_combinations(field, multiples, next_row, words, used + 1, counts);
  }
}

// Counts by weight, up to scalars, the non-zero words that are linear combinations of at most
// `max_rows` rows of the code's generator matrix.
WeightCounts combination_weights(const LinearCode& code, int max_rows) {
  WeightCounts counts(code.length() + 1);
  const int units = code.field().order() - 1;
  if (units == 1 && code.length() <= 64) {
    std::vector<std::uint64_t> rows(code.dimension());
    for (int i = 0; i < code.dimension(); ++i) {
      for (const Element entry : code.generator().row(i)) rows[i] = 2 * rows[i] + entry;
    }
    count_binary_sums(rows, 0, max_rows, counts);
    return counts;
  }
  if (max_rows <= 1) {
    for (int i = 0; i < code.dimension(); ++i)
      ++counts[code.length() - std::ranges::count(code.generator().row(i), 0)];
    return counts;
  }
  Matrix multiples(code.dimension() * units, code.length());
  for (int i = 0; i < multiples.rows(); ++i) {
    add_multiple(code.field(), multiples.row(i), i % units + 1, code.generator().row(i / units));
  }
  Matrix words(max_rows, code.length());
  count_combinations(code.field(), multiples, 0, words, 0, counts);
  return counts;
}

// Returns A_i * |D|, where A_i is the number of words of weight i = `weight` and D is the dual
// code, by the MacWilliams identities [MS77, Chapter 5]. dual_counts[w] is the number of words of
// weight w > 0 in D, up to scalars.
BigInt macwilliams_sum(int q, const WeightCounts& dual_counts, int weight) {
  const int n = static_cast<int>(dual_counts.size()) - 1;
  BigInt sum;
  for (int w = 0; w <= n; ++w) {
    const unsigned long words = w == 0 ? 1 : dual_counts[w] * (q - 1);
    for (int j = 0; words != 0 && j <= std::min(w, weight); ++j) {
      check_stop();
      sum += big_binomial(w, j) * big_binomial(n - w, weight - j) * big_power(q - 1, weight - j) *
             words * (j % 2 == 0 ? 1 : -1);
    }
  }
  return sum;
}

// Returns the number of non-zero words that are linear combinations of at most `max_rows` rows of
// the code's generator matrix.
double combination_count(const LinearCode& code, int max_rows) {
  const int k = code.dimension();
  double words = 0;
  double term = 1;
  for (int i = 0; i < std::min(max_rows, k); ++i)
    words += term *= (code.field().order() - 1.0) * (k - i) / (i + 1);
  return words;
}

}  // namespace

// A word that combines r rows of the echelon basis has weight at least r, so a word of weight below
// d combines at most d - 1 rows. To decide whether there is such a word, these combinations are
// listed if they are few, or all words of the dual code are listed for the MacWilliams identities.
// Otherwise the Brouwer-Zimmermann algorithm is tried first.
bool CheckedCode::has_word_below(int d) {
  constexpr double quickly_listed = 1e6;
  constexpr double slowly_listed = 1e10;
  if (!kind.is_linear()) return d > 1 && additive_distance() > 0 && additive_distance() < d;
  const auto is_below = [d](int weight) { return weight < d; };
  const double words = std::min(combination_count(code, d - 1),
                                std::pow(code.field().order(), code.length() - code.dimension()));
  if (words <= quickly_listed) return has_weight(d - 1, is_below);
  try {
    bool is_found = has_weight(1, is_below);
    if (is_found) return true;
    work += visit_low_weight_words(code, [&](std::span<const Element> /*word*/, int weight) {
      is_found |= is_below(weight);
      return is_found ? 0 : d - 1;
    });
    return is_found;
  } catch (const LimitError&) {
    if (words > slowly_listed) throw;
    return has_weight(d - 1, is_below);
  }
}

int CheckedCode::additive_distance() {
  if (!additive_distance_) {
    additive_distance_ = minimum_distance(AdditiveCode{kind, code});
    work += 100 * code.generator().entries().size();
  }
  return *additive_distance_;
}

bool CheckedCode::has_weight(int max_rows, const std::function<bool(int)>& is_picked) {
  if (!kind.is_linear()) {
    const std::vector<BigInt> distribution = weight_distribution(AdditiveCode{kind, code});
    work += 50 * code.generator().entries().size();
    for (int weight = 1; weight < distribution.size(); ++weight) {
      if (distribution[weight] != 0 && is_picked(weight)) return true;
    }
    return false;
  }
  // The weights of a code are found by listing its words, or by listing those of its dual and
  // applying the MacWilliams identities. Up to this many words are listed directly even if the dual
  // is smaller, because the identities need big integers. The value trades one cost for the other,
  // and is not critical.
  constexpr double few_words = 1e5;
  const int q = code.field().order();
  const int n = code.length();
  const int k = code.dimension();
  max_rows = std::min(max_rows, k);
  const double words = combination_count(code, max_rows);

  if (words > few_words && words > 2 * std::pow(q, n - k)) {
    const WeightCounts dual_counts = combination_weights(code.dual(), n - k);
    work += static_cast<Work>(few_words + std::pow(q, n - k));
    for (int weight = 1; weight <= n; ++weight) {
      if (is_picked(weight) && macwilliams_sum(q, dual_counts, weight) != 0) return true;
    }
    return false;
  }
  if (max_rows > rows_listed_) {
    counts_ = combination_weights(code, max_rows);
    rows_listed_ = max_rows;
    work += static_cast<Work>(words);
  }
  for (int weight = 1; weight < counts_.size(); ++weight) {
    if (counts_[weight] != 0 && is_picked(weight)) return true;
  }
  return false;
}

int CheckedCode::max_multiplicity() const {
  Matrix columns = transpose(code.generator());
  std::vector<std::string_view> points;
  for (int j = 0; j < columns.rows(); ++j) {
    const std::span<Element> column = columns.row(j);
    const int leader = leading_position(column);
    if (leader == code.dimension()) continue;
    scale(code.field(), column, code.field().invert(column[leader]));
    points.emplace_back(reinterpret_cast<const char*>(column.data()), column.size());
  }
  std::sort(points.begin(), points.end());
  int most = 0;
  for (int j = 0, run = 0; j < points.size(); ++j) {
    run = j > 0 && points[j] == points[j - 1] ? run + 1 : 1;
    most = std::max(most, run);
  }
  return most;
}

// The hull, the intersection of the code with its dual under the form, is isomorphic to the null
// space of the Gram matrix of the k rows of the generator matrix, so its dimension is k minus the
// rank of that matrix.
int CheckedCode::hull_dimension(Form form) const {
  const Field& field = code.field();
  Matrix twisted = transpose(code.generator());
  for (int j = 0; j < code.length(); ++j) {
    for (Element& entry : twisted.row(j)) entry = form_twist(field, form, entry);
  }
  Matrix products = product(field, code.generator(), twisted);
  reduce_rows(field, products);
  return code.dimension() - products.rows();
}

}  // namespace codeclass
