#pragma once

#include <fstream>
#include <string>

#include "base/error.hpp"
#include "code/linear_code.hpp"

namespace codeclass {

// The code of tst/data/<name>.txt, which has a row of digits on each line.
inline LinearCode named_code(const std::string& name, int q) {
  std::ifstream file("tst/data/" + name + ".txt");
  Matrix rows;
  for (std::string line; file >> line;) {
    if (rows.rows() == 0) rows.reset(0, static_cast<int>(line.size()));
    rows.resize_rows(rows.rows() + 1);
    for (int j = 0; j < rows.columns(); ++j) rows(rows.rows() - 1, j) = line.at(j) - '0';
  }
  if (rows.rows() == 0) throw Fault("cannot read the code ", name);
  return {Field::of(q), rows};
}

}  // namespace codeclass
