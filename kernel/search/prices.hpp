// This file has the prices: the work that the searches charge for each kind of operation, in
// nominal nanoseconds (base/work.hpp). The figures are rough, and come from profiles. Each comment
// says what its price pays for. Where a vector of counters is involved, `lanes` is the number of
// counters, and `lines` is the size of the vector in cache lines of 64 bytes.
//
// Every price may be tuned. Prices affect estimates, and so the choice of a plan, but never a node
// or the order of siblings. The numbers that do are in released_rules.hpp.
#pragma once

#include <algorithm>

#include "base/work.hpp"
#include "field/vector_space.hpp"

namespace codeclass::price {

// Section 1 has the prices of the solvers that find new rows by backtracking (rows/backtrack/) and
// by propagation (rows/propagation/).

// These two convert the cost that each solver counts for itself (released_rules.hpp) to work.
constexpr Work backtracking(std::uint64_t cost) { return cost; }
constexpr Work packing(std::uint64_t cost) { return cost; }
// These two pay for counting the zeros of the new words in `columns` columns, and for looking for
// one number of zeros among the counts.
constexpr Work zero_count(Work columns, Work lines) { return columns * (4 + lines) / 2; }
constexpr Work zero_test(Work lines) { return 4 + lines; }
// This pays for transposing the table that gives the set of variables of each bound.
constexpr Work packing_tables(Work bounds, Work variables) {
  return 500 + 10 * variables + bounds * (6 + variables / 40);
}
// This pays for saving or restoring a partial solution.
constexpr Work packing_start(Work variables) { return 100 + 2 * variables; }
// This pays for turning a solution into a row.
constexpr Work packing_solution = 300;
// This pays for building the tables of a TripleLimit. Here `lines` counts the lines of the
// geometry.
constexpr Work line_tables(Work variables, Work lines) {
  return variables * variables + 25 * lines;
}
// These two pay for scanning the hyperplanes of a subspace, and for sorting subspaces.
constexpr Work subspace_scan(Work hyperplanes, Work columns) { return 3 * (hyperplanes + columns); }
constexpr Work subspace_sorting(Work subspaces) { return 60 * subspaces; }

// Section 2 has the other prices of the row engine.

// This pays for the iterations of a plain loop.
constexpr Work elementary_steps(Work steps) { return steps; }
// This pays for testing one cached row against the words of a descendant.
constexpr Work cached_row_test(Work length, Work lines) { return 4 + length * (2 + lines) / 6; }
// This pays for counting the vectors of one weight in a coset.
constexpr Work coset_count(Work length, Work lines) { return 15 + length * (2 + lines) / 3; }
// These two pay for bringing a batch of cached rows into bit-sliced form, and for testing the batch
// against `words` words.
constexpr Work row_slices(Work length, Work q) { return length * (300 + 10 * q); }
constexpr Work sliced_rows_test(Work length, Work words) { return 20 + words * (4 + length); }
// This pays for starting to filter a cached list for a child, which takes `operations` vector
// operations on the child's last row.
constexpr Work cached_child(Work length, Work operations) { return 100 + length * operations; }
// These two pay for decoding a node, and for laying out its code with the table of its words.
constexpr Work node(Work size, Work k) { return 100 + size * k; }
constexpr Work parent_tables(Work points, Work k, Work words) {
  return 400 + points * (40 + 10 * k + words / 16);
}
// This pays for posing a row problem with r new columns.
constexpr Work row_problem(Work r) { return 180 + r; }
// This pays for receiving a row, and for counting the zeros of the new words in `columns` columns.
constexpr Work child(Work columns, Work lanes) { return 20 + columns * (1 + lanes / 256); }
// This pays for reporting a class.
constexpr Work report = 100;
// These two pay for one test of the dual distance from the known weights, and for the rank of a
// Gram matrix.
constexpr Work binomial_moment = 200;
constexpr Work hull_dimension(Work n, Work k) { return 50 + k * (n + k * k); }
// The parent test stores sets of codewords as bit sets of `width` machine words each. These four
// pay, in order, for making such sets, for counting the words that two sets share, for doing so and
// comparing the counts, and for sorting points by the counts.
constexpr Work word_sets(Work sets, Work width) { return sets * (5 + width); }
constexpr Work intersections(Work sets, Work width) { return sets * (4 + width / 2); }
constexpr Work vanishing_counts(Work points, Work width) { return points * (6 + width / 2); }
constexpr Work ranking(Work points, Work terms) { return points * (16 + terms); }
// This pays for a canonical labelling of a matrix with `entries` entries.
constexpr Work labelling(Work entries, Work words, Work search_nodes) {
  return 500 + 25 * entries + 2 * words +
         search_nodes * (100 + 7 * entries + std::min<Work>(words / 8, 128));
}
// These two pay for the normal form of the image of a row, and for inserting it into a set of
// `rows` rows, which is slower if the set is large.
constexpr Work row_image(Work n, Work k, Work q) { return 3 * n + (3 + q / 2) * k; }
constexpr Work row_insertion(Work rows) { return rows < 20'000 ? 20 : 120; }
// These two pay for preparing to filter a cached list, and for bringing one of its rows to normal
// form.
constexpr Work cached_list(Work n, Work k, Work lanes) { return 100 + n * (4 * k + lanes / 32); }
constexpr Work cached_row(Work n, Work k, Work multiples) { return n * (2 + k / 3 + multiples); }

// In the lattice search, these two pay for setting up a polytope, and for turning one of its
// integer points into a row.
constexpr Work polytope(Work points) { return 400 + 60 * points; }
constexpr Work lattice_row(Work variables) { return 50 + 6 * variables; }
// This pays for operations on vectors with `length` residues or counters each.
constexpr Work vector_operations(Work vectors, Work length) { return vectors * (6 + length / 8); }
// These two pay for preparing the search along a triangular basis of the lattice, and for one of
// its nodes.
constexpr Work syndrome_columns(Work rank, Work congruences) {
  return rank * (4 + congruences / 4);
}
constexpr Work triangular_node = 18;
// This pays for adding the zeros that one block of q variables gives the new words, and for
// comparing the sums with their bounds.
constexpr Work block_check(Work q, Work lines) { return 25 + (2 + q) * lines; }
// This pays for adding, storing or looking up `count` syndromes that fill `width` vector registers
// each.
constexpr Work syndromes(Work count, Work width) { return count * (8 + 3 * width); }
// These two pay for reducing and orthogonalising a basis of the lattice, and for one node of the
// search along that basis.
constexpr Work reduction(Work rank) { return 50'000 + 60 * rank * rank * (rank + 10); }
constexpr Work reduced_node(Work variables) { return 30 + 3 * variables / 2; }

// In search/extension/, these two pay for the canonical form of a candidate, and for checking a
// candidate against the constraints.
constexpr Work canonical_form(Work n, Work words) {
  return 5000 + 300 * n + 10 * std::min<Work>(words, 1 << 20);
}
constexpr Work constraint_check(Work n, Work k, Work d) { return 1000 + 4 * n * k * d; }
// These two pay for tabulating the words of a given code, and for trying one entry of a row against
// `words` of them.
constexpr Work given_code_tables(Work n, Work words) { return 3000 + 2 * n * words; }
constexpr Work completion_entry(Work words) { return 30 + words; }

// Section 3 has the prices of the column engine and of the searches by way of even codes.

// These two pay for loading a parent, apart from its coset table, and for reporting a child.
constexpr Work column_parent = 450;
constexpr Work column_child = 25;

// This pays for allocating and filling a thread's tables over a space of `vectors` vectors.
constexpr Work column_tables(std::uint64_t vectors, bool is_binary) {
  return 1000 + vectors * (is_binary ? 80 : 400);
}

// This pays for updating the coset table for one column. A table of up to 2^14 binary vectors stays
// in the processor's cache, and so costs less for each vector.
template <class Space>
Work coset_table_step(const Space& space) {
  if (Space::is_binary) return space.size() / (space.size() <= 1 << 14 ? 5 : 2);
  return Work{space.size()} * (space.field().characteristic() == 2 ? 1 : 3);
}

// This pays for a sum or an inner product of two packed vectors, with a look-up of the result.
template <class Space>
constexpr Work vector_operation = Space::is_binary ? 1 : 3;
// This pays for applying one generator of the parent's group to a column.
template <class Space>
constexpr Work column_image = 6 * vector_operation<Space>;
// This pays for computing the weights of the words of the row space, up to scalars.
template <class Space>
Work row_space_weights(const Space& space) {
  return 3 * space.size() / (space.field().order() - 1) * vector_operation<Space>;
}
// This pays for counting how many of `columns` columns are proportional to a new one.
constexpr Work column_multiplicity(int q, int columns) { return q + columns / 4; }

// This pays for the first invariant of one old column in one child.
template <class Space>
constexpr Work first_invariant(int q) {
  return 2 + (q - 1) * vector_operation<Space>;
}
// This pays for comparing the first invariant of one binary candidate with those of the old
// columns, one by one until an old column is better.
constexpr Work first_invariants_of_candidate = 12;
// This pays for the first invariants of `columns` old binary columns in all children, computed with
// vector instructions.
constexpr Work first_invariants_of_space(Work columns, Work vectors) {
  return columns * vectors / 32;
}

// This pays for bounding the multiplicities in the null space of a child.
constexpr Work null_space_multiplicity_bound = 150;
// This pays for building a child as a LinearCode, and for the tests that need it in that form.
constexpr Work whole_code_rules = 2500;

// These two pay for an automorphism group that BinarySymmetries finds, and for one that a canonizer
// finds.
constexpr Work binary_symmetries = 800;
constexpr Work column_canonizer(int length) { return Work{400} * length; }

// This pays for building an even code and reporting its punctured codes.
constexpr Work even_code_punctures(int length) { return Work{70} * length; }
// This pays for the coset tables of a punctured code. They are built afresh, because the code
// shares few columns with the one that was expanded before it.
constexpr Work punctured_code_tables(int n, int k) { return (n - k) * (Work{1} << k); }

// Section 4 has the prices of the search with a prescribed group (prescribed/).

constexpr Work composition_series(Work length) { return 20'000 + (50 + length) * length * length; }
constexpr Work dimension_bounds = 150;
constexpr Work prescribed_node(Work entries) { return 1000 + 5 * entries; }
// This pays for one row of the linear system for the lifts, which is combined with `rows` other
// rows.
constexpr Work lift_equation(Work digits, Work rows, Work q) {
  return 200 + rows * (6 + digits / (q == 2 ? 16 : 3));
}
// These four pay, in order, for listing a lift, for making one of its images under the group, for
// testing that it is isotropic, and for applying a symmetry to it.
constexpr Work lift(Work length) { return 20 + length / 4; }
constexpr Work lift_row(Work length) { return 5 + 2 * length; }
constexpr Work isotropy_test = 6;
constexpr Work lift_image(Work digits) { return 20 + 12 * digits; }
constexpr Work orbit_rank(Work dimension, Work length) {
  return 50 + dimension * (10 + 2 * length);
}
constexpr Work spanning_words(Work entries) { return 4000 + 10 * entries; }
constexpr Work centralizer_graph(Work arrows, Work entries, Work q) {
  return 5000 + (q - 1) * (1000 * arrows + 100 * entries);
}
// This pays for the canonical form of a result. `dimension` is min(k, n - k).
constexpr Work class_key(Work length, Work dimension, Work q) {
  return 3000 + 50 * length * dimension * (q == 2 ? 1 : 2);
}

// Section 5 has the prices of the search by subtraction (subtraction/).

// These three pay for two systematic generator matrices of a code, for trying `words` combinations
// of their rows, and for passing on one word of low weight.
constexpr Work information_sets(Work k, Work q) { return 30 * k + k * k * (q == 2 ? 1 : 5); }
constexpr Work coset_words(Work words) { return 150 + words / 3; }
constexpr Work light_word = 15;
// This pays for counting the isotropic vectors that agree with one word.
constexpr Work agreements(Work weight, Work block) {
  return 20 + weight * (block == 1 ? 2 : block == 2 ? weight : weight * weight / 3);
}
// These three pay for preparing the syndromes of a parent, for choosing one digit of a syndrome,
// and for testing a condition on `digits` digits.
constexpr Work syndrome_basis(Work length, Work words) { return 3000 + 40 * length * words; }
constexpr Work syndrome_digit = 4;
constexpr Work syndrome_condition(Work digits) { return 5 + 2 * digits; }
constexpr Work affine_map(Work table, Work digits, Work length) {
  return 60 * table + 2 * digits * digits * length;
}
constexpr Work syndrome_image = 3;
constexpr Work coset_of_neighbour(Work digits) { return 100 + 8 * digits; }
constexpr Work self_dual_labelling(Work n, Work k, Work search_nodes) {
  return n * k * (65 + 5 * search_nodes);
}

// Section 6 has the prices of the search for arcs and caps (arcs/).

constexpr Work projection(Work points, Work dimension) { return 20 + points * 2 * dimension; }
// These two pay for the sum of the hashed cross-ratios of a list of points, and for the terms of
// that sum that involve one point. If `is_set` is true, the sum is usually found in the cache of
// CrossRatios.
constexpr Work cross_ratios(Work points, bool is_set) {
  return 20 + (is_set ? 3 * points : points * points * (6 + points * points / 3) / 8);
}
constexpr Work cross_ratios_of_point(Work points, bool is_set) {
  return 20 + (is_set ? 2 * points : points * points * (6 + points) / 5);
}
constexpr Work point_image(Work dimension) { return 10 + 2 * dimension * dimension; }
constexpr Work arc_labelling(Work n, Work k, Work search_nodes) {
  return n * k * (600 + 30 * search_nodes);
}

// Section 7 has the prices of the search by multiplicities (multiplicities/).

constexpr Work multiset_parent(Work points) { return 250 + 5 * points; }
constexpr Work multiset_child(Work points) { return 20 + 3 * points; }
constexpr Work point_set_images(Work permutations) { return 4 * permutations; }

// Section 8 has the prices of the search by cliques (cliques/).

// These two pay for sorting and indexing `cosets` cosets, and for finding the image of one coset
// under an automorphism.
constexpr Work sorted_cosets(Work cosets) { return 1000 + 60 * cosets; }
constexpr Work coset_image = 25;
// These two pay for looking up `sums` sums in the table of keys of one block, and for looking up
// one sum among all cosets.
constexpr Work block_lookups(Work sums) { return 5 + sums / 4; }
constexpr Work coset_lookup = 8;
// This pays for building the code of a clique.
constexpr Work clique_child(Work n, Work k) { return 300 + 3 * n * k; }

}  // namespace codeclass::price
