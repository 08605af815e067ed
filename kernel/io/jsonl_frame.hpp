// A file of the format jsonl has one JSON object a line. If it has an object of the type "header",
// then a later one must have the type "finished", and its count, if it has one, must be the number
// of codes between the two. A JsonlFrame checks this, and so detects a file that was cut off. Codes
// without a header, as other programs write them, need no such last object.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "io/read/input_file.hpp"

namespace codeclass {

// Returns whether the line is empty, a comment, or the fence that Markdown puts around a pasted
// file. Such lines may stand between the records of a jsonl file.
inline bool stands_outside_json(std::string_view line) {
  return line.empty() || line.starts_with('#') || line.starts_with("//") || line.starts_with("```");
}

// Returns whether the line looks like a line of the format jsonl, which has one JSON object a line.
// `is_whole` is false if only the start of the line is known. Other JSON is left to TextReader, the
// reader of files without a fixed format, which also understands a member "field", and rows that
// are written as strings.
bool is_jsonl_record(std::string_view line, bool is_whole);

class JsonlFrame {
 public:
  explicit JsonlFrame(InputFile& file) : file_(file) {}

  // Parses JSON text of the file. Throws InputError if it is malformed.
  nlohmann::json parsed(std::string_view source) const;
  // Takes an object that has a member "type" and is no code. Throws InputError if it is of an
  // unknown type, or shows that the list is incomplete.
  void take(const nlohmann::json& record);
  void count_code() {
    if (codes_since_header_) ++*codes_since_header_;
  }
  void end_file() const {
    if (codes_since_header_)
      throw InputError("the file is cut off: no last record says \"finished\"");
  }

 private:
  InputFile& file_;
  // This has no value outside a list that a header has opened.
  std::optional<std::uint64_t> codes_since_header_;
};

}  // namespace codeclass
