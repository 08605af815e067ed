#include "code/words/word_probe.hpp"

#include "code/words/row_combiner.hpp"

namespace codeclass {
namespace {

// The random search for words of low weight tries only single rows, and no combinations of two, in
// this many generator matrices at its start. Its bound on the weight is then still so high that
// most combinations of two rows would be within it, and each would have to be stored.
constexpr int bases_without_pairs = 24;

}  // namespace

void WordProbe::run(double work) {
  while (work_ < work) try_basis();
}

void WordProbe::run_until_saturated(double work) {
  while (work_ < std::min(work, 2 * work_at_last_word_)) try_basis();
}

void WordProbe::try_basis() {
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
    work_ += row_combinations(q, set_.basis.rows(), rows) * (q == 2 ? 2 : n / 8) + k * n * (q - 1);
    combine_by_coefficients(set_, rows, bound, visit);
  }
  change_basis();
}

void WordProbe::change_basis() {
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

}  // namespace codeclass
