#include "canon/native/block_finder.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/integers.hpp"
#include "canon/invariant_words.hpp"
#include "code/words/low_weight_supports.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

// The coordinates of a code are told apart by sets of coordinates derived from words of low weight.
// This limits the incidence matrix of these sets to 256 MB. The matrix is stored in submatrices
// (tiles) of 32 by 32 bits, which take 128 bytes each.
constexpr std::size_t max_block_tiles = std::size_t{1} << 21;

// Returns whether a word of this weight is represented by the set of its zero coordinates instead
// of its support. The smaller of the two sets is used.
bool block_is_complement(int weight, int length) { return 2 * weight > length; }

// Returns a label for a set of coordinates that is derived from a word, such that automorphisms of
// the code preserve labels. It is a hash of the weight of the word and of `is_coset`. That flag is
// false for the support of the word or its complement, and true for the coordinates at which the
// entries lie in one coset of the group of scalars that the equivalence allows.
std::uint32_t block_kind(int weight, bool is_coset) { return stir(2 * weight + is_coset); }

void add_support_block(std::uint64_t support, Incidence& blocks) {
  const int length = blocks.points();
  const int weight = std::popcount(support);
  if (block_is_complement(weight, length)) support ^= ~std::uint64_t{0} >> (64 - length);
  blocks.add_block(block_kind(weight, false));
  blocks.add_points(0, static_cast<std::uint32_t>(support));
  if (length > Incidence::tile) blocks.add_points(1, support >> Incidence::tile);
}

void add_support_block(std::span<const Element> word, Incidence& blocks) {
  const int length = blocks.points();
  const int weight = weight_of(word);
  const std::uint32_t flip = block_is_complement(weight, length) ? ~0U : 0;
  blocks.add_block(block_kind(weight, false));
  for (int start = 0; start < length; start += Incidence::tile) {
    const int size = std::min(Incidence::tile, length - start);
    blocks.add_points(start / Incidence::tile,
                      support_mask(word.subspan(start, size)) ^ (flip >> (Incidence::tile - size)));
  }
}

void add_coset_blocks(const Field& field, int scalar_step, std::span<const Element> word,
                      Incidence& blocks) {
  std::vector<std::pair<int, int>> points_by_coset;
  points_by_coset.reserve(word.size());
  for (int point = 0; point < word.size(); ++point) {
    if (word[point] != 0) points_by_coset.emplace_back(field.log(word[point]) % scalar_step, point);
  }
  std::sort(points_by_coset.begin(), points_by_coset.end());
  int last_coset = -1;
  for (const auto& [coset, point] : points_by_coset) {
    if (coset != last_coset)
      blocks.add_block(block_kind(static_cast<int>(points_by_coset.size()), true));
    blocks.add_points(point / Incidence::tile, 1U << point % Incidence::tile);
    last_coset = coset;
  }
  if (blocks.tiles() > max_block_tiles) {
    throw LimitError("a code of length ", word.size(), " over GF(", field.order(),
                     ") has too many words of low weight for so few allowed scalars: their table "
                     "may take 256 MB. Try an equivalence with all the scalars");
  }
}

}  // namespace

void find_blocks(const PaddedMatrix& basis, IsometryGroup group, const LabellingRules& rules,
                 Incidence& blocks) {
  const Field& field = basis.field();
  const int length = basis.columns();
  const int step = group.scalar_step(field);
  // `quota` is the least number of words of low weight to ask for, beyond the demand that they span
  // the code. A binary word is determined by its support, so a spanning set is enough. Over other
  // fields a support says less, so enough words are asked for to give about one set of coordinates
  // for each coordinate.
  const int quota = field.order() == 2 ? 0 : divide_up(length, step);
  // In an MDS code every set of n - k + 1 coordinates is the support of a word of minimum weight,
  // so these supports tell no coordinates apart and are left out.
  const int mds_weight = length - basis.rows() + 1;
  blocks.reset(length);
  std::span<const std::uint64_t> supports;
  // low_weight_supports() is quick for a short code, but whether it succeeds can depend on the
  // order of the coordinates. Equivalent codes must get corresponding supports either way, so it is
  // tried only where the fallback, invariant_words(), is sure to choose the same words.
  if (step == 1 && (rules.version == 1 || !is_large(field, length, basis.rows())))
    supports = low_weight_supports(basis, quota);
  if (!supports.empty()) {
    if (std::popcount(supports[0]) == mds_weight) return;
    for (const std::uint64_t support : supports) add_support_block(support, blocks);
    return;
  }
  const auto [words, are_of_dual, are_lightest] =
      invariant_words({field, basis.first_rows(basis.rows())}, group, quota, rules);
  // If `are_lightest` is set, `words` lists the lightest words of the code or of its dual, in
  // ascending order of weight. There is at least one, so the first has the minimum weight.
  const bool is_mds =
      are_lightest && weight_of(words.row(0)) == (are_of_dual ? basis.rows() + 1 : mds_weight);
  for (int i = 0; i < words.rows(); ++i) {
    check_stop();
    if (!is_mds) add_support_block(words.row(i), blocks);
    if (step > 1) add_coset_blocks(field, step, words.row(i), blocks);
  }
}

}  // namespace codeclass
