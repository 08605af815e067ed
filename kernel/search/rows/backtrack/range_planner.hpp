// Cuts the parent's columns into the ranges that the backtracking search fills in one step each. A
// long range needs large tables but saves steps, and a short one lets the bounds on zeros prune
// sooner. The cheapest way to cut, under a model of the costs, is found by dynamic programming over
// the prefixes of the list of points.
//
// The cuts cannot change which rows are found, but they decide their order. So the model and its
// constants belong to the released rules (released_rules.hpp).
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "search/rows/backtrack/range_table.hpp"
#include "search/rows/backtrack/sliced_sieve.hpp"

namespace codeclass {

class RangePlanner {
 public:
  // Returns the ranges, which are valid until the next call.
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
  // These limit the tables of one range, counted in segments or in lines of 64 bytes. They trade
  // the steps that a long range saves against keeping its tables in the processor's cache.
  static constexpr double most_segments = 1 << 16;
  static constexpr double most_cached_lines = 6000;
  static constexpr double most_cached_slices = 20'000;
  // This limit replaces most_cached_slices if one line has a bit for every segment of the range.
  static constexpr double most_slices = 300'000;
  static constexpr double most_solutions = 1e30;  // This keeps the estimates finite.

  // Estimates for the partial rows on the first points.
  struct Prefix {
    // This many partial rows satisfy the congruences.
    double solutions = 1;
    // This fraction of them is also within the bounds on zeros.
    double survival = 1;
    // This is the work of finding them, with the best cuts.
    double cost = 0;
    // With the best cuts, the last range starts at this point.
    int last_cut = 0;
  };

  // Finds the best start for the last range of the first `end` points. A range costs the work of
  // making its tables, plus that of searching it once for each surviving partial row before it.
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

  // Returns whether it is cheaper to end with a range that a SlicedSieve tests, and if so records
  // that range as the last. The sieve keeps no counts, so the cost includes counting the zeros
  // again for each row that passes.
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
