#include "lengthen/zero_bounds.hpp"

namespace codeclass {

bool ZeroBounds::assign(const RowTask& task, int modulus) {
  length_ = task.parent->length();
  const int child_length = length_ + static_cast<int>(task.tail.size());
  range_ = {length_ + 1, -1};
  gaps_.clear();
  for (int zeros = child_length % modulus; zeros <= length_; zeros += modulus) {
    if (task.allowed_weights[child_length - zeros]) {
      range_ = {std::min(range_.low, zeros), zeros};
    } else {
      gaps_.push_back(zeros);
    }
  }
  if (range_.high < 0) return false;
  if (range_.low < modulus) range_.low = 0;
  if (range_.high + modulus > length_) range_.high = length_;
  std::erase_if(gaps_, [&](int zeros) { return zeros < range_.low || zeros > range_.high; });
  return true;
}

}  // namespace codeclass
