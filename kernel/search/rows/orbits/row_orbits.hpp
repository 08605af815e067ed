// The orbits of the parent's automorphism group on the new rows. Two rows are in one orbit if an
// isometry maps the child of one to the child of the other, and its new point to the other's new
// point. Rows and new entries are in normal form, and the first new entry is 1.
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

  // Takes generators of the parent's automorphism group, acting on its points.
  void set_generators(const std::vector<Isometry>& generators);
  // Forgets all rows, and prepares for rows that solve this problem, or the same problem with other
  // new entries.
  void start(const RowProblem& problem);

  // Returns whether this is the first row of its orbit to be passed since start(). It throws
  // LimitError if the stored rows exceed the memory limit.
  bool is_first(std::span<const Element> row, std::span<const Element> new_entries);
  // Returns whether this is the lexicographically least row of its orbit. It needs no earlier rows.
  bool is_least(std::span<const Element> row, std::span<const Element> new_entries);

  // A row in normal form stands for many codes that give the parent when they are shortened at
  // their last r columns. These codes are the row's flags. Their number is f r! s^r / flag_scale()
  // for an integer f, where s is the number of scalars that isometries may use. This adds f to
  // `sum`.
  void add_flags(std::span<const Element> row, std::span<const Element> new_entries, BigInt& sum);
  const BigInt& flag_scale();
  // Returns the sum of that integer f over the rows of the orbit that was found last.
  const BigInt& flags_of_orbit();

 private:
  // This describes one entry of a row's image under an automorphism, which is values[row[source]].
  struct Move {
    int source;
    const Element* values;
  };

  const Element* value_table(Element scalar, int frobenius);
  bool list_orbit(std::span<const Element> row, std::span<const Element> new_entries,
                  bool must_be_least);
  void add_neighbours();
  void add_image(int generator);
  void add_translates();
  void add_multiple(Element factor);
  void add_normal_form();

  const Parent& parent_;
  IsometryGroup group_;
  WorkMeter& meter_;
  RowNormaliser normaliser_;
  // This caches value_table() for each field automorphism and scalar.
  std::vector<std::vector<Element>> value_tables_;
  // This holds a Move for each generator and column.
  std::vector<Move> moves_;
  // For each generator, this is the map that it applies to the new entries.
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
