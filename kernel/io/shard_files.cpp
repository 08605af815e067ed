#include "io/shard_files.hpp"

#include <fstream>
#include <nlohmann/json.hpp>

#include "base/names.hpp"
#include "io/additive/additive_reader.hpp"

namespace codeclass {
namespace {

// Returns the last line of the file, or an empty string if the file cannot be read.
std::string last_line(const std::string& path) {
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  const std::streamoff size = file ? std::streamoff(file.tellg()) : 0;
  std::string tail;
  for (std::streamoff length = 1 << 12; size > 0; length *= 4) {
    tail.resize(std::min(length, size));
    if (!file.seekg(size - tail.size()).read(tail.data(), tail.size())) return "";
    const std::size_t newline = tail.rfind('\n', tail.find_last_not_of("\r\n"));
    if (newline != std::string::npos) return tail.substr(newline + 1);
    if (length >= size) break;
  }
  return tail;
}

// Returns the JSON object in the last line of the file, or an empty object if that line holds none.
nlohmann::json last_record_in(const std::string& path) {
  nlohmann::json record = nlohmann::json::parse(last_line(path), nullptr, false);
  return record.is_object() ? std::move(record) : nlohmann::json::object();
}

// Returns the member `name` of the JSON object `record` if it is a string, and otherwise an empty
// string.
std::string string_in(const nlohmann::json& record, const char* name) {
  return record.contains(name) && record[name].is_string() ? record[name].get<std::string>() : "";
}

// Returns a function that gives the next code of a shard's file, as its expansion if it is not
// linear.
std::function<std::optional<LinearCode>()> codes_in_shard(const std::string& path,
                                                          const Problem& problem) {
  if (problem.kind.is_linear())
    return [source = std::shared_ptr(open_code_file(path, {problem.field}))] {
      return source->next();
    };
  return [source = std::shared_ptr(open_additive_files({path}, {problem.kind}, {}))] {
    const std::optional<AdditiveCode> code = source->next();
    return code ? std::optional(code->expansion) : std::nullopt;
  };
}

}  // namespace

std::vector<ShardFile> read_shard_files(const std::vector<std::string>& paths) {
  std::vector<ShardFile> files;
  for (const std::string& path : paths) {
    const nlohmann::json record = last_record_in(path);
    files.push_back({path, string_in(record, "state"), string_in(record, "confirmingState")});
  }
  return files;
}

Equivalence equivalence_of_shard(const std::string& path) {
  const std::string name = string_in(last_record_in(path)["group"], "equivalence");
  // The shard of a problem that is not about linear codes names no such equivalence, and needs
  // none.
  if (last_record_in(path)["group"].contains("kind")) return Equivalence::semilinear;
  return static_cast<Equivalence>(position_of_name("equivalence", name, equivalence_names));
}

void join_codes(const Merged& merged, const std::vector<std::string>& paths, CodeSink& sink) {
  constexpr std::size_t batch_bytes = 1 << 16;
  const Problem& problem = merged.job.problem;
  // If the user has prescribed a group of automorphisms, several shards (the processes that shared
  // the search) may have found the same equivalence class of codes. Their lists then hold more
  // codes than there are classes.
  BigInt listed;
  for (const auto& [file, count] : merged.shards) listed += to_big(count);
  const bool has_repeats = listed > merged.report.count;
  const std::unique_ptr<Canonizer> canonizer = make_canonizer(merged.job.options.canonizer);
  ClassSieve sieve;
  std::string bytes;
  for (std::size_t shard = 0; shard < merged.shards.size(); ++shard) {
    const auto [file, expected] = merged.shards[shard];
    const auto next_code = codes_in_shard(paths[file], problem);
    std::uint64_t count = 0;
    for (; const std::optional<LinearCode> code = next_code(); ++count) {
      if (has_repeats && !sieve.insert(canonical_key(*canonizer, *code, problem.group))) continue;
      sink.encode(*code, bytes);
      if (bytes.size() < batch_bytes) continue;
      sink.write(bytes);
      bytes.clear();
    }
    if (count == expected) continue;
    throw InputError("cannot merge: ", paths[file], " has ", count, " codes in place of ", expected,
                     ": rerun shard ", shard, " of ", merged.shards.size());
  }
  sink.write(bytes);
}

}  // namespace codeclass
