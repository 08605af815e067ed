#include "problem/bounds/linear_programme.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/stop.hpp"

namespace codeclass {
namespace {

using Tableau = std::vector<std::vector<double>>;

// Does one pivot step of the simplex method, in which the basic variable of `row` and the non-basic
// variable of `column` change places.
void pivot_tableau(Tableau& tableau, int row, int column) {
  check_stop();
  std::vector<double>& source = tableau[row];
  const double inverse = 1 / source[column];
  source[column] = 1;
  for (double& entry : source) entry *= inverse;
  for (std::vector<double>& target : tableau) {
    if (&target == &source) continue;
    const double factor = target[column];
    target[column] = 0;
    for (std::size_t j = 0; j < source.size(); ++j) target[j] -= factor * source[j];
  }
}

// For the matrix A = `tableau`, this looks for a vector y >= 0 such that every entry of A y is
// negative. The result is empty if none is found. If there is such a y, then an optimal strategy of
// the column player in the zero-sum game with the matrix A is one. The simplex method finds that
// strategy, after each row has been scaled into [-1, 1] and shifted to make all entries positive.
std::vector<double> winning_strategy(Tableau tableau) {
  constexpr double shift = 2;
  constexpr double tolerance = 1e-12;
  const int rows = static_cast<int>(tableau.size());
  const int columns = static_cast<int>(tableau[0].size());
  for (std::vector<double>& row : tableau) {
    double largest = 1;
    for (const double entry : row) largest = std::max(largest, std::abs(entry));
    for (double& entry : row) entry = entry / largest + shift;
    row.push_back(1);
  }
  tableau.emplace_back(columns, -1.0).push_back(0);
  const std::vector<double>& objective = tableau.back();

  // This lists the non-basic variable of each column of the simplex tableau, and then the basic
  // variable of each row. Those numbered below `columns` are the entries of the column player's
  // strategy in the matrix game, and the others are slack variables.
  std::vector<int> variables(columns + rows);
  std::iota(variables.begin(), variables.end(), 0);
  for (int step = 0; step < 2 * (rows + columns); ++step) {
    const auto steepest = std::min_element(objective.begin(), objective.end() - 1);
    if (*steepest > -tolerance) break;
    const int column = static_cast<int>(steepest - objective.begin());
    const auto ratio = [&](int i) { return tableau[i].back() / tableau[i][column]; };
    int row = -1;
    for (int i = 0; i < rows; ++i) {
      if (tableau[i][column] > tolerance && (row < 0 || ratio(i) < ratio(row))) row = i;
    }
    if (row < 0) break;
    pivot_tableau(tableau, row, column);
    std::swap(variables[column], variables[columns + row]);
  }

  if (!(objective.back() > 1 / shift + tolerance)) return {};
  std::vector<double> multipliers(columns);
  for (int i = 0; i < rows; ++i) {
    if (variables[columns + i] < columns) multipliers[variables[columns + i]] = tableau[i].back();
  }
  return multipliers;
}

}  // namespace

std::optional<std::vector<BigInt>> farkas_multipliers(
    const std::vector<WeightedSum>& sums, std::size_t types,
    const std::function<double(int, int)>& rounded, const std::function<BigInt(int, int)>& exact) {
  // The multipliers of Farkas' lemma are found as a strategy in a matrix game. Its matrix has a row
  // for each unknown of the linear programme, and a column for each constraint. An equation gets a
  // second column with the opposite sign, since its multiplier may be negative.
  const int count = static_cast<int>(sums.size());
  Tableau game(types, std::vector<double>(count));
  for (int i = 0; i < types; ++i) {
    for (int j = 0; j < count; ++j) {
      game[i][j] = rounded(j, i) * (1 / sums[j].magnitude);
      if (sums[j].is_zero) game[i].push_back(-game[i][j]);
    }
  }
  const std::vector<double> strategy = winning_strategy(std::move(game));
  if (strategy.empty()) return std::nullopt;

  std::vector<BigInt> multipliers(count);
  std::vector<BigInt> totals(types);
  for (int j = 0, negated = count; j < count; ++j) {
    const double y = std::max(strategy[j], 0.0) - (sums[j].is_zero ? strategy[negated++] : 0);
    // Turn the floating-point multiplier into an integer, so that the proof of infeasibility can be
    // checked exactly. The common factor 2^384 is large enough for the truncation to lose nothing.
    const double scaled = y / sums[j].magnitude * 0x1p384;
    if (scaled == 0 || !std::isfinite(scaled)) continue;
    multipliers[j] = scaled;
    for (int i = 0; i < types; ++i) totals[i] += multipliers[j] * exact(j, i);
  }
  if (std::ranges::max(totals) >= 0) return std::nullopt;
  return multipliers;
}

}  // namespace codeclass
