// What the options mean, for every command that takes them.
#pragma once

#include "canon/canonizer.hpp"
#include "cli/options.hpp"
#include "problem/problem.hpp"

namespace codeclass {

// That of the option q, else GF(2).
const Field& field_of(const Options& options);
Equivalence equivalence_of(const Options& options);
std::optional<Form> form_of(const Options& options);
CanonizerKind canonizer_of(const Options& options);
// By default, all the cores that the process may use.
int threads_of(const Options& options);

// The options must have n and k. Throws InputError.
Problem problem_of(const Options& options, const Field& field);

}  // namespace codeclass
