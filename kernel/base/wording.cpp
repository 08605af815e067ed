#include "base/wording.hpp"

#include <iomanip>

#include "base/text.hpp"

namespace codeclass {
namespace {

struct Unit {
  double size;
  const char* suffix;
};

// Writes the value in the largest of the units of which it is at least one, or in the first unit if
// there is none. The units must be in ascending order.
std::string in_units(double value, std::initializer_list<Unit> units) {
  Unit chosen = *units.begin();
  for (const Unit& unit : units) {
    if (value >= unit.size * 0.9995) chosen = unit;
  }
  const double scaled = value / chosen.size;
  return text(std::setprecision(scaled < 99.5 || scaled >= 1000 ? 2 : 3), scaled, chosen.suffix);
}

}  // namespace

std::string duration_text(double seconds) {
  constexpr double day = 86400;
  return in_units(
      seconds,
      {{1e-3, " ms"}, {1, " s"}, {60, " min"}, {3600, " h"}, {day, " d"}, {365.25 * day, " y"}});
}

std::string amount_text(double amount) {
  if (amount >= 1e12) return text(std::setprecision(2), amount);
  return in_units(amount, {{1, ""}, {1e3, " thousand"}, {1e6, " million"}, {1e9, " billion"}});
}

std::string amount_text(const BigInt& amount) {
  if (amount.fits_ulong_p()) return amount_text(amount.get_d());
  const std::string digits = amount.get_str();
  return text(digits[0], '.', digits[1], "e+", digits.size() - 1);
}

std::string listed(const std::vector<std::string>& words, std::string_view separator) {
  std::string list;
  for (const std::string& word : words) (list += &word == words.data() ? "" : separator) += word;
  return list;
}

std::string counted(std::uint64_t number, std::string_view noun) {
  return text(number, ' ', noun, number == 1 ? "" : "s");
}

}  // namespace codeclass
