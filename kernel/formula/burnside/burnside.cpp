// Let S_n(x) be the sum, over all dimensions v and all conjugacy classes of maps in dimension v, of
// x^v / |centralizer| times the number of multisets of n points that the map fixes. By Burnside's
// lemma the coefficient of x^v is the number of orbits of multisets in dimension v. Each multiset
// spans a space of some dimension up to v, and S_0(x) = 1 / (1 - x), so the coefficients of
// S_n / S_0 count the orbits of spanning multisets. An eigenvalue that gives no fixed point to the
// first n powers of a map contributes the same factor to S_n and S_0, so such eigenvalues are left
// out of both.
#include "formula/burnside/burnside.hpp"

#include <limits>
#include <map>

#include "base/check.hpp"
#include "base/integers.hpp"
#include "base/stop.hpp"
#include "formula/burnside/conjugacy_classes.hpp"

namespace codeclass {
namespace {

using FixedPoints = std::vector<std::uint64_t>;

// Computes the series S_n for the maps of one coset of the linear group in the semilinear group, up
// to a factor that is the same for all n.
class FixedMultisetSums {
 public:
  FixedMultisetSums(const PointMultisets& multisets, int dimension)
      : max_multiplicity_(multisets.max_multiplicity),
        sums_(dimension + 1, std::vector<BigInt>(multisets.max_size + 1)),
        pending_(dimension + 1),
        power_sums_(multisets.max_size + 1),
        fixed_multisets_(multisets.max_size + 1, 1) {}

  // Adds a conjugacy class, whose `weight` is proportional to 1 / |centralizer|. The number of
  // fixed multisets depends only on the numbers of fixed points of the powers, which many classes
  // share. So the weights of those classes are added up first.
  void add(int dimension, const FixedPoints& fixed_points, const BigInt& weight) {
    check_stop();
    pending_[dimension][fixed_points] += weight;
    if (pending_[dimension].size() * fixed_points.size() > max_pending_entries) flush(dimension);
  }

  // Returns a table whose entry [v][n] is the coefficient of x^v in S_n / S_0.
  std::vector<std::vector<Rational>> spanning_orbits() {
    std::vector<std::vector<Rational>> quotients;
    for (int v = 0; v < sums_.size(); ++v) {
      flush(v);
      quotients.emplace_back(sums_[v].begin(), sums_[v].end());
      for (std::size_t n = 0; n < sums_[v].size(); ++n) {
        check_stop();
        for (int i = 1; i <= v; ++i) quotients[v][n] -= sums_[i][0] * quotients[v - i][n];
        quotients[v][n] /= sums_[0][0];
      }
    }
    return quotients;
  }

 private:
  static constexpr std::size_t max_pending_entries = 1 << 20;

  void flush(int dimension) {
    for (const auto& [fixed_points, weight] : pending_[dimension]) {
      count_fixed_multisets(fixed_points);
      for (std::size_t n = 0; n < fixed_multisets_.size(); ++n) {
        add_product(sums_[dimension][n], weight, fixed_multisets_[n]);
      }
    }
    pending_[dimension].clear();
  }

  // Sets fixed_multisets_[n] to the number of multisets of n points that a map fixes. Such a
  // multiset is a union of cycles, so the generating function is the product, over the cycles, of
  // 1 + t^l + t^(2l) + ..., where l is the cycle's length. Newton's identities give its
  // coefficients from the numbers of fixed points of the map's powers.
  void count_fixed_multisets(const FixedPoints& fixed_points) {
    for (int n = 1; n < fixed_points.size(); ++n) {
      check_stop();
      power_sums_[n] = to_big(fixed_points[n]);
      if (max_multiplicity_ && n % (*max_multiplicity_ + 1) == 0) {
        const int period = *max_multiplicity_ + 1;
        power_sums_[n] -= to_big(fixed_points[n / period]) * period;
      }
      BigInt& count = fixed_multisets_[n];
      count = 0;
      for (int j = 1; j <= n; ++j) add_product(count, power_sums_[j], fixed_multisets_[n - j]);
      divide_exactly(count, n);
    }
  }

  static void add_product(BigInt& sum, const BigInt& a, const BigInt& b) {
    mpz_addmul(sum.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
  }

  std::optional<int> max_multiplicity_;
  // sums_[v][n] is the coefficient of x^v in S_n.
  std::vector<std::vector<BigInt>> sums_;
  std::vector<std::map<FixedPoints, BigInt>> pending_;
  std::vector<BigInt> power_sums_;
  std::vector<BigInt> fixed_multisets_;
};

// Adds the binary maps x -> Ax + b for A in the class. The j-th power, with 2^e the largest power
// of 2 in j, has as many fixed points as A^j has fixed vectors if b lies in the image of A - 1 on
// each unipotent block of size at least 2^e, and none otherwise.
void add_affine_maps(const ConjugacyClass& linear, const BigInt& weight, int max_dimension,
                     FixedMultisetSums& sums) {
  FixedPoints fixed_points(linear.fixed_points.size());
  // The vectors b are counted by the length of the shortest cycle of x -> Ax + b. Each count is
  // scaled as if there were 2^max_dimension vectors b in all.
  unsigned long settled = 0;
  for (int shortest_cycle = 1; settled >> max_dimension == 0; shortest_cycle *= 2) {
    const JordanShape* const shape = linear.unipotent_part;
    const int conditions = shape != nullptr ? shape->blocks_of_at_least(shortest_cycle) : 0;
    const unsigned long translations = 1UL << (max_dimension - conditions);
    if (translations == settled) continue;
    for (int j = 1; j < fixed_points.size(); ++j) {
      fixed_points[j] = j % shortest_cycle == 0 ? linear.fixed_points[j] + 1 : 0;
    }
    sums.add(linear.dimension, fixed_points, weight * (translations - settled));
    settled = translations;
  }
}

// The semilinear group has one coset of the linear group for each automorphism of the field.
// Automorphisms of equal order contribute equal terms, so this returns one coset for each order.
std::vector<Coset> cosets_of(const PointMultisets& multisets) {
  const int automorphisms = multisets.semilinear ? multisets.field->degree() : 1;
  const int dimension = std::max(0, multisets.max_rank - (multisets.affine ? 1 : 0));
  std::vector<Coset> cosets;
  for (int twist = 1; twist <= automorphisms; ++twist) {
    if (automorphisms % twist == 0)
      cosets.push_back({multisets.field, twist, dimension, multisets.max_size});
  }
  return cosets;
}

// Returns the coset's term in Burnside's lemma, for each rank and size of the multisets.
std::vector<std::vector<Rational>> coset_term(const PointMultisets& multisets, const Coset& coset) {
  FixedMultisetSums sums(multisets, coset.dimension);
  for_each_conjugacy_class(coset, [&](const ConjugacyClass& found, const BigInt& weight) {
    if (multisets.affine) {
      add_affine_maps(found, weight, coset.dimension, sums);
    } else {
      sums.add(found.dimension, found.fixed_points, weight);
    }
  });
  std::vector<std::vector<Rational>> term = sums.spanning_orbits();
  // The rank of a multiset is its affine dimension plus 1, except that the empty multiset has rank
  // 0.
  if (multisets.affine) {
    term.emplace(term.begin(), multisets.max_size + 1);
    std::swap(term[0][0], term[1][0]);
    term.resize(multisets.max_rank + 1);
  }
  return term;
}

}  // namespace

std::vector<std::vector<BigInt>> count_point_orbits(const PointMultisets& multisets) {
  std::vector sums(multisets.max_rank + 1, std::vector<Rational>(multisets.max_size + 1));
  int cosets = 0;
  for (const Coset& coset : cosets_of(multisets)) {
    const int copies = coset.automorphisms_of_its_order();
    const auto term = coset_term(multisets, coset);
    for (int rank = 0; rank <= multisets.max_rank; ++rank) {
      for (int n = 0; n <= multisets.max_size; ++n) sums[rank][n] += copies * term[rank][n];
    }
    cosets += copies;
  }
  std::vector<std::vector<BigInt>> orbits(sums.size());
  for (int rank = 0; rank <= multisets.max_rank; ++rank) {
    for (const Rational& sum : sums[rank]) {
      const Rational mean = sum / cosets;
      ensure(mean.get_den() == 1, "Burnside's lemma gives a whole number");
      orbits[rank].push_back(mean.get_num());
    }
  }
  return orbits;
}

double point_orbit_seconds(const PointMultisets& multisets) {
  if (saturated_power(multisets.field->order(), multisets.max_rank) >> 63 != 0) {
    return std::numeric_limits<double>::infinity();
  }
  const double n = multisets.max_size;
  double nanoseconds = 0;
  for (const Coset& coset : cosets_of(multisets)) {
    const double classes = spectral_class_count(coset) * (multisets.affine ? 2 : 1);
    // A class costs about n steps, and a generating function of fixed multisets about n^2. The
    // scalar multiples of a map share that function. The prices are rough: they only decide between
    // formula and search, and whether the formula is refused as too slow.
    const double series = classes / (coset.fixed_field(1) - 1);
    nanoseconds += classes * (100 + 15 * n) + series * n * n * (5 + n / 500);
  }
  return nanoseconds * 1e-9;
}

}  // namespace codeclass
