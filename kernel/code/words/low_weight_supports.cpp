#include "code/words/low_weight_supports.hpp"

#include <string>
#include <vector>

#include "base/integers.hpp"
#include "code/words/short_information_sets.hpp"

namespace codeclass {
namespace {

// Both tables are indexed by the field size q. The first gives the greatest dimension at which all
// words of a code, about 100,000 up to scalars, may be listed. The second gives the least dimension
// at which, on self-dual codes, the Brouwer-Zimmermann algorithm with two information sets is
// faster than listing all words.
constexpr int max_listed_dimension[] = {0, 0, 17, 11, 9};
constexpr int min_dimension_for_two_sets[] = {0, 0, 13, 9, 7};
// low_weight_supports() gives up on a code once it has tried or stored this many words. Its caller
// then falls back on the general search for words of low weight.
constexpr std::uint64_t max_short_words = 4'000'000;

// This class finds the supports of a spanning set of words of low weight of a code over GF(q), for
// low_weight_supports(). It keeps its memory from one code to the next. If the code has few words,
// it lists them all. Otherwise it lists those up to a weight, and raises that weight until they
// span the code.
template <int q>
class SupportFinder {
 public:
  std::span<const std::uint64_t> find(const PaddedMatrix& basis, int quota) {
    supports_.clear();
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
      sets_.assign(span);
      sets_.words_tried = 0;
      span.truncate(0);
    }
    for (int weight = 1, listed_weight = 0; weight <= n; ++weight) {
      const int lighter_rank = span.rank();
      const bool take_all = supports_.size() < quota;
      if (lighter_rank == k && !take_all) break;
      if (weight > listed_weight) {
        check_stop();
        // Raise the weight up to which all words are listed: by 3 over GF(3), and otherwise by 2,
        // starting at 4. This suits self-dual codes, whose weights are multiples of the
        // characteristic.
        listed_weight = q == 3 ? listed_weight + 3 : std::max(listed_weight + 2, 4);
        if (!uses_sets || !list_up_to(listed_weight)) {
          if (k > max_listed_dimension[q]) return {};
          list_all(rows);
          listed_weight = n;
        }
      }
      const std::string_view weights = weights_;
      for (auto i = weights.find(weight); i < weights.size(); i = weights.find(weight, i + 1)) {
        if (!take_all || span.rank() < k) {
          const ShortWord<q> rest = span.reduce(words_[i], 0, lighter_rank);
          if (rest.support() == 0 && !take_all) continue;
          if (span.rank() < k) span.add_reduced(span.reduce(rest, lighter_rank, span.rank()));
        }
        supports_.push_back(words_[i].support());
      }
    }
    return supports_;
  }

 private:
  // Sets words_ to one multiple of each non-zero word in the span of the rows, and weights_ to
  // their weights. For each row in turn, it appends the row itself, and the sum of each non-zero
  // multiple of the row with each word that the earlier rows gave.
  void list_all(std::span<const ShortWord<q>> rows) {
    words_.resize((saturated_power(q, rows.size()) - 1) / (q - 1));
    weights_.resize(words_.size());
    std::size_t size = 0;
    const auto append = [&size, word_at = words_.data(), weight_at = weights_.data()](auto word) {
      word_at[size] = word;
      weight_at[size++] = static_cast<char>(std::popcount(word.support()));
    };
    for (ShortWord<q> row : rows) {
      const std::span<const ShortWord<q>> earlier(words_.data(), size);
      append(row);
      for (int multiple = 1; multiple < q; ++multiple, row = row.next_multiple()) {
#pragma GCC unroll 4
        for (const ShortWord<q> word : earlier) append(word + row);
      }
    }
  }

  // Sets words_ to one multiple of each non-zero word of the code up to this weight, and weights_
  // to their weights. Returns false if it finds max_short_words words. It also returns false, at
  // once, if the earlier calls for this code have tried more words than that, or more than half of
  // all words up to scalars.
  bool list_up_to(int weight) {
    const std::uint64_t all_words = saturated_power(q, sets_.dimension()) / (q - 1);
    if (sets_.words_tried > std::min(all_words / 2, max_short_words)) return false;
    words_.clear();
    weights_.clear();
    return sets_.list({}, weight, [&](ShortWord<q> word) {
      words_.push_back(word);
      weights_ += static_cast<char>(std::popcount(word.support()));
      return words_.size() < max_short_words;
    });
  }

  std::vector<ShortWord<q>> words_;
  // weights_[i] is the weight of words_[i]. The weights are kept in a string because its find()
  // looks for a given weight many bytes at a time.
  std::string weights_;
  ShortInformationSets<q> sets_;
  std::vector<std::uint64_t> supports_;
};

}  // namespace

std::span<const std::uint64_t> low_weight_supports(const PaddedMatrix& basis, int quota) {
  thread_local SupportFinder<2> binary;
  thread_local SupportFinder<3> ternary;
  thread_local SupportFinder<4> quaternary;
  const int q = basis.field().order();
  if (basis.columns() > 64 || q > 4) return {};
  if (q == 2) return binary.find(basis, quota);
  return q == 3 ? ternary.find(basis, quota) : quaternary.find(basis, quota);
}

}  // namespace codeclass
