// These classes supply the information sets for the Brouwer-Zimmermann algorithm (WordEnumerator),
// for a code of length at most 64 over GF(2), GF(3) or GF(4). They hold words as bit masks and
// reuse their memory, so they suit searches that need the words of low weight of millions of codes
// or cosets.
#pragma once

#include <optional>
#include <vector>

#include "base/bits.hpp"
#include "base/work.hpp"
#include "code/words/row_sums.hpp"
#include "code/words/word_enumerator.hpp"
#include "field/echelon.hpp"

namespace codeclass {

// This is a generator matrix of a code, made systematic on as many columns of a given set S as
// possible. If S contains no whole information set, then some rows are zero on all of S. These rows
// are called free, and the others, whose pivots lie in S, are called pivot rows.
template <int q>
class ShortInformationSet {
 public:
  using Word = ShortWord<q>;

  // Copies a systematic generator matrix, and by row operations moves as many of its pivots as
  // possible into the columns of the bit mask `columns`.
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

  // The Brouwer-Zimmermann algorithm works in rounds, called levels, and at level r it normally
  // lists the combinations of r rows. This generator matrix is systematic on an information set
  // that may be incomplete, so that f of its rows have no pivot in that set. All q^f combinations
  // of those must be tried with each combination of the others. That costs about as much as an
  // ordinary level f - 1, so this matrix is not used in the first rounds. Returns the level
  // max(f, 1) - 1 at which it is first used.
  int first_level() const { return std::max(1, static_cast<int>(free_rows_.size())) - 1; }
  int level_of(Word word) const { return first_level() + std::popcount(word.support() & pivots); }
  int least_weight_beyond(int level) const { return std::max(0, level + 1 - first_level()); }

  // Goes through the words c that are `start` plus a combination of exactly `count` rows of
  // pivot_rows_ and of any number of rows of free_rows_ (the rows with and without a pivot in the
  // mask `pivots`). Without a `start`, it takes one multiple of each non-zero combination. If the
  // weight w of c on `columns` is at most `bound`, it calls bound = visit(c, w). Returns its work,
  // in units of one word tried.
  template <class Visit>
  Work combine(std::optional<Word> start, int count, std::uint64_t columns, int& bound,
               const Visit& visit) {
    Work tried = 0;
    // For speed, the sum of the last `last_terms` terms of each combination of rows is read from a
    // table. Without a `start`, the first term is never among them: its coefficient must be 1, so
    // that only one multiple of each word is listed, whereas the tables have all coefficients.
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
    // The loop runs over the number `used` of rows that a combination takes from free_rows_, the
    // rows without a pivot in `pivots`. It takes exactly `count` rows from pivot_rows_.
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
  // This is the bit mask of those pivot columns of `basis` that lie among the columns given to
  // assign().
  std::uint64_t pivots = 0;

 private:
  // tables_[t] holds all linear combinations of exactly t rows of pivot_rows_, in the lexicographic
  // order of for_each_sum(). A new Table holds only the zero word, as is right for t = 0.
  struct Table {
    std::vector<Word> sums = {Word{}};
    // The entries of `sums` from index starts[i] on are the linear combinations that use only rows
    // of index i or more.
    std::array<int, 65> starts{};

    std::span<const Word> from(int row) const { return std::span(sums).subspan(starts[row]); }
  };

  // Returns a function that maps (s, i, j) to s + Z(q)^j rows[i], where Z(q) is the primitive
  // element. It serves as the argument `add` of for_each_sum().
  static auto adder(std::span<const Word> rows) {
    return [rows](Word sum, int row, int scalar) {
      Word term = rows[row];
      for (int j = 0; j < scalar; ++j) term = term.next_multiple();
      return sum + term;
    };
  }

  // Fills tables_[1], ..., tables_[t], where tables_[i] lists the linear combinations of i rows of
  // pivot_rows_, and returns t. It makes t as large as it can, up to min(count, 4). But a table is
  // made only if the one before has fewer than 1024 words, so that it fits in the processor's
  // cache. The work is added to `tried`.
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

// This class lists the words of low weight of a short code, or of a coset of it, by the
// Brouwer-Zimmermann algorithm. It holds disjoint information sets of the code, of which all but
// the first may be incomplete.
template <int q>
class ShortInformationSets {
 public:
  using Word = ShortWord<q>;

  // Sets the code to the span of a systematic generator matrix, whose pivot columns become the
  // first information set. Only the columns in the bit mask `columns` count towards weights, and
  // they must include those pivot columns.
  void assign(const Echelon<Word>& basis, std::uint64_t columns = ~std::uint64_t{0}) {
    sets_[0].assign(basis, columns);
    size_ = 1;
    columns_ = columns;
    unused_ = 0;
    for (const Word row : basis.rows()) unused_ |= row.support() & columns & ~sets_[0].pivots;
  }

  // Adds a further information set, perhaps an incomplete one, from the columns that belong to no
  // set yet. list() calls this by itself if it expects the new set to speed up its listing of the
  // words of low weight.
  void add() {
    if (sets_.size() == size_) sets_.emplace_back();
    sets_[size_].assign(sets_[0].basis, unused_);
    unused_ &= ~sets_[size_++].pivots;
    words_tried += 100 + 2 * dimension() * dimension();
  }

  // Calls visit(c) for each word c with wt(c) <= weight in the coset `member` + C of the code C.
  // Without a `member`, it visits one multiple of each non-zero word of C up to that weight. It
  // ends, and returns false, as soon as a visit returns false.
  template <class Visit>
  bool list(std::optional<Word> member, int weight, const Visit& visit) {
    member_ = member;
    // Further information sets are made only if `weight`, the greatest weight to be listed, is
    // below the mean weight of a codeword. Otherwise it is cheaper to list all words from the sets
    // that exist. The mean is taken as (q - 1) / q times the number of non-zero columns that lie in
    // the first information set or in none.
    may_add_ = q * weight < (q - 1) * std::popcount(unused_ | sets_[0].pivots);
    const auto offer = [&](Word word, int /*weight*/) { return visit(word) ? weight : -1; };
    return enumerator_.run(*this, weight, offer) == weight;
  }

  // WordEnumerator, which runs the Brouwer-Zimmermann algorithm, uses the information sets of this
  // object through the next four members (see word_enumerator.hpp).
  int dimension() const { return sets_[0].basis.rank(); }
  ShortInformationSet<q>& operator[](int i) { return sets_[i]; }

  // Returns whether information set i takes part in round `level` of the Brouwer-Zimmermann
  // algorithm, in which combinations of that many rows are listed, and makes the set if it is new.
  // For the dimension k, the number of combinations falls once level > k (q - 1) / q, so from there
  // on only the first set is used. No further set is made before round 2, since a search that ends
  // early seldom needs it.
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

  // This is the work that this object has spent on listing words of low weight, where the unit is
  // the work of forming one word and finding its weight. The caller may reset it.
  Work words_tried = 0;

 private:
  // The first size_ entries are the information sets of the current code. The others are left from
  // earlier codes, so that their memory is reused.
  std::vector<ShortInformationSet<q>> sets_{1};
  int size_ = 0;
  std::uint64_t columns_ = 0;
  // This is the bit mask of the non-zero columns of the generator matrix that count towards weights
  // and belong to no information set yet.
  std::uint64_t unused_ = 0;
  WordEnumerator enumerator_;
  // These two members belong to the call of list() that is in progress: a word of the coset of the
  // code whose words of low weight it lists, if it lists a coset, and whether it may make further
  // information sets.
  std::optional<Word> member_;
  bool may_add_ = false;
};

}  // namespace codeclass
