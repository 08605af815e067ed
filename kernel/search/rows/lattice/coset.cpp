#include "search/rows/lattice/coset.hpp"

#include <algorithm>
#include <utility>

#include "base/check.hpp"
#include "search/prices.hpp"

namespace codeclass {

void LatticeCoset::reset(std::span<const int> sums, int width, Modulus modulus, WorkMeter& meter) {
  ensure(modulus.value() <= Modulus::max_value, "products of residues fit into 16 bits");
  meter_ = &meter;
  modulus_ = modulus;
  width_ = width;
  sums_.clear();
  for (const int sum : sums) sums_.push_back(sum % modulus.value());
  pivots_.assign(sums.size() * (width - 1), 1);
  congruences_.resize(std::max<std::size_t>(congruences_.size(), rank() * (rank() + 1)));
}

bool LatticeCoset::impose(std::span<const Term> terms, int target) {
  write_new_congruence(terms, target);
  for (int last = rank(); last-- > 0;) {
    if (new_[last + 1] != 0) eliminate(last);
  }
  meter_->charge(price::elementary_steps(terms.size() + rank()));
  return new_[0] == 0;
}

// Writes the congruence (sum of the terms) = target into new_: first its right side, and then its
// coefficients. The variables come in blocks with fixed sums, and the last variable of each block
// is eliminated by substituting the block's sum minus its other variables.
void LatticeCoset::write_new_congruence(std::span<const Term> terms, int target) {
  const int modulus = modulus_.value();
  const int coordinates = width_ - 1;
  new_.assign(rank() + 1, 0);
  for (const Term term : terms) {
    Residue* const block = &new_[1 + term.block * coordinates];
    if (term.place < coordinates) {
      block[term.place] += term.factor;
    } else {
      for (int place = 0; place < coordinates; ++place) block[place] += modulus - term.factor;
      target += (modulus - term.factor) * sums_[term.block];
    }
  }
  new_[0] = target % modulus;
  std::ranges::transform(new_, new_.begin(), [m = modulus_](Residue a) { return m.reduce(a); });
}

// Eliminates variable number `last` from the congruence new_, in which it is the last with a
// non-zero coefficient. For that it runs Euclid's algorithm on new_ and the stored congruence with
// the same last variable. Afterwards the stored congruence has the greatest common divisor of the
// two coefficients of that variable, and new_ has 0. If no such congruence is stored, the trivial
// congruence modulus * x = 0 takes its place.
void LatticeCoset::eliminate(int last) {
  const Modulus modulus = modulus_;
  const int count = last + 2;
  Residue* __restrict const old = congruence(last);
  Residue* __restrict const fresh = new_.data();
  if (pivots_[last] == 1) std::fill_n(old, count, 0);
  int divisor = pivots_[last] == 1 ? modulus.value() : old[last + 1];
  for (int entry = fresh[last + 1]; entry != 0; entry %= divisor) {
    if (entry < divisor) {
      std::swap_ranges(old, old + count, fresh);
      std::swap(entry, divisor);
      pivots_[last] = modulus.value() / divisor;
    }
    const Residue factor = modulus.value() - entry / divisor;
    for (int i = 0; i < count; ++i) fresh[i] = modulus.reduce(fresh[i] + factor * old[i]);
    meter_->add(price::vector_operations(1, count));
  }
}

std::vector<int> LatticeCoset::point() const {
  std::vector<int> point;
  complete(point, true);
  return point;
}

std::vector<int> LatticeCoset::basis_vector(int first) const {
  std::vector<int> vector(first);
  vector.push_back(pivot(first));
  complete(vector, false);
  return vector;
}

// `vector` holds values for the first variables of a system of congruences A x = b in echelon form.
// This appends, one by one, the least non-negative values of the other variables that solve A x = b
// if `is_point` is true, and A x = 0 otherwise.
void LatticeCoset::complete(std::vector<int>& vector, bool is_point) const {
  const int modulus = modulus_.value();
  for (int last = static_cast<int>(vector.size()); last < rank(); ++last) {
    int value = 0;
    if (pivot(last) > 1) {
      int rest = is_point ? right_side(last) : 0;
      for (int j = 0; j < last; ++j) rest += (modulus - coefficient(last, j)) * vector[j];
      ensure(rest % coefficient(last, last) == 0, "a solution of earlier congruences extends");
      value = rest % modulus / coefficient(last, last);
    }
    vector.push_back(value);
  }
}

}  // namespace codeclass
