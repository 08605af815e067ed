#include "code/additive/additive_isometry.hpp"

#include <algorithm>
#include <numeric>

#include "code/words/words.hpp"

namespace codeclass {
namespace {

// The echelon form of (M | I) is (I | M^-1).
Matrix inverse_matrix(const Field& field, const Matrix& matrix) {
  const int size = matrix.rows();
  Matrix both(0, 2 * size);
  for (int i = 0; i < size; ++i) {
    both.append_row(matrix.row(i));
    both(i, size + i) = 1;
  }
  reduce_rows(field, both);
  Matrix result(0, size);
  for (int i = 0; i < size; ++i) result.append_row(both.row(i).subspan(size));
  return result;
}

bool is_allowed_gate(const Field& field, CodeKind kind, const Matrix& matrix) {
  if (!kind.is_quantum()) return LinearCode(field, matrix).dimension() == kind.digits;
  if (symplectic_product(field, matrix.row(0), matrix.row(1)) != 1) return false;
  if (kind.gates == Gates::clifford) return true;
  // A matrix of determinant 1 whose first row is +-(1, 0) or +-(0, 1), and which has two zeros, is
  // a power of the Hadamard gate.
  const Element entry = matrix(0, 0) + matrix(0, 1);
  if (weight_of(matrix.entries()) != 2 || field.multiply(entry, entry) != 1) return false;
  return kind.gates != Gates::permutation || matrix(0, 0) == 1;
}

}  // namespace

Matrix hadamard_matrix(const Field& field) {
  Matrix matrix(2, 2);
  matrix(0, 1) = 1;
  matrix(1, 0) = field.negate(1);
  return matrix;
}

AdditiveIsometry compose(const Field& field, const AdditiveIsometry& first,
                         const AdditiveIsometry& next) {
  AdditiveIsometry result;
  for (int i = 0; i < first.permutation.size(); ++i) {
    const int middle = first.permutation[i];
    result.permutation.push_back(next.permutation[middle]);
    result.matrices.push_back(product(field, first.matrices[i], next.matrices[middle]));
  }
  return result;
}

AdditiveIsometry inverse(const Field& field, const AdditiveIsometry& isometry) {
  AdditiveIsometry result = isometry;
  for (int i = 0; i < isometry.permutation.size(); ++i) {
    result.permutation[isometry.permutation[i]] = i;
    result.matrices[isometry.permutation[i]] = inverse_matrix(field, isometry.matrices[i]);
  }
  return result;
}

AdditiveIsometry on_duals(const Field& field, AdditiveIsometry isometry) {
  for (Matrix& matrix : isometry.matrices) matrix = transpose(inverse_matrix(field, matrix));
  return isometry;
}

Matrix image(const Field& field, const Matrix& rows, const AdditiveIsometry& isometry) {
  const int digits = isometry.matrices[0].rows();
  Matrix images(rows.rows(), rows.columns());
  for (int i = 0; i < rows.rows(); ++i) {
    for (int j = 0; j < rows.columns(); ++j) {
      if (rows(i, j) == 0) continue;
      const int coordinate = j / digits;
      add_multiple(field, images.row(i).subspan(digits * isometry.permutation[coordinate], digits),
                   rows(i, j), isometry.matrices[coordinate].row(j % digits));
    }
  }
  return images;
}

AdditiveCode image(const AdditiveCode& code, const AdditiveIsometry& isometry) {
  return {code.kind, LinearCode(code.field(), image(code.field(), code.rows(), isometry))};
}

void check_isometry(const AdditiveIsometry& isometry, const AdditiveCode& from,
                    const AdditiveCode& to) {
  std::vector<int> sorted = isometry.permutation;
  std::ranges::sort(sorted);
  std::vector<int> coordinates(from.length());
  std::iota(coordinates.begin(), coordinates.end(), 0);
  const auto is_allowed = [&](const Matrix& matrix) {
    return is_allowed_gate(from.field(), from.kind, matrix) &&
           (from.kind.gates != Gates::xz_swap || matrix == isometry.matrices[0]);
  };
  ensure(sorted == coordinates && std::ranges::all_of(isometry.matrices, is_allowed),
         "the canonizer returns an allowed isometry");
  ensure(image(from, isometry).expansion == to.expansion,
         "the canonizer returns an isometry that maps the code as it should");
}

Matrix logical_action(const Field& field, const Matrix& logicals,
                      const AdditiveIsometry& automorphism) {
  const int k = logicals.rows() / 2;
  const Matrix images = image(field, logicals, automorphism);
  Matrix action(2 * k, 2 * k);
  for (int i = 0; i < 2 * k; ++i) {
    check_stop();
    for (int j = 0; j < k; ++j) {
      action(i, j) = symplectic_product(field, images.row(i), logicals.row(k + j));
      action(i, k + j) = symplectic_product(field, logicals.row(j), images.row(i));
    }
  }
  return action;
}

}  // namespace codeclass
