#include "canon/labelling_search.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/error.hpp"
#include "base/hash.hpp"

namespace codeclass {
namespace {

constexpr std::uint64_t max_labelling_work = 20'000'000'000;  // in nominal nanoseconds
constexpr std::size_t min_blocks_for_focus = 200;
constexpr std::uint32_t end_of_trace = 0;  // the other values are odd

}  // namespace

void LabellingSearch::run(PaddedMatrix& basis, std::span<const int> colours, IsometryGroup group,
                          SearchResult& result) {
  basis_ = &basis;
  result_ = &result;
  size_ = basis.columns();
  discrete_sum_ = static_cast<int>(std::int64_t{size_} * (size_ - 1) / 2);
  conjugates_ = group.field_automorphisms;
  work_ = 0;
  has_first_ = has_best_ = false;
  path_.clear();
  best_trace_.clear();
  if (result.forms.size() < conjugates_) result.forms.resize(conjugates_);
  result.generator_images.clear();
  result.generator_scalars.clear();
  result.orbit_sizes.clear();
  while (cell_keys_.size() < size_) cell_keys_.push_back(scramble(cell_keys_.size()));
  if (nodes_.size() < size_) nodes_.resize(size_);
  keys_.resize(size_);
  hashes_.resize(size_);
  sort_keys_.resize(size_);

  Node& root = nodes_[0];
  root.cells.resize(size_);
  ranker_.rank(colours, root.cells);
  root.cell_sum = std::accumulate(root.cells.begin(), root.cells.end(), 0);
  root.standing = {};
  frame_.assign(basis, group);
  if (!is_discrete(root)) hypergraph_.assign(basis, group);
  explore(0);
}

void LabellingSearch::charge(std::size_t work) {
  work_ += work;
  if (work_ <= max_labelling_work) return;
  throw InputError("the search for a canonical form is beyond the limit of work: the words of a [",
                   size_, ",", basis_->rows(), "] code over GF(", basis_->field().order(),
                   ") are too regular for its group");
}

// Extends the trace. False if the path can lead neither to the best leaf nor to one like the first.
bool LabellingSearch::record(Standing& standing, std::uint32_t value) {
  const std::size_t place = standing.length++;
  if (has_first_ && standing.like_first) standing.like_first = first_trace_[place] == value;
  if (standing.like_best) {
    if (place == best_trace_.size() || value > best_trace_[place]) {
      best_trace_.resize(place);
      best_trace_.push_back(value);
      has_best_ = false;
    }
    standing.like_best = best_trace_[place] == value;
  }
  return standing.like_first || standing.like_best;
}

// Splits the cells by hashes_.
LabellingSearch::Step LabellingSearch::split(Node& node) {
  const int size = size_;
  const int cell_bits = static_cast<int>(std::bit_width(static_cast<unsigned>(size)));
  std::uint32_t summary = 0;
  for (int point = 0; point < size; ++point) {
    const std::uint32_t key =
        node.cells[point] << (31 - cell_bits) | hashes_[point] >> (cell_bits + 1);
    sort_keys_[point] = static_cast<int>(key);
    summary += stir(key);
  }
  if (!record(node.standing, summary | 1)) return Step::pruned;
  charge(20 * size);
  ranker_.rank(sort_keys_, node.cells);
  const int before =
      std::exchange(node.cell_sum, std::accumulate(node.cells.begin(), node.cells.end(), 0));
  return node.cell_sum == before ? Step::stable : Step::split;
}

// Splits until the blocks tell no more.
LabellingSearch::Step LabellingSearch::split_by_blocks(Node& node,
                                                       std::span<const Hypergraph::Block> blocks) {
  Step step = blocks.empty() ? Step::stable : Step::split;
  while (step == Step::split && !is_discrete(node)) {
    for (int point = 0, size = size_; point < size; ++point) {
      keys_[point] = cell_keys_[node.cells[point]];
      hashes_[point] = 0;
    }
    charge(hypergraph_.spread(blocks, keys_.data(), hashes_.data()));
    step = split(node);
  }
  return step;
}

// Splits by coordinates with respect to the points that are alone in their cells.
LabellingSearch::Step LabellingSearch::split_by_coordinates(Node& node) {
  const int q = basis_->field().order();
  if (q == 2 || is_discrete(node)) return Step::stable;  // binary words are their supports
  count_cell_sizes(node);
  order_.assign(size_, -1);
  for (int point = 0; point < size_; ++point) {
    if (cell_sizes_[node.cells[point]] == 1) order_[node.cells[point]] = point;
  }
  std::erase(order_, -1);
  if (order_.size() < (q <= 4 ? basis_->rows() : std::min(basis_->rows(), 3))) return Step::stable;
  charge(size_ * basis_->rows() * (4 + 2 * conjugates_));
  frame_.fix(order_);
  frame_.hash_coordinates(order_, hashes_);
  return split(node);
}

// The blocks in focus are few, so they prune most nodes before all blocks have to be read.
bool LabellingSearch::refine(Node& node) {
  if (split_by_blocks(node, node.focus) == Step::pruned) return false;
  Step step = Step::split;
  while (step == Step::split) {
    step = split_by_blocks(node, hypergraph_.blocks());
    if (step != Step::pruned) step = split_by_coordinates(node);
  }
  return step != Step::pruned;
}

void LabellingSearch::count_cell_sizes(const Node& node) {
  cell_sizes_.assign(size_, 0);
  for (const int cell : node.cells) ++cell_sizes_[cell];
}

// The first of the smallest cells with more than one point.
int LabellingSearch::target_cell(const Node& node) {
  count_cell_sizes(node);
  int target = 0;
  int least = size_ + 1;
  for (int cell = 0; cell < size_; ++cell) {
    const bool is_better = cell_sizes_[cell] > 1 && cell_sizes_[cell] < least;
    target = is_better ? cell : target;
    least = is_better ? cell_sizes_[cell] : least;
  }
  return target;
}

// Sets up the child of the node at `depth` in which `point` comes before the rest of its cell.
void LabellingSearch::individualise(int depth, int point) {
  const Node& parent = nodes_[depth];
  Node& child = nodes_[depth + 1];
  const int target = parent.cells[point];
  child.cells = parent.cells;
  for (int& cell : child.cells) cell += cell == target;
  child.cells[point] = target;
  child.cell_sum = std::accumulate(child.cells.begin(), child.cells.end(), 0);
  child.standing = parent.standing;
  path_.resize(depth);
  path_.push_back(point);

  child.focus.clear();
  if (hypergraph_.blocks().size() < min_blocks_for_focus) return;
  for (const Hypergraph::Block& block : depth == 0 ? hypergraph_.blocks() : parent.focus) {
    if (hypergraph_.contains(block, point)) child.focus.push_back(block);
  }
}

void LabellingSearch::update_orbits(int depth) {
  Node& node = nodes_[depth];
  const std::vector<int>& all_images = result_->generator_images;
  for (; node.generators_seen * size_ < all_images.size(); ++node.generators_seen) {
    const int* images = &all_images[node.generators_seen * size_];
    const auto is_fixed = [images](int point) { return images[point] == point; };
    if (!std::all_of(path_.begin(), path_.begin() + depth, is_fixed)) continue;
    for (int point = 0; point < size_; ++point) {
      if (images[point] != point && node.cells[point] == node.target)
        node.orbits.unite(point, images[point]);
    }
  }
}

// Returns the depth of the ancestor at which the search goes on.
int LabellingSearch::explore(int depth) {
  Node& node = nodes_[depth];
  if (!refine(node)) return depth - 1;
  if (is_discrete(node)) return visit_leaf(depth);

  const bool on_first_path = !has_first_;
  node.target = target_cell(node);
  node.orbits.reset(size_);
  node.generators_seen = 0;
  for (int point = 0; point < size_; ++point) {
    if (node.cells[point] != node.target || node.orbits.find(point) != point) continue;
    individualise(depth, point);
    const int resume = explore(depth + 1);
    if (resume < depth) return resume;
    update_orbits(depth);
  }
  if (on_first_path) {
    int orbit_size = 0;
    for (int point = 0; point < size_; ++point) {
      orbit_size += node.orbits.find(point) == first_path_[depth];
    }
    result_->orbit_sizes.push_back(orbit_size);
  }
  return depth - 1;
}

int LabellingSearch::visit_leaf(int depth) {
  Node& node = nodes_[depth];
  if (!record(node.standing, end_of_trace)) return depth - 1;
  charge(4 * size_ * basis_->rows());
  order_.resize(size_);
  for (int point = 0; point < size_; ++point) order_[node.cells[point]] = point;
  frame_.fix(order_);
  frame_.normal_form(order_, 0, current_);

  if (!has_first_) {
    has_first_ = true;
    if (depth > 0) {
      first_ = current_;
      first_path_ = path_;
      first_trace_ = best_trace_;
    }
  } else if (node.standing.like_first && current_.entries == first_.entries) {
    return add_automorphism(first_, first_path_);
  }
  if (!node.standing.like_best) return depth - 1;
  std::vector<NormalForm>& best = result_->forms;
  if (has_best_ && current_.entries == best[0].entries)
    return add_automorphism(best[0], best_path_);

  for (int frobenius = 0; frobenius < conjugates_; ++frobenius) {
    if (frobenius > 0) frame_.normal_form(order_, frobenius, current_);
    if (has_best_ && current_.entries >= best[frobenius].entries) continue;
    std::swap(current_, best[frobenius]);
    if (frobenius == 0) best_path_ = path_;
  }
  has_best_ = true;
  return depth - 1;
}

// The rest of the subtree in which the two paths part is the image of one that has been searched.
int LabellingSearch::add_automorphism(const NormalForm& earlier,
                                      std::span<const int> earlier_path) {
  const Field& field = basis_->field();
  for (int point = 0; point < size_; ++point) {
    const int image = order_[earlier.positions[point]];
    result_->generator_images.push_back(image);
    result_->generator_scalars.push_back(
        field.divide(earlier.scalars[point], current_.scalars[image]));
  }
  const auto parting =
      std::mismatch(path_.begin(), path_.end(), earlier_path.begin(), earlier_path.end());
  return static_cast<int>(parting.first - path_.begin());
}

}  // namespace codeclass
