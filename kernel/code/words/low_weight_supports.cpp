#include "code/words/low_weight_supports.hpp"

#include "base/integers.hpp"

namespace codeclass {
namespace {

// Both tables are indexed by the field size q. The first gives the greatest dimension at which all
// words of a code, about 100,000 up to scalars, may be listed. The second gives the least dimension
// at which, on self-dual codes, the Brouwer-Zimmermann algorithm with two information sets is
// faster than listing all words.
constexpr int max_listed_dimension[] = {0, 0, 17, 11, 9};
constexpr int min_dimension_for_two_sets[] = {0, 0, 13, 9, 7};
// LowWeightSupportFinder gives up on a code once it has tried or stored this many words. Its caller
// then falls back on the general search for words of low weight.
constexpr std::uint64_t max_short_words = 4'000'000;

}  // namespace

// Sets `words` to one multiple of each non-zero word in the span of the rows, and `weights` to
// their weights. For each row in turn, it appends the row itself, and the sum of each non-zero
// multiple of the row with each word that the earlier rows gave.
template <int q>
void LowWeightSupportFinder::WordList<q>::list_all(std::span<const ShortWord<q>> rows) {
  words.resize((saturated_power(q, rows.size()) - 1) / (q - 1));
  weights.resize(words.size());
  std::size_t size = 0;
  const auto append = [&size, word_at = words.data(), weight_at = weights.data()](auto word) {
    word_at[size] = word;
    weight_at[size++] = static_cast<char>(std::popcount(word.support()));
  };
  for (ShortWord<q> row : rows) {
    const std::span<const ShortWord<q>> earlier(words.data(), size);
    append(row);
    for (int multiple = 1; multiple < q; ++multiple, row = row.next_multiple()) {
#pragma GCC unroll 4
      for (const ShortWord<q> word : earlier) append(word + row);
    }
  }
}

// Sets `words` to one multiple of each non-zero word of the code up to this weight, and `weights`
// to their weights. Returns false if it finds max_short_words words. It also returns false, at
// once, if the earlier calls for this code have tried more words than that, or more than half of
// all words up to scalars.
template <int q>
bool LowWeightSupportFinder::WordList<q>::list_up_to(int weight) {
  const std::uint64_t all_words = saturated_power(q, sets.dimension()) / (q - 1);
  if (sets.words_tried > std::min(all_words / 2, max_short_words)) return false;
  words.clear();
  weights.clear();
  return sets.list({}, weight, [&](ShortWord<q> word) {
    words.push_back(word);
    weights += static_cast<char>(std::popcount(word.support()));
    return words.size() < max_short_words;
  });
}

template <int q>
void LowWeightSupportFinder::select(const PaddedMatrix& basis, int quota, WordList<q>& list) {
  const int n = basis.columns();
  const int k = basis.rows();
  std::array<ShortWord<q>, 64> storage;
  const std::span rows(storage.data(), k);
  for (int i = 0; i < k; ++i) rows[i] = ShortWord<q>::of(basis.row(i));
  const bool uses_sets =
      k > max_listed_dimension[q] || (k >= min_dimension_for_two_sets[q] && n <= 2 * k + 2);
  Echelon<ShortWord<q>> span;
  if (uses_sets) {
    for (const ShortWord<q> row : rows) span.add(row);
    span.make_systematic();
    list.sets.assign(span);
    list.sets.words_tried = 0;
    span.truncate(0);
  }
  for (int weight = 1, listed_weight = 0; weight <= n; ++weight) {
    const int lighter_rank = span.rank();
    const bool take_all = supports_.size() < quota;
    if (lighter_rank == k && !take_all) return;
    if (weight > listed_weight) {
      check_stop();
      // Raise the weight up to which all words are listed: by 3 over GF(3), and otherwise by 2,
      // starting at 4. This suits self-dual codes, whose weights are multiples of the
      // characteristic.
      listed_weight = q == 3 ? listed_weight + 3 : std::max(listed_weight + 2, 4);
      if (!uses_sets || !list.list_up_to(listed_weight)) {
        if (k > max_listed_dimension[q]) return supports_.clear();
        list.list_all(rows);
        listed_weight = n;
      }
    }
    const std::string_view weights = list.weights;
    for (auto i = weights.find(weight); i < weights.size(); i = weights.find(weight, i + 1)) {
      if (!take_all || span.rank() < k) {
        const ShortWord<q> rest = span.reduce(list.words[i], 0, lighter_rank);
        if (rest.support() == 0 && !take_all) continue;
        if (span.rank() < k) span.add_reduced(span.reduce(rest, lighter_rank, span.rank()));
      }
      supports_.push_back(list.words[i].support());
    }
  }
}

std::span<const std::uint64_t> LowWeightSupportFinder::find(const PaddedMatrix& basis, int quota) {
  supports_.clear();
  const int q = basis.field().order();
  if (basis.columns() > 64) return {};
  if (q == 2) select(basis, quota, binary_);
  if (q == 3) select(basis, quota, ternary_);
  if (q == 4) select(basis, quota, quaternary_);
  return supports_;
}

}  // namespace codeclass
