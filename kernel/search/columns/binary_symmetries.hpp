#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "search/columns/coset_table.hpp"
#include "search/columns/systematic_matrix.hpp"

namespace codeclass {

// This class finds the automorphism group of a binary code of length at most 64, with the generator
// matrix M. It uses a table of W(y) for all vectors y, where W(y) is a hash of the weight
// enumerator of the coset {w : Mw = y} (coset_table.hpp).
//
// It searches by individualisation and refinement [MP14], but computes no canonical form. For two
// columns p and p' of M, W(p + p') is an invariant of the pair. So after one coordinate is
// individualised, the colour of each other one is refined by a look-up in the table. For nearly all
// codes that is much faster than a canonical labelling, but on very regular codes the search gives
// up. Every generator is checked against M, and the search for generators is exhaustive, so a hash
// collision cannot make the result wrong.
class BinarySymmetries {
 public:
  static constexpr int max_length = 64;
  using Permutation = std::array<std::uint8_t, max_length>;
  // A Mask is a set of coordinates of the code, in which bit i stands for coordinate i.
  using Mask = std::uint64_t;

  // This returns W(y), the weight enumerator of the coset {w : Mw = y} of a binary matrix M,
  // evaluated at a fixed number t modulo 2^32 (coset_table.hpp). If `factor` is 0, then `array`
  // holds these values for M itself. If `factor` is t, then `array` holds them for M without its
  // last column, and `extra` is that column.
  struct Enumerators {
    const std::uint32_t* array;
    Vector extra = 0;
    std::uint32_t factor = 0;

    std::uint32_t operator()(Vector y) const { return array[y] + factor * array[y ^ extra]; }
  };

  // Finds the automorphism group of the binary code that the matrix generates. Returns false if the
  // code is too long or too regular for this method, and the functions below must then not be used.
  bool find(const SystematicMatrix<BinarySpace>& matrix, Enumerators enumerators);

  const std::vector<Permutation>& generators() const { return generators_; }
  unsigned long order() const { return order_; }
  Mask orbit(int coordinate) const { return orbits_[coordinate]; }

 private:
  // The search for automorphisms gives up if it would have to individualise more than max_depth
  // coordinates at once, or refine more than max_refinements colourings. The caller then uses a
  // general canonical labelling. So these limits affect only the speed.
  static constexpr int max_depth = 12;
  static constexpr int max_refinements = 300;

  // A node of the search for automorphisms: a colouring of the coordinates by invariants, after
  // some of them have been individualised. Only the coordinates in ambiguous_ have colours.
  struct Level {
    ShortList colours;
    // This is the sum of the colours (values of an invariant) of the coordinates. If two colourings
    // differ in it, no automorphism maps one to the other.
    std::uint32_t checksum;
    // This is the sum of the matrix columns at all coordinates that have been individualised.
    Vector sum;
    // This is the coordinate that was individualised, that is, given a colour of its own, last.
    int chosen;
  };
  using Path = std::array<Level, max_depth + 1>;

  Mask tied(const Level& level) const { return repeated_values(level.colours, ambiguous_); }
  bool any_ambiguous();
  Mask dual_column(int coordinate) const;
  void merge_twins();
  void refine_by_all_pairs();
  void individualise(const Level& from, int coordinate, Level& to);
  void search(int depth);
  bool search_image(const Level& from, int depth, int coordinate);
  bool add_leaf_automorphism();
  bool is_automorphism(const Permutation& permutation) const;
  void add_generator(const Permutation& permutation, Mask moved);
  void multiply_order(std::uint64_t factor);

  std::span<const Vector> columns_;
  int rows_ = 0;
  Enumerators enumerators_{};

  // ambiguous_ is the set of coordinates that invariants do not tell apart from some other
  // coordinate before any is individualised. Coordinates with equal columns in the code or in its
  // dual are "twins". After merge_twins(), ambiguous_ has only the first coordinate i of each set
  // of twins, and twins_[i] is that set.
  Mask ambiguous_ = 0;
  std::array<Mask, max_length> twins_{};
  Path first_path_{};
  Path trial_path_{};
  int leaf_depth_ = 0;
  int refinements_ = 0;
  bool gave_up_ = false;

  std::vector<Permutation> generators_;
  unsigned long order_ = 1;
  std::array<Mask, max_length> orbits_{};
};

}  // namespace codeclass
