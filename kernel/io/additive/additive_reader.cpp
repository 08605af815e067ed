#include "io/additive/additive_reader.hpp"

#include <deque>
#include <nlohmann/json.hpp>

#include "base/pattern.hpp"
#include "io/additive/pauli_strings.hpp"
#include "io/jsonl_frame.hpp"
#include "io/read/file_reader.hpp"
#include "io/read/title.hpp"
#include "io/read/typography.hpp"
#include "tally/invariant.hpp"

namespace codeclass {
namespace {

// This is a code that was read from a file, with the place of its start and the origin of its
// field.
struct ReadAdditive {
  AdditiveCode code;
  long line;
  FieldSource field_source;
};

// Each of the three kinds of file has a reader of this type.
struct AdditiveReader {
  virtual ~AdditiveReader() = default;
  virtual InputFile& file() = 0;
  // Returns the next code of the file, or nothing at its end.
  virtual std::optional<ReadAdditive> read_next() = 0;
};

// Reads JSON objects, or lists of them. Each may take one line or many.
class ObjectReader final : public AdditiveReader {
 public:
  ObjectReader(LineReader lines, const AdditiveOptions& options, const ReadingOptions& reading)
      : file_(std::move(lines), reading), options_(options) {}

  InputFile& file() override { return file_; }

  std::optional<ReadAdditive> read_next() override {
    while (!records_.empty() || read_records()) {
      const nlohmann::json record = std::move(records_.front());
      records_.pop_front();
      // The last record of a verified list has a member "checks" too, but that is no code.
      if (record.contains("type") && (record["type"] == "finished" || !has_additive_code(record))) {
        frame_.take(record);
        continue;
      }
      file_.blamed_line = line_;
      frame_.count_code();
      ReadAdditive read = {additive_code_of_record(record, options_, file_.options.field), line_,
                           file_.field_source(record.contains("q"))};
      quote_other_members(record, line_);
      return read;
    }
    frame_.end_file();
    return std::nullopt;
  }

 private:
  // Reads the next object, or the next list of objects. Returns false at the end of the file.
  bool read_records() {
    while (records_.empty() && file_.advance()) {
      if (stands_outside_json(file_.line())) {
        file_.skip(file_.line());
        continue;
      }
      line_ = file_.number();
      nlohmann::json value = frame_.parsed(value_text());
      if (!value.is_array()) value = nlohmann::json::array({std::move(value)});
      for (nlohmann::json& record : value) records_.push_back(std::move(record));
    }
    return !records_.empty();
  }

  // Returns the text from the current line on, up to the line in which its brackets balance.
  std::string value_text() {
    std::string source;
    int depth = 0;
    do {
      // The pattern matches a JSON string, or a stretch of text without brackets and quotes.
      for (const char c : substituted(file_.written(), R"x("(?:[^"\\]++|\\.)*+"|[^"{}[\]]++)x", ""))
        depth += int{contains("{[", c)} - int{contains("}]", c)};
      (source += file_.written()) += '\n';
    } while (depth > 0 && file_.advance());
    return source;
  }

  void quote_other_members(const nlohmann::json& record, long line) {
    constexpr std::string_view known =
        " q n k kind index order subgroupOrder generators orbits group logicals ";
    std::string others;
    for (const auto& [name, value] : record.items()) {
      if (!is_one_of(known, name) && !is_member_for_rows(name) &&
          std::ranges::count(invariant_names, name) == 0)
        others += text(others.empty() ? "" : ", ", '"', name, '"');
    }
    if (!others.empty()) file_.not_read(line, others);
  }

  InputFile file_;
  AdditiveOptions options_;
  JsonlFrame frame_{file_};
  // These records start at `line_`, and have not been returned yet.
  std::deque<nlohmann::json> records_;
  long line_ = 0;
};

// Returns whether a title or a label announces operators that are not stabilizers, as "Logical Z",
// "Lx" and "X_L =" do. It is given as words_of() returns it.
bool names_logicals(std::string_view words) {
  return bool(whole_match(
      words, R"([#%/ ]*(?:(?:[xz] )?(?:logical|destabili[sz]er)s? (?:[xz] )?(?:op\w* )?)"
             R"(|l ?[xz] |[xz] ?(?:l|bar|~) |(?:bar|overline) [xz] )(?:\d+ )?(?:= )?)"));
}

constexpr const char* logicals_are_no_stabilizers =
    "these seem to be logical operators: remove them, or their title if they are stabilizers";

// Warns if the text above a code, as words_of() returns it, gives other parameters than the code's.
void check_title(std::string_view words, const ReadAdditive& read, InputFile& file) {
  const Match said = first_match(words, R"((?|\[ \[ (\d+) (\d+) |\bn = (\d+) k = (\d+) ))");
  const AdditiveCode& code = read.code;
  if (!said || !code.kind.is_quantum() ||
      (said[1] == text(code.length()) && said[2] == text(code.dimension())))
    return;
  file.warn(read.line, "the text above speaks of a [[", said[1], ',', said[2],
            "]] code, but this is a ", code.parameters_text(), " code");
}

// This matches the next item of a line of Pauli strings. Group 1 or 2 is a string in quotes, group
// 3 is a closing bracket, and group 4 is any other text up to a separator. The other alternatives
// are a call such as stim.PauliString( and the separators themselves.
constexpr const char* pauli_item =
    R"x("([^"]*+)"|'([^']*+)'|(\])|[\w.]++\(|[\s,;[()]++|([^,;"'[\]()]++|.))x";

// Reads Pauli strings that stand one in a line, or in lists as JSON and Python write them. A code
// ends at a blank or ruled line, at the end of a list, or at a title or comment that has the word
// "code" or "example", or parameters such as [[5,1,3]].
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

// Returns the last line of the words above a matrix.
std::string_view last_line_of_title(const ReadCode& read) {
  return std::string_view(read.title).substr(read.title.rfind('\n') + 1);
}

// Returns 'x' or 'z' if the text above a matrix says which checks it has, as "Hx" and "Z checks"
// do. Otherwise it returns 0.
char letter_of_checks(const ReadCode& read) {
  const bool names_x = bool(first_match(last_line_of_title(read), R"(\b[ghs]?x\b)"));
  const bool names_z = bool(first_match(last_line_of_title(read), R"(\b[ghs]?z\b)"));
  return names_x == names_z ? 0 : (names_x ? 'x' : 'z');
}

// Reads matrices by the readers for linear codes. `x_checks` holds the first matrix of a CSS code
// until the second has been read.
class MatrixReader final : public AdditiveReader {
 public:
  MatrixReader(LineReader lines, const AdditiveOptions& options, const ReadingOptions& reading,
               std::optional<ReadCode>& x_checks)
      : reader_(read_codes(std::move(lines), reading)), options_(options), x_checks_(x_checks) {}

  InputFile& file() override { return reader_->file(); }

  std::optional<ReadAdditive> read_next() override {
    while (std::optional<ReadCode> read = reader_->read_next()) {
      file().blamed_line = read->line;
      if (options_.kind.is_quantum()) check_stabilizers(*read);
      const bool is_whole_code = !options_.kind.is_quantum() || options_.layout || read->has_halves;
      if (is_whole_code && x_checks_)
        throw InputError("the X checks before this matrix have no Z checks");
      if (!is_whole_code && !x_checks_) {
        x_checks_ = std::move(read);
        continue;
      }
      const std::string title = x_checks_ ? x_checks_->title : read->title;
      ReadAdditive code = {is_whole_code ? whole_code(*read) : code_of_pair(*read), read->line,
                           read->field_source};
      check_title(title, code, file());
      return code;
    }
    return std::nullopt;
  }

 private:
  void check_stabilizers(const ReadCode& read) const {
    if (names_logicals(last_line_of_title(read))) throw InputError(logicals_are_no_stabilizers);
    if (read.code.field().degree() > 1) {
      throw InputError("a stabilizer code needs a prime q (-q), not ", read.code.field().order(),
                       ". For words over that field, give additive (--additive)");
    }
    if (options_.layout || read.has_halves || options_.kind.family == Family::css) return;
    throw InputError(
        "the order of the columns is not known: write the rows as X|Z, or give layout (--layout) "
        "xz, zx or interleaved. For X checks and Z checks, give css (--css)");
  }

  AdditiveCode whole_code(const ReadCode& read) const try {
    if (read.has_halves && options_.layout == Layout::interleaved)
      throw InputError(
          "the rows have an X half and a Z half, which the layout interleaved has not");
    return code_of_matrix(options_.kind, read.code.field(), read.rows,
                          options_.layout.value_or(Layout::xz));
  } catch (const InputError& error) {
    // The checks of a bicycle code, for instance, are often written as two blocks (A | B).
    if (options_.kind.family != Family::css || options_.layout) throw;
    throw InputError(
        error.what(),
        ". The rows were taken as X|Z: remove the bars if they are checks of one kind");
  }

  AdditiveCode code_of_pair(const ReadCode& second) {
    const ReadCode first = *std::exchange(x_checks_, std::nullopt);
    const Field& field = second.code.field();
    if (&first.code.field() != &field)
      throw InputError("the X and Z checks differ in their field: give q (-q)");
    const bool starts_with_z = letter_of_checks(first) == 'z';
    const bool ends_with_x = letter_of_checks(second) == 'x';
    if (starts_with_z && ends_with_x)
      return code_of_checks(options_.kind, field, second.rows, first.rows);
    if (starts_with_z || ends_with_x) {
      file().warn(second.line,
                  "this matrix is read as Z checks and the one before as X checks, though their "
                  "titles seem to say otherwise");
    }
    return code_of_checks(options_.kind, field, first.rows, second.rows);
  }

  std::unique_ptr<FileReader> reader_;
  AdditiveOptions options_;
  std::optional<ReadCode>& x_checks_;
};

// These two patterns find a JSON object, or a list of them, at the start of a file after any
// comments; and a line that ends in a row of numbers, other than parameters such as [[5,1,3]].
constexpr const char* start_of_object =
    R"x(^(?:\xEF\xBB\xBF)?(?:\s++|(?:#|//|```).*+)*+(?:\[\s*+)?\{\s*+"[^"]*+"\s*+:)x";
constexpr const char* line_with_row =
    R"x(^(?!\[\[[2-9]\d*+,[\d, ]++\]\]$)(?:[^#%]*?[[(=:])? *+\d[ ,.|&\t]*+\d[^A-Za-z]*+$)x";

// Tells the kind of a file from its first bytes. The result `plain` stands for matrices. A heading
// such as "X|Z" looks like a Pauli string, and a size such as "5 1" like a row. So the more
// frequent kind of line decides.
CodeFormat additive_format_starting(std::string_view start) {
  if (first_match(start, start_of_object)) return CodeFormat::jsonl;
  const std::string head = in_ascii(std::string(start.substr(0, 1 << 13)));
  int lead_of_paulis = 0;
  for (Scanner scanner(head); !scanner.at_end();) {
    const std::string_view line = trimmed(take_match(scanner, R"(([^\r\n]*+)[\r\n]*+)")[1]);
    if (first_match(line, line_with_row)) {
      --lead_of_paulis;
    } else if (first_match(split_pauli_line(line).strings, R"((?i)[IXYZ_](?![\w.]*+\())")) {
      ++lead_of_paulis;
    }
  }
  return lead_of_paulis > 0 ? CodeFormat::pauli : CodeFormat::plain;
}

class AdditiveFiles final : public Source<AdditiveCode> {
 public:
  AdditiveFiles(std::vector<std::string> paths, const AdditiveOptions& options,
                ReadingOptions reading)
      : paths_(std::move(paths)), options_(options), reading_(std::move(reading)) {}

  std::optional<AdditiveCode> next() override {
    while (reader_ || opened_ < paths_.size()) {
      if (!reader_) open(paths_[opened_++]);
      if (auto code = reader_->file().locating_errors([&] { return read_from_file(); }))
        return code;
      reader_.reset();
    }
    return std::nullopt;
  }

 private:
  void open(const std::string& path) {
    LineReader lines = open_lines(path);
    ReadingOptions reading = reading_;
    const CodeFormat format = reading.format.value_or(additive_format_starting(lines.upcoming()));
    if (format == CodeFormat::xz) reading.format.reset();
    if (format == CodeFormat::jsonl) {
      reader_ = std::make_unique<ObjectReader>(std::move(lines), options_, reading);
    } else if (format == CodeFormat::pauli && options_.kind.is_quantum()) {
      reader_ = std::make_unique<PauliReader>(std::move(lines), options_.kind, reading);
    } else {
      reader_ = std::make_unique<MatrixReader>(std::move(lines), options_, reading, x_checks_);
    }
  }

  std::optional<AdditiveCode> read_from_file() {
    InputFile& file = reader_->file();
    const bool awaits_z_checks = x_checks_.has_value();
    std::optional<ReadAdditive> read = reader_->read_next();
    if (x_checks_ && (opened_ == paths_.size() || (read && awaits_z_checks)))
      throw InputError(
          "the last X checks have no Z checks: the matrices of CSS codes come in pairs");
    if (!read) {
      file.send_receipt(
          x_checks_ ? "; its last matrix has X checks, for the Z checks of the next file" : "");
      return std::nullopt;
    }
    const AdditiveCode& code = read->code;
    file.count(read->line, code.kind, code.expansion, read->field_source, /*is_from_checks=*/false);
    return std::move(read->code);
  }

  std::vector<std::string> paths_;
  AdditiveOptions options_;
  ReadingOptions reading_;
  std::size_t opened_ = 0;
  std::unique_ptr<AdditiveReader> reader_;
  std::optional<ReadCode> x_checks_;
};

}  // namespace

std::unique_ptr<Source<AdditiveCode>> open_additive_files(std::vector<std::string> paths,
                                                          const AdditiveOptions& options,
                                                          ReadingOptions reading) {
  reading.keeps_rows = true;
  return std::make_unique<AdditiveFiles>(std::move(paths), options, std::move(reading));
}

}  // namespace codeclass
