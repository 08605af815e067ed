// An eigenvalue of an invertible matrix over a finite field is a root of unity in an extension
// field. This file represents it by its multiplicative order, and by its exponent as a power of one
// fixed primitive root of unity of that order.
#include "formula/burnside/spectrum.hpp"

#include <algorithm>
#include <numeric>

#include "base/integers.hpp"

namespace codeclass {
namespace {

struct RootOrder {
  // The roots of unity of this multiplicative order have this degree over GF(r), the fixed field of
  // the automorphism of GF(q) for which the maps under study are semilinear. For linear maps over
  // GF(q), r = q.
  int degree = 0;
  std::int64_t order = 0;

  auto operator<=>(const RootOrder&) const = default;
};

// Let g be a semilinear map of this coset of the linear group, and t = coset.twist the order of its
// field automorphism, so that g^t is linear. Returns whether an eigenvalue z of g^t with this
// multiplicative order can give fixed projective points to g^j for some j <= coset.powers. With
// c = gcd(j, t), it does so if z^(j/c) lies in the subfield over which g^j is linear.
bool order_matters(const Coset& coset, std::int64_t order) {
  for (int c = 1; c <= coset.twist; ++c) {
    if (coset.twist % c != 0) continue;
    if (c * order <= coset.powers * std::gcd(order, coset.fixed_field(c) - 1)) return true;
  }
  return false;
}

std::vector<RootOrder> root_orders(const Coset& coset) {
  const int r = coset.fixed_field(1);
  std::vector<RootOrder> orders;
  for (std::int64_t order = 1; order <= coset.powers * (coset.field->order() - 1); ++order) {
    int degree = 1;
    for (auto power = r % order; power != 1 % order && degree <= coset.dimension; ++degree) {
      power = power * r % order;
    }
    if (degree <= coset.dimension && order_matters(coset, order)) orders.push_back({degree, order});
  }
  std::sort(orders.begin(), orders.end());
  return orders;
}

// Let z be a fixed primitive root of unity of this order, as an eigenvalue of the linear map
// B = g^t, where g is semilinear for a field automorphism of order t. For each j <= coset.powers
// such that z gives fixed projective points to g^j, this returns the eigenspace of
// B^(j / gcd(j, t)) to which z contributes. The list for z^e is the same, with the discrete
// logarithms of the eigenvalues multiplied by e.
std::vector<EigenspaceGain> primitive_root_gains(const Coset& coset, std::int64_t order) {
  const int p = coset.field->characteristic();
  std::vector<EigenspaceGain> gains;
  for (int power = 1; power <= coset.powers; ++power) {
    const std::int64_t power_of_b = power / std::gcd(power, coset.twist);
    const int units = coset.fixed_field(power) - 1;
    if (power_of_b * units % order != 0) continue;
    // `depth` becomes the largest power of the characteristic p that divides power_of_b. That is
    // the multiplicity of each root of the polynomial x^power_of_b - a, for any non-zero a.
    int depth = 1;
    while (power_of_b % (depth * p) == 0) depth *= p;
    gains.push_back({power, static_cast<int>(power_of_b * units / order % units), depth});
  }
  return gains;
}

// Appends to `factors` the irreducible polynomials over GF(r), r = coset.fixed_field(1), whose
// roots have the multiplicative order roots.order. The roots of one such polynomial are an orbit of
// the map x -> x^r.
void append_factors(const Coset& coset, RootOrder roots, std::vector<SpectralFactor>& factors) {
  const std::vector<EigenspaceGain> gains = primitive_root_gains(coset, roots.order);
  std::vector<bool> taken(roots.order);
  for (std::int64_t first = 0; first < roots.order; ++first) {
    if (taken[first] || std::gcd(first, roots.order) != 1) continue;
    factors.push_back({roots.degree, {}});
    for (auto root = first; !taken[root]; root = root * coset.fixed_field(1) % roots.order) {
      taken[root] = true;
      for (EigenspaceGain gain : gains) {
        gain.logarithm = gain.logarithm * root % (coset.fixed_field(gain.power) - 1);
        factors.back().gains.push_back(gain);
      }
    }
  }
}

std::int64_t totient(std::int64_t number) {
  std::int64_t result = number;
  while (number > 1) {
    const std::int64_t prime = least_prime_factor(number);
    result -= result / prime;
    while (number % prime == 0) number /= prime;
  }
  return result;
}

}  // namespace

int Coset::fixed_field(int power) const {
  const int degree = field->degree() / twist * std::gcd(power, twist);
  return static_cast<int>(saturated_power(field->characteristic(), degree));
}

int Coset::automorphisms_of_its_order() const { return static_cast<int>(totient(twist)); }

std::vector<SpectralFactor> spectral_factors(const Coset& coset) {
  std::vector<SpectralFactor> factors;
  for (const RootOrder roots : root_orders(coset)) append_factors(coset, roots, factors);
  return factors;
}

// Returns the number of conjugacy classes that Burnside's lemma must sum over for this coset of the
// linear group in the semilinear group, in all dimensions up to coset.dimension. A conjugacy class
// is a multiset of Jordan blocks, with one kind of block for each irreducible polynomial from
// spectral_factors() and each size. Newton's identities count these multisets by their total
// dimension.
double spectral_class_count(const Coset& coset) {
  std::vector<double> classes(coset.dimension + 1);
  std::vector<double> power_sums(coset.dimension + 1);
  for (const RootOrder roots : root_orders(coset)) {
    const double factors = static_cast<double>(totient(roots.order)) / roots.degree;
    for (int block = roots.degree; block <= coset.dimension; block += roots.degree) {
      for (int v = block; v <= coset.dimension; v += block) power_sums[v] += block * factors;
    }
  }
  classes[0] = 1;
  for (int v = 1; v <= coset.dimension; ++v) {
    for (int i = 1; i <= v; ++i) classes[v] += power_sums[i] * classes[v - i] / v;
  }
  return std::accumulate(classes.begin(), classes.end(), 0.0);
}

}  // namespace codeclass
