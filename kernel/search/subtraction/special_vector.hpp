// This file has the parent test of the search for maximal self-orthogonal codes. The parent of a
// code arises by subtracting an isotropic vector u of weight 2 or 3 (subtraction_step.hpp), and the
// test picks one orbit of such vectors under the code's automorphism group, whose members are
// called special. A word "agrees" with u if its restriction to the support of u, which is called
// the block of u, is a non-zero multiple of u. The special vectors are among those that agree with
// the most words of minimum weight. Further invariants, and finally a canonical labelling, decide
// between those.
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
  // Makes the parent test of canonical augmentation for maximal self-orthogonal codes of length
  // step.length. It is given no code directly: each test applies to the code whose words
  // `light_words` lists at that time.
  SpecialVector(const SubtractionStep& step, LightWords& light_words);

  // Makes the cheap part of the parent test, for the current code and the isotropic vector u whose
  // subtraction gives its parent. Returns whether the code has no non-zero word v with
  // wt(v) < least, and no other vector that could be subtracted has better invariants than u. The
  // caller promises that at most `most` words of weight `least`, up to scalars, are non-zero
  // multiples of u on the support of u. It passes INT_MAX if it knows no bound.
  bool has_best_invariants(const SubtractionStep::Isotropic& u, int least, int most,
                           WorkMeter& meter);

  // These four functions may be called after has_best_invariants() has accepted a code and an
  // isotropic vector u. They return the minimum weight of the code; the number of its words of that
  // weight, up to scalars; the number of isotropic vectors whose invariants equal those of u,
  // including u; and whether u passes the full parent test, given a canonical labelling of the
  // code.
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
  // An isotropic vector that could be subtracted from a code is referred to by its "number", which
  // is its index in vectors_.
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
  // These are the isotropic vectors that can be subtracted from a code to give a parent, up to
  // scalars, in the lexicographic order of their supports. Each support, or "block", has 2 or 3
  // coordinates and carries per_block_ of the vectors.
  std::vector<Sparse> vectors_;
  int per_block_ = 0;
  // Entry a q + b is the index of the vector with the entries (1, a, b) among the isotropic vectors
  // on the same support, with b = 0 for a support of size 2. It is -1 if those entries do not give
  // an isotropic vector of the right weight.
  std::vector<int> place_in_block_;
  // For codes of length n, entry i n + j is the index in vectors_ of the first isotropic vector
  // whose support starts with the coordinates i and j.
  std::vector<Number> first_of_pair_;

  // This is the index in vectors_ of the isotropic vector u under test, whose subtraction from the
  // code gives the parent from which it was built.
  Number own_ = 0;
  int minimum_weight_ = 0;
  // These are the supports, as bit masks, of the words of minimum weight in the code under test,
  // with one entry for each word up to scalars.
  std::vector<std::uint64_t> supports_;
  // agreements_[v] is the number of words of minimum weight, up to scalars, that are non-zero
  // multiples of vectors_[v] on the support of that vector. The first counted_size_ entries of
  // counted_ list the v for which it is not 0.
  std::vector<int> agreements_;
  std::vector<Number> counted_;
  std::size_t counted_size_ = 0;
  std::vector<Number> tied_;
  // colours_[i] is an invariant of coordinate i of the code under test, computed from the supports
  // of its words of minimum weight.
  std::array<std::uint64_t, 64> colours_{};
};

}  // namespace codeclass
