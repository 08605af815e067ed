// This file refines the partitions at the nodes of the search in labelling_search.hpp.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "canon/native/block_finder.hpp"
#include "canon/native/frame.hpp"
#include "canon/native/trace.hpp"
#include "field/simd/incidence.hpp"

namespace codeclass {

// This is an ordered partition of the points, at a node of the search.
struct Partition {
  // cells[p] is the cell of the point p. A cell is named by the number of points in earlier cells.
  std::vector<int> cells;
  // This is the sum of `cells`. It rises with every split, so it shows whether a cell has split.
  int cell_sum = 0;
  // These are the blocks that contain all individualised points. The list is left empty if the code
  // has few blocks.
  Incidence local_blocks;
  const Partition* parent = nullptr;
  Trace::Comparison comparison;
};

// Refines partitions in ways that commute with every isometry, and records each step in the trace.
// Points are told apart by the blocks through them (block_finder.hpp), and by their coordinates
// with respect to the points that are already alone in their cells (frame.hpp).
class Refiner {
 public:
  Refiner(Frame& frame, Trace& trace, const LabellingRules& rules)
      : frame_(frame), trace_(trace), rules_(rules) {}

  // Sets `root` to the partition by colour.
  void start(const PaddedMatrix& basis, std::span<const int> colours, IsometryGroup group,
             Partition& root);

  // Makes `child` the partition in which `point` is split off in front of the rest of its cell.
  void individualise(const Partition& parent, int point, Partition& child);

  // Splits cells until no more can be split. Returns false if the trace shows that the node can be
  // pruned. Throws WorkLimitError once the limit of work is reached.
  bool refine(Partition& partition);

  bool is_discrete(const Partition& partition) const { return partition.cell_sum == discrete_sum_; }

  // Returns the cell whose points are to be individualised.
  int target_cell(const Partition& partition);

  // Returns the size of each cell, at the index that names it. The result is valid until the next
  // call.
  std::span<const int> cell_sizes(const Partition& partition);

 private:
  enum class Step { pruned, stable, split };

  Step split_by_hashes(Partition& partition);
  Step split_by_blocks(Partition& partition, const Incidence& blocks);
  Step split_by_coordinates(Partition& partition);
  void charge(std::size_t work);

  Frame& frame_;
  Trace& trace_;
  const LabellingRules& rules_;
  int size_ = 0;
  int dimension_ = 0;
  int q_ = 0;
  int conjugates_ = 0;
  int discrete_sum_ = 0;
  std::uint64_t work_ = 0;
  BlockFinder block_finder_;
  Incidence blocks_;

  // cell_keys_[c] is a fixed pseudo-random number for the cell c.
  std::vector<std::uint32_t> cell_keys_;
  // The next three vectors have an entry for each point.
  std::vector<std::uint32_t> keys_;
  std::vector<std::uint32_t> hashes_;
  std::vector<int> sort_keys_;
  std::vector<int> cell_sizes_;
  std::vector<int> fixed_points_;
};

}  // namespace codeclass
