// This class counts the words of a code whose weights lie at the ends of its weight distribution.
// The light words are those of weight at most some number a, called the reach. For a binary code
// there are also the heavy words, of weight at least n - a. They correspond to the light words of
// the coset of the all-ones word.
#pragma once

#include <climits>
#include <map>

#include "base/big_int.hpp"
#include "code/distance/information_set_search.hpp"

namespace codeclass {

class DistributionEnds {
 public:
  // The code must not be zero. Work above `most_work` is not told apart from infinity.
  DistributionEnds(LinearCode code, double most_work);

  const LinearCode& code() const { return code_; }

  // Returns the weights that a word may have and that are not light, nor heavy if `has_heavy` is
  // set.
  std::vector<int> weights_beyond(int reach, bool has_heavy) const;

  // Returns the work of count(reach, has_heavy).
  double work(int reach, bool has_heavy);

  // Returns the weight distribution, with zeros in place of the numbers for weights_beyond(reach,
  // has_heavy).
  std::vector<BigInt> count(int reach, bool has_heavy, WordEffort& effort);

 private:
  // This is the search at one end, with its work for each greatest weight that has been looked at.
  struct End {
    std::optional<InformationSetSearch> search;
    std::map<int, double> work;
    // The work up to this weight is known to exceed most_work_.
    int too_costly = INT_MAX;
  };

  // These return up to which weight the code and the coset must be searched. They are below the
  // reach if divisibility excludes the last weights.
  int light_weight(int reach) const { return reach - reach % divisor_; }
  int heavy_weight(int reach) const {
    return reach - (divisor_ - (code_.length() - reach) % divisor_) % divisor_;
  }
  double work_up_to(End& end, int weight) const;

  LinearCode code_;
  double most_work_;
  int divisor_;
  InformationSets sets_;
  End light_;
  // This has no search if the code is not binary, or if it contains the all-ones word. In the
  // second case its weight distribution is symmetric.
  End heavy_;
};

}  // namespace codeclass
