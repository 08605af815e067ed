// The search by subtraction builds each maximal self-orthogonal code from one that is two
// coordinates shorter. This file decides which codes of each length it must find, as results or as
// ancestors of results.
//
// The "block" of an isotropic vector u of least weight is its support (subtraction_step.hpp). A
// word "agrees" with u if its restriction to the block is a non-zero multiple of u. A step of the
// search "meets every word" if, for each word v and each block within the support of v, some u on
// that block agrees with v.
#pragma once

#include <bitset>
#include <map>
#include <tuple>
#include <vector>

#include "problem/problem.hpp"
#include "search/subtraction/subtraction_step.hpp"

namespace codeclass {

constexpr int max_subtraction_length = 64;
using WeightSet = std::bitset<max_subtraction_length + 1>;

// A level describes the maximal self-orthogonal codes of one length that the search must find, as
// results or as ancestors of results.
struct SubtractionLevel {
  SubtractionStep step;
  // results[d] says whether a code of this length with minimum weight d can be a result of the
  // search, and parents[d] whether it can be an ancestor of a longer result.
  WeightSet results;
  WeightSet parents;
  // This is 4 if the codes must be doubly even, and otherwise 1.
  int divisor = 1;

  int least_weight() const;
};

// This class lists the "levels" of the search for maximal self-orthogonal codes: one for each
// length that the search passes through, numbered from 0 in ascending order of length. It caches
// the bounds that it proves, so each thread needs its own copy.
class SubtractionLevels {
 public:
  // `version` is the version of the search. Version 1 decides from the minimum weight of a code
  // alone whether to extend it. Version 2 also uses the number of its words of minimum weight, and
  // looks one step ahead to doubly even codes.
  SubtractionLevels(const Problem& problem, Form form, int version);

  int size() const { return static_cast<int>(levels_.size()); }
  const SubtractionLevel& operator[](int level) const { return levels_[level]; }

  // Returns whether a maximal self-orthogonal code of the length with the index `level` may be an
  // ancestor of a result, given that its minimum weight is `weight` and that it has at most `words`
  // words of that weight, up to scalars.
  bool can_be_parent(int level, int weight, int words);
  // Returns whether the codes of the length with the index `level` must be doubly even, and the
  // search should look one step ahead to them. It then keeps a code that is two coordinates shorter
  // only if that code has a doubly even child which passes the cheap part of the parent test. Up to
  // equivalence there is at most one such child, so the look costs less than a canonical labelling
  // of the shorter code, and it usually rejects that code.
  bool looks_ahead_to(int level) const { return looks_ahead_ && levels_[level].divisor == 4; }
  // Say that a word agrees with an isotropic vector u of least weight if, on the support of u, it
  // is a non-zero multiple of u. Consider the maximal self-orthogonal codes of the length with the
  // index `level` that have minimum weight `weight`, and in which each u agrees with at most `most`
  // words of that weight, up to scalars. Returns true if counting those words, with the linear
  // programming bound, proves that none of these codes is a result or an ancestor of one.
  bool agreements_are_too_few(int level, int weight, int most);

 private:
  std::vector<SubtractionLevel> levels_;
  bool uses_bounds_;
  bool looks_ahead_;
  std::map<std::tuple<int, int, int>, bool> are_too_few_;
};

}  // namespace codeclass
