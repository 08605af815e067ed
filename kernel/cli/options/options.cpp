#include "cli/options/options.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "base/error.hpp"
#include "base/names.hpp"
#include "base/scanner.hpp"
#include "base/wording.hpp"

namespace codeclass {
namespace {

constexpr std::int64_t max_listed_integers = 100000;

[[noreturn]] void refuse_value(std::string_view name, std::string_view value,
                               std::string_view expected) {
  throw InputError("the option ", name, " must be ", expected, ", not ", in_quotes(value));
}

std::int64_t parse_integer(std::string_view name, std::string_view value) {
  std::int64_t integer = 0;
  const char* const end = value.data() + value.size();
  const auto [stop, error] = std::from_chars(value.data(), end, integer);
  if (error == std::errc::result_out_of_range) refuse_value(name, value, "far smaller");
  if (error != std::errc() || stop != end) refuse_value(name, value, "an integer");
  if (integer < 0) throw InputError("the option ", name, " must not be negative, but is ", integer);
  return integer;
}

std::vector<std::int64_t> parse_integers(std::string_view name, std::string_view value) {
  std::vector<std::int64_t> integers;
  for (const std::string& item : split(value, ',')) {
    const std::size_t dots = item.find("..");
    const std::int64_t first = parse_integer(name, item.substr(0, dots));
    const std::int64_t last =
        dots == std::string::npos ? first : parse_integer(name, item.substr(dots + 2));
    if (last < first) refuse_value(name, item, "a range from low to high");
    if (last - first >= max_listed_integers - std::ssize(integers)) {
      throw InputError("the option ", name, " lists more values than the limit of ",
                       max_listed_integers);
    }
    for (std::int64_t step = 0; step <= last - first; ++step) integers.push_back(first + step);
  }
  return integers;
}

std::vector<std::int64_t> parse_shard(std::string_view name, std::string_view value) {
  const std::vector<std::string> numbers = split(value, '/');
  if (numbers.size() == 2) {
    const std::int64_t index = parse_integer(name, numbers[0]);
    const std::int64_t count = parse_integer(name, numbers[1]);
    if (index < count) return {index, count};
  }
  refuse_value(name, value, "i/m, or the list [i, m], with 0 <= i < m");
}

double parse_seconds(std::string_view name, const std::string& value) {
  char* stop = nullptr;
  const double seconds = std::strtod(value.c_str(), &stop);
  if (value.empty() || *stop != '\0' || !std::isfinite(seconds) || seconds < 0) {
    refuse_value(name, value, "a number of seconds");
  }
  return seconds;
}

std::string kebab_case(std::string_view name) {
  std::string kebab;
  for (const unsigned char c : name) {
    if (std::isupper(c) != 0) kebab += '-';
    kebab += static_cast<char>(std::tolower(c));
  }
  return kebab;
}

// Reads a value that consists of different names from spec.choices. Each may be written either as
// in "dualDistance" or as in "dual-distance".
Options::Value parse_choices(const OptionSpec& spec, std::vector<std::string> words) {
  std::vector<std::int64_t> positions;
  for (std::string& word : words) {
    const auto match = std::ranges::find(spec.choices, word, kebab_case);
    if (match != spec.choices.end()) word = *match;
    const int position = position_of_name(text("value of ", spec.name), word, spec.choices);
    if (std::ranges::count(positions, position) > 0)
      throw InputError("the option ", spec.name, " names ", word, " twice");
    positions.push_back(position);
  }
  return {listed(words, ","), positions};
}

Options::Value parse_value(const OptionSpec& spec, const std::string& value) {
  using enum ValueType;
  const ValueType type = spec.type;
  if (type == integer) return {value, {parse_integer(spec.name, value)}};
  if (type == integers) return {value, parse_integers(spec.name, value)};
  if (type == shard) return {value, parse_shard(spec.name, value)};
  if (type == choice) return parse_choices(spec, {value});
  if (type == choices) return parse_choices(spec, split(value, ','));
  if (type == form) return parse_choices({.name = spec.name, .choices = form_values}, {value});
  if (type == flag && value != "true" && value != "false")
    refuse_value(spec.name, value, "true or false");
  if (type == seconds) parse_seconds(spec.name, value);
  if (value.empty()) throw InputError("the option ", spec.name, " must not be empty");
  return {value};
}

}  // namespace

OptionNames joined(std::initializer_list<OptionNames> lists) {
  OptionNames names;
  for (const OptionNames& list : lists) names.insert(names.end(), list.begin(), list.end());
  return names;
}

OptionNames documented(OptionNames names) {
  std::erase_if(names, [](std::string_view name) { return option_spec(name).help.empty(); });
  return names;
}

std::string flag_name(std::string_view name) {
  return (name.size() == 1 ? "-" : "--") + kebab_case(name);
}

void Options::set(std::string_view name, const std::string& value) {
  const OptionSpec& spec = option_spec(name);
  if (spec.type == ValueType::seconds && (value == "infinity" || value == "inf")) return;
  values_[std::string(name)] = parse_value(spec, value);
}

std::optional<std::string> Options::text(std::string_view name) const {
  const auto entry = values_.find(name);
  return entry == values_.end() ? std::nullopt : std::optional(entry->second.text);
}

std::optional<double> Options::seconds(std::string_view name) const {
  if (!has(name)) return std::nullopt;
  return parse_seconds(name, *text(name));
}

std::vector<std::int64_t> Options::integers(std::string_view name) const {
  return has(name) ? values_.find(name)->second.integers : std::vector<std::int64_t>();
}

std::vector<std::string> Options::words(std::string_view name) const {
  return split(text(name).value_or(""), ',');
}

}  // namespace codeclass
