// The estimates of running time in this file decide which information sets the Brouwer-Zimmermann
// algorithm uses, and so in which order the words of low weight are listed. That order must not
// change: a classification relies on it when it resumes from a saved state (a checkpoint), or is
// split into independent shares (shards).
#include "code/words/brouwer_zimmermann.hpp"

#include <algorithm>
#include <numeric>

#include "base/error.hpp"
#include "base/integers.hpp"
#include "code/words/low_weight_collector.hpp"
#include "code/words/word_enumerator.hpp"

namespace codeclass {
namespace {

// This class supplies the information sets for the Brouwer-Zimmermann algorithm (WordEnumerator),
// and lists the combinations of rows for each. It counts its operations as work, and throws
// LimitError if the count exceeds `max_work`.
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

  // Returns whether the combinations of `level` rows are to be listed for information set i of the
  // Brouwer-Zimmermann algorithm, and makes that set if it is new. Set 0 is always used. The others
  // are used only while the total work stays below half of that of listing all combinations of more
  // than `level` rows for set 0, after which every codeword would have been listed.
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
  // Predicts whether listing all words of weight at most `bound` will take over 20 times max_work_,
  // the limit on the number of operations, so that the search can give up early. `level` is the
  // number of rows of a generator matrix that are combined next. The prediction is made only once
  // that step is costly, because by then `bound` seldom falls any further. It adds up the work for
  // level, level + 1, ... rows, until every word not yet listed must be heavier than `bound`.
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
  // level_work_[r] is the estimated number of operations for listing all linear combinations of r
  // rows of the systematic generator matrix for one information set.
  std::vector<double> level_work_;
};

}  // namespace

Work visit_low_weight_words(const LinearCode& code, const LowWeightVisitor& visit,
                            double max_work) {
  SetsWithinLimit sets(code, max_work);
  if (code.dimension() > 0) WordEnumerator().run(sets, code.length(), visit);
  return sets.work();
}

Matrix low_weight_words(const LinearCode& code, int quota, WorkMeter* meter) {
  LowWeightCollector collector(code, quota);
  const Work work = visit_low_weight_words(code, [&](std::span<const Element> word, int weight) {
    return collector.take(word, weight);
  });
  if (meter != nullptr) meter->charge(work);
  return collector.finish();
}

}  // namespace codeclass
