#include <set>
#include <thread>

#include "code/distance/weight_distribution.hpp"
#include "problem/bounds/bounds.hpp"
#include "search/rows/lattice/coset.hpp"
#include "search/rows/lattice/lattice_tree.hpp"
#include "search/rows/lattice/reduction.hpp"
#include "search/rows/row_tree.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/known_counts.hpp"
#include "support/matrices.hpp"
#include "support/random_problem.hpp"
#include "support/walk.hpp"

using namespace codeclass;

namespace {

using Rows = std::vector<std::vector<Element>>;

// With this head start, the triangular search runs only if the reduced search gives up.
constexpr Work endless_head_start = Work{1} << 62;

Rows rows_of(RowEnumerator& enumerator, const RowProblem& problem) {
  struct Collector final : RowSink {
    void take(std::span<const Element> row, const Line*) override {
      rows.emplace_back(row.begin(), row.end());
    }
    void charge(Work) override {}
    Rows rows;
  } collector;
  enumerator.enumerate(problem, collector);
  return collector.rows;
}

// The row problems that have solutions, and those of them that the reduced search finished. If it
// gives up, the triangular search takes over, and the comparison says nothing about LLL.
struct Comparisons {
  long with_rows = 0;
  long with_rows_by_reduction = 0;
};

// Solves each row problem in three ways, which must agree.
class ComparingEnumerator final : public RowEnumerator {
 public:
  explicit ComparingEnumerator(Comparisons& comparisons) : comparisons_(comparisons) {}

 private:
  void solve(const RowProblem& problem, RowSink& sink) override {
    const Rows rows = rows_of(*usual_, problem);
    solved_by_reduction_ = 0;
    REQUIRE(rows_of(*reduced_, problem) == rows);
    const Rows expected = rows_of(*backtracking_, problem);
    REQUIRE(std::multiset(rows.begin(), rows.end()) ==
            std::multiset(expected.begin(), expected.end()));
    if (rows.empty()) return;
    ++comparisons_.with_rows;
    comparisons_.with_rows_by_reduction += solved_by_reduction_;
    for (const std::vector<Element>& row : rows) sink.take(row, nullptr);
  }

  Comparisons& comparisons_;
  long solved_by_reduction_ = 0;
  std::unique_ptr<RowEnumerator> usual_ = make_lattice_enumerator();
  std::unique_ptr<RowEnumerator> reduced_ =
      make_lattice_enumerator(endless_head_start, &solved_by_reduction_);
  std::unique_ptr<RowEnumerator> backtracking_ = make_backtracking_enumerator();
};

long compared_total(const Problem& problem, Comparisons& comparisons) {
  const auto make = [&] { return std::make_unique<ComparingEnumerator>(comparisons); };
  const RowMethod method = {"compared", Shortening::at_min_multiplicity, make, Shortcuts::never};
  return walk(RowTree(problem, CanonizerKind::native, method)).total();
}

std::map<Cell, long> lattice_counts(const Problem& problem) {
  return walk(*make_lattice_tree(problem, CanonizerKind::native, Shortening::at_min_multiplicity))
      .counts;
}

void check_table(const std::string& source, int longest) {
  std::map<Cell, long> expected;
  Problem problem;
  std::set<Cell> cells;
  for (const KnownCount& known : known_counts()) {
    if (known.source != source || known.problem.cells[0].n > longest) continue;
    problem = known.problem;
    cells.insert(problem.cells[0]);
    if (known.count > 0) expected[problem.cells[0]] = known.count.get_si();
  }
  problem.cells.assign(cells.begin(), cells.end());
  REQUIRE(expected.size() > 50);
  CHECK(lattice_counts(problem) == expected);
}

}  // namespace

TEST_CASE("the worked example of the paper: weights 4 and 6, from [6,1] to [7,2]") {
  Parent parent(Field::of(2));
  parent.assign({matrix_of({{1}}), {6}});
  const RowProblem row_problem = {
      .parent = &parent,
      .new_entries = {1},
      .allowed_weights = {false, false, false, false, true, false, true, false},
      .divisor = 2,
      .counts = {.most = 6}};
  const Work head_start = GENERATE(Work{0}, endless_head_start);
  long solved_by_reduction = 0;
  CHECK(rows_of(*make_lattice_enumerator(head_start, &solved_by_reduction), row_problem) ==
        Rows{{0, 0, 0, 1, 1, 1}});
  CHECK(solved_by_reduction == (head_start > 0 ? 1 : 0));

  const Problem problem = make_problem(
      {.lengths = {{7, 7}}, .dimensions = {{2, 2}}, .weights = std::vector<std::int64_t>{4, 6}});
  const auto check = [](FoundClass& found) {
    CHECK(weight_distribution(found.code()) == std::vector<BigInt>{1, 0, 0, 0, 2, 0, 1, 0});
  };
  CHECK(walk(*make_lattice_tree(problem, CanonizerKind::native, Shortening::at_min_multiplicity),
             {false, check})
            .total() == 1);
}

TEST_CASE("the echelon form has the solutions of the congruences, for any modulus") {
  constexpr int width = 3;
  const int modulus = GENERATE(2, 4, 6, 9, 12);
  Random random(modulus);
  struct : WorkSink {
    void charge(Work) override {}
  } sink;
  WorkMeter meter;
  meter.start(sink);
  for (int trial = 0; trial < 40; ++trial) {
    const std::vector<int> sums = {random.between(0, 20), random.between(0, 20)};
    LatticeCoset coset;
    coset.reset(sums, width, Modulus(modulus), meter);
    std::set<std::vector<int>> solutions;
    for (int x = 0; x < modulus * modulus; ++x) {
      for (int y = 0; y < modulus * modulus; ++y)
        solutions.insert({x / modulus, x % modulus, y / modulus, y % modulus});
    }
    while (solutions.size() > 1) {
      std::array<LatticeCoset::Term, 2 * width> terms{};
      const int common = random.between(1, 4);
      for (int i = 0; i < 2 * width; ++i)
        terms[i] = {i / width, i % width, Residue(common * random.between(0, 11) % modulus)};
      const auto left_side = [&](const std::vector<int>& x) {
        const std::array variables = {x[0], x[1], sums[0] - x[0] - x[1],
                                      x[2], x[3], sums[1] - x[2] - x[3]};
        int sum = 0;
        for (int i = 0; i < 2 * width; ++i) sum += terms[i].factor * variables[i];
        return (sum % modulus + modulus) % modulus;
      };
      const int target = left_side(*solutions.rbegin()) + (random.between(0, 9) == 0 ? 1 : 0);
      std::erase_if(solutions, [&](const auto& x) { return left_side(x) != target % modulus; });
      REQUIRE(coset.impose(terms, target) == !solutions.empty());
      if (solutions.empty()) break;

      REQUIRE(coset.point() == *solutions.begin());
      std::size_t size = 1;
      for (int first = 0; first < coset.rank(); ++first) {
        size *= modulus / coset.pivot(first);
        std::vector<int> moved = coset.basis_vector(first);
        for (int j = 0; j < coset.rank(); ++j) moved[j] = (moved[j] + coset.point()[j]) % modulus;
        REQUIRE(solutions.contains(moved));
      }
      REQUIRE(size == solutions.size());
    }
  }
}

TEST_CASE("reduction finds the short basis of a skewed lattice") {
  IntegerRows basis = {{201, 37}, {1648, 297}};
  REQUIRE(reduce_basis(basis));
  basis.push_back({0, 0});
  const Orthogonalisation frame = orthogonalise(basis);
  CHECK(frame.squared_lengths[0] == 1 * 1 + 32 * 32);
  CHECK(frame.squared_lengths[0] * frame.squared_lengths[1] > 1279.0 * 1279 - 1e-6);
  CHECK(frame.squared_lengths[0] * frame.squared_lengths[1] < 1279.0 * 1279 + 1e-6);
}

TEST_CASE("reductions on several threads give the same basis", "[threads]") {
  constexpr int rank = 16;
  Random random(47);
  IntegerRows skewed(rank, std::vector<long>(rank + 1));
  for (int i = 0; i < rank; ++i) {
    skewed[i][i] = 1;
    skewed[i][rank] = random.between(1, 1 << 20);
  }
  IntegerRows expected = skewed;
  REQUIRE(reduce_basis(expected));
  REQUIRE(expected != skewed);

  std::vector<IntegerRows> bases(4, skewed);
  std::vector<std::thread> threads;
  threads.reserve(bases.size());
  for (IntegerRows& basis : bases) threads.emplace_back([&basis] { reduce_basis(basis); });
  for (std::thread& thread : threads) thread.join();
  CHECK(bases == std::vector(4, expected));
}

TEST_CASE("the lattice tree agrees with brute force", "[slow]") {
  Random random(45);
  for (int trial = 0; trial < 300; ++trial) {
    const Problem problem = random_tiny_problem(random);
    INFO(describe(problem));
    if (lattice_tree_unsupported_reason(problem, Shortening::at_min_multiplicity)) continue;
    REQUIRE(fault_against_brute_force(problem,
                                      *make_lattice_tree(problem, CanonizerKind::native,
                                                         Shortening::at_min_multiplicity)) == "");
  }
}

TEST_CASE("both bases and backtracking give the same rows", "[slow]") {
  Random random(46);
  long classes = 0;
  Comparisons comparisons;
  for (int trial = 0; trial < 150; ++trial) {
    const Problem problem = random_tiny_problem(random);
    INFO(describe(problem));
    if (!lattice_tree_unsupported_reason(problem, Shortening::at_min_multiplicity))
      classes += compared_total(problem, comparisons);
  }
  CHECK(comparisons.with_rows_by_reduction > comparisons.with_rows / 2);
  CHECK(classes > 500);
}

TEST_CASE("both bases and backtracking agree on long divisible codes", "[slow]") {
  const auto [q, n, k, d, divisor] = GENERATE(table<int, int, int, int, int>({{2, 32, 6, 8, 8},
                                                                              {2, 30, 4, 6, 6},
                                                                              {2, 33, 5, 16, 4},
                                                                              {2, 512, 3, 256, 256},
                                                                              {3, 36, 4, 9, 9},
                                                                              {3, 24, 3, 12, 6},
                                                                              {4, 18, 4, 4, 4},
                                                                              {4, 32, 3, 8, 8},
                                                                              {5, 18, 3, 10, 5},
                                                                              {8, 10, 3, 8, 2},
                                                                              {9, 12, 3, 9, 3}}));
  const Problem problem = make_problem(
      {.q = q, .lengths = {{1, n}}, .dimensions = {{1, k}}, .distance = d, .divisor = divisor});
  INFO(q << " " << n << " " << k);
  Comparisons comparisons;
  CHECK(compared_total(problem, comparisons) > 1);
  CHECK(comparisons.with_rows_by_reduction > comparisons.with_rows / 2);
}

TEST_CASE("Table IV: ternary codes divisible by 9", "[slow]") { check_table("paper IV", 50); }

TEST_CASE("Table V: quaternary codes divisible by 4", "[slow]") { check_table("paper V", 23); }

TEST_CASE("the search itself finds no 9-divisible ternary code of length 41", "[slow]") {
  const Problem problem =
      make_problem({.q = 3, .lengths = {{41, 41}}, .dimensions = {{1, 8}}, .divisor = 9});
  CHECK(lattice_counts(problem).empty());
  CHECK(tightened(problem).cells.empty());
}

TEST_CASE("the lengths of projective 8-divisible binary codes up to dimension 8", "[slow]") {
  const Problem problem = make_problem(
      {.lengths = {{1, 51}}, .dimensions = {{1, 8}}, .dual_distance = 3, .divisor = 8});
  std::set<int> lengths;
  for (const auto& entry : lattice_counts(tightened(problem))) lengths.insert(entry.first.n);
  CHECK(lengths == std::set{15, 16, 30, 31, 32, 45, 46, 47, 48, 49, 50, 51});
}
