// A tally holds the counts and sums that a run keeps of the classes that it finds. Its memory grows
// with the number of rows in the table of counts, and not with the number of classes. The exception
// is a search that may find a class more than once, for which it stores every canonical form.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "base/stop.hpp"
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

// This identifies one level of one search tree, such as its codes of one length or of one
// dimension, for the check by double counting. It does so by the index of the tree among those of
// the run and the number of the level in it.
struct TreeLevel {
  int tree = 0;
  int level = 0;

  auto operator<=>(const TreeLevel&) const = default;
};

// These are the two sides of a double count [KO06] of the pairs of a code on one level of a search
// tree and a smaller code that it extends. `parents` is the sum of m(C) / |Aut(C)| over the classes
// of the smaller codes C, where m(C) is the number of pairs that contain C, and `children` is the
// same sum over the larger codes. If the search is correct, they are equal.
struct FlagSums {
  ReciprocalSum parents;
  ReciprocalSum children;
};

// These count the checks that the option `verify` has made on single classes
// (verify/class_checks.hpp). All are sums modulo 2^64.
struct CheckCounts {
  std::uint64_t codes_rechecked = 0;
  std::uint64_t groups_recomputed = 0;
  std::uint64_t parents_reported = 0;
  std::uint64_t parents_expanded = 0;
  // The hash of a node of the search tree is added to this when the node is found, and subtracted
  // when it is expanded, that is, when its children are computed. So it ends at 0 if every node
  // that was queued has been expanded exactly once.
  std::uint64_t unexpanded_hashes = 0;
  // This counts the checkpoints and partial results from release 1.0.0 that are included in these
  // sums. That release did not keep the other counts of this structure, so they are incomplete
  // unless this is 0.
  std::uint64_t pieces_without_counts = 0;
  // This counts the checkpoints and partial results from releases up to 1.1.0 that are included in
  // these sums. Those releases kept no masses for a given hull dimension, and no sums for a search
  // under a prescribed group, so both are incomplete unless this is 0.
  std::uint64_t older_pieces = 0;

  static constexpr std::array members = {
      &CheckCounts::codes_rechecked,   &CheckCounts::groups_recomputed,
      &CheckCounts::parents_reported,  &CheckCounts::parents_expanded,
      &CheckCounts::unexpanded_hashes, &CheckCounts::pieces_without_counts,
      &CheckCounts::older_pieces};
};

// These are the numbers of classes that a run has found, and the sums that the option `verify`
// checks. They are stored in checkpoints, and added up when the results of several processes that
// shared a run are merged.
struct TallySums {
  using RowKey = std::pair<Cell, std::vector<InvariantValue>>;

  std::map<Cell, std::uint64_t> counts;
  std::map<RowKey, std::uint64_t> counts_by_invariants;
  // These are the canonical forms of the classes from a search that may find a class more than once
  // (see Tally::record_once()). Those classes are left out of `counts`, so that a class which two
  // threads or processes have both found is still counted once after merging.
  ClassSieve keys;
  // For each length and dimension, this is the sum of 1 / |Aut(C)| over the classes found. It is
  // kept only under the option `verify`, and only if there is a mass formula to compare it with.
  std::map<Cell, ReciprocalSum> masses;
  std::map<TreeLevel, FlagSums> flags;
  std::map<Cell, std::uint64_t> parents;
  CheckCounts checks;
};

// Returns the canonical form of the code under `group`, packed into a string. With the same
// canonizer, two codes give the same string exactly if they are equivalent.
std::string canonical_key(Canonizer& canonizer, const LinearCode& code, IsometryGroup group);

// A Tally counts the classes that a search finds, by length, dimension and any chosen invariants.
// Each thread has its own, and they are added up by merge().
class Tally {
 public:
  // The problem must be as the user stated it, without the further constraints that bounds on the
  // parameters of codes imply. With those added, it might no longer be recognised as one that has a
  // mass formula.
  Tally(const Problem& problem, const TallyOptions& options);

  // Returns whether the search must supply the terms for the check by double counting, which it
  // must under the option `verify`. A "flag" is a pair of a code and a smaller code that it
  // extends.
  bool counts_flags() const { return counts_flags_; }

  bool sums_masses() const { return sums_masses_; }

  // Adds a class that the search has found to the counts, and to the sums that the option `verify`
  // checks. It must be called once for every class, including those that are only steps towards the
  // wanted codes. For double counting, the caller must also pass each call of
  // Visitor::flags_to_children() on to record_flags_to_children(). `tree` is the index of the
  // search tree among those of the run.
  void record(int tree, FoundClass& found) {
    if (found.is_result) ++sums_.counts[found.cell];
    if (counts_flags_ || !by_.empty()) record_details(tree, found);
  }
  // This takes the place of record() for the wanted codes of a search that may find a class more
  // than once. `key` is the code's canonical form, from canonical_key(). This stores it, and
  // returns whether it is new to this object and to those that have been merged into it.
  bool record_once(std::string_view key) { return sums_.keys.insert(key); }
  // A search that may find a class more than once calls this for all that it reports, for the check
  // by double counting. Its terms are not divided by group orders
  // (search/prescribed/lift_census.hpp).
  void record_flags_to_parents(int tree, const Flags& flags) {
    sums_.flags[{tree, flags.level}].children.add(flags.count, 1);
  }
  void record_flags_to_children(int tree, const Flags& flags, const BigInt& parent_group_order) {
    sums_.flags[{tree, flags.level}].parents.add(flags.count, parent_group_order);
  }

  // These add to this tally (the counts of classes, and the sums that the option `verify` checks)
  // those of another, which must be for the same problem and options.
  void add(const TallySums& other);
  void merge(const Tally& other) { add(other.sums_); }
  // Adds the counts of classes and the sums in `other` to those of this object, and empties
  // `other`. No time limit or signal interrupts that.
  void absorb(Tally& other) {
    const Uninterrupted merging;
    merge(other);
    other.sums_ = {};
  }
  const TallySums& sums() const { return sums_; }

  std::uint64_t total() const;
  // Returns the table of the numbers of classes, with a row for each length, dimension and values
  // of the chosen invariants that occur, in ascending order.
  std::vector<CountRow> rows() const;

  // Returns, for each length and dimension, the number of classes that the search tries to extend
  // to larger codes. They are counted only under the option `verify`.
  const std::map<Cell, std::uint64_t>& parents() const { return sums_.parents; }
  const CheckCounts& check_counts() const { return sums_.checks; }
  CheckCounts& check_counts() { return sums_.checks; }

 private:
  void record_details(int tree, FoundClass& found);

  const Field* field_;
  IsometryGroup group_;
  std::vector<Invariant> by_;
  Form hull_form_;
  CodeKind kind_;
  bool sums_masses_;
  bool counts_flags_;

  TallySums sums_;
  // This is the index of the row of the table of counts to which a class belongs. It is a member
  // only so that record_details() can reuse its memory.
  TallySums::RowKey key_;
};

}  // namespace codeclass
