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

ReadCode InputFile::code_of(LinearCode span, FieldSource source, long line, bool has_checks) {
  blamed_line = line;
  if (options.keeps_rows) throw InputError("this format holds only linear codes");
  has_checks |= options.parity_check;
  return {has_checks ? checked_dual(span) : std::move(span), source, has_checks, line};
}

ReadCode InputFile::code_of(Matrix rows, FieldSource source, long line, bool has_checks) {
  if (options.keeps_rows) return {LinearCode(builder.field(), rows), source, false, line, rows};
  std::optional<SparseRows> checks =
      has_checks || options.parity_check ? sparse_rows(rows) : std::nullopt;
  ReadCode read = code_of(LinearCode(builder.field(), std::move(rows)), source, line, has_checks);
  read.code.keep_sparse_checks(std::move(checks));
  return read;
}

void InputFile::count(long line, CodeKind kind, const LinearCode& code, FieldSource source,
                      bool is_from_checks) {
  const std::pair found(kind.length_of(code), kind.dimension_of(code));
  const auto text_of = [&](std::pair<int, int> size) {
    return kind.parameters_text(code.field(), size.first, size.second);
  };
  if (const auto [n, k] = options.parameters.value_or(found); found != std::pair(n, k)) {
    fail_at(line, "expected a ", text_of({n, k}), " code, but this is a ", text_of(found), " code",
            found == std::pair(n, n - k) && kind.is_linear() ? ": see parityCheck (--parity-check)"
                                                             : "");
  }
  ++codes_;
  if (!parameters_.contains(found)) parameters_[found] = text_of(found);
  fields_.insert({kind.field_order(code.field()), source});
  meanings_of_rows_.insert(kind.is_quantum() ? "stabilizers"
                           : is_from_checks  ? "checks"
                                             : "generators");
}

void InputFile::send_receipt(std::string_view remark) {
  if (number() == 0) fail_at(1, "the file is empty");
  if (unquoted_ > 0)
    options.on_message(0, text(name, ": not read: ", counted(unquoted_, "more line")));
  std::vector<std::string> sizes, fields;
  for (const auto& [numbers, size] : parameters_) sizes.push_back(size);
  if (sizes.size() > 6) sizes = {sizes[0], sizes[1], "...", sizes.back()};
  for (const auto& [q, source] : fields_) {
    fields.push_back(text("GF(", q, ") (", field_source_names[static_cast<int>(source)], ')'));
  }
  const std::string rows = listed({meanings_of_rows_.begin(), meanings_of_rows_.end()});
  std::string receipt = text("Read ", counted(codes_, "code"), " from ", name);
  if (codes_ > 0)
    receipt += text(": ", listed(sizes), " over ", listed(fields), "; rows taken as ", rows);
  if (repeats > 0) receipt += text("; ", counted(repeats, "repeat"), " of a code left out");
  options.on_message(1, text(receipt, remark, '.'));
}

}  // namespace codeclass
