// This file counts the orbits of GL(v, q), or of the semilinear group, on the multisets of n
// projective points that span GF(q)^v.
//
// Let S_n(x) be the sum, over all dimensions v and all conjugacy classes of GL(v, q), of
// x^v / |centralizer| times the number of multisets of n points that a map of the class fixes. By
// Burnside's lemma the coefficient of x^v is the number of orbits on all such multisets in GF(q)^v.
// Each multiset spans a subspace of some dimension up to v, and S_0(x) = 1 / (1 - x), so the
// coefficients of S_n / S_0 count the orbits of the multisets that span the whole space.
//
// Some eigenvalues give no fixed point to any of the first n powers of a map. Each of these
// multiplies S_n and S_0 by the same factor, so maps that have one are left out of both.
#include "formula/burnside/burnside.hpp"

#include <limits>
#include <map>

#include "base/integers.hpp"
#include "base/stop.hpp"
#include "formula/burnside/conjugacy_classes.hpp"

namespace codeclass {
namespace {

using FixedPoints = std::vector<std::uint64_t>;

// Computes the terms of Burnside's lemma that come from one coset of the linear group in the
// semilinear group. These are the series S_n(x): the sum, over the dimensions v and the conjugacy
// classes of the coset in dimension v, of x^v / |centralizer| times the number of multisets of n
// projective points that a map of the class fixes. They are computed only up to a factor that is
// the same for all n.
class FixedMultisetSums {
 public:
  FixedMultisetSums(const PointMultisets& multisets, int dimension)
      : max_multiplicity_(multisets.max_multiplicity),
        sums_(dimension + 1, std::vector<BigInt>(multisets.max_size + 1)),
        pending_(dimension + 1),
        power_sums_(multisets.max_size + 1),
        fixed_multisets_(multisets.max_size + 1, 1) {}

  // Adds to the sums of Burnside's lemma the term of one conjugacy class of maps g of
  // GF(q)^dimension. fixed_points[j] is the number of projective points that g^j fixes, and
  // `weight` is proportional to 1 / |centralizer of g|. The number of multisets that g fixes
  // depends only on `fixed_points`, which many classes share. So the weights of such classes are
  // added up first, and flush() counts the multisets once for them all.
  void add(int dimension, const FixedPoints& fixed_points, const BigInt& weight) {
    check_stop();
    pending_[dimension][fixed_points] += weight;
    if (pending_[dimension].size() * fixed_points.size() > max_pending_entries) flush(dimension);
  }

  // Returns a table whose entry [v][n] is the term of one coset of the linear group in Burnside's
  // count of the orbits of the semilinear group on multisets of n points that span GF(q)^v. It is
  // the coefficient of x^v in the quotient of power series S_n / S_0, where sums_[v][n] is the
  // coefficient of x^v in S_n. The division removes the multisets that span only a proper subspace.
  // The term is an integer: among the orbits of the linear group on such multisets, it counts those
  // that the maps of the coset fix.
  std::vector<std::vector<BigInt>> spanning_orbits() {
    std::vector<std::vector<BigInt>> quotients;
    for (int v = 0; v < sums_.size(); ++v) {
      flush(v);
      quotients.push_back(sums_[v]);
      for (std::size_t n = 0; n < sums_[v].size(); ++n) {
        check_stop();
        for (int i = 1; i <= v; ++i) quotients[v][n] -= sums_[i][0] * quotients[v - i][n];
        divide_exactly(quotients[v][n], sums_[0][0]);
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

  // Sets fixed_multisets_[n] to the number of multisets of n points that a map g fixes, given the
  // number fixed_points[j] of points that g^j fixes. Such a multiset is a union of cycles of g, so
  // the generating function in t is the product, over the cycles, of 1 + t^l + t^(2l) + ..., where
  // l is the cycle's length. If multiplicities are limited to m, each factor ends at t^(ml).
  // Newton's identities give the coefficients of the product from `fixed_points`.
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
  // sums_[v][n] is the sum, over the conjugacy classes of (semi)linear maps of GF(q)^v, of the
  // class's weight (a constant over the order of its centralizer) times the number of multisets of
  // n points that a map of the class fixes.
  std::vector<std::vector<BigInt>> sums_;
  std::vector<std::map<FixedPoints, BigInt>> pending_;
  std::vector<BigInt> power_sums_;
  std::vector<BigInt> fixed_multisets_;
};

// Adds to the sums of Burnside's lemma the affine maps x -> Ax + b over GF(2), for A in the
// conjugacy class `linear` and all vectors b. Let 2^e be the largest power of 2 that divides j. The
// j-th power of the affine map has as many fixed points as A^j has fixed vectors if the component
// of b in each Jordan block of A with eigenvalue 1 and size at least 2^e lies in the image of
// A - 1. Otherwise it has none.
void add_affine_maps(const ConjugacyClass& linear, const BigInt& weight, int max_dimension,
                     FixedMultisetSums& sums) {
  FixedPoints fixed_points(linear.fixed_points.size());
  // For a fixed invertible matrix A over GF(2), the loop groups the vectors b by the length of the
  // shortest cycle of x -> Ax + b, which is a power of 2. `translations` counts the b for which
  // that length is at most `shortest_cycle`, and `settled` those for which it is less. Both are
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

// Returns the cosets of the linear group that Burnside's lemma must sum over. The semilinear group
// has one for each automorphism of the field. Automorphisms of equal order contribute equal terms,
// so only one coset is returned for each order. Without field automorphisms, the only coset is the
// linear group itself.
std::vector<Coset> cosets_of(const PointMultisets& multisets) {
  const int dimension = std::max(0, multisets.max_rank - (multisets.affine ? 1 : 0));
  std::vector<Coset> cosets;
  for (int twist = 1; twist <= multisets.field_automorphisms; ++twist) {
    if (multisets.field_automorphisms % twist == 0)
      cosets.push_back({multisets.field, twist, dimension, multisets.max_size});
  }
  return cosets;
}

// Returns a table whose entry [rank][n] is the term that one coset of the linear group in the
// semilinear group contributes to the number of orbits of the semilinear group on the multisets of
// n points that span GF(q)^rank. By Burnside's lemma, that number is the mean of the terms of all
// cosets.
std::vector<std::vector<BigInt>> coset_term(const PointMultisets& multisets, const Coset& coset) {
  FixedMultisetSums sums(multisets, coset.dimension);
  for_each_conjugacy_class(coset, [&](const ConjugacyClass& found, const BigInt& weight) {
    if (multisets.affine) {
      add_affine_maps(found, weight, coset.dimension, sums);
    } else {
      sums.add(found.dimension, found.fixed_points, weight);
    }
  });
  std::vector<std::vector<BigInt>> term = sums.spanning_orbits();
  // For multisets of points of an affine space, the table `term` of numbers of orbits is indexed so
  // far by the dimension of their affine span. This reindexes it by the dimension of their linear
  // span, which is greater by 1, except that it is 0 for the empty multiset.
  if (multisets.affine) {
    term.emplace(term.begin(), multisets.max_size + 1);
    std::swap(term[0][0], term[1][0]);
    term.resize(multisets.max_rank + 1);
  }
  return term;
}

}  // namespace

std::vector<std::vector<BigInt>> count_point_orbits(const PointMultisets& multisets) {
  std::vector orbits(multisets.max_rank + 1, std::vector<BigInt>(multisets.max_size + 1));
  for (const Coset& coset : cosets_of(multisets)) {
    const int copies = coset.automorphisms_of_its_order();
    const auto term = coset_term(multisets, coset);
    for (int rank = 0; rank <= multisets.max_rank; ++rank) {
      for (int n = 0; n <= multisets.max_size; ++n) orbits[rank][n] += copies * term[rank][n];
    }
  }
  for (std::vector<BigInt>& by_size : orbits) {
    for (BigInt& count : by_size) divide_exactly(count, multisets.field_automorphisms);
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
    // For multisets of up to n points, listing a conjugacy class takes about n steps, and counting
    // the multisets that its maps fix takes about n^2. The scalar multiples of a map fix the same
    // multisets, so they share that count. The constants are rough times in nanoseconds. They
    // decide only whether to count by formula or by search, and whether the formula is refused as
    // too slow.
    const double series = classes / (coset.fixed_field(1) - 1);
    nanoseconds += classes * (100 + 15 * n) + series * n * n * (5 + n / 500);
  }
  return nanoseconds * 1e-9;
}

}  // namespace codeclass
