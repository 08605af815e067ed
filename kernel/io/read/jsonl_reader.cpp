#include <nlohmann/json.hpp>

#include "io/code_record.hpp"
#include "io/read/file_reader.hpp"
#include "tally/invariant.hpp"

namespace codeclass {
namespace {

constexpr std::string_view advice_for_parts =
    "; to use its codes anyway, keep only their lines (grep generator)";

// Returns whether CodeClass itself writes a JSON member of this name in the JSON object of a code.
// Other members are reported to the user as not read.
bool is_own_member(std::string_view name) {
  return is_one_of(" q n k generator index order generators orbits group isometry ", name) ||
         std::ranges::count(invariant_names, name) > 0;
}

// Reads the format jsonl, which has one JSON object a line. If the file has an object of the type
// "header", then a later one must have the type "finished", and its count, if it has one, must be
// the number of codes between the two. This detects a file that was cut off. Lines of codes without
// a header, as other programs write them, need no such last object.
class JsonlReader : public FileReader {
 public:
  using FileReader::FileReader;

  std::optional<ReadCode> read_next() override {
    while (file_.advance()) {
      if (stands_outside_json(file_.line())) {
        file_.skip(file_.line());
      } else if (std::optional<ReadCode> read = read_line(file_.line())) {
        if (codes_since_header_) ++*codes_since_header_;
        return read;
      }
    }
    if (codes_since_header_)
      throw InputError("the file is cut off: no last record says \"finished\"");
    return std::nullopt;
  }

 private:
  std::optional<ReadCode> read_line(std::string_view line) {
    if (auto code = code_of_usual_line(line, file_.options.field, file_.builder))
      return code_of(std::move(*code), true, file_.number());

    const nlohmann::json record = parsed(line);
    if (!record.contains("type") || record.contains("generator")) {
      LinearCode code = matrix_of_record(record, file_.options.field).code();
      for (const auto& [name, value] : record.items()) {
        if (!is_own_member(name)) file_.not_read(file_.number(), text('"', name, "\":", value));
      }
      return code_of(std::move(code), record.contains("q"), file_.number());
    }
    const nlohmann::json& type = record["type"];
    if (type == "header") {
      if (codes_since_header_) throw InputError("the list before this header is cut off");
      if (const auto version = record.value("version", nlohmann::json()); version != jsonl_version)
        throw InputError("this release reads only version ", jsonl_version,
                         " of the format, but the header's version is ", quotation(version.dump()));
      const bool names_format = record.value("format", nlohmann::json()) == "codeclass";
      if (record.size() != (names_format ? 3 : 2)) file_.skip(file_.line());
      codes_since_header_ = 0;
    } else if (type == "finished") {
      if (codes_since_header_ && record.contains("count") &&
          record["count"] != std::to_string(*codes_since_header_)) {
        throw InputError("the last record does not count the ", *codes_since_header_,
                         " codes before it", advice_for_parts);
      }
      codes_since_header_.reset();
    } else if (type == "stopped" || type == "error") {
      throw InputError("the list is incomplete: the run that wrote it ",
                       type == "error" ? "failed" : "stopped early", advice_for_parts);
    } else if (type != "info" && type != "progress") {
      throw InputError("this record is not a code: it has no member \"generator\"");
    }
    return std::nullopt;
  }

  nlohmann::json parsed(std::string_view line) const try {
    return nlohmann::json::parse(line);
  } catch (const nlohmann::json::exception& error) {
    const char* cause =
        file_.is_terminated() ? "each line must be one JSON object" : "the file is cut off";
    throw InputError(cause, ": ", json_error_cause(error));
  }

  // In a jsonl file, a list of codes stands between a line of the type "header" and one of the type
  // "finished". This counts the codes since the header, and has no value outside such a list.
  std::optional<std::uint64_t> codes_since_header_;
};

}  // namespace

std::unique_ptr<CodeSource> make_jsonl_reader(LineReader lines, const ReadingOptions& options) {
  return std::make_unique<JsonlReader>(std::move(lines), options);
}

}  // namespace codeclass
