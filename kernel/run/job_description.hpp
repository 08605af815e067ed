// These types describe a job, which is one count or classification with its options.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/listener.hpp"
#include "base/stop.hpp"
#include "canon/canonizer.hpp"
#include "plan/small_searches.hpp"
#include "search/tree.hpp"
#include "tally/tally.hpp"

namespace codeclass {

constexpr int max_threads = 1024;
constexpr int max_shards = 1000000;

struct Shard {
  int index = 0;
  int count = 1;

  bool operator==(const Shard&) const = default;
};

struct RunOptions {
  // This restricts how the answer is found. It is "auto", "search", "formula", or the name of a
  // search or of a family of searches (see algorithm_names()).
  std::string algorithm = "auto";
  CanonizerKind canonizer = CanonizerKind::native;
  int threads = 0;  // 0 stands for all the cores that the process may use.
  std::optional<Shard> shard;
  // This is the name of the checkpoint file, or empty if there is none.
  std::string checkpoint;
  // The time limit is in seconds. If the run has a checkpoint file, the limit can stop only the
  // search itself, since the other steps, such as choosing the algorithm, cannot be saved halfway.
  // The caller may bound those by a TimeLimit of its own.
  std::optional<double> time_limit;
  bool verify = false;
  bool confirm = false;
  std::vector<Invariant> by;
  // The run stops after it has output this many codes. A run that only counts the classes cannot
  // have this option.
  std::optional<std::uint64_t> limit;
  // A classification is refused if a mass formula or an estimate shows that it would list more
  // codes than this.
  std::optional<std::uint64_t> max_codes;
};

// A sink receives the codes that a run outputs. Their order depends only on the searches that were
// chosen, never on threads or on interruptions. If the run has a checkpoint, the codes are first
// stored in a file beside it, and all reach the sink once the search is over.
class CodeSink {
 public:
  // These append a code to `bytes`, in this object's output format. Many threads call them at once.
  // The second is for a code that comes straight from a search, which can also supply the order of
  // its automorphism group.
  virtual void encode(const LinearCode& code, std::string& bytes) const = 0;
  virtual void encode_found(FoundClass& found, std::string& bytes) const {
    encode(found.code(), bytes);
  }
  // Outputs the next codes, as encode() has formatted them. One thread at a time calls this. If it
  // blocks, the search waits, and if it throws, the search ends.
  virtual void write(std::string_view bytes) = 0;

 protected:
  ~CodeSink() = default;
};

struct Job {
  // This is the problem as the user stated it.
  Problem problem;
  RunOptions options = {};
  // This object receives and outputs the codes that are found. It is null if the classes are only
  // counted.
  CodeSink* sink = nullptr;
  Listener* listener = nullptr;
  // If this is set, the classes are found by walking this search tree, and no search algorithm is
  // chosen. The command `extend` uses this.
  std::shared_ptr<const SearchTree> tree = nullptr;
  // If this is set, `tree` finds only the classes of codes that extend some given codes.
  bool extends_codes = false;
  // This object remembers which small codes have been shown to exist or not to exist, which
  // sharpens the bounds on the parameters of larger codes. Several jobs (counts or classifications)
  // may share one. If it is null, the job makes its own.
  SmallSearches* small_searches = nullptr;
  // Each thread calls this regularly while it chooses or runs a search, with the approximate
  // computing time since its last call, in nominal nanoseconds. The function may throw Stopped to
  // end the run, or compute something of its own: the command `find` runs its heuristic search
  // here.
  std::function<void(Work)> on_work = [](Work) {};

  // Returns which shard this process is, of the independent processes that share the run. A run
  // that is not divided counts as shard 0 of 1.
  Shard shard() const { return options.shard.value_or(Shard()); }
  Tally empty_tally() const { return {problem, {options.by, options.verify, !extends_codes}}; }
};

}  // namespace codeclass
