// A Value is what an expression in source code stands for, such as a field, a row or a matrix.
#pragma once

#include "io/read/written_matrix.hpp"

namespace codeclass {

// This is the field GF(q), the vector space GF(q)^columns, or the space of the matrices with these
// numbers of rows and columns over GF(q). A size that does not apply is 0.
struct Space {
  // This is q, or -m for the integers modulo a composite m, or 0 for the integers or the rationals.
  int order = 0;
  // This is a root of the polynomial that defines the field, or 0 for the Conway polynomial.
  Element root = 0;
  int rows = 0;
  int columns = 0;
};

struct Value {
  enum Kind {
    // The expression is not understood. The member `text` holds the first part of it that is not.
    unknown,
    // The expression is understood, but its value is not needed, as for a minimum distance.
    property,
    // The value is a number or a field element. It is kept as `text` until the field is known.
    scalar,
    space,
    empty_list,
    // The value is a flat list of entries, such as "1 0 w" in `text`. Two entries are separated by
    // a line end or a semicolon if they were written so, and otherwise by a space.
    row,
    // The value is the matrices that have the serial numbers `first` to `end` - 1 among those found
    // in the file, which MatrixQueue holds.
    matrices,
  };
  // A value of the kind `matrices` is one matrix, a list of matrices, or a loop variable that
  // stands for each matrix of a list in turn.
  enum Extent { one, list, each_of_list };

  Kind kind = unknown;
  std::string text = {};
  long line = 0;
  Space domain = {};
  std::size_t first = 0;
  std::size_t end = 0;
  Extent extent = one;
  // This is what an expression in source code says about the matrices in it, such as their field.
  // SourceReader::commit applies it to them only once it is known how the value is used.
  Description description = {};
  // This is the name of the variable from which the value was taken, or is empty if there is none.
  std::string variable = {};
  // This is true if what an interactive system prints for the value holds no new code.
  bool is_answer = false;
  // This is true if only the row space is known, and not the rows, as after EchelonForm. Such a
  // value cannot be transposed.
  bool is_span = false;
  // This is true if the matrix was written as one flat list, such as Matlab's [1 0; 0 1]. Brackets
  // around several such matrices, as in [A B], would join them as blocks, and are refused.
  bool is_block = false;
  // This is true if the flat list fills a matrix column by column, as R's c(...) does by default.
  bool fills_columns = false;

  bool has_entries() const { return kind == row || kind == matrices; }
  // Returns the value of a scalar that is a number or a power, such as 7 or (2^3), and otherwise 0.
  int integer() const;
};

}  // namespace codeclass
