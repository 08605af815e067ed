#include "verify/class_checks.hpp"

#include "base/error.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

// For one in this many of the codes found, the option `verify` recomputes the order of the
// automorphism group. That takes about as long as the fastest searches take to find this many
// codes.
constexpr std::uint64_t sample_spacing = 64;

void compare_orders(const char* kind, const BigInt& reported, const BigInt& computed) {
  if (reported == computed) return;
  throw Fault("verification failed: a ", kind, " was reported with a group of order ", reported,
              ", but its group has order ", computed);
}

}  // namespace

void ClassChecks::recheck(const LinearCode& code) const {
  if (const std::optional<std::string> fault = violation(problem_, code)) {
    throw Fault("verification failed: the search returned a wrong code: ", *fault);
  }
}

void ClassChecks::check_result(FoundClass& found) {
  const bool is_sampled = (parent_hash_ + results_) % sample_spacing == 0;
  if (results_++ > 0 && !is_sampled && !rechecks_all_) return;
  const LinearCode code = found.code();
  recheck(code);
  ++counts_.codes_rechecked;
  if (!is_sampled) return;
  try {
    compare_orders("code", found.group_order(),
                   automorphism_group_order(problem_, code, *canonizer_));
    ++counts_.groups_recomputed;
  } catch (const LimitError&) {
    // The code is too large for its automorphism group to be recomputed. The check is skipped, and
    // is not counted among those that were made.
  }
}

void ClassChecks::parent_was_reported(std::uint64_t hash) {
  ++counts_.parents_reported;
  counts_.unexpanded_hashes += hash;
}

void ClassChecks::parent_was_expanded(const BigInt& reported_order, const BigInt& order) {
  ++counts_.parents_expanded;
  counts_.unexpanded_hashes -= parent_hash_;
  if (reported_order != 0) compare_orders("parent", reported_order, order);
}

}  // namespace codeclass
