#include "code/distance/level_search.hpp"

#include <algorithm>
#include <cmath>

#include "code/distance/covering_keys.hpp"
#include "code/distance/pair_lister.hpp"
#include "code/distance/zero_patterns.hpp"
#include "code/words/words.hpp"

namespace codeclass {

LevelSearch::LevelSearch(const InformationSet& set, int block_size, std::span<const Element> member)
    : terms_(set, block_size, member) {
  // Sums of sparse rows are the hardest to tell from light words. So the density of non-zero
  // symbols is taken from a sparse row of the generator matrix: the one at the tenth percentile by
  // weight.
  std::vector<int> weights(set.basis.rows());
  for (int i = 0; i < weights.size(); ++i) weights[i] = block_weight(set.basis.row(i), block_size);
  if (weights.empty() || terms_.outside_blocks().empty()) return;
  const auto sparse = weights.begin() + weights.size() / 10;
  std::ranges::nth_element(weights, sparse);
  density_ = (*sparse - 1.0) / terms_.outside_blocks().size();
}

// Returns the work of list_by_zeros(), or infinity where it does not apply.
double LevelSearch::zero_pattern_work(int level, int bound) const {
  const bool applies = level > 0 && terms_.block_size() == 1 && !terms_.is_coset();
  return applies ? work_by_zeros(terms_.set(), level, bound) : HUGE_VAL;
}

double LevelSearch::listing_work(int level, int bound) const {
  if (level == 0 && terms_.families().size() == top_level()) return 0;
  return std::min(prices_for(level, bound).listing_work(), zero_pattern_work(level, bound));
}

void LevelSearch::list(int level, int& bound, const LowWeightVisitor& visit, WordEffort& effort) {
  if (level > std::min(bound, top_level())) return;
  const LevelPrices prices = prices_for(level, bound);
  const double work = prices.listing_work();
  if (zero_pattern_work(level, bound) < work)
    return list_by_zeros(terms_.set(), level, bound, visit, effort);

  LevelListing listing = {terms_, prices, level, {}, caution_};
  listing.keys[0].emplace_back();
  PairTasks tasks(terms_, level, [&](double left, double right) {
    PairMethod method = prices.method_for(left, right);
    std::vector<std::vector<int>>& keys = listing.keys[method.degree];
    if (keys.empty()) {
      keys = covering_keys(terms_.outside_blocks(), prices.errors(), method.degree,
                           prices.max_key_size());
    }
    method.keys = static_cast<int>(keys.size());
    return method;
  });
  run_word_tasks(effort.threads_for(work), bound, visit, [&](WordTask& output) {
    PairLister lister(listing, output);
    PairTask task;
    const auto take = [&] {
      effort.charge(work * task.words() / prices.words());
      return output.bound() >= level && tasks.take(task);
    };
    while (output.next(take)) lister.run(task);
  });
}

double LevelSearch::work_to_count_by_listing(int level, int bound) const {
  // A light word is formed and weighed once for each key (covering_keys.hpp) on which it is zero.
  // That is taken to be 4 keys.
  return listing_work(level, bound) +
         4 * work_per_candidate * prices_for(level, bound).light_words();
}

double LevelSearch::counting_work(int level, int bound) const {
  return std::min(prices_for(level, bound).counting_work(), work_to_count_by_listing(level, bound));
}

void LevelSearch::count(int level, std::span<const Counted> counted,
                        std::span<std::uint64_t> counts, WordEffort& effort) {
  int bound = static_cast<int>(counts.size()) - 1;
  if (level > std::min(bound, top_level())) return;
  if (prices_for(level, bound).counting_work() < work_to_count_by_listing(level, bound))
    return count_all_pairs(level, counted, counts, effort);
  const auto count_if_new = [&, bound](std::span<const Element> word, int weight) {
    counts[weight] += std::ranges::all_of(
        counted, [&](const Counted& other) { return other.search->level_of(word) > other.level; });
    return bound;
  };
  list(level, bound, count_if_new, effort);
}

// The columns that the information set does not own are packed with those of each other set
// together, because the weight of a word on those is its level there.
void LevelSearch::count_all_pairs(int level, std::span<const Counted> counted,
                                  std::span<std::uint64_t> counts, WordEffort& effort) {
  const DigitFormat& format = terms_.format();
  std::vector<int> columns;
  std::vector<DigitRange> ranges;
  const auto add_range = [&](std::span<const int> further, int least) {
    const int begin = format.digits_for(static_cast<int>(columns.size()));
    columns.resize(begin * format.symbols_per_digit, -1);
    columns.insert(columns.end(), further.begin(), further.end());
    ranges.push_back({begin, format.digits_for(static_cast<int>(columns.size())), least});
  };
  std::vector<bool> is_packed(terms_.set().basis.columns());
  for (const auto& [other, other_level] : counted) {
    add_range(other->owned_blocks(), other_level + 1);
    for (const int column : other->owned_blocks()) is_packed[column] = true;
  }
  std::vector<int> rest(terms_.outside_blocks().begin(), terms_.outside_blocks().end());
  std::erase_if(rest, [&](int column) { return is_packed[column]; });
  if (!rest.empty() || ranges.empty()) add_range(rest, 0);
  DigitList packed;
  DigitList negated;
  terms_.pack(columns, packed, negated);

  int bound = static_cast<int>(counts.size()) - 1;
  const int errors = bound - level;
  const LevelPrices prices = prices_for(level, bound);
  const double work = prices.counting_work();
  PairTasks tasks(terms_, level, [](double /*left*/, double /*right*/) { return PairMethod(); });
  run_word_tasks(effort.threads_for(work), bound, nullptr, [&](WordTask& output) {
    DigitList left;
    DigitList right;
    WordTile tile(format);
    PairTask task;
    const auto take = [&] {
      tile.take_counts(counts.subspan(level));
      effort.charge(work * task.words() / prices.words());
      return tasks.take(task);
    };
    while (output.next(take)) {
      task.rectangle->left.fill(packed, task.left.first, task.left.count, left);
      task.rectangle->right.fill(negated, task.right.first, task.right.count, right);
      for (std::size_t first = 0; first < right.size(); first += DigitTile::max_words) {
        check_stop();
        tile.assign(
            right.rows(first, std::min<std::size_t>(right.size() - first, DigitTile::max_words)));
        for (std::size_t i = 0; i < left.size(); ++i) tile.count_close(left[i], ranges, errors);
      }
    }
  });
}

}  // namespace codeclass
