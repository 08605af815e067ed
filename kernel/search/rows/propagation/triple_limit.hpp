// Prunes the search for a row to add to a code, when the lengthened code (the child) must be
// projective. While PackingSolver chooses the child's points one by one, this keeps each in at most
// as many collinear triples as the new point, which is the added column. The collinear triples are
// the dual words of weight 3, and the parent test at points of maximum multiplicity accepts only a
// child whose new point lies in the most of those.
//
// Each variable x(P, a) stands for the point (P | a). Its "room" is the number of triples through
// the new point, minus the number of triples that it is already known to lie in. A variable is
// "closed", so that its point cannot be chosen, once its room is negative, or once it would
// complete a triple through a chosen point whose room is zero.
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
  // Prepares for the projective codes that add one row and one column to this parent code. Returns
  // false if the number of collinear triples through that column is too high to be a useful limit
  // for the other points, or if the limit cannot be stated for this parent.
  bool assign(const Parent& parent, WorkMeter& meter);

  // Records that the code with the new row gets the point with the index `variable`, after the
  // `earlier` points, which must be those of the latest calls at each smaller depth. It removes
  // from the bit set `open` the points whose choice would now put some point into too many
  // collinear triples. It returns false if a chosen point already lies in too many.
  bool choose(std::span<const int> earlier, int variable, std::uint64_t* open);

 private:
  using Set = std::bitset<released::max_triple_variables>;
  struct State {
    Set chosen;
    // with_room[i] is the set of those possible points of the code with the new row that may still
    // lie in at least i more collinear triples.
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
  // The child is the parent code with one more row. These are the lines of the child's space that
  // project onto a line with three or more points of the parent, each as the set of the child's
  // possible points on it. Entry 0 is empty, and stands for all other lines.
  std::vector<Set> lines_;
  // For each pair of possible points of the code with the new row, this is the index in lines_ of
  // the line through them.
  std::vector<std::uint16_t> line_numbers_;
  // states_[i] records which points of the code with the new row are chosen, and how many more
  // collinear triples each may lie in, after i choices.
  std::vector<State> states_;
  // This table finds the parent's point that a vector of GF(q)^k is a multiple of. The entry for c
  // times the point with the index P is P q + c. For any other vector it is -1.
  std::vector<std::int16_t> multiples_;
};

}  // namespace codeclass
