// Files of codes, held in strings.
#pragma once

#include <cstdio>
#include <string>
#include <vector>

#include "io/read/file_reader.hpp"
#include "io/write/code_writer.hpp"

namespace codeclass {

constexpr CodeFormat file_formats[] = {CodeFormat::jsonl,    CodeFormat::plain, CodeFormat::qext,
                                       CodeFormat::magma,    CodeFormat::gap,   CodeFormat::sage,
                                       CodeFormat::latex,    CodeFormat::mtx,   CodeFormat::alist,
                                       CodeFormat::circulant};

inline FileHandle temporary_file_with(const std::string& bytes) {
  FileHandle file(std::tmpfile(), std::fclose);
  std::fwrite(bytes.data(), 1, bytes.size(), file.get());
  std::rewind(file.get());
  return file;
}

// Reads `bytes` as the file "input". Each warning, and each quotation of text that was not read, is
// appended to `messages` as a line.
inline std::vector<LinearCode> codes_in(const std::string& bytes, ReadingOptions options,
                                        std::string& messages) {
  options.on_message = [&](int level, const std::string& message) {
    if (level == 0) messages += message + '\n';
  };
  return all_codes(*read_codes({temporary_file_with(bytes), "input"}, options));
}

// With q = 0 the user has named no field.
inline std::vector<LinearCode> codes_in(const std::string& bytes, int q = 0) {
  std::string messages;
  return codes_in(bytes, {.field = q == 0 ? nullptr : &Field::of(q)}, messages);
}

inline std::string file_of(const std::vector<LinearCode>& codes, CodeFormat format,
                           std::optional<Stopped> stop = std::nullopt) {
  std::string bytes = file_opening(format);
  for (const LinearCode& code : codes) append_code(bytes, format, code);
  std::uint64_t last_index = 0;
  if (format == CodeFormat::qext) bytes = number_qext_codes(bytes, last_index);
  const Ending ending = {.details = JsonObject().add("count", std::to_string(codes.size())),
                         .stop = std::move(stop),
                         .stop_message = "out of time"};
  return bytes + file_closing(format, ending, codes.empty());
}

}  // namespace codeclass
