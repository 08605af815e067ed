#include "code/words/forbidden_weights.hpp"

#include <algorithm>
#include <optional>

#include "base/integers.hpp"
#include "code/words/brouwer_zimmermann.hpp"
#include "code/words/short_information_sets.hpp"

namespace codeclass {
namespace {

// This class tests codes of any length, over any field, for words of forbidden weights.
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

// This class tests codes of length at most 64 over GF(q), q <= 4, for words of forbidden weights.
// It holds words as bit masks.
template <int q>
class ForbiddenInShortWords final : public ForbiddenWeights {
 public:
  explicit ForbiddenInShortWords(const std::vector<int>& weights)
      : greatest_(weights.empty() ? 0 : weights.back()) {
    for (const int weight : weights) is_forbidden_.at(weight) = true;
  }

  void set_subcode(const LinearCode& subcode) override {
    subcode_.truncate(0);
    subcode_size_ = 1;
    for (int i = 0; i < subcode.dimension(); ++i) {
      subcode_.add(Word::of(subcode.generator().row(i)));
      if (is_tiny(i + 1)) occurs_in_new_words(subcode_.rows().back(), subcode_size_);
    }
  }

  bool occur_with(const Matrix& rows, WorkMeter& meter) override {
    if (greatest_ == 0) return false;
    if (is_tiny(subcode_.rank() + rows.rows())) {
      for (int i = 0, size = subcode_size_; i < rows.rows(); ++i) {
        meter.charge(20 + (rows.columns() + size * (q - 1) / 2) * Word::plane_count);
        if (occurs_in_new_words(Word::of(rows.row(i)), size)) return true;
      }
      return false;
    }
    Echelon<Word> basis = subcode_;
    for (int i = 0; i < rows.rows(); ++i) {
      meter.charge(20 + rows.columns() * Word::plane_count + 3 * basis.rank());
      basis.add(Word::of(rows.row(i)));
      if (is_forbidden(basis.rows().back())) return true;
      // This clears the pivot column of the row just added in all other rows, so that the generator
      // matrix stays systematic.
      basis.move_pivot(basis.rank() - 1, basis.all_columns);
    }
    sets_.assign(basis);
    const bool occur = !sets_.list({}, greatest_, [&](Word word) { return !is_forbidden(word); });
    meter.charge(std::exchange(sets_.words_tried, 0) * Word::plane_count / 2);
    return occur;
  }

 private:
  using Word = ShortWord<q>;

  // Returns whether a code of this dimension has at most 256 words. For random codes of that size,
  // listing all words is faster than the Brouwer-Zimmermann algorithm.
  bool is_tiny(int dimension) const { return saturated_power(q, dimension) <= words_.size(); }
  bool is_forbidden(Word word) const { return is_forbidden_[std::popcount(word.support())]; }

  // The first `size` entries of words_ must be all the words of a linear code C. This appends the
  // other words of the span of C and `row`, and multiplies `size` by q. Returns whether one of the
  // new words has a forbidden weight.
  bool occurs_in_new_words(Word row, int& size) {
    const int known = std::exchange(size, q * size);
    bool occurs = false;
    for (int multiple = 1; multiple < q; ++multiple, row = row.next_multiple()) {
      for (int i = 0; i < known; ++i) {
        const Word word = words_[i] + row;
        words_[multiple * known + i] = word;
        occurs |= multiple == 1 && is_forbidden(word);
      }
    }
    return occurs;
  }

  std::array<bool, 65> is_forbidden_ = {};
  int greatest_;
  Echelon<Word> subcode_;
  ShortInformationSets<q> sets_;
  // If the subcode that is common to all the codes tested for forbidden weights has at most 256
  // words, they are the first subcode_size_ entries of this array.
  std::array<Word, 256> words_{};
  int subcode_size_ = 1;
};

}  // namespace

std::unique_ptr<ForbiddenWeights> forbid_weights(const Field& field, int length,
                                                 const std::vector<int>& weights) {
  const int q = field.order();
  if (length > 64 || q > 4) return std::make_unique<ForbiddenInLongWords>(weights);
  if (q == 2) return std::make_unique<ForbiddenInShortWords<2>>(weights);
  if (q == 3) return std::make_unique<ForbiddenInShortWords<3>>(weights);
  return std::make_unique<ForbiddenInShortWords<4>>(weights);
}

}  // namespace codeclass
