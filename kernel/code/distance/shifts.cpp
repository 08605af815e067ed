#include "code/distance/shifts.hpp"

#include <algorithm>
#include <numeric>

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
};

bool is_automorphism(const Shift& shift, const LinearCode& code, int block_size) {
  std::vector<Element> image(code.length());
  for (int i = 0; i < code.dimension(); ++i) {
    for (int column = 0; column < code.length(); ++column) {
      const int block = column / block_size;
      const int target = shift.image(block);
      image[column + (target - block) * block_size] =
          code.field().multiply(code.generator()(i, column), target < block ? shift.scalar : 1);
    }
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

std::vector<int> orbits_of_shifts(const WordProblem& problem) {
  const auto act = [](int block, const Shift& shift) { return shift.image(block); };
  std::vector<Shift> found;
  std::vector<int> orbits = orbit_partition(problem.blocks(), found, act);
  for (const Shift& shift : usual_shifts(problem.blocks(), problem.code.field().order())) {
    bool joins_orbits = false;
    for (int i = 0; i < orbits.size() && !joins_orbits; ++i)
      joins_orbits = orbits[i] != orbits[shift.image(i)];
    if (!joins_orbits || !is_automorphism(shift, problem.code, problem.block_size)) continue;
    if (problem.subcode && !is_automorphism(shift, *problem.subcode, problem.block_size)) continue;
    found.push_back(shift);
    orbits = orbit_partition(problem.blocks(), found, act);
  }
  return orbits;
}

}  // namespace codeclass
