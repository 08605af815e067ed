#include "job/merge.hpp"

#include <algorithm>
#include <map>

#include "base/error.hpp"
#include "store/stored.hpp"

namespace codeclass {
namespace {

constexpr std::size_t max_complaints = 10;

struct ReadShard {
  std::size_t file;
  std::string name;
  ShardState state;

  Shard shard() const { return *state.job.options.shard; }
  auto run() const {
    return std::tuple(state.problem_key, shard().count, state.fingerprint, state.canonizer);
  }
};

// Entry i of `slots` is null if no file holds the result of shard i, the i-th of the processes that
// shared a run. This returns those indices i as a text, such as "1, 3..5".
std::string absent_shards(const std::vector<const ReadShard*>& slots) {
  std::string list;
  for (auto first = slots.begin();
       (first = std::find(first, slots.end(), nullptr)) != slots.end();) {
    const auto end = std::find_if(first, slots.end(), [](const ReadShard* slot) { return slot; });
    list += text(list.empty() ? "" : ", ", first - slots.begin());
    if (end - first > 1) list += text(end - first > 2 ? ".." : ", ", end - slots.begin() - 1);
    first = end;
  }
  return list;
}

class ShardSet {
 public:
  explicit ShardSet(const std::vector<ShardFile>& files) {
    for (std::size_t i = 0; i < files.size(); ++i) {
      const std::string& name = files[i].name;
      try {
        if (files[i].state.empty())
          throw InputError(name, " is unfinished, or is not the result of a shard");
        shards_.push_back({i, name, parse_shard(files[i].state, name)});
      } catch (const InputError& error) {
        complaints_.emplace_back(error.what());
      }
    }
    if (shards_.empty()) refuse("rerun all the shards");
    const ReadShard& model = commonest();
    slots_.resize(model.shard().count);
    canonizer_ = model.state.canonizer;
    for (const ReadShard& shard : shards_) {
      if (canonizer_.empty()) canonizer_ = shard.state.canonizer;
    }
    for (const ReadShard& shard : shards_) place(shard, model);

    const std::string absent = absent_shards(slots_);
    if (!absent.empty()) {
      const bool several = std::ranges::count(slots_, nullptr) > 1;
      refuse(text(several ? "shards are" : "a shard is", " missing: rerun shard",
                  several ? "s " : " ", absent, " of ", slots_.size()));
    }
    if (!complaints_.empty()) refuse("give each shard once, and no other file");
  }

  const std::vector<const ReadShard*>& in_order() const { return slots_; }

 private:
  // The files to be merged should hold the shares of one divided run, but may come from different
  // runs by mistake. This returns one from the run to which most of them belong. The others are
  // compared with it, so that an error message names the few odd files.
  const ReadShard& commonest() const {
    std::map<decltype(shards_.front().run()), int> votes;
    for (const ReadShard& shard : shards_) ++votes[shard.run()];
    return *std::ranges::max_element(shards_, {},
                                     [&](const ReadShard& shard) { return votes[shard.run()]; });
  }

  void place(const ReadShard& shard, const ReadShard& model) {
    const std::string& canonizer = shard.state.canonizer;
    if (shard.state.problem_key != model.state.problem_key) {
      complaints_.push_back(text(shard.name, " is from another problem than ", model.name));
    } else if (!canonizer.empty() && canonizer != canonizer_) {
      complaints_.push_back(
          text(shard.name, " used the canonizer ", canonizer, ", and others ", canonizer_));
    } else if (shard.state.fingerprint != model.state.fingerprint ||
               shard.shard().count != model.shard().count) {
      complaints_.push_back(text(shard.name, " is from another plan than ", model.name));
    } else if (const ReadShard*& slot = slots_.at(shard.shard().index); slot) {
      complaints_.push_back(text("shard ", shard.shard().index, " is repeated, in ", slot->name,
                                 " and ", shard.name));
    } else {
      slot = &shard;
      compare_digests(shard);
    }
  }

  void compare_digests(const ReadShard& shard) {
    for (const auto& [window, digest] : shard.state.digests.value_or(WindowDigests())) {
      const ReadShard& first = *first_in_window_.try_emplace(window, &shard).first->second;
      if (first.state.digests->at(window) == digest) continue;
      complaints_.push_back(
          text(shard.name, " and ", first.name, " divided the search in different ways"));
      refuse("rerun all the shards with one build of CodeClass");
    }
  }

  [[noreturn]] void refuse(const std::string& advice) const {
    std::string message = "cannot merge: ";
    for (std::size_t i = 0; i < std::min(complaints_.size(), max_complaints); ++i) {
      message += complaints_[i] + "; ";
    }
    throw InputError(message, advice);
  }

  std::vector<ReadShard> shards_;
  // Entry i is the result of shard i, the i-th of the processes that shared the run, or null if no
  // file holds it.
  std::vector<const ReadShard*> slots_;
  // This is the name and version of the program that computed the canonical forms. All shards (the
  // processes that shared the run) that record such a name must agree in it, since it decides how
  // the search tree is built.
  std::string canonizer_;
  // A run is divided among processes called shards. The children of each upper node of the search
  // tree are computed by a whole range of shards, called a window. Each of those stores a hash of
  // the children that it found, and the hashes must agree. This map holds, for each window, the
  // first shard that was read, with which the others are compared.
  std::map<WindowDigests::key_type, const ReadShard*> first_in_window_;
  std::vector<std::string> complaints_;
};

}  // namespace

Merged merge_shards(const std::vector<ShardFile>& files) {
  const ShardSet set(files);
  const ShardState& first = set.in_order().front()->state;
  Merged merged{first.job, first.has_codes};
  merged.job.options.shard.reset();
  Tally tally = merged.job.empty_tally();
  for (const ReadShard* shard : set.in_order()) {
    tally.merge(shard->state.tally);
    if (shard->state.canonizer.empty() && files.size() > 1) {
      merged.warnings.emplace(
          "shards of CodeClass 1.0.0 do not name their canonizer, and the result is right only if "
          "all used the same one");
    }
    if (shard->state.may_lack_classes) merged.warnings.emplace(lacking_classes_warning);
    merged.shards.emplace_back(shard->file, shard->state.tally.total());
  }
  merged.report = tally_report(merged.job, tally, true);
  merged.report.method = first.method;
  merged.report.searches = first.searches;
  merged.report.deductions = first.deductions;

  std::vector<ShardFile> confirming;
  for (const ShardFile& file : files) {
    if (!file.confirming_state.empty()) confirming.push_back({file.name, file.confirming_state});
  }
  if (confirming.empty()) return merged;
  if (confirming.size() < files.size())
    throw InputError("cannot merge: only some of the shards ran with confirm");
  const Merged other = merge_shards(confirming);
  add_confirmation(merged.report, other.report, other.job.options.canonizer);
  return merged;
}

}  // namespace codeclass
