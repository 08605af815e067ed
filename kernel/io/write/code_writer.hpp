// These functions write files of codes. Such a file consists of the text from file_opening(), the
// text of each code in turn, and the text from file_closing(). The functions keep no state, so
// several threads can format codes at the same time.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "code/linear_code.hpp"
#include "io/write/records.hpp"

namespace codeclass {

// These are the formats of a file of codes, which the manual describes. jsonl has one JSON object a
// line, qext is the format of the program Q-Extension, mtx is Matrix Market, alist lists a
// sparse parity-check matrix, and circulant gives polynomials or the first rows of circulants.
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
  circulant,
  // These two are for stabilizer codes, and have Pauli strings or rows X|Z.
  pauli,
  xz,
  // This is the format jsonl (one JSON object a line) without its first and last line, which hold
  // no code. It is used for the codes in the reply to a JSON request.
  reply,
};

// The first line of a jsonl file states this version of the format.
constexpr int jsonl_version = 1;

// The names are in the order of CodeFormat.
constexpr std::array<std::string_view, 12> code_format_names = {
    "jsonl", "plain", "qext",  "magma",     "gap",   "sage",
    "latex", "mtx",   "alist", "circulant", "pauli", "xz"};

// If a list has no codes, its file consists of this comment. The formats jsonl, gap and sage do not
// need it, since their files are never empty.
constexpr std::string_view empty_list_comment = "no codes";
// In a Matrix Market file, the GAP package QDistRnd skips the line after the one that starts with
// "% Field:". So that line is filled with this comment.
constexpr std::string_view mtx_comment = "The rows generate a linear code.";

// Returns the format with this name. If there is none, it throws an InputError that suggests the
// nearest name.
CodeFormat code_format_named(std::string_view name);

std::string file_opening(CodeFormat format);

// Appends the text of one code to `out`. In the format qext the code gets the serial number 0,
// which number_qext_codes() replaces later. The formats jsonl and reply write the JSON members
// `further` after the generator matrix, and the other formats ignore them.
void append_code(std::string& out, CodeFormat format, const LinearCode& code,
                 const JsonObject& further = {});

// Returns the text of one code in this format, as append_code() would append it.
std::string text_of_code(CodeFormat format, const LinearCode& code, const JsonObject& further = {});

// The format qext numbers its codes, but a thread that formats a code does not yet know its
// position in the file, and so gives it the number 0. This returns the text `codes` with those
// zeros replaced by last_index + 1, last_index + 2, ..., and sets `last_index` to the last number
// used.
std::string number_qext_codes(std::string_view codes, std::uint64_t& last_index);

// Appends the matrix with one row a line. Its entries are separated by spaces only if q > 10.
void append_lines(std::string& out, const Field& field, const Matrix& matrix);

// These append a word as a JSON list of integers, and a matrix as a list of such rows.
void append_json_word(std::string& out, const Field& field, std::span<const Element> word);
void append_json_matrix(std::string& out, const Field& field, const Matrix& matrix);

// Returns the text that ends a file of codes. If the run stopped early, the text says so, and
// CodeClass will refuse to read the file. If the list has no codes, as `is_empty` tells, the file
// is still not left empty, since it would then look like the result of a program that has failed.
std::string file_closing(CodeFormat format, const Ending& ending, bool is_empty);

}  // namespace codeclass
