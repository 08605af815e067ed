#include "code/distance/information_set_search.hpp"

#include <algorithm>

#include "base/orbit.hpp"
#include "code/words/word_enumerator.hpp"

namespace codeclass {
namespace {

// At most this many information sets are used. More would help only if the minimum distance were
// far below that of a random code, and then the search is short anyway.
constexpr int max_useful_sets = 64;

// Returns whether an information set is worth searching if it shares all but `owned_rows` of its
// columns with earlier sets. If it shares over half, even its level 0 costs more than the set can
// save.
bool is_useful(int owned_rows, int dimension) { return 2 * owned_rows >= dimension; }

// No plan with more work than this is ever carried out, so its estimate is not pursued.
constexpr double hopeless_work = 1e30;

}  // namespace

void add_useful_sets(InformationSets& sets) {
  const int k = sets.dimension();
  while (sets.size() < max_useful_sets && is_useful(sets.code().length() - sets.size() * k, k) &&
         sets.add(/*exchanges=*/true) && is_useful(k - sets[sets.size() - 1].shared, k)) {
  }
}

// This class presents the planned levels to WordEnumerator, which explains its members.
class InformationSetSearch::PlannedSets {
 public:
  PlannedSets(InformationSetSearch& search, int weight, WordEffort& effort)
      : search_(search), levels_(search.plan_for(weight).levels), effort_(effort) {}

  // Returns the level of information set 0 after which WordEnumerator stops. With one set, that is
  // the last planned level. With several, its own lower bound on the weight stops it before this
  // level.
  int dimension() const { return levels_.size() == 1 ? levels_[0] : (*this)[0].top_level(); }
  bool uses(int i, int level) const { return i < levels_.size() && level <= levels_[i]; }
  const LevelSearch& operator[](int i) const { return search_.searches_[i]; }

  void combine(int i, int level, int& bound, const LowWeightVisitor& visit) {
    search_.searches_[i].list(level, bound, visit, effort_);
    if (levels_.size() == 1) {
      levels_[0] = std::max(level, search_.level_with_one_set(bound));
      while (exhausted_ <= bound && search_.level_with_one_set(exhausted_) <= level) ++exhausted_;
    } else {
      exhausted_ += exhausted_ <= bound;
    }
    effort_.on_exhausted(exhausted_);
  }

 private:
  InformationSetSearch& search_;
  std::vector<int> levels_;
  WordEffort& effort_;
  // The levels that have been searched hold all the wanted words below this weight.
  int exhausted_ = 0;
};

InformationSetSearch::InformationSetSearch(const InformationSets& sets, WordPurpose purpose,
                                           std::span<const Element> member)
    : purpose_(purpose) {
  const int k = sets.dimension();
  for (int i = 0; i < sets.size() && is_useful(k - sets[i].shared, k); ++i)
    searches_.emplace_back(sets[i], sets.block_size(), member);
  shares_ = {{searches_[0].top_level(), 1}};
}

void InformationSetSearch::use_group(const std::vector<int>& orbits) {
  const std::vector<int> sizes = orbit_sizes(orbits);
  std::vector<int> owned(orbits.size());
  for (const int block : searches_[0].owned_blocks()) ++owned[orbits[block]];
  shares_.clear();
  for (int orbit = 0; orbit < orbits.size(); ++orbit) {
    if (owned[orbit] > 0) shares_.push_back({sizes[orbit], 1.0 * owned[orbit] / sizes[orbit]});
  }
  std::ranges::sort(shares_, std::greater(), &OrbitShare::fraction);
}

// Returns a level r such that each word of at most this weight has an image of level at most r in
// the first set. The mean weight of the images on that set is greatest if the word fills the orbits
// with the greatest fractions. The margin for rounding errors can only make the result larger.
int InformationSetSearch::level_with_one_set(int weight) const {
  double mean = 0;
  for (const auto [blocks, fraction] : shares_) {
    mean += fraction * std::clamp(weight, 0, blocks);
    weight -= blocks;
  }
  return std::min(static_cast<int>(mean + 1e-6), searches_[0].top_level());
}

double InformationSetSearch::work_of(int set, int level, int weight) const {
  if (level >= searches_[set].top_level() && set > 0) return HUGE_VAL;
  return purpose_ == WordPurpose::counting ? searches_[set].counting_work(level, weight)
                                           : searches_[set].listing_work(level, weight);
}

// A word that has not been visited has a weight of at least the sum of levels[i] + 1. So weight + 1
// levels must be searched in all, and the cheapest one is taken each time. The alternative is to
// use the first set alone.
InformationSetSearch::LevelPlan InformationSetSearch::plan_for(int weight) const {
  check_stop();
  LevelPlan alone = {{level_with_one_set(weight)}};
  for (int level = 0; level <= alone.levels[0] && alone.work < hopeless_work; ++level)
    alone.work += work_of(0, level, weight);

  LevelPlan shared = {std::vector<int>(searches_.size(), -1)};
  std::vector<int>& levels = shared.levels;
  std::vector<double> next_work(levels.size());
  for (int i = 0; i < levels.size(); ++i) next_work[i] = work_of(i, 0, weight);
  for (int step = 0; step <= weight; ++step) {
    int best = 0;
    for (int i = 1; i < levels.size(); ++i) {
      if (levels[i] < levels[i - 1] && next_work[i] < next_work[best]) best = i;
    }
    shared.work += next_work[best];
    ++levels[best];
    if (shared.work >= std::min(alone.work, hopeless_work) || levels[0] >= alone.levels[0])
      return alone;
    next_work[best] = work_of(best, levels[best] + 1, weight);
  }
  std::erase(levels, -1);
  return shared;
}

void InformationSetSearch::list(int weight, const LowWeightVisitor& visit, WordEffort& effort) {
  PlannedSets sets(*this, weight, effort);
  WordEnumerator().run(sets, weight, visit);
}

// Each word is counted in the first set in which its level is within the plan.
std::vector<std::uint64_t> InformationSetSearch::count(int weight, WordEffort& effort) {
  std::vector<std::uint64_t> counts(weight + 1);
  std::vector<LevelSearch::Counted> counted;
  for (const int last_level : plan_for(weight).levels) {
    LevelSearch& search = searches_[counted.size()];
    for (int level = 0; level <= last_level; ++level) search.count(level, counted, counts, effort);
    counted.push_back({&search, last_level});
  }
  return counts;
}

}  // namespace codeclass
