#include "canon/nauty/word_graph.hpp"

#include "base/error.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

constexpr std::uint64_t max_graph_edges = 30'000'000;

enum VertexKind { entry_vertex, arrow_tail, arrow_head, word_vertex };

}  // namespace

// Makes a vertex for each pair of a coordinate and a non-zero field element a. The q - 1 vertices
// of a coordinate are joined in a directed cycle, from a to Z(q) a for the primitive element Z(q),
// so that an automorphism of the graph can only multiply them all by one scalar. Over GF(3) the
// cycle is a single edge.
WordGraph::WordGraph(const Field& field, IsometryGroup group, int length,
                     std::span<const int> colours)
    : field_(field), units_(field.order() - 1), length_(length) {
  for (int vertex = 0; vertex < length * units_; ++vertex) {
    const int colour = colours.empty() ? 0 : colours[vertex / units_];
    graph_.add_vertex({entry_vertex, vertex % group.scalar_step(field), colour});
  }
  for (int i = 0; i < length_; ++i) {
    if (units_ == 2) graph_.add_edge(entry(i, 0), entry(i, 1));
    for (int j = 0; units_ > 2 && j < units_; ++j) add_arrow(entry(i, j), entry(i, j + 1), 0);
  }
}

// Adds a directed edge from `from` to `to`, with the label `kind`. The graph is undirected, so the
// edge is represented by a path through two new vertices of different colours.
void WordGraph::add_arrow(int from, int to, int kind) {
  const int tail = graph_.add_vertex({arrow_tail, kind, 0});
  const int head = graph_.add_vertex({arrow_head, kind, 0});
  graph_.add_edge(from, tail);
  graph_.add_edge(tail, head);
  graph_.add_edge(head, to);
}

void WordGraph::add_words(const Matrix& words, int frobenius, int kind) {
  const std::uint64_t entries = weight_of(words.entries()) + 3 * length_;
  if (entries * units_ > max_graph_edges) {
    throw LimitError(
        "the graph of this code is too large for nauty: over ", max_graph_edges,
        " edges. The native canonizer, which takes one code at a time, has no such limit");
  }
  for (int row = 0; row < words.rows(); ++row) {
    check_stop();
    const std::span<const Element> word = words.row(row);
    for (int multiple = 0; multiple < units_; ++multiple) {
      const int vertex = graph_.add_vertex({word_vertex, weight_of(word), kind});
      for (int i = 0; i < length_; ++i) {
        if (word[i] == 0) continue;
        graph_.add_edge(vertex,
                        entry(i, field_.log(field_.frobenius(word[i], frobenius)) + multiple));
      }
    }
  }
}

void WordGraph::require_commuting_with(const Isometry& isometry) {
  ++commuting_;
  for (int i = 0; i < length_; ++i) {
    for (int j = 0; j < units_; ++j) {
      const Element moved = field_.frobenius(field_.exp(j), isometry.frobenius);
      const int target =
          entry(isometry.permutation[i], field_.log(field_.multiply(isometry.scalars[i], moved)));
      if (target != entry(i, j)) add_arrow(entry(i, j), target, commuting_);
    }
  }
}

Labelling WordGraph::label() const {
  const GraphLabelling labelled = graph_.label(length_ * units_);
  Labelling result{canonical_isometry(labelled.order), {}, labelled.group_order, {}};
  for (const std::vector<int>& images : labelled.generators) {
    Isometry& generator = result.generators.emplace_back(Isometry::identity(length_));
    for (int i = 0; i < length_; ++i) {
      generator.permutation[i] = images[entry(i, 0)] / units_;
      generator.scalars[i] = field_.exp(images[entry(i, 0)] % units_);
    }
  }
  return result;
}

// Turns nauty's canonical order of the vertices into an isometry that maps the set of words to its
// canonical form. For each coordinate, take the first vertex in `order` that stands for a field
// element a at that coordinate. The isometry sorts the coordinates as these vertices are sorted,
// and divides each by its a. The colours of the vertices ensure that a is a scalar that the
// equivalence allows.
Isometry WordGraph::canonical_isometry(const std::vector<int>& order) const {
  Isometry result{std::vector<int>(length_), std::vector<Element>(length_)};
  int position = 0;
  for (int rank = 0; position < length_; ++rank) {
    const int coordinate = order[rank] / units_;
    if (result.scalars[coordinate] != 0) continue;
    result.permutation[coordinate] = position++;
    result.scalars[coordinate] = field_.invert(field_.exp(order[rank] % units_));
  }
  return result;
}

}  // namespace codeclass
