// A SymbolCanonizer finds the canonical form and the automorphism group of a set of words of
// symbols, under the permutations of the coordinates and the maps of a local group. If the words
// are chosen invariantly from an additive code and determine it, these are the form and the group
// of the code.
//
// It uses the search of canon/native/ on the pairs (i, a) of a coordinate and a non-zero symbol,
// which are called points. A word is the set of its points. No library takes part, so the result is
// the same on every machine.
#pragma once

#include "canon/additive/local_group.hpp"
#include "canon/native/labelling_search.hpp"
#include "code/additive/additive_isometry.hpp"

namespace codeclass {

// These are words of symbols, of which no two are equal. The last entry of each row is not a symbol
// but a label, and an automorphism may map a word only to one with the same label.
using LabelledWords = Matrix;

class SymbolCanonizer final : private PointStructure {
 public:
  SymbolCanonizer(const Field& prime_field, int digits, LocalMaps maps,
                  const WorkLimit& work_limit = {})
      : group_(prime_field, digits, maps), digits_(digits), search_(work_limit) {}

  // Labels the words. The other functions give the results of the latest call. Throws LimitError if
  // that takes too much work.
  // If `code` is given, its automorphisms must permute the words, but the words need not determine
  // it. The results are then those of the code. That takes one elimination for each coset of its
  // group in theirs.
  void label(const LabelledWords& words, const AdditiveCode* code = nullptr);

  const LocalGroup& local_group() const { return group_; }
  int point(int coordinate, int symbol) const { return coordinate * units_ + symbol - 1; }
  int coordinate_of(int point) const { return coordinates_[point]; }
  int symbol_of(int point) const { return point - coordinates_[point] * units_ + 1; }

  // Entry p is the position of the point p in the canonical order of the points.
  std::span<const int> positions() const { return result_.forms[0].positions; }
  // Returns generators of the automorphism group, each as the list of the images of the points.
  std::vector<std::span<const int>> generators() const;
  BigInt group_order() const;
  // Returns the number of nodes of the search, as a measure of its cost.
  std::uint64_t search_nodes() const { return result_.nodes; }

  // Returns the isometry that maps the words to their canonical form.
  AdditiveIsometry canonical_isometry();
  // Returns the isometry that permutes the points as `images` says.
  AdditiveIsometry isometry_of(std::span<const int> images) const;

 private:
  void list_blocks(Incidence& blocks) override;
  Work hash_points(std::span<const int> cells, std::span<const int> sizes,
                   std::span<std::uint32_t> hashes) override;
  void normal_form(std::span<const int> points, int frobenius, NormalForm& form) override;
  void pick_isometry(std::span<const int> points);
  AdditiveIsometry picked_isometry() const;

  LocalGroup group_;
  int digits_;
  // This is the number of non-zero symbols.
  int units_ = group_.alphabet().order() - 1;
  LabellingSearch search_;
  SearchResult result_;

  const LabelledWords* words_ = nullptr;
  const AdditiveCode* code_ = nullptr;
  int length_ = 0;
  std::vector<int> colours_;
  // This table spares coordinate_of() a division.
  std::vector<int> coordinates_;

  // The isometry that pick_isometry() has chosen moves coordinate i to targets_[i], and maps its
  // symbol a to symbol_images_(i, a).
  std::vector<int> targets_;
  Matrix symbol_images_;
  // The remaining members are scratch space for normal_form().
  Matrix symbols_in_order_;
  std::vector<int> symbols_seen_;
  Matrix moved_words_;
  std::vector<std::pair<std::uint64_t, const Element*>> word_order_;
};

}  // namespace codeclass
