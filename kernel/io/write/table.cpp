#include "io/write/table.hpp"

#include <algorithm>
#include <map>

#include "base/names.hpp"
#include "base/text.hpp"
#include "base/wording.hpp"
#include "io/additive/additive_writer.hpp"
#include "io/write/code_writer.hpp"

namespace codeclass {
namespace {

// A Grid is a table of texts, as a list of lines that each have equally many entries. The first
// line has the headings of the columns.
using Grid = std::vector<std::vector<std::string>>;

// Writes the value of an invariant. If a code has A_w words of weight w, its weight distribution is
// written as the list of the terms w^A_w with A_w > 0, as in "0^1 4^14 8^1".
std::string value_text(Invariant invariant, const InvariantValue& value, bool latex) {
  std::vector<std::string> terms;
  if (invariant != Invariant::weight_distribution) {
    for (const BigInt& number : value) terms.push_back(number.get_str());
    return listed(terms, " ");
  }
  for (std::size_t weight = 0; weight < value.size(); ++weight) {
    if (value[weight] == 0) continue;
    const std::string words = value[weight].get_str();
    terms.push_back(latex ? text(weight, "^{", words, '}') : text(weight, '^', words));
  }
  return latex ? '$' + listed(terms, "\\,") + '$' : listed(terms, " ");
}

Grid one_line_per_row(const Table& table, bool latex) {
  Grid grid = {{latex ? "$n$" : "n", latex ? "$k$" : "k"}};
  for (const Invariant invariant : table.by) grid[0].emplace_back(invariant_name(invariant));
  grid[0].emplace_back("count");
  for (const CountRow& row : table.rows) {
    std::vector<std::string> line = {std::to_string(row.cell.n), std::to_string(row.cell.k)};
    for (std::size_t i = 0; i < table.by.size(); ++i) {
      line.push_back(row.values.empty() ? "-" : value_text(table.by[i], row.values[i], latex));
    }
    line.push_back(row.count.get_str());
    grid.push_back(std::move(line));
  }
  return grid;
}

// Arranges the entries with a line for each length n and a column for each dimension k. A pair (n,
// k) without an entry is left blank. But if a whole line or column would then be blank, every such
// pair that is possible shows 0 instead.
Grid n_by_k(const std::map<Cell, std::string>& entries, TableAxes axes, bool latex) {
  std::vector<Cell> cells;
  cells.reserve(entries.size());
  for (const auto& [cell, entry] : entries) cells.push_back(cell);
  TableAxes filled = axes_of(cells);
  const bool shows_zeros = !std::ranges::includes(filled.lengths, axes.lengths) ||
                           !std::ranges::includes(filled.dimensions, axes.dimensions);
  axes.lengths.merge(filled.lengths);
  axes.dimensions.merge(filled.dimensions);

  Grid grid = {{latex ? "$n \\backslash k$" : "n\\k"}};
  for (const int k : axes.dimensions) grid[0].push_back(std::to_string(k));
  for (const int n : axes.lengths) {
    std::vector<std::string> line = {std::to_string(n)};
    for (const int k : axes.dimensions) {
      const auto entry = entries.find({n, k});
      const char* empty = shows_zeros && axes.is_possible(n, k) ? "0" : "";
      line.push_back(entry != entries.end() ? entry->second : empty);
    }
    grid.push_back(std::move(line));
  }
  return grid;
}

// Adds a row with the count 0, and without values of invariants, for each possible pair (n, k)
// that the user asked for and that has no row in this table of numbers of classes.
Table with_empty_cells(Table table) {
  std::set<Cell> filled;
  for (const CountRow& row : table.rows) filled.insert(row.cell);
  for (const int n : table.axes.lengths) {
    for (const int k : table.axes.dimensions) {
      if (table.axes.is_possible(n, k) && !filled.contains({n, k}))
        table.rows.push_back({{n, k}, {}, 0});
    }
  }
  std::ranges::stable_sort(table.rows, {}, &CountRow::cell);
  return table;
}

// Arranges the numbers of classes in a grid, by length n and dimension k. If they are also split by
// invariants, such as the minimum distance, each count gets its own line.
Grid layout(const Table& table, bool latex) {
  if (!table.by.empty()) return one_line_per_row(with_empty_cells(table), latex);
  std::map<Cell, BigInt> counts;
  for (const CountRow& row : table.rows) counts[row.cell] += row.count;
  std::map<Cell, std::string> entries;
  for (const auto& [cell, count] : counts) entries[cell] = count.get_str();
  return n_by_k(entries, table.axes, latex);
}

std::string aligned_text(Grid grid) {
  for (std::size_t column = 0; column < grid[0].size(); ++column) {
    std::size_t width = 0;
    for (const auto& line : grid) width = std::max(width, line[column].size());
    for (auto& line : grid) line[column].insert(0, width - line[column].size(), ' ');
  }
  std::string out;
  for (const auto& line : grid) {
    out += listed(line, "  ");
    out.resize(out.find_last_not_of(' ') + 1);
    out += '\n';
  }
  return out;
}

std::string plain_table(const Table& table) {
  const Grid grid = layout(table, false);
  return (grid.size() > 1 ? aligned_text(grid) : "") + total_line(table);
}

std::string csv_table(const Table& table) {
  std::string out;
  for (const auto& line : one_line_per_row(table, false)) out += listed(line, ",") + '\n';
  return out;
}

std::string json_table(const Table& table, const JsonObject& details) {
  std::vector<JsonObject> rows;
  rows.reserve(table.rows.size());
  for (const CountRow& row : table.rows) rows.push_back(row_members(table, row));
  return JsonObject().add("rows", rows).add_members(details).line();
}

std::string latex_text(const Grid& grid) {
  std::string out = "\\begin{tabular}{r|" + std::string(grid[0].size() - 1, 'r') + "}\n";
  for (const auto& line : grid) {
    out += listed(line, " & ") + " \\\\\n";
    if (&line == grid.data()) out += "\\hline\n";
  }
  return out + "\\end{tabular}\n";
}

JsonObject bounds_members(const OptimalCodes& table, const DistanceBounds& bounds) {
  JsonObject members;
  members.add("n", bounds.cell.n).add("k", bounds.cell.k);
  members.add("lower", bounds.lower).add("upper", bounds.upper);
  if (table.counts_classes) members.add("decided", table.is_answered(bounds));
  if (table.counts_classes && bounds.classes) members.add("classes", *bounds.classes);
  return members.add("reason", bounds.reason);
}

std::string json_distances(const OptimalCodes& table, const JsonObject& details) {
  std::vector<JsonObject> rows;
  for (const DistanceBounds& bounds : table.cells) {
    rows.push_back(bounds_members(table, bounds));
    if (!bounds.code) continue;
    const std::string line = text_of_code(CodeFormat::reply, table.kind, *bounds.code);
    rows.back().add_json("code", line.substr(0, line.find('\n')));
  }
  return JsonObject().add("rows", rows).add_members(details).line();
}

}  // namespace

TableFormat table_format_named(std::string_view name) {
  return static_cast<TableFormat>(position_of_name("format", name, table_format_names));
}

TableAxes axes_of(const std::vector<Cell>& cells) {
  TableAxes axes;
  for (const Cell cell : cells) {
    axes.lengths.insert(cell.n);
    axes.dimensions.insert(cell.k);
  }
  return axes;
}

JsonObject invariant_members(const std::vector<Invariant>& invariants,
                             const std::vector<InvariantValue>& values) {
  JsonObject members;
  for (std::size_t i = 0; i < invariants.size(); ++i) {
    const Invariant invariant = invariants[i];
    if (invariant == Invariant::weight_distribution ||
        invariant == Invariant::generalized_weights) {
      members.add(invariant_name(invariant), values[i]);
    } else if (invariant == Invariant::group_order || invariant == Invariant::minimal_codewords) {
      members.add(invariant_name(invariant), values[i].front());
    } else {
      members.add(invariant_name(invariant), values[i].front().get_si());
    }
  }
  return members;
}

JsonObject row_members(const Table& table, const CountRow& row) {
  JsonObject members = JsonObject().add("n", row.cell.n).add("k", row.cell.k);
  if (!row.values.empty()) members.add_members(invariant_members(table.by, row.values));
  return members.add("count", row.count);
}

std::string total_line(const Table& table) {
  BigInt total = 0;
  for (const CountRow& row : table.rows) total += row.count;
  return text(table.scope.empty() ? "total" : table.scope + ':', ' ', total, '\n');
}

std::string render_table(const Table& counts, TableFormat format, const JsonObject& details) {
  const Table table = counts.shows_zeros ? with_empty_cells(counts) : counts;
  if (format == TableFormat::csv) return csv_table(table);
  if (format == TableFormat::json) return json_table(table, details);
  if (format == TableFormat::table) return plain_table(table);
  return (table.scope.empty() ? "" : "% " + table.scope + '\n') + latex_text(layout(table, true));
}

std::string distance_records(const OptimalCodes& table) {
  std::string records;
  for (const DistanceBounds& bounds : table.cells) {
    if (bounds.code) records += text_of_code(CodeFormat::reply, table.kind, *bounds.code);
    records += record_of_type("bounds").add_members(bounds_members(table, bounds)).line();
  }
  return records;
}

std::string render_distances(const OptimalCodes& table, const TableAxes& axes, TableFormat format,
                             const JsonObject& details) {
  if (format == TableFormat::json) return json_distances(table, details);
  const bool latex = format == TableFormat::latex;
  std::string csv = text("n,k,lower,upper", table.counts_classes ? ",classes\n" : "\n");
  std::map<Cell, std::string> entries;
  for (const DistanceBounds& bounds : table.cells) {
    const std::string classes = bounds.classes ? bounds.classes->get_str() : "?";
    csv += text(bounds.cell.n, ',', bounds.cell.k, ',', bounds.lower, ',', bounds.upper,
                table.counts_classes ? ',' + classes : "", '\n');
    std::string& entry = entries[bounds.cell] = text(bounds.lower);
    if (!bounds.is_decided()) entry += text(latex ? "--" : "-", bounds.upper);
    if (table.counts_classes && bounds.upper > 0) entry += '(' + classes + ')';
  }
  if (format == TableFormat::csv) return csv;
  const Grid grid = n_by_k(entries, axes, latex);
  return latex ? latex_text(grid) : aligned_text(grid);
}

}  // namespace codeclass
