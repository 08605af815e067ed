// These are the checks of a matrix's field, size and entries that the readers of all formats share.
// They throw an InputError with only a cause, to which the reader adds the file and the line.
#pragma once

#include <optional>
#include <string>

#include "code/linear_code.hpp"

namespace codeclass {

constexpr int max_file_length = 100000;

// Returns the field of the order that a file states. Throws InputError if the user has named a
// different field. `named` is null if the user has named none.
const Field& stated_field(std::int64_t order, const Field* named);

int checked_length(std::int64_t length);

// Throws InputError if a matrix of this size has more than 2^28 entries. The limit is needed
// because a sparse matrix or a dual code can be far larger than its file.
void check_size(std::int64_t rows, std::int64_t columns);
LinearCode checked_dual(const LinearCode& code);

// Collects a matrix entry by entry.
class MatrixBuilder {
 public:
  // Starts a new matrix. If `field` is null, the entries must be 0 or 1. If no length is given, the
  // first row determines it.
  void start(const Field* field, std::optional<int> length);

  const Field& field() const { return *field_; }
  int rows() const { return rows_; }

  // Returns the field element that an integer entry stands for, or throws InputError. The entry -m
  // is the negative of m, and is allowed only if m < p for an odd characteristic p.
  Element element(std::int64_t integer) const {
    return integer >= 0 && integer < field_->order() ? integer : unusual_element(integer);
  }
  [[noreturn]] void refuse_entry(const std::string& entry) const;
  void add(Element entry) { entries_.push_back(entry); }
  // Adds many entries at once, which is the fast path for most rows. `digits` must consist of
  // one-digit elements of the field with `gap` between them, as in "1011" or "1 0 1 1". Otherwise
  // this adds nothing and returns false.
  bool add_digits(std::string_view digits, std::string_view gap);
  void end_row();

  Matrix matrix() const;
  LinearCode code() const { return {*field_, matrix()}; }

 private:
  Element unusual_element(std::int64_t integer) const;

  const Field* field_ = nullptr;
  bool knows_field_ = false;
  std::optional<int> length_;
  bool length_is_stated_ = false;
  int rows_ = 0;
  std::vector<Element> entries_;
};

}  // namespace codeclass
