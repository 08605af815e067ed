#include "code/distance/pair_lister.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "base/integers.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

// There are no more buckets than give each about this many words of the right list, since a tile with
// fewer costs as much.
constexpr std::size_t least_bucket = 16;

// The words are compared on more symbols if over this fraction of the pairs are heavy candidates.
constexpr double max_heavy_fraction = 2e-4;

}  // namespace

// This is a counting sort.
void DigitBuckets::sort(const DigitList& list, int digits, int radix, std::uint32_t buckets) {
  const auto size = static_cast<std::uint32_t>(list.size());
  indices_.resize(size);
  if (buckets == 1) {
    starts_ = {0, size};
    return std::iota(indices_.begin(), indices_.end(), 0);
  }
  keys_.resize(size);
  starts_.assign(buckets + 2, 0);
  for (std::uint32_t i = 0; i < size; ++i) {
    const std::uint8_t* const word = list[i];
    std::uint32_t key = 0;
    for (int digit = 0; digit < digits; ++digit) key = key * radix + word[digit];
    ++starts_[(keys_[i] = key & (buckets - 1)) + 2];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (std::uint32_t i = 0; i < size; ++i) indices_[starts_[keys_[i] + 1]++] = i;
}

const PairLister::PackedTerms& PairLister::packed_terms(const PairTask& task) {
  PackedTerms& packed = packed_[{task.method.degree, task.window}];
  const double caution = listing_.caution;
  if (packed.caution == caution) return packed;
  packed.caution = caution;

  // The window is padded in front, so that its digits form a number below the count of its values.
  const DigitFormat& format = terms_.format();
  const std::vector<int>& window = listing_.windows[task.method.degree][task.window];
  packed.key_digits = format.digits_for(static_cast<int>(window.size()));
  std::vector<int> blocks(packed.key_digits * format.symbols_per_digit - window.size(), -1);
  blocks.insert(blocks.end(), window.begin(), window.end());

  const double wanted = std::min(caution * listing_.prices.compared_symbols(), 1e6);
  const int digits = packed.key_digits + format.digits_for(static_cast<int>(wanted));
  const std::size_t size = digits * format.symbols_per_digit;
  for (const int block : terms_.outside_blocks()) {
    if (blocks.size() < size && std::ranges::count(window, block) == 0) blocks.push_back(block);
  }
  terms_.pack(blocks, packed.terms, packed.negated);
  // Words of one bucket need not agree on the whole window. So if there are too few other symbols, the
  // window is compared too.
  packed.is_complete = blocks.size() < size;
  packed.compared = {packed.is_complete ? 0 : packed.key_digits, packed.terms.digits()};
  return packed;
}

void PairLister::run(const PairTask& task) {
  const PackedTerms& packed = packed_terms(task);
  task.rectangle->left.fill(packed.terms, task.left.first, task.left.count, left_);
  task.rectangle->right.fill(packed.negated, task.right.first, task.right.count, right_);

  const DigitFormat& format = terms_.format();
  const int window_size = static_cast<int>(listing_.windows[task.method.degree][task.window].size());
  const std::uint32_t buckets = std::bit_ceil(std::min<std::uint64_t>(
      saturated_power(format.symbol_values, window_size), right_.size() / (2 * least_bucket)));
  left_buckets_.sort(left_, packed.key_digits, format.sums->order(), buckets);
  right_buckets_.sort(right_, packed.key_digits, format.sums->order(), buckets);

  heavy_candidates_ = 0;
  double pairs = 0;
  for (std::uint32_t bucket = 0; bucket < buckets; ++bucket)
    pairs += compare(task, packed.compared, bucket);
  if (!packed.is_complete && heavy_candidates_ > 20 + max_heavy_fraction * pairs)
    listing_.caution = 1.5 * packed.caution;
}

// Compares the words of the two stretches that lie in one bucket, and returns the number of pairs.
double PairLister::compare(const PairTask& task, DigitRange range, std::uint32_t bucket) {
  const std::span<const std::uint32_t> lefts = left_buckets_[bucket];
  const std::span<const std::uint32_t> rights = right_buckets_[bucket];
  for (std::size_t first = 0; first < rights.size() && !lefts.empty(); first += DigitTile::max_words) {
    check_stop();
    const std::size_t count = std::min<std::size_t>(rights.size() - first, DigitTile::max_words);
    tile_.assign(right_, rights.subspan(first, count), range.begin);
    for (const std::uint32_t left : lefts) {
      const int errors = output_.bound() - listing_.level;
      if (errors < 0) return 0;
      tile_.for_each_close(left_[left], range, errors,
                           [&](int j) { check_candidate(task, left, rights[first + j]); });
    }
  }
  return 1.0 * lefts.size() * rights.size();
}

// A word may be zero on several windows, and is offered only by the task of the first of them.
void PairLister::check_candidate(const PairTask& task, std::uint32_t left, std::uint32_t right) {
  std::ranges::fill(word_, 0);
  task.rectangle->left.add_sum(task.left.first + left, word_);
  task.rectangle->right.add_sum(task.right.first + right, word_);
  const int block_size = terms_.block_size();
  const int weight = block_weight(word_, block_size);
  if (weight > output_.bound()) {
    ++heavy_candidates_;
    return;
  }
  const auto is_zero_on = [&](const std::vector<int>& window) {
    return std::ranges::all_of(window, [&](int block) {
      return leading_position(std::span(word_).subspan(block * block_size, block_size)) == block_size;
    });
  };
  const std::vector<std::vector<int>>& windows = listing_.windows[task.method.degree];
  if (std::ranges::find_if(windows, is_zero_on) - windows.begin() == task.window)
    output_.offer(word_, weight);
}

}  // namespace codeclass
