// This file describes the codes of a classification problem in words, for messages to the user.
// Every statement about the problem's codes names them by these functions, so that it carries all
// its hypotheses and is true wherever it is quoted.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "problem/problem.hpp"

namespace codeclass {

// Returns a text such as "LCD [8,4,4] code over GF(2) without zero columns". The third parameter is
// a lower bound on the minimum distance, and is left out if it is 1.
std::string code_text(const Problem& problem, Cell cell);

// Returns "no <code>: <reason>", where <code> is the result of code_text(), which describes a code
// with the length and dimension `cell` that meets the problem's constraints.
std::string no_code_text(const Problem& problem, Cell cell, std::string_view reason);

// Returns the list of weights as a text such as "8, 12, ..., 24, 32". They must be in ascending
// order.
std::string weights_text(std::span<const int> weights);

// Returns "Euclidean " or "Hermitian ", or the empty string if the field has no Hermitian form.
std::string form_prefix(const Field& field, Form form);

// Returns a text such as "whose automorphism group (monomial) has", which names the problem's
// equivalence.
std::string whose_group_has(const Problem& problem);

// Returns a warning for each constraint of the problem whose value is valid, but is unlikely to
// mean what the user intends.
std::vector<std::string> constraint_warnings(const Problem& problem);

}  // namespace codeclass
