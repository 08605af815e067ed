// These classes give WordEnumerator its information sets for a code of length at most 64 over
// GF(2), GF(3) or GF(4). They hold words as bit masks and reuse their memory, so they suit searches
// that ask about millions of codes or cosets.
#pragma once

#include <optional>
#include <vector>

#include "base/bits.hpp"
#include "base/work.hpp"
#include "code/words/row_sums.hpp"
#include "code/words/word_enumerator.hpp"
#include "field/echelon.hpp"

namespace codeclass {

// This is a basis of a code that is systematic on some of a given set of columns. If those columns
// contain no whole information set, then some rows are zero on all of them. These rows are called
// free, and the others are called pivot rows.
template <int q>
class ShortInformationSet {
 public:
  using Word = ShortWord<q>;

  // Copies a systematic basis, and moves as many of its pivots as possible into these columns.
  void assign(const Echelon<Word>& systematic, std::uint64_t columns) {
    basis = systematic;
    pivots = 0;
    for (int i = 0; i < basis.rank(); ++i) {
      if ((bit(basis.pivots()[i]) & columns) != 0 || basis.move_pivot(i, columns))
        pivots |= bit(basis.pivots()[i]);
    }
    pivot_rows_.clear();
    free_rows_.clear();
    for (const Word row : basis.rows())
      ((row.support() & pivots) != 0 ? pivot_rows_ : free_rows_).push_back(row);
    tabulated_ = 0;
  }

  // Returns the level at which the combinations of no pivot row are listed. With f free rows there
  // are q^f of them, which costs about as much as level f - 1 of a set without free rows.
  int first_level() const { return std::max(1, static_cast<int>(free_rows_.size())) - 1; }
  int level_of(Word word) const { return first_level() + std::popcount(word.support() & pivots); }
  int least_weight_beyond(int level) const { return std::max(0, level + 1 - first_level()); }

  // Considers the words c that are `start` plus a combination of exactly `count` pivot rows and of
  // any free rows. Without a `start`, it considers one multiple of each non-zero combination. If
  // the weight w of c on `columns` is at most `bound`, it calls bound = visit(c, w). Returns the
  // number of words that it has tried.
  template <class Visit>
  Work combine(std::optional<Word> start, int count, std::uint64_t columns, int& bound,
               const Visit& visit) {
    Work tried = 0;
    // The last terms of each combination come from a table. Without a `start`, the first term does
    // not, since it takes only one scalar.
    const int last_terms = tabulate(start ? count : std::max(count - 1, 0), tried);
    const auto add_last_terms = [&](Word sum, int first_row) {
      const std::span<const Word> others = tables_[last_terms].from(first_row);
      tried += 4 + others.size();
      const auto minus_sum = (-sum).planes;
#pragma GCC unroll 4
      for (const Word& other : others) {
        const std::uint64_t support =
            (other.planes.front() ^ minus_sum.front()) | (other.planes.back() ^ minus_sum.back());
        const int weight = std::popcount(support & columns);
        if (weight > bound) [[likely]]
          continue;
        bound = visit(sum + other, weight);
        if (bound < count) return false;
      }
      return true;
    };
    // The combinations are taken by the number of free rows that they use.
    const int rank = std::popcount(pivots);
    const int free = static_cast<int>(free_rows_.size());
    for (int used = start || count > 0 ? 0 : 1; used <= free && bound >= count; ++used) {
      const Terms terms = {count - last_terms, rank - last_terms, q - 1, !start && used == 0};
      for_each_sum(start.value_or(Word{}), {used, free, q - 1, !start}, adder(free_rows_),
                   [&](Word sum, int /*next_row*/) {
                     return for_each_sum(sum, terms, adder(pivot_rows_), add_last_terms);
                   });
    }
    return tried;
  }

  Echelon<Word> basis;
  // This is the mask of the pivots of the pivot rows.
  std::uint64_t pivots = 0;

 private:
  // Table t holds the combinations of t pivot rows, in the order of for_each_sum(). As it is
  // initialised, it is table 0.
  struct Table {
    std::vector<Word> sums = {Word{}};
    // The combinations that use no row before row i are those from index starts[i] on.
    std::array<int, 65> starts{};

    std::span<const Word> from(int row) const { return std::span(sums).subspan(starts[row]); }
  };

  // Returns the function `add` of for_each_sum(), in which scalar number j is Z(q)^j.
  static auto adder(std::span<const Word> rows) {
    return [rows](Word sum, int row, int scalar) {
      Word term = rows[row];
      for (int j = 0; j < scalar; ++j) term = term.next_multiple();
      return sum + term;
    };
  }

  // Makes the tables up to table t, and returns t. This is `count`, unless that table would be too
  // large: a table is made only from one with fewer than 1024 words, so that it fits in a cache.
  int tabulate(int count, Work& tried) {
    while (tabulated_ < std::min(count, 4) && tables_[tabulated_].sums.size() < 1024) {
      Table& table = tables_[tabulated_ + 1];
      const auto append = [&](Word term, int next) {
        for (const Word rest : tables_[tabulated_].from(next)) table.sums.push_back(term + rest);
        table.starts[next] = static_cast<int>(table.sums.size());
        return true;
      };
      table.sums.clear();
      for_each_sum(Word{}, {1, std::popcount(pivots), q - 1}, adder(pivot_rows_), append);
      tried += 4 * table.sums.size();
      ++tabulated_;
    }
    return std::min(count, tabulated_);
  }

  std::vector<Word> pivot_rows_;
  std::vector<Word> free_rows_;
  std::array<Table, 5> tables_;
  int tabulated_ = 0;
};

// These are the information sets of one code. No two of them share a pivot.
template <int q>
class ShortInformationSets {
 public:
  using Word = ShortWord<q>;

  // Sets the code to the span of a systematic basis, whose pivots become the first information set.
  // Only the given columns count towards weights, and they must contain those pivots.
  void assign(const Echelon<Word>& basis, std::uint64_t columns = ~std::uint64_t{0}) {
    sets_[0].assign(basis, columns);
    size_ = 1;
    columns_ = columns;
    unused_ = 0;
    for (const Word row : basis.rows()) unused_ |= row.support() & columns & ~sets_[0].pivots;
  }

  // Adds a set from the unused columns. list() does so by itself where a single search repays it.
  void add() {
    if (sets_.size() == size_) sets_.emplace_back();
    sets_[size_].assign(sets_[0].basis, unused_);
    unused_ &= ~sets_[size_++].pivots;
    words_tried += 100 + 2 * dimension() * dimension();
  }

  // Calls visit(c) for each word c of the coset of `member` with wt(c) <= weight. Without a
  // `member`, it visits one multiple of each such non-zero word of the code. It ends, and returns
  // false, as soon as a visit returns false.
  template <class Visit>
  bool list(std::optional<Word> member, int weight, const Visit& visit) {
    member_ = member;
    // If the weight is not below the mean weight, it is cheaper to list all words from one set.
    may_add_ = q * weight < (q - 1) * std::popcount(unused_ | sets_[0].pivots);
    const auto offer = [&](Word word, int /*weight*/) { return visit(word) ? weight : -1; };
    return enumerator_.run(*this, weight, offer) == weight;
  }

  // The next four members are those that WordEnumerator needs.
  int dimension() const { return sets_[0].basis.rank(); }
  ShortInformationSet<q>& operator[](int i) { return sets_[i]; }

  // Beyond level k (q - 1) / q the levels shrink, so the first set goes on alone. No set is added
  // before level 2, since a search that ends early seldom needs it.
  bool uses(int i, int level) {
    if (i > 0 && q * level > (q - 1) * dimension()) return false;
    if (i == size_ && may_add_ && level > 1 && std::popcount(unused_) + level > dimension()) add();
    return i < size_;
  }

  template <class Visit>
  void combine(int i, int level, int& bound, const Visit& visit) {
    ShortInformationSet<q>& set = sets_[i];
    if (level < set.first_level()) return;
    if (member_) member_ = set.basis.reduce(*member_);
    words_tried += set.combine(member_, level - set.first_level(), columns_, bound, visit);
  }

  // This counts the work, in units of one word tried. The caller may reset it.
  Work words_tried = 0;

 private:
  // Only the first size_ sets belong to the current code.
  std::vector<ShortInformationSet<q>> sets_{1};
  int size_ = 0;
  std::uint64_t columns_ = 0;
  // These are the columns that count, are not zero, and belong to no set.
  std::uint64_t unused_ = 0;
  WordEnumerator enumerator_;
  // These two members describe the call of list() that is in progress.
  std::optional<Word> member_;
  bool may_add_ = false;
};

}  // namespace codeclass
