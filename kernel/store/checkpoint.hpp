// A run saves itself in two files: the checkpoint holds its state, and the spool (spool.hpp) holds
// the codes that it has found.
#pragma once

#include "store/stored.hpp"

namespace codeclass {

class Checkpoint {
 public:
  // Opens the job's checkpoint file and locks it for this process. Throws InputError if another
  // process is using it.
  explicit Checkpoint(const Job& job);
  ~Checkpoint();

  // Returns the saved run, or nothing if the file is new. Throws InputError, and changes nothing,
  // if the run cannot be resumed.
  std::optional<SavedRun> load();

  // Only a job that returns codes to a sink has a spool. The first call opens it, and must come
  // after load().
  Spool& spool();
  // Returns the mark of all that has been written to the spool so far.
  Spool::Mark mark() const { return spool_ ? spool_->mark() : loaded_mark_; }

  // Replaces the file atomically. `mark` must have been taken at the same moment as `state`.
  void save(const Plan& plan, const RunState& state, const Spool::Mark& mark);

 private:
  const Job& job_;
  // This process holds the lock on file_.
  std::unique_ptr<File> file_;
  bool is_blank_;
  Spool::Mark loaded_mark_;
  std::optional<Spool> spool_;
};

}  // namespace codeclass
