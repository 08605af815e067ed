// This file describes subtraction [BB12], which turns a maximal self-orthogonal code into one that
// is two coordinates shorter. It works over any field, for the Euclidean or the Hermitian form.
//
// Let C be a maximal self-orthogonal code, and let u be an isotropic vector of the least possible
// weight. The support of u is called its block. The words of C that are orthogonal to u, together
// with u, span a maximal self-orthogonal code N. It is called the neighbour of C through u, though
// N = C if u lies in C. The quotient N / <u> is a maximal self-orthogonal code that is shorter by
// two coordinates. It is the result of subtracting u from C, and is the parent of C if u is special
// (special_vector.hpp).
//
// The support of u, or block, has two coordinates, except under the Euclidean form for q = 3 (mod
// 4). There an isotropic vector needs three, and subtraction replaces them by one coordinate that
// enters the inner product with a minus sign. This "negative coordinate" is always stored first.
// The block of the next subtraction consists of it and any other coordinate, so that subtraction
// removes it.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "code/form.hpp"
#include "code/linear_code.hpp"

namespace codeclass {

// This class describes the step from maximal self-orthogonal codes of length n - 2 (the parents) to
// those of length n (the children). A parent arises from a child by subtracting an isotropic vector
// whose support, called the "block", consists of the first 2 or 3 coordinates of the child.
class SubtractionStep {
 public:
  // An isotropic vector whose support is the first 2 or 3 coordinates, with first entry 1. It
  // stands for `copies` such vectors: those that the isometries of these coordinates map to it, up
  // to a scalar.
  struct Isotropic {
    std::array<Element, 3> entries;
    int copies;
  };

  // `goal_length` is the greatest length of the wanted codes. Under the Euclidean form for q = 3
  // (mod 4), every second length on the way has a first coordinate that enters the inner product
  // with a minus sign. Those lengths are so chosen that the codes of length `goal_length` have the
  // standard inner product.
  SubtractionStep(const Field& ground_field, Form inner_form, int child_length, int goal_length);

  Element product(std::span<const Element> a, std::span<const Element> b) const;
  // Sets `result` to the vector whose Euclidean product with any x is product(x, b).
  void functional(std::span<const Element> b, std::span<Element> result) const;
  // Returns whether the vector (1, a, b, 0, ..., 0) has the inner product 0 with itself. To test a
  // vector of weight 2, pass b = 0.
  bool is_isotropic(Element a, Element b) const;

  // Returns the maximal self-orthogonal code N that is two coordinates longer than `parent`,
  // contains the isotropic vector u, and has N / <u> isometric to `parent`.
  LinearCode neighbour(const LinearCode& parent, const Isotropic& u) const;
  // Returns a maximal self-orthogonal code of this step's length, which must be 1 or 2. It is
  // unique up to equivalence, and the search starts from it.
  LinearCode root() const;
  // Returns the colours of the coordinates for a canonizer. If coordinate 0 enters the inner
  // product with a minus sign, it gets a colour of its own, so that no isometry moves it. Otherwise
  // the list is empty.
  std::vector<int> colours() const;

  const Field& field;
  Form form;
  int length;
  int dimension;
  int block_size = 2;
  bool has_negative_coordinate = false;
  // Consider the isometries that preserve the inner product. This is the number of those of length
  // n = `length` that fix the set of the first block_size coordinates, divided by the number of
  // those of length n - 2, the length of a parent.
  int block_isometries;
  // These are the isotropic vectors whose support is the first block_size coordinates, one from
  // each orbit under the isometries of those coordinates that preserve the inner product.
  std::vector<Isotropic> isotropic;
  // This number divides every weight of every code that is self-orthogonal under this form.
  int weight_divisor = 1;
  // This is true if every vector of weight block_size is isotropic, as for binary, ternary and
  // Hermitian quaternary codes with the standard inner product. Any block_size non-zero entries of
  // a word then form a vector that can be subtracted from the code.
  bool meets_every_word = false;

 private:
  void list_isotropic_triples();
};

// Returns the dimension of the maximal self-orthogonal codes of this length, which is the Witt
// index of the form.
int witt_index(const Field& field, Form form, int length);
// Returns p = 2 or p = 4 such that the search for the maximal self-orthogonal codes of length n
// also classifies those of the lengths n - p, n - 2p, and so on.
int subtraction_period(const Field& field, Form form);

}  // namespace codeclass
