#include "search/cliques/clique_search.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "base/bits.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

// To find the pairs of cosets with a given sum, the list of cosets is divided into "bins" by the
// leading bits of their vectors. On average a bin has at most 2^bin_bits cosets. The next key_bits
// bits of a vector are its "key", and are few enough that a table indexed by keys stays in the
// fastest cache. Both numbers affect only the speed, and were tuned on the even [35,9,14] codes.
constexpr int bin_bits = 7;
constexpr int key_bits = 15;
// Whether a sum of two cosets is in a list is pre-tested in a table that is indexed by a few of its
// bits. This many sums are looked up before one branch tests whether any was found.
constexpr int keys_at_once = 8;

}  // namespace

void CliqueSearch::run(std::uint64_t sizes, int first, int end, const Visit& visit) {
  sizes_ = sizes;
  visit_ = &visit;
  const std::span<const BinaryWord> neighbours = graph_.neighbours();
  const int length = graph_.parent().length();
  bin_shift_ = length - std::clamp<int>(std::bit_width(neighbours.size() >> bin_bits), 0, length);
  has_key_.assign(bit(key_bits), 0);
  members_.clear();
  room_for(candidates_, std::bit_width(sizes) + 1);
  for (int next = first; next < end;) {
    first_edges_.clear();
    for (const std::size_t bin = bin_of(neighbours[next]);
         next < end && bin_of(neighbours[next]) == bin; ++next) {
      if (graph_.orbit_of(next) == next) first_edges_.push_back(next);
    }
    if (first_edges_.empty()) continue;
    common_neighbours_.assign(first_edges_.size(), {});
    if (sizes >= bit(3)) find_common_neighbours();
    for (std::size_t i = 0; i < first_edges_.size(); ++i)
      start_from(first_edges_[i], common_neighbours_[i]);
  }
}

// The next four functions find the triangles {0, a, x} in the graph on the cosets of a code: for a
// coset a adjacent to 0, they seek the cosets x for which x and x + a are adjacent to 0 too. They
// take nearly all of the search's time.

std::uint32_t CliqueSearch::key_of(BinaryWord coset) const {
  return (coset >> std::max(bin_shift_ - key_bits, 0)) & (bit(key_bits) - 1);
}

void CliqueSearch::sort_into_bins(int first_orbit) {
  const std::span<const BinaryWord> neighbours = graph_.neighbours();
  bin_starts_.assign(bit(graph_.parent().length() - bin_shift_) + 1, 0);
  members_.clear();
  keys_.clear();
  for (int i = first_orbit; i < neighbours.size(); ++i) {
    if (graph_.orbit_of(i) < first_orbit) continue;
    members_.push_back(neighbours[i]);
    keys_.push_back(key_of(neighbours[i]));
    ++bin_starts_[bin_of(neighbours[i]) + 1];
  }
  keys_.resize(members_.size() + keys_at_once);
  std::partial_sum(bin_starts_.begin(), bin_starts_.end(), bin_starts_.begin());
  spent_members_ = 0;
  meter_.charge(price::elementary_steps(2 * (neighbours.size() - first_orbit)));
}

// For each coset a in first_edges_, this finds the pairs of cosets x and x + a that are both
// adjacent to the zero coset, and lists one of each pair in common_neighbours_. The cosets are
// divided into "bins" by the leading bits of their vectors, and all those a lie in one bin s. So if
// x is in bin b, then x + a is in bin b xor s.
void CliqueSearch::find_common_neighbours() {
  if (16 * spent_members_ >= members_.size()) sort_into_bins(first_edges_.front());
  for (const int edge : first_edges_) spent_members_ += graph_.orbit_size(edge);
  const std::size_t shift = bin_of(graph_.neighbours()[first_edges_.front()]);
  for (std::size_t bin = 0; bin + 1 < bin_starts_.size(); ++bin) {
    const std::size_t other = bin ^ shift;
    if (bin <= other && bin_starts_[bin] < bin_starts_[bin + 1] &&
        bin_starts_[other] < bin_starts_[other + 1])
      add_common_neighbours(bin, other);
  }
}

// For each coset a in first_edges_, this appends to common_neighbours_ the cosets x in `bin` for
// which x + a may be in `other_bin`. (A bin holds the listed cosets with given leading bits.) It
// compares only the "keys", a few further bits of each vector. The key of x + a is the sum of the
// two keys, so one look-up in a table of the keys in `other_bin` rejects most x.
void CliqueSearch::add_common_neighbours(std::size_t bin, std::size_t other_bin) {
  const std::span<const std::uint32_t> other_keys(keys_.begin() + bin_starts_[other_bin],
                                                  keys_.begin() + bin_starts_[other_bin + 1]);
  std::uint8_t* const has_key = has_key_.data();
  const std::uint32_t* const keys = keys_.data();
  const int first = bin_starts_[bin];
  const int end = bin_starts_[bin + 1];
  for (const std::uint32_t key : other_keys) has_key[key] = 1;
  for (std::size_t i = 0; i < first_edges_.size(); ++i) {
    const BinaryWord edge = graph_.neighbours()[first_edges_[i]];
    const std::uint32_t edge_key = key_of(edge);
    for (int start = first; start < end; start += keys_at_once) {
      std::uint8_t has_any = 0;
#pragma GCC unroll 8
      for (int j = 0; j < keys_at_once; ++j) has_any |= has_key[keys[start + j] ^ edge_key];
      if (has_any == 0) [[likely]]
        continue;
      std::uint64_t hits = 0;
#pragma GCC unroll 8
      for (int j = 0; j < keys_at_once; ++j) hits |= has_key[keys[start + j] ^ edge_key] << j;
      for (const int j : Bits(hits)) {
        if (start + j < end) common_neighbours_[i].push_back(members_[start + j]);
      }
    }
  }
  for (const std::uint32_t key : other_keys) has_key[key] = 0;
  meter_.charge(first_edges_.size() * price::block_lookups(end - first));
}

// The remaining functions extend the triangles in the graph on the cosets to larger cliques, by
// backtracking with forward checking.

inline bool CliqueSearch::is_edge(BinaryWord coset) const {
  const int number = graph_.find(coset);
  return number != CosetGraph::absent && graph_.orbit_of(number) >= first_edge_;
}

// In the graph on the cosets of the code being extended, this visits the cliques that contain 0 and
// the coset a with the index `first_edge`. Any further vertex x must be adjacent to both, and then
// so is x + a. The two are listed next to each other as candidates. Adding a to all vertices of a
// clique gives the same code, and exchanges 0 with a and x with x + a. So only the first of each
// such pair need be tried as the third vertex.
void CliqueSearch::start_from(int first_edge, std::span<const BinaryWord> common_neighbours) {
  const BinaryWord edge = graph_.neighbours()[first_edge];
  first_edge_ = first_edge;
  vertices_ = {0, edge};
  candidates_[2].clear();
  for (const BinaryWord coset : common_neighbours) {
    if (coset < (coset ^ edge) && is_edge(coset ^ edge) && is_edge(coset))
      candidates_[2].insert(candidates_[2].end(), {coset, coset ^ edge});
  }
  meter_.charge(price::coset_lookup * (1 + 4 * common_neighbours.size()));
  extend(2);
}

void CliqueSearch::extend(int size) {
  if ((sizes_ & bit(size)) != 0) (*visit_)(vertices_);
  if (sizes_ >> size <= 1) return;
  const int missing = std::countr_zero(sizes_ >> size >> 1) + 1;
  const std::vector<BinaryWord>& candidates = candidates_[size];
  for (std::size_t i = 0; i + missing <= candidates.size(); i += size == 2 ? 2 : 1) {
    const BinaryWord vertex = candidates[i];
    vertices_.push_back(vertex);
    candidates_[size + 1].clear();
    if (sizes_ >> size > 3) {
      graph_.list_adjacent(vertex, std::span(candidates).subspan(i + 1), candidates_[size + 1]);
      std::erase_if(candidates_[size + 1], [&](BinaryWord other) {
        return !is_edge(other ^ vertex) || !allows_longer_sums(other ^ vertex, size);
      });
    }
    meter_.charge(price::coset_lookup * (candidates.size() - i));
    extend(size + 1);
    vertices_.pop_back();
  }
}

// Tests whether two more cosets x and y can join the clique of the first `size` vertices, as far as
// the words that combine them with other vertices are concerned. `pair` is x + y. For every
// non-empty set S of an even number of those vertices, each vector v in x + y + sum(S) gives the
// extended code a word of weight wt(v) + 2 + |S|, which must be allowed. A Gray code runs through
// the subsets of the vertices other than 0. A subset of odd size is completed by the vertex 0,
// which does not change its sum.
bool CliqueSearch::allows_longer_sums(BinaryWord pair, int size) {
  BinaryWord sum = pair;
  for (std::uint64_t step = 1; step < bit(size - 1); ++step) {
    sum ^= vertices_[1 + std::countr_zero(step)];
    const int terms = std::popcount(step ^ (step >> 1));
    if (!graph_.allows(sum, 2 + terms + terms % 2, meter_)) return false;
  }
  return true;
}

// Returns the multiplier, or weight, with which the current clique of cosets enters the double
// count that verifies the search. The search visits only cliques that contain 0 and a coset a that
// represents its orbit under the code's automorphism group, so the weight is proportional to the
// size of that orbit. If e pairs of vertices have their sum in that orbit, there are 2 e ways to
// translate one vertex to 0 and choose another that then lies in the orbit, so the weight is
// divided by 2 e. It is doubled if the clique also stands for its translate by a. That is so unless
// the translate is visited too, which happens if it has the same third vertex.
Rational CliqueSearch::flag_weight() const {
  int edges = 0;
  for (std::size_t i = 0; i < vertices_.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j)
      edges += graph_.orbit_of(graph_.find(vertices_[i] ^ vertices_[j])) == first_edge_ ? 1 : 0;
  }
  const bool visits_swapped =
      vertices_.size() == 2 || std::ranges::count(vertices_, vertices_[2] ^ vertices_[1]) > 0;
  return Rational(graph_.orbit_size(first_edge_)) / (visits_swapped ? 2 * edges : edges);
}

}  // namespace codeclass
