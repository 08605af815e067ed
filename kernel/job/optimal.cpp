#include "job/optimal.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "base/check.hpp"
#include "base/wording.hpp"
#include "code/constructions.hpp"
#include "code/words/packed_code.hpp"
#include "code/words/weights.hpp"
#include "job/find.hpp"
#include "job/method.hpp"
#include "problem/bounds/bounds.hpp"
#include "problem/description.hpp"

namespace codeclass {
namespace {

// The searches for different distances in one cell take turns. The first turns take this long, and
// the time is multiplied by 4 after each round that improves no bound.
constexpr double first_turn_seconds = 0.05;
// Without a time limit, a distance that no exhaustive search supports is left to the heuristic
// search, in turns of at most this length.
constexpr double max_guessing_seconds = 1;
// Applying the bounds and deriving codes from other cells may exceed the time limit by this much.
constexpr double grace_seconds = 0.3;
// Codes for the cell (n, k) are derived from cells (n', k') with |n' - n| <= reach and k' <= k +
// reach.
constexpr int reach = 8;

// This sink stores the code that a run with the limit 1 finds.
struct OneCode final : CodeSink {
  void encode(const LinearCode& code, std::string& packed) const override {
    pack_code(code, packed);
  }
  void write(std::string_view packed) override { bytes += packed; }
  std::string bytes;
};

// This listener passes on the progress of a search, prefixed with the present bounds of its cell.
// It drops all other messages.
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
  explicit OptimalTable(const Job& job)
      : job_(job),
        field_(*job.problem.field),
        listener_(listener_of(job)),
        is_bare_(job.problem.constraints == Constraints() &&
                 job.problem.other_constraints.empty()) {}

  OptimalCodes find() {
    for (const Cell cell : job_.problem.cells) {
      table_.cells.push_back(
          {cell, 0, cell.n - cell.k + 1, {}, "the Singleton bound allows no more"});
    }
    try {
      for (DistanceBounds& bounds : table_.cells)
        work_for(job_.options.time_limit.value_or(HUGE_VAL), [&] { decide(bounds); });
      // The codes and refutations of later cells may improve the bounds of earlier cells.
      std::for_each(table_.cells.rbegin(), table_.cells.rend(), [&](DistanceBounds& bounds) {
        work_for(job_.options.time_limit ? 0 : HUGE_VAL, [&] { use_other_cells(bounds); });
      });
    } catch (const Stopped&) {
      table_.was_interrupted = true;
    }
    return std::move(table_);
  }

 private:
  // Runs `work` under a time limit. Reaching the limit is no error, but a stop by a signal is
  // passed on.
  static void work_for(double seconds, const std::function<void()>& work) {
    try {
      const TimeLimit limit(seconds + grace_seconds);
      check_stop();
      work();
    } catch (const Stopped& stopped) {
      if (stopped.reason == Stop::signal) throw;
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
    take_turns(bounds, clock);
    listener_.outer.info(2, text(cell_text(bounds.cell), ": from ", bounds.lower, " to ",
                                 bounds.upper, "; ", bounds.reason));
  }

  // The distances d with lower < d <= upper are undecided. The greatest is often the quickest to
  // refute, and the least the quickest to attain, so these two and their midpoint are searched in
  // turn. Once a single distance is undecided, its search gets all the time.
  void take_turns(DistanceBounds& bounds, const Stopwatch& clock) {
    std::set<int> beyond_limits;
    for (double turn = first_turn_seconds; !bounds.is_decided();) {
      const std::pair before(bounds.lower, bounds.upper);
      const std::set<int, std::greater<>> distances = {
          bounds.upper, (bounds.lower + 1 + bounds.upper) / 2, bounds.lower + 1};
      if (std::ranges::all_of(distances, [&](int d) { return beyond_limits.contains(d); })) return;
      for (const int d : distances) {
        std::optional<double> seconds = job_.options.time_limit;
        if (seconds && (*seconds -= clock.seconds()) <= 0) return;
        if (distances.size() > 1) seconds = std::min(seconds.value_or(turn), turn);
        try {
          if (bounds.lower < d && d <= bounds.upper) search(bounds, d, seconds);
        } catch (const InputError& error) {
          if (beyond_limits.insert(d).second) listener_.outer.info(2, error.what());
        }
      }
      if (before == std::pair(bounds.lower, bounds.upper)) turn *= 4;
    }
  }

  void search(DistanceBounds& bounds, int d, std::optional<double> seconds) {
    OneCode sink;
    Job job = {problem_for(bounds.cell, d), job_.options, &sink, &listener_};
    job.small_searches = &known_;
    job.options.time_limit = seconds;
    job.options.limit = 1;
    listener_.subject = text(cell_text(bounds.cell), " from ", bounds.lower, " to ", bounds.upper,
                             ", trying ", d, "; ");
    // The heuristic search alone could run for ever, so check_job throws if no exhaustive search
    // supports the problem.
    if (!job_.options.time_limit && seconds.value_or(0) > max_guessing_seconds) check_job(job);
    const Report report = find_codes(job);
    if (report.stop == Stop::signal) throw Stopped{Stop::signal};
    std::string_view packed = sink.bytes;
    if (!packed.empty()) {
      const LinearCode code = unpack_code(field_, packed).value();
      ensure(!violation(job.problem, code), "a code that a search has found meets its constraints");
      // If the code's minimum distance cannot be computed, the lower bound stays as it is, and the
      // same search would be repeated for ever.
      if (!offer(bounds, code))
        throw InputError("the distance of a ", cell_text(bounds.cell), " code is too hard to find");
    } else if (!report.stop) {
      refute(bounds, d,
             report.searches.empty() ? "deductions and searches for smaller codes exclude it"
                                     : text("the search ", listed(report.searches), " finds none"));
    }
  }

  void refute(DistanceBounds& bounds, int d, const std::string& reason) {
    const auto [n, k] = bounds.cell;
    ensure(d > bounds.lower, "no code is both found and refuted");
    bounds.upper = d - 1;
    bounds.reason = no_code_text(problem_for(bounds.cell, d), bounds.cell, reason);
    if (is_bare_) known_.add_refutation({n, k, d}, reason);
  }

  // Records the code and returns true if its minimum distance exceeds the lower bound.
  bool offer(DistanceBounds& bounds, const std::optional<LinearCode>& code) {
    int d = 0;
    try {
      if (code) d = minimum_distance(*code);
    } catch (const InputError&) {
      return false;
    }
    if (d <= bounds.lower) return false;
    ensure(d <= bounds.upper, "no code is both found and refuted");
    bounds.lower = d;
    bounds.code = code;
    if (is_bare_) known_.add_code({bounds.cell.n, bounds.cell.k, d});
    return true;
  }

  // Takes codes and refutations from nearby cells. This is done only if the distance is the sole
  // constraint, since others need not survive shortening and puncturing.
  void use_other_cells(DistanceBounds& bounds) {
    if (!is_bare_) return;
    const auto [n, k] = bounds.cell;
    if (!bounds.code) offer(bounds, repeated_identity(field_, n, k));
    const auto is_before = [](const DistanceBounds& other, int length) {
      return other.cell.n < length;
    };
    auto other = std::lower_bound(table_.cells.begin(), table_.cells.end(), n - reach, is_before);
    for (; other != table_.cells.end() && other->cell.n <= n + reach; ++other) {
      // A parity bit may turn an [n, k, d] code into an [n + 1, k, d + 1] code.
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
  const Field& field_;
  CellListener listener_;
  bool is_bare_;
  SmallSearches known_;
  OptimalCodes table_;
};

}  // namespace

OptimalCodes find_optimal_codes(const Job& job) {
  if (std::ranges::any_of(job.problem.cells, [](Cell cell) { return cell.k == 0; })) {
    throw InputError("k must be at least 1: the zero code has no minimum distance");
  }
  return OptimalTable(job).find();
}

}  // namespace codeclass
