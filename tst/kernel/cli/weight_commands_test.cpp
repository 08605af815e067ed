// The commands distance and weights, as a user runs them.
#include <csignal>
#include <nlohmann/json.hpp>
#include <sstream>
#include <thread>

#include "io/read/code_reader.hpp"
#include "support/catch.hpp"
#include "support/command_runner.hpp"
#include "support/random_codes.hpp"

namespace codeclass {
namespace {

std::vector<nlohmann::json> json_lines(const std::string& output) {
  std::vector<nlohmann::json> records;
  std::istringstream lines(output);
  for (std::string line; std::getline(lines, line);) records.push_back(nlohmann::json::parse(line));
  return records;
}

std::string random_binary_text(int n, int k) {
  Random random(1);
  return text_of_code(CodeFormat::plain, random_code(random, Field::of(2), n, k));
}

TEST_CASE("distance and weights write one pinned line for each code") {
  const std::string codes = "1011\n0112\n\n000\n";
  CHECK(
      run_kernel({"distance", "-", "-q", "3", "--at-least", "4"}, "1011\n0112\n").out ==
      R"({"type":"distance","q":3,"n":4,"k":2,"lower":1,"upper":3,"atLeast":false,"word":[1,0,1,1]})"
      "\n");
  CHECK(run_kernel({"distance", "-", "-q", "3"}, codes).out ==
        R"({"type":"distance","q":3,"n":4,"k":2,"lower":3,"upper":3,"distance":3,"word":[1,0,1,1]})"
        "\n"
        R"({"type":"distance","q":3,"n":3,"k":0,"lower":0,"upper":0,"distance":0,"word":[0,0,0]})"
        "\n");
  CHECK(run_kernel({"weights", "-", "-q", "3"}, codes).out ==
        R"({"type":"weights","q":3,"n":4,"k":2,"weightDistribution":["1","0","0","8","0"]})"
        "\n"
        R"({"type":"weights","q":3,"n":3,"k":0,"weightDistribution":["1","0","0","0"]})"
        "\n");
  CHECK(
      run_kernel({"weights", "-", "--parity-check", "--max-weight", "2", "--words"}, "111\n").out ==
      R"({"type":"weights","q":2,"n":3,"k":2,"weightDistribution":["1","0","3"],"words":[[0,1,1],[1,0,1],[1,1,0]]})"
      "\n");
}

TEST_CASE("the codes of the benchmark have their known distances and weights") {
  const auto answer = [](const char* command, const std::string& name, const char* q) {
    return json_lines(run_kernel({command, "tst/data/distances/" + name + ".txt", "-q", q}).out)
        .at(0);
  };
  CHECK(answer("distance", "random-2-120-60", "2")["distance"] == 15);
  CHECK(answer("distance", "random-3-60-30", "3")["distance"] == 10);
  CHECK(answer("distance", "random-4-48-24", "4")["distance"] == 11);
  CHECK(answer("distance", "qr-104", "2")["distance"] == 20);
  CHECK(answer("distance", "ternary-31-22-6", "3")["distance"] == 6);
  CHECK(answer("weights", "qr-104", "2")["weightDistribution"][20] == "1138150");
  CHECK(answer("weights", "random-2-64-32", "2")["weightDistribution"][11] == "184");
  CHECK(answer("weights", "random-4-32-16", "4")["weightDistribution"][11] == "5391");
}

TEST_CASE("a time limit holds for each code, and the other results are kept") {
  const ScratchFolder folder;
  const std::string file = folder.write("codes", random_binary_text(400, 200) + "110\n011\n");
  const CommandResult result = run_kernel(
      {"distance", file, "--time-limit", "0.2", "-o", folder.path("out"), "--threads", "1"});
  CHECK(result.status == 3);
  CHECK_THAT(result.err, mentions("1 of 2 codes left undecided"));
  const std::vector<nlohmann::json> lines = json_lines(file_contents(folder.path("out")));
  REQUIRE(lines.size() == 2);
  CHECK((lines[0]["lower"] < lines[0]["upper"] && !lines[0].contains("distance")));
  CHECK(std::ranges::count(lines[0]["word"].get<std::vector<int>>(), 1) == lines[0]["upper"]);
  CHECK(lines[1]["distance"] == 2);

  const CommandResult weights =
      run_kernel({"weights", "-", "--time-limit", "0.1"}, random_binary_text(110, 55));
  CHECK(weights.status == 3);
  CHECK(!json_lines(weights.out).at(0).contains("weightDistribution"));
  const CommandResult refused = run_kernel({"weights", file});
  CHECK(refused.status == 2);
  CHECK_THAT(refused.err, mentions("beyond the limit of work"));
}

TEST_CASE("a long search shows its bounds, and a signal returns them", "[slow]") {
  const CommandResult result =
      run_kernel({"distance", "-"}, random_binary_text(400, 200), -1, [](int process) {
        std::this_thread::sleep_for(std::chrono::seconds(5));
        kill(process, SIGINT);
      });
  CHECK(result.status == 3);
  CHECK_THAT(result.err, mentions("<= d <=") && mentions(" left") && mentions("by a signal"));
  CHECK(json_lines(result.out).at(0)["lower"] > 1);
}

TEST_CASE("sparse parity checks are kept, in every format that can hold them") {
  const std::string market =
      "%%MatrixMarket matrix coordinate integer general\n2 12 4\n1 1 1\n1 2 1\n2 1 1\n2 5 1\n";
  const ScratchFolder folder;
  for (const std::string& contents : {market, std::string("110000000000\n100010000000\n")}) {
    const std::string file = folder.write("checks", contents);
    const LinearCode code = open_code_file(file, {.parity_check = true})->next().value();
    REQUIRE(code.sparse_checks() != nullptr);
    CHECK(*code.sparse_checks() == SparseRows{{{0, 1}, {1, 1}}, {{0, 1}, {4, 1}}});
    CHECK(open_code_file(file, {})->next().value().sparse_checks() == nullptr);
  }
}

}  // namespace
}  // namespace codeclass
