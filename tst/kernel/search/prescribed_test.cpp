#include <algorithm>
#include <map>
#include <set>

#include "base/integers.hpp"
#include "code/composition_series.hpp"
#include "job/job.hpp"
#include "problem/prescribed_group.hpp"
#include "search/prescribed/centralizer.hpp"
#include "support/catch.hpp"
#include "support/command_runner.hpp"
#include "support/kept_codes.hpp"
#include "support/random_problem.hpp"

namespace codeclass {
namespace {

constexpr const char* orbit_searches[] = {"parity-check-orbits", "generator-orbits"};

Isometry random_element(const Field& field, IsometryGroup group, int length, Random& random) {
  Isometry isometry = Isometry::identity(length);
  for (int i = 0; i < length; ++i) {
    std::swap(isometry.permutation[i], isometry.permutation[random.below(i + 1)]);
    isometry.scalars[i] = field.exp(random.below(group.scalars) * group.scalar_step(field));
  }
  isometry.frobenius = static_cast<int>(random.below(group.field_automorphisms));
  return isometry;
}

// A random group would mostly be huge. So this one acts alike on several blocks of a few
// coordinates, and is then conjugated.
std::vector<Isometry> random_small_group(const Problem& problem, int length, Random& random) {
  const Field& field = *problem.field;
  const IsometryGroup group = random.below(3) == 0 ? IsometryGroup() : problem.group;
  const int block = random.between(1, random.below(3) == 0 ? length : std::min(length, 4));
  const int moved = block * random.between(1, length / block);
  const Isometry relabelling = random_element(field, problem.group, length, random);
  std::vector<Isometry> generators(random.between(1, 2), Isometry::identity(length));
  for (Isometry& generator : generators) {
    const Isometry action = random_element(field, group, block, random);
    generator.frobenius = action.frobenius;
    for (int i = 0; i < moved; ++i) {
      generator.permutation[i] = i - i % block + action.permutation[i % block];
      generator.scalars[i] = action.scalars[i % block];
    }
    generator = compose(field, compose(field, inverse(field, relabelling), generator), relabelling);
  }
  return generators;
}

bool fixes(const std::vector<Isometry>& generators, const LinearCode& code) {
  return std::ranges::all_of(generators, [&](const Isometry& g) { return image(code, g) == code; });
}

void compare_with_all_subspaces(std::uint64_t seed, int problems) {
  Random random(seed);
  int telling = 0;
  for (int i = 0; i < problems; ++i) {
    Problem problem = random_tiny_problem(random);
    const int n = problem.cells.back().n;
    std::erase_if(problem.cells, [n](Cell cell) { return cell.n != n; });
    const std::vector<Isometry> generators = random_small_group(problem, n, random);
    std::multiset<std::pair<int, int>> expected;
    for (const Cell cell : problem.cells) {
      for (const LinearCode& code : all_subspaces(*problem.field, cell)) {
        if (!fixes(generators, code)) continue;
        const std::pair key(cell.k, orbit_index(code, problem.group));
        if (!expected.contains(key) && meets(problem.constraints, code)) expected.insert(key);
      }
    }
    telling += !expected.empty() && expected.size() < brute_force(problem).size();

    problem.other_constraints["automorphisms"] = isometries_as_numbers(generators);
    problem.uses_bounds = i % 3 != 0;
    for (const char* const search : orbit_searches) {
      INFO(describe(problem) << " by " << search);
      KeptCodes kept(problem);
      run_job({problem, {.algorithm = search, .threads = 1, .verify = i % 4 != 0}, &kept});
      std::multiset<std::pair<int, int>> found;
      for (const LinearCode& code : kept.codes) {
        CHECK(fixes(generators, code));
        found.emplace(code.dimension(), orbit_index(code, problem.group));
      }
      CHECK(found == expected);
    }
  }
  CHECK(telling > problems / 8);
}

TEST_CASE("a prescribed group gives the classes of the subspaces that it fixes") {
  compare_with_all_subspaces(1, 60);
}

TEST_CASE("so do many more groups", "[slow]") { compare_with_all_subspaces(2, 600); }

// So the option verify accepts each right rejection of a code, and notices each wrong one.
TEST_CASE("a code has another parent exactly if the parent test rejects it") {
  struct Unmetered final : WorkSink {
    void charge(Work /*work*/) override {}
  } sink;
  WorkMeter meter;
  meter.start(sink);
  Random random(4);
  std::map<bool, int> verdicts;
  for (int i = 0; i < 150; ++i) {
    const Problem problem = random_tiny_problem(random);
    const Cell cell = problem.cells.back();
    const AmbientModule module(*problem.field, problem.group,
                               random_small_group(problem, cell.n, random));
    if (std::ranges::any_of(module.generators, &Isometry::frobenius)) continue;
    const int orbit = static_cast<int>(module.orbits.size()) - 1;
    const int start = module.orbits.back().start;
    int budget = 100;
    for (const LinearCode& code : all_subspaces(*problem.field, cell)) {
      if (!fixes(module.generators, code) || --budget < 0) continue;
      Matrix last(0, cell.n - start);
      for (int row = 0; row < cell.k; ++row)
        last.append_row(code.generator().row(row).subspan(start));
      const int rank = LinearCode(*problem.field, last).dimension();
      for (const bool is_exact : {false, true}) {
        const bool passes = has_canonical_last_orbit(module, orbit, code, rank, is_exact, meter);
        CHECK(has_other_parent(module, orbit, code, is_exact, meter) == !passes);
        ++verdicts[passes];
      }
    }
  }
  CHECK(std::min(verdicts[false], verdicts[true]) > 100);
}

TEST_CASE("a prescribed order gives the plain classification, filtered", "[slow]") {
  Random random(3);
  int telling = 0;
  for (int i = 0; i < 400; ++i) {
    Problem problem = random_small_problem(random);
    problem.cells = {problem.cells.back()};
    // So small a group leaves the search on the wrong side most of the space to try.
    if (saturated_power(problem.field->order(), problem.cells[0].n) > 20'000) continue;
    const BigInt all = run_job({problem, {.algorithm = "search", .threads = 1}}).count.value();
    if (all > 3000) continue;
    problem.other_constraints["automorphismOrder"] = {std::array{2, 2, 3, 3, 5}[random.below(5)]};
    const Report filtered = run_job({problem, {"rows", CanonizerKind::native, 1}});
    telling += filtered.count > 0 && filtered.count < all;
    for (const char* const search : orbit_searches) {
      INFO(describe(problem) << " by " << search);
      CHECK(run_job({problem, {.algorithm = search, .threads = 1, .verify = i % 2 == 0}}).rows ==
            filtered.rows);
    }
  }
  CHECK(telling > 25);
}

TEST_CASE("an involution may need scalars of high order, or a field automorphism", "[slow]") {
  for (const int q : {4, 5, 9, 16, 17}) {
    for (const Equivalence equivalence : {Equivalence::semilinear, Equivalence::monomial}) {
      ProblemRequest request = cell_request(q, q < 9 ? 8 : 6, 3, q < 9 ? 4 : 3);
      request.equivalence = equivalence;
      request.others = {{"automorphismOrder", {2}}};
      const Problem problem = make_problem(request);
      INFO(describe(problem));
      CHECK(run_job({problem, {"orbits"}}).count == run_job({problem, {"rows"}}).count);
    }
  }
}

TEST_CASE("composition factors have the dimensions that the theory gives") {
  const auto dimensions = [](int q, const std::vector<Isometry>& generators) {
    std::multiset<int> found;
    for (const CompositionFactor& factor : composition_series(Field::of(q), generators)) {
      found.insert(factor.dimension());
    }
    return found;
  };
  CHECK(dimensions(2, {cyclic_shift(21, 1)}) == std::multiset{1, 2, 3, 3, 6, 6});
  CHECK(dimensions(3, {cyclic_shift(12, 1)}) == std::multiset{1, 1, 1, 1, 1, 1, 2, 2, 2});
  CHECK(dimensions(16, {cyclic_shift(15, 1)}).size() == 15);
  // The symmetric group has the even words and the word of ones as its only proper submodules.
  Isometry transposition = Isometry::identity(8);
  std::swap(transposition.permutation[0], transposition.permutation[1]);
  CHECK(dimensions(2, {cyclic_shift(8, 1), transposition}) == std::multiset{1, 1, 6});
}

TEST_CASE("published counts of self-dual codes with an automorphism", "[slow]") {
  const auto count = [](int n, int d, int divisor, int prime) {
    ProblemRequest request = cell_request(2, n, n / 2, d);
    request.divisor = divisor;
    request.others = {{"automorphismOrder", {prime}}};
    return run_job({make_problem(request), {.verify = true}}).count;
  };
  CHECK(count(24, 8, 4, 11) == 1);
  CHECK(count(32, 8, 4, 7) == 3);
  CHECK(count(32, 8, 4, 31) == 2);
  CHECK(count(40, 8, 4, 19) == 3);
}

std::vector<std::string> quasi_cyclic_call(const std::string& command,
                                           std::vector<std::string> more) {
  more.insert(more.begin(),
              {command, "-n", "21", "-k", "7", "-d", "4", "--quasi-cyclic", "3", "--quiet"});
  return more;
}

TEST_CASE("threads, shards and checkpoints keep each class once", "[threads]") {
  const ScratchFolder folder;
  const std::vector<std::string> by = {"--by", "groupOrder", "--format", "csv"};
  const std::string counts = run_kernel(quasi_cyclic_call("count", by)).out;
  const std::string codes =
      run_kernel(quasi_cyclic_call("classify", {"--threads", "1", "--format", "plain"})).out;
  REQUIRE(std::ranges::count(counts, '\n') > 5);
  CHECK(run_kernel(quasi_cyclic_call("classify", {"--threads", "3", "--format", "plain"})).out ==
        codes);

  for (const std::string command : {"count", "classify"}) {
    std::vector<std::string> merge = {"merge", "--format", command == "count" ? "csv" : "plain"};
    for (const std::string shard : {"0", "1", "2"}) {
      merge.push_back(folder.path(command + shard));
      std::vector<std::string> flags = {"--shard", shard + "/3", "--verify", "-o", merge.back()};
      if (command == "count") flags.insert(flags.end(), {"--by", "groupOrder"});
      REQUIRE(run_kernel(quasi_cyclic_call(command, flags)).status == 0);
    }
    const CommandResult result = run_kernel(merge);
    CHECK_THAT(result.err, mentions("holds under the prescribed group"));
    const std::string& merged = result.out;
    if (command == "count") {
      CHECK(merged == counts);
    } else {
      CHECK(run_kernel({"unique", "-", "--format", "plain"}, merged).out == merged);
      CHECK(merged.size() == codes.size());
    }
  }
}

TEST_CASE("a run under a prescribed order resumes from its checkpoints", "[slow]") {
  const ScratchFolder folder;
  const std::vector<std::string> call = {"classify",
                                         "-n",
                                         "18",
                                         "-k",
                                         "8",
                                         "-d",
                                         "5",
                                         "--automorphism-order",
                                         "3",
                                         "--format",
                                         "plain",
                                         "--algorithm",
                                         "parity-check-orbits",
                                         "--verify"};
  std::vector<std::string> limited = call;
  limited.insert(limited.end(), {"--checkpoint", folder.path("saved"), "--time-limit", "0.05"});
  CommandResult result = run_kernel(limited);
  for (int runs = 0; result.status == 3 && runs < 1000; ++runs) result = run_kernel(limited);
  CHECK_THAT(result.err, mentions("1807 classes") && mentions("holds under the prescribed group"));
  CHECK(result.out == run_kernel(call).out);
}

TEST_CASE("the generators of a group are read, or refused with the cause") {
  const ScratchFolder folder;
  const auto count = [](const std::string& q, const std::string& option, const std::string& value) {
    const CommandResult result = run_kernel(
        {"count", "-q", q, "-n", "6", "-k", "3", option, value, "--format", "csv", "--quiet"});
    return result.out + result.err;
  };
  const std::string group = run_kernel({"aut", "tst/data/hexacode.txt", "-q", "4"}).out;
  CHECK_THAT(count("4", "--automorphisms", group), mentions("6,3,1\n"));
  CHECK_THAT(count("4", "--automorphisms", folder.write("group", group)), mentions("6,3,1\n"));
  CHECK_THAT(count("2", "--automorphisms", group), mentions("over GF(4)"));
  CHECK_THAT(count("2", "--automorphisms", "absent"), mentions("readable file"));
  CHECK_THAT(count("3", "--automorphisms", R"({"permutation":[1,1],"scalars":[1,2]})"),
             mentions("permutation of 1 to n"));
  CHECK(count("2", "--permutations", "(1,2,3)(4,5,6);(1,4)(2,5)(3,6)") ==
        count("2", "--permutations", "[ (1 2 3)(4 5 6), ( 1, 4)(2,5)(3,6) ]"));
  CHECK_THAT(count("2", "--permutations", "(1,2)(2,3)"), mentions("disjoint"));
  CHECK_THAT(count("2", "--permutations", "(0,1)"), mentions("from 1 on"));
  CHECK_THAT(count("2", "--permutations", "(1,2"), mentions("the end"));
  CHECK_THAT(count("2", "--permutations", "(1,7)"), mentions("7 coordinates"));
  CHECK_THAT(run_kernel({"count", "-n", "7", "-k", "3", "--cyclic", "--algorithm", "rows"}).err,
             mentions("prescribed group"));
  CHECK_THAT(run_kernel({"count", "-q", "4", "-n", "6", "-k", "3", "--equivalence", "monomial",
                         "--automorphisms", group})
                 .err,
             mentions("outside the group"));
}

}  // namespace
}  // namespace codeclass
