// This class holds the exhaustive searches for the words of low weight of one code, and chooses
// among them by their estimated work. Setting a search up takes work too, so each is made only once
// the caller has found the problem hard enough to pay for that.
#pragma once

#include <list>
#include <memory>

#include <array>
#include "code/distance/word_search.hpp"

namespace codeclass {

// Returns about how much work it takes to make a generator matrix of the code systematic on other
// columns.
double pivoting_work(const LinearCode& code);

class WordSearches {
 public:
  // The code must not be zero.
  WordSearches(const WordProblem& problem, WordPurpose purpose);

  // Sets up the further searches that take at most about this much work each to set up.
  void prepare(double budget);
  // Sets up each further search whose setting up takes at most a quarter of the work of the
  // cheapest search up to this weight. Returns the search that is then cheapest.
  WordSearch& prepared_for(int weight);

  WordSearch& cheapest(int weight);
  double work(int weight) { return cheapest(weight).work(weight); }

 private:
  void use_all_sets();
  void use_shifts();
  void use_checks();
  void find_checks();

  WordProblem problem_;
  WordPurpose purpose_;
  // These are the preparations that have not been made, each with its work.
  std::vector<std::pair<double, void (WordSearches::*)()>> preparations_;

  std::list<InformationSets> sets_;
  // Entry i is the least block in the orbit of block i, under the automorphisms that a cluster
  // search may use.
  std::vector<int> orbits_;
  // These sparse parity checks span the dual of the code. The pointer is null if none are known.
  const SparseRows* checks_;
  std::optional<SparseRows> found_checks_;

  enum Kind { by_sets, by_one_set_and_shifts, by_checks, kinds };
  std::array<std::unique_ptr<WordSearch>, kinds> searches_;
};

}  // namespace codeclass
