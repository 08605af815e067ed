// Lists the rows that can be added to a parent code (a RowProblem) by backtracking.
//
// The parent's columns are cut into ranges (range_planner.hpp). The entries of the new row on one
// range are called a "segment", and each step of the search chooses one segment. Two things prune
// the search. First, divisibility and self-orthogonality are linear congruences on the row
// (congruences.hpp), and each congruence belongs to the range with the last column that it
// involves. The segments that satisfy the congruences of a range are looked up in a hash table
// (range_table.hpp). Second, the zeros of row + w are counted for all words w of the parent as the
// row grows, and must stay within the bounds that the allowed weights imply (zero_bounds.hpp).
//
// CachePolicy decides whether to cache rows by the costs that this search reports to its RowSink,
// and checkpoints rely on that decision. So these costs, and the moments at which they are
// reported, must not change (released_rules.hpp). The cost of a table is reported at once, and that
// of the search in instalments.
#include <algorithm>

#include "search/rows/backtrack/range_planner.hpp"
#include "search/rows/backtrack/sliced_sieve.hpp"
#include "search/rows/row_problem.hpp"

namespace codeclass {
namespace {

class Backtracker final : public RowEnumerator {
  using Word = PackedResidues::Word;
  using Segments = std::span<const std::uint32_t>;

  // The state of the backtracking at one depth, where it chooses the entries of the new row on one
  // range of consecutive columns. Such a choice is called a segment.
  struct Level {
    RangeTable table;
    // This is set if a new row that is filled in up to the end of this range of columns can already
    // be known to give a word of too low or too high a weight, and so must be tested for that.
    bool is_sifted = false;
    // For every word w of the parent code, the number of zeros of (new row) + w in the columns that
    // are filled in up to this depth must lie in this interval.
    CountRange range;
    // This is set if no later range of columns has a point of multiplicity 1. The new row's first
    // non-zero entry at such a point decides which of its scalar multiples is listed, so later
    // ranges need not look for it.
    bool ends_simple_points = false;
    // This is the index in `table` of the entries that the new row currently has on this range of
    // columns.
    std::uint32_t segment = 0;
    // This buffer receives the choices for the new row's entries on this range of columns (as
    // indices in `table`) that pass the lower and upper bounds on the weights.
    std::vector<std::uint32_t> kept;
  };

  void solve(const RowProblem& problem, RowSink& sink) override {
    problem_ = &problem;
    sink_ = &sink;
    if (!analyse()) return;
    prepare_levels();
    unreported_ = 0;
    descend(0, fitting_segments(0, sums_[0]), problem.scalars == 1);
    report_cost();
  }

  void report_cost() {
    check_stop();
    sink_->spend(std::exchange(unreported_, 0));
  }

  // Derives three things about the row that is to be added to the parent code, and stores them in
  // analysis_: the choices for its entries at each point, the congruences for divisibility and
  // self-orthogonality, and the bounds on the number of zeros of row + w for codewords w. Returns
  // false if they show that there is no such row.
  bool analyse() {
    const Parent& parent = *problem_->parent;
    sink_->spend(released::backtrack_start(parent.point_count()));
    analysis_.parent = &parent;
    analysis_.counter.assign(parent.field(), parent.words(), parent.code().multiplicities);
    analysis_.compositions = composition_lists_.of(*problem_, *sink_);
    for (const Compositions* compositions : analysis_.compositions) {
      if (compositions->size() == 0) return false;
    }
    Congruences& congruences = analysis_.congruences;
    if (!congruences.assign(*problem_, *sink_)) return false;
    const int modulus = congruences.is_complete() ? congruences.weight_modulus() : 1;
    return analysis_.bounds.assign(*problem_, modulus * problem_->counts.step);
  }

  void prepare_levels() {
    const Parent& parent = *analysis_.parent;
    ranges_ = planner_.plan(analysis_);
    depth_ = static_cast<int>(ranges_.size());
    lines_ = analysis_.lines();
    room_for(levels_, depth_);
    sums_.assign(std::size_t(depth_ + 1) * depth_, 0);
    for (int i = 0; i < depth_; ++i) {
      const ColumnRange& range = ranges_[i];
      Level& level = levels_[i];
      level.table.assign(analysis_, ranges_.subspan(i), *sink_);
      level.is_sifted = analysis_.bounds.restricts(range.end_point);
      level.range = analysis_.bounds.range(range.end_point);
      level.ends_simple_points = parent.simple_columns().empty() ||
                                 parent.simple_columns().back() < parent.start(range.end_point);
      room_for(level.kept, level.table.size());
      sums_[i] = analysis_.congruences.constants(range.first_congruence, range.end_congruence);
    }
    if (ranges_.back().is_sliced) sliced_sieve_.assign(parent, levels_[depth_ - 1].table, *sink_);
    if (analysis_.bounds.needs_counts()) {
      std::fill_n(room_for(zeros_, (depth_ + 1) * lines_), lines_, Line{});
    }
    row_.resize(parent.length() + RangeTable::overrun);
    counted_ = written_ = 0;
  }

  // Divisibility and self-orthogonality impose linear congruences on the new row. This returns the
  // choices ("segments") for its entries on the range of columns at `depth` that satisfy the
  // congruences whose last column lies in that range. `sum` is what the constant terms and the
  // row's earlier entries contribute to those congruences.
  Segments fitting_segments(int depth, Word sum) const {
    return levels_[depth].table.segments_adding(analysis_.congruences.residues().negate(sum));
  }

  // Continues the backtracking with each of the `segments`, which are choices for the new row's
  // entries on the range of columns at `depth`. Of the scalar multiples of a row only one is wanted
  // (rule 3 in row_problem.hpp), and `is_scaled` is set if the earlier entries already ensure that.
  void descend(int depth, Segments segments, bool is_scaled) {
    const PackedResidues& residues = analysis_.congruences.residues();
    Level& level = levels_[depth];
    const Word* const sums = &sums_[std::size_t(depth) * depth_];
    Word* const next_sums = &sums_[std::size_t(depth + 1) * depth_];
    if (level.is_sifted) segments = sift(depth, segments);
    unreported_ += released::backtrack_node(segments.size());
    if (unreported_ > released::backtrack_instalment) report_cost();

    const bool is_last = depth + 1 == depth_;
    for (const std::uint32_t segment : segments) {
      const Segments next =
          is_last ? Segments()
                  : fitting_segments(depth + 1,
                                     residues.add(sums[depth + 1], level.table.term(1, segment)));
      if (!is_last && next.empty()) continue;
      level.segment = segment;
      counted_ = std::min(counted_, depth);
      written_ = std::min(written_, depth);
      const Element leader = is_scaled ? 0 : leader_at(depth);
      if (leader != 0 && !problem_->may_lead(leader)) continue;
      for (int i = depth + 2; i < depth_; ++i) {
        next_sums[i] = residues.add(sums[i], level.table.term(i - depth, segment));
      }
      if (is_last) {
        report();
      } else {
        descend(depth + 1, next, is_scaled || leader != 0 || level.ends_simple_points);
      }
    }
  }

  // `segments` are choices for the new row's entries on the range of columns at `depth`. This
  // returns those with which the number of zeros of row + w so far stays within the bounds that the
  // allowed weights imply, for every word w of the parent code.
  Segments sift(int depth, Segments segments) {
    Level& level = levels_[depth];
    if (level.table.range().is_sliced) {
      return sliced_sieve_.sift(segments, zeros_before(depth), level.range.high, unreported_);
    }
    const std::size_t kept =
        analysis_.counter.kernels().sift(zeros_before(depth), level.table.zeros(*sink_), segments,
                                         analysis_.parent->lanes(), level.range, level.kept.data());
    unreported_ += released::zero_tests(segments.size() + kept, lines_);
    return {level.kept.data(), kept};
  }

  // Returns, for each word w of the parent code, the number of zeros of (new row) + w in the ranges
  // of columns that the backtracking has filled in before `depth`. These counts are brought up to
  // date only here, when they are needed.
  const Line* zeros_before(int depth) {
    for (; counted_ < depth; ++counted_) {
      Level& level = levels_[counted_];
      Line* const before = &zeros_[counted_ * lines_];
      analysis_.counter.kernels().add(before, level.table.zeros(level.segment, *sink_), 1,
                                      analysis_.parent->lanes(), before + lines_);
      unreported_ += released::zero_update(lines_);
    }
    return &zeros_[depth * lines_];
  }

  void write_row_before(int depth) {
    for (; written_ < depth; ++written_) {
      levels_[written_].table.write(levels_[written_].segment, row_.data(), *sink_);
      unreported_ += released::segment_copy;
    }
  }

  // Returns the new row's first non-zero entry at a point of multiplicity 1 in the range of columns
  // at `depth`, or 0 if there is none. The first such entry of the whole row decides which of its
  // scalar multiples is listed.
  Element leader_at(int depth) {
    const Parent& parent = *analysis_.parent;
    write_row_before(depth + 1);
    for (int i = ranges_[depth].first_point; i < ranges_[depth].end_point; ++i) {
      if (parent.multiplicity(i) == 1 && row_[parent.start(i)] != 0) return row_[parent.start(i)];
    }
    return 0;
  }

  // Returns whether row + w exceeds the greatest allowed weight for some word w of the parent code,
  // where the row is finished. This can happen only if the last range of columns was tested by a
  // SlicedSieve, which checks only the least allowed weight.
  bool has_too_few_zeros() {
    const CountRange range = levels_[depth_ - 1].range;
    return range.low > 0 && ranges_.back().is_sliced &&
           !analysis_.counter.sum_is_within(zeros_before(0), zeros_before(depth_), range);
  }

  // Returns whether, for the finished row and some word w of the parent code, row + w has a
  // forbidden weight between the least and the greatest allowed weight.
  bool hits_gap() {
    return std::ranges::any_of(analysis_.bounds.gaps(), [&](int gap) {
      unreported_ += released::gap_test(lines_);
      return analysis_.counter.words_with(zeros_before(depth_), gap) > 0;
    });
  }

  void report() {
    if (has_too_few_zeros() || hits_gap()) return;
    write_row_before(depth_);
    const auto row = std::span(row_).first(analysis_.parent->length());
    if (!analysis_.congruences.is_complete() && !is_candidate(*problem_, row)) return;
    const bool has_zeros = problem_->wants_zeros && analysis_.bounds.needs_counts();
    sink_->take(row, has_zeros ? zeros_before(depth_) : nullptr);
  }

  const RowProblem* problem_ = nullptr;
  RowSink* sink_ = nullptr;
  CompositionLists composition_lists_;
  RangePlanner planner_;
  SlicedSieve sliced_sieve_;
  AnalysedProblem analysis_;
  std::span<const ColumnRange> ranges_;

  std::vector<Level> levels_;
  int depth_ = 0;
  std::size_t lines_ = 0;
  // These are the partial sums of the linear congruences that divisibility and self-orthogonality
  // impose on the new row. A congruence ends in the range of columns with the last column that it
  // involves, and the sums for one range are packed into one Word. For i > depth, entry
  // depth * depth_ + i holds what the constant terms and the row's entries on the ranges before
  // `depth` contribute to the congruences that end in range i.
  std::vector<Word> sums_;
  std::vector<Line> zeros_;
  // zeros_ counts the zeros of (new row) + w for each codeword w. Those counts are up to date with
  // the current partial row for the ranges of columns before this depth.
  int counted_ = 0;
  std::vector<Element> row_;
  // The entries of the new row in row_ are up to date with the backtracking's current choices for
  // the ranges of columns before this depth.
  int written_ = 0;
  // This is the cost of the backtracking steps, in the fixed units of released_rules.hpp, that has
  // not yet been reported to RowSink::spend.
  released::Cost unreported_ = 0;
};

}  // namespace

std::unique_ptr<RowEnumerator> make_backtracking_enumerator() {
  return std::make_unique<Backtracker>();
}

}  // namespace codeclass
