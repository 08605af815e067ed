#include "run/sampler.hpp"

#include <algorithm>
#include <ctime>
#include <utility>

namespace codeclass {
namespace {

constexpr std::size_t population_growth = 4;
constexpr std::size_t max_population = 8192;
// Where children are scarce, a level expands up to this multiple of the population to find them.
constexpr std::size_t scarcity_reserve = 4;
constexpr std::size_t min_children_kept = 512;

struct OverAllowance {};

// Processor time, which a busy machine does not inflate.
double thread_seconds() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return time.tv_sec + time.tv_nsec * 1e-9;
}

}  // namespace

void Effort::add(const Effort& other, double weight) {
  work += weight * other.work;
  nodes += weight * other.nodes;
  results += weight * other.results;
  goal_results += weight * other.goal_results;
  seconds += weight * other.seconds;
}

Sampler::Sampler(std::shared_ptr<const SearchTree> tree, const Problem& problem)
    : tree_(std::move(tree)), goal_(problem.cells.back()), level_{trunk_end_} {}

bool Sampler::step(Work allowance, const Poll& poll) {
  if (is_exhausted() || charged_ > allowance) return false;
  std::vector<Node>& nodes = level_.nodes;
  const std::size_t next = level_.expanded;
  // A node that took too much is tried again: to skip it would hide the costly part of the tree.
  if (charged_ == 0) std::swap(nodes[next], nodes[next + random_.below(nodes.size() - next)]);

  poll_ = &poll;
  allowance_ = allowance;
  if (!try_to_expand({nodes[next], 0, static_cast<int>(pass_.size())})) return false;
  ++level_.expanded;
  if (level_is_sampled()) finish_level();
  return true;
}

bool Sampler::try_to_expand(const Pending& parent) {
  const std::size_t children_kept = level_.children.size();
  const std::uint64_t children_found = level_.children_found;
  charged_ = 1;
  finds_ = {.nodes = 1};
  if (!expander_) expander_ = tree_->make_expander();
  const double start = thread_seconds();
  try {
    parent.expand(*expander_, *this);
  } catch (const OverAllowance&) {
    // Children that it swapped into a full sample stay there, which only an estimate can notice.
    level_.children.resize(children_kept);
    level_.children_found = children_found;
    spent_ += allowance_;
    return false;
  }
  finds_.work = charged_;
  finds_.seconds = thread_seconds() - start;
  level_.effort.add(finds_);
  if (finds_.results > 0 && parent.depth == trunk_depth()) {
    level_.fruitful.push_back(parent);
    level_.fruitful.back().descends = false;
    level_.fruitful_work += finds_.work;
  }
  spent_ += std::exchange(charged_, 0);
  return true;
}

void Sampler::found(FoundClass& found) {
  finds_.results += found.is_result;
  finds_.goal_results += found.is_result && found.cell == goal_;
  if (!found.is_parent) return;
  ++level_.children_found;
  std::vector<Node>& children = level_.children;
  if (children.size() < std::max(min_children_kept, scarcity_reserve * population_)) {
    children.push_back(found.node());
  } else if (const auto slot = random_.below(level_.children_found); slot < children.size()) {
    children[slot] = found.node();
  }
}

void Sampler::charge(Work work) {
  charged_ += std::min(work, ~charged_);
  if (charged_ > allowance_) throw OverAllowance();
  unpolled_ += work;
  if (unpolled_ < millisecond) return;
  unpolled_ = 0;
  (*poll_)();
}

bool Sampler::level_is_sampled() const {
  if (level_.expanded == level_.nodes.size()) return true;
  const bool scarce = level_.children_found < population_;
  return level_.expanded >= population_ * (scarce ? scarcity_reserve : 1);
}

Effort Sampler::level_estimate() const {
  const std::size_t tried = level_.expanded + (charged_ > 0);
  Effort sample = level_.effort;
  sample.work += charged_;
  Effort estimate;
  if (tried > 0) estimate.add(sample, level_.weight * level_.nodes.size() / tried);
  return estimate;
}

void Sampler::finish_level() {
  const bool extends_trunk = pass_.size() == trunk_.size() &&
                             level_.expanded == level_.nodes.size() &&
                             level_.children_found == level_.children.size();
  pass_.push_back(level_estimate());
  if (extends_trunk) {
    trunk_ = pass_;
    trunk_end_ = level_.children;
    fruitful_.insert(fruitful_.end(), level_.fruitful.begin(), level_.fruitful.end());
    fruitful_work_ += level_.fruitful_work;
  }
  if (level_.children.empty()) return finish_pass();
  const double weight = level_.weight * level_.nodes.size() / level_.expanded *
                        level_.children_found / level_.children.size();
  level_ = {std::move(level_.children), weight};
}

void Sampler::finish_pass() {
  sums_.resize(std::max(sums_.size(), pass_.size()));
  for (std::size_t depth = 0; depth < pass_.size(); ++depth) {
    sums_[depth].add(pass_[depth], population_);
  }
  sampled_population_ += population_;
  population_ = std::min(population_ * population_growth, max_population);
  pass_ = trunk_;
  level_ = {trunk_end_};
}

// The current pass counts as far as it has got: it may have found what the earlier ones missed.
std::vector<Effort> Sampler::levels() const {
  std::vector<Effort> levels = pass_;
  levels.push_back(level_estimate());
  if (!has_estimate()) return levels;
  levels.resize(std::max(levels.size(), sums_.size()));
  for (std::size_t depth = trunk_.size(); depth < levels.size(); ++depth) {
    const std::size_t tried = std::min(level_.expanded + (charged_ > 0), population_);
    const std::size_t weight = depth < pass_.size()    ? population_
                               : depth == pass_.size() ? tried
                                                       : 0;
    Effort sum = depth < sums_.size() ? sums_[depth] : Effort();
    sum.add(levels[depth], weight);
    levels[depth] = {};
    if (!is_exhausted()) levels[depth].add(sum, 1.0 / (sampled_population_ + weight));
  }
  return levels;
}

Effort Sampler::total() const {
  Effort total;
  for (const Effort& level : levels()) total.add(level);
  return total;
}

std::vector<Pending> Sampler::shortcut() const {
  std::vector<Pending> nodes = fruitful_;
  for (const Node& node : trunk_end_) nodes.push_back({node, 0, trunk_depth()});
  return nodes;
}

double Sampler::shortcut_work() const {
  const std::vector<Effort> efforts = levels();
  double work = fruitful_work_;
  for (std::size_t depth = trunk_.size(); depth < efforts.size(); ++depth) {
    work += efforts[depth].work;
  }
  return work;
}

}  // namespace codeclass
