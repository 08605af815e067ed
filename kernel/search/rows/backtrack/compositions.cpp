#include "search/rows/backtrack/compositions.hpp"

#include <utility>

#include "base/error.hpp"

namespace codeclass {

// This limits the number of choices for a new row's entries in the equal columns of one point. Once
// the stored lists of such choices exceed it in total, they are discarded.
constexpr int max_compositions = 1 << 22;

class CompositionLists::Lister {
 public:
  Lister(const Field& field, const Kind& kind, RowSink& sink)
      : field_(field), kind_(kind), sink_(sink), entries_(kind.multiplicity) {}

  Compositions run() {
    extend(0, kind_.multiplicity, kind_.counts.most);
    return std::move(list_);
  }

 private:
  // Lists recursively the ways to give a new row, in the `left` remaining equal columns of one
  // point, entries that are at least `first`, with no entry used more than `most` times. If the
  // point is a unit vector (is_basic), the normal form of a row (row_problem.hpp) implies that no
  // entry is more frequent than 0.
  void extend(int first, int left, int most) {
    const released::Cost cost = released::composition_steps(++steps_, field_.order());
    if (const released::Cost before = std::exchange(list_.cost, cost); cost > before)
      sink_.spend(cost - before);
    if (left == 0) return finish();
    const bool is_leading = kind_.is_basic && composition_.empty();
    for (int value = first; value < (is_leading ? 1 : field_.order()); ++value) {
      const int step = kind_.counts.step;
      for (int count = std::min(left, most) / step * step; count >= kind_.counts.least;
           count -= step) {
        const int next_most = is_leading ? count : most;
        if (left - count > (field_.order() - 1 - value) * next_most) break;
        composition_.push_back({static_cast<Element>(value), count});
        extend(value + 1, left - count, next_most);
        composition_.pop_back();
      }
    }
  }

  void finish() {
    if (kind_.is_basic) {
      write_composition(composition_, entries_.data());
      if (least_translation(field_, entries_) != 0) return;
    }
    if (list_.size() == max_compositions) {
      throw LimitError("a column repeated ", kind_.multiplicity, " times over GF(", field_.order(),
                       ") extends in more than 2^22 ways, which is too many for the algorithm "
                       "\"rows\": choose another algorithm, or give maxMultiplicity");
    }
    list_.append(composition_);
  }

  const Field& field_;
  Kind kind_;
  RowSink& sink_;
  std::vector<ValueCount> composition_;
  std::vector<Element> entries_;
  Compositions list_;
  released::Cost steps_ = 0;
};

const std::vector<const Compositions*>& CompositionLists::of(const RowProblem& problem,
                                                             RowSink& sink) {
  if (stored_ > max_compositions) {
    lists_.clear();
    stored_ = 0;
  }
  const Parent& parent = *problem.parent;
  by_point_.clear();
  Kind previous{};
  for (int point = 0; point < parent.point_count(); ++point) {
    const int multiplicity = parent.multiplicity(point);
    Kind kind = {parent.field().order(), multiplicity, problem.counts, point < parent.dimension()};
    kind.counts.most = std::min(kind.counts.most, multiplicity);
    if (kind == previous) {
      by_point_.push_back(by_point_.back());
      continue;
    }
    auto place = lists_.find(kind);
    if (place == lists_.end()) {
      place = lists_.emplace(kind, Lister(parent.field(), kind, sink).run()).first;
      stored_ += place->second.size();
    } else if (place->second.cost > 0) {
      sink.spend(place->second.cost);
    }
    by_point_.push_back(&place->second);
    previous = kind;
  }
  return by_point_;
}

}  // namespace codeclass
