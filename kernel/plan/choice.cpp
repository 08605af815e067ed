#include "plan/choice.hpp"

#include <vector>

#include "base/error.hpp"

namespace codeclass {
namespace {

// This is a candidate, with the latest estimates from its sampler.
struct CandidateEstimate {
  PlannedTree* tree;
  Sampler* sampler;
  bool is_likely;
  bool is_preferred;
  Effort total = {};
  double remaining = 0;
  // The cost is the remaining work, as corrected by correct_costs().
  double cost = 0;

  // Returns the factor by which the true work may plausibly exceed `cost`.
  double error() const {
    const double size = std::max<double>(sampler->sample_size(), 1);
    return 1 + tuning::sampling_error / std::sqrt(size);
  }
};

// This holds the state of one call of choose().
struct Choice {
  double Effort::*pooled_codes;
  const SamplingRules& rules;
  std::vector<CandidateEstimate> estimates;
  // This fraction of the leader's cost is the budget of each likely search.
  double likely_share;

  PlannedTree& run() {
    const CandidateEstimate* leader = &find_leader();
    const auto account_of = [&](const CandidateEstimate& estimate) {
      return estimate.sampler->account(budget(estimate, *leader));
    };
    take_turns(estimates, millisecond, account_of, [&](auto next, Work allowance) {
      try {
        sample(*next, allowance);
      } catch (const LimitError&) {
        if (estimates.size() == 1) throw;
        const bool was_preferred = next->is_preferred;
        estimates.erase(next);
        estimates.front().is_preferred |= was_preferred;
      }
      leader = &find_leader();
    });
    return *leader->tree;
  }

  // A sample that underestimates the number of codes underestimates the work on them as well. Let c
  // be the number of codes and v the number of nodes that one sample predicts, and let m be the
  // mean of c over all samples, weighted by their sizes. Since m is more reliable than c, the
  // remaining work is multiplied by (m + v) / (c + v).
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

  // A search with no estimate has only a lower bound, so it cannot lead unless it is preferred.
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

  // Returns the total work that the sampling of this search may take, given the present estimates.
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
    // All budgets depend on the leader's estimate, which may be far too low after one pass, or
    // while its sample has met no code. The leader then gets a larger budget. This wastes little,
    // because its run does not repeat most of the work of its sampling.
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

  // Samples the search until a pass ends, or its total work has grown by a quarter, or one node
  // exceeds the allowance.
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
  return Choice{codes, rules, estimates, tuning::likely_share / std::max<int>(likely - 1, 1)}.run();
}

}  // namespace codeclass
