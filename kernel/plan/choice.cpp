#include "plan/choice.hpp"

#include <vector>

#include "base/error.hpp"

namespace codeclass {
namespace {

// This is one of the searches that compete to be chosen, with the latest estimates of its running
// time and number of codes, from a random sample of its tree.
struct CandidateEstimate {
  PlannedTree* tree;
  Sampler* sampler;
  bool is_likely;
  bool is_preferred;
  Effort total = {};
  double remaining = 0;
  // The competing searches are compared by this cost. It is the estimated time to search what the
  // random sampling has left of the search tree, with the correction of correct_costs() for a
  // sample that has met too few or too many codes.
  double cost = 0;

  // Returns the factor by which the true running time of this search may plausibly exceed its
  // estimate `cost`, given the size of the random sample behind that estimate.
  double error() const {
    const double size = std::max<double>(sampler->sample_size(), 1);
    return 1 + tuning::sampling_error / std::sqrt(size);
  }
};

// This holds the state of one call of choose(), which samples the trees of several searches in turn
// to find the fastest search. The "leader" is the search that looks fastest so far.
struct Choice {
  double Effort::*pooled_codes;
  const SamplingRules& rules;
  std::vector<CandidateEstimate>& estimates;
  // If a search is rated as likely to be the fastest, the random sampling of its tree may take this
  // fraction of the estimated time of the search that looks fastest so far.
  double likely_share;

  // Corrects the estimated cost of each search by comparing the random sample of its tree with
  // those of the other searches. All the searches find the same codes, and a sample that
  // underestimates their number underestimates the cost as well. Let c be the number of codes and v
  // the number of nodes that one sample predicts, and let m be the mean of c over all samples,
  // weighted by their sizes. Since m is more reliable than c, the remaining cost is multiplied by
  // (m + v) / (c + v).
  void correct_costs() {
    double codes = 0;
    double size = 0;
    for (const CandidateEstimate& estimate : estimates) {
      codes += estimate.total.*pooled_codes * estimate.sampler->sample_size();
      size += estimate.sampler->sample_size();
    }
    for (CandidateEstimate& estimate : estimates) {
      const Effort& total = estimate.total;
      estimate.cost = estimate.remaining;
      if (!estimate.sampler->has_estimate()) continue;
      estimate.cost *= (codes / size + total.nodes) / (total.*pooled_codes + total.nodes);
    }
  }

  // Returns the search that looks cheapest so far: one whose whole tree the random sampling has
  // already searched, or else the one whose estimated cost times the possible error factor of that
  // estimate is least. A search whose sample has not reached the bottom of its tree has only a
  // lower bound on its cost. It is passed over, unless Search::preference rated it best in advance.
  const CandidateEstimate& find_leader() {
    correct_costs();
    const auto leader =
        std::ranges::min_element(estimates, {}, [](const CandidateEstimate& estimate) {
          const bool may_lead = estimate.is_preferred || estimate.sampler->has_estimate();
          return std::tuple(!estimate.sampler->is_exhausted(), !may_lead,
                            estimate.cost * estimate.error());
        });
    rules.show_leader(*leader->sampler);
    return *leader;
  }

  // Returns the total time, in nominal nanoseconds, that may be spent on sampling the tree of the
  // search `estimate` to predict its cost. It is mostly a fraction of the cost of `leader`, the
  // search that looks cheapest so far, and is 0 if more sampling is unlikely to change which search
  // is chosen.
  double budget(const CandidateEstimate& estimate, const CandidateEstimate& leader) const {
    const Sampler& sampler = *estimate.sampler;
    if (leader.sampler->is_exhausted() || sampler.sample_size() >= tuning::ample_sample) return 0;
    if (estimate.cost > leader.cost * (sampler.has_estimate() ? estimate.error() : 1)) return 0;
    const bool is_promising = (estimate.is_likely || sampler.has_estimate()) &&
                              sampler.sample_size() < tuning::small_sample;
    const bool looks_cheaper = sampler.has_estimate() && estimate.cost < leader.cost;
    const double share = !is_promising   ? tuning::other_share
                         : looks_cheaper ? tuning::likely_share
                                         : likely_share;
    const double needed = needed_share(rules, leader.total);
    double work = share * (needed * leader.cost + 1.0 * leader.sampler->spent() / rules.shards);
    // The time allowed for sampling any search tree is a fraction of the estimated time of the
    // leader, the search that looks fastest. That estimate may be far too low after only one pass
    // of sampling down the tree, or while the sample has met no wanted code, so the leader is then
    // sampled for longer. This wastes little, because the real search continues from where the
    // sampling stopped.
    const bool is_doubtful =
        sampler.sample_size() <= tuning::first_sample_size || estimate.total.results == 0;
    if (&estimate == &leader && is_doubtful) {
      double wait = tuning::max_wait_for_results;
      for (const CandidateEstimate& other : estimates) {
        if (&other != &leader && other.sampler->has_estimate()) wait -= other.sampler->spent();
      }
      const bool may_have_missed_most = sampler.has_estimate() && estimate.total.results == 0 &&
                                        sampler.sample_size() < tuning::small_sample;
      work = std::max<double>(work, may_have_missed_most ? tuning::max_wait_for_sample : wait);
    }
    return std::min<double>(work, rules.max_work);
  }

  // Samples more nodes of one search tree, and updates the estimates of its cost and number of
  // codes. It stops when the sampling reaches the bottom of the tree, or the time spent on this
  // tree has grown by a quarter, or one node needs more than `allowance` nominal nanoseconds.
  void sample(CandidateEstimate& estimate, Work allowance) {
    Sampler& sampler = *estimate.sampler;
    const std::size_t size = sampler.sample_size();
    const Work before = sampler.spent();
    while (sampler.sample_size() == size && sampler.spent() <= before + before / 4) {
      if (!sampler.step(allowance, rules.poll)) break;
    }
    estimate.total = sampler.total();
    estimate.remaining = sampler.remaining_work();
  }
};

}  // namespace

PlannedTree& choose(std::span<PlannedTree> candidates, double Effort::*codes,
                    const SamplingRules& rules) {
  const auto preferred = std::ranges::min_element(candidates, {}, &PlannedTree::preference);
  std::vector<CandidateEstimate> estimates;
  for (PlannedTree& tree : candidates) {
    const bool is_likely =
        tree.preference < Preference::unlikely || preferred->preference >= Preference::unlikely;
    estimates.push_back({&tree, tree.sampler.get(), is_likely, &tree == &*preferred});
  }
  const auto likely = std::ranges::count_if(estimates, &CandidateEstimate::is_likely);
  Choice choice{codes, rules, estimates, tuning::likely_share / std::max<int>(likely - 1, 1)};

  const CandidateEstimate* leader = &choice.find_leader();
  const auto account_of = [&](const CandidateEstimate& estimate) {
    return estimate.sampler->account(choice.budget(estimate, *leader));
  };
  take_turns(estimates, millisecond, account_of, [&](auto next, Work allowance) {
    try {
      choice.sample(*next, allowance);
    } catch (const LimitError&) {
      if (estimates.size() == 1) throw;
      const bool was_preferred = next->is_preferred;
      estimates.erase(next);
      estimates.front().is_preferred |= was_preferred;
    }
    leader = &choice.find_leader();
  });
  return *leader->tree;
}

}  // namespace codeclass
