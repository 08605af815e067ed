#include "base/names.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <vector>

#include "base/error.hpp"
#include "base/wording.hpp"

namespace codeclass {
namespace {

constexpr std::size_t longest_shown = 40;

bool same_letter(unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); }

// Returns the fraction of the letters of `a` and `b` that must be inserted or deleted to turn one
// into the other, ignoring case. Letters are not replaced, so an abbreviation stays near its full
// name.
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

std::string suggestion_for(std::string_view name, std::span<const std::string_view> names) {
  const auto bare = [](std::string_view word) {
    return word.substr(std::min(word.find_first_not_of('-'), word.size()), longest_shown);
  };
  const std::string_view typed = bare(name);
  std::string suggestion;
  double least = 1;
  for (const std::string_view candidate : names) {
    // A candidate is suggested as the correction of the name that the user typed only if both start
    // with the same four letters, or if at most 0.3 of their letters must be inserted or deleted to
    // turn one into the other.
    const double distance = dissimilarity(typed, bare(candidate));
    const bool starts_alike = typed.size() >= 4 && bare(candidate).starts_with(typed.substr(0, 4));
    if (distance >= least || (distance > 0.3 && !starts_alike)) continue;
    least = distance;
    suggestion = text("; did you mean '", candidate, "'?");
  }
  return suggestion;
}

int position_of_name(std::string_view what, std::string_view name,
                     std::span<const std::string_view> names) {
  const auto place = std::find(names.begin(), names.end(), name);
  if (place != names.end()) return static_cast<int>(place - names.begin());

  const std::string suggestion = suggestion_for(name, names);
  throw InputError("unknown ", what, ' ', in_quotes(name), suggestion.empty() ? "." : suggestion,
                   " The choices are ", listed({names.begin(), names.end()}), '.');
}

}  // namespace codeclass
