// This class presents a linear code to the search for its canonical form. The points of that search
// are the coordinates of the code.
#pragma once

#include <algorithm>

#include "canon/native/block_finder.hpp"
#include "canon/native/frame.hpp"

namespace codeclass {

class LinearStructure final : public PointStructure {
 public:
  explicit LinearStructure(LabellingRules rules) : rules_(std::move(rules)) {}

  // Starts work on the code that `basis` spans, which must not be a direct sum of shorter codes.
  // Later calls change `basis` by row operations.
  void assign(PaddedMatrix& basis, IsometryGroup group) {
    basis_ = &basis;
    group_ = group;
    frame_.assign(basis, group);
    field = &basis.field();
    conjugates = group.field_automorphisms;
    // Over GF(2) the supports of words give as much information as linear algebra does.
    has_algebraic_hashes = field->order() > 2;
    // For q <= 4, fixing a coordinate of the largest cell splits the most other cells. Over larger
    // fields the search often has to go on until it has fixed a whole information set, and the
    // smallest cell gives the fewest branches.
    branches_on_largest_cell = field->order() <= 4;
  }

  void list_blocks(Incidence& blocks) override { find_blocks(*basis_, group_, rules_, blocks); }

  // Let F be the columns of the generator matrix that are alone in their cells. The hash of a
  // column comes from the coefficients that express it in those of F. If F is small, that splits
  // too few cells to be worth its cost.
  Work hash_points(std::span<const int> cells, std::span<const int> sizes,
                   std::span<std::uint32_t> hashes) override {
    const int dimension = basis_->rows();
    const int min_fixed_points = field->order() <= 4 ? dimension : std::min(dimension, 3);
    if (std::ranges::count(sizes, 1) < min_fixed_points) return 0;
    fixed_points_.assign(cells.size(), -1);
    for (int point = 0; point < cells.size(); ++point) {
      if (sizes[cells[point]] == 1) fixed_points_[cells[point]] = point;
    }
    std::erase(fixed_points_, -1);
    frame_.fix(fixed_points_);
    frame_.hash_coordinates(fixed_points_, hashes);
    return std::max<Work>(cells.size() * dimension * (4 + 2 * conjugates), 1);
  }

  void normal_form(std::span<const int> points, int frobenius, NormalForm& form) override {
    if (frobenius == 0) frame_.fix(points);
    frame_.normal_form(points, frobenius, form);
  }

 private:
  LabellingRules rules_;
  PaddedMatrix* basis_ = nullptr;
  IsometryGroup group_;
  Frame frame_;
  std::vector<int> fixed_points_;
};

}  // namespace codeclass
