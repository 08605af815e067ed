#include "search/extension/given_codes.hpp"

#include <algorithm>
#include <climits>

#include "base/hash.hpp"
#include "base/integers.hpp"
#include "code/derived_codes.hpp"
#include "code/words/words.hpp"
#include "search/prices.hpp"

namespace codeclass {

bool is_derivable(Derivation derivation, Cell shorter, Cell longer) {
  const int lost = longer.k - shorter.k;
  const int least_lost = derivation == Derivation::residual ? 1 : 0;
  return shorter.n < longer.n && least_lost <= lost && lost <= longer.n - shorter.n;
}

ChargedCanonizer::Result ChargedCanonizer::canonize(const LinearCode& code,
                                                    std::span<const int> colours) {
  const int smaller = code.smaller_dimension();
  sink.charge(price::canonical_form(code.length(), saturated_power(code.field().order(), smaller)));
  const Labelling& labelling = canonizer.label(code, group, colours);
  return {image(code, labelling.to_canonical).generator(), labelling};
}

GivenCodes::GivenCodes(const std::vector<LinearCode>& codes, Derivation derivation,
                       IsometryGroup group, Canonizer& canonizer)
    : derivation_(derivation) {
  for (const LinearCode& code : codes) {
    forms_.push_back(image(code, canonizer.label(code, group, {}).to_canonical).generator());
  }
  std::sort(forms_.begin(), forms_.end());
  forms_.erase(std::unique(forms_.begin(), forms_.end()), forms_.end());
  for (int index = 0; index < size(); ++index) {
    first_in_cell_.try_emplace({forms_[index].columns(), forms_[index].rows()}, index);
  }
}

std::uint64_t GivenCodes::digest() const {
  std::uint64_t digest = 0;
  for (const Matrix& form : forms_) {
    digest = scramble(scramble(digest + form.rows()) + form.columns());
    for (const Element entry : form.entries()) digest = scramble(digest + entry);
  }
  return digest;
}

bool GivenCodes::has_earlier(const LinearCode& code, const std::vector<int>& orbits, int index,
                             ChargedCanonizer& canonizer) const {
  if (!leads_to_earlier_cell(cell_of(code), index)) return false;
  if (derivation_ == Derivation::residual) return count_residuals(code, index, 1, canonizer) > 0;
  std::set<Matrix> seen;
  return has_earlier_by_deletion(code, orbits, index, canonizer, seen);
}

int GivenCodes::index_of(const Matrix& form) const {
  const auto place = std::lower_bound(forms_.begin(), forms_.end(), form);
  return place != forms_.end() && *place == form ? place - forms_.begin() : size();
}

bool GivenCodes::has_earlier_in(Cell cell, int index) const {
  const auto found = first_in_cell_.find(cell);
  return found != first_in_cell_.end() && found->second < index;
}

bool GivenCodes::leads_to_earlier_cell(Cell cell, int index) const {
  return std::any_of(first_in_cell_.begin(), first_in_cell_.end(), [&](const auto& first) {
    return first.second < index && is_derivable(derivation_, first.first, cell);
  });
}

// Returns whether puncturing or shortening the code, whichever is being inverted, can give one of
// the user's codes with an index below `index`. It deletes one coordinate at a time, trying one
// from each orbit of the current code's automorphism group. `seen` has the canonical forms of the
// intermediate codes that were already tried.
bool GivenCodes::has_earlier_by_deletion(const LinearCode& code, const std::vector<int>& orbits,
                                         int index, ChargedCanonizer& canonizer,
                                         std::set<Matrix>& seen) const {
  const auto derive = derivation_ == Derivation::punctured ? punctured_at : shortened_at;
  for (int coordinate = 0; coordinate < code.length(); ++coordinate) {
    if (orbits[coordinate] != coordinate) continue;
    const LinearCode shorter = derive(code, coordinate);
    const bool goes_on = leads_to_earlier_cell(cell_of(shorter), index);
    if (!goes_on && !has_earlier_in(cell_of(shorter), index)) continue;
    ChargedCanonizer::Result result = canonizer.canonize(shorter);
    if (index_of(result.form) < index) return true;
    if (!goes_on || !seen.insert(std::move(result.form)).second) continue;
    const std::vector<int> shorter_orbits = result.labelling.orbits;
    if (has_earlier_by_deletion(shorter, shorter_orbits, index, canonizer, seen)) return true;
  }
  return false;
}

// Counts the supports of the code's words whose residual code is equivalent to one of the user's
// codes with an index below `end`. It stops counting at `enough`.
int GivenCodes::count_residuals(const LinearCode& code, int end, int enough,
                                ChargedCanonizer& canonizer) const {
  // is_wanted[w] says whether the residual code of a word of weight w has the same length as one of
  // the user's codes with an index below `end`.
  std::vector<bool> is_wanted(code.length() + 1);
  for (const auto& [cell, first] : first_in_cell_) {
    if (first < end && cell.n < code.length()) is_wanted[code.length() - cell.n] = true;
  }
  canonizer.sink.charge(price::elementary_steps(
      projective_word_count(code.field(), code.dimension()) * code.length()));
  int count = 0;
  std::set<std::vector<bool>> supports;
  for_each_projective_word(code, [&](std::span<const Element> word) {
    if (count == enough || !is_wanted[weight_of(word)]) return;
    const LinearCode residual = residual_of(code, word);
    if (has_earlier_in(cell_of(residual), end) && supports.emplace(word.begin(), word.end()).second)
      count += index_of(canonizer.canonize(residual).form) < end ? 1 : 0;
  });
  return count;
}

// Returns, for each of the user's codes, the number of sequences of coordinates at which `code` can
// be punctured or shortened, one after another, to give a code equivalent to it. The empty sequence
// counts too. `known` caches the answers by canonical form.
const GivenCodes::Derivations& GivenCodes::derivations(const LinearCode& code,
                                                       ChargedCanonizer& canonizer,
                                                       std::map<Matrix, Derivations>& known) const {
  ChargedCanonizer::Result result = canonizer.canonize(code);
  const auto [place, is_new] = known.try_emplace(std::move(result.form));
  Derivations& sums = place->second;
  if (!is_new) return sums;
  if (const int index = index_of(place->first); index < size()) sums[index] = 1;
  if (!leads_to_earlier_cell(cell_of(code), size())) return sums;
  const std::vector<int> orbits = result.labelling.orbits;
  const auto derive = derivation_ == Derivation::punctured ? punctured_at : shortened_at;
  for (const int coordinate : std::set(orbits.begin(), orbits.end())) {
    for (const auto& [index, ways] : derivations(derive(code, coordinate), canonizer, known)) {
      sums[index] += ways * std::ranges::count(orbits, coordinate);
    }
  }
  return sums;
}

BigInt GivenCodes::flag_count(const LinearCode& code, ChargedCanonizer& canonizer) const {
  if (derivation_ == Derivation::residual) return count_residuals(code, size(), INT_MAX, canonizer);
  BigInt flags;
  std::map<Matrix, Derivations> known;
  for (int coordinate = 0; coordinate < code.length(); ++coordinate) {
    if (derivation_ == Derivation::punctured) {
      for (const auto& [index, ways] :
           derivations(punctured_at(code, coordinate), canonizer, known)) {
        flags += ways / big_factorial(code.length() - 1 - forms_[index].columns());
      }
    } else if (const LinearCode shorter = shortened_at(code, coordinate);
               shorter.dimension() < code.dimension()) {
      flags += derivations(shorter, canonizer, known).size();
    }
  }
  return flags;
}

}  // namespace codeclass
