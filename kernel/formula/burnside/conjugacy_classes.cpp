#include "formula/burnside/conjugacy_classes.hpp"

#include "base/integers.hpp"

namespace codeclass {
namespace {

// Returns the order of the centralizer, in the general linear group over the field of this order,
// of a matrix with a single eigenvalue and with Jordan blocks of the sizes that `shape` gives.
// Modulo a unipotent normal subgroup, the centralizer is a product with one factor GL(m) for each
// block size, where m is the number of blocks of that size.
BigInt shape_centralizer_order(unsigned long field_order, const JordanShape& shape) {
  BigInt order = 1;
  for (int size = 1; size < shape.nullities.size(); ++size) {
    const int blocks = shape.blocks_of_at_least(size);
    const int exact = blocks - shape.blocks_of_at_least(size + 1);
    order *= general_linear_order(field_order, exact) *
             big_power(field_order, blocks * blocks - exact * exact);
  }
  return order;
}

// Returns all ways to choose the sizes of the Jordan blocks of one eigenvalue, with a total size
// from 1 to max_size, in ascending order of that total. Each comes with the order of the
// centralizer of a matrix with those blocks, in the general linear group over GF(field_order).
std::vector<JordanShape> jordan_shapes(unsigned long field_order, int max_size) {
  std::vector<JordanShape> shapes;
  // A shape is a choice of sizes for the Jordan blocks of one eigenvalue. The first shapes have
  // only blocks of size 1. Each other shape arises once from a smaller one, by enlarging some of
  // its largest blocks by 1.
  for (int blocks = 1; blocks <= max_size; ++blocks) shapes.push_back({{0, blocks}});
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    const JordanShape shape = shapes[i];
    shapes[i].centralizer_order = shape_centralizer_order(field_order, shape);
    const int largest_blocks = shape.blocks_of_at_least(shape.nullities.size() - 1);
    for (int grown = 1; grown <= std::min(largest_blocks, max_size - shape.size()); ++grown) {
      shapes.push_back(shape);
      shapes.back().nullities.push_back(shape.size() + grown);
    }
  }
  std::ranges::sort(shapes, {}, &JordanShape::size);
  return shapes;
}

// Lists conjugacy classes of invertible matrices by recursion. A class is built by choosing the
// irreducible factors of its characteristic polynomial, and the sizes of the Jordan blocks for
// each. The factors are chosen in the order of a fixed list, so each class arises once.
class ClassWalk {
 public:
  ClassWalk(const Coset& coset, const ClassVisitor& visit)
      : coset_(coset),
        visit_(visit),
        factors_(spectral_factors(coset)),
        shapes_(coset.dimension + 1),
        point_counts_(coset.powers + 1),
        nullities_(coset.powers + 1),
        weights_(coset.dimension + 1) {
    const int r = coset.fixed_field(1);
    for (int degree = 1; degree <= coset.dimension; ++degree) {
      shapes_[degree] = jordan_shapes(saturated_power(r, degree), coset.dimension / degree);
    }
    for (int power = 1; power <= coset.powers; ++power) {
      const int order = coset.fixed_field(power);
      nullities_[power].resize(order - 1);
      for (int nullity = 0; nullity <= coset.dimension; ++nullity) {
        point_counts_[power].push_back((saturated_power(order, nullity) - 1) / (order - 1));
      }
    }
    current_.fixed_points.resize(coset.powers + 1);
    weights_[0] = general_linear_order(r, coset.dimension);
  }

  void visit_from(std::size_t first_factor) {
    const BigInt& weight = weights_[current_.dimension];
    visit_(current_, weight);
    const int room = coset_.dimension - current_.dimension;
    for (std::size_t i = first_factor; i < factors_.size() && factors_[i].degree <= room; ++i) {
      for (const JordanShape& shape : shapes_[factors_[i].degree]) {
        if (shape.size() * factors_[i].degree > room) break;
        if (i == 0) current_.unipotent_part = &shape;
        change(factors_[i], shape, +1);
        weights_[current_.dimension] = weight;
        divide_exactly(weights_[current_.dimension], shape.centralizer_order);
        visit_from(i + 1);
        change(factors_[i], shape, -1);
      }
      if (i == 0) current_.unipotent_part = nullptr;
    }
  }

 private:
  // If sign is +1, this adds to the conjugacy class being built Jordan blocks of the sizes in
  // `shape`, for the roots of the irreducible polynomial `factor`. If sign is -1, it removes them.
  // It updates the dimension of the class, and the number of projective points that each power of
  // its maps fixes.
  void change(const SpectralFactor& factor, const JordanShape& shape, int sign) {
    current_.dimension += sign * shape.size() * factor.degree;
    for (const EigenspaceGain& gain : factor.gains) {
      int& nullity = nullities_[gain.power][gain.logarithm];
      current_.fixed_points[gain.power] -= point_counts_[gain.power][nullity];
      nullity += sign * shape.nullity(gain.depth);
      current_.fixed_points[gain.power] += point_counts_[gain.power][nullity];
    }
  }

  const Coset& coset_;
  const ClassVisitor& visit_;
  std::vector<SpectralFactor> factors_;
  // shapes_[d] lists the possible sizes of the Jordan blocks for an irreducible factor of degree d
  // of the characteristic polynomial.
  std::vector<std::vector<JordanShape>> shapes_;
  // point_counts_[j][m] = (s^m - 1) / (s - 1) is the number of projective points that an eigenspace
  // of dimension m contributes to the fixed points of the j-th power of a map. Here s is the order
  // of the subfield over which that power is linear.
  std::vector<std::vector<std::uint64_t>> point_counts_;
  // For a map g of the conjugacy class being built, nullities_[j][l] is the dimension of the
  // eigenspace of g^j for the eigenvalue with discrete logarithm l. If g^j is only semilinear, the
  // eigenspace is that of its least power that is linear (see spectrum.hpp).
  std::vector<std::vector<int>> nullities_;
  // The recursion builds a conjugacy class of matrices by adding Jordan blocks. weights_[v] is
  // c / |centralizer| for the class of dimension v on its current path. The constant
  // c = weights_[0] is the order of the largest general linear group that occurs, so the quotients
  // are integers.
  std::vector<BigInt> weights_;
  ConjugacyClass current_;
};

}  // namespace

void for_each_conjugacy_class(const Coset& coset, const ClassVisitor& visit) {
  ClassWalk(coset, visit).visit_from(0);
}

BigInt general_linear_order(unsigned long field_order, int dimension) {
  BigInt order = big_power(field_order, dimension * (dimension - 1) / 2);
  for (int i = 1; i <= dimension; ++i) order *= big_power(field_order, i) - 1;
  return order;
}

}  // namespace codeclass
