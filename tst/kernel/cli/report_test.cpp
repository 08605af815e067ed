#include <filesystem>

#include "base/digest.hpp"
#include "base/pattern.hpp"
#include "base/text.hpp"
#include "support/catch.hpp"
#include "support/command_runner.hpp"

namespace codeclass {
namespace {

TEST_CASE("a report has the command, the deductions, the levels and the checks") {
  const ScratchFolder folder;
  const std::string report = folder.path("it's a report");
  const std::vector<std::string> count = {
      "count", "-q", "3", "-n", "12", "-k", "6", "-d", "6", "--algorithm", "rows-min-multiplicity"};
  const auto with = [&](const std::vector<std::string>& flags) {
    std::vector<std::string> arguments = count;
    arguments.insert(arguments.end(), flags.begin(), flags.end());
    return run_kernel(arguments).status;
  };
  REQUIRE(with({"--report", report}) == 0);
  const std::string whole = file_contents(report);
  CHECK_THAT(whole, mentions("CodeClass " CODECLASS_VERSION) && mentions("-d 6 -k 6 -n 12 -q 3") &&
                        mentions("it'\\''s a report'") && mentions("multiples of 3") &&
                        mentions("Classes expanded") && mentions("double counting holds"));

  CHECK(with({"--report", report, "--shard", "0/2"}) == 2);
  for (const std::string shard : {"0", "1"}) {
    REQUIRE(with({"--verify", "--shard", shard + "/2", "-o", folder.path(shard)}) == 0);
  }
  REQUIRE(run_kernel({"merge", folder.path("0"), folder.path("1"), "--report", report}).status ==
          0);
  const std::string merged = file_contents(report);
  CHECK(merged.substr(merged.find("\nProblem")) == whole.substr(whole.find("\nProblem")));

  CHECK(with({"--report", folder.path("stopped"), "--time-limit", "0"}) == 3);
  CHECK(!std::filesystem::exists(folder.path("stopped")));
}

TEST_CASE("a report names the form and the group, and overwrites no file of its run") {
  const ScratchFolder folder;
  const auto run = [&](const std::string& report, const std::vector<std::string>& flags) {
    std::vector<std::string> arguments = {
        "classify", "-q", "4", "-n", "5", "-k", "2", "--report", folder.path(report)};
    arguments.insert(arguments.end(), flags.begin(), flags.end());
    return run_kernel(arguments).status;
  };
  REQUIRE(run("r", {"--lcd", "--form", "hermitian", "--permutations", "(1,2,3)"}) == 0);
  CHECK_THAT(file_contents(folder.path("r")), mentions("under the Hermitian form") &&
                                                  mentions("[images 2 3 1") && mentions("nauty"));
  CHECK(run("./same", {"-o", folder.path("same")}) == 2);
  CHECK(run("saved.spool", {"--checkpoint", folder.path("saved")}) == 2);
  CHECK(run("saved.overtime", {"--checkpoint", folder.path("saved")}) == 2);
}

TEST_CASE("a report gives the reason for each narrowing, and for each check that is missing") {
  const ScratchFolder folder;
  const auto report_of = [&](std::vector<std::string> arguments) {
    arguments.insert(arguments.end(), {"--report", folder.path("report")});
    REQUIRE(run_kernel(arguments).status == 0);
    return file_contents(folder.path("report"));
  };
  CHECK_THAT(report_of({"count", "-n", "19", "-k", "7", "--minimal"}),
             mentions("in any minimal [19,7] code over GF(2) without zero columns, the non-zero "
                      "weights lie in {7, 8, ..., 13}, since") &&
                 mentions("the multiplicities are at most 2: shortening") && mentions("19  0\n"));
  CHECK_THAT(report_of({"count", "-n", "10", "-k", "3", "-d", "5", "--quasi-cyclic", "2"}),
             mentions("for n = 10: (1,3,5,7,9)(2,4,6,8,10)") &&
                 mentions("no double counting: a search by orbits") &&
                 mentions("no recheck: there is no code"));
  CHECK_THAT(report_of({"count", "-n", "7", "-k", "4", "--cyclic"}), mentions("(1,2,3,4,5,6,7)"));
  CHECK_THAT(report_of({"count", "-n", "9", "-k", "5", "-d", "5"}),
             mentions("no check of a search: none was needed"));
  const CommandResult shard = run_kernel({"count", "-n", "7", "-k", "3", "--shard", "0/1"});
  CHECK_THAT(report_of({"merge", folder.write("shard", shard.out)}),
             mentions("the shards ran without verify"));
}

// Runs the command, whose words are separated by spaces, and returns the report that it writes.
std::string report_on(const std::string& command, const std::string& name = "report") {
  const ScratchFolder folder;
  std::vector<std::string> arguments = split(command, ' ');
  arguments.insert(arguments.end(), {"--report", folder.path(name)});
  REQUIRE(run_kernel(arguments).status == 0);
  return file_contents(folder.path(name));
}

std::string checksum_in(const std::string& report) {
  return std::string(first_match(report, "SHA-256 ([0-9a-f]{64})\n")[1]);
}

TEST_CASE("a report's checksum is that of the plain list, in every format and for any threads") {
  const ScratchFolder folder;
  const std::string list = folder.path("list");
  const std::string classify = "classify -q 4 -n 7,8 -k 4 -d 3 -o " + list;
  const std::string checksum = checksum_in(report_on(classify + " --format plain --threads 1"));
  REQUIRE(checksum == Sha256().add(file_contents(list)).text());
  for (const std::string flags :
       {"--format qext", "--format magma", "--format gap", "--format sage", "--format latex",
        "--format mtx", "--format alist", "--threads 3", "--attributes groupOrder"}) {
    INFO(flags);
    CHECK(checksum_in(report_on(text(classify, ' ', flags))) == checksum);
    const CommandResult plain = run_kernel({"convert", list, "-q", "4", "--format", "plain"});
    CHECK(Sha256().add(plain.out).text() == checksum);
  }
  CHECK_THAT(file_contents(list), mentions(R"("checksum":")" + checksum));
  CHECK(checksum_in(report_on(classify + " --checkpoint " + folder.path("saved"))) == checksum);

  for (const std::string shard : {"0", "1"}) {
    run_kernel({"classify", "-n", "12", "-k", "5", "-d", "3", "--shard", shard + "/2", "-o",
                folder.path(shard)});
  }
  const std::string merged = report_on(
      text("merge ", folder.path("0"), ' ', folder.path("1"), " --format plain -o ", list));
  CHECK(checksum_in(merged) == Sha256().add(file_contents(list)).text());
}

TEST_CASE("a report says why it has no checksum") {
  CHECK_THAT(report_on("count -n 7 -k 3"), mentions("Checksum\n  none: the classes were counted"));
  CHECK_THAT(report_on("classify -n 7 -k 4 -d 4"), mentions("none: the list of codes is empty"));
  CHECK_THAT(report_on("find -n 7 -k 3 -d 3 --limit 9"), mentions("none: find lists"));
}

TEST_CASE("a report cites the theorems of its deductions, and no others") {
  CHECK_THAT(report_on("count -n 8 -k 4 -d 4 --no-bounds"), !mentions("References"));
  CHECK_THAT(report_on("count -n 7 -k 4 -d 4"),
             mentions("the Griesmer bound [Griesmer60]\n") &&
                 mentions("References\n  [Griesmer60] J. H. Griesmer") && !mentions("MacWilliams"));
}

TEST_CASE("a report in LaTeX is a whole document, in which the user's text is no command") {
  const std::string report = report_on("count -n 15,16 -k 8 -d 4 --self-dual", "a_%#&{\\}\xe9.tex");
  CHECK(report.starts_with("\\documentclass"));
  CHECK(report.ends_with("\n\\end{document}\n"));
  CHECK_THAT(report, mentions(R"(a\texttt{\char95}\%\#\&\texttt{\char123}\texttt{\char92})"
                              R"(\texttt{\char125}\texttt{\char92xe9}.tex)") &&
                         mentions("16 & 3 \\\\\n\\end{tabular}\n}\ntotal 3") &&
                         mentions("[HP03, Section 1.4]\n\n") &&
                         mentions("\\section*{References}\n[Delsarte73] P. Delsarte"));
}

TEST_CASE("the option showZeros writes the zeros of every format, of a merge and of a report") {
  const auto count = [](std::vector<std::string> flags) {
    flags.insert(flags.begin(), {"count", "-n", "3,6,7", "-k", "1,4", "-d", "3", "--show-zeros"});
    return run_kernel(flags).out;
  };
  const std::string grid = "n\\k  1  4\n  3  1\n  6  1  0\n  7  1  1\ntotal 4\n";
  CHECK(count({}) == grid);
  CHECK(count({"--format", "csv"}) == "n,k,count\n3,1,1\n6,1,1\n6,4,0\n7,1,1\n7,4,1\n");
  CHECK_THAT(count({"--format", "latex"}), mentions("6 & 1 & 0 \\\\"));
  CHECK_THAT(count({"--format", "csv", "--by", "distance"}), mentions("\n6,4,-,0\n"));
  CHECK_THAT(count({"--format", "json", "--by", "distance"}),
             mentions(R"({"n":6,"k":4,"count":"0"})"));
  const ScratchFolder folder;
  const std::string shard = folder.write("shard", count({"--shard", "0/1"}));
  CHECK(run_kernel({"merge", shard, "--show-zeros"}).out == grid);
  CHECK(run_kernel({"merge", shard}).out != grid);
  CHECK_THAT(report_on("merge --show-zeros " + shard), mentions("6  1  0\n"));
}

TEST_CASE("the attribute hullDimension is an invariant of the classes, also after a merge") {
  const ScratchFolder folder;
  const auto merged = [&](const std::string& attribute) {
    const CommandResult shard = run_kernel(
        {"classify", "-q", "5", "-n", "5", "-k", "2", "--attributes", attribute, "--shard", "0/1"});
    return run_kernel({"merge", folder.write("shard", shard.out), "--attributes", "hullDimension"});
  };
  CHECK_THAT(merged("hullDimension").out,
             mentions(R"("hullDimension":2)") && mentions(R"("count":"31")"));
  CHECK(merged("distance").status == 2);
}

}  // namespace
}  // namespace codeclass
