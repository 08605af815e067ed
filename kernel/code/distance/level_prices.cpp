// The prices in this file were measured with AVX2, on the codes of bench/distances.
#include "code/distance/level_prices.hpp"

#include <algorithm>
#include <cmath>

#include "base/integers.hpp"
#include "code/distance/covering_keys.hpp"
#include "code/words/row_combiner.hpp"

namespace codeclass {
namespace {

// These are the prices of comparing one digit of one pair, of starting to compare a word with a
// tile, of forming a word and copying it to a tile, and of sorting it by a key.
constexpr double work_per_digit = 0.0075;
constexpr double work_per_tile = 5;
constexpr double work_per_sum = 5;
constexpr double work_per_key = 7;
// Counting a word by its weight takes this much work, on top of finding that weight.
constexpr double work_per_count = 0.5;
// A task has this much fixed work, and each symbol of each term this much before a first task.
constexpr double work_per_task = 3000;
constexpr double work_per_packed_symbol = 2;

// Words are compared 32 at a time, even if a tile has fewer.
constexpr double least_tile = 32;
constexpr int max_degree = 5;
// A stretch of a list that is sorted by a key has at most this many bytes, and at most
// 2^max_bits_of_key values of the key are told apart.
constexpr double max_sorted_bytes = 1 << 26;
constexpr double max_bits_of_key = 20;

// Returns the work of comparing one pair. A tile of long words does not fit in the fastest cache.
double work_of_digits(int digits) {
  return work_per_digit * digits * (digits > DigitRange::max_size ? 1.6 : 1);
}

// Returns for how many symbols, each non-zero with the given probability, the number of non-zero
// ones is at most `errors` with a probability of about 2e-5. It uses the normal approximation, in
// which that is 4.1 standard deviations.
int symbols_to_exceed(int errors, double density) {
  const double spread = 4.1 * std::sqrt(density * (1 - density));
  const double root =
      (spread + std::sqrt(spread * spread + 4 * density * (errors + 0.5))) / (2 * density);
  return static_cast<int>(std::min(root * root + 2, 1e6));
}

}  // namespace

LevelPrices::LevelPrices(const SetTerms& terms, double density, int level, int bound)
    : terms_(terms), errors_(std::max(bound - level, 0)) {
  const int q = terms.field().order();
  const int families = terms.pivot_families();
  const double choices = families == 0 ? 1 : 1.0 * terms.families()[families - 1].end / families;
  const double free_sums = std::pow(q, terms.set().shared);
  const double scalars = terms.is_coset() ? 1 : q - 1;
  const int fewer = std::min(level, families - level);
  words_ = std::min(
      rough_binomial(families, fewer) * std::pow(choices, level) * free_sums / scalars, 1e100);
  // This is the total size of the right lists of the rectangles. Each has at least half of the
  // terms, which matters if the level is odd and the families are many.
  const double halves = rough_binomial(families / 2, divide_up(fewer, 2)) *
                        std::pow(choices, divide_up(level, 2)) / scalars;
  const double sums = std::max(std::sqrt(words_) * (2 + level), 2 * halves);
  side_ = std::max(words_ / sums, 1.0);

  // This is the density of a sum of independent random rows, if they have the given density.
  const double uniform = 1 - 1.0 / terms.format().symbol_values;
  const double rows = std::max(level + terms.set().shared / 2.0, 1.0);
  density_ = uniform * (1 - std::pow(std::clamp(1 - density / uniform, 0.0, 0.999), rows));
  compared_symbols_ = symbols_to_exceed(errors_, density_);
  digits_ = terms.format().digits_for(
      std::min(compared_symbols_, static_cast<int>(terms.outside_blocks().size())));
}

double LevelPrices::light_words() const {
  const int symbols = static_cast<int>(terms_.outside_blocks().size());
  if (errors_ >= density_ * symbols) return words_;
  // The terms of the binomial distribution up to the last wanted one are bounded by a geometric
  // series. The logarithm of that term is estimated by the entropy.
  const double share = std::max(1.0 * errors_ / symbols, 1e-9);
  const double last = symbols * (share * std::log(density_ / share) +
                                 (1 - share) * std::log((1 - density_) / (1 - share))) -
                      std::log1p(6 * errors_ * (1 - share)) / 2;
  const double ratio = errors_ * (1 - density_) / ((symbols - errors_ + 1) * density_);
  return words_ * std::min(1.0, std::exp(last) / (1 - ratio));
}

int LevelPrices::max_key_size() const {
  return static_cast<int>(std::ceil(max_bits_of_key / std::log2(terms_.format().symbol_values)));
}

double LevelPrices::max_stretch(int degree) const {
  return degree == 0 ? PairMethod().max_stretch : max_sorted_bytes / std::max(digits_, chunk_size);
}

// Returns the work for a rectangle with lists of these sizes, with keys of the given degree.
double LevelPrices::work_of(int degree, double left, double right) const {
  double tasks = 1;
  for (double* const size : {&left, &right}) {
    const double stretches = std::max(1.0, *size / max_stretch(degree));
    tasks *= stretches;
    *size /= stretches;
  }
  double partners = right;
  double work_per_word = work_per_sum * std::max(1.0, digits_ / 12.0);
  if (degree > 0) {
    const KeyShape shape =
        key_shape(static_cast<int>(terms_.outside_blocks().size()), errors_, degree);
    tasks *= shape.count;
    partners *= std::pow(1 - density_, std::min<double>(shape.size, max_key_size()));
    work_per_word += work_per_key;
  }
  const double comparing = work_per_tile * (1 + partners / DigitTile::max_words) +
                           work_of_digits(digits_) * (partners + least_tile);
  return tasks * (work_per_task + work_per_word * (left + right) + left * comparing);
}

PairMethod LevelPrices::method_for(double left, double right) const {
  int best = 0;
  double least = work_of(0, left, right);
  // Sorting by keys is considered only if comparing all pairs takes over ten times the fixed work
  // of a task, and the wanted words are zero on over half of the blocks that the information set
  // does not own.
  const bool may_sort = least > 10 * work_per_task && 2 * errors_ < terms_.outside_blocks().size();
  for (int degree = 1; may_sort && degree <= std::min(max_degree, errors_ + 1); ++degree) {
    const double work = work_of(degree, left, right);
    if (work >= least) continue;
    least = work;
    best = degree;
  }
  return {.degree = best, .max_stretch = static_cast<std::uint64_t>(max_stretch(best))};
}

double LevelPrices::listing_work() const {
  const double packing = work_per_packed_symbol * terms_.families().back().end * digits_ *
                         terms_.format().symbols_per_digit;
  const double squares = words_ / (side_ * side_);
  const double work = work_of(method_for(side_, side_).degree, side_, side_);
  return packing + work_per_task + squares * (work - work_per_task);
}

double LevelPrices::counting_work() const {
  const int symbols = static_cast<int>(terms_.outside_blocks().size());
  return work_per_task + work_per_packed_symbol * terms_.families().back().end * symbols +
         work_per_sum * words_ / side_ + work_per_count * light_words() +
         words_ * work_of_digits(terms_.format().digits_for(symbols) + 8);
}

}  // namespace codeclass
