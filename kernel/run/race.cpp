#include "run/race.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"

namespace codeclass {
namespace {

constexpr Work first_budget = millisecond / 16;
// A smaller sample may die out on its way down, and so pass off a huge tree as a small one.
constexpr std::uint64_t trusted_population = 10;

struct Entrant {
  std::size_t index;
  Sampler* sampler;
  double work = 0;  // its shortcut_work()
};

class Race {
 public:
  Race(std::span<Sampler* const> samplers, const RaceRules& rules) : rules_(rules) {
    for (std::size_t i = 0; i < samplers.size(); ++i) {
      entrants_.push_back({i, samplers[i], samplers[i]->shortcut_work()});
    }
  }

  std::size_t run(const Poll& poll) {
    const auto needs_more = [&](const Entrant& entrant) { return is_undecided(entrant); };
    while (budget_ <= rules_.max_budget && std::ranges::any_of(entrants_, needs_more)) {
      for (auto entrant = entrants_.begin(); entrant != entrants_.end();) {
        entrant = advance(*entrant, poll) ? entrant + 1 : entrants_.erase(entrant);
      }
      budget_ *= 2;
    }
    return leader().index;
  }

 private:
  // False if it drops out.
  bool advance(Entrant& entrant, const Poll& poll) {
    Sampler& sampler = *entrant.sampler;
    try {
      for (bool stepped = true; stepped && sampler.spent() < budget_ && is_undecided(entrant);) {
        stepped = sampler.step(budget_, poll);
        entrant.work = sampler.shortcut_work();
      }
    } catch (const InputError&) {
      if (entrants_.size() == 1) throw;
      return false;
    }
    return true;
  }

  const Entrant& leader() const {
    return *std::ranges::min_element(entrants_, {}, [](const Entrant& entrant) {
      return std::pair(!entrant.sampler->has_estimate(), entrant.work);
    });
  }

  bool is_undecided(const Entrant& entrant) const {
    const Entrant& best = leader();
    if (!best.sampler->has_estimate()) return true;
    if (best.sampler->is_exhausted()) return false;
    if (&entrant != &best) return may_overtake(entrant, best);
    if (best.sampler->population() < trusted_population) return budget_ <= second;
    return std::ranges::any_of(entrants_, [&](const Entrant& rival) {
      return &rival != &best && rival.sampler->has_estimate() && may_overtake(rival, best);
    });
  }

  // A tree with no estimate yet gets more patience: it may have few nodes, each of them costly.
  bool may_overtake(const Entrant& rival, const Entrant& best) const {
    const double one_shard = best.work / rules_.shards;
    const double patience = std::min(one_shard / (rival.sampler->has_estimate() ? 64 : 16),
                                     std::max<double>(second, one_shard / 1024));
    const auto population = std::min(rival.sampler->population(), best.sampler->population());
    const double noise = 1 + 12 / std::sqrt(std::max<double>(population, 2));
    return !rival.sampler->is_exhausted() && budget_ <= patience && rival.work < best.work * noise;
  }

  RaceRules rules_;
  std::vector<Entrant> entrants_;
  Work budget_ = first_budget;
};

}  // namespace

std::size_t race(std::span<Sampler* const> samplers, const RaceRules& rules, const Poll& poll) {
  return Race(samplers, rules).run(poll);
}

}  // namespace codeclass
