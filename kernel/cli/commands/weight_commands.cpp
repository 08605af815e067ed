// This file implements the commands distance and weights. Each writes one line of JSON for each
// given code, and nothing else. Their time limit holds for each code separately.
#include "base/wording.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/stage_display.hpp"
#include "code/additive/additive_weights.hpp"
#include "code/distance/least_weight.hpp"
#include "code/distance/weight_distribution.hpp"
#include "code/words/weights.hpp"
#include "code/words/words.hpp"
#include "io/additive/additive_writer.hpp"
#include "io/additive/pauli_strings.hpp"

namespace codeclass {
namespace {

// Without a time limit, the command weights refuses a code that would take over a day. Unlike the
// bounds on a distance, an unfinished count is worth nothing.
constexpr double max_work_of_weights = 24 * 3600.0 * second;

// A LineFunction adds its results for a code to the record. It must call run(work) once. That calls
// work() under the time limit, and returns false if the limit or a signal has stopped it.
using LimitedRun = std::function<bool(const std::function<void()>& work)>;
template <class Code>
using LineFunction =
    std::function<void(const Code&, const WorkLimit&, const LimitedRun& run, JsonObject& record)>;

JsonObject parameter_members(const LinearCode& code) {
  return JsonObject()
      .add("q", code.field().order())
      .add("n", code.length())
      .add("k", code.dimension());
}

// Writes a record of this type for each given code. The command counts as stopped if some code is
// left undecided, but its file of results is complete unless a signal has cut the list short.
template <class Code>
Ending write_line_for_each(Call& call, std::string_view type,
                           const LineFunction<Code>& add_results) {
  const std::optional<double> seconds = call.options.seconds("timeLimit");
  std::atomic<std::uint64_t> undecided = 0;
  const LimitedRun run = [&](const std::function<void()>& work) {
    try {
      const TimeLimit limit(seconds);
      work();
      return true;
    } catch (const Stopped&) {
      ++undecided;
      return false;
    }
  };
  const auto compute = [&](const Code& code, EquivalenceTester& tester) {
    JsonObject record = record_of_type(type).add_members(parameter_members(code));
    add_results(code, tester.work_limit(), run, record);
    return record.line();
  };
  Output& output = call.output();
  std::uint64_t count = 0;
  const auto deliver = [&](const Batch<Code>& batch) {
    std::string lines;
    for (const std::string& line : batch.results) lines += line;
    count += batch.results.size();
    call.write_lines(lines);
    // The input may be a pipe from a program that waits for these results before it sends more.
    if (!call.files.empty() && !lines.empty()) output.flush();
  };
  try {
    compute_for_each_code<Code>(call, compute, deliver);
  } catch (const Stopped& stop) {
    return early_stop({stop.reason}, text("the results end after ", counted(count, "code"),
                                          ", and the last of them may be undecided"));
  }
  if (!call.only_replies()) output.commit();

  Ending ending;
  if (undecided > 0) {
    ending = early_stop({stop_was_signalled() ? Stop::signal : Stop::time_limit},
                        text(undecided.load(), " of ", counted(count, "code"), " left undecided"));
  }
  ending.details.add("count", to_big(count));
  return ending;
}

// Returns the value of an option that is a weight, cut down to 2^30 to fit an int. That changes no
// result, since no code is so long.
std::optional<int> weight_option(const Call& call, std::string_view name) {
  const std::optional<std::int64_t> value = call.options.integer(name);
  return value ? std::optional<int>(std::min<std::int64_t>(*value, 1 << 30)) : std::nullopt;
}

void add_bounds(const WeightBounds& bounds, std::optional<int> at_least, JsonObject& record) {
  record.add("lower", bounds.lower).add("upper", bounds.upper);
  if (bounds.lower == bounds.upper) record.add("distance", bounds.upper);
  if (const auto holds = at_least ? bounds.is_at_least(*at_least) : std::nullopt)
    record.add("atLeast", *holds);
}

}  // namespace

Ending run_distance(Call& call) {
  const std::optional<int> at_least = weight_option(call, "atLeast");
  return write_line_for_each<LinearCode>(
      call, "distance",
      [&](const LinearCode& code, WorkLimit limit, const LimitedRun& run, JsonObject& record) {
        limit.is_unlimited = true;
        WeightBounds bounds;
        run([&] { find_least_weight({code}, at_least, limit, bounds); });
        check_lightest_word({code}, bounds);
        add_bounds(bounds, at_least, record);
        std::string word;
        append_json_word(word, code.field(), bounds.word);
        record.add_json("word", word);
      });
}

Ending run_weights(Call& call) {
  const std::optional<int> max_weight = weight_option(call, "maxWeight");
  const bool wants_words = call.options.flag("words");
  return write_line_for_each<LinearCode>(
      call, "weights",
      [&](const LinearCode& code, const WorkLimit& limit, const LimitedRun& run,
          JsonObject& record) {
        const int last = std::min(max_weight.value_or(code.length()), code.length());
        std::vector<BigInt> distribution;
        Matrix words;
        const bool has_finished = run([&] {
          if (wants_words) {
            words = words_up_to_weight(code, last, limit, max_work_of_weights);
          } else {
            distribution = weight_distribution_up_to(code, last, limit, max_work_of_weights);
          }
        });
        if (!has_finished) return;
        if (!wants_words) return void(record.add("weightDistribution", distribution));
        std::vector<std::uint64_t> counts(last + 1);
        for (int i = 0; i < words.rows(); ++i) ++counts[weight_of(words.row(i))];
        std::string json;
        append_json_matrix(json, code.field(), words);
        record.add("weightDistribution", distribution_of_counts(code.field(), counts))
            .add_json("words", json);
      });
}

Ending run_additive_distance(Call& call) {
  const std::optional<int> at_least = weight_option(call, "atLeast");
  return write_line_for_each<AdditiveCode>(
      call, "distance",
      [&](const AdditiveCode& code, WorkLimit limit, const LimitedRun& run, JsonObject& record) {
        limit.is_unlimited = true;
        WeightBounds bounds;
        run([&] { find_distance(code, at_least, limit, bounds); });
        add_bounds(bounds, at_least, record);
        record.add_json("word", json_word(code, bounds.word));
        if (code.kind.is_quantum() && code.field().order() == 2)
          record.add("pauli", pauli_string(bounds.word));
      });
}

Ending run_additive_weights(Call& call) {
  const std::optional<int> max_weight = weight_option(call, "maxWeight");
  return write_line_for_each<AdditiveCode>(
      call, "weights",
      [&](const AdditiveCode& code, const WorkLimit& limit, const LimitedRun& run,
          JsonObject& record) {
        const int last = std::min(max_weight.value_or(code.length()), code.length());
        const auto weigh = [&](const LinearCode& expansion) {
          return symbol_weights_up_to(expansion, code.kind.digits, last, limit,
                                      max_work_of_weights);
        };
        JsonObject found;
        const bool has_finished = run([&] {
          const std::vector<BigInt> distribution = weigh(code.expansion);
          found.add("weightDistribution", distribution);
          if (!code.kind.is_quantum()) return;
          found.add("normalizerWeightDistribution",
                    last < code.length()
                        ? weigh(normalizer(code))
                        : macwilliams_transform(code.kind.symbols(code.field()), distribution));
        });
        if (has_finished) record.add_members(found);
      });
}

}  // namespace codeclass
