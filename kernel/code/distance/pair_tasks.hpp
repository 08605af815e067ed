// This file divides the comparisons of one level of an information set into tasks. A task compares
// a stretch of the left list of a rectangle (sum_lists.hpp) with a stretch of its right list,
// either in full or only where they agree on one key (covering_keys.hpp).
#pragma once

#include <functional>
#include <memory>

#include "code/distance/sum_lists.hpp"

namespace codeclass {

// This says how the pairs of a rectangle are compared.
struct PairMethod {
  // The keys have this degree, and there are this many. The degree 0 stands for a single key
  // without positions, so that all pairs are compared.
  int degree = 0;
  int keys = 1;
  // A stretch of a list has at most this many words. Without keys, these many repay the work of
  // forming them, and a task takes some milliseconds.
  std::uint64_t max_stretch = 1 << 13;
};

struct PairTask {
  struct Stretch {
    std::uint64_t first;
    std::size_t count;
  };

  std::shared_ptr<const SumRectangle> rectangle;
  PairMethod method;
  int key = 0;
  Stretch left = {};
  Stretch right = {};

  // Returns for how many words of the level this task does the work.
  double words() const { return 1.0 * left.count * right.count / method.keys; }
};

class PairTasks {
 public:
  // choose(a, b) must return the method for a rectangle whose lists have a and b words.
  PairTasks(const SetTerms& terms, int level, std::function<PairMethod(double, double)> choose)
      : rectangles_(terms, level), choose_(std::move(choose)) {}

  // Sets `task` to the next task, or returns false if there is none.
  bool take(PairTask& task) {
    if (!advance()) return false;
    task = last_;
    return true;
  }

 private:
  bool advance() {
    if (last_.rectangle) {
      last_.key = (last_.key + 1) % last_.method.keys;
      if (last_.key > 0 || advance(last_.right, last_.rectangle->right) ||
          advance(last_.left, last_.rectangle->left))
        return true;
    }
    std::optional<SumRectangle> rectangle = rectangles_.next();
    last_ = {};
    if (!rectangle) return false;
    last_.method = choose_(rectangle->left.size(), rectangle->right.size());
    last_.rectangle = std::make_shared<const SumRectangle>(std::move(*rectangle));
    advance(last_.left, last_.rectangle->left);
    advance(last_.right, last_.rectangle->right);
    return true;
  }

  // Moves the stretch on to the next one of the list. After the last one, it goes back to the first
  // and returns false. The stretches of a list are equally long, up to rounding.
  bool advance(PairTask::Stretch& stretch, const SumList& list) const {
    stretch.first = (stretch.first + stretch.count) % list.size();
    const std::uint64_t rest = list.size() - stretch.first;
    stretch.count = rest / ((rest - 1) / last_.method.max_stretch + 1);
    return stretch.first > 0;
  }

  SumRectangles rectangles_;
  std::function<PairMethod(double, double)> choose_;
  PairTask last_;
};

}  // namespace codeclass
