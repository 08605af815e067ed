// These helpers take a line of text apart character by character. For regular expressions, see
// pattern.hpp.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace codeclass {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }
constexpr bool is_name_character(char c) { return is_letter(c) || is_digit(c) || c == '_'; }

constexpr bool contains(std::string_view text, auto part) {
  return text.find(part) != std::string_view::npos;
}

constexpr bool consists_of(std::string_view text, std::string_view characters) {
  return std::ranges::all_of(text, [&](char c) { return std::ranges::count(characters, c) > 0; });
}

// Returns whether `name` is in the list `names`, which has a space on both sides of each name, as
// in " dual Dual ". The empty name is in the list if the list has two spaces in succession.
inline bool is_one_of(std::string_view names, std::string_view name) {
  for (auto at = names.find(name, 1); at < names.size(); at = names.find(name, at + 1)) {
    if (names[at - 1] == ' ' && names.substr(at + name.size()).starts_with(' '))
      return !contains(name, ' ');
  }
  return false;
}

// A Scanner is a position in a line of text. Each `take` method moves past the text that it
// matches, and does not move if there is no match. To look ahead without moving, work on a copy of
// the scanner.
class Scanner {
 public:
  explicit Scanner(std::string_view line) : rest_(line) {}

  std::string_view rest() const { return rest_; }
  bool at_end() const { return rest_.empty(); }
  // Returns the next character, or zero at the end.
  char peek() const { return rest_.empty() ? '\0' : rest_.front(); }
  void skip(std::size_t count = 1) { rest_.remove_prefix(count); }

  bool take(char c) {
    if (!rest_.starts_with(c)) return false;
    skip();
    return true;
  }
  bool take(std::string_view word) {
    if (!rest_.starts_with(word)) return false;
    skip(word.size());
    return true;
  }
  bool take_any(std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words, [&](std::string_view word) { return take(word); });
  }
  template <class Predicate>
  std::string_view take_while(Predicate matches) {
    std::size_t count = 0;
    while (count < rest_.size() && matches(rest_[count])) ++count;
    const std::string_view taken = rest_.substr(0, count);
    skip(count);
    return taken;
  }
  std::string_view take_until(std::string_view stops) {
    return take_while([&](char c) { return !contains(stops, c); });
  }
  Scanner& skip_blanks() {
    while (is_blank(peek())) skip();
    return *this;
  }

  // Takes a decimal number. Returns nothing, and does not move, unless one to nine digits come
  // next.
  std::optional<int> take_number() {
    constexpr std::size_t most_digits = 9;
    int value = 0;
    std::size_t count = 0;
    for (; count < rest_.size() && is_digit(rest_[count]); ++count) {
      if (count == most_digits) return std::nullopt;
      value = 10 * value + (rest_[count] - '0');
    }
    skip(count);
    return count > 0 ? std::optional(value) : std::nullopt;
  }

 private:
  std::string_view rest_;
};

inline std::string_view trimmed(std::string_view line) {
  while (!line.empty() && is_blank(line.back())) line.remove_suffix(1);
  return Scanner(line).skip_blanks().rest();
}

// Splits the list at each separator, and trims the parts: "a, b," gives "a", "b" and "". An empty
// list has no parts.
inline std::vector<std::string> split(std::string_view list, char separator) {
  std::vector<std::string> parts;
  for (std::size_t start = 0; !list.empty() && start <= list.size();) {
    const std::size_t end = std::min(list.find(separator, start), list.size());
    parts.emplace_back(trimmed(list.substr(start, end - start)));
    start = end + 1;
  }
  return parts;
}

}  // namespace codeclass
