// Files as people have them.
#include <unistd.h>

#include <map>
#include <sstream>

#include "base/pattern.hpp"
#include "support/catch.hpp"
#include "support/code_text.hpp"
#include "support/command_runner.hpp"

using namespace codeclass;

namespace {

using Codes = std::vector<LinearCode>;

// "3:1011/0112" is the code over GF(3) with these rows. No reader is used for it.
LinearCode code_from(const std::string& spelling) {
  const std::vector<std::string> rows = split(spelling.substr(spelling.find(':') + 1), '/');
  Matrix matrix(rows.size(), rows[0].size());
  for (int i = 0; i < matrix.rows(); ++i) {
    for (int j = 0; j < matrix.columns(); ++j) matrix(i, j) = rows[i][j] - '0';
  }
  return {Field::of(std::stoi(spelling)), matrix};
}

void check_sample(const std::vector<std::string>& header, const std::string& file,
                  const std::map<std::string, std::string>& named_codes) {
  INFO(header[0]);
  const std::string& flags = header[1];
  const ReadingOptions options = {
      flags.starts_with("-q") ? &Field::of(std::stoi(flags.substr(2))) : nullptr,
      flags == "--parity-check", flags == "--one-code"};
  std::string warnings;
  if (header[2] == "refused") {
    CHECK_THROWS_WITH(codes_in(file, options, warnings), mentions(header[3]));
    return;
  }
  Codes expected;
  for (const std::string& code : split(header[2], ' ')) {
    expected.push_back(code_from(named_codes.contains(code) ? named_codes.at(code) : code));
  }
  CHECK(codes_in(file, options, warnings) == expected);
  CHECK_THAT(warnings, mentions(header[3]));
  CHECK(warnings.empty() == header[3].empty());
}

}  // namespace

TEST_CASE("each file in tst/data/layouts gives what EXPECTED.tsv says") {
  std::istringstream table(file_contents("tst/data/layouts/EXPECTED.tsv"));
  int files = 0;
  for (std::string line; std::getline(table, line);) {
    if (line.starts_with('#') || line.starts_with("file\t")) continue;
    const std::vector<std::string> cells = split(line, '\t');
    std::vector<std::string> arguments = split(cells[1] == "-" ? "" : cells[1], ' ');
    arguments.insert(arguments.begin(), {"aut", "tst/data/layouts/" + cells[0], "--quiet"});
    const CommandResult result = run_kernel(arguments);
    INFO(line << '\n' << result.out << result.err);
    ++files;

    const std::vector<std::string> records = split(result.out, '\n');
    const bool is_right = result.status == 0 &&
                          contains(result.out, text("\"count\":\"", cells[6], '"')) &&
                          records[1].starts_with(text("{\"q\":", cells[3], ",\"n\":", cells[4],
                                                      ",\"k\":", cells[5], ',')) &&
                          contains(records[1], text("\"order\":\"", cells[7], '"'));
    if (cells[2] == "read") CHECK((is_right && !contains(result.err, "warning: ")));
    if (cells[2] == "refuse") CHECK(result.status == 2);
    if (cells[2] == "safe") CHECK((is_right || result.status == 2));
  }
  CHECK(files == 70);
}

TEST_CASE("each file in tst/data/reading is read rightly or refused, or its first line is quoted") {
  int files = 0;
  for (const std::string& line : split(file_contents("tst/data/reading/EXPECTED.tsv"), '\n')) {
    if (line.empty() || line.starts_with('#') || line.starts_with("file\t")) continue;
    const std::vector<std::string> cells = split(line, '\t');
    const std::string path = "tst/data/reading/" + cells[0];
    std::vector<std::string> arguments = split(cells[1] == "-" ? "" : cells[1], ' ');
    arguments.insert(arguments.begin(), {"convert", path, "--quiet"});
    const CommandResult result = run_kernel(arguments);
    INFO(line << '\n' << result.out << result.err);
    ++files;

    std::string found;
    for (const LinearCode& code : result.status == 0 ? codes_in(result.out) : Codes()) {
      found += text(found.empty() ? "" : " ", code.field().order(), ':', code.length(), ',',
                    code.dimension());
    }
    const bool is_quoted = contains(result.err, split(file_contents(path), '\n')[0]);
    CHECK((found == cells[3] || (cells[2] != "read" && result.status == 2) ||
           (cells[2] == "prose" && is_quoted)));
  }
  CHECK(files == 16);
}

TEST_CASE("a refusal names the cause and the way out") {
  const auto message = [](const std::string& name) {
    return run_kernel({"convert", "tst/data/reading/" + name}).err;
  };
  CHECK_THAT(message("numpy-file.npy"), mentions("NumPy's binary format") && mentions("savetxt"));
  CHECK_THAT(message("polynomial.txt"), mentions("Polynomials") && mentions("format circulant"));
  CHECK_THAT(message("qc-exponents.txt"), mentions("circulant blocks"));
  CHECK_THAT(message("lengthen.py"), mentions("'G = lengthen(G)'") && mentions("save its result"));
}

TEST_CASE("each sample is read, warned of or refused as its header says") {
  const std::string samples = file_contents("tst/data/formats/samples.txt");
  std::map<std::string, std::string> named_codes;
  int count = 0;
  for (auto at = samples.find("\n=== "); at != samples.npos;) {
    const std::size_t body = samples.find('\n', at + 1);
    const std::string header = samples.substr(at + 5, body - at - 5);
    at = samples.find("\n=== ", body);
    if (!contains(header, '|')) {
      named_codes[split(header, '=')[0]] = split(header, '=')[1];
      continue;
    }
    const std::size_t size = at == samples.npos ? at : at - body;
    check_sample(split(header, '|'), samples.substr(body + 1, size), named_codes);
    ++count;
  }
  CHECK(count > 200);
}

TEST_CASE("a long list on one line is read before its end is seen") {
  for (const std::string item : {"[[1,0,1],[0,1,1]]", "LinearCode<GF(2), 3 | [1,0,1], [0,1,1]>",
                                 R"({"name": "a [3, 2] code", "generator": [[1,0,1], [0,1,1]]})"}) {
    std::string file = "[" + item;
    while (file.size() < 5 * LineReader::block_size) file += ", " + item;
    const std::size_t count = (file.size() + 1) / (item.size() + 2);
    file += "]\n";
    FileHandle handle = temporary_file_with(file);
    const int descriptor = fileno(handle.get());
    const auto source = read_codes({std::move(handle), "input"}, {});
    CHECK(source->next() == code_from("2:101/011"));
    CHECK(lseek(descriptor, 0, SEEK_CUR) < std::ssize(file));
    CHECK(all_codes(*source) == Codes(count - 1, code_from("2:101/011")));
  }
}

TEST_CASE("what comes after a long list is refused if it would change the codes already read") {
  std::string list = "L := [\n";
  for (int i = 0; i < 1500; ++i) list += "[[1,0,1],[0,1,1]],\n";
  CHECK(codes_in(list + "] * Z(2);\n").size() == 1500);
  CHECK_THROWS_WITH(codes_in(list + "] * Z(3);\n"), mentions("too long after"));
  CHECK(codes_in(R"({"q": 3, "codes": )" + list.substr(5) + "]}").front().field().order() == 3);
  CHECK(codes_in("F := GF(3); " + list + "Matrix(F, [[1,2]])];", 3).size() == 1501);
}

TEST_CASE("a line with millions of entries is within the limits of the patterns", "[slow]") {
  std::string row = "1";
  for (int j = 1; j < 50'000; ++j) row += ", 0";
  std::string list = row;
  for (int i = 1; i < 300; ++i) list += ", " + row;
  for (const std::string& file : {"G := Matrix(GF(2), 300, 50000, [" + list + "]);",
                                  "[[" + row + "]]", substituted(row, ",", ";") + '\n'}) {
    CHECK(codes_in(file).at(0).length() == 50'000);
  }
}

TEST_CASE("deep nesting is refused") {
  for (const std::string opener : {"[", "{", "(1,", "f(", "[\n"}) {
    std::string file = "G := ";
    for (int i = 0; i < 100000; ++i) file += opener;
    CHECK_THROWS_WITH(codes_in(file), mentions("nested too deeply"));
  }
}

TEST_CASE("warnings go to standard error, and into the reply to a request") {
  const CommandResult command = run_kernel({"convert", "-", "--quiet"}, "H = [1 1 1; 0 1 1]\n");
  CHECK(command.status == 0);
  CHECK(command.err.starts_with("warning: standard input, line 1: the matrix H"));
  const CommandResult request = run_kernel(
      {"request"},
      R"({"protocol":1,"command":"convert","files":["tst/data/layouts/parity-check-titled.txt"]})");
  CHECK_THAT(request.out, mentions(R"({"type":"info","level":0,"message":"warning: )"));
}

TEST_CASE("every command that reads files takes the options for reading") {
  const std::string spaced = "tst/data/layouts/double-spaced.txt";
  for (const std::string command : {"convert", "canon", "aut", "unique", "minimal"}) {
    const CommandResult result = run_kernel({command, spaced, "--one-code", "--parity-check"});
    INFO(command << ": " << result.err);
    CHECK_THAT(result.out, mentions(command == "minimal" ? R"("count":"7")" : R"("n":7,"k":3)"));
  }
  CHECK(run_kernel({"equiv", "tst/data/layouts/hamming.mtx", "tst/data/layouts/hamming.alist",
                    "--parity-check"})
            .status == 0);
}
