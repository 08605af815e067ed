// The matrices of a file that have not yet become codes. A table waits for the matrix after it. A
// literal waits longer, because a later statement may give its field or take its dual.
#pragma once

#include <deque>

#include "io/read/written_matrix.hpp"

namespace codeclass {

class MatrixQueue {
 public:
  explicit MatrixQueue(InputFile& file) : titles(file), file_(file), interpreter_(file) {}

  // The matrix takes the pending title. Matrices are numbered from 0 as they are added.
  WrittenMatrix& add(std::vector<NumberedText> rows);
  std::size_t added() const { return taken_ + waiting_.size(); }
  std::size_t taken() const { return taken_; }
  // The result is null if that matrix has left the queue.
  WrittenMatrix* find(std::size_t number) {
    return number >= taken_ && number < added() ? &waiting_[number - taken_] : nullptr;
  }

  // The next code, if it has waited long enough or the file has ended.
  std::optional<ReadCode> take(bool has_ended);
  // If the user has named a format, this throws InputError unless it is one of those that may have
  // this line.
  void require_format(long line, std::initializer_list<CodeFormat> formats) const;
  int last_order() const { return last_.order; }
  bool has_given_code() const { return last_.length != 0; }

  TitleReader titles;
  bool is_transcript = false;

 private:
  std::optional<ReadCode> code_of(WrittenMatrix& matrix);
  std::optional<ReadCode> code_of_lone_row(WrittenMatrix& matrix);
  void check_format(const WrittenMatrix& matrix) const;
  void check_division(const WrittenMatrix& matrix);
  void check_unread_lines(const Title& title) const;
  void check_end();
  void doubt(long line, bool is_serious, const std::string& message);

  InputFile& file_;
  MatrixInterpreter interpreter_;
  std::deque<WrittenMatrix> waiting_;
  std::size_t taken_ = 0;

  // This is the last matrix that gave a code.
  WrittenMatrix last_;
  std::optional<LinearCode> last_code_;  // It is kept only where it may be shown again.
  bool has_only_single_rows_ = true;
  bool is_as_we_write_ = true;  // So far the file is laid out as CodeClass writes the format plain.
  NumberedText first_doubt_;    // It was let pass for that reason.
};

}  // namespace codeclass
