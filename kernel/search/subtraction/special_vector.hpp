// This file has the parent test of the search by subtraction. A word "agrees" with an isotropic
// vector u if its restriction to the block of u, which is the support of u, is a non-zero multiple
// of u. Of the vectors that could be subtracted from a code, the special ones are those that agree
// with the most words of minimum weight. Further invariants, and finally a canonical labelling,
// narrow them to one orbit.
//
// A word that agrees with u loses the coordinates of the block when u is subtracted. So this rule
// gives the parent the least possible minimum weight, and such a parent has few children to try.
#pragma once

#include <array>
#include <tuple>
#include <vector>

#include "canon/canonizer.hpp"
#include "search/subtraction/light_words.hpp"
#include "search/subtraction/subtraction_step.hpp"

namespace codeclass {

class SpecialVector {
 public:
  // The object tests the code whose words `light_words` lists at the time of the test.
  SpecialVector(const SubtractionStep& step, LightWords& light_words);

  // Returns whether the code has no non-zero word v with wt(v) < least, and no vector has better
  // invariants than u. The caller promises that u agrees with at most `most` words of weight
  // `least`, and passes INT_MAX if it knows no bound.
  bool has_best_invariants(const SubtractionStep::Isotropic& u, int least, int most,
                           WorkMeter& meter);

  // These four functions describe the last code in which u had the best invariants. The words of
  // minimum weight are counted up to scalars, and the tied vectors are those whose invariants equal
  // those of u.
  int minimum_weight() const { return minimum_weight_; }
  int minimum_words() const { return static_cast<int>(supports_.size()); }
  std::size_t tied_vectors() const { return tied_.size(); }
  bool is_special(const Labelling& labelling);

 private:
  // An isotropic vector, given by its non-zero entries. The positions ascend, and the first entry
  // is 1.
  struct Sparse {
    std::array<std::uint8_t, 3> positions;
    std::array<Element, 3> entries;

    bool operator==(const Sparse&) const = default;
    bool operator<(const Sparse& other) const {
      return std::tie(positions, entries) < std::tie(other.positions, other.entries);
    }
  };
  // The number of a vector is its index in vectors_.
  using Number = std::uint32_t;

  void list_vectors_on(std::uint8_t i, std::uint8_t j, std::uint8_t l);
  Sparse image_of(const Sparse& vector, const Isometry& isometry) const;
  template <class Visit>
  void for_each_agreeing(std::span<const Element> word, std::uint64_t support, Visit visit) const;
  bool count_agreements(int most, bool only_first, WorkMeter& meter);
  template <class Score>
  bool keep_best(Score score);
  bool keep_best_by_colours();
  void refine_colours();
  bool compare_heavier_words(WorkMeter& meter);

  const SubtractionStep& step_;
  const Field& field_;
  LightWords& light_words_;
  // These are the vectors that can be subtracted, in the lexicographic order of their blocks. Each
  // block has per_block_ of them.
  std::vector<Sparse> vectors_;
  int per_block_ = 0;
  // Entry a q + b is the index of the vector (1, a, b) among the vectors of its block, or -1 if
  // that vector cannot be subtracted.
  std::vector<int> place_in_block_;
  // Entry i n + j is the number of the first vector whose block starts with i and j.
  std::vector<Number> first_of_pair_;

  Number own_ = 0;
  int minimum_weight_ = 0;
  // These are the supports of the words of minimum weight.
  std::vector<std::uint64_t> supports_;
  // agreements_[v] counts those of them that agree with vector v. It is 0 unless v is among the
  // first counted_size_ entries of counted_.
  std::vector<int> agreements_;
  std::vector<Number> counted_;
  std::size_t counted_size_ = 0;
  std::vector<Number> tied_;
  // colours_[i] is an invariant of coordinate i.
  std::array<std::uint64_t, 64> colours_{};
};

}  // namespace codeclass
