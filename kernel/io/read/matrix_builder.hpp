// What the readers of all formats ask of a matrix. Everything here throws InputError with a cause,
// to which the reader adds the place.
#pragma once

#include <optional>
#include <string>

#include "code/linear_code.hpp"

namespace codeclass {

constexpr int max_file_length = 100000;

// The field that a file states, checked against the one that the user named, if any.
const Field& stated_field(std::int64_t order, const Field* named);

int checked_length(std::int64_t length);

// A sparse matrix or a dual code can be far larger than its file, so its size has a limit.
void check_size(std::int64_t rows, std::int64_t columns);
LinearCode checked_dual(const LinearCode& code);

// Collects a matrix entry by entry.
class MatrixBuilder {
 public:
  // Without a field, the matrix must be binary. Without a length, the first row gives it.
  void start(const Field* field, std::optional<int> length);

  const Field& field() const { return *field_; }
  int rows() const { return rows_; }

  // The element that an integer stands for. A negative one must lie in the prime field.
  Element element(std::int64_t integer) const {
    return integer >= 0 && integer < order_ ? integer : unusual_element(integer);
  }
  [[noreturn]] void refuse_entry(const std::string& entry) const;
  void add(Element entry) { entries_.push_back(entry); }
  // The fast way for most rows. False, with nothing added, unless `digits` is one-digit elements
  // with `gap` between them.
  bool add_digits(std::string_view digits, std::string_view gap);
  void end_row();

  Matrix matrix() const;
  LinearCode code() const { return {*field_, matrix()}; }

 private:
  Element unusual_element(std::int64_t integer) const;

  const Field* field_ = nullptr;
  int order_ = 0;
  bool knows_field_ = false;
  std::optional<int> length_;
  bool length_is_stated_ = false;
  int rows_ = 0;
  std::vector<Element> entries_;
};

}  // namespace codeclass
