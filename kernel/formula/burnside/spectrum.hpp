// The eigenvalues that decide how many points the first powers of a semilinear map fix.
//
// Let g be semilinear for an automorphism of order t of GF(q), with fixed field GF(r). By Shintani
// descent [Shintani76], B = g^t is conjugate to a matrix over GF(r), and if g is uniformly random
// then so is the class of that matrix, as if the matrix were drawn from GL(r). With c = gcd(j, t),
// the points that g^j fixes form one projective space over GF(r^c) for each eigenspace of B^(j/c)
// whose eigenvalue lies in GF(r^c). For linear maps, t = 1 and B = g.
#pragma once

#include <vector>

#include "field/field.hpp"

namespace codeclass {

// A coset of the linear group in the semilinear group, in each dimension up to `dimension`: the
// maps that are semilinear for one automorphism of the field.
struct Coset {
  const Field* field = nullptr;
  // This is the order t of the field automorphism.
  int twist = 1;
  int dimension = 0;
  // The fixed points of g^1, ..., g^powers are to be counted.
  int powers = 0;

  // Returns the order of the subfield that the field automorphism of g^power fixes.
  int fixed_field(int power) const;
  // Returns the number of field automorphisms of order t, which is Euler's function of t.
  int automorphisms_of_its_order() const;
};

// With c = gcd(power, t), the fixed points of g^power come from the eigenspaces of B^(power/c).
// This describes what one root of B's characteristic polynomial adds to one of them. The eigenvalue
// has the discrete logarithm `logarithm`, and the dimension of its eigenspace grows by the nullity
// of N^depth, where N is the nilpotent part of B at that root.
struct EigenspaceGain {
  int power = 0;
  int logarithm = 0;
  int depth = 0;
};

// An irreducible factor that the characteristic polynomial of B may have.
struct SpectralFactor {
  int degree = 0;
  std::vector<EigenspaceGain> gains;
};

// Returns every factor that adds to one of those eigenspaces, ascending by degree. The first is
// x - 1.
std::vector<SpectralFactor> spectral_factors(const Coset& coset);

// Returns the number of conjugacy classes, in all dimensions up to the coset's, that have only
// these factors.
double spectral_class_count(const Coset& coset);

}  // namespace codeclass
