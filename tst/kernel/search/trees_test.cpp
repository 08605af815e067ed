// The search trees against brute force, the formula and one another.
#include "base/error.hpp"
#include "formula/burnside/formula.hpp"
#include "job/merge.hpp"
#include "problem/bounds/bounds.hpp"
#include "problem/bounds/classical_bounds.hpp"
#include "problem/constraint.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/methods.hpp"
#include "support/random_problem.hpp"
#include "support/walk.hpp"
#include "verify/verification.hpp"

namespace codeclass {
namespace {

// A verified walk that tabulates and rechecks its results, and gives up beyond a bound on its work.
class Survey final : public Visitor {
 public:
  Survey(const Problem& problem, Work budget)
      : tally(problem,
              {.by = {Invariant::group_order, Invariant::weight_distribution}, .verify = true}),
        problem_(problem),
        budget_(budget) {}

  // False if it gave up, or has no tree.
  bool walk(const std::vector<ServedPart>& parts) {
    try {
      for (tree_ = 0; tree_ < parts.size(); ++tree_) walk_tree(*parts[tree_].tree);
    } catch (const OverBudget&) {
      return false;
    }
    return !parts.empty();
  }

  void found(FoundClass& found) override {
    tally.record(tree_, found);
    if (found.is_parent) pending_.push_back(found.node());
    if (!found.is_result) return;
    if (const auto fault = violation(problem_, found.code())) FAIL(*fault);
    charge(work_of_a_result);
  }
  void charge(Work work) override {
    if (work > budget_) throw OverBudget();
    budget_ -= work;
  }
  bool counts_flags() const override { return tally.counts_flags(); }
  void flags_to_children(const Flags& flags, const BigInt& parent_group_order) override {
    tally.record_flags_to_children(tree_, flags, parent_group_order);
  }

  Tally tally;

 private:
  struct OverBudget {};
  static constexpr Work work_of_a_result = 10'000;

  void walk_tree(const SearchTree& tree) {
    const auto expander = tree.make_expander();
    expander->visit_roots(*this);
    while (!pending_.empty()) {
      const Node node = std::move(pending_.back());
      pending_.pop_back();
      expander->visit_children(node, *this);
    }
  }

  const Problem& problem_;
  Work budget_;
  int tree_ = 0;
  std::vector<Node> pending_;
};

// Compares every method that finishes within the budget, and counts it in `compared`.
void compare_methods(const Problem& problem, Work budget, Random& random,
                     std::map<std::string, int>& compared) {
  std::optional<std::vector<CountRow>> first_rows;
  const Problem tight = tightened(problem);
  for (const Search& method : plain_searches()) {
    const bool by_nauty = random.below(4) == 0;
    const bool tighten = random.below(2) == 0 && !tight.cells.empty();
    INFO(describe(problem) << " by " << std::string(method.name) << (by_nauty ? ", nauty" : "")
                           << (tighten ? ", tightened" : ""));
    const CanonizerKind canonizer = by_nauty ? CanonizerKind::nauty : CanonizerKind::native;
    Survey survey(problem, budget);
    if (!survey.walk(trees_for(tighten ? tight : problem, method, canonizer))) continue;

    CHECK_NOTHROW(verify(problem, survey.tally));
    if (!first_rows) first_rows = survey.tally.rows();
    CHECK((survey.tally.rows() == *first_rows));
    CHECK((first_rows->empty() || !tight.cells.empty()));
    compared[std::string(method.name)] += first_rows->empty() ? 0 : 1;
  }
  if (!first_rows || formula_unsupported_reason(problem)) return;
  INFO(describe(problem) << " by formula");
  std::map<Cell, BigInt> counts;
  for (const CountRow& row : *first_rows) counts[row.cell] += row.count;
  CHECK(count_by_formula(problem) == counts);
  ++compared["formula"];
}

// Each search must meet the oracle wherever it serves. Each general one must do so on problems that
// have codes, with bounds and under noBounds.
void compare_with_brute_force(std::uint64_t seed, int problems) {
  Random random(seed);
  std::map<std::pair<std::string_view, bool>, int> compared;
  for (int i = 0; i < problems; ++i) {
    Problem problem =
        i % 4 == 0 ? random_tiny_distance_problem(random) : random_tiny_problem(random);
    problem.uses_bounds = i % 3 != 0;
    const CanonizerKind canonizer = i % 5 < 2 ? CanonizerKind::nauty : CanonizerKind::native;
    for (const Search& search : searches_for({})) {
      if (search.scope == Scope::automorphisms) continue;  // see prescribed_test.cpp
      for (const ServedPart& part : trees_for(problem, search, canonizer, random.below(2) == 0)) {
        INFO(describe(part.problem) << " by " << std::string(search.name) << ", case " << i);
        CHECK(fault_against_brute_force(part.problem, *part.tree, random.below(2) == 0) == "");
        compared[{search.name, problem.uses_bounds}] += !brute_force(part.problem).empty();
      }
    }
  }
  for (const Search& search : plain_searches()) {
    INFO(std::string(search.name));
    CHECK(compared[{search.name, true}] >= problems / 20);
    CHECK(compared[{search.name, false}] >= problems / 20);
  }
}

// A problem with one cell. The kinds between them give every registered search something to do.
ProblemRequest random_request_of_kind(Random& random, int kind) {
  const auto one_of = [&](std::vector<int> values) { return values[random.below(values.size())]; };
  ProblemRequest request;
  if (kind == 0) {  // arcs and caps, often so long that most smaller ones cannot be completed
    const int q = one_of({3, 4, 7, 8, 9, 11});
    const int k = q < 5 ? 4 : 3;
    request = cell_request(q, random.between(std::max(q - 2, 5), std::max(q + 1, 9)), k, 1);
    request.dual_distance = 4;
    if (random.below(3) == 0) request.others["complete"] = {};
  } else if (kind == 1) {  // maximal self-orthogonal codes
    const int q = one_of({2, 3, 4});
    const int n = q == 2 ? random.between(8, 14) : one_of({7, 8, 9});
    request = cell_request(q, n, n / 2, random.between(1, 3));
    request.self_orthogonal = q == 4 ? Form::hermitian : Form::euclidean;
    request.dual_distance = 1;
    if (n % 2 == 0) request.others["selfDual"] = {static_cast<int>(*request.self_orthogonal)};
  } else if (kind == 2) {  // long codes of small dimension
    const int n = random.between(8, 14);
    request = cell_request(one_of({2, 3}), n, random.between(2, 3), n / 2 - 1);
  } else if (kind == 3) {  // binary codes that are close to optimal
    const int k = random.between(3, 5);
    const int d = random.between(3, 6);
    const int n = static_cast<int>(griesmer_length(2, k, d)) + random.between(1, 2);
    request = cell_request(2, n, k, d);
  } else {  // codes with an automorphism
    const int q = one_of({2, 3});
    request =
        cell_request(q, q == 2 ? one_of({6, 8, 9}) : 6, random.between(2, 4), random.between(1, 2));
    request.others[random.below(2) == 0 ? "quasiCyclic" : "automorphismOrder"] = {
        random.between(2, 3)};
  }
  request.uses_bounds = random.below(3) != 0;
  return request;
}

// What became of the problems that one search was given.
struct Exercise {
  int single_cells = 0;  // This and the next count only runs that found a code.
  int ranges = 0;
  int declined = 0;
  int over_budget = 0;
};

// Runs the search as the product does, under verify. Nothing if the run was skipped.
std::optional<Report> verified_run(const Problem& problem, const Search& search,
                                   std::optional<Shard> shard, Exercise& exercise) {
  Job job = {problem,
             {.algorithm = std::string(search.name), .threads = 1, .shard = shard, .verify = true}};
  job.options.by = {Invariant::group_order, Invariant::weight_distribution};
  try {
    check_job(job);
  } catch (const InputError&) {
    ++exercise.declined;
    return std::nullopt;
  }
  job.on_work = [spent = Work(0)](Work work) mutable {
    if ((spent += work) > 100 * millisecond) throw Stopped{Stop::limit};
  };
  Report report = run_job(job);
  exercise.over_budget += report.stop.has_value();
  return report.stop ? std::nullopt : std::optional(std::move(report));
}

void verify_every_search(const Problem& problem, std::map<std::string_view, Exercise>& exercises) {
  std::optional<std::vector<CountRow>> first_rows;
  for (const Search& search : searches_for({})) {
    INFO(describe(problem) << " by " << std::string(search.name));
    Exercise& exercise = exercises[search.name];
    const std::optional<Report> whole = verified_run(problem, search, std::nullopt, exercise);
    if (!whole) continue;
    if (!first_rows) first_rows = whole->rows;
    CHECK((whole->rows == *first_rows));

    std::vector<ShardFile> shards;
    for (const int index : {0, 1}) {
      if (const auto shard = verified_run(problem, search, Shard{index, 2}, exercise))
        shards.push_back({std::to_string(index), shard->shard_state});
    }
    if (shards.size() < 2) continue;
    const Report merged = merge_shards(shards).report;
    CHECK((merged.rows == whole->rows));
    CHECK(merged.verification.has_value());
    if (whole->count == 0) continue;
    CHECK(whole->searches == std::vector{std::string(search.name)});
    CHECK(!whole->verification.value().checks.empty());
    ++(problem.cells.size() == 1 ? exercise.single_cells : exercise.ranges);
  }
}

TEST_CASE("every registered search passes verify on single cells and ranges, whole and in shards",
          "[slow]") {
  Random random(7);
  std::map<std::string_view, Exercise> exercises;
  for (int i = 0; i < 50; ++i) {
    ProblemRequest request = random_request_of_kind(random, i % 5);
    verify_every_search(make_problem(request), exercises);
    // The range has a gap in every other round.
    const std::int64_t n = request.lengths[0].last;
    request.lengths = {{n - 2, n - 1 - i % 2}, {n, n}};
    if (i % 3 == 0 || request.others.contains("selfDual")) --request.dimensions[0].first;
    verify_every_search(make_problem(request), exercises);
  }
  for (const Search& search : searches_for({})) {
    const Exercise& exercise = exercises[search.name];
    INFO(std::string(search.name) << " declined " << exercise.declined << " runs, and "
                                  << exercise.over_budget << " were over the budget");
    CHECK(exercise.single_cells >= 3);
    CHECK(exercise.ranges >= 3);
    CHECK(exercise.over_budget < exercise.single_cells + exercise.ranges);
  }
}

TEST_CASE("the double count of arcs holds where most arcs cannot reach the wanted size") {
  const auto [q, n, k, d, count] = GENERATE(table<int, int, int, int, int>(
      {{11, 10, 3, 8, 2}, {11, 12, 3, 10, 1}, {13, 12, 3, 10, 2}, {3, 10, 4, 6, 1}}));
  const Report report =
      run_job({make_problem(cell_request(q, n, k, d)),
               {.algorithm = "cross-ratio-columns", .threads = 1, .verify = true}});
  CHECK(report.count == count);
  CHECK(report.verification.value().identity.starts_with("double counting"));
  CHECK(report.verification->left > 0);
}

TEST_CASE("every search agrees with brute force on some problems") {
  compare_with_brute_force(1, 80);
}

TEST_CASE("every search agrees with brute force on many problems", "[slow]") {
  compare_with_brute_force(2, 2500);
}

TEST_CASE("under noBounds every search itself finds that an excluded cell is empty") {
  const std::vector<ProblemRequest> requests = {
      {.lengths = {{14, 14}}, .dimensions = {{4, 4}}, .distance = 8},  // Griesmer
      {.lengths = {{8, 8}}, .dimensions = {{5, 5}}, .distance = 3},    // sphere packing
      {.lengths = {{12, 12}}, .dimensions = {{6, 6}}, .divisor = 4},   // self-orthogonality
      {.lengths = {{10, 10}},
       .dimensions = {{4, 4}},
       .dual_distance = 3,
       .divisor = 4},                                                        // Delsarte
      {.q = 3, .lengths = {{5, 5}}, .dimensions = {{2, 2}}, .divisor = 3},   // divisible lengths
      {.q = 5, .lengths = {{6, 6}}, .dimensions = {{3, 3}}, .distance = 5},  // Singleton
      {.lengths = {{4, 4}}, .dimensions = {{0, 0}}},
      {.lengths = {{4, 4}}, .dimensions = {{0, 0}}, .dual_distance = 1, .hull_dimension = 1},
      {.lengths = {{8, 8}}, .dimensions = {{4, 4}}, .others = {{"minimal", {}}}}};
  std::map<std::string_view, int> searched;
  for (const ProblemRequest& request : requests) {
    Problem problem = make_problem(request);
    INFO(describe(problem));
    REQUIRE(why_impossible(problem, problem.cells.front()));
    problem.uses_bounds = false;
    CHECK(!why_impossible(problem, problem.cells.front()));
    for (const Search& search : plain_searches()) {
      for (const ServedPart& part : trees_for(problem, search, CanonizerKind::native, true)) {
        CHECK(walk(*part.tree).total() == 0);
        ++searched[search.name];
      }
    }
  }
  CHECK(searched.size() == plain_searches().size());
}

TEST_CASE("every search finds the same classes under noBounds as with bounds") {
  const std::vector<ProblemRequest> requests = {
      {.lengths = {{10, 15}}, .dimensions = {{3, 5}}, .distance = 7},
      {.lengths = {{7, 16}}, .dimensions = {{0, 4}}, .dual_distance = 1, .divisor = 4},
      {.q = 3, .lengths = {{8, 11}}, .dimensions = {{3, 4}}, .distance = 6},
      {.q = 4, .lengths = {{5, 7}}, .dimensions = {{3, 3}}, .distance = 4}};
  for (ProblemRequest request : requests) {
    const auto counts_by = [&](const Search& search) {
      std::map<Cell, long> counts;
      for (const ServedPart& part :
           trees_for(make_problem(request), search, CanonizerKind::native, true)) {
        counts.merge(walk(*part.tree).counts);
      }
      return counts;
    };
    const auto expected = counts_by(*search_named("rows-min-multiplicity"));
    REQUIRE(!expected.empty());
    request.uses_bounds = false;
    for (const Search& search : plain_searches()) {
      INFO(describe(make_problem(request)) << " by " << std::string(search.name));
      if (!trees_for(make_problem(request), search).empty()) CHECK(counts_by(search) == expected);
    }
  }
}

TEST_CASE("the searches agree with the formula over the largest fields") {
  Random random(6);
  for (const int q : {128, 131, 243, 256}) {
    std::map<std::string, int> compared;
    compare_methods(make_problem({.q = q, .lengths = {{4, 4}}, .dimensions = {{2, 2}}}),
                    200'000'000, random, compared);
    CHECK(compared["formula"] == 1);
    for (const Search& search : plain_searches()) {
      INFO("q = " << q << " by " << std::string(search.name));
      CHECK((search.goes_through_even_codes || compared[std::string(search.name)] == 1));
    }
  }
}

TEST_CASE("all methods agree on random problems", "[slow]") {
  Random random(3);
  std::map<std::string, int> compared;
  for (int i = 0; i < 600; ++i) {
    compare_methods(random_small_problem(random), 20'000'000, random, compared);
  }
  for (const Search& search : plain_searches()) {
    CHECK((search.goes_through_even_codes || compared[std::string(search.name)] > 100));
  }
}

TEST_CASE("all methods agree with the formula over every small field", "[slow]") {
  Random random(4);
  for (const auto& [q, longest] :
       {std::pair{2, 12}, {3, 9}, {4, 8}, {5, 8}, {7, 7}, {8, 7}, {9, 6}, {16, 5}}) {
    std::map<std::string, int> compared;
    for (int i = 0; i < 16; ++i) {
      const int n = random.between(longest - 1, longest);
      const int k = random.between(2, n - 2);
      ProblemRequest request = {.q = q, .lengths = {{n, n}}, .dimensions = {{k, k}}};
      request.distance = random.between(1, 3);
      request.dual_distance = random.between(1, request.distance == 3 ? 2 : 3);
      request.equivalence = i % 2 == 0 ? Equivalence::semilinear : Equivalence::monomial;
      compare_methods(make_problem(request), 30'000'000, random, compared);
    }
    CHECK(compared["formula"] >= 8);
  }
}

TEST_CASE("all methods agree on binary codes that reduce to even ones", "[slow]") {
  Random random(5);
  std::map<std::string, int> compared;
  for (int i = 0; i < 60; ++i) {
    const int d = random.between(3, 7);
    const int k = random.between(2, 6);
    const int n = 3 * d / 2 + k + random.between(1, 3);
    const Problem problem = make_problem({.lengths = {{n - random.between(0, 2), n}},
                                          .dimensions = {{k - random.between(0, 1), k}},
                                          .distance = d,
                                          .dual_distance = random.between(1, 3)});
    compare_methods(problem, 30'000'000, random, compared);
  }
  CHECK(compared["even-parity-check-columns"] > 10);
  CHECK(compared["even-rows-min-multiplicity"] > 10);
}

}  // namespace
}  // namespace codeclass
