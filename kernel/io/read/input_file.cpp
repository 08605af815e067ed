#include "io/read/input_file.hpp"

#include <nlohmann/json.hpp>

#include "base/pattern.hpp"
#include "base/wording.hpp"

namespace codeclass {
namespace {

constexpr std::size_t longest_quotation = 200;
constexpr std::size_t most_quotations = 10;

// These words tell the user how the field GF(q) of a code in a file was chosen. They are in the
// order of the enum FieldSource.
constexpr std::string_view field_source_names[] = {
    "stated in the file", "given by q", "named in the text", "assumed from the entries", "assumed"};

}  // namespace

std::string quotation(std::string_view text) {
  using nlohmann::json;
  text = trimmed(text.substr(text.starts_with("\uFEFF") ? 3 : 0));
  // The pattern matches each control character other than a tab.
  std::string shown =
      substituted(text.substr(0, longest_quotation), R"([\0-\x08\n-\x1F\x7F])", "?");
  shown = json::parse(json(shown).dump(-1, ' ', false, json::error_handler_t::replace));
  return '\'' + shown + (text.size() > longest_quotation ? "...'" : "'");
}

// Tells the user of text in the file that was not read. At most `most_quotations` such texts are
// quoted, and the others are only counted. Of texts that differ only in their digits, such as the
// group order after each code, only the first is quoted, so that they do not crowd out a text that
// may matter.
void InputFile::not_read(long line, std::string_view text, std::string_view exception) {
  if (options.is_strict)
    fail_at(line, quotation(text), " is not read: remove it, or do without strict");
  if (quoted_.size() == most_quotations ||
      !quoted_.insert(substituted(text.substr(0, longest_quotation), R"(\d)", "")).second) {
    ++unquoted_;
    return;
  }
  options.on_message(0, codeclass::text(name, ", line ", line, ": not read",
                                        exception.empty() ? "" : ", except for ", exception, ": ",
                                        quotation(text)));
}

bool InputFile::is_own_comment(std::string_view comment) const {
  comment.remove_prefix(std::min(comment.find_first_not_of("#%/ "), comment.size()));
  if (comment.starts_with(incomplete_mark)) {
    throw InputError("the list is incomplete:", comment.substr(incomplete_mark.size()),
                     "; to use its codes anyway, remove this line");
  }
  return comment.empty() || comment == empty_list_comment || comment == mtx_comment;
}

void InputFile::skip(std::string_view comment) {
  if (!is_own_comment(comment)) not_read(number(), comment == line() ? written() : comment);
}

void InputFile::count(const ReadCode& read) {
  const std::pair found(read.code.length(), read.code.dimension());
  if (const auto [n, k] = options.parameters.value_or(found); found != std::pair(n, k)) {
    fail_at(read.line, "expected a [", n, ',', k, "] code, but this is a [", found.first, ',',
            found.second, "] code",
            found == std::pair(n, n - k) ? ": see parityCheck (--parity-check)" : "");
  }
  ++codes_;
  parameters_.insert(found);
  fields_.insert({read.code.field().order(), read.field_source});
  meanings_of_rows_.insert(read.is_from_checks ? "checks" : "generators");
}

void InputFile::send_receipt() const {
  if (unquoted_ > 0)
    options.on_message(0, text(name, ": not read: ", counted(unquoted_, "more line")));
  std::vector<std::string> sizes, fields;
  for (const auto& [n, k] : parameters_) sizes.push_back(text('[', n, ',', k, ']'));
  if (sizes.size() > 6) sizes = {sizes[0], sizes[1], "...", sizes.back()};
  for (const auto& [q, source] : fields_) {
    fields.push_back(text("GF(", q, ") (", field_source_names[static_cast<int>(source)], ')'));
  }
  const std::string rows = listed({meanings_of_rows_.begin(), meanings_of_rows_.end()});
  std::string receipt = text("Read ", counted(codes_, "code"), " from ", name);
  if (codes_ > 0)
    receipt += text(": ", listed(sizes), " over ", listed(fields), "; rows taken as ", rows);
  if (repeats > 0) receipt += text("; ", counted(repeats, "repeat"), " of a code left out");
  options.on_message(1, receipt + '.');
}

}  // namespace codeclass
