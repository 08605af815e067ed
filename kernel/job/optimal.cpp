#include "job/optimal.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "base/check.hpp"
#include "base/integers.hpp"
#include "base/wording.hpp"
#include "code/additive/additive_weights.hpp"
#include "code/constructions.hpp"
#include "code/distance/least_weight.hpp"
#include "job/find.hpp"
#include "job/method.hpp"
#include "problem/description.hpp"

namespace codeclass {
namespace {

// To find the best minimum distance for one length and dimension, searches for several distances
// run in turn, for longer and longer periods (plan/turns.hpp). The first period of each search is
// this long, in real time.
constexpr Work first_turn = 50 * millisecond;
// If no exhaustive search can handle the codes of some distance, only the heuristic search looks
// for one. Unless the user has set a time limit, that distance is given up once a period of its
// search would be longer than this.
constexpr double max_guessing_seconds = 1.5;
// Finding the best minimum distance for one length and dimension may exceed the user's time limit
// by this much. That leaves time for the quick steps: applying the upper bounds on the distance,
// and deriving codes from those with nearby parameters.
constexpr double grace_seconds = 0.3;
// An [n, k] code is derived, by puncturing, shortening and the like, only from the best known
// [n', k'] codes with |n' - n| <= reach and k' <= k + reach.
constexpr int reach = 8;

// This listener passes on the progress reports of a search for one [n, k, d] code. It prefixes them
// with `subject`, which gives n, k, d and the present bounds on the best distance. It drops all
// other messages.
struct CellListener final : Listener {
  explicit CellListener(Listener& listener) : outer(listener) {}
  bool wants_progress() const override { return outer.wants_progress(); }
  void progress(const Progress& progress) override {
    outer.progress({progress.seconds, 0, 0, text(subject, progress.message)});
  }

  Listener& outer;
  std::string subject;
};

class OptimalTable {
 public:
  OptimalTable(const Job& job, bool counts_classes)
      : job_(job), table_{.counts_classes = counts_classes, .kind = job.problem.kind} {}

  OptimalCodes find() {
    for (const Cell cell : job_.problem.cells) {
      const CodeKind kind = table_.kind;
      const int singleton =
          1 + (kind.is_quantum() ? (cell.n - cell.k) / 2 : cell.n - divide_up(cell.k, kind.digits));
      table_.cells.push_back({cell, 0, singleton, {}, "the Singleton bound allows no more"});
    }
    try {
      std::map<Cell, double> seconds_spent;
      for (DistanceBounds& bounds : table_.cells) {
        const Stopwatch clock;
        work_for(job_.options.time_limit.value_or(HUGE_VAL), [&] { decide(bounds); });
        seconds_spent[bounds.cell] = clock.seconds();
      }
      // Go through the table of lengths and dimensions again, backwards. What has been proved about
      // longer codes may improve the bounds on the distance of shorter ones, by puncturing and
      // shortening.
      std::for_each(table_.cells.rbegin(), table_.cells.rend(), [&](DistanceBounds& bounds) {
        work_for(job_.options.time_limit ? 0 : HUGE_VAL, [&] { use_other_cells(bounds); });
      });
      // The classes are counted last, so that a run which is interrupted in a long count still
      // gives all the distances.
      for (DistanceBounds& bounds : table_.cells) {
        if (table_.counts_classes && bounds.is_decided() && bounds.code)
          count_classes(bounds, seconds_spent[bounds.cell]);
      }
    } catch (const Stopped&) {
      table_.was_interrupted = true;
    }
    return std::move(table_);
  }

 private:
  // Runs `work` for at most `seconds` plus grace_seconds. If the time runs out, this just returns.
  // If a signal stops the work, the exception is passed on.
  static void work_for(double seconds, const std::function<void()>& work) {
    try {
      const TimeLimit limit(seconds + grace_seconds);
      check_stop();
      work();
    } catch (const Stopped& stopped) {
      if (stopped == Stop::signal) throw;
    }
  }

  Problem problem_for(Cell cell, int d) const {
    Problem problem = with_cells(job_.problem, {cell});
    problem.constraints.distance = d;
    return problem;
  }

  void decide(DistanceBounds& bounds) {
    const Stopwatch clock;
    for (Reason reason;
         bounds.upper > 0 &&
         (reason = proof_of_impossibility(problem_for(bounds.cell, bounds.upper), bounds.cell));) {
      check_stop();
      refute(bounds, bounds.upper, *reason);
    }
    use_other_cells(bounds);
    search_distances(bounds, clock);
    listener_.outer.info(2, text(cell_text(bounds.cell), ": from ", bounds.lower, " to ",
                                 bounds.upper, "; ", bounds.reason));
  }

  // Narrows the bounds on the best minimum distance by searching, until they meet or the time is
  // up. The distances d with lower < d <= upper are undecided. The greatest is often the quickest
  // to prove impossible, and the least the quickest to attain, so these two and their midpoint are
  // searched in turn. Once a single distance is undecided, its search gets all the time.
  void search_distances(DistanceBounds& bounds, const Stopwatch& clock) {
    const auto distances_to_try = [&] {
      return std::set<int, std::greater<>>{bounds.upper, (bounds.lower + 1 + bounds.upper) / 2,
                                           bounds.lower + 1};
    };
    const auto seconds_left = [&] {
      return job_.options.time_limit.value_or(HUGE_VAL) - clock.seconds();
    };
    auto distances = distances_to_try();
    std::map<int, Account> accounts;
    const auto account_of = [&](int d) {
      return bounds.is_decided() || seconds_left() <= 0 ? Account{.budget = 0} : accounts[d];
    };
    take_turns(distances, first_turn, account_of, [&](auto d, Work allowance) {
      accounts[*d].spent += allowance;
      const double period = distances.size() > 1 ? 1.0 * allowance / second : HUGE_VAL;
      try {
        search(bounds, *d, std::min(seconds_left(), period));
      } catch (const LimitError& error) {
        accounts[*d].budget = 0;
        listener_.outer.info(2, error.what());
      }
      distances = distances_to_try();
    });
  }

  // Looks for a code of minimum distance at least d, for a time that may be infinite. It raises the
  // lower bound on the best distance if it finds one, and lowers the upper bound if it proves that
  // there is none. Throws LimitError if more time would not decide d.
  void search(DistanceBounds& bounds, int d, double seconds) {
    Job job = {problem_for(bounds.cell, d), job_.options, nullptr, &listener_};
    job.small_searches = &known_;
    if (std::isfinite(seconds)) job.options.time_limit = seconds;
    job.options.limit = 1;
    listener_.subject = text(cell_text(bounds.cell), " from ", bounds.lower, " to ", bounds.upper,
                             ", trying ", d, "; ");
    // If no exhaustive search can handle the codes of minimum distance d, only the heuristic search
    // runs, and it could go on for ever. So unless the user has set a time limit, give up this
    // distance once the period allowed for it exceeds max_guessing_seconds.
    if (!job_.options.time_limit && job.options.time_limit > max_guessing_seconds) {
      if (const Reason reason = why_unserved(possible_cells(job.problem), {"auto"}))
        throw LimitError(*reason);
    }
    std::optional<LinearCode> code;
    const Report report = find_codes(job, [&](const LinearCode& found) { code = found; });
    if (report.stop == Stop::signal) throw Stopped{Stop::signal};
    if (code && !offer(bounds, code))
      throw LimitError("the distance of a ", cell_text(bounds.cell), " code is too hard to find");
    if (code || report.stop) return;
    refute(bounds, d,
           report.searches.empty() ? "deductions and searches for smaller codes exclude it"
                                   : text("the search ", listed(report.searches), " finds none"));
  }

  // Counts the classes of codes that attain the greatest minimum distance, which must be decided.
  // The count stays unknown if no search can handle those codes, or if the user's time limit runs
  // out, of which `seconds_spent` have been used already.
  void count_classes(DistanceBounds& bounds, double seconds_spent) try {
    Job job = {problem_for(bounds.cell, bounds.lower), job_.options, nullptr, &listener_};
    job.small_searches = &known_;
    if (job.options.time_limit && (*job.options.time_limit -= seconds_spent) <= 0) return;
    listener_.subject = text(cell_text(bounds.cell), " with distance ", bounds.lower, "; ");
    const Report report = run_job(job);
    if (report.stop == Stop::signal) throw Stopped{Stop::signal};
    ensure(report.count != 0, "the class of the best code is among those that are counted");
    bounds.classes = report.count;
  } catch (const LimitError& error) {
    listener_.outer.info(2, error.what());
  }

  void refute(DistanceBounds& bounds, int d, const std::string& reason) {
    const auto [n, k] = bounds.cell;
    ensure(d > bounds.lower, "no code is both found and refuted");
    bounds.upper = d - 1;
    if (bounds.upper == 0) bounds.classes = 0;
    bounds.reason = no_code_text(problem_for(bounds.cell, d), bounds.cell, reason);
    if (is_bare_) known_.add_refutation({n, k, d}, reason);
  }

  // If the code's minimum distance exceeds bounds.lower, this makes it the best known code and
  // returns true. It returns false otherwise, and also if the distance is too hard to compute.
  bool offer(DistanceBounds& bounds, const std::optional<LinearCode>& code) {
    int d = 0;
    try {
      if (code)
        d = table_.kind.is_linear() ? minimum_distance(*code)
                                    : minimum_distance(AdditiveCode{table_.kind, *code});
    } catch (const LimitError&) {
      return false;
    }
    if (d <= bounds.lower) return false;
    ensure(d <= bounds.upper, "no code is both found and refuted");
    bounds.lower = d;
    bounds.code = code;
    if (is_bare_) known_.add_code({bounds.cell.n, bounds.cell.k, d});
    return true;
  }

  // Improves the bounds on the best minimum distance for one (n, k), from what is known for other
  // lengths and dimensions. Their best codes are shortened, punctured or lengthened, and their
  // proofs of non-existence are carried over. This is done only if the distance is the sole
  // constraint, since other constraints need not survive those operations.
  void use_other_cells(DistanceBounds& bounds) {
    if (!is_bare_) return;
    const auto [n, k] = bounds.cell;
    if (!bounds.code) offer(bounds, repeated_identity(*job_.problem.field, n, k));
    auto other =
        std::ranges::lower_bound(table_.cells, Cell{n - reach, 0}, {}, &DistanceBounds::cell);
    for (; other != table_.cells.end() && other->cell.n <= n + reach; ++other) {
      // Deriving an [n, k] code from the best code of another length and dimension is tried only if
      // it could beat the best minimum distance found so far. The test is optimistic: it supposes
      // that a parity bit turns the other [n', k', d'] code into an [n' + 1, k', d' + 1] code.
      const Parameters best = {other->cell.n + 1, other->cell.k, other->lower + 1};
      if (!bounds.is_decided() && other->code && best.k <= k + reach &&
          best.leads_to({n, k, bounds.lower + 1})) {
        offer(bounds, derived_code(*other->code, n, k));
      }
    }
    for (Reason reason; job_.problem.uses_bounds && !bounds.is_decided() &&
                        (reason = known_.why_no_code(problem_for(bounds.cell, bounds.upper)));) {
      refute(bounds, bounds.upper, *reason);
    }
  }

  const Job& job_;
  CellListener listener_{listener_of(job_)};
  // This is set if the codes are linear, and the minimum distance is the only constraint.
  bool is_bare_ = job_.problem.kind.is_linear() && job_.problem.constraints == Constraints() &&
                  job_.problem.other_constraints.empty();
  SmallSearches known_;
  OptimalCodes table_;
};

}  // namespace

OptimalCodes find_optimal_codes(const Job& job, bool counts_classes) {
  if (!job.problem.kind.is_quantum() && std::ranges::count(job.problem.cells, 0, &Cell::k) > 0) {
    throw InputError("k must be at least 1: the zero code has no minimum distance");
  }
  return OptimalTable(job, counts_classes).find();
}

}  // namespace codeclass
