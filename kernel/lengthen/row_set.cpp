#include "lengthen/row_set.hpp"

#include <algorithm>
#include <string_view>

#include "base/error.hpp"

namespace codeclass {
namespace {

constexpr std::size_t first_slot_count = 64;
constexpr std::size_t max_row_bytes = std::size_t{1} << 30;

}  // namespace

void RowSet::reset(int length) {
  length_ = length;
  size_ = 0;
  entries_.clear();
  slots_.assign(first_slot_count, 0);
}

std::uint32_t& RowSet::slot_for(std::span<const Element> row) {
  const std::string_view bytes(reinterpret_cast<const char*>(row.data()), row.size());
  for (std::size_t slot = std::hash<std::string_view>()(bytes);; ++slot) {
    std::uint32_t& content = slots_[slot & (slots_.size() - 1)];
    if (content == 0 || std::equal(row.begin(), row.end(), (*this)[content - 1].begin())) {
      return content;
    }
  }
}

bool RowSet::insert(std::span<const Element> row) {
  if (2 * size_ >= slots_.size()) {
    if (entries_.size() + slots_.size() * sizeof slots_[0] > max_row_bytes) {
      throw InputError("one code has more extensions than fit into the limit on memory");
    }
    slots_.assign(2 * slots_.size(), 0);
    for (std::uint32_t i = 0; i < size_; ++i) slot_for((*this)[i]) = i + 1;
  }
  std::uint32_t& content = slot_for(row);
  if (content != 0) return false;
  entries_.insert(entries_.end(), row.begin(), row.end());
  content = static_cast<std::uint32_t>(++size_);
  return true;
}

void RowSet::drop_last() {
  slot_for((*this)[size_ - 1]) = 0;
  entries_.resize(--size_ * length_);
}

}  // namespace codeclass
