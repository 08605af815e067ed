#include "plan/planner.hpp"

#include <algorithm>
#include <map>

#include "base/error.hpp"
#include "base/wording.hpp"
#include "problem/description.hpp"
#include "problem/prescribed_group.hpp"

namespace codeclass {
namespace {

// When bounds prove for many lengths and dimensions (n, k) that there is no code, the user is shown
// the reasons for only this many of them, unless --verbose is given.
constexpr int reasons_always_shown = 3;

// This makes one attempt at choosing the searches for a problem. Meanwhile, searches for smaller
// codes (small_searches.hpp) may prove that some code or weight cannot occur. The attempt then
// throws Abandoned, so that the choice can be made again with that knowledge.
struct Planner {
  const Problem& problem;
  const PermittedSearches& permitted;
  CanonizerKind canonizer;
  const SamplingRules& rules;
  Listener& listener;
  // Short searches try to prove that certain smaller codes do not exist. They run in ever longer
  // rounds, and the next may take this many nominal nanoseconds. It is a reference, so that it
  // keeps its value when the choice of the main search starts again.
  Work& next_round;

  Plan plan = {};
  // These are the search trees among which one is now being chosen, to classify the codes of some
  // lengths and dimensions.
  std::vector<PlannedTree> candidates = {};
  // This caches the further constraints on the wanted codes that bounds on their parameters imply,
  // which are costly to derive and the same for many competing searches. It is indexed by whether
  // the search classifies the even codes first, and by the list of pairs (n, k). An entry is the
  // problem with those constraints added, and their proofs.
  std::map<std::pair<bool, std::vector<Cell>>, std::pair<Problem, Deductions>> bounded = {};

  Plan best_plan() {
    if (const Reason reason = why_unserved(problem, permitted)) {
      // For some length and dimension (n, k), no search can handle the codes. Before the problem is
      // refused, searches for smaller codes try to prove that no such [n, k] code exists. If they
      // succeed, the choice of searches starts again without that pair.
      run_small_searches(tuning::deductions_before_refusal);
      throw LimitError(*reason);
    }
    // A search that builds generator matrices row by row can classify the codes of all lengths and
    // dimensions (n, k) in a single search tree. So only such searches compete at first, unless
    // another choice is indicated: a group of automorphisms is prescribed, or some (n, k) has a
    // search that is rated most likely to be the fastest.
    if (problem.cells.size() > 1 && prescribed_order(problem) == 0 &&
        std::ranges::none_of(problem.cells, [&](Cell cell) { return has_favourite(cell); })) {
      for (const Search& search : searches_for(problem.kind)) {
        if (search.takes_any_cells()) enter(search, problem.cells);
      }
      if (!candidates.empty()) choose_candidate(&Effort::results);
    }
    if (plan.trees.empty()) cover();
    return std::move(plan);
  }

  // Returns whether, for this length and dimension, the rule of thumb Search::preference rates some
  // permitted search as most likely to be the fastest. A search that is specialised to one kind of
  // code counts only for the problem's greatest (n, k), as the smaller ones usually take little of
  // the time.
  bool has_favourite(Cell cell) const {
    const Problem alone = with_cells(problem, {cell});
    return std::ranges::any_of(searches_for(problem.kind), [&](const Search& search) {
      return (!search.serves_one_kind() || cell == problem.cells.back()) &&
             permitted.contains(search, cell) &&
             search.preference(alone, alone) == Preference::most_likely;
    });
  }

  // Assigns a search algorithm to every length and dimension (n, k) of the problem. It chooses one
  // for the lexicographically greatest pair that has none, gives that search also the smaller pairs
  // whose codes it meets on its way, and repeats this with the pairs that are left.
  void cover() {
    for (std::vector<Cell> left = problem.cells; !left.empty();) {
      rules.poll();
      const Cell goal = left.back();
      for (const Search& search : searches_for(problem.kind)) {
        std::vector<Cell> passed = left;
        std::erase_if(passed, [&](Cell cell) { return !search.passes(cell, goal); });
        if (!enter(search, passed) && passed.size() > 1) enter(search, {goal});
      }
      if (candidates.empty()) throw LimitError("no search can serve ", cell_text(goal));
      choose_candidate(&Effort::goal_results);
      const std::vector<Cell>& served = plan.trees.back().problem.cells;
      std::erase_if(left, [&](Cell cell) { return std::ranges::binary_search(served, cell); });
    }
    std::ranges::reverse(plan.trees);
    for (const Search& search : searches_for(problem.kind)) {
      if (search.takes_any_cells()) join_trees_of(search);
    }
  }

  // `search` adds rows to a generator matrix, and can classify the codes of any set of lengths and
  // dimensions (n, k) in one search tree. If several trees of this search have been chosen, they
  // would all repeat the same codes of small dimension. So this replaces them by one tree for all
  // their pairs.
  void join_trees_of(const Search& search) {
    if (std::ranges::count(plan.trees, &search, &PlannedTree::search) < 2) return;
    std::vector<Cell> cells;
    for (const PlannedTree& tree : plan.trees) {
      if (tree.search == &search) std::ranges::copy(tree.problem.cells, std::back_inserter(cells));
    }
    std::ranges::sort(cells);
    if (!enter(search, cells)) return;
    std::erase_if(plan.trees, [&](const PlannedTree& tree) { return tree.search == &search; });
    choose_candidate(&Effort::results);
  }

  // Adds the search to the candidates for classifying the codes with these lengths and dimensions.
  // Returns false, and adds nothing, if the options do not permit it or it cannot handle those
  // codes.
  bool enter(const Search& search, const std::vector<Cell>& cells) {
    const auto is_permitted = [&](Cell cell) { return permitted.contains(search, cell); };
    if (!std::ranges::all_of(cells, is_permitted)) return false;
    const Problem stated = with_cells(problem, cells);
    auto& [searched, deductions] = bounded[{search.goes_through_even_codes, cells}];
    if (searched.cells.empty()) {
      if (rules.small_searches) deductions.oracle = rules.small_searches->oracle(rules.poll);
      searched = search.searched_problem(stated, &deductions);
    }
    if (search.unsupported_reason(stated, searched)) return false;
    candidates.push_back(
        {&search, stated, searched, nullptr, {}, search.preference(stated, searched)});
    return true;
  }

  // Adds the candidate search with the least estimated running time to `plan`, the list of chosen
  // searches, and forgets the other candidates.
  void choose_candidate(double Effort::*codes) {
    const auto is_last_resort = [](const PlannedTree& tree) {
      return tree.preference == Preference::last_resort;
    };
    if (!std::ranges::all_of(candidates, is_last_resort)) std::erase_if(candidates, is_last_resort);
    for (PlannedTree& tree : candidates) {
      tree.sampler =
          std::make_unique<Sampler>(tree.search->tree(tree.problem, tree.searched, canonizer),
                                    tree.problem.cells.back(), rules.is_timed);
      if (rules.small_searches && !tree.search->gains_from_small_searches)
        rules.small_searches->forget_open_questions();
    }

    SamplingRules own_rules = rules;
    own_rules.show_leader = [&](const Sampler& leader) {
      rules.show_leader(leader);
      // Try to sharpen the bounds on the wanted codes, by short searches that prove smaller codes
      // not to exist. Until the main search is chosen, a round of those may take at most 4 times as
      // long as has been spent on estimating the cost of `leader`, the best candidate so far.
      deduce_for(leader, 4 * leader.spent());
    };
    // If there is only one candidate search, its running time is estimated by sampling only if
    // questions about the existence or weights of smaller codes are waiting, since the time allowed
    // for those is a fraction of that estimate.
    const bool is_sampled = candidates.size() > 1 || has_open_questions();
    PlannedTree& best = is_sampled ? choose(candidates, codes, own_rules) : candidates.front();
    for (const PlannedTree& tree : candidates) {
      if (tree.sampler->spent() == 0) continue;
      listener.info(2, text("sampled ", tree_text(tree), " for ", work_text(tree.sampler->spent()),
                            ": ", estimate_text(*tree.sampler)));
    }
    deduce_for(*best.sampler, rules.max_work);
    for (const std::string& step :
         bounded.at({best.search->goes_through_even_codes, best.problem.cells}).second.steps) {
      if (std::ranges::count(plan.deductions, step) == 0) plan.deductions.push_back(step);
    }
    plan.trees.push_back(std::move(best));
    candidates.clear();
    bounded.clear();
  }

  bool has_open_questions() const {
    return rules.small_searches && rules.small_searches->has_open_questions();
  }

  // Tries to sharpen the bounds on the wanted codes by proving that smaller codes do not exist, as
  // far as that is worth while for the main search, whose tree `leader` samples. Let W be the
  // estimated time of the main search. A round of small searches may take at most `longest_round`,
  // and at most deduction_share * W. If one succeeds, the main search is chosen anew and the
  // sampling is lost, so no round starts once the sampling has taken more than deduction_share * W.
  void deduce_for(const Sampler& leader, Work longest_round) {
    const Effort total = leader.total();
    const double affordable = tuning::deduction_share * total.work;
    if (leader.spent() <= affordable)
      run_small_searches(std::min<double>(needed_share(rules, total) * affordable, longest_round));
  }

  // Tries to answer the queued questions whether certain smaller codes exist and which weights
  // codes can have, in ever longer rounds of up to `longest_round` nominal nanoseconds. If a round
  // excludes a code or a weight, this throws Abandoned to restart the choice of the main search.
  // The next round, which has the new questions that arise, is then no longer than this one.
  void run_small_searches(double longest_round) {
    for (; has_open_questions() && next_round <= longest_round; next_round *= turn_growth) {
      if (rules.small_searches->work(next_round, rules.poll)) throw Abandoned();
    }
  }
};

// The problem has a single length and dimension. Returns why no permitted search can classify it,
// or nothing if one can. Of the reasons that the searches give, it returns that of the most general
// search if that one is permitted, and otherwise that of the first.
Reason common_unsupported_reason(const Problem& problem, const PermittedSearches& permitted) {
  const char* const widest = problem.kind.family == Family::additive ? "generator-subspaces"
                             : has_prescribed_group(problem)         ? "parity-check-orbits"
                                                                     : "rows-min-multiplicity";
  std::string shown;
  for (const Search& search : searches_for(problem.kind)) {
    if (!permitted.contains(search, problem.cells.front())) continue;
    // First ask whether the search accepts the problem as stated. Only if it does not is it asked
    // again with the further constraints that bounds on the parameters of codes imply, since
    // deriving those takes time.
    if (!search.goes_through_even_codes && !search.unsupported_reason(problem, problem)) return {};
    const Reason reason = search.unsupported_reason(problem, search.searched_problem(problem));
    if (!reason) return {};
    if (shown.empty() || search.name == widest) shown = *reason;
  }
  const bool is_for_others = shown.empty() && !permitted.independent_of;
  return is_for_others ? text("it is not for ", problem.kind.name(), " codes") : shown;
}

}  // namespace

std::vector<std::string_view> algorithm_names() {
  std::vector<std::string_view> names = {"auto", "search", "formula"};
  std::ranges::copy(search_families(), std::back_inserter(names));
  for (const Search& search : all_searches()) {
    if (search.name != search.family) names.push_back(search.name);
  }
  return names;
}

// Returns whether the search may be used for this length and dimension. If the option `algorithm`
// names a family of searches such as "rows", it selects that algorithm in its published form, and
// so excludes the variants that first classify even binary codes and then puncture them.
bool PermittedSearches::contains(const Search& search, Cell cell) const {
  if (independent_of && !independent_of->is_independent_of(search, cell)) return false;
  return algorithm == "auto" || algorithm == "search" || algorithm == search.name ||
         (algorithm == search.family && !search.goes_through_even_codes);
}

Problem possible_cells(const Problem& problem, Listener& listener, Deductions& deductions) {
  Problem possible = with_cells(problem, {});
  std::vector<std::string>& steps = deductions.steps;
  int excluded = 0;
  for (const Cell cell : problem.cells) {
    std::size_t shown = steps.size();
    if (const Reason reason = why_impossible(problem, cell, &deductions)) {
      while (shown < steps.size()) listener.info(2, steps[shown++]);
      steps.push_back(no_code_text(problem, cell, *reason));
      listener.info(++excluded <= reasons_always_shown ? 1 : 2, steps.back());
    } else {
      possible.cells.push_back(cell);
    }
  }
  if (excluded > reasons_always_shown)
    listener.info(1, text("bounds exclude ", excluded, " cells in all"));
  if (excluded > 0 && problem.cells.size() > max_cells_explained)
    steps.push_back(omitted_steps_text());
  return possible;
}

Reason why_unserved(const Problem& possible, const PermittedSearches& permitted) {
  Problem alone = with_cells(possible, {});
  for (const Cell cell : possible.cells) {
    alone.cells = {cell};
    const Reason reason = common_unsupported_reason(alone, permitted);
    if (!reason) continue;
    const std::string name = possible.kind.parameters_text(*possible.field, cell.n, cell.k);
    if (permitted.independent_of)
      return "confirm needs a second, independent search, and none can serve " + name;
    if (permitted.algorithm != "auto" && permitted.algorithm != "search")
      return text("the algorithm ", permitted.algorithm, " cannot serve ", name, ": ", *reason);
    return text(name,
                " is beyond the limits of every search. The most general one declines because ",
                *reason);
  }
  return std::nullopt;
}

Plan make_plan(Problem possible, const PermittedSearches& permitted, CanonizerKind canonizer,
               const SamplingRules& rules, Listener& listener) {
  Deductions exclusions;
  for (Work next_round = tuning::first_deduction_round;;) {
    if (rules.small_searches && possible.cells.size() <= max_cells_explained) {
      rules.small_searches->forget_open_questions();
      exclusions.oracle = rules.small_searches->oracle(rules.poll);
      possible = possible_cells(possible, listener, exclusions);
    }
    try {
      Plan plan = Planner{possible, permitted, canonizer, rules, listener, next_round}.best_plan();
      std::vector<std::string>& steps = plan.deductions;
      for (const std::string& step : steps) listener.info(2, step);
      steps.insert(steps.begin(), exclusions.steps.begin(), exclusions.steps.end());
      return plan;
    } catch (const Abandoned&) {
      // A smaller code or a weight has just been proved impossible. That sharpens the bounds on the
      // wanted codes, so the loop chooses the search algorithms again.
    }
  }
}

std::string estimate_text(const Sampler& sampler) {
  const Effort total = sampler.total();
  if (!sampler.has_estimate()) return "at least " + work_text(total.work);
  return text("about ", work_text(total.work), " and ", amount_text(total.results), " codes");
}

}  // namespace codeclass
