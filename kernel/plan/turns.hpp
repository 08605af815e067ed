// This file lets several tasks of unknown length share one thread. They run in turn, for longer and
// longer periods.
//
// Each task has a budget of work (a count of operations), which may change from turn to turn. The
// task that has used the least fraction of its budget goes next, and its turn may take turn_growth
// times what it has spent so far. So a task that must start afresh in each turn wastes only a
// bounded fraction of its work, and a task that never ends cannot hold up the others. Nothing here
// looks at a clock, so tasks that count their work take the same turns on every machine.
#pragma once

#include <algorithm>
#include <limits>

#include "search/tree.hpp"

namespace codeclass {

constexpr Work turn_growth = 4;
// This stands for no limit on a task's work (its count of operations), as no task does this much.
constexpr Work unlimited_work = std::numeric_limits<Work>::max();

// An Account tells the scheduler take_turns() how much work one task may do and has done. Work is a
// count of operations, scaled to nominal nanoseconds, and all three members are in that unit.
struct Account {
  // The task may compute for this many nominal nanoseconds in all its turns together.
  double budget = static_cast<double>(unlimited_work);
  double spent = 0;
  // The next step of the task is known to take at least this many nominal nanoseconds.
  double needed = 0;

  double used_fraction() const { return (1 + spent + needed) / budget; }
};

// Runs the tasks in turn on this thread, until each has used its budget of computing time.
// account_of(task) returns the task's present Account. take_turn(iterator, allowance) lets that
// task run for about `allowance` nominal nanoseconds, which is `first_allowance` for a task that
// has spent nothing. It may also add and remove tasks. Of two tasks that have used the same
// fraction of their budgets, the earlier one goes first.
template <class Tasks, class AccountOf, class TakeTurn>
void take_turns(Tasks& tasks, Work first_allowance, AccountOf account_of, TakeTurn take_turn) {
  while (!tasks.empty()) {
    const auto next = std::ranges::min_element(
        tasks, {}, [&](const auto& task) { return account_of(task).used_fraction(); });
    const Account account = account_of(*next);
    if (account.used_fraction() >= 1) return;
    const double grown = first_allowance + turn_growth * (account.spent + account.needed);
    take_turn(next, static_cast<Work>(std::min({account.budget - account.spent, grown, 0x1p63})));
  }
}

// A callback throws this to give up a computation whose result is no longer wanted. It is caught by
// whoever supplied the callback. The user never hears of it, unlike an error (base/error.hpp) or a
// stop by a time limit or a signal (base/stop.hpp).
struct Abandoned {};

// This is a base class for code that walks a search tree under a limit on its work (its count of
// operations). It adds up the work that the search reports through charge(), and abandons the
// search once the sum exceeds the limit.
class LimitedVisitor : public Visitor {
 public:
  // Calls `task`, which must report its work (its operations, in nominal nanoseconds) through
  // charge(). Returns true if the task finishes, and false if it is cut short because its work
  // exceeds `allowance` or abandon() is called. `poll` is called after about each millisecond of
  // the work.
  template <class Task>
  bool run(Work allowance, const Poll& poll, const Task& task) {
    allowance_ = allowance;
    poll_ = &poll;
    charged_ = 0;
    try {
      task();
    } catch (const Over&) {
      return false;
    }
    return true;
  }

  void charge(Work work) final {
    check_stop();
    charged_ += std::min(work, unlimited_work - charged_);
    if (charged_ > allowance_) abandon();
    if ((unpolled_ += work) < millisecond) return;
    unpolled_ = 0;
    (*poll_)();
  }

 protected:
  ~LimitedVisitor() = default;
  // Ends the task that run() is running, and makes run() return false. The exception has a private
  // type, so run() cannot confuse it with one that the callback `poll` throws.
  [[noreturn]] static void abandon() { throw Over(); }

  // This is the work, in nominal nanoseconds, that the task given to run() has reported so far
  // through charge(). Between tasks it is the work of the last one.
  Work charged_ = 0;

 private:
  struct Over {};

  Work allowance_ = 0;
  const Poll* poll_ = nullptr;
  Work unpolled_ = 0;
};

}  // namespace codeclass
