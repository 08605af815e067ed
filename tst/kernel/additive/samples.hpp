// Well-known and random codes, as rows of digits, and ways to hand them to the kernel.
#pragma once

#include <bit>
#include <nlohmann/json.hpp>

#include "base/scanner.hpp"
#include "base/text.hpp"
#include "code/additive/additive_code.hpp"
#include "support/additive_oracle.hpp"
#include "support/catch.hpp"
#include "support/command_runner.hpp"

namespace codeclass {

constexpr Gates all_gates[] = {Gates::clifford, Gates::hadamard, Gates::xz_swap,
                               Gates::permutation};

constexpr CodeKind stabilizer_kind(Gates gates = Gates::clifford) {
  return {Family::stabilizer, 2, gates};
}
constexpr CodeKind css_kind(Gates gates = Gates::clifford) { return {Family::css, 2, gates}; }
constexpr CodeKind additive_kind(int digits) { return {Family::additive, digits}; }

inline AdditiveCode given_code(CodeKind kind, int p, const Matrix& rows) {
  return checked_additive_code(kind, Field::of(p), rows);
}

inline bool spans_alike(int p, const Matrix& rows, const Matrix& others) {
  return LinearCode(Field::of(p), rows) == LinearCode(Field::of(p), others);
}

inline bool is_in_span(int p, const Matrix& rows, std::span<const Element> word) {
  Matrix more = rows;
  more.append_row(word);
  return spans_alike(p, rows, more);
}

// Returns whether the word commutes with the stabilizers, and is not one of them.
inline bool is_logical_operator(int p, const Matrix& rows, std::span<const Element> word) {
  for (int i = 0; i < rows.rows(); ++i) {
    if (commutator(p, rows.row(i), word) != 0) return false;
  }
  return !is_in_span(p, rows, word);
}

inline std::string flags_of(CodeKind kind, int p) {
  const std::string flags = text("--", kind.name(), " -q ", kind.field_order(Field::of(p)));
  return kind.is_quantum() ? text(flags, " --gates ", gates_names[static_cast<int>(kind.gates)])
                           : flags;
}

// The arguments are separated by single spaces.
inline CommandResult run_line(const std::string& arguments, const std::string& input = "") {
  return run_kernel(split(arguments, ' '), input);
}

inline std::string output_of(const std::string& arguments, const std::string& input = "") {
  const CommandResult result = run_line(arguments, input);
  INFO(arguments << '\n' << result.err);
  REQUIRE(result.status == 0);
  return result.out;
}

inline nlohmann::json json_of(const std::string& arguments, const std::string& input = "") {
  return nlohmann::json::parse(output_of(arguments, input));
}

// Returns the records of a list in the format jsonl that are codes.
inline std::vector<nlohmann::json> code_records(const std::string& list) {
  std::vector<nlohmann::json> records;
  for (const std::string& line : split(list, '\n')) {
    if (line.starts_with(R"({"q":)")) records.push_back(nlohmann::json::parse(line));
  }
  return records;
}

// Turns rows X|Z, or rows of field elements, into rows of digits.
inline Matrix rows_of_json(CodeKind kind, int p, int n, const nlohmann::json& written) {
  Matrix rows(static_cast<int>(written.size()), n * kind.digits);
  for (int i = 0; i < rows.rows(); ++i) {
    const std::vector<int> row = written[i];
    for (int j = 0; j < n; ++j) {
      int symbol = kind.is_quantum() ? row.at(j) + p * row.at(n + j) : row.at(j);
      for (int digit = 0; digit < kind.digits; ++digit, symbol /= p)
        rows(i, j * kind.digits + digit) = symbol % p;
    }
  }
  return rows;
}

inline Matrix rows_of_record(CodeKind kind, int p, const nlohmann::json& record) {
  return rows_of_json(kind, p, record.at("n"),
                      record.at(kind.is_quantum() ? "stabilizers" : "basis"));
}

// The strings are dense, and separated by single spaces.
inline Matrix pauli_rows(std::string_view strings) {
  const std::vector<std::string> list = split(strings, ' ');
  Matrix rows(static_cast<int>(list.size()), 2 * static_cast<int>(list[0].size()));
  for (int i = 0; i < rows.rows(); ++i) {
    for (int j = 0; j < rows.columns(); ++j)
      rows(i, j) = contains(j % 2 == 0 ? "XY" : "ZY", list[i][j / 2]) ? 1 : 0;
  }
  return rows;
}

inline Matrix five_qubit_rows() { return pauli_rows("XZZXI IXZZX XIXZZ ZXIXZ"); }

inline Matrix shor_rows() {
  return pauli_rows(
      "ZZIIIIIII IZZIIIIII IIIZZIIII IIIIZZIII IIIIIIZZI IIIIIIIZZ XXXXXXIII IIIXXXXXX");
}

// These are the monomials of degree at most `degree` in m variables, at all points. If
// `is_shortened` is set, the constant and the point 0 are left out.
inline Matrix reed_muller_checks(int degree, int m, bool is_shortened) {
  const unsigned first = is_shortened ? 1 : 0;
  Matrix checks(0, (1 << m) - first);
  for (unsigned monomial = first; monomial < 1U << m; ++monomial) {
    if (std::popcount(monomial) > degree) continue;
    checks.resize_rows(checks.rows() + 1);
    for (unsigned point = first; point < 1U << m; ++point)
      checks(checks.rows() - 1, point - first) = (point & monomial) == monomial ? 1 : 0;
  }
  return checks;
}

inline Matrix reed_muller_rows(int x_degree, int z_degree, int m, bool is_shortened) {
  return css_rows(reed_muller_checks(x_degree, m, is_shortened),
                  reed_muller_checks(z_degree, m, is_shortened));
}

inline Matrix steane_rows() { return reed_muller_rows(1, 1, 3, true); }

// The colour code of odd distance d lives on a triangle of the triangular lattice. Every third
// point is the centre of a face, and the others are the qubits.
inline Matrix colour_rows(int d) {
  std::vector<std::pair<int, int>> faces, qubits;
  const int side = 3 * (d - 1) / 2;
  for (int a = 0; a <= side; ++a) {
    for (int b = 0; a + b <= side; ++b) ((a + 2 * b) % 3 == 1 ? faces : qubits).emplace_back(a, b);
  }
  Matrix checks(static_cast<int>(faces.size()), static_cast<int>(qubits.size()));
  for (int i = 0; i < checks.rows(); ++i) {
    for (int j = 0; j < checks.columns(); ++j) {
      const int a = qubits[j].first - faces[i].first, b = qubits[j].second - faces[i].second;
      checks(i, j) = a * a + a * b + b * b == 1 ? 1 : 0;
    }
  }
  return css_rows(checks, checks);
}

// This is a term c x^i y^j of a polynomial.
struct BicycleTerm {
  int i;
  int j;
  int c = 1;
};

// The X checks are (A | B), and the Z checks (B^T | -A^T), for polynomials modulo x^l - 1, y^m - 1.
inline Matrix bicycle_rows(int p, int l, int m, const std::vector<BicycleTerm>& a,
                           const std::vector<BicycleTerm>& b) {
  const int size = l * m;
  Matrix x_checks(size, 2 * size), z_checks(size, 2 * size);
  for (int row = 0; row < size; ++row) {
    for (const int half : {0, 1}) {
      for (const auto [i, j, c] : half == 0 ? a : b) {
        const int column = (row / m + i) % l * m + (row % m + j) % m;
        x_checks(row, half * size + column) = c;
        z_checks(column, (1 - half) * size + row) = half == 0 ? p - c : c;
      }
    }
  }
  return css_rows(x_checks, z_checks);
}

// The length is 12 l. So l = 6 gives the [[72,12,6]] code, and l = 12 the [[144,12,12]] code.
inline Matrix gross_rows(int l) {
  return bicycle_rows(2, l, 6, {{3, 0}, {0, 1}, {0, 2}}, {{0, 3}, {1, 0}, {2, 0}});
}

inline Matrix toric_rows(int p, int side) {
  return bicycle_rows(p, side, side, {{0, 0}, {1, 0, p - 1}}, {{0, 0}, {0, 1, p - 1}});
}

inline Matrix direct_sum(const Matrix& left, const Matrix& right) {
  Matrix sum(0, left.columns() + right.columns());
  for (int i = 0; i < left.rows(); ++i) sum.append_row(left.row(i));
  sum.resize_rows(left.rows() + right.rows());
  for (int i = 0; i < right.rows(); ++i)
    std::ranges::copy(right.row(i), sum.row(left.rows() + i).begin() + left.columns());
  return sum;
}

inline Matrix random_digits(int p, int rows, int columns, Random& random) {
  Matrix matrix(rows, columns);
  for (int i = 0; i < rows; ++i) {
    for (Element& entry : matrix.row(i)) entry = random.below(p);
  }
  return matrix;
}

// Returns `count` random words of the Euclidean dual of the rows.
inline Matrix random_dual_words(int p, const Matrix& rows, int count, Random& random) {
  const Matrix basis = LinearCode(Field::of(p), rows).dual().generator();
  return product(Field::of(p), random_digits(p, count, basis.rows(), random), basis);
}

inline Matrix random_css_rows(int p, int n, int x_checks, int z_checks, Random random) {
  const Matrix checks = random_digits(p, x_checks, n, random);
  return css_rows(checks, random_dual_words(p, checks, z_checks, random));
}

// Applies random symplectic transvections to the stabilizers Z_1, ..., Z_(n-k).
inline Matrix random_stabilizer_rows(int p, int n, int k, Random random) {
  Matrix rows(n - k, 2 * n);
  for (int i = 0; i < n - k; ++i) rows(i, 2 * i + 1) = 1;
  const Matrix axes = random_digits(p, 3 * n, 2 * n, random);
  for (int step = 0; step < axes.rows(); ++step) {
    for (int i = 0; i < n - k; ++i)
      add_multiple(Field::of(p), rows.row(i), commutator(p, rows.row(i), axes.row(step)),
                   axes.row(step));
  }
  return rows;
}

// Returns a binary CSS code whose Z checks are a self-orthogonal code H of dimension 14, and whose
// X checks have H as their hull. H has `twins` pairs of equal columns, which give it
// 2^twins automorphisms that the X checks do not share.
inline Matrix css_rows_with_hull(int n, int x_checks, int twins, Random random) {
  constexpr int rank = 14;
  Matrix core(1, n - 2 * twins);
  std::ranges::fill(core.row(0), 1);
  while (core.rows() <= rank) core.append_row(random_dual_words(2, core, 1, random).row(0));
  Matrix hull(0, n);
  for (int i = 0; i < rank; ++i) {
    hull.append_row(core.row(i + 1));
    for (int j = core.columns(); j < n; j += 2) hull(i, j) = hull(i, j + 1) = random.below(2);
  }
  const Field& field = Field::of(2);
  Matrix checks;
  do {
    checks = random_dual_words(2, hull, x_checks - rank, random);
  } while (LinearCode(field, product(field, checks, transpose(checks))).dimension() <
           checks.rows());
  for (int i = 0; i < rank; ++i) checks.append_row(hull.row(i));
  return css_rows(checks, hull);
}

}  // namespace codeclass
