#include "io/read/code_reader.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "io/circulant/circulant_reader.hpp"
#include "io/jsonl_frame.hpp"
#include "io/read/qext_reader.hpp"
#include "io/read/sparse_readers.hpp"
#include "io/read/text_reader.hpp"

namespace codeclass {
namespace {

// Detects the format of a file from its first bytes. The result `plain` stands for any free-form
// text, which TextReader handles. That includes the formats magma, gap, sage and latex.
CodeFormat format_starting(std::string_view start) {
  std::vector<std::string_view> lines;
  for (Scanner scanner(start); !scanner.at_end();) {
    // Group 1 is a line without any byte-order mark, and group 2 is its line end, if it has one.
    const Match next = take_match(scanner, R"((?:\xEF\xBB\xBF)?([^\r\n]*)(\r*\n|\r)?)");
    const std::string_view line = trimmed(next[1]);
    if (is_jsonl_record(line, !next[2].empty()) && std::ranges::all_of(lines, stands_outside_json))
      return CodeFormat::jsonl;
    if (contains(line.substr(0, 40), "MatrixMarket") && contains(line, '%')) return CodeFormat::mtx;
    if (first_match(line, qext_header)) return CodeFormat::qext;
    if (first_match(line, circulant_header)) return CodeFormat::circulant;
    if (!line.starts_with('#') && !(line.empty() && lines.empty())) lines.push_back(line);
  }
  return starts_like_alist(lines) ? CodeFormat::alist : CodeFormat::plain;
}

}  // namespace

std::vector<LinearCode> all_codes(CodeSource& source) {
  std::vector<LinearCode> codes;
  while (std::optional<LinearCode> code = source.next()) codes.push_back(std::move(*code));
  return codes;
}

std::unique_ptr<FileReader> read_codes(LineReader lines, const ReadingOptions& options) {
  const CodeFormat detected = format_starting(lines.upcoming());
  const CodeFormat format = options.format.value_or(detected);
  // The formats jsonl, mtx, qext and circulant have headers that cannot be mistaken. So if one of
  // them is detected, it is an error for the user to name another format.
  if (format != detected && detected != CodeFormat::plain && detected != CodeFormat::alist) {
    throw InputError(lines.name, ", line 1: this is in the format ",
                     code_format_names[static_cast<int>(detected)], advice_on_format);
  }
  if (format == CodeFormat::jsonl) return make_jsonl_reader(std::move(lines), options);
  if (format == CodeFormat::mtx) return std::make_unique<MtxReader>(std::move(lines), options);
  if (format == CodeFormat::qext) return std::make_unique<QextReader>(std::move(lines), options);
  if (format == CodeFormat::alist) return std::make_unique<AlistReader>(std::move(lines), options);
  if (format == CodeFormat::circulant)
    return std::make_unique<CirculantReader>(std::move(lines), options);
  return std::make_unique<TextReader>(std::move(lines), options);
}

LineReader open_lines(const std::string& path) {
  // Without O_NONBLOCK, opening a named pipe would wait for its writer, and neither a time limit
  // nor a signal could stop that wait.
  const int descriptor =
      path == "-" ? dup(0) : open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  if (descriptor < 0) throw InputError("cannot read ", path, ": ", std::strerror(errno));
  return {FileHandle(fdopen(descriptor, "rb"), std::fclose), path == "-" ? "standard input" : path};
}

std::unique_ptr<CodeSource> open_code_file(const std::string& path, const ReadingOptions& options) {
  return read_codes(open_lines(path), options);
}

}  // namespace codeclass
