// Keeps each point of a projective child in at most as many collinear triples as its new point,
// while PackingSolver chooses the points one by one. The collinear triples are the dual words of
// weight 3, so any other child would fail the parent test at points of maximum multiplicity.
//
// Each variable x(P, a) stands for the point (P | a). Its "room" is the number of triples through
// the new point, minus the number of triples that it is already known to lie in. A variable is
// closed once its room is negative, or once it would complete a triple through a chosen point whose
// room is zero.
#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <span>
#include <vector>

#include "base/work.hpp"
#include "search/released_rules.hpp"
#include "search/rows/parent.hpp"

namespace codeclass {

class TripleLimit {
 public:
  // The row problem must have one new column, and all x(P, a) <= 1. This returns false if the
  // number of triples through the new point is too high to be of use, or if the condition cannot be
  // stated for this parent.
  bool assign(const Parent& parent, WorkMeter& meter);

  // Chooses `variable` after the `earlier` ones, which must be those of the latest calls at each
  // smaller depth. It removes the variables that this rules out from the bit set `open`. It returns
  // false if a chosen point lies in too many triples.
  bool choose(std::span<const int> earlier, int variable, std::uint64_t* open);

 private:
  using Set = std::bitset<released::max_triple_variables>;
  struct State {
    Set chosen;
    // with_room[i] is the set of the variables whose room is at least i.
    std::array<Set, released::max_triples + 3> with_room;
  };
  // The point a P + b Q of the line through P and Q.
  struct PointOnLine {
    int point;
    Element a;
    Element b;
  };

  void find_lines(const Parent& parent);
  void add_lines_above(const Field& field, std::span<const PointOnLine> points);
  const Set& line_through(int variable, int other) const {
    return lines_[line_numbers_[variable * variables_ + other]];
  }

  int variables_ = 0;
  int limit_ = 0;
  // These are the lines with three or more variables. Entry 0 is empty, and stands for all other
  // lines.
  std::vector<Set> lines_;
  // For each pair of variables, this is the index in lines_ of the line through them.
  std::vector<std::uint16_t> line_numbers_;
  // states_[i] is the state after i variables have been chosen.
  std::vector<State> states_;
  // The entry for the vector c P is P q + c, where P is the index of a point and c a scalar. For
  // any other vector it is -1.
  std::vector<std::int16_t> multiples_;
};

}  // namespace codeclass
