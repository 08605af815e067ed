// This file finds the eigenvalues that decide how many projective points the powers g, g^2, ... of
// a semilinear map g fix. Burnside's lemma needs these numbers.
//
// Let g be semilinear for an automorphism of order t of GF(q), with fixed field GF(r). By Shintani
// descent [Shintani76], the linear map B = g^t is conjugate to a matrix over GF(r). If g is
// uniformly random, the conjugacy class of that matrix is distributed like that of a uniformly
// random invertible matrix over GF(r). With c = gcd(j, t), the points that g^j fixes form one
// projective space over GF(r^c) for each eigenspace of B^(j/c) whose eigenvalue lies in GF(r^c).
// For linear maps, t = 1 and B = g.
#pragma once

#include <vector>

#include "field/field.hpp"

namespace codeclass {

// A Coset stands for the invertible maps of GF(q)^v that are semilinear for one given automorphism
// of the field, for each v up to `dimension`. For each v they form a coset of the linear group in
// the semilinear group.
struct Coset {
  const Field* field = nullptr;
  // This is the order t of the field automorphism for which the maps are semilinear. It is 1 for
  // linear maps.
  int twist = 1;
  int dimension = 0;
  // For each semilinear map g of this coset of the linear group, the projective points that g^j
  // fixes are to be counted for 1 <= j <= powers.
  int powers = 0;

  // Returns the order of the subfield over which g^power is linear, for a semilinear map g of this
  // coset of the linear group. It is the fixed field of that power of g's field automorphism.
  int fixed_field(int power) const;
  // Returns the number of field automorphisms of the order `twist`, which is Euler's function of
  // that order.
  int automorphisms_of_its_order() const;
};

// Let g be semilinear for a field automorphism of order t, let B = g^t, and let c = gcd(power, t).
// The projective points that g^power fixes come from the eigenspaces of B^(power/c). This describes
// what one eigenvalue z of B adds to the eigenspace for z^(power/c), whose discrete logarithm is
// `logarithm`. The dimension of that eigenspace grows by the nullity of N^depth, where N = B - z on
// the generalized eigenspace of z.
struct EigenspaceGain {
  int power = 0;
  int logarithm = 0;
  int depth = 0;
};

// This is an irreducible polynomial that may divide the characteristic polynomial of g^t, where g
// is semilinear for a field automorphism of order t. `gains` says what its roots add to the
// eigenspaces from which the fixed points of the powers of g come.
struct SpectralFactor {
  int degree = 0;
  std::vector<EigenspaceGain> gains;
};

// Returns, in ascending order of degree, the irreducible polynomials whose roots, as eigenvalues of
// g^t, give fixed projective points to one of g^1, ..., g^(coset.powers). Here g is a semilinear
// map of the given coset of the linear group, and t = coset.twist is the order of its field
// automorphism. The degrees are at most coset.dimension, and the first polynomial is x - 1.
std::vector<SpectralFactor> spectral_factors(const Coset& coset);

// Returns the number of conjugacy classes in this coset of the linear group in the semilinear
// group, in all dimensions up to coset.dimension, whose characteristic polynomials are products of
// polynomials from spectral_factors(coset). It serves to estimate the time of a count by Burnside's
// lemma.
double spectral_class_count(const Coset& coset);

}  // namespace codeclass
