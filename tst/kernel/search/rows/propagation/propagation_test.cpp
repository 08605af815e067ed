#include <set>

#include "job/job.hpp"
#include "job/merge.hpp"
#include "search/rows/row_problem.hpp"
#include "support/catch.hpp"
#include "support/command_runner.hpp"
#include "support/methods.hpp"
#include "support/problem_request.hpp"
#include "support/random_points.hpp"

namespace codeclass {
namespace {

// Solves a problem together with the parts that it is split into.
struct RowsAndParts final : RowSink {
  RowsAndParts(RowEnumerator& enumerator, RowProblem problem) {
    problem.postpone = [this](const PartialSolution& part) { parts.push_back(part); };
    enumerator.enumerate(problem, *this);
    for (; parts_solved < parts.size(); ++parts_solved) {
      const PartialSolution part = parts[parts_solved];
      problem.part = &part;
      enumerator.enumerate(problem, *this);
    }
  }
  void take(std::span<const Element> row, const Line* /*zeros*/) override {
    rows.emplace(row.begin(), row.end());
  }
  void charge(Work /*work*/) override {}

  std::multiset<std::vector<Element>> rows;
  std::vector<PartialSolution> parts;
  std::size_t parts_solved = 0;
};

Problem ternary_optimal_codes() {
  return make_problem({.q = 3, .lengths = {{34, 34}}, .dimensions = {{5, 5}}, .distance = 21});
}

TEST_CASE("a matrix of bits is transposed") {
  Random random(1);
  for (const auto& [rows, columns] : {std::pair{1, 1}, {63, 65}, {64, 256}, {300, 7}, {130, 513}}) {
    BitMatrix matrix;
    BitMatrix expected;
    matrix.reset(rows, columns);
    expected.reset(columns, rows);
    for (int ones = 0; ones < rows * columns / 2 + 1; ++ones) {
      const int i = random.between(0, rows - 1);
      const int j = random.between(0, columns - 1);
      matrix.set(i, j);
      expected.set(j, i);
    }
    BitMatrix result;
    transpose_bits(matrix, columns, result);
    CHECK(std::equal(result.row(0), result.row(columns), expected.row(0), expected.row(columns)));
  }
}

// The larger sizes reach the bounds of subspaces, and the largest are split.
TEST_CASE("propagation finds exactly the rows that backtracking finds", "[slow]") {
  struct Size {
    int q, k, points, distance;
  };
  Random random(4);
  const auto propagation = make_propagation_enumerator();
  const auto backtracking = make_backtracking_enumerator();
  std::size_t rows = 0;
  std::size_t parts = 0;
  for (const Size size :
       {Size{2, 5, 18, 8}, Size{2, 7, 19, 6}, Size{2, 6, 32, 14}, Size{3, 4, 13, 7},
        Size{3, 4, 22, 13}, Size{4, 3, 10, 6}, Size{4, 4, 15, 9}, Size{5, 3, 19, 14},
        Size{9, 2, 6, 5}, Size{64, 2, 4, 4}}) {
    for (int variant = 0; variant < 4; ++variant) {
      Parent parent(Field::of(size.q));
      parent.assign(random_points(parent.field(), size.k, size.points, random),
                    variant == 1 ? PointOrder::multiplicities : PointOrder::residuals);
      const int length = parent.length() + 1;
      RowProblem problem{.parent = &parent,
                         .new_entries = {1},
                         .allowed_weights = std::vector<bool>(length + 1),
                         .counts = {.most = 1 + variant % 2}};
      const int distance =
          size.distance + divide_up((parent.length() - size.points) * (size.q - 1), size.q);
      std::fill(problem.allowed_weights.begin() + distance, problem.allowed_weights.end(), true);
      if (variant > 1) problem.allowed_weights[length - 2 * (variant - 2)] = false;
      if (parent.start(size.k) == size.k) problem.scalars = size.q - 1;

      const RowsAndParts expected(*backtracking, problem);
      const RowsAndParts found(*propagation, problem);
      INFO("q = " << size.q << ", k = " << size.k << ", variant " << variant);
      CHECK(found.rows.size() == expected.rows.size());
      CHECK((found.rows == expected.rows));
      rows += found.rows.size();
      parts += found.parts.size();
    }
  }
  CHECK(rows > 1000);
  // Stored runs rely on how a search is split, so no price may change this number.
  CHECK(parts == 21);
}

TEST_CASE("a hard expansion is divided among shards, and resumed", "[slow][threads]") {
  const ScratchFolder folder;
  std::vector<ShardFile> files;
  int stops = 0;
  for (int index = 0; index < 3; ++index) {
    Job job{ternary_optimal_codes(),
            {.algorithm = "propagation-min-multiplicity",
             .threads = 2,
             .shard = Shard{index, 3},
             .checkpoint = folder.path(text(index)),
             .time_limit = index == 0 ? 0 : 1000,
             .verify = true}};
    Report report;
    // The limit grows from 0, so that a machine of any speed is stopped, and comes to an end.
    while ((report = run_job(job)).stop) job.options.time_limit = 0.02 * ++stops;
    files.push_back({text(index), report.shard_state});
  }
  const Report merged = merge_shards(files).report;
  CHECK(stops > 0);
  CHECK(merged.count == 442);  // as release 1.0.0 finds by backtracking

  // The parents that were expanded include parts, beside the classes.
  BigInt classes = 1;
  for (const CountRow& row : merged.parents) classes += row.count;
  const Check& parents = merged.verification.value().checks.at(0);
  CHECK(parents.name == "parents");
  CHECK_THAT(parents.result, !mentions(text('(', classes, " in all")));
}

}  // namespace
}  // namespace codeclass
