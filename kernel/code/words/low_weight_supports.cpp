#include "code/words/low_weight_supports.hpp"

#include <bit>
#include <cstring>

#include "code/words/words.hpp"

namespace codeclass {
namespace {

// This is a basis in echelon form, which grows by one word at a time.
template <int q>
class ShortEchelon {
 public:
  int rank() const { return rank_; }

  // Returns `word` reduced by the rows i with first <= i < last.
  ShortWord<q> reduce(ShortWord<q> word, int first, int last) const {
    for (int i = first; i < last; ++i) word = word.reduced_by(rows_[i], pivots_[i]);
    return word;
  }

  // Adds a word that has been reduced by all rows. A zero word leaves the rank as it is.
  void add(const ShortWord<q>& word) {
    const int pivot = std::countr_zero(word.support()) % 64;
    pivots_[rank_] = pivot;
    rows_[rank_] = word.with_one_at(pivot);
    rank_ += word.support() != 0;
  }

 private:
  int rank_ = 0;
  std::array<int, 64> pivots_;
  std::array<ShortWord<q>, 64> rows_;
};

// Both tables are indexed by q. The first has the greatest dimension at which all words, about
// 100,000, may be listed. The second has the least dimension at which, on self-dual codes, two
// information sets are faster than listing all words.
constexpr int max_listed_dimension[] = {0, 0, 17, 11, 9};
constexpr int min_dimension_for_two_sets[] = {0, 0, 13, 9, 7};
// Beyond this many words, the general search with its limit of work takes over.
constexpr double max_words_from_two_sets = 1e7;

}  // namespace

// Lists the words up to this weight from two information sets. Returns false if that would try too
// many words.
template <int q>
bool LowWeightSupportFinder::list_light_words(const PaddedMatrix& basis,
                                              TwoInformationSets<q>& sets, int weight,
                                              std::vector<ShortWord<q>>& words) {
  const double all_words = projective_word_count(basis.field(), basis.rows());
  if (sets.effort(weight) > std::min(all_words, max_words_from_two_sets)) return false;
  words.clear();
  weights_.clear();
  sets.list(weight, [&](ShortWord<q> word, int found) {
    words.push_back(word);
    weights_.push_back(found);
    return true;
  });
  word_count_ = words.size();
  return true;
}

// Lists one multiple of each non-zero word, with its weight.
template <int q>
void LowWeightSupportFinder::list_words(const PaddedMatrix& basis,
                                        std::vector<ShortWord<q>>& words) {
  word_count_ = projective_word_count(basis.field(), basis.rows());
  if (words.size() < word_count_) words.resize(word_count_);
  if (weights_.size() < word_count_) weights_.resize(word_count_);
  ShortWord<q>* list = words.data();
  std::uint8_t* weights = weights_.data();
  std::size_t size = 0;
  const auto append = [&](const ShortWord<q>& word) {
    list[size] = word;
    weights[size++] = std::popcount(word.support());
  };
  for (int i = 0; i < basis.rows(); ++i) {
    const std::size_t earlier = size;
    ShortWord<q> row = ShortWord<q>::of(basis.row(i));
    append(row);
    for (int multiple = 1; multiple < q; ++multiple, row = row.next_multiple()) {
#pragma GCC unroll 4
      for (std::size_t j = 0; j < earlier; ++j) append(list[j] + row);
    }
  }
}

template <int q>
void LowWeightSupportFinder::select(const PaddedMatrix& basis, int quota,
                                    std::vector<ShortWord<q>>& words) {
  const auto next_of_weight = [this](std::size_t from, int weight) {
    if (from == word_count_) return from;
    const void* found = std::memchr(&weights_[from], weight, word_count_ - from);
    return found == nullptr ? word_count_
                            : static_cast<const std::uint8_t*>(found) - weights_.data();
  };
  const int k = basis.rows();
  TwoInformationSets<q> sets;
  const bool has_two_sets = k >= min_dimension_for_two_sets[q] && basis.columns() >= 2 * k &&
                            basis.columns() <= 2 * k + 2 && sets.assign(basis);
  const int step = has_two_sets ? std::max(sets.weight_divisor(), 2) : 2;
  int listed_weight = 0;
  ShortEchelon<q> span;
  for (int weight = 1; weight <= basis.columns(); ++weight) {
    const int lighter_rank = span.rank();
    const bool take_all = supports_.size() < quota;
    if (lighter_rank == basis.rows() && !take_all) return;
    if (weight > listed_weight) {
      check_stop();
      listed_weight += listed_weight == 0 && step == 2 ? 4 : step;
      if (!has_two_sets || !list_light_words(basis, sets, listed_weight, words)) {
        if (basis.rows() > max_listed_dimension[q]) return supports_.clear();
        list_words(basis, words);
        listed_weight = basis.columns();
      }
    }
    for (std::size_t at = next_of_weight(0, weight); at < word_count_;
         at = next_of_weight(at + 1, weight)) {
      const ShortWord<q>& word = words[at];
      if (!take_all || span.rank() < basis.rows()) {
        const ShortWord<q> rest = span.reduce(word, 0, lighter_rank);
        if (rest.support() == 0 && !take_all) continue;
        if (span.rank() < basis.rows()) span.add(span.reduce(rest, lighter_rank, span.rank()));
      }
      supports_.push_back(word.support());
    }
  }
}

std::span<const std::uint64_t> LowWeightSupportFinder::find(const PaddedMatrix& basis, int quota) {
  supports_.clear();
  const int q = basis.field().order();
  if (basis.columns() > 64) return {};
  if (q == 2) select(basis, quota, binary_words_);
  if (q == 3) select(basis, quota, ternary_words_);
  if (q == 4) select(basis, quota, quaternary_words_);
  return supports_;
}

}  // namespace codeclass
