#include "store/checkpoint.hpp"

#include <cstdio>
#include <filesystem>

#include "base/error.hpp"

namespace codeclass {
namespace {

// No more than this many bytes of a checkpoint file are read or written, which is far above any
// real size. The limit keeps a large file that was named by mistake from being read into memory.
constexpr std::uint64_t max_checkpoint_size = 1 << 30;

// Opens and locks the checkpoint file, or throws InputError if another process is using it. That
// process locks each new version of its checkpoint before it renames it over the old one, so the
// file at the path is always locked. But this function may open the old version just before it is
// replaced, and then get its lock. In that case it opens the path again.
std::unique_ptr<File> lock_checkpoint(const std::string& name) {
  std::error_code unresolved;
  const std::string path = std::filesystem::is_symlink(name, unresolved)
                               ? std::filesystem::canonical(name, unresolved).string()
                               : name;
  while (true) {
    auto file = std::make_unique<File>(unresolved ? name : path);
    if (!file->try_lock())
      throw InputError("the checkpoint ", name, " is in use by a running process");
    if (file->is_at_path()) return file;
  }
}

}  // namespace

Checkpoint::Checkpoint(const Job& job)
    : job_(job), file_(lock_checkpoint(job.options.checkpoint)), is_blank_(file_->size() == 0) {}

Checkpoint::~Checkpoint() {
  if (is_blank_) std::remove(file_->path().c_str());
}

std::optional<SavedRun> Checkpoint::load() {
  if (is_blank_) return std::nullopt;
  const std::string stored = file_->read(0, std::min(file_->size(), max_checkpoint_size));
  SavedRun run = parse_checkpoint(job_, stored, job_.options.checkpoint);
  loaded_mark_ = run.spool;
  return run;
}

Spool& Checkpoint::spool() {
  if (!spool_) spool_.emplace(file_->path() + ".spool", loaded_mark_);
  return *spool_;
}

void Checkpoint::save(const Plan& plan, const RunState& state, const Spool::Mark& mark) {
  const std::string stored = checkpoint_text(job_, plan, state, mark);
  if (stored.size() > max_checkpoint_size) throw Fault("the run is too large for a checkpoint");
  if (spool_) spool_->sync();
  auto next = std::make_unique<File>(file_->path() + ".saving");
  try {
    if (!next->try_lock()) throw Fault(next->path(), " is in use by a running process");
    next->truncate(0);
    next->write(0, stored);
    next->sync();
    next->rename(file_->path());
  } catch (const Fault&) {
    std::remove(next->path().c_str());
    throw;
  }
  file_ = std::move(next);
  is_blank_ = false;
}

}  // namespace codeclass
