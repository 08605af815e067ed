#include "code/distance/moments.hpp"

#include <algorithm>

namespace codeclass {
namespace {

// Returns the right-hand sides of the identities, for j = 0, ..., b.
std::vector<BigInt> moments_from_dual(const LinearCode& code, const std::vector<BigInt>& dual) {
  const int q = code.field().order();
  const int n = code.length();
  std::vector<BigInt> moments(dual.size());
  for (int j = 0; j < moments.size(); ++j) {
    for (int i = 0; i <= j; ++i) {
      if (dual[i] != 0) moments[j] += dual[i] * big_binomial(n - i, j - i);
    }
    moments[j] *= big_power(q, n - j);
    divide_exactly(moments[j], big_power(q, n - code.dimension()));
  }
  return moments;
}

// Returns the x_i for which sum_i x_i binomial(y_i, j) = moments[j] for all j. The y_i must ascend.
// The system is made triangular by a change to Newton's basis (y - y_0) ... (y - y_(i-1)) of the
// polynomials.
std::vector<BigInt> solve_moments(std::vector<BigInt> moments, const std::vector<int>& y) {
  ensure(y.size() <= moments.size(), "the moments suffice for the unknown weights");
  std::vector<BigInt> x;
  for (const int point : y) {
    check_stop();
    x.push_back(moments[0]);
    // This uses (y - point) binomial(y, j) = (j + 1) binomial(y, j + 1) + (j - point) binomial(y,
    // j).
    for (int j = 0; j + 1 < moments.size(); ++j)
      moments[j] = (j + 1) * moments[j + 1] + (j - point) * moments[j];
    moments.pop_back();
  }
  ensure(std::ranges::count(moments, 0) == moments.size(), "the MacWilliams identities hold");

  // After step i, entry s >= i of x is the unknown x_s times (y_s - y_0) ... (y_s - y_(i-1)).
  for (int i = static_cast<int>(y.size()) - 1; i >= 0; --i) {
    for (int s = i + 1; s < y.size(); ++s) {
      divide_exactly(x[s], y[s] - y[i]);
      x[i] -= x[s];
    }
  }
  return x;
}

}  // namespace

void complete_by_moments(const LinearCode& code, const std::vector<int>& unknown,
                         const std::vector<BigInt>& light, const std::vector<BigInt>& heavy,
                         std::vector<BigInt>& distribution) {
  const int n = code.length();
  // Entry r has the moments of the weights w with w % moments.size() = r.
  std::vector<std::vector<BigInt>> moments = {moments_from_dual(code, light)};
  if (!heavy.empty()) {
    moments.push_back(moments_from_dual(code, heavy));
    for (int j = 0; j < light.size(); ++j) {
      moments[1][j] = moments[0][j] - moments[1][j];
      divide_exactly(moments[1][j], 2);
      moments[0][j] -= moments[1][j];
    }
  }
  const int classes = static_cast<int>(moments.size());
  for (int r = 0; r < classes; ++r) {
    std::vector<int> points;
    for (int w = r; w <= n; w += classes) {
      check_stop();
      if (std::ranges::count(unknown, w) > 0) {
        points.insert(points.begin(), n - w);
      } else if (distribution[w] != 0) {
        for (int j = 0; j < light.size(); ++j)
          moments[r][j] -= distribution[w] * big_binomial(n - w, j);
      }
    }
    const std::vector<BigInt> counts = solve_moments(moments[r], points);
    for (int i = 0; i < points.size(); ++i) {
      ensure(counts[i] >= 0, "no weight has a negative number of words");
      distribution[n - points[i]] = counts[i];
    }
  }
}

}  // namespace codeclass
