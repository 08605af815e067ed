// This file computes invariants of the points of a set in PG(k - 1, q), following [CS09].
//
// A "centre" is a set of k - 2 independent members of the set. Projection from a centre maps the
// other members to a line, and their images have a sum of hashed cross-ratios (cross_ratios.hpp).
// The first invariant of a point P is the total of these sums over all centres that contain P, made
// independent of field automorphisms by least_rotation(). The projections from the centres of a set
// are computed once for all the sets that extend it by one point.
#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "base/hash.hpp"
#include "base/work.hpp"
#include "search/arcs/cross_ratios.hpp"
#include "search/prices.hpp"

namespace codeclass {

class PointInvariants {
 public:
  using Sum = CrossRatios::Sum;

  PointInvariants(const Field& field, int dimension, int field_automorphisms)
      : field_(field),
        dimension_(dimension),
        ratios_(field, field_automorphisms),
        projections_(field) {}

  // Prepares for testing the sets that consist of `members` and one of the `candidates`, which
  // is_greatest() refers to by index. For each member P it also computes its entry of `sums`: the
  // total of the hashed cross-ratios in the projections of the members onto a line from P and k - 3
  // other members. Linear maps preserve that total, but field automorphisms rotate its bits.
  void set_parent(std::span<const ArcPoint> members, std::span<const ArcPoint> candidates,
                  std::vector<Sum>& sums, WorkMeter& meter) {
    members_ = static_cast<int>(members.size());
    points_.assign(members.begin(), members.end());
    points_.insert(points_.end(), candidates.begin(), candidates.end());
    sums.assign(members_, 0);
    lines_by_member_.resize(std::max<std::size_t>(lines_by_member_.size(), members_));
    for (std::vector<int>& lines : lines_by_member_) lines.clear();

    int count = 0;
    const auto add_line = [&](std::span<const int> centre, std::span<const ArcPoint> images) {
      if (count == lines_.size()) lines_.emplace_back();
      Line& line = lines_[count];
      line.candidate = -1;
      list_line_points(images.first(members_), line.members, meter);
      line.candidates.clear();
      for (const ArcPoint& image : images.subspan(members_)) {
        line.candidates.push_back(is_zero(image) ? in_centre : ratios_.line_point(image));
      }
      for (const int member : centre) {
        sums[member] = ratios_.add(sums[member], line.members.sum);
        lines_by_member_[member].push_back(count);
      }
      ++count;
      meter.charge(price::projection(images.size(), dimension_));
    };
    projections_.for_each(points_, dimension_, members_, dimension_ - 2, add_line);
  }

  // Makes the cheap part of the test whether a new point is the canonical one to delete from a set
  // in PG(k - 1, q). The set consists of the members given to set_parent() and the new point, which
  // is the candidate with this index. Each point has a total of hashed cross-ratios, whose
  // least_rotation() is its first invariant. Returns whether no member i for which is_eligible[i]
  // is set has a greater first invariant than the candidate. If so, `sums` receives the totals of
  // all points, with that of the candidate last.
  bool is_greatest(int candidate, std::span<const char> is_eligible, std::vector<Sum>& sums,
                   WorkMeter& meter) {
    sums.assign(members_ + 1, 0);
    project(field_, dimension_, points_[members_ + candidate], std::span(points_).first(members_),
            images_);
    const auto add_line = [&](std::span<const int> rest_of_centre,
                              std::span<const ArcPoint> images) {
      list_line_points(images, list_, meter);
      sums.back() = ratios_.add(sums.back(), list_.sum);
      for (const int member : rest_of_centre) sums[member] = ratios_.add(sums[member], list_.sum);
    };
    projections_.for_each(images_, dimension_ - 1, members_, dimension_ - 3, add_line);

    const Sum own = ratios_.least_rotation(sums.back());
    for (int member = 0; member < members_; ++member) {
      for (const int line : lines_by_member_[member]) {
        sums[member] = ratios_.add(sums[member], sum_with(lines_[line], candidate, meter));
      }
      if (is_eligible[member] != 0 && ratios_.least_rotation(sums[member]) > own) return false;
    }
    return true;
  }

  // Returns a finer invariant of the point P = set[point], for breaking ties between the hashes in
  // `sums`, which has one for each point of the set. It adds up one term for each projection onto a
  // line from k - 2 independent members that include P, and each member Q outside their span. The
  // term is a hash of the entries of `sums` for P and Q, and of the cross-ratios of the sets of
  // four projected points that contain the image of Q.
  Sum second_invariant(std::span<const ArcPoint> set, std::span<const Sum> sums, int point,
                       WorkMeter& meter) {
    project(field_, dimension_, set[point], set, images_);
    Sum total = 0;
    const auto add_line = [&](std::span<const int> /*rest_of_centre*/,
                              std::span<const ArcPoint> images) {
      list_line_points(images, list_, meter);
      for (std::size_t i = 0, index = 0; i < set.size(); ++i) {
        if (is_zero(images[i])) continue;
        // The set of points has been projected onto a line. This adds a hash of three sums of
        // hashed cross-ratios: those of the points i and `point`, and that of the sets of four
        // projected points that contain the projection of i. A field automorphism rotates the bits
        // of all three alike. So they are combined linearly before the least such rotation is
        // taken, which loses less information than normalizing each alone.
        const Sum both = ratios_.add(ratios_.times(sums[i], 251), sums[point]);
        total += scramble(ratios_.least_rotation(
            ratios_.add(ratios_.times(both, 241), ratios_.share_of(list_, index++))));
        meter.charge(price::cross_ratios_of_point(list_.points.size(), list_.set != 0));
      }
    };
    projections_.for_each(images_, dimension_ - 1, static_cast<int>(set.size()), dimension_ - 3,
                          add_line);
    return total;
  }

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
    // cross-ratios of the members of an arc or cap and one further point, the candidate of index
    // `candidate`, after all are projected onto a line.
    int candidate = -1;
    Sum sum = 0;
  };

  Sum sum_with(Line& line, int candidate, WorkMeter& meter) {
    if (std::exchange(line.candidate, candidate) == candidate) return line.sum;
    meter.charge(price::cross_ratios_of_point(line.members.points.size(), line.members.set != 0));
    const LinePoint point = line.candidates[candidate];
    return line.sum = point == in_centre ? line.members.sum : ratios_.extended(line.members, point);
  }

  void list_line_points(std::span<const ArcPoint> images, CrossRatios::List& list,
                        WorkMeter& meter) {
    list.points.clear();
    for (const ArcPoint& image : images) {
      if (!is_zero(image)) list.points.push_back(ratios_.line_point(image));
    }
    ratios_.complete(list);
    meter.charge(price::projection(images.size(), dimension_) +
                 price::cross_ratios(list.points.size(), list.set != 0));
  }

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
