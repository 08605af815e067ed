// A tally is what a run remembers of the classes that it finds. Its memory grows with the number of
// rows in the table of counts, and not with the number of classes. The exception is a search that
// repeats classes, for which it stores every canonical form.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "canon/canonizer.hpp"
#include "canon/class_sieve.hpp"
#include "search/tree.hpp"
#include "tally/invariant.hpp"
#include "tally/reciprocal_sum.hpp"

namespace codeclass {

struct TallyOptions {
  std::vector<Invariant> by;
  bool verify = false;
  // This is false if the run finds only some of the problem's classes, so that no mass formula
  // applies.
  bool has_all_classes = true;
};

// This identifies a level in one of the search trees of a problem.
struct TreeLevel {
  int tree = 0;
  int level = 0;

  auto operator<=>(const TreeLevel&) const = default;
};

// These are the two sums of the double count of a level. See Flags in search/tree.hpp.
struct FlagSums {
  ReciprocalSum parents;
  ReciprocalSum children;
};

// These count the checks that verify/class_checks.hpp has made. All are sums modulo 2^64.
struct CheckCounts {
  std::uint64_t codes_rechecked = 0;
  std::uint64_t groups_recomputed = 0;
  std::uint64_t parents_reported = 0;
  std::uint64_t parents_expanded = 0;
  // This is the sum of the hashes of the reported parents, minus that of the expanded ones.
  std::uint64_t unexpanded_hashes = 0;
  // This counts the checkpoints and shards of release 1.0.0 that have been added. They lack the
  // counts above.
  std::uint64_t pieces_without_counts = 0;

  static constexpr std::array members = {
      &CheckCounts::codes_rechecked,   &CheckCounts::groups_recomputed,
      &CheckCounts::parents_reported,  &CheckCounts::parents_expanded,
      &CheckCounts::unexpanded_hashes, &CheckCounts::pieces_without_counts};
};

// These are the sums that a tally has accumulated. Checkpoints and shards store them.
struct TallySums {
  using RowKey = std::pair<Cell, std::vector<InvariantValue>>;

  std::map<Cell, std::uint64_t> counts;
  std::map<RowKey, std::uint64_t> counts_by_invariants;
  // These are the classes given to Tally::record_once(). They are left out of the counts, so that
  // merging two tallies cannot count one of them twice.
  ClassSieve keys;
  std::map<Cell, ReciprocalSum> masses;
  std::map<TreeLevel, FlagSums> flags;
  std::map<Cell, std::uint64_t> parents;
  CheckCounts checks;
};

// Returns the packed canonical form of the code. Under one canonizer, two codes have the same key
// exactly if they are equivalent.
std::string canonical_key(Canonizer& canonizer, const LinearCode& code, IsometryGroup group);

// Each thread accumulates into its own Tally. Construct one for the problem, and copy it while it
// is empty to get the others.
class Tally {
 public:
  // The problem must be as the user stated it. With the implied constraints added, it might no
  // longer be recognised as one that has a mass formula.
  Tally(const Problem& problem, const TallyOptions& options);

  // A visitor returns this from Visitor::counts_flags(). It is true under the option `verify`.
  bool counts_flags() const { return counts_flags_; }

  bool sums_masses() const { return sums_masses_; }

  // A visitor must pass every class that it receives to this function once, whether or not it is a
  // result. It must also pass every call of flags_to_children() to record_flags_to_children().
  // `tree` is the index of the search tree among those of the problem.
  void record(int tree, FoundClass& found) {
    if (found.is_result) ++sums_.counts[found.cell];
    if (wants_details_) record_details(tree, found);
  }
  // This takes the place of record() for the results of a tree that repeats classes. It stores the
  // class with this canonical_key(), and returns whether the class is new to this tally, including
  // the tallies merged into it.
  bool record_once(std::string_view key) { return sums_.keys.insert(key); }
  std::uint64_t keyed_classes() const { return sums_.keys.size(); }
  void record_flags_to_children(int tree, const Flags& flags, const BigInt& parent_group_order) {
    sums_.flags[{tree, flags.level}].parents.add(flags.count, parent_group_order);
  }

  // These add the sums of a tally of the same problem and options.
  void add(const TallySums& other);
  void merge(const Tally& other) { add(other.sums_); }
  void clear() { sums_ = {}; }
  const TallySums& sums() const { return sums_; }

  std::uint64_t total() const;
  // Returns the rows with a non-zero count, in ascending order.
  std::vector<CountRow> rows() const;

  // These two are for verification. masses() has the sum of 1 / |Aut(C)| over the classes of each
  // cell, if there is a mass formula. flags() has the sums of the double counts.
  const std::map<Cell, ReciprocalSum>& masses() const { return sums_.masses; }
  const std::map<TreeLevel, FlagSums>& flags() const { return sums_.flags; }
  // Returns the number of parents of each length and dimension. They are counted only under the
  // option `verify`.
  const std::map<Cell, std::uint64_t>& parents() const { return sums_.parents; }
  const CheckCounts& check_counts() const { return sums_.checks; }
  CheckCounts& check_counts() { return sums_.checks; }

 private:
  void record_details(int tree, FoundClass& found);

  const Field* field_;
  IsometryGroup group_;
  std::vector<Invariant> by_;
  Form hull_form_;
  bool sums_masses_;
  bool counts_flags_;
  bool wants_details_;

  TallySums sums_;
  // record_details() reuses key_ to avoid allocations.
  TallySums::RowKey key_;
};

}  // namespace codeclass
