// These routines help to extend a code C by a new row r of its generator matrix. A lower bound on
// the weights is an upper bound on the number of zeros of r + c, for every word c of C. They test
// that bound for 512 candidates r at once, each of which is given on only some of the columns. A
// candidate is called a case, and a Line is a set of cases, with one bit for each. The words c_u of
// C are numbered by "lanes" u. The score of r in lane u is the number of the given columns j with
// r_j + c_u[j] = 0.
#pragma once

#include "field/simd/counters.hpp"

namespace codeclass {

constexpr int cases_per_line = 8 * Line::size;

// This describes one column of a code and of 512 candidates for a new row. Codeword number u has
// entries[u] in this column. cancelling_cases[a] is the bit set of the candidates that have -a
// there, and so give a zero when they are added to a codeword that has a.
struct SlicedColumn {
  const Element* entries;
  const Line* cancelling_cases;
};

// Sets table[s * lanes + u] to the bit set of those of 512 candidate rows r for which r + c_u has
// more than s zeros in the given columns. Here c_u is codeword number u, for u < lanes, and s is
// below the number of columns, which is at most 255.
void tabulate_scores(std::span<const SlicedColumn> columns, int lanes, Line* table);

// `lines` points to several tables from tabulate_scores, one after another. Each covers 512
// candidates r for a new row, and says how many zeros r + c has on `columns` columns, for each of
// `lanes` codewords c.
struct ScoreTables {
  const Line* lines;
  int columns;
  int lanes;
  // A candidate r for a new row is tested against each codeword c, by a limit on the zeros of
  // r + c. The codewords for which that limit leaves room for at most this many further zeros are
  // tested first, in one pass. This affects only the order of the tests, and not their result.
  int typical_score;
};

// Rules out the rows that would give some word of the extended code too many zeros. Each of the
// `tables` covers 512 candidates r for a new row of a generator matrix. This adds to the bit set
// ruled_out[i] each r of table i for which z + base[u] > most for some codeword c_u. Here z is the
// number of zeros of r + c_u in the table's columns, and base[u] <= most is an 8-bit count of zeros
// elsewhere. There are 1 to 64 tables, and `scratch` has room for one number per codeword. Returns
// a count of steps, as a measure of work.
int rule_out_cases(const ScoreTables& tables, const Line* base, int most, std::span<Line> ruled_out,
                   std::uint32_t* scratch);

// These are words to be compared with 512 vectors at once. The vectors are stored as numbered
// "slices": a slice is the bit set of the vectors that have a given entry in a given column. A word
// is stored by giving, for each column, the number of the slice of the vectors that agree with it
// there.
struct SlicedWords {
  int columns;
  // For each word in turn, this has `columns` indices. Index j of a word selects the set of the
  // vectors that agree with the word in column j.
  std::span<const std::uint16_t> slice_numbers;
  // A vector may agree with word i in at most most_agreements[i] < 128 columns.
  std::span<const std::uint8_t> most_agreements;
};

// Adds to the bit set `ruled_out` those of 512 vectors that agree with some word i in more than
// words.most_agreements[i] columns. `slices` holds the vectors, as SlicedWords describes.
void rule_out_vectors(const Line* slices, const SlicedWords& words, Line& ruled_out);

}  // namespace codeclass
