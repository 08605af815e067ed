#include <nlohmann/json.hpp>

#include "io/code_record.hpp"
#include "io/jsonl_frame.hpp"
#include "io/read/file_reader.hpp"
#include "tally/invariant.hpp"

namespace codeclass {
namespace {

// Returns whether CodeClass itself writes a JSON member of this name in the JSON object of a code.
// Other members are reported to the user as not read.
bool is_own_member(std::string_view name) {
  return is_one_of(" q n k generator index order generators orbits group isometry ", name) ||
         std::ranges::count(invariant_names, name) > 0;
}

// Reads the format jsonl, which has one JSON object a line.
class JsonlReader : public FileReader {
 public:
  using FileReader::FileReader;

  std::optional<ReadCode> read_next() override {
    while (file_.advance()) {
      if (stands_outside_json(file_.line())) {
        file_.skip(file_.line());
      } else if (std::optional<ReadCode> read = read_line(file_.line())) {
        frame_.count_code();
        return read;
      }
    }
    frame_.end_file();
    return std::nullopt;
  }

 private:
  std::optional<ReadCode> read_line(std::string_view line) {
    if (auto code = code_of_usual_line(line, file_.options.field, file_.builder))
      return file_.code_of(std::move(*code), FieldSource::stated, file_.number());

    const nlohmann::json record = frame_.parsed(line);
    if (!record.contains("type") || record.contains("generator")) {
      LinearCode code = matrix_of_record(record, file_.options.field).code();
      for (const auto& [name, value] : record.items()) {
        if (!is_own_member(name)) file_.not_read(file_.number(), text('"', name, "\":", value));
      }
      return file_.code_of(std::move(code), file_.field_source(record.contains("q")),
                           file_.number());
    }
    frame_.take(record);
    return std::nullopt;
  }

  JsonlFrame frame_{file_};
};

}  // namespace

std::unique_ptr<FileReader> make_jsonl_reader(LineReader lines, const ReadingOptions& options) {
  return std::make_unique<JsonlReader>(std::move(lines), options);
}

}  // namespace codeclass
