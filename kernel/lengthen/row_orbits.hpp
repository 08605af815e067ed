// Which rows give the same child with the same tail, and how many codes they stand for. Here a
// row is followed by its tail, whose entries ascend, start with 1, and have logarithms below
// (q - 1) / scalars.
#pragma once

#include "code/isometry.hpp"
#include "lengthen/row_enumerator.hpp"
#include "lengthen/row_set.hpp"

namespace codeclass {

class RowOrbits {
 public:
  RowOrbits(const Parent& parent, IsometryGroup group) : parent_(parent), group_(group) {}

  // Generators of the parent's group, acting on its points.
  void set_generators(const std::vector<Isometry>& generators);
  // Forgets all rows. The tasks that follow differ from this one in the entries of the tail alone.
  void start(const RowTask& task);

  // True for the first row of each orbit. Throws InputError if the rows outgrow the memory limit.
  bool is_first(std::span<const Element> row, std::span<const Element> tail, RowSink& sink);

  // With r the size of the tail, a row stands for ways / unit() * r! * scalars^r codes that have
  // their tail in the last columns and shorten there to the parent.
  void add_ways(std::span<const Element> row, std::span<const Element> tail, BigInt& sum);
  const BigInt& unit();
  // The sum of the ways over the orbit that was last found.
  const BigInt& orbit_ways();

 private:
  void add_neighbours(std::span<const Element> whole);
  void add_image(const Isometry& generator, std::span<const Element> whole);
  void add_translates(std::span<const Element> whole);
  void add_multiple_of(std::span<const Element> whole, Element factor);
  void translate(int basis_point, Element constant);
  void add_normal_form();
  bool is_scaled(std::span<const Element> row) const;
  int period_count(int point, std::span<const Element> row) const;
  Element coset_leader(Element a) const;

  const Parent& parent_;
  IsometryGroup group_;
  std::vector<Isometry> generators_;
  int generator_count_ = 0;
  Matrix rows_;  // the parent's generator matrix
  int rule_scalars_ = 1;
  int tail_size_ = 0;

  RowSet seen_;
  std::size_t orbit_start_ = 0;
  std::vector<Element> current_;
  std::vector<Element> image_;
  Work work_ = 0;

  bool has_unit_ = false;
  BigInt unit_;
  BigInt term_;
  BigInt factor_;
  BigInt orbit_ways_;
};

}  // namespace codeclass
