#include "code/words/low_weight_words.hpp"

#include "code/words/brouwer_zimmermann.hpp"
#include "code/words/low_weight_collector.hpp"

namespace codeclass {

Matrix low_weight_words(const LinearCode& code, int quota, WorkMeter* meter) {
  LowWeightCollector collector(code, quota);
  const Work work = visit_low_weight_words(code, [&](std::span<const Element> word, int weight) {
    return collector.take(word, weight);
  });
  if (meter != nullptr) meter->charge(work);
  return collector.finish();
}

}  // namespace codeclass
