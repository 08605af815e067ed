// An information set of a code of dimension k is a set of k independent columns of its generator
// matrix. The Brouwer-Zimmermann algorithm needs a list of them that are as disjoint as possible. A
// column is said to be owned by the first set in the list that contains it, and to be unused if no
// set does.
#pragma once

#include <algorithm>
#include <vector>

#include "code/linear_code.hpp"
#include "field/padded_matrix.hpp"

namespace codeclass {

struct InformationSet {
  // This is a generator matrix of the code whose columns in the information set are the unit
  // vectors.
  PaddedMatrix basis;
  // The information set consists of these columns. Column pivots[i] of `basis` is the i-th unit
  // vector.
  std::vector<int> pivots;
  // This many columns of the information set, the last ones in `pivots`, also belong to earlier
  // information sets.
  int shared = 0;

  // Returns a lower bound for any word that is a combination of more than `level` rows of `basis`:
  // the least weight that it has on those columns of this information set that belong to no earlier
  // one.
  int least_weight_beyond(int level) const { return std::max(0, level + 1 - shared); }
  // Returns how many rows of the basis the word combines, which is its weight on the pivots.
  int level_of(std::span<const Element> word) const {
    return std::ranges::count_if(pivots, [word](int pivot) { return word[pivot] != 0; });
  }
};

class InformationSets {
 public:
  // The columns form blocks of `block_size` consecutive ones, and a set that owns a column of a
  // block leaves none of that block to later sets. The blocks are tried in the given order, or in
  // ascending order if that list is empty.
  explicit InformationSets(const LinearCode& code, int block_size = 1, std::vector<int> order = {})
      : code_(code), block_size_(block_size), order_(std::move(order)), places_(code.length()) {}

  // Adds an information set. It greedily takes columns that belong to no earlier set, and is
  // completed with others if it must. Returns false, and adds no set, if all columns outside the
  // earlier sets are zero.
  //
  // If `exchanges` is set, the new set gets as many columns as possible outside the earlier sets.
  // For this it exchanges columns with them, by Edmonds's matroid partition algorithm [Edmonds65].
  // If all sets are added in this way, the number of new columns in each is the same for equivalent
  // codes. Blocks of several columns are never exchanged.
  bool add(bool exchanges = false);

  const LinearCode& code() const { return code_; }
  int block_size() const { return block_size_; }
  int dimension() const { return code_.dimension(); }
  int size() const { return static_cast<int>(sets_.size()); }
  const InformationSet& operator[](int i) const { return sets_[i]; }

 private:
  struct Place {
    // This is the index of the first information set that contains the column, or -1 if none does.
    int set = -1;
    int row = 0;
  };

  std::vector<int> turns_of_pivots() const;
  void choose_leaving_row(int column, std::vector<int>& turns);
  bool take_pivot(int column);
  bool augment();

  const LinearCode& code_;
  int block_size_;
  std::vector<int> order_;
  std::vector<InformationSet> sets_;
  // places_[j] tells which information set is the first to contain column j, and in which row of
  // that set's generator matrix the column has its 1.
  std::vector<Place> places_;
};

}  // namespace codeclass
