// The commands and the machinery of long runs, for additive, stabilizer and CSS codes.
#include "additive/samples.hpp"
#include "base/digest.hpp"
#include "base/pattern.hpp"
#include "io/additive/additive_writer.hpp"

namespace codeclass {
namespace {

const std::string quantum_data = "tst/data/quantum/";

// There is one problem for each search and family.
const std::string medium_problems[] = {
    "--stabilizer -n 6 -k 1..2 --algorithm qudits",
    "--stabilizer -n 7 -k 3 -d 2 --algorithm stabilizer-lines",
    "--stabilizer -q 3 -n 5 -k 1",
    "--css -n 7 -k 1 --distance-x 3",
    "--css --gates xz-swap -n 6 -k 2",
    "--additive -q 4 -n 4 -k 3..6 --algorithm parity-check-subspaces",
    "--additive -q 9 -n 4 -k 3 --algorithm generator-subspaces"};

std::multiset<std::string> listed_codes(const std::string& list) {
  std::multiset<std::string> codes;
  for (const std::string& line : split(list, '\n')) {
    if (line.starts_with(R"({"q":)")) codes.insert(line);
  }
  return codes;
}

Matrix matrix_of_json(const nlohmann::json& written) {
  return rows_of_json(additive_kind(1), Field::max_order, static_cast<int>(written.size()),
                      written);
}

AdditiveIsometry isometry_of_json(const nlohmann::json& written) {
  AdditiveIsometry isometry;
  for (const int position : written.at("permutation")) isometry.permutation.push_back(position - 1);
  for (const nlohmann::json& matrix : written.at("matrices"))
    isometry.matrices.push_back(matrix_of_json(matrix));
  return isometry;
}

TEST_CASE("threads give the same list, and shards merge to it") {
  for (const std::string& problem : medium_problems) {
    INFO(problem);
    const std::string list = output_of("classify --threads 1 " + problem);
    REQUIRE(listed_codes(list).size() > 20);
    CHECK((output_of("classify --threads 3 " + problem) == list));
    const ScratchFolder folder;
    std::string lists = "merge", counts = "merge --format csv";
    for (int i = 0; i < 3; ++i) {
      const std::string shard = text(problem, " --verify --shard ", i, "/3 -o ");
      output_of("classify " + shard + folder.path(text("codes", i)));
      output_of("count --by groupOrder " + shard + folder.path(text("counts", i)));
      lists += ' ' + folder.path(text("codes", i));
      counts += ' ' + folder.path(text("counts", i));
    }
    const std::string merged = output_of(lists);
    CHECK((listed_codes(merged) == listed_codes(list)));
    // A verified list can be read again, with no text left over.
    const std::string convert = "convert - --strict " + problem.substr(0, problem.find(' '));
    CHECK((listed_codes(output_of(convert, merged)) == listed_codes(list)));
    CHECK(output_of(counts) == output_of("count --by groupOrder --format csv " + problem));
  }
}

TEST_CASE("shards of another family or other gates are not merged") {
  const ScratchFolder folder;
  output_of("count --css -n 5 -k 1 --shard 0/2 -o " + folder.path("first"));
  for (const char* flags : {"--stabilizer", "--css --gates permutation", "--dual-distance 1"}) {
    output_of(text("count ", flags, " -n 5 -k 1 --shard 1/2 -o ", folder.path("second")));
    CHECK(run_line(text("merge ", folder.path("first"), ' ', folder.path("second"))).status == 2);
  }
}

TEST_CASE("a run that is stopped again and again resumes to the same list", "[slow]") {
  for (const std::string problem :
       {"--stabilizer -n 8 -k 1", "--css -n 9 -k 1 -d 2", "--additive -q 4 -n 6 -k 4",
        "--stabilizer -n 7 -k 3 --algorithm stabilizer-lines"}) {
    INFO(problem);
    const ScratchFolder folder;
    const std::string call = text("classify --verify --threads 1 ", problem, " -o ",
                                  folder.path("codes"), " --checkpoint ", folder.path("saved"));
    CommandResult result = {.status = 3};
    for (double seconds = 0.001; result.status == 3; seconds *= 1.5)
      result = run_line(text(call, " --time-limit ", seconds));
    REQUIRE(result.status == 0);
    CHECK_THAT(result.err, mentions("resuming"));
    CHECK((listed_codes(file_contents(folder.path("codes"))) ==
           listed_codes(output_of("classify " + problem))));
  }
}

TEST_CASE("a checkpoint serves only its own family and gates") {
  const ScratchFolder folder;
  const std::string call =
      "count -n 12 -k 2 --time-limit 0.02 --checkpoint " + folder.path("saved");
  REQUIRE(run_line(call + " --css").status == 3);
  CHECK(run_line(call + " --css --gates xz-swap").status == 2);
  CHECK(run_line(call + " --stabilizer").status == 2);
  CHECK_THAT(run_line(call + " --css").err, mentions("resuming"));
}

TEST_CASE("a report gives a command that recomputes its checksum") {
  for (const std::string& problem : medium_problems) {
    INFO(problem);
    const ScratchFolder folder;
    const std::string list =
        output_of(text("classify ", problem, " --report ", folder.path("report")));
    const std::string report = file_contents(folder.path("report"));
    const std::string flags(first_match(report, R"(codeclass convert FILE (.*) \| sha256sum)")[1]);
    REQUIRE(!flags.empty());
    CHECK_THAT(report,
               mentions("SHA-256 " + Sha256().add(output_of("convert - " + flags, list)).text()));
  }
}

TEST_CASE("an estimate of a small count is close") {
  for (const auto& [problem, count] :
       {std::pair{"--stabilizer -n 7 -k 1", 448}, {"--additive -q 4 -n 4 -k 4", 70}}) {
    const double estimate =
        std::stod(json_of(text("estimate --format json ", problem)).at("count").get<std::string>());
    CHECK((count < 2 * estimate && estimate < 2 * count));
  }
}

TEST_CASE("find gives a code that meets the constraints, or proves that there is none") {
  for (const auto& [kind, p, n, k, d] : {std::tuple{stabilizer_kind(), 2, 8, 3, 3},
                                         {stabilizer_kind(), 2, 6, 0, 4},
                                         {stabilizer_kind(), 3, 5, 1, 3},
                                         {css_kind(), 2, 7, 1, 3},
                                         {css_kind(), 3, 3, 1, 2},
                                         {additive_kind(2), 2, 6, 6, 4},
                                         {additive_kind(2), 3, 4, 4, 3}}) {
    const std::string call = text("find ", flags_of(kind, p), " -n ", n, " -k ", k, " -d ", d);
    INFO(call);
    const AdditiveCode code =
        given_code(kind, p, rows_of_record(kind, p, code_records(output_of(call)).at(0)));
    CHECK((code.length() == n && code.dimension() == k));
    CHECK(json_of(text("distance - --", kind.name()),
                  text_of_code(CodeFormat::jsonl, code))["distance"] == d);
  }
  CHECK(run_line("find --stabilizer -n 6 -k 2 -d 3").status == 1);
  CHECK(run_line("find --stabilizer -n 7 -k 0 -d 4").status == 1);
  CHECK(run_line("find --css -n 5 -k 1 -d 3").status == 1);
}

TEST_CASE("optimal gives the greatest distance of a census, and the number of its classes") {
  for (const std::string flags :
       {"--stabilizer -n 1..7 -k 0..2", "--css -n 2..7 -k 0..2",
        "--stabilizer -q 3 -n 2..4 -k 0..2", "--additive -q 4 -n 2..4 -k 1..7"}) {
    std::map<std::pair<int, int>, nlohmann::json> best;
    const nlohmann::json census = json_of("count --by distance --format json " + flags);
    for (const nlohmann::json& row : census.at("rows")) best[{row["n"], row["k"]}] = row;
    const nlohmann::json rows = json_of("optimal --classes --format json " + flags).at("rows");
    CHECK(rows.size() == best.size());
    for (const nlohmann::json& row : rows) {
      INFO(flags << ' ' << row);
      const nlohmann::json& expected = best.at({row["n"], row["k"]});
      CHECK((row["lower"] == expected["distance"] && row["upper"] == expected["distance"]));
      CHECK(row["classes"] == expected["count"]);
    }
  }
}

TEST_CASE("a time limit leaves true bounds on a distance") {
  // The literature gives this bicycle code the parameters [[288,12,18]].
  const Matrix rows = bicycle_rows(2, 12, 12, {{3, 0}, {0, 2}, {0, 7}}, {{0, 3}, {1, 0}, {2, 0}});
  Random random(1);
  const Matrix rotated =
      moved_rows(2, rows, random_additive_isometry(stabilizer_kind(), 2, 288, random));
  for (const Matrix& given : {rows, rotated}) {
    const CommandResult result =
        run_line("distance - --stabilizer --threads 1 --time-limit 0.05",
                 text_of_code(CodeFormat::pauli, given_code(stabilizer_kind(), 2, given)));
    CHECK(result.status == 3);
    const nlohmann::json bounds = nlohmann::json::parse(result.out);
    CHECK((bounds["lower"] <= 18 && bounds["upper"] >= 18 && !bounds.contains("distance")));
    const Matrix word = pauli_rows(bounds["pauli"].get<std::string>());
    CHECK(symbol_weight(word.row(0), 2) == bounds["upper"]);
    CHECK(is_logical_operator(2, given, word.row(0)));
  }
}

TEST_CASE("aut writes generators, gates and a logical action that are right as they are written") {
  // These are the images of X and Z under the gates of Stim, without signs.
  const std::map<std::string, std::string> images = {{"I", "X Z"},     {"H", "Z X"},
                                                     {"S", "Y Z"},     {"SQRT_X", "X Y"},
                                                     {"C_XYZ", "Y X"}, {"C_ZYX", "Z Y"}};
  const CodeKind kind = stabilizer_kind();
  for (const auto& [p, rows] :
       {std::pair{2, five_qubit_rows()}, {2, pauli_rows("XXXYI ZZZZI")}, {3, toric_rows(3, 2)}}) {
    const nlohmann::json record =
        code_records(output_of("aut - --logical " + flags_of(kind, p),
                               text_of_code(CodeFormat::xz, given_code(kind, p, rows))))
            .at(0);
    const Matrix logicals = rows_of_json(kind, p, record["n"], record["logicals"]);
    REQUIRE(!record["generators"].empty());
    for (const nlohmann::json& generator : record["generators"]) {
      const AdditiveIsometry isometry = isometry_of_json(generator);
      CHECK(spans_alike(p, moved_rows(p, rows, isometry), rows));
      for (int i = 0; p == 2 && i < isometry.matrices.size(); ++i)
        CHECK(isometry.matrices[i] == pauli_rows(images.at(generator["gates"][i])));
      const Matrix claimed =
          product(Field::of(p), matrix_of_json(generator["logicalAction"]), logicals);
      Matrix moved = moved_rows(p, logicals, isometry);
      for (int i = 0; i < moved.rows(); ++i) {
        add_multiple(Field::of(p), moved.row(i), p - 1, claimed.row(i));
        CHECK(is_in_span(p, rows, moved.row(i)));
      }
    }
  }
}

TEST_CASE("weights gives the enumerators of the stabilizer and of the normalizer") {
  const std::string five = "XZZXI\nIXZZX\nXIXZZ\nZXIXZ\n";
  const nlohmann::json whole = json_of("weights - --stabilizer", five);
  CHECK(whole["weightDistribution"].dump() == R"(["1","0","0","0","15","0"])");
  CHECK(whole["normalizerWeightDistribution"].dump() == R"(["1","0","0","30","15","18"])");
  CHECK(json_of("weights - --stabilizer --max-weight 3", five)["normalizerWeightDistribution"]
            .dump() == R"(["1","0","0","30"])");
}

TEST_CASE("the sample files of quantum codes have their known answers") {
  for (const auto& [file, n] : {std::pair{"stabilizer-xz.txt", 6}, {"stabilizer-json.json", 5}}) {
    const nlohmann::json code =
        code_records(output_of("aut --stabilizer " + quantum_data + file)).at(0);
    CHECK((code["n"] == n && code["k"] == 2 && code["order"] == "8"));
  }
  const std::string list = quantum_data + "css-list.txt";
  CHECK(code_records(output_of("convert --css " + list)).size() == 4);
  CHECK(code_records(output_of("unique --css --gates permutation " + list)).size() == 2);
  CHECK(json_of("distance --stabilizer tst/data/distances/stabilizer-40-10.txt")["distance"] == 6);
  CHECK(json_of("distance --stabilizer tst/data/distances/stabilizer-50-10.txt")["distance"] == 8);
}

TEST_CASE(
    "the Tanner graphs of a large code give an isometry, and a subgroup that is labelled so") {
  const std::string files[] = {quantum_data + "bicycle.mtx",
                               quantum_data + "bicycle.relabelled.mtx"};
  const auto rows_in = [](const std::string& file) {
    return rows_of_record(css_kind(), 2, code_records(output_of("convert --css " + file)).at(0));
  };
  const nlohmann::json answer =
      json_of(text("equiv --css --gates permutation ", files[0], ' ', files[1]));
  CHECK(spans_alike(2, moved_rows(2, rows_in(files[0]), isometry_of_json(answer.at("isometry"))),
                    rows_in(files[1])));
  const nlohmann::json code =
      code_records(output_of("aut --css --gates permutation --tanner " + files[0])).at(0);
  CHECK((code["n"] == 254 && code["k"] == 44 && code["subgroupOrder"] == "127" &&
         !code.contains("order")));
}

}  // namespace
}  // namespace codeclass
