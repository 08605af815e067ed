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

void Candidates::extend(const LinearCode& parent, const SubtractionStep::Isotropic& u,
                        const Visit& visit, WorkMeter& meter) {
  const LinearCode neighbour = step_.neighbour(parent, u);
  const Matrix& rows = neighbour.generator();
  const std::span<const Element> block = std::span(u.entries).first(step_.block_size);
  light_words_->set_code(rows, block, meter);
  const int divisor = levels_[level_].divisor;
  int least = levels_[level_].least_weight();
  // The code N is itself a child. It contains u, which has weight 2 in a binary code, so it is left
  // out if the children must be doubly even.
  if (divisor == 1 && special_.has_best_invariants(u, least, INT_MAX, meter)) visit(rows, u.copies);

  // Let b be the size of the block. In a child other than N, a word of weight w that agrees with u
  // comes from a word of N of weight w - b that vanishes on the block. If step_.meets_every_word
  // holds, a special vector agrees with a word of minimum weight. So u can be special only in a
  // child of minimum weight w0 + b, where w0 is the least weight of a non-zero word of N that
  // vanishes on the block.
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

// Counts, up to scalars, the non-zero words v of N that vanish on the block and have
// wt(v) <= weight.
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
