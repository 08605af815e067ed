// LineReader turns the bytes of an input file into lines of text, for the readers of all formats.
#pragma once

#include <cstdio>
#include <memory>

#include "base/error.hpp"
#include "base/scanner.hpp"

namespace codeclass {

using FileHandle = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

struct NumberedText {
  std::string text;
  long line = 0;
};

// Reads a file line by line. The file may be in UTF-8, UTF-16 or an 8-bit code page, with any line
// ends. A line that GAP has folded with a final backslash is joined to the next line.
class LineReader {
 public:
  static constexpr std::size_t block_size = 1 << 16;

  LineReader(FileHandle file, std::string name_in_messages);

  // Moves to the next line, and returns false at the end of the file. If `allows_pieces` is true, a
  // very long line is delivered in pieces, one for each call, and each cut is made before an
  // opening bracket. So a list of codes on one line is never in memory as a whole.
  bool advance(bool allows_pieces = false);
  // Returns whether line() is only a piece of a very long line, of which more is to come.
  bool is_piece() const { return is_piece_; }
  // If line() is only a piece of a very long line, this appends the rest of that line to it.
  void finish_line();

  // Returns the current line without blanks at either end, and with signs such as ω replaced by
  // their ASCII spelling (see typography.hpp). The view is valid until the next call of advance().
  std::string_view line() const { return line_; }
  // Returns the current line as the user wrote it, for quoting in messages.
  std::string_view written() const { return written_; }
  long number() const { return number_; }
  // Returns false if the current line is the last of the file and has no line end.
  bool is_terminated() const { return is_terminated_; }

  // Returns the buffered text that follows the current line, as the user wrote it. Unless the file
  // ends sooner, this is a whole block of the file before the first call of advance(), and at least
  // about 250 bytes afterwards.
  std::string_view upcoming() const { return std::string_view(buffer_).substr(position_); }
  std::string_view next_line() const { return trimmed(Scanner(upcoming()).take_until("\r\n")); }

  [[noreturn]] void fail_at(long line, const auto&... cause) {
    blamed_line = line;
    throw InputError(cause...);
  }

  const std::string name;
  // This is the line number that an error message will name. The readers throw an InputError with
  // only a cause, and FileReader::next adds the name of the file and this number. It is the number
  // of the current line, unless a reader is working on text that it saved from an earlier line.
  long blamed_line = 0;

 private:
  void read_block();
  bool take_physical_line(bool allows_pieces);

  FileHandle file_;
  bool is_at_end_ = false;
  std::string buffer_;
  std::size_t position_ = 0;
  bool has_seen_typography_ = false;

  std::string_view line_;
  std::string_view written_;
  // These two strings own the current line when it cannot be a view of the buffer: `respelt_` after
  // signs were replaced by their ASCII spelling, and `joined_` after lines or pieces were joined.
  std::string respelt_;
  std::string joined_;
  long number_ = 0;
  bool is_terminated_ = true;
  bool is_piece_ = false;
};

}  // namespace codeclass
