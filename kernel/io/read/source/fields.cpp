// These members of SourceReader evaluate the calls that make fields, spaces and field elements,
// such as GF(4), VectorSpace(F, 7) and One(F).
#include "base/integers.hpp"
#include "io/read/entries.hpp"
#include "io/read/source/source_reader.hpp"

namespace codeclass {

Value generator_of(const Space& field) {
  if (field.order <= 0 || field.columns != 0) return {Value::unknown, "the generator"};
  const int exponent =
      field.root != 0 ? Field::of(field.order).log(field.root) : order_of_residues(field.order) < 0;
  return {Value::scalar, text("(Z(", field.order, ")^", exponent, ')')};
}

// Evaluates a call whose arguments include no row or matrix. Returns an unknown value if the
// function is not known, or if the arguments do not suit it.
Value SourceReader::call_on_scalars(std::string_view name, const Arguments& arguments) {
  const auto is_simple = [](const Argument& argument) {
    return argument.terms.size() == 1 || argument.value.kind == Value::space;
  };
  if (is_one_of(" PolynomialRing Indeterminate polygen PowerStructure LoadPackage ", name))
    return {std::ranges::all_of(arguments, is_simple) ? Value::property : Value::unknown};
  if (arguments.empty())
    return {is_one_of(" Integers IntegerRing ", name) ? Value::space : Value::unknown};
  if (is_one_of(" GF FiniteField GaloisField finite_field ext ExtensionField extension ", name))
    return field(arguments);

  // The string `signature` describes the arguments of the call. It has one character for each
  // argument, after its keyword if it has one: F for a field, # for a positive integer, x for
  // another scalar, and ? for anything else. So VectorSpace(GF(2), 7) has the signature "F#".
  std::string signature;
  for (const auto& [keyword, value, terms] : arguments) {
    const char scalar = value.integer() > 0 ? '#' : (value.kind == Value::scalar ? 'x' : '?');
    signature += keyword + (value.kind == Value::space && value.domain.columns == 0 ? 'F' : scalar);
  }
  const auto is = [&](std::string_view names, std::string_view signatures) {
    return is_one_of(names, name) && is_one_of(signatures, signature);
  };
  const Value& first = arguments[0].value;
  const Value& last = arguments.back().value;
  const auto [q, root, rows, columns] = first.domain;
  // NumPy prints a single entry with its type, as in np.int64(1).
  if (is(" int8 uint8 int32 int64 float64 ", " # x ")) return first;
  if (is(" Z ", " # ")) return {Value::scalar, text("Z(", first.integer(), ')')};
  if (is(" Z ", " ## "))
    return {Value::scalar, text("Z(", first.integer(), '^', last.integer(), ')')};
  if (is(" Mod ", " ## ") && first.text == "1")
    return {Value::scalar, text("Z(", order_of_residues(last.integer()), ")^0")};
  if (is(" ! () ", " F# Fx ")) return {Value::scalar, text("GF(", q, ")!(", last.text, ')')};
  if (is(" One one ", " F ")) return {Value::scalar, text("Z(", q, ")^0")};
  if (is(" Zero zero ", " F ")) return {Value::scalar, text("(0*Z(", q, "))")};
  if (is(" gen ", " F ")) return generator_of(first.domain);
  // The primitive element is known to be Z(q) only if the field is defined by the Conway
  // polynomial. Under another modulus each program makes its own choice, so the call is not
  // understood.
  if (is(" PrimitiveElement PrimitiveRoot primitive_element ", " F ") && root == 0)
    return {Value::scalar, text("Z(", q, ')')};
  if (is(" Integers IntegerRing Zmod ZmodnZ IntegerModRing ", " # "))
    return {.kind = Value::space, .domain = {order_of_residues(first.integer())}};
  if (is(" VectorSpace KSpace RSpace ", " F# "))
    return {.kind = Value::space, .domain = {q, root, 0, last.integer()}};
  if (!is(" KMatrixSpace RMatrixSpace MatrixSpace MatrixAlgebra ", " F# F## ")) return {};
  return {.kind = Value::space, .domain = {q, root, arguments[1].value.integer(), last.integer()}};
}

// Evaluates a call that makes a finite field, such as GF(9), GF(3, 2) or GF(9, "a", modulus=x^2+1).
// The first argument is an order or a smaller field. Each further one is a degree, a modulus or the
// name of the generator.
Value SourceReader::field(const Arguments& arguments) {
  const Value& base = arguments[0].value;
  Space made = {base.kind == Value::space ? base.domain.order : base.integer()};
  std::string modulus;
  for (const auto& [keyword, value, terms] : std::span(arguments).subspan(1)) {
    const std::string written =
        substituted(value.variable.empty() ? spelling_of(terms) : value.text, " ", "");
    const std::string polynomial = substituted(substituted(written, "\"", ""), "[A-Za-z]", "x");
    const int degree = keyword.empty() ? value.integer() : 0;
    const bool is_modulus = degree_of(polynomial) > 1 && !contains(polynomial, "xx") &&
                            is_one_of("  modulus irreducible_poly ", keyword);
    const bool is_name =
        whole_match(written, R"("\w*")") && is_one_of("  name names repr ", keyword);
    if (degree == 0 && !is_modulus && !is_name) return {};
    if (degree == 0 && is_modulus) modulus = polynomial;
    // An argument that is a degree m turns GF(r) into GF(r^m). A defining polynomial of degree m
    // does so only if r is prime, and is otherwise taken as the polynomial of GF(r) itself.
    if (degree != 0 || is_prime(made.order))
      made.order = order_in(text(made.order, '^', std::max({1, degree, degree_of(modulus)})));
  }
  if (made.order < 2) return {};
  if (!modulus.empty() && made.order <= Field::max_order) {
    made.root = root_of(modulus, Field::of(made.order));
    if (made.root == 0)
      throw InputError(quotation(modulus), " is no modulus for GF(", made.order, ')');
    if (made.root == Field::of(made.order).exp(1)) made.root = 0;
  }
  // Remember this field and the root of its defining polynomial. In a matrix that is printed
  // further down, a letter such as w stands for the generator of the field that was defined last.
  NamedField& named = queue_.titles.field;
  queue_.titles.name_field(made.order, NamedField::mentioned);
  if (made.root != 0 || named.root_order == made.order)
    std::tie(named.root_order, named.root) = std::tie(made.order, made.root);
  return {.kind = Value::space, .domain = made};
}

}  // namespace codeclass
