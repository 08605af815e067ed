// The text of a file of codes is its opening, each code in turn, and its closing. These functions
// keep no state, so threads can format codes side by side.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "code/linear_code.hpp"
#include "io/write/records.hpp"

namespace codeclass {

enum class CodeFormat {
  jsonl,
  plain,
  qext,
  magma,
  gap,
  sage,
  latex,
  mtx,
  alist,
  // This is jsonl without its first and last record, for use inside a reply of the protocol.
  reply,
};

constexpr int jsonl_version = 1;

// The names are in the order of CodeFormat.
constexpr std::array<std::string_view, 9> code_format_names = {
    "jsonl", "plain", "qext", "magma", "gap", "sage", "latex", "mtx", "alist"};

// A list without codes consists of this comment, in the formats that have no brackets around it.
constexpr std::string_view empty_list_comment = "no codes";
// The reader of QDistRnd skips the line after "% Field:", so this comment stands there.
constexpr std::string_view mtx_comment = "The rows generate a linear code.";

// Returns the format with this name. If there is none, it throws an InputError that suggests the
// nearest name.
CodeFormat code_format_named(std::string_view name);

std::string file_opening(CodeFormat format);

// `index` counts the file's codes from 1; only qext shows it. Only JSON shows the members in
// `further`, after the matrix.
void append_code(std::string& out, CodeFormat format, const LinearCode& code, std::uint64_t index,
                 const JsonObject& further = {});

// Returns the text that append_code() gives for the index 0.
std::string text_of_code(CodeFormat format, const LinearCode& code, const JsonObject& further = {});

// Numbers codes in the format qext, for threads that format codes before they know their positions
// in the file. In `codes` every index is 0. In the result the indices continue from `last_index`,
// which is advanced.
std::string number_qext_codes(std::string_view codes, std::uint64_t& last_index);

void append_json_matrix(std::string& out, const Field& field, const Matrix& matrix);

// Returns the text that ends a file. In every format, the file of a run that stopped early says so,
// and the reader refuses it. An empty list is marked too, because an empty file is what a failed
// export leaves.
std::string file_closing(CodeFormat format, const Ending& ending, bool is_empty);

}  // namespace codeclass
