// These functions lay out tables of counts, for people and for programs.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/json_writer.hpp"
#include "job/optimal.hpp"
#include "tally/invariant.hpp"

namespace codeclass {

// These are the lengths and dimensions that were asked for. Text and LaTeX show them all, even
// those that have no code, since such zeros are results too.
struct TableAxes {
  std::set<int> lengths;
  std::set<int> dimensions;
};

struct Table {
  // The counts are split by these invariants.
  std::vector<Invariant> by;
  // Only the rows with a non-zero count are stored, in ascending order.
  std::vector<CountRow> rows;
  TableAxes axes = {};
  // If the counts are not the whole result, this says what they are, as in "shard 1/4 alone". It
  // stands in place of the word "total", and in LaTeX as a comment.
  std::string scope = {};
};

enum class TableFormat { table, csv, json, latex };

// Returns the format with this name. If there is none, it throws an InputError that suggests the
// nearest name.
TableFormat table_format_named(std::string_view name);

// Returns the lengths and dimensions of these cells.
TableAxes axes_of(const std::vector<Cell>& cells);

// Returns a member for each invariant, with its value. The values that may be large are strings.
JsonObject invariant_members(const std::vector<Invariant>& invariants,
                             const std::vector<InvariantValue>& values);
// Returns a JSON object with the row's n, k, invariants and count.
JsonObject row_members(const Table& table, const CountRow& row);

// Returns the table as text in this format. In the format json it is one object, which has the
// member `rows` and then the members of `details`.
std::string render_table(const Table& table, TableFormat format = TableFormat::table,
                         const JsonObject& details = {});

// Returns the records of a reply: for each cell its best code, if it has one, and then its bounds.
std::string distance_records(const std::vector<DistanceBounds>& cells);

std::string render_distances(const std::vector<DistanceBounds>& cells, const TableAxes& axes,
                             TableFormat format);

}  // namespace codeclass
