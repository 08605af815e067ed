// This file holds the data that the steps of one expansion share.
#pragma once

#include <memory>
#include <vector>

#include "canon/canonizer.hpp"
#include "search/columns/binary_symmetries.hpp"
#include "search/columns/coset_table.hpp"
#include "search/columns/systematic_matrix.hpp"
#include "search/prices.hpp"

namespace codeclass {

// This list holds the candidates for the new column, in a buffer of fixed capacity. Each step of an
// expansion removes some.
class CandidateList {
 public:
  explicit CandidateList(std::size_t capacity) { resize_in_steps(buffer_, capacity); }

  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  const Vector* begin() const { return buffer_.data(); }
  const Vector* end() const { return begin() + size_; }

  // write(buffer) returns how many vectors it has written.
  template <class Write>
  void fill(Write write) {
    size_ = write(buffer_.data());
    ensure(size_ <= buffer_.size(), "the candidates fit their buffer");
  }

  // The loop does not branch on the condition, which typically holds for about half of the
  // candidates and so cannot be predicted.
  template <bool checks_stop = false, class Condition>
  void keep_if(Condition condition) {
    if (!checks_stop && size_ > max_short_list) [[unlikely]]
      return keep_if<true>(condition);
    Vector* kept = buffer_.data();
    for (const Vector x : *this) {
      if constexpr (checks_stop) check_stop();
      *kept = x;
      kept += condition(x) ? 1 : 0;
    }
    size_ = kept - buffer_.data();
  }

 private:
  // A pass over no more candidates than this is too quick to need check_stop().
  static constexpr std::size_t max_short_list = 1 << 14;

  std::vector<Vector> buffer_;
  std::size_t size_ = 0;
};

// The workspace holds the parent that is being expanded, and the means to find its automorphism
// group or that of a child. The row space and the null space have isomorphic groups with the same
// orbits, so the group of the row space serves on both sides.
template <class Space>
struct ColumnWorkspace {
  const IsometryGroup group;
  const Space space;
  const std::unique_ptr<Canonizer> canonizer;
  SystematicMatrix<Space> matrix{space};
  // This is always the parent's table, even while a trial column is in `matrix`.
  CosetTable<Space> cosets{space};
  BinarySymmetries symmetries{};
  WorkMeter work{};

  // Tries to find the group of `matrix` in `symmetries`, which works for most binary codes.
  // `is_child` tells whether the last column is a trial column.
  bool try_symmetries(bool is_child) {
    if constexpr (Space::is_binary) {
      work.add(price::binary_symmetries);
      if (!is_child) return symmetries.find(matrix, {cosets.enumerators()});
      return symmetries.find(matrix,
                             {cosets.enumerators(), matrix.columns().back(), enumerator_argument});
    }
    return false;
  }

  const Labelling& label() {
    work.add(price::column_canonizer(matrix.length()));
    return canonizer->label(matrix.row_space(), group, {});
  }
};

}  // namespace codeclass
