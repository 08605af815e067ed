#include "cli/problem_options.hpp"

#include <oneapi/tbb/info.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/names.hpp"
#include "io/records.hpp"
#include "problem/request.hpp"
#include "run/job.hpp"
#include "tally/invariant.hpp"

namespace codeclass {
namespace {

std::vector<IntegerRange> ranges_of(const Options& options, std::string_view name) {
  const std::vector<std::int64_t> values = *options.integers(name);
  std::vector<IntegerRange> ranges;
  for (const std::int64_t value : values) {
    if (!ranges.empty() && ranges.back().last == value - 1) {
      ranges.back().last = value;
    } else {
      ranges.push_back({value, value});
    }
  }
  return ranges;
}

std::optional<Form> form_named_by(const Options& options, std::string_view name) {
  const std::string value = options.text(name).value_or("false");
  if (value == "false") return std::nullopt;
  return value == "hermitian" ? Form::hermitian : Form::euclidean;
}

}  // namespace

const Field& field_of(const Options& options) {
  return Field::of(options.integer("q").value_or(2));
}

Equivalence equivalence_of(const Options& options) {
  const std::string name = options.text("equivalence").value_or("semilinear");
  return static_cast<Equivalence>(position_of_name("equivalence", name, equivalence_names));
}

std::optional<Form> form_of(const Options& options) { return form_named_by(options, "form"); }

CanonizerKind canonizer_of(const Options& options) {
  return options.text("canonizer") == "nauty" ? CanonizerKind::nauty : CanonizerKind::native;
}

int threads_of(const Options& options) {
  const std::int64_t threads =
      options.integer("threads").value_or(tbb::info::default_concurrency());
  if (threads < 1 || threads > max_threads) {
    throw InputError("the option threads must be from 1 to ", max_threads, ", not ", threads);
  }
  return static_cast<int>(threads);
}

Problem problem_of(const Options& options, const Field& field) {
  const std::vector<std::string> by = options.words("by");
  ProblemRequest request;
  request.q = field.order();
  request.lengths = ranges_of(options, "n");
  request.dimensions = ranges_of(options, "k");
  request.distance = options.integer("d").value_or(request.distance);
  request.dual_distance = options.integer("dualDistance").value_or(request.dual_distance);
  request.divisor = options.integer("divisor").value_or(request.divisor);
  request.weights = options.integers("weights");
  request.max_weight = options.integer("maxWeight");
  request.max_multiplicity = options.integer("maxMultiplicity");
  request.self_orthogonal = form_named_by(options, "selfOrthogonal");
  request.hull_dimension = options.integer("hullDimension");
  request.form = form_of(options).value_or(request.form);
  request.equivalence = equivalence_of(options);
  request.tabulates_hull =
      std::count(by.begin(), by.end(), invariant_name(Invariant::hull_dimension)) > 0;
  return make_problem(request);
}

}  // namespace codeclass
