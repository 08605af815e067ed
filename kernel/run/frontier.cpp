#include "run/frontier.hpp"

#include <algorithm>

namespace codeclass {
namespace {

constexpr std::ptrdiff_t max_claim = 1024;
constexpr std::size_t max_joined_bytes = 1 << 16;

}  // namespace

void EncodedCodes::append(const EncodedCodes& later) {
  for (const std::size_t end : later.ends) ends.push_back(bytes.size() + end);
  bytes += later.bytes;
}

std::optional<Frontier::Claim> Frontier::claim(std::size_t sharers, std::size_t backlog) {
  const auto is_free = [](const Piece& each) { return !each.claimed && !each.nodes.empty(); };
  auto piece = std::ranges::find_if(pieces_, is_free);
  if (piece == pieces_.end() || bytes_before(piece) > backlog) return std::nullopt;

  // Siblings only: the nodes behind them stay free, which keeps all workers near the front.
  std::vector<Pending>& nodes = piece->nodes;
  const auto stranger = std::find_if(nodes.rbegin(), nodes.rend(), [&](const Pending& node) {
    return node.depth != nodes.back().depth || &nodes.back() - &node >= max_claim;
  });
  // Some of the last free nodes are left for the next worker to finish.
  if (stranger == nodes.rend() && std::none_of(std::next(piece), pieces_.end(), is_free)) ++sharers;
  const std::size_t size = std::max<std::size_t>((stranger - nodes.rbegin()) / sharers, 1);
  if (size < nodes.size()) {
    piece = pieces_.emplace(piece);
    piece->nodes.assign(std::move_iterator(nodes.end() - size), std::move_iterator(nodes.end()));
    nodes.resize(nodes.size() - size);
  }
  piece->claimed = true;
  return piece;
}

std::size_t Frontier::bytes_before(Claim claim) const {
  std::size_t bytes = 0;
  for (auto piece = pieces_.begin(); piece != claim; ++piece) bytes += piece->codes.bytes.size();
  return bytes;
}

void Frontier::add_codes(Claim claim, EncodedCodes codes) {
  if (codes.empty()) return;
  join_codes_before(pieces_.insert(claim, {std::move(codes), {}}));
}

void Frontier::release(Claim claim, std::size_t untouched, std::vector<Pending> descendants) {
  claim->claimed = false;
  claim->nodes.resize(untouched);
  std::ranges::move(descendants, std::back_inserter(claim->nodes));
  if (claim->nodes.empty()) join_codes_before(pieces_.erase(claim));
}

// Keeps the list short while a slow expansion holds up many small batches of codes.
void Frontier::join_codes_before(Claim piece) {
  if (piece == pieces_.begin() || piece == pieces_.end()) return;
  EncodedCodes& earlier = std::prev(piece)->codes;
  if (earlier.empty() || piece->codes.empty()) return;
  if (earlier.bytes.size() + piece->codes.bytes.size() > max_joined_bytes) return;
  earlier.append(piece->codes);
  pieces_.erase(piece);
}

EncodedCodes Frontier::take_front_codes() {
  if (pieces_.empty() || pieces_.front().codes.empty()) return {};
  EncodedCodes codes = std::move(pieces_.front().codes);
  pieces_.pop_front();
  return codes;
}

}  // namespace codeclass
