// These are the functions of programs that the reader understands. A call that touches a matrix has
// its exact name here, or else the file is refused.
#pragma once

#include <string_view>

namespace codeclass {

enum class Role {
  // These take a matrix or its rows. Their other arguments give its field, size or type of entries.
  matrix,       // It makes a matrix, perhaps of a flat list.
  code,         // It gives the span of the rows.
  dual,         // It gives the dual code.
  basis,        // It gives a basis of the span of the rows.
  kernel,       // It gives a basis of the dual.
  left_kernel,  // It gives a basis of the dual of the transpose.
  transpose,
  same,  // It leaves a row a row, and a matrix a matrix.
  // These take or make lists, or print their arguments.
  list,
  append,
  show,
  // The name is not in the table. It may still make a field or an element: see fields.cpp.
  unknown,
};

Role role_of(std::string_view function);

// Whether the function, member or title asks for a property of a code, and so leaves it as it is.
// Case, blanks and underscores do not matter here.
bool is_property(std::string_view name);

}  // namespace codeclass
