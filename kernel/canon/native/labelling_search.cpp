#include "canon/native/labelling_search.hpp"

#include <algorithm>

namespace codeclass {

void LabellingSearch::run(PointStructure& code, std::span<const int> colours,
                          SearchResult& result) {
  code_ = &code;
  result_ = &result;
  size_ = static_cast<int>(colours.size());
  path_.clear();
  first_path_.clear();
  if (nodes_.size() < size_) nodes_.resize(size_);
  if (result.forms.size() < code.conjugates) result.forms.resize(code.conjugates);
  result.generator_images.clear();
  result.generator_scalars.clear();
  result.orbit_sizes.clear();
  result.nodes = 0;

  trace_.reset();
  refiner_.start(code, colours, nodes_[0].partition);
  explore(0);
}

// Searches the subtree below the node at this depth of the current path in the search tree, and
// returns the depth of the node to which the search backtracks. That is the parent, unless an
// automorphism of the code has been found that maps an earlier path to this one. Then it is the
// last node that the two paths share, because the current branch below that node is the image of
// one already searched.
int LabellingSearch::explore(int depth) {
  ++result_->nodes;
  Node& node = nodes_[depth];
  Partition& partition = node.partition;
  if (!refiner_.refine(partition)) return depth - 1;
  if (refiner_.is_discrete(partition)) return visit_leaf(depth);
  const bool on_first_path = first_path_.empty();
  if (on_first_path) {
    node.first_cells = partition.cells;
  } else if (guess_automorphism(depth)) {
    return common_ancestor_depth(first_path_);
  }

  choose_targets(node);
  for (const int point : node.targets) {
    if (node.orbits.find(point) != point) continue;
    path_.resize(depth);
    path_.push_back(point);
    refiner_.individualise(partition, point, nodes_[depth + 1].partition);
    const int resume = explore(depth + 1);
    if (resume < depth) return resume;
    update_orbits(depth);
  }
  if (on_first_path) {
    int& orbit_size = result_->orbit_sizes.emplace_back(0);
    for (const int point : node.targets) orbit_size += node.orbits.find(point) == node.targets[0];
  }
  return depth - 1;
}

void LabellingSearch::choose_targets(Node& node) {
  const int cell = refiner_.target_cell(node.partition);
  node.targets.resize(size_);
  node.orbits.reset(size_);
  node.generators_seen = 0;
  int count = 0;
  for (int point = 0, size = size_; point < size; ++point) {
    node.targets[count] = point;
    count += node.partition.cells[point] == cell;
  }
  node.targets.resize(count);
}

// Each child of a node of the search tree is given by a coordinate, and only one child from each
// orbit of these coordinates is searched. This updates the orbits for the node at this depth. It
// applies those automorphisms of the code, found since the last update, that fix every coordinate
// chosen on the way to the node.
void LabellingSearch::update_orbits(int depth) {
  Node& node = nodes_[depth];
  const std::vector<int>& all_images = result_->generator_images;
  for (; node.generators_seen * size_ < all_images.size(); ++node.generators_seen) {
    const int* images = &all_images[node.generators_seen * size_];
    const auto is_fixed = [images](int point) { return images[point] == point; };
    if (!std::all_of(path_.begin(), path_.begin() + depth, is_fixed)) continue;
    for (const int point : node.targets) node.orbits.unite(point, images[point]);
  }
}

// Tries to find an automorphism of the code without descending to a leaf of the search tree, and
// returns whether it has recorded one. It compares the partition of the coordinates at the current
// node with the one at the same depth on the path to the first leaf. If they differ only in cells
// of one coordinate, it tries the permutation that matches those cells and fixes all other
// coordinates. This saves most of the search if the group is a product of many small factors.
bool LabellingSearch::guess_automorphism(int depth) {
  const Partition& partition = nodes_[depth].partition;
  if (!partition.comparison.equals_first || depth >= first_path_.size()) return false;
  const std::vector<int>& first_cells = nodes_[depth].first_cells;
  const std::span<const int> sizes = refiner_.cell_sizes(partition);
  guess_.resize(size_);
  // guess_[p] is the proposed position of coordinate p in an order that should give the same matrix
  // as the first leaf of the search tree. So far the partition of the coordinates at this node is
  // known to correspond to one on the way to that leaf only by hashes, which may be equal by
  // accident. So check that each position lies in the range of the coordinate's cell, and that the
  // coordinates chosen on the way to this node get the same positions as those chosen on the way to
  // the first leaf.
  for (int point = 0; point < size_; ++point) {
    const int cell = partition.cells[point];
    if (sizes[cell] > 1 && cell != first_cells[point]) return false;
    guess_[point] = sizes[cell] > 1 ? first_.positions[point] : cell;
    if (guess_[point] >= cell + sizes[cell]) return false;
  }
  for (int i = 0; i < depth; ++i) {
    if (guess_[path_[i]] != first_.positions[first_path_[i]]) return false;
  }
  take_form(guess_);
  if (current_.entries != first_.entries) return false;
  add_automorphism(first_);
  return true;
}

int LabellingSearch::visit_leaf(int depth) {
  Partition& partition = nodes_[depth].partition;
  if (!trace_.record_leaf(partition.comparison)) return depth - 1;
  take_form(partition.cells);
  if (first_path_.empty()) {
    first_path_ = path_;
    if (depth > 0) first_ = current_;
  } else if (partition.comparison.equals_first && current_.entries == first_.entries) {
    add_automorphism(first_);
    return common_ancestor_depth(first_path_);
  }
  if (!partition.comparison.equals_best) return depth - 1;

  std::vector<NormalForm>& best = result_->forms;
  const bool ties_with_best = !trace_.leaf_is_new_best();
  if (ties_with_best && current_.entries == best[0].entries) {
    add_automorphism(best[0]);
    return common_ancestor_depth(best_path_);
  }
  for (int frobenius = 0; frobenius < code_->conjugates; ++frobenius) {
    if (frobenius > 0) code_->normal_form(order_, frobenius, current_);
    if (ties_with_best && current_.entries >= best[frobenius].entries) continue;
    std::swap(current_, best[frobenius]);
    if (frobenius == 0) best_path_ = path_;
  }
  return depth - 1;
}

void LabellingSearch::take_form(std::span<const int> positions) {
  order_.resize(size_);
  for (int point = 0; point < size_; ++point) order_[positions[point]] = point;
  code_->normal_form(order_, 0, current_);
}

// Two orders of the coordinates have given the same generator matrix, in the normal forms `earlier`
// and current_. This records the resulting automorphism of the code: the map to `earlier`, followed
// by the inverse of the map to current_.
void LabellingSearch::add_automorphism(const NormalForm& earlier) {
  for (int point = 0; point < size_; ++point) {
    const int image = order_[earlier.positions[point]];
    result_->generator_images.push_back(image);
    if (earlier.scalars.empty()) continue;
    result_->generator_scalars.push_back(
        code_->field->divide(earlier.scalars[point], current_.scalars[image]));
  }
}

int LabellingSearch::common_ancestor_depth(std::span<const int> earlier_path) const {
  return static_cast<int>(std::ranges::mismatch(path_, earlier_path).in1 - path_.begin());
}

}  // namespace codeclass
