// Figures as people read them.
#pragma once

#include <string>

#include "problem/problem.hpp"

namespace codeclass {

// "[24,12]"
std::string cell_text(Cell cell);
// "40 ms", "2.5 s", "12 min", "3.1 h", "20 d", "1.2e+06 y"
std::string duration_text(double seconds);
// "0.25", "950", "12 thousand", "4.5 million"
std::string amount_text(double amount);

}  // namespace codeclass
