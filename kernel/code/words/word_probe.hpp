// A WordProbe searches at random for a spanning set of words of low weight of a code. It tries the
// combinations of at most two rows of a systematic generator matrix, whose information set it keeps
// changing at random [LB88]. That is far faster than a complete search, but it may miss words.
#pragma once

#include <set>

#include "base/hash.hpp"
#include "code/words/low_weight_collector.hpp"
#include "code/words/row_combiner.hpp"

namespace codeclass {

class WordProbe {
 public:
  WordProbe(const LinearCode& code, InformationSet start, int quota)
      : set_(std::move(start)), collector_(code, quota) {}

  // Searches at random for words of low weight, until the total work (estimated number of
  // operations) of this object, including that of earlier calls, reaches `work`.
  void run(double work) {
    while (work_ < work) try_basis();
  }
  // Searches at random for words of low weight until the total work (estimated number of
  // operations) of this object reaches `work`, but stops early once the latter half of the work so
  // far has found no new word.
  void run_until_saturated(double work) {
    while (work_ < std::min(work, 2 * work_at_last_word_)) try_basis();
  }

  // Returns the greatest weight in the spanning set of words of low weight, as selected from the
  // words found so far. It is the length of the code while those words do not span it, or are fewer
  // than the `quota` given to the constructor.
  int weight() const { return std::min(set_.basis.columns(), collector_.greatest_wanted_weight()); }
  double mean_weight_of_basis() const { return collector_.span().mean_weight(); }
  Matrix finish() { return collector_.finish(); }

 private:
  // The random search for words of low weight tries only single rows, and no combinations of two,
  // in this many generator matrices at its start. Its bound on the weight is then still so high
  // that most combinations of two rows would be within it, and each would have to be stored.
  static constexpr int bases_without_pairs = 24;

  void try_basis() {
    const Field& field = set_.basis.field();
    const int q = field.order();
    const double k = set_.basis.rows();
    const double n = set_.basis.columns();
    const double most_work = work_ + 5e7;
    const LowWeightVisitor visit = [&](std::span<const Element> word, int found) {
      std::vector<Element> multiple(word.begin(), word.end());
      scale(field, multiple, field.invert(word[leading_position(word)]));
      work_ += 200 + n;
      if (known_.insert(std::move(multiple)).second) {
        collector_.take(word, found);
        work_ += k * k / 16;
        work_at_last_word_ = work_;
      }
      return work_ < most_work ? weight() : 0;
    };
    const int most_rows = ++bases_ <= bases_without_pairs ? 1 : 2;
    for (int rows = 1; rows <= std::min(most_rows, set_.basis.rows()); ++rows) {
      int bound = weight();
      work_ +=
          row_combinations(q, set_.basis.rows(), rows) * (q == 2 ? 2 : n / 8) + k * n * (q - 1);
      combine_by_coefficients(set_, rows, bound, visit);
    }
    change_basis();
  }

  void change_basis() {
    const int k = set_.basis.rows();
    const int n = set_.basis.columns();
    for (int exchanges = 0, tries = 0; exchanges <= k / 4 && tries < 16 * n; ++tries) {
      const int row = random_.between(0, k - 1);
      const int column = random_.between(0, n - 1);
      if (set_.basis(row, column) == 0) continue;
      set_.basis.eliminate(row, set_.pivots[row] = column);
      work_ += k * n / 32.0;
      ++exchanges;
    }
  }

  InformationSet set_;
  LowWeightCollector collector_;
  std::set<std::vector<Element>> known_;
  Random random_{0};
  int bases_ = 0;
  double work_ = 0;
  double work_at_last_word_ = 0;
};

}  // namespace codeclass
