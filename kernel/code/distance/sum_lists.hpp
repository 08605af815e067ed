// This file divides the words of one level of an information set (set_terms.hpp) into rectangles. A
// rectangle is a pair of lists L and R, and stands for the words u + v with u in L and v in R. Each
// word of the level lies in exactly one rectangle: up to scalars for a code, and as it is for a
// coset.
//
// The two lists of a rectangle have nearly the same size wherever that can be arranged. So a level
// with N words needs not many more than sqrt(N) additions of words, and the rest of the work is to
// find the pairs (u, -v) that are close.
#pragma once

#include <optional>

#include "code/distance/set_terms.hpp"

namespace codeclass {

// This describes the sums of `count` terms from distinct families g with begin <= g < end.
struct TermChoice {
  int begin;
  int end;
  int count;
  // If this is set, the first term is taken up to scalars.
  bool is_projective = false;
};

// A SumList has the sums that take terms as each of some TermChoices says. They are numbered in the
// lexicographic order of their terms, and are formed only on request.
class SumList {
 public:
  SumList(const SetTerms& terms, std::span<const TermChoice> choices);

  std::uint64_t size() const { return ways(0, 0); }

  // Sets `sums` to the `count` sums from number `first` on. `packed` holds the terms.
  void fill(const DigitList& packed, std::uint64_t first, std::size_t count, DigitList& sums) const;

  // Adds sum number `index`, on all the columns, to the word.
  void add_sum(std::uint64_t index, std::span<Element> word) const;

 private:
  // A sum has one term for each Slot, from a family g with begin <= g < end. If `is_continued` is
  // set, the next slot belongs to the same TermChoice and takes a later family.
  struct Slot {
    int begin;
    int end;
    bool is_projective;
    bool is_continued;
  };

  // Returns in how many ways the slots from `slot` on can be filled, if that slot may not use the
  // families before `family`.
  std::uint64_t ways(int slot, int family) const {
    if (slot == slots_.size()) return 1;
    return ways_[slot][std::max(family - slots_[slot].begin, 0)];
  }
  int next_family(int slot, int family) const { return slots_[slot].is_continued ? family + 1 : 0; }
  int end_term(int slot, int family) const {
    const TermFamily& terms = terms_.families()[family];
    return slots_[slot].is_projective ? terms.projective_end : terms.end;
  }

  // A walk goes through `left` of the sums, after passing over the first `skipped`. It chooses
  // terms only for the slots before `end_slot`.
  struct Walk {
    int end_slot;
    std::uint64_t skipped;
    std::size_t left;
  };
  template <class Choose, class Finish>
  void walk(Walk& state, int slot, int family, const Choose& choose, const Finish& finish) const;

  int tabulate_endings(const DigitList& packed, std::size_t max_size, DigitList& endings) const;

  const SetTerms& terms_;
  std::vector<Slot> slots_;
  std::vector<std::vector<std::uint64_t>> ways_;
};

struct SumRectangle {
  // The right list is the larger one, or nearly so.
  SumList left;
  SumList right;
};

// This class gives the rectangles of one level, one after another.
class SumRectangles {
 public:
  SumRectangles(const SetTerms& terms, int level);
  std::optional<SumRectangle> next();

 private:
  using Choices = std::vector<TermChoice>;

  double size_of(const TermChoice& choice) const;
  void split(const Choices& others, const TermChoice& choice);

  const SetTerms& terms_;
  // Each entry describes a part of the level that has not yet been given.
  std::vector<Choices> pending_;
};

}  // namespace codeclass
