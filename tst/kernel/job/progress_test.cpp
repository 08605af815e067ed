#include "job/progress.hpp"

#include "support/catch.hpp"
#include "support/toy_tree.hpp"

using namespace codeclass;

TEST_CASE("a long run gets an estimate, however costly its nodes are") {
  const auto tree = std::make_shared<ToyTree>(ToyShape{.depth = 30, .work = 1000 * second});
  const Job job = toy_job(tree);
  Listener listener;
  const Stopwatch clock;
  Plan plan;
  plan.trees.emplace_back().sampler = std::make_unique<Sampler>(tree, job.problem.cells[0]);
  ProgressMeter meter(job, listener, clock);
  meter.start_search(0, 1000 * second);
  const Poll until_estimate = [&] {
    if (plan.has_estimate()) throw Abandoned();
  };
  CHECK_THROWS_AS(meter.refine(plan, until_estimate), Abandoned);
  CHECK(meter.fraction_done(plan, second) > 0);
}
