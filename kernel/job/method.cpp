#include "job/method.hpp"

#include "base/error.hpp"
#include "base/wording.hpp"
#include "formula/burnside/formula.hpp"
#include "formula/mass/mass.hpp"
#include "run/shard_assignment.hpp"

namespace codeclass {
namespace {

// If counting by Burnside's lemma is estimated to take longer than this, the running times of the
// searches are estimated first, in case one of them is faster.
constexpr Work quick_formula_work = second / 2;
// The option maxCodes limits the length of a list of codes. An estimate of that length from a
// random sample of the search tree may be too high, so it leads to a refusal only if it exceeds
// maxCodes by this factor.
constexpr double max_codes_margin = 10;

Reason why_no_formula(const Job& job) {
  if (job.sink || job.tree) return "it counts the classes without listing them";
  if (!job.options.by.empty()) return "it cannot count by invariants";
  if (job.options.verify) return "it finds no codes that could be verified";
  if (job.options.shard) return "it cannot be divided into shards";
  return formula_unsupported_reason(job.problem);
}

bool may_use_formula(const Job& job) {
  const std::string& algorithm = job.options.algorithm;
  return algorithm == "formula" || (algorithm == "auto" && !why_no_formula(job));
}

[[noreturn]] void refuse_list(const Job& job, const std::string& size) {
  throw InputError("the list would have ", size, " codes, and maxCodes is ", *job.options.max_codes,
                   ". Count them, take them one at a time, or raise maxCodes");
}

// Refuses a classification at once if a mass formula proves that it would list more than maxCodes
// codes. A class has at most |G| codes, where G is the group of isometries that defines
// equivalence. So if the formula counts N distinct codes, there are at least N / |G| classes.
void refuse_long_list_by_mass(const Job& job) {
  if (job.tree || job.options.shard || !has_mass_formula(job.problem)) return;
  const Cell cell = job.problem.cells.back();
  const BigInt classes = number_of_codes(job.problem, cell) / job.problem.isometry_count(cell.n);
  if (classes > to_big(*job.options.max_codes))
    refuse_list(job, "at least " + amount_text(classes));
}

// Makes sure that each of the chosen search trees has been sampled to estimate its running time. A
// tree that was chosen without a competitor may not have been, and is sampled now by offering it to
// choose() as the only candidate.
void sample_all_trees(Plan& plan, const SamplingRules& rules) {
  for (PlannedTree& tree : plan.trees) {
    if (tree.sampler->spent() == 0) choose({&tree, 1}, &Effort::results, rules);
  }
}

Plan plan_search(const Job& job, const Problem& possible, const SamplingRules& rules,
                 const Plan* independent_of) {
  Plan plan;
  if (job.tree) {
    plan.trees.push_back(
        {nullptr, job.problem, job.problem,
         std::make_unique<Sampler>(job.tree, job.problem.cells.back(), rules.is_timed)});
  } else {
    plan = make_plan(possible, {job.options.algorithm, independent_of}, job.options.canonizer,
                     rules, listener_of(job));
  }
  if (rules.shards == 1) return plan;
  sample_all_trees(plan, rules);
  for (PlannedTree& tree : plan.trees) tree.widths = window_widths(*tree.sampler, rules.shards);
  return plan;
}

// Returns a choice of searches for counting the classes of codes, if they are estimated to take
// less than a quarter of the time of Burnside's lemma. The margin allows for the error of the
// estimate. Otherwise it returns nothing.
std::optional<Plan> search_faster_than_formula(const Job& job, const Problem& possible,
                                               SamplingRules rules) {
  const double formula_work = formula_seconds(job.problem) * second;
  if (formula_work < quick_formula_work) return std::nullopt;
  rules.max_work = static_cast<Work>(formula_work * tuning::other_share / possible.cells.size());
  try {
    Plan plan = plan_search(job, possible, rules, nullptr);
    sample_all_trees(plan, rules);
    if (plan.has_estimate() && plan.total().work < formula_work / 4) return plan;
  } catch (const LimitError&) {
    // No search can handle the problem, so the classes are counted by Burnside's lemma.
  }
  return std::nullopt;
}

}  // namespace

Listener& listener_of(const Job& job) {
  static Listener silent;
  return job.listener ? *job.listener : silent;
}

void check_options(const Job& job) {
  const RunOptions& options = job.options;
  if (options.limit && !job.sink) throw InputError("a count cannot have a limit");
  if (options.algorithm != "formula") return;
  if (const Reason reason = why_no_formula(job))
    throw InputError("the algorithm formula cannot serve: ", *reason);
}

void check_job(const Job& job) {
  check_options(job);
  if (job.tree || may_use_formula(job)) return;
  if (const Reason reason = why_unserved(possible_cells(job.problem), {job.options.algorithm}))
    throw LimitError(*reason);
}

std::optional<Plan> choose_method(const Job& job, SamplingRules rules, const Plan* independent_of) {
  if (job.options.algorithm == "formula") return std::nullopt;
  Deductions exclusions;
  const Problem possible = [&] {
    const Stage stage("applying the bounds");
    return possible_cells(job.problem, listener_of(job), exclusions);
  }();
  if (possible.cells.empty()) return Plan{{}, exclusions.steps};
  // The bounds on the parameters of the wanted codes are normally sharpened by searches that show
  // smaller codes not to exist. The second run, by which the option `confirm` checks the first,
  // does without those searches, so that it checks their conclusions too.
  SmallSearches own_searches;
  if (job.problem.uses_bounds && !independent_of)
    rules.small_searches = job.small_searches ? job.small_searches : &own_searches;
  if (job.sink && !job.options.shard) {
    rules.wanted_codes =
        std::min(job.options.limit.value_or(UINT64_MAX) + 1.0, tuning::planned_codes);
  }
  if (job.options.max_codes && !job.options.limit) {
    refuse_long_list_by_mass(job);
    rules.show_leader = [&job, show = rules.show_leader](const Sampler& leader) {
      const double codes = leader.total().results / job.shard().count;
      if (leader.sample_size() > tuning::first_sample_size &&
          codes > max_codes_margin * (*job.options.max_codes + 1.0)) {
        refuse_list(job, "about " + amount_text(codes));
      }
      show(leader);
    };
  }
  std::optional<Plan> plan = may_use_formula(job)
                                 ? search_faster_than_formula(job, possible, rules)
                                 : plan_search(job, possible, rules, independent_of);
  if (plan)
    plan->deductions.insert(plan->deductions.begin(), exclusions.steps.begin(),
                            exclusions.steps.end());
  return plan;
}

}  // namespace codeclass
