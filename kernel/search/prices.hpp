// This file has the "prices": rough running times of the searches' operations in nanoseconds, taken
// from profiles. A search adds them up to estimate its running time without a clock
// (base/work.hpp). Where an operation uses a vector with one counter for each codeword, `lanes` is
// the number of counters, and `lines` is the size of the vector in cache lines of 64 bytes.
//
// Every price may be tuned. Prices affect the estimates of running time, and so which search is
// chosen, but never the nodes of a search or their order. The numbers that do are in
// released_rules.hpp.
#pragma once

#include <algorithm>

#include "base/work.hpp"
#include "field/vector_space.hpp"

namespace codeclass::price {

// Section 1 has the estimated running times, in nanoseconds, of the solvers that find the new rows
// of a generator matrix by backtracking (rows/backtrack/) and by constraint propagation
// (rows/propagation/).

// The solvers that find new rows by backtracking and by constraint propagation count their effort
// in fixed units of their own (released_rules.hpp). These two convert those units to an estimated
// running time in nanoseconds.
constexpr Work backtracking(std::uint64_t cost) { return cost; }
constexpr Work packing(std::uint64_t cost) { return cost; }
// This is the time to count, for each codeword that a new row creates, its zeros in `columns`
// columns. The counters fill `lines` cache lines.
constexpr Work zero_count(Work columns, Work lines) { return columns * (4 + lines) / 2; }
// This is the time to look for a codeword with a given number of zeros, in a vector that holds the
// number of zeros of each codeword and fills `lines` cache lines.
constexpr Work zero_test(Work lines) { return 4 + lines; }
// This is the time to transpose the 0-1 matrix of a system of `bounds` inequalities in `variables`
// variables, whose solutions are the new rows of a code.
constexpr Work packing_tables(Work bounds, Work variables) {
  return 500 + 10 * variables + bounds * (6 + variables / 40);
}
// The new rows of a generator matrix are the solutions of a system of inequalities in `variables`
// variables. This is the time to save or restore a partial solution.
constexpr Work packing_start(Work variables) { return 100 + 2 * variables; }
// The new rows of a generator matrix are found by solving a system of inequalities. This is the
// time to turn one solution into its row.
constexpr Work packing_solution = 300;
// This is the time to tabulate which of `variables` candidate points lie on each of `lines` lines
// of the projective geometry, in order to count collinear triples (TripleLimit).
constexpr Work line_tables(Work variables, Work lines) {
  return variables * variables + 25 * lines;
}
// The search for a new row of a generator matrix is pruned by limits on the number of the code's
// columns in subspaces. These two are the times to scan the hyperplanes of one subspace for useful
// limits, and to sort a list of subspaces.
constexpr Work subspace_scan(Work hyperplanes, Work columns) { return 3 * (hyperplanes + columns); }
constexpr Work subspace_sorting(Work subspaces) { return 60 * subspaces; }

// Section 2 has the estimated running times, in nanoseconds, of the searches that add rows to a
// generator matrix, apart from their solvers by backtracking and by constraint propagation.

// This is the time for `steps` iterations of a simple loop.
constexpr Work elementary_steps(Work steps) { return steps; }
// The rows that can be added to a code may be stored for its descendants (rows/cache/). This is the
// time to test whether one stored row gives only allowed weights when it is added to a descendant.
constexpr Work cached_row_test(Work length, Work lines) { return 4 + length * (2 + lines) / 6; }
// This is the time to count the vectors of one given weight in a coset of a code.
constexpr Work coset_count(Work length, Work lines) { return 15 + length * (2 + lines) / 3; }
// Rows that can be added to a generator matrix may be stored in a list. These two are the times to
// transpose a batch of such rows so that each bit of a register stands for one row, and to test the
// distances of the whole batch from `words` codewords.
constexpr Work row_slices(Work length, Work q) { return length * (300 + 10 * q); }
constexpr Work sliced_rows_test(Work length, Work words) { return 20 + words * (4 + length); }
// The rows that can be added to a code may be stored in a list. This is the time to prepare for
// testing which of them can also be added to a child of that code, which has one more row. It takes
// `operations` vector operations on the last row of the child's generator matrix.
constexpr Work cached_child(Work length, Work operations) { return 100 + length * operations; }
// This is the time to decode a code of dimension k from a search node of `size` integers.
constexpr Work node(Work size, Work k) { return 100 + size * k; }
// This is the time to order the `points` distinct columns of a code of dimension k, and to tabulate
// its `words` codewords.
constexpr Work parent_tables(Work points, Work k, Work words) {
  return 400 + points * (40 + 10 * k + words / 16);
}
// This is the time to set up the conditions on a row that is added to a code with r new columns.
constexpr Work row_problem(Work r) { return 180 + r; }
// This is the time to receive one new row of a generator matrix, and to count the zeros in
// `columns` columns of each of the `lanes` codewords that it creates.
constexpr Work child(Work columns, Work lanes) { return 20 + columns * (1 + lanes / 256); }
// This is the time to report one equivalence class of codes to the caller of a search.
constexpr Work report = 100;
// This is the time to test a code's dual distance from its weight distribution, by one of the
// MacWilliams identities.
constexpr Work binomial_moment = 200;
// This is the time to find the hull dimension of an [n, k] code from the rank of its Gram matrix.
constexpr Work hull_dimension(Work n, Work k) { return 50 + k * (n + k * k); }
// To compute invariants of a code's coordinates, sets of codewords are stored as bit sets of
// `width` machine words each. These four are the times, in order, to make such sets, to find the
// sizes of their intersections, to count for each point (distinct column) the words of a set that
// vanish there and compare the counts, and to sort the points by those counts.
constexpr Work word_sets(Work sets, Work width) { return sets * (5 + width); }
constexpr Work intersections(Work sets, Work width) { return sets * (4 + width / 2); }
constexpr Work vanishing_counts(Work points, Work width) { return points * (6 + width / 2); }
constexpr Work ranking(Work points, Work terms) { return points * (16 + terms); }
// This is the time for the canonical labelling of a generator matrix with `entries` entries. The
// smaller of the code and its dual has `words` words, and the labelling visits `search_nodes` nodes
// of its search tree.
constexpr Work labelling(Work entries, Work words, Work search_nodes) {
  return 500 + 25 * entries + 2 * words +
         search_nodes * (100 + 7 * entries + std::min<Work>(words / 8, 128));
}
// These two serve to list the orbit of a new row under the automorphism group of an [n, k] code.
// They are the times to map the row by one automorphism and normalise it, and to insert the image
// into a set of `rows` rows, which is slower if the set is large.
constexpr Work row_image(Work n, Work k, Work q) { return 3 * n + (3 + q / 2) * k; }
constexpr Work row_insertion(Work rows) { return rows < 20'000 ? 20 : 120; }
// These two are the times to set up a list that stores the rows that can be added to an [n, k]
// code, and to reduce one such row modulo the code and up to scalars.
constexpr Work cached_list(Work n, Work k, Work lanes) { return 100 + n * (4 * k + lanes / 32); }
constexpr Work cached_row(Work n, Work k, Work multiples) { return n * (2 + k / 3 + multiples); }

// The lattice search finds the new rows of a code as the integer points of a polytope. These two
// are the times to set up the polytope for a code with `points` distinct columns, and to turn one
// integer point into a row.
constexpr Work polytope(Work points) { return 400 + 60 * points; }
constexpr Work lattice_row(Work variables) { return 50 + 6 * variables; }
// This is the time for one operation on each of `vectors` vectors of `length` small integers.
constexpr Work vector_operations(Work vectors, Work length) { return vectors * (6 + length / 8); }
// These two are the times to prepare the enumeration of lattice points along a triangular basis,
// for a lattice of this rank that is defined by `congruences` congruences, and to visit one node of
// that enumeration.
constexpr Work syndrome_columns(Work rank, Work congruences) {
  return rank * (4 + congruences / 4);
}
constexpr Work triangular_node = 18;
// This is the time to test a partial new row of a generator matrix after its entries at one more
// point (set of equal columns) are chosen: the zeros there are added to a counter for each new
// codeword, and the counters are compared with the bounds that the allowed weights give.
constexpr Work block_check(Work q, Work lines) { return 25 + (2 + q) * lines; }
// This is the time to add, store or look up `count` syndromes b - A x of a system of congruences
// A x = b. Each syndrome fills `width` vector registers.
constexpr Work syndromes(Work count, Work width) { return count * (8 + 3 * width); }
// These two are the times to LLL-reduce and orthogonalise a lattice basis, and to visit one node of
// the enumeration of lattice points along that basis.
constexpr Work reduction(Work rank) { return 50'000 + 60 * rank * rank * (rank + 10); }
constexpr Work reduced_node(Work variables) { return 30 + 3 * variables / 2; }

// The search that extends given codes (extension/) computes the canonical form of each longer code,
// and tests the code against the constraints. These two are the times for that. `words` is the size
// of the smaller of the code and its dual.
constexpr Work canonical_form(Work n, Work words) {
  return 5000 + 300 * n + 10 * std::min<Work>(words, 1 << 20);
}
constexpr Work constraint_check(Work n, Work k, Work d) { return 1000 + 4 * n * k * d; }
// These two are the times to tabulate the `words` words of a code that is to be extended, and to
// update the distances of a new row from `words` of them when one more entry of the row is chosen.
constexpr Work given_code_tables(Work n, Work words) { return 3000 + 2 * n * words; }
constexpr Work completion_entry(Work words) { return 30 + words; }

// Section 3 has the estimated running times, in nanoseconds, of the searches that add columns to a
// generator or parity-check matrix (columns/), and of those that derive binary codes from even
// codes (even/).

// These two are the times to load a matrix to which a column is to be added, not counting the table
// of the weights in the cosets of its null space, and to report one extended matrix.
constexpr Work column_parent = 450;
constexpr Work column_child = 25;

// This is the time to allocate and fill one thread's tables for the search that adds columns. They
// have an entry for each of the `vectors` possible columns.
constexpr Work column_tables(std::uint64_t vectors, bool is_binary) {
  return 1000 + vectors * (is_binary ? 80 : 400);
}

// This is the time to update the table of the weights in all cosets of a matrix's null space when
// one column is added to the matrix. A table of up to 2^14 binary cosets stays in the processor's
// cache, and so takes less time for each coset.
template <class Space>
Work coset_table_step(const Space& space) {
  if (Space::is_binary) return space.size() / (space.size() <= 1 << 14 ? 5 : 2);
  return Work{space.size()} * (space.field().characteristic() == 2 ? 1 : 3);
}

// This is the time for a sum or an inner product of two vectors over GF(q), each packed into an
// integer, together with a table look-up of the result.
template <class Space>
constexpr Work vector_operation = Space::is_binary ? 1 : 3;
// This is the time to apply one generator of a code's automorphism group to a candidate column.
template <class Space>
constexpr Work column_image = 6 * vector_operation<Space>;
// This is the time to compute the weights of all words in the row space of a matrix, up to scalars.
template <class Space>
Work row_space_weights(const Space& space) {
  return 3 * space.size() / (space.field().order() - 1) * vector_operation<Space>;
}
// This is the time to count how many of a matrix's `columns` columns are proportional to a new one.
constexpr Work column_multiplicity(int q, int columns) { return q + columns / 4; }

// The "first invariant" of a column p of a matrix M is a hash of the weight enumerator of the coset
// {w : Mw = p} (columns/parent_test.hpp). This is the time to compute it for one old column after a
// new column has been added to M.
template <class Space>
constexpr Work first_invariant(int q) {
  return 2 + (q - 1) * vector_operation<Space>;
}
// A column that is added to a matrix is rejected if an old column has a greater value of an
// invariant, a hash of the weight enumerator of the coset whose syndrome is that column. Over
// GF(2), this is the average time to test one new column against the old ones, one by one until it
// is rejected.
constexpr Work first_invariants_of_candidate = 12;
// Over GF(2), this is the time to compute an invariant (a hash of a coset's weight enumerator) of
// each of the `columns` old columns of a matrix for all `vectors` choices of a new column at once,
// with vector instructions.
constexpr Work first_invariants_of_space(Work columns, Work vectors) {
  return columns * vectors / 32;
}

// This is the time to compute, from a parity-check matrix of a code, an upper bound on the number
// of proportional columns in its generator matrix.
constexpr Work null_space_multiplicity_bound = 150;
// This is the time to build a LinearCode from a matrix with a new column, and to test the
// constraints that need the whole code, such as the dimension of its hull.
constexpr Work whole_code_rules = 2500;

// These two are the times to find the automorphism group of a code: by the fast method for short
// binary codes (BinarySymmetries), and by a general canonical labelling.
constexpr Work binary_symmetries = 800;
constexpr Work column_canonizer(int length) { return Work{400} * length; }

// This is the time to build an even binary code, and to report the codes that puncturing one of its
// coordinates gives.
constexpr Work even_code_punctures(int length) { return Work{70} * length; }
// This is the time to tabulate the weights in the cosets of the dual of a punctured binary [n, k]
// code, before a column is added to that code. The tables are built afresh, because the code shares
// few columns with the one that was extended before it.
constexpr Work punctured_code_tables(int n, int k) { return (n - k) * (Work{1} << k); }

// Section 4 has the estimated running times, in nanoseconds, of the search for codes with a
// prescribed group of automorphisms (prescribed/). It builds each code as a submodule of GF(q)^n,
// one composition factor at a time.

constexpr Work composition_series(Work length) { return 20'000 + (50 + length) * length * length; }
constexpr Work dimension_bounds = 150;
constexpr Work prescribed_node(Work entries) { return 1000 + 5 * entries; }
// A "lift" is a word that extends a code with a prescribed group by one composition factor, and the
// lifts solve a linear system. This is the time to reduce one row of that system, with `digits`
// entries, by `rows` other rows.
constexpr Work lift_equation(Work digits, Work rows, Work q) {
  return 200 + rows * (6 + digits / (q == 2 ? 16 : 3));
}
// A "lift" is a word that extends a code with a prescribed group G by one composition factor. These
// four are the times, in order, to list a lift, to compute one of its images under G, to test that
// it is orthogonal to those images, and to map it by an isometry that commutes with G.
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
// This is the time for the canonical form of an [n, k] code that was found with a prescribed group.
// `dimension` is min(k, n - k).
constexpr Work class_key(Work length, Work dimension, Work q) {
  return 3000 + 50 * length * dimension * (q == 2 ? 1 : 2);
}

// Section 5 has the estimated running times, in nanoseconds, of the search for self-dual and
// maximal self-orthogonal codes, which obtains each from a shorter code of the same kind
// (subtraction/).

// These three serve to list the words of low weight in a code of dimension k. They are the times to
// compute two systematic generator matrices, to try `words` combinations of their rows, and to pass
// on one word of low weight.
constexpr Work information_sets(Work k, Work q) { return 30 * k + k * k * (q == 2 ? 1 : 5); }
constexpr Work coset_words(Work words) { return 150 + words / 3; }
constexpr Work light_word = 15;
// This is the time to count, for one codeword of this weight, the isotropic vectors u with a
// support of size `block` on which the codeword is a non-zero multiple of u.
constexpr Work agreements(Work weight, Work block) {
  return 20 + weight * (block == 1 ? 2 : block == 2 ? weight : weight * weight / 3);
}
// The self-orthogonal neighbours of a code are listed by the syndromes of its cosets, one entry at
// a time. These three are the times to prepare that listing, to choose one entry of a syndrome, and
// to test a condition on `digits` entries.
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

// Section 6 has the estimated running times, in nanoseconds, of the search for arcs and caps in
// projective space (arcs/).

constexpr Work projection(Work points, Work dimension) { return 20 + points * 2 * dimension; }
// The hashed cross-ratios of points on a projective line are summed to give an invariant. These two
// are the times for the whole sum over `points` points, and for those of its terms that involve one
// given point. If `is_set` is true, the points are distinct, and the sum is usually found in a
// cache (CrossRatios).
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

// Section 7 has the estimated running times, in nanoseconds, of the search that builds a code by
// choosing a multiplicity for each point of a small projective space (multiplicities/).

constexpr Work multiset_parent(Work points) { return 250 + 5 * points; }
constexpr Work multiset_child(Work points) { return 20 + 3 * points; }
constexpr Work point_set_images(Work permutations) { return 4 * permutations; }

// Section 8 has the estimated running times, in nanoseconds, of the search that extends a binary
// code by cliques in a graph on its cosets (cliques/).

// These two are the times to sort and index a list of `cosets` cosets of a binary code, and to find
// in that list the image of one coset under an automorphism of the code.
constexpr Work sorted_cosets(Work cosets) { return 1000 + 60 * cosets; }
constexpr Work coset_image = 25;
// In the search for cliques, two cosets of a binary code are adjacent if their sum is in a stored
// list of cosets. These two are the times to pre-test `sums` sums in a small table that is indexed
// by a few of their bits, and to look up one sum in the whole list.
constexpr Work block_lookups(Work sums) { return 5 + sums / 4; }
constexpr Work coset_lookup = 8;
// This is the time to build an [n, k] code from a shorter code and a clique of its cosets, with one
// new row for each non-zero coset of the clique.
constexpr Work clique_child(Work n, Work k) { return 300 + 3 * n * k; }

// Section 9 has the estimated running times, in nanoseconds, of the searches for additive and
// stabilizer codes (additive/). They are rough counts of steps, not fitted to timings.

constexpr Work additive_parent = 3000;
// These are the times to start listing the light words of a code, and to weigh one of its words.
constexpr Work short_code = 150;
constexpr Work short_word = 1;
// These are the times for each symbol of each word, in one round of scoring the points of a code
// and at one node of the search for its canonical form.
constexpr Work scored_symbol = 1;
constexpr Work symbol_refinement = 5;
// These are the times to list one coset or column, and one word of low weight of the whole space.
constexpr Work listed_coset = 2;
constexpr Work light_vector = 6;
// These are the times to tabulate the action of an automorphism on cosets or columns, and to apply
// it to one coset or one subspace.
constexpr Work linear_action = 500;
constexpr Work moved_coset = 6;
constexpr Work moved_subspace = 100;
constexpr Work subspace = 30;

}  // namespace codeclass::price
