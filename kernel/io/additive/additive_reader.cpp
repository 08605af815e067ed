#include "io/additive/additive_reader.hpp"

#include "base/pattern.hpp"
#include "io/additive/file_readers.hpp"
#include "io/additive/pauli_strings.hpp"
#include "io/read/typography.hpp"

namespace codeclass {
namespace {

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
      reader_ = object_reader(std::move(lines), options_, reading);
    } else if (format == CodeFormat::pauli && options_.kind.is_quantum()) {
      reader_ = pauli_reader(std::move(lines), options_.kind, reading);
    } else {
      reader_ = matrix_reader(std::move(lines), options_, reading, x_checks_);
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
