// This reads a polynomial in x over a finite field, as papers print it. It throws an InputError
// with only a cause, to which the caller adds the file and the line.
#pragma once

#include "field/polynomial.hpp"
#include "io/read/entries.hpp"
#include "io/read/input_file.hpp"

namespace codeclass {

// This evaluates an expression such as "(x + 1)^2 (x^3 + wx - 1)" modulo a polynomial, by recursive
// descent. A coefficient is spelt like an entry of a matrix. The grammar is:
//
//   sum     = ["-"] product {("+" | "-") product}
//   product = power {["*"] power}
//   power   = coefficient | ("x" | "(" sum ")") ["^" exponent]
struct PolynomialParser {
  std::string_view expression;
  const Polynomial& modulus;
  Notation& notation;
  const MatrixBuilder& builder;
  const Field& field = builder.field();
  Scanner scanner{expression};

  [[noreturn]] void refuse() const {
    throw InputError(quotation(expression), " is not a polynomial like x^3 + w*x + 1");
  }

  // Reads a sum within `depth` pairs of parentheses, up to the closing one or the end of the text.
  Polynomial sum(int depth = 0) {
    Polynomial sum;
    do {
      const Element sign = scanner.skip_blanks().take('-') ? field.negate(1) : 1;
      Polynomial product = power(depth);
      // The multiplication sign may be left out, but not before a digit: "x3" is most likely x^3,
      // copied from a paper. A raised dot has become a full stop when the line gets here.
      while (take_match(scanner.skip_blanks(), R"(\*|\.(?!\d)|(?=[A-Za-z(]))"))
        product = product_modulo(field, product, power(depth), modulus);
      sum = plus_multiple(field, std::move(sum), sign, product);
    } while (scanner.take('+') || scanner.peek() == '-');
    if (depth > 0 ? !scanner.take(')') : !scanner.at_end()) refuse();
    divide_with_remainder(field, sum, modulus);
    return sum;
  }

  Polynomial power(int depth) {
    const Match coefficient = take_match(scanner.skip_blanks(), R"((Z\([\d^]+\)|[^\WxX]|[~^])++)");
    if (coefficient) return {element_of(coefficient[0], notation, builder)};
    const bool is_x = bool(take_match(scanner, "[xX](?:_1)?"));
    if (!is_x && (depth == 32 || !scanner.take('('))) refuse();
    const Polynomial base = is_x ? Polynomial{0, 1} : sum(depth + 1);
    const Match raised = take_match(scanner, R"( ?(?:\^|\*\*) ?(\d{1,9})(?!\d))");
    const int exponent = raised ? order_in(raised[1]) : 1;
    if (exponent > degree_of(modulus))
      throw InputError("the exponent ", exponent, " is above the order ", degree_of(modulus));
    return power_modulo(field, base, exponent, modulus);
  }
};

}  // namespace codeclass
