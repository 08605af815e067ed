// Sets of codewords as bit sets, so that counting the words of one weight that vanish at a point
// takes a few machine instructions. Bit u stands for word number u of a parent code, or for the sum
// of that word and the row that is being added to the code.
#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "search/prices.hpp"
#include "search/rows/child.hpp"

namespace codeclass {

using WordBits = std::uint64_t;

// These are the words of one weight in the parent, the code to which a row is added. All scalar
// multiples are included.
struct ParentWords {
  bool is_known = false;
  int count = 0;
  std::vector<WordBits> members;
  // vanishing[P] is the number of the parent code's words of this weight that are zero at its point
  // (distinct column) P.
  std::vector<int> vanishing;
  // This lists the parent code's points P by ascending value of vanishing[P], the number of its
  // words of one weight that are zero at P.
  std::vector<int> ranking;
  // pair_table[P][Q] is the number of the parent code's words of this weight that are zero at both
  // of the points P and Q. The row for P is empty until WordSets::vanishing_with has computed it.
  std::vector<std::vector<int>> pair_table;
};

// Provides bit sets of the words that have a given weight or vanish at a given point, for one
// parent code and the codes made by adding a row to it. Each set is computed when it is first
// needed.
class WordSets {
 public:
  // `weights` are the allowed non-zero weights of codewords, in ascending order.
  WordSets(std::span<const int> weights, Child& child, WorkMeter& meter)
      : weights_(weights), child_(child), meter_(meter) {}

  void forget_parent() { has_tables_ = false; }
  // Tabulates, once for each parent code, which of its words have each entry at each point. This
  // must be called before any of the functions below.
  void prepare() {
    if (!has_tables_) tabulate();
  }

  // Returns the number of 64-bit integers (WordBits) that make up one bit set of codewords.
  int width() const { return width_; }

  // Returns the set of the parent code's words w whose entry at the point P is -a, for P = `point`
  // and a = `value`. If the added row has the entry a in a column at P, these are the w for which
  // row + w vanishes in that column.
  const WordBits* vanishing_at(int point, Element value) const {
    return &vanishing_[std::size_t(point * field_order_ + value) * width_];
  }
  const WordBits* vanishing_at(const ChildPoint& p) const { return vanishing_at(p.point, p.value); }

  int count_common(const WordBits* a, const WordBits* b) const {
    const auto at = [&](int i) { return std::popcount(a[i] & b[i]); };
    int count = 0;
    int i = 0;
    for (; i + 4 <= width_; i += 4) count += at(i) + at(i + 1) + at(i + 2) + at(i + 3);
    if ((width_ & 2) != 0) count += at(i) + at(i + 1);
    return (width_ & 1) != 0 ? count + at(width_ - 1) : count;
  }

  // Returns the words of weight weights_[index] in the parent, the code to which a row is added.
  ParentWords& parent_words(int index) {
    ParentWords& words = parent_words_[index];
    if (!words.is_known) find_parent_words(weights_[index], words);
    return words;
  }

  // Returns, for each point of the parent code, how many of the given `words` are zero both there
  // and at `point`.
  const std::vector<int>& vanishing_with(ParentWords& words, int point) {
    std::vector<int>& counts = words.pair_table[point];
    if (!counts.empty()) return counts;
    WordBits* const subset = room_for(subset_, width_);
    for (int i = 0; i < width_; ++i) subset[i] = words.members[i] & vanishing_at(point, 0)[i];
    for (int other = 0; other < words.vanishing.size(); ++other) {
      counts.push_back(count_common(subset, vanishing_at(other, 0)));
    }
    meter_.add(price::intersections(counts.size(), width_));
    return counts;
  }

  // Makes `marks` the set of the parent code's words w for which (new row) + w has this weight in
  // the lengthened code, and returns its size.
  int mark_new_words(int weight, std::vector<WordBits>& marks) {
    return mark(child_.zeros(), child_.cell().n - weight, marks);
  }

 private:
  void tabulate() {
    const Parent& parent = child_.parent();
    const Field& field = parent.field();
    field_order_ = field.order();
    width_ = parent.lanes() / Line::size;
    const std::size_t sets = std::size_t(parent.point_count()) * field_order_;
    WordBits* set = room_for(vanishing_, sets * width_);
    const CounterKernels& bytes = counter_kernels(field_order_ - 1);
    for (int point = 0; point < parent.point_count(); ++point) {
      for (int value = 0; value < field_order_; ++value, set += width_) {
        bytes.mark_equal(parent.entries(point), field.negate(value), parent.lanes(), set);
      }
    }
    parent_words_.resize(weights_.size());
    for (ParentWords& words : parent_words_) words.is_known = false;
    meter_.add(price::word_sets(sets, width_));
    has_tables_ = true;
  }

  // Fills `words` with the parent code's words of this weight, counts how many vanish at each
  // point, and sorts the points by that count. Insertion sort suffices, as there are few points.
  void find_parent_words(int weight, ParentWords& words) {
    const int points = child_.parent().point_count();
    words.count = mark(child_.parent_zeros(), child_.parent().length() - weight, words.members);
    words.vanishing.resize(points);
    words.ranking.resize(points);
    room_for(words.pair_table, points);
    for (int point = 0; point < points; ++point) {
      words.vanishing[point] =
          words.count == 0 ? 0 : count_common(words.members.data(), vanishing_at(point, 0));
      words.pair_table[point].clear();
      int place = point;
      for (; place > 0 && words.vanishing[words.ranking[place - 1]] > words.vanishing[point];
           --place) {
        words.ranking[place] = words.ranking[place - 1];
      }
      words.ranking[place] = point;
    }
    meter_.add(price::ranking(points, width_ / 2));
    words.is_known = true;
  }

  // `zeros` holds a count of zeros for each word of the parent code. This makes `marks` the set of
  // the words whose count equals `wanted`, and returns its size.
  int mark(const Line* zeros, int wanted, std::vector<WordBits>& marks) {
    meter_.add(price::word_sets(1, width_) + price::intersections(1, width_));
    return child_.counter().mark(zeros, wanted, marks);
  }

  std::span<const int> weights_;
  Child& child_;
  WorkMeter& meter_;
  bool has_tables_ = false;
  int field_order_ = 0;
  int width_ = 0;
  std::vector<WordBits> vanishing_;
  std::vector<ParentWords> parent_words_;
  std::vector<WordBits> subset_;
};

}  // namespace codeclass
