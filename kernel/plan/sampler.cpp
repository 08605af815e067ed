#include "plan/sampler.hpp"

#include <algorithm>
#include <ctime>
#include <numeric>
#include <utility>

namespace codeclass {
namespace {

// Returns the processor time of this thread, which a busy machine does not inflate.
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

Sampler::Sampler(std::shared_ptr<const SearchTree> tree, Cell goal, bool is_timed)
    : tree_(std::move(tree)), goal_(goal), is_timed_(is_timed), levels_(1), sample_(1) {
  levels_[0].open.emplace(Node(), OpenNode());
  start_level();
}

bool Sampler::step(Work allowance, const Poll& poll) {
  // If finding the children of the next sampled node is already known to take longer than
  // `allowance`, do nothing until a later call allows more. Skipping the node would bias the
  // estimate of the search tree's size against costly subtrees.
  if (is_exhausted() || charged_ > allowance) return false;
  PendingNode parent{sample_.back().node, 0, static_cast<int>(depth_)};
  const bool is_open = levels_[depth_].open.contains(parent.node);
  room_ = is_open ? tuning::max_open_nodes + 1 - open_count_ : 0;
  effort_ = {.nodes = 1};
  children_found_ = 0;

  // Expander::prepare builds tables that sibling nodes of the search tree share. Its cost depends
  // on which nodes came before, so it is added to the sampler's total spent_, but counts neither
  // against the limit `allowance` for this node nor towards the estimated cost of the tree.
  if (!expander_) expander_ = tree_->make_expander();
  run(unlimited_work, poll, [&] { parent.prepare(*expander_, *this); });
  spent_ += charged_;

  const double start = is_timed_ ? thread_seconds() : 0;
  const bool is_done = run(allowance, poll, [&] {
    charge(1);
    parent.expand(*expander_, *this);
  });
  spent_ += std::min(charged_, allowance);
  if (!is_done) return false;
  effort_.work = std::exchange(charged_, 0);
  if (is_timed_) effort_.seconds = thread_seconds() - start;

  levels_[depth_].current_pass.add(effort_, sample_.back().weight);
  if (is_open && children_found_ <= room_) close(std::move(parent));
  children_.clear();
  children_sampled_ = 0;
  sample_.pop_back();
  while (sample_.empty()) start_next_level();
  return true;
}

void Sampler::found(FoundClass& found) {
  effort_.results += found.is_result;
  effort_.goal_results += found.is_result && found.cell == goal_;
  if (!found.is_parent || ++children_found_ <= children_sampled_) return;
  children_sampled_ = children_found_;
  const StratumKey key = {found.cell, found.stratum};
  next_level_.add(key, sample_.back().weight, random_, [&] { return found.node(); });
  if (children_found_ <= room_) children_.emplace_back(found.node(), key);
}

// The sampler keeps a list of "open" nodes of the search tree, from which later sampling and the
// exhaustive search start. This replaces `parent` in that list by its children, just found. If some
// of its children are wanted codes, the parent is also remembered, so that the search can find them
// again and output them.
void Sampler::close(PendingNode parent) {
  Level& level = levels_[depth_];
  level.open.erase(level.open.find(parent.node));
  level.closed.add(effort_);
  open_count_ += children_.size() - 1;
  for (auto& [node, stratum] : children_) {
    levels_[depth_ + 1].open.emplace(std::move(node), OpenNode{stratum, ++opened_});
  }
  if (effort_.results == 0) return;
  parent.descends = false;
  closed_with_results_.push_back(std::move(parent));
  level.repeated_work += effort_.work;
}

// Begins to sample the level (the nodes of one depth) depth_ of the search tree. The cost of the
// "closed" nodes of the level, whose children are all stored, is known exactly, and starts the
// level's total. The sample of the next level is drawn from the unexpanded nodes stored for it,
// which are added here, and from the children that this level's sample will give.
void Sampler::start_level() {
  levels_.resize(std::max(levels_.size(), depth_ + 2));
  levels_[depth_].current_pass = levels_[depth_].closed;
  next_level_ = Strata(size_);
  for (const auto& open : levels_[depth_ + 1].open) {
    next_level_.add(open.second.stratum, 1, random_, [&] { return open.first; });
  }
}

void Sampler::start_next_level() {
  sample_ = next_level_.draw(random_);
  if (++depth_ + 1 == levels_.size() && sample_.empty()) {
    for (Level& level : levels_)
      level.finished_passes.add(std::exchange(level.current_pass, {}), size_);
    finished_size_ += size_;
    size_ = std::min(size_ * tuning::sample_growth, tuning::max_sample_size);
    depth_ = 0;
    sample_.resize(levels_[0].open.size() + is_exhausted());
  }
  start_level();
}

// Returns the estimated cost and numbers of nodes and codes for one level (depth) of the search
// tree. Each pass of random sampling down the tree gives an estimate, and this is their mean,
// weighted by their sample sizes. A pass that has not finished this level is included only if it
// has already found a greater cost there than the mean of the earlier passes, which must then have
// missed some.
Effort Sampler::estimate(std::size_t depth) const {
  const Level& level = levels_[depth];
  if (is_exhausted()) return level.closed;
  Effort current = level.current_pass;
  if (depth == depth_) {
    const double work = charged_;
    current.add({.work = work, .seconds = work / second}, sample_.back().weight);
  }
  if (!has_estimate()) return current;
  const bool counts = depth < depth_ || current.work * finished_size_ > level.finished_passes.work;
  const double size = counts ? size_ : 0;
  Effort mean;
  mean.add(level.finished_passes, 1 / (finished_size_ + size));
  mean.add(current, size / (finished_size_ + size));
  return mean;
}

Effort Sampler::total() const {
  Effort total;
  for (std::size_t depth = 0; depth < levels_.size(); ++depth) total.add(estimate(depth));
  return total;
}

// Lists the nodes of the search tree from which the search continues, after its size has been
// estimated by sampling. Of the nodes whose children are not stored, the deepest go first, so that
// wanted codes come soonest. Those of one depth keep the order in which they were found, so that
// siblings are consecutive and can share the tables that serve to find their children.
std::vector<PendingNode> Sampler::start_nodes() const {
  std::vector<PendingNode> nodes = closed_with_results_;
  for (int depth = static_cast<int>(levels_.size()); depth-- > 0;) {
    std::map<std::uint64_t, const Node*> in_order;
    for (const auto& [node, open] : levels_[depth].open) in_order[open.number] = &node;
    for (const auto& [number, node] : in_order) nodes.push_back({*node, 0, depth});
  }
  return nodes;
}

std::vector<double> Sampler::remaining_by_depth() const {
  std::vector<double> work(levels_.size());
  for (std::size_t depth = 0; depth < levels_.size(); ++depth) {
    const double unseen = estimate(depth).work - levels_[depth].closed.work;
    work[depth] = std::max(unseen, 0.0) + levels_[depth].repeated_work;
  }
  return work;
}

double Sampler::remaining_work() const {
  const std::vector<double> work = remaining_by_depth();
  return std::accumulate(work.begin(), work.end(), 0.0);
}

}  // namespace codeclass
