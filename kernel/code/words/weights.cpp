#include "code/words/weights.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "base/error.hpp"
#include "base/stop.hpp"
#include "code/words/brouwer_zimmermann.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

// A weight distribution is computed by listing words only if their number up to scalars, times
// their length, is at most this limit, which bounds the time.
constexpr std::uint64_t max_weighed_entries = std::uint64_t{1} << 37;
constexpr std::uint64_t steps_between_checks = 1 << 16;

bool can_weigh_all_words(const LinearCode& code) {
  return projective_word_count(code.field(), code.smaller_dimension()) <=
         max_weighed_entries / std::max(code.length(), 32);
}

// Returns the number of non-zero words of each weight, up to scalars.
std::vector<std::uint64_t> tally_weights(const LinearCode& code) {
  std::vector<std::uint64_t> counts(code.length() + 1);
  if (code.field().order() != 2 || code.length() > 64) {
    for_each_projective_word(code, [&](auto word) { ++counts[weight_of(word)]; });
    return counts;
  }
  // The code is binary and has length at most 64, so each row of its generator matrix fits in one
  // integer. The words are listed in the order of a Gray code: each is the one before plus one row.
  std::array<std::uint64_t, 64> rows;
  for (int i = 0; i < code.dimension(); ++i) rows[i] = support_mask(code.generator().row(i));
  std::uint64_t word = 0;
  const std::uint64_t steps = std::uint64_t{1} << code.dimension();
  for (std::uint64_t step = 1; step < steps;) {
    check_stop();
    for (const std::uint64_t end = std::min(steps, step + steps_between_checks); step < end;
         ++step) {
      word ^= rows[std::countr_zero(step)];
      ++counts[std::popcount(word)];
    }
  }
  return counts;
}

std::vector<BigInt> listed_distribution(const LinearCode& code) {
  const std::vector<std::uint64_t> counts = tally_weights(code);
  std::vector<BigInt> distribution(counts.size());
  distribution[0] = 1;
  for (std::size_t weight = 1; weight < counts.size(); ++weight) {
    const unsigned long words = counts[weight] * (code.field().order() - 1);
    if (words != 0) distribution[weight] = words;
  }
  return distribution;
}

}  // namespace

std::vector<BigInt> macwilliams_transform(int q, const std::vector<BigInt>& distribution) {
  const long n = static_cast<long>(distribution.size()) - 1;
  std::vector<BigInt> result(n + 1);
  BigInt size;
  BigInt term;
  BigInt previous;
  for (long weight = 0; weight <= n; ++weight) {
    if (distribution[weight] == 0) continue;
    check_stop();
    size += distribution[weight];
    term = distribution[weight];
    previous = 0;
    // In step j of the loop, `term` is A_w K_j(w), where w is `weight`, A_w is the number of words
    // of that weight, and K_j is the Krawtchouk polynomial of degree j. It is advanced by the
    // three-term recurrence of these polynomials.
    for (long j = 0; j <= n; ++j) {
      result[j] += term;
      previous *= -(q - 1) * (n - j + 1);
      previous += term * ((q - 1) * (n - j) + j - q * weight);
      divide_exactly(previous, j + 1);
      previous.swap(term);
    }
  }
  for (BigInt& count : result) divide_exactly(count, size);
  return result;
}

std::vector<BigInt> weight_distribution(const LinearCode& code) {
  if (!can_weigh_all_words(code)) {
    throw LimitError(
        "a [", code.length(), ",", code.dimension(), "] code over GF(", code.field().order(),
        ") and its dual both have too many words to list: their number up to scalars times the "
        "length may be 2^37. Ask for the distance alone, or for a dimension nearer to 0 or to n");
  }
  if (2 * code.dimension() <= code.length()) return listed_distribution(code);
  return macwilliams_transform(code.field().order(), listed_distribution(code.dual()));
}

int minimum_distance(const LinearCode& code) {
  const auto first_weight = [](const auto& counts) {
    for (int weight = 1; weight < counts.size(); ++weight) {
      if (counts[weight] != 0) return weight;
    }
    return 0;
  };
  const int n = code.length();
  if (projective_word_count(code.field(), code.dimension()) <= 4096) {
    return first_weight(tally_weights(code));
  }
  // If the dual is small enough to list, its weights give the minimum distance by the MacWilliams
  // identities. A direct search for words of low weight in the code is usually far quicker, so it
  // is tried first, and is given up once it needs more work than listing the dual would.
  const bool has_small_dual = 2 * code.dimension() > n && can_weigh_all_words(code);
  const double work_per_word = code.field().order() == 2 && n <= 64 ? 3 : n;
  const double work_by_dual =
      100.0 * n * n + work_per_word * projective_word_count(code.field(), n - code.dimension());
  int distance = n;
  const auto visit = [&](std::span<const Element> /*word*/, int weight) {
    distance = weight;
    return weight - 1;
  };
  try {
    visit_low_weight_words(code, visit, has_small_dual ? work_by_dual : max_word_search_work);
  } catch (const LimitError&) {
    if (!has_small_dual) throw;
    return first_weight(weight_distribution(code));
  }
  return distance;
}

}  // namespace codeclass
