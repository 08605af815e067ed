#include "search/subtraction/candidates.hpp"

#include <climits>

#include "code/words/words.hpp"

namespace codeclass {

Candidates::Candidates(SubtractionLevels& levels, int level, Canonizer& canonizer,
                       IsometryGroup group)
    : levels_(levels),
      level_(level),
      step_(levels[level].step),
      light_words_(make_light_words(step_)),
      neighbours_(step_, canonizer, group),
      special_(step_, *light_words_) {}

void Candidates::for_each(const LinearCode& parent, const Visit& visit, WorkMeter& meter) {
  for (const SubtractionStep::Isotropic& u : step_.isotropic) extend(parent, u, visit, meter);
}

// Visits the maximal self-orthogonal codes from which subtracting the isotropic vector u gives
// `parent`, and in which no other such vector has better invariants than u. Below, N (the variable
// `neighbour`) is the span of u and the parent, and the "block" is the support of u.
void Candidates::extend(const LinearCode& parent, const SubtractionStep::Isotropic& u,
                        const Visit& visit, WorkMeter& meter) {
  const LinearCode neighbour = step_.neighbour(parent, u);
  const Matrix& rows = neighbour.generator();
  const std::span<const Element> block = std::span(u.entries).first(step_.block_size);
  light_words_->set_code(rows, block, meter);
  const int divisor = levels_[level_].divisor;
  int least = levels_[level_].least_weight();
  // The code N, which the parent and the isotropic vector u span, is itself a child of the parent.
  // In the binary case u has weight 2, so N is left out if the children must be doubly even.
  if (divisor == 1 && special_.has_best_invariants(u, least, INT_MAX, meter)) visit(rows, u.copies);

  // This finds the only minimum weight that a child other than N = <parent, u> can have. Let B be
  // the support of u, and b = |B|. A word of the child that has weight w and is a non-zero multiple
  // of u on B comes from a word of N that has weight w - b and vanishes on B. If
  // step_.meets_every_word holds, the parent test accepts u only if some word of minimum weight is
  // such a multiple on B. So the minimum weight must be w0 + b, where w0 is the least weight of a
  // non-zero word of N that vanishes on B.
  if (step_.meets_every_word) {
    int weight = step_.weight_divisor;
    while (weight < step_.length && words_off_block(weight, meter) == 0)
      weight += step_.weight_divisor;
    if (weight + step_.block_size < least || weight + step_.block_size > step_.length) return;
    least = weight + step_.block_size;
  }
  const int most = words_off_block(least - step_.block_size, meter);
  if (levels_.agreements_are_too_few(level_, least, most)) return;

  Matrix light(0, step_.length);
  const auto keep = [&](std::span<const Element> word, std::uint64_t /*support*/) {
    light.append_row(word);
    return true;
  };
  light_words_->list(least - step_.weight_divisor, keep, meter);
  neighbours_.for_each(
      neighbour, block, light, {least, divisor},
      [&](const Matrix& child, std::uint64_t copies) {
        light_words_->set_neighbour(child, meter);
        if (special_.has_best_invariants(u, least, most, meter)) visit(child, copies * u.copies);
      },
      meter);
}

// Let N be the span of the parent and the isotropic vector u. Returns the number, up to scalars, of
// the non-zero words v of N that vanish on the support of u and have wt(v) <= weight.
int Candidates::words_off_block(int weight, WorkMeter& meter) {
  int words = 0;
  const auto count = [&](std::span<const Element> word, std::uint64_t /*support*/) {
    words += leading_position(word) >= step_.block_size;
    return true;
  };
  light_words_->list(weight, count, meter);
  return words;
}

}  // namespace codeclass
