#include "problem/problem.hpp"

#include <algorithm>

namespace codeclass {

bool Constraints::allows_weight(int weight) const {
  return weight >= distance && weight % divisor == 0 && weight <= max_weight.value_or(weight) &&
         (!weights || std::binary_search(weights->begin(), weights->end(), weight));
}

}  // namespace codeclass
