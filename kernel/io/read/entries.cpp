#include "io/read/entries.hpp"

#include "base/error.hpp"
#include "base/integers.hpp"
#include "base/names.hpp"

namespace codeclass {
namespace {

// These are the usual names for a generator of the field over its prime field, and for the
// conjugate w^2 of w in GF(4).
constexpr std::string_view generator_names = " w z a o x t g u omega alpha zeta ";
constexpr std::string_view conjugate_names = " W wb wbar v ";

// This matches the start of a matrix entry. After any signs, dots and parentheses, the text must
// end or go on with a digit, an element such as Z(4), GF(4).1 or F.1, a truth value, or a usual
// name of the field's generator. So "-1", "a^2" and "w2" match, but the words "and" and "with" do
// not.
constexpr const char* start_of_entry =
    R"([-+.(]*+(?:$|\d|(?:Z|GF)\(|[A-Za-z$]+\.1|(?:[agotux]|omega|alpha|zeta)(?:$|[-+*^~]))"
    R"(|(?:[wW]+|z|wb|wbar|[Tt]rue|TRUE|[Ff]alse|FALSE)(?![A-Za-z$(])))";

// This evaluates one matrix entry, such as 2*w^2+1, by recursive descent. Its grammar is:
//
//   sum     = ["+" | "-"] product {("+" | "-") product}
//   product = power {["*"] power}
//   power   = factor ["~"] ["^" exponent], where ~ is conjugation
//   factor  = integer | "(" sum ")" | Z(q) | GF(q).1 | GF(q)!power | name
struct EntryParser {
  std::string_view entry;
  Notation& notation;
  const MatrixBuilder& matrix;
  const Field& field = matrix.field();
  Scanner scanner{entry};
  int brackets = 0;

  [[noreturn]] void refuse() const {
    const bool is_dots = contains(entry, "...");
    throw InputError(in_quotes(entry),
                     is_dots ? " stands for entries that are left out: save the whole matrix"
                             : " is not an entry of a matrix: write an integer, or a power of w");
  }

  int number() {
    const std::optional<int> number = scanner.take_number();
    if (!number) refuse();
    return *number;
  }

  Element sum() {
    Element sum = 0;
    do {
      const bool is_negative = !scanner.take('+') && scanner.take('-');
      const bool is_integer = is_digit(scanner.peek());
      Element product = is_integer ? integer(is_negative) : power();
      if (is_negative && !is_integer) product = field.negate(product);
      while (scanner.take('*') || is_letter(scanner.peek())) {
        if (is_integer && product >= field.characteristic() && field.degree() > 1) refuse();
        product = field.multiply(product, power());
      }
      sum = field.add(sum, product);
    } while (scanner.peek() == '+' || scanner.peek() == '-');
    return sum;
  }

  Element integer(bool is_negative) {
    const bool is_padded = scanner.peek() == '0';
    const int size = number();
    if (is_padded && size != 0 && field.order() <= 10) refuse();
    // Numerical programs save the integer 1 as "1.", "1.0", "1.000e+00" or "1L". Skip such an
    // ending.
    if (!scanner.at_end()) take_match(scanner, R"((\.0*)?([eE]\+00|L)?)");

    if (size >= field.order() && !scanner.at_end() && !contains("+-*)", scanner.peek())) refuse();

    const int p = field.characteristic();
    if (notation.integers_are_multiples && size >= p && field.degree() > 1) {
      throw InputError("the integer ", size, " is ambiguous here: write the elements of GF(",
                       field.order(), ") as powers of its primitive element");
    }
    const int reduced = notation.integers_are_multiples ? size % p : size;
    // In characteristic 2, a bare -1 may be an exponent or belong to a matrix of 1 and -1, so it is
    // refused. The minus sign is accepted only where it is certain to mean negation: in a matrix
    // over a field of an algebra system such as Magma, or in an entry with a letter, such as w-1.
    const bool is_arithmetic =
        notation.integers_are_multiples || std::ranges::any_of(entry, is_letter);
    const Element element =
        matrix.element(is_negative && !(p == 2 && is_arithmetic) ? -reduced : reduced);
    Element value = 0;
    for (int place = field.order() / p; notation.root != 0 && place > 0; place /= p) {
      value = field.add(field.multiply(value, notation.root), element / place % p);
    }
    return notation.root != 0 ? value : element;
  }

  Element power() {
    Element base = factor();
    if (scanner.take('~')) {
      if (field.degree() % 2 != 0) refuse();
      base = field.conjugate(base);
    }
    if (!scanner.take('^')) return base;
    const bool is_bracketed = scanner.take('(');
    const bool is_inverse = scanner.take('-');
    const int exponent = number();
    if (is_bracketed && !scanner.take(')')) refuse();
    if (base == 0) return exponent == 0 ? 1 : 0;
    return field.exp(field.log(is_inverse ? field.invert(base) : base) *
                     (exponent % (field.order() - 1)));
  }

  Element factor() {
    if (is_digit(scanner.peek())) return integer(false);
    if (scanner.take('(')) {
      const Element inside = ++brackets < 32 ? sum() : 0;
      if (!scanner.take(')')) refuse();
      return inside;
    }
    const bool is_root = scanner.take("Z(");
    if (!is_root && !scanner.take("GF(")) return named_element();
    const int order = take_order(scanner);
    if (!scanner.take(')')) refuse();
    const Element root = subfield_root(field, order);
    if (is_root) return root;
    if (scanner.take('!')) return power();
    if (!scanner.take(".1")) refuse();
    if (order == field.characteristic()) return 1;
    return order == field.order() && notation.root != 0 ? notation.root : root;
  }

  Element named_element() {
    const std::string_view name =
        scanner.take_while([](char c) { return is_letter(c) || c == '$'; });
    if (is_one_of(" True TRUE true False FALSE false ", name)) return contains("Tt", name[0]);
    const bool is_conjugate = is_one_of(conjugate_names, name) && field.order() <= 4;
    const bool is_magmas = !name.empty() && scanner.take(".1");
    if (!is_conjugate && !is_magmas && !is_one_of(generator_names, name)) refuse();
    if (field.degree() == 1 && notation.root == 0) matrix.refuse_entry(in_quotes(entry));
    if (is_conjugate || (name == "w" && scanner.take('2'))) return field.exp(2);

    // Sage calls the generator of GF(p^m) "z" followed by m. So z2 in a larger field is the
    // generator of the subfield GF(p^2).
    const int degree = name == "z" ? scanner.take_number().value_or(0) : 0;
    if (degree > 0 && degree < field.degree()) {
      return subfield_root(field, saturated_power(field.characteristic(), degree));
    }
    if (notation.letter.empty()) notation.letter = name;
    if (notation.letter != name) {
      throw InputError("the entries have two letters, ", notation.letter, " and ", name);
    }
    return notation.root != 0 ? notation.root : field.exp(1);
  }
};

// Returns the number of characters in the first of several entries that are written without gaps.
// For example, "10w^2w~" consists of 1, 0, w^2 and w~.
std::size_t first_entry_size(std::string_view run) {
  return run.substr(1, 1) == "~" ? 2 : (run.substr(1, 1) == "^" && run.size() > 2 ? 3 : 1);
}

// Returns whether the text is a "run", that is, several entries without gaps, such as 10w1 or +0-+.
// A decimal such as 1.00, a text of dots alone, and a sum such as w+1 are not runs.
bool is_run(std::string_view cell) {
  return cell.size() > 1 && whole_match(cell, R"((?!.\.0*$|\.*$)(?:[\d.wWva~^]+|[-+0]+))");
}

}  // namespace

Element element_of(std::string_view entry, Notation& notation, const MatrixBuilder& matrix) {
  if (entry == ".") return 0;
  if (entry == "+" || entry == "-") {
    if (matrix.field().characteristic() == 2) matrix.refuse_entry(in_quotes(entry));
    return matrix.element(entry == "+" ? 1 : -1);
  }
  EntryParser parser{entry, notation, matrix};
  const Element element = parser.sum();
  if (!parser.scanner.at_end()) parser.refuse();
  return element;
}

void read_row(std::string_view row, Notation& notation, MatrixBuilder& matrix) {
  const int order = matrix.field().order();
  const bool is_spaced = row.substr(0, 2).ends_with(' ') || order > 10;
  const std::string_view gap(" ", is_spaced ? 1 : 0);
  if (notation.root == 0 && (!notation.integers_are_multiples || order < 4) &&
      matrix.add_digits(row, gap)) {
    return matrix.end_row();
  }
  // Decide whether the row is made of "runs", that is, of entries without gaps between them. It may
  // be a single run, such as "10w1". For q <= 10 it may also be several runs, such as "1000 011",
  // provided that one of them has more than two characters.
  bool has_runs =
      !contains(row, ' ') || (order <= 10 && (notation.has_halves || first_match(row, R"(\S{3})")));
  for (Scanner scanner(row); has_runs && !scanner.skip_blanks().at_end();)
    has_runs = is_run(scanner.take_until(" \t"));
  if (has_runs && order > 10 && !row.starts_with('0') &&
      Scanner(row).take_number().value_or(order) < order) {
    throw InputError(in_quotes(row), " may be one entry or several: put spaces between entries");
  }
  notation.has_joined_runs |= has_runs && contains(row, ' ');
  for (Scanner scanner(row); !scanner.skip_blanks().at_end();) {
    for (std::string_view cell = scanner.take_until(" \t"); !cell.empty();) {
      const std::size_t size = has_runs ? first_entry_size(cell) : cell.size();
      matrix.add(element_of(cell.substr(0, size), notation, matrix));
      cell.remove_prefix(size);
    }
  }
  matrix.end_row();
}

bool looks_like_entry(std::string_view cell) {
  Scanner scanner(cell);
  return is_digit(scanner.peek()) || cell == "." || take_match(scanner, start_of_entry) ||
         (cell.size() > 3 && is_run(cell));
}

int width_of(std::string_view row) {
  const auto is_gap = [](char c) { return c == ' ' || c == '\n'; };
  const int cells = 1 + std::count_if(row.begin(), row.end(), is_gap);
  return cells == 1 && is_run(row) ? row.size() : cells;
}

int take_order(Scanner& scanner) {
  const int base = scanner.take_number().value_or(0);
  const int exponent = scanner.take('^') ? scanner.take_number().value_or(0) : 1;
  return std::min<std::uint64_t>(saturated_power(base, std::min(exponent, 32)), 1 << 30);
}

Element subfield_root(const Field& field, int order) {
  const Field& subfield = Field::of(order);
  if (subfield.characteristic() != field.characteristic() ||
      field.degree() % subfield.degree() != 0) {
    throw InputError("an element of GF(", order, ") is outside the field GF(", field.order(), ')');
  }
  return field.exp((field.order() - 1) / (order - 1));
}

int degree_of(std::string_view polynomial) {
  int degree = contains(polynomial, 'x') ? 1 : 0;
  // Each match goes up to the next power sign, and group 1 is the exponent after it.
  for (Scanner scanner(polynomial); const Match power = take_match(scanner, R"(.*?\^(\d*))");)
    degree = std::max(degree, order_in(power[1]));
  return degree;
}

Element root_of(std::string_view polynomial, const Field& field) {
  if (degree_of(polynomial) != field.degree()) return 0;
  MatrixBuilder matrix;
  matrix.start(&field, std::nullopt);
  for (int exponent = 1; exponent < field.order(); ++exponent) {
    const Element root = field.exp(exponent);
    // An element of a proper subfield has a smaller degree over the prime field than the field has.
    int degree = 1;
    while (degree < field.degree() && field.frobenius(root, degree) != root) ++degree;
    Notation notation{root};
    if (degree == field.degree() && element_of(polynomial, notation, matrix) == 0) return root;
  }
  return 0;
}

}  // namespace codeclass
