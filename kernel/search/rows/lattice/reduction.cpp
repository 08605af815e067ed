#include "search/rows/lattice/reduction.hpp"

#include <fplll/lll.h>

#include <cmath>
#include <mutex>

#include "base/big_int.hpp"

namespace codeclass {
namespace {

double rounded_quotient(const BigInt& numerator, const BigInt& denominator) {
  constexpr int guard_bits = 128;
  const BigInt quotient = (numerator << guard_bits) / denominator;
  return std::ldexp(quotient.get_d(), -guard_bits);
}

using LllInteger = fplll::Z_NR<long>;
using LllReal = fplll::FP_NR<mpfr_t>;

// This is fplll's Gram-Schmidt object, changed so that an interrupt or a time limit can stop an LLL
// reduction. The check is made on reading the Gram matrix, which the reduction does at every step.
struct StoppableGso final : fplll::MatGSO<LllInteger, LllReal> {
  using MatGSO::MatGSO;
  LllReal& get_gram(LllReal& entry, int i, int j) override {
    check_stop();
    return MatGSO::get_gram(entry, i, j);
  }
};

}  // namespace

// The LLL reduction computes with MPFR numbers, which round alike on every machine. With doubles
// the reduced basis could depend on how fplll was compiled.
bool reduce_basis(IntegerRows& basis) {
  constexpr int precision = 62;
  const int rows = static_cast<int>(basis.size());
  const int columns = static_cast<int>(basis[0].size());
  fplll::ZZ_mat<long> matrix(rows, columns);
  for (int i = 0; i < rows; ++i) {
    for (int j = 0; j < columns; ++j) matrix[i][j] = basis[i][j];
  }

  // The precision of MPFR's floating-point numbers is a global setting if that library was built
  // without thread-local storage.
  static std::mutex precision_mutex;
  std::unique_lock lock(precision_mutex, std::defer_lock);
  if (mpfr_buildopt_tls_p() == 0) lock.lock();
  LllReal::set_prec(precision);
  fplll::ZZ_mat<long> no_transform;
  fplll::ZZ_mat<long> no_inverse;
  StoppableGso gso(matrix, no_transform, no_inverse, fplll::GSO_INT_GRAM);
  fplll::LLLReduction<LllInteger, LllReal> reduction(gso, fplll::LLL_DEF_DELTA, fplll::LLL_DEF_ETA,
                                                     fplll::LLL_DEFAULT);
  if (!reduction.lll()) return false;

  for (int i = 0; i < rows; ++i) {
    for (int j = 0; j < columns; ++j) basis[i][j] = matrix[i][j].get_si();
  }
  return true;
}

// This Gram-Schmidt process is exact, because it stays in the integers: after step j, each later
// row is held multiplied by the Gram determinant of rows 0 to j.
Orthogonalisation orthogonalise(const IntegerRows& rows) {
  std::vector<std::vector<BigInt>> scaled;
  for (const std::vector<long>& row : rows) scaled.emplace_back(row.begin(), row.end());
  const auto product = [&](std::size_t row, std::size_t vector) {
    BigInt sum;
    for (std::size_t c = 0; c < rows[row].size(); ++c) {
      if (rows[row][c] != 0) sum += scaled[vector][c] * rows[row][c];
    }
    return sum;
  };

  Orthogonalisation result;
  BigInt previous = 1;
  for (std::size_t j = 0; j + 1 < rows.size(); ++j) {
    const BigInt determinant = product(j, j);
    result.squared_lengths.push_back(rounded_quotient(determinant, previous));
    std::vector<double>& vector = result.vectors.emplace_back();
    for (const BigInt& entry : scaled[j]) vector.push_back(rounded_quotient(entry, previous));
    std::vector<double>& coefficients = result.coefficients.emplace_back(rows.size());
    for (std::size_t i = j + 1; i < rows.size(); ++i) {
      const BigInt overlap = product(i, j);
      coefficients[i] = rounded_quotient(overlap, determinant);
      for (std::size_t c = 0; c < scaled[i].size(); ++c) {
        mpz_ptr entry = scaled[i][c].get_mpz_t();
        mpz_mul(entry, entry, determinant.get_mpz_t());
        mpz_submul(entry, overlap.get_mpz_t(), scaled[j][c].get_mpz_t());
        divide_exactly(scaled[i][c], previous);
      }
    }
    previous = determinant;
  }
  return result;
}

}  // namespace codeclass
