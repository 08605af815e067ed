#include <sys/stat.h>
#include <unistd.h>

#include <array>

#include "support/catch.hpp"
#include "support/code_text.hpp"
#include "support/command_runner.hpp"
#include "support/matrices.hpp"
#include "support/random_codes.hpp"

using namespace codeclass;

namespace {

const std::string hamming_file = "tst/data/hamming.txt";

std::string finished_output(const std::vector<std::string>& arguments,
                            const std::string& input = "") {
  const CommandResult result = run_kernel(arguments, input);
  INFO(result.err);
  REQUIRE(result.status == 0);
  return result.out;
}

void check_bad_input(const std::vector<std::string>& arguments, const std::string& cause) {
  const CommandResult result = run_kernel(arguments);
  CHECK(result.status == 2);
  CHECK(result.out.empty());
  CHECK_THAT(result.err, mentions(cause));
}

void check_bad_request(const std::string& request, const std::string& cause) {
  const CommandResult result = run_kernel({"request"}, request);
  CHECK(result.status == 2);
  CHECK(result.err.empty());
  CHECK(result.out.starts_with(R"({"type":"error","cause":"input")"));
  CHECK_THAT(result.out, mentions(cause));
}

std::string request_for(const std::string& command, const std::string& members) {
  return R"({"protocol":1,"command":")" + command + "\"," + members + '}';
}

}  // namespace

TEST_CASE("every command has help with an example") {
  const std::string overview = finished_output({"--help"});
  for (const std::string command :
       {"classify", "count", "estimate", "optimal", "extend", "canon", "aut", "unique", "equiv",
        "minimal", "convert", "merge", "slurm", "request", "serve"}) {
    CHECK_THAT(overview, mentions("\n  " + command + ' '));
    CHECK_THAT(finished_output({command, "--help"}),
               mentions("Usage: codeclass " + command) && mentions("Example"));
  }
  CHECK_THAT(finished_output({"count", "--help"}), !mentions("--tree"));
  CHECK(finished_output({"--version"}) == "codeclass " CODECLASS_VERSION "\n");
}

TEST_CASE("a wrong name is answered with the nearest one") {
  check_bad_input({"clasify"}, "did you mean 'classify'");
  check_bad_input({"count", "--dual-distanse", "3"}, "did you mean '--dual-distance'");
  check_bad_input({"count", "--dualDistance=3"}, "did you mean '--dual-distance'");
  check_bad_input({"canon", hamming_file, "--colors", "1,2"}, "did you mean '--colours'");
  check_bad_input({"canon", hamming_file, "--equivalence", "perm"}, "did you mean 'permutation'");
  check_bad_input({"canon", hamming_file, "--format", "json"}, "did you mean 'jsonl'");
  check_bad_input({"count", "--by", "weights"}, "did you mean 'weightDistribution'");
}

TEST_CASE("a name that is like none gets no suggestion") {
  for (const char* flag : {"--xyd", "--foo", "--cheap", "--tre"}) {
    const CommandResult result = run_kernel({"count", flag});
    CHECK_THAT(result.err, mentions("has no option") && !mentions("did you mean"));
  }
}

TEST_CASE("a bad value or a missing part is named") {
  check_bad_input({}, "no command");
  check_bad_input({"count", "-n", "7"}, "needs the option -k");
  check_bad_input({"count", "-n", "-7", "-k", "1"}, "n must not be negative");
  check_bad_input({"count", "-n", "9..5", "-k", "1"}, "from low to high");
  check_bad_input({"count", "-n", "1..1000000000000", "-k", "1"}, "limit");
  check_bad_input({"count", "-n", "7", "-n", "8", "-k", "1"}, "more than once");
  check_bad_input({"count", "-n", "7", "8", "-k", "1"}, "takes no file");
  check_bad_input({"count", "-d", "3.5"}, "must be an integer");
  check_bad_input({"count", "--shard", "4/4"}, "0 <= i < m");
  check_bad_input({"count", "--time-limit", "nan"}, "seconds");
  check_bad_input({"canon"}, "needs a file");
  check_bad_input({"canon", hamming_file, "-q", "6"}, "prime power");
  check_bad_input({"canon", hamming_file, "--threads", "0"}, "threads");
  check_bad_input({"canon", hamming_file, "--colours", "a,b"}, "2 colours");
  check_bad_input({"canon", "tst/data/bad-ragged.txt"}, "bad-ragged.txt, line 2");
  check_bad_input({"equiv", hamming_file}, "two files");
  check_bad_input({"equiv", hamming_file, "tst/data/hexacode.g"}, "GF(4)");
  check_bad_input({"equiv", "tst/data/hexacode.g", "tst/data/hexacode-twice.4"}, "several codes");
}

TEST_CASE("flags take ranges, lists and either spelling of a choice") {
  CHECK(finished_output({"count", "-n", "6..7,8", "-k", "4", "--self-orthogonal", "--weights",
                         "4,8", "--by", "dual-distance,groupOrder", "--format", "csv"}) ==
        "n,k,dualDistance,groupOrder,count\n8,4,4,1344,1\n");
}

TEST_CASE("a value may be joined to its flag, and two dashes end the flags") {
  const std::string table = finished_output({"count", "-n", "8", "-k", "4", "--self-dual"});
  CHECK(table.ends_with("total 2\n"));
  CHECK(finished_output({"count", "-n8", "--self-dual=euclidean", "-k4", "-o-"}) == table);
  CHECK(finished_output({"count", "--self-dual", "-n8", "-k4", "--even=false", "--"}) == table);
  CHECK(finished_output({"count", "--foo", "-h"}) == finished_output({"help", "count"}));
  check_bad_input({"count", "-k", "4", "-n"}, "-n: 1 required N missing");
  check_bad_input({"count", "-n8", "-k4", "--self-dual", "hermitan"}, "did you mean 'hermitian'");
  CHECK_THAT(run_kernel({"convert", "--", "--help"}).err, mentions("cannot read --help"));
  CHECK(codes_in(finished_output(
                     {"extend", "--self-dual", hamming_file, "--as=punctured", "-n8", "-k4"}))
            .size() == 1);
}

TEST_CASE("aut gives the order under each equivalence") {
  const std::string hexacode = "tst/data/hexacode.g";
  CHECK_THAT(finished_output({"aut", hamming_file}),
             mentions(R"("order":"168")") && mentions(R"("orbits":[[1,2,3,4,5,6,7]])"));
  CHECK_THAT(finished_output({"aut", hamming_file, "--colours", "x,y,y,y,y,y,y"}),
             mentions(R"("order":"24")") && mentions(R"("orbits":[[1],[2,3,4,5,6,7]])"));
  CHECK_THAT(finished_output({"aut", hexacode}), mentions(R"("order":"2160")"));
  CHECK_THAT(finished_output({"aut", hexacode, "--equivalence", "monomial"}),
             mentions(R"("order":"1080")"));
  CHECK_THAT(finished_output({"aut", "tst/data/tetracode-signed.txt", "-q", "3"}),
             mentions(R"("order":"48")"));
  CHECK_THAT(finished_output({"aut", "-", "-q", "5", "--form", "euclidean"}, "1\n"),
             mentions(R"("order":"2")"));
}

TEST_CASE("convert computes the attributes that it is asked for") {
  const auto attributes = [](const std::string& equivalence) {
    return finished_output({"convert", "tst/data/hexacode.g", "--attributes",
                            "distance,groupOrder,hullDimension", "--form", "hermitian",
                            "--equivalence", equivalence});
  };
  CHECK_THAT(attributes("semilinear"),
             mentions(R"("distance":4,"groupOrder":"2160","hullDimension":3})"));
  CHECK_THAT(attributes("monomial"), mentions(R"("groupOrder":"1080")"));
  CHECK_THAT(run_kernel({"convert", hamming_file, "--form", "euclidean"}).err,
             mentions("no effect"));
}

TEST_CASE("equiv answers by its exit status") {
  const ScratchFolder folder;
  const std::string first = folder.write("first", "11\n");
  const std::string second = folder.write("second", "12\n");
  CHECK(finished_output({"equiv", first, second, "-q", "3"})
            .starts_with(R"({"equivalent":true,"isometry":{"permutation":[)"));
  const CommandResult no =
      run_kernel({"equiv", first, second, "-q", "3", "--equivalence", "permutation"});
  CHECK(no.status == 1);
  CHECK(no.out.starts_with(R"({"equivalent":false)"));
}

TEST_CASE("a coloured canonical form keeps each colour in its place") {
  const auto forms =
      codes_in(finished_output({"canon", "-", "--colours", "b,a,b"}, "100\n\n001\n\n010\n"));
  REQUIRE(forms.size() == 3);
  CHECK(forms[0] == forms[1]);
  CHECK(forms[2].generator() == matrix_of({{0, 1, 0}}));
}

TEST_CASE("lists keep their order under any number of threads", "[threads]") {
  const Field& field = Field::of(3);
  const IsometryGroup group = IsometryGroup::of(field, Equivalence::monomial);
  Random random(1);
  std::vector<LinearCode> classes;
  for (int n = 2; n <= 12; ++n) {
    for (int k = 1; k < n; ++k) classes.push_back(random_code(random, field, n, k));
  }
  std::vector<LinearCode> codes = classes;
  for (int copy = 0; copy < 5; ++copy) {
    for (const LinearCode& code : classes)
      codes.push_back(image(code, random_isometry(random, field, group, code.length())));
  }
  const std::string input = file_of(codes, CodeFormat::qext);

  const std::vector<LinearCode> forms =
      codes_in(finished_output({"canon", "-", "--threads", "1"}, input));
  REQUIRE(forms.size() == codes.size());
  CHECK(std::equal(forms.begin() + std::ssize(classes), forms.end(), forms.begin()));
  CHECK(codes_in(finished_output({"canon", "-", "--threads", "4"}, input)) == forms);
  for (const char* threads : {"1", "4"}) {
    CHECK(codes_in(finished_output({"unique", "-", "--threads", threads}, input)) == classes);
  }
}

TEST_CASE("the first bad code is the one reported, under any number of threads", "[threads]") {
  std::string input;
  for (int i = 1; i <= 400; ++i) input += i < 300 ? "110\n\n" : "1100\n\n";
  const CommandResult result =
      run_kernel({"canon", "-", "--colours", "a,a,b", "--threads", "4"}, input);
  CHECK(result.status == 2);
  CHECK_THAT(result.err, mentions("code 300: "));
}

TEST_CASE("extend finds the codes above a given one") {
  const auto extended = codes_in(finished_output(
      {"extend", hamming_file, "--as", "punctured", "-n", "8", "-k", "4", "-d", "4"}));
  REQUIRE(extended.size() == 1);
  CHECK(extended[0] == extended[0].dual());
  const auto quaternary = codes_in(
      finished_output({"extend", "-", "--as", "shortened", "-n", "6", "-k", "3", "-d", "4"},
                      "? 2 5 4 1\n10212\n01221\n"));
  REQUIRE(quaternary.size() == 1);
  CHECK(quaternary[0].field().order() == 4);
}

TEST_CASE("an empty classification reads back as an empty list") {
  for (const char* format : {"jsonl", "plain", "qext", "magma", "gap"}) {
    CHECK(
        codes_in(finished_output({"classify", "-n", "7", "-k", "4", "-d", "4", "--format", format}))
            .empty());
  }
}

TEST_CASE("an output file is replaced only by a finished run") {
  const ScratchFolder folder;
  const std::string file = folder.write("codes", "11\n\n11\n");
  CHECK(run_kernel({"convert", hamming_file, "tst/data/bad-ragged.txt", "-o", file}).status == 2);
  CHECK(file_contents(file) == "11\n\n11\n");
  CHECK(folder.size() == 1);

  std::filesystem::create_symlink(file, folder.path("link"));
  CHECK(finished_output({"unique", file, "--format", "plain", "-o", folder.path("link")}).empty());
  CHECK(file_contents(file) == "11\n\n");
  CHECK(folder.size() == 2);
  check_bad_input({"convert", file, "-o", folder.path("absent/codes")}, "cannot write");
}

TEST_CASE("a list command that runs out of time says so and destroys nothing", "[threads]") {
  const ScratchFolder folder;
  const std::string endless = folder.path("pipe");  // no one ever writes to it
  REQUIRE(mkfifo(endless.c_str(), S_IRWXU) == 0);
  const CommandResult stopped = run_kernel({"aut", hamming_file, endless, "--time-limit", "0.05"});
  CHECK(stopped.status == 3);
  CHECK_THROWS_WITH(codes_in(stopped.out), mentions("stopped early"));

  const std::string file = folder.write("codes", "11\n");
  CHECK(run_kernel({"unique", endless, "--time-limit", "0.05", "-o", file}).status == 3);
  CHECK(file_contents(file) == "11\n");
  CHECK(folder.size() == 2);
}

TEST_CASE("a closed pipe or a full disk is a fault") {
  std::array<int, 2> ends{};
  REQUIRE(pipe(ends.data()) == 0);
  close(ends[0]);
  const CommandResult closed = run_kernel({"convert", hamming_file}, "", ends[1]);
  const CommandResult abandoned =
      run_kernel({"request"}, request_for("version", R"("options":{})"), ends[1]);
  close(ends[1]);
  CHECK(abandoned.status != 0);
  CHECK(abandoned.err.empty());
  CHECK(closed.status == 4);
  CHECK_THAT(closed.err, mentions("cannot write standard output"));

  if (std::filesystem::exists("/dev/full")) {
    const CommandResult full = run_kernel({"convert", hamming_file, "-o", "/dev/full"});
    CHECK(full.status == 4);
    CHECK_THAT(full.err, mentions("No space left"));
  }
}

TEST_CASE("the pinned request gets the pinned reply") {
  CHECK(finished_output({"request"}, file_contents("tst/data/formats/request.json")) ==
        file_contents("tst/data/formats/reply.jsonl"));
}

TEST_CASE("requests cover minimal words, tables and files") {
  const std::string even = R"("codes":[{"q":2,"n":3,"generator":[[1,1,0],[0,1,1]]}])";
  CHECK_THAT(finished_output({"request"}, request_for("minimal", even)),
             mentions(R"({"type":"words","count":"3","words":[[)"));
  CHECK(
      finished_output(
          {"request"},
          request_for(
              "table",
              R"("options":{"by":["distance"],"format":"csv"},"rows":[{"n":7,"k":4,"distance":3,"count":"1"}])")) ==
      R"({"type":"finished","text":"n,k,distance,count\n7,4,3,1\n"})"
      "\n");

  const ScratchFolder folder;
  const std::string file = folder.path("it's $(a) file");
  finished_output(
      {"request"},
      request_for("convert", even + R"(,"options":{"format":"plain","output":")" + file + "\"}"));
  CHECK(file_contents(file) == "101\n011\n\n");
  // The receipt of the file may come before or after its code.
  CHECK_THAT(finished_output({"request"}, request_for("convert", R"("files":[")" + file + "\"]")),
             mentions(R"({"q":2,"n":3,"k":2,)"));
}

TEST_CASE("a bad request gets an error record") {
  check_bad_request("", "not valid JSON");
  check_bad_request(std::string(100000, '['), "not valid JSON");
  check_bad_request(R"({"protocol":2,"command":"version"})", "protocol");
  check_bad_request(request_for("cannon", R"("codes":[])"), "did you mean 'canon'");
  check_bad_request(request_for("canon", R"("code":[])"), "did you mean 'codes'");
  check_bad_request(request_for("count", R"("options":{"dual_distance":3})"),
                    "did you mean 'dualDistance'");
  check_bad_request(request_for("count", R"("options":{"n":{}})"), "must be a number");
  check_bad_request(request_for("count", R"("options":{"n":7})"), "needs the option k");
  check_bad_request(request_for("canon", R"("codes":[{"q":3,"generator":[[3]]}])"),
                    "code 1 of the request: the entry 3");
  check_bad_request(request_for("canon", R"("codes":[[[1]]])"), "must be an object");
  check_bad_request(
      request_for("canon", R"("codes":[{"q":2,"generator":[[1]]}],"options":{"parityCheck":true})"),
      "files alone");
  check_bad_request(request_for("table", R"("rows":[{"n":7,"k":4}])"), "'count'");
}

TEST_CASE("serve answers each line as request does, also after a bad one", "[threads]") {
  const std::string even = R"("codes":[{"q":2,"n":3,"generator":[[1,1,0],[0,1,1]]}])";
  std::string requests;
  std::string replies;
  for (const std::string& request :
       {request_for("classify", R"("options":{"n":9,"k":4,"d":3,"limit":2})"),
        request_for("aut", even + R"(,"options":{"colours":[1,1,2]})"), std::string("nonsense"),
        request_for("aut", even),
        request_for("count", R"("options":{"n":9,"k":4,"timeLimit":"infinity"})")}) {
    requests += request + "\n\n";
    replies += run_kernel({"request"}, request).out;
  }
  CHECK_THAT(replies, mentions(R"("order":"2")") && mentions(R"("order":"6")") &&
                          mentions(R"({"type":"row")"));
  CHECK(finished_output({"serve"}, requests) == replies);
  CHECK_THAT(finished_output({"serve"}, request_for("convert", R"("files":["-"])")),
             mentions("standard input holds the requests"));
}

TEST_CASE("a file name in a request and in its reply may be any bytes") {
  const ScratchFolder folder;
  const auto reading = [&](const std::string& name) {
    return run_kernel({"request"},
                      request_for("convert", R"("files":[")" + folder.path(name) + "\"]"));
  };
  folder.write("caf\xe9 \\udce9 \xf0\x9f\x92\x80", "11\n");
  CHECK(reading("caf\xe9 \\\\udce9 \xf0\x9f\x92\x80").status == 0);
  CHECK(reading(R"(caf\uDCE9 \\udce9 \ud83d\udc80)").status == 0);
  CHECK_THAT(reading("absent\xe9").out, mentions(R"(absent\udce9)"));
  CHECK_THAT(reading(R"(a\u0000e9)").out, mentions("null character"));
}
