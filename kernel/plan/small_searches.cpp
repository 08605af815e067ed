#include "plan/small_searches.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "plan/pending_node.hpp"
#include "plan/tuning.hpp"
#include "plan/turns.hpp"
#include "problem/bounds/classical_bounds.hpp"
#include "problem/bounds/split_programme.hpp"
#include "problem/description.hpp"
#include "search/heuristic/heuristic_search.hpp"
#include "search/registry.hpp"

namespace codeclass {
namespace {

// Returns [n, k, d] if the problem has a single length n and dimension k, and no constraint but the
// minimum distance d. Otherwise it returns nothing.
std::optional<Parameters> bare_parameters(const Problem& problem) {
  const int d = problem.constraints.distance;
  if (problem.cells.size() != 1 || problem.constraints != Constraints{d}) return std::nullopt;
  return Parameters{problem.cells[0].n, problem.cells[0].k, d};
}

// Returns a problem that has a code exactly if the given one does, and is quicker to search. A
// binary [n, k, d] code with even d exists exactly if an even one does, and with odd d exactly if
// an even [n + 1, k, d + 1] code does. Any other problem is returned unchanged.
Problem easiest_equivalent(Problem problem) {
  const std::optional<Parameters> code = bare_parameters(problem);
  if (!code || problem.field->order() != 2) return problem;
  problem.cells[0].n += code->d % 2;
  problem.constraints = {.distance = code->d + code->d % 2, .dual_distance = 1, .divisor = 2};
  return problem;
}

// This class looks for one code that solves a problem, and stops at the first. It runs for at most
// `budget` nominal nanoseconds, and subtracts what it has used from the caller's `budget_left`.
class ExistenceSearch final : private LimitedVisitor {
 public:
  ExistenceSearch(Work budget, Work& budget_left, const Poll& poll)
      : allowance_(std::min(budget, budget_left)), budget_left_(budget_left), poll_(poll) {}

  // Returns whether the heuristic search finds a code for the problem in the time that this object
  // was allowed.
  bool guess(const Problem& problem) {
    HeuristicSearch heuristic(problem, problem.cells.front());
    WorkMeter meter;
    meter.start(*this);
    return finishes([&] {
      while (!heuristic.attempt(meter)) continue;
    });
  }

  // Decides by a depth-first search whether the search tree contains a wanted code. Returns nothing
  // if the allowed time runs out first, or if the search meets a code that is too large for it
  // (LimitError).
  std::optional<bool> has_result(const SearchTree& tree) {
    const std::unique_ptr<Expander> expander = tree.make_expander();
    const bool is_decided = finishes([&] {
      for (pending_.assign(1, {}); !pending_.empty(); poll_()) {
        const PendingNode parent = std::move(pending_.back());
        pending_.pop_back();
        parent.prepare(*expander, *this);
        parent.expand(*expander, *this);
      }
    });
    return is_decided || has_result_ ? std::optional(has_result_) : std::nullopt;
  }

 private:
  bool finishes(const std::function<void()>& task) {
    bool is_finished = false;
    try {
      is_finished = run(allowance_, poll_, task);
    } catch (const LimitError&) {
      // The search has met a code that is too large for it. As when its time runs out, it stays
      // undecided whether a wanted code exists.
    }
    budget_left_ -= std::min(charged_, allowance_);
    return is_finished;
  }

  void found(FoundClass& found) override {
    has_result_ = found.is_result;
    if (has_result_) abandon();
    if (found.is_parent) pending_.push_back({found.node(), 0, 1});
  }

  const Work allowance_;
  Work& budget_left_;
  const Poll& poll_;
  bool has_result_ = false;
  std::vector<PendingNode> pending_;
};

}  // namespace

// Returns the record of what is known about the existence of a code for the problem, and creates
// that record if there is none. If the problem just asks for an [n, k, d] code, this also tries to
// settle whether one exists, from Varshamov's bound and from the parameters that are known by now
// to be attained or impossible.
SmallSearches::Question& SmallSearches::question_for(const Problem& problem) {
  std::list<Question>& alike = questions_[problem.cells];
  const auto known = std::ranges::find(alike, problem, &Question::problem);
  Question& question = known != alike.end() ? *known : alike.emplace_back(Question{problem});
  const std::optional<Parameters> code = bare_parameters(problem);
  if (!code || question.is_decided()) return question;
  const auto [n, k, d] = *code;
  const int q = problem.field->order();
  // An [n, k, d] code exists if a ball of radius d - 2 in GF(q)^(n-1) has fewer than q^(n-k)
  // vectors (Varshamov's bound [MS77, Chapter 1]), or if it can be derived from a known code.
  question.has_code =
      (k <= n && (d == 1 || sphere_volume(q, n - 1, d - 2) < big_power(q, n - k))) ||
      std::ranges::any_of(existing_, [&](auto other) { return other.leads_to(*code); });
  for (const auto& [other, reason] : refuted_) {
    if (!code->leads_to(other)) continue;
    if (other.leads_to(*code)) question.why_none = reason;
    if (question.why_none) continue;
    question.why_none = text("it would give a [", other.n, ',', other.k, ',', other.d,
                             "] code without zero columns, and there is none (", reason, ')');
  }
  return question;
}

void SmallSearches::conclude(Question& question, const Reason& why_none) {
  question.has_code = !why_none;
  question.why_none = why_none;
  if (const std::optional<Parameters> code = bare_parameters(question.problem))
    why_none ? add_refutation(*code, *why_none) : add_code(*code);
}

Reason SmallSearches::why_no_code(const Problem& problem) {
  Question& question = question_for(problem);
  if (!question.is_decided() && std::ranges::count(open_, &question) == 0)
    open_.push_back(&question);
  return question.why_none;
}

// Returns the callbacks through which the functions in problem/bounds/ ask whether smaller codes
// exist, and which weights split linear programming excludes. Each time that a code or a weight is
// excluded, they ask for new linear programmes. If those cost less than half of the time that the
// last call of work() was allowed, they are solved at once and not queued for work(), which may
// never be called again.
Oracle SmallSearches::oracle(const Poll& poll) {
  poll_ = poll;
  const auto refuted_weights = [this](const Problem& problem) {
    Question& question = question_for(problem);
    if (solve_split_programmes(question, last_budget_ / 2)) return *question.refuted_weights;
    if (std::ranges::count(open_splits_, &question) == 0) open_splits_.push_back(&question);
    return std::vector<int>();
  };
  return {[this](const Problem& problem) { return why_no_code(problem); }, refuted_weights};
}

// Finds the weights that split linear programming excludes for the codes of question.problem,
// unless they are known already. Returns false, and does nothing, if that is estimated to take
// `budget` nominal nanoseconds or more.
bool SmallSearches::solve_split_programmes(Question& question, Work budget) {
  if (question.refuted_weights) return true;
  const Work work = splitting_work(question.problem);
  if (work >= budget) return false;
  budget_left_ -= std::min(work, budget_left_);
  question.refuted_weights = weights_refuted_by_splitting(question.problem, poll_);
  return true;
}

// Spends up to `budget` nominal nanoseconds on the queued questions about small codes, and returns
// whether a code or a weight has been proved impossible. The split linear programmes, which exclude
// weights, are solved first. The m questions whether a code exists follow, shortest code first,
// since the answers for short codes help with longer ones. Each may use a fixed fraction of the
// budget that is left. Of the budget B, only B/2 is available at the start, and B/(2m) is added
// before each question, so that the first questions cannot use it all.
bool SmallSearches::work(Work budget, const Poll& poll) {
  std::ranges::stable_sort(open_, {}, [](Question* each) { return each->problem.cells.back(); });
  poll_ = poll;
  last_budget_ = budget;
  budget_left_ = budget / 2;
  const Work instalment = budget / 2 / std::max<Work>(open_.size(), 1);
  bool is_refuted = false;
  std::erase_if(open_splits_, [&](Question* question) {
    if (!solve_split_programmes(*question, budget_left_)) return false;
    is_refuted |= !question->refuted_weights->empty();
    return true;
  });
  std::erase_if(open_, [&](const Question* question) {
    budget_left_ += instalment;
    is_refuted |=
        decide(question->problem, budget_left_ / tuning::questions_per_budget).has_value();
    return question->is_decided();
  });
  return is_refuted;
}

// Tries to decide within `budget` nominal nanoseconds whether the problem has a code, and returns
// the reason if it has none. An attempt cannot continue an earlier one, so it is made only if its
// budget is at least twice that of the last attempt on the same problem.
Reason SmallSearches::decide(const Problem& problem, Work budget) {
  Question& question = question_for(problem);
  budget = std::min(budget, budget_left_);
  if (question.is_decided() || budget < std::max(2 * question.budget, tuning::bounds_work))
    return question.why_none;
  question.budget = budget;
  budget_left_ -= tuning::bounds_work;
  poll_();
  // Often the codes that solve the problem are plentiful, but an exhaustive search is slow to reach
  // the first. So the heuristic search, which then tends to find one quickly, is tried first.
  ExistenceSearch guessing(budget / tuning::guessing_divisor, budget_left_, poll_);
  if (bare_parameters(problem) && guessing.guess(problem)) {
    conclude(question, std::nullopt);
  } else {
    search(question, budget);
  }
  // Even if the search was inconclusive, smaller codes may have been proved impossible on the way,
  // and that may settle this problem. question_for() checks for this.
  return question_for(problem).why_none;
}

// Tries to decide within `budget` nominal nanoseconds whether question.problem has a code, and
// records the answer. It applies the bounds on the parameters of codes, and unless those exclude
// the code, runs an exhaustive search. That search is picked by the rule of thumb
// Search::preference, without estimating the running times of the possible searches.
void SmallSearches::search(Question& question, Work budget) {
  // Bounding the parameters of this small code raises further questions: whether still smaller
  // codes exist, and which weights they can have. Each such question is tackled at once, and may
  // use this part of the allowed time `budget`.
  const Work fraction = budget / tuning::questions_per_budget;
  const auto refuted_weights = [&](const Problem& problem) {
    Question& smaller = question_for(problem);
    solve_split_programmes(smaller, std::min(fraction, budget_left_));
    return smaller.refuted_weights.value_or(std::vector<int>());
  };
  Deductions inner = {
      Oracle{[&](const Problem& smaller) { return decide(smaller, fraction); }, refuted_weights}};
  const Problem stated = easiest_equivalent(question.problem);
  // tightened() applies bounds on the parameters of codes, and may spend time on deciding whether
  // smaller codes exist. Half of the allowed time is withheld from it, so that it remains for the
  // exhaustive search that follows.
  const Work reserved = std::min(budget, budget_left_) / 2;
  budget_left_ -= reserved;
  const Problem searched = tightened(stated, &inner);
  budget_left_ += reserved;
  std::string even_code;
  if (stated != question.problem)
    even_code = text("it would give an ", code_text(stated, stated.cells[0]), ", and ");
  if (searched.cells.empty())
    return conclude(question, even_code + "further deductions exclude it");

  const Search* best = nullptr;
  for (const Search& search : searches_for({})) {
    const bool serves_all = search.takes_any_cells() || searched.cells.size() == 1;
    if (search.goes_through_even_codes || !serves_all ||
        search.unsupported_reason(searched, searched))
      continue;
    if (!best || search.preference(stated, searched) < best->preference(stated, searched))
      best = &search;
  }
  if (!best) return;
  const std::unique_ptr<SearchTree> tree = best->tree(searched, searched, CanonizerKind::native);
  if (const auto has_code = ExistenceSearch(budget, budget_left_, poll_).has_result(*tree))
    conclude(question,
             *has_code ? Reason() : text(even_code, "the search ", best->name, " finds none"));
}

}  // namespace codeclass
