#include "io/jsonl_frame.hpp"

#include <nlohmann/json.hpp>

#include "base/pattern.hpp"
#include "io/code_record.hpp"

namespace codeclass {

bool is_jsonl_record(std::string_view line, bool is_whole) {
  if (!line.starts_with('{') || (is_whole && !line.ends_with('}'))) return false;
  if (!contains(line, "\"generator\"")) return contains(line, "\"type\"") && !contains(line, "[[");
  // The pattern asks that "generator" comes before any nested object, and that its first row is no
  // string. So it matches {"generator":[[1,0]]}, but not {"generator":["10"]}.
  return !contains(line, "\"field\"") && first_match(line, R"(^\{[^{]*?"generator"(?![^\]]*\["))");
}

nlohmann::json JsonlFrame::parsed(std::string_view source) const try {
  return nlohmann::json::parse(source);
} catch (const nlohmann::json::exception& error) {
  const char* cause = !file_.is_terminated()   ? "the file is cut off"
                      : contains(source, '\n') ? "this is not valid JSON"
                                               : "each line must be one JSON object";
  throw InputError(cause, ": ", json_error_cause(error));
}

void JsonlFrame::take(const nlohmann::json& record) {
  constexpr std::string_view advice_for_parts =
      "; to use its codes anyway, keep only their lines (grep generator)";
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
}

}  // namespace codeclass
