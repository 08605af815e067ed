// This is the Brouwer-Zimmermann algorithm (code/words/word_enumerator.hpp) for long searches. It
// plans up to which level each information set is searched, so that the work is least.
//
// Given a group of automorphisms, one information set I can do the work of many [Chen70]. Suppose
// that no image of the word c under the group has a level of at most r. Then every image has a
// weight above r on I, and so has their mean weight there. That mean is the sum of wt(c on O) |I
// and O| / |O| over the orbits O of the group on the blocks, which gives a lower bound for wt(c).
// For a cyclic [n,k] code the bound is (r + 1) n / k.
#pragma once

#include <deque>

#include "code/distance/level_search.hpp"
#include "code/distance/word_search.hpp"

namespace codeclass {

// Adds all the information sets that an InformationSetSearch can use.
void add_useful_sets(InformationSets& sets);

class InformationSetSearch final : public WordSearch {
 public:
  // `sets` must have a set, and must not change while this object exists. If `member` is not empty,
  // the search is for all words of the coset member + C of the code C, and not just up to scalars.
  InformationSetSearch(const InformationSets& sets, WordPurpose purpose,
                       std::span<const Element> member = {});

  // Makes the search visit only some image of each word, under a group of automorphisms. Entry i of
  // `orbits` is the least block in the orbit of block i.
  void use_group(const std::vector<int>& orbits);

  double work(int weight) override { return plan_for(weight).work; }
  void list(int weight, const LowWeightVisitor& visit, WordEffort& effort) override;
  std::vector<std::uint64_t> count(int weight, WordEffort& effort) override;

 private:
  // Information set i is to be searched up to level levels[i]. These numbers do not rise with i.
  struct LevelPlan {
    std::vector<int> levels;
    double work = 0;
  };
  class PlannedSets;

  // These are the blocks of one orbit, and the fraction of them that the first set owns.
  struct OrbitShare {
    int blocks;
    double fraction;
  };

  LevelPlan plan_for(int weight) const;
  double work_of(int set, int level, int weight) const;
  int level_with_one_set(int weight) const;

  WordPurpose purpose_;
  std::deque<LevelSearch> searches_;
  // These are in descending order of their fractions. Without a group, each block that the first
  // set owns is an orbit with the fraction 1, and one entry stands for them all.
  std::vector<OrbitShare> shares_;
};

}  // namespace codeclass
