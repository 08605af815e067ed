// This file has the means to count work, which is the effort of a computation as given by its
// number of operations. The choice of search algorithms and the estimates of running time rest on
// work that is counted, never on time that is measured, so they are the same on every machine.
#pragma once

#include <cstdint>
#include <functional>
#include <utility>

#include "base/stop.hpp"

namespace codeclass {

// The unit of work is a nominal nanosecond: each operation of a computation is counted as a fixed
// number of nanoseconds that is near its running time.
using Work = std::uint64_t;

constexpr Work millisecond = 1'000'000;
constexpr Work second = 1000 * millisecond;

// A Poll is called often during a long computation, to show progress or to do other work in
// between. It may abandon the computation by throwing. Time limits and signals need no Poll: see
// stop.hpp.
using Poll = std::function<void()>;

// A computation calls charge() on a WorkSink, at least every few milliseconds, with the work that
// it has done since the last call, in nanoseconds as estimated by counting operations. The sink may
// throw to abandon the computation.
class WorkSink {
 public:
  virtual void charge(Work work) = 0;

 protected:
  ~WorkSink() = default;
};

// A computation reports its effort (work) to this WorkSink if that effort must not be counted. It
// passes each call on to another sink with the amount 0, so that the other can still abandon the
// computation by throwing.
struct FreeOfCharge final : WorkSink {
  explicit FreeOfCharge(WorkSink& polled) : sink(polled) {}
  void charge(Work /*work*/) override { sink.charge(0); }
  WorkSink& sink;
};

// A WorkMeter adds up small amounts of work (running time as estimated by counting operations), and
// passes them in instalments to a WorkSink, so that a hot loop pays for an addition and not for a
// virtual call.
class WorkMeter {
 public:
  // Sets the WorkSink to which this meter reports the work that it counts. Any count that an
  // abandoned computation left unreported is discarded.
  void start(WorkSink& sink) {
    sink_ = &sink;
    pending_ = 0;
  }

  // add() and charge() both add to the count of work done. Unlike charge(), add() never reports
  // that count to the WorkSink, which might throw, so it suits code that must not be interrupted.
  void add(Work work) { pending_ += work; }
  void charge(Work work) {
    if ((pending_ += work) > instalment) flush();
  }
  void flush() {
    check_stop();
    sink_->charge(std::exchange(pending_, 0));
  }

 private:
  static constexpr Work instalment = 20'000;

  WorkSink* sink_ = nullptr;
  Work pending_ = 0;
};

}  // namespace codeclass
