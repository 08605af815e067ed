// The costs in this file decide which information sets are used, and so the order of the words, on
// which stored runs rely.
#include "code/words/brouwer_zimmermann.hpp"

#include <algorithm>
#include <numeric>

#include "base/error.hpp"
#include "base/integers.hpp"
#include "code/words/word_enumerator.hpp"

namespace codeclass {
namespace {

// This class gives WordEnumerator its information sets, and counts the work against a limit.
class SetsWithinLimit : public InformationSets {
 public:
  SetsWithinLimit(const LinearCode& code, double max_work)
      : InformationSets(code), max_work_(max_work), level_work_(code.dimension() + 1) {
    const int q = code.field().order();
    const int k = code.dimension();
    const int work_per_word = 2 + divide_up(code.length(), q == 2 ? 128 : 16);
    double words = 1.0 / (q - 1);
    for (int level = 1; level <= k; ++level) {
      words = std::min(1e30, words * (q - 1) * (k - level + 1) / level);
      level_work_[level] = words * work_per_word + 1.0 * k * code.length() * q;
    }
  }

  Work work() const { return static_cast<Work>(work_); }

  // Further sets are used as long as that is cheaper than listing all remaining levels of the first
  // set, which is the whole code.
  bool uses(int i, int level) {
    const double rest = std::accumulate(level_work_.begin() + level + 1, level_work_.end(), 0.0);
    if (i > 0 && (level == 0 || work_ + level_work_[level] >= rest / 2)) return false;
    if (i < size()) return true;
    charge(1.0 * dimension() * dimension() * divide_up(code().length(), 16));
    return add();
  }

  template <class Visit>
  void combine(int i, int level, int& bound, const Visit& visit) {
    if (i == 0 && will_exceed_limit(level, bound)) refuse();
    charge(level_work_[level]);
    combine_by_coefficients((*this)[i], level, bound, [&](auto word, int weight) {
      charge(code().length() + 10 * dimension());
      return visit(word, weight);
    });
  }

 private:
  // Predicts whether the search will go far beyond the limit. By the time that a level is costly
  // the wanted weight seldom falls any further, so the levels still needed can be added up.
  bool will_exceed_limit(int level, int bound) const {
    if (level_work_[level] < max_work_ / 50) return false;
    double work_ahead = 0;
    for (int reached = 0; level <= dimension() && reached <= bound; ++level) {
      reached = 0;
      for (int i = 0; i < size(); ++i) reached += (*this)[i].least_weight_beyond(level);
      work_ahead += level_work_[level];
    }
    return work_ahead > 20 * max_work_;
  }

  void charge(double work) {
    work_ += work;
    if (work_ > max_work_) refuse();
  }

  [[noreturn, gnu::noinline]] void refuse() const {
    throw LimitError(
        "the words of low weight of a [", code().length(), ",", dimension(), "] code over GF(",
        code().field().order(),
        ") are beyond the limit of work, which is some seconds for a code. Ask for a dimension "
        "nearer to 0 or to n; for a given code, the native canonizer reaches further than nauty");
  }

  double max_work_;
  double work_ = 0;
  // level_work_[r] is the work of listing the combinations of r rows for one information set.
  std::vector<double> level_work_;
};

}  // namespace

Work visit_low_weight_words(const LinearCode& code, const LowWeightVisitor& visit,
                            double max_work) {
  SetsWithinLimit sets(code, max_work);
  if (code.dimension() > 0) WordEnumerator().run(sets, code.length(), visit);
  return sets.work();
}

}  // namespace codeclass
