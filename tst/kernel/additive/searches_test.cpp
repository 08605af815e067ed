// The searches beyond the reach of the brute force: published counts, agreement with one another,
// the bounds, the checks of `verify`, and the released rules.
#include "additive/samples.hpp"
#include "problem/request.hpp"
#include "support/node_digest.hpp"
#include "support/sabotaged_tree.hpp"

namespace codeclass {
namespace {

Problem problem_for(CodeKind kind, int p, int n, int k, int d = 1, bool is_pure = false) {
  ConstraintValues constraints = {{"d", {d}}};
  if (is_pure) constraints["pure"] = {};
  return validated_problem({.q = kind.field_order(Field::of(p)),
                            .lengths = {n},
                            .dimensions = {k},
                            .constraints = constraints,
                            .family = kind.family,
                            .gates = kind.gates});
}

ServedPart served_by(const char* name, const Problem& problem) {
  return {problem, search_named(name)->tree(problem, problem, CanonizerKind::native)};
}

// Returns the counts of the rows of a table, separated by spaces.
std::string counts_of(const std::string& flags) {
  std::string counts;
  const nlohmann::json table = json_of("count --format json --threads 1 " + flags);
  for (const nlohmann::json& row : table.at("rows"))
    counts += (counts.empty() ? "" : " ") + row.at("count").get<std::string>();
  return counts;
}

TEST_CASE("the published numbers of quantum and additive codes hold") {
  // These are from the census of Cross and Vandeth.
  CHECK(counts_of("--stabilizer -n 5 -k 0..4 --verify") == "11 36 40 19 5");
  CHECK(counts_of("--stabilizer -n 7 -k 0..6 --verify") == "59 448 1075 852 267 48 7");
  CHECK(counts_of("--stabilizer -n 7 -k 1 -d 3") == "19");
  CHECK(counts_of("--stabilizer -n 7 -k 1 -d 3 --indecomposable") == "16");
  CHECK(counts_of("--css -n 9 -k 1 -d 3 --indecomposable") == "19");
  CHECK(counts_of("--stabilizer -q 3 -n 7 -k 0 --verify") == "121");
  CHECK(counts_of("--additive -q 4 -n 4 -k 4") == "70");
  CHECK(counts_of("--additive -q 4 -n 5 -k 5 -d 3") == "9");
}

TEST_CASE("the self-dual codes of 10 qubits have their published number", "[slow]") {
  CHECK(counts_of("--stabilizer -n 10 -k 0 --verify") == "3990");
}

// Checks that a search that prunes by the distance finds as many codes as a census has.
void check_pruning(const std::string& flags, const std::vector<std::string>& searches) {
  INFO(flags);
  const nlohmann::json census = json_of("count --format json --by distance " + flags).at("rows");
  for (int d = 2; d <= 4; ++d) {
    long expected = 0;
    for (const nlohmann::json& row : census)
      expected += row["distance"] >= d ? std::stol(row["count"].get<std::string>()) : 0;
    for (const std::string& search : searches) {
      INFO(search << " with d = " << d);
      CHECK(json_of(
                text("count --format json --no-bounds ", flags, " -d ", d, " --algorithm ", search))
                .at("count") == text(expected));
    }
  }
}

TEST_CASE("pruning by the distance loses no code") {
  check_pruning("--stabilizer -n 1..6 -k 0..3", {"qudits", "stabilizer-lines"});
  check_pruning("--stabilizer -n 7 -k 1", {"qudits", "stabilizer-lines"});
  check_pruning("--stabilizer -q 3 -n 5 -k 0..2", {"qudits"});
  check_pruning("--css -n 8 -k 0..1", {"qudits"});
  check_pruning("--css --gates permutation -n 7 -k 0..2", {"qudits"});
  check_pruning("--additive -q 4 -n 2..5 -k 3..4",
                {"parity-check-subspaces", "generator-subspaces"});
}

// Checks that the bounds allow each cell and distance for which a search without them finds a code.
void check_bounds(CodeKind kind, int p, const std::string& cells, bool is_pure = false) {
  const nlohmann::json rows = json_of(text("count --format json --no-bounds --by distance -d 2 ",
                                           flags_of(kind, p), is_pure ? " --pure " : " ", cells))
                                  .at("rows");
  REQUIRE(!rows.empty());
  for (const nlohmann::json& row : rows) {
    const Cell cell = {row["n"], row["k"]};
    for (int d = 2; d <= row["distance"]; ++d) {
      INFO(flags_of(kind, p) << ' ' << row << " with d = " << d);
      CHECK(why_impossible(problem_for(kind, p, cell.n, cell.k, d, is_pure), cell).value_or("") ==
            "");
    }
  }
}

TEST_CASE("the bounds exclude no cell that has a code") {
  for (const bool is_pure : {false, true}) {
    check_bounds(stabilizer_kind(), 2, "-n 1..7 -k 0..7", is_pure);
    check_bounds(stabilizer_kind(), 3, "-n 1..5 -k 0..5", is_pure);
  }
  check_bounds(stabilizer_kind(), 5, "-n 1..4 -k 0..4");
  check_bounds(css_kind(), 2, "-n 1..8 -k 0..8");
  check_bounds(additive_kind(1), 2, "-n 1..9 -k 1..9");
  check_bounds(additive_kind(2), 2, "-n 1..5 -k 1..10");
  check_bounds(additive_kind(2), 3, "-n 1..4 -k 1..4");
}

TEST_CASE("the bounds allow the best known qubit codes, and exclude some others") {
  const auto is_excluded = [](int n, int k, int d) {
    return why_impossible(problem_for(stabilizer_kind(), 2, n, k, d), {n, k}).has_value();
  };
  // The existence of these, and the absence of the next, are in Table III of [CRSS98].
  for (const auto& [n, k, d] : {std::tuple{8, 3, 3},
                                {10, 2, 4},
                                {11, 1, 5},
                                {12, 0, 6},
                                {16, 10, 3},
                                {17, 1, 7},
                                {17, 9, 4},
                                {18, 0, 8},
                                {21, 15, 3},
                                {25, 1, 9},
                                {28, 14, 5},
                                {30, 0, 12},
                                {40, 33, 3},
                                {85, 77, 3}}) {
    INFO(n << ' ' << k << ' ' << d);
    CHECK(!is_excluded(n, k, d));
  }
  for (const auto& [n, k, d] : {std::tuple{3, 1, 2},
                                {4, 0, 3},
                                {4, 1, 3},
                                {6, 2, 3},
                                {7, 2, 3},
                                {8, 4, 3},
                                {9, 1, 4},
                                {9, 1, 5},
                                {10, 1, 5},
                                {11, 0, 6}}) {
    INFO(n << ' ' << k << ' ' << d);
    CHECK(is_excluded(n, k, d));
  }
  // There is a [[6,1,3]] code, but no pure one.
  CHECK(!is_excluded(6, 1, 3));
  CHECK(run_line("find --stabilizer -n 6 -k 1 -d 3 --pure").status == 1);
  CHECK(why_impossible(problem_for(additive_kind(2), 2, 7, 10, 3), {7, 10}).has_value());
}

TEST_CASE("the mass formula fails if a class is lost or repeated, or has a wrong group") {
  const std::pair<const char*, Problem> cases[] = {
      {"qudits", problem_for(stabilizer_kind(), 2, 4, 1)},
      {"qudits", problem_for(stabilizer_kind(), 3, 3, 1)},
      {"qudits", problem_for(css_kind(), 2, 4, 1)},
      {"qudits", problem_for(css_kind(Gates::xz_swap), 3, 3, 1)},
      {"stabilizer-lines", problem_for(stabilizer_kind(), 2, 4, 2)},
      {"parity-check-subspaces", problem_for(additive_kind(2), 2, 3, 3)},
      {"generator-subspaces", problem_for(additive_kind(2), 3, 3, 2)}};
  for (const auto& [search, problem] : cases) {
    INFO(search << ' ' << flags_of(problem.kind, problem.field->order()));
    const ServedPart part = served_by(search, problem);
    const Report honest = sabotaged_count(part, Sabotage::none);
    REQUIRE(honest.count.value() > 1);
    CHECK(honest.verification.value().identity.starts_with("mass formula"));
    for (int victim = 0; victim < honest.count; ++victim) {
      for (const Sabotage sabotage : {Sabotage::drop, Sabotage::duplicate})
        CHECK_THROWS_WITH(sabotaged_count(part, sabotage, victim),
                          mentions("mass formula fails at"));
      CHECK_THROWS_AS(sabotaged_count(part, Sabotage::wrong_order, victim), Fault);
    }
  }
}

TEST_CASE("double counting fails if a code of some distance is lost") {
  for (const char* search : {"qudits", "stabilizer-lines"}) {
    const ServedPart part = served_by(search, problem_for(stabilizer_kind(), 2, 5, 1, 2));
    CHECK(sabotaged_count(part, Sabotage::none).count.value() > 1);
    CHECK_THROWS_WITH(sabotaged_count(part, Sabotage::drop, 1),
                      mentions("double counting fails at"));
  }
}

// The digests are those of the release that first had the rule. If one changes, the search needs a
// new version of its rule.
TEST_CASE("the rules for additive codes give the nodes that they gave when they were released") {
  std::map<std::string, NodeDigest> digests;
  const auto add = [&](const char* search, const Problem& problem) {
    const ServedPart part = served_by(search, problem);
    digests[text(search, ' ', part.tree->rule())].add(*part.tree);
  };
  for (const char* search : {"qudits", "stabilizer-lines"}) {
    add(search, problem_for(stabilizer_kind(), 2, 6, 2));
    add(search, problem_for(stabilizer_kind(), 2, 7, 1, 3));
  }
  add("qudits", problem_for(stabilizer_kind(), 2, 8, 0));
  add("qudits", problem_for(stabilizer_kind(), 3, 5, 1, 2));
  for (const Gates gates : {Gates::clifford, Gates::xz_swap, Gates::permutation}) {
    add("qudits", problem_for(css_kind(gates), 2, 7, 1, 2));
    add("qudits", problem_for(css_kind(gates), 3, 5, 1));
  }
  for (const char* search : {"parity-check-subspaces", "generator-subspaces"}) {
    add(search, problem_for(additive_kind(2), 2, 6, 5, 3));
    add(search, problem_for(additive_kind(3), 2, 3, 4));
    add(search, problem_for(additive_kind(2), 3, 4, 4, 2));
  }
  std::string lines;
  for (const auto& [rule, digest] : digests) lines += text(rule, ' ', std::hex, digest.value, '\n');
  CHECK(lines ==
        "generator-subspaces subspaces/1 50f9e7a1332e03ec\n"
        "parity-check-subspaces subspaces/1 8fceff3b067e1a5a\n"
        "qudits qudits/1 98e208623d2f3069\n"
        "stabilizer-lines subspaces/1 34d9534227ab334d\n");
}

}  // namespace
}  // namespace codeclass
