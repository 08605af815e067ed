#include "lengthen/parent_test.hpp"

#include <algorithm>
#include <bit>

#include "base/hash.hpp"
#include "base/integers.hpp"

namespace codeclass {
namespace {

constexpr int weights_compared = 3;
constexpr int rival_colour = 1 << 16;

int count_common(const std::uint64_t* a, const std::uint64_t* b, int width) {
  int count = 0;
  for (int i = 0; i < width; ++i) count += std::popcount(a[i] & b[i]);
  return count;
}

// A weight, or 0, such that the group of each code is transitive on the support of each word of
// that weight. On the support of a word of weight 2 the dual has proportional columns. On that of a
// word of weight 4 in a self-orthogonal binary code, or 3 in a ternary one, all words are affine
// functions, which translations change only by multiples of the word.
int symmetric_weight(const Problem& problem) {
  const int q = problem.field->order();
  const Constraints& constraints = problem.constraints;
  if (problem.group.scalars != q - 1) return 0;
  int weight = 2;
  if (q == 2 && (constraints.self_orthogonal || constraints.divisor % 4 == 0)) weight = 4;
  if (q == 3 && (constraints.self_orthogonal || constraints.divisor % 3 == 0)) weight = 3;
  return constraints.allows_weight(weight) ? weight : 0;
}

}  // namespace

const Labelling& label_points(Canonizer& canonizer, const Field& field, const PointMultiset& code,
                              IsometryGroup group, std::span<const int> colours, BigInt& order) {
  const Labelling& labelling = canonizer.label(LinearCode(field, code.points), group, colours);
  order = labelling.group_order;
  for (const int multiplicity : code.multiplicities) {
    for (int factor = 2; factor <= multiplicity; ++factor) order *= factor;
  }
  return labelling;
}

Work labelling_work(const Field& field, const PointMultiset& code) {
  const int k = code.points.rows();
  const int n = code.points.columns();
  return 1000 + 200 * n + 4 * saturated_power(field.order(), std::min(k, n - k));
}

RowParentTest::RowParentTest(const Problem& problem, std::span<const int> weights,
                             Canonizer& canonizer, Work& work)
    : weights_(weights),
      group_(problem.group),
      symmetric_weight_(symmetric_weight(problem)),
      canonizer_(canonizer),
      work_(work) {}

void RowParentTest::tabulate(const Child& child) {
  const Parent& parent = child.parent();
  const Field& field = parent.field();
  field_order_ = field.order();
  width_ = parent.lanes() / Line::size;
  const std::size_t sets = std::size_t(parent.point_count()) * field_order_;
  Bits* words = room_for(words_with_, sets * width_);
  const CounterKernels& bytes = counter_kernels(field_order_ - 1);
  for (int point = 0; point < parent.point_count(); ++point) {
    for (int value = 0; value < field_order_; ++value, words += width_) {
      bytes.mark_equal(parent.entries(point), field.negate(value), parent.lanes(), words);
    }
  }
  old_words_.resize(weights_.size());
  for (OldWords& old : old_words_) old.is_known = false;
  room_for(new_words_, width_);
  room_for(old_subset_, width_);
  room_for(new_subset_, width_);
  work_ += sets * (4 + width_);
  has_tables_ = true;
}

// Marks the words that have a weight on `length` columns, and returns their number.
int RowParentTest::mark_weight(const Child& child, const Line* zeros, int length, int weight,
                               Bits* marks) const {
  const Parent& parent = child.parent();
  if (weight > length || length - weight > parent.length()) {
    std::fill_n(marks, width_, 0);
    return 0;
  }
  child.counters().mark_equal(zeros, length - weight, parent.lanes(), marks);
  marks[width_ - 1] &= ~Bits{0} >> (parent.lanes() - parent.word_count());
  work_ += 5 + width_;
  return count_common(marks, marks, width_);
}

const RowParentTest::OldWords& RowParentTest::old_words(Child& child, int weight_index) {
  OldWords& old = old_words_[weight_index];
  if (old.is_known) return old;
  const Parent& parent = child.parent();
  Bits* const members = room_for(old.members, width_);
  old.count =
      mark_weight(child, child.parent_zeros(), parent.length(), weights_[weight_index], members);
  old.vanishing.assign(parent.point_count(), 0);
  old.simple_points.clear();
  for (int point = 0; point < parent.point_count() && old.count > 0; ++point) {
    old.vanishing[point] = count_common(members, words_with(point, 0), width_);
    if (parent.multiplicity(point) == 1 && old.vanishing[point] < old.count)
      old.simple_points.push_back(point);
    work_ += 15 + width_ / 2;
  }
  std::sort(old.simple_points.begin(), old.simple_points.end(), [&](int a, int b) {
    return std::pair(old.vanishing[a], a) < std::pair(old.vanishing[b], b);
  });
  old.is_known = true;
  return old;
}

// Compares the words of one weight that vanish on each rival with those that vanish on the tail,
// which are the parent's. Drops the rivals that lose.
bool RowParentTest::leads_at(Child& child, const OldWords& old) {
  std::size_t tied = 0;
  for (const int rival : rivals_) {
    const Part& part = child.parts()[rival];
    const int vanishing =
        old.vanishing[part.point] +
        (field_order_ - 1) *
            count_common(new_words_.data(), words_with(part.point, part.value), width_);
    work_ += 2 + width_ / 2;
    if (vanishing < old.count) return false;
    rivals_[tied] = rival;
    tied += vanishing == old.count;
  }
  rivals_.resize(tied);
  return true;
}

// Most children fail here: at the least weight, against the likeliest rivals.
bool RowParentTest::loses_to_simple_point(Child& child) {
  if (!has_tables_) tabulate(child);
  for (int i = 0; i < weights_.size(); ++i) {
    const OldWords& old = old_words(child, i);
    const int new_count =
        mark_weight(child, child.zeros(), child.cell().n, weights_[i], new_words_.data());
    for (const int point : old.simple_points) {
      const Bits* const vanishing = words_with(point, child.row()[child.parent().start(point)]);
      work_ += 3 + width_ / 2;
      if (old.vanishing[point] +
              (field_order_ - 1) * count_common(new_words_.data(), vanishing, width_) <
          old.count)
        return true;
    }
    if (old.count + new_count > 0) break;
  }
  return false;
}

bool RowParentTest::may_pass(Child& child) {
  if (child.tail_size() == 1 && !child.parent_has_proportional_points() &&
      loses_to_simple_point(child))
    return false;
  const std::span<const Part> parts = child.parts();
  rivals_.resize(parts.size());
  std::size_t count = 0;
  for (int i = 0; i < parts.size(); ++i) {
    rivals_[count] = i;
    count += parts[i].multiplicity == child.tail_size();
  }
  rivals_.resize(count);
  if (rivals_.empty()) return true;
  if (!has_tables_) tabulate(child);
  work_ += parts.size() * (2 + width_ / 3);

  int most_words = 0;
  for (int i = 0, compared = 0; i < weights_.size() && compared < weights_compared; ++i) {
    const OldWords& old = old_words(child, i);
    const int words =
        old.count + (field_order_ - 1) * mark_weight(child, child.zeros(), child.cell().n,
                                                     weights_[i], new_words_.data());
    if (words == 0) continue;
    if (!leads_at(child, old)) return false;
    if (rivals_.empty()) break;
    if (words > most_words) richest_weight_index_ = i;
    most_words = std::max(most_words, words);
    ++compared;
  }
  return true;
}

void RowParentTest::set_mates_aside(Child& child) {
  const int words =
      mark_weight(child, child.zeros(), child.cell().n, symmetric_weight_, new_words_.data());
  if (words == 0) return;
  std::erase_if(rivals_, [&](int rival) {
    const Part& part = child.parts()[rival];
    work_ += 3 + width_ / 2;
    if (count_common(new_words_.data(), words_with(part.point, part.value), width_) == words)
      return false;
    mates_.push_back(rival);
    return true;
  });
}

// New words stand for all their multiples.
int RowParentTest::count_vanishing(const Part& part, const Bits* old_words,
                                   const Bits* new_words) const {
  return count_common(old_words, words_with(part.point, 0), width_) +
         (field_order_ - 1) * count_common(new_words, words_with(part.point, part.value), width_);
}

// A hash of how many of some words vanish on each column of the child, beside that column's key.
std::uint64_t RowParentTest::pair_invariant(Child& child, const Bits* old_words,
                                            const Bits* new_words) {
  const std::span<const Part> parts = child.parts();
  std::uint64_t hash =
      child.tail_size() * scramble(part_keys_.back() + count_common(old_words, old_words, width_));
  for (int i = 0; i < parts.size(); ++i) {
    hash +=
        parts[i].count * scramble(part_keys_[i] + count_vanishing(parts[i], old_words, new_words));
  }
  work_ += parts.size() * (3 + width_);
  return hash;
}

bool RowParentTest::leads_in_pairs(Child& child) {
  const OldWords& richest = old_words(child, richest_weight_index_);
  const Bits* const old = richest.members.data();
  mark_weight(child, child.zeros(), child.cell().n, weights_[richest_weight_index_],
              new_words_.data());
  part_keys_.clear();
  const auto add_key = [&](std::uint64_t vanishing, int multiplicity) {
    part_keys_.push_back(scramble(vanishing << 16 | multiplicity));
  };
  for (const Part& part : child.parts())
    add_key(count_vanishing(part, old, new_words_.data()), part.multiplicity);
  add_key(richest.count, child.tail_size());

  std::fill_n(new_subset_.begin(), width_, 0);
  const std::uint64_t own = pair_invariant(child, old, new_subset_.data());
  std::size_t tied = 0;
  for (const int rival : rivals_) {
    const Part& part = child.parts()[rival];
    for (int i = 0; i < width_; ++i) {
      old_subset_[i] = old[i] & words_with(part.point, 0)[i];
      new_subset_[i] = new_words_[i] & words_with(part.point, part.value)[i];
    }
    const std::uint64_t other = pair_invariant(child, old_subset_.data(), new_subset_.data());
    if (other < own) return false;
    rivals_[tied] = rival;
    tied += other == own;
  }
  rivals_.resize(tied);
  return true;
}

bool RowParentTest::leads_in_canonical_form(Child& child) {
  const Field& field = child.parent().field();
  const PointMultiset& code = child.code();
  const int first_of_tail = static_cast<int>(child.parts().size());
  for (int i = first_of_tail; i < code.points.columns(); ++i) rivals_.push_back(i);
  rivals_.insert(rivals_.end(), mates_.begin(), mates_.end());
  colours_ = code.multiplicities;
  for (const int rival : rivals_) colours_[rival] += rival_colour;

  work_ += labelling_work(field, code);
  const Labelling& labelling =
      label_points(canonizer_, field, code, group_, colours_, group_order_);
  has_group_order_ = true;
  const std::vector<int>& places = labelling.to_canonical.permutation;
  const int chosen = *std::min_element(rivals_.begin(), rivals_.end(),
                                       [&](int a, int b) { return places[a] < places[b]; });
  return std::find(labelling.orbits.begin() + first_of_tail, labelling.orbits.end(),
                   labelling.orbits[chosen]) != labelling.orbits.end();
}

bool RowParentTest::passes(Child& child) {
  has_group_order_ = false;
  mates_.clear();
  if (!rivals_.empty() && symmetric_weight_ > 0) set_mates_aside(child);
  if (!rivals_.empty() && !leads_in_pairs(child)) return false;
  return rivals_.empty() || leads_in_canonical_form(child);
}

}  // namespace codeclass
