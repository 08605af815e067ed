// These constructions quickly give some [n,k] code with a reasonable minimum distance. The results
// have no zero column.
#pragma once

#include <optional>

#include "code/linear_code.hpp"

namespace codeclass {

// Returns the code whose columns are those of the identity matrix, repeated in turn. For k < n < 2k
// the last column is all 1 instead, which gives the distance 2.
LinearCode repeated_identity(const Field& field, int n, int k);

// Derives a code of length n and dimension k >= 1 from `code`, whose dimension must be at least k.
// It shortens `code`, takes a subcode, and then punctures or adds a parity bit or repeated columns,
// as far as each is needed. Returns nothing if puncturing lowers the dimension.
std::optional<LinearCode> derived_code(LinearCode code, int n, int k);

// Returns an [n,k] code of minimum distance at least d, by Varshamov's greedy construction [MS77,
// Chapter 1]: each column of a parity-check matrix is the first vector that is not a linear
// combination of at most d - 2 earlier columns. Returns nothing if no such vector is left, if
// q^(n - k) is too large, or if d < 3.
std::optional<LinearCode> greedy_code(const Field& field, int n, int k, int d);

}  // namespace codeclass
