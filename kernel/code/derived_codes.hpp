// These functions derive a code from another by deleting or adding coordinates.
#pragma once

#include <span>

#include "code/linear_code.hpp"

namespace codeclass {

LinearCode punctured_at(const LinearCode& code, int coordinate);
// Returns the words that are zero at the coordinate, with that coordinate deleted.
LinearCode shortened_at(const LinearCode& code, int coordinate);
// Returns the code punctured on the support of a word.
LinearCode residual_of(const LinearCode& code, std::span<const Element> word);

// Returns the matrix with zero columns added at the end, so that it has `columns` columns in all.
Matrix padded_to(const Matrix& matrix, int columns);

}  // namespace codeclass
