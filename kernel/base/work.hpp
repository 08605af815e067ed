// This file has the means to count work. Plans and estimates rest on work that is counted, never on
// time that is measured, so they are the same on every machine.
#pragma once

#include <cstdint>
#include <functional>
#include <utility>

#include "base/stop.hpp"

namespace codeclass {

// The unit of work is a nominal nanosecond: each operation is counted at a fixed price that is near
// its running time.
using Work = std::uint64_t;

constexpr Work millisecond = 1'000'000;
constexpr Work second = 1000 * millisecond;

// A Poll is called often during a long computation, to show progress or to do other work in
// between. It may abandon the computation by throwing. Time limits and signals need no Poll: see
// stop.hpp.
using Poll = std::function<void()>;

// A WorkSink is told of work as it is done, at least every few milliseconds. It may throw to
// abandon the work.
class WorkSink {
 public:
  virtual void charge(Work work) = 0;

 protected:
  ~WorkSink() = default;
};

// This sink is for work that must not be counted. It passes each call on to another sink with the
// amount 0, so that the other can still abandon the work by throwing.
struct FreeOfCharge final : WorkSink {
  explicit FreeOfCharge(WorkSink& polled) : sink(polled) {}
  void charge(Work /*work*/) override { sink.charge(0); }
  WorkSink& sink;
};

// A WorkMeter adds up small amounts of work, and passes them to a sink in instalments, so that a
// hot loop pays for an addition and not for a virtual call.
class WorkMeter {
 public:
  // Sets the sink, and discards any work that was not passed on before a computation was abandoned.
  void start(WorkSink& sink) {
    sink_ = &sink;
    pending_ = 0;
  }

  // Unlike charge(), add() never calls the sink and never throws, so it suits code that must not be
  // interrupted.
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
