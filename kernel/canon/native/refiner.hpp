// The search for a canonical form (labelling_search.hpp) has an ordered partition of the
// coordinates of the code at each node. This file splits the cells of such a partition by
// invariants. The coordinates are called points.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "canon/canonizer.hpp"
#include "canon/native/point_structure.hpp"
#include "canon/native/trace.hpp"
#include "field/simd/incidence.hpp"

namespace codeclass {

// This is an ordered partition of the coordinates of a code into cells, at one node of the search
// for its canonical form.
struct Partition {
  // cells[p] names the cell that contains coordinate p. The name of a cell is the total number of
  // coordinates in the cells before it.
  std::vector<int> cells;
  // This is the sum, over all coordinates, of the number of coordinates in earlier cells of the
  // ordered partition (the entries of `cells`). It rises whenever a cell is split, so comparing it
  // with an earlier value shows whether the partition has become finer.
  int cell_sum = 0;
  // Partitions are refined by blocks, which are sets of coordinates such as the supports of words
  // of low weight. These are the blocks that contain every coordinate that was chosen on the way to
  // this node of the search tree. The list is left empty if the code has few blocks.
  Incidence local_blocks;
  const Partition* parent = nullptr;
  Trace::Comparison comparison;
};

// A Refiner splits the cells of an ordered partition of the coordinates of a code, in ways that
// commute with every isometry. It tells coordinates apart by the supports of words of low weight
// that contain them, and by linear algebra (point_structure.hpp). It records a hash of each step in
// a Trace, by which the search compares its branches.
class Refiner {
 public:
  Refiner(Trace& trace, WorkLimit work_limit) : trace_(trace), work_limit_(std::move(work_limit)) {}

  // Starts work on a code, and sets `root` to the partition of its coordinates by their values in
  // `colours`.
  void start(PointStructure& code, std::span<const int> colours, Partition& root);

  // Sets `child` to the partition `parent`, except that the coordinate `point` becomes a cell of
  // its own, just before the rest of its old cell.
  void individualise(const Partition& parent, int point, Partition& child);

  // Splits the cells of the partition until the invariants tell no more coordinates apart. Returns
  // false if the hashes of these steps show that the current node of the search tree can lead
  // neither to the canonical form nor to an automorphism that the search needs (trace.hpp). Throws
  // WorkLimitError if the refinements for this code have taken too much work in all.
  bool refine(Partition& partition);

  bool is_discrete(const Partition& partition) const { return partition.cell_sum == discrete_sum_; }

  // Returns the cell of the partition on which the search branches: each coordinate in it gives a
  // child node, in which that coordinate is a cell of its own.
  int target_cell(const Partition& partition);

  // Returns a list whose entry c is the size of the cell that Partition::cells names c, or 0 if no
  // cell has that name. The result is valid until the next call.
  std::span<const int> cell_sizes(const Partition& partition);

 private:
  enum class Step { pruned, stable, split };

  Step split_by_hashes(Partition& partition);
  Step split_by_blocks(Partition& partition, const Incidence& blocks);
  Step split_by_algebra(Partition& partition);
  void charge(std::size_t work);

  Trace& trace_;
  WorkLimit work_limit_;
  PointStructure* code_ = nullptr;
  int size_ = 0;
  int discrete_sum_ = 0;
  std::uint64_t work_ = 0;
  Incidence blocks_;

  // cell_keys_[c] is a fixed pseudo-random number that stands for cell c of a partition in hashes.
  std::vector<std::uint32_t> cell_keys_;
  // The next three vectors have an entry for each coordinate of the code: the pseudo-random number
  // of its cell, the hash by which its cell is about to be split, and its cell and that hash packed
  // into one integer for sorting.
  std::vector<std::uint32_t> keys_;
  std::vector<std::uint32_t> hashes_;
  std::vector<int> sort_keys_;
  std::vector<int> cell_sizes_;
};

}  // namespace codeclass
