// The orbits of a parent code's automorphism group on the rows that can be added to it, together
// with some new columns. Two rows are in one orbit if an isometry maps the code lengthened by one
// to the code lengthened by the other, and new columns to new columns. Rows are in the normal form
// of row_problem.hpp, and their entry in the first new column is 1.
//
// When a row is met for the first time, its whole orbit is listed by breadth-first search and
// remembered, so that the other rows of the orbit are recognised.
#pragma once

#include <span>
#include <vector>

#include "base/big_int.hpp"
#include "search/rows/orbits/row_normaliser.hpp"
#include "search/rows/orbits/row_set.hpp"

namespace codeclass {

class RowOrbits {
 public:
  RowOrbits(const Parent& parent, IsometryGroup group, WorkMeter& meter)
      : parent_(parent), group_(group), meter_(meter), normaliser_(parent, group) {}

  // Takes generators of the parent code's automorphism group. They act on its distinct points, and
  // not on its columns, which may be repeated.
  void set_generators(const std::vector<Isometry>& generators);
  // Forgets all orbits of rows under the parent code's automorphism group that were met so far, and
  // prepares for the rows that `problem` allows to be added to that code. Their entries in the
  // added columns may differ from those that the problem prescribes.
  void start(const RowProblem& problem);

  // `row` is to be added to the parent code. This returns whether no other row of its orbit under
  // that code's automorphism group has been passed here since start(). It throws LimitError if the
  // stored rows exceed the memory limit.
  bool is_first(std::span<const Element> row, std::span<const Element> new_entries);
  // `row` is to be added to the parent code. This returns whether it is the lexicographically least
  // row of its orbit under that code's automorphism group. Unlike is_first, it does not depend on
  // which rows were passed before.
  bool is_least(std::span<const Element> row, std::span<const Element> new_entries);

  // This serves the verification by double counting. A row in normal form (row_problem.hpp) that is
  // added with r columns represents many codes that give the parent code when they are shortened at
  // their last r columns; they are called the row's flags. Their number is f r! s^r / flag_scale()
  // for an integer f, where s is the number of scalars that isometries may use. This adds f to
  // `sum`.
  void add_flags(std::span<const Element> row, std::span<const Element> new_entries, BigInt& sum);
  const BigInt& flag_scale();
  // Take the orbit of added rows, under the parent code's automorphism group, that was listed last.
  // This returns the sum of what add_flags gives for its rows, which is proportional to the number
  // of extensions of the parent code that the orbit represents.
  const BigInt& flags_of_orbit();

 private:
  // One entry of the image of a row under an automorphism of the parent code is
  // values[row[source]]. So `source` is the column that it comes from, and `values` tabulates the
  // field automorphism followed by multiplication by that column's scalar.
  struct Move {
    int source;
    const Element* values;
  };

  const Element* value_table(Element scalar, int frobenius);
  bool list_orbit(std::span<const Element> row, std::span<const Element> new_entries,
                  bool must_be_least);
  void add_neighbours();
  void add_image(int generator);
  void add_multiple(Element factor);
  void add_normal_form();

  const Parent& parent_;
  IsometryGroup group_;
  WorkMeter& meter_;
  RowNormaliser normaliser_;
  // This caches the tables of the maps a -> c a^(p^i) on the field of characteristic p, at the
  // index i q + c.
  std::vector<std::vector<Element>> value_tables_;
  // For each generator of the parent code's automorphism group and each column, this says how to
  // compute that entry of the image of an added row under the generator.
  std::vector<Move> moves_;
  // For each generator of the parent code's automorphism group, this tabulates its field
  // automorphism, which is all that acts on a new row's entries in the columns that are added with
  // it.
  std::vector<const Element*> new_entry_tables_;
  int new_columns_ = 0;

  RowSet seen_;
  std::size_t orbit_start_ = 0;
  std::vector<Element> current_;

  bool has_scale_ = false;
  BigInt scale_;
  BigInt term_;
  BigInt factor_;
  BigInt orbit_flags_;
};

}  // namespace codeclass
