#include "code/distance/random_words.hpp"

#include <numeric>

#include "base/hash.hpp"
#include "code/distance/level_search.hpp"
#include "code/distance/word_searches.hpp"

namespace codeclass {
namespace {

// A level of an information set is searched if that takes at most this many times the work of
// making the set. A further level multiplies the chance of finding a word by less than it
// multiplies the work, so it pays only while making the set takes much of the time.
constexpr double max_work_per_pivoting = 6;

}  // namespace

void RandomWords::run(double work, int bound, const LowWeightVisitor& visit, WordEffort& effort) {
  const double pivoting = pivoting_work(problem_.code);
  const double work_per_set = pivoting * max_work_per_pivoting;
  const std::uint64_t end = sets_used_ + static_cast<std::uint64_t>(work / work_per_set);
  const int first_bound = bound;
  run_word_tasks(effort.threads_for(work), bound, visit, [&](WordTask& output) {
    std::uint64_t seed = 0;
    const auto take = [&] {
      if (sets_used_ == end) return false;
      effort.charge(work_per_set);
      seed = sets_used_++;
      return true;
    };
    while (output.next(take)) {
      std::vector<int> order(problem_.blocks());
      std::iota(order.begin(), order.end(), 0);
      Random(seed).shuffle(order);
      InformationSets sets(problem_.code, problem_.block_size, std::move(order));
      sets.add();

      // What a task finds must not depend on when other tasks have lowered the bound, so it keeps
      // its own.
      int own_bound = first_bound;
      const auto offer = [&](std::span<const Element> word, int weight) {
        if (!problem_.seeks(word)) return own_bound;
        output.offer(word, weight);
        return weight - 1;
      };
      LevelSearch search(sets[0], problem_.block_size);
      WordEffort one_thread;
      for (int level = 1; level <= std::min(own_bound, search.top_level()); ++level) {
        if (level > 1 && search.listing_work(level, own_bound) > max_work_per_pivoting * pivoting)
          break;
        search.list(level, own_bound, offer, one_thread);
      }
    }
  });
  sets_used_ = end;
}

}  // namespace codeclass
