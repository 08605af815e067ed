#include "job/code_batches.hpp"

#include <condition_variable>
#include <exception>
#include <map>
#include <mutex>

#include "base/error.hpp"
#include "base/threads.hpp"
#include "base/wording.hpp"

namespace codeclass {
namespace {

// The input codes are handed to the threads in batches of about entries_per_batch matrix entries,
// and up to batches_per_thread batches for each thread are in memory at once. Larger batches take
// the locks less often, and more batches let the other threads run further ahead of one that has
// met a hard code.
constexpr std::size_t entries_per_batch = 1 << 15;
constexpr int batches_per_thread = 4;

std::size_t entries_of(const LinearCode& code) {
  return code.length() + code.generator().entries().size();
}
std::size_t entries_of(const AdditiveCode& code) { return entries_of(code.expansion); }

// This class applies a function to a stream of codes on several threads. Each thread reads a batch
// of codes and computes its results. Batches are delivered in the order of the input, and so are
// errors. The user therefore sees the error of the first bad code, however the threads are
// scheduled.
template <class Code>
class Pipeline {
  struct NumberedBatch : Batch<Code> {
    std::uint64_t number = 0;
    // If this is set, it is the exception from reading or processing the first code that has no
    // result. It is rethrown once the results before it have been delivered.
    std::exception_ptr error;

    // Returns the position in the whole input of the batch's first code that has no result.
    std::uint64_t next_index() const { return this->first_index + this->results.size(); }
  };

 public:
  Pipeline(const CodeWork<Code>& work, int threads)
      : work_(work), window_(threads * batches_per_thread) {}

  void run_thread() {
    EquivalenceTester tester = work_.make_tester();
    for (NumberedBatch batch; read(batch); batch = {}) {
      compute(batch, tester);
      deliver_in_turn(std::move(batch));
    }
  }

 private:
  // Reads the next batch, or returns false at the end. The first batches are small, so that even a
  // short list of hard codes is shared among the threads.
  bool read(NumberedBatch& batch) {
    const std::lock_guard reading(source_mutex_);
    std::unique_lock lock(mutex_);
    has_room_.wait(lock, [&] { return failed_ || batches_read_ - delivered_ < window_; });
    if (failed_ || has_ended_) return false;
    lock.unlock();

    batch.number = batches_read_++;
    batch.first_index = codes_read_ + 1;
    const std::uint64_t most = 1 + codes_read_ / window_;
    try {
      const Stage stage("reading");
      for (std::size_t entries = 0; entries < entries_per_batch && batch.codes.size() < most;) {
        std::optional<Code> code = work_.next_code();
        has_ended_ = !code;
        if (has_ended_) break;
        entries += entries_of(*code);
        batch.codes.push_back(std::move(*code));
      }
    } catch (...) {
      batch.error = std::current_exception();
      has_ended_ = true;
    }
    codes_read_ += batch.codes.size();
    return true;
  }

  void compute(NumberedBatch& batch, EquivalenceTester& tester) const {
    try {
      const Stage stage("working on");
      batch.results.reserve(batch.codes.size());
      for (const Code& code : batch.codes) {
        check_stop();
        batch.results.push_back(work_.compute(code, tester));
      }
    } catch (const LimitError& error) {
      batch.error =
          std::make_exception_ptr(LimitError("code ", batch.next_index(), ": ", error.what()));
    } catch (const InputError& error) {
      batch.error =
          std::make_exception_ptr(InputError("code ", batch.next_index(), ": ", error.what()));
    } catch (...) {
      batch.error = std::current_exception();
    }
  }

  // Stores a finished batch in computed_, and then delivers all the stored batches that are next in
  // the order of the input. Only one thread can extract the batch numbered delivered_, so no two
  // deliveries overlap, although the lock is released during each.
  void deliver_in_turn(NumberedBatch batch) {
    std::unique_lock lock(mutex_);
    computed_[batch.number] = std::move(batch);
    while (auto next = computed_.extract(delivered_)) {
      lock.unlock();
      try {
        // The batch is moved into a temporary, so that its memory is freed before the lock is taken
        // again.
        deliver(NumberedBatch(std::move(next.mapped())));
      } catch (...) {
        lock.lock();
        failed_ = true;
        has_room_.notify_all();
        throw;
      }
      lock.lock();
      ++delivered_;
      has_room_.notify_all();
    }
  }

  void deliver(const NumberedBatch& batch) {
    const Uninterrupted delivering;
    work_.deliver(batch);
    if (!batch.error) return;
    try {
      std::rethrow_exception(batch.error);
    } catch (const Stopped& stopped) {
      throw Stopped{stopped.reason, text(stopped.stage, " code ", batch.next_index(), ", with ",
                                         counted(batch.next_index() - 1, "code"), " done")};
    }
  }

  const CodeWork<Code>& work_;

  // This mutex guards the next three members.
  std::mutex source_mutex_;
  bool has_ended_ = false;
  std::uint64_t codes_read_ = 0;
  std::uint64_t batches_read_ = 0;

  // At most this many batches of codes may have been read and not yet delivered, which bounds the
  // memory in use.
  const std::uint64_t window_;
  // This mutex guards the remaining members.
  std::mutex mutex_;
  std::condition_variable has_room_;
  std::map<std::uint64_t, NumberedBatch> computed_;
  std::uint64_t delivered_ = 0;
  bool failed_ = false;
};

}  // namespace

template <class Code>
void for_each_code(const CodeWork<Code>& work, int threads) {
  Pipeline<Code> pipeline(work, threads);
  run_on_threads(threads, std::bind(&Pipeline<Code>::run_thread, &pipeline));
}

template void for_each_code(const CodeWork<LinearCode>&, int);
template void for_each_code(const CodeWork<AdditiveCode>&, int);

}  // namespace codeclass
