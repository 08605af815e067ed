// The one place where the bytes of a file become lines of text.
#pragma once

#include <cstdio>
#include <memory>
#include <string>

#include "base/error.hpp"
#include "io/read/scanner.hpp"

namespace codeclass {

using FileHandle = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

struct NumberedText {
  std::string text;
  long line = 0;
};

// Reads UTF-8, UTF-16 and 8-bit code pages, with any line ends. A line that ends in one backslash
// goes on in the next.
class LineReader {
 public:
  static constexpr std::size_t block_size = 1 << 16;

  LineReader(FileHandle file, std::string name_in_messages);

  // Moves to the next line, and returns false at the end of the file. If it `allows_pieces`, a very
  // long line comes in pieces, each cut before an opening bracket, so that a list of codes on one
  // line is never in memory as a whole.
  bool advance(bool allows_pieces = false);
  // Returns whether more of the current line is to come.
  bool is_piece() const { return is_piece_; }
  // Joins the rest of the line to the current piece.
  void finish_line();

  // Returns the current line in ASCII spelling (see typography.hpp), without blanks at either end.
  // It lives until the next advance.
  std::string_view line() const { return line_; }
  // Returns the same line as the user wrote it, for quoting.
  std::string_view written() const { return written_; }
  long number() const { return number_; }
  // This is false for a last line without a line end.
  bool is_terminated() const { return is_terminated_; }

  // Returns the start of what follows the current line, as the user wrote it: at first a whole
  // block of the file, and later at least a short line's worth.
  std::string_view upcoming() const { return std::string_view(buffer_).substr(position_); }
  std::string_view next_line() const { return trimmed(Scanner(upcoming()).take_until("\r\n")); }

  [[noreturn]] void fail_at(long line, const auto&... cause) {
    blamed_line = line;
    throw InputError(cause...);
  }

  const std::string name;
  // The readers throw an InputError with only a cause, and FileReader::next adds the name of the
  // file and this line. It is the current line, unless a reader has since turned to an earlier one.
  long blamed_line = 0;

 private:
  void read_block();
  void convert_from(const char* encoding);
  bool take_physical_line(bool allows_pieces);

  FileHandle file_;
  bool is_at_end_ = false;
  std::string buffer_;
  std::size_t position_ = 0;
  bool has_seen_typography_ = false;

  std::string_view line_;
  std::string_view written_;
  // These two hold the line if it cannot be a view of the buffer.
  std::string respelt_;
  std::string joined_;
  long number_ = 0;
  bool is_terminated_ = true;
  bool is_piece_ = false;
};

}  // namespace codeclass
