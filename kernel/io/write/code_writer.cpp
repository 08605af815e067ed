#include "io/write/code_writer.hpp"

#include <algorithm>

#include "base/names.hpp"
#include "base/text.hpp"
#include "io/circulant/circulants.hpp"
#include "io/read/matrix_builder.hpp"

namespace codeclass {
namespace {

bool has_one_digit_elements(const Field& field) { return field.order() <= 10; }

void append_integers(std::string& out, const Field& field, std::span<const Element> row,
                     char separator) {
  const std::size_t start = out.size();
  if (has_one_digit_elements(field)) {
    out.resize(start + 2 * row.size(), separator);
    char* const digits = out.data() + start;
    for (std::size_t j = 0; j < row.size(); ++j) digits[2 * j] = static_cast<char>('0' + row[j]);
  } else {
    for (const Element entry : row) (out += std::to_string(entry)) += separator;
  }
  if (!row.empty()) out.pop_back();
}

// Returns the generator matrix, or one zero row if the code has dimension 0. In a format that does
// not state the length, that row shows it.
Matrix at_least_one_row(const LinearCode& code) {
  return code.dimension() > 0 ? code.generator() : Matrix(1, code.length());
}

// Appends spell(a) for each entry a of the generator matrix, row by row. The text `between_entries`
// separates the entries of a row, and `between_rows` separates the rows.
template <class Spell>
void append_entries(std::string& out, const LinearCode& code, std::string_view between_entries,
                    std::string_view between_rows, Spell spell) {
  const Matrix matrix = at_least_one_row(code);
  for (int i = 0; i < matrix.rows(); ++i) {
    if (i > 0) out += between_rows;
    for (int j = 0; j < matrix.columns(); ++j) {
      if (j > 0) out += between_entries;
      out += spell(matrix(i, j));
    }
  }
}

// Writes an element of the prime field as an integer. Any other element is a power Z(q)^i of the
// primitive element, and is written as `before`, then i, then `after`.
std::string power_text(const Field& field, Element entry, const std::string& before,
                       const char* after = "") {
  if (entry < field.characteristic()) return std::to_string(entry);
  return before + std::to_string(field.log(entry)) + after;
}

void append_magma_or_sage(std::string& out, const LinearCode& code, bool is_magma) {
  const std::string name = "GF(" + std::to_string(code.field().order()) + ')';
  const std::string root = name + (is_magma ? ".1^" : ".gen()**");
  out += is_magma ? "LinearCode<" + name + ", " + std::to_string(code.length()) + " | ["
                  : "LinearCode(matrix(" + name + ", [[";
  append_entries(out, code, ",", "], [",
                 [&](Element entry) { return power_text(code.field(), entry, root); });
  out += is_magma ? "]>;\n" : "]])),\n";
}

// The matrix is written in the LaTeX environment `array`, because `pmatrix` takes at most ten
// columns by default.
void append_latex(std::string& out, const LinearCode& code) {
  out += text("% GF(", code.field().order(), ")\n\\[\\left(\\begin{array}{*{", code.length(),
              "}{c}}\n");
  append_entries(out, code, " & ", " \\\\\n",
                 [&](Element entry) { return power_text(code.field(), entry, "\\omega^{", "}"); });
  out += "\n\\end{array}\\right)\\]\n";
}

// Appends the generator matrix in the Matrix Market format, which has a line "row column value" for
// each non-zero entry. If q is not prime, the value for the entry Z(q)^i is i, where Z(q) is the
// primitive element. The GAP package QDistRnd has the same convention.
void append_matrix_market(std::string& out, const LinearCode& code) {
  const Field& field = code.field();
  const Matrix& matrix = code.generator();
  out += text("%%MatrixMarket matrix coordinate integer general\n% Field: GF(", field.order(), ')',
              field.degree() > 1 ? " Format: PowerInt\n" : "\n", "% ", mtx_comment, '\n',
              matrix.rows(), ' ', matrix.columns(), ' ',
              std::ssize(matrix.entries()) - std::ranges::count(matrix.entries(), 0), '\n');
  for (int i = 0; i < matrix.rows(); ++i) {
    for (int j = 0; j < matrix.columns(); ++j) {
      if (matrix(i, j) == 0) continue;
      out += std::to_string(i + 1) + ' ' + std::to_string(j + 1) + ' ' +
             std::to_string(field.degree() > 1 ? field.log(matrix(i, j)) : matrix(i, j)) + '\n';
    }
  }
}

// Appends a parity-check matrix of the code in the format alist, which lists the non-zero entries
// of each column and then of each row. io/read/sparse_readers.hpp describes it in full.
void append_alist(std::string& out, const LinearCode& code) {
  const Matrix checks = at_least_one_row(checked_dual(code));
  const bool is_binary = code.field().order() == 2;
  out += text(checks.columns(), ' ', checks.rows(),
              is_binary ? "" : text(' ', code.field().order()), '\n');
  std::string weights;
  std::string lists;
  for (const Matrix& matrix : {transpose(checks), checks}) {
    const auto weight = [&](int i) {
      return matrix.columns() - std::ranges::count(matrix.row(i), 0);
    };
    std::ptrdiff_t most = 0;
    for (int i = 0; i < matrix.rows(); ++i) most = std::max(most, weight(i));
    out += std::to_string(most) + (weights.empty() ? ' ' : '\n');
    for (int i = 0; i < matrix.rows(); ++i) {
      weights += std::to_string(weight(i)) + (i + 1 < matrix.rows() ? ' ' : '\n');
      for (int j = 0; j < matrix.columns(); ++j) {
        if (matrix(i, j) == 0) continue;
        lists +=
            std::to_string(j + 1) + ' ' + (is_binary ? "" : std::to_string(matrix(i, j)) + ' ');
      }
      for (auto zeros = (most - weight(i)) * (is_binary ? 1 : 2); zeros > 0; --zeros) lists += "0 ";
      if (most > 0) lists.back() = '\n';
    }
  }
  (out += weights) += lists;
}

// Appends the generator matrix in the syntax of GAP. Each entry is written as 0*Z(q) or Z(q)^i, so
// the text shows q even if all the entries lie in a subfield.
void append_gap(std::string& out, const LinearCode& code) {
  const std::string root = "Z(" + std::to_string(code.field().order()) + ')';
  out += "[[";
  append_entries(out, code, ",", "],\n [", [&](Element entry) {
    return entry == 0 ? "0*" + root : root + '^' + std::to_string(code.field().log(entry));
  });
  out += "]],\n";
}

// Appends the monic generator polynomial g of a constacyclic [n,k] code with k > 0, as in
// "x^3 + x + 1". The last row of the reduced echelon form is a scalar multiple of x^(k-1) g.
void append_generator_polynomial(std::string& out, const LinearCode& code) {
  const auto g = code.generator().row(code.dimension() - 1).subspan(code.dimension() - 1);
  for (int i = static_cast<int>(g.size()) - 1; i >= 0; --i) {
    const Element coefficient = code.field().divide(g[i], g.back());
    if (coefficient == 0) continue;
    if (coefficient != 1 || i == 0)
      out += power_text(code.field(), coefficient, "w^") + (i > 0 ? "*" : "");
    out += i > 1 ? text("x^", i, " + ") : (i == 1 ? "x + " : "\n");
  }
}

// Appends the code in the format circulant, which io/circulant/circulant_reader.hpp describes. A
// constacyclic code with 0 < k < n is given by its generator polynomial, and any other code by the
// first rows of its circulants. A code that is not quasi-twisted has circulants of order 1, which
// are the entries of its generator matrix. So one such code does not stop a list of codes from
// being written.
void append_circulant(std::string& out, const LinearCode& code) {
  const Field& field = code.field();
  const CirculantShape shape = largest_circulant_shape(code);
  out +=
      text("circulant version=1 q=", field.order(), " n=", code.length(), " k=", code.dimension(),
           " order=", shape.order, " constant=", power_text(field, shape.constant, "w^"),
           shape.is_interleaved ? " columns=interleaved" : "");
  if (shape.index == 1 && code.smaller_dimension() > 0)
    return append_generator_polynomial(out += '\n', code);
  const Matrix generators = circulant_generators(code, shape);
  out += generators.rows() > 1 ? text(" generators=", generators.rows(), '\n') : "\n";
  for (int i = 0; i < generators.rows(); ++i) {
    for (int j = 0; j < code.length(); ++j) {
      if (j > 0) out += j % shape.order == 0 ? ", " : (has_one_digit_elements(field) ? "" : " ");
      out += std::to_string(generators(i, shape.coordinate(j / shape.order, j % shape.order)));
    }
    out += '\n';
  }
}

void append_code_record(std::string& out, const LinearCode& code, const JsonObject& further) {
  // This much room is enough for the line of JSON of most codes.
  if (out.empty()) out.reserve(2 * code.generator().entries().size() + 100);
  append_json(out += R"({"q":)", code.field().order());
  append_json(out += R"(,"n":)", code.length());
  append_json(out += R"(,"k":)", code.dimension());
  append_json_matrix(out += R"(,"generator":)", code.field(), code.generator());
  if (!further.members().empty()) (out += ',') += further.members();
  out += "}\n";
}

}  // namespace

CodeFormat code_format_named(std::string_view name) {
  return static_cast<CodeFormat>(position_of_name("format", name, code_format_names));
}

std::string file_opening(CodeFormat format) {
  if (format == CodeFormat::gap) return "[\n";
  if (format == CodeFormat::sage) return "codes = [\n";
  if (format != CodeFormat::jsonl) return "";
  return record_of_type("header").add("format", "codeclass").add("version", jsonl_version).line();
}

void append_code(std::string& out, CodeFormat format, const LinearCode& code,
                 const JsonObject& further) {
  switch (format) {
    case CodeFormat::jsonl:
    case CodeFormat::reply:
      return append_code_record(out, code, further);
    case CodeFormat::plain:
      append_lines(out, code.field(), at_least_one_row(code));
      out += '\n';
      return;
    case CodeFormat::qext:
      out += "? " + std::to_string(code.dimension()) + ' ' + std::to_string(code.length()) + ' ' +
             std::to_string(code.field().order()) + " 0\n";
      return append_lines(out, code.field(), code.generator());
    case CodeFormat::magma:
    case CodeFormat::sage:
      return append_magma_or_sage(out, code, format == CodeFormat::magma);
    case CodeFormat::latex:
      return append_latex(out, code);
    case CodeFormat::mtx:
      return append_matrix_market(out, code);
    case CodeFormat::alist:
      return append_alist(out, code);
    case CodeFormat::circulant:
      return append_circulant(out, code);
    case CodeFormat::gap:
      return append_gap(out, code);
    case CodeFormat::pauli:
    case CodeFormat::xz:
      throw InputError("the formats pauli and xz are for stabilizer codes: give stabilizer or css");
  }
}

std::string text_of_code(CodeFormat format, const LinearCode& code, const JsonObject& further) {
  std::string out;
  append_code(out, format, code, further);
  return out;
}

std::string number_qext_codes(std::string_view codes, std::uint64_t& last_index) {
  std::string numbered;
  for (auto header = codes.find('?'); header != std::string_view::npos; header = codes.find('?')) {
    const std::size_t end = codes.find('\n', header);
    (numbered += codes.substr(0, end - 1)) += std::to_string(++last_index);
    codes.remove_prefix(end);
  }
  return numbered += codes;
}

void append_lines(std::string& out, const Field& field, const Matrix& matrix) {
  if (!has_one_digit_elements(field)) {
    for (int i = 0; i < matrix.rows(); ++i) {
      append_integers(out, field, matrix.row(i), ' ');
      out += '\n';
    }
    return;
  }
  const std::size_t start = out.size();
  out.resize(start + matrix.entries().size() + matrix.rows(), '\n');
  char* line = out.data() + start;
  for (int i = 0; i < matrix.rows(); ++i, ++line) {
    for (const Element entry : matrix.row(i)) *line++ = static_cast<char>('0' + entry);
  }
}

void append_json_word(std::string& out, const Field& field, std::span<const Element> word) {
  append_integers(out += '[', field, word, ',');
  out += ']';
}

void append_json_matrix(std::string& out, const Field& field, const Matrix& matrix) {
  out += '[';
  for (int i = 0; i < matrix.rows(); ++i) {
    if (i > 0) out += ',';
    append_json_word(out, field, matrix.row(i));
  }
  out += ']';
}

std::string file_closing(CodeFormat format, const Ending& ending, bool is_empty) {
  if (format == CodeFormat::reply) return "";
  if (format == CodeFormat::jsonl) return last_record(ending).line();
  const bool has_percent = format == CodeFormat::latex || format == CodeFormat::mtx;
  const std::string_view comment =
      format == CodeFormat::magma ? "// " : (has_percent ? "% " : "# ");
  if (ending.stop) {
    return text(comment, incomplete_mark, " the run stopped early (",
                stop_name(ending.stop->reason), ")\n");
  }
  if (format == CodeFormat::gap || format == CodeFormat::sage) return "]\n";
  return is_empty ? text(comment, empty_list_comment, '\n') : "";
}

}  // namespace codeclass
