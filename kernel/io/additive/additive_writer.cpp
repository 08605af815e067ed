#include "io/additive/additive_writer.hpp"

#include "base/orbit.hpp"
#include "io/additive/additive_matrices.hpp"
#include "io/additive/pauli_strings.hpp"

namespace codeclass {
namespace {

const Field& written_field(const AdditiveCode& code) {
  return Field::of(code.kind.field_order(code.field()));
}

std::string json_matrix(const Field& field, const Matrix& matrix) {
  std::string json;
  append_json_matrix(json, field, matrix);
  return json;
}

// In a format that does not state the length, a zero row shows it for a matrix without rows.
Matrix with_a_row(Matrix rows) {
  rows.resize_rows(std::max(rows.rows(), 1));
  return rows;
}

std::string plain_text(const Field& field, const Matrix& rows) {
  std::string lines;
  append_lines(lines, field, with_a_row(rows));
  return lines + '\n';
}

std::string xz_text(const AdditiveCode& code) {
  const std::array halves = {0, code.length()};
  const Matrix rows = written_rows(code.kind, code.field(), with_a_row(code.rows()));
  const bool has_spaces = code.field().order() > 10;
  std::string lines;
  for (int i = 0; i < rows.rows(); ++i) {
    for (const int first : halves) {
      for (int j = 0; j < code.length(); ++j)
        (lines += j > 0 && has_spaces ? " " : "") += std::to_string(rows(i, first + j));
      lines += first == 0 ? (has_spaces ? " | " : "|") : "\n";
    }
  }
  return lines + '\n';
}

// The GAP package QDistRnd writes the symbol (x, z) as the complex entry x + z i.
std::string complex_mtx_text(const AdditiveCode& code) {
  const Matrix& rows = code.rows();
  std::string entries;
  int count = 0;
  for (int i = 0; i < rows.rows(); ++i) {
    for (int j = 0; j < code.length(); ++j) {
      const int x = rows(i, 2 * j), z = rows(i, 2 * j + 1);
      if (x + z == 0) continue;
      entries += text(i + 1, ' ', j + 1, ' ', x, ' ', z, '\n');
      ++count;
    }
  }
  return text("%%MatrixMarket matrix coordinate complex general\n% Field: GF(",
              code.field().order(), ")\n%\n", rows.rows(), ' ', code.length(), ' ', count, '\n',
              entries);
}

// Returns the name that Stim has for a Clifford gate on one qubit with this matrix, up to Pauli
// gates.
std::string_view gate_name(const Matrix& matrix) {
  // The row is for the image of X, and the column for that of Z, in the order X, Z, Y.
  constexpr std::string_view names[3][3] = {
      {"", "I", "SQRT_X"}, {"H", "", "C_ZYX"}, {"C_XYZ", "S", ""}};
  return names[matrix(0, 0) + 2 * matrix(0, 1) - 1][matrix(1, 0) + 2 * matrix(1, 1) - 1];
}

}  // namespace

void check_format(CodeFormat format, CodeKind kind, const Field& field) {
  using enum CodeFormat;
  const std::string_view name = format == reply ? "" : code_format_names[static_cast<int>(format)];
  const bool is_quantum_format = format == pauli || format == xz;
  if (is_quantum_format && !kind.is_quantum())
    throw InputError("the format ", name, " is for stabilizer codes: give stabilizer or css");
  if (format == pauli && field.order() != 2)
    throw InputError("the format pauli is for qubits: give the format xz");
  if (kind.is_linear() || is_quantum_format || format == jsonl || format == reply ||
      format == plain || (format == mtx && kind.is_quantum()))
    return;
  throw InputError("the format ", name, " is for linear codes: give jsonl",
                   kind.is_quantum() ? ", pauli, xz, mtx" : "", " or plain");
}

std::string text_of_code(CodeFormat format, const AdditiveCode& code, const JsonObject& further) {
  const Field& field = code.field();
  check_format(format, code.kind, field);
  if (format == CodeFormat::mtx) return complex_mtx_text(code);
  if (format == CodeFormat::pauli) {
    const Matrix rows = with_a_row(code.rows());
    std::string lines;
    for (int i = 0; i < rows.rows(); ++i) (lines += pauli_string(rows.row(i))) += '\n';
    return lines + '\n';
  }
  if (format == CodeFormat::plain && code.kind.family == Family::css) {
    const auto [x_checks, z_checks] = css_checks(code.rows());
    return plain_text(field, x_checks) + plain_text(field, z_checks);
  }
  if (format == CodeFormat::xz || (format == CodeFormat::plain && code.kind.is_quantum()))
    return xz_text(code);
  const Matrix rows = written_rows(code.kind, field, code.rows());
  if (format == CodeFormat::plain) return plain_text(written_field(code), rows);
  return parameter_members(code)
      .add_json(code.kind.is_quantum() ? "stabilizers" : "basis",
                json_matrix(written_field(code), rows))
      .add_members(further)
      .line();
}

std::string text_of_code(CodeFormat format, CodeKind kind, const LinearCode& expansion,
                         const JsonObject& further) {
  return kind.is_linear() ? text_of_code(format, expansion, further)
                          : text_of_code(format, AdditiveCode{kind, expansion}, further);
}

JsonObject parameter_members(const AdditiveCode& code) {
  JsonObject members = JsonObject().add("q", written_field(code).order());
  return members.add("n", code.length()).add("k", code.dimension()).add("kind", code.kind.name());
}

std::string json_word(const AdditiveCode& code, std::span<const Element> word) {
  Matrix words(0, code.expansion.length());
  words.append_row(word);
  std::string json;
  append_json_word(json, written_field(code), written_rows(code.kind, code.field(), words).row(0));
  return json;
}

JsonObject group_record(CodeKind kind) {
  JsonObject record = JsonObject().add("kind", kind.name());
  return kind.is_quantum() ? record.add("gates", gates_names[static_cast<int>(kind.gates)])
                           : record;
}

JsonObject isometry_record(const AdditiveCode& code, const AdditiveIsometry& isometry) {
  std::vector<int> positions = isometry.permutation;
  for (int& position : positions) ++position;
  std::string matrices;
  std::vector<std::string_view> gates;
  for (const Matrix& matrix : isometry.matrices) {
    (matrices += matrices.empty() ? '[' : ',') += json_matrix(code.field(), matrix);
    if (code.kind.is_quantum() && code.field().order() == 2) gates.push_back(gate_name(matrix));
  }
  JsonObject record =
      JsonObject().add("permutation", positions).add_json("matrices", matrices + ']');
  return gates.empty() ? record : record.add("gates", gates);
}

JsonObject generator_members(const AdditiveCode& code, const AdditiveGroup& group,
                             bool is_logical) {
  const Field& field = code.field();
  const Matrix logicals = is_logical ? logical_operators(code) : Matrix();
  std::vector<JsonObject> generators;
  for (const AdditiveIsometry& generator : group.generators) {
    JsonObject& record = generators.emplace_back(isometry_record(code, generator));
    if (is_logical)
      record.add_json("logicalAction",
                      json_matrix(field, logical_action(field, logicals, generator)));
  }
  const auto act = [](int i, const AdditiveIsometry& generator) {
    return generator.permutation[i];
  };
  JsonObject members = JsonObject().add("generators", generators);
  members.add("orbits", listed_orbits(orbit_partition(code.length(), group.generators, act)));
  if (is_logical)
    members.add_json("logicals", json_matrix(field, written_rows(code.kind, field, logicals)));
  return members;
}

}  // namespace codeclass
