#include "base/pattern.hpp"
#include "io/additive/file_readers.hpp"

namespace codeclass {
namespace {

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

}  // namespace

std::unique_ptr<AdditiveReader> matrix_reader(LineReader lines, const AdditiveOptions& options,
                                              const ReadingOptions& reading,
                                              std::optional<ReadCode>& x_checks) {
  return std::make_unique<MatrixReader>(std::move(lines), options, reading, x_checks);
}

}  // namespace codeclass
