#include "problem/prescribed_group.hpp"

#include "base/error.hpp"
#include "problem/constraint.hpp"
#include "problem/request.hpp"

namespace codeclass {

bool has_prescribed_group(const Problem& problem) {
  return std::ranges::any_of(group_constraints, [&](std::string_view name) {
    return problem.other_constraints.contains(name);
  });
}

int prescribed_order(const Problem& problem) {
  return stated_number(problem, "automorphismOrder", 0);
}

std::vector<Isometry> prescribed_generators(const Problem& problem, int length) {
  std::vector<Isometry> generators;
  for (const auto& [name, value] : problem.other_constraints) {
    if (const auto prescribes = constraint_named(name)->prescribes)
      std::ranges::move(prescribes(value, length), std::back_inserter(generators));
  }
  std::erase(generators, Isometry::identity(length));
  if (generators.empty()) generators.push_back(Isometry::identity(length));
  return generators;
}

// Encodes the isometries as one list of numbers. Each is stored as its number of coordinates, then
// the f of its field automorphism x -> x^(p^f), and then, for each coordinate in turn, the position
// to which it is moved and the scalar by which it is multiplied.
Numbers isometries_as_numbers(const std::vector<Isometry>& isometries) {
  Numbers value;
  for (const Isometry& isometry : isometries) {
    const int length = static_cast<int>(isometry.permutation.size());
    value.insert(value.end(), {length, isometry.frobenius});
    for (int i = 0; i < length; ++i) {
      value.insert(value.end(), {isometry.permutation[i], int{isometry.scalars[i]}});
    }
  }
  return value;
}

std::vector<Isometry> isometries_in(const Numbers& value, int length) {
  std::vector<Isometry> isometries;
  std::size_t place = 0;
  const auto next = [&] { return static_cast<int>(value.at(place++).get_si()); };
  while (place < value.size()) {
    const int own_length = next();
    Isometry& isometry = isometries.emplace_back(Isometry::identity(std::max(own_length, length)));
    isometry.frobenius = next();
    for (int i = 0; i < own_length; ++i) {
      isometry.permutation[i] = next();
      isometry.scalars[i] = next();
    }
  }
  return isometries;
}

void accept_isometries(std::string_view name, Numbers& value, const Problem& problem) {
  const Field& field = *problem.field;
  const auto is_allowed = [&](Element scalar) { return problem.group.has_scalar(field, scalar); };
  std::vector<Isometry> isometries = isometries_in(value);
  for (Isometry& isometry : isometries) {
    if (problem.cells.empty()) break;
    const int length = static_cast<int>(isometry.permutation.size());
    for (const Cell cell : problem.cells) {
      if (length == cell.n || (length < cell.n && isometry.frobenius == 0)) continue;
      throw InputError("the option ", name, " acts on ", length, " coordinates, but n is ", cell.n);
    }
    if (length == problem.cells.back().n && !is_allowed(isometry.scalars[0])) {
      scale(field, isometry.scalars, field.invert(isometry.scalars[0]));
    }
    if (!std::ranges::all_of(isometry.scalars, is_allowed) ||
        (isometry.frobenius != 0 && problem.group.field_automorphisms == 1)) {
      throw InputError("the option ", name, " has an isometry outside the group of equivalence, ",
                       "which is here: ", group_name(field, problem.group));
    }
  }
  value = isometries_as_numbers(isometries);
}

Isometry cyclic_shift(int length, int places) {
  Isometry shift = Isometry::identity(length);
  std::vector<int>& images = shift.permutation;
  std::rotate(images.begin(), images.begin() + places % length, images.end());
  return shift;
}

std::vector<Isometry> cyclic_shift_in(const Numbers& value, int length) {
  return {cyclic_shift(length, value.empty() ? 1 : first_int(value))};
}

}  // namespace codeclass
