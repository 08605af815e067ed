// This file holds the codes that the user has given to be extended, one from each equivalence
// class. It also finds out which of them arise from a longer code by puncturing, by shortening or
// as a residual code.
#pragma once

#include <algorithm>
#include <climits>
#include <map>
#include <set>

#include "base/hash.hpp"
#include "base/integers.hpp"
#include "code/derived_codes.hpp"
#include "code/words/words.hpp"
#include "search/extension/extension_tree.hpp"
#include "search/prices.hpp"

namespace codeclass {

inline Cell cell_of(const LinearCode& code) { return {code.length(), code.dimension()}; }

// Returns whether a code with the length and dimension `longer` could give one with those of
// `shorter`, by puncturing, by shortening or as a residual code, according to `derivation`.
inline bool is_derivable(Derivation derivation, Cell shorter, Cell longer) {
  const int lost = longer.k - shorter.k;
  const int least_lost = derivation == Derivation::residual ? 1 : 0;
  return shorter.n < longer.n && least_lost <= lost && lost <= longer.n - shorter.n;
}

// This class computes canonical forms of codes, and reports the estimated running time of each
// computation to `sink`.
struct ChargedCanonizer {
  struct Result {
    // Two codes have the same `form` exactly if they are equivalent.
    Matrix form;
    // The labelling is valid until the next call of canonize().
    const Labelling& labelling;
  };
  Result canonize(const LinearCode& code, std::span<const int> colours = {}) {
    const int smaller = code.smaller_dimension();
    sink.charge(
        price::canonical_form(code.length(), saturated_power(code.field().order(), smaller)));
    const Labelling& labelling = canonizer.label(code, group, colours);
    return {image(code, labelling.to_canonical).generator(), labelling};
  }

  Canonizer& canonizer;
  IsometryGroup group;
  WorkSink& sink;
};

class GivenCodes {
 public:
  // Keeps the canonical form of each equivalence class among the codes. The forms are sorted, so
  // their indices do not depend on the order or the representatives in which the codes were given.
  GivenCodes(const std::vector<LinearCode>& codes, Derivation derivation, IsometryGroup group,
             Canonizer& canonizer)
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

  Derivation derivation() const { return derivation_; }
  int size() const { return static_cast<int>(forms_.size()); }
  const Matrix& form(int index) const { return forms_[index]; }

  std::uint64_t digest() const {
    std::uint64_t digest = 0;
    for (const Matrix& form : forms_) {
      digest = scramble(scramble(digest + form.rows()) + form.columns());
      for (const Element entry : form.entries()) digest = scramble(digest + entry);
    }
    return digest;
  }

  // Returns whether one of the user's codes with an index below `index` arises from `code`, up to
  // equivalence, by the operation that is being inverted (puncturing, shortening or taking a
  // residual code). orbits[j] is the coordinate that represents the orbit of coordinate j under the
  // automorphism group of `code`.
  bool has_earlier(const LinearCode& code, const std::vector<int>& orbits, int index,
                   ChargedCanonizer& canonizer) const {
    if (!leads_to_earlier_cell(cell_of(code), index)) return false;
    if (derivation_ == Derivation::residual) return count_residuals(code, index, 1, canonizer) > 0;
    std::set<Matrix> seen;
    return has_earlier_by_deletion(code, orbits, index, canonizer, seen);
  }

  // Returns the number of ways in which `code` extends the codes that the user gave, for the double
  // count that verifies the search. The head of extension_tree.cpp says what counts as one way for
  // puncturing, for shortening and for residual codes.
  BigInt flag_count(const LinearCode& code, ChargedCanonizer& canonizer) const {
    if (derivation_ == Derivation::residual)
      return count_residuals(code, size(), INT_MAX, canonizer);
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

 private:
  // For one longer code, this maps the index of each of the user's codes to the number of sequences
  // of coordinates whose deletion leads to a code equivalent to it.
  using Derivations = std::map<int, BigInt>;

  // Among the codes that the user gave to be extended, this returns the index of the one with this
  // canonical form, or size() if there is none.
  int index_of(const Matrix& form) const {
    const auto place = std::lower_bound(forms_.begin(), forms_.end(), form);
    return place != forms_.end() && *place == form ? place - forms_.begin() : size();
  }

  // Returns, for each of the user's codes, the number of sequences of coordinates at which `code`
  // can be punctured or shortened, one after another, to give a code equivalent to it. The empty
  // sequence counts too. `known` caches the answers by canonical form.
  const Derivations& derivations(const LinearCode& code, ChargedCanonizer& canonizer,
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

  bool has_earlier_in(Cell cell, int index) const {
    const auto found = first_in_cell_.find(cell);
    return found != first_in_cell_.end() && found->second < index;
  }

  bool leads_to_earlier_cell(Cell cell, int index) const {
    return std::any_of(first_in_cell_.begin(), first_in_cell_.end(), [&](const auto& first) {
      return first.second < index && is_derivable(derivation_, first.first, cell);
    });
  }

  // Returns whether puncturing or shortening the code, whichever is being inverted, can give one of
  // the user's codes with an index below `index`. It deletes one coordinate at a time, trying one
  // from each orbit of the current code's automorphism group. `seen` has the canonical forms of the
  // intermediate codes that were already tried.
  bool has_earlier_by_deletion(const LinearCode& code, const std::vector<int>& orbits, int index,
                               ChargedCanonizer& canonizer, std::set<Matrix>& seen) const {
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
  int count_residuals(const LinearCode& code, int end, int enough,
                      ChargedCanonizer& canonizer) const {
    // is_wanted[w] says whether the residual code of a word of weight w has the same length as one
    // of the user's codes with an index below `end`.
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
      if (has_earlier_in(cell_of(residual), end) &&
          supports.emplace(word.begin(), word.end()).second)
        count += index_of(canonizer.canonize(residual).form) < end ? 1 : 0;
    });
    return count;
  }

  Derivation derivation_;
  // These are the distinct canonical forms of the codes to be extended, in ascending order.
  std::vector<Matrix> forms_;
  // This maps a length and dimension to the index in forms_ of the first code that has them.
  std::map<Cell, int> first_in_cell_;
};

}  // namespace codeclass
