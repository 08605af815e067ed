#include "search/rows/lattice/block_choices.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "base/check.hpp"
#include "search/prices.hpp"

namespace codeclass {

Work BlockChoices::list(const Polytope& polytope, const Syndromes& syndromes, int first, int end) {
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

// Lists recursively all ways to complete the assignment in partial_, and stores each with what it
// adds to the syndrome b - A x of the congruences A x = b. This call tries each allowed count for
// x(P, value), the number of columns at the point P of `block` where the new row has this value.
// That variable and the later ones of P must add up to `left`.
void BlockChoices::list_from(int block, int value, int left, const Chunk* syndrome) {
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

// Builds a hash table that finds, given the values of the earlier variables, the listed assignments
// ("choices") that satisfy the congruences whose last variable they set. A choice does so if what
// it adds to the syndrome b - A x cancels the syndrome so far in those congruences. So it is stored
// under the negative of what it adds. There are at least eight slots for each choice, because a
// collision costs a mispredicted branch.
void BlockChoices::make_index() {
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

}  // namespace codeclass
