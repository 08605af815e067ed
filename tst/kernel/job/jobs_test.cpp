// Whole verified jobs, which must not depend on how they are run.
#include "job/job.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/random_problem.hpp"
#include "support/vector_code.hpp"

namespace codeclass {
namespace {

constexpr std::array search_algorithms = {"search", "columns", "rows", "lattice"};

class MatrixSink final : public CodeSink {
 public:
  void encode(const LinearCode& code, std::string& bytes) const override {
    bytes.append(code.generator().entries().begin(), code.generator().entries().end());
    bytes += '\n';
  }
  void write(std::string_view bytes) override { matrices += bytes; }

  std::string matrices;
};

struct JobOutcome {
  std::vector<CountRow> rows;
  std::string matrices;  // in the order in which they came
  std::string verification;

  bool operator==(const JobOutcome&) const = default;
};

JobOutcome classify_verified(const Problem& problem, RunOptions options) {
  MatrixSink sink;
  options.verify = true;
  const Report report = run_job({problem, options, &sink});
  std::string checks;
  for (const Check& check : report.verification.value().checks) checks += check.result;
  return {report.rows, sink.matrices, checks};
}

// Scalar code for as long as it lives.
struct ScalarCode {
  ScalarCode() { use_vector_code(false); }
  ~ScalarCode() { use_vector_code(true); }
};

void check_that_only_the_problem_matters(const Problem& problem, const std::string& algorithm) {
  INFO(describe(problem) << " by " << algorithm);
  const JobOutcome plain = classify_verified(problem, {.algorithm = algorithm, .threads = 1});
  CHECK((classify_verified(problem, {.algorithm = algorithm, .threads = 3}) == plain));
  const RunOptions by_nauty = {.algorithm = algorithm, .canonizer = CanonizerKind::nauty};
  CHECK((classify_verified(problem, by_nauty).rows == plain.rows));
  CHECK((run_job({problem}).rows == plain.rows));
  const ScalarCode scalar;
  CHECK((classify_verified(problem, {.algorithm = algorithm, .threads = 1}) == plain));
}

TEST_CASE("planned jobs agree with brute force", "[threads]") {
  Random random(6);
  for (int i = 0; i < 200; ++i) {
    const Problem problem = random_tiny_problem(random);
    INFO(describe(problem));
    std::vector<CountRow> expected;
    for (const auto& [cell, count] : brute_force_counts(problem)) {
      expected.push_back({cell, {}, count});
    }
    CHECK((classify_verified(problem, {.threads = 2}).rows == expected));
    CHECK((run_job({problem}).rows == expected));
  }
}

TEST_CASE("threads, vector code and canonizers agree on random problems", "[slow][threads]") {
  Random random(7);
  for (int i = 0; i < 100; ++i) {
    check_that_only_the_problem_matters(random_small_problem(random), "search");
  }
}

TEST_CASE("threads, vector code and canonizers agree under each algorithm", "[slow][threads]") {
  const std::vector<ProblemRequest> requests = {
      {.q = 2, .lengths = {{11, 12}}, .dimensions = {{5, 6}}, .distance = 3},
      {.q = 2, .lengths = {{14, 14}}, .dimensions = {{4, 5}}, .self_orthogonal = Form::euclidean},
      {.q = 3, .lengths = {{10, 10}}, .dimensions = {{4, 5}}, .distance = 4},
      {.q = 4, .lengths = {{8, 9}}, .dimensions = {{4, 4}}, .distance = 4},
      {.q = 7, .lengths = {{7, 8}}, .dimensions = {{3, 3}}, .distance = 4}};
  for (const ProblemRequest& request : requests) {
    for (const std::string algorithm : search_algorithms) {
      check_that_only_the_problem_matters(make_problem(request), algorithm);
    }
  }
}

}  // namespace
}  // namespace codeclass
