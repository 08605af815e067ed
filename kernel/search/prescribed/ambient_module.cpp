#include "search/prescribed/ambient_module.hpp"

#include <algorithm>
#include <iterator>
#include <numeric>

#include "base/orbit.hpp"
#include "canon/canonizer.hpp"

namespace codeclass {
namespace {

// A basis of the space of the words that are zero outside one orbit of the prescribed group on the
// coordinates. Basis word i is scalars[i] times the unit vector at coordinates[i].
struct OrbitBasis {
  std::vector<int> coordinates;
  std::vector<Element> scalars;
  // If the group has g generators, entry i * g + j describes the image of basis word i under
  // generator j. That image is c times basis word l for some c and l, and the entry is the pair (l,
  // c).
  std::vector<std::pair<int, Element>> action;
  std::vector<int> base_offsets = {};
};

// Returns a basis of the words that are zero outside the orbit of `coordinate` under the
// generators. The first basis word is `scalar` times the unit vector at `coordinate`. The others
// are its images under products of the generators, in breadth-first order: an image joins the basis
// if it is the first to reach its coordinate.
OrbitBasis basis_from(const Field& field, const std::vector<Isometry>& generators, int coordinate,
                      Element scalar) {
  OrbitBasis basis = {{coordinate}, {scalar}, {}};
  std::vector<int> places(generators[0].permutation.size(), -1);
  places[coordinate] = 0;
  const auto act = [&](int from, const Isometry& generator) {
    const Element entry = field.multiply(
        generator.scalars[from], field.frobenius(basis.scalars[places[from]], generator.frobenius));
    int& place = places[generator.permutation[from]];
    if (place < 0) {
      place = static_cast<int>(basis.scalars.size());
      basis.scalars.push_back(entry);
    }
    basis.action.emplace_back(place, field.divide(entry, basis.scalars[place]));
    return generator.permutation[from];
  };
  orbit(basis.coordinates, generators, act,
        [&](int to) { return places[to] == basis.coordinates.size(); });
  return basis;
}

// Returns a canonical basis of the words that are zero outside the orbit of the coordinate `member`
// under the generators. It calls basis_from for each starting coordinate in that orbit, and keeps a
// basis whose table `action` of the images of the basis words under the generators is
// lexicographically least. So the group acts in the same way on two orbits exactly if their
// canonical bases have equal tables. The starting scalar is varied only if a generator has a field
// automorphism, since otherwise it does not change the table.
OrbitBasis standard_basis(const Field& field, IsometryGroup equivalence,
                          const std::vector<Isometry>& generators, int member) {
  const bool is_linear =
      std::ranges::count(generators, 0, &Isometry::frobenius) == generators.size();
  OrbitBasis least = basis_from(field, generators, member, 1);
  std::vector<int> starts;
  for (const int start : std::vector(least.coordinates)) {
    for (int i = 0; i < (is_linear ? 1 : equivalence.scalars); ++i) {
      OrbitBasis basis =
          basis_from(field, generators, start, field.exp(i * equivalence.scalar_step(field)));
      if (basis.action > least.action) continue;
      if (basis.action < least.action) {
        least = std::move(basis);
        starts.clear();
      }
      starts.push_back(start);
    }
  }
  for (int offset = 0; offset < least.coordinates.size(); ++offset) {
    if (std::ranges::count(starts, least.coordinates[offset]) > 0)
      least.base_offsets.push_back(offset);
  }
  return least;
}

std::vector<Isometry> action_on(const OrbitBasis& basis, const std::vector<Isometry>& generators) {
  std::vector<Isometry> restricted(generators.size());
  for (std::size_t i = 0; i < basis.action.size(); ++i) {
    Isometry& generator = restricted[i % generators.size()];
    generator.permutation.push_back(basis.action[i].first);
    generator.scalars.push_back(basis.action[i].second);
    generator.frobenius = generators[i % generators.size()].frobenius;
  }
  return restricted;
}

}  // namespace

AmbientModule::AmbientModule(const Field& ground_field, IsometryGroup isometries,
                             const std::vector<Isometry>& given)
    : field(ground_field), equivalence(isometries) {
  const int n = static_cast<int>(given.front().permutation.size());
  const std::vector<int> leaders = coordinate_orbits(n, given);
  std::vector<OrbitBasis> bases;
  for (int i = 0; i < n; ++i) {
    if (leaders[i] == i) bases.push_back(standard_basis(field, equivalence, given, i));
  }
  std::ranges::stable_sort(bases, [](const OrbitBasis& a, const OrbitBasis& b) {
    return a.action.size() != b.action.size() ? a.action.size() > b.action.size()
                                              : a.action < b.action;
  });

  std::vector<std::shared_ptr<const CompositionFactor>> series;
  for (int i = 0, first_of_type = 0; i < bases.size(); ++i) {
    const OrbitBasis& basis = bases[i];
    if (i == 0 || basis.action != bases[i - 1].action) {
      first_of_type = i;
      series.clear();
      for (CompositionFactor& factor : composition_series(field, action_on(basis, given))) {
        series.push_back(std::make_shared<CompositionFactor>(std::move(factor)));
      }
    }
    const int start = static_cast<int>(to_given.permutation.size());
    orbits.push_back({start, start + static_cast<int>(basis.coordinates.size()),
                      static_cast<int>(factors.size()), first_of_type, basis.base_offsets});
    for (const auto& simple : series) factors.push_back({i, simple});
    std::ranges::copy(basis.coordinates, std::back_inserter(to_given.permutation));
    std::ranges::copy(basis.scalars, std::back_inserter(to_given.scalars));
  }

  for (const Isometry& generator : given) {
    generators.push_back(
        compose(field, compose(field, to_given, generator), inverse(field, to_given)));
    for (const Isometry& other : given) {
      is_abelian &= compose(field, generator, other) == compose(field, other, generator);
    }
  }
}

Isometry AmbientModule::moving_to_last(int coordinate, int last) const {
  const Orbit& target = orbits[last];
  const OrbitBasis standard = basis_from(field, generators, target.start, 1);
  OrbitBasis basis = basis_from(field, generators, coordinate, 1);
  for (int i = 1; basis.action != standard.action; ++i) {
    ensure(i < equivalence.scalars, "the group acts alike from all base coordinates of one type");
    const Element scalar = field.exp(i * equivalence.scalar_step(field));
    basis = basis_from(field, generators, coordinate, scalar);
  }
  // The last orbit takes the place of the one that holds `coordinate`, unless they are the same.
  Isometry move = Isometry::identity(target.end);
  std::iota(move.permutation.begin() + target.start, move.permutation.end(),
            std::ranges::min(basis.coordinates));
  for (int i = 0; i < basis.coordinates.size(); ++i) {
    move.permutation[basis.coordinates[i]] = target.start + i;
    move.scalars[basis.coordinates[i]] = field.invert(basis.scalars[i]);
  }
  return move;
}

}  // namespace codeclass
