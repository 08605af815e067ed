#include "search/cliques/coset_graph.hpp"

#include <algorithm>
#include <bit>

#include "base/bits.hpp"
#include "base/hash.hpp"
#include "base/orbit.hpp"
#include "code/words/words.hpp"
#include "search/prices.hpp"
#include "search/rows/parent_test/parent_test.hpp"

namespace codeclass {

CosetGraph::CosetGraph(const Problem& problem)
    : problem_(problem), forbidden_weights_(bit(0)), builder_(problem), parent_(*problem.field) {
  for (int weight = 1; weight < max_binary_length; ++weight) {
    if (!problem.constraints.allows_weight(weight)) forbidden_weights_ |= bit(weight);
  }
}

// Builds the graph in which two cosets of the code are adjacent if wt(v) + r is an allowed weight
// for every vector v in their sum. Equal columns are not merged into one point with a multiplicity,
// because permuting them within one coset's vector would change its sums with other cosets.
void CosetGraph::assign(const LinearCode& code, int r, Canonizer& canonizer, WorkMeter& meter) {
  const auto [n, k] = Cell{code.length(), code.dimension()};
  meter.charge(price::parent_tables(n, k, bit(k)));
  parent_.assign({code.generator(), std::vector<int>(n, 1)});
  words_.assign(1, 0);
  for (int i = 0; i < k; ++i) {
    const BinaryWord row = support_mask(parent_.code().points.row(i));
    for (std::size_t u = 0; u < bit(i); ++u) words_.push_back(words_[u] ^ row);
  }
  list_neighbours(r, meter);
  index_neighbours();
  find_orbits(label_points(canonizer, problem_, parent_.code(), {}, group_order_, meter).generators,
              meter);
  // known_weights_ caches the sets of weights of cosets. A hit saves one pass over all codewords,
  // so the size of the cache is made proportional to their number.
  known_weights_.assign(2 * words_.size(), {});
}

void CosetGraph::list_neighbours(int r, WorkMeter& meter) {
  neighbours_.clear();
  RowCallback store(meter, [&](std::span<const Element> row, const Line* /*zeros*/) {
    if (neighbours_.size() == bit(max_neighbour_bits)) {
      throw LimitError("the search by cliques keeps at most 2^", max_neighbour_bits,
                       " cosets, and a ", cell_text({parent_.length(), parent_.dimension()}),
                       " code has more: choose another algorithm");
    }
    neighbours_.push_back(support_mask(row));
    meter.charge(price::elementary_steps(row.size()));
  });
  RowProblem& problem = builder_.build(parent_, r, {});
  problem.wants_zeros = false;
  enumerator_->enumerate(problem, store);
  meter.charge(price::sorted_cosets(neighbours_.size()));
  std::ranges::sort(neighbours_);
}

// Builds the index by which find() looks up a coset in the sorted list neighbours_. The index is a
// bit map of the "prefixes", the leading bits of the listed vectors. Prefixes are made so long that
// at most 1/16 of all possible ones occur, unless that would take more bits than the code's length.
// So most failing look-ups end after one bit test.
void CosetGraph::index_neighbours() {
  const int bits = std::min<int>(std::bit_width(neighbours_.size()) + 4, parent_.length());
  prefix_shift_ = parent_.length() - bits;
  buckets_.assign(bit(bits) / 32 + 1, {});
  for (int i = 0; i < neighbours_.size(); ++i) {
    const BinaryWord prefix = neighbours_[i] >> prefix_shift_;
    Bucket& bucket = buckets_[prefix / 32];
    if (bucket.prefixes == 0) bucket.first = i;
    bucket.prefixes |= bit(prefix % 32);
  }
}

void CosetGraph::find_orbits(std::span<const Isometry> generators, WorkMeter& meter) {
  orbits_ = orbit_partition(neighbours_.size(), generators, [&](int i, const Isometry& generator) {
    const BinaryWord word = permuted(neighbours_[i], generator.permutation);
    const int image = find(word ^ words_[word & (words_.size() - 1)]);
    ensure(image != absent, "an automorphism permutes the neighbours of the zero coset");
    meter.charge(price::coset_image);
    return image;
  });
  orbit_sizes_ = orbit_sizes(orbits_);
}

void CosetGraph::list_adjacent(BinaryWord vertex, std::span<const BinaryWord> cosets,
                               std::vector<BinaryWord>& found) const {
  found.resize(cosets.size());
  std::size_t count = 0;
  for (const BinaryWord coset : cosets) {
    const BinaryWord prefix = (coset ^ vertex) >> prefix_shift_;
    found[count] = coset;
    count += buckets_[prefix / 32].prefixes >> prefix % 32 & 1;
  }
  found.resize(count);
}

bool CosetGraph::allows(BinaryWord coset, int new_ones, WorkMeter& meter) {
  KnownWeights& known = known_weights_[scramble(coset) & (known_weights_.size() - 1)];
  if (known.coset != coset || known.weights == 0) {
    std::uint64_t weights = 0;
    for (const BinaryWord word : words_) weights |= bit(std::popcount(coset ^ word));
    known = {coset, weights};
    meter.add(price::elementary_steps(words_.size()));
  }
  meter.add(price::coset_lookup);
  return (known.weights << new_ones & forbidden_weights_) == 0;
}

}  // namespace codeclass
