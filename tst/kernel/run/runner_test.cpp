#include <numeric>
#include <thread>

#include "base/error.hpp"
#include "code/words/packed_code.hpp"
#include "job/merge.hpp"
#include "store/stored.hpp"
#include "support/catch.hpp"
#include "support/random_problem.hpp"
#include "support/toy_tree.hpp"

namespace codeclass {
namespace {

ShardFile finished_shard(Job job, Shard shard) {
  job.options.shard = shard;
  const Report report = run_job(job);
  return {text("s", shard.index), report.shard_state, report.confirming_shard_state};
}

std::vector<ShardFile> finished_shards(const Job& job, int count) {
  std::vector<ShardFile> files(count);
  for (int index = 0; index < count; ++index) files[index] = finished_shard(job, {index, count});
  return files;
}

}  // namespace

TEST_CASE("threads change neither the codes nor their order", "[threads]") {
  const auto tree = std::make_shared<ToyTree>();
  LineSink walked;
  walk(*tree, {.on_result = [&](FoundClass& found) { walked.encode(found.code(), walked.lines); }});
  const std::string codes = toy_codes(tree, {.threads = 1});
  CHECK((sorted_lines(codes) == sorted_lines(walked.lines)));
  for (const int threads : {2, 3, 8}) CHECK((toy_codes(tree, {.threads = threads}) == codes));
}

TEST_CASE("the codes of one long expansion are written before it ends", "[threads]") {
  struct CountingSink : LineSink {
    void write(std::string_view bytes) override {
      LineSink::write(bytes);
      ++writes;
    }
    int writes = 0;
  } sink;
  const auto tree = std::make_shared<ToyTree>(ToyShape{.depth = 1, .breadth = 20000});
  run_job(toy_job(tree, {.threads = 2}, &sink));
  CHECK(sink.writes > 1);
  CHECK(std::ranges::count(sink.lines, '\n') == 20000);
}

TEST_CASE("a limit gives the first codes and stops the search", "[threads]") {
  const auto tree = std::make_shared<ToyTree>();
  const std::string codes = toy_codes(tree);
  for (const std::uint64_t limit : {0, 1, 5000}) {
    LineSink sink;
    const Report report = run_job(toy_job(tree, {.threads = 3, .limit = limit}, &sink));
    CHECK(report.stop == Stop::limit);
    CHECK_FALSE(report.count.has_value());
    CHECK((sink.lines == codes.substr(0, limit * 66)));
  }
  LineSink sink;
  CHECK_FALSE(run_job(toy_job(tree, {.limit = codes.size()}, &sink)).stop);
}

TEST_CASE("an endless search stops when it is told to", "[threads]") {
  const auto tree = std::make_shared<ToyTree>(ToyShape{.depth = 40});
  CHECK(run_job(toy_job(tree, {.threads = 3, .time_limit = 0.05})).stop == Stop::time_limit);

  Job job = toy_job(tree, {.threads = 3});
  job.on_work = signal_after(50);
  CHECK(run_job(job).stop == Stop::signal);
}

TEST_CASE("a sink that blocks holds the search, and one that fails ends it", "[threads]") {
  struct StuckSink : LineSink {
    std::shared_ptr<ToyTree> tree = std::make_shared<ToyTree>(ToyShape{.depth = 40});
    int writes = 0;

    void write(std::string_view /*bytes*/) override {
      if (++writes < 20) return;
      std::this_thread::sleep_for(std::chrono::milliseconds(300));
      throw Fault("the disk is full");
    }
  } sink;
  CHECK_THROWS_WITH(run_job(toy_job(sink.tree, {.threads = 4}, &sink)), "the disk is full");
  CHECK(sink.writes == 20);
  CHECK(sink.tree->expansions() < 20000);
}

TEST_CASE("shards partition the codes") {
  const auto tree = std::make_shared<ToyTree>(ToyShape{.depth = 6});
  const std::vector<std::string> whole = sorted_lines(toy_codes(tree));
  for (const int count : {1, 2, 7, 40}) {
    std::string codes;
    for (int index = 0; index < count; ++index)
      codes += toy_codes(tree, {.shard = Shard{index, count}});
    CHECK((sorted_lines(codes) == whole));
  }
}

TEST_CASE("shards are balanced and repeat little", "[slow]") {
  const auto tree = std::make_shared<ToyTree>(ToyShape{.depth = 10, .work = 2000});
  run_job(toy_job(tree, {.threads = 1}));
  const long whole = tree->expansions();
  std::vector<long> shares(16);
  for (int index = 0; index < 16; ++index) {
    const long before = tree->expansions();
    run_job(toy_job(tree, {.threads = 1, .shard = Shard{index, 16}}));
    shares[index] = tree->expansions() - before;
  }
  const long together = std::accumulate(shares.begin(), shares.end(), 0L);
  CHECK(together <= 1.2 * whole);
  CHECK(*std::max_element(shares.begin(), shares.end()) <= 1.5 * together / 16);
}

TEST_CASE("merged shards give the table of the whole, and verify it", "[slow]") {
  Random random(6);
  for (int trial = 0; trial < 40; ++trial) {
    const Job job{random_small_problem(random),
                  {.threads = 1, .verify = trial % 2 == 0, .by = {Invariant::group_order}}};
    INFO(describe(job.problem));
    const Merged merged = merge_shards(finished_shards(job, random.between(2, 5)));
    CHECK(merged.report.rows == run_job(job).rows);
    CHECK(merged.report.verification.has_value() == job.options.verify);
    CHECK(merged.job.problem == job.problem);
  }
}

TEST_CASE("shards made under mixed run options give the right count, or a refusal") {
  // The canonizer decides the parent of some of these codes, and so their shard.
  const Problem sensitive = make_problem({.q = 4,
                                          .lengths = {{9, 9}},
                                          .dimensions = {{4, 4}},
                                          .distance = 3,
                                          .equivalence = Equivalence::monomial});
  Random random(11);
  int merges = 0;
  int refusals = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const Problem problem = trial % 4 == 0 ? sensitive : random_small_problem(random);
    const std::vector<CountRow> rows = run_job({problem}).rows;
    const std::array<std::string, 4> algorithms = {"search", "rows", "rows-min-multiplicity",
                                                   "rows-max-multiplicity"};
    Job job{problem, {.algorithm = algorithms[random.below(4)], .verify = random.below(2) == 0}};
    std::vector<ShardFile> files(random.between(2, 3));
    for (int index = 0; index < files.size(); ++index) {
      files[index] = finished_shard(job, {index, static_cast<int>(files.size())});
      job.options.threads = random.between(1, 3);
      const int change = random.between(0, 7);
      if (change == 0) job.options.canonizer = CanonizerKind::nauty;
      if (change == 1) job.options.algorithm = algorithms[random.below(4)];
      if (change == 2) job.options.verify = !job.options.verify;
      if (change == 3) job.options.confirm = true;
    }
    INFO(describe(problem));
    try {
      const Merged merged = merge_shards(files);
      CHECK(merged.report.rows == rows);
      ++merges;
    } catch (const InputError&) {
      ++refusals;
    }
  }
  CHECK(merges > 10);
  CHECK(refusals > 10);
}

TEST_CASE("merge notices siblings in another order, though the plans are the same") {
  Job job{ToyTree::problem(), {.threads = 1}};
  const auto shard_with = [&](int index, int reversed_depth) {
    job.tree = std::make_shared<ToyTree>(ToyShape{.depth = 5, .reversed_depth = reversed_depth});
    job.options.shard = Shard{index, 2};
    Plan plan;
    plan.trees.push_back({nullptr,
                          job.problem,
                          job.problem,
                          std::make_unique<Sampler>(job.tree, Cell{65, 1}),
                          {2, 2, 2}});
    RunState state = initial_state(job, plan);
    Runner(job, plan, state, nullptr).run();
    return ShardFile{text("s", index), shard_text(job, plan, state)};
  };
  const Merged alike = merge_shards({shard_with(0, -1), shard_with(1, -1)});
  CHECK(alike.report.count == walk(*job.tree).total());
  CHECK_THROWS_WITH(merge_shards({shard_with(0, -1), shard_with(1, 2)}),
                    mentions("divided the search in different ways"));
}

TEST_CASE("merge names the shards to rerun") {
  Job job = toy_job(std::make_shared<ToyTree>(ToyShape{.depth = 4}));
  std::vector<ShardFile> files = finished_shards(job, 6);
  const auto check_refusal = [&](const std::string& cause, const std::string& advice) {
    CHECK_THROWS_WITH(merge_shards(files), mentions(cause) && mentions(advice));
  };
  SECTION("missing") {
    files = {files[0], files[4]};
    check_refusal("missing", "rerun shards 1..3, 5 of 6");
  }
  SECTION("repeated") {
    files.push_back(files[2]);
    check_refusal("shard 2 is repeated", "once");
  }
  SECTION("unfinished") {
    job.options.time_limit = 0;
    files[3] = finished_shard(job, {3, 6});
    check_refusal("s3 is unfinished", "rerun shard 3 of 6");
  }
  SECTION("damaged") {
    files[1].state[files[1].state.size() / 2] ^= 1;
    check_refusal("s1 is damaged", "rerun shard 1 of 6");
  }
  SECTION("from another problem") {
    job.problem.constraints.distance = 2;
    files[0] = finished_shard(job, {0, 6});
    check_refusal("s0 is from another problem", "rerun shard 0 of 6");
  }
  SECTION("by another canonizer") {
    job.options.canonizer = CanonizerKind::nauty;
    files[0] = finished_shard(job, {0, 6});
    check_refusal("s0 used the canonizer nauty", "rerun shard 0 of 6");
  }
  SECTION("from another plan") {
    job.tree = std::make_shared<ToyTree>(ToyShape{.depth = 4, .breadth = 5});
    files[5] = finished_shard(job, {5, 6});
    check_refusal("s5 is from another plan", "rerun shard 5 of 6");
  }
}

TEST_CASE("packed codes come back as they were") {
  for (const int q : {2, 3, 5, 16, 27, 256}) {
    const Field& field = Field::of(q);
    Random random(q);
    Matrix rows(3, 300);
    for (int i = 0; i < rows.rows(); ++i) {
      for (Element& entry : rows.row(i)) entry = random.below(q);
    }
    const std::vector<LinearCode> codes = {{field, rows}, {field, Matrix(0, 5)}};
    std::string bytes;
    for (const LinearCode& code : codes) pack_code(code, bytes);
    std::string_view rest = bytes;
    for (const LinearCode& code : codes) CHECK((unpack_code(field, rest) == code));
    rest = std::string_view(bytes).substr(0, 50);
    CHECK_FALSE(unpack_code(field, rest).has_value());
  }
}

TEST_CASE("a code is packed only if its length fits in two bytes") {
  const Field& field = Field::of(2);
  const LinearCode longest(field, Matrix(0, 65535));
  std::string bytes;
  pack_code(longest, bytes);
  std::string_view rest = bytes;
  CHECK((unpack_code(field, rest) == longest));
  CHECK_THROWS_AS(pack_code(LinearCode(field, Matrix(0, 65536)), bytes), Fault);
}

}  // namespace codeclass
