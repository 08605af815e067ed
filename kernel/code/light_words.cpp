#include "code/light_words.hpp"

#include "base/error.hpp"
#include "code/words.hpp"

namespace codeclass {

Matrix spanning_light_words(const LinearCode& code) {
  if (projective_word_count(code.field(), code.dimension()) > 1 << 24) {
    throw InputError("the code has too many words to list");
  }
  std::vector<int> counts(code.length() + 1);
  for_each_projective_word(code, [&](auto word) { ++counts[weight_of(word)]; });
  Matrix words(0, code.length());
  for (int weight = 1; weight <= code.length(); ++weight) {
    if (counts[weight] == 0) continue;
    int row = words.rows();
    words.resize_rows(row + counts[weight]);
    for_each_projective_word(code, [&](auto word) {
      if (weight_of(word) == weight) std::copy(word.begin(), word.end(), words.row(row++).begin());
    });
    if (LinearCode(code.field(), words).dimension() == code.dimension()) break;
  }
  return words;
}

}  // namespace codeclass
