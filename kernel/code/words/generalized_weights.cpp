#include "code/words/generalized_weights.hpp"

#include <cmath>

#include "code/derived_codes.hpp"
#include "code/words/brouwer_zimmermann.hpp"

namespace codeclass {

// Let R be the residual code of C with respect to a word c, and let l = dim C - dim R. Then the
// generalized Hamming weight d_r(C) is the minimum over c of wt(c) + d_(r-l)(R). Only light words c
// need be tried, since a subcode of dimension r on s coordinates has a word of at most its mean
// weight, which is s (q^r - q^(r-1)) / (q^r - 1).
int generalized_weight(const LinearCode& code, int r, int limit, Work& work) {
  if (r <= 0) return std::min(0, limit);
  if (r > code.dimension() || limit <= r) return limit;
  const double q = code.field().order();
  const double mean_share = (1 - 1 / q) / (1 - std::pow(q, -r));
  const auto heaviest = [&] { return static_cast<int>((limit - 1) * mean_share + 1e-6); };
  const auto try_word = [&](std::span<const Element> word, int weight) {
    if (weight > heaviest()) return heaviest();
    if (r == 1) {
      limit = weight;
      return heaviest();
    }
    const LinearCode residual = residual_of(code, word);
    const int lost = code.dimension() - residual.dimension();
    work += code.generator().entries().size() * code.dimension() / 4;
    limit = weight + generalized_weight(residual, r - lost, limit - weight, work);
    return heaviest();
  };
  const Work listing = visit_low_weight_words(code, try_word);
  work += listing;
  return limit;
}

}  // namespace codeclass
