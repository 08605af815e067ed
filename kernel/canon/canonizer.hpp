#pragma once

#include <memory>
#include <span>
#include <vector>

#include "code/isometry.hpp"

namespace codeclass {

// What a canonizer learns about a code.
struct Labelling {
  // Equivalent codes have the same image under their own `to_canonical`, colours included.
  Isometry to_canonical;
  // The automorphism group within the isometry group. For q > 2 it includes the scalars.
  std::vector<Isometry> generators;
  BigInt group_order;
  // For each coordinate, the least coordinate of its orbit.
  std::vector<int> orbits;
  // The size of the search, as a measure of its cost.
  std::uint64_t search_nodes = 0;
};

// A reusable workspace for one thread.
class Canonizer {
 public:
  virtual ~Canonizer() = default;

  // `colours` is empty or has one value per coordinate; only isometries that preserve it count.
  // The result lives until the next call. Throws InputError for a code beyond the limits.
  virtual const Labelling& label(const LinearCode& code, IsometryGroup group,
                                 std::span<const int> colours) = 0;
};

enum class CanonizerKind { native, nauty };

std::unique_ptr<Canonizer> make_canonizer(CanonizerKind kind);

}  // namespace codeclass
