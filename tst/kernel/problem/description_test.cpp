// What the deductions print, against brute force. The hypotheses of each statement are read back
// from its own words, so one that leaves a hypothesis out is tested as the claim that it then is.
#include "problem/description.hpp"

#include <regex>

#include "job/optimal.hpp"
#include "plan/planner.hpp"
#include "problem/constraint.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/random_problem.hpp"

namespace codeclass {
namespace {

// The integers of a list such as "2, 4, ..., 12, 15".
std::vector<std::int64_t> integers_in(const std::string& list) {
  static const std::regex term(R"((\.\.\., )?(\d+))");
  std::vector<std::int64_t> integers;
  for (std::sregex_iterator match(list.begin(), list.end(), term), end; match != end; ++match) {
    const std::int64_t value = std::stoi((*match)[2]);
    const std::int64_t step = (*match)[1].matched ? integers.back() - integers.end()[-2] : value;
    while ((*match)[1].matched && integers.back() + step < value)
      integers.push_back(integers.back() + step);
    integers.push_back(value);
  }
  return integers;
}

// Removes the first match of the pattern from the words, and returns its first group.
std::optional<std::string> take(std::string& words, const std::string& pattern) {
  static std::map<std::string, std::regex> compiled;
  std::smatch match;
  if (!std::regex_search(words, match, compiled.try_emplace(pattern, pattern).first->second))
    return std::nullopt;
  const std::string group = match[1];
  words = match.prefix().str() + match.suffix().str();
  return group;
}

// Reads a code_text from the start of the words, and leaves what follows it.
Problem take_hypotheses(std::string& words) {
  ProblemRequest request = {.dual_distance = 1};
  const auto form = [](const std::string& prefix) {
    return prefix == "Hermitian " ? Form::hermitian : Form::euclidean;
  };
  const std::string prefix = "(Euclidean |Hermitian |)";
  if (take(words, "^projective ")) request.dual_distance = 3;
  if (take(words, "^even ")) request.divisor = 2;
  if (const auto divisor = take(words, R"(^(\d+)-divisible )"))
    request.divisor = std::stoi(*divisor);
  if (const auto name = take(words, '^' + prefix + "self-orthogonal "))
    request.self_orthogonal = form(*name);
  if (const auto name = take(words, '^' + prefix + "LCD ")) {
    request.hull_dimension = 0;
    request.form = form(*name);
  }
  if (take(words, "^indecomposable ")) request.others["indecomposable"] = {};
  if (take(words, "^minimal ")) request.others["minimal"] = {};
  const auto parameters = integers_in(take(words, R"(^\[([\d,]+)\] code)").value());
  request.lengths = {{parameters[0], parameters[0]}};
  request.dimensions = {{parameters[1], parameters[1]}};
  if (parameters.size() > 2) request.distance = parameters[2];
  request.q = std::stoi(take(words, R"(^ over GF\((\d+)\))").value());

  const std::string with = "^(?: and)? with";
  const auto number = [&](const std::string& phrase) -> std::optional<std::int64_t> {
    const auto digits = take(words, with + phrase + R"( (\d+))");
    return digits ? std::optional(std::stoi(*digits)) : std::nullopt;
  };
  if (take(words, with + "out zero columns")) request.dual_distance = 2;
  request.dual_distance = number(" dual distance at least").value_or(request.dual_distance);
  if (const auto list = take(words, with + R"( non-zero weights in \{(.*?)\})"))
    request.weights = integers_in(*list);
  request.max_weight = number(" weights at most");
  request.max_multiplicity = number(" multiplicities at most");
  if (const auto name = take(words, with + ' ' + prefix + "hull dimension ")) {
    request.hull_dimension = std::stoi(take(words, R"(^(\d+))").value());
    request.form = form(*name);
  }
  return make_problem(request);
}

// Tests a statement of one of the forms below, and counts it by its form.
void check_statement(std::string words, std::map<std::string, int>& checked) {
  INFO(words);
  const bool denies = take(words, "^no ").has_value();
  if (!denies && !take(words, "^in any ")) return;
  const Problem problem = take_hypotheses(words);
  REQUIRE(take(words, denies ? "^: " : "^, "));
  const Cell cell = problem.cells.at(0);
  if (subspace_count(problem.field->order(), cell) > 45000) return;
  const std::vector<Orbit> orbits = brute_force(problem);
  if (denies) {
    CHECK(orbits.empty());
    ++checked["no code"];
    return;
  }

  Constraints claim = {.dual_distance = 1};
  std::string form;
  const auto reads = [&](const char* name, const std::string& pattern) {
    const auto list = take(words, '^' + pattern);
    if (list) form = name;
    return list ? std::optional(integers_in(*list)) : std::nullopt;
  };
  if (const auto absent = reads("absent weights", R"(no word has weight ([\d, ]+))")) {
    claim.weights = allowed_weights(claim, cell.n);
    for (const std::int64_t weight : *absent) std::erase(*claim.weights, weight);
  } else if (const auto list = reads("weights", R"(the non-zero weights lie in \{(.*?)\})")) {
    claim.weights.emplace(list->begin(), list->end());
  } else if (const auto divisor = reads("divisor", R"(all weights are multiples of (\d+))")) {
    claim.divisor = static_cast<int>(divisor->at(0));
  } else if (const auto least = reads("distance", R"(no weight is below (\d+))")) {
    claim.distance = static_cast<int>(least->at(0));
  } else if (const auto weight = reads("dual word", R"(no dual word has weight (\d+))")) {
    claim.dual_distance = static_cast<int>(weight->at(0)) + 1;
  } else if (const auto dual = reads("dual distance", R"(the dual distance is at least (\d+))")) {
    claim.dual_distance = static_cast<int>(dual->at(0));
  } else if (const auto most = reads("multiplicity", R"(the multiplicities are at most (\d+))")) {
    claim.max_multiplicity = static_cast<int>(most->at(0));
  } else {
    REQUIRE_THAT(words, mentions("Brouwer's argument"));
    return;
  }
  CHECK(words.size() > 10);  // a reason follows
  for (const Orbit& orbit : orbits) CHECK(meets(claim, orbit.representative));
  checked[form] += !orbits.empty();
}

TEST_CASE("every printed deduction is true under the hypotheses that it names") {
  Random random(43);
  std::map<std::string, int> checked;
  for (int trial = 0; trial < 300; ++trial) {
    Problem problem =
        trial % 6 == 0 ? random_tiny_distance_problem(random) : random_tiny_problem(random);
    if (trial % 6 == 1) problem.other_constraints[trial % 12 == 1 ? "minimal" : "indecomposable"];
    Listener silent;
    Deductions deductions;
    tightened(possible_cells(problem, silent, deductions), &deductions);
    for (const std::string& step : deductions.steps) check_statement(step, checked);
  }
  for (const char* form : {"no code", "absent weights", "weights", "divisor", "distance",
                           "dual word", "dual distance", "multiplicity"}) {
    INFO(form);
    CHECK(checked[form] > 0);
  }
}

TEST_CASE("the reason for an optimal distance is true under the hypotheses that it names") {
  std::map<std::string, int> checked;
  for (ProblemRequest request : std::vector<ProblemRequest>{{},
                                                            {.hull_dimension = 0},
                                                            {.hull_dimension = 1},
                                                            {.dual_distance = 3},
                                                            {.divisor = 2},
                                                            {.self_orthogonal = Form::euclidean},
                                                            {.others = {{"minimal", {}}}}}) {
    for (const auto& [q, longest] : {std::pair{2, 7}, {3, 5}, {4, 4}}) {
      request.q = q;
      request.lengths = request.dimensions = {{1, longest}};
      for (const DistanceBounds& bounds :
           find_optimal_codes({make_problem(request), {.threads = 1}}).cells)
        check_statement(bounds.reason, checked);
    }
  }
  CHECK(checked["no code"] > 150);
}

TEST_CASE("the proof that there is no LCD [8,4,4] code has every step") {
  ProblemRequest request = cell_request(2, 8, 4, 4);
  request.hull_dimension = 0;
  const Problem problem = make_problem(request);
  CHECK(code_text(problem, {8, 4}) == "LCD [8,4,4] code over GF(2) without zero columns");
  CHECK_THAT(
      proof_of_impossibility(problem, {8, 4}).value_or(""),
      mentions("no word has weight 5") && mentions("multiples of 4, so its hull has dimension 4"));
}

TEST_CASE("every constraint shows in the description of its codes") {
  Random random(44);
  for (const std::string& name : other_constraint_names()) {
    INFO(name);
    const Problem problem = random_filtered_problem(random, {name});
    Problem without = problem;
    without.other_constraints.clear();
    CHECK(code_text(problem, problem.cells[0]) != code_text(without, problem.cells[0]));
  }
  CHECK(weights_text(std::vector{2, 4, 6, 8, 10, 12, 13, 20}) == "2, 4, ..., 12, 13, 20");
}

}  // namespace
}  // namespace codeclass
