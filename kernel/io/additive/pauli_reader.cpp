#include "base/pattern.hpp"
#include "io/additive/file_readers.hpp"
#include "io/additive/pauli_strings.hpp"
#include "io/read/title.hpp"

namespace codeclass {
namespace {

// This matches the next item of a line of Pauli strings. Group 1 or 2 is a string in quotes, group
// 3 is a closing bracket, and group 4 is any other text up to a separator. The other alternatives
// are a call such as stim.PauliString( and the separators themselves.
constexpr const char* pauli_item =
    R"x("([^"]*+)"|'([^']*+)'|(\])|[\w.]++\(|[\s,;[()]++|([^,;"'[\]()]++|.))x";

class PauliReader final : public AdditiveReader {
 public:
  PauliReader(LineReader lines, CodeKind kind, const ReadingOptions& reading)
      : file_(std::move(lines), reading), kind_(kind) {}

  InputFile& file() override { return file_; }

  std::optional<ReadAdditive> read_next() override {
    const PauliList previous = std::exchange(paulis_, {});
    divided_line_ = 0;
    for (bool has_ended = false; !has_ended || paulis_.empty() || file_.options.one_code;) {
      if (rest_.at_end() && !file_.advance()) break;
      has_ended = rest_.at_end() ? start_line() : read_item();
    }
    if (open_lists_ > 0 && rest_.at_end() && file_.upcoming().empty())
      throw InputError("the file is cut off: a list is not closed");
    if (paulis_.empty() && first_line_ == 0 && has_seen_prose_)
      file_.fail_at(1, "found no Pauli string such as XZZXI or X0*Z8");
    if (paulis_.empty()) return std::nullopt;
    warn_of_doubts(previous);
    file_.blamed_line = first_line_;
    const Field& field = stated_field(2, file_.options.field);
    const auto& expected = file_.options.parameters;
    const std::optional<int> length = expected ? std::optional(expected->first) : std::nullopt;
    ReadAdditive read = {checked_additive_code(kind_over(field, kind_.family, kind_.gates), field,
                                               paulis_.rows(length)),
                         first_line_, FieldSource::entries};
    check_title(title_, read, file_);
    return read;
  }

 private:
  // The next two functions return whether what they have read ends a code. This one starts a line.
  bool start_line() {
    line_ = split_pauli_line(file_.line());
    rest_ = Scanner(line_.strings);
    if (line_.strings == file_.line()) return line_.strings.empty() && open_lists_ == 0;
    if (hides_pauli_string(line_.label)) {
      throw InputError(quotation(file_.written()),
                       " has other text beside a Pauli string: put # before that text");
    }
    const bool is_prose = rest_.at_end() && !line_.label.empty();
    has_seen_prose_ |= is_prose;
    file_.skip(is_prose ? file_.line() : line_.comment);
    // A label is reported if it has a word other than the usual ones for a stabilizer.
    if (!is_prose && first_match(line_.label, R"((?i)(?<![a-z])(?!stab|gen|check|pauli)[a-z]{3})"))
      file_.not_read(file_.number(), line_.label);
    const std::string words = words_of(rest_.at_end() ? line_.label + line_.comment : line_.label);
    if (rest_.at_end() && !words.empty()) follows_logical_title_ = false;
    follows_logical_title_ |= names_logicals(words) || names_logicals(words_of(line_.comment));
    (next_title_ += '\n') += words;
    return open_lists_ == 0 && (first_match(words, R"(code|example|\[ \[ \d)") ||
                                whole_match(file_.line(), R"([-=*]{3,}|\\end\{.*)"));
  }

  bool read_item() {
    const Match item = take_match(rest_, pauli_item);
    open_lists_ += item.last_group == 0 ? std::ranges::count(item[0], '[') : 0;
    if (item.last_group == 3 && --open_lists_ < 0) throw InputError("this bracket closes no list");
    if (item.last_group == 0 || item.last_group == 3) return item.last_group == 3;
    if (follows_logical_title_) throw InputError(logicals_are_no_stabilizers);
    if (paulis_.empty()) std::tie(first_line_, title_) = std::pair(file_.number(), next_title_);
    next_title_.clear();
    const std::string_view strings = trimmed(item[item.last_group]);
    // Blanks separate two dense strings, or two products such as X0*X1. They do not separate the
    // single letters or the numbered factors of one string.
    const bool is_divided =
        item.last_group == 4 && contains(strings, ' ') &&
        first_match(strings, R"([A-Za-z_]{2} [-+]?[A-Za-z_]{2}|^(?=.*\d\*?[XYZ]).*\d [-+]?[XYZ])");
    if (is_divided) divided_line_ = file_.number();
    if (divided_line_ != 0 && file_.number() != first_line_) {
      file_.fail_at(divided_line_,
                    "the blanks may divide one Pauli string, or separate several: remove them, or "
                    "put commas in their place");
    }
    for (const std::string& each :
         is_divided ? split(strings, ' ') : std::vector{std::string(strings)})
      paulis_.add(each);
    return false;
  }

  void warn_of_doubts(const PauliList& previous) {
    if (!file_.options.parameters && paulis_.may_count_from_one())
      file_.warn(first_line_, "the qubits count from 0, so the first one is idle");
    if (previous.empty()) return;
    const bool are_halves = (previous.has_only(1) && paulis_.has_only(2)) ||
                            (previous.has_only(2) && paulis_.has_only(1));
    if (are_halves || (previous.size() == 1 && paulis_.size() == 1)) {
      file_.warn(first_line_,
                 "a new code is read here: give oneCode (--one-code) if the one above goes on");
    }
  }

  InputFile file_;
  CodeKind kind_;
  PauliList paulis_;
  long first_line_ = 0;
  // This is a line of the current code in which blanks separate strings, or 0 if there is none.
  long divided_line_ = 0;
  long open_lists_ = 0;
  bool has_seen_prose_ = false;
  bool follows_logical_title_ = false;
  // These are the words above the current code, and those since the last string.
  std::string title_;
  std::string next_title_;
  PauliLine line_;
  // This is the part of the strings of the current line that has not been read yet.
  Scanner rest_{""};
};

}  // namespace

std::unique_ptr<AdditiveReader> pauli_reader(LineReader lines, CodeKind kind,
                                             const ReadingOptions& reading) {
  return std::make_unique<PauliReader>(std::move(lines), kind, reading);
}

}  // namespace codeclass
