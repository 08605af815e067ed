// A libFuzzer target. Any bytes, as a file of codes of any family or as a request, must be read or
// refused with an InputError; what is read must survive being written in a format that its size
// chooses.
#include <unistd.h>

#include <array>
#include <cstdlib>

#include "base/error.hpp"
#include "io/additive/additive_reader.hpp"
#include "io/additive/additive_writer.hpp"
#include "io/read/request_reader.hpp"
#include "support/code_text.hpp"

namespace codeclass {
namespace {

constexpr std::array<int, 8> named_orders = {0, 0, 2, 3, 4, 9, 11, 16};
constexpr int longest_round_trip = 200;

void check_round_trip(const LinearCode& code, CodeFormat format) {
  if (code.length() > longest_round_trip) return;
  const int q = format == CodeFormat::plain ? code.field().order() : 0;
  if (codes_in(file_of({code}, format), q) != std::vector{code}) std::abort();
}

void try_as_file(const std::string& bytes) {
  std::vector<LinearCode> codes;
  try {
    // The size of the input chooses the options.
    const int q = named_orders[bytes.size() % named_orders.size()];
    std::string warnings;
    codes = codes_in(
        bytes, {q == 0 ? nullptr : &Field::of(q), bytes.size() % 7 == 0, bytes.size() % 5 == 0},
        warnings);
  } catch (const InputError& error) {
    if (!std::string_view(error.what()).starts_with("input, line ")) std::abort();
  }
  if (codes.empty()) return;
  check_round_trip(codes.back(), file_formats[bytes.size() % std::size(file_formats)]);
}

// The reader of these codes opens its files by name, so the bytes are given as standard input.
std::vector<AdditiveCode> additive_codes_in(const std::string& bytes,
                                            const AdditiveOptions& options,
                                            const ReadingOptions& reading) {
  dup2(fileno(temporary_file_with(bytes).get()), STDIN_FILENO);
  const auto source = open_additive_files({"-"}, options, reading);
  std::vector<AdditiveCode> codes;
  while (std::optional<AdditiveCode> code = source->next()) codes.push_back(std::move(*code));
  return codes;
}

void check_round_trip(const AdditiveCode& code, std::size_t choice) {
  if (code.length() > longest_round_trip) return;
  const int q = code.kind.field_order(code.field());
  std::vector<CodeFormat> formats = {CodeFormat::jsonl};
  if (code.kind.is_quantum()) formats.insert(formats.end(), {CodeFormat::xz, CodeFormat::mtx});
  if (code.kind.is_quantum() && q == 2) formats.push_back(CodeFormat::pauli);
  const std::vector<AdditiveCode> again = additive_codes_in(
      text_of_code(formats[choice % formats.size()], code), {code.kind}, {&Field::of(q)});
  if (again.size() != 1 || again[0].expansion != code.expansion) std::abort();
}

void try_as_additive_file(const std::string& bytes, Family family) {
  const int q = named_orders[bytes.size() % named_orders.size()];
  AdditiveOptions options = {.kind = {family}};
  if (family != Family::additive && bytes.size() % 7 < layout_names.size())
    options.layout = static_cast<Layout>(bytes.size() % 7);
  std::vector<AdditiveCode> codes;
  try {
    codes = additive_codes_in(
        bytes, options,
        {.field = q == 0 ? nullptr : &Field::of(q), .one_code = bytes.size() % 5 == 0});
  } catch (const InputError& error) {
    if (!std::string_view(error.what()).starts_with("standard input, line ")) std::abort();
  }
  if (!codes.empty()) check_round_trip(codes.back(), bytes.size() / named_orders.size());
}

void try_as_request(const std::string& bytes, Family family) {
  try {
    additive_codes_of_request(parse_request(bytes).additive_records, {.kind = {family}});
  } catch (const InputError&) {
    return;
  }
}

}  // namespace
}  // namespace codeclass

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  const std::string bytes(data, size);
  codeclass::try_as_file(bytes);
  using enum codeclass::Family;
  const codeclass::Family family = std::array{stabilizer, css, additive}[size % 3];
  codeclass::try_as_additive_file(bytes, family);
  codeclass::try_as_request(bytes, family);
  return 0;
}
