#include "io/additive/additive_reader.hpp"

#include <nlohmann/json.hpp>

#include "base/pattern.hpp"
#include "io/additive/pauli_strings.hpp"
#include "io/jsonl_frame.hpp"
#include "io/read/file_reader.hpp"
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

// Reads JSON objects, each of which may take one line or many.
class ObjectReader final : public AdditiveReader {
 public:
  ObjectReader(LineReader lines, const AdditiveOptions& options, const ReadingOptions& reading)
      : file_(std::move(lines), reading), options_(options) {}

  InputFile& file() override { return file_; }

  std::optional<ReadAdditive> read_next() override {
    while (file_.advance()) {
      if (stands_outside_json(file_.line())) {
        file_.skip(file_.line());
        continue;
      }
      const long line = file_.number();
      const nlohmann::json record = frame_.parsed(object_text());
      if (record.contains("type") && !has_additive_code(record)) {
        frame_.take(record);
        continue;
      }
      file_.blamed_line = line;
      frame_.count_code();
      ReadAdditive read = {additive_code_of_record(record, options_, file_.options.field), line,
                           file_.field_source(record.contains("q"))};
      quote_other_members(record, line);
      return read;
    }
    frame_.end_file();
    return std::nullopt;
  }

 private:
  // Returns the text from the current line on, up to the line in which its braces balance.
  std::string object_text() {
    std::string source;
    int depth = 0;
    do {
      // The pattern matches a JSON string, or a stretch of text without braces and quotes.
      const std::string braces =
          substituted(file_.written(), R"x("(?:[^"\\]++|\\.)*+"|[^"{}]++)x", "");
      depth += static_cast<int>(std::ranges::count(braces, '{') - std::ranges::count(braces, '}'));
      (source += file_.written()) += '\n';
    } while (depth > 0 && file_.advance());
    return source;
  }

  void quote_other_members(const nlohmann::json& record, long line) {
    constexpr std::string_view known =
        " q n k kind basis stabilizers paulis checks X Z index order subgroupOrder generators "
        "orbits "
        "group logicals ";
    std::string others;
    for (const auto& [name, value] : record.items()) {
      if (!is_one_of(known, name) && std::ranges::count(invariant_names, name) == 0)
        others += text(others.empty() ? "" : ", ", '"', name, '"');
    }
    if (!others.empty()) file_.not_read(line, others);
  }

  InputFile file_;
  AdditiveOptions options_;
  JsonlFrame frame_{file_};
};

// This matches a label before the Pauli strings of a line, as in "g1 = XZZXI" or "S_2: XZZXI".
constexpr const char* pauli_label = R"(^(?:[A-Za-z]\w*+ *+[:=]++|\d++[:.)]) *+)";
// This matches the next item of a line of Pauli strings. Group 1 or 2 is a string in quotes, group
// 3 is a closing bracket, and group 4 is any other text up to a separator. The other alternatives
// are a call such as stim.PauliString( and the separators themselves.
constexpr const char* pauli_item =
    R"x("([^"]*+)"|'([^']*+)'|(\])|[\w.]++\(|[\s,;[()]++|([^,;"'[\]()]++|.))x";

// Reads Pauli strings that stand one in a line, or in lists as JSON and Python write them. A code
// ends at a blank line, at the end of a list, or at a title or comment that has the word "code".
class PauliReader final : public AdditiveReader {
 public:
  PauliReader(LineReader lines, CodeKind kind, const ReadingOptions& reading)
      : file_(std::move(lines), reading), kind_(kind) {}

  InputFile& file() override { return file_; }

  std::optional<ReadAdditive> read_next() override {
    paulis_ = {};
    for (bool has_ended = false; !has_ended || paulis_.empty() || file_.options.one_code;) {
      if (rest_.at_end() && !file_.advance()) break;
      has_ended = rest_.at_end() ? start_line() : read_item();
    }
    if (open_lists_ > 0 && rest_.at_end() && file_.upcoming().empty())
      throw InputError("the file is cut off: a list is not closed");
    if (paulis_.empty()) return std::nullopt;
    const auto& expected = file_.options.parameters;
    if (!expected && paulis_.may_count_from_one())
      file_.warn(first_line_, "the qubits count from 0, so the first one is idle");
    file_.blamed_line = first_line_;
    const Field& field = stated_field(2, file_.options.field);
    const std::optional<int> length = expected ? std::optional(expected->first) : std::nullopt;
    return {{checked_additive_code(kind_over(field, kind_.family, kind_.gates), field,
                                   paulis_.rows(length)),
             first_line_, FieldSource::entries}};
  }

 private:
  // The next two functions return whether what they have read ends a code. This one starts a line.
  bool start_line() {
    Scanner line(file_.line());
    const std::string_view code =
        trimmed(line.rest().starts_with("//") ? "" : line.take_until("#%`"));
    // Prose is told from a mistyped string by its letters, most of which are not I, X, Y or Z.
    const std::string strings = substituted(substituted(code, pauli_label, ""), R"([\w.]++\()", "");
    const auto letters = std::ranges::count_if(strings, is_letter);
    const bool is_prose =
        2 * std::ranges::count_if(strings, [](char c) { return contains("IXYZixyz", c); }) <
            letters ||
        (strings.empty() && !code.empty());
    const std::string_view unread = is_prose ? file_.line() : line.rest();
    file_.skip(unread);
    rest_ = Scanner(is_prose ? "" : code.substr(first_match(code, pauli_label)[0].size()));
    return rest_.at_end() && open_lists_ == 0 &&
           (unread.empty() || first_match(unread, "(?i)code"));
  }

  bool read_item() {
    const Match item = take_match(rest_, pauli_item);
    open_lists_ += item.last_group == 0 ? std::ranges::count(item[0], '[') : 0;
    if (item.last_group == 3 && --open_lists_ < 0) throw InputError("this bracket closes no list");
    if (item.last_group == 0 || item.last_group == 3) return item.last_group == 3;
    if (paulis_.empty()) first_line_ = file_.number();
    // Blanks separate two dense strings, but not the single letters or the numbered factors of one.
    const std::string_view strings = trimmed(item[item.last_group]);
    if (item.last_group != 4 || !first_match(strings, R"([A-Za-z_]{2}\s+[-+]?[A-Za-z_]{2})")) {
      paulis_.add(strings);
      return false;
    }
    for (const std::string& each : split(substituted(strings, R"(\s+)", " "), ' '))
      paulis_.add(each);
    return false;
  }

  InputFile file_;
  CodeKind kind_;
  PauliList paulis_;
  long first_line_ = 0;
  long open_lists_ = 0;
  // This is the part of the current line that has not been read yet.
  Scanner rest_{""};
};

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
      const bool is_whole_code = !options_.kind.is_quantum() || options_.layout || read->has_halves;
      if (!is_whole_code && options_.kind.family != Family::css) {
        throw InputError(
            "the order of the columns is not known: write the rows as X|Z, or give layout "
            "(--layout) "
            "xz, zx or interleaved. For X checks and Z checks, give css (--css)");
      }
      if (is_whole_code && x_checks_)
        throw InputError("the X checks before this matrix have no Z checks");
      if (is_whole_code || x_checks_) return {{code_of(*read), read->line, read->field_source}};
      x_checks_ = std::move(read);
    }
    return std::nullopt;
  }

 private:
  AdditiveCode code_of(const ReadCode& read) {
    const Field& field = read.code.field();
    if (!x_checks_) {
      if (read.has_halves && options_.layout == Layout::interleaved)
        throw InputError(
            "the rows have an X half and a Z half, which the layout interleaved has not");
      return code_of_matrix(options_.kind, field, read.rows, options_.layout.value_or(Layout::xz));
    }
    const ReadCode first = *std::exchange(x_checks_, std::nullopt);
    if (&first.code.field() != &field)
      throw InputError("the X and Z checks differ in their field: give q (-q)");
    return code_of_checks(options_.kind, field, first.rows, read.rows);
  }

  std::unique_ptr<FileReader> reader_;
  AdditiveOptions options_;
  std::optional<ReadCode>& x_checks_;
};

// These three patterns find a JSON object at the start of a file, after any comments; a line with a
// Pauli string; and a line that ends in a row of numbers.
constexpr const char* start_of_object = R"x(^(?:\xEF\xBB\xBF)?(?:\s++|(?:#|//|```).*+)*+\{\s*+")x";
constexpr const char* line_with_pauli =
    R"x((?m)^[^#%\n]*?(?<![A-Za-z])(?:[IXYZ_]{2,}|[ixyz_]{2,}|(?:[IXYZ](?: |\*|⊗)++)*+[IXYZ])x"
    R"x(|(?:[IXYZixyz]_?\d++[ *]*+)++)[ \t]*+(?:["',;#\r]|$))x";
constexpr const char* line_with_row =
    R"x((?m)^[^#%\n]*?(?<![\w[])\[?+(?:\d[ ,|&\t]*+){2,}+[^A-Za-z\n]*+$)x";

// Tells the kind of a file from its first bytes. The result `plain` stands for matrices.
CodeFormat additive_format_starting(std::string_view start) {
  if (first_match(start, start_of_object)) return CodeFormat::jsonl;
  start = start.substr(0, 1 << 13);
  const bool has_paulis = first_match(start, line_with_pauli) && !first_match(start, line_with_row);
  return has_paulis ? CodeFormat::pauli : CodeFormat::plain;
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
