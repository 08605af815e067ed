#include "io/read/matrix_builder.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace codeclass {

const Field& stated_field(std::int64_t order, const Field* named) {
  if (named == nullptr) return Field::of(order);
  if (order == named->order()) return *named;
  throw InputError("the code is over GF(", order, "), but q = ", named->order(), " was given");
}

int checked_length(std::int64_t length) {
  if (length < 1) throw InputError("a code must have length at least 1");
  if (length <= max_file_length) return static_cast<int>(length);
  throw InputError("the length ", length, " is beyond the limit of ", max_file_length);
}

void check_size(std::int64_t rows, std::int64_t columns) {
  if (rows * columns <= std::int64_t{1} << 28) return;
  throw InputError("a matrix of ", rows, " by ", columns, " is beyond the limit of 2^28 entries");
}

LinearCode checked_dual(const LinearCode& code) {
  check_size(code.length() - code.dimension(), code.length());
  return code.dual();
}

void MatrixBuilder::start(const Field* field, std::optional<int> length) {
  static const Field& binary = Field::of(2);
  knows_field_ = field != nullptr;
  field_ = knows_field_ ? field : &binary;
  length_is_stated_ = length.has_value();
  length_ = length;
  rows_ = 0;
  entries_.clear();
}

Element MatrixBuilder::unusual_element(std::int64_t integer) const {
  if (knows_field_ && integer < 0 && field_->characteristic() == 2) {
    throw InputError("the entry ", integer, " is outside the field GF(", field_->order(),
                     "), where -1 is written 1. The file may hold exponents, or a matrix of 1 and "
                     "-1: write the entries as elements of the field");
  }
  if (!knows_field_ || integer >= 0 || integer <= -field_->characteristic())
    refuse_entry(std::to_string(integer));
  return field_->negate(-integer);
}

void MatrixBuilder::refuse_entry(const std::string& entry) const {
  const std::string cause =
      knows_field_ ? text("is outside the field GF(", field_->order(), "): check the field")
                   : "is not binary, and no field is stated: give q (-q)";
  const bool is_polynomial = entry.find_first_of("xX") != std::string::npos;
  throw InputError("the entry ", entry, ' ', cause,
                   is_polynomial
                       ? ". Polynomials are read only under a header of the format circulant"
                       : ". Lists of positions or of exponents are read only in the "
                         "formats alist, mtx and qext");
}

bool MatrixBuilder::add_digits(std::string_view digits, std::string_view gap) {
  const std::size_t stride = gap.size() + 1;
  if (digits.empty() || (digits.size() - 1) % stride != 0) return false;
  const std::size_t start = entries_.size();
  const std::size_t count = (digits.size() - 1) / stride + 1;
  entries_.resize(start + count);
  Element* const row = entries_.data() + start;
  Element largest = 0;
  // The compiler vectorises this loop if `step`, the distance between two digits in the text, is a
  // compile-time constant.
  const auto copy = [&](auto step) {
    for (std::size_t j = 0; j < count; ++j) {
      row[j] = digits[j * step] - '0';
      largest = std::max(largest, row[j]);
    }
  };
  stride == 1 ? copy(std::integral_constant<std::size_t, 1>()) : copy(stride);
  bool fits = largest < std::min(field_->order(), 10);
  for (std::size_t offset = 1; offset < stride; ++offset) {
    for (std::size_t i = offset; i < digits.size(); i += stride)
      fits &= digits[i] == gap[offset - 1];
  }
  if (!fits) entries_.resize(start);
  return fits;
}

void MatrixBuilder::end_row() {
  const auto size = static_cast<std::int64_t>(entries_.size());
  if (!length_) length_ = checked_length(size);
  const std::int64_t found = size - std::int64_t{rows_} * *length_;
  if (found != *length_) {
    throw InputError("row ", rows_ + 1, " has ", found, " entries, but ",
                     length_is_stated_ ? "the stated length is " : "row 1 has ", *length_,
                     ": correct it, or put a blank line above it if it starts another code");
  }
  ++rows_;
}

Matrix MatrixBuilder::matrix() const {
  if (!length_) throw InputError("a matrix without rows has no length: give it a zero row");
  Matrix matrix(rows_, *length_);
  if (rows_ > 0) std::copy(entries_.begin(), entries_.end(), &matrix(0, 0));
  return matrix;
}

}  // namespace codeclass
