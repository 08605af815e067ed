// This file declares the inverses of shortening and of puncturing. Both functions "offer" longer
// codes, by passing each to a CandidateSink with the coordinates that were added. Up to
// equivalence, they offer every pair of a wanted code and a choice of its added coordinates at
// least once. They may also offer a pair several times, and may offer codes that violate a
// constraint.
#pragma once

#include "base/work.hpp"
#include "code/linear_code.hpp"
#include "problem/problem.hpp"

namespace codeclass {

struct CoordinateRange {
  int first;
  int size;
};

class CandidateSink : public WorkSink {
 public:
  // Receives a longer code, which may still violate a constraint. Puncturing or shortening it at
  // the coordinates `added` gives the code that is being extended.
  virtual void take(const LinearCode& code, CoordinateRange added) = 0;

 protected:
  ~CandidateSink() = default;
};

// Passes to `sink` the codes that may meet the constraints of `target`, and give `code` when they
// are shortened at one non-zero coordinate. If `code` is an [n, k] code, `target` must ask only for
// [n + 1, k + 1] codes.
void offer_lengthenings(const LinearCode& code, const Problem& target, CandidateSink& sink);
// Returns whether offer_lengthenings() can make codes with the length and dimension `cell`. That
// needs them, or their duals, to have few enough words.
bool can_lengthen_to(const Field& field, Cell cell);

// Passes to `sink` the codes that may meet the constraints of `target`, and give `base` when they
// are punctured. Their generator matrices have the form
//
//   [ K  0 ]
//   [ *  B ]
//
// where K generates the code `subcode`, B generates `base`, and the entries * are sought. So
// puncturing the first columns gives `base`, and maps exactly the words (K | 0) to zero. `subcode`
// must itself meet the target's constraints on weights and self-orthogonality. The target must ask
// for just one length and dimension, those of this matrix.
void offer_completions(const LinearCode& base, const LinearCode& subcode, const Problem& target,
                       CandidateSink& sink);
// Returns whether offer_completions() can make codes with the length and dimension `cell` by adding
// `new_columns` coordinates. That needs a table of their words on those coordinates to fit in
// memory.
bool can_complete_to(const Field& field, Cell cell, int new_columns);

}  // namespace codeclass
