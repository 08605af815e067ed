// The numbers in this file must never change. They decide which nodes a search makes, or in which
// order it reports the children of a node. Checkpoints, and the shares of a distributed run, that
// were written by earlier releases rely on both. A search that wants another value needs a new
// version (SearchTree::rule), and keeps the old value for the old version. The numbers that may be
// tuned are in prices.hpp.
//
// Three heuristics must stay fixed for the same reason, but are whole formulas, and so stay in
// their own files: rows/backtrack/range_planner.hpp, the choice of a point in
// rows/propagation/packing_solver.cpp, and the choice of subspaces in
// rows/propagation/subspace_bounds.cpp.
#pragma once

#include <cstdint>

namespace codeclass::released {

// The two solvers that find new rows of a generator matrix by backtracking and by constraint
// propagation take decisions according to how much they have computed so far. They measure that as
// a Cost, by the fixed formulas below. For estimates of time, a Cost is converted to Work
// (estimated nanoseconds) by a tunable factor (prices.hpp). Work is never converted back, so tuning
// cannot change a decision.
using Cost = std::uint64_t;

// Section 1 has the costs of finding the new rows of a generator matrix by backtracking
// (rows/backtrack/). They decide whether the rows for a code's children are found afresh, or taken
// from a stored list (rows/cache/cache_policy.hpp). The columns are divided into consecutive
// ranges, and a "segment" is a choice of the new row's entries on one range. The "new words" are
// the sums of the new row and a word of the old code. `lines` is the size, in cache lines of 64
// bytes, of a vector with one counter for each new word.

// The backtracking search for new rows reports its cost, a count of its effort in fixed units, to
// its caller whenever the cost not yet reported exceeds this.
constexpr Cost backtrack_instalment = 20'000;
// This is the cost of setting up the backtracking search for the rows that can be added to a code
// with `points` distinct columns.
constexpr Cost backtrack_start(Cost points) { return 400 + 80 * points; }
// This is the cost of `steps` steps in listing the compositions of m into q parts, which are the
// ways to distribute field elements over m equal columns in a new row. It is rounded down, so that
// short lists are free.
constexpr Cost composition_steps(Cost steps, Cost q) {
  return steps * (30 + q / 2) / 20'000 * 20'000;
}
// This is the cost of `steps` operations on the coefficients of the congruences that divisibility
// of the weights and self-orthogonality impose on a new row of a generator matrix.
constexpr Cost congruence_steps(Cost steps) { return 3 * steps; }
// A "segment" is a choice of a new row's entries on one range of consecutive columns. This is the
// cost of tabulating, for each segment of a range, what it adds to the congruences that
// divisibility of the weights and self-orthogonality impose on the row.
constexpr Cost term_table(Cost segments, bool hashed, Cost ranges, Cost values, Cost congruences) {
  return 100 + segments * ((hashed ? 6 : 1) + ranges) + values * (congruences + ranges);
}
// This is the cost of tabulating, for each of `segments` choices of the entries of a new generator
// row on a range of columns, how many zeros each codeword that the row creates then has in that
// range.
constexpr Cost zero_table(Cost segments, Cost compositions, Cost lines) {
  return segments * lines + compositions * (8 + lines);
}
// This is the cost of tabulating the entries of a new row of a generator matrix on a range of
// columns, for each of the `segments` ways to choose them.
constexpr Cost entry_table(Cost segments, Cost chunks) { return segments * (1 + chunks); }
// This is the cost of a node of the backtracking search at which there are `segments` choices for
// the new row's entries on the next range of columns.
constexpr Cost backtrack_node(Cost segments) { return 10 + 8 * segments; }
// This is the cost of copying the chosen entries for one range of columns into the new row.
constexpr Cost segment_copy = 2;
// The weights of the codewords that a new row creates are tested by counting their zeros, in a
// vector of counters that fills `lines` cache lines. These four are the costs of counting the zeros
// in `columns` columns, of adding those counts to the counts of the earlier columns, of comparing
// the sums with the bounds that the allowed weights give, for `segments` choices of the row's
// entries, and of looking for one forbidden weight.
constexpr Cost zero_count(Cost columns, Cost lines) { return columns * (4 + lines) / 2; }
constexpr Cost zero_update(Cost lines) { return 2 + lines / 2; }
constexpr Cost zero_tests(Cost segments, Cost lines) { return 8 + segments * (2 + lines) / 4; }
constexpr Cost gap_test(Cost lines) { return 4 + lines; }
// A SlicedSieve tests many choices for the last entries of a new row at once against the minimum
// distance, with one bit for each choice. These two are the costs of building its tables, and of
// one such test.
constexpr Cost slice_tables(Cost segments, Cost columns, Cost slices) {
  return segments * columns + slices * (8 + columns) / 4;
}
constexpr Cost sliced_test(Cost steps) { return 20 + steps * 2 / 3; }
// This is the expected cost of testing whether one stored row gives only allowed weights when it is
// added to a child of the code for which it was stored. It is used to decide whether storing rows
// pays (rows/cache/cache_policy.hpp).
constexpr Cost cached_row_test(Cost length, Cost lines) { return 4 + length * (2 + lines) / 6; }

// Section 2 has the limits and thresholds of the searches that add rows to a generator matrix by
// backtracking. Checkpoints call those searches "lengthen" and "heavy-lengthen".

// In a divisible code, the weight of the sum of a new row and an old codeword gives a congruence on
// the row. At most this many codewords are used for such congruences, which limits the time for
// bringing them to echelon form.
constexpr int max_test_words = 2000;
// A new row of a generator matrix can be filled in first on the columns of a residual code, where
// the residual code's minimum distance may reject it early. That order of the columns is used if
// less than this fraction of all partial rows is expected to pass the test.
constexpr double useful_survival = 0.6;
// The rows that can be added to a code may be stored, so that its descendants need only filter them
// (rows/cache/). Such a list has at most this many rows, which limits its memory.
constexpr int max_cached_rows = 1 << 20;
// The rows that can be added to a code may be stored in a list for its descendants. That list must
// keep apart rows that differ only by a permutation of equal columns, and so is longer than the
// list that the code itself needs. No list is stored if it is expected to be more than this many
// times as long.
constexpr double max_list_growth = 1024;
// The decision whether to store the rows that can be added to a code depends on the average cost of
// finding one. The first rows may be found unusually fast by chance, so that average is used only
// after this many rows.
constexpr int warm_up_rows = 64;
// The search that shortens codes at points of maximum multiplicity bounds the parameters of the
// shortened codes by Delsarte's linear programme. That is slow, so for each dimension it is solved
// for only this many lengths. These are the greatest lengths, at which the codes are most numerous.
constexpr int programmes_per_dimension = 2;

// Section 3 belongs to the searches that find the new rows of a generator matrix by constraint
// propagation (rows/propagation/). There a "bound" is an inequality that limits the number of the
// new code's columns in some set of points, such as a subspace. The limits on the number of such
// inequalities were measured on the problems of bench/cases.tsv that are marked "hard".

// One step of the solver that finds new rows by constraint propagation costs the sum of these
// three. The slacks of its inequalities fill `words` machine words, the code has `points` distinct
// columns, and the step makes `bounds` inequalities tight. The third term is added only if the
// number of collinear triples through each point is limited (TripleLimit).
constexpr Cost packing_step(Cost words, Cost points) { return 25 + points / 2 + words / 6; }
constexpr Cost filled_bounds(Cost bounds) { return 2 * bounds; }
constexpr Cost triple_step(Cost points) { return 20 + points; }
// When the solver by constraint propagation estimates the cost of listing all rows that can be
// added to a code, it counts this much for each row found.
constexpr Cost packing_solution = 300;
// While the solver by constraint propagation searches for new rows of a generator matrix, it adds
// inequalities that limit the number of the code's columns in subspaces. The first batch may have
// first_budget inequalities, and each further batch four times as many, up to last_budget.
constexpr int first_budget = 512;
constexpr int last_budget = 32768;
// The solver that finds new generator rows by constraint propagation prunes by inequalities on the
// number of columns in subspaces. It adds a batch of b of them only after it has searched, since
// the last batch, for a cost of cost_per_bound * b, plus cost_per_solution for each solution found.
// The second term is there because no inequality can save the cost of finding solutions.
constexpr Cost cost_per_bound = 50;
constexpr Cost cost_per_solution = 1000;
// The cost of listing, by constraint propagation, the rows that can be added to one code is
// estimated from `probes` random paths in the solver's search tree. If it is at least twice
// part_cost, the search is split into separate tasks of about that cost, or into about max_parts
// tasks if that gives fewer. Each task must choose again the subspaces in which it limits the
// number of columns, which takes up to a tenth of its time.
constexpr Cost part_cost = 15'000'000;
constexpr int max_parts = 64;
constexpr int probes = 8;
// A new row of a generator matrix is wanted only up to scalars, so its first non-zero entry at a
// point of multiplicity 1 is normalised (rule 3 in rows/row_problem.hpp). The solver that finds the
// row by constraint propagation gets that condition as inequalities for the first scaled_points
// such points. For the others it is tested on the finished row.
constexpr int scaled_points = 3;
// To reach a given dual distance, a new binary row must have odd weight on certain sets of columns
// (RowProblem::odd_sets). For a set of t columns, that takes 2^(t-1) inequalities. The solver that
// finds the row by constraint propagation gets them only while its total number of inequalities
// stays within this limit.
constexpr int max_odd_set_bounds = 1 << 14;
// A row is added to a generator matrix together with a new column, the "new point". The solver that
// finds such rows can prune one with which another point of the code would lie in more collinear
// triples than the new point does (TripleLimit). It does so only if it has at most
// max_triple_variables variables, and the new point lies in at most max_triples triples. These are
// convenient sizes and not measured optima: a set of variables fills four machine words, and a
// point of multiplicity 4 gives six triples.
constexpr int max_triple_variables = 256;
constexpr int max_triples = 6;

// Section 4 belongs to the search by cliques (cliques/), which builds binary codes from shorter
// "parent" codes by inverting Construction Y1.

// The search that extends shorter binary codes by cliques of their cosets is taken to suit a
// problem (suits_cliques) if some of the cliques sought have at least least_clique vertices, every
// code to be extended has dimension at least least_parent_dimension, and at most about one in
// 2^least_lost_bits of its cosets can supply a new row. The same test decides whether those shorter
// codes are classified by cliques in turn. The limits were chosen on 28 problems of optimal even
// codes of lengths 23 to 42, to separate those on which this search was the fastest from the
// others.
constexpr int least_clique = 4;
constexpr int least_parent_dimension = 6;
constexpr int least_lost_bits = 2;
// If the codes that the search by cliques extends are not classified by cliques themselves, they
// are classified by adding columns to a parity-check matrix, provided that they share a redundancy
// n - k of at most this.
constexpr int max_checks_for_columns = 15;
// The search for cliques among the cosets of one code may be divided into separate tasks. Let N be
// the number of cosets that can supply a new row. Every task but the last gets at least
// max(least_lookups, least_lookups_per_neighbour * N) estimated tests of whether two of them are
// adjacent. So listing the N cosets, which each task may have to repeat, is a small share of its
// time.
constexpr std::uint64_t least_lookups = 1 << 26;
constexpr std::uint64_t least_lookups_per_neighbour = 1 << 12;

// The searches for additive and stabilizer codes pick the parent of a code by its light words. They
// take those up to the weight at which a random code has this many for each coordinate.
constexpr int scored_words = 2;

}  // namespace codeclass::released
