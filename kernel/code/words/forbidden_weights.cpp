#include "code/words/forbidden_weights.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <optional>

#include "base/bits.hpp"
#include "code/words/brouwer_zimmermann.hpp"
#include "field/short_word.hpp"

namespace codeclass {
namespace {

constexpr int max_short_length = 64;

// This implementation works for any field and length.
class ForbiddenInLongWords final : public ForbiddenWeights {
 public:
  explicit ForbiddenInLongWords(const std::vector<int>& weights) : weights_(weights) {}

  void set_subcode(const LinearCode& subcode) override { subcode_ = subcode; }

  bool occur_with(const Matrix& rows, WorkMeter& meter) override {
    if (weights_.empty()) return false;
    Matrix basis = subcode_->generator();
    for (int i = 0; i < rows.rows(); ++i) basis.append_row(rows.row(i));
    meter.charge(2000 + basis.entries().size() * rows.rows());
    bool occur = false;
    const auto visit = [&](std::span<const Element> /*word*/, int weight) {
      occur |= std::ranges::binary_search(weights_, weight);
      return occur ? 0 : weights_.back();
    };
    meter.charge(visit_low_weight_words({subcode_->field(), std::move(basis)}, visit));
    return occur;
  }

 private:
  std::vector<int> weights_;
  std::optional<LinearCode> subcode_;
};

// This implementation is for q <= 4 and lengths up to 64, and holds words as bit masks.
template <int q>
class ForbiddenInShortWords final : public ForbiddenWeights {
 public:
  explicit ForbiddenInShortWords(const std::vector<int>& weights)
      : greatest_(weights.empty() ? 0 : weights.back()) {
    for (const int weight : weights) is_forbidden_.at(weight) = true;
  }

  void set_subcode(const LinearCode& subcode) override {
    length_ = subcode.length();
    subcode_ = {};
    for (int i = 0; i < subcode.dimension(); ++i) add_row(subcode_, subcode.generator().row(i));
  }

  bool occur_with(const Matrix& rows, WorkMeter& meter) override {
    if (greatest_ == 0) return false;
    meter_ = &meter;
    sets_.resize(1);
    InformationSet& first = sets_[0];
    first = subcode_;
    for (int i = 0; i < rows.rows(); ++i) {
      meter.charge(20 + length_ * Word::plane_count + 3 * first.rows.size());
      if (is_forbidden(add_row(first, rows.row(i)))) return true;
    }
    return occur_in_combinations(static_cast<int>(first.rows.size()));
  }

 private:
  using Word = ShortWord<q>;

  // This is a basis in which row i alone is not zero at pivots[i], where it has a 1.
  struct InformationSet {
    std::vector<Word> rows;
    std::vector<int> pivots;
    // This many of the pivots belong to earlier sets.
    int shared = 0;
    // All combinations of at most `level` rows have been tested.
    int level = 0;
  };

  bool is_forbidden(const Word& word) const { return is_forbidden_[std::popcount(word.support())]; }

  static void make_pivot(InformationSet& set, int row, int position) {
    const Word pivot_row = set.rows[row].with_one_at(position);
    for (Word& other : set.rows) other = other.reduced_by(pivot_row, position);
    set.rows[row] = pivot_row;
    set.pivots[row] = position;
  }

  static Word add_row(InformationSet& set, std::span<const Element> entries) {
    Word word = Word::of(entries);
    for (int i = 0; i < set.rows.size(); ++i) word = word.reduced_by(set.rows[i], set.pivots[i]);
    set.rows.push_back(word);
    set.pivots.push_back(0);
    make_pivot(set, static_cast<int>(set.rows.size()) - 1, std::countr_zero(word.support()));
    return word;
  }

  // Moves as many pivots of the last set as possible to coordinates that no set has used.
  bool add_information_set() {
    std::uint64_t used = 0;
    for (const InformationSet& set : sets_) {
      for (const int pivot : set.pivots) used |= bit(pivot);
    }
    InformationSet set = {sets_.back().rows, sets_.back().pivots};
    for (int i = 0; i < set.rows.size(); ++i) {
      const std::uint64_t unused = set.rows[i].support() & ~used;
      set.shared += unused == 0;
      if (unused != 0) make_pivot(set, i, std::countr_zero(unused));
    }
    meter_->charge(60 + Word::plane_count * set.rows.size() * set.rows.size());
    if (set.shared == set.rows.size()) return false;
    sets_.push_back(std::move(set));
    return true;
  }

  int least_untested_weight() const {
    int weight = 0;
    for (const InformationSet& set : sets_) weight += std::max(0, set.level + 1 - set.shared);
    return weight;
  }

  bool occur_in_combinations(int dimension) {
    // Further information sets are used only if the greatest forbidden weight is small against the
    // length. Otherwise the levels would pass about half the dimension, and it costs no more to
    // list the whole code from one set.
    bool may_add_set = 2 * greatest_ < length_ || (q > 2 && 3 * greatest_ < 2 * length_);
    for (int level = 1; level <= dimension; ++level) {
      for (int i = 0; i < sets_.size(); ++i) {
        InformationSet& set = sets_[i];
        while (level >= set.shared && set.level < level) {
          if (occurs_in_sums(set.rows, {}, ++set.level, 1)) return true;
        }
        if (set.level == dimension || least_untested_weight() > greatest_) return false;
        if (i + 1 == sets_.size() && level > 1) may_add_set = may_add_set && add_information_set();
      }
    }
    return false;
  }

  // Returns whether `word` plus some combination of exactly `count` of the rows has a forbidden
  // weight. If count > 1, only `multiples` of the q - 1 non-zero coefficients are tried for the
  // first of those rows.
  bool occurs_in_sums(std::span<const Word> rows, const Word& word, int count, int multiples) {
    if (count == 1) {
      meter_->charge(3 + rows.size() * multiples * Word::plane_count / 2);
      bool occurs = false;
      for (Word row : rows) {
        for (int j = 0; j < q - 1; ++j, row = row.next_multiple()) {
          occurs |= is_forbidden(word + row);
        }
      }
      return occurs;
    }
    for (std::size_t i = 0; i + count <= rows.size(); ++i) {
      Word row = rows[i];
      for (int j = 0; j < multiples; ++j, row = row.next_multiple()) {
        if (occurs_in_sums(rows.subspan(i + 1), word + row, count - 1, q - 1)) return true;
      }
    }
    return false;
  }

  std::array<bool, max_short_length + 1> is_forbidden_ = {};
  int greatest_;
  int length_ = 0;
  InformationSet subcode_;
  std::vector<InformationSet> sets_;
  WorkMeter* meter_ = nullptr;
};

}  // namespace

std::unique_ptr<ForbiddenWeights> forbid_weights(const Field& field, int length,
                                                 const std::vector<int>& weights) {
  const int q = field.order();
  if (length > max_short_length || q > 4) return std::make_unique<ForbiddenInLongWords>(weights);
  if (q == 2) return std::make_unique<ForbiddenInShortWords<2>>(weights);
  if (q == 3) return std::make_unique<ForbiddenInShortWords<3>>(weights);
  return std::make_unique<ForbiddenInShortWords<4>>(weights);
}

}  // namespace codeclass
