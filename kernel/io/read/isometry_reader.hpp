// These functions read the generators of a group from the value of an option. They throw InputError
// if it is malformed.
#pragma once

#include <string>
#include <vector>

#include "code/isometry.hpp"

namespace codeclass {

// Reads permutations of the coordinates, which are written as products of disjoint cycles with
// semicolons or commas between them. The degree of each resulting permutation is the greatest
// coordinate that its cycles name.
std::vector<Isometry> read_permutations(std::string source);

// Reads isometries in one of two notations. The first is permutations of the n (q - 1) non-zero
// multiples of the unit vectors, as the GAP package numbers them. The second is JSON as the command
// aut writes it, or any piece of that which holds generators. `source` may also be the name of a
// file with one of these.
std::vector<Isometry> read_isometries(const Field& field, const std::string& source);
// Returns the text that lists the generators of a group. That is the option's value `source` itself
// if it starts with a bracket, and otherwise the contents of the file that it names.
std::string text_of_isometries(const std::string& source);

}  // namespace codeclass
