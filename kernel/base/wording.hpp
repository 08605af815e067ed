// These functions write figures and lists as people read them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/big_int.hpp"

namespace codeclass {

// Returns a text such as "40 ms", "2.5 s", "12 min", "3.1 h", "20 d" or "1.2e+06 y".
std::string duration_text(double seconds);
// Returns a text such as "2.5 s" for an amount of Work, that is, a running time in nanoseconds that
// is estimated by counting operations.
inline std::string work_text(double work) { return duration_text(work * 1e-9); }
// Returns a text such as "0.25", "950", "12 thousand" or "4.5 million".
std::string amount_text(double amount);
// Returns a rounded text for a big integer, such as "4.5 million", or "3.1e+73" for a very large
// one.
std::string amount_text(const BigInt& amount);
// Joins the words with the separator between them, as in "a, b, c".
std::string listed(const std::vector<std::string>& words, std::string_view separator = ", ");
// Returns the number and the noun in singular or plural, as in "1 code" or "2 codes".
std::string counted(std::uint64_t number, std::string_view noun);

}  // namespace codeclass
