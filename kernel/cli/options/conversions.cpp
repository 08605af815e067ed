#include "cli/options/conversions.hpp"

#include <algorithm>

#include "base/names.hpp"
#include "base/scanner.hpp"
#include "base/threads.hpp"
#include "io/read/isometry_reader.hpp"
#include "io/read/matrix_builder.hpp"
#include "problem/prescribed_group.hpp"
#include "problem/request.hpp"
#include "search/registry.hpp"

namespace codeclass {
namespace {

// Reads the generators of a group from `source`, the value of an option that prescribes
// automorphisms.
Numbers generators_of(const OptionSpec& spec, const std::string& source, const Field& field) try {
  return isometries_as_numbers(spec.type == ValueType::permutations
                                   ? read_permutations(source)
                                   : read_isometries(field, source));
} catch (const InputError& error) {
  throw InputError("the option ", spec.name, ": ", error.what());
}

// Returns the value of an option that states a constraint on the codes, encoded as a list of
// numbers for the type ProblemStatement. The option must have been given, with a value other than
// "false".
Numbers value_of(const Options& options, const OptionSpec& spec, const Field& field) {
  using enum ValueType;
  const std::string value = *options.text(spec.name);
  if (spec.type == permutations || spec.type == isometries)
    return generators_of(spec, value, field);
  if (spec.type == form)
    return {static_cast<int>(value == "hermitian" ? Form::hermitian : Form::euclidean)};
  Numbers numbers;
  for (const long number : options.integers(spec.name)) numbers.emplace_back(number);
  if (spec.type != big_integer && spec.type != big_integers) return numbers;
  const bool is_list = spec.type == big_integers;
  for (const std::string& digits : is_list ? options.words(spec.name) : std::vector{value}) {
    if (digits.empty() || !std::ranges::all_of(digits, is_digit)) {
      throw InputError("the option ", spec.name, " must be ",
                       is_list ? "whole numbers" : "a whole number", " written in digits, not ",
                       in_quotes(digits));
    }
    numbers.emplace_back(digits, 10);
  }
  return numbers;
}

std::string algorithm_of(const Options& options) {
  std::string algorithm = options.text("algorithm").value_or("auto");
  if (!options.has("tree")) return algorithm;
  if (algorithm != "auto" && algorithm != "search") {
    throw InputError("give either a tree or the algorithm ", algorithm);
  }
  return std::string(search_named(*options.text("tree"))->name);
}

int threads_of(const Options& options) {
  const std::int64_t threads = options.integer("threads").value_or(available_cores());
  if (threads < 1 || threads > max_threads) {
    throw InputError("the option threads must be from 1 to ", max_threads, ", not ", threads);
  }
  return static_cast<int>(threads);
}

}  // namespace

const Field& field_of(const Options& options) {
  return Field::of(options.integer("q").value_or(2));
}

CodeKind kind_of(const Options& options) {
  const bool is_quantum = options.flag("stabilizer") || options.flag("css");
  if (is_quantum && options.flag("additive"))
    throw InputError("additive cannot be given with stabilizer or css");
  const Family family = options.flag("css")        ? Family::css
                        : is_quantum               ? Family::stabilizer
                        : options.flag("additive") ? Family::additive
                                                   : Family::linear;
  return {.family = family, .gates = options.integer<Gates>("gates").value_or(Gates::clifford)};
}

AdditiveOptions additive_options_of(const Options& options) {
  return {kind_of(options), options.integer<Layout>("layout")};
}

void check_family(const Options& options) {
  const CodeKind kind = kind_of(options);
  const auto refuse_unless = [&](bool applies, std::string_view names, std::string_view advice) {
    for (const auto& [name, value] : options.given()) {
      if (applies || !is_one_of(names, name) || value.text == "false") continue;
      throw InputError(name, " does not apply to ", kind.name(), " codes", advice);
    }
  };
  refuse_unless(kind.is_quantum(), " gates layout logical ", ": give stabilizer or css");
  refuse_unless(!kind.is_linear(), " tanner ", ": give stabilizer, css or additive");
  refuse_unless(kind.is_linear(), " equivalence ", kind.is_quantum() ? ": give gates" : "");
  refuse_unless(kind.is_linear(), " confirm ",
                ": give verify, or count again with another algorithm");
  refuse_unless(kind.is_linear(), " form colours canonizer together words ", "");
  refuse_unless(kind.family != Family::additive, " parityCheck ", "");
  for (const std::string_view name : {"by", "attributes"}) {
    for (const Invariant invariant : invariants_of(options, name)) {
      check_invariant(invariant, kind);
      const bool names_x_or_z =
          invariant == Invariant::distance_x || invariant == Invariant::distance_z;
      if (names_x_or_z && name == "by" && kind.gates != Gates::permutation)
        throw InputError("a count by ", invariant_name(invariant),
                         " needs the gates permutation, since the others exchange X and Z");
    }
  }
}

Equivalence equivalence_of(const Options& options) {
  return options.integer<Equivalence>("equivalence").value_or(Equivalence::semilinear);
}

EquivalenceRelation relation_of(const Options& options) {
  return {equivalence_of(options), options.integer<Form>("form"),
          numbered_colours(options.words("colours"))};
}

std::vector<Invariant> invariants_of(const Options& options, std::string_view name) {
  std::vector<Invariant> invariants;
  for (const auto position : options.integers(name))
    invariants.push_back(static_cast<Invariant>(position));
  return invariants;
}

bool tabulates_form(const Options& options) {
  return depends_on_form(invariants_of(options, "by")) ||
         depends_on_form(invariants_of(options, "attributes"));
}

Problem problem_of(const Options& options, const Field& field) {
  ProblemStatement statement = {.q = field.order(),
                                .lengths = options.integers("n"),
                                .dimensions = options.integers("k"),
                                .form = options.integer<Form>("form").value_or(Form::euclidean),
                                .equivalence = equivalence_of(options),
                                .tabulates_hull = tabulates_form(options),
                                .uses_bounds = !options.flag("noBounds"),
                                .family = kind_of(options).family,
                                .gates = kind_of(options).gates};
  for (const auto& [name, value] : options.given()) {
    const Constraint* const constraint = constraint_named(name);
    if (!constraint) continue;
    const ValueType type = constraint->option.type;
    if (value.text == "false" && (type == ValueType::flag || type == ValueType::form)) continue;
    const Numbers& numbers = statement.constraints[name] =
        value_of(options, constraint->option, field);
    // A constraint on the hull may name the inner product itself, as in `--lcd hermitian`. That has
    // the same effect as the option `form`.
    if (!constraint->uses_hull_form || type != ValueType::form || value.text == "true") continue;
    if (options.text("form").value_or(value.text) != value.text)
      throw InputError(name, " and form name different forms");
    statement.form = static_cast<Form>(numbers[0].get_si());
  }
  return validated_problem(statement);
}

CanonizerKind canonizer_of(const Options& options) {
  return options.integer<CanonizerKind>("canonizer").value_or(CanonizerKind::native);
}

RunOptions run_options_of(const Options& options) {
  RunOptions run = {.algorithm = algorithm_of(options),
                    .canonizer = canonizer_of(options),
                    .threads = threads_of(options),
                    .checkpoint = options.text("checkpoint").value_or(""),
                    .time_limit = options.seconds("timeLimit"),
                    .verify = options.flag("verify") || options.has("report"),
                    .confirm = options.flag("confirm"),
                    .by = invariants_of(options, "by"),
                    .limit = options.integer("limit"),
                    .max_codes = options.integer("maxCodes")};
  if (const auto shard = options.integers("shard"); !shard.empty()) {
    if (shard[1] > max_shards) throw InputError("a shard i/m needs m <= ", max_shards);
    run.shard = Shard{static_cast<int>(shard[0]), static_cast<int>(shard[1])};
  }
  return run;
}

ReadingOptions reading_options_of(const Options& options) {
  ReadingOptions reading = {.parity_check = options.flag("parityCheck"),
                            .one_code = options.flag("oneCode"),
                            .is_strict = options.flag("strict"),
                            .format = options.integer<CodeFormat>("from")};
  if (const auto numbers = options.integers("expect"); options.has("expect")) {
    if (numbers.size() != 2 || numbers[1] > numbers[0] || numbers[0] > max_file_length)
      throw InputError("the option expect must be a length and a dimension, as in 7,4");
    reading.parameters = {numbers[0], numbers[1]};
  }
  if (options.has("q")) reading.field = &field_of(options);
  return reading;
}

TableAxes axes_of(const Options& options, const Problem& problem) {
  TableAxes axes = axes_of(problem.cells);
  axes.kind = problem.kind;
  for (const auto& [name, axis] : {std::pair{"n", &axes.lengths}, {"k", &axes.dimensions}}) {
    for (const std::int64_t value : options.integers(name)) {
      if (value <= max_problem_length) axis->insert(static_cast<int>(value));
    }
  }
  return axes;
}

TableFormat table_format_of(const Options& options, TableFormat fallback) {
  return options.has("format") ? table_format_named(*options.text("format")) : fallback;
}

}  // namespace codeclass
