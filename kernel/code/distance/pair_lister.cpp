#include "code/distance/pair_lister.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "base/integers.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

// When two lists of words are sorted into buckets, each bucket gets on average at least this many
// words of the right list, since comparing a word with fewer takes just as long.
constexpr std::size_t least_bucket = 16;

// If over this fraction of the pairs of words pass the comparison of digits but prove too heavy,
// later tasks compare more symbols.
constexpr double max_heavy_fraction = 2e-4;

}  // namespace

// This is a counting sort.
void DigitBuckets::sort(DigitList& list, int digits, int radix, std::uint32_t buckets) {
  const auto size = static_cast<std::uint32_t>(list.size());
  if (origins_.size() < size) origins_.resize(size);
  if (buckets == 1) {
    starts_ = {0, size};
    std::iota(origins_.begin(), origins_.begin() + size, 0);
    return std::swap(words_, list);
  }
  if (keys_.size() < size) keys_.resize(size);
  starts_.assign(buckets + 2, 0);
  const std::size_t width = list.width();
  const std::uint8_t* const from = list[0];
  for (std::uint32_t i = 0; i < size; ++i) {
    std::uint32_t key = 0;
#pragma GCC unroll 1
    for (int digit = 0; digit < digits; ++digit) key = key * radix + from[i * width + digit];
    ++starts_[(keys_[i] = key & (buckets - 1)) + 2];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (std::uint32_t i = 0; i < size; ++i) origins_[starts_[keys_[i] + 1]++] = i;

  words_.reset(size, list.digits());
  std::uint8_t* const to = words_[0];
  const std::uint32_t* const origins = origins_.data();
  for (std::size_t j = 0; j < width; j += chunk_size) {
    for (std::uint32_t i = 0; i < size; ++i)
      store_chunk(load_chunk(from + origins[i] * width + j), to + i * width + j);
  }
}

const PairLister::PackedTerms& PairLister::packed_terms(const PairTask& task) {
  PackedTerms& packed = packed_[{task.method.degree, task.key}];
  const double caution = listing_.caution;
  if (packed.caution == caution) return packed;
  packed.caution = caution;

  // The key is padded in front, so that its digits form a number below the count of its values.
  const DigitFormat& format = terms_.format();
  const std::vector<int>& key = listing_.keys[task.method.degree][task.key];
  packed.key_digits = format.digits_for(static_cast<int>(key.size()));
  std::vector<int> blocks(packed.key_digits * format.symbols_per_digit - key.size(), -1);
  blocks.insert(blocks.end(), key.begin(), key.end());

  const double wanted = std::min(caution * listing_.prices.compared_symbols(), 1e6);
  const int digits = packed.key_digits + format.digits_for(static_cast<int>(wanted));
  const std::size_t size = digits * format.symbols_per_digit;
  for (const int block : terms_.outside_blocks()) {
    if (blocks.size() < size && std::ranges::count(key, block) == 0) blocks.push_back(block);
  }
  terms_.pack(blocks, packed.terms, packed.negated);
  // Words of one bucket need not agree on the whole key. So if there are too few other symbols,
  // the key is compared too.
  packed.is_complete = blocks.size() < size;
  packed.compared = {packed.is_complete ? 0 : packed.key_digits, packed.terms.digits()};
  return packed;
}

void PairLister::run(const PairTask& task) {
  const PackedTerms& packed = packed_terms(task);
  const DigitFormat& format = terms_.format();
  const int key_size = static_cast<int>(listing_.keys[task.method.degree][task.key].size());
  const std::uint32_t buckets = std::bit_ceil(std::min<std::uint64_t>(
      saturated_power(format.symbol_values, key_size), task.right.count / (2 * least_bucket)));
  task.rectangle->left.fill(packed.terms, task.left.first, task.left.count, unsorted_);
  left_.sort(unsorted_, packed.key_digits, format.addition->order(), buckets);
  task.rectangle->right.fill(packed.negated, task.right.first, task.right.count, unsorted_);
  right_.sort(unsorted_, packed.key_digits, format.addition->order(), buckets);

  heavy_candidates_ = 0;
  double pairs = 0;
  for (std::uint32_t bucket = 0; bucket < buckets; ++bucket)
    pairs += compare(task, packed.compared, bucket);
  if (!packed.is_complete && heavy_candidates_ > 20 + max_heavy_fraction * pairs)
    listing_.caution = 1.5 * packed.caution;
}

// Compares the words of the two stretches that lie in one bucket, and returns the number of pairs.
double PairLister::compare(const PairTask& task, DigitRange range, std::uint32_t bucket) {
  const std::uint32_t left = left_.start(bucket);
  const DigitRows lefts = left_.words().rows(left, left_.start(bucket + 1) - left);
  const std::uint32_t end = right_.start(bucket + 1);
  const auto errors = [&] { return output_.bound() - listing_.level; };
  for (std::uint32_t right = right_.start(bucket); right < end && lefts.words > 0;
       right += DigitTile::max_words) {
    check_stop();
    tile_.assign(
        right_.words().rows(right, std::min<std::uint32_t>(end - right, DigitTile::max_words)));
    tile_.for_each_close(lefts, range, errors(), [&](int i, int j) {
      check_candidate(task, left_.origin(left + i), right_.origin(right + j));
      return errors();
    });
  }
  return 1.0 * lefts.words * (end - right_.start(bucket));
}

// A word may be zero on several keys, and is offered only by the task of the first of them.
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
  const auto is_zero_on = [&](const std::vector<int>& key) {
    return std::ranges::all_of(key, [&](int block) {
      return leading_position(std::span(word_).subspan(block * block_size, block_size)) ==
             block_size;
    });
  };
  const std::vector<std::vector<int>>& keys = listing_.keys[task.method.degree];
  if (std::ranges::find_if(keys, is_zero_on) - keys.begin() == task.key)
    output_.offer(word_, weight);
}

}  // namespace codeclass
