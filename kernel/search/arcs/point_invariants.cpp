#include "search/arcs/point_invariants.hpp"

#include <algorithm>

#include "base/hash.hpp"
#include "search/prices.hpp"

namespace codeclass {

PointInvariants::PointInvariants(const Field& field, int dimension, int field_automorphisms)
    : field_(field),
      dimension_(dimension),
      ratios_(field, field_automorphisms),
      projections_(field) {}

void PointInvariants::list_line_points(std::span<const ArcPoint> images, CrossRatios::List& list,
                                       WorkMeter& meter) {
  list.points.clear();
  for (const ArcPoint& image : images) {
    if (!is_zero(image)) list.points.push_back(ratios_.line_point(image));
  }
  ratios_.complete(list);
  meter.charge(price::projection(images.size(), dimension_) +
               price::cross_ratios(list.points.size(), list.set != 0));
}

void PointInvariants::set_parent(std::span<const ArcPoint> members,
                                 std::span<const ArcPoint> candidates, std::vector<Sum>& sums,
                                 WorkMeter& meter) {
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

PointInvariants::Sum PointInvariants::sum_with(Line& line, int candidate, WorkMeter& meter) {
  if (std::exchange(line.candidate, candidate) == candidate) return line.sum;
  meter.charge(price::cross_ratios_of_point(line.members.points.size(), line.members.set != 0));
  const LinePoint point = line.candidates[candidate];
  return line.sum = point == in_centre ? line.members.sum : ratios_.extended(line.members, point);
}

bool PointInvariants::is_greatest(int candidate, std::span<const char> is_eligible,
                                  std::vector<Sum>& sums, WorkMeter& meter) {
  sums.assign(members_ + 1, 0);
  project(field_, dimension_, points_[members_ + candidate], std::span(points_).first(members_),
          images_);
  const auto add_line = [&](std::span<const int> rest_of_centre, std::span<const ArcPoint> images) {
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

PointInvariants::Sum PointInvariants::second_invariant(std::span<const ArcPoint> set,
                                                       std::span<const Sum> sums, int point,
                                                       WorkMeter& meter) {
  project(field_, dimension_, set[point], set, images_);
  Sum total = 0;
  const auto add_line = [&](std::span<const int> /*rest_of_centre*/,
                            std::span<const ArcPoint> images) {
    list_line_points(images, list_, meter);
    for (std::size_t i = 0, index = 0; i < set.size(); ++i) {
      if (is_zero(images[i])) continue;
      // This adds a hash of three sums of hashed cross-ratios: those of the points i and `point`,
      // and that of the sets of four on this line that contain the image of i. A field automorphism
      // rotates the bits of all three alike. So they are combined linearly before the least
      // rotation is taken, which loses less information than normalizing each alone.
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

}  // namespace codeclass
