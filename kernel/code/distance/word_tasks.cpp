#include "code/distance/word_tasks.hpp"

#include <algorithm>

#include "base/threads.hpp"

namespace codeclass {
namespace {

// A task that has stored this many entries of words waits until it may pass them on.
constexpr std::size_t max_waiting_entries = 1 << 22;

// While an object of this class exists, one more search in this process wants several threads. The
// codes of a list are themselves spread over the threads, so the searches must share them.
class ThreadClaim {
 public:
  ThreadClaim() : searches_at_start_(++searches) {}
  ~ThreadClaim() { --searches; }
  ThreadClaim(const ThreadClaim&) = delete;
  ThreadClaim& operator=(const ThreadClaim&) = delete;

  int share_of(int threads) const { return std::max(1, threads / searches_at_start_); }

 private:
  static inline std::atomic<int> searches = 0;
  int searches_at_start_;
};

}  // namespace

bool WordTask::next(const std::function<bool()>& take) {
  end();
  const std::lock_guard lock(shared_.mutex);
  if (bound() < 0 || !take()) return false;
  number_ = shared_.begun++;
  shared_.running.insert(*number_);
  return true;
}

void WordTask::end() {
  if (!number_) return;
  if (!weights_.empty()) deliver();
  const std::lock_guard lock(shared_.mutex);
  shared_.running.erase(*number_);
  number_.reset();
  shared_.earliest = shared_.running.empty() ? shared_.begun : *shared_.running.begin();
  shared_.has_changed.notify_all();
}

void WordTask::offer(std::span<const Element> word, int weight) {
  if (weight > bound()) return;
  entries_.insert(entries_.end(), word.begin(), word.end());
  weights_.push_back(weight);
  if (shared_.earliest == number_ || entries_.size() > max_waiting_entries) deliver();
}

// Waits until all earlier tasks have ended, and passes the stored words to the visitor.
void WordTask::deliver() {
  std::unique_lock lock(shared_.mutex);
  shared_.has_changed.wait(lock, [&] { return shared_.earliest == number_ || bound() < 0; });
  const std::size_t length = entries_.size() / weights_.size();
  for (std::size_t i = 0; i < weights_.size(); ++i) {
    if (weights_[i] > bound()) continue;
    const int wanted = shared_.visit(std::span(entries_).subspan(i * length, length), weights_[i]);
    shared_.bound = std::min(bound(), wanted);
  }
  entries_.clear();
  weights_.clear();
}

void run_word_tasks(int threads, int& bound, const LowWeightVisitor& visit,
                    const std::function<void(WordTask&)>& body) {
  WordTask::Shared shared = {visit, bound};
  const auto run_thread = [&](int /*thread*/) {
    try {
      WordTask task(shared);
      body(task);
      task.end();
    } catch (...) {
      const std::lock_guard lock(shared.mutex);
      shared.bound = -1;
      shared.has_changed.notify_all();
      throw;
    }
  };
  if (threads > 1) {
    const ThreadClaim claim;
    run_on_threads(claim.share_of(threads), run_thread);
  } else {
    run_thread(0);
  }
  bound = shared.bound;
}

}  // namespace codeclass
