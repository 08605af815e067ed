#include "io/write/distance_table.hpp"

#include "io/write/code_writer.hpp"

namespace codeclass {
namespace {

JsonObject bounds_members(const DistanceBounds& bounds) {
  JsonObject members;
  members.add("n", bounds.cell.n).add("k", bounds.cell.k);
  members.add("lower", bounds.lower).add("upper", bounds.upper);
  return members.add("reason", bounds.reason);
}

std::string json_distances(const std::vector<DistanceBounds>& cells) {
  std::vector<JsonObject> rows;
  for (const DistanceBounds& bounds : cells) {
    rows.push_back(bounds_members(bounds));
    if (!bounds.code) continue;
    const std::string line = text_of_code(CodeFormat::reply, *bounds.code);
    rows.back().add_json("code", line.substr(0, line.find('\n')));
  }
  return JsonObject().add("rows", rows).line();
}

}  // namespace

std::string distance_records(const std::vector<DistanceBounds>& cells) {
  std::string records;
  for (const DistanceBounds& bounds : cells) {
    if (bounds.code) records += text_of_code(CodeFormat::reply, *bounds.code);
    records += record_of_type("bounds").add_members(bounds_members(bounds)).line();
  }
  return records;
}

std::string render_distances(const std::vector<DistanceBounds>& cells, const TableAxes& axes,
                             TableFormat format) {
  if (format == TableFormat::json) return json_distances(cells);
  const bool latex = format == TableFormat::latex;
  std::string csv = "n,k,lower,upper\n";
  std::map<Cell, std::string> entries;
  for (const DistanceBounds& bounds : cells) {
    csv += text(bounds.cell.n, ',', bounds.cell.k, ',', bounds.lower, ',', bounds.upper, '\n');
    entries[bounds.cell] = bounds.is_decided()
                               ? text(bounds.lower)
                               : text(bounds.lower, latex ? "--" : "-", bounds.upper);
  }
  return format == TableFormat::csv ? csv : render_cells(entries, axes, latex);
}

}  // namespace codeclass
