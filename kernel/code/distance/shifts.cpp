#include "code/distance/shifts.hpp"

#include "base/orbit.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

// A Shift divides the `moved` blocks from block `first` on into runs of the length `run`, and
// rotates each run by `step` places. The symbols that pass the end of a run are multiplied by
// `scalar`.
struct Shift {
  int first;
  int moved;
  int run;
  int step;
  Element scalar = 1;

  int image(int block) const {
    if (block < first || block >= first + moved) return block;
    const int place = (block - first) % run;
    return block - place + (place + step) % run;
  }

  Isometry isometry(int length, int block_size) const {
    Isometry result = Isometry::identity(length);
    for (int column = 0; column < length; ++column) {
      const int block = column / block_size;
      result.permutation[column] += (image(block) - block) * block_size;
      if (image(block) < block) result.scalars[column] = scalar;
    }
    return result;
  }
};

// Unlike maps_onto(), this nearly always ends after one row if the answer is no.
bool is_automorphism(const Isometry& isometry, const LinearCode& code) {
  std::vector<Element> image(code.length());
  for (int i = 0; i < code.dimension(); ++i) {
    map_word(code.field(), isometry, code.generator().row(i), image);
    reduce_modulo(code.field(), code.generator(), image);
    if (weight_of(image) > 0) return false;
  }
  return true;
}

// Lists the shifts to try, with the longest runs first. The first or the last block may stay fixed,
// as the parity symbol of an extended code does.
std::vector<Shift> usual_shifts(int blocks, int q) {
  std::vector<Shift> shifts;
  for (const auto& [first, moved] : {std::pair(0, blocks), {0, blocks - 1}, {1, blocks - 1}}) {
    for (int run = moved; run > 1; --run) {
      for (int step = 1; moved % run == 0 && step < run; ++step) {
        if (run % step == 0) shifts.push_back({first, moved, run, step});
      }
    }
  }
  for (int scalar = 2; scalar < q; ++scalar)
    shifts.push_back({0, blocks, blocks, 1, static_cast<Element>(scalar)});
  return shifts;
}

}  // namespace

ShiftGroup group_of_shifts(const WordProblem& problem) {
  const auto act = [size = problem.block_size](int block, const Isometry& generator) {
    return generator.permutation[block * size] / size;
  };
  ShiftGroup group;
  std::vector<int>& orbits = group.orbits =
      orbit_partition(problem.blocks(), group.generators, act);
  for (const Shift& shift : usual_shifts(problem.blocks(), problem.code.field().order())) {
    bool joins_orbits = false;
    for (int i = 0; i < orbits.size() && !joins_orbits; ++i)
      joins_orbits = orbits[i] != orbits[shift.image(i)];
    if (!joins_orbits) continue;
    Isometry isometry = shift.isometry(problem.code.length(), problem.block_size);
    if (!is_automorphism(isometry, problem.code)) continue;
    if (problem.subcode != nullptr && !is_automorphism(isometry, *problem.subcode)) continue;
    group.generators.push_back(std::move(isometry));
    orbits = orbit_partition(problem.blocks(), group.generators, act);
  }
  return group;
}

}  // namespace codeclass
