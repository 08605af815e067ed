#include "search/columns/binary_symmetries.hpp"

#include "base/bits.hpp"
#include "base/hash.hpp"

namespace codeclass {
namespace {

constexpr BinarySymmetries::Permutation identity_permutation = [] {
  BinarySymmetries::Permutation permutation{};
  for (std::size_t i = 0; i < permutation.size(); ++i) permutation[i] = i;
  return permutation;
}();

}  // namespace

bool BinarySymmetries::find(const SystematicMatrix<BinarySpace>& matrix, Enumerators enumerators) {
  if (matrix.length() > max_length) return false;
  columns_ = matrix.columns();
  rows_ = matrix.rows();
  enumerators_ = enumerators;
  generators_.clear();
  order_ = 1;
  refinements_ = 0;
  gave_up_ = false;

  Level& start = first_path_[0];
  start.sum = 0;
  ambiguous_ = 0;
  for (int i = 0; i < matrix.length(); ++i) {
    start.colours[i] = enumerators(matrix[i]);
    orbits_[i] = bit(i);
    ambiguous_ |= bit(i);
  }
  if (any_ambiguous()) merge_twins();
  if (any_ambiguous()) refine_by_all_pairs();
  if (any_ambiguous()) search(0);
  return !gave_up_;
}

// Removes from ambiguous_ each coordinate whose colour, the value of an invariant, differs from
// that of all the others, since every automorphism of the code fixes such a coordinate. Returns
// whether any coordinate is left in ambiguous_.
bool BinarySymmetries::any_ambiguous() {
  if (ambiguous_ != 0) ambiguous_ = tied(first_path_[0]);
  return ambiguous_ != 0;
}

// Returns the column at this coordinate of a generator matrix of the null space of (I | A). That
// generator matrix has a row for each column of A. Bit j of the result is the entry in the row that
// belongs to column j of (I | A).
auto BinarySymmetries::dual_column(int coordinate) const -> Mask {
  if (coordinate >= rows_) return bit(coordinate);
  Mask column = 0;
  for (std::size_t j = rows_; j < columns_.size(); ++j) {
    column |= Mask{(columns_[j] >> coordinate) & 1} << j;
  }
  return column;
}

// Finds the sets of "twins": coordinates whose columns are equal in a generator matrix of the code
// or of its dual. Every permutation of such a set is an automorphism. This records those
// automorphisms, and leaves only one coordinate of each set for the search for further ones.
void BinarySymmetries::merge_twins() {
  std::array<Mask, max_length> columns;
  for (const int i : Bits(ambiguous_)) columns[i] = dual_column(i);
  Mask firsts = 0;
  for (const int i : Bits(ambiguous_)) {
    twins_[i] = bit(i);
    firsts |= bit(i);
    for (const int first : Bits(firsts ^ bit(i))) {
      if (columns_[first] != columns_[i] && columns[first] != columns[i]) continue;
      firsts ^= bit(i);
      twins_[first] |= bit(i);
      multiply_order(std::popcount(twins_[first]));
      Permutation swap = identity_permutation;
      std::swap(swap[first], swap[i]);
      add_generator(swap, bit(i));
      break;
    }
  }
  ambiguous_ = firsts;
}

void BinarySymmetries::refine_by_all_pairs() {
  auto& colours = first_path_[0].colours;
  ShortList refined;
  for (const int i : Bits(ambiguous_)) {
    std::uint64_t sum = colours[i];
    for (std::size_t j = 0; j < columns_.size(); ++j) {
      sum += pair_hash(colours[j], enumerators_(columns_[i] ^ columns_[j]));
    }
    refined[i] = sum >> 16;
  }
  for (const int i : Bits(ambiguous_)) colours[i] = refined[i];
}

// Refines the colouring `from` of the coordinates into `to`, by individualising one coordinate,
// whose column is c. Let s be the sum of all individualised columns, including c, and let W(y) be a
// hash of the weight enumerator of the coset with syndrome y. The new colour of a column p is a
// hash of its old colour, W(p + c) and W(p + s).
void BinarySymmetries::individualise(const Level& from, int coordinate, Level& to) {
  gave_up_ |= ++refinements_ > max_refinements;
  to.chosen = coordinate;
  to.sum = from.sum ^ columns_[coordinate];
  to.checksum = 0;
  for (const int i : Bits(ambiguous_)) {
    const std::uint64_t pair = enumerators_(columns_[i] ^ columns_[coordinate]);
    const std::uint32_t tuple = enumerators_(columns_[i] ^ to.sum);
    to.colours[i] = scramble((pair << 32 | tuple) + from.colours[i] + (i == coordinate ? 1 : 0));
    to.checksum += to.colours[i];
  }
}

// Finds generators of the group of automorphisms that fix the first `depth` individualised
// coordinates. It individualises further coordinates until all colours differ, and stores these
// colourings in first_path_. On the way back it finds the orbit of each of those coordinates under
// the stabilizer of the ones before it. The group's order is the product of the sizes of these
// orbits [Sims70].
void BinarySymmetries::search(int depth) {
  const Level& level = first_path_[depth];
  const Mask undecided = tied(level);
  if (undecided == 0 || depth == max_depth) {
    leaf_depth_ = depth;
    gave_up_ |= undecided != 0;
    return;
  }
  const int chosen = std::countr_zero(undecided);
  individualise(level, chosen, first_path_[depth + 1]);
  search(depth + 1);
  for (int i = 1; i <= depth; ++i) trial_path_[i].chosen = first_path_[i].chosen;
  for (const int other : Bits(places_of(level.colours[chosen], level.colours, undecided))) {
    if ((orbits_[chosen] & bit(other)) == 0) search_image(level, depth, other);
  }
  multiply_order(std::popcount(orbits_[chosen] & ambiguous_));
}

// first_path_ and trial_path_ are two sequences of colourings of the coordinates, in which one more
// coordinate is individualised at each step. This looks for an automorphism of the code that maps
// the individualised coordinates of first_path_, in order, to a sequence that starts with the first
// `depth` of trial_path_ and then `coordinate`. If there is one, this records it as a generator and
// returns true.
bool BinarySymmetries::search_image(const Level& from, int depth, int coordinate) {
  if (gave_up_) return false;
  Level& level = trial_path_[depth + 1];
  const Level& target = first_path_[depth + 1];
  individualise(from, coordinate, level);
  if (level.checksum != target.checksum) return false;
  if (depth + 1 == leaf_depth_) return add_leaf_automorphism();

  const std::uint32_t colour = target.colours[first_path_[depth + 2].chosen];
  for (const int next : Bits(places_of(colour, level.colours, ambiguous_))) {
    if (search_image(level, depth + 1, next)) return true;
  }
  return false;
}

// first_path_ and trial_path_ are two sequences of ever finer colourings of the coordinates. The
// last colouring of first_path_ gives all coordinates in ambiguous_ different colours, so at most
// one permutation carries it to the last colouring of trial_path_. If that permutation is an
// automorphism of the code, this records it as a generator and returns true.
bool BinarySymmetries::add_leaf_automorphism() {
  Permutation permutation = identity_permutation;
  Mask moved = 0;
  for (const int i : Bits(ambiguous_)) {
    const Mask matches = places_of(first_path_[leaf_depth_].colours[i],
                                   trial_path_[leaf_depth_].colours, ambiguous_);
    if (matches == 0) return false;
    Mask images = twins_[std::countr_zero(matches)];
    if (std::popcount(images) != std::popcount(twins_[i])) return false;
    moved |= matches == bit(i) ? 0 : bit(i);
    for (const int twin : Bits(twins_[i])) {
      permutation[twin] = std::countr_zero(images);
      images &= images - 1;
    }
  }
  for (int depth = 1; depth <= leaf_depth_; ++depth) {
    if (permutation[first_path_[depth].chosen] != trial_path_[depth].chosen) return false;
  }
  if (!is_automorphism(permutation)) return false;
  add_generator(permutation, moved);
  return true;
}

// Returns whether this permutation g of the coordinates is an automorphism of the binary code
// generated by (I | A). That holds if, whenever column j is the sum of the unit columns i in a set
// S, column g(j) is the sum of the columns g(i) for i in S.
bool BinarySymmetries::is_automorphism(const Permutation& permutation) const {
  Vector defects = 0;
  for (std::size_t j = rows_; j < columns_.size(); ++j) {
    Vector sum = columns_[permutation[j]];
    for (int i = 0; i < rows_; ++i) sum ^= columns_[permutation[i]] * ((columns_[j] >> i) & 1);
    defects |= sum;
  }
  return defects == 0;
}

// Records an automorphism as a generator of the code's group, and merges the orbits of coordinates
// that it connects. The mask `moved` must have a coordinate from every orbit that the automorphism
// joins to another.
void BinarySymmetries::add_generator(const Permutation& permutation, Mask moved) {
  generators_.push_back(permutation);
  for (const int i : Bits(moved)) {
    const Mask joined = orbits_[i] | orbits_[permutation[i]];
    if (joined == orbits_[i]) continue;
    for (const int member : Bits(joined)) orbits_[member] = joined;
  }
}

void BinarySymmetries::multiply_order(std::uint64_t factor) {
  gave_up_ |= __builtin_mul_overflow(order_, factor, &order_);
}

}  // namespace codeclass
