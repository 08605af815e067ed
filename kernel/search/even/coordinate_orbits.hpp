// This file finds the inequivalent coordinates at which a binary code can be punctured.
#pragma once

#include <bit>
#include <map>
#include <memory>
#include <vector>

#include "base/orbit.hpp"
#include "base/work.hpp"
#include "canon/canonizer.hpp"
#include "search/columns/binary_symmetries.hpp"
#include "search/prices.hpp"

namespace codeclass {

// This class finds the orbits of a binary code's automorphism group on its coordinates. Where it
// can, it uses BinarySymmetries, a quick search for automorphisms that is guided by the weight
// enumerators of the cosets. Otherwise it calls the canonizer. Each thread needs its own object.
class CoordinateOrbits {
 public:
  explicit CoordinateOrbits(CanonizerKind canonizer) : canonizer_(make_canonizer(canonizer)) {}

  // Computes the order of the code's automorphism group and its orbits on the coordinates, for
  // group_order() and sizes() to return. The result is a measure of the effort that this took.
  Work find(const LinearCode& code) {
    // BinarySymmetries, a quick method for the automorphisms of a binary [n, k] code, needs a table
    // with an entry for each of its 2^(n-k) cosets. If n - k is greater than this, filling the
    // table takes longer than calling the canonizer.
    constexpr int max_tabulated_redundancy = 13;
    const int redundancy = code.length() - code.dimension();
    used_canonizer_ = redundancy > max_tabulated_redundancy || !find_by_cosets(code);
    if (!used_canonizer_) {
      return price::binary_symmetries + price::coset_table_step(tables_.at(redundancy).space) / 2;
    }
    const Labelling& labelling = canonizer_->label(code, {}, {});
    sizes_ = orbit_sizes(labelling.orbits);
    order_ = labelling.group_order;
    return price::column_canonizer(code.length());
  }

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

  // Tries to find the order of the code's automorphism group and its orbits on the coordinates
  // without a canonizer, from a table of the cosets of the code. That method (BinarySymmetries)
  // needs a systematic parity-check matrix. If the generator matrix is (I | A), then (I | A^T) is
  // one for the code with its last n - k coordinates moved to the front. Returns false if the
  // generator matrix has another shape, or if the method gives up, as it does on very regular
  // codes.
  bool find_by_cosets(const LinearCode& code) {
    const Matrix& generator = code.generator();
    const int k = code.dimension();
    const int redundancy = code.length() - k;
    if (generator(k - 1, k - 1) == 0) return false;

    Tables& tables = tables_.try_emplace(redundancy, redundancy).first->second;
    tables.checks.assign({});
    for (int i = 0; i < k; ++i) {
      Vector column = 0;
      for (int j = 0; j < redundancy; ++j) column |= Vector{generator(i, k + j)} << j;
      tables.checks.push(column);
    }
    tables.cosets.load(tables.checks.added());
    if (!symmetries_.find(tables.checks, {tables.cosets.enumerators()})) return false;

    sizes_.assign(code.length(), 0);
    for (int column = 0; column < code.length(); ++column) {
      const BinarySymmetries::Mask orbit = symmetries_.orbit(column);
      const int coordinate = column < redundancy ? k + column : column - redundancy;
      if (std::countr_zero(orbit) == column) sizes_[coordinate] = std::popcount(orbit);
    }
    order_ = symmetries_.order();
    return true;
  }

  std::unique_ptr<Canonizer> canonizer_;
  BinarySymmetries symmetries_;
  std::map<int, Tables> tables_;
  std::vector<int> sizes_;
  BigInt order_;
  bool used_canonizer_ = false;
};

}  // namespace codeclass
