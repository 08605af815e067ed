// This is the Brouwer-Zimmermann algorithm [BBFKKW06]. Take a generator matrix that is systematic
// on an information set, and list all combinations of at most r rows; r is called the level. Any
// other word has more than r non-zero entries on that set. For disjoint information sets these
// lower bounds add up, and once their sum exceeds the wanted weight, no wanted word is missing.
#include "code/words/brouwer_zimmermann.hpp"

#include <algorithm>
#include <numeric>

#include "base/error.hpp"
#include "base/integers.hpp"

namespace codeclass {
namespace {

// The search may take this much work, which is some seconds. The unit is an operation on 16 bytes.
constexpr double max_word_search_work = 8e9;

class BrouwerZimmermann {
 public:
  BrouwerZimmermann(const LinearCode& code, const LowWeightVisitor& visit)
      : code_(code), visit_(visit), bound_(code.length()), sets_(code) {
    const int q = code.field().order();
    const int work_per_word = 2 + divide_up(code.length(), q == 2 ? 128 : 16);
    const int k = code.dimension();
    level_work_.assign(k + 1, 0);
    double words = 1.0 / (q - 1);
    for (int level = 1; level <= k; ++level) {
      words = std::min(1e30, words * (q - 1) * (k - level + 1) / level);
      level_work_[level] = words * work_per_word + work_per_basis();
    }
    add_information_set();
  }

  Work run() {
    while (levels_[0] < code_.dimension() && least_unlisted_weight() <= bound_) {
      const int level = levels_[0] + 1;
      if (will_exceed_limit(level)) refuse();
      list_up_to(0, level);
      for (int i = 1; least_unlisted_weight() <= bound_ && other_sets_save_work(level); ++i) {
        if (i == sets_.size() && !add_information_set()) break;
        if (level >= sets_[i].shared) list_up_to(i, level);
      }
    }
    return static_cast<Work>(work_);
  }

 private:
  double work_per_basis() const {
    return 1.0 * code_.dimension() * code_.length() * code_.field().order();
  }

  // Whether going on with further information sets is cheaper than listing all remaining levels of
  // the first set, which is the whole code.
  bool other_sets_save_work(int level) const {
    const double rest = std::accumulate(level_work_.begin() + level + 1, level_work_.end(), 0.0);
    return work_ + level_work_[level] < rest / 2;
  }

  int least_unlisted_weight() const {
    int weight = 0;
    for (int i = 0; i < sets_.size(); ++i) weight += sets_[i].least_weight_beyond(levels_[i]);
    return weight;
  }

  // Predicts whether the search will go far beyond the limit. By the time that a level is costly
  // the wanted weight seldom falls any further, so the levels still needed can be added up.
  bool will_exceed_limit(int level) const {
    if (level_work_[level] < max_word_search_work / 50) return false;
    double work_ahead = 0;
    for (int reached = 0; level <= code_.dimension() && reached <= bound_; ++level) {
      reached = 0;
      for (int i = 0; i < sets_.size(); ++i) reached += sets_[i].least_weight_beyond(level);
      work_ahead += level_work_[level];
    }
    return work_ahead > 20 * max_word_search_work;
  }

  void charge(double work) {
    work_ += work;
    if (work_ > max_word_search_work) refuse();
  }

  [[noreturn, gnu::noinline]] void refuse() const {
    throw LimitError(
        "the words of low weight of a [", code_.length(), ",", code_.dimension(), "] code over GF(",
        code_.field().order(),
        ") are beyond the limit of work, which is some seconds for a code. Ask for a dimension "
        "nearer to 0 or to n; for a given code, the native canonizer reaches further than nauty");
  }

  bool add_information_set() {
    charge(1.0 * code_.dimension() * code_.dimension() * divide_up(code_.length(), 16));
    if (!sets_.add()) return false;
    levels_.push_back(0);
    return true;
  }

  void list_up_to(int index, int level) {
    const LowWeightVisitor found = [this](std::span<const Element> word, int weight) {
      charge(code_.length() + 10 * code_.dimension());
      for (int i = 0; i < sets_.size(); ++i) {
        if (sets_[i].rows_in(word) <= levels_[i]) return bound_;
      }
      return visit_(word, weight);
    };
    for (; levels_[index] < level; ++levels_[index]) {
      charge(level_work_[levels_[index] + 1]);
      combine_by_coefficients(sets_[index], levels_[index] + 1, bound_, found);
    }
  }

  const LinearCode& code_;
  const LowWeightVisitor& visit_;
  // This is the greatest weight that is still wanted.
  int bound_;
  double work_ = 0;
  // level_work_[r] is the work of listing the combinations of r rows for one information set.
  std::vector<double> level_work_;
  InformationSets sets_;
  // For set i, all combinations of at most levels_[i] rows have been listed.
  std::vector<int> levels_;
};

}  // namespace

Work visit_low_weight_words(const LinearCode& code, const LowWeightVisitor& visit) {
  return code.dimension() > 0 ? BrouwerZimmermann(code, visit).run() : 0;
}

}  // namespace codeclass
