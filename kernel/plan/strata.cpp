#include "plan/strata.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "plan/tuning.hpp"

namespace codeclass {
namespace {

// The weight of a sampled node is the number of nodes of the search tree that it stands for. The
// total weight of a stratum (a set of similar nodes) is capped at this value, so that the estimates
// cannot overflow a double.
constexpr double max_weight = 1e250;

// Reduces a weighted sample of nodes of a search tree to the `quota` nodes of highest priority,
// where a priority is the weight divided by a random number in (0, 1] [DLT07]. If any node is
// dropped, the weight of each kept node is raised to at least the highest priority among the
// dropped ones, and the weights are then scaled to add up to `total`.
void thin(std::vector<SampledNode>& nodes, std::size_t quota, double total) {
  std::ranges::sort(nodes, std::greater(), &SampledNode::priority);
  if (nodes.size() <= quota) return;
  const double threshold = nodes[quota].priority;
  nodes.resize(quota);
  double sum = 0;
  for (SampledNode& node : nodes) sum += node.weight = std::max(node.weight, threshold);
  for (SampledNode& node : nodes) node.weight *= std::min(total, max_weight) / sum;
}

}  // namespace

void Strata::keep(Stratum& stratum, SampledNode node) const {
  if (is_full(stratum)) {
    std::ranges::pop_heap(stratum.heap, std::greater(), &SampledNode::priority);
    stratum.heap.pop_back();
  }
  stratum.heap.push_back(std::move(node));
  std::ranges::push_heap(stratum.heap, std::greater(), &SampledNode::priority);
}

// Draws a sample from each stratum, that is, from each set of similar nodes of the search tree. The
// weight of a stratum is the number of nodes of the tree that it stands for. With m strata, the
// nominal sample size s and the total weight W, a stratum of weight w is due x = (1/m + w/W) s
// nodes, and gets ceil(x). If x is below c = least_certain_quota, the stratum is sampled only with
// probability p = x/c, and the weights of its sampled nodes are then divided by p to keep the
// estimate unbiased.
std::vector<SampledNode> Strata::draw(Random& random) {
  double total = 0;
  for (const auto& [key, stratum] : strata_) total += stratum.weight;
  std::vector<SampledNode> drawn;
  for (auto& [key, stratum] : strata_) {
    const double due = (1.0 / strata_.size() + stratum.weight / total) * size_;
    const double chance = std::min(due / tuning::least_certain_quota, 1.0);
    if (uniform(random) > chance) continue;
    thin(stratum.heap, static_cast<std::size_t>(std::ceil(due)), stratum.weight);
    for (SampledNode& node : stratum.heap) node.weight /= chance;
    std::ranges::move(stratum.heap, std::back_inserter(drawn));
  }
  strata_.clear();
  return drawn;
}

}  // namespace codeclass
