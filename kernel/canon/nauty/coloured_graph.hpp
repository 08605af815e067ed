// This file finds the canonical order and the automorphism group of a graph, by calling nauty.
#pragma once

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "base/big_int.hpp"

namespace codeclass {

struct GraphLabelling {
  // This lists the vertices of the graph in the canonical order that nauty found. Vertices of a
  // smaller colour come first.
  std::vector<int> order;
  std::vector<std::vector<int>> generators;
  BigInt group_order = 1;
};

// This is an undirected graph with coloured vertices. All calls of nauty [MP14] go through this
// class.
class ColouredGraph {
 public:
  using Colour = std::array<int, 3>;

  int add_vertex(const Colour& colour) {
    colours_.push_back(colour);
    return static_cast<int>(colours_.size()) - 1;
  }
  void add_edge(int a, int b) { edges_.emplace_back(a, b); }

  // Returns a canonical order of the vertices and the group of the automorphisms of the graph that
  // preserve colours. Each generator of the group lists the images of only the first
  // `reported_vertices` vertices.
  GraphLabelling label(int reported_vertices) const;

 private:
  std::vector<Colour> colours_;
  std::vector<std::pair<int, int>> edges_;
};

// Returns the release of nauty that the kernel was compiled with, as in "2.8.6".
std::string nauty_version();

}  // namespace codeclass
