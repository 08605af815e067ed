#include "plan/planner.hpp"

#include <algorithm>
#include <map>

#include "base/error.hpp"
#include "base/wording.hpp"
#include "problem/description.hpp"
#include "problem/prescribed_group.hpp"

namespace codeclass {
namespace {

// The reasons for further excluded cells are shown only with --verbose.
constexpr int reasons_always_shown = 3;

// This makes one attempt at a plan. It throws Abandoned if a small search (small_searches.hpp)
// excludes a code or a weight, so that planning can start again with that knowledge.
struct Planner {
  const Problem& problem;
  const PermittedSearches& permitted;
  CanonizerKind canonizer;
  const SamplingRules& rules;
  Listener& listener;
  // This is the budget of the next round of small searches. It is kept from attempt to attempt.
  Work& next_round;

  Plan plan = {};
  // These trees compete in the choice that is in progress.
  std::vector<PlannedTree> candidates = {};
  // The bounds are costly, so the candidates share them. A key holds
  // Search::goes_through_even_codes and the cells, and its value is the searched problem with the
  // steps that lead to it.
  std::map<std::pair<bool, std::vector<Cell>>, std::pair<Problem, Deductions>> bounded = {};

  Plan best_plan() {
    if (const Reason reason = why_unserved(problem, permitted)) {
      // A cell that no search supports may still be excluded by searches for smaller codes.
      run_small_searches(tuning::deductions_before_refusal);
      throw LimitError(*reason);
    }
    // Unless some cell strongly favours one search, the candidates are the row searches, each with
    // a single tree for all the cells.
    if (problem.cells.size() > 1 && prescribed_order(problem) == 0 &&
        std::ranges::none_of(problem.cells, [&](Cell cell) { return has_favourite(cell); })) {
      for (const Search& search : all_searches()) {
        if (search.takes_any_cells()) enter(search, problem.cells);
      }
      if (!candidates.empty()) choose_candidate(&Effort::results);
    }
    if (plan.trees.empty()) cover();
    return std::move(plan);
  }

  // Returns whether some permitted search is rated most_likely for this cell. A search for one kind
  // of code counts only in the last cell, as the other cells usually take little of the work.
  bool has_favourite(Cell cell) const {
    const Problem alone = with_cells(problem, {cell});
    return std::ranges::any_of(all_searches(), [&](const Search& search) {
      return (!search.serves_one_kind() || cell == problem.cells.back()) &&
             permitted.contains(search, cell) &&
             search.preference(alone, alone) == Preference::most_likely;
    });
  }

  // Chooses a search for the greatest cell that has none, assigns to it the other cells that its
  // tree passes through, and repeats this until every cell has a search.
  void cover() {
    for (std::vector<Cell> left = problem.cells; !left.empty();) {
      rules.poll();
      const Cell goal = left.back();
      for (const Search& search : all_searches()) {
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
    for (const Search& search : all_searches()) {
      if (search.takes_any_cells()) join_trees_of(search);
    }
  }

  // Several trees of one row search would repeat each other's upper levels, so they are replaced by
  // one tree for all their cells.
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

  // Makes the search a candidate for these cells. Returns false if it is not permitted, or does not
  // support the cells.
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

  // Adds the cheapest of the candidates to the plan, and forgets the others.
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
      // Until the choice is made, a round may take at most 4 times the leader's sampling.
      deduce_for(leader, 4 * leader.spent());
    };
    // A search without a competitor is sampled only to set the budget of the small searches.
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

  // Runs the rounds of small searches whose budget is at most `longest_round`, and at most the
  // fraction deduction_share of the leader's estimated run. A refutation discards the sampling of
  // the leader, so no round starts once that sampling exceeds the same fraction.
  void deduce_for(const Sampler& leader, Work longest_round) {
    const Effort total = leader.total();
    const double affordable = tuning::deduction_share * total.work;
    if (leader.spent() <= affordable)
      run_small_searches(std::min<double>(needed_share(rules, total) * affordable, longest_round));
  }

  // The questions that arise from a refutation get a round with the same budget as the last.
  void run_small_searches(double longest_round) {
    for (; has_open_questions() && next_round <= longest_round; next_round *= turn_growth) {
      if (rules.small_searches->work(next_round, rules.poll)) throw Abandoned();
    }
  }
};

// Returns why no permitted search can serve a problem of one cell, or nothing if one can. The
// reason is that of the most general search if that is permitted, and otherwise of the first.
Reason common_unsupported_reason(const Problem& problem, const PermittedSearches& permitted) {
  const char* const widest =
      has_prescribed_group(problem) ? "parity-check-orbits" : "rows-min-multiplicity";
  std::string shown;
  for (const Search& search : all_searches()) {
    if (!permitted.contains(search, problem.cells.front())) continue;
    // The bounds take time, so they are applied only if the search might refuse the problem without
    // them.
    if (!search.goes_through_even_codes && !search.unsupported_reason(problem, problem)) return {};
    const Reason reason = search.unsupported_reason(problem, search.searched_problem(problem));
    if (!reason) return {};
    if (shown.empty() || search.name == widest) shown = *reason;
  }
  return shown;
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

// The name of a family selects its algorithm as published, and so not the variants that classify
// the even codes first.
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
    const std::string name = cell_text(cell);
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
      continue;
    }
  }
}

std::string estimate_text(const Sampler& sampler) {
  const Effort total = sampler.total();
  if (!sampler.has_estimate()) return "at least " + work_text(total.work);
  return text("about ", work_text(total.work), " and ", amount_text(total.results), " codes");
}

}  // namespace codeclass
