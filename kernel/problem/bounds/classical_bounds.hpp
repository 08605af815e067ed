// This file has bounds in closed form on the parameters of linear codes.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "problem/problem.hpp"

namespace codeclass {

// Returns the number of vectors v in GF(q)^n with wt(v) <= radius.
BigInt sphere_volume(int q, int n, int radius);

// Returns Griesmer's lower bound on the length [Griesmer60]: the sum of ceil(d / q^i) for
// 0 <= i < k.
std::int64_t griesmer_length(int q, int k, int d);

// Returns the name of a bound that excludes [n, k, >= d] codes over GF(q), or nothing if none of
// the bounds here does.
std::optional<std::string> violated_distance_bound(int q, int n, int k, int d);

// Returns false only if no code with `length` non-zero columns has all its weights divisible by
// `divisor`.
bool is_divisible_length(const Field& field, int divisor, int length);

// Returns Ward's upper bound [Kurz21] on the dimension of a code whose non-zero weights w are
// multiples of `divisor` with low <= w <= high.
std::int64_t divisible_dimension_bound(const Field& field, int divisor, int low, int high);

// Returns an upper bound on the dimension of a self-orthogonal code with all weights divisible by
// `divisor`. It is the Witt index of the form or, for doubly even binary codes, the greatest
// dimension that such a code of this length has [HP03, Chapter 9].
int self_orthogonal_dimension_bound(const Field& field, Form form, int divisor, int length);

// Returns the number of points of PG(k - 1, q), capped at 2^30, which is above every length.
int capped_point_count(const Field& field, int k);

// Returns the greatest common divisor of the numbers, which is 0 for an empty list.
int common_divisor(std::span<const int> numbers);

// Returns the greatest e such that prime^e divides the positive `number`.
int valuation(int prime, int number);

}  // namespace codeclass
