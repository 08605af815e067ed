#include "support/catch.hpp"
#include "support/code_text.hpp"
#include "support/matrices.hpp"

using namespace codeclass;
using namespace std::string_literals;

namespace {

using Codes = std::vector<LinearCode>;

Codes sample(const std::string& name, int q = 0) {
  return all_codes(*open_code_file("tst/data/" + name, {q == 0 ? nullptr : &Field::of(q)}));
}

LinearCode over(int q, const std::vector<std::vector<Element>>& rows) {
  return {Field::of(q), matrix_of(rows)};
}

std::string utf16(const std::string& ascii, bool big_endian) {
  std::string bytes;
  for (const char c : ascii) bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

void check_all_read_as(const Codes& expected, int q, std::initializer_list<std::string> files) {
  for (const std::string& file : files) {
    INFO(file);
    CHECK(codes_in(file, q) == expected);
  }
}

void check_refused(const std::string& file, int q, int line, const std::string& cause) {
  INFO(file);
  CHECK_THROWS_WITH(codes_in(file, q),
                    mentions(text("input, line ", line, ": ")) && mentions(cause));
}

}  // namespace

TEST_CASE("the samples read as the codes they show") {
  const Codes hamming = {over(2, {{1, 0, 0, 0, 1, 1, 0},
                                  {0, 1, 0, 0, 1, 0, 1},
                                  {0, 0, 1, 0, 0, 1, 1},
                                  {0, 0, 0, 1, 1, 1, 1}})};
  for (const char* name :
       {".txt", "-dependent-rows.txt", "-gap-display.txt", "-sage.txt", "-spreadsheet.csv"}) {
    CHECK(sample("hamming"s + name) == hamming);
  }
  const Codes hexacode = {over(4, {{1, 0, 0, 1, 2, 2}, {0, 1, 0, 2, 1, 2}, {0, 0, 1, 2, 2, 1}})};
  CHECK(sample("hexacode.g") == hexacode);
  CHECK(sample("hexacode-magma.txt") == hexacode);
  CHECK(sample("hexacode-twice.4").size() == 2);
  CHECK(sample("hexacode-twice.4").front() == hexacode.front());
  CHECK(sample("tetracode-signed.txt", 3) == Codes{over(3, {{1, 0, 1, 1}, {0, 1, 1, 2}})});

  CHECK_THROWS_WITH(sample("bad-ragged.txt"),
                    mentions("bad-ragged.txt, line 2: row 2 has 6 entries"));
  CHECK_THROWS_WITH(sample("bad-truncated.2"),
                    mentions("bad-truncated.2, line 3: the code is cut off"));
  CHECK_THROWS_WITH(sample("absent"), mentions("cannot read tst/data/absent"));
  CHECK_THROWS_WITH(sample("formats"), mentions("cannot read tst/data/formats"));
}

TEST_CASE("encodings and line ends do not matter") {
  const std::string clean = "1011\n0110\n";
  check_all_read_as(
      {over(2, {{1, 0, 1, 1}, {0, 1, 1, 0}})}, 0,
      {"1011\n0110", "1011\r\n0110\r\n", "1011\r0110\r", "1011\r\r\n0110\r\r\n", "\uFEFF" + clean,
       clean + "\x1A", "\xFF\xFE" + utf16(clean, false), "\xFE\xFF" + utf16(clean, true),
       utf16(clean, false), utf16(clean, true), "Matrice g\xE9n\xE9ratrice\n" + clean,
       "1\u00A00\u00A01\u00A01\n0 1 1 0\n", "10\\\n11\n0110\n", "Saved in C:\\codes\\\n" + clean});
  CHECK(codes_in("1 \u22121\n", 3) == Codes{over(3, {{1, 2}})});
  CHECK(codes_in("11\r\r10\r").size() == 2);
  CHECK(codes_in("11\r\r\r\n10\r\r\r\n").size() == 1);
}

TEST_CASE("a comment or a fence leaves jsonl with its zero codes and its last record") {
  const std::string list = R"({"type":"header","format":"codeclass","version":1}
{"q":4,"n":2,"k":0,"generator":[]}
)";
  for (const std::string opening : {"// exported\n", "```jsonl\n"}) {
    CHECK(codes_in(opening + list + R"({"type":"finished"})" + "\n```\n", 0).size() == 1);
    CHECK_THROWS_WITH(codes_in(opening + list, 0), mentions("cut off"));
  }
}

TEST_CASE("a header of another version of jsonl is refused with that version") {
  check_refused(R"({"type":"header","version":"1"})", 0, 1, R"(the header's version is '"1"')");
}

TEST_CASE("all lowered digits are read, and successive ones make one number") {
  CHECK(codes_in("A code over 𝔽₇\n1 6\n") == Codes{over(7, {{1, 6}})});
  CHECK(codes_in("A code over 𝔽₂₅\n1 1 0\n") == Codes{over(25, {{1, 1, 0}})});
}

TEST_CASE("in LaTeX, a tilde after a command or a bar is a space") {
  check_all_read_as({over(4, {{1, 2, 3, 1}})}, 4,
                    {R"(\begin{pmatrix} 1~\omega~\bar{\omega}~1 \end{pmatrix})",
                     R"(\begin{pmatrix} 1~\w~\bar w~1 \end{pmatrix})",
                     R"(\begin{pmatrix} \bf1\omega\overline\omega1 \end{pmatrix})"});
}

TEST_CASE("a transposition does not reach back to a LaTeX matrix over a table") {
  const std::string file = "\\begin{pmatrix} 1&0\\\\0&1 \\end{pmatrix}\n1,1\n0,1\n\\right)^T\n";
  CHECK_THROWS_WITH(codes_in(file, 3), mentions("line 4") && mentions("touches a matrix"));
}

TEST_CASE("a closed LaTeX matrix is whole without a last line break") {
  const std::string two = R"(\begin{pmatrix} 1 & 0 & 1 \\ 0 & 1 & 1 \end{pmatrix}
\begin{pmatrix} 1 & 1 \end{pmatrix})";
  CHECK(codes_in(two, 2).size() == 2);
}

TEST_CASE("a line end may straddle two blocks") {
  for (const int shift : {-2, -1, 0}) {
    const std::string comment(LineReader::block_size - 2 + shift, '#');
    CHECK(codes_in(comment + "\n1\r\n1\r\n").size() == 1);
  }
}

TEST_CASE("separators, titles and comments do not matter") {
  check_all_read_as(
      {over(2, {{1, 0, 1, 1}, {0, 1, 1, 0}})}, 0,
      {"1\t0\t1\t1\n0\t1\t1\t0\n", "1, 0, 1, 1,\n0, 1, 1, 0,\n",
       "\"1\";\"0\";\"1\";\"1\"\n\"0\";\"1\";\"1\";\"0\"\n", "\"1011\",,\n\"0110\",,\n,,\n",
       ";1;0;1;1\n;0;1;1;0\n", "1.0 0.0 1.0 1.0\n0. 1E+00 1.000e+00 0\n",
       "\n\nA [4,2,2] code, 2024-10-01\n\n1011\n0110\n\n\nThe end\n",
       "x1,x2,x3,x4\n1,0,1,1\n0,1,1,0\n", "n=4 k=2\n-------\n1011\n0110\n",
       "1011  # first\n# 1111\n0110 // second\n", "1 0 | 1 1\n0 1 | 1 0\n",
       "\\begin{pmatrix}\n1&0&1&1\\\\\n0&1&1&0\n\\end{pmatrix}\n"});
}

TEST_CASE("the syntax of algebra systems is understood") {
  check_all_read_as(
      {over(3, {{1, 0, 2}, {0, 1, 1}})}, 0,
      {"G := [[1,0,-1],[0,1,1]] * Z(3)^0;;", "return [\n[1,0,2],\n\n[0,1,1]\n]*One(GF(3));",
       "G = matrix(GF(3), [[1, 0, 2], [0, 1, 1]])",
       "C := GeneratorMatCode([[1,0,2],[0,1,1]], GF(3));",
       "C := LinearCode<GF(3), 3 | [1,0,2],\n  [0,1,1]>;", "# GF(3)\n102\n011\n",
       "[ [ Z(3)^0, 0*Z(3),\n Z(3) ], [ 0*Z(3), Z(3)^0, Z(3)^0 ] ]",
       "[3, 2, 2] Cyclic Linear Code over GF(3)\nGenerator matrix:\n[1 0\n 2]\n[0 1\n 1]\n"});
  check_all_read_as({over(3, {{1, 0, 2}, {0, 1, 1}})}, 3,
                    {"[1 0 2; 0 1 1]", "array([[1, 0, 2],\n       [0, 1, 1]])",
                     "[[1 0 2]\n [0 1 1]]", "[102]\n[011]"});
  check_all_read_as({over(4, {{1, 2, 3}})}, 4,
                    {"[1 w w^2]", "[1 $.1 $.1^2]", "[1 F.1 F.1^2]", "[     1     z2 z2 + 1]",
                     "1,a,a+1", "[[1,2,3]]"});
  CHECK(codes_in("z = Z(4)\n   1 z^1 z^2   .\n") == Codes{over(4, {{1, 2, 3, 0}})});
  CHECK(codes_in("[1 2*z2 + 1]", 9) == Codes{over(9, {{1, 7}})});
}

TEST_CASE("elements of subfields are embedded") {
  const Field& field = Field::of(16);
  CHECK(codes_in("[[Z(2)^0, Z(2^2), Z(2^4)]]") == Codes{over(16, {{1, field.exp(5), 2}})});
  CHECK(codes_in("[[Z(2)^0, 0*Z(2)]]", 4) == Codes{over(4, {{1, 0}})});
  CHECK(codes_in("[[1,0]]*Z(4)") == Codes{over(4, {{1, 0}})});
  check_refused("[[[Z(2)^0]],\n[[Z(4)]]]", 0, 2, "give q");
  check_refused("[[Z(8)]]", 4, 1, "outside the field GF(4)");
  check_refused("[[Z(2),Z(3)]]", 0, 1, "are mixed");
}

TEST_CASE("lists of matrices are split where they should be") {
  const Codes two = {over(2, {{1, 0, 1}, {0, 1, 1}}), over(2, {{1, 1, 1}})};
  check_all_read_as(two, 0,
                    {"101\n011\n\n111\n", "Code 1\n101\n011\n\nCode 2\n111\n",
                     "1;0;1\n0;1;1\n;;\n1;1;1\n", "[[[1,0,1],[0,1,1]],[[1,1,1]]]",
                     "[[1,0,1],[0,1,1]]\n[[1,1,1]]\n", "[1 0 1]\n[0 1 1]\n\n[1 1 1]\n",
                     "[\n[3, 2, 2] Linear Code over GF(2)\nGenerator matrix:\n[1 0 1]\n[0 1 1],\n"
                     "[3, 1, 3] Linear Code over GF(2)\nGenerator matrix:\n[1 1 1]\n]\n",
                     "Run 7\n?2 3 2 1\n101\n\n011\nAUT: 6\n? 1 3 2 2\n111\n6\n",
                     "{\"generator\": [[1,0,1], [0,1,1]], \"name\": \"even\"}\n\n{\"q\": 2, \"n\": "
                     "3, \"generator\": [[1, 1, 1]]}"});
  CHECK(codes_in("[3, 0, 3] Cyclic Linear Code over GF(5)\n") ==
        Codes{LinearCode(Field::of(5), Matrix(0, 3))});
}

TEST_CASE("a bad entry is named with its line") {
  check_refused("101\n012\n", 0, 2, "the entry 2 is not binary, and no field is stated");
  check_refused("[1 w]\n", 0, 1, "no field is stated");
  check_refused("1 0\n0 3\n", 3, 2, "the entry 3 is outside the field GF(3)");
  check_refused("1 -2\n", 4, 1, "outside the field");
  check_refused("1 0.5\n", 0, 1, "'0.5' is not an entry");
  check_refused("1 0 99999999999\n", 0, 1, "is not an entry");
  check_refused("10 01\n", 3, 1, "outside the field");
  check_refused("1,,1\n", 0, 1, "is empty");
  check_refused("1;0;\n;1;0\n", 0, 2, "a cell is empty");
  check_refused("1 0; 0 1\n", 0, 1, "one row on each line");
  check_refused("10\n", 11, 1, "one entry or several");
  check_refused("[[1,2]]*Z(4)", 0, 1, "ambiguous");
  check_refused("? 1 2 4 1\n12\n", 3, 1, "over GF(4), but q = 3");
  check_refused("? 1 2 6 1\n12\n", 0, 1, "prime power");
  check_refused("? 0 900000000 2 1\n", 0, 1, "beyond the limit");
  check_refused("? 1234567890 3 2 1\n", 0, 1, "a header must be");
  check_refused("{\"q\":2,\"n\":2,\"k\":2,\"generator\":[[1,1]]}\n", 0, 1, "k is 2");
  check_refused("{\"q\":2,\"n\":3,\"generator\":[[1,1]]}\n", 0, 1, "the stated length is 3");
  check_refused("{\"generator\":[[1,0.5]]}\n", 0, 1, "must be an integer");
}

TEST_CASE("a line that might be a row is never skipped") {
  check_refused("O100101\n1000110\n", 0, 1, "may be a row");
  check_refused("1000110\n01001O1\n", 0, 2, "not an entry");
  check_refused("first row: 1000110\n0100101\n", 0, 1, "may be a row");
  check_refused("1 0 0 1\nand 0 1 1 0\n", 0, 2, "may be a row");
  check_refused("1 0 0 1\n\nand 0 1 1 0\n", 0, 3, "may be a row");
  check_refused("#DIV/0!;0;1;1\n0;1;1;0\n", 0, 1, "may be a row");
  check_refused("1011\n...\n0110\n", 0, 2, "left out");
  check_refused("[\n[1 0]  [1 1]\n[0 1], [0 1]\n]\n", 0, 4, "side by side");
  check_refused("? 1 3 2 1\n101\n011\n", 0, 3, "no header");
  check_refused("101\n? 1 3 2 1\n011\n", 0, 1, "no header");
  check_refused("? 1 3 2 1\n101\n2 4 2 2\n1011\n0110\n", 0, 5, "no header");
  check_refused("{\"generator\":[[1]]}\n{\"rows\":[[1]]}\n", 0, 2, "\"generator\"");
}

TEST_CASE("what is cut off, or no list of codes, is refused") {
  check_refused("", 0, 1, "empty");
  check_refused("\n \n", 0, 1, "empty");
  check_refused("Hamming code\n", 0, 1, "found no matrix");
  check_refused("\x1F\x8B\x08", 0, 1, "compressed");
  check_refused("101\n011\n\0\0\0"s, 0, 3, "cut off");
  check_refused("101\n011\n\n11", 0, 4, "cut off");
  check_refused("[[1,0],\n[0,1]", 0, 2, "cut off");
  check_refused("[3, 2] Linear Code over GF(2)\n[1 0 1]\n", 0, 1, "cut off");
  check_refused("? 2 3 2 1\n101\n? 1 3 2 2\n111\n", 0, 3, "cut off");
  check_refused("LinearCode<GF(2), 3 | [1,0,1],", 0, 1, "cut off");
  check_refused("{\"type\":\"header\",\"version\":2}\n", 0, 1, "version 1");
}
