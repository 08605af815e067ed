#include "problem/bounds/literature.hpp"

#include "base/pattern.hpp"
#include "problem/bounds/bounds.hpp"
#include "problem/bounds/split_programme.hpp"
#include "support/catch.hpp"
#include "support/command_runner.hpp"
#include "support/problem_request.hpp"

namespace codeclass {
namespace {

// Returns the deductions about the problem's codes, a line each, with their citations.
std::string cited_deductions(const ProblemRequest& request) {
  Deductions deductions = {
      Oracle{[](const Problem&) { return std::optional<std::string>(); },
             [](const Problem& problem) { return weights_refuted_by_splitting(problem, [] {}); }}};
  tightened(make_problem(request), &deductions);
  std::string lines;
  for (const std::string& step : deductions.steps) lines += with_citations(step) + '\n';
  return lines;
}

ProblemRequest binary_codes(int n, int k, ProblemRequest request) {
  request.lengths = {{n, n}};
  request.dimensions = {{k, k}};
  return request;
}

// Citations go by the wording of the deductions, so this fails if a wording is changed alone.
TEST_CASE("each theorem is cited where it is used, as the bibliography has it") {
  const std::pair<ProblemRequest, const char*> cases[] = {
      {cell_request(2, 7, 4, 5), R"(Singleton bound \[MS77, Chapter 1\])"},
      {cell_request(2, 7, 4, 4), R"(Griesmer bound \[Griesmer60\])"},
      {cell_request(2, 13, 6, 5), R"(residual code \[MS77, Chapter 1\] \[HP03, Section 2.7\])"},
      {cell_request(2, 24, 12, 8), R"(no dual word has weight.*\[MS77, Chapter 18\])"},
      {cell_request(2, 24, 12, 8),
       R"(multiples of 2.*\[Ward90\] \[MacWilliams63\] \[Delsarte73\])"},
      {cell_request(2, 21, 5, 10), R"(its residual.*\[HP03, Section 2.7\])"},
      {cell_request(2, 21, 5, 10), R"(Ward's theorem.*\[Ward98\])"},
      {cell_request(2, 21, 5, 10), R"(the share of.*\[Brouwer93\])"},
      {binary_codes(46, 9, {.weights = {{20, 24, 26, 28, 30, 32}}}), R"(split.*\[Jaffe00\])"},
      {binary_codes(30, 9, {.weights = {{12, 16}}}), R"(Ward's bound.*\[Kurz21\])"},
      {binary_codes(12, 6, {.divisor = 4}), R"(\[HP03, Section 1.4\] \[HP03, Chapter 9\])"},
      {binary_codes(9, 3, {.divisor = 4}), R"(effective length 9 \[Ward81\] \[KK20\])"},
      {binary_codes(17, 5, {.divisor = 4}), R"(would be a 2-divisible.*\[Ward98\])"},
      {binary_codes(12, 3, {.divisor = 3, .max_multiplicity = 2}), R"(repeats.*\[Ward81\])"},
      {binary_codes(10, 3, {.others = {{"maxCoveringRadius", {1}}}}), R"(\[HP03, Chapter 11\])"},
      {binary_codes(9, 5, {.others = {{"minimal", {}}}}), R"(\[ABNR22\])"}};
  std::string all_lines;
  for (const auto& [request, pattern] : cases) {
    const std::string lines = cited_deductions(request);
    all_lines += lines;
    INFO(pattern << " in\n" << lines);
    CHECK(first_match(lines, pattern));
  }

  const std::string bibliography = file_contents("doc/codeclass.bib");
  const std::string references = references_cited_in(all_lines);
  Scanner citations(all_lines);
  while (const Match citation = take_match(citations, R"((?s).*?\[([A-Z]\w+))")) {
    const std::string key(citation[1]);
    const std::size_t start = references.find('[' + key + "] ");
    REQUIRE(start != std::string::npos);
    const std::string reference = references.substr(start, references.find('\n', start) - start);
    const std::string entry = bibliography.substr(bibliography.find('{' + key + ','));
    for (const char* field :
         {R"(author = \{(\w+))", R"(title = \{([^$\n]*)[$}])", R"(year = \{(\d+))"})
      CHECK_THAT(reference, mentions(substituted(first_match(entry, field)[1], "[{}]", "")));
  }
}

}  // namespace
}  // namespace codeclass
