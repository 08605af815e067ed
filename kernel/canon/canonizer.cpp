#include "canon/canonizer.hpp"

#include "base/orbit.hpp"
#include "base/text.hpp"
#include "canon/nauty/coloured_graph.hpp"

namespace codeclass {

std::vector<int> coordinate_orbits(int length, const std::vector<Isometry>& generators) {
  return orbit_partition(length, generators,
                         [](int i, const Isometry& g) { return g.permutation[i]; });
}

std::unique_ptr<Canonizer> make_canonizer(CanonizerKind kind, const LabellingRules& rules) {
  if (kind == CanonizerKind::nauty) return make_nauty_canonizer();
  std::unique_ptr<Canonizer> native = make_native_canonizer(rules);
  return rules.version == 1 ? std::move(native) : make_shrinking_canonizer(std::move(native));
}

std::string canonizer_identity(CanonizerKind kind) {
  return kind == CanonizerKind::native ? text("native/", canonical_form_version)
                                       : text("nauty/", nauty_version());
}

}  // namespace codeclass
