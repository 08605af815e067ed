// An information set of a code of dimension k is a set of k independent columns. The
// Brouwer-Zimmermann algorithm needs several that are as disjoint as possible. A column is owned by
// the first set that contains it.
#pragma once

#include <algorithm>
#include <vector>

#include "code/linear_code.hpp"
#include "field/padded_matrix.hpp"

namespace codeclass {

struct InformationSet {
  // This generator matrix is systematic on the set.
  PaddedMatrix basis;
  // pivots[i] is the column of the set in which row i of the basis has its 1.
  std::vector<int> pivots;
  // The last `shared` pivots are owned by earlier sets.
  int shared = 0;

  // A word that combines more than `level` rows has at least this weight on the set's own columns.
  int least_weight_beyond(int level) const { return std::max(0, level + 1 - shared); }
  // Returns how many rows of the basis the word combines, which is its weight on the pivots.
  int level_of(std::span<const Element> word) const {
    return std::ranges::count_if(pivots, [word](int pivot) { return word[pivot] != 0; });
  }
};

class InformationSets {
 public:
  explicit InformationSets(const LinearCode& code) : code_(code), places_(code.length()) {}

  // Adds a set that takes unused columns greedily. Returns false, and adds none, if all the unused
  // columns are zero.
  bool add() { return add(false); }
  // Acts like add(), but also exchanges columns with the earlier sets until the new set owns as
  // many as it can. This is Edmonds's matroid partition algorithm [Edmonds65]. If all sets are
  // added in this way, the numbers of columns that they own are invariants of the code.
  bool add_greatest() { return add(true); }

  const LinearCode& code() const { return code_; }
  int dimension() const { return code_.dimension(); }
  int size() const { return static_cast<int>(sets_.size()); }
  const InformationSet& operator[](int i) const { return sets_[i]; }

 private:
  struct Place {
    // This is the set that owns the column, or -1 if the column is unused.
    int set = -1;
    int row = 0;
  };

  bool add(bool exchanges);
  bool take_pivot(int column);
  bool augment();

  const LinearCode& code_;
  std::vector<InformationSet> sets_;
  // places_[j] tells which set owns column j, and of which row it is the pivot.
  std::vector<Place> places_;
};

}  // namespace codeclass
