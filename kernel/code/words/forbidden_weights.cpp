#include "code/words/forbidden_weights.hpp"

#include <algorithm>
#include <optional>

#include "code/words/brouwer_zimmermann.hpp"
#include "code/words/short_information_sets.hpp"

namespace codeclass {
namespace {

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
    basis_.truncate(0);
    for (int i = 0; i < subcode.dimension(); ++i) basis_.add(Word::of(subcode.generator().row(i)));
    subcode_dimension_ = subcode.dimension();
  }

  bool occur_with(const Matrix& rows, WorkMeter& meter) override {
    if (greatest_ == 0) return false;
    const auto is_allowed = [&](Word word) {
      return !is_forbidden_[std::popcount(word.support())];
    };
    basis_.truncate(subcode_dimension_);
    for (int i = 0; i < rows.rows(); ++i) {
      meter.charge(20 + rows.columns() * Word::plane_count + 3 * basis_.rank());
      basis_.add(Word::of(rows.row(i)));
      if (!is_allowed(basis_.rows().back())) return true;
    }
    sets_.assign(basis_);
    const bool occur = !sets_.list({}, greatest_, is_allowed);
    meter.charge(std::exchange(sets_.words_tried, 0) * Word::plane_count / 2);
    return occur;
  }

 private:
  using Word = ShortWord<q>;

  std::array<bool, 65> is_forbidden_ = {};
  int greatest_;
  // The first subcode_dimension_ rows of the basis span the subcode.
  Echelon<Word> basis_;
  int subcode_dimension_ = 0;
  ShortInformationSets<q> sets_;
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
