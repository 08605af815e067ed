// This is how tasks of unknown length share one thread. They take turns, and the turns grow.
//
// Each task has a budget, which may change from turn to turn. The task that has used the least
// fraction of its budget goes next, and its turn may take turn_growth times what it has spent so
// far. So a task that must start afresh in each turn wastes only a bounded fraction of its work,
// and a task that never ends cannot hold up the others. Nothing here looks at a clock, so tasks
// that count their work take the same turns on every machine.
#pragma once

#include <algorithm>
#include <limits>

#include "search/tree.hpp"

namespace codeclass {

constexpr Work turn_growth = 4;
// No task ever does this much work.
constexpr Work unlimited_work = std::numeric_limits<Work>::max();

// The three members are amounts of Work.
struct Account {
  // The task may spend this much in all its turns together.
  double budget = static_cast<double>(unlimited_work);
  double spent = 0;
  // The next step of the task is known to take at least this much.
  double needed = 0;

  double used_fraction() const { return (1 + spent + needed) / budget; }
};

// Gives turns to the tasks until each has used its budget. account_of(task) returns the task's
// present Account. take_turn(iterator, allowance) lets that task work for about `allowance`, which
// is `first_allowance` for a task that has spent nothing. It may also add and remove tasks. Of two
// tasks that have used the same fraction, the earlier one goes first.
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
// whoever supplied the callback. It is neither an error (base/error.hpp) nor a stop that the user
// hears of (base/stop.hpp).
struct Abandoned {};

// This visitor counts the work that it is charged, and abandons the work beyond an allowance.
class LimitedVisitor : public Visitor {
 public:
  // Calls `task`, which must charge its work to this object, and calls `poll` after about each
  // millisecond of that work. Returns false if the task was abandoned.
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
  // Ends the present task. Only run() catches this, so an exception from the poll passes through.
  [[noreturn]] static void abandon() { throw Over(); }

  // This is the work of the present task, or else of the last one.
  Work charged_ = 0;

 private:
  struct Over {};

  Work allowance_ = 0;
  const Poll* poll_ = nullptr;
  Work unpolled_ = 0;
};

}  // namespace codeclass
