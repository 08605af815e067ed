// Each search must list and count exactly the classes that the brute force finds.
#include <map>

#include "additive/samples.hpp"

namespace codeclass {
namespace {

// This is a condition on codes, as flags of the command line and by its definition.
struct Wish {
  std::string flags;
  std::function<bool(const OracleClass&)> holds;
  int distance_x = 1;
  int distance_z = 1;
};

bool reaches(int minimum, int bound) { return minimum == 0 || minimum >= bound; }

int least_nonzero_weight(const std::vector<long>& weights) {
  for (int weight = 1; weight < weights.size(); ++weight) {
    if (weights[weight] > 0) return weight;
  }
  return 0;
}

bool is_pure_class(const OracleClass& c) {
  return reaches(least_nonzero_weight(c.weights), c.distance);
}

bool has_only_weights(const OracleClass& c, const std::function<bool(int)>& is_allowed) {
  for (int weight = 1; weight <= c.n; ++weight) {
    if (c.weights[weight] > 0 && !is_allowed(weight)) return false;
  }
  return true;
}

bool is_even_class(const OracleClass& c) {
  return has_only_weights(c, [](int weight) { return weight % 2 == 0; });
}

// The first three wishes are the distances 1, 2 and 3.
std::vector<Wish> common_wishes() {
  using Class = const OracleClass&;
  return {
      {"-d 1", [](Class) { return true; }},
      {"-d 2", [](Class c) { return reaches(c.distance, 2); }},
      {"-d 3", [](Class c) { return reaches(c.distance, 3); }},
      {"-d 2 --no-bounds", [](Class c) { return reaches(c.distance, 2); }},
      {"-d 3 --no-bounds", [](Class c) { return reaches(c.distance, 3); }},
      {"-d 1 --exact-distance", [](Class c) { return c.distance == 1; }},
      {"-d 2 --exact-distance", [](Class c) { return c.distance == 2; }},
      {"--indecomposable", [](Class c) { return c.is_indecomposable; }},
      {"--even", is_even_class},
      {"--even -d 2", [](Class c) { return is_even_class(c) && reaches(c.distance, 2); }},
      {"--max-weight 2", [](Class c) { return has_only_weights(c, [](int w) { return w <= 2; }); }},
      {"--weights 1,3",
       [](Class c) { return has_only_weights(c, [](int w) { return w == 1 || w == 3; }); }},
      {"--min-group-order 24", [](Class c) { return c.group_order >= 24; }},
      {"--max-group-order 48", [](Class c) { return c.group_order <= 48; }},
  };
}

std::vector<Wish> wishes_for(CodeKind kind) {
  using Class = const OracleClass&;
  std::vector<Wish> wishes = common_wishes();
  if (!kind.is_quantum()) {
    const auto has_no_zero_coordinate = [](Class c) {
      const Matrix columns = transpose(c.rows);
      return symbol_weight(columns.entries(), std::max(1, c.rows.columns() / c.n * c.k)) == c.n;
    };
    for (Wish& wish : wishes)
      wish.holds = [=, holds = wish.holds](Class c) {
        return has_no_zero_coordinate(c) && holds(c);
      };
    wishes.push_back({"--dual-distance 1", [](Class) { return true; }});
    wishes.push_back({"--dual-distance 1 -d 2", [](Class c) { return reaches(c.distance, 2); }});
    wishes.push_back({"--dual-distance 3", [=](Class c) {
                        return has_no_zero_coordinate(c) &&
                               reaches(least_nonzero_weight(c.dual_weights), 3);
                      }});
    return wishes;
  }
  wishes.push_back({"--pure", is_pure_class});
  wishes.push_back({"--pure -d 2", [](Class c) { return is_pure_class(c) && c.distance >= 2; }});
  if (kind.family != Family::css) return wishes;
  for (const auto& [x, z] : {std::pair{2, 1}, {1, 3}, {2, 2}, {3, 2}}) {
    const auto holds = [x = x, z = z](Class c) {
      return std::ranges::any_of(c.css_distances, [&](std::pair<int, int> distances) {
        return reaches(distances.first, x) && reaches(distances.second, z);
      });
    };
    wishes.push_back(
        {text(x > 1 ? text("--distance-x ", x) : "-d 1", z > 1 ? text(" --distance-z ", z) : ""),
         holds, x, z});
  }
  return wishes;
}

// This compares one search with the brute force, on the codes of a kind up to some length.
class Comparison {
 public:
  // Only codes with at most p^max_rank words are compared.
  Comparison(CodeKind kind, int p, int length, int max_rank = 99) : kind_(kind), p_(p) {
    for (int n = max_rank == 99 ? 1 : length; n <= length; ++n)
      oracles_.try_emplace(n, kind, p, n, max_rank);
    for (const OracleClass& c : oracles_.at(length).classes()) dimensions_.insert(c.k);
  }

  // Single cells are tried at the greatest length, for the first `cell_wishes` wishes.
  void run(int cell_wishes) {
    std::vector<std::string> searches = {"qudits"};
    if (kind_.family == Family::stabilizer && p_ == 2) searches.emplace_back("stabilizer-lines");
    if (!kind_.is_quantum()) searches = {"parity-check-subspaces", "generator-subspaces"};
    const std::vector<Wish> wishes = wishes_for(kind_);
    const int shortest = oracles_.begin()->first, longest = oracles_.rbegin()->first;
    const int least = *dimensions_.begin(), most = *dimensions_.rbegin();
    for (const std::string& search : searches) {
      for (int i = 0; i < wishes.size(); ++i) {
        check_list(search, wishes[i], {shortest, least}, {longest, most});
        for (int k = least; k <= most && i < cell_wishes; ++k)
          check_list(search, wishes[i], {longest, k}, {longest, k});
      }
      check_table(search, {shortest, least}, {longest, most});
    }
  }

 private:
  using Corner = std::pair<int, int>;

  std::string flags(const std::string& search, Corner first, Corner last) const {
    return text(flags_of(kind_, p_), " --threads 1 --algorithm ", search, " -n ", first.first, "..",
                last.first, " -k ", first.second, "..", last.second);
  }

  // A single cell is searched without verify, which may change what a search computes.
  void check_list(const std::string& search, const Wish& wish, Corner first, Corner last) const {
    const std::string call = text("classify ", flags(search, first, last), ' ', wish.flags,
                                  first == last ? "" : " --verify");
    INFO(call);
    std::multiset<std::pair<int, int>> expected, found;
    for (int n = first.first; n <= last.first; ++n) {
      const std::vector<OracleClass>& classes = oracles_.at(n).classes();
      for (int i = 0; i < classes.size(); ++i) {
        if (classes[i].k >= first.second && classes[i].k <= last.second && wish.holds(classes[i]))
          expected.emplace(n, i);
      }
    }
    bool are_oriented = true;
    for (const nlohmann::json& record : code_records(output_of(call))) {
      const AdditiveOracle& oracle = oracles_.at(record["n"]);
      const Matrix rows = rows_of_record(kind_, p_, record);
      found.emplace(record["n"], oracle.class_of(rows));
      if (wish.distance_x + wish.distance_z == 2) continue;
      const auto [x, z] = oracle.css_distances(rows);
      are_oriented &= reaches(x, wish.distance_x) && reaches(z, wish.distance_z);
    }
    CHECK(found == expected);
    CHECK(are_oriented);
  }

  std::string table_row(const OracleClass& c) const {
    std::string row = text(c.n, ',', c.k, ',', c.distance, ',', c.group_order, ",0^1");
    for (int weight = 1; weight <= c.n; ++weight)
      row += c.weights[weight] > 0 ? text(' ', weight, '^', c.weights[weight]) : "";
    if (!kind_.is_quantum()) return text(row, ',', least_nonzero_weight(c.dual_weights));
    if (kind_.gates != Gates::permutation) return row;
    return text(row, ',', c.css_distances.begin()->first, ',', c.css_distances.begin()->second);
  }

  void check_table(const std::string& search, Corner first, Corner last) const {
    const std::string more = !kind_.is_quantum()                 ? ",dualDistance --dual-distance 1"
                             : kind_.gates == Gates::permutation ? ",distanceX,distanceZ"
                                                                 : "";
    const std::string call =
        text("count ", flags(search, first, last),
             " --verify --format csv --by distance,groupOrder,weightDistribution", more);
    INFO(call);
    std::map<std::string, int> counts;
    for (const auto& [n, oracle] : oracles_) {
      for (const OracleClass& c : oracle.classes()) ++counts[table_row(c)];
    }
    std::multiset<std::string> expected;
    for (const auto& [row, count] : counts) expected.insert(text(row, ',', count));
    const CommandResult result = run_line(call);
    const std::vector<std::string> lines = split(result.out, '\n');
    REQUIRE(lines.size() > 2);
    CHECK(std::multiset(lines.begin() + 1, lines.end() - 1) == expected);
    CHECK_THAT(result.err, mentions("mass formula holds"));
  }

  CodeKind kind_;
  int p_;
  std::map<int, AdditiveOracle> oracles_;
  std::set<int> dimensions_;
};

TEST_CASE("the searches for stabilizer codes agree with the brute force") {
  Comparison(stabilizer_kind(), 2, 4).run(2);
  Comparison(stabilizer_kind(), 3, 3).run(2);
  Comparison(stabilizer_kind(), 5, 2).run(2);
}

TEST_CASE("the search for CSS codes agrees with the brute force, for each set of gates") {
  for (const Gates gates : {Gates::clifford, Gates::xz_swap, Gates::permutation}) {
    Comparison(css_kind(gates), 2, 4).run(2);
    Comparison(css_kind(gates), 3, 3).run(0);
  }
}

TEST_CASE("the searches for additive codes agree with the brute force") {
  Comparison(additive_kind(1), 2, 5).run(2);
  Comparison(additive_kind(1), 3, 3).run(0);
  Comparison(additive_kind(2), 2, 3).run(3);
  Comparison(additive_kind(3), 2, 2).run(0);
  Comparison(additive_kind(2), 3, 2).run(0);
}

TEST_CASE("longer stabilizer codes agree with the brute force", "[slow]") {
  Comparison(stabilizer_kind(), 2, 5).run(7);
  Comparison(stabilizer_kind(), 3, 4, 2).run(3);
  Comparison(stabilizer_kind(), 5, 3).run(3);
}

TEST_CASE("longer CSS codes agree with the brute force", "[slow]") {
  Comparison(css_kind(), 2, 5).run(99);
  Comparison(css_kind(), 5, 3).run(0);
  for (const Gates gates : {Gates::xz_swap, Gates::permutation}) {
    Comparison(css_kind(gates), 2, 5).run(3);
    Comparison(css_kind(gates), 5, 3).run(0);
  }
}

TEST_CASE("longer additive codes agree with the brute force", "[slow]") {
  Comparison(additive_kind(2), 2, 4).run(3);
  Comparison(additive_kind(3), 2, 3, 2).run(3);
  Comparison(additive_kind(2), 3, 3).run(3);
}

}  // namespace
}  // namespace codeclass
