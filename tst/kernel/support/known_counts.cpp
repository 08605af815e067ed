#include "support/known_counts.hpp"

#include <fstream>
#include <sstream>

#include "base/error.hpp"

namespace codeclass {
namespace {

IntegerRange known_range(const std::string& column) {
  const std::size_t dots = column.find("..");
  return {std::stoi(column), std::stoi(dots == column.npos ? column : column.substr(dots + 2))};
}

void apply_known_options(const std::string& options, ProblemRequest& request) {
  std::istringstream words(options);
  for (std::string flag, value; words >> flag >> value;) {
    if (flag == "--divisor") {
      request.divisor = std::stoi(value);
    } else if (flag == "--dual-distance") {
      request.dual_distance = std::stoi(value);
    } else if (flag == "--self-orthogonal") {
      request.self_orthogonal = value == "hermitian" ? Form::hermitian : Form::euclidean;
    } else if (flag == "--equivalence" && value == "monomial") {
      request.equivalence = Equivalence::monomial;
    } else {
      throw Fault("known-counts.tsv: no support for ", flag, " ", value);
    }
  }
}

std::vector<KnownCount> read_known_counts() {
  std::ifstream file("tst/data/known-counts.tsv");
  if (!file) throw Fault("run the tests from the root of the package");
  std::vector<KnownCount> rows;
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with('#') || line.starts_with("source\t")) continue;
    std::istringstream stream(line);
    std::vector<std::string> columns;
    for (std::string column; std::getline(stream, column, '\t');) columns.push_back(column);
    ProblemRequest request;
    request.q = std::stoi(columns.at(1));
    request.lengths = {known_range(columns.at(2))};
    request.dimensions = {known_range(columns.at(3))};
    request.distance = std::stoi(columns.at(4));
    apply_known_options(columns.at(5), request);
    rows.push_back({columns.at(0), make_problem(request), BigInt(columns.at(6))});
  }
  return rows;
}

}  // namespace

const std::vector<KnownCount>& known_counts() {
  static const std::vector<KnownCount> rows = read_known_counts();
  return rows;
}

}  // namespace codeclass
