#include "support/brute_force.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <set>
#include <tuple>

#include "base/error.hpp"
#include "base/integers.hpp"
#include "problem/request.hpp"
#include "support/walk.hpp"

namespace codeclass {
namespace {

// Numbers the subspaces by the set of pivots of their echelon bases, then by the free entries.
class SubspaceNumbering {
 public:
  SubspaceNumbering(const Field& field, Cell cell) : field_(field), cell_(cell) {
    for (unsigned pivots = 0; pivots < 1U << cell.n; ++pivots) {
      first_.push_back(size_);
      if (std::popcount(pivots) != cell.k) continue;
      int free_entries = 0;
      for_free_entries(pivots, [&](int, int) { ++free_entries; });
      size_ += saturated_power(field.order(), free_entries);
    }
  }

  std::size_t size() const { return size_; }

  std::size_t number(const LinearCode& code) const {
    unsigned pivots = 0;
    for (int i = 0; i < cell_.k; ++i) pivots |= 1U << leading_position(code.generator().row(i));
    std::size_t result = first_[pivots];
    std::size_t unit = 1;
    for_free_entries(pivots, [&](int i, int j) {
      result += unit * code.generator()(i, j);
      unit *= field_.order();
    });
    return result;
  }

  LinearCode subspace(std::size_t number) const {
    const unsigned pivots =
        std::upper_bound(first_.begin(), first_.end(), number) - first_.begin() - 1;
    Matrix rows(cell_.k, cell_.n);
    for (int i = 0, j = 0; j < cell_.n; ++j) {
      if ((pivots >> j & 1) != 0) rows(i++, j) = 1;
    }
    number -= first_[pivots];
    for_free_entries(pivots, [&](int i, int j) {
      rows(i, j) = number % field_.order();
      number /= field_.order();
    });
    return {field_, rows};
  }

 private:
  template <class Action>
  void for_free_entries(unsigned pivots, Action action) const {
    for (int j = 0, rank = 0; j < cell_.n; ++j) {
      if ((pivots >> j & 1) != 0) {
        ++rank;
      } else {
        for (int i = 0; i < rank; ++i) action(i, j);
      }
    }
  }

  const Field& field_;
  Cell cell_;
  std::vector<std::size_t> first_;  // by set of pivots
  std::size_t size_ = 0;
};

std::vector<Isometry> isometry_group_generators(const Field& field, int n, IsometryGroup group) {
  const Isometry identity = Isometry::identity(n);
  std::vector<Isometry> generators(4, identity);
  std::rotate(generators[0].permutation.begin(), generators[0].permutation.end() - 1,
              generators[0].permutation.end());
  std::swap(generators[1].permutation.front(), generators[1].permutation.back());
  generators[2].scalars[0] = field.exp(group.scalar_step(field));
  generators[3].frobenius = group.field_automorphisms > 1 ? 1 : 0;
  std::erase(generators, identity);
  return generators;
}

struct OrbitTable {
  OrbitTable(const Field& field, Cell cell, IsometryGroup group)
      : numbering(field, cell), orbit_of(numbering.size(), -1) {
    const std::vector<Isometry> generators = isometry_group_generators(field, cell.n, group);
    for (std::size_t start = 0; start < numbering.size(); ++start) {
      if (orbit_of[start] >= 0) continue;
      std::vector<LinearCode> members = {numbering.subspace(start)};
      orbit_of[start] = static_cast<int>(orbits.size());
      for (std::size_t i = 0; i < members.size(); ++i) {
        for (const Isometry& generator : generators) {
          LinearCode next = image(members[i], generator);
          int& orbit = orbit_of[numbering.number(next)];
          if (orbit < 0) members.push_back(std::move(next));
          orbit = orbit_of[start];
        }
      }
      orbits.push_back({members.front(), group.order(cell.n) / members.size()});
    }
  }

  SubspaceNumbering numbering;
  std::vector<int> orbit_of;
  std::vector<Orbit> orbits;
};

const OrbitTable& orbit_table(const Field& field, Cell cell, IsometryGroup group) {
  if (cell.n > 20 || subspace_count(field.order(), cell) > 1e7) {
    throw Fault("too many subspaces for brute force");
  }
  static std::map<std::tuple<int, Cell, int, int>, OrbitTable> tables;
  const std::tuple key(field.order(), cell, group.scalars, group.field_automorphisms);
  return tables.try_emplace(key, field, cell, group).first->second;
}

using Word = std::vector<Element>;

int listed_weight(const Word& word) {
  return static_cast<int>(word.size() - std::count(word.begin(), word.end(), 0));
}

std::vector<Word> all_vectors(const Field& field, int length) {
  Matrix identity(length, length);
  for (int i = 0; i < length; ++i) identity(i, i) = 1;
  return all_words({field, identity});
}

// The support of each word, as a set of bits.
std::vector<unsigned> listed_supports(const LinearCode& code) {
  std::vector<unsigned> supports;
  for (const Word& word : all_words(code)) {
    unsigned& support = supports.emplace_back(0);
    for (const Element entry : word) support = 2 * support + (entry != 0);
  }
  return supports;
}

std::set<int> non_zero_weights(const LinearCode& code) {
  std::set<int> weights;
  for (const Word& word : all_words(code)) weights.insert(listed_weight(word));
  weights.erase(0);
  return weights;
}

int greatest_multiplicity(const LinearCode& code) {
  Matrix columns = transpose(code.generator());
  std::map<std::vector<Element>, int> multiplicities;
  int greatest = 0;
  for (int j = 0; j < columns.rows(); ++j) {
    const std::span<Element> column = columns.row(j);
    if (leading_position(column) == code.dimension()) continue;
    scale(code.field(), column, code.field().invert(column[leading_position(column)]));
    greatest = std::max(greatest, ++multiplicities[{column.begin(), column.end()}]);
  }
  return greatest;
}

bool has_hull_dimension(const LinearCode& code, Form form, int dimension) {
  const Field& field = code.field();
  std::uint64_t hull_size = 0;
  for (const auto& word : all_words(code)) {
    bool orthogonal = true;
    for (int i = 0; i < code.dimension(); ++i) {
      Element product = 0;
      for (int j = 0; j < code.length(); ++j) {
        const Element entry = code.generator()(i, j);
        const Element twisted = form == Form::hermitian ? field.conjugate(entry) : entry;
        product = field.add(product, field.multiply(word[j], twisted));
      }
      orthogonal &= product == 0;
    }
    hull_size += orthogonal;
  }
  return hull_size == saturated_power(code.field().order(), dimension);
}

bool has_listed_dual_distance(const LinearCode& code, int bound) {
  if (bound <= 1) return true;
  const std::set<int> dual_weights = non_zero_weights(code.dual());
  return dual_weights.empty() || *dual_weights.begin() >= bound;
}

// Whether each word is the sum of one within some proper set of coordinates and one outside it.
bool is_direct_sum(const LinearCode& code) {
  const std::vector<unsigned> supports = listed_supports(code);
  for (unsigned part = 1; part + 1 < 1U << code.length(); ++part) {
    const auto within =
        std::ranges::count_if(supports, [&](unsigned s) { return (s & ~part) == 0; });
    const auto outside =
        std::ranges::count_if(supports, [&](unsigned s) { return (s & part) == 0; });
    if (within * outside == supports.size()) return true;
  }
  return false;
}

// Whether the support of each non-zero word contains those of just q words: its multiples.
bool has_only_minimal_words(const LinearCode& code) {
  const std::vector<unsigned> supports = listed_supports(code);
  return std::ranges::all_of(supports, [&](unsigned support) {
    const auto is_within = [&](unsigned other) { return (other & ~support) == 0; };
    return support == 0 || std::ranges::count_if(supports, is_within) == code.field().order();
  });
}

bool takes_a_further_column(const LinearCode& code, int dual_distance) {
  Matrix columns = transpose(code.generator());
  columns.resize_rows(code.length() + 1);
  return std::ranges::any_of(all_vectors(code.field(), code.dimension()), [&](const Word& column) {
    std::ranges::copy(column, columns.row(code.length()).begin());
    return has_listed_dual_distance({code.field(), transpose(columns)}, dual_distance);
  });
}

// The number of automorphisms that move no coordinate.
int diagonal_automorphisms(const LinearCode& code, IsometryGroup group) {
  const Field& field = code.field();
  Isometry diagonal = Isometry::identity(code.length());
  int count = 0;
  for (const Word& scalars : all_vectors(field, code.length())) {
    if (!std::ranges::all_of(scalars, [&](Element a) { return group.has_scalar(field, a); }))
      continue;
    diagonal.scalars = scalars;
    for (diagonal.frobenius = 0; diagonal.frobenius < group.field_automorphisms;
         ++diagonal.frobenius) {
      count += image(code, diagonal) == code;
    }
  }
  return count;
}

bool has_even_triple_products(const LinearCode& code) {
  const std::vector<unsigned> supports = listed_supports(code);
  std::set<unsigned> products;
  for (const unsigned a : supports) {
    for (const unsigned b : supports) products.insert(a & b);
  }
  for (const unsigned product : products) {
    for (const unsigned c : supports) {
      if (std::popcount(product & c) % 2 != 0) return false;
    }
  }
  return true;
}

bool has_word_of_scalars(const LinearCode& code, IsometryGroup group) {
  return std::ranges::any_of(all_words(code), [&](const Word& word) {
    return std::ranges::all_of(word, [&](Element a) { return group.has_scalar(code.field(), a); });
  });
}

bool meets_other_constraint(const std::string& name, const Numbers& value, const Orbit& orbit,
                            IsometryGroup group) {
  const LinearCode& code = orbit.representative;
  if (name == "exactDistance") {
    const std::set<int> weights = non_zero_weights(code);
    return !weights.empty() && *weights.begin() == value.at(0);
  }
  if (name == "weightDistribution") return listed_weight_distribution(code) == value;
  if (name == "maxDualDistance") return !has_listed_dual_distance(code, value.at(0).get_si() + 1);
  if (name == "indecomposable") return !is_direct_sum(code);
  if (name == "minimal") return has_only_minimal_words(code);
  if (name == "triorthogonal") return has_even_triple_products(code);
  if (name == "allOnes") return has_word_of_scalars(code, group);
  if (name == "formallySelfDual")
    return listed_weight_distribution(code) == listed_weight_distribution(code.dual());
  if (name == "locality") return listed_locality(code) <= value.at(0);
  if (name == "generalizedWeights") {
    const Numbers weights = listed_generalized_weights(code);
    const std::size_t count = std::min(weights.size(), value.size());
    return std::equal(weights.begin(), weights.begin() + count, value.begin(),
                      std::greater_equal<BigInt>());
  }
  if (name == "minGroupOrder") return orbit.group_order >= value.at(0);
  if (name == "maxGroupOrder") return orbit.group_order <= value.at(0);
  if (name == "maxCoveringRadius") return listed_covering_radius(code) <= value.at(0);
  if (name == "complete") return !takes_a_further_column(code, value.at(0).get_si());
  if (name == "automorphismOrder") {
    return orbit.group_order / diagonal_automorphisms(code, group) % value.at(0) == 0;
  }
  throw Fault("the oracle has no definition of ", name);
}

std::string printed_code(const LinearCode& code) {
  std::string result = text("[", code.length(), ",", code.dimension(), "]");
  for (int i = 0; i < code.dimension(); ++i) {
    result += " /";
    for (const int entry : code.generator().row(i)) result += text(" ", entry);
  }
  return result;
}

}  // namespace

double subspace_count(int q, Cell cell) {
  double count = 1;
  for (int i = 0; i < cell.k; ++i) {
    count *= (std::pow(q, cell.n - i) - 1) / (std::pow(q, i + 1) - 1);
  }
  return count;
}

const std::vector<Orbit>& all_orbits(const Field& field, Cell cell, IsometryGroup group) {
  return orbit_table(field, cell, group).orbits;
}

std::vector<LinearCode> all_subspaces(const Field& field, Cell cell) {
  const SubspaceNumbering numbering(field, cell);
  std::vector<LinearCode> subspaces;
  subspaces.reserve(numbering.size());
  for (std::size_t i = 0; i < numbering.size(); ++i) subspaces.push_back(numbering.subspace(i));
  return subspaces;
}

int orbit_index(const LinearCode& code, IsometryGroup group) {
  const OrbitTable& table = orbit_table(code.field(), {code.length(), code.dimension()}, group);
  return table.orbit_of[table.numbering.number(code)];
}

std::vector<std::vector<Element>> all_words(const LinearCode& code) {
  std::vector<std::vector<Element>> words(1, std::vector<Element>(code.length()));
  for (int i = 0; i < code.dimension(); ++i) {
    const std::size_t known = words.size();
    for (int factor = 1; factor < code.field().order(); ++factor) {
      for (std::size_t j = 0; j < known; ++j) {
        words.push_back(words[j]);
        add_multiple(code.field(), words.back(), factor, code.generator().row(i));
      }
    }
  }
  return words;
}

int listed_locality(const LinearCode& code) {
  std::vector<int> least(code.length(), max_problem_length);
  for (const unsigned support : listed_supports(code.dual())) {
    for (int j = 0; j < code.length(); ++j) {
      if ((support >> j & 1) != 0) least[j] = std::min(least[j], std::popcount(support) - 1);
    }
  }
  return std::ranges::max(least);
}

// A set of coordinates supports a subcode of dimension r if q^r words lie within it.
Numbers listed_generalized_weights(const LinearCode& code) {
  const std::vector<unsigned> supports = listed_supports(code);
  Numbers weights(code.dimension(), code.length());
  for (unsigned set = 1; set < 1U << code.length(); ++set) {
    const auto within =
        std::ranges::count_if(supports, [&](unsigned s) { return (s & ~set) == 0; });
    for (int r = 1; saturated_power(code.field().order(), r) <= within; ++r)
      weights[r - 1] = std::min<BigInt>(weights[r - 1], std::popcount(set));
  }
  return weights;
}

Numbers listed_weight_distribution(const LinearCode& code) {
  Numbers counts(code.length() + 1);
  for (const Word& word : all_words(code)) ++counts[listed_weight(word)];
  return counts;
}

// A breadth-first search from the words, in which a step changes one entry. A vector is numbered by
// its digits in base q.
int listed_covering_radius(const LinearCode& code) {
  const int q = code.field().order();
  std::vector<int> distances(saturated_power(q, code.length()), -1);
  std::vector<int> queue;
  for (const Word& word : all_words(code)) {
    int& number = queue.emplace_back(0);
    for (const Element entry : word) number = q * number + entry;
    distances[number] = 0;
  }
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (int unit = 1; unit < distances.size(); unit *= q) {
      for (int entry = 0; entry < q; ++entry) {
        const int next = queue[i] + (entry - queue[i] / unit % q) * unit;
        if (distances[next] >= 0) continue;
        distances[next] = distances[queue[i]] + 1;
        queue.push_back(next);
      }
    }
  }
  return distances[queue.back()];
}

bool meets(const Constraints& constraints, const LinearCode& code) {
  const Constraints& c = constraints;
  for (const int weight : non_zero_weights(code)) {
    if (weight < c.distance || weight % c.divisor != 0) return false;
    if (c.max_weight && weight > *c.max_weight) return false;
    if (c.weights && std::ranges::count(*c.weights, weight) == 0) return false;
  }
  if (!has_listed_dual_distance(code, c.dual_distance)) return false;
  return (!c.max_multiplicity || greatest_multiplicity(code) <= *c.max_multiplicity) &&
         (!c.self_orthogonal || has_hull_dimension(code, *c.self_orthogonal, code.dimension())) &&
         (!c.hull_dimension || has_hull_dimension(code, c.hull_form, *c.hull_dimension));
}

bool meets(const Problem& problem, const Orbit& orbit) {
  return meets(problem.constraints, orbit.representative) &&
         std::ranges::all_of(problem.other_constraints, [&](const auto& entry) {
           return meets_other_constraint(entry.first, entry.second, orbit, problem.group);
         });
}

std::vector<Orbit> brute_force(const Problem& problem) {
  std::vector<Orbit> classes;
  for (const Cell cell : problem.cells) {
    for (const Orbit& orbit : all_orbits(*problem.field, cell, problem.group)) {
      if (meets(problem, orbit)) classes.push_back(orbit);
    }
  }
  return classes;
}

std::map<Cell, long> brute_force_counts(const Problem& problem) {
  std::map<Cell, long> counts;
  for (const Orbit& orbit : brute_force(problem)) {
    ++counts[{orbit.representative.length(), orbit.representative.dimension()}];
  }
  return counts;
}

std::string fault_against_brute_force(const Problem& problem, const SearchTree& tree,
                                      bool count_flags) {
  const auto key_of = [&](const LinearCode& code) {
    return std::pair(Cell{code.length(), code.dimension()}, orbit_index(code, problem.group));
  };
  std::map<std::pair<Cell, int>, Orbit> awaited;
  for (const Orbit& orbit : brute_force(problem)) {
    awaited.emplace(key_of(orbit.representative), orbit);
  }
  std::vector<std::string> faults;
  const auto check = [&](FoundClass& found) {
    const LinearCode code = found.code();
    const auto key = key_of(code);
    const auto entry = awaited.extract(key);
    if (key.first != found.cell) {
      faults.push_back("wrong cell: " + printed_code(code));
    } else if (entry.empty()) {
      const bool repeated = meets(problem, {code, found.group_order()}) &&
                            std::count(problem.cells.begin(), problem.cells.end(), found.cell) > 0;
      faults.push_back((repeated ? "repeated: " : "not asked for: ") + printed_code(code));
    } else if (found.group_order() != entry.mapped().group_order) {
      faults.push_back(text("group order ", found.group_order(), " should be ",
                            entry.mapped().group_order, ": ", printed_code(code)));
    }
  };
  const Walk result = walk(tree, {.count_flags = count_flags, .on_result = check});
  for (const auto& entry : awaited) {
    faults.push_back("missed: " + printed_code(entry.second.representative));
  }
  for (const auto& [level, excess] : result.flag_balance) {
    if (excess != 0) faults.push_back(text("level ", level, ": parents less children is ", excess));
  }
  return faults.empty() ? "" : faults.front();
}

}  // namespace codeclass
