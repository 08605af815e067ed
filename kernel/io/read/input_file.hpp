// A file that is being read, and the receipt that the user gets for it: which codes came from it,
// and which text was not read.
#pragma once

#include <map>
#include <set>

#include "io/read/code_reader.hpp"

namespace codeclass {

// What the choice of a code's field rests on.
enum class FieldSource { stated, option, text, entries, assumed };

// A code, and how its file gave it.
struct ReadCode {
  LinearCode code;
  FieldSource field_source;
  bool is_from_checks;  // The code is the dual of the span of the rows.
  long line;
};

constexpr const char* advice_on_format = ": without the option from, the format is detected";

// A text of a file in quotes, as valid UTF-8, and shortened only if it is very long.
std::string quotation(std::string_view text);

class InputFile : public LineReader {
 public:
  InputFile(LineReader lines, ReadingOptions reading)
      : LineReader(std::move(lines)), options(std::move(reading)) {}

  // Every reader must pass each text here that its grammar does not consume. `exception` names
  // anything that was taken from the text all the same, such as "the field".
  void not_read(long line, std::string_view text, std::string_view exception = "");
  // The same for a comment in the current line, unless CodeClass writes it. Throws InputError if it
  // marks the file of a run that did not finish.
  void skip(std::string_view comment);
  bool is_own_comment(std::string_view comment) const;

  // Warnings that start with the same words are of one kind. Only the first few of each are shown.
  void warn(long line, const char* start, const auto&... rest) {
    const long count = ++warnings_[start];
    const char* const end = count == 3 ? " (further warnings of this kind are left out)" : "";
    if (count > 3) return;
    options.on_message(0, text("warning: ", name, ", line ", line, ": ", start, rest..., end));
  }

  // Checks the code against the parameters that the user expects, and adds it to the receipt.
  void count(const ReadCode& read);
  void send_receipt() const;

  const ReadingOptions options;
  std::uint64_t repeats = 0;  // This many matrices only showed the last code again.

 private:
  std::map<std::string_view, long> warnings_;
  std::set<std::string> quoted_;  // These are the texts so far, without their digits.
  std::uint64_t unquoted_ = 0;
  std::uint64_t codes_ = 0;
  std::set<std::pair<int, int>> parameters_;
  std::set<std::pair<int, FieldSource>> fields_;
  std::set<bool> are_from_checks_;
};

}  // namespace codeclass
