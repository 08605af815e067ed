// These classes represent GF(q)^m with each vector packed into an integer below q^m, so that a
// function on the space can be stored as an array. BinarySpace (for q = 2) and QarySpace have the
// same interface, which is documented at QarySpace, and code that uses them takes the class as a
// template argument. Callers must ensure that q^m <= 2^max_space_bits.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "field/field.hpp"

namespace codeclass {

// A vector is stored as the integer whose base-q digits are its entries, with the first entry least
// significant.
using Vector = std::uint32_t;

constexpr int max_space_bits = 24;

class BinarySpace {
 public:
  static constexpr bool is_binary = true;

  BinarySpace(const Field& field, int dimension, int /*scalars*/)
      : field_(field), dimension_(dimension) {}

  const Field& field() const { return field_; }
  int dimension() const { return dimension_; }
  Vector size() const { return Vector{1} << dimension_; }

  static Vector unit(int i) { return Vector{1} << i; }
  static Element entry(Vector v, int i) { return (v >> i) & 1; }
  static std::uint32_t support(Vector v) { return v; }
  static Vector add(Vector a, Vector b) { return a ^ b; }
  static Vector multiply(Element scalar, Vector v) { return scalar * v; }
  static Element dot(Vector a, Vector b) { return std::popcount(a & b) & 1; }
  static Vector representative(Vector v) { return v; }

  template <class Visit>
  static void for_each_multiple(Vector v, Visit visit) {
    visit(v);
  }
  template <class Visit>
  void for_each_projective_point(Visit visit) const {
    for (Vector v = 1, end = size(); v < end; ++v) visit(v);
  }

 private:
  const Field& field_;
  int dimension_;
};

class QarySpace {
 public:
  static constexpr bool is_binary = false;

  // Makes the space GF(q)^dimension. `scalars` is the order of the subgroup of GF(q)* by whose
  // elements the equivalence of codes may multiply a column. These are the "allowed" scalars.
  QarySpace(const Field& field, int dimension, int scalars);

  const Field& field() const { return field_; }
  int dimension() const { return dimension_; }
  Vector size() const { return units_.back(); }

  Vector unit(int i) const { return units_[i]; }
  Element entry(Vector v, int i) const { return v / units_[i] % field_.order(); }
  // Returns the support of v as a bit mask: bit i is set if entry i of v is not zero.
  std::uint32_t support(Vector v) const;
  Vector multiply(Element scalar, Vector v) const;

  Vector add(Vector a, Vector b) const {
    if (field_.characteristic() == 2) return a ^ b;
    std::uint64_t left = chunks_[a];
    std::uint64_t right = chunks_[b];
    Vector sum = 0;
    for (Vector place = 1; place < size(); place *= chunk_values_, left >>= 8, right >>= 8) {
      sum += place * chunk_sums_[(left & 0xff) * chunk_values_ + (right & 0xff)];
    }
    return sum;
  }

  Element dot(Vector a, Vector b) const {
    std::uint64_t left = chunks_[a];
    std::uint64_t right = chunks_[b];
    Element sum = 0;
    for (Vector place = 1; place < size(); place *= chunk_values_, left >>= 8, right >>= 8) {
      sum = field_.add(sum, chunk_dots_[(left & 0xff) * chunk_values_ + (right & 0xff)]);
    }
    return sum;
  }

  // representative(v) is the least of the vectors a v, compared as integers, where a runs over the
  // subgroup of GF(q)* of the order given to the constructor. representatives() lists these vectors
  // in ascending order, one for each orbit of that subgroup, starting with zero.
  Vector representative(Vector v) const { return representative_[v]; }
  const std::vector<Vector>& representatives() const { return representatives_; }

  // Visits the q - 1 multiples of v by non-zero scalars.
  template <class Visit>
  void for_each_multiple(Vector v, Visit visit) const {
    for (int i = 1; i < field_.order(); ++i, v = times_root_[v]) visit(v);
  }
  // Visits each vector whose last non-zero entry is 1, in ascending order as numbers in base q.
  template <class Visit>
  void for_each_projective_point(Visit visit) const {
    for (int last = 0; last < dimension_; ++last) {
      for (Vector v = units_[last], end = 2 * v; v < end; ++v) visit(v);
    }
  }

 private:
  void tabulate_chunks();

  const Field& field_;
  int dimension_;
  // units_[i] = q^i for 0 <= i <= dimension. A vector is stored as a number in base q, so for
  // i < dimension this is the i-th unit vector.
  std::vector<Vector> units_;

  // A chunk is a run of as many entries of a vector as fit in a byte, read as a number in base q.
  // Sums, inner products and scalar multiples of vectors are looked up in tables, chunk by chunk.
  // chunk_values_ is the number of different chunks.
  Vector chunk_values_ = 1;
  // chunks_[v] holds the vector v cut into chunks (short runs of entries), one in each byte.
  std::vector<std::uint64_t> chunks_;
  std::vector<Element> chunk_sums_;
  std::vector<Element> chunk_dots_;
  std::vector<Element> chunk_multiples_;

  // times_root_[v] is the vector v multiplied by the primitive element Z(q) of the field.
  std::vector<Vector> times_root_;
  std::vector<Vector> representative_;
  std::vector<Vector> representatives_ = {0};
};

}  // namespace codeclass
