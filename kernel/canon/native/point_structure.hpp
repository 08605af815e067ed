// This file says what the search for a canonical form (labelling_search.hpp) must know of a code.
// The search puts a set of points in order. For a linear code these are its coordinates
// (linear_structure.hpp). For an additive code they are the pairs of a coordinate and a non-zero
// symbol (canon/additive/symbol_canonizer.hpp).
#pragma once

#include <span>
#include <vector>

#include "base/work.hpp"
#include "field/field.hpp"
#include "field/simd/incidence.hpp"

namespace codeclass {

// This is the normal form of a code for one order of its points. Two orders give the same entries
// exactly if an automorphism of the code maps one order to the other.
struct NormalForm {
  // To obtain the normal form from the given code, point p is moved to the position positions[p].
  // In a linear code it is also multiplied by scalars[p]. For other codes that list is empty.
  std::vector<int> positions;
  std::vector<Element> scalars;
  // For a linear code, these are the entries of a generator matrix in echelon form, row by row. It
  // does not depend on the basis in which the code was given, nor on any scaling of the coordinates
  // that the equivalence allows.
  std::vector<Element> entries;
};

class PointStructure {
 public:
  // Sets `blocks` to a family of sets of points that every automorphism of the code permutes.
  virtual void list_blocks(Incidence& blocks) = 0;

  // Sets hashes[p] to a value that depends on the point p and on an ordered partition of the
  // points, but not on how the code is written. Point p lies in the cell number cells[p], and cell
  // c has sizes[c] points. Returns the work that this took, or 0 if it has set no hashes.
  virtual Work hash_points(std::span<const int> cells, std::span<const int> sizes,
                           std::span<std::uint32_t> hashes) = 0;

  // Sets `form` to the normal form for the order in which `points` lists all points. For a linear
  // code it is that of the image under x -> x^(p^frobenius). For each order, the first call has
  // frobenius = 0.
  virtual void normal_form(std::span<const int> points, int frobenius, NormalForm& form) = 0;

  // This is the field of the scalars in a normal form.
  const Field* field = nullptr;
  // The search finds a canonical form for each power `frobenius` below this number.
  int conjugates = 1;
  // If this is false, hash_points() would add nothing to what the blocks tell, and is not called.
  bool has_algebraic_hashes = false;
  // The search branches on the largest cell of a partition if this is set, and otherwise on the
  // smallest that has more than one point.
  bool branches_on_largest_cell = true;

 protected:
  ~PointStructure() = default;
};

}  // namespace codeclass
