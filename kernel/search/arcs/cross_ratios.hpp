// This file computes an invariant of a list of points on the projective line: the sum, over all
// sets of four of the points, of a hash of their cross-ratio. No invertible linear map changes this
// sum.
//
// The hash of four points does not depend on their order, and is 0 if two coincide. Its b bits
// consist of one segment for each field automorphism, so that applying the Frobenius map to the
// points shifts the segments cyclically. The sums of hashes are taken modulo 2^b - 1, so that the
// Frobenius map shifts their bits cyclically in the same way.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/arcs/projection.hpp"

namespace codeclass {

class CrossRatios {
 public:
  // The point (x, 1) of the line is written as x, and the point (1, 0) as q.
  using LinePoint = std::uint16_t;
  using Sum = std::uint64_t;

  CrossRatios(const Field& field, int field_automorphisms);

  LinePoint line_point(const ArcPoint& point) const {
    return point[1] == 0 ? field_.order() : field_.divide(point[0], point[1]);
  }

  // A list of points of the projective line, together with the sum of the hashed cross-ratios of
  // all its sets of four points.
  struct List {
    std::vector<LinePoint> points;
    // This is the list of points as a bit mask, under which the sum of their hashed cross-ratios is
    // cached. Bit i stands for the i-th point of the projective line in the order of a fixed Singer
    // cycle. The mask is 0, and the sum is not cached, if a point repeats or if q >= 64.
    std::uint64_t set = 0;
    Sum sum = 0;
  };

  // Computes from list.points their bit mask list.set, and the sum list.sum of the hashed
  // cross-ratios of all sets of four of them.
  void complete(List& list);
  // Returns the sum of the hashed cross-ratios of all sets of four among the points of the list and
  // the further `point`.
  Sum extended(const List& list, LinePoint point);
  // Returns the sum of the hashed cross-ratios of those sets of four points of the list that
  // contain list.points[index].
  Sum share_of(const List& list, std::size_t index);

  Sum add(Sum a, Sum b) const { return reduced(a + b); }
  // Returns the least image of a sum of hashed cross-ratios under the field automorphisms, which
  // act on it by rotating its bits. Unlike the sum itself, this value does not change when an
  // invertible semilinear map is applied to the points.
  Sum least_rotation(Sum sum) const;
  bool is_moved_by_all_automorphisms(Sum sum) const;
  // Returns sum * factor modulo 2^b - 1, where b is the number of bits in the hash of a
  // cross-ratio. The factor must be below 2^16.
  Sum times(Sum sum, int factor) const { return reduced(sum * factor); }

 private:
  Sum reduced(Sum sum) const {
    sum = (sum & modulus_) + (sum >> bits_);
    return sum >= modulus_ ? sum - modulus_ : sum;
  }
  Sum rotated(Sum sum) const {
    return (sum << group_bits_ & modulus_) | sum >> (bits_ - group_bits_);
  }
  std::uint64_t class_hash(Element ratio) const;
  void find_cycle();
  Sum with_point(LinePoint point, std::span<const LinePoint> others);
  template <class Compute>
  Sum remembered(std::uint64_t set, Compute compute);

  const Field& field_;
  int automorphisms_;
  int group_bits_;
  int bits_;
  Sum modulus_;
  // For points a != b of the projective line, logarithms_[a (q + 1) + b] is the discrete logarithm
  // of the determinant of their coordinate vectors.
  std::vector<std::int16_t> logarithms_;
  // hashes_[e + 2 (q - 1)] is the hash of the cross-ratio whose discrete logarithm is e.
  std::vector<Sum> hashes_;
  std::vector<int> quotients_;

  // An entry of the cache that maps a set of points of the projective line to the sum of its hashed
  // cross-ratios. Some linear map (a Singer cycle) permutes the q + 1 points in one cycle. If a set
  // is written as a bit mask in the order of that cycle, all rotations of the mask have the same
  // sum. Only the least rotation is stored, so a small cache holds nearly all the sets that a
  // search meets.
  struct Known {
    std::uint64_t set = 0;
    Sum sum = 0;
  };
  // cycle_bits_[P] is 2^i if P is the i-th point of the projective line in the order of a fixed
  // Singer cycle. All entries are 0 if q >= 64.
  std::vector<std::uint64_t> cycle_bits_;
  std::vector<Known> known_;
};

}  // namespace codeclass
