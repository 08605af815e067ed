// This file holds the data that are shared by the three steps of extending a matrix by a column:
// listing the candidate columns, finding their orbits, and testing the extended matrices.
#pragma once

#include <memory>
#include <vector>

#include "canon/canonizer.hpp"
#include "search/columns/binary_symmetries.hpp"
#include "search/columns/coset_table.hpp"
#include "search/columns/systematic_matrix.hpp"
#include "search/prices.hpp"

namespace codeclass {

// This list holds the columns that may still be added to a matrix, in a buffer of fixed capacity.
// Each test of the search removes some of them.
class CandidateList {
 public:
  explicit CandidateList(std::size_t capacity) { resize_in_steps(buffer_, capacity); }

  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  const Vector* begin() const { return buffer_.data(); }
  const Vector* end() const { return begin() + size_; }

  // Replaces the contents of the list. write(buffer) must write the new vectors into the buffer,
  // and return their number.
  template <class Write>
  void fill(Write write) {
    size_ = write(buffer_.data());
    ensure(size_ <= buffer_.size(), "the candidates fit their buffer");
  }

  // Keeps the candidates that satisfy the condition, in their order. The loop does not branch on
  // the condition, which typically holds for about half of the candidates and so cannot be
  // predicted.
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
  // A pass over at most this many candidates is so quick that it need not check for an interrupt or
  // a time limit (check_stop).
  static constexpr std::size_t max_short_list = 1 << 14;

  std::vector<Vector> buffer_;
  std::size_t size_ = 0;
};

// The workspace holds the matrix to which a column is being added, and the means to find the
// automorphism group of its code, with or without the new column. A code and its dual have
// isomorphic groups with the same orbits on coordinates. So the group of the row space is used,
// whether the matrix is a generator or a parity-check matrix.
template <class Space>
struct ColumnWorkspace {
  const IsometryGroup group;
  const Space space;
  const std::unique_ptr<Canonizer> canonizer;
  SystematicMatrix<Space> matrix{space};
  // This is the table of the weights in the cosets of the matrix's null space. It is not updated
  // while a new column is temporarily appended to `matrix`.
  CosetTable<Space> cosets{space};
  BinarySymmetries symmetries{};
  WorkMeter work{};

  // Tries to find the automorphism group of the code of `matrix` by a fast method, which works for
  // most binary codes. On success it returns true, and the group is in `symmetries`. `is_child`
  // tells whether the last column of `matrix` is a temporary one, which the table `cosets` does not
  // include.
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
