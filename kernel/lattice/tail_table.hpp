// Meeting in the middle: all choices for the last blocks of a row system, filed by their class
// modulo the lattice. A class is named by its syndrome, the values of the congruences on it.
#pragma once

#include "lattice/coset.hpp"
#include "lattice/row_system.hpp"

namespace codeclass {

class TailTable {
 public:
  // The table starts without any block.
  void reset(const RowSystem& system, const LatticeCoset& coset);

  int first_block() const { return first_block_; }
  bool is_empty() const { return choices_.empty(); }

  // What it would cost to take in one more block; beyond all work if that cannot be done.
  Work growth_work() const { return growth_work_; }
  // `shares` are those of the blocks filled so far.
  void grow(std::span<const int> shares);

  // Tells a table that is not empty of new shares for a block before the first.
  void fill_block(int block, std::span<const int> shares);

  // Writes each choice that completes the filled blocks to a point of the coset into the rest of
  // `shares`, in lexicographic order, and calls `visit`.
  template <class Visit>
  void for_each_completion(std::span<int> shares, Visit visit) {
    const std::uint32_t key = key_of(missing(first_block_));
    for (std::uint32_t entry = heads_[key >> shift_]; entry != none; entry = entries_[entry].next) {
      if (entries_[entry].key == key && complete(entry, shares)) visit();
    }
  }

  Work lookup_work() const { return 25 + width_ / 2; }

 private:
  static constexpr std::uint32_t none = ~std::uint32_t{0};

  // The admitted shares of one block, in lexicographic order.
  struct Choices {
    int count = 0;
    std::vector<int> shares;
    std::vector<Residue> syndromes;
  };
  // Its index is that of its choices, in mixed radix.
  struct Entry {
    std::uint32_t key;
    std::uint32_t next;
  };

  Residue* missing(int block) { return &missing_[block * width_]; }
  std::uint32_t key_of(const Residue* syndrome) const;
  void add_shares(Residue* syndrome, int block, std::span<const int> shares, bool negate) const;

  void estimate_growth();
  void copy_congruences();
  void list_choices(int block, std::vector<int>& shares, int value, int left);
  void list_entries(int level);
  bool complete(std::uint32_t entry, std::span<int> shares);

  const RowSystem* system_ = nullptr;
  const LatticeCoset* coset_ = nullptr;
  int q_ = 0;
  int width_ = 0;  // of a syndrome
  int first_block_ = 0;
  Work growth_work_ = 0;
  std::vector<Residue> unit_syndromes_;  // by coordinate
  std::vector<Residue> missing_;         // what the blocks from each one on must contribute
  std::vector<Residue> sums_;            // scratch, a syndrome for each block of the table
  std::vector<Choices> choices_;         // the last block first
  std::vector<Entry> entries_;
  std::vector<std::uint32_t> heads_;
  int shift_ = 0;
};

}  // namespace codeclass
