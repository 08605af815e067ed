// This file computes invariants of the points of a set in PG(k - 1, q), following [CS09].
//
// A "centre" is a set of k - 2 independent members of the set. Projection from a centre maps the
// other members to a line, and their images have a sum of hashed cross-ratios (cross_ratios.hpp).
// The first invariant of a point P is the total of these sums over all centres that contain P, made
// independent of field automorphisms by least_rotation(). The projections from the centres of a set
// are computed once for all the sets that extend it by one point.
#pragma once

#include <span>
#include <vector>

#include "base/work.hpp"
#include "search/arcs/cross_ratios.hpp"

namespace codeclass {

class PointInvariants {
 public:
  using Sum = CrossRatios::Sum;

  PointInvariants(const Field& field, int dimension, int field_automorphisms);

  // Prepares for testing the sets that consist of `members` and one of the `candidates`, which
  // is_greatest() refers to by index. For each member P it also computes its entry of `sums`: the
  // total of the hashed cross-ratios in the projections of the members onto a line from P and k - 3
  // other members. Linear maps preserve that total, but field automorphisms rotate its bits.
  void set_parent(std::span<const ArcPoint> members, std::span<const ArcPoint> candidates,
                  std::vector<Sum>& sums, WorkMeter& meter);

  // Makes the cheap part of the parent test for the set that consists of the members given to
  // set_parent() and the candidate with this index. Each point has a total of hashed cross-ratios,
  // whose least_rotation() is its first invariant. Returns whether no member i for which
  // is_eligible[i] is set has a greater first invariant than the candidate. If so, `sums` receives
  // the totals of all points, with that of the candidate last.
  bool is_greatest(int candidate, std::span<const char> is_eligible, std::vector<Sum>& sums,
                   WorkMeter& meter);

  // Returns a finer invariant of the point P = set[point], for breaking ties between the hashes in
  // `sums`, which has one for each point of the set. It adds up one term for each projection onto a
  // line from k - 2 independent members that include P, and each member Q outside their span. The
  // term is a hash of the entries of `sums` for P and Q, and of the cross-ratios of the sets of
  // four projected points that contain the image of Q.
  Sum second_invariant(std::span<const ArcPoint> set, std::span<const Sum> sums, int point,
                       WorkMeter& meter);

  const CrossRatios& ratios() const { return ratios_; }

 private:
  using LinePoint = CrossRatios::LinePoint;
  static constexpr LinePoint in_centre = 0xffff;

  // The images on a line of the members of a set in PG(k - 1, q), and of the candidates for its
  // next point, under projection from k - 2 independent members.
  struct Line {
    CrossRatios::List members;
    std::vector<LinePoint> candidates;
    // These two fields cache the last result of sum_with(). `sum` is the sum of the hashed
    // cross-ratios of the projected members together with the projected candidate of index
    // `candidate`.
    int candidate = -1;
    Sum sum = 0;
  };

  Sum sum_with(Line& line, int candidate, WorkMeter& meter);
  void list_line_points(std::span<const ArcPoint> images, CrossRatios::List& list,
                        WorkMeter& meter);

  const Field& field_;
  int dimension_;
  CrossRatios ratios_;
  Projections projections_;

  int members_ = 0;
  // points_ lists the members of the set given to set_parent(), and then the candidates for its
  // next point.
  std::vector<ArcPoint> points_;
  // lines_ has an entry for each choice of k - 2 independent members of the set, from which the
  // other points are projected onto a line. It never shrinks, so that the memory of its entries is
  // reused.
  std::vector<Line> lines_;
  std::vector<std::vector<int>> lines_by_member_;

  std::vector<ArcPoint> images_;
  CrossRatios::List list_;
};

}  // namespace codeclass
