// The stored form of a code as a node of the search tree for lengthening. A node holds the
// dimension, the number of steps back to the ancestor whose cached list of rows the code uses
// (cache_depth_of), and then two numbers for each distinct column: its multiplicity, and its
// coordinates as the digits of one number in base q. Checkpoints contain nodes, so a change to this
// form needs a new version number in SearchTree::rule.
#pragma once

#include <algorithm>

#include "search/rows/row_problem.hpp"
#include "search/tree.hpp"

namespace codeclass {

constexpr int node_header = 2;

// Returns a number d that is stored with a code in a node of the search tree. If d is positive, the
// rows that can be added to the code are not searched for. They are selected from the cached list
// of rows of its ancestor d steps back (cache/extension_cache.hpp). Each of those steps added one
// column.
inline int cache_depth_of(const Node& node) { return static_cast<int>(node[1]); }

// Sets `code` to the code that is stored in this node of the search tree. The rows and columns of
// its generator matrix stand in the order in which they were added, so each ancestor of the code is
// a top left corner of the matrix.
inline void decode_node(const Field& field, const Node& node, PointMultiset& code) {
  ensure(node.size() >= node_header && node[0] <= max_parent_dimension &&
             (node[1] == 0 || node[1] < node[0]),
         "a node of a row tree has a valid header");
  const std::uint32_t q = field.order();
  const int points = static_cast<int>(node.size() - node_header) / 2;
  code.points.reset(static_cast<int>(node[0]), points);
  code.multiplicities.resize(points);
  for (int j = 0; j < points; ++j) {
    code.multiplicities[j] = static_cast<int>(node[node_header + 2 * j]);
    std::uint32_t digits = node[node_header + 2 * j + 1];
    for (int i = 0; i < code.dimension(); ++i, digits /= q) code.points(i, j) = digits % q;
  }
}

// Returns the stored form of the code that results from adding a row to the code of `parent_node`,
// which must have been assigned to `parent`. The new row has the entries `row` in the columns of
// `parent`, in their order there, and `new_entries` in the added columns.
inline Node child_node(const Node& parent_node, const Parent& parent, std::span<const Element> row,
                       std::span<const Element> new_entries, int cache_depth) {
  Node node;
  node.reserve(node_header + 2 * std::min(row.size() + new_entries.size(), 2 * parent_node.size()));
  node.push_back(parent.dimension() + 1);
  node.push_back(cache_depth);
  const auto add_points = [&](std::uint32_t digits, std::span<const Element> entries) {
    for_each_run(entries, [&](Element value, int count) {
      node.push_back(count);
      node.push_back(digits + value * parent.word_count());
    });
  };
  for (int j = 0; j < parent.point_count(); ++j) {
    add_points(parent_node[node_header + 2 * j + 1], parent.at(parent.places()[j], row));
  }
  add_points(0, new_entries);
  return node;
}

// This is a node of the search tree that stands for only some of the rows that can be added to
// `code`: those that have the `new_entries` in the added columns, and that complete the partly
// filled row `solution`. Its stored form holds the constant `mark`, which tells it from an ordinary
// node, then the sizes of `code`, `new_entries` and `solution.raised`, then those three lists, and
// last `solution.closed`.
struct PartNode {
  static constexpr std::uint32_t mark = UINT32_MAX;

  Node code;
  std::vector<Element> new_entries;
  PartialSolution solution;

  static bool is_one(const Node& node) { return node[0] == mark; }

  Node encode() const {
    Node node = {mark};
    for (const std::size_t size : {code.size(), new_entries.size(), solution.raised.size()}) {
      node.push_back(static_cast<std::uint32_t>(size));
    }
    const auto append = [&](const auto& list) {
      node.insert(node.end(), list.begin(), list.end());
    };
    append(code);
    append(new_entries);
    append(solution.raised);
    append(solution.closed);
    return node;
  }

  void decode(const Node& node) {
    std::span<const std::uint32_t> rest = std::span(node).subspan(4);
    const auto take = [&](auto& list, std::size_t size) {
      ensure(size <= rest.size(), "the node of a part is whole");
      list.assign(rest.begin(), rest.begin() + size);
      rest = rest.subspan(size);
    };
    take(code, node[1]);
    take(new_entries, node[2]);
    take(solution.raised, node[3]);
    take(solution.closed, rest.size());
  }
};

}  // namespace codeclass
