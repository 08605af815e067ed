// These functions lay out tables of results by length and dimension, for people and for programs. A
// table holds either numbers of classes, or the bounds on the greatest minimum distance that the
// command optimal finds.
#pragma once

#include <array>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/json_writer.hpp"
#include "code/additive/code_kind.hpp"
#include "job/optimal.hpp"
#include "tally/invariant.hpp"

namespace codeclass {

// These are the lengths and dimensions that the user asked for. The formats table and latex show
// them all, even those for which there is no code, since a count of 0 is a result too.
struct TableAxes {
  std::set<int> lengths;
  std::set<int> dimensions;
  // A pair (n, k) has no place in the table if k is too large for a code of this kind and length.
  CodeKind kind = {};

  bool is_possible(int n, int k) const { return k <= kind.greatest_dimension(n); }
};

struct Table {
  // The classes of each length and dimension are counted separately for each combination of values
  // of these invariants.
  std::vector<Invariant> by;
  // A row gives the number of classes for one length n, dimension k and choice of values of the
  // invariants. Only rows with a non-zero count are stored, in ascending order of those data.
  std::vector<CountRow> rows;
  TableAxes axes = {};
  // If the counts are not the result of the whole run, this says what they are, as in
  // "shard 1/4 alone" for one of four processes that share a search. The format table prints it in
  // place of the word "total", and latex as a comment.
  std::string scope = {};
  // If this is set, every format writes the count 0 for each possible pair (n, k) of `axes` that
  // has no entry in the table.
  bool shows_zeros = false;
};

enum class TableFormat { table, csv, json, latex };
// The names are in the order of TableFormat.
constexpr std::array<std::string_view, 4> table_format_names = {"table", "csv", "json", "latex"};

// Returns the format with this name. If there is none, it throws an InputError that suggests the
// nearest name.
TableFormat table_format_named(std::string_view name);

// Returns the lengths n and the dimensions k that occur in these pairs (n, k).
TableAxes axes_of(const std::vector<Cell>& cells);

// Returns a JSON member for each invariant, with its value. Numbers that may be very large, such as
// the order of a group, are written as strings of digits.
JsonObject invariant_members(const std::vector<Invariant>& invariants,
                             const std::vector<InvariantValue>& values);
// Returns a JSON object for one row of the table, with its length n, dimension k, values of
// invariants and number of classes.
JsonObject row_members(const Table& table, const CountRow& row);

// Returns the line that ends the table in the format table, such as "total 35".
std::string total_line(const Table& table);

// Returns the table as text in this format. In the format json it is one object, which has the
// member `rows` and then the members of `details`.
std::string render_table(const Table& counts, TableFormat format = TableFormat::table,
                         const JsonObject& details = {});

// Returns the bounds on the greatest minimum distance as lines of the reply to a JSON request. For
// each length and dimension there is a line with the best code that was found, if any, and then a
// line with the bounds.
std::string distance_records(const OptimalCodes& table);

// Returns the table of the bounds on the greatest minimum distance of an [n,k] code, as text in
// this format. The formats table and latex show an undecided distance as an interval, such as 5-6.
// If the classes that attain the distance were to be counted, their number follows, as in 6(283),
// or as in 6(?) if it is unknown. In the format json, the members of `details` follow the rows.
std::string render_distances(const OptimalCodes& table, const TableAxes& axes, TableFormat format,
                             const JsonObject& details);

}  // namespace codeclass
