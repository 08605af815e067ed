// An oracle for tiny parameters: the orbits of the isometry group on the list of all subspaces,
// with no canonizer, and the constraints tested on all words.
#pragma once

#include <map>
#include <string>

#include "search/tree.hpp"

namespace codeclass {

struct Orbit {
  LinearCode representative;
  BigInt group_order;  // of the stabilizer
};

// The oracle takes about a microsecond for each, once per group and test program.
double subspace_count(int q, Cell cell);

std::vector<LinearCode> all_subspaces(const Field& field, Cell cell);
const std::vector<Orbit>& all_orbits(const Field& field, Cell cell, IsometryGroup group);
// The place of the code's orbit in all_orbits.
int orbit_index(const LinearCode& code, IsometryGroup group);

std::vector<std::vector<Element>> all_words(const LinearCode& code);
Numbers listed_weight_distribution(const LinearCode& code);
// The greatest distance of any of the q^n vectors from the code.
// This is max_problem_length if some coordinate is in no dual word.
int listed_locality(const LinearCode& code);
Numbers listed_generalized_weights(const LinearCode& code);
int listed_covering_radius(const LinearCode& code);
// The constraints by their definitions, with no code of the product beyond linear algebra.
bool meets(const Constraints& constraints, const LinearCode& code);
bool meets(const Problem& problem, const Orbit& orbit);

// The classes of the problem, and their number in each cell that has any.
std::vector<Orbit> brute_force(const Problem& problem);
std::map<Cell, long> brute_force_counts(const Problem& problem);

// Walks the tree and names the first fault: a class missed, repeated or not asked for, a wrong
// group order or, with `count_flags`, a double count that is off. Empty if there is none.
std::string fault_against_brute_force(const Problem& problem, const SearchTree& tree,
                                      bool count_flags = true);

}  // namespace codeclass
