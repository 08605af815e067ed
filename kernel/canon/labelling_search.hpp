// Individualisation and refinement on the points of an indecomposable code. A leaf orders the
// points. Leaves are ranked by the trace of the refinements on their path, then by normal form;
// two with the same normal form give an automorphism. Hashes only shape the tree.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/disjoint_sets.hpp"
#include "canon/frame.hpp"
#include "canon/hypergraph.hpp"
#include "field/ranker.hpp"

namespace codeclass {

struct SearchResult {
  // For each field automorphism, the canonical form of the code's image under it.
  std::vector<NormalForm> forms;
  // With the scalar matrices these generate the linear automorphisms: one entry per point each.
  std::vector<int> generator_images;
  std::vector<Element> generator_scalars;
  // Their product is the order of that group, up to the scalar matrices.
  std::vector<int> orbit_sizes;
};

class LabellingSearch {
 public:
  // Changes `basis` by row operations. Throws InputError if the tree is too large.
  void run(PaddedMatrix& basis, std::span<const int> colours, IsometryGroup group,
           SearchResult& result);

 private:
  // Whether the trace so far is the start of the first leaf's, and of the best leaf's.
  struct Standing {
    std::size_t length = 0;
    bool like_first = true;
    bool like_best = true;
  };

  struct Node {
    std::vector<int> cells;  // by point: how many points lie in earlier cells
    int cell_sum = 0;        // rises with every split
    int target = 0;          // the cell whose points give the children
    Standing standing;
    std::vector<Hypergraph::Block> focus;  // the blocks through all individualised points
    DisjointSets orbits;                   // on the target, of the generators that fix these
    std::size_t generators_seen = 0;
  };

  enum class Step { pruned, stable, split };

  bool is_discrete(const Node& node) const { return node.cell_sum == discrete_sum_; }
  bool record(Standing& standing, std::uint32_t value);
  Step split(Node& node);
  Step split_by_blocks(Node& node, std::span<const Hypergraph::Block> blocks);
  Step split_by_coordinates(Node& node);
  bool refine(Node& node);
  void charge(std::size_t work);

  void count_cell_sizes(const Node& node);
  int target_cell(const Node& node);
  void individualise(int depth, int point);
  void update_orbits(int depth);
  int explore(int depth);
  int visit_leaf(int depth);
  int add_automorphism(const NormalForm& earlier, std::span<const int> earlier_path);

  const PaddedMatrix* basis_ = nullptr;
  SearchResult* result_ = nullptr;
  int size_ = 0;
  int discrete_sum_ = 0;
  int conjugates_ = 1;
  std::uint64_t work_ = 0;
  Hypergraph hypergraph_;
  Frame frame_;

  std::vector<Node> nodes_;  // by depth
  std::vector<int> path_;    // the individualised points
  bool has_first_ = false;
  bool has_best_ = false;
  std::vector<int> first_path_;
  std::vector<int> best_path_;
  std::vector<std::uint32_t> first_trace_;
  std::vector<std::uint32_t> best_trace_;
  NormalForm first_;
  NormalForm current_;

  Ranker ranker_;
  std::vector<std::uint32_t> cell_keys_;  // by cell
  std::vector<std::uint32_t> keys_;       // by point, as are the next two
  std::vector<std::uint32_t> hashes_;
  std::vector<int> sort_keys_;
  std::vector<int> cell_sizes_;
  std::vector<int> order_;
};

}  // namespace codeclass
