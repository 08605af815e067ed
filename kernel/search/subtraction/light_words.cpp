#include "search/subtraction/light_words.hpp"

#include <algorithm>
#include <optional>

#include "base/bits.hpp"
#include "code/words/brouwer_zimmermann.hpp"
#include "code/words/short_information_sets.hpp"
#include "code/words/words.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

// This class lists low-weight words for q <= 4, and keeps words in bit-sliced form. Let N be a
// maximal self-orthogonal code that contains the isotropic vector u, and let C be a neighbour of N
// with a word y such that <y, u> = 1. Up to a scalar, every word of C is z - <z, y> u for some z in
// N or in the coset y + N, and so equals z outside the support of u. The low-weight words z in N
// are therefore found once for all neighbours C, and only the coset is searched for each.
template <int q>
class SlicedLightWords final : public LightWords {
 public:
  explicit SlicedLightWords(const SubtractionStep& step)
      : step_(step), outside_(~(bit(step.block_size) - 1)) {}

  void set_code(const Matrix& rows, std::span<const Element> u, WorkMeter& meter) override {
    // This computes a basis of the code modulo its isotropic vector u, with its pivots outside the
    // support of u. A row that is zero outside that support, once it is reduced, is a multiple of u
    // and is dropped.
    Echelon<Word> basis;
    for (int i = 0; i < rows.rows(); ++i) basis.add(Word::of(rows.row(i)), outside_);
    basis.make_systematic();
    sets_.assign(basis, outside_);
    sets_.add();
    sets_.words_tried = 0;
    words_.clear();
    listed_weight_ = 0;
    y_.reset();
    Word multiple = -Word::of(u);
    for (int i = 0; i < q - 1; ++i, multiple = multiple.next_multiple())
      minus_u_times_[step_.field.exp(i)] = multiple;
    meter.charge(price::information_sets(rows.rows(), q));
  }

  void set_neighbour(const Matrix& rows) override {
    y_ = Word::of(rows.row(0));
    step_.functional(rows.row(0), std::span(entries_).first(step_.length));
    functional_ = Word::of(std::span(entries_).first(step_.length));
  }

  bool list(int weight, const Visit& visit, WorkMeter& meter) override {
    const auto offer = [&](Word word) {
      if (std::popcount(word.support()) > weight) return true;
      word.write(entries_, step_.length);
      meter.charge(price::light_word);
      return visit(std::span(entries_).first(step_.length), word.support());
    };
    const auto offer_in_neighbour = [&](Word z) {
      return offer(z + minus_u_times_[z.product(functional_)]);
    };
    const auto offer_in_code = [&](Word z) {
      return std::ranges::all_of(minus_u_times_, [&](Word term) { return offer(z + term); });
    };
    // If y_ holds a vector y, the words come from the stored self-orthogonal code N and from its
    // coset y + N, and otherwise from N alone. A word of that coset has the inner product 1 with
    // the isotropic vector u. So it is not zero on the support of u, and its weight on the other
    // coordinates is at most weight - 1.
    const bool is_complete =
        y_ ? sets_.list(y_, weight - 1, offer_in_neighbour) &&
                 std::ranges::all_of(words_up_to(weight), offer_in_neighbour)
           : offer(minus_u_times_[1]) && std::ranges::all_of(words_up_to(weight), offer_in_code);
    meter.charge(price::coset_words(std::exchange(sets_.words_tried, 0)));
    return is_complete;
  }

 private:
  using Word = ShortWord<q>;

  // Let N and u be the code and the vector that were given to set_code(). Returns the words of N
  // that have at most this weight outside the support of u, modulo u and up to scalars. They are
  // found as combinations of few rows of two systematic generator matrices, as in the
  // Brouwer-Zimmermann algorithm.
  //
  // The order and the scaling of these words must not change: the class Neighbours builds a basis
  // from them, so they decide the order of the children of a code, on which saved and distributed
  // runs rely. The order is by weight, then by the number of rows combined, and then by information
  // set. A word is taken from the first information set if it has at most weight / 2 non-zero
  // entries there, and otherwise from the second. It is scaled so that its last non-zero entry is
  // 1.
  std::span<const Word> words_up_to(int weight) {
    const auto weight_outside = [this](Word word) {
      return std::popcount(word.support() & outside_);
    };
    const std::size_t known = words_.size();
    // Pass number 2r + i of this loop lists the combinations of r rows of the generator matrix that
    // is systematic on information set i, for i = 0 or 1.
    for (int step = 0; weight > listed_weight_ && step <= weight; ++step) {
      const auto keep = [&](Word word, int found) {
        const bool is_of_first_set = sets_[0].level_of(word) <= weight / 2;
        if (found > listed_weight_ && is_of_first_set == (step % 2 == 0) &&
            word.with_one_at(std::bit_width(word.support()) - 1).planes == word.planes)
          words_.push_back(word);
        return weight;
      };
      sets_.words_tried += sets_[step % 2].combine(Word{}, step / 2, outside_, weight, keep);
    }
    std::ranges::stable_sort(std::span(words_).subspan(known), {}, weight_outside);
    listed_weight_ = std::max(listed_weight_, weight);
    return {words_.begin(), std::ranges::upper_bound(words_, weight, {}, weight_outside)};
  }

  const SubtractionStep& step_;
  // This is the bit mask of the coordinates outside the support of the isotropic vector u.
  std::uint64_t outside_;
  // These are two disjoint information sets of the code given to set_code(), taken modulo its
  // isotropic vector u. Both lie outside the support of u.
  ShortInformationSets<q> sets_;
  // minus_u_times_[c] is the word -c u, where u is the isotropic vector given to set_code().
  std::array<Word, q> minus_u_times_{};
  // These are the words of the code given to set_code() whose weight outside the support of its
  // isotropic vector u is at most listed_weight_, in ascending order of that weight. They are
  // listed modulo u and up to scalars.
  std::vector<Word> words_;
  int listed_weight_ = 0;
  std::optional<Word> y_;
  // The Euclidean product of any word z with this vector is <z, y_>, where the brackets denote the
  // form under which the codes are self-orthogonal.
  Word functional_{};
  std::array<Element, 64> entries_{};
};

class GeneralLightWords final : public LightWords {
 public:
  explicit GeneralLightWords(const Field& field) : field_(field) {}

  void set_code(const Matrix& rows, std::span<const Element> /*u*/, WorkMeter& /*meter*/) override {
    set_neighbour(rows);
  }
  void set_neighbour(const Matrix& rows) override { code_.emplace(field_, rows); }

  bool list(int weight, const Visit& visit, WorkMeter& meter) override {
    bool goes_on = true;
    meter.charge(price::spanning_words(0) +
                 visit_low_weight_words(*code_, [&](std::span<const Element> word, int found) {
                   goes_on = goes_on && (found > weight || visit(word, support_mask(word)));
                   return goes_on ? weight : 0;
                 }));
    return goes_on;
  }

 private:
  const Field& field_;
  std::optional<LinearCode> code_;
};

}  // namespace

std::unique_ptr<LightWords> make_light_words(const SubtractionStep& step) {
  if (step.field.order() == 2) return std::make_unique<SlicedLightWords<2>>(step);
  if (step.field.order() == 3) return std::make_unique<SlicedLightWords<3>>(step);
  if (step.field.order() == 4) return std::make_unique<SlicedLightWords<4>>(step);
  return std::make_unique<GeneralLightWords>(step.field);
}

}  // namespace codeclass
