#include "io/read/written_matrix.hpp"

#include <numeric>

#include "io/read/entries.hpp"
#include "io/read/table_reader.hpp"

namespace codeclass {
namespace {

// Returns the least field that contains every element Z(r) in the entries of the matrix, in a
// factor beside it, or in a line "z = Z(r)" above it. Returns null if there is no such element.
const Field* field_of_roots(const WrittenMatrix& matrix) {
  const Field* field = nullptr;
  const auto add = [&](int order) {
    if (order == 0 || (field != nullptr && field->order() == order)) return;
    const Field& other = Field::of(order);
    const int p = (field == nullptr ? field = &other : field)->characteristic();
    if (order % p != 0)
      throw InputError("elements of GF(", field->order(), ") and GF(", order, ") are mixed");
    field = &Field::of(order_in(text(p, '^', std::lcm(field->degree(), other.degree()))));
  };
  add(matrix.description.subfield_order);
  add(matrix.title.letter_order);
  if (matrix.has_only_digits) return field;
  for (const auto& [row, line] : matrix.rows) {
    for (auto at = row.find("Z("); at != std::string::npos; at = row.find("Z(", at + 1))
      add(order_in(std::string_view(row).substr(at + 2)));
  }
  return field;
}

// Returns the field of the matrix, and how it was chosen. The first of these sources that applies
// gives it: a call such as Matrix(GF(3), ...) or a heading that Magma prints, a line "GF(q)" above
// it, the option q, earlier prose such as "over GF(3)", and elements Z(r) among the entries. The
// field is null if none applies.
std::pair<const Field*, FieldSource> choose_field(const WrittenMatrix& matrix, InputFile& file) {
  const NamedField& named = matrix.field;
  const Field* const given = file.options.field;
  int order = matrix.description.order != 0 ? matrix.description.order : matrix.title.heading_order;
  if (order == 0 && (named.force == NamedField::declared || named.order < 0)) order = named.order;
  if (order < 0) throw InputError("the code is over the integers modulo ", -order, ", not a field");
  if (order > 0) return {&stated_field(order, given), FieldSource::stated};
  if (given != nullptr && named.order != 0 && named.order != given->order()) {
    file.warn(named.line, "q overrules the field GF(", named.order, ") that is named here");
  }
  if (given != nullptr) return {given, FieldSource::option};

  const Field* least = field_of_roots(matrix);
  if (named.order != 0 && (least == nullptr || named.order % least->order() == 0)) {
    // If all entries are 0 or 1, a field that the file's text only mentioned in passing, or named
    // for an earlier matrix, is doubtful and draws a warning. If it was only mentioned and has
    // characteristic 2, the matrix is read as binary, because the text about a binary code often
    // mentions such a field, as for the roots of a BCH code.
    if (named.force >= NamedField::announced || named.order == 2 || least != nullptr ||
        !matrix.is_written_with("01. "))
      return {&Field::of(named.order), FieldSource::text};
    order = named.force == NamedField::mentioned && named.order % 2 == 0 ? 2 : named.order;
    file.warn(matrix.line(), "this matrix of zeros and ones is read over GF(", order,
              "), and line ", named.line, " names GF(", named.order, "): give q (-q) to be sure");
    return {&Field::of(order), FieldSource::assumed};
  }
  // GAP prints each element in its least field, so a matrix over GF(4) may look binary. Therefore
  // all matrices of a file whose field is inferred from their entries must give the same field.
  order = least != nullptr ? least->order() : 2;
  if (const int before = std::exchange(file.inferred_order, order);
      before != 0 && before != order) {
    throw InputError("this matrix seems to be over GF(", order, ") and the one before over GF(",
                     before, "): give q (-q)");
  }
  return {least, least != nullptr ? FieldSource::entries : FieldSource::assumed};
}

Matrix read_entries(const WrittenMatrix& matrix, const Field* field, InputFile& file) {
  const Title& title = matrix.title;
  const Description& said = matrix.description;
  Notation notation{said.root, said.integers_are_multiples, "", false, matrix.has_halves()};
  const bool has_length = title.heading_order != 0;
  file.builder.start(field,
                     has_length ? std::optional(checked_length(title.length)) : std::nullopt);
  if (field != nullptr && said.order == 0 && matrix.field.root_order == field->order())
    notation.root = matrix.field.root;
  // A line "z = Z(r)" or a factor Z(r) makes choose_field() return a field, so `field` is not null
  // in these two cases. subfield_root throws InputError if GF(r) is not a subfield of it.
  if (title.letter_order != 0) notation.root = subfield_root(*field, title.letter_order);
  if (said.subfield_order != 0) subfield_root(*field, said.subfield_order);
  for (const NumberedText& row : matrix.rows) {
    file.blamed_line = row.line;
    read_row(row.text, notation, file.builder);
  }
  file.blamed_line = matrix.line();
  if (notation.has_joined_runs && matrix.is_spreadsheet && matrix.rows.size() == 1)
    throw InputError("these groups of digits may be rows: put each row on its own line");
  if (notation.has_joined_runs && !matrix.has_halves())
    file.warn(matrix.line(), "groups of digits are joined into one row");
  return said.is_transposed ? transpose(file.builder.matrix()) : file.builder.matrix();
}

void check_parameters(const WrittenMatrix& matrix, const LinearCode& code, int rank,
                      InputFile& file) {
  const int n = matrix.title.length != 0 ? matrix.title.length : code.length();
  const int k = matrix.title.dimension >= 0 ? matrix.title.dimension : rank;
  if (n == code.length() && (k == code.dimension() || k == rank)) return;
  const std::string conflict = text("a [", n, ',', k, "] code, but the matrix gives a [",
                                    code.length(), ',', code.dimension(), "] code");
  if (matrix.title.is_binding || matrix.title.heading_order != 0) {
    file.fail_at(matrix.title.line, "the title announces ", conflict,
                 ": it is cut off, or it needs parityCheck (--parity-check)");
  }
  file.warn(matrix.line(), "the text above speaks of ", conflict);
}

}  // namespace

// Source code may name two fields for one matrix. If they differ, they are compatible only if one
// is the prime field of the other, and then the larger one is kept. Entries over a prime field keep
// their meaning in its extensions, but a letter such as w, for the generator of another subfield,
// would not.
bool Description::take_field_of(const Description& other) {
  const auto [less, more] = std::minmax({subfield_order, other.subfield_order});
  const auto [small, large] = std::minmax({order, other.order});
  const bool extends_prime_field = order_of_residues(small) > 1 && large % small == 0;
  const bool agrees = order == 0 || other.order == 0 ||
                      (order == other.order && root == other.root) || extends_prime_field;
  if (order == 0 || (other.order > order && order > 0))
    std::tie(order, root) = std::tie(other.order, other.root);
  subfield_order = more;
  integers_are_multiples |= other.integers_are_multiples;
  return agrees && (less == 0 || more % less == 0);
}

ReadCode interpret(WrittenMatrix& matrix, InputFile& file) {
  const Description& said = matrix.description;
  const long line = matrix.line();
  if (matrix.style != Style::literal && file.options.format != CodeFormat::plain &&
      !matrix.has_halves())
    remove_labels(matrix, file);
  file.blamed_line = line;
  const auto [field, source] = choose_field(matrix, file);
  Matrix entries = read_entries(matrix, field, file);
  const int rows = entries.rows();
  int step = rows == 0 || file.options.keeps_rows ? -1 : leading_position(entries.row(0));
  for (int i = 0; i < rows && step >= 0; ++i)
    step = leading_position(entries.row(i)) == step + i ? step : -1;
  std::tie(matrix.length, matrix.order, matrix.first_step) =
      std::tuple(entries.columns(), file.builder.field().order(), step);
  const bool has_halves = matrix.has_halves() && !said.is_transposed;
  if (file.options.keeps_rows) {
    if (said.is_code || said.is_parity_check || matrix.title.heading_order != 0)
      throw InputError("this is a linear code: give a matrix of rows in its place");
    const LinearCode span(file.builder.field(), entries);
    return {span, source, false, line, std::move(entries), has_halves, matrix.title.words};
  }
  if (has_halves && file.options.format != CodeFormat::plain)
    refuse_stabilizer_matrix(file.builder.field(), entries);
  const bool is_dual = said.is_parity_check || file.options.parity_check;
  const Title::Kind kind = said.is_code || is_dual ? Title::unsaid : matrix.title.kind;
  ReadCode read =
      file.code_of(std::move(entries), source, line, is_dual || kind == Title::parity_check);
  const int rank =
      read.is_from_checks ? matrix.length - read.code.dimension() : read.code.dimension();
  if (rows > rank && rank == matrix.length)
    file.warn(line, "the rows span the whole space: the matrix may be transposed");

  if (kind == Title::parity_check)
    file.warn(line, "the matrix is read as a parity-check matrix, as its title or name says");
  if (kind == Title::named_h) file.warn(line, "the matrix H", read_as_generators);
  check_parameters(matrix, read.code, rank, file);
  return read;
}

}  // namespace codeclass
