#include "search/prescribed/centralizer.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "base/hash.hpp"
#include "canon/nauty/word_graph.hpp"
#include "canon/smaller_side.hpp"
#include "code/words/brouwer_zimmermann.hpp"
#include "code/words/words.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

// This class holds low-weight words that span a code, or its dual if that has the smaller
// dimension. Every automorphism of the spanned code permutes these words up to scalars, so
// invariants and a canonical labelling can be computed from them.
class SpanningWords {
 public:
  SpanningWords(const LinearCode& code, WorkMeter& meter)
      : side_(code), words_(low_weight_words(side_.code, 0, &meter)) {
    meter.charge(price::spanning_words(words_.entries().size()));
  }

  // Returns for each coordinate a hash that the automorphisms of the code preserve. It comes from
  // two rounds of colour refinement on the stored low-weight words. In a round, each word gets a
  // hash of the values of the coordinates in its support, and then each coordinate gets a hash of
  // the values of the words that are non-zero there.
  std::vector<std::uint64_t> coordinate_invariants() const {
    constexpr int rounds = 2;
    std::vector<std::uint64_t> invariants(words_.columns(), 1);
    for (int round = 0; round < rounds; ++round) {
      std::vector<std::uint64_t> refined = invariants;
      for (int i = 0; i < words_.rows(); ++i) {
        const std::span<const Element> word = words_.row(i);
        std::uint64_t hash = 0;
        for (int j = 0; j < word.size(); ++j) hash += word[j] != 0 ? invariants[j] : 0;
        hash = scramble(hash);
        for (int j = 0; j < word.size(); ++j) refined[j] += word[j] != 0 ? hash : 0;
      }
      std::ranges::transform(refined, invariants.begin(), scramble);
    }
    return invariants;
  }

  // Returns a canonical labelling of the code under the isometries that commute with the prescribed
  // group. The generators in the result generate the group of the linear automorphisms of the code
  // that commute with the prescribed group and preserve the given colours of the coordinates.
  Labelling label(const AmbientModule& module, std::span<const int> colours,
                  WorkMeter& meter) const {
    const Field& field = module.field;
    meter.charge(price::centralizer_graph(words_.columns() * module.generators.size(),
                                          weight_of(words_.entries()), field.order()));
    WordGraph graph(field, module.equivalence, words_.columns(), colours);
    graph.add_words(words_);
    for (const Isometry& generator : module.generators)
      graph.require_commuting_with(side_.translate(generator));
    Labelling labelling = graph.label();
    for (Isometry& generator : labelling.generators)
      generator = side_.translate(std::move(generator));
    return labelling;
  }

 private:
  SmallerSide side_;
  Matrix words_;
};

int rank_on(const AmbientModule::Orbit& orbit, const LinearCode& code) {
  Matrix restricted(0, orbit.end - orbit.start);
  for (int i = 0; i < code.dimension(); ++i) {
    restricted.append_row(code.generator().row(i).subspan(orbit.start, restricted.columns()));
  }
  return LinearCode(code.field(), std::move(restricted)).dimension();
}

}  // namespace

SymmetryGroup symmetries_fixing_last_orbit(const AmbientModule& module, int orbit,
                                           const LinearCode& code, WorkMeter& meter) {
  const int start = module.orbits[orbit].start;
  // If an isometry commutes with the prescribed group and fixes one coordinate of an orbit of that
  // group, then it fixes them all. So, to get the automorphisms that fix the last orbit pointwise,
  // it is enough to give one of its coordinates a colour of its own.
  std::vector<int> colours(code.length());
  colours[start] = 1;
  Labelling labelling = SpanningWords(code, meter).label(module, colours, meter);
  std::vector<Isometry>& symmetries = labelling.generators;
  // The scalars by which the automorphisms in `symmetries` multiply the coordinate `start` form the
  // subgroup of GF(q)* of this index. The group to be returned consists of those that multiply it
  // by 1.
  const int units = module.field.order() - 1;
  int index = units;
  for (Isometry& symmetry : symmetries) {
    index = std::gcd(index, module.field.log(symmetry.scalars[start]));
    scale(module.field, symmetry.scalars, module.field.invert(symmetry.scalars[start]));
  }
  std::erase_if(symmetries, [&](const Isometry& symmetry) {
    return std::count(symmetry.scalars.begin() + start, symmetry.scalars.end(), 1) <
           code.length() - start;
  });
  return {std::move(symmetries), labelling.group_order / (units / index)};
}

bool has_canonical_last_orbit(const AmbientModule& module, int orbit, const LinearCode& code,
                              int rank, bool is_exact, WorkMeter& meter) {
  const AmbientModule::Orbit& last = module.orbits[orbit];
  std::vector<int> candidates;
  for (int i = last.first_of_type; i <= orbit; ++i) {
    const AmbientModule::Orbit& other = module.orbits[i];
    meter.charge(price::orbit_rank(code.dimension(), other.end - other.start));
    const int other_rank = i == orbit ? rank : rank_on(other, code);
    if (other_rank > rank) return false;
    if (other_rank < rank) continue;
    for (const int offset : last.base_offsets) candidates.push_back(other.start + offset);
  }
  // The parent test picks a canonical coordinate among `candidates`. It passes if an automorphism
  // of the code that commutes with the prescribed group G maps that coordinate to the first one of
  // the last orbit of G. That is certain if this first one is the only candidate. It is also
  // certain if all candidates lie in the last orbit and G is abelian: then G lies in its own
  // centralizer, fixes the code, and is transitive on that orbit.
  const auto is_decided = [&] {
    return candidates.front() == last.start && (module.is_abelian || candidates.size() == 1);
  };
  if (rank == 0 || !is_exact || is_decided()) return true;

  const SpanningWords words(code, meter);
  const std::vector<std::uint64_t> invariants = words.coordinate_invariants();
  const std::uint64_t own = invariants[last.start];
  if (std::ranges::any_of(candidates, [&](int i) { return invariants[i] > own; })) return false;
  std::erase_if(candidates, [&](int i) { return invariants[i] < own; });
  if (is_decided()) return true;

  const Labelling labelling = words.label(module, {}, meter);
  const int canonical = std::ranges::min(
      candidates, {}, [&](int i) { return labelling.to_canonical.permutation[i]; });
  const std::vector<int> orbits = coordinate_orbits(code.length(), labelling.generators);
  return orbits[canonical] == orbits[last.start];
}

bool has_other_parent(const AmbientModule& module, int orbit, const LinearCode& code, bool is_exact,
                      WorkMeter& meter) {
  const AmbientModule::Orbit& last = module.orbits[orbit];
  const int rank = rank_on(last, code);
  std::vector<int> starts;
  for (int i = last.first_of_type; i <= orbit; ++i) {
    const int other_rank = rank_on(module.orbits[i], code);
    if (other_rank > rank) return true;
    if (other_rank == rank) starts.push_back(module.orbits[i].start);
  }
  if (!is_exact) return false;
  const std::vector<int> leaders = coordinate_orbits(
      code.length(), SpanningWords(code, meter).label(module, {}, meter).generators);
  std::set<int> tried = {leaders[last.start]};
  for (const int start : starts) {
    for (const int offset : last.base_offsets) {
      if (!tried.insert(leaders[start + offset]).second) continue;
      const LinearCode moved = image(code, module.moving_to_last(start + offset, orbit));
      if (has_canonical_last_orbit(module, orbit, moved, rank, true, meter)) return true;
    }
  }
  return false;
}

}  // namespace codeclass
