#include "code/distance/word_searches.hpp"

#include <algorithm>
#include <numeric>

#include "base/integers.hpp"
#include "base/orbit.hpp"
#include "code/distance/cluster_search.hpp"
#include "code/distance/cycle_search.hpp"
#include "code/distance/information_set_search.hpp"
#include "code/distance/orbit_search.hpp"
#include "code/distance/shifts.hpp"
#include "code/words/word_probe.hpp"

namespace codeclass {
namespace {

// A cluster search tries every symbol in a block, so it is not considered if there are more than
// this many.
constexpr int max_cluster_symbols = 32;

// Returns the work that a random search for the sparse parity checks of the code gets. It tries
// about 100 generator matrices of the dual, which finds all checks of the LDPC codes in the tests.
double check_probing_work(const LinearCode& code) {
  const double n = code.length();
  const double rank = n - code.dimension();
  return 100 * rank * (n * code.field().order() + rank * n / 128 + 300);
}

}  // namespace

double pivoting_work(const LinearCode& code) {
  const double k = code.dimension();
  const double row_operation = 4 + code.length() / (code.field().order() == 2 ? 48.0 : 8.0);
  return 2000 + k * (code.length() / 4.0 + 2 * k + code.smaller_dimension() * row_operation);
}

WordSearches::WordSearches(const WordProblem& problem, WordPurpose purpose)
    : problem_(problem),
      purpose_(purpose),
      orbits_(problem.blocks()),
      checks_(problem.code.sparse_checks()) {
  const LinearCode& code = problem.code;
  std::iota(orbits_.begin(), orbits_.end(), 0);
  sets_.emplace_back(code, problem.block_size).add();
  searches_[by_sets] = std::make_unique<InformationSetSearch>(sets_.back(), purpose);

  const int further_sets = std::min(2 * code.length() / code.dimension() - 1, 128) / 2;
  preparations_.emplace_back(further_sets * pivoting_work(code), &WordSearches::use_all_sets);
  if (purpose != WordPurpose::counting) {
    const double trying_shifts = 100.0 * code.length() * (10 + code.dimension() / 32.0);
    preparations_.emplace_back(trying_shifts + pivoting_work(code), &WordSearches::use_shifts);
  }
  if (saturated_power(code.field().order(), problem.block_size) > max_cluster_symbols) return;
  if (checks_ != nullptr) {
    preparations_.emplace_back(100.0 * code.length() * code.field().order(),
                               &WordSearches::use_checks);
  } else if (code.dimension() < code.length() && code.length() <= 16 * code.dimension()) {
    preparations_.emplace_back(check_probing_work(code), &WordSearches::find_checks);
  }
}

void WordSearches::prepare(double budget) {
  for (const auto& [work, preparation] : preparations_) {
    if (work <= budget) (this->*preparation)();
  }
  std::erase_if(preparations_, [&](const auto& entry) { return entry.first <= budget; });
}

WordSearch& WordSearches::prepared_for(int weight) {
  while (!preparations_.empty()) {
    const double least =
        std::ranges::min(preparations_, {}, [](const auto& entry) { return entry.first; }).first;
    if (work(weight) < 4 * least) break;
    prepare(least);
  }
  return cheapest(weight);
}

WordSearch& WordSearches::cheapest(int weight) {
  WordSearch* best = searches_[by_sets].get();
  for (const std::unique_ptr<WordSearch>& search : std::span(searches_).subspan(1)) {
    if (search && search->is_cheaper(weight, best->work(weight))) best = search.get();
  }
  return *best;
}

void WordSearches::use_all_sets() {
  searches_[by_sets].reset();
  add_useful_sets(sets_.front());
  searches_[by_sets] = std::make_unique<InformationSetSearch>(sets_.front(), purpose_);
}

// The lower bound from a group of automorphisms (information_set_search.hpp) is best if the
// information set holds the same fraction of each orbit. So the j-th block of an orbit of size s
// gets the rank j / s, and the blocks are tried as pivots in that order.
void WordSearches::use_shifts() {
  auto [generators, orbits] = group_of_shifts(problem_);
  if (generators.empty()) return;
  const std::vector<int> sizes = orbit_sizes(orbits);
  std::vector<int> seen(orbits.size());
  std::vector<double> fractions(orbits.size());
  for (int i = 0; i < orbits.size(); ++i) fractions[i] = 1.0 * ++seen[orbits[i]] / sizes[orbits[i]];
  std::vector<int> order(orbits.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int block) { return fractions[block]; });

  sets_.emplace_back(problem_.code, problem_.block_size, order).add();
  auto search = std::make_unique<InformationSetSearch>(sets_.back(), purpose_);
  search->use_group(orbits);
  if (purpose_ == WordPurpose::listing) {
    searches_[by_one_set_and_shifts] = std::make_unique<OrbitSearch>(
        problem_.code.field(), std::move(search), std::move(generators));
    return;
  }
  searches_[by_one_set_and_shifts] = std::move(search);
  orbits_ = std::move(orbits);
  if (searches_[by_checks]) use_checks();
}

void WordSearches::use_checks() {
  if (purpose_ == WordPurpose::least_weight && CycleSearch::applies(problem_, *checks_)) {
    searches_[by_checks] = std::make_unique<CycleSearch>(problem_, *checks_);
  } else {
    searches_[by_checks] = std::make_unique<ClusterSearch>(problem_, *checks_, purpose_, orbits_);
  }
}

// Looks for sparse parity checks of a code that was given without them. They are used only if they
// span the dual, which a WordProbe does not guarantee. If the dual has too many light words to
// store, the code goes without.
void WordSearches::find_checks() try {
  const LinearCode dual = problem_.code.dual();
  InformationSets start(dual);
  start.add();
  WordProbe probe(dual, start[0], /*quota=*/0);
  probe.run(check_probing_work(problem_.code));
  const Matrix checks = probe.finish();
  found_checks_ = sparse_rows(checks);
  if (!found_checks_ || LinearCode(dual.field(), checks) != dual) return;
  checks_ = &*found_checks_;
  use_checks();
} catch (const LimitError&) {
  return;
}

}  // namespace codeclass
