#include "job/find.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>

#include "base/check.hpp"
#include "canon/additive/additive_equivalence.hpp"
#include "canon/equivalence.hpp"
#include "code/words/packed_code.hpp"
#include "job/method.hpp"
#include "search/heuristic/additive_guesses.hpp"
#include "search/heuristic/heuristic_search.hpp"

namespace codeclass {
namespace {

// A heuristic and an exhaustive search share the time. When the exhaustive search has run for the
// time W, as measured by counting operations, the heuristic one may have run for
// head_start + min(early_ratio * W, early_work) + W / late_divisor. So it lengthens a long proof of
// non-existence by only about the fraction 1 / late_divisor. The values suit the benchmark
// `bench/guava-bounds lower`, and are not critical.
constexpr Work head_start = 5 * millisecond;
constexpr Work early_work = 2 * second;
constexpr Work early_ratio = 4;
constexpr Work late_divisor = 4;
// If no exhaustive search can run and there is no time limit, the heuristic search ends after this
// time, as measured by counting operations.
constexpr Work work_alone = 10 * second;
// Each code that the heuristic search finds takes this many nominal nanoseconds from the time
// allowed to that search, for the cost of testing whether the code is equivalent to an earlier one.
constexpr Work work_on_a_code = 20'000;
// An attempt of the heuristic search takes this much from the time allowed to that search, if it
// fails because a code is too large to handle (LimitError).
constexpr Work work_beyond_a_limit = 200 * millisecond;

// Each call of a Heuristic makes one more attempt to guess a code.
using Heuristic = std::function<std::optional<LinearCode>(WorkMeter&)>;

Heuristic heuristic_for(const Problem& problem, Cell cell) {
  if (!problem.kind.is_linear())
    return std::bind_front(&AdditiveGuesses::attempt,
                           std::make_shared<AdditiveGuesses>(problem, cell));
  return std::bind_front(&HeuristicSearch::attempt,
                         std::make_shared<HeuristicSearch>(problem, cell));
}

// This class runs a heuristic and an exhaustive search for the same problem. It receives the codes
// of both, and passes a code on to `take` unless it is equivalent to an earlier one.
class Finder final : public CodeSink, private WorkSink {
 public:
  Finder(const Job& job, const TakeCode& take) : job_(job), take_(take) {}

  Report find() {
    const TimeLimit time_limit(job_.options.time_limit);
    Job exhaustive = job_;
    exhaustive.sink = this;
    exhaustive.on_work = [this](Work work) { share_work(work); };
    Report report;
    try {
      const Stage stage("applying the bounds");
      const Problem without_cells = with_cells(job_.problem, {});
      for (const Cell cell : possible_cells(job_.problem).cells)
        searches_.push_back(heuristic_for(without_cells, cell));
      share_work(0);
      report = run_or_guess(exhaustive);
    } catch (const Stopped& stopped) {
      report.stop = stopped;
    }
    if (written_ == limit_)
      return {.stop = Stopped{Stop::limit}, .method = last_was_guessed_ ? "heuristic" : "search"};
    ensure(report.stop || report.count == to_big(written_),
           "the exhaustive search has every code that was guessed");
    if (report.stop && limit_ > 1) report.stop->stage += text("; ", written_, " written");
    return report;
  }

  void encode(const LinearCode& code, std::string& packed) const override {
    pack_code(code, packed);
  }

  void write(std::string_view packed) override {
    while (const std::optional<LinearCode> code = unpack_code(*job_.problem.field, packed)) {
      ensure(!violation(job_.problem, *code),
             "a code that a search has found meets its constraints");
      offer(*code, key_of(*code), false);
    }
  }

 private:
  Report run_or_guess(const Job& exhaustive) {
    try {
      return run_job(exhaustive);
    } catch (const LimitError& error) {
      if (searches_.empty() || written_ == limit_) throw;
      guess_until(job_.options.time_limit ? UINT64_MAX : work_alone);
      throw LimitError("a short heuristic search found ",
                       written_ == 0 ? "no code" : "too few codes",
                       "; timeLimit lets it go on for longer. ", error.what());
    }
  }

  // Adds `exhaustive_work` to the time, in nominal nanoseconds, that the exhaustive search has
  // used. It then runs the heuristic search until that has used its own allowance, which grows with
  // this total. Any thread of the exhaustive search may call this. Only one at a time runs the
  // heuristic search, and the others return at once.
  void share_work(Work exhaustive_work) {
    const Work total = exhaustive_work_ += exhaustive_work;
    const std::unique_lock lock(guessing_, std::try_to_lock);
    if (lock)
      guess_until(head_start + std::min(early_ratio * total, early_work) + total / late_divisor);
  }

  void guess_until(Work work) {
    const Stage stage("trying heuristics");
    WorkMeter meter;
    meter.start(*this);
    while (!searches_.empty() && heuristic_work_ < work) {
      std::optional<LinearCode> code;
      std::string key;
      try {
        code = searches_[attempts_++ % searches_.size()](meter);
        if (code) key = key_of(*code);
      } catch (const LimitError&) {
        heuristic_work_ += work_beyond_a_limit;
        check_stop();
        // This attempt met a code that is too large to handle, but the next one may not.
        continue;
      }
      if (!code) continue;
      offer(*code, key, true);
      meter.add(work_on_a_code);
      meter.flush();
    }
  }

  void charge(Work work) override { heuristic_work_ += work; }

  // Returns the canonical form of the code as a string, so that equivalent codes give equal
  // strings. If only one code is wanted, no codes are compared, and the string is empty.
  std::string key_of(const LinearCode& code) const {
    if (limit_ == 1) return {};
    if (const CodeKind kind = job_.problem.kind; !kind.is_linear())
      return packed_form({canonical_form({kind, code}).code.expansion});
    thread_local const std::unique_ptr<Canonizer> canonizer = make_native_canonizer();
    return canonical_key(*canonizer, code, job_.problem.group);
  }

  void offer(const LinearCode& code, const std::string& key, bool is_guessed) {
    const std::lock_guard lock(writing_);
    if (written_ < limit_ && classes_.insert(key)) {
      take_(code);
      ++written_;
      last_was_guessed_ = is_guessed;
    }
    if (written_ == limit_) throw Stopped{Stop::limit};
  }

  const Job& job_;
  const TakeCode& take_;
  const std::uint64_t limit_ = job_.options.limit.value_or(UINT64_MAX);
  std::atomic<Work> exhaustive_work_ = 0;

  // This mutex guards the next three members.
  std::mutex guessing_;
  std::vector<Heuristic> searches_;
  std::uint64_t attempts_ = 0;
  Work heuristic_work_ = 0;

  // This mutex guards the remaining members.
  std::mutex writing_;
  ClassSieve classes_;
  std::uint64_t written_ = 0;
  bool last_was_guessed_ = false;
};

}  // namespace

Report find_codes(const Job& job) {
  const RunOptions& options = job.options;
  const bool is_plain = options.algorithm == "auto" && !options.shard && options.checkpoint.empty();
  if (!is_plain || options.limit == 0) return run_job(job);
  return find_codes(job, [&](const LinearCode& code) {
    std::string bytes;
    job.sink->encode(code, bytes);
    job.sink->write(bytes);
  });
}

Report find_codes(const Job& job, const TakeCode& take) { return Finder(job, take).find(); }

}  // namespace codeclass
