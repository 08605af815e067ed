// The option confirm: a second, independent run.
#include <filesystem>

#include "job/merge.hpp"
#include "search/registry.hpp"
#include "support/catch.hpp"
#include "support/command_runner.hpp"
#include "support/methods.hpp"
#include "support/random_problem.hpp"
#include "support/toy_tree.hpp"

namespace codeclass {
namespace {

Problem codes_of_distance_five() {
  return make_problem({.lengths = {{14, 14}}, .dimensions = {{5, 5}}, .distance = 5});
}

TEST_CASE("the second search shares neither extensions nor parents, nor the canonizer") {
  for (const Search& first : plain_searches()) {
    INFO(first.name);
    const Report report = run_job(
        {codes_of_distance_five(), {.algorithm = std::string(first.name), .confirm = true}});
    const Confirmation& confirmation = report.confirmation.value();
    const Search& other = *search_named(confirmation.searches.at(0));
    for (const std::string_view technique : first.techniques) CHECK_FALSE(other.uses(technique));
    CHECK(confirmation.canonizer == CanonizerKind::nauty);
  }
  const RunOptions by_nauty = {.canonizer = CanonizerKind::nauty, .confirm = true};
  CHECK(run_job({codes_of_distance_five(), by_nauty}).confirmation.value().canonizer ==
        CanonizerKind::native);
}

TEST_CASE("searches of different engines share a technique if one has a stage of the other") {
  const auto share = [](const char* first, const char* second) {
    const bool forwards = search_named(first)->shares_technique_with(*search_named(second));
    CHECK(forwards == search_named(second)->shares_technique_with(*search_named(first)));
    return forwards;
  };
  CHECK(share("cliques", "generator-columns"));
  CHECK(share("cliques", "rows-max-multiplicity"));
  CHECK(share("cliques", "lattice-min-multiplicity"));
  CHECK(share("cross-ratio-columns", "generator-columns"));
  CHECK(share("even-rows-min-multiplicity", "parity-check-columns"));
  CHECK(share("even-rows-min-multiplicity", "even-propagation-max-multiplicity"));
  CHECK_FALSE(share("rows-min-multiplicity", "even-propagation-max-multiplicity"));
  CHECK_FALSE(share("cross-ratio-columns", "parity-check-columns"));
  CHECK_FALSE(share("cliques", "lattice-max-multiplicity"));
}

TEST_CASE("tables and counts by formula are confirmed") {
  Random random(12);
  for (int trial = 0; trial < 25; ++trial) {
    Job job{random_small_problem(random), {.confirm = true}};
    if (trial % 2 == 0) job.options.by = {Invariant::group_order};
    INFO(describe(job.problem));
    CHECK(run_job(job).confirmation.has_value());
  }
  const Report report =
      run_job({make_problem({.lengths = {{9, 9}}, .dimensions = {{4, 4}}}), {.confirm = true}});
  CHECK(report.method == "formula");
  CHECK(report.confirmation.value().searches.size() == 1);
}

TEST_CASE("a search that finds other classes is not confirmed") {
  Job job{codes_of_distance_five(), {.confirm = true}};
  Problem narrower = job.problem;
  narrower.constraints.max_weight = 11;
  job.tree = search_named("rows-min-multiplicity")->tree(narrower, narrower, CanonizerKind::native);
  CHECK_THROWS_WITH(run_job(job), mentions("confirmation failed") && mentions("[14,5]"));
}

TEST_CASE("without a second search, confirm is refused before the first runs") {
  LineSink sink;
  const Problem high_rate =
      make_problem({.lengths = {{31, 31}}, .dimensions = {{26, 26}}, .distance = 3});
  CHECK_THROWS_WITH(run_job({high_rate, {.confirm = true}, &sink}), mentions("independent search"));
  CHECK(sink.lines.empty());
}

TEST_CASE("confirm resumes from checkpoints, and is decided by the merge of shards") {
  const ScratchFolder folder;
  std::vector<ShardFile> files;
  for (int index = 0; index < 3; ++index) {
    Job job{codes_of_distance_five(),
            {.shard = Shard{index, 3}, .checkpoint = folder.path(text(index))}};
    run_job(job);
    job.options.confirm = true;
    job.options.time_limit = 0;
    REQUIRE(run_job(job).stop == Stop::time_limit);
    CHECK(std::filesystem::exists(job.options.checkpoint + ".confirm"));
    job.options.time_limit.reset();
    const Report report = run_job(job);
    CHECK_FALSE(report.confirmation.has_value());
    files.push_back({text(index), report.shard_state, report.confirming_shard_state});
  }
  CHECK(merge_shards(files).report.confirmation.has_value());
  files[1].confirming_state.clear();
  CHECK_THROWS_WITH(merge_shards(files), mentions("only some of the shards"));
}

}  // namespace
}  // namespace codeclass
