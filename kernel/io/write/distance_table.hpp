// These functions write the bounds on the greatest minimum distance that the command optimal finds.
#pragma once

#include "io/write/table.hpp"
#include "job/optimal.hpp"

namespace codeclass {

// Returns the records of a reply: for each cell its best code, if it has one, and then its bounds.
std::string distance_records(const std::vector<DistanceBounds>& cells);

std::string render_distances(const std::vector<DistanceBounds>& cells, const TableAxes& axes,
                             TableFormat format);

}  // namespace codeclass
