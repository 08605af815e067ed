#include "search/related/steps.hpp"

namespace codeclass {
namespace {

// Returns the matrix with each entry conjugated if the form is Hermitian. That turns Euclidean
// parity checks into those for the form.
Matrix twisted_for(const Field& field, Form form, Matrix rows) {
  for (int i = 0; i < rows.rows(); ++i) {
    for (Element& entry : rows.row(i)) entry = form_twist(field, form, entry);
  }
  return rows;
}

// Lists the wanted codes that contain the code `lower` and lie in the code `upper` (see ascend() in
// steps.hpp). A subcode of over half the dimension of `upper` is found by passing to one hyperplane
// after another, and any other code by adding one word after another to `lower`.
void list_between(const LinearCode& lower, LinearCode upper, const Problem& problem,
                  WordRules& rules, Sifter sifter) {
  if (rules.are_binary_and_even())
    upper = orthogonal_subcode(upper, std::vector<Element>(upper.length(), 1));
  for (const Cell cell : problem.cells) {
    const int k = cell.k;
    if (k < lower.dimension() || k > upper.dimension()) continue;
    sifter.restart();
    if (k == lower.dimension() || k == upper.dimension()) {
      sifter.report([&](const auto& visit) { visit(k == lower.dimension() ? lower : upper); });
    } else if (lower.dimension() == 0 && 2 * k > upper.dimension()) {
      descend(upper, rules.forbidden_words(upper, sifter.work_limit()), k, rules, sifter);
    } else {
      ascend({lower, upper}, k, rules, sifter);
    }
  }
}

}  // namespace

void list_subcodes(const LinearCode& given, const Problem& problem, RelatedList& list) {
  WordRules rules(problem, given.length());
  const LinearCode zero(given.field(), Matrix(0, given.length()));
  list_between(zero, given, problem, rules, {given, problem, list});
}

void list_supercodes(const LinearCode& given, const Problem& problem, RelatedList& list) {
  WordRules rules(problem, given.length());
  if (!rules.allow(given.generator())) return;
  Matrix checks(0, given.length());
  if (const auto form = rules.form()) checks = twisted_for(given.field(), *form, given.generator());
  const LinearCode upper = LinearCode(given.field(), checks).dual();
  list_between(given, upper, problem, rules, {given, problem, list});
}

// A neighbour of the self-dual code C meets it in a hyperplane H, which has no word of a forbidden
// weight, and lies in the dual of H. That dual is spanned by H, a word c of C and a word x outside
// C. So the neighbour is spanned by H and x + a c, for some scalar a.
void list_neighbours(const LinearCode& given, const Problem& problem, RelatedList& list) {
  const Field& field = given.field();
  const Form form = problem.constraints.self_orthogonal.value_or(Form::euclidean);
  if (2 * given.dimension() != given.length() || gram_rank(field, form, given.generator()) != 0) {
    throw InputError("a given ", cell_text({given.length(), given.dimension()}),
                     " code is not self-dual under the ",
                     form == Form::hermitian ? "Hermitian" : "Euclidean", " inner product");
  }
  WordRules rules(problem, given.length());
  Sifter sifter(given, problem, list);
  const Matrix forbidden = rules.forbidden_words(given, sifter.work_limit());
  sifter.report([&](const CodeVisitor& visit) {
    for_each_hyperplane(given, forbidden, 0, sifter.stabilizer(given), [&](const Matrix& check) {
      const Quotient line = {orthogonal_subcode(given, check.row(0)), given};
      rules.set_subcode(line.lower);
      for (int a = 0; a < field.order(); ++a) {
        Matrix word = twisted_for(field, form, check);
        add_multiple(field, word.row(0), a, line.basis.row(0));
        if (rules.allow(word)) visit(with_rows(line.lower, word));
      }
    });
  });
}

}  // namespace codeclass
