#include "code/distance/distribution_ends.hpp"

#include "code/words/weights.hpp"
#include "code/words/words.hpp"

namespace codeclass {

DistributionEnds::DistributionEnds(LinearCode code, double most_work)
    : code_(std::move(code)), most_work_(most_work), divisor_(weight_divisor(code_)), sets_(code_) {
  add_useful_sets(sets_);
  light_.search.emplace(sets_, WordPurpose::counting);
  if (code_.field().order() != 2) return;
  std::vector<Element> ones(code_.length(), 1);
  reduce_modulo(code_.field(), code_.generator(), ones);
  if (weight_of(ones) > 0) heavy_.search.emplace(sets_, WordPurpose::counting, ones);
}

std::vector<int> DistributionEnds::weights_beyond(int reach, bool has_heavy) const {
  std::vector<int> weights;
  const int last = has_heavy ? code_.length() - reach - 1 : code_.length();
  for (int w = light_weight(reach) + divisor_; w <= last; w += divisor_) weights.push_back(w);
  return weights;
}

double DistributionEnds::work_up_to(End& end, int weight) const {
  if (!end.search || weight < 0) return 0;
  if (weight >= end.too_costly) return HUGE_VAL;
  const auto [entry, is_new] = end.work.try_emplace(weight);
  if (is_new) entry->second = end.search->work(weight);
  if (entry->second > most_work_) end.too_costly = weight;
  return entry->second;
}

double DistributionEnds::work(int reach, bool has_heavy) {
  return work_up_to(light_, light_weight(reach)) +
         (has_heavy ? work_up_to(heavy_, heavy_weight(reach)) : 0);
}

std::vector<BigInt> DistributionEnds::count(int reach, bool has_heavy, WordEffort& effort) {
  const int n = code_.length();
  std::vector<BigInt> distribution =
      distribution_of_counts(code_.field(), light_.search->count(light_weight(reach), effort));
  distribution.resize(n + 1);
  if (!has_heavy || heavy_weight(reach) < 0) return distribution;
  if (heavy_.search) {
    const std::vector<std::uint64_t> counts = heavy_.search->count(heavy_weight(reach), effort);
    for (int w = 0; w < counts.size(); ++w) distribution[n - w] = to_big(counts[w]);
  } else {
    for (int w = 0; w <= reach; ++w) distribution[n - w] = distribution[w];
  }
  return distribution;
}

}  // namespace codeclass
