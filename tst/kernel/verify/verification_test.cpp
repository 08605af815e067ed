#include "verify/verification.hpp"

#include <filesystem>

#include "base/error.hpp"
#include "job/job.hpp"
#include "problem/request.hpp"
#include "support/catch.hpp"
#include "support/command_runner.hpp"
#include "support/methods.hpp"
#include "support/random_problem.hpp"
#include "support/sabotaged_tree.hpp"

namespace codeclass {
namespace {

void check_that_sabotage_shows(const ProblemRequest& request, const std::string& identity) {
  const Problem problem = make_problem(request);
  for (const Search& search : plain_searches()) {
    INFO(describe(problem) << " by " << search.name);
    BigInt victims;
    for (const ServedPart& part : trees_for(problem, search)) {
      const Report honest = sabotaged_count(part, Sabotage::none);
      victims += honest.count.value();
      if (honest.count == 0) continue;
      CHECK(honest.verification.value().identity.starts_with(identity));
      CHECK(honest.verification->left > 0);
      for (int victim = 0; victim < honest.count; ++victim) {
        CHECK_THROWS_WITH(sabotaged_count(part, Sabotage::drop, victim),
                          mentions(identity + " fails at"));
        CHECK_THROWS_WITH(sabotaged_count(part, Sabotage::duplicate, victim),
                          mentions(identity + " fails at"));
        CHECK_THROWS_AS(sabotaged_count(part, Sabotage::wrong_order, victim), Fault);
      }
    }
    CHECK((victims > 1 || search.goes_through_even_codes));
  }
}

TEST_CASE("what double counting cannot see, the checks of parents and codes do") {
  const Problem problem =
      make_problem({.lengths = {{13, 13}}, .dimensions = {{4, 4}}, .distance = 5});
  for (const Search& search : plain_searches()) {
    INFO(search.name);
    const ServedPart part = std::move(trees_for(problem, search).at(0));
    for (int victim = 0; victim < 4; ++victim) {
      CHECK_THROWS_WITH(sabotaged_count(part, Sabotage::lose_parent, victim),
                        mentions("that were expanded are not the"));
      CHECK_THROWS_WITH(sabotaged_count(part, Sabotage::scale_group, victim),
                        mentions("a parent was reported with a group of order"));
      CHECK_THROWS_WITH(sabotaged_count(part, Sabotage::wrong_code, victim / 2),
                        mentions("returned a wrong code"));
    }
  }
}

TEST_CASE("with nothing to compare, no check is claimed") {
  const Problem impossible =
      make_problem({.lengths = {{9, 9}}, .dimensions = {{5, 5}}, .distance = 5});
  const Verification verification = run_job({impossible, {.verify = true}}).verification.value();
  CHECK(verification.checks.empty());
  CHECK(verification.identity.starts_with("none"));
}

TEST_CASE("a division that leaves a remainder is a fault") {
  BigInt order = big_factorial(30);
  divide_exactly(order, big_factorial(29));
  CHECK(order == 30);
  CHECK_THROWS_AS(divide_exactly(order, 7), Fault);
  CHECK_THROWS_AS(divide_exactly(order, big_factorial(29)), Fault);
}

TEST_CASE("each mass formula notices a class dropped, duplicated or given a wrong group") {
  const std::vector<ProblemRequest> requests = {
      {.q = 2, .lengths = {{5, 6}}, .dimensions = {{2, 3}}},
      {.q = 4, .lengths = {{5, 5}}, .dimensions = {{2, 2}}, .dual_distance = 1},
      {.q = 3, .lengths = {{6, 6}}, .dimensions = {{3, 3}}, .dual_distance = 3},
      {.q = 2, .lengths = {{8, 8}}, .dimensions = {{3, 4}}, .distance = 3},
      {.q = 2, .lengths = {{9, 10}}, .dimensions = {{4, 4}}, .distance = 4, .divisor = 2},
      {.q = 2, .lengths = {{12, 12}}, .dimensions = {{3, 5}}, .divisor = 4},
      {.q = 2, .lengths = {{12, 12}}, .dimensions = {{6, 6}}, .self_orthogonal = Form::euclidean},
      {.q = 3, .lengths = {{8, 9}}, .dimensions = {{3, 4}}, .self_orthogonal = Form::euclidean},
      {.q = 4, .lengths = {{8, 8}}, .dimensions = {{3, 4}}, .self_orthogonal = Form::hermitian},
      {.q = 2, .lengths = {{7, 7}}, .dimensions = {{3, 3}}, .hull_dimension = 0},
      {.q = 2, .lengths = {{8, 8}}, .dimensions = {{3, 4}}, .divisor = 2, .hull_dimension = 2},
      {.q = 3,
       .lengths = {{5, 5}},
       .dimensions = {{2, 2}},
       .dual_distance = 1,
       .hull_dimension = 1},
      {.q = 4,
       .lengths = {{5, 5}},
       .dimensions = {{2, 2}},
       .hull_dimension = 0,
       .form = Form::hermitian}};
  for (const ProblemRequest& request : requests) check_that_sabotage_shows(request, "mass formula");
}

TEST_CASE("double counting notices a class dropped, duplicated or given a wrong group") {
  const std::vector<ProblemRequest> requests = {
      {.q = 2, .lengths = {{10, 11}}, .dimensions = {{3, 3}}, .distance = 5},
      {.q = 2, .lengths = {{8, 8}}, .dimensions = {{3, 3}}, .distance = 3, .hull_dimension = 0},
      {.q = 3, .lengths = {{7, 8}}, .dimensions = {{3, 4}}, .distance = 4},
      {.q = 4, .lengths = {{7, 7}}, .dimensions = {{3, 3}}, .distance = 4}};
  for (const ProblemRequest& request : requests) {
    check_that_sabotage_shows(request, "double counting");
  }
}

TEST_CASE("the binary LCD [13,6] codes meet their mass formula") {
  const Problem problem = make_problem(
      {.lengths = {{13, 13}}, .dimensions = {{6, 6}}, .dual_distance = 1, .hull_dimension = 0});
  const Report report = run_job({problem, {.verify = true}});
  CHECK(report.count == 9036);
  CHECK(report.verification.value().identity.starts_with("mass formula"));
}

// Counts what a search under a prescribed group reports.
class ReportCounter final : Visitor {
 public:
  explicit ReportCounter(const SearchTree& tree) : tree_(tree) {
    tree.make_expander()->visit_roots(*this);
  }

  int orbits = 0;
  int nodes = 0;
  int results = 0;

 private:
  void found(FoundClass& found) override {
    ++(found.is_result ? results : found.is_parent ? nodes : orbits);
    if (found.is_parent) tree_.make_expander()->visit_children(found.node(), *this);
  }
  void charge(Work /*work*/) override {}
  bool counts_flags() const override { return true; }

  const SearchTree& tree_;
};

// Sabotages each possible victim in turn, until one is beyond the end of the search. Returns how
// many there were. Each must give the error `message`.
int count_noticed(const ServedPart& part, Sabotage sabotage, const std::string& message) {
  for (int victim = 0;; ++victim) {
    try {
      sabotaged_count(part, sabotage, victim);
      return victim;
    } catch (const Fault& fault) {
      CHECK_THAT(fault.what(), mentions(message));
    }
  }
}

TEST_CASE("under a prescribed group, whatever is lost or repeated is noticed") {
  const auto request_with = [](ProblemRequest request, const std::string& name, int value) {
    request.others = {{name, {value}}};
    return request;
  };
  ProblemRequest self_dual = cell_request(2, 8, 4, 2);
  self_dual.self_orthogonal = Form::euclidean;
  for (const ProblemRequest& request : {request_with(cell_request(2, 9, 3, 4), "quasiCyclic", 3),
                                        request_with(cell_request(3, 6, 3, 2), "quasiCyclic", 2),
                                        request_with(self_dual, "quasiCyclic", 4)}) {
    const Problem problem = make_problem(request);
    for (const char* const name : {"parity-check-orbits", "generator-orbits"}) {
      INFO(describe(problem) << " by " << name);
      const Search& search = *search_named(name);
      const ServedPart part = {problem, search.tree(problem, problem, CanonizerKind::native)};
      const Report honest = sabotaged_count(part, Sabotage::none);
      CHECK(honest.verification.value().identity.starts_with("double counting"));
      const ReportCounter counted(*part.tree);
      REQUIRE(honest.count > 1);
      CHECK(count_noticed(part, Sabotage::drop_orbit, "double counting fails at") ==
            counted.orbits);
      CHECK(count_noticed(part, Sabotage::repeat_orbit, "double counting fails at") ==
            counted.orbits);
      CHECK(count_noticed(part, Sabotage::drop, "fails at the reports") == counted.results);
      CHECK(count_noticed(part, Sabotage::duplicate, "fails at the reports") == counted.results);
      CHECK(count_noticed(part, Sabotage::drop_node, "fails at the reports") == counted.nodes);
      CHECK(count_noticed(part, Sabotage::lose_parent, "that were expanded are not") ==
            counted.nodes);
      if (counted.results > honest.count)
        CHECK_THROWS_WITH(sabotaged_count(part, Sabotage::skip_form), mentions("counted twice"));
    }
  }
}

// The checkpoints were saved halfway, by a release that kept none of these sums.
TEST_CASE("a run that began without the sums for hulls and prescribed groups still verifies",
          "[slow]") {
  const auto resumed = [](const std::string& name, std::vector<std::string> call) {
    const ScratchFolder folder;
    std::filesystem::copy("tst/data/runs/" + name + ".checkpoint", folder.path("saved"));
    call.insert(call.end(), {"--verify", "--checkpoint", folder.path("saved")});
    const CommandResult result = run_kernel(call);
    CHECK(result.status == 0);
    return result.err;
  };
  CHECK_THAT(
      resumed("lcd", {"count", "-n", "14", "-k", "7", "--lcd"}),
      mentions("resuming") && mentions("double counting holds") && !mentions("mass formula"));
  // A search under a prescribed group resumes only with the release of nauty that began it.
  if (canonizer_identity(CanonizerKind::nauty) != "nauty/2.8.6") return;
  CHECK_THAT(
      resumed("orbits", {"count", "-n", "15", "-k", "6", "-d", "5", "--automorphism-order", "3"}),
      mentions("resuming") && mentions("missed no class") && !mentions("double counting"));
}

}  // namespace
}  // namespace codeclass
