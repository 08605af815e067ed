// What the user is told about a file, and the options that make the reader stricter.
#include "support/catch.hpp"
#include "support/code_text.hpp"
#include "support/command_runner.hpp"
#include "support/matrices.hpp"

using namespace codeclass;

namespace {

CommandResult converted(const std::string& file, std::vector<std::string> flags = {}) {
  flags.insert(flags.begin(), {"convert", "-"});
  return run_kernel(flags, file);
}

}  // namespace

TEST_CASE("the receipt gives the codes, the source of the field and the meaning of the rows") {
  CHECK(converted("101\n011\n").err ==
        "Read 1 code from standard input: [3,2] over GF(2) (assumed); rows taken as generators.\n");
  CHECK(converted("101\n011\n\n1102\n0011\n", {"-q", "3", "--parity-check"}).err ==
        "Read 2 codes from standard input: [3,1], [4,2] over GF(3) (given by q); rows taken as "
        "checks.\n");
  CHECK_THAT(converted("GF(5)\n101\n").err, mentions("GF(5) (stated in the file)"));
  CHECK_THAT(converted("A ternary code\n101\n").err, mentions("GF(3) (named in the text)"));
  CHECK_THAT(converted("[[Z(4),Z(2)^0]]\n").err, mentions("GF(4) (assumed from the entries)"));
  CHECK_THAT(converted("Generator matrix:\n101\n011\nCheck matrix:\n111\n").err,
             mentions("1 repeat of a code left out"));
  CHECK_THAT(run_kernel({"convert", "tst/data/layouts/hamming.alist"}).err, mentions("as checks"));
  CHECK_THAT(converted("# no codes\n").err, mentions("Read 0 codes"));
}

TEST_CASE("quiet keeps only the quotations") {
  CHECK(converted("101\n011\n", {"--quiet"}).err.empty());
  CHECK(converted("C is the null space of\n101\n011\n", {"--quiet"}).err ==
        "standard input, line 1: not read: 'C is the null space of'\n");
  CHECK(converted("Matrice g\xE9n\xE9ratrice × 2\n101\n011\n", {"--quiet"}).err ==
        "standard input, line 1: not read: 'Matrice g\uFFFDn\uFFFDratrice × 2'\n");
}

TEST_CASE("lines that differ only in their numbers leave room for other quotations") {
  std::string file;
  for (int i = 0; i < 30; ++i) file += text("? 1 3 2\n111\nAUT: ", 100 + i, '\n');
  const std::string messages = converted(file + "These are the duals\n", {"--quiet"}).err;
  CHECK_THAT(messages, mentions("'AUT: 100'") && mentions("'These are the duals'") &&
                           mentions("29 more lines"));
}

TEST_CASE("strict refuses any text that is not read, and no file that CodeClass writes") {
  for (const std::string extra : {"Hamming\n", "# a comment\n", "p = 3\n"}) {
    const CommandResult result = converted(extra + "101\n011\n", {"--strict"});
    CHECK(result.status == 2);
    CHECK_THAT(result.err, mentions(extra.substr(0, 5)) && mentions("is not read"));
  }
  CHECK(converted("Generator matrix of a binary [3,2] code:\n101\n011\n", {"--strict"}).status ==
        0);
  for (const CodeFormat format : file_formats) {
    const std::string_view name = code_format_names[static_cast<int>(format)];
    CHECK(run_kernel({"convert", text("tst/data/formats/codes.", name), "-q", "4", "--strict"})
              .status == 0);
  }
  for (const std::string command : {"aut", "unique", "canon"}) {
    CHECK(converted(run_kernel({command, "tst/data/hamming.txt"}).out, {"--strict"}).status == 0);
  }
}

TEST_CASE("from reads its format, and refuses every other") {
  const std::vector<LinearCode> codes = {{Field::of(3), matrix_of({{1, 0, 1, 1}, {0, 1, 1, 2}})}};
  for (const CodeFormat written : file_formats) {
    for (const CodeFormat named : file_formats) {
      INFO(file_of(codes, written) << "as " << code_format_names[static_cast<int>(named)]);
      std::string messages;
      const ReadingOptions options = {.field = &Field::of(3), .format = named};
      if (written == named) {
        CHECK(codes_in(file_of(codes, written), options, messages) == codes);
        CHECK(codes_in(file_of({}, written), options, messages).empty());
      } else {
        CHECK_THROWS_AS(codes_in(file_of(codes, written), options, messages), InputError);
      }
    }
  }
  CHECK_THAT(converted("1 0 1\n\n0 1 1\n", {"--from", "plain"}).err, mentions("Read 2 codes"));
  CHECK(converted("101\n", {"--from", "plane"}).status == 2);
}

TEST_CASE("expect refuses a code with other parameters") {
  CHECK(converted("101\n011\n", {"--expect", "3,2"}).status == 0);
  const CommandResult result = converted("101\n011\n\n111\n", {"--expect", "3,2"});
  CHECK(result.status == 2);
  CHECK_THAT(result.err, mentions("line 4: expected a [3,2] code") && mentions("--parity-check"));
  CHECK_THAT(converted("101\n", {"--expect", "3"}).err, mentions("a length and a dimension"));
}

TEST_CASE("a list that CodeClass may have written opens, however doubtful it looks") {
  std::string messages;
  CHECK(codes_in("1011\n\n0110\n\n1\n\n10110\n01011\n\n", {}, messages).size() == 4);
  CHECK_THAT(messages, mentions("warning: "));
  CHECK_THROWS_WITH(codes_in("1011\n\n0110\n"), mentions("--one-code"));
}

TEST_CASE("the name of a file may look like a list") {
  const ScratchFolder folder;
  const std::string file = folder.write("[7,4,3]", "101\n011\n");
  CHECK(run_kernel({"aut", file}).status == 0);
  // The parser of flags takes a whole argument in brackets for a list, unless it is kept from it.
  CHECK_THAT(run_kernel({"aut", "[7,4,3]"}).err, mentions("cannot read [7,4,3]:"));
  CHECK_THAT(run_kernel({"aut", "--", "-[]"}).err, mentions("cannot read -[]:"));
}

TEST_CASE("a Matrix Market file of release 1.1.0 has no comment, and is still read") {
  CHECK(codes_in("%%MatrixMarket matrix coordinate integer general\n% Field: GF(4) Format: "
                 "PowerInt\n1 2 2\n1 1 0\n1 2 2\n") ==
        std::vector{LinearCode(Field::of(4), matrix_of({{1, 3}}))});
}
