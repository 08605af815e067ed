#include "base/names.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <vector>

#include "base/error.hpp"

namespace codeclass {
namespace {

constexpr std::size_t longest_shown = 40;

bool same_letter(unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); }

// The share of their letters that must be inserted or deleted to turn one into the other. So an
// abbreviation is nearer to its full name than to an unrelated short one.
double dissimilarity(std::string_view a, std::string_view b) {
  std::vector<int> edits(b.size() + 1);
  std::iota(edits.begin(), edits.end(), 0);
  for (const char letter : a) {
    int diagonal = edits[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const int above = edits[j];
      edits[j] = same_letter(letter, b[j - 1]) ? diagonal : std::min(above, edits[j - 1]) + 1;
      diagonal = above;
    }
  }
  return edits.back() / static_cast<double>(a.size() + b.size());
}

}  // namespace

std::string in_quotes(std::string_view name) {
  std::string shown(name.substr(0, longest_shown));
  std::replace_if(
      shown.begin(), shown.end(), [](char c) { return c < ' ' || c > '~'; }, '?');
  return text('\'', shown, name.size() > longest_shown ? "...'" : "'");
}

std::string_view nearest_name(std::string_view name, std::span<const std::string_view> names) {
  name = name.substr(0, longest_shown);
  return *std::min_element(names.begin(), names.end(), [&](auto a, auto b) {
    return dissimilarity(name, a) < dissimilarity(name, b);
  });
}

int position_of_name(std::string_view what, std::string_view name,
                     std::span<const std::string_view> names) {
  const auto place = std::find(names.begin(), names.end(), name);
  if (place != names.end()) return static_cast<int>(place - names.begin());

  std::string choices;
  for (const std::string_view choice : names) choices += text(choices.empty() ? "" : ", ", choice);
  throw InputError("unknown ", what, ' ', in_quotes(name), "; did you mean '",
                   nearest_name(name, names), "'? The choices are ", choices, '.');
}

}  // namespace codeclass
