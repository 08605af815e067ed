// This file has the checks that the option `verify` makes on single classes while the search runs.
#pragma once

#include <cstdint>
#include <memory>

#include "canon/canonizer.hpp"
#include "tally/tally.hpp"

namespace codeclass {

// This class rechecks single classes while the search runs, and each thread has its own object. A
// check that fails throws Fault, and those that pass are counted in `counts`. Which classes are
// checked depends only on the search tree, and not on threads or timing.
class ClassChecks {
 public:
  ClassChecks(const Problem& problem, CanonizerKind canonizer, bool rechecks_all,
              CheckCounts& counts)
      : problem_(problem),
        canonizer_(make_canonizer(canonizer)),
        rechecks_all_(rechecks_all),
        counts_(counts) {}

  void start_expansion(std::uint64_t parent_hash) {
    parent_hash_ = parent_hash;
    results_ = 0;
  }

  // Tests that a code which the search has found meets the problem's constraints. If `rechecks_all`
  // is true, as it is when the codes are output, every code is tested. Otherwise only the first
  // code among the children of each node of the search tree is, and a fixed sample of the others.
  // For the codes in that sample, the order of the automorphism group is also recomputed and
  // compared.
  void check_result(FoundClass& found);
  // Throws Fault unless the code meets the problem's constraints. This test is not added to the
  // counts of the checks that were made. In a search that may find a class more than once, every
  // code found is tested by this function in place of check_result().
  void recheck(const LinearCode& code) const;

  void parent_was_reported(std::uint64_t hash);
  // Records that the children of a node of the search tree are being found. `order` is |Aut(C)| for
  // the node's code C, as computed now, and `reported_order` is the same order as computed when the
  // node was found, or 0 if that is not known. Throws Fault if the two orders differ.
  void parent_was_expanded(const BigInt& reported_order, const BigInt& order);

 private:
  const Problem& problem_;
  std::unique_ptr<Canonizer> canonizer_;
  bool rechecks_all_;
  CheckCounts& counts_;
  std::uint64_t parent_hash_ = 0;
  // This counts the wanted codes found so far among the children of the present node of the search
  // tree.
  std::uint64_t results_ = 0;
};

}  // namespace codeclass
