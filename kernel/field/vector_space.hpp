// GF(q)^m with each vector packed into an index, so that functions on the space are arrays.
// The two classes have one interface; code written against it is a template.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "field/field.hpp"

namespace codeclass {

// The integer whose base-q digits are the vector's entries, the first entry least significant.
using Point = std::uint32_t;

class BinarySpace {
 public:
  static constexpr bool is_binary = true;

  BinarySpace(const Field& field, int dimension, int /*scalars*/)
      : field_(field), dimension_(dimension) {}

  const Field& field() const { return field_; }
  int dimension() const { return dimension_; }
  Point size() const { return Point{1} << dimension_; }

  static Point unit(int i) { return Point{1} << i; }
  static Element entry(Point v, int i) { return (v >> i) & 1; }
  static std::uint32_t support(Point v) { return v; }
  static Point add(Point a, Point b) { return a ^ b; }
  static Point multiply(Element scalar, Point v) { return scalar * v; }
  static Element dot(Point a, Point b) { return std::popcount(a & b) & 1; }
  static Point representative(Point v) { return v; }

  template <class Visit>
  static void for_each_multiple(Point v, Visit visit) {
    visit(v);
  }

 private:
  const Field& field_;
  int dimension_;
};

class QarySpace {
 public:
  static constexpr bool is_binary = false;

  // `scalars` is the order of the subgroup of units under which vectors count as the same.
  QarySpace(const Field& field, int dimension, int scalars);

  const Field& field() const { return field_; }
  int dimension() const { return dimension_; }
  Point size() const { return units_.back(); }

  Point unit(int i) const { return units_[i]; }
  Element entry(Point v, int i) const { return v / units_[i] % field_.order(); }
  // Bit i tells whether entry i is non-zero.
  std::uint32_t support(Point v) const;
  Point add(Point a, Point b) const;
  Point multiply(Element scalar, Point v) const;
  Element dot(Point a, Point b) const;

  // The least of the vectors that count as the same as v; all such least vectors, ascending.
  Point representative(Point v) const { return representative_[v]; }
  const std::vector<Point>& representatives() const { return representatives_; }
  // One non-zero vector of each line through the origin.
  const std::vector<Point>& directions() const { return directions_; }

  // Visits the q - 1 multiples of v by non-zero scalars.
  template <class Visit>
  void for_each_multiple(Point v, Visit visit) const {
    for (int i = 1; i < field_.order(); ++i, v = times_root_[v]) visit(v);
  }

 private:
  void tabulate_chunks();
  void tabulate_multiples(int scalars);

  const Field& field_;
  int dimension_;
  std::vector<Point> units_;  // q^0 .. q^dimension

  // A chunk is as many entries as fit in a byte. Arithmetic is by tables on pairs of chunks.
  Point chunk_values_ = 1;
  std::vector<std::uint64_t> chunks_;  // of each vector, a byte each
  std::vector<Element> chunk_sums_;
  std::vector<Element> chunk_dots_;
  std::vector<Element> chunk_multiples_;

  std::vector<Point> times_root_;
  std::vector<Point> representative_;
  std::vector<Point> representatives_;
  std::vector<Point> directions_;
};

inline Point QarySpace::add(Point a, Point b) const {
  if (field_.characteristic() == 2) return a ^ b;
  std::uint64_t left = chunks_[a];
  std::uint64_t right = chunks_[b];
  Point sum = 0;
  for (Point place = 1; place < size(); place *= chunk_values_, left >>= 8, right >>= 8) {
    sum += place * chunk_sums_[(left & 0xff) * chunk_values_ + (right & 0xff)];
  }
  return sum;
}

inline Element QarySpace::dot(Point a, Point b) const {
  std::uint64_t left = chunks_[a];
  std::uint64_t right = chunks_[b];
  Element sum = 0;
  for (Point place = 1; place < size(); place *= chunk_values_, left >>= 8, right >>= 8) {
    sum = field_.add(sum, chunk_dots_[(left & 0xff) * chunk_values_ + (right & 0xff)]);
  }
  return sum;
}

}  // namespace codeclass
