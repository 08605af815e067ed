#include "run/frontier.hpp"

#include <algorithm>

namespace codeclass {
namespace {

// A thread takes at most max_claim nodes at once from the shared list of unfinished nodes of the
// search tree. Two blocks of codes that wait in that list for output are joined only up to
// max_joined_bytes. Both limits bound the copying that is done while other threads wait for the
// lock on that list.
constexpr std::ptrdiff_t max_claim = 1024;
constexpr std::size_t max_joined_bytes = 1 << 16;

}  // namespace

void EncodedCodes::append(const EncodedCodes& later) {
  if (!keys.empty() || !later.keys.empty()) {
    keys.resize(ends.size());
    keys.insert(keys.end(), later.keys.begin(), later.keys.end());
    keys.resize(ends.size() + later.ends.size());
  }
  for (const std::size_t end : later.ends) ends.push_back(bytes.size() + end);
  bytes += later.bytes;
}

void EncodedCodes::end_code(std::string key) {
  ends.push_back(bytes.size());
  if (keys.empty() && key.empty()) return;
  keys.resize(ends.size());
  keys.back() = std::move(key);
}

std::optional<Frontier::Claim> Frontier::claim(std::size_t sharers, std::size_t backlog) {
  const auto is_free = [](const Segment& each) { return !each.claimed && !each.nodes.empty(); };
  auto segment = std::ranges::find_if(segments_, is_free);
  if (segment == segments_.end() || bytes_before(segment) > backlog) return std::nullopt;

  // A thread takes only consecutive nodes at one depth of the search tree, and leaves the later
  // nodes to others. That keeps all threads near the front of the depth-first order, so that few
  // codes must wait for output.
  std::vector<PendingNode>& nodes = segment->nodes;
  const auto other_depth = std::find_if(nodes.rbegin(), nodes.rend(), [&](const PendingNode& node) {
    return node.depth != nodes.back().depth || &nodes.back() - &node >= max_claim;
  });
  // If `nodes` are the only nodes of the search tree that no thread has reserved, and they are few
  // and of one depth, divide them as if among one more thread, so that some are left for the next
  // thread that becomes idle.
  if (other_depth == nodes.rend() && std::none_of(std::next(segment), segments_.end(), is_free))
    ++sharers;
  const std::size_t size = std::max<std::size_t>((other_depth - nodes.rbegin()) / sharers, 1);
  if (size < nodes.size()) {
    segment = segments_.emplace(segment);
    segment->nodes.assign(std::move_iterator(nodes.end() - size), std::move_iterator(nodes.end()));
    nodes.resize(nodes.size() - size);
  }
  segment->claimed = true;
  return segment;
}

std::size_t Frontier::bytes_before(Claim claim) const {
  std::size_t bytes = 0;
  for (auto segment = segments_.begin(); segment != claim; ++segment)
    bytes += segment->codes.bytes.size();
  return bytes;
}

void Frontier::add_codes(Claim claim, EncodedCodes codes) {
  if (codes.empty()) return;
  join_codes_before(segments_.insert(claim, {std::move(codes), {}}));
}

void Frontier::release(Claim claim, std::size_t untouched, std::vector<PendingNode> descendants) {
  claim->claimed = false;
  claim->nodes.resize(untouched);
  std::ranges::move(descendants, std::back_inserter(claim->nodes));
  if (claim->nodes.empty()) join_codes_before(segments_.erase(claim));
}

// `segment` is an entry of the list of unfinished nodes of the search tree and of codes that wait
// for output. If it and the entry before it both hold codes, and are small, this joins them into
// one. That keeps the list short while one slow node holds up the output of many small blocks of
// codes behind it.
void Frontier::join_codes_before(Claim segment) {
  if (segment == segments_.begin() || segment == segments_.end()) return;
  EncodedCodes& earlier = std::prev(segment)->codes;
  if (earlier.empty() || segment->codes.empty()) return;
  if (earlier.bytes.size() + segment->codes.bytes.size() > max_joined_bytes) return;
  earlier.append(segment->codes);
  segments_.erase(segment);
}

EncodedCodes Frontier::take_front_codes() {
  if (segments_.empty() || segments_.front().codes.empty()) return {};
  EncodedCodes codes = std::move(segments_.front().codes);
  segments_.pop_front();
  return codes;
}

}  // namespace codeclass
