// The backtracking search fills in a new row of a code one range of consecutive columns at a time,
// and this file chooses those ranges. A long range needs large tables but saves steps, and a short
// one lets the bounds on the weights prune sooner. The cheapest way to cut, under a model of the
// costs, is found by dynamic programming over the prefixes of the list of points.
//
// The cuts cannot change which rows are found, but they decide their order, on which checkpoints
// and the separate shares of a distributed run rely. So the model and its constants must not change
// (released_rules.hpp).
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "search/rows/backtrack/range_table.hpp"
#include "search/rows/backtrack/sliced_sieve.hpp"

namespace codeclass {

class RangePlanner {
 public:
  // Cuts the parent code's columns into ranges, on each of which the backtracking chooses a new
  // row's entries in one step, at the least estimated cost. The result is valid until the next
  // call.
  const std::vector<ColumnRange>& plan(const AnalysedProblem& analysis) {
    const Parent& parent = *analysis.parent;
    const Congruences& congruences = analysis.congruences;
    prefixes_.assign(parent.point_count() + 1, {});
    for (int point = 0; point < parent.point_count(); ++point) {
      const double growth = analysis.compositions[point]->size() * congruences.pass_rate(point);
      Prefix& next = prefixes_[point + 1];
      next.solutions = std::clamp(prefixes_[point].solutions * growth, 1.0, most_solutions);
      next.survival = analysis.bounds.survival(point + 1);
      choose_last_cut(analysis, point + 1);
    }
    const bool ends_sliced = choose_sliced_cut(analysis);
    ranges_.clear();
    for (int end = parent.point_count(); end > 0; end = prefixes_[end].last_cut) {
      const int cut = prefixes_[end].last_cut;
      const int first = congruences.count_before(cut);
      const int room = congruences.residues().per_word();
      ranges_.push_back({cut, end, first, std::min(congruences.count_before(end), first + room)});
    }
    ranges_.front().is_sliced = ends_sliced;
    std::reverse(ranges_.begin(), ranges_.end());
    return ranges_;
  }

 private:
  // These limit the tables with which the backtracking fills in a new row on one range of columns.
  // The first limits the number of choices ("segments") for the row's entries there, and the others
  // the size of the ordinary and the bit-sliced tables, in lines of 64 bytes. They trade the steps
  // that a long range saves against keeping its tables in the processor's cache.
  static constexpr double most_segments = 1 << 16;
  static constexpr double most_cached_lines = 6000;
  static constexpr double most_cached_slices = 20'000;
  // This limits the size, in lines of 64 bytes, of the bit-sliced tables for a new row's entries on
  // a range of columns. It replaces most_cached_slices if there are at most 512 choices for those
  // entries, so that one line has a bit for each.
  static constexpr double most_slices = 300'000;
  // Estimated numbers of ways to fill in the first columns of a new row are capped at this, to keep
  // them finite.
  static constexpr double most_solutions = 1e30;

  // These are estimates for the partial rows: the beginnings of a new row that have entries only at
  // the first few points of the parent code. prefixes_[i] is for the first i points.
  struct Prefix {
    // About this many ways to fill in a new row on these first points of the code satisfy the
    // congruences for divisibility and self-orthogonality.
    double solutions = 1;
    // About this fraction of the partly filled new rows counted by `solutions` is not yet ruled out
    // by the minimum distance.
    double survival = 1;
    // This is the estimated cost of listing the ways to fill in a new row on these first points of
    // the code, if they are cut in the cheapest way into ranges that are filled in one step each.
    double cost = 0;
    // The backtracking fills in a new row on one range of points at a time. In the cheapest way to
    // cut these first points into ranges, the last range starts at this point.
    int last_cut = 0;
  };

  // Does one step of the dynamic programming: it finds the cheapest way to cut the code's first
  // `end` points into ranges, on each of which a new row is filled in one step. It tries each start
  // for the last range. A range costs the time for tabulating the choices of entries on it, plus
  // that for searching them once for each partial row that is not ruled out before its start.
  void choose_last_cut(const AnalysedProblem& analysis, int end) {
    const Congruences& congruences = analysis.congruences;
    const double lines = analysis.bounds.needs_counts() ? analysis.lines() : 0;
    const double per_test = analysis.bounds.restricts(end) ? 1 + lines / 3 : 0;
    Prefix& prefix = prefixes_[end];
    prefix.cost = std::numeric_limits<double>::infinity();
    double segments = 1;
    for (int cut = end - 1; cut >= 0; --cut) {
      segments *= analysis.compositions[cut]->size();
      const int closed = congruences.count_before(end) - congruences.count_before(cut);
      if (cut < end - 1 && (segments > most_segments || segments * lines > most_cached_lines ||
                            closed > congruences.residues().per_word())) {
        break;
      }
      const Prefix& before = prefixes_[cut];
      const double table = 100 + segments * ((closed > 0 ? 6 : 2) + lines);
      const double search = before.solutions * (14 + lines) + prefix.solutions * per_test;
      const double cost = before.cost + table + before.survival * search;
      if (cost <= prefix.cost) {
        prefix.cost = cost;
        prefix.last_cut = cut;
      }
    }
  }

  // Returns whether the backtracking for a new row is cheaper if it ends with a range of columns on
  // which the choices of entries are tested against the minimum distance by bit slicing
  // (SlicedSieve), and if so records that range as the last. That test does not yield the weights
  // in a row's coset, so the cost includes counting them for each row that passes.
  bool choose_sliced_cut(const AnalysedProblem& analysis) {
    const Parent& parent = *analysis.parent;
    const Congruences& congruences = analysis.congruences;
    if (analysis.counter.kernels().width > 1 ||
        analysis.bounds.range(parent.point_count()).high == parent.length()) {
      return false;
    }
    Prefix& whole = prefixes_.back();
    bool is_cheaper = false;
    double segments = 1;
    for (int cut = parent.point_count() - 1; cut > 0; --cut) {
      segments *= analysis.compositions[cut]->size();
      const int closed =
          congruences.count_before(parent.point_count()) - congruences.count_before(cut);
      const double columns = parent.length() - parent.start(cut);
      const double slices = std::ceil(segments / cases_per_line) * columns * parent.lanes();
      if (segments > SlicedSieve::max_segments || closed > congruences.residues().per_word() ||
          slices > (segments > cases_per_line ? most_cached_slices : most_slices)) {
        break;
      }
      const Prefix& before = prefixes_[cut];
      const double table = 300 + segments * (4 + columns) + slices * (8 + columns) / 4;
      const double lines_tested = before.solutions * 0.7 + whole.solutions / cases_per_line;
      const double search = before.solutions * (70 + 3 * analysis.lines()) + 35 * lines_tested;
      const double recount =
          whole.solutions * whole.survival * columns * (4 + analysis.lines()) / 2;
      const double cost = before.cost + table + before.survival * search + recount;
      if (cost < whole.cost) {
        whole.cost = cost;
        whole.last_cut = cut;
        is_cheaper = true;
      }
    }
    return is_cheaper;
  }

  std::vector<Prefix> prefixes_;
  std::vector<ColumnRange> ranges_;
};

}  // namespace codeclass
