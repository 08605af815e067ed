// Files of additive, stabilizer and CSS codes as people save them. Each must give the right code,
// or a message that names the cause.
#include "additive/samples.hpp"
#include "base/pattern.hpp"
#include "io/additive/additive_reader.hpp"
#include "io/additive/additive_writer.hpp"
#include "support/code_text.hpp"

namespace codeclass {
namespace {

struct AdditiveReading {
  std::vector<AdditiveCode> codes;
  // These are the warnings, the quotations of text that was not read, and any error.
  std::string messages;
  bool is_refused = false;
};

// With q = 0 the user has named no field.
AdditiveReading reading_of(const std::vector<std::string>& files, const AdditiveOptions& options,
                           int q = 0) {
  const ScratchFolder folder;
  std::vector<std::string> paths;
  paths.reserve(files.size());
  for (const std::string& bytes : files)
    paths.push_back(folder.write(text("file", paths.size()), bytes));
  AdditiveReading result;
  ReadingOptions reading = {.field = q == 0 ? nullptr : &Field::of(q)};
  reading.on_message = [&](int level, const std::string& message) {
    if (level == 0) result.messages += message + '\n';
  };
  try {
    const auto source = open_additive_files(paths, options, reading);
    while (std::optional<AdditiveCode> code = source->next()) result.codes.push_back(*code);
  } catch (const InputError& error) {
    result.messages += error.what();
    result.is_refused = true;
  }
  return result;
}

// Returns the rows of the codes as Pauli strings for qubits, and otherwise in the format plain.
// Blanks separate rows, and slashes separate codes.
std::string spelling_of_codes(const std::vector<AdditiveCode>& codes) {
  std::string lines;
  for (const AdditiveCode& code : codes) {
    const bool is_for_qubits = code.kind.is_quantum() && code.field().order() == 2;
    lines += text_of_code(is_for_qubits ? CodeFormat::pauli : CodeFormat::plain, code);
  }
  return substituted(substituted(substituted(lines, "\n\n$", ""), "\n\n", " / "), "\n", " ");
}

// A sample of tst/data/quantum/samples.txt, whose head describes the fields.
void check_sample(const std::vector<std::string>& fields, const std::string& bytes) {
  INFO(fields.at(0) << '\n' << bytes);
  const std::vector<std::string> flags = split(fields.at(1), ' ');
  AdditiveOptions options = {
      .kind = {static_cast<Family>(std::ranges::find(family_names, flags.at(0)) -
                                   family_names.begin())}};
  int q = 0;
  for (const std::string& flag : flags) {
    if (is_digit(flag[0])) q = std::stoi(flag);
    const auto layout = std::ranges::find(layout_names, flag);
    if (layout != layout_names.end())
      options.layout = static_cast<Layout>(layout - layout_names.begin());
  }
  const std::string expected = substituted(fields.at(2), "FIVE", "XZZXI IXZZX XIXZZ ZXIXZ");
  const std::string message = fields.size() > 3 ? fields[3] : "";
  std::string utf16 = "\xFF\xFE";
  for (const char c : bytes) (utf16 += c) += '\0';
  std::vector<std::string> savings = {bytes, "\uFEFF" + substituted(bytes, "\n", "\r\n")};
  if (!first_match(bytes, R"([\x80-\xFF])")) savings.push_back(utf16);
  for (const std::string& saved : savings) {
    const AdditiveReading reading = reading_of({saved}, options, q);
    INFO(reading.messages);
    CHECK((reading.is_refused ? "refused" : spelling_of_codes(reading.codes)) == expected);
    CHECK((message.empty() ? reading.messages.empty() : contains(reading.messages, message)));
  }
}

TEST_CASE("each sample of a quantum or additive code is read as it should be") {
  const std::string samples = file_contents("tst/data/quantum/samples.txt");
  int count = 0;
  for (std::size_t start = samples.find("\n=== "); start != std::string::npos; ++count) {
    const std::size_t body = samples.find('\n', start + 1);
    const std::size_t end = samples.find("\n=== ", body);
    check_sample(split(samples.substr(start + 5, body - start - 5), ';'),
                 samples.substr(body + 1, end == std::string::npos ? end : end - body));
    start = end;
  }
  CHECK(count > 100);
}

TEST_CASE("the checks of a CSS code may stand in two files of any format") {
  const std::string alist = "4 1\n1 4\n1 1 1 1\n4\n1\n1\n1\n1\n1 2 3 4\n";
  const std::string mtx = "%%MatrixMarket matrix coordinate integer general\n1 4 2\n1 1 1\n1 2 1\n";
  const AdditiveOptions css = {css_kind()};
  CHECK(spelling_of_codes(reading_of({alist, mtx, mtx, "0011\n"}, css).codes) ==
        "XXXX ZZII / XXII IIZZ");
  CHECK_THAT(reading_of({alist, mtx, mtx}, css).messages, mentions("come in pairs"));
  CHECK_THAT(reading_of({alist, "XX\nZZ\n", mtx}, css).messages, mentions("come in pairs"));
  CHECK_THAT(reading_of({alist, "11\n"}, css).messages,
             mentions("4 columns, but the Z checks have 2"));
}

void check_round_trips(CodeKind kind, int p, const std::vector<Matrix>& list) {
  const int q = kind.field_order(Field::of(p));
  std::vector<CodeFormat> formats = {CodeFormat::jsonl, CodeFormat::plain};
  if (kind.is_quantum()) formats.insert(formats.end(), {CodeFormat::xz, CodeFormat::mtx});
  if (kind.is_quantum() && p == 2) formats.push_back(CodeFormat::pauli);
  for (const CodeFormat format : formats) {
    std::string bytes;
    for (const Matrix& rows : list) bytes += text_of_code(format, given_code(kind, p, rows));
    const bool states_field = format == CodeFormat::jsonl || format == CodeFormat::mtx;
    const AdditiveReading reading = reading_of({bytes}, {kind}, states_field ? 0 : q);
    INFO(flags_of(kind, p) << '\n' << bytes.substr(0, 300) << reading.messages);
    CHECK(
        std::ranges::equal(reading.codes, list, [&](const AdditiveCode& code, const Matrix& rows) {
          return code.kind == kind && code.expansion == LinearCode(Field::of(p), rows);
        }));
  }
}

TEST_CASE("every format reads back to the same codes, alone and in lists") {
  Random random(1);
  for (const auto& [kind, p] : {std::pair{stabilizer_kind(), 2},
                                {stabilizer_kind(), 3},
                                {stabilizer_kind(), 11},
                                {css_kind(), 2},
                                {css_kind(), 5},
                                {css_kind(), 11},
                                {additive_kind(1), 2},
                                {additive_kind(2), 2},
                                {additive_kind(2), 3},
                                {additive_kind(4), 2}}) {
    std::vector<Matrix> list;
    // In the format plain, a row that has only the entry 10 is refused as ambiguous.
    const bool has_long_entries = kind.field_order(Field::of(p)) > 10;
    for (int n = has_long_entries && kind.family != Family::stabilizer ? 2 : 1; n <= 5; ++n) {
      for (int rank = 0; rank <= n; ++rank) {
        for (int x_checks = 0; x_checks <= rank; ++x_checks) {
          const Random seed(random.next());
          Matrix rows = !kind.is_quantum() ? random_digits(p, rank, n * kind.digits, random)
                        : kind.family == Family::css
                            ? random_css_rows(p, n, x_checks, rank - x_checks, seed)
                            : random_stabilizer_rows(p, n, n - rank, seed);
          if (random.below(2) == 0) reduce_rows(Field::of(p), rows);
          if (n <= 2) check_round_trips(kind, p, {rows});
          list.push_back(rows);
        }
      }
    }
    check_round_trips(kind, p, list);
  }
}

TEST_CASE("stabilizers that are given as a linear code are refused, with the flag to give") {
  for (const char* bytes :
       {"10010|01100\n01001|00110\n", "11|00\n00|11\n",
        "[1 0 0 1 0|0 1 1 0 0]\n[0 1 0 0 1|0 0 1 1 0]\n",
        "\\begin{array}{ccc|ccc}\n1&1&0&0&0&0\\\\\n0&0&0&1&1&0\n\\end{array}\n",
        "[[4, 2, 2]] quantum code over GF(2^2)\n[1 1 1 1|0 0 0 0]\n", "XZZXI\nIXZZX\n",
        "['XXXX', 'ZZZZ']\n", "X0*X1\nZ0*Z1\n", "{\"n\": 2, \"paulis\": [\"XX\"]}\n",
        "%%MatrixMarket matrix coordinate complex general\n1 1 1\n1 1 1 0\n"}) {
    INFO(bytes);
    CHECK_THROWS_WITH(codes_in(bytes), mentions("--stabilizer"));
  }
}

TEST_CASE("a generator matrix with a bar is a linear code, unless it looks like stabilizers") {
  for (const char* bytes :
       {"1000|0111\n0100|1011\n0010|1101\n0001|1110\n", "011|100\n101|010\n110|001\n",
        "[1 0 0|0 1 1]\n[0 1 0|1 0 1]\n[0 0 1|1 1 0]\n", "1 0 1|1 0 0\n0 1 1|1 1 0\n",
        "1 0 0 0|0 1 1\n0 1 0 0|1 0 1\n",
        "\\begin{array}{cc|cc}\n1&0&0&1\\\\\n0&1&1&0\n\\end{array}\n"}) {
    INFO(bytes);
    CHECK(codes_in(bytes) == codes_in(substituted(bytes, "[|]", contains(bytes, ' ') ? " " : "")));
  }
}

}  // namespace
}  // namespace codeclass
