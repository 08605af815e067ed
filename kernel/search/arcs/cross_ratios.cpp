#include "search/arcs/cross_ratios.hpp"

#include <algorithm>

#include "base/bits.hpp"
#include "base/hash.hpp"

namespace codeclass {

// Tabulates the logarithms of the determinants of pairs of points of the projective line, and the
// hash of each cross-ratio. A hash has at most 40 bits, so the hashed cross-ratios of one point
// with all triples from 256 others add up without overflow in 64 bits.
CrossRatios::CrossRatios(const Field& field, int field_automorphisms)
    : field_(field),
      automorphisms_(field_automorphisms),
      group_bits_(40 / automorphisms_),
      bits_(group_bits_ * automorphisms_),
      modulus_((Sum{1} << bits_) - 1) {
  const int q = field.order();
  for (int a = 0; a <= q; ++a) {
    for (int b = 0; b <= q; ++b) {
      const Element determinant = a == q || a == b ? 1
                                  : b == q         ? field.negate(1)
                                                   : field.subtract(a, b);
      logarithms_.push_back(static_cast<std::int16_t>(field.log(determinant)));
    }
  }
  for (int logarithm = 0; logarithm < 4 * (q - 1); ++logarithm) {
    Sum& hash = hashes_.emplace_back(0);
    for (int i = 0; i < automorphisms_ && field.exp(logarithm) != 1; ++i) {
      hash = hash << group_bits_ |
             class_hash(field.frobenius(field.exp(logarithm), i)) >> (64 - group_bits_);
    }
  }
  cycle_bits_.resize(q + 1);
  if (q < 64) find_cycle();
}

// Finds a Singer cycle by trial. One of the maps (x, y) -> (a x + b y, x) permutes the q + 1 points
// of the line in one cycle.
void CrossRatios::find_cycle() {
  const int q = field_.order();
  known_.resize(bit(std::clamp(q - 3, 4, 19)));
  for (int map = 0; std::ranges::count(cycle_bits_, 0) > 0; ++map) {
    const auto a = static_cast<Element>(map % q);
    const auto b = static_cast<Element>(map / q + 1);
    std::ranges::fill(cycle_bits_, 0);
    ArcPoint point = {1};
    for (int place = 0; place <= q; ++place) {
      cycle_bits_[line_point(point)] = bit(place);
      point = {field_.add(field_.multiply(a, point[0]), field_.multiply(b, point[1])), point[0]};
    }
  }
}

// Returns a hash of the cross-ratio r of four points that does not depend on their order.
// Reordering the points gives up to six values, which r -> 1 / r and r -> 1 - r generate, and the
// least of them is hashed.
std::uint64_t CrossRatios::class_hash(Element ratio) const {
  Element least = ratio;
  for (int i = 0; i < 6; ++i) {
    ratio = i % 2 == 0 ? field_.invert(ratio) : field_.subtract(1, ratio);
    least = std::min(least, ratio);
  }
  return scramble(least);
}

// Returns the sum of the hashed cross-ratios of the sets of four that consist of `point` and three
// of `others`. The cross-ratio of a, b, c and d is
// (det(a, c) / det(b, c)) / (det(a, d) / det(b, d)), so its logarithm is a difference of two
// entries of `quotients`.
CrossRatios::Sum CrossRatios::with_point(LinePoint point, std::span<const LinePoint> others) {
  const int line_size = field_.order() + 1;
  const std::int16_t* const from_a = &logarithms_[std::size_t{point} * line_size];
  const Sum* const hashes = &hashes_[hashes_.size() / 2];
  quotients_.resize(std::max(quotients_.size(), others.size()));
  int* const quotients = quotients_.data();
  Sum sum = 0;
  for (std::size_t i = 2; i < others.size(); ++i) {
    const LinePoint b = others[i];
    if (b == point) continue;
    const std::int16_t* const from_b = &logarithms_[std::size_t{b} * line_size];
    int count = 0;
    for (const LinePoint c : others.first(i)) {
      quotients[count] = from_a[c] - from_b[c];
      count += c != point && c != b;
    }
    for (int c = 1; c < count; ++c) {
      const Sum* const row = hashes + quotients[c];
      for (int d = 0; d < c; ++d) sum += row[-quotients[d]];
    }
  }
  return reduced(sum);
}

// Returns the sum of the hashed cross-ratios for the points of the projective line in the bit mask
// `set`. The bits follow a Singer cycle, so rotating the mask does not change the sum. It looks in
// the cache known_ under the least rotation, and calls compute() if the sum is not there. The mask
// 0 means that the points cannot be cached, and compute() is then always called.
template <class Compute>
CrossRatios::Sum CrossRatios::remembered(std::uint64_t set, Compute compute) {
  if (set == 0) return compute();
  const int q = field_.order();
  const std::uint64_t line = ~std::uint64_t{0} >> (63 - q);
  std::uint64_t least = line;
  for (const int place : Bits(set))
    least = std::min(least, (set >> place | set << 1 << (q - place)) & line);
  Known& known = known_[scramble(least) & (known_.size() - 1)];
  if (known.set != least) known = {least, compute()};
  return known.sum;
}

void CrossRatios::complete(List& list) {
  const std::span<const LinePoint> points = list.points;
  list.set = 0;
  for (const LinePoint point : points) list.set |= cycle_bits_[point];
  if (std::popcount(list.set) != std::ssize(points)) list.set = 0;
  list.sum = remembered(list.set, [&] {
    Sum sum = 0;
    for (std::size_t i = 3; i < points.size(); ++i)
      sum = add(sum, with_point(points[i], points.first(i)));
    return sum;
  });
}

CrossRatios::Sum CrossRatios::extended(const List& list, LinePoint point) {
  const bool is_set = list.set != 0 && (list.set & cycle_bits_[point]) == 0;
  return remembered(is_set ? list.set | cycle_bits_[point] : 0,
                    [&] { return add(list.sum, with_point(point, list.points)); });
}

// Returns the sum of the hashed cross-ratios of those sets of four points of the list that contain
// list.points[index]. It is found as the sum for the whole list minus the sum for the list without
// that point, since the latter can be cached. with_point() may be given the whole list, because the
// hash is 0 if two of the four points coincide.
CrossRatios::Sum CrossRatios::share_of(const List& list, std::size_t index) {
  const LinePoint point = list.points[index];
  const Sum rest = remembered(list.set & ~cycle_bits_[point], [&] {
    return add(list.sum, modulus_ - with_point(point, list.points));
  });
  return add(list.sum, modulus_ - rest);
}

CrossRatios::Sum CrossRatios::least_rotation(Sum sum) const {
  Sum least = sum;
  for (int i = 1; i < automorphisms_; ++i) least = std::min(least, sum = rotated(sum));
  return least;
}

bool CrossRatios::is_moved_by_all_automorphisms(Sum sum) const {
  Sum image = sum;
  for (int i = 1; i < automorphisms_; ++i) {
    if ((image = rotated(image)) == sum) return false;
  }
  return true;
}

}  // namespace codeclass
