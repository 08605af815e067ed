#include "search/prescribed/lifts.hpp"

#include <algorithm>

#include "base/integers.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

void append_digits(const Field& field, std::span<const Element> entries,
                   std::vector<Element>& digits) {
  if (field.degree() == 1) {
    digits.insert(digits.end(), entries.begin(), entries.end());
    return;
  }
  for (Element entry : entries) {
    for (int i = 0; i < field.degree(); ++i, entry /= field.characteristic()) {
      digits.push_back(entry % field.characteristic());
    }
  }
}

std::vector<Element> entries_of(const Field& field, std::span<const Element> digits) {
  std::vector<Element> entries(digits.size() / field.degree());
  for (std::size_t i = digits.size(); i-- > 0;) {
    Element& entry = entries[i / field.degree()];
    entry = entry * field.characteristic() + digits[i];
  }
  return entries;
}

}  // namespace

// Let V_0 < V_1 < ... be a composition series of GF(q)^n under the prescribed group. This finds the
// lifts: the words v = u + x, with x in V_(t-1), that extend the code by the composition factor
// V_t / V_(t-1) with the generator u. The conditions on v are linear over the prime field, and are
// solved by Gaussian elimination. The system has a row for u and for each word of a basis of
// V_(t-1) modulo the code. A row consists of the values that must vanish for a lift (from
// list_defects), the coefficient of u, and the word itself. After elimination, take the rows in
// which those values are all zero. The one in which u has the coefficient 1 is a lift and becomes
// origin_. Those with the coefficient 0 span the differences of lifts and become directions_.
Lifts::Lifts(const AmbientModule& module, const LinearCode& code, int factor,
             std::optional<Form> form, WorkMeter& meter)
    : module_(module),
      code_(code),
      factor_(*module.factors[factor].simple),
      rows_(factor_.dimension() + 1, code.length()),
      directions_(0, code.length()) {
  const Field& field = module.field;
  Matrix system;
  std::vector<Element> defects;
  std::vector<Element> row;
  const auto add_row = [&](std::span<const Element> word, Element coefficient) {
    list_defects(word, form, defects);
    row.clear();
    append_digits(field, defects, row);
    row.push_back(coefficient);
    append_digits(field, word, row);
    if (system.rows() == 0) system.reset(0, static_cast<int>(row.size()));
    system.append_row(row);
    meter.charge(price::lift_equation(
        row.size(), system.rows() + factor_.dimension() + code.dimension(), field.order()));
  };

  std::vector<Element> generator(module.orbit_of(factor).start);
  generator.insert(generator.end(), factor_.basis.row(0).begin(), factor_.basis.row(0).end());
  reduce(generator);
  add_row(generator, 1);
  Matrix below = words_below(factor);
  for (int i = 0; i < below.rows(); ++i) {
    for (int power = 0; power < field.degree(); ++power) {
      if (power > 0) scale(field, below.row(i), field.exp(1));
      add_row(below.row(i), 0);
    }
  }

  reduce_rows(Field::of(field.characteristic()), system);
  const int first_digit = system.columns() - code.length() * field.degree();
  for (int i = 0; i < system.rows(); ++i) {
    const int pivot = leading_position(system.row(i));
    if (pivot < first_digit - 1) continue;
    const std::vector<Element> word = entries_of(field, system.row(i).subspan(first_digit));
    if (pivot < first_digit) {
      origin_ = word;
    } else {
      directions_.append_row(word);
      own_digits_.push_back(pivot - first_digit);
    }
  }
}

// Let V_t / V_(t-1) be the composition factor of GF(q)^n with the given index. Returns a basis of
// V_(t-1) modulo the code. Its words are reduced modulo the code.
Matrix Lifts::words_below(int factor) const {
  const AmbientModule::Orbit& orbit = module_.orbit_of(factor);
  Matrix words(orbit.start, code_.length());
  for (int i = 0; i < orbit.start; ++i) words(i, i) = 1;
  for (int earlier = orbit.first_factor; earlier < factor; ++earlier) {
    const Matrix& basis = module_.factors[earlier].simple->basis;
    for (int i = 0; i < basis.rows(); ++i) {
      words.resize_rows(words.rows() + 1);
      std::ranges::copy(basis.row(i), words.row(words.rows() - 1).begin() + orbit.start);
    }
  }
  for (int i = 0; i < words.rows(); ++i) reduce(words.row(i));
  reduce_rows(module_.field, words);
  return words;
}

// Sets `defects` to the field elements that must all be zero for `word` and its images under the
// prescribed group to extend the code by the composition factor factor_. They are the entries of
// each defining relation of that factor, evaluated at `word` and reduced modulo the code. If a form
// is given, the inner products of `word` with the rows of the code follow. The images of the word
// need no such test, because the group preserves both the code and the form.
void Lifts::list_defects(std::span<const Element> word, std::optional<Form> form,
                         std::vector<Element>& defects) {
  const Field& field = module_.field;
  std::ranges::copy(word, rows_.row(0).begin());
  for (int i = 1; i < factor_.dimension(); ++i) make_row(rows_, i);
  const std::span<Element> defect = rows_.row(factor_.dimension());
  defects.clear();
  for (const auto& [moved, coefficients] : factor_.relations) {
    map_word(field, module_.generators[moved.generator], rows_.row(moved.word), defect);
    for (int i = 0; i < coefficients.size(); ++i) {
      add_multiple(field, defect, field.negate(coefficients[i]), rows_.row(i));
    }
    reduce(defect);
    defects.insert(defects.end(), defect.begin(), defect.end());
  }
  for (int i = 0; form && i < code_.dimension(); ++i) {
    defects.push_back(inner_product(field, *form, word, code_.generator().row(i)));
  }
}

std::vector<Element> Lifts::lift(std::uint64_t number) const {
  const int p = module_.field.characteristic();
  std::vector<Element> word = origin_;
  for (int i = 0; number != 0; ++i, number /= p) {
    add_multiple(module_.field, word, number % p, directions_.row(i));
  }
  return word;
}

void Lifts::find_coefficients(std::span<Element> word, std::span<Element> coefficients) const {
  reduce(word);
  const int p = module_.field.characteristic();
  const int degree = module_.field.degree();
  for (std::size_t i = 0; i < own_digits_.size(); ++i) {
    coefficients[i] =
        word[own_digits_[i] / degree] / saturated_power(p, own_digits_[i] % degree) % p;
  }
}

LinearCode Lifts::code_with(const Matrix& rows) const {
  Matrix basis = code_.generator();
  for (int i = 0; i < rows.rows(); ++i) basis.append_row(rows.row(i));
  return {module_.field, std::move(basis)};
}

}  // namespace codeclass
