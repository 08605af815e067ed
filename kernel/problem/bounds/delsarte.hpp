// Delsarte's linear programming bound [Delsarte73]. By the MacWilliams identities, the weight
// distribution A_i of a code determines the distribution B_j of its dual. If no A_i >= 0 make all
// B_j >= 0, there is no such code.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "problem/bounds/linear_programme.hpp"

namespace codeclass {

// A WordShare says that the fraction of the words whose weight is not a multiple of `modulus` is at
// least numerator / denominator, or at most that if `is_upper` is set.
struct WordShare {
  int modulus;
  int numerator;
  int denominator;
  bool is_upper = false;
};

// This holds what is known of the words of a code and of its dual.
struct WeightFacts {
  int dimension = 1;
  // Every non-zero word has one of these weights.
  std::span<const int> weights;
  int dual_distance = 1;
  bool self_orthogonal = false;
  // The code is known to have at least one word of this weight. The default 0 adds no information,
  // since every code has the zero word.
  int known_weight = 0;
  std::vector<WordShare> shares = {};
  // If this is set, at most this many words have the weight weights[0].
  std::optional<int> most_of_first_weight = {};
};

// This class applies Delsarte's linear programming bound to codes of one length over GF(q).
class DelsarteBound {
 public:
  DelsarteBound(int q, int length);

  // Returns true if Delsarte's linear programme proves that no linear code has these weights and
  // other properties. The answer false does not prove that one exists.
  bool excludes(const WeightFacts& facts);

 private:
  template <class Number>
  Number entry(const WeightFacts& facts, const Number& words, int j, int weight);

  int q_;
  int length_;
  // The programme requires B_j >= 0 for 1 <= j <= degree_, where B_j is the number of dual words of
  // weight j.
  int degree_;
  Krawtchouk krawtchouk_;
};

}  // namespace codeclass
