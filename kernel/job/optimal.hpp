// This file finds the greatest minimum distance of an [n, k] code for each length n and dimension k
// of a table. Nothing is looked up: each lower bound is proved by a code, and each upper bound by a
// deduction or an exhaustive search. It can also count the classes of codes with that distance.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "run/job_description.hpp"

namespace codeclass {

struct DistanceBounds {
  Cell cell;
  // This is the minimum distance of `code`, or 0 if no code has been found.
  int lower = 0;
  // This is a proved upper bound on the minimum distance. It is 0 if no code of this length and
  // dimension meets the constraints.
  int upper = 0;
  std::optional<LinearCode> code = {};
  // This says why no code has a minimum distance above `upper`.
  std::string reason = {};
  // This is the number of equivalence classes of codes that attain the greatest minimum distance,
  // if it is known. It is 0 if no code meets the constraints.
  std::optional<BigInt> classes = {};

  bool is_decided() const { return lower == upper; }
};

struct OptimalCodes {
  std::vector<DistanceBounds> cells;
  // This is set if the user asked for the numbers of classes as well as the distances.
  bool counts_classes = false;
  bool was_interrupted = false;
  // If this is not linear, the codes in `cells` are expansions.
  CodeKind kind = {};

  // Returns whether all that the user asked about this length and dimension is known.
  bool is_answered(const DistanceBounds& bounds) const {
    return counts_classes ? bounds.classes.has_value() : bounds.is_decided();
  }
};

// For each length and dimension (n, k) of job.problem, returns lower and upper bounds on the
// greatest minimum distance of a code that meets the other constraints. The bounds are equal unless
// the user's time limit, which applies to each (n, k) separately, runs out, or no search can handle
// those codes. If `counts_classes` is set, the classes that attain each decided distance are then
// counted, in the time that is left for their (n, k).
OptimalCodes find_optimal_codes(const Job& job, bool counts_classes = false);

}  // namespace codeclass
