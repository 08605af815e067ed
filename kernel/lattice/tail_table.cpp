#include "lattice/tail_table.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <limits>
#include <utility>

namespace codeclass {
namespace {

constexpr double max_tail_entries = 1 << 21;
constexpr double max_listed_shares = 1 << 20;

void add_syndromes(Residue* sum, const Residue* left, const Residue* right, int width,
                   Modulus modulus) {
  const auto wrap = static_cast<std::int16_t>(modulus.value());
  for (int i = 0; i < width; ++i) {
    const auto total = static_cast<std::int16_t>(left[i] + right[i]);
    sum[i] = total >= wrap ? total - wrap : total;
  }
}

}  // namespace

void TailTable::reset(const RowSystem& system, const LatticeCoset& coset) {
  system_ = &system;
  coset_ = &coset;
  q_ = system.q();
  width_ = whole_lanes(coset.congruence_count());
  first_block_ = static_cast<int>(system.blocks().size());
  choices_.clear();
  estimate_growth();
}

void TailTable::estimate_growth() {
  growth_work_ = std::numeric_limits<Work>::max();
  if (first_block_ <= 1 || width_ == 0) return;
  const ShareBlock& block = system_->blocks()[first_block_ - 1];
  double splits = 1;  // at least the number of choices
  for (int i = 1; i <= block.size && splits <= max_listed_shares; ++i) splits *= (q_ - 1.0 + i) / i;
  const double entries = splits * (is_empty() ? 1 : entries_.size());
  if (splits * q_ > max_listed_shares || entries > max_tail_entries) return;
  const double work = splits * q_ * (10 + width_ / 4) + entries * (16 + width_ / 2);
  growth_work_ = 1000 + 2 * first_block_ * q_ * width_ + static_cast<Work>(work);
}

void TailTable::grow(std::span<const int> shares) {
  if (is_empty()) {
    copy_congruences();
    for (int block = 0; block < first_block_; ++block)
      fill_block(block, shares.subspan(block * q_, q_));
  }
  --first_block_;
  choices_.emplace_back();
  std::vector<int> block_shares(q_);
  list_choices(first_block_, block_shares, 0, system_->blocks()[first_block_].size);

  entries_.clear();
  sums_.assign((choices_.size() + 1) * width_, 0);
  list_entries(static_cast<int>(choices_.size()));
  const int bits = static_cast<int>(std::bit_width(entries_.size())) + 1;
  shift_ = 32 - bits;
  heads_.assign(std::size_t{1} << bits, none);
  for (auto entry = static_cast<std::uint32_t>(entries_.size()); entry-- > 0;) {
    entries_[entry].next = std::exchange(heads_[entries_[entry].key >> shift_], entry);
  }
  estimate_growth();
}

void TailTable::copy_congruences() {
  const int blocks = static_cast<int>(system_->blocks().size());
  unit_syndromes_.assign(blocks * q_ * width_, 0);
  missing_.assign((blocks + 1) * width_, 0);
  for (int lane = 0; lane < coset_->congruence_count(); ++lane) {
    int target = 0;
    for (const LatticeCoset::Term term : coset_->congruence(lane)) {
      unit_syndromes_[term.coordinate * width_ + lane] = term.factor;
      target += term.factor * coset_->point(term.coordinate);
    }
    missing_[lane] = target % coset_->modulus().value();
  }
}

void TailTable::add_shares(Residue* syndrome, int block, std::span<const int> shares,
                           bool negate) const {
  const Modulus modulus = coset_->modulus();
  for (int value = 0; value < q_; ++value) {
    if (shares[value] == 0) continue;
    const Residue share = modulus.reduce(shares[value]);
    add_residues(syndrome, negate ? modulus.value() - share : share,
                 &unit_syndromes_[(block * q_ + value) * width_], width_, modulus);
  }
}

void TailTable::fill_block(int block, std::span<const int> shares) {
  std::copy_n(missing(block), width_, missing(block + 1));
  add_shares(missing(block + 1), block, shares, true);
}

void TailTable::list_choices(int block, std::vector<int>& shares, int value, int left) {
  if (value == q_) {
    Choices& choices = choices_.back();
    choices.shares.insert(choices.shares.end(), shares.begin(), shares.end());
    choices.syndromes.resize(++choices.count * width_);
    add_shares(&choices.syndromes[(choices.count - 1) * width_], block, shares, false);
    return;
  }
  const ShareBlock& own = system_->blocks()[block];
  const int most = own.anchored && value > 0 ? std::min(left, shares[0]) : left;
  for (int share = value == q_ - 1 ? left : 0; share <= most; ++share) {
    shares[value] = share;
    if (own.admits(share)) list_choices(block, shares, value + 1, left - share);
  }
}

// The sum at `level` is that of the choices made, and this many blocks are left.
void TailTable::list_entries(int level) {
  const Choices& choices = choices_[level - 1];
  Residue* sum = &sums_[(level - 1) * width_];
  for (int choice = 0; choice < choices.count; ++choice) {
    add_syndromes(sum, sum + width_, &choices.syndromes[choice * width_], width_,
                  coset_->modulus());
    if (level > 1) {
      list_entries(level - 1);
    } else {
      entries_.push_back({key_of(sum), none});
    }
  }
}

// Residues fit in a byte, so two words of them are hashed as one.
std::uint32_t TailTable::key_of(const Residue* syndrome) const {
  std::uint64_t hash = 0;
  for (int first = 0; first < width_; first += residue_lanes) {
    std::array<std::uint64_t, 2> words = {};
    std::memcpy(words.data(), syndrome + first, sizeof words);
    hash = (std::rotl(hash, 29) + words[0] + (words[1] << 8)) * 0x9e3779b97f4a7c15;
  }
  return hash >> 32;
}

// Equal keys prove nothing: the syndromes are compared.
bool TailTable::complete(std::uint32_t entry, std::span<int> shares) {
  Residue* sum = sums_.data();
  std::fill_n(sum, width_, 0);
  auto block_shares = shares.end();
  for (const Choices& choices : choices_) {
    const std::uint32_t choice = std::exchange(entry, entry / choices.count) % choices.count;
    add_syndromes(sum, sum, &choices.syndromes[choice * width_], width_, coset_->modulus());
    std::copy_n(&choices.shares[choice * q_], q_, block_shares -= q_);
  }
  return std::equal(sum, sum + width_, missing(first_block_));
}

}  // namespace codeclass
