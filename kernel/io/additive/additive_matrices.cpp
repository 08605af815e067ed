#include "io/additive/additive_matrices.hpp"

#include "base/pattern.hpp"
#include "io/read/entries.hpp"

namespace codeclass {
namespace {

// Returns the column of a symplectic matrix with 2n columns that has column j of the expansion.
int column_in(Layout layout, int n, int j) {
  if (layout == Layout::interleaved) return j;
  return j / 2 + ((j % 2 == 1) == (layout == Layout::xz) ? n : 0);
}

Matrix interleaved(const Matrix& rows, Layout layout) {
  Matrix words(rows.rows(), rows.columns());
  for (int i = 0; i < rows.rows(); ++i) {
    for (int j = 0; j < rows.columns(); ++j)
      words(i, j) = rows(i, column_in(layout, rows.columns() / 2, j));
  }
  return words;
}

}  // namespace

AdditiveCode code_of_matrix(CodeKind kind, const Field& field, const Matrix& rows, Layout layout) {
  kind = kind_over(field, kind.family, kind.gates);
  const Field& prime_field = Field::of(field.characteristic());
  if (!kind.is_quantum())
    return checked_additive_code(kind, prime_field,
                                 digits_of_symbols(prime_field, kind.digits, rows));
  if (rows.columns() % 2 != 0)
    throw InputError("a symplectic matrix has 2n columns, but this one has ", rows.columns());
  return checked_additive_code(kind, field, interleaved(rows, layout));
}

Matrix written_rows(CodeKind kind, const Field& field, const Matrix& words) {
  if (!kind.is_quantum()) return symbols_of_digits(field, kind.digits, words);
  Matrix rows(words.rows(), words.columns());
  for (int i = 0; i < rows.rows(); ++i) {
    for (int j = 0; j < rows.columns(); ++j)
      rows(i, column_in(Layout::xz, rows.columns() / 2, j)) = words(i, j);
  }
  return rows;
}

AdditiveCode code_of_checks(CodeKind kind, const Field& field, const Matrix& x_checks,
                            const Matrix& z_checks) {
  if (x_checks.columns() != z_checks.columns()) {
    throw InputError("the X checks have ", x_checks.columns(), " columns, but the Z checks have ",
                     z_checks.columns());
  }
  kind = kind_over(field, kind.family, kind.gates);
  if (const auto pair = first_non_orthogonal_pair(field, x_checks, z_checks)) {
    throw InputError("the X check number ", pair->first + 1, " and the Z check number ",
                     pair->second + 1, " do not commute");
  }
  Matrix rows = css_rows(x_checks, z_checks);
  return {kind, LinearCode(field, rows), std::move(rows)};
}

bool has_bar_in_middle(std::string_view row) {
  if (!contains(row, '|')) return false;
  // The two groups are the halves. A name such as "H =" may stand before the row, and a comment
  // after it.
  const Match halves =
      whole_match(row, R"((?:[^=|]*+=)?[\s[(|]*+([^|]++)\|([^|#%\]]++)[\s\]|,;]*+(?:[#%].*)?)");
  const auto width = [](std::string_view half) {
    return width_of(trimmed(substituted(half, R"((?:[\s,;"'&]|\)\s*$)++)", " ")));
  };
  return halves && width(halves[1]) == width(halves[2]);
}

bool has_two_equal_blocks(std::string_view columns) {
  return bool(whole_match(columns, R"(\s*\{[ |]*([^|]+?) *\| *\1[ |]*\})"));
}

bool is_additive_title(std::string_view line, const Field* named) {
  if (first_match(line, R"((?i)^[^=]*(?:\]\]\S*+ [^=[]*|additive )code\b)")) return true;
  // A line with nothing but "[[5,1,3]]" is a matrix of one row if its entries are in the field.
  const Match alone = whole_match(line, R"(\[\[(\d+), ?\d+, ?\d+\]\](?:_\d+)?:?)");
  return alone && order_in(alone[1]) >= (named != nullptr ? named->order() : 2);
}

void refuse_stabilizer_matrix(const Field& field, const Matrix& rows) {
  const int n = rows.columns() / 2;
  const auto has_identity_at = [&](int first) {
    for (int entry = 0; entry < n * n && rows.rows() == n; ++entry) {
      if (rows(entry / n, first + entry % n) != (entry / n == entry % n ? 1 : 0)) return false;
    }
    return rows.rows() == n;
  };
  if (field.degree() > 1 || rows.columns() % 2 != 0 || has_identity_at(0) || has_identity_at(n))
    return;
  if (non_commuting_pair(field, interleaved(rows, Layout::xz))) return;
  throw InputError(
      "these rows look like the stabilizers X|Z of a quantum code: give stabilizer (--stabilizer), "
      "or remove the bars if they generate a linear code");
}

std::string_view advice_on_family(std::string_view start) {
  // This finds a Pauli string that fills a line or a pair of quotes, or a JSON member for
  // stabilizers.
  constexpr const char* sign_of_stabilizers =
      R"x((?m)(?:^|["'])[-+]?(?:[IXYZ_]{3,}|[ixyz_]{4,}|(?:[XYZ]\d+[* ]?){2,})(?:\r?$|["']))x"
      R"x(|"(?:paulis|stabilizers|X)" ?:)x";
  if (first_match(start, R"x("kind": ?"additive")x"))
    return ". The file seems to hold additive codes: give additive (--additive)";
  if (first_match(start, sign_of_stabilizers))
    return ". The file seems to hold quantum codes: give stabilizer (--stabilizer) or css (--css)";
  return "";
}

}  // namespace codeclass
