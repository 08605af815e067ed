#include "canon/hypergraph.hpp"

#include <algorithm>

#include "code/light_words.hpp"
#include "code/words.hpp"

namespace codeclass {
namespace {

// A block is a support, or its complement where that is smaller.
bool block_is_complement(int weight, int length) { return 2 * weight > length; }

std::uint32_t block_kind(int weight, bool is_coset) { return stir(2 * weight + is_coset); }

LinearCode span_of(const PaddedMatrix& basis) {
  Matrix rows(basis.rows(), basis.columns());
  for (int i = 0; i < rows.rows(); ++i) {
    std::copy_n(basis.row(i).begin(), rows.columns(), rows.row(i).begin());
  }
  return {basis.field(), std::move(rows)};
}

}  // namespace

void Hypergraph::assign(const PaddedMatrix& basis, IsometryGroup group) {
  const Field& field = basis.field();
  const int step = group.scalar_step(field);
  // Supports determine binary words. Over other fields it takes more of them to say as much.
  const int quota = field.order() == 2 ? 0 : basis.columns();
  blocks_.clear();
  if (step == 1 && LightSupportFinder::can_serve(basis)) {
    add_supports(finder_.find(basis, quota), basis.columns());
  } else {
    const Matrix words = light_words(span_of(basis), quota);
    points_.clear();
    for (int i = 0; i < words.rows(); ++i) add_word(field, step, words.row(i));
  }
  // The supports of an MDS code are all sets of their size, and tell nothing.
  if (step == 1 && blocks_[0].kind == block_kind(basis.columns() - basis.rows() + 1, false)) {
    blocks_.clear();
  }
}

void Hypergraph::add_supports(std::span<const std::uint64_t> supports, int length) {
  const std::uint64_t all = ~std::uint64_t{0} >> (64 - length);
  if (points_.size() < supports.size() * length) points_.resize(supports.size() * length);
  blocks_.resize(supports.size());
  std::uint32_t end = 0;
  for (std::size_t i = 0; i < supports.size(); ++i) {
    const int weight = std::popcount(supports[i]);
    const std::uint32_t begin = end;
    std::uint64_t rest = block_is_complement(weight, length) ? all ^ supports[i] : supports[i];
    for (; rest != 0; rest &= rest - 1) points_[end++] = std::countr_zero(rest);
    blocks_[i] = {begin, end, block_kind(weight, false)};
  }
}

void Hypergraph::add_word(const Field& field, int scalar_step, std::span<const Element> word) {
  const int length = static_cast<int>(word.size());
  const int weight = weight_of(word);
  const auto size = [this] { return static_cast<std::uint32_t>(points_.size()); };
  const auto append_points = [&](bool zeros) {
    std::uint32_t end = size();
    points_.resize(end + length);
    for (int i = 0; i < length; ++i) {
      points_[end] = i;
      end += (word[i] == 0) == zeros;
    }
    points_.resize(end);
  };
  std::uint32_t begin = size();
  append_points(block_is_complement(weight, length));
  blocks_.push_back({begin, size(), block_kind(weight, false)});
  if (scalar_step == 1) return;

  begin = size();
  append_points(false);
  const auto coset = [&](int point) { return field.log(word[point]) % scalar_step; };
  std::sort(points_.begin() + begin, points_.end(),
            [&](int a, int b) { return coset(a) < coset(b); });
  for (std::uint32_t end = begin + 1; end <= size(); ++end) {
    if (end < size() && coset(points_[end]) == coset(points_[begin])) continue;
    blocks_.push_back({begin, end, block_kind(weight, true)});
    begin = end;
  }
}

bool Hypergraph::contains(const Block& block, int point) const {
  const std::uint16_t* end = points_.data() + block.end;
  return std::find(points_.data() + block.begin, end, point) != end;
}

std::size_t Hypergraph::spread(std::span<const Block> blocks, const std::uint32_t* keys,
                               std::uint32_t* sums) const {
  std::size_t work = 0;
  for (const Block block : blocks) {
    const std::span<const std::uint16_t> points(points_.data() + block.begin,
                                                block.end - block.begin);
    std::uint32_t value = block.kind;
    for (const int point : points) value += keys[point];
    value = stir(value);
    for (const int point : points) sums[point] += value;
    work += points.size();
  }
  return work;
}

}  // namespace codeclass
