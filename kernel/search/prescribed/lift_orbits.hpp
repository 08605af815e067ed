// The words that can be added to a code in one step of the search are called lifts, and are
// numbered from 0 (lifts.hpp). This file picks one lift from each orbit of a group of automorphisms
// of the code, namely the one with the least number. That needs no table of earlier lifts, so a
// range of lifts can be searched on its own.
#pragma once

#include <algorithm>
#include <cstdint>
#include <unordered_set>
#include <vector>

#include "base/bits.hpp"
#include "base/orbit.hpp"
#include "code/words/words.hpp"
#include "search/prescribed/lifts.hpp"
#include "search/prices.hpp"

namespace codeclass {

class LiftOrbits {
 public:
  // To test whether a candidate word for extending a code is the least of its orbit under the
  // code's automorphisms, at most this many members of the orbit are listed. If none of them is
  // smaller, the word is accepted. That bounds the memory and the time, and at worst makes the
  // search meet a class of codes twice.
  static constexpr std::size_t max_listed_orbit = 1 << 18;

  // Prepares the action of the generators on `lifts`, the words that can extend a code by one
  // composition factor. Each generator must be an automorphism of that code, commute with the
  // prescribed group, and act as the identity on the orbit of coordinates on which the factor lies.
  LiftOrbits(const Field& field, const Lifts& lifts, const std::vector<Isometry>& generators)
      : p_(field.characteristic()), coefficients_(lifts.directions().rows()) {
    const int dimension = lifts.directions().rows();
    Matrix identity(dimension + 1, dimension);
    for (int i = 0; i < dimension; ++i) identity(i, i) = 1;
    std::vector<Element> moved(lifts.origin().size());
    for (const Isometry& generator : generators) {
      Matrix map(dimension + 1, dimension);
      for (int i = 0; i <= dimension; ++i) {
        map_word(field, generator, i < dimension ? lifts.directions().row(i) : lifts.origin(),
                 moved);
        lifts.find_coefficients(moved, map.row(i));
      }
      if (map == identity || std::ranges::count(maps_, map) > 0) continue;
      for (int i = 0; p_ == 2 && i <= dimension; ++i)
        row_numbers_.push_back(support_mask(map.row(i)));
      maps_.push_back(std::move(map));
    }
  }

  // The candidate words for extending a code (lifts) are numbered. This returns true if the one
  // with this number has the least number in its orbit under the automorphisms of the code that
  // were given to the constructor. It may also return true for other members of a very long orbit,
  // since it lists only a bounded part of an orbit.
  bool is_representative(std::uint64_t number, WorkMeter& meter) {
    orbit_ = {number};
    std::unordered_set<std::uint64_t> known;
    const auto act = [&](std::uint64_t lift, const Matrix& map) {
      meter.charge(price::lift_image(coefficients_.size()));
      return image_of(lift, map);
    };
    const auto is_new = [&](std::uint64_t lift) {
      return lift != number && known.insert(lift).second;
    };
    const auto is_less = [&](std::uint64_t lift) { return lift < number; };
    return !search_orbit(orbit_, maps_, act, is_new, is_less, max_listed_orbit);
  }

 private:
  std::uint64_t image_of(std::uint64_t number, const Matrix& map) {
    if (p_ == 2) {
      const std::uint64_t* const rows = &row_numbers_[(&map - maps_.data()) * map.rows()];
      std::uint64_t image = rows[map.rows() - 1];
      for (const int i : Bits(number)) image ^= rows[i];
      return image;
    }
    std::ranges::copy(map.row(map.rows() - 1), coefficients_.begin());
    for (int i = 0; number != 0; ++i, number /= p_) {
      const unsigned digit = number % p_;
      if (digit == 0) continue;
      for (int j = 0; j < map.columns(); ++j) coefficients_[j] += digit * map(i, j);
    }
    for (int j = map.columns() - 1; j >= 0; --j) number = number * p_ + coefficients_[j] % p_;
    return number;
  }

  // This is the characteristic of the field.
  unsigned p_;
  // The candidate words for extending a code (lifts) form an affine space o + <b_0, b_1, ...> over
  // the prime field. Each matrix gives the action of one automorphism g of the code on that space.
  // Row i has the coefficients of g(b_i) in the basis b_0, b_1, ..., and the last row has those of
  // g(o) - o.
  std::vector<Matrix> maps_;
  // In characteristic 2, these are the rows of all those matrices in turn, each as a bit mask.
  std::vector<std::uint64_t> row_numbers_;
  // This workspace holds the coefficients over GF(p) of the image of a word under an automorphism
  // of the code. They are added up as integers, and reduced modulo p only at the end.
  std::vector<unsigned> coefficients_;
  std::vector<std::uint64_t> orbit_;
};

}  // namespace codeclass
