// The search for a new row of a code solves congruences A x = b, whose variables come in one block
// of q for each point of the code (polytope.hpp). This table lets it assign a few consecutive
// blocks in one step. A "choice" is an assignment to all variables of these blocks within their
// limits. The table lists every choice with the vector that it adds to the syndrome b - A x. A hash
// index finds the choices that solve the congruences whose last variable lies in these blocks.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <utility>
#include <vector>

#include "base/check.hpp"
#include "base/work.hpp"
#include "search/prices.hpp"
#include "search/rows/lattice/polytope.hpp"
#include "search/rows/lattice/syndromes.hpp"

namespace codeclass {

class BlockChoices {
 public:
  using Chunk = Syndromes::Chunk;
  // Assignments to the variables of a system of congruences are looked up in a hash index. Its key
  // holds the residues of several congruences, packed into one machine word with a byte for each.
  // So a key can cover at most this many congruences.
  static constexpr int max_indexed_congruences = sizeof(std::uint64_t);

  // Lists in lexicographic order all allowed assignments to the variables of the blocks first, ...,
  // end - 1. A block is the q variables of one point of a code, which count how often a new row
  // takes each value there. It then builds their hash index, and returns the work done.
  Work list(const Polytope& polytope, const Syndromes& syndromes, int first, int end) {
    polytope_ = &polytope;
    syndromes_ = &syndromes;
    first_ = first;
    end_ = end;
    const int q = polytope.q();
    stride_ = syndromes.width(first * (q - 1)) + 1;
    first_variable_ = first * q;
    variable_count_ = (end - first) * q;
    variables_.clear();
    changes_.clear();
    partial_.resize(variable_count_);
    workspace_.assign((variable_count_ + 1) * stride_, {});
    list_from(first, 0, polytope.blocks()[first].size, workspace_.data());
    size_ = static_cast<int>(variables_.size()) / variable_count_;
    make_index();
    return price::syndromes(10 + (q + 2) * size_, stride_);
  }

  // This table lists assignments to a few consecutive variables of a system of congruences. The
  // function copies assignment number `choice` to its place in `solution`, which holds all
  // variables of the system.
  void write(int choice, std::span<int> solution) const {
    const int* const variables = &variables_[choice * variable_count_];
    int* const place = &solution[first_variable_];
    for (int i = 0, end = variable_count_; i < end; ++i) place[i] = variables[i];
  }
  const Chunk* syndrome(int choice) const { return &changes_[choice * stride_]; }

  // `before` is the syndrome b - A x of the congruences A x = b, where only the variables before
  // those of this table have values. This calls `visit` with the number of each assignment to the
  // table's variables that then solves all congruences whose last variable it sets. It stops when
  // `visit` returns false.
  template <class Visit>
  void for_each_fitting(const Chunk* before, Visit visit) const {
    const std::uint64_t key = key_of(before);
    for (int choice = heads_[slot_of(key)]; choice != none; choice = entries_[choice].next) {
      if (entries_[choice].key == key && !visit(choice)) return;
    }
  }

 private:
  static constexpr int none = -1;

  // This is the entry of the hash index for one of the table's assignments to a few variables of
  // the congruences A x = b. The entries that fall into the same slot form a linked list.
  struct Entry {
    std::uint64_t key;
    int next;
  };

  // Builds a hash table that finds, given the values of the earlier variables, the listed
  // assignments ("choices") that satisfy those congruences of the system A x = b whose last
  // variable they set. A choice does so if what it adds to the syndrome b - A x cancels the
  // syndrome so far in those congruences. So it is stored under the negative of what it adds. There
  // are at least eight slots for each choice, because a collision costs a mispredicted branch.
  void make_index() {
    const int coordinates = polytope_->q() - 1;
    open_after_ = syndromes_->open(end_ * coordinates);
    const int congruences = syndromes_->open(first_ * coordinates) - open_after_;
    ensure(congruences <= max_indexed_congruences, "a key fits into a machine word");
    key_mask_ = 0;
    std::memset(&key_mask_, 0xff, congruences);
    const int bits = static_cast<int>(std::bit_width<unsigned>(size_)) + 3;
    shift_ = 64 - bits;
    heads_.assign(std::size_t{1} << bits, none);
    entries_.resize(size_);
    for (int choice = size_; choice-- > 0;) {
      std::copy_n(syndrome(choice), stride_, workspace_.data());
      syndromes_->negate(workspace_.data(), stride_);
      const std::uint64_t key = key_of(workspace_.data());
      entries_[choice] = {key, std::exchange(heads_[slot_of(key)], choice)};
    }
  }

  // Lists recursively all ways to complete partial_, an assignment to some of this table's
  // variables, and stores each with what it adds to the syndrome b - A x of the congruences
  // A x = b. This call tries each allowed count for x(P, value), the number of columns at the point
  // P of `block` where the new row has this value. That variable and the later ones of P must add
  // up to `left`.
  void list_from(int block, int value, int left, const Chunk* syndrome) {
    const int q = polytope_->q();
    const PointVariables& own = polytope_->blocks()[block];
    const int place = (block - first_) * q + value;
    const int most = own.is_basic && value > 0 ? std::min(left, partial_[place - value]) : left;
    for (int count = value == q - 1 ? left : 0; count <= most; ++count) {
      if (!own.admits(count)) continue;
      partial_[place] = count;
      if (value < q - 1) {
        Chunk* const after = &workspace_[(place + 1) * stride_];
        if (count > 0)
          syndromes_->advance(after, syndrome, block * (q - 1) + value, count, stride_ - 1);
        list_from(block, value + 1, left - count, count > 0 ? after : syndrome);
      } else if (block + 1 < end_) {
        list_from(block + 1, 0, polytope_->blocks()[block + 1].size, syndrome);
      } else {
        variables_.insert(variables_.end(), partial_.begin(), partial_.end());
        changes_.insert(changes_.end(), syndrome, syndrome + stride_);
      }
    }
  }

  // Returns the key under which a syndrome b - A x is looked up in the hash index. It consists of
  // the syndrome's entries for the congruences whose last variable is one of those that this table
  // assigns.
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

  // While the assignments to this table's variables are being listed, these hold the current one,
  // and what it has added to the syndrome b - A x of the congruences A x = b after each of its
  // variables.
  std::vector<int> partial_;
  std::vector<Chunk> workspace_;

  int open_after_ = 0;
  std::uint64_t key_mask_ = 0;
  int shift_ = 0;
  std::vector<int> heads_;
  std::vector<Entry> entries_;
};

}  // namespace codeclass
