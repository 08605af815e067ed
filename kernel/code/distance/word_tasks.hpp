// This file runs a search for words of low weight on several threads. The search is a sequence of
// tasks, which the threads take in turn. The visitor gets the words in the order of the tasks, and
// from one thread at a time, so what it sees does not depend on the number of threads.
#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <set>

#include "code/distance/word_effort.hpp"
#include "code/words/row_combiner.hpp"

namespace codeclass {

// A WordTask stands for the task that one thread is working on.
class WordTask {
 public:
  // This is what the threads of one search have in common.
  struct Shared {
    const LowWeightVisitor& visit;
    std::atomic<int> bound;
    // This is the number of the earliest task that has not ended. Only its thread calls `visit`.
    std::atomic<std::uint64_t> earliest = 0;

    // This mutex guards the members below it.
    std::mutex mutex;
    std::condition_variable has_changed;
    std::uint64_t begun = 0;
    std::set<std::uint64_t> running;
  };

  explicit WordTask(Shared& shared) : shared_(shared) {}

  // Ends the present task, and calls take() to begin the next. That function must move the next
  // task to the calling thread, or return false if none is left. No two calls of it overlap, and
  // none overlaps a call of the visitor. Returns false if the search is over.
  bool next(const std::function<bool()>& take);
  void end();

  // Returns the greatest weight that the visitor still wants, which is -1 once the search is over.
  int bound() const { return shared_.bound.load(std::memory_order_relaxed); }

  // Passes a word that the present task has found to the visitor, now or later.
  void offer(std::span<const Element> word, int weight);

 private:
  void deliver();

  Shared& shared_;
  std::optional<std::uint64_t> number_;
  // These are the words that wait for the earlier tasks to end, one after another, and their
  // weights.
  std::vector<Element> entries_;
  std::vector<int> weights_;
};

// Calls body(task) once on each of at most `threads` threads. It must work on one task after
// another, as long as task.next() gives one. Each word c that a task offers with wt(c) <= bound
// leads to a call bound = visit(c, wt(c)).
void run_word_tasks(int threads, int& bound, const LowWeightVisitor& visit,
                    const std::function<void(WordTask&)>& body);

}  // namespace codeclass
