// Brute force on the words of small codes, and the codes on which the searches are tried.
#pragma once

#include <cmath>
#include <set>

#include "code/distance/word_search.hpp"
#include "code/words/words.hpp"
#include "support/random_codes.hpp"

namespace codeclass {

using WordSet = std::multiset<std::vector<Element>>;

inline std::vector<Element> normalised_word(const Field& field, std::span<const Element> word) {
  std::vector<Element> multiple(word.begin(), word.end());
  scale(field, multiple, field.invert(word[leading_position(word)]));
  return multiple;
}

inline int nonzero_blocks(std::span<const Element> word, int block_size) {
  std::set<int> blocks;
  if (block_size == 1) return weight_of(word);
  for (int j = 0; j < word.size(); ++j) {
    if (word[j] != 0) blocks.insert(j / block_size);
  }
  return static_cast<int>(blocks.size());
}

inline WordSet light_words_by_definition(const WordProblem& problem, int weight) {
  WordSet words;
  for_each_projective_word(problem.code, [&](std::span<const Element> word) {
    if (nonzero_blocks(word, problem.block_size) <= weight) words.emplace(word.begin(), word.end());
  });
  return words;
}

inline bool is_outside(const LinearCode* subcode, std::span<const Element> word) {
  if (subcode == nullptr) return true;
  Matrix rows = subcode->generator();
  rows.append_row(word);
  return LinearCode(subcode->field(), rows) != *subcode;
}

inline int least_weight_by_definition(const WordProblem& problem) {
  int least = 0;
  for_each_projective_word(problem.code, [&](std::span<const Element> word) {
    const int weight = nonzero_blocks(word, problem.block_size);
    if ((least == 0 || weight < least) && is_outside(problem.subcode, word)) least = weight;
  });
  return least;
}

inline WordSet listed_words(WordSearch& search, const Field& field, int weight) {
  WordSet words;
  WordEffort effort;
  const auto keep = [&](std::span<const Element> word, int /*weight*/) {
    words.insert(normalised_word(field, word));
    return weight;
  };
  search.list(weight, keep, effort);
  return words;
}

// Returns the least weight that the search finds, if it starts at `weight`, or 0 if it finds
// nothing.
inline int least_weight_by(WordSearch& search, const WordProblem& problem, int weight) {
  int least = 0;
  WordEffort effort;
  const auto lower = [&](std::span<const Element> word, int found) {
    if (is_outside(problem.subcode, word)) weight = (least = found) - 1;
    return weight;
  };
  search.list(weight, lower, effort);
  return least;
}

// The greatest dimension for which a code has at most this many words up to scalars.
inline int dimension_within(const Field& field, int words) {
  int k = 1;
  while (projective_word_count(field, k + 1) <= words) ++k;
  return k;
}

// Uniform, or sparse and symmetric; then some columns are made zero or repeated, and a row
// repeated.
inline LinearCode varied_code(Random& random, const Field& field, int n, int k) {
  Matrix rows = random_matrix(random, field, k, n);
  if (random.below(3) == 0) {
    const LinearCode code = structured_code(random, field, {}, n, k);
    rows = (code.dimension() <= k ? code : code.dual()).generator();
  }
  for (int changes = random.between(-3, 3); changes > 0; --changes) {
    const int from = random.between(0, n - 1);
    const int to = random.between(0, n - 1);
    const Element factor = random.below(field.order());
    for (int i = 0; i < rows.rows(); ++i) rows(i, to) = field.multiply(factor, rows(i, from));
  }
  if (rows.rows() > 0) rows.append_row(std::vector(rows.row(0).begin(), rows.row(0).end()));
  return {field, rows};
}

// Each column has at most `degree` non-zero entries, and a few have none.
inline Matrix sparse_matrix(Random& random, const Field& field, int rows, int n, int degree) {
  Matrix matrix(rows, n);
  for (int j = 0; j < n; ++j) {
    for (int left = random.below(40) == 0 ? 0 : degree; left > 0; --left)
      matrix(random.between(0, rows - 1), j) = random.between(1, field.order() - 1);
  }
  return matrix;
}

inline SparseRows entries_of(const Matrix& matrix) {
  SparseRows rows(matrix.rows());
  for (int i = 0; i < matrix.rows(); ++i) {
    for (int j = 0; j < matrix.columns(); ++j) {
      if (matrix(i, j) != 0) rows[i].emplace_back(j, matrix(i, j));
    }
  }
  return rows;
}

// A subcode that has the lightest words of the code, as the stabilizer of a degenerate code does.
inline LinearCode light_subcode(Random& random, const WordProblem& problem) {
  const LinearCode& code = problem.code;
  Matrix rows = product(code.field(),
                        random_matrix(random, code.field(), random.between(0, code.dimension() / 2),
                                      code.dimension()),
                        code.generator());
  for (const auto& word : light_words_by_definition(problem, least_weight_by_definition(problem)))
    rows.append_row(word);
  return {code.field(), rows};
}

// The span of `count` random words and of their images under the rotation of runs of `run` blocks.
inline LinearCode circulant_code(Random& random, const Field& field, int n, int run, int count,
                                 int block_size = 1) {
  Matrix rows(0, n);
  for (int i = 0; i < count; ++i) {
    Matrix word = random_matrix(random, field, 1, n);
    for (int step = 0; step < run; ++step) {
      rows.append_row(word.row(0));
      for (auto first = word.row(0).begin(); word.row(0).end() - first >= run * block_size;
           first += run * block_size)
        std::rotate(first, first + block_size, first + run * block_size);
    }
  }
  return {field, rows};
}

}  // namespace codeclass
