#include "problem/description.hpp"

#include "base/text.hpp"
#include "base/wording.hpp"
#include "problem/constraint.hpp"
#include "problem/request.hpp"
#include "problem/stored_problem.hpp"

namespace codeclass {

static Hypothesis hypothesis_of(const Constraint& constraint, const Problem& problem) {
  const Numbers& value = *constraint.value_in(problem);
  if (constraint.describe) return constraint.describe(problem, value);
  std::string phrase(constraint.phrase);
  if (const std::size_t place = phrase.find("{}"); place != std::string::npos)
    phrase.replace(place, 2, value.empty() ? field_json(constraint, problem) : value[0].get_str());
  return {std::string(constraint.adjective), phrase};
}

std::string code_text(const Problem& problem, Cell cell) {
  std::string adjectives;
  std::string phrases;
  for (const Constraint* constraint : all_constraints()) {
    if (!constraint->value_in(problem)) continue;
    const Hypothesis hypothesis = hypothesis_of(*constraint, problem);
    if (!hypothesis.adjective.empty()) adjectives += hypothesis.adjective + ' ';
    if (!hypothesis.phrase.empty())
      phrases += (phrases.empty() ? " " : " and ") + hypothesis.phrase;
  }
  const int d = problem.constraints.distance;
  const CodeKind kind = problem.kind;
  return text(
      adjectives,
      kind.parameters_text(*problem.field, cell.n, cell.k, cell.k > 0 || kind.is_quantum() ? d : 1),
      ' ', kind.noun(), " over GF(", kind.field_order(*problem.field), ')', phrases);
}

std::string no_code_text(const Problem& problem, Cell cell, std::string_view reason) {
  return text("no ", code_text(problem, cell), ": ", reason);
}

// In the text that lists the weights, an arithmetic progression of six or more terms is shortened
// to its first two terms and its last.
std::string weights_text(std::span<const int> weights) {
  std::vector<std::string> words;
  for (std::size_t first = 0; first < weights.size(); ++first) {
    words.push_back(std::to_string(weights[first]));
    std::size_t last = first;
    while (last + 1 < weights.size() &&
           weights[last + 1] - weights[last] == weights[first + 1] - weights[first])
      ++last;
    if (last - first < 5) continue;
    words.insert(words.end(),
                 {std::to_string(weights[first + 1]), "...", std::to_string(weights[last])});
    first = last;
  }
  return listed(words);
}

std::string form_prefix(const Field& field, Form form) {
  if (field.degree() % 2 != 0) return "";
  return form == Form::hermitian ? "Hermitian " : "Euclidean ";
}

std::string whose_group_has(const Problem& problem) {
  return text("whose automorphism group (", group_name(problem), ") has");
}

std::vector<std::string> constraint_warnings(const Problem& problem) {
  std::vector<std::string> warnings;
  for (const Constraint* constraint : all_constraints()) {
    const Numbers* const value = constraint->value_in(problem);
    if (!value || !constraint->warning) continue;
    if (auto warning = constraint->warning(problem, *value)) warnings.push_back(*warning);
  }
  return warnings;
}

}  // namespace codeclass
