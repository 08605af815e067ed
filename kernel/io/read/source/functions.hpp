// This classifies the functions of Magma, GAP, Sage, NumPy and the like by what they do to a
// matrix. A function that is applied to a matrix in an input file must be listed in functions.cpp,
// or else the file is refused.
#pragma once

#include <string_view>

namespace codeclass {

// The role of a function says what it does. The functions of the first eight roles, up to `same`,
// take a matrix or its rows. Their other arguments give its field, its size or the type of its
// entries.
enum class Role {
  // The function makes a matrix, perhaps from a flat list of entries, as Matrix does.
  matrix,
  // The function returns the code that the rows span, as LinearCode does.
  code,
  // The function returns the dual code, as Dual does.
  dual,
  // The function returns a basis of the row space, as EchelonForm does.
  basis,
  // The function returns a basis of the dual code, as ParityCheckMatrix does.
  kernel,
  // The function returns a basis of the vectors x with xA = 0, as NullspaceMat does.
  left_kernel,
  transpose,
  // The function leaves a row a row and a matrix a matrix, as copy and np.array do.
  same,
  // The functions of these three roles make a list (R's c), append to a list (GAP's Add), or print
  // their arguments (Display).
  list,
  append,
  show,
  // The function has none of these roles. It may still make a field or an element (see fields.cpp),
  // or ask for a property of a code (see is_property).
  unknown,
};

Role role_of(std::string_view function);

// Returns whether this name of a function, of a record's member or of a heading stands for a
// property of a code, as MinimumDistance does. Such a function leaves its argument unchanged. Case,
// blanks and underscores in the name are ignored.
bool is_property(std::string_view name);

}  // namespace codeclass
