// A run that can be resumed saves itself in two files. The checkpoint holds its counts of classes
// and the unfinished nodes of its search trees, and the "spool" (spool.hpp) holds the codes that it
// has found.
#pragma once

#include "store/stored.hpp"

namespace codeclass {

class Checkpoint {
 public:
  // Opens the checkpoint file job.options.checkpoint and locks it for this process. Throws
  // InputError if another process is using it.
  explicit Checkpoint(const Job& job);
  ~Checkpoint();

  // Returns the saved run, or nothing if the file is new. Throws InputError, and changes nothing,
  // if the run cannot be resumed.
  std::optional<SavedRun> load();

  // Returns the spool, the file beside the checkpoint in which the codes found are kept until the
  // search is over. A run that only counts the classes has none. The first call opens the file, and
  // must come after load().
  Spool& spool();
  // Returns the present size and checksum of the file of codes found (the spool).
  Spool::Mark mark() const { return spool_ ? spool_->mark() : loaded_mark_; }

  // Saves the run, by replacing the checkpoint file atomically. `mark` gives the size and checksum
  // of the file of codes found. It must have been taken at the same moment as `state`, so that a
  // resumed run neither loses nor repeats a code.
  void save(const Plan& plan, const RunState& state, const Spool::Mark& mark);

 private:
  const Job& job_;
  // This is the open checkpoint file, on which this process holds a lock.
  std::unique_ptr<File> file_;
  bool is_blank_;
  Spool::Mark loaded_mark_;
  std::optional<Spool> spool_;
};

}  // namespace codeclass
