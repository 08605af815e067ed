// The bounds (problem/bounds/bounds.hpp) ask questions: whether certain smaller codes exist, such
// as the residual codes of a problem, and which weights a split linear programme excludes. This
// class answers them, the first kind by searching, and remembers the answers.
//
// A question is queued when it is asked, and is then called open. The planner spends a budget on
// the open questions only if the main search is estimated at 24 times that budget or more
// (tuning::deduction_share). Work is counted and not timed, so the answers are the same on every
// machine.
#pragma once

#include <list>
#include <map>
#include <string>
#include <vector>

#include "base/work.hpp"
#include "problem/bounds/bounds.hpp"
#include "problem/constraint.hpp"

namespace codeclass {

// These are the parameters of a code with no further constraint. Zero columns make no difference to
// whether it exists.
struct Parameters {
  int n;
  int k;
  int d;

  // Returns whether a code with these parameters gives one with the other parameters by shortening,
  // puncturing, taking subcodes and repeating columns.
  bool leads_to(Parameters other) const {
    return k >= other.k && n - (k - other.k) - (d - other.d) <= other.n && d >= other.d;
  }
};

// All the problems that are given to one object must be over the same field.
class SmallSearches {
 public:
  // Returns why the problem has no code, if that is known. If it is not known whether there is a
  // code, the question is queued.
  Reason why_no_code(const Problem& problem);
  // Returns the functions through which the bounds ask their questions. These queue what they
  // cannot answer yet, except that a split linear programme is solved at once if it costs less than
  // half of the last budget.
  Oracle oracle(const Poll& poll);

  // Spends about `budget` on the open questions. Returns true if that excludes a code or a weight.
  bool work(Work budget, const Poll& poll);
  bool has_open_questions() const { return !open_.empty() || !open_splits_.empty(); }
  void forget_open_questions() {
    open_.clear();
    open_splits_.clear();
  }

  // These record that a code is known from elsewhere to exist, or not to exist.
  void add_code(Parameters code) { existing_.push_back(code); }
  void add_refutation(Parameters code, std::string reason) {
    refuted_.emplace_back(code, std::move(reason));
  }

 private:
  // This holds what is known about one problem.
  struct Question {
    Problem problem;
    bool has_code = false;
    Reason why_none = {};
    // This was the budget of the last attempt to decide whether there is a code.
    Work budget = 0;
    // This is the result of the split linear programmes, if they have been solved.
    std::optional<std::vector<int>> refuted_weights = {};

    bool is_decided() const { return has_code || why_none; }
  };

  Question& question_for(const Problem& problem);
  Reason decide(const Problem& problem, Work budget);
  void search(Question& question, Work budget);
  void conclude(Question& question, const Reason& why_none);
  bool solve_split_programmes(Question& question, Work budget);

  // The questions are filed under the cells of their problems. Their addresses never change.
  std::map<std::vector<Cell>, std::list<Question>> questions_;
  std::vector<Parameters> existing_;
  std::vector<std::pair<Parameters, std::string>> refuted_;
  // The first list waits for searches, and the second for split linear programmes.
  std::vector<Question*> open_;
  std::vector<Question*> open_splits_;
  // This was the argument of the last call of oracle() or work().
  Poll poll_;
  Work last_budget_ = 0;
  Work budget_left_ = 0;
};

}  // namespace codeclass
