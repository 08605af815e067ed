#include "search/rows/parent_test/parent_test.hpp"

#include <algorithm>

#include "base/hash.hpp"
#include "base/integers.hpp"
#include "canon/special_orbit.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

// When a code's canonical form is computed, each point has its multiplicity as its colour. This
// number, which is above every multiplicity, is added to the colours of the points at which the
// code may still be shortened to get its canonical parent.
constexpr int tied_colour = 1 << 16;

// Returns a weight w such that, in every code of the problem, the support of a word of weight w
// lies in one orbit of the automorphism group. It returns 0 if none is known. The two coordinates
// of a word of weight 2 are proportional columns of the dual code, so they can be swapped. Now take
// a word c of weight 4 in a self-orthogonal binary code, or of weight 3 in a ternary one, and view
// its support as an affine space. There every word is an affine function, which a translation
// changes only by a constant, that is, by a multiple of c. So the translations are automorphisms.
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

const Labelling& label_points(Canonizer& canonizer, const Problem& problem,
                              const PointMultiset& code, std::span<const int> colours,
                              BigInt& order, WorkMeter& meter) {
  const Field& field = *problem.field;
  const Labelling& labelling = canonizer.label({field, code.points}, problem.group, colours);
  order = labelling.group_order;
  for (const int multiplicity : code.multiplicities) {
    for (int factor = 2; factor <= multiplicity; ++factor) order *= factor;
  }
  const int k = code.dimension();
  const int n = code.points.columns();
  meter.add(price::labelling(n * k, saturated_power(field.order(), std::min(k, n - k)),
                             labelling.search_nodes));
  return labelling;
}

RowParentTest::RowParentTest(const Problem& problem, std::span<const int> weights, Child& child,
                             Canonizer& canonizer, WorkMeter& meter)
    : problem_(problem),
      weights_(weights),
      multiples_(problem.field->order() - 1),
      symmetric_weight_(symmetric_weight(problem)),
      child_(child),
      canonizer_(canonizer),
      meter_(meter),
      sets_(weights, child, meter),
      dual_words_(weights, child, sets_, meter) {}

bool RowParentTest::is_eligible(const ChildConditions& conditions) {
  compares_dual_words_ = conditions.compares_dual_words;
  return !compares_dual_words_ || dual_words_.new_point_has_most(conditions.dual_distance);
}

// The child is a code to which a row and r columns have just been added. This returns the number of
// projective points at which the rule for the canonical parent may shorten it, the point of those
// columns included. If dual words are compared, these are the points in the most dual words of
// minimum weight, and otherwise they are the points of multiplicity r. Proportional points count as
// one, so it counts their columns and divides by r.
int RowParentTest::eligible_points() {
  if (compares_dual_words_) return 1 + static_cast<int>(dual_words_.tied().size());
  int columns = 0;
  for (const ChildPoint& p : child_.points()) {
    if (p.multiplicity == child_.new_columns()) columns += p.count;
  }
  return 1 + columns / child_.new_columns();
}

bool RowParentTest::may_pass() {
  tied_.clear();
  weights_found_ = next_weight_ = 0;
  sets_.prepare();
  ensure(find_next_weight(), "a child has a word of an allowed weight");
  if (compares_dual_words_) {
    return std::ranges::all_of(dual_words_.tied(),
                               [&](const ChildPoint& p) { return is_not_better(p); });
  }
  const int r = child_.new_columns();
  if (child_.parent().has_proportional_points()) {
    return std::ranges::all_of(child_.points(), [&](const ChildPoint& p) {
      return p.multiplicity != r || is_not_better(p);
    });
  }
  // The lengthened code is rejected if shortening it at another point of multiplicity r leaves
  // fewer words of low weight than shortening it at its r new columns. That is most likely at the
  // points where the fewest of the parent code's words of the lowest weight vanish. They are tried
  // first, so that a rejection comes early.
  for (const int point : low_weights_[0].of_parent->ranking) {
    bool passes = true;
    for_each_run(child_.parent().at(point, child_.row()), [&](Element value, int count) {
      passes = passes && (count != r || is_not_better({point, value, count, count}));
    });
    if (!passes) return false;
  }
  return true;
}

bool RowParentTest::passes() {
  has_group_order_ = false;
  same_orbit_.clear();
  if (!tied_.empty() && symmetric_weight_ > 0) recognise_same_orbit();
  if (!tied_.empty() && !has_least_pair_hash()) return false;
  return tied_.empty() || is_in_special_orbit();
}

// Finds the least non-zero weight that occurs in the lengthened code and is not yet in
// low_weights_, and appends that code's words of that weight there. Returns false if there is no
// such weight.
bool RowParentTest::find_next_weight() {
  WordsOfWeight& words = low_weights_[weights_found_];
  for (words.count = 0; words.count == 0; ++next_weight_) {
    if (next_weight_ == weights_.size()) return false;
    words.of_parent = &sets_.parent_words(next_weight_);
    words.count = words.of_parent->count +
                  multiples_ * sets_.mark_new_words(weights_[next_weight_], words.new_words);
  }
  ++weights_found_;
  return true;
}

int RowParentTest::count_vanishing(const WordsOfWeight& words, const ChildPoint& point) const {
  return words.of_parent->vanishing[point.point] +
         multiples_ * sets_.count_common(words.new_words.data(), sets_.vanishing_at(point));
}

// Compares two shortenings of the child, the code with the new row: at the point `other`, and at
// its new columns, which gives the parent. The one with fewer words of the child's least weight is
// preferred as the canonical parent, and if those numbers are equal, the next two weights decide.
// Returns false if `other` is preferred, and adds it to tied_ if neither is.
inline bool RowParentTest::is_not_better(const ChildPoint& other) {
  for (int i = 0; i < weights_compared && (i < weights_found_ || find_next_weight()); ++i) {
    meter_.add(price::vanishing_counts(1, sets_.width()));
    const int excess = count_vanishing(low_weights_[i], other) - low_weights_[i].of_parent->count;
    if (excess != 0) return excess > 0;
  }
  tied_.push_back(other);
  return true;
}

// tied_ lists the points of the lengthened code that no invariant has yet told from its new
// columns. This moves to same_orbit_ those that an automorphism provably maps to the new columns,
// so that they need no further comparison. The support of a word of weight symmetric_weight_ lies
// in one orbit of the automorphism group, and every word that involves the new row has the new
// columns in its support. So this takes the points in the support of such a word.
void RowParentTest::recognise_same_orbit() {
  const int words = sets_.mark_new_words(symmetric_weight_, subset_);
  if (words == 0) return;
  meter_.add(price::vanishing_counts(tied_.size(), sets_.width()));
  std::erase_if(tied_, [&](const ChildPoint& other) {
    const bool is_in_support =
        sets_.count_common(subset_.data(), sets_.vanishing_at(other)) < words;
    if (is_in_support) same_orbit_.push_back(other);
    return is_in_support;
  });
}

// Returns an invariant, under isometries, of the point `other` of the lengthened code. It is the
// sum, over the code's columns, of a hash of two numbers: the simpler invariant in keys_ of the
// column's point, and how many of the `words` vanish both there and at `other`. A sum does not
// depend on the order of the columns.
std::uint64_t RowParentTest::pair_hash(WordsOfWeight& words, const ChildPoint& other) {
  const std::span<const ChildPoint> points = child_.points();
  const std::vector<int>& in_parent = sets_.vanishing_with(*words.of_parent, other.point);
  const WordBits* const vanishing = sets_.vanishing_at(other);
  WordBits* const subset = room_for(subset_, sets_.width());
  for (int i = 0; i < sets_.width(); ++i) subset[i] = words.new_words[i] & vanishing[i];

  std::uint64_t hash =
      child_.new_columns() * scramble(keys_.back() + words.of_parent->vanishing[other.point]);
  for (int i = 0; i < points.size(); ++i) {
    const int new_words = sets_.count_common(subset, sets_.vanishing_at(points[i]));
    hash +=
        points[i].count * scramble(keys_[i] + in_parent[points[i].point] + multiples_ * new_words);
  }
  meter_.add(price::intersections(points.size(), sets_.width()));
  return hash;
}

// This is stage 3 of the test for the canonical parent. tied_ lists the points of the lengthened
// code that no invariant has yet told from the point of its new columns. This returns whether none
// of them has a smaller value of the invariant pair_hash than that point, and keeps in tied_ only
// those with an equal value. First, keys_ gets for each point a hash of its multiplicity and of how
// many words vanish at it. The words are those of the commonest of the code's least weights, as far
// as low_weights_ lists them.
bool RowParentTest::has_least_pair_hash() {
  WordsOfWeight& words = *std::ranges::max_element(
      low_weights_.begin(), low_weights_.begin() + weights_found_, {}, &WordsOfWeight::count);
  const ParentWords& of_parent = *words.of_parent;
  keys_.clear();
  // This becomes the invariant that pair_hash would give for the point of the columns that were
  // added with the new row. The words that vanish there are exactly those of the parent code.
  std::uint64_t own_hash = 0;
  const auto add_point = [&](std::uint64_t vanishing, int multiplicity, int columns,
                             int with_new_point) {
    keys_.push_back(scramble(vanishing << 16 | multiplicity));
    own_hash += columns * scramble(keys_.back() + with_new_point);
  };
  for (const ChildPoint& p : child_.points()) {
    add_point(count_vanishing(words, p), p.multiplicity, p.count, of_parent.vanishing[p.point]);
  }
  add_point(of_parent.count, child_.new_columns(), child_.new_columns(), of_parent.count);
  meter_.add(price::vanishing_counts(keys_.size(), sets_.width()));

  std::size_t still_tied = 0;
  for (const ChildPoint& other : tied_) {
    const std::uint64_t hash = pair_hash(words, other);
    if (hash < own_hash) return false;
    if (hash == own_hash) tied_[still_tied++] = other;
  }
  tied_.resize(still_tied);
  return true;
}

// This is stage 4 of the test for the canonical parent. Take the point of the lengthened code's new
// columns, and the points that no invariant has told from it. This returns whether the new columns'
// point lies in the same orbit of the code's automorphism group as the one of these that comes
// first in the canonical form. For computing that form, these points get colours of their own. An
// invariant has chosen them, so the colours do not make the automorphism group smaller, and they
// speed up the computation.
bool RowParentTest::is_in_special_orbit() {
  const PointMultiset& code = child_.code();
  const int first_new = static_cast<int>(child_.points().size());
  tied_indices_.clear();
  for (const ChildPoint& other : tied_) tied_indices_.push_back(child_.index_of(other));
  for (const ChildPoint& other : same_orbit_) tied_indices_.push_back(child_.index_of(other));
  colours_ = code.multiplicities;
  for (const int i : tied_indices_) colours_[i] += tied_colour;
  for (int i = first_new; i < colours_.size(); ++i) colours_[i] += tied_colour;

  const Labelling& labelling =
      label_points(canonizer_, problem_, code, colours_, group_order_, meter_);
  has_group_order_ = true;
  return new_coordinate_is_special(labelling, tied_indices_, first_new);
}

}  // namespace codeclass
