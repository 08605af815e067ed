#include "lengthen/point_labelling.hpp"

#include <algorithm>

#include "base/integers.hpp"

namespace codeclass {

const Labelling& label_points(Canonizer& canonizer, const Field& field, const PointMultiset& code,
                              IsometryGroup group, std::span<const int> colours, BigInt& order) {
  const Labelling& labelling = canonizer.label(LinearCode(field, code.points), group, colours);
  order = labelling.group_order;
  for (const int multiplicity : code.multiplicities) {
    for (int factor = 2; factor <= multiplicity; ++factor) order *= factor;
  }
  return labelling;
}

Work point_labelling_work(const Field& field, const PointMultiset& code) {
  const int k = code.points.rows();
  const int n = code.points.columns();
  return 500 + (field.order() == 2 ? 50 : 80) * n * k +
         3 * saturated_power(field.order(), std::min(k, n - k));
}

}  // namespace codeclass
