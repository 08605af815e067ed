#include "search/rows/row_tree.hpp"

#include <algorithm>
#include <utility>

#include "code/distance/weight_distribution.hpp"
#include "formula/mass/mass.hpp"
#include "problem/bounds/bounds.hpp"
#include "search/rows/lattice/lattice_tree.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/random_problem.hpp"
#include "support/vector_code.hpp"
#include "support/walk.hpp"

namespace codeclass {
namespace {

ProblemRequest orthogonal_request(int q, int n, int k, int distance) {
  ProblemRequest request = cell_request(q, n, k, distance);
  request.self_orthogonal = q == 4 ? Form::hermitian : Form::euclidean;
  return request;
}

// The count of a run whose flags balance.
long verified_count(const ProblemRequest& request) {
  const auto tree =
      make_row_tree(make_problem(request), CanonizerKind::native, Shortening::at_min_multiplicity);
  const Walk result = walk(*tree, {.count_flags = true});
  CHECK(result.flags_balance());
  return result.total();
}

std::vector<Matrix> results_of(const SearchTree& tree, bool count_flags, Work& work) {
  std::vector<Matrix> results;
  const auto keep = [&](FoundClass& found) { results.push_back(found.code().generator()); };
  work = walk(tree, {count_flags, keep}).work;
  return results;
}

// Abandons an expansion at a given charge.
class Quitter final : public Visitor {
 public:
  struct Quit {};

  explicit Quitter(int charges) : charges_(charges) {}
  void found(FoundClass& found) override {
    if (found.is_parent) nodes.push_back(found.node());
    codes.push_back(found.code().generator());
  }
  void charge(Work amount) override {
    work += amount;
    if (--charges_ == 0) throw Quit();
  }

  std::vector<Node> nodes;
  std::vector<Matrix> codes;
  Work work = 0;

 private:
  int charges_;
};

// A faulty enumerator: it drops one of the rows that give codes of a certain dimension.
class RowLoser final : public RowEnumerator {
 public:
  // It counts `rows_before_loss` down, and loses the row at which that is 0.
  RowLoser(int dimension, int& rows_before_loss) : dimension_(dimension), left_(rows_before_loss) {}

 private:
  void solve(const RowProblem& problem, RowSink& sink) override {
    RowCallback filter(sink, [&](std::span<const Element> row, const Line* zeros) {
      if (problem.parent->dimension() + 1 != dimension_ || left_-- != 0) sink.take(row, zeros);
    });
    sound_->enumerate(problem, filter);
  }

  int dimension_;
  int& left_;
  std::unique_ptr<RowEnumerator> sound_ = make_backtracking_enumerator();
};

// Checks that each expansion tells the order of the parent's group once, and that it is the order
// that was reported with the parent.
class GroupAuditor final : public Visitor {
 public:
  explicit GroupAuditor(const SearchTree& tree) {
    const auto expander = tree.make_expander();
    expander->visit_roots(*this);
    for (; !pending_.empty(); ++parents) {
      const auto [node, order] = pending_.back();
      pending_.pop_back();
      told_.clear();
      expander->visit_children(node, *this);
      faults += told_ != std::vector{order};
    }
  }

  int parents = 0;
  int faults = 0;

 private:
  void found(FoundClass& found) override {
    if (found.is_parent) pending_.emplace_back(found.node(), found.group_order());
  }
  void charge(Work /*work*/) override {}
  bool counts_flags() const override { return true; }
  void parent_group(const BigInt& order) override { told_.push_back(order); }

  std::vector<std::pair<Node, BigInt>> pending_;
  std::vector<BigInt> told_;
};

}  // namespace

TEST_CASE("the row tree agrees with brute force") {
  Random random(1);
  for (int round = 0; round < 1000; ++round) {
    const Problem problem = random_tiny_problem(random);
    if (row_tree_unsupported_reason(problem, Shortening::at_min_multiplicity)) continue;
    INFO(describe(problem));
    const auto tree =
        make_row_tree(problem, CanonizerKind::native, Shortening::at_min_multiplicity);
    CHECK(fault_against_brute_force(problem, *tree, round % 2 == 0) == "");
  }
}

TEST_CASE("without bounds, all row trees agree with brute force, also where no code exists") {
  Random random(6);
  int excluded_cells = 0;
  for (int round = 0; round < 400; ++round) {
    Problem problem = random_tiny_problem(random);
    problem.uses_bounds = true;
    if (round % 2 == 0) problem.constraints.distance += random.between(1, 3);
    for (const Cell cell : problem.cells)
      excluded_cells += why_impossible(problem, cell).has_value();
    problem.uses_bounds = false;
    INFO(describe(problem));
    for (const Shortening shortening :
         {Shortening::at_min_multiplicity, Shortening::at_max_multiplicity}) {
      if (lattice_tree_unsupported_reason(problem, shortening)) continue;
      const auto make = round % 3 == 0 ? make_lattice_tree : make_row_tree;
      const auto tree = make(problem, CanonizerKind::native, shortening, latest_row_version);
      CHECK(fault_against_brute_force(problem, *tree) == "");
    }
  }
  CHECK(excluded_cells > 100);
}

TEST_CASE("without bounds, a row tree visits the ancestors that the bounds exclude") {
  const Shortening shortening =
      GENERATE(Shortening::at_min_multiplicity, Shortening::at_max_multiplicity);
  Problem problem = make_problem(cell_request(2, 18, 9, 6));
  const Walk bounded = walk(*make_row_tree(problem, CanonizerKind::native, shortening));
  problem.uses_bounds = false;
  const Walk unbounded = walk(*make_row_tree(problem, CanonizerKind::native, shortening));
  CHECK(unbounded.counts == bounded.counts);
  CHECK(unbounded.work > bounded.work);
}

TEST_CASE("each expansion tells the order of its parent's group once") {
  const RowTree tree(
      make_problem(cell_request(3, 11, 5, 5)), CanonizerKind::native,
      {.shortening = GENERATE(Shortening::at_min_multiplicity, Shortening::at_max_multiplicity),
       .shortcuts = GENERATE(Shortcuts::never, Shortcuts::always)});
  const GroupAuditor auditor(tree);
  CHECK(auditor.parents > 5);
  CHECK(auditor.faults == 0);
}

// One row is lost, each in turn, at the last level or the one before.
//  - The mass formula, and a comparison with another search, notice exactly the losses that cost a
//    class. The others leave the result right: the row was one of several in its orbit, or failed
//    the parent test, or led to no result.
//  - The double count notices most losses, harmless ones too. It misses a lost class if the row
//    was the only flag of that class, since both sides of the count then lose the same term.
TEST_CASE("what each check notices when the enumerator loses a row") {
  const Problem problem = make_problem(orthogonal_request(2, 12, 4, 1));
  const Cell cell = problem.cells.front();
  const long classes =
      walk(*make_lattice_tree(problem, CanonizerKind::native, Shortening::at_max_multiplicity))
          .total();
  std::map<std::pair<bool, bool>, int> outcomes;  // By whether a class is lost and the count fails.
  for (const int dimension : {cell.k - 1, cell.k}) {
    for (int lost = 0;; ++lost) {
      int rows_before_loss = lost;
      const auto make = [&] { return std::make_unique<RowLoser>(dimension, rows_before_loss); };
      const RowTree tree(problem, CanonizerKind::native,
                         {.make_enumerator = make, .shortcuts = Shortcuts::never});
      Rational mass;
      const auto add_mass = [&](FoundClass& found) {
        mass += Rational(problem.group.order(cell.n)) / found.group_order();
      };
      const Walk result = walk(tree, {true, add_mass});
      if (rows_before_loss >= 0) break;
      const bool class_is_lost = result.total() < classes;
      CHECK((mass != number_of_codes(problem, cell)) == class_is_lost);
      ++outcomes[{class_is_lost, !result.flags_balance()}];
    }
  }
  CHECK(outcomes[{true, true}] > 0);
  CHECK(outcomes[{true, false}] > 0);
  CHECK(outcomes[{false, true}] > 0);
}

TEST_CASE("the row tree's group orders are the canonizer's, and its flags balance") {
  Random random(2);
  const auto canonizer = make_canonizer(CanonizerKind::native);
  for (int round = 0; round < 60; ++round) {
    const Problem problem = random_small_problem(random);
    if (row_tree_unsupported_reason(problem, Shortening::at_min_multiplicity)) continue;
    INFO(describe(problem));
    int wrong_orders = 0;
    const auto check = [&](FoundClass& found) {
      wrong_orders +=
          found.group_order() != canonizer->label(found.code(), problem.group, {}).group_order;
    };
    CHECK(walk(*make_row_tree(problem, CanonizerKind::native, Shortening::at_min_multiplicity),
               {true, check})
              .flags_balance());
    CHECK(wrong_orders == 0);
  }
}

TEST_CASE("the row tree finds self-orthogonal codes") {
  CHECK(verified_count(orthogonal_request(2, 20, 10, 1)) == 16);
  CHECK(verified_count(orthogonal_request(2, 24, 12, 8)) == 1);
  CHECK(verified_count(orthogonal_request(3, 16, 8, 1)) == 7);
  CHECK(verified_count(orthogonal_request(3, 17, 6, 6)) == 885);
  CHECK(verified_count(orthogonal_request(4, 12, 6, 1)) == 10);
  CHECK(verified_count(orthogonal_request(4, 18, 4, 12)) == 12);
}

// These searches end in bit slices, which leave the greatest weight to a test of its own.
TEST_CASE("a greatest weight prunes optimal codes as a filter would") {
  for (ProblemRequest request : {cell_request(5, 15, 4, 10), cell_request(2, 27, 6, 12)}) {
    request.max_weight = request.q == 2 ? 19 : 14;
    const long bounded = verified_count(request);
    const int bound = static_cast<int>(*std::exchange(request.max_weight, std::nullopt));
    long filtered = 0;
    const auto filter = [&](FoundClass& found) {
      const std::vector<BigInt> words = weight_distribution(found.code());
      filtered += std::all_of(words.begin() + bound + 1, words.end(),
                              [](const BigInt& count) { return count == 0; });
    };
    const Walk all = walk(*make_row_tree(make_problem(request), CanonizerKind::native,
                                         Shortening::at_min_multiplicity),
                          {true, filter});
    CHECK(all.flags_balance());
    CHECK(all.total() > filtered);
    CHECK(bounded == filtered);
    CHECK((request.q != 2 || bounded > 0));
  }
}

TEST_CASE("the row tree counts weights beyond 255") {
  // A [300,2] code is three multiplicities of which at most one is 0, with sum 300.
  long triples = 0;
  for (int least = 0; least <= 100; ++least) {
    for (int middle = std::max(least, 1); least + 2 * middle <= 300; ++middle) {
      triples += least + middle >= 150;
    }
  }
  CHECK(verified_count(cell_request(2, 300, 2, 150)) == triples);
  ProblemRequest simplex = cell_request(2, 300, 4, 160);
  simplex.max_multiplicity = 20;
  CHECK(verified_count(simplex) == 1);  // the simplex code, 20 times
}

TEST_CASE("neither vector code nor counting flags changes the row tree's results") {
  for (const ProblemRequest& request :
       {cell_request(2, 19, 6, 8), cell_request(2, 27, 7, 12), cell_request(5, 12, 4, 8),
        cell_request(2, 270, 3, 153), orthogonal_request(3, 15, 5, 6)}) {
    const auto tree = make_row_tree(make_problem(request), CanonizerKind::native,
                                    Shortening::at_min_multiplicity);
    Work vector_work = 0;
    Work other_work = 0;
    const std::vector<Matrix> results = results_of(*tree, false, vector_work);
    CHECK(!results.empty());
    CHECK(results_of(*tree, true, other_work) == results);
    use_vector_code(false);
    const std::vector<Matrix> scalar_results = results_of(*tree, false, other_work);
    use_vector_code(true);
    CHECK(scalar_results == results);
    CHECK(other_work == vector_work);
  }
}

TEST_CASE("an abandoned expansion leaves no trace in a row expander") {
  const auto tree = std::make_unique<RowTree>(
      make_problem(cell_request(3, 13, 4, 6)), CanonizerKind::native,
      RowMethod{.shortcuts = GENERATE(Shortcuts::never, Shortcuts::always)});
  const auto used = tree->make_expander();
  Quitter all(-1);
  used->visit_roots(all);
  int abandoned = 0;
  for (std::size_t i = 0; i < all.nodes.size(); i += 1 + i / 8) {
    const Node node = all.nodes[i];
    try {
      Quitter quitter(2 + static_cast<int>(i % 3));
      used->visit_children(node, quitter);
    } catch (const Quitter::Quit&) {
      ++abandoned;
    }
    Quitter again(-1);
    Quitter fresh(-1);
    used->visit_children(node, again);
    tree->make_expander()->visit_children(node, fresh);
    CHECK(again.codes == fresh.codes);
    CHECK(again.work == fresh.work);
    all.nodes.insert(all.nodes.end(), fresh.nodes.begin(), fresh.nodes.end());
  }
  CHECK(abandoned > 5);
}

TEST_CASE("the row tree refuses codes with too many words") {
  CHECK(row_tree_unsupported_reason(make_problem(cell_request(2, 60, 30, 12)),
                                    Shortening::at_min_multiplicity));
  CHECK(!row_tree_unsupported_reason(make_problem(cell_request(2, 40, 20, 8)),
                                     Shortening::at_min_multiplicity));
}

}  // namespace codeclass
