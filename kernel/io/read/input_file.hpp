// InputFile is a file of codes that is being read. It reports to the user all text that was not
// read, and at the end sends the "receipt", a line such as "Read 1 code from h.txt: [7,3] over
// GF(2) (assumed); rows taken as generators."
#pragma once

#include <map>
#include <set>

#include "io/additive/additive_matrices.hpp"
#include "io/read/code_reader.hpp"
#include "io/read/matrix_builder.hpp"

namespace codeclass {

// This says how the field of a code was chosen. In this order, the values mean that the file states
// the field for this matrix, that the option q gives it, that earlier prose names it, that entries
// such as Z(4) imply it, and that it is only a guess.
enum class FieldSource { stated, option, text, entries, assumed };

// This is a code that was read from a file, together with the way in which the file gave it.
struct ReadCode {
  LinearCode code;
  FieldSource field_source;
  // This is true if the matrix in the file was taken as a parity-check matrix, so that `code` is
  // the dual of its row space.
  bool is_from_checks;
  long line;
  // Under ReadingOptions::keeps_rows this is the matrix as it is written. `has_halves` is true if
  // the file shows that each row consists of an X half and a Z half. `title` is Title::words.
  Matrix rows = {};
  bool has_halves = false;
  std::string title = {};
};

constexpr const char* advice_on_format = ": without the option from, the format is detected";

// Returns text from a file in a form that is fit for a message: in single quotes, as valid UTF-8,
// with "?" for control characters other than tabs, and cut off after 200 bytes.
std::string quotation(std::string_view text);

class InputFile : public LineReader {
 public:
  InputFile(LineReader lines, ReadingOptions reading)
      : LineReader(std::move(lines)), options(std::move(reading)) {}

  // Tells the user that this text of the file was not read, or throws InputError under the option
  // strict. The reader of each format must call this for all text that its grammar does not
  // consume. `exception` names anything that was taken from the text all the same, such as
  // "the field".
  void not_read(long line, std::string_view text, std::string_view exception = "");
  // Reports a comment in the current line as not read, unless it is one that CodeClass itself
  // writes. Throws InputError if the comment marks the output of a run that did not finish.
  void skip(std::string_view comment);
  // Returns whether the comment is empty or is one that CodeClass itself writes into files. Throws
  // InputError if it marks the output of a run that did not finish.
  bool is_own_comment(std::string_view comment) const;

  // Sends the user a warning about this line of the file. Of all warnings that have the same first
  // words `start`, only the first three are shown.
  void warn(long line, const char* start, const auto&... rest) {
    const long count = ++warnings_[start];
    const char* const end = count == 3 ? " (further warnings of this kind are left out)" : "";
    if (count > 3) return;
    options.on_message(0, text("warning: ", name, ", line ", line, ": ", start, rest..., end));
  }

  // Adds the code to the summary of the file that send_receipt() gives the user at the end. Throws
  // InputError if the user's option `expect` names another length or dimension.
  void count(long line, CodeKind kind, const LinearCode& code, FieldSource source,
             bool is_from_checks);
  void send_receipt(std::string_view remark = "");

  FieldSource field_source(bool is_stated) const {
    return is_stated       ? FieldSource::stated
           : options.field ? FieldSource::option
                           : FieldSource::assumed;
  }
  // These return the code that a matrix at this line stands for, given its row space, or its rows
  // over the field of `builder`. The code is the dual of the row space if the format (`has_checks`)
  // or the user says that the matrix is a parity-check matrix. Sparse parity checks are kept with
  // the code.
  ReadCode code_of(LinearCode span, FieldSource source, long line, bool has_checks = false);
  ReadCode code_of(Matrix rows, FieldSource source, long line, bool has_checks = false);

  // Returns read(), and adds the name of the file and the line to any InputError that it throws.
  auto locating_errors(const auto& read) try { return read(); } catch (const InputError& error) {
    const bool advises =
        codes_ == 0 && !options.keeps_rows && !contains(error.what(), "(--stabilizer)");
    throw InputError(name, ", line ", blamed_line, ": ", error.what(),
                     advises ? advice_on_family(start_) : "");
  }

  const ReadingOptions options;
  // This counts the matrices that were left out because they gave the same code as the matrix
  // before.
  std::uint64_t repeats = 0;
  // This is the order of the field of the matrices for which neither the file nor the user has
  // named one. It is 0 before the first such matrix.
  int inferred_order = 0;
  // The reader of each format collects the entries of its current matrix here.
  MatrixBuilder builder;

 private:
  const std::string start_{upcoming().substr(0, 1000)};
  std::map<std::string_view, long> warnings_;
  // These are the unread texts that have been quoted to the user, with their digits removed.
  std::set<std::string> quoted_;
  std::uint64_t unquoted_ = 0;
  std::uint64_t codes_ = 0;
  std::map<std::pair<int, int>, std::string> parameters_;
  std::set<std::pair<int, FieldSource>> fields_;
  std::set<std::string_view, std::greater<>> meanings_of_rows_;
};

}  // namespace codeclass
