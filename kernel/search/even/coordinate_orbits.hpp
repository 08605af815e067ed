// This file finds the inequivalent coordinates at which a binary code can be punctured.
#pragma once

#include <map>
#include <memory>
#include <vector>

#include "base/work.hpp"
#include "canon/canonizer.hpp"
#include "search/columns/binary_symmetries.hpp"

namespace codeclass {

// This class finds the orbits of a binary code's automorphism group on its coordinates. Where it
// can, it uses BinarySymmetries, a quick search for automorphisms that is guided by the weight
// enumerators of the cosets. Otherwise it calls the canonizer. Each thread needs its own object.
class CoordinateOrbits {
 public:
  explicit CoordinateOrbits(CanonizerKind canonizer) : canonizer_(make_canonizer(canonizer)) {}

  // Computes the order of the code's automorphism group and its orbits on the coordinates, for
  // group_order() and sizes() to return. The result is a measure of the effort that this took.
  Work find(const LinearCode& code);

  // One coordinate represents each orbit of the code's automorphism group. sizes()[j] is the size
  // of the orbit of coordinate j if j is that representative, and otherwise 0.
  const std::vector<int>& sizes() const { return sizes_; }
  const BigInt& group_order() const { return order_; }
  bool used_canonizer() const { return used_canonizer_; }

 private:
  // This holds the parity-check matrix of an [n, k] code and a table with a value of the weight
  // enumerator of each of its cosets. One such object is kept for each value of n - k. Successive
  // codes of a search share most of their columns, so most of the table's computation can be
  // reused.
  struct Tables {
    explicit Tables(int dimension) : space(Field::of(2), dimension, 1) {}

    BinarySpace space;
    SystematicMatrix<BinarySpace> checks{space};
    CosetTable<BinarySpace> cosets{space};
  };

  bool find_by_cosets(const LinearCode& code);

  std::unique_ptr<Canonizer> canonizer_;
  BinarySymmetries symmetries_;
  std::map<int, Tables> tables_;
  std::vector<int> sizes_;
  BigInt order_;
  bool used_canonizer_ = false;
};

}  // namespace codeclass
