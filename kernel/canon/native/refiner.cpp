#include "canon/native/refiner.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "base/hash.hpp"
#include "base/work.hpp"
#include "field/simd/ranker.hpp"

namespace codeclass {
namespace {

// In the search for one canonical form, all refinements of partitions of the coordinates together
// may take this much work. It is counted in nominal nanoseconds, so this is about ten seconds.
constexpr std::uint64_t max_refinement_work = 10'000'000'000;

// Partitions of the coordinates are refined by blocks, which are sets such as the supports of words
// of low weight. If a code has at least this many blocks, each node of the search tree copies the
// few that contain all coordinates chosen on the way to it, and is refined by those first. A change
// to this number changes canonical forms.
constexpr int min_blocks_to_localise = 1000;

int sum_of_cells(const Partition& partition) {
  return std::accumulate(partition.cells.begin(), partition.cells.end(), 0);
}

}  // namespace

void Refiner::start(PointStructure& code, std::span<const int> colours, Partition& root) {
  code_ = &code;
  size_ = static_cast<int>(colours.size());
  discrete_sum_ = static_cast<int>(std::int64_t{size_} * (size_ - 1) / 2);
  work_ = 0;
  while (cell_keys_.size() < size_) {
    cell_keys_.push_back(scramble(cell_keys_.size()));
    keys_.resize(cell_keys_.size());
    hashes_.resize(cell_keys_.size() + Incidence::tile);
    sort_keys_.resize(cell_keys_.size());
  }

  root.cells.resize(size_);
  rank_keys(colours, root.cells);
  root.cell_sum = sum_of_cells(root);
  root.comparison = {};
  if (!is_discrete(root)) code.list_blocks(blocks_);
}

void Refiner::charge(std::size_t work) {
  check_stop();
  const bool was_short = work_ < second;
  work_ += work;
  if (work_ < second) return;
  if (was_short) work_limit_.announce("searching through the orders of the coordinates");
  if (work_ > max_refinement_work && !work_limit_.is_unlimited) {
    throw WorkLimitError("its words tell too few coordinates apart");
  }
}

void Refiner::individualise(const Partition& parent, int point, Partition& child) {
  const int target = parent.cells[point];
  child.cells.resize(size_);
  std::transform(parent.cells.begin(), parent.cells.end(), child.cells.begin(),
                 [target](int cell) { return cell + (cell == target); });
  child.cell_sum = sum_of_cells(child) - 1;
  child.cells[point] = target;
  child.parent = &parent;
  child.comparison = parent.comparison;
  if (blocks_.size() < min_blocks_to_localise) {
    child.local_blocks.reset(size_);
  } else {
    child.local_blocks.assign_blocks_through(
        parent.parent == nullptr ? blocks_ : parent.local_blocks, point);
  }
}

// Splits each cell of the partition so that coordinates p with different hashes_[p] are separated,
// and orders the pieces of a cell by that hash. Returns whether a cell was split, or Step::pruned
// if comparing these hashes with those on earlier branches of the search tree shows that the
// current node can be abandoned.
Refiner::Step Refiner::split_by_hashes(Partition& partition) {
  const int size = size_;
  const int cell_bits = static_cast<int>(std::bit_width(static_cast<unsigned>(size)));
  std::uint32_t summary = 0;
  for (int point = 0; point < size; ++point) {
    const std::uint32_t key =
        partition.cells[point] << (31 - cell_bits) | hashes_[point] >> (cell_bits + 1);
    sort_keys_[point] = static_cast<int>(key);
    summary += stir(key);
  }
  if (!trace_.record_step(partition.comparison, summary)) return Step::pruned;
  charge(20 * size);
  rank_keys(std::span(sort_keys_).first(size), partition.cells);
  const int before = std::exchange(partition.cell_sum, sum_of_cells(partition));
  return partition.cell_sum == before ? Step::stable : Step::split;
}

// Refines a partition of the coordinates by `blocks`, a family of sets of coordinates. Each block
// gets a hash of the cells of its members, each coordinate gets the sum of the hashes of the blocks
// that contain it, and the cells are split by these sums. This is repeated until no cell splits.
Refiner::Step Refiner::split_by_blocks(Partition& partition, const Incidence& blocks) {
  Step step = blocks.size() == 0 ? Step::stable : Step::split;
  while (step == Step::split && !is_discrete(partition)) {
    for (int point = 0, size = size_; point < size; ++point) {
      keys_[point] = cell_keys_[partition.cells[point]];
    }
    charge(50 * blocks.tiles());
    blocks.spread(keys_.data(), hashes_.data());
    step = split_by_hashes(partition);
  }
  return step;
}

Refiner::Step Refiner::split_by_algebra(Partition& partition) {
  if (!code_->has_algebraic_hashes || is_discrete(partition)) return Step::stable;
  const Work work =
      code_->hash_points(partition.cells, cell_sizes(partition), std::span(hashes_).first(size_));
  if (work == 0) return Step::stable;
  charge(work);
  return split_by_hashes(partition);
}

// The partition is refined by blocks, which are sets of coordinates such as the supports of words
// of low weight. The local blocks, those that contain all coordinates chosen on the way to the
// current node of the search tree, are used first. They are few, and most nodes can be abandoned on
// their evidence before the full list blocks_ has to be read.
bool Refiner::refine(Partition& partition) {
  if (partition.local_blocks.size() > 0 &&
      (split_by_blocks(partition, partition.local_blocks) == Step::pruned ||
       split_by_blocks(partition, partition.parent->local_blocks) == Step::pruned)) {
    return false;
  }
  Step step = Step::split;
  while (step == Step::split) {
    step = split_by_blocks(partition, blocks_);
    if (step != Step::pruned) step = split_by_algebra(partition);
  }
  return step != Step::pruned;
}

std::span<const int> Refiner::cell_sizes(const Partition& partition) {
  cell_sizes_.assign(size_, 0);
  for (const int cell : partition.cells) ++cell_sizes_[cell];
  return cell_sizes_;
}

int Refiner::target_cell(const Partition& partition) {
  const std::span<const int> sizes = cell_sizes(partition);
  const bool prefers_large = code_->branches_on_largest_cell;
  int target = 0;
  int best_merit = 0;
  for (int cell = 0; cell < size_; ++cell) {
    const int merit = sizes[cell] < 2 ? 0 : prefers_large ? sizes[cell] : size_ + 1 - sizes[cell];
    target = merit > best_merit ? cell : target;
    best_merit = std::max(best_merit, merit);
  }
  return target;
}

}  // namespace codeclass
