// The bounds on the parameters and weights of the wanted codes (problem/bounds/bounds.hpp) get
// stronger with the answers to two kinds of costly question: whether certain smaller codes exist,
// such as the residual codes of the wanted codes, and which weights are excluded by linear
// programming on split weight enumerators. The class SmallSearches answers these questions, the
// first kind by searching, and remembers the answers.
//
// A question is not answered when it is asked, but is queued, and is then called open. A budget B
// is spent on the open questions only if the search for the wanted codes is estimated to cost at
// least 24 B (tuning::deduction_share). Budgets count operations and not time, so the answers are
// the same on every machine.
#pragma once

#include <list>
#include <map>
#include <string>
#include <vector>

#include "base/work.hpp"
#include "problem/bounds/bounds.hpp"
#include "problem/constraint.hpp"

namespace codeclass {

// These are the length, dimension and minimum distance of a linear code with no further constraint.
// Whether such a code exists does not depend on whether zero columns are allowed.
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

// This class decides by short searches whether small codes exist, and remembers the answers, so
// that they can sharpen the bounds on the parameters of larger codes. All the problems given to one
// object must be over the same field.
class SmallSearches {
 public:
  // Returns the reason why no code meets the problem's constraints, if that has been proved
  // already. If it is not yet known whether there is such a code, the question is queued for
  // work().
  Reason why_no_code(const Problem& problem);
  // Returns two callbacks by which the bounds on the wanted codes are sharpened: one says whether a
  // smaller code is known not to exist, and the other which weights split linear programming
  // excludes. A question that they cannot answer yet is queued for work(). But split linear
  // programmes are solved at once if they cost less than half of the time that the last call of
  // work() was allowed.
  Oracle oracle(const Poll& poll);

  // Spends about `budget` nominal nanoseconds on the queued questions, which ask whether certain
  // small codes exist and which weights codes can have. Returns true if it proves that one of those
  // codes does not exist, or that a weight cannot occur.
  bool work(Work budget, const Poll& poll);
  bool has_open_questions() const { return !open_.empty() || !open_splits_.empty(); }
  void forget_open_questions() {
    open_.clear();
    open_splits_.clear();
  }

  // These record that a code with these parameters is known from elsewhere to exist, or not to
  // exist. Later questions about codes with related parameters are answered from these records.
  void add_code(Parameters code) { existing_.push_back(code); }
  void add_refutation(Parameters code, std::string reason) {
    refuted_.emplace_back(code, std::move(reason));
  }

 private:
  // This holds what is known about whether any code meets the constraints of one classification
  // problem, and about the weights of such codes.
  struct Question {
    Problem problem;
    bool has_code = false;
    Reason why_none = {};
    // The last attempt to decide whether the problem has a code was allowed this many nominal
    // nanoseconds.
    Work budget = 0;
    // These are the weights that split linear programming has proved not to occur in the problem's
    // codes. It is unset until those programmes have been solved.
    std::optional<std::vector<int>> refuted_weights = {};

    bool is_decided() const { return has_code || why_none; }
  };

  Question& question_for(const Problem& problem);
  Reason decide(const Problem& problem, Work budget);
  void search(Question& question, Work budget);
  void conclude(Question& question, const Reason& why_none);
  bool solve_split_programmes(Question& question, Work budget);

  // Each problem for which it has been asked whether a code exists, or which weights can occur, has
  // a record here, under its lengths and dimensions. The lists never move the records, so pointers
  // to them stay valid.
  std::map<std::vector<Cell>, std::list<Question>> questions_;
  std::vector<Parameters> existing_;
  std::vector<std::pair<Parameters, std::string>> refuted_;
  // These are the unanswered questions about small codes. Those in open_ wait for a search that
  // decides whether a code exists, and those in open_splits_ for split linear programmes that may
  // exclude weights.
  std::vector<Question*> open_;
  std::vector<Question*> open_splits_;
  // This callback is called often during long computations, and may throw to end them. It was the
  // argument `poll` of the last call of oracle() or work().
  Poll poll_;
  Work last_budget_ = 0;
  Work budget_left_ = 0;
};

}  // namespace codeclass
