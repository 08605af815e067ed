#include "plan/planner.hpp"

#include "base/error.hpp"
#include "base/wording.hpp"
#include "search/registry.hpp"
#include "support/catch.hpp"
#include "support/methods.hpp"
#include "support/random_problem.hpp"
#include "support/toy_tree.hpp"

namespace codeclass {
namespace {

struct Transcript : Listener {
  std::string level_one;
  std::vector<Progress> reports;

  void info(int level, const std::string& message) override {
    if (level == 1) level_one += message;
  }
  bool wants_progress() const override { return true; }
  void progress(const Progress& report) override { reports.push_back(report); }
};

std::vector<PlannedTree> toy_candidates(const std::vector<ToyShape>& shapes) {
  std::vector<PlannedTree> candidates(shapes.size());
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    candidates[i].sampler =
        std::make_unique<Sampler>(std::make_shared<ToyTree>(shapes[i]), Cell{65, 1});
  }
  return candidates;
}

// The first shape is the preferred one.
std::size_t toy_choice(const std::vector<ToyShape>& shapes) {
  std::vector<PlannedTree> candidates = toy_candidates(shapes);
  return &choose(candidates, &Effort::results, {}) - candidates.data();
}

Problem binary_cell(int n, int k, int d) {
  return make_problem({.lengths = {{n, n}}, .dimensions = {{k, k}}, .distance = d});
}

}  // namespace

TEST_CASE("sampling a small tree ends with its exact size") {
  const auto tree = std::make_shared<ToyTree>(ToyShape{.depth = 4});
  Sampler sampler(tree, {65, 1});
  while (sampler.step(second, [] {})) continue;
  const long sampled = tree->expansions();
  const Walk whole = walk(*tree);
  CHECK(sampler.is_exhausted());
  CHECK(sampler.total().results == whole.total());
  CHECK(sampler.total().nodes == sampled);
  CHECK(tree->expansions() == 2 * sampled);
}

TEST_CASE("at any moment, a search from a sampler's start nodes finds every result") {
  struct Counter final : Visitor {
    void found(FoundClass& found) override {
      ++results;
      if (found.is_parent && descends) pending.push_back({found.node(), 0, 1});
    }
    void charge(Work /*work*/) override {}

    std::vector<PendingNode> pending;
    bool descends = true;
    long results = 0;
  };
  const auto tree = std::make_shared<ToyTree>(ToyShape{.depth = 8});
  const long whole = walk(*tree).total();
  Sampler sampler(tree, {65, 1});
  for (const int steps : {0, 1, 7, 50, 400, 3000}) {
    for (int step = 0; step < steps; ++step) sampler.step(step % 5 == 4 ? 1 : second, [] {});
    Counter counter;
    for (counter.pending = sampler.start_nodes(); !counter.pending.empty();) {
      const PendingNode node = counter.pending.back();
      counter.pending.pop_back();
      counter.descends = node.descends;
      node.expand(*tree->make_expander(), counter);
    }
    CHECK(counter.results == whole);
  }
}

TEST_CASE("the cheapest tree is chosen, whatever the others cost") {
  CHECK(toy_choice({{.depth = 12, .work = 9000},
                    {.depth = 12, .work = 3000},
                    {.depth = 12, .work = Work{1} << 60}}) == 1);
  CHECK(toy_choice({{.work = 1000 * second}, {.work = 10 * millisecond}}) == 1);
}

TEST_CASE("a preferred tree with a few costly nodes is started, not sampled to its end") {
  const ToyShape hopeless = {.depth = 40, .work = 1000};
  const ToyShape coarse = {.depth = 2, .work = 100 * second};
  std::vector<PlannedTree> candidates = toy_candidates({coarse, hopeless});
  CHECK(&choose(candidates, &Effort::results, {}) == &candidates[0]);
  CHECK(candidates[0].sampler->spent() + candidates[1].sampler->spent() < second);
  CHECK(toy_choice({coarse, {.work = 1000}}) == 1);
}

TEST_CASE("a candidate that meets a limit is dropped, unless it is the last") {
  struct BeyondLimit final : SearchTree {
    std::unique_ptr<Expander> make_expander() const override { throw LimitError("too large"); }
    std::string rule() const override { return "none/1"; }
  };
  std::vector<PlannedTree> candidates = toy_candidates({{}, {}});
  candidates[0].sampler = std::make_unique<Sampler>(std::make_shared<BeyondLimit>(), Cell{65, 1});
  CHECK(&choose(candidates, &Effort::results, {}) == &candidates[1]);
  candidates.pop_back();
  CHECK_THROWS_AS(choose(candidates, &Effort::results, {}), LimitError);
}

TEST_CASE("refining a plan gives every tree an estimate, and ends on small trees") {
  Plan plan = {toy_candidates({{.depth = 3}, {.depth = 5}, {.depth = 4}})};
  plan.refine([] {});
  double results = 0;
  for (const PlannedTree& tree : plan.trees) results += walk(tree.tree()).total();
  CHECK(plan.has_estimate());
  CHECK(plan.total().results == results);
}

TEST_CASE("the estimate of a count by formula is that count") {
  const Estimate estimate = estimate_job({binary_cell(9, 4, 3)});
  CHECK(estimate.method == "formula");
  CHECK(estimate.count == BigInt(23));
}

TEST_CASE("choosing takes a small share of a long search") {
  std::vector<PlannedTree> candidates =
      toy_candidates({{.depth = 13}, {.depth = 13}, {.depth = 13}});
  const double search = choose(candidates, &Effort::results, {}).sampler->total().work;
  double spent = 0;
  for (const PlannedTree& candidate : candidates) spent += candidate.sampler->spent();
  CHECK(spent < search / 30);
}

TEST_CASE("a named search is used, or says why it cannot be") {
  for (const Search& search : plain_searches()) {
    const Job job{binary_cell(9, 4, 3), {.algorithm = std::string(search.name)}};
    const Report report = run_job(job);
    CHECK(report.searches == std::vector{job.options.algorithm});
    CHECK(report.count == run_job({job.problem, {"formula"}}).count);
  }
  CHECK_THROWS_WITH(run_job({binary_cell(9, 4, 2), {.algorithm = "even-parity-check-columns"}}),
                    mentions("cannot serve [9,4]") && mentions("d >= 3"));
}

TEST_CASE("a list that is shown to be far too long is refused before the search") {
  LineSink sink;
  CHECK_THROWS_WITH(run_job({binary_cell(40, 20, 2), {.max_codes = 1000}, &sink}),
                    mentions("at least") && mentions("e+73") && mentions("maxCodes"));
  CHECK_THROWS_WITH(run_job({binary_cell(20, 9, 4), {.max_codes = 1000}, &sink}),
                    mentions("about"));
  CHECK(sink.lines.empty());
  CHECK(run_job({binary_cell(9, 4, 3), {.max_codes = 23}, &sink}).count == 23);
  sink.lines.clear();
  CHECK(run_job({binary_cell(20, 9, 4), {.limit = 2, .max_codes = 1000}, &sink}).stop ==
        Stop::limit);
  CHECK(std::ranges::count(sink.lines, '\n') == 2);
}

TEST_CASE("an estimate that met no code gives no count, unless it saw the whole tree") {
  CHECK_FALSE(estimate_job({binary_cell(32, 17, 8), {.time_limit = 0.3}}).count.has_value());
  CHECK(estimate_job({binary_cell(12, 5, 5), {"search"}}).count == BigInt(0));
}

TEST_CASE("an estimate is near the truth", "[slow]") {
  const auto tree = std::make_shared<ToyTree>(ToyShape{.depth = 9});
  const double count = walk(*tree).total();
  const Estimate estimate = estimate_job(toy_job(tree));
  CHECK_FALSE(estimate.stop);
  CHECK(estimate.count.value() > count / 2);
  CHECK(estimate.count.value() < count * 2);
  CHECK(estimate.seconds > 0);
}

TEST_CASE("a run of over two seconds reports its progress", "[slow][threads]") {
  Transcript transcript;
  Job job =
      toy_job(std::make_shared<ToyTree>(ToyShape{.depth = 30}), {.threads = 1, .time_limit = 3.5});
  job.listener = &transcript;
  run_job(job);
  REQUIRE_FALSE(transcript.reports.empty());
  CHECK(transcript.reports.front().seconds >= 2);
  CHECK_THAT(transcript.reports.back().message, mentions("a second") && mentions("remaining"));
}

TEST_CASE("the method is the formula only for a plain count") {
  Job job{binary_cell(9, 4, 3)};
  CHECK(run_job(job).method == "formula");
  job.options.by = {Invariant::distance};
  CHECK(run_job(job).method != "formula");
  job.options.algorithm = "lattice";
  CHECK(run_job(job).method == "lattice");
  job.options.algorithm = "formula";
  CHECK_THROWS_WITH(run_job(job), mentions("cannot count by invariants"));
}

TEST_CASE("impossible parameters are answered with the reason") {
  Transcript transcript;
  const Report report = run_job({.problem = binary_cell(200, 100, 150), .listener = &transcript});
  CHECK(report.count == 0);
  CHECK(report.method == "bounds");
  CHECK_THAT(transcript.level_one, mentions("no [200,100,150] code") && mentions("bound"));
}

TEST_CASE("what no search can serve is refused with the reason") {
  CHECK_THROWS_WITH(run_job({binary_cell(120, 60, 4)}), mentions("beyond the limits"));
  CHECK_THROWS_WITH(run_job({binary_cell(62, 60, 1), {.algorithm = "columns"}}),
                    mentions("columns cannot serve [62,60]"));
}

TEST_CASE("figures are worded in fitting units") {
  CHECK(duration_text(0.04) == "40 ms");
  CHECK(duration_text(150) == "2.5 min");
  CHECK(duration_text(86400 * 120) == "120 d");
  CHECK(amount_text(999999) == "1 million");
}

}  // namespace codeclass
