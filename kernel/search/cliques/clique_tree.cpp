#include "search/cliques/clique_tree.hpp"

#include <algorithm>
#include <set>

#include "base/bits.hpp"
#include "base/text.hpp"
#include "search/cliques/clique_search.hpp"
#include "search/cliques/dual_word_test.hpp"
#include "search/cliques/steps.hpp"
#include "search/code_node.hpp"
#include "search/columns/column_tree.hpp"
#include "search/prices.hpp"
#include "search/relay.hpp"
#include "search/rows/reports.hpp"
#include "search/rows/row_tree.hpp"

namespace codeclass {
namespace {

// The search by cliques keeps several tables with an entry for each of the 2^k words of the binary
// code that it extends. So the dimension k of that code is limited to this.
constexpr int max_clique_parent_dimension = 18;

// The search has two stages: the first classifies shorter codes, and the second extends each of
// them by cliques of its cosets. The last entry of a node says to which stage it belongs.
enum CliqueStage : std::uint32_t { parent_stage, clique_stage };

// A node of the search tree for extending a code by cliques of its cosets holds three numbers, then
// the code, and then the entry clique_stage. The three numbers are 0 if the node stands for all
// extensions of the code. If it stands for a share of them, they are r, first and end. Each new row
// then has r ones in the new columns, and the second vertex of each clique (its "first edge" in
// clique_search.hpp) has an index in [first, end).
constexpr int clique_header = 3;

// Reports a shorter code, which the first stage of the search has found, as a node that the second
// stage must extend by cliques of its cosets.
//
// Estimates of the running time sample the nodes of each `stratum` separately, so nodes of similar
// cost should share one. The time for extending a code is inversely proportional to the order of
// its automorphism group, so that order gives the stratum. These strata are negative, to differ
// from those of the first stage.
void report_as_parent(FoundClass& parent, Visitor& visitor) {
  const LinearCode code = parent.code();
  Node node = node_of_code(code, Node(clique_header, 0));
  node.push_back(clique_stage);
  KnownClass found(code, parent.group_order(), std::move(node));
  found.is_parent = true;
  found.stratum = -2 - std::min<int>(mpz_sizeinbase(found.group_order().get_mpz_t(), 4), 4);
  visitor.found(found);
}

// Returns the object that takes the output of the first stage of the search, which classifies the
// shorter codes. It turns each of them into a node to be extended by cliques, in the second stage.
// The check by double counting keeps separate sums for numbered levels of the search tree. The
// second stage numbers them by dimension, below max_binary_length, so the levels of the first stage
// are shifted by that number.
Relay relay_to(Visitor& visitor) {
  const auto take_result = [&visitor](FoundClass& parent) { report_as_parent(parent, visitor); };
  return {visitor, parent_stage, {max_binary_length, 1}, take_result};
}

// This class lists the children of the nodes of a search tree with two stages. In the first, the
// search `parents` classifies shorter codes. In the second, each of those is extended to wanted
// codes, by cliques of its cosets, with the clique sizes that `steps` lists. `parents` is null if
// `steps` is empty. The arguments of the constructor must outlive the expander.
class CliqueExpander final : public Expander {
 public:
  CliqueExpander(const Problem& problem, const CliqueSteps& steps, const SearchTree* parents,
                 CanonizerKind canonizer)
      : problem_(problem),
        steps_(steps),
        parents_(parents != nullptr ? parents->make_expander() : nullptr),
        canonizer_(make_canonizer(canonizer)),
        graph_(problem_of_parents_),
        test_(problem.group, *canonizer_, meter_) {}

  void visit_roots(Visitor& visitor) override {
    Relay relay = relay_to(visitor);
    parents_ ? parents_->visit_roots(relay) : visitor.charge(price::report);
  }

  void prepare(const Node& node, Visitor& visitor) override {
    if (node.back() != clique_stage)
      return parents_->prepare({node.begin(), node.end() - 1}, visitor);
    if (node[0] != 0) make_graph(node, static_cast<int>(node[0]), visitor);
  }

  void visit_children(const Node& node, Visitor& visitor) override {
    if (node.back() == clique_stage) return visit_cliques(node, visitor);
    Relay relay = relay_to(visitor);
    parents_->visit_children({node.begin(), node.end() - 1}, relay);
  }

 private:
  // Reports the codes C' that extend the binary code C of this node of the search tree by a clique
  // of its cosets. The "first edge" of a clique is its second vertex, after the zero coset. The
  // "special orbit" of C' is the canonically chosen orbit of sets of columns by which it is
  // shortened (dual_word_test.hpp).
  //
  //   for each clique of cosets of C, with its first edge the least of its orbit under Aut(C)
  //     if the new columns of the child C' lie in its special orbit
  //       if no clique with that first edge has given a code equivalent to C'
  //         report C'
  void visit_cliques(const Node& node, Visitor& visitor) {
    visitor_ = &visitor;
    const LinearCode code = code_of(node);
    for (const CliqueStep& step : steps_.at({code.length(), code.dimension()})) {
      if (node[0] == 0) {
        make_graph(node, step.r, visitor);
        if (!split(node, step)) search(step, 0, static_cast<int>(graph_.neighbours().size()));
      } else if (node[0] == step.r) {
        FreeOfCharge graph_of_siblings(visitor);
        make_graph(node, step.r, graph_of_siblings);
        ensure(node[2] <= graph_.neighbours().size(), "a part has edges of its graph");
        search(step, static_cast<int>(node[1]), static_cast<int>(node[2]));
      }
    }
    if (visitor.counts_flags()) visitor.parent_group(graph_.group_order());
  }

  void search(const CliqueStep& step, int first, int end) {
    meter_.start(*visitor_);
    forms_.clear();
    search_.run(step.sizes, first, end, [&](std::span<const BinaryWord> vertices) {
      const auto t = static_cast<int>(vertices.size());
      const LinearCode child = child_of(step, vertices);
      if (!test_.is_eligible(child, step.r + t - 2, t)) return;
      if (!hereditary_.empty() && !hereditary_.hold_for(child, meter_)) return;
      if (visitor_->counts_flags()) count_flags(step, child.dimension());
      const Labelling* const labelling = test_.label_if_special(child);
      if (labelling && is_new(vertices[1], image(child, labelling->to_canonical)))
        report(child, labelling->group_order);
    });
    meter_.flush();
  }

  // Returns the code that a clique of cosets makes from the current code. A vector from each coset
  // other than 0 is added as a new row. That row has ones in the first r - 1 new columns, and in
  // one further new column that is zero in all other rows.
  LinearCode child_of(const CliqueStep& step, std::span<const BinaryWord> vertices) {
    const Parent& parent = graph_.parent();
    const int n = parent.length();
    const Cell size = step.child({n, parent.dimension()}, static_cast<int>(vertices.size()));
    meter_.charge(price::clique_child(size.n, size.k));
    Matrix rows = padded_to(parent.code().points, size.n);
    rows.resize_rows(size.k);
    for (int i = 1; i < vertices.size(); ++i) {
      const BinaryWord row = vertices[i] | (bit(step.r - 1) - 1) << n | bit(n + step.r - 2 + i);
      for (const int j : Bits(row)) rows(parent.dimension() + i - 1, j) = 1;
    }
    return {*problem_.field, std::move(rows)};
  }

  bool is_new(BinaryWord first_edge, const LinearCode& form) {
    if (std::exchange(edge_of_forms_, first_edge) != first_edge) forms_.clear();
    return forms_.insert(form.generator()).second;
  }

  void report(const LinearCode& child, const BigInt& order) {
    KnownClass found(child, order, {}, {child.dimension(), to_big(test_.eligible_sets())});
    const Cell own = found.cell;
    std::vector<int> lengths;
    for (const auto [n, k] : problem_.cells) {
      if (k == own.k && (n == own.n || (n > own.n && problem_.constraints.dual_distance == 1)))
        lengths.push_back(n);
    }
    report_at_lengths(*visitor_, found, lengths, problem_.group);
  }

  // Reports the term of the current clique of cosets in the double count that verifies the search.
  // That check counts pairs of an extended code and a set of columns that could have been the new
  // ones. The code's automorphism group permutes r equal new columns in r! ways. flag_weight()
  // accounts for 2 of these, so it is divided by r! / 2.
  void count_flags(const CliqueStep& step, int level) {
    const Rational cliques = search_.flag_weight() * 2 / big_factorial(step.r);
    visitor_->flags_to_children({level, cliques.get_num()},
                                graph_.group_order() * cliques.get_den());
  }

  // Divides the search for the cliques among one code's cosets into parts of similar running time,
  // by the index of a clique's second vertex. It reports each part as a node to be expanded later,
  // and returns true. If the search is too small to divide, it reports nothing and returns false.
  bool split(const Node& node, const CliqueStep& step) {
    if (step.sizes < bit(3)) return false;
    const auto count = static_cast<int>(graph_.neighbours().size());
    const std::uint64_t least =
        std::max(released::least_lookups, released::least_lookups_per_neighbour * count);
    Node part = node;
    part[0] = step.r;
    std::uint64_t lookups = 0;
    for (int edge = 0, left = count; edge < count; ++edge) {
      if (graph_.orbit_of(edge) == edge) lookups += left / 2;
      left -= graph_.orbit_size(edge);
      if (lookups < least && (edge + 1 < count || part[2] == 0)) continue;
      part[1] = std::exchange(part[2], edge + 1);
      lookups = 0;
      report_part(*visitor_, graph_.parent(), graph_.group_order(), part);
    }
    return part[2] != 0;
  }

  LinearCode code_of(const Node& node) const {
    ensure(node.size() > clique_header + 1, "a node of a clique tree holds a code");
    return code_in_node(*problem_.field, {node.begin() + clique_header, node.end() - 1});
  }

  // Builds the graph on the cosets of the code in this node of the search tree, for new rows with r
  // ones in the new columns. If the node is one of several parts of the search for that code, and
  // the graph is left from another of them, it is not built again.
  void make_graph(const Node& node, int r, WorkSink& sink) {
    Node key = node;
    key[0] = r;
    key[1] = key[2] = 0;
    if (node[0] != 0 && key == graph_key_) return;
    // graph_key_ says for which code, and which number r of ones that a new row has in new columns,
    // the graph on the cosets was built. It is cleared first, so that a half-built graph is never
    // reused if an exception interrupts this.
    graph_key_.clear();
    meter_.start(sink);
    graph_.assign(code_of(node), r, *canonizer_, meter_);
    graph_key_ = std::move(key);
    meter_.flush();
  }

  const Problem& problem_;
  const CliqueSteps& steps_;
  const Problem problem_of_parents_ = problem_of_parents(problem_, steps_);
  const HereditaryConditions hereditary_{problem_};
  std::unique_ptr<Expander> parents_;
  std::unique_ptr<Canonizer> canonizer_;
  Visitor* visitor_ = nullptr;
  WorkMeter meter_;

  CosetGraph graph_;
  Node graph_key_;
  CliqueSearch search_{graph_, meter_};
  DualWordTest test_;
  // forms_ holds the canonical forms of the codes found so far from the cliques whose second vertex
  // is the coset edge_of_forms_. Cliques with different second vertices never give equivalent
  // accepted codes, so older forms are dropped.
  BinaryWord edge_of_forms_ = 0;
  std::set<Matrix> forms_;
};

// Returns a search for `parents`, the problem of classifying the shorter codes that are afterwards
// extended by cliques of their cosets.
std::unique_ptr<SearchTree> tree_of_parents(const Problem& parents, CanonizerKind canonizer) {
  if (suits_cliques(parents)) return make_clique_tree(parents, canonizer);
  const int checks = parents.cells.front().n - parents.cells.front().k;
  if (checks <= released::max_checks_for_columns &&
      std::ranges::all_of(parents.cells, [&](Cell cell) { return cell.n - cell.k == checks; }) &&
      !column_tree_unsupported_reason(parents, Side::parity_check))
    return make_column_tree(parents, Side::parity_check, canonizer);
  return make_row_tree(parents, canonizer, Shortening::at_min_multiplicity);
}

}  // namespace

std::optional<std::string> clique_tree_unsupported_reason(const Problem& problem) {
  const auto fits = [](Cell cell) { return cell.k > 1 && cell.n < max_binary_length; };
  if (problem.field->order() != 2 || problem.constraints.distance < 3 ||
      !std::ranges::all_of(problem.cells, fits)) {
    return text("it is for binary codes with d >= 3, k >= 2 and n < ", max_binary_length);
  }
  const CliqueSteps steps = clique_steps(problem);
  for (const auto& [cell, of_parent] : steps) {
    if (cell.k > max_clique_parent_dimension)
      return text("it lists the words of each parent, and a ", cell_text(cell),
                  " code has too many");
  }
  for (const auto& [cell, of_parent] : steps) {
    for (const CliqueStep& step : of_parent) {
      const GraphSize size = estimated_graph_size(problem, cell, step.r);
      if (size.all_bits - size.lost_bits > CosetGraph::max_neighbour_bits)
        return "it lists the cosets of high weight of each parent, and they would be too many";
    }
  }
  return std::nullopt;
}

bool suits_cliques(const Problem& problem) {
  const Constraints& constraints = problem.constraints;
  if (constraints.divisor > 2 || constraints.self_orthogonal ||
      problem.cells.back().k < released::least_parent_dimension + released::least_clique - 1 ||
      clique_tree_unsupported_reason(problem))
    return false;
  bool has_large_clique = false;
  for (const auto& [parent, of_parent] : clique_steps(problem)) {
    if (parent.k < released::least_parent_dimension) return false;
    for (const CliqueStep& step : of_parent) {
      const GraphSize size = estimated_graph_size(problem, parent, step.r);
      if (size.lost_bits < released::least_lost_bits) return false;
      has_large_clique |= step.sizes >= bit(released::least_clique);
    }
  }
  return has_large_clique;
}

std::unique_ptr<SearchTree> make_clique_tree(const Problem& problem, CanonizerKind canonizer) {
  const CliqueSteps steps = clique_steps(problem);
  // This search classifies the shorter codes that are then extended by cliques of their cosets. It
  // is null if bounds show that none of those codes can lead to a wanted one.
  std::unique_ptr<SearchTree> parents;
  if (!steps.empty())
    parents = tree_of_parents(
        HereditaryConditions(problem).added_to(problem_of_parents(problem, steps)), canonizer);
  const std::string rule = "cliques/1" + (parents ? '+' + parents->rule() : "");
  return tree_from(rule, [problem, steps, canonizer, parents = std::move(parents)] {
    return std::make_unique<CliqueExpander>(problem, steps, parents.get(), canonizer);
  });
}

}  // namespace codeclass
