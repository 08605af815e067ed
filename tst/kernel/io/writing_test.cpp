#include "io/write/table.hpp"
#include "support/catch.hpp"
#include "support/code_text.hpp"
#include "support/command_runner.hpp"
#include "support/matrices.hpp"
#include "support/random_codes.hpp"

using namespace codeclass;

namespace {

std::vector<LinearCode> pinned_codes() {
  return {{Field::of(4), matrix_of({{1, 0, 2}, {0, 1, 3}})}, {Field::of(4), Matrix(0, 2)}};
}

// Every element, the edge cases, and random codes.
std::vector<LinearCode> varied_codes(const Field& field) {
  Matrix all_elements(1, field.order());
  for (int j = 0; j < field.order(); ++j) all_elements(0, j) = j;
  std::vector<LinearCode> codes = {
      {field, all_elements}, {field, matrix_of({{1, 0}, {0, 1}})}, {field, matrix_of({{1, 0}})}};
  Random random(field.order());
  for (int n = 1; n <= 5; ++n) {
    for (int k = 0; k <= n; ++k) codes.push_back(random_code(random, field, n, k));
  }
  return codes;
}

}  // namespace

TEST_CASE("codes over every kind of field survive every format") {
  for (const int q : {2, 3, 4, 5, 7, 8, 9, 11, 16, 25, 27, 49, 101, 243, 251, 256}) {
    const std::vector<LinearCode> codes = varied_codes(Field::of(q));
    for (const CodeFormat format : file_formats) {
      INFO("q = " << q << ", format " << static_cast<int>(format));
      CHECK(codes_in(file_of(codes, format), q) == codes);
      if (format != CodeFormat::plain) CHECK(codes_in(file_of(codes, format)) == codes);
    }
  }
}

TEST_CASE("the format is detected from one short code") {
  for (const int q : {2, 3, 4, 11}) {
    for (const LinearCode& code : varied_codes(Field::of(q))) {
      for (const CodeFormat format : file_formats) {
        INFO(file_of({code}, format));
        CHECK(codes_in(file_of({code}, format), q) == std::vector{code});
      }
    }
  }
}

TEST_CASE("parityCheck gives the dual in every format but alist, which holds it already") {
  const std::vector<LinearCode> codes = {
      {Field::of(3), matrix_of({{1, 0, 1, 1, 0}, {0, 1, 1, 2, 2}})}};
  for (const CodeFormat format : file_formats) {
    std::string warnings;
    const auto read = codes_in(file_of(codes, format), {&Field::of(3), true}, warnings);
    CHECK(read == std::vector{format == CodeFormat::alist ? codes[0] : codes[0].dual()});
    CHECK(warnings.empty());
  }
}

TEST_CASE("an empty list survives every format") {
  for (const CodeFormat format : file_formats) CHECK(codes_in(file_of({}, format)).empty());
}

TEST_CASE("each format is written and read as in its pinned sample") {
  for (const std::string name :
       {"jsonl", "plain", "qext", "magma", "gap", "sage", "latex", "mtx", "alist", "circulant"}) {
    const std::string pinned = file_contents("tst/data/formats/codes." + name);
    CHECK(file_of(pinned_codes(), code_format_named(name)) == pinned);
    CHECK(codes_in(pinned, 4) == pinned_codes());
  }
}

TEST_CASE("the file of a run that stopped early is refused in every format") {
  for (const CodeFormat format : file_formats) {
    const std::string file = file_of(pinned_codes(), format, Stopped{Stop::time_limit});
    CHECK_THROWS_WITH(codes_in(file, 4), mentions("incomplete"));
  }
}

TEST_CASE("jsonl, gap and sage files that are cut anywhere are refused") {
  for (const CodeFormat format : {CodeFormat::jsonl, CodeFormat::gap, CodeFormat::sage}) {
    const std::string file = file_of(pinned_codes(), format);
    for (std::size_t size = 0; size + 1 < file.size(); ++size) {
      INFO(file.substr(0, size));
      CHECK_THROWS_AS(codes_in(file.substr(0, size)), InputError);
    }
  }
}

TEST_CASE("jsonl files may be joined, but may not lose a line") {
  std::string file = file_of(pinned_codes(), CodeFormat::jsonl);
  CHECK(codes_in(file + file).size() == 4);
  CHECK_THROWS_WITH(codes_in(file_opening(CodeFormat::jsonl) + file), mentions("cut off"));
  const std::size_t start = file.find("{\"q\"");
  file.erase(start, file.find('\n', start) - start);
  CHECK_THROWS_WITH(codes_in(file), mentions("does not count"));
}

TEST_CASE("qext codes from threads are numbered afterwards") {
  std::string unnumbered;
  for (const LinearCode& code : pinned_codes()) append_code(unnumbered, CodeFormat::qext, code);
  std::uint64_t last_index = 0;
  CHECK(number_qext_codes(unnumbered, last_index) == file_contents("tst/data/formats/codes.qext"));
  CHECK(last_index == 2);
}

TEST_CASE("JSON strings are escaped") {
  CHECK(JsonObject().add("a", "\"\\\n\t").add("b", std::vector{1, 2}).add("c", true).line() ==
        R"({"a":"\"\\\n\u0009","b":[1,2],"c":true})"
        "\n");
  CHECK(JsonObject().add("a", "é€𝔽 \xE9 \xED\xA0\x80 \xC3").members() ==
        R"("a":"é€𝔽 \udce9 \udced\udca0\udc80 \udcc3")");
}

TEST_CASE("counts are laid out by n and k") {
  const Table table = {{}, {{{5, 2}, {}, 1}, {{6, 2}, {}, 3}, {{6, 3}, {}, 120}}};
  CHECK(render_table(table, TableFormat::table) ==
        "n\\k  2    3\n  5  1\n  6  3  120\ntotal 124\n");
  CHECK(render_table(table, TableFormat::csv) == "n,k,count\n5,2,1\n6,2,3\n6,3,120\n");
  CHECK(render_table(table, TableFormat::latex) ==
        "\\begin{tabular}{r|rr}\n$n \\backslash k$ & 2 & 3 \\\\\n\\hline\n"
        "5 & 1 &  \\\\\n6 & 3 & 120 \\\\\n\\end{tabular}\n");
  CHECK(render_table({}, TableFormat::table) == "total 0\n");
  CHECK(render_table({}, TableFormat::csv) == "n,k,count\n");
}

TEST_CASE("text and LaTeX keep every length and dimension that was asked for") {
  Table table = {{}, {{{6, 2}, {}, 3}}, {{2, 6}, {2, 3}}};
  CHECK(render_table(table, TableFormat::table) == "n\\k  2  3\n  2  0\n  6  3  0\ntotal 3\n");
  CHECK_THAT(render_table(table, TableFormat::latex), mentions("2 & 0 &  \\\\\n6 & 3 & 0 \\\\\n"));
  CHECK(render_table(table, TableFormat::csv) == "n,k,count\n6,2,3\n");
  table.rows.clear();
  CHECK(render_table(table, TableFormat::table) == "n\\k  2  3\n  2  0\n  6  0  0\ntotal 0\n");
  CHECK(render_table(table, TableFormat::json) == "{\"rows\":[]}\n");

  table = {{Invariant::distance}, {{{6, 2}, {{4}}, 1}}, {{5, 6}, {2}}, "shard 1/2 alone"};
  CHECK(
      render_table(table, TableFormat::table) ==
      "n  k  distance  count\n5  2         -      0\n6  2         4      1\nshard 1/2 alone: 1\n");
  CHECK(render_table(table, TableFormat::latex).starts_with("% shard 1/2 alone\n"));
  CHECK(render_table(table, TableFormat::csv) == "n,k,distance,count\n6,2,4,1\n");
}

TEST_CASE("invariants get columns of their own") {
  const Table table = {
      {Invariant::distance, Invariant::group_order, Invariant::weight_distribution},
      {{{3, 2}, {{2}, {6}, {1, 0, 3, 0}}, 1}}};
  CHECK(render_table(table, TableFormat::csv) ==
        "n,k,distance,groupOrder,weightDistribution,count\n3,2,2,6,0^1 2^3,1\n");
  CHECK(render_table(table, TableFormat::json, JsonObject().add("method", "rows")) ==
        R"({"rows":[{"n":3,"k":2,"distance":2,"groupOrder":"6",)"
        R"("weightDistribution":["1","0","3","0"],"count":"1"}],"method":"rows"})"
        "\n");
  CHECK_THAT(render_table(table, TableFormat::latex), mentions("$0^{1}\\,2^{3}$"));
}
