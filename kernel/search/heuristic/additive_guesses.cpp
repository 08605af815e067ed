#include "search/heuristic/additive_guesses.hpp"

#include <algorithm>

#include "code/additive/additive_code.hpp"
#include "field/polynomial.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

// An attempt is given up after this many words in a row that could not be added to its code.
constexpr int max_failed_words = 8;

// The shift rotates each whole run of `order` coordinates by one place, and fixes the rest. This
// returns the word and its first `count` - 1 images, as rows.
Matrix shifted_words(std::vector<Element> word, int digits, int order, int count) {
  const std::size_t run = digits * order;
  Matrix rows(0, static_cast<int>(word.size()));
  while (rows.rows() < count) {
    rows.append_row(word);
    for (std::size_t first = 0; first + run <= word.size(); first += run)
      std::rotate(&word[first], &word[first] + digits, &word[first] + run);
  }
  return rows;
}

}  // namespace

// Returns a random word that may be added to the code: any word for an additive code, and one of
// the normalizer for a stabilizer code. For a CSS code it has only x or only z digits.
std::vector<Element> AdditiveGuesses::random_word(const LinearCode& code) {
  const Field& field = code.field();
  const LinearCode space = problem_.kind.is_quantum()
                               ? normalizer({problem_.kind, code})
                               : LinearCode(field, Matrix(0, code.length())).dual();
  std::vector<Element> word(code.length());
  for (int i = 0; i < space.dimension(); ++i)
    add_multiple(field, word, random_.below(field.order()), space.generator().row(i));
  for (std::size_t j = random_.below(2); j < word.size() && problem_.kind.family == Family::css;
       j += 2)
    word[j] = 0;
  return word;
}

// The code grows by the shifts of one word at a time. Let x be the shift and m its order. The word
// is first multiplied by (x^m - 1) / f for an irreducible factor f of x^m - 1, so that its shifts
// span at most deg f dimensions. For m = 1 this gives a random code with no symmetry.
std::optional<LinearCode> AdditiveGuesses::attempt(WorkMeter& meter) {
  const Field& field = *problem_.field;
  const CodeKind kind = problem_.kind;
  const auto [n, k] = problem_.cells[0];
  const int order = attempts_++ % 2 == 0
                        ? std::max((n - random_.between(0, 2)) / random_.between(1, 3), 1)
                        : random_.between(1, std::min(n, 1 + n / 3));
  Polynomial modulus(order + 1);
  modulus[0] = field.negate(1);
  modulus[order] = 1;
  const std::vector<Polynomial> factors = irreducible_factors(field, modulus);

  LinearCode code(field, Matrix(0, kind.digits * n));
  for (int failures = 0; code.dimension() < kind.rank(n, k);) {
    meter.charge(5000 + code.length() * code.length() * (10 + code.length() / 8));
    const Polynomial& factor = factors[random_.below(factors.size())];
    Polynomial rest = modulus;
    const Polynomial cofactor = divide_with_remainder(field, rest, factor);
    const Matrix shifts = shifted_words(random_word(code), kind.digits, order, order);
    std::vector<Element> word(code.length());
    for (int i = 0; i < cofactor.size(); ++i) add_multiple(field, word, cofactor[i], shifts.row(i));

    Matrix rows = shifted_words(word, kind.digits, order, degree_of(factor));
    bool commutes = true;
    for (int i = 1; i < rows.rows() && kind.is_quantum(); ++i)
      commutes &= symplectic_product(field, word, rows.row(i)) == 0;
    for (int i = 0; i < code.dimension(); ++i) rows.append_row(code.generator().row(i));
    LinearCode larger(field, std::move(rows));
    if (commutes && larger.dimension() > code.dimension() &&
        larger.dimension() <= kind.rank(n, k)) {
      code = std::move(larger);
      failures = 0;
    } else if (++failures == max_failed_words) {
      return std::nullopt;
    }
  }
  if (violation(problem_, code, &meter)) return std::nullopt;
  return representative_of(problem_, code);
}

}  // namespace codeclass
