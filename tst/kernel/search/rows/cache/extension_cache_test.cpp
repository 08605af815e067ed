// The two shortcuts, which small codes reach only when they are forced.
#include <set>

#include "search/columns/column_tree.hpp"
#include "search/rows/row_node.hpp"
#include "search/rows/row_tree.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/random_problem.hpp"
#include "support/walk.hpp"

namespace codeclass {
namespace {

constexpr std::array shortenings = {Shortening::at_min_multiplicity,
                                    Shortening::at_max_multiplicity};

RowTree tree_with(const Problem& problem, Shortening shortening, Shortcuts shortcuts,
                  int version = latest_row_version) {
  return {problem,
          CanonizerKind::native,
          {.shortening = shortening, .shortcuts = shortcuts, .version = version}};
}

// Hashes all nodes of a tree, breadth first.
class BreadthFirstDigest final : public Visitor {
 public:
  explicit BreadthFirstDigest(const SearchTree& tree) {
    const auto expander = tree.make_expander();
    expander->visit_roots(*this);
    std::size_t next = 0;
    while (next < nodes_.size()) expander->visit_children(Node(nodes_[next++]), *this);
  }

  std::uint64_t digest = 0;
  int nodes_using_cache = 0;

 private:
  void found(FoundClass& found) override {
    const Node node = found.node();
    // The cache depth of a node that is not a parent means nothing.
    for (int i = 0; i < node.size(); ++i) {
      if (found.is_parent || i != 1) digest = scramble(digest + node[i] + 1);
    }
    if (!found.is_parent) return;
    nodes_using_cache += cache_depth_of(node) > 0;
    nodes_.push_back(node);
  }
  void charge(Work /*work*/) override {}

  std::vector<Node> nodes_;
};

// Backtracks as if the prices were far higher: it charges much further work with each row.
class CostlyEnumerator final : public RowEnumerator, private RowSink {
  void solve(const RowProblem& problem, RowSink& sink) override {
    sink_ = &sink;
    backtracking_->enumerate(problem, *this);
  }
  void take(std::span<const Element> row, const Line* zeros) override {
    sink_->charge(second);
    sink_->take(row, zeros);
  }
  void charge(Work work) override { sink_->charge(1000 * work); }
  void spend(released::Cost cost) override { sink_->spend(cost); }

  std::unique_ptr<RowEnumerator> backtracking_ = make_backtracking_enumerator();
  RowSink* sink_ = nullptr;
};

}  // namespace

TEST_CASE("the work that is charged does not decide which nodes use the cache") {
  const Problem problem = make_problem(cell_request(3, 16, 7, 7));
  const BreadthFirstDigest usual(RowTree(problem, CanonizerKind::native, {}));
  const auto make = [] { return std::make_unique<CostlyEnumerator>(); };
  const BreadthFirstDigest costly(
      RowTree(problem, CanonizerKind::native, {.make_enumerator = make}));
  CHECK(usual.nodes_using_cache > 0);
  CHECK(costly.digest == usual.digest);
}

TEST_CASE("trees that always take the shortcuts agree with brute force") {
  Random random(5);
  int nodes_using_cache = 0;
  for (int round = 0; round < 600; ++round) {
    Problem problem = random_tiny_problem(random);
    INFO(describe(problem));
    for (const Shortening shortening : shortenings) {
      if (row_tree_unsupported_reason(problem, shortening)) continue;
      const RowTree tree = tree_with(problem, shortening, Shortcuts::always);
      CHECK(fault_against_brute_force(problem, tree, round % 2 == 0) == "");
      nodes_using_cache += BreadthFirstDigest(tree).nodes_using_cache;
    }
  }
  CHECK(nodes_using_cache > 100);
}

// These parents have repeated points early in the order of their residual codes.
TEST_CASE("shortcuts change no count under any equivalence", "[slow]") {
  const auto equivalence = GENERATE(Equivalence::semilinear, Equivalence::permutation);
  const int longer = equivalence == Equivalence::permutation ? 0 : 2;
  for (ProblemRequest request :
       {cell_request(3, 8 + longer, 5, 2), cell_request(4, 7 + longer, 5, 2),
        cell_request(3, 9 + 2 * longer, 5, 4 + longer)}) {
    request.equivalence = equivalence;
    const Problem problem = make_problem(request);
    INFO(describe(problem));
    const long expected =
        walk(*make_column_tree(problem, Side::parity_check, CanonizerKind::native)).total();
    CHECK(expected > 0);
    for (const Shortening shortening : shortenings) {
      const Walk result = walk(tree_with(problem, shortening, Shortcuts::always), {true});
      CHECK(result.flags_balance());
      CHECK(result.total() == expected);
    }
  }
}

// They are tight enough for the residual codes to prune, and for the cache to be used. It leaves
// out rows by their light words only while no flags are counted.
TEST_CASE("all row methods agree on optimal codes", "[slow]") {
  for (const ProblemRequest& request :
       {cell_request(2, 24, 7, 10), cell_request(2, 23, 11, 8), cell_request(3, 18, 6, 9),
        cell_request(3, 25, 5, 15), cell_request(4, 15, 7, 7), cell_request(5, 15, 4, 10)}) {
    const Problem problem = make_problem(request);
    INFO(describe(problem));
    std::set<long> counts;
    for (const Shortening shortening : shortenings) {
      for (const Shortcuts shortcuts : {Shortcuts::never, Shortcuts::when_they_pay}) {
        const Walk result = walk(tree_with(problem, shortening, shortcuts), {true});
        CHECK(result.flags_balance());
        counts.insert(result.total());
      }
      counts.insert(walk(tree_with(problem, shortening, Shortcuts::when_they_pay)).total());
    }
    CHECK(counts.size() == 1);
    CHECK(*counts.begin() > 0);
  }
}

// Stored shards rely on these nodes, which depend on the decisions of the cache policy. The digests
// are those of release 1.0.0. If one changes, the rule needs a new version.
TEST_CASE("version 1 of the rules keeps its nodes and their order") {
  const auto [q, n, k, d, at_min, at_max] =
      GENERATE(table<int, int, int, int, std::uint64_t, std::uint64_t>({
          {2, 20, 10, 6, 0x473c78b736bd38be, 0xcc7b6db9fa100433},
          {3, 16, 7, 7, 0x3f8003564ec74138, 0x4d30fc60cc7dd420},
          {4, 14, 6, 7, 0xf4f1c4810e764a7b, 0x896a210840996344},
          {5, 10, 5, 5, 0xb97825709fed3446, 0xedf8f0a36729c199},
      }));
  const Problem problem = make_problem(cell_request(q, n, k, d));
  const BreadthFirstDigest min(tree_with(problem, shortenings[0], Shortcuts::when_they_pay));
  const BreadthFirstDigest max(tree_with(problem, shortenings[1], Shortcuts::when_they_pay, 1));
  CHECK(min.digest == at_min);
  CHECK(max.digest == at_max);
  CHECK(min.nodes_using_cache + max.nodes_using_cache > 0);
}

}  // namespace codeclass
