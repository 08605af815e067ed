#include <deque>
#include <nlohmann/json.hpp>

#include "base/pattern.hpp"
#include "io/additive/file_readers.hpp"
#include "io/jsonl_frame.hpp"
#include "tally/invariant.hpp"

namespace codeclass {
namespace {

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

}  // namespace

std::unique_ptr<AdditiveReader> object_reader(LineReader lines, const AdditiveOptions& options,
                                              const ReadingOptions& reading) {
  return std::make_unique<ObjectReader>(std::move(lines), options, reading);
}

}  // namespace codeclass
