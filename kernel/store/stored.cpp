#include "store/stored.hpp"

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/hex.hpp"
#include "base/scanner.hpp"
#include "problem/stored_problem.hpp"
#include "search/registry.hpp"
#include "store/stored_json.hpp"

namespace codeclass {
namespace {

using Json = nlohmann::json;

// This is the version of the file format of checkpoints and of the results of shards (the processes
// of a divided run). Version 1 is still read. Version 2 adds these members to it: the version of
// the program for canonical forms, the hashes by which shards are compared, the counts and group
// orders that the option `verify` checks, what bounds have proved about the wanted codes, further
// constraints on codes, and the canonical forms kept by a search that may find a class more than
// once.
constexpr int stored_version = 2;

std::string with_checksum(std::string_view kind, const Json& content) {
  const std::string body = content.dump();
  return text("codeclass ", kind, ' ', stored_version, ' ', Digest().add(body).text(), ' ', body);
}

// Parses a stored line of the form "codeclass KIND VERSION CHECKSUM JSON", and returns the result
// of calling `read` on the JSON. Throws InputError, naming `file`, if the kind, the version or the
// checksum is wrong, or the JSON is damaged.
template <class Read>
auto read_with_checksum(std::string_view kind, std::string_view stored, const std::string& file,
                        Read read) {
  Scanner line(stored);
  if (!line.take(text("codeclass ", kind, ' ')))
    throw InputError(file, " is no ", kind, ", or is damaged");
  if (!line.take("1 ") && !line.take(text(stored_version, ' '))) {
    throw InputError(file, " is a ", kind, " from a later version of CodeClass, or is damaged");
  }
  const std::string_view checksum = line.take_until("{");
  const std::string_view body = line.rest();
  if (!checksum.starts_with(Digest().add(body).text())) throw InputError(file, " is damaged");
  try {
    return read(Json::parse(body));
  } catch (const Json::exception& error) {
    throw InputError(file, " is damaged: ", error.what());
  }
}

// Returns, as a JSON object, everything that determines the answer of a count or classification.
// Stored results belong together only if they agree in it. The members have the names of the user's
// options, so that an error message can name the one that differs.
Json problem_key(const Job& job) {
  Json key = Json::parse(problem_json(job.problem));
  key["by"] = job.options.by;
  key["verify"] = job.options.verify;
  key["command"] = job.sink ? "classify" : "count";
  key["codes"] = job.tree ? job.tree->rule() : "";
  return key;
}

// Returns, as a JSON object, all that must be the same for a count or classification to resume a
// checkpoint: what determines its answer (problem_key()), and the options that decide how the
// answer is found.
Json call_json(const Job& job) {
  Json call = problem_key(job);
  call["shard"] = {job.shard().index, job.shard().count};
  const Search* const search = search_named(job.options.algorithm);
  call["algorithm"] = search ? search->stored_name : job.options.algorithm;
  call["canonizer"] = job.options.canonizer;
  return call;
}

void require_same_call(const Job& job, const Json& checkpoint, const std::string& file) {
  const Json call = call_json(job);
  for (const Json& members : {checkpoint.at("call"), call}) {
    for (const auto& [member, value] : members.get_ref<const Json::object_t&>()) {
      if (checkpoint.at("call").value(member, Json()) == call.value(member, Json())) continue;
      throw InputError("the checkpoint ", file, " belongs to another problem: it differs in ",
                       member == "cells" ? "n or k" : member);
    }
  }
  // The canonical form decides from which smaller code the search accepts each class. If the run
  // went on with another version of the program that computes it, classes could be missed or
  // repeated.
  const std::string canonizer = canonizer_identity(job.options.canonizer);
  if (checkpoint.value("canonizer", canonizer) != canonizer) {
    throw InputError("the checkpoint ", file, " needs the canonizer ", checkpoint.at("canonizer"),
                     ", but this program has ", canonizer);
  }
}

Json tree_json(const PlannedTree& planned) {
  return {{"kind", planned.search ? planned.search->stored_name : "given"},
          {"rule", planned.tree().rule()},
          {"problem", Json::parse(problem_json(planned.problem))},
          {"searched", Json::parse(problem_json(planned.searched))},
          {"widths", planned.widths}};
}

PlannedTree read_tree(const Job& job, const Json& object, const std::string& file) {
  PlannedTree planned{search_named(object.at("kind").get<std::string>()),
                      read_problem(object.at("problem")), read_problem(object.at("searched")),
                      nullptr, object.at("widths")};
  const std::string rule = object.at("rule");
  std::shared_ptr<const SearchTree> tree = job.tree;
  if (planned.search && !planned.search->unsupported_reason(planned.problem, planned.searched)) {
    tree = planned.search->tree(planned.problem, planned.searched, job.options.canonizer, rule);
  }
  if (!tree || tree->rule() != rule) {
    throw InputError("the checkpoint ", file, " needs the rule ", rule,
                     ", which this version of CodeClass does not have");
  }
  const Cell goal = planned.problem.cells.at(planned.problem.cells.size() - 1);
  planned.sampler = std::make_unique<Sampler>(std::move(tree), goal);
  return planned;
}

// Returns the JSON members that a checkpoint and the result of a shard (one process of a divided
// run) have in common. They record how the search was chosen and divided, what bounds proved about
// the wanted codes, and which program computed its canonical forms.
Json identity_json(const Job& job, const Plan& plan, const RunState& state) {
  Json object = {{"plan", state.fingerprint},
                 {"deductions", plan.deductions},
                 {"deductionsHaveHypotheses", true},
                 {"canonizer", canonizer_identity(job.options.canonizer)}};
  if (state.digests) object["digests"] = *state.digests;
  return object;
}

// Reads the stored sentences that say what bounds on the parameters of codes have proved. Release
// 1.1.0 wrote them without the constraints that they assume, so a clause to that effect is put
// before each of its sentences.
std::vector<std::string> read_deductions(const Json& object) {
  std::vector<std::string> deductions = object.value("deductions", std::vector<std::string>());
  if (object.contains("deductionsHaveHypotheses")) return deductions;
  for (std::string& step : deductions) step.insert(0, "under the constraints of the problem, ");
  return deductions;
}

std::optional<WindowDigests> read_digests(const Json& object) {
  if (!object.contains("digests")) return std::nullopt;
  return object.at("digests").get<WindowDigests>();
}

// Returns whether a stored run may have missed classes through a fault of release 1.0.0. The fault
// affects the extension of punctured or residual codes, if equivalence includes field
// automorphisms. A run began under that release exactly if its JSON `object` lacks the member
// "digests".
bool may_lack_classes(const Json& object, const Json& question) {
  const std::string rule = question.at("codes");
  return !object.contains("digests") && read_problem(question).group.field_automorphisms > 1 &&
         (rule.starts_with("extend-punctured") || rule.starts_with("extend-residual"));
}

Json segment_json(const Frontier::Segment& segment) {
  Json nodes = Json::array();
  for (const PendingNode& node : segment.nodes) {
    nodes.push_back({node.tree, node.depth, node.reports, node.descends, node.node});
    if (node.reported_order != 0) nodes.back().push_back(node.reported_order.get_str());
  }
  const std::vector<std::uint8_t> bytes(segment.codes.bytes.begin(), segment.codes.bytes.end());
  Json object = {{"codes", bytes}, {"ends", segment.codes.ends}, {"nodes", nodes}};
  for (const std::string& key : segment.codes.keys) object["keys"].push_back(to_hex(key));
  return object;
}

Frontier::Segment read_segment(const Json& object) {
  const std::vector<std::uint8_t> bytes = object.at("codes");
  Frontier::Segment segment{{std::string(bytes.begin(), bytes.end()), object.at("ends")}, {}};
  for (const std::string& key : object.value("keys", std::vector<std::string>())) {
    segment.codes.keys.push_back(from_hex(key));
  }
  for (const Json& node : object.at("nodes")) {
    segment.nodes.push_back({node.at(4), node.at(0), node.at(1), node.at(2), node.at(3)});
    if (node.size() > 5) segment.nodes.back().reported_order = node.at(5).get<std::string>();
  }
  return segment;
}

}  // namespace

std::string checkpoint_text(const Job& job, const Plan& plan, const RunState& state,
                            const Spool::Mark& spool) {
  Json parts = Json::array();
  for (const PlannedTree& planned : plan.trees) parts.push_back(tree_json(planned));
  Json frontier = Json::array();
  for (const Frontier::Segment& segment : state.frontier.segments())
    frontier.push_back(segment_json(segment));
  Json object = identity_json(job, plan, state);
  object.update({{"call", call_json(job)},
                 {"parts", parts},
                 {"frontier", frontier},
                 {"tally", tally_json(state.tally.sums())},
                 {"written", state.written},
                 {"work", state.work},
                 {"spool", {{"size", spool.size}, {"digest", spool.digest}}}});
  return with_checksum("checkpoint", object);
}

SavedRun parse_checkpoint(const Job& job, std::string_view stored, const std::string& file) {
  return read_with_checksum("checkpoint", stored, file, [&](const Json& object) {
    require_same_call(job, object, file);
    SavedRun run{{},
                 {{}, job.empty_tally()},
                 {object.at("spool").at("size"), object.at("spool").at("digest")}};
    for (const Json& planned : object.at("parts"))
      run.plan.trees.push_back(read_tree(job, planned, file));
    run.plan.deductions = read_deductions(object);
    std::list<Frontier::Segment> segments;
    for (const Json& segment : object.at("frontier")) segments.push_back(read_segment(segment));
    run.state.frontier = Frontier(std::move(segments));
    run.state.tally.add(read_tally(object.at("tally"), job.options.by.size(), job.problem.kind));
    run.state.results = run.state.tally.total();
    run.state.written = object.at("written");
    run.state.work = object.at("work");
    run.state.fingerprint = object.at("plan");
    run.state.digests = read_digests(object);
    run.may_lack_classes = may_lack_classes(object, object.at("call"));
    return run;
  });
}

std::string shard_text(const Job& job, const Plan& plan, const RunState& state) {
  Json object = identity_json(job, plan, state);
  object.update({{"question", problem_key(job)},
                 {"shard", {job.shard().index, job.shard().count}},
                 {"method", plan.method()},
                 {"search", plan.search_names()},
                 {"tally", tally_json(state.tally.sums())}});
  return with_checksum("shard", object);
}

ShardState parse_shard(std::string_view stored, const std::string& file) {
  return read_with_checksum("shard", stored, file, [](const Json& object) {
    const Json& key = object.at("question");
    const std::string canonizer = object.value("canonizer", "");
    Job job{read_problem(key)};
    job.options.shard = Shard{object.at("shard").at(0), object.at("shard").at(1)};
    if (canonizer.starts_with("nauty")) job.options.canonizer = CanonizerKind::nauty;
    job.extends_codes = key.at("codes").get<std::string>().starts_with("extend");
    job.options.verify = key.at("verify");
    key.at("by").get_to(job.options.by);
    ShardState state{.job = job,
                     .has_codes = key.at("command") == "classify",
                     .problem_key = key.dump(),
                     .fingerprint = object.at("plan"),
                     .digests = read_digests(object),
                     .canonizer = canonizer,
                     .method = object.at("method"),
                     .searches = object.value("search", std::vector<std::string>()),
                     .deductions = read_deductions(object),
                     .tally = job.empty_tally(),
                     .may_lack_classes = may_lack_classes(object, key)};
    state.tally.add(read_tally(object.at("tally"), job.options.by.size(), job.problem.kind));
    return state;
  });
}

}  // namespace codeclass
