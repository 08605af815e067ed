// Solves a row problem by backtracking.
//
// The parent's columns are cut into ranges (range_planner.hpp). The entries of the new row on one
// range are called a "segment", and each step of the search chooses one segment. Two things prune
// the search. First, divisibility and self-orthogonality are congruences (congruences.hpp), and the
// segments that satisfy the congruences whose last point lies in a range are looked up in a hash
// table (range_table.hpp). Second, the zeros of all new words are counted as the row grows, and
// must stay within bounds (zero_bounds.hpp).
//
// CachePolicy decides by the costs that are reported to the sink, so these costs, and the moments
// at which they are reported, belong to the released rules (released_rules.hpp). The cost of a
// table is reported at once, and that of the search in instalments.
#include <algorithm>

#include "search/rows/backtrack/range_planner.hpp"
#include "search/rows/backtrack/sliced_sieve.hpp"
#include "search/rows/row_problem.hpp"

namespace codeclass {
namespace {

class Backtracker final : public RowEnumerator {
  using Word = PackedResidues::Word;
  using Segments = std::span<const std::uint32_t>;

  // The state of the search at one range.
  struct Level {
    RangeTable table;
    // This is set if the bounds on zeros can fail at the end of this range.
    bool is_sifted = false;
    // A new word must have this many zeros up to the end of this range.
    CountRange range;
    // This is set if no later range has a point of multiplicity 1.
    bool ends_simple_points = false;
    // This is the segment that is being tried.
    std::uint32_t segment = 0;
    // These are the segments that keep all new words within the bounds.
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

  // Fills in analysis_, and returns false if that shows that there is no row. The normal form makes
  // the row zero at the basis points of multiplicity 1, which come first.
  bool analyse() {
    const Parent& parent = *problem_->parent;
    sink_->spend(released::backtrack_start(parent.point_count()));
    analysis_.parent = &parent;
    analysis_.counter.assign(parent.field(), parent.words(), parent.code().multiplicities);
    analysis_.compositions = composition_lists_.of(*problem_, *sink_);
    for (const Compositions* compositions : analysis_.compositions) {
      if (compositions->size() == 0) return false;
    }
    int fixed = 0;
    while (fixed < parent.dimension() && parent.multiplicity(fixed) == 1) ++fixed;
    Congruences& congruences = analysis_.congruences;
    if (!congruences.assign(*problem_, fixed, *sink_)) return false;

    is_exact_ = congruences.is_complete();
    for (int point = 0; point < parent.point_count(); ++point) {
      const int closed = congruences.count_before(point + 1) - congruences.count_before(point);
      if (closed > congruences.residues().per_word()) is_exact_ = false;
    }
    const int modulus = (is_exact_ ? congruences.weight_modulus() : 1) * problem_->counts.step;
    return analysis_.bounds.assign(*problem_, modulus);
  }

  void prepare_levels() {
    const Parent& parent = *analysis_.parent;
    const Congruences& congruences = analysis_.congruences;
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
      for (int j = range.first_congruence; j < range.end_congruence; ++j) {
        sums_[i] |=
            congruences.residues().place(congruences.constant(j), j - range.first_congruence);
      }
    }
    if (ranges_.back().is_sliced) sliced_sieve_.assign(parent, levels_[depth_ - 1].table, *sink_);
    if (analysis_.bounds.needs_counts()) {
      std::fill_n(room_for(zeros_, (depth_ + 1) * lines_), lines_, Line{});
    }
    row_.resize(parent.length() + RangeTable::overrun);
    counted_ = written_ = 0;
  }

  // Returns the segments that satisfy the congruences of the range at `depth`. `sum` is what the
  // constants and the earlier segments contribute to those congruences.
  Segments fitting_segments(int depth, Word sum) const {
    return levels_[depth].table.segments_adding(analysis_.congruences.residues().negate(sum));
  }

  // Tries each of the `segments` for the range at `depth`. `is_scaled` is set if the earlier
  // segments already ensure rule 3 of the normal form (row_problem.hpp).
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

  // Returns the segments with which every new word stays within the bounds on its zeros.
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

  // Returns the number of zeros of each new word on the ranges before `depth`. These counts are
  // brought up to date only here, when they are needed.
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

  // Returns the row's first non-zero entry at a point of multiplicity 1 in the range at `depth`, or
  // 0 if there is none.
  Element leader_at(int depth) {
    const Parent& parent = *analysis_.parent;
    write_row_before(depth + 1);
    for (int i = ranges_[depth].first_point; i < ranges_[depth].end_point; ++i) {
      if (parent.multiplicity(i) == 1 && row_[parent.start(i)] != 0) return row_[parent.start(i)];
    }
    return 0;
  }

  // A SlicedSieve tests only the upper bound on zeros, so the lower one is tested on the finished
  // row.
  bool has_too_few_zeros() {
    const CountRange range = levels_[depth_ - 1].range;
    return range.low > 0 && ranges_.back().is_sliced &&
           !analysis_.counter.sum_is_within(zeros_before(0), zeros_before(depth_), range);
  }

  // Returns whether some new word has a forbidden weight between the least and the greatest allowed
  // weight.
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
    if (!is_exact_ && !is_candidate(*problem_, row)) return;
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
  // This is set if the search applies enough congruences to enforce self-orthogonality, and
  // divisibility by the power of the characteristic in the divisor.
  bool is_exact_ = true;

  std::vector<Level> levels_;
  int depth_ = 0;
  std::size_t lines_ = 0;
  // For i > depth, entry depth * depth_ + i holds what the constants and the segments before
  // `depth` contribute to the congruences of range i.
  std::vector<Word> sums_;
  std::vector<Line> zeros_;
  // zeros_ agrees with the current segments for the ranges before this depth.
  int counted_ = 0;
  std::vector<Element> row_;
  // row_ agrees with the current segments for the ranges before this depth.
  int written_ = 0;
  // The sink has not yet been told of this cost.
  released::Cost unreported_ = 0;
};

}  // namespace

std::unique_ptr<RowEnumerator> make_backtracking_enumerator() {
  return std::make_unique<Backtracker>();
}

}  // namespace codeclass
