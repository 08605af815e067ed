// A table for a few consecutive blocks of variables (polytope.hpp). A "choice" is an assignment to
// all variables of these blocks that the polytope admits. The table lists every choice with the
// vector that it adds to the syndrome (syndromes.hpp). A hash index finds the choices that solve
// the congruences whose last variable lies in these blocks, so a search can assign all of these
// blocks in one step.
#pragma once

#include <cstdint>
#include <cstring>
#include <span>
#include <vector>

#include "base/work.hpp"
#include "search/rows/lattice/polytope.hpp"
#include "search/rows/lattice/syndromes.hpp"

namespace codeclass {

class BlockChoices {
 public:
  using Chunk = Syndromes::Chunk;
  // A key of the index is one machine word, with one byte for each congruence.
  static constexpr int max_indexed_congruences = sizeof(std::uint64_t);

  // Returns an upper bound on the number of choices for one block.
  static double most_choices(const PointVariables& block, int q);

  // Lists the choices for the blocks first, ..., end - 1 in lexicographic order, indexes them, and
  // returns the work done.
  Work list(const Polytope& polytope, const Syndromes& syndromes, int first, int end);

  // Copies a choice into `solution`, which holds the variables of all blocks of the polytope.
  void write(int choice, std::span<int> solution) const {
    const int* const variables = &variables_[choice * variable_count_];
    int* const place = &solution[first_variable_];
    for (int i = 0, end = variable_count_; i < end; ++i) place[i] = variables[i];
  }
  const Chunk* syndrome(int choice) const { return &changes_[choice * stride_]; }

  // `before` is the syndrome of the earlier blocks. This calls `visit` for each choice that then
  // solves the congruences which end in these blocks, and stops when `visit` returns false.
  template <class Visit>
  void for_each_fitting(const Chunk* before, Visit visit) const {
    const std::uint64_t key = key_of(before);
    for (int choice = heads_[slot_of(key)]; choice != none; choice = entries_[choice].next) {
      if (entries_[choice].key == key && !visit(choice)) return;
    }
  }

 private:
  static constexpr int none = -1;

  // The choices whose keys have the same slot form a linked list.
  struct Entry {
    std::uint64_t key;
    int next;
  };

  void make_index();
  void list_from(int block, int value, int left, const Chunk* syndrome);

  // The key of a syndrome consists of its entries for the congruences that end in these blocks.
  std::uint64_t key_of(const Chunk* syndrome) const {
    std::uint64_t key = 0;
    std::memcpy(&key, Syndromes::entries(syndrome) + open_after_, sizeof key);
    return key & key_mask_;
  }
  std::size_t slot_of(std::uint64_t key) const { return key * 0x9e3779b97f4a7c15 >> shift_; }

  const Polytope* polytope_ = nullptr;
  const Syndromes* syndromes_ = nullptr;
  int first_ = 0;
  int end_ = 0;
  int stride_ = 0;
  int first_variable_ = 0;
  int variable_count_ = 0;
  int size_ = 0;
  std::vector<int> variables_;
  std::vector<Chunk> changes_;

  // While the choices are being listed, these hold the current choice and its syndrome after each
  // variable.
  std::vector<int> partial_;
  std::vector<Chunk> workspace_;

  int open_after_ = 0;
  std::uint64_t key_mask_ = 0;
  int shift_ = 0;
  std::vector<int> heads_;
  std::vector<Entry> entries_;
};

}  // namespace codeclass
