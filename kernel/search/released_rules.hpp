// The numbers in this file belong to released rules (SearchTree::rule), and must never change. They
// decide which nodes a search makes, or the order of siblings, and stored shards and checkpoints
// rely on both. A search that wants another value needs a new version of its rule, and keeps the
// old value for the old version. The numbers that may be tuned are in prices.hpp.
//
// Three heuristics belong to the rules as whole formulas, and so stay in their own files:
// rows/backtrack/range_planner.hpp, the choice of a point in rows/propagation/packing_solver.cpp,
// and the choice of subspaces in rows/propagation/subspace_bounds.cpp.
#pragma once

#include <cstdint>

namespace codeclass::released {

// Two solvers take decisions according to how much they have done so far. They count that as a
// Cost, by the fixed formulas below. A Cost is converted to Work by a price, but never the other
// way round, and so no price has an effect on a decision.
using Cost = std::uint64_t;

// Section 1 has the costs of backtracking (rows/backtrack/), by which rows/cache/cache_policy.hpp
// decides whether to use the extension cache. A "segment" is a choice of the new row's entries on
// one range of columns, and `lines` is the size of a vector of counters in lines of 64 bytes.

// The search reports its cost whenever more than this has accrued.
constexpr Cost backtrack_instalment = 20'000;
// This is the cost of setting up the search for one row problem.
constexpr Cost backtrack_start(Cost points) { return 400 + 80 * points; }
// This is the cost of listing the compositions at one point. It is rounded down, so that short
// lists are free.
constexpr Cost composition_steps(Cost steps, Cost q) {
  return steps * (30 + q / 2) / 20'000 * 20'000;
}
// This is the cost of writing or eliminating coefficients of congruences.
constexpr Cost congruence_steps(Cost steps) { return 3 * steps; }
// These three are the costs of the tables of one range. For each segment, the tables give what it
// adds to the congruences of this range and of the later ones, the numbers of zeros that it gives
// the new words, and its entries.
constexpr Cost term_table(Cost segments, bool hashed, Cost ranges, Cost values, Cost congruences) {
  return 100 + segments * ((hashed ? 6 : 1) + ranges) + values * (congruences + ranges);
}
constexpr Cost zero_table(Cost segments, Cost compositions, Cost lines) {
  return segments * lines + compositions * (8 + lines);
}
constexpr Cost entry_table(Cost segments, Cost chunks) { return segments * (1 + chunks); }
// These two are the costs of one node of the search, and of copying a segment into the row.
constexpr Cost backtrack_node(Cost segments) { return 10 + 8 * segments; }
constexpr Cost segment_copy = 2;
// These four are the costs of counting the zeros that a segment gives the new words, of adding
// those counts to the counts of the earlier columns, of comparing the sums with their bounds, and
// of looking for one forbidden weight.
constexpr Cost zero_count(Cost columns, Cost lines) { return columns * (4 + lines) / 2; }
constexpr Cost zero_update(Cost lines) { return 2 + lines / 2; }
constexpr Cost zero_tests(Cost segments, Cost lines) { return 8 + segments * (2 + lines) / 4; }
constexpr Cost gap_test(Cost lines) { return 4 + lines; }
// These two are the costs of building the tables of a SlicedSieve, and of one test with them.
constexpr Cost slice_tables(Cost segments, Cost columns, Cost slices) {
  return segments * columns + slices * (8 + columns) / 4;
}
constexpr Cost sliced_test(Cost steps) { return 20 + steps * 2 / 3; }
// The policy expects this cost for testing one cached row against the words of a child.
constexpr Cost cached_row_test(Cost length, Cost lines) { return 4 + length * (2 + lines) / 6; }

// Section 2 has the other constants of the rules "lengthen" and "heavy-lengthen".

// Divisibility is imposed as a congruence on at most this many words, which limits the time for
// the elimination.
constexpr int max_test_words = 2000;
// The points are ordered by residual codes if the first of these codes is expected to let less than
// this share of the partial rows pass.
constexpr double useful_survival = 0.6;
// A list of the extension cache has at most this many rows, which limits its memory.
constexpr int max_cached_rows = 1 << 20;
// No list is made if it would be more than this many times as long as the parent's own list of
// rows.
constexpr double max_list_growth = 1024;
// The first rows may be found unusually fast by chance, so the policy judges the cost per row only
// after this many.
constexpr int warm_up_rows = 64;
// The bounds for shortening at maximum multiplicity solve Delsarte's linear programme, which is
// slow, for only this many lengths of each dimension. They take the longest codes, which are the
// most numerous.
constexpr int programmes_per_dimension = 2;

// Section 3 belongs to the rules that find rows by propagation (rows/propagation/). Its budgets
// were measured on the problems of bench/cases.tsv that are marked "hard".

// One step of the solver costs the sum of these three. Its counters fill `words` machine words, and
// the step makes `bounds` bounds tight. The third term is added only if a TripleLimit is applied.
constexpr Cost packing_step(Cost words, Cost points) { return 25 + points / 2 + words / 6; }
constexpr Cost filled_bounds(Cost bounds) { return 2 * bounds; }
constexpr Cost triple_step(Cost points) { return 20 + points; }
// The solver's estimate of a search counts this much for each solution.
constexpr Cost packing_solution = 300;
// The first set of subspaces may have first_budget bounds, and each further set four times as many,
// up to last_budget.
constexpr int first_budget = 512;
constexpr int last_budget = 32768;
// A set of b bounds is chosen only once the search has cost cost_per_bound * b, plus
// cost_per_solution for each solution found, since no bound can save the cost of finding solutions.
constexpr Cost cost_per_bound = 50;
constexpr Cost cost_per_solution = 1000;
// A search whose estimate, from `probes` random paths, is at least twice part_cost is split into
// parts of about that cost, or into about max_parts parts if that gives fewer. Each part must
// choose its subspaces again, which takes up to a tenth of its time.
constexpr Cost part_cost = 15'000'000;
constexpr int max_parts = 64;
constexpr int probes = 8;
// Rule 3 of the normal form of a row is stated as bounds for this many points of multiplicity 1.
// For the others it is tested on the finished row.
constexpr int scaled_points = 3;
// An odd set (RowProblem::odd_sets) of t columns takes 2^(t-1) bounds. Odd sets are stated only
// while the number of all bounds stays within this limit.
constexpr int max_odd_set_bounds = 1 << 14;
// A TripleLimit is applied only up to this many variables, and this many triples through the new
// point. These are convenient sizes and not measured optima: a set of variables fills four machine
// words, and a point of multiplicity 4 gives six triples.
constexpr int max_triple_variables = 256;
constexpr int max_triples = 6;

// Section 4 belongs to the rule "cliques".

// These three are the limits of suits_cliques(), which also decides whether the parents of a clique
// tree are classified by cliques in turn. They were chosen on 28 problems of optimal even codes of
// lengths 23 to 42, to separate those on which this search was the fastest from the others.
constexpr int least_clique = 4;
constexpr int least_parent_dimension = 6;
constexpr int least_lost_bits = 2;
// Other parents are classified by the column engine if their n - k is at most this.
constexpr int max_checks_for_columns = 15;
// When the expansion of a parent is divided into parts, every part but the last gets at least
// max(least_lookups, least_lookups_per_neighbour * N) estimated look-ups of sums of cosets, where N
// is the number of neighbours in the graph. So building the graph is a small share of a part.
constexpr std::uint64_t least_lookups = 1 << 26;
constexpr std::uint64_t least_lookups_per_neighbour = 1 << 12;

}  // namespace codeclass::released
